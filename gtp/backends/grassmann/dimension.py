"""The dimensions k(T) and d(T) of a theorem (Tchoupaeva, section 8), by ideal membership."""

from dataclasses import dataclass
from functools import reduce
from itertools import combinations
from math import comb

from gmpy2 import mpq

from gtp.algebra.budget import SECOND
from gtp.algebra.exterior.ideal import contains
from gtp.arithmetic.exterior import Polynomial, wedge
from gtp.compile.grassmann.model import GrassmannModel, degree, minus
from gtp.errors import GaveUp

_BUDGET = 60 * SECOND
_MOST_POLYNOMIALS = 50_000


@dataclass(frozen=True)
class Dimensions:
    k: int
    d: int | None  # None if the goal does not follow even where all points coincide
    unconditional: bool  # the goal follows from the hypotheses alone


def dimensions(model: GrassmannModel) -> Dimensions:
    hypotheses = [hypothesis.polynomial for hypothesis in model.hypotheses]
    goals = [goal.polynomial for goal in model.goals if goal.polynomial]
    count = len(model.points)
    k = next(k for k in range(count + 1) if contains(hypotheses, _in_one_flat(count, k), _BUDGET))
    if contains(hypotheses, goals, _BUDGET):
        return Dimensions(k, k, True)
    # Sp_d has the degree d + 1, and adds nothing below it.
    for d in reversed(range(min(k, max(map(degree, goals))))):
        if contains([*hypotheses, *_in_one_flat(count, d)], goals, _BUDGET):
            return Dimensions(k, d, False)
    return Dimensions(k, None, False)


def _in_one_flat(points: int, k: int) -> list[Polynomial]:
    """Sp_k: the equations that put all points in one flat of dimension k."""
    if comb(max(points - 1, 0), k + 1) > _MOST_POLYNOMIALS:
        raise GaveUp(f"{points} points are too many for this")
    steps = [minus({1 << i: mpq(1)}, {1: mpq(1)}) for i in range(1, points)]
    return [reduce(wedge, some) for some in combinations(steps, k + 1)]
