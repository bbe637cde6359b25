"""The arithmetic of numbers, angles, points and vectors, and the claims that compare them."""

import operator
from collections.abc import Callable
from dataclasses import replace
from itertools import accumulate, permutations
from math import degrees

from gmpy2 import mpq

from gtp.formats.geogebra.things import (
    KINDS,
    ORIGIN,
    STRAIGHT,
    Thing,
    Unreadable,
    listed,
    point,
    spanned,
)
from gtp.language import limits

PI = Thing("n", "pi", of_pi=mpq(1))

_SPELLINGS = {
    "≟": "==",
    "≠": "!=",
    "≤": "<=",
    "≥": ">=",
    "⟂": "⊥",
    "&&": "∧",
    "||": "∨",
    "->": "→",
    "!": "¬",
    "−": "-",
    "·": "*",
    "⋅": "*",
}
_FOLDS: dict[str, Callable[[mpq, mpq], mpq]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
# The operators that need brackets, in the operand to the left and to the right of each.
_LOOSER = {"+": ("", ""), "-": ("", "+-"), "*": ("+-", "+-"), "/": ("+-", "+-*/")}
_LOOSER["^"] = ("+-*/^", "+-*/^")


def constant(value: mpq | int, kind: str = "n") -> Thing:
    value = mpq(value)
    if max(abs(value.numerator), value.denominator) >= 10**limits.NUMBER_DIGITS:
        raise Unreadable("a number in it is too large")
    return Thing(kind, str(value), exact=value)


def claim(code: str) -> Thing:
    return Thing("b", code)


def number(x: Thing) -> Thing:
    """As a number, a segment is its length, a polygon its area, and an angle in radians."""
    if x.kind == "s":
        return Thing("n", f"dist({listed(x.points)})")
    if x.kind == "g":
        return Thing("n", f"abs(area({x}))")
    if x.kind == "w":
        return _numeric("*", _numeric("/", _degrees(x), constant(180)), PI)
    if x.kind != "n":
        raise Unreadable(f"{KINDS[x.kind]} stands where a number is needed")
    return x


def angle(x: Thing) -> Thing:
    if x.kind == "w":
        return x
    if x.of_pi is not None or x.exact == 0:
        return constant(180 * (x.of_pi or 0), "w")
    if x.exact is not None and abs(x.exact) < 10**3:
        tenths = degrees(x.exact) * 10  # GeoGebra stores `pi/3` as a decimal
        if abs(tenths - round(tenths)) < 1e-9:
            return constant(mpq(round(tenths), 10), "w")
    return Thing("w", _joined(_joined(number(x).code, "*", "180"), "/", "pi"))


def vector(x: Thing) -> Thing:
    return x if x.kind == "v" else spanned("v", ORIGIN, x)


def moved(p: Thing, by: Thing) -> Thing:
    tail, head = by.points
    return head if p.code == tail.code else point(f"parallelogram({head}, {tail}, {p})")


def prefix(symbol: str, x: Thing) -> Thing:
    match _SPELLINGS.get(symbol, symbol), x.kind:
        case "¬", "b":
            return claim(f"not {_in_logic(x)}")
        case "¬", kind:
            raise Unreadable(f"`{symbol}` does not apply to {KINDS[kind]}")
        case "-", _:
            return infix("*", constant(-1), x)
    return x


def infix(symbol: str, x: Thing, y: Thing) -> Thing:
    symbol, kinds = _SPELLINGS.get(symbol, symbol), x.kind + y.kind
    straight = {*kinds} <= {*STRAIGHT, "v"}
    if symbol in _LOOSER and "b" not in kinds:
        combine = _vectorial if {*kinds} & {*"Pv"} else _angular if "w" in kinds else _numeric
        return combine(symbol, x, y)
    match symbol:
        case "==":
            return equal(x, y)
        case "!=":
            return prefix("¬", equal(x, y))
        case "<" | "<=" | ">" | ">=":
            return _compared(symbol, x, y)
        case "∥" | "⊥" if straight:
            return claim(f"{'parallel' if symbol == '∥' else 'perpendicular'}({x}, {y})")
        case "∈" if kinds == "Pg":
            raise Unreadable("`∈` is not read for a polygon; IsInRegion is")
        case "∈" if x.kind == "P" and y.kind in "lsrcak":
            return claim(f"{x} on {y.locus}")
        case "∧" | "∨" if kinds == "bb":
            return claim(f"{_in_logic(x)} {'and' if symbol == '∧' else 'or'} {_in_logic(y)}")
        case "→" if kinds == "bb":
            return infix("∨", prefix("¬", x), y)
    raise _mismatch(symbol, x, y)


def equal(x: Thing, y: Thing) -> Thing:
    kinds = x.kind + y.kind
    if kinds in ("PP", "ll", "cc"):
        return claim(f"{x} = {y}")
    if kinds == "vv":
        return equal(moved(y.points[0], x), y.points[1])
    if kinds == "bb":
        return claim(f"{_in_logic(x)} iff {_in_logic(y)}")
    if kinds == "ww" and ((x.directed and y.directed) or not (x.code and y.code)):
        left, right = (each.directed or str(each.exact) for each in (x, y))
        if "None" not in (left, right):
            return Thing("b", f"{left} = {right}", directed=left)
    return _compared("=", x, y)


def congruent(x: Thing, y: Thing) -> Thing:
    match x.kind + y.kind:
        case "ss" | "ww":
            return equal(x, y)
        case "cc":
            return claim(f"radius({x}) = radius({y})")
        case "gg" if len(x.points) == len(y.points) == 3:
            orders = permutations(y.points)
            return claim(" or ".join(f"congruent({x}, {listed(order)})" for order in orders))
    raise _mismatch("AreCongruent", x, y)


def trigonometric(name: str, x: Thing) -> Thing:
    turn = angle(x)
    return Thing("n", f"{name}({_degrees(turn)})")


def _mismatch(symbol: str, x: Thing, y: Thing) -> Unreadable:
    return Unreadable(f"`{symbol}` is not read for {KINDS[x.kind]} and {KINDS[y.kind]}")


def _degrees(x: Thing) -> Thing:
    if not x.code:
        raise Unreadable("the size of an angle in it is known only modulo 180°")
    return Thing("n", x.code, exact=x.exact)


def _compared(symbol: str, x: Thing, y: Thing) -> Thing:
    if "w" in (x.kind, y.kind):
        return claim(f"{_degrees(angle(x))} {symbol} {_degrees(angle(y))}")
    return claim(f"{number(x)} {symbol} {number(y)}")


def _outside_brackets(code: str) -> str:
    depths = accumulate((c == "(") - (c == ")") for c in code)
    return "".join(c for c, depth in zip(code, depths, strict=True) if not depth)


def _in_logic(x: Thing) -> str:
    return f"({x})" if {"and", "or", "iff"} & {*_outside_brackets(x.code).split()} else x.code


def _joined(left: str, symbol: str, right: str) -> str:
    operands = (
        f"({code})" if {*looser} & {*_outside_brackets(code)} else code
        for code, looser in zip((left, right), _LOOSER[symbol], strict=True)
    )
    if left == "-1" and symbol == "*":
        return f"-{[*operands][1]}"
    return (f" {symbol} " if symbol in "+-" else symbol).join(operands)


def _numeric(symbol: str, x: Thing, y: Thing) -> Thing:
    x, y = number(x), number(y)
    if symbol == "/" and y.exact == 0:
        raise Unreadable("it divides by zero")
    if symbol == "^":
        if y.exact == mpq(1, 2):
            return Thing("n", f"sqrt({x})")
        if y.exact is None or y.exact.denominator != 1:
            raise Unreadable("an exponent must be an integer, or 1/2")
    elif x.exact is not None and y.exact is not None:
        return constant(_FOLDS[symbol](x.exact, y.exact))
    of_pi = None
    if symbol == "*" and x.exact is not None and y.of_pi is not None:
        of_pi = x.exact * y.of_pi
    elif symbol != "^" and x.of_pi is not None:
        other = y.exact if symbol in "*/" else y.of_pi
        of_pi = None if other is None else _FOLDS[symbol](x.of_pi, other)
    return Thing("n", _joined(x.code, symbol, y.code), of_pi=of_pi)


def _angular(symbol: str, x: Thing, y: Thing) -> Thing:
    """Sums of angles, and their multiples by a number, are angles."""
    if symbol in "+-":
        x, y = angle(x), angle(y)
        directed = x.directed and y.directed and _joined(x.directed, symbol, y.directed)
        half = _half(x) and _half(y) and _joined(_half(x), symbol, _half(y))
    elif x.kind + y.kind == "ww" and symbol == "/":
        return _numeric(symbol, _degrees(x), _degrees(y))
    elif symbol == "^" or x.kind == y.kind or (symbol == "/" and y.kind == "w"):
        return _numeric(symbol, x, y)
    else:
        turn, factor = (x, number(y)) if x.kind == "w" else (y, number(x))
        whole = symbol == "*" and factor.exact is not None and factor.exact.denominator == 1
        directed, half = (
            _joined(factor.code, "*", code) if whole and code else ""
            for code in (turn.directed, turn.half)
        )
        if symbol == "/" and factor.exact == 2:
            directed = turn.half
    if not (x.code and y.code):
        return Thing("w", "", directed=directed, half=half)
    x, y = (_degrees(each) if each.kind == "w" else each for each in (x, y))
    return replace(_numeric(symbol, x, y), kind="w", of_pi=None, directed=directed, half=half)


def _half(x: Thing) -> str:
    return x.half if x.exact is None else str(x.exact / 2)


def _vectorial(symbol: str, x: Thing, y: Thing) -> Thing:
    """A point counts as its vector from the origin."""
    both = {x.kind, y.kind} <= {*"Pv"}
    if both and symbol in "+-":
        if x.kind + y.kind + symbol == "PP-":
            return spanned("v", y, x)
        if x.kind + y.kind + symbol == "vP+":
            x, y = y, x
        by = vector(y) if symbol == "+" else spanned("v", *vector(y).points[::-1])
        return moved(x, by) if x.kind == "P" else spanned("v", x.points[0], moved(x.points[1], by))
    if both and symbol == "*":
        (a, b), (c, d) = vector(x).points, vector(y).points
        squares = f"dist2({a}, {d}) + dist2({b}, {c}) - dist2({a}, {c}) - dist2({b}, {d})"
        return Thing("n", f"({squares})/2")
    if symbol == "*" and x.kind not in "Pv":
        x, y = y, x
    if both or symbol not in "*/" or x.kind not in "Pv":
        raise _mismatch(symbol, x, y)
    factor = number(y) if symbol == "*" else _numeric("/", constant(1), y)
    tail, head = vector(x).points
    end = point(f"divide({tail}, {head}, {factor})")
    return end if x.kind == "P" else spanned("v", tail, end)
