"""Tells the families of figures apart, by equations that hold on one and not on another."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations

from gtp.compile.conditions import DEPENDENCE, key
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, core
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.explain.exact import approximate
from gtp.language.theorem import Term
from gtp.vocabulary.operators import OR
from gtp.vocabulary.word import Level, Undefined

_MOST_POINTS = 9
_FLAT = 1e-9

Test = Callable[[complex, complex, complex, complex], float]

# Each is about zero where the claim holds of A, B, C, D, whatever the size of the figure.
_OF_SEGMENTS: dict[str, Test] = {
    "parallel(AB, CD)": lambda a, b, c, d: _turn((b - a) / (d - c)).imag,
    "perpendicular(AB, CD)": lambda a, b, c, d: _turn((b - a) / (d - c)).real,
    "dist(A, B) = dist(C, D)": lambda a, b, c, d: abs((b - a) / (d - c)) - 1,
}


def marks(figure: Instance, points: Sequence[Term]) -> Iterator[Term]:
    """Claims that seem to hold in the figure, the plainest first. None is a part of the goal."""
    plan = figure.plan
    stated = set(map(key, atoms(plan.goal.term)))
    cases = [case for claim in plan.hypotheses if claim.word is OR for case in claim.args]
    yield from filter(figure.holds, cases)
    yield from (c for c in _claims(figure, points[:_MOST_POINTS]) if key(core(c)) not in stated)


def has(figure: Instance, claim: Term) -> bool:
    try:
        return figure.holds(claim)
    except (Undefined, GaveUp):
        return False


def _claims(figure: Instance, points: Sequence[Term]) -> Iterator[Term]:
    plan = figure.plan
    for size in range(2, min(figure.ring.dimension, 3) + 2):
        dependent = (plan.terms.apply(DEPENDENCE[size - 2], *x) for x in combinations(points, size))
        yield from filter(figure.holds, dependent)
    if not plan.affine or figure.ring.dimension != 2:
        return
    at = {p: complex(x, y) / z for p in points for x, y, z in [approximate(figure, p)] if z}
    segments = [(p, q) for p, q in combinations(at, 2) if at[p] != at[q]]
    is_metric = plan.theorem.space.level is Level.EUCLIDEAN
    for text, test in list(_OF_SEGMENTS.items())[: 3 if is_metric else 1]:
        for first, second in combinations(segments, 2):
            if abs(test(*(at[point] for point in (*first, *second)))) < _FLAT:
                yield _written(plan, text, (*first, *second))
    for four in combinations(at, 4) if is_metric else ():
        a, b, c, d = map(at.__getitem__, four)
        if (
            len({a, b, c, d}) == 4
            and abs(_turn((a - c) * (b - d) / (a - d) / (b - c)).imag) < _FLAT
        ):
            yield _written(plan, "concyclic(A, B, C, D)", four)


def _turn(z: complex) -> complex:
    return z / abs(z)


def _written(plan: Plan, text: str, points: Sequence[Term]) -> Term:
    return plan.terms.write(text, **dict(zip("ABCD", points, strict=True)))
