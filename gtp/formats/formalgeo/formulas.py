"""The arithmetic of FormalGeo as `.geo` text."""

import ast
import re
from collections.abc import Callable
from functools import reduce

from gtp.formats.formalgeo.facts import Faulty, formula, name_of
from gtp.language.reader import Mistakes, read_theorem
from gtp.language.statements import Passage

_SUM, _PRODUCT, _SIGN, _POWER, _ATOM = range(5)
_SYMBOLS = {ast.Add: "+", ast.Sub: "-", ast.Mult: "*", ast.Div: "/", ast.Pow: "^"}
_WORDS = {"Add": "+", "Sum": "+", "Sub": "-", "Mul": "*", "Div": "/", "Pow": "^"}
_PRECEDENCE = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "^": _POWER}
_FUNCTIONS = ("sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan")
_INNERMOST = r"\((?:[^()]|\([^()]*\))*\)"


def written(node: ast.expr, leaf: Callable[[ast.Call | ast.Name], str]) -> str:
    """`leaf` writes the unknowns and the quantities of the figure."""

    def spelled(node: ast.expr) -> tuple[str, int]:
        match node:
            case ast.Constant(value=int() | float() as value) if not isinstance(value, bool):
                return str(value), _ATOM
            case ast.Name(id="pi"):
                return "pi", _ATOM
            case ast.UnaryOp(op=ast.USub() | ast.UAdd()):
                sign = "-" * isinstance(node.op, ast.USub)
                return sign + _bracketed(spelled(node.operand), _PRODUCT), _SIGN
            case ast.BinOp() if type(node.op) in _SYMBOLS:
                return _joined(_SYMBOLS[type(node.op)], spelled(node.left), spelled(node.right))
            case ast.Call(args=[_, *_]) if symbol := _WORDS.get(name_of(node)):
                return reduce(lambda a, b: _joined(symbol, a, b), map(spelled, node.args))
            case ast.Call(args=[argument]) if name_of(node).lower() in _FUNCTIONS:
                return f"{name_of(node).lower()}({spelled(argument)[0]})", _ATOM
            case ast.Call() | ast.Name():
                text = leaf(node)
                signs = {*text}
                return text, _SUM if signs & {*"+-"} else _PRODUCT if signs & {*"*/"} else _ATOM
        raise Faulty(f"cannot read `{ast.unparse(node)}`")

    return spelled(node)[0]


def _joined(symbol: str, left: tuple[str, int], right: tuple[str, int]) -> tuple[str, int]:
    own = _PRECEDENCE[symbol]
    if symbol == "^" and (share := re.fullmatch(r"(\d+)/([24])", right[0])):
        root = f"sqrt({left[0]})" if share[2] == "2" else f"sqrt(sqrt({left[0]}))"
        return (root, _ATOM) if share[1] == "1" else (f"{root}^{share[1]}", own)
    sides = (
        _bracketed(left, own + (symbol == "^")),
        _bracketed(right, _POWER if right[1] == _SIGN else own + 1),
    )
    return (f" {symbol} " if own == _SUM else symbol).join(sides), own


def _bracketed(part: tuple[str, int], least: int) -> str:
    return part[0] if part[1] >= least else f"({part[0]})"


def answer(text: str) -> str | None:
    """A labelled answer, whose angles are in radians, if `.geo` has words for it."""

    def refuse(node: ast.expr) -> str:
        raise Faulty

    def in_degrees(call: re.Match[str]) -> str:
        share = re.fullmatch(r"\((?:(\d+)\*)?pi/([1-9]\d*)\)", call[2])
        if not share:
            return f"{call[1]}({call[2]}*180/pi)"
        above, below = 180 * int(share[1] or 1), int(share[2])
        return f"{call[1]}({above}/{below})" if above % below else f"{call[1]}({above // below})"

    try:
        value = written(formula(text), refuse)
    except Faulty:
        return None
    if re.search(
        rf"\b(sin|cos|tan)\((?!{_INNERMOST[2:]})|a(sin|cos|tan)\((?!{_INNERMOST[2:]})", value
    ):
        return None
    value = re.sub(rf"\b(sin|cos|tan)({_INNERMOST})", in_degrees, value)
    value = re.sub(rf"\ba(sin|cos|tan){_INNERMOST}", r"(\g<0>*pi/180)", value)
    value = re.sub(rf"180\*\((a\w+{_INNERMOST})\*pi/180\)/pi(?!\^)", r"\1", value)
    try:
        read_theorem(Passage(f"find 0\nexpect {value}", 1))
    except Mistakes:
        return None
    return value
