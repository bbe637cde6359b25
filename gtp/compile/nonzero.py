"""Which polynomials cannot vanish, given that certain claims are false."""

from collections.abc import Iterable, Sequence

from gtp.algebra.signs import is_sum_of_even_powers
from gtp.compile.conditions import Denial
from gtp.compile.equations import EquationFigure, Polynomial
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Undefined

_SMALL = 60  # terms of a coordinate, past which a condition is simply kept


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
    return bool(rest) and (rest.is_constant() or all(is_positive(f) for f, _ in rest.factor()[1]))


def is_positive(p: Polynomial) -> bool:
    return is_sum_of_even_powers(p) and not any(p.monoms()[-1])


def without_implied(plan: Plan, denials: Sequence[Denial]) -> list[Denial]:
    """Drops each condition that always holds, or that those before it imply.

    The conditions must come in the order of the construction: a term has its value only where
    the conditions before it hold.
    """
    movable = "isometry" in allowed_kinds(plan, plan.dimension)
    frame = Frame("isometry", tuple(plan.free_points[:2])) if movable else Frame()
    figure = EquationFigure(plan, frame, terms=_SMALL)
    kept: list[Denial] = []
    nonzero: list[Polynomial] = []
    for denial in sorted(denials, key=lambda denial: _rank(plan, denial)):
        try:
            equations = figure.equations_of(denial.atom)
        except (GaveUp, Undefined):
            equations = []
        if not equations or not _implied(equations, nonzero):
            kept.append(denial)
        if equations:
            nonzero.append(witness_of(equations))
    return kept


def _rank(plan: Plan, denial: Denial) -> int:
    """Conditions on free points rest on nothing, so they may go first."""
    points = denial.atom.args
    return -len(points) if all(p.word is FREE and p not in plan.overrides for p in points) else 0


def _implied(equations: Sequence[Polynomial], nonzero: Sequence[Polynomial]) -> bool:
    if any(is_nonzero(p, nonzero) for p in equations):
        return True
    if len(equations) == 1:
        return False
    if is_nonzero(witness_of(equations), nonzero):
        return True
    return any(_in_ideal(p, order) for p in nonzero for order in (equations, equations[::-1]))


def _in_ideal(p: Polynomial, generators: Sequence[Polynomial]) -> bool:
    """Sufficient only: plain division leaves nothing."""
    for generator in generators:
        p = p % generator.primitive()[1]
    return not p
