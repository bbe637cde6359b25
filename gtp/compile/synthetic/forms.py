"""Claims as linear equations, so that a chase of angles or of lengths is a sum.

The unknowns of the table `angles` are the directions of segments, modulo 180°. Those of `ratios`
are the logarithms of their lengths, and `lengths` and `squares` have what their names say.
"""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from gmpy2 import mpq

from gtp.compile.logic import is_coincidence
from gtp.language.theorem import Term
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind

TABLES = ("angles", "ratios", "lengths", "squares")
INCIDENCES = {"collinear": 2, "concyclic": 3}  # the points that fix a line, and a circle

Segment = frozenset[Term]
Monomial = frozenset[tuple[Segment, int]]  # lengths, with their exponents
Polynomial = dict[Monomial, mpq]

_MOST_TERMS = 32
_TURNS = {"parallel": 0, "perpendicular": 90}


class Equation(NamedTuple):
    """The weighted sum is the constant; among ratios, its logarithm."""

    weights: dict[Segment, mpq]
    constant: mpq


class _Other(Exception):
    """The claim does not belong to the table."""


@lru_cache(maxsize=8_192)
def equation(claim: Term, table: str) -> Equation | None:
    """What the claim says, provided that none of its segments is a point."""
    try:
        return _of_angles(claim) if table == "angles" else _of_lengths(claim, table)
    except _Other:
        return None


def is_fact(claim: Term) -> bool:
    if claim.word.name in INCIDENCES or is_coincidence(claim):
        return len(set(claim.args)) == len(claim.args)
    return any(equation(claim, table) for table in TABLES)


def total(parts: Iterable[tuple[Segment, mpq]]) -> dict[Segment, mpq]:
    sums: Counter[Segment] = Counter()
    for segment, weight in parts:
        sums[segment] += weight
    return {segment: weight for segment, weight in sums.items() if weight}


def _segment(ends: Iterable[Term]) -> Segment:
    if len(segment := frozenset(ends)) != 2:
        raise _Other
    return segment


def _direction(line: Term) -> Segment:
    if line.word.name != "line":
        raise _Other
    return _segment(line.args)


def _of_angles(claim: Term) -> Equation:
    name = claim.word.name
    if name in _TURNS:
        ends = zip(map(_direction, claim.args), (-1, 1), strict=True)
        return Equation(total(ends), mpq(_TURNS[name]))
    if name != "equal" or claim.args[0].kind is not Kind.ANGLE:
        raise _Other
    parts: list[tuple[Segment, mpq]] = []
    degrees, stack = mpq(0), [(claim.args[0], 1), (claim.args[1], -1)]
    while stack:
        angle, weight = stack.pop()
        name, args = angle.word.name, angle.args
        if angle.word is DEGREES:
            degrees -= weight * mpq(args[0].value)
        elif name == "angle" and len(args) == 3:
            parts += [(_segment(args[1:]), weight), (_segment(args[:2]), -weight)]
        elif name == "angle":
            parts += [(_direction(args[1]), weight), (_direction(args[0]), -weight)]
        elif name == "multiply":
            stack.append((args[1], weight * int(mpq(args[0].value))))
        elif name in ("add", "subtract", "negate"):
            stack += [(arg, weight) for arg in args[:-1]]
            stack.append((args[-1], weight if name == "add" else -weight))
        else:
            raise _Other
    return Equation(total(parts), degrees)


def _of_lengths(claim: Term, table: str) -> Equation:
    if claim.word.name != "equal" or claim.args[0].kind is not Kind.NUMBER:
        raise _Other
    terms = _sum(_polynomial(claim.args[0]), _polynomial(claim.args[1]), -1)
    if not terms:
        return Equation({}, mpq(table == "ratios"))
    sides = sorted(terms.items(), key=lambda term: term[1] < 0)
    balanced = len(sides) == 2 and sides[0][1] > 0 > sides[1][1]
    if table == "ratios" and balanced:
        (left, s), (right, t) = sides
        return Equation(total([*left, *((segment, -k) for segment, k in right)]), -t / s)
    if table == "squares" and balanced and all(k == 1 for m in terms for _, k in m):
        terms = {frozenset((s, 2) for s, _ in m): c * abs(c) for m, c in terms.items()}
    constant, exponent = -terms.pop(frozenset(), mpq(0)), {"lengths": 1, "squares": 2}.get(table)
    if not terms or any([k for _, k in monomial] != [exponent] for monomial in terms):
        raise _Other
    return Equation({segment: c for m, c in terms.items() for segment, _ in m}, constant)


def _polynomial(term: Term) -> Polynomial:
    name = term.word.name
    if term.value is not None:
        return {frozenset(): term.value} if term.value else {}
    if name in ("dist", "dist2") and term.args[1].kind is Kind.POINT:
        return {frozenset([(_segment(term.args), term.word.lengths)]): mpq(1)}
    if name not in ("add", "subtract", "negate", "multiply", "quotient", "power"):
        raise _Other
    *first, last = map(_polynomial, term.args)
    if name == "multiply":
        return _product(first[0], last)
    if name == "quotient":
        return _product(first[0], _power(last, -1))
    if name == "power":
        return _power(first[0], int(mpq(term.args[1].value)))
    return _sum(first[0] if first else {}, last, 1 if name == "add" else -1)


def _sum(p: Polynomial, q: Polynomial, sign: int) -> Polynomial:
    if len(p) + len(q) > _MOST_TERMS:
        raise _Other
    return {m: c for m in {**p, **q} if (c := p.get(m, 0) + sign * q.get(m, 0))}


def _product(p: Polynomial, q: Polynomial) -> Polynomial:
    result: Polynomial = {}
    for m, c in p.items():
        row = {frozenset(total([*m, *n]).items()): c * d for n, d in q.items()}
        result = _sum(result, row, 1)
    return result


def _power(p: Polynomial, exponent: int) -> Polynomial:
    if len(p) != 1 or not exponent:
        raise _Other
    return {frozenset((s, k * exponent) for s, k in m): c**exponent for m, c in p.items()}
