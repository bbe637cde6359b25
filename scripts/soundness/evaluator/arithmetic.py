"""Operators on numbers, angles and multivectors.

A point counts as its vector of weight 1, so that no Grassmann equation depends on the origin.
"""

from dataclasses import dataclass
from itertools import combinations, product

from .errors import CannotEvaluate
from .numeric import Real, mp, negligible, quotient, rank, total
from .objects import Angle, Conic, Flat, Point
from .table import PROJECTIVE, Number, word

Blade = tuple[int, ...]


@dataclass(frozen=True)
class Multivector:
    terms: dict[Blade, Real]


Operand = Number | Angle | Point | Multivector


def components(value: object) -> dict[Blade, Real]:
    if isinstance(value, Multivector):
        return value.terms
    if isinstance(value, Point):
        return {(axis,): entry for axis, entry in enumerate(value.vector)}
    if isinstance(value, mp.mpf):
        return {(): value}
    raise CannotEvaluate("expected a number, a point or a product of points")


def _collect(terms: list[tuple[Blade, Real]]) -> Multivector:
    blades = dict.fromkeys(blade for blade, _ in terms)
    return Multivector({key: total(x for blade, x in terms if blade == key) for key in blades})


def _wedge(left: Operand, right: Operand) -> Multivector:
    terms = []
    for (first, x), (second, y) in product(components(left).items(), components(right).items()):
        if set(first).isdisjoint(second):
            swaps = sum(i > j for i, j in combinations(first + second, 2))
            terms.append((tuple(sorted(first + second)), (-1) ** swaps * x * y))
    return _collect(terms)


def _degrees(value: Operand) -> Real:
    if isinstance(value, Angle):
        return value.degrees
    if isinstance(value, mp.mpf):
        return value
    raise CannotEvaluate("an angle is added to a point")


def _integer(value: Operand) -> int:
    if not isinstance(value, mp.mpf) or not negligible(value - mp.nint(value)):
        raise CannotEvaluate("expected an integer")
    return int(mp.nint(value))


@word("+", PROJECTIVE)
def add(left: Operand, right: Operand) -> Operand:
    if isinstance(left, Angle) or isinstance(right, Angle):
        return Angle(_degrees(left) + _degrees(right))
    if isinstance(left, mp.mpf) and isinstance(right, mp.mpf):
        return total([left, right])
    return _collect([*components(left).items(), *components(right).items()])


@word("negate", PROJECTIVE)
def negate(value: Operand) -> Operand:
    return multiply(-mp.one, value)


@word("-", PROJECTIVE)
def subtract(left: Operand, right: Operand) -> Operand:
    return add(left, negate(right))


@word("*", PROJECTIVE)
def multiply(left: Operand, right: Operand) -> Operand:
    factor, other = (left, right) if isinstance(left, mp.mpf) else (right, left)
    if not isinstance(factor, mp.mpf):
        raise CannotEvaluate("one factor must be a number")
    if isinstance(other, Angle):
        return Angle(_integer(factor) * other.degrees)
    return factor * other if isinstance(other, mp.mpf) else _wedge(factor, other)


@word("/", PROJECTIVE)
def divide(left: Operand, right: Number) -> Operand:
    return multiply(left, quotient(1, right))


@word("^", PROJECTIVE)
def power(left: Operand, right: Operand) -> Operand:
    if not isinstance(left, mp.mpf):
        return _wedge(left, right)
    exponent = _integer(right)
    return left**exponent if exponent >= 0 else quotient(1, left**-exponent)


@word("=", PROJECTIVE)
def equal(left: Operand | Flat | Conic, right: Operand | Flat | Conic) -> bool:
    if isinstance(left, Point) and isinstance(right, Point):
        return left.coincides(right)
    if isinstance(left, Flat) and isinstance(right, Flat):
        return len(left.basis) == len(right.basis) == rank([*left.basis, *right.basis])
    if isinstance(left, Conic) and isinstance(right, Conic):
        return rank([sum(left.matrix, ()), sum(right.matrix, ())]) == 1
    if isinstance(left, Flat | Conic) or isinstance(right, Flat | Conic):
        raise CannotEvaluate("the sides of an equation are of different kinds")
    difference = subtract(left, right)
    if isinstance(difference, Angle):
        return negligible(mp.sinpi(difference.degrees / 180))
    return not any(components(difference).values())
