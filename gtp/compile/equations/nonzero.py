"""Which polynomials cannot vanish, given that certain claims are false."""

from collections.abc import Hashable, Iterable, Sequence
from functools import reduce
from operator import mod

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.compile.conditions import Denial, key, unassumed
from gtp.compile.equations.polynomials import EquationFigure, Polynomial, Polynomials
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import walk
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Undefined

_SMALL = 24  # terms of a coordinate, past which a condition is simply kept


def witness_of(equations: Sequence[Polynomial]) -> Polynomial:
    """One polynomial that is nonzero, for real values, wherever one of these is."""
    first, *others = equations
    return sum((p * p for p in others), first * first) if others else first


def uncovered(p: Polynomial, nonzero: Iterable[Polynomial]) -> Polynomial:
    """What is left of p without its factors that divide one of the nonzero polynomials."""
    for known in nonzero:
        while not p.is_constant() and not (common := p.gcd(known)).is_constant():
            p = p / common
    return p


def is_nonzero(p: Polynomial, nonzero: Iterable[Polynomial]) -> bool:
    rest = uncovered(p, nonzero)
    if rest.is_constant():
        return bool(rest)
    has_constant_term = not any(rest.monomial(len(rest) - 1))
    return has_constant_term and all(_is_positive(factor) for factor, _ in factored(rest)[1])


def _is_positive(p: Polynomial) -> bool:
    return is_sum_of_even_powers(p) and not any(p.monoms()[-1])


def without_implied(plan: Plan, denials: Sequence[Denial]) -> list[Denial]:
    """Drops each condition that is assumed, always holds, or follows from those before it.

    The conditions must come in the order of the construction: a term has its value only where
    the conditions before it hold.
    """
    absolute = any(term.word.absolute for term in walk(denial.atom for denial in denials))
    movable = not absolute and "isometry" in allowed_kinds(plan, plan.dimension)
    frame = Frame("isometry", tuple(plan.free_points[:2])) if movable else Frame()
    figure = EquationFigure(plan, frame, terms=_SMALL)
    kept: list[Denial] = []
    nonzero: list[Polynomial] = []
    first: dict[Hashable, Denial] = {}
    for denial in denials:
        earlier = first.setdefault(key(denial.atom), denial)
        if (earlier.origin, denial.origin) == ("proof", "construction"):
            first[key(denial.atom)] = denial
    distinct = list(first.values())
    wanted = set(unassumed(plan, distinct))
    for denial in sorted(distinct, key=lambda denial: _rank(plan, denial)):
        if not wanted:
            break
        try:
            equations = figure.equations_of(denial.atom)
        except (GaveUp, Undefined):
            equations = []
        if denial in wanted and not (equations and _implied(equations, nonzero, figure.ring)):
            kept.append(denial)
        wanted.discard(denial)
        if equations and denial.is_inequation and not (fact := witness_of(equations)).is_constant():
            nonzero.append(fact)
    return kept


def _rank(plan: Plan, denial: Denial) -> int:
    """Conditions on free points rest on nothing, so they may go first, the strongest ahead."""
    points = denial.atom.args
    if not all(point.word is FREE and point not in plan.overrides for point in points):
        return 0
    return -2 if len(points) == 3 else -1


def _implied(
    equations: Sequence[Polynomial], nonzero: Sequence[Polynomial], ring: Polynomials
) -> bool:
    nonzero = [*nonzero, *ring.constant_roots]
    if any(is_nonzero(p, nonzero) for p in equations):
        return True
    if len(equations) == 1 or sum(map(len, equations)) > 4 * _SMALL:
        return False
    if is_nonzero(witness_of(equations), nonzero):
        return True
    # If the equations held, each polynomial would equal its remainder.
    for order in (equations, equations[::-1]):
        divisors = [p.primitive()[1] for p in order]
        if any(not reduce(mod, divisors, p) for p in nonzero):
            return True
        if any(is_nonzero(reduce(mod, divisors, e.polynomial), nonzero) for e in ring.equations):
            return True
    return False
