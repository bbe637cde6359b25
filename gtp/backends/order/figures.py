"""From the sample of a cell to figures with small coordinates."""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from flint import arb, ctx, fmpq, fmpz_mat, fmpz_poly
from gmpy2 import mpq

from gtp.arithmetic.isolation import real_roots
from gtp.arithmetic.reals import Real
from gtp.checker.real import Unrefuted
from gtp.compile.sample import Algebraic, Number
from gtp.language.theorem import Term
from gtp.sampling.rounding import GRAINS, on_grids, trials_at
from gtp.sampling.samples import Trial

_BITS = 1_200
_HIGHEST_DEGREE = 16


def figures_at(found: Unrefuted, random: Random) -> Iterator[Trial]:
    """Near the point. One that meets an equation is also taken exactly."""
    plan, values = found.leaf.plan, _values(found)
    near = {term: [*map(_middle, own)] for term, own in values.items()}
    yield from on_grids(plan, near, GRAINS[: 6 if found.case.equations else None], random)
    if found.case.equations and values:
        for theta, numbers in islice(_exactly([x for xs in values.values() for x in xs]), 1):
            rest = iter(numbers)
            choices = {term: tuple(next(rest) for _ in own) for term, own in values.items()}
            yield from trials_at(plan, choices, theta, random)


def _values(found: Unrefuted) -> dict[Term, list[arb]]:
    """The coordinates of free points, and the parameters of the other choices."""
    figure, tower, point = found.leaf.figure, found.leaf.tower, found.point
    for place in range(tower.capacity, tower.capacity + tower.parameter_count):
        if place not in point.numbers:
            point = point.with_number(place, Real.of(fmpq(place + 2, 3)))
    fractions = {term: [*own] for term, own in figure.parameters.items()}
    # No slope reaches the known point of a circle.
    unreached = [t for t, own in fractions.items() if not point.sign(tower.reduce(own[0][1]))]
    for term in (term for term in (*figure.plan.free_points, *unreached) if term in figure.values):
        *coordinates, weight = figure.values[term]
        fractions[term] = [(x, weight) for x in coordinates]
    with ctx.workprec(_BITS):
        values = {
            term: [point.enclose(tower.reduce(x)) / point.enclose(tower.reduce(y)) for x, y in own]
            for term, own in fractions.items()
        }
    return {term: own for term, own in values.items() if all(x.is_finite() for x in own)}


def _middle(x: arb) -> mpq:
    mantissa, exponent = x.mid().man_exp()
    return int(mantissa) * mpq(2) ** int(exponent)


def _exactly(values: Sequence[arb]) -> Iterator[tuple[Algebraic | None, list[Number]]]:
    """As polynomials in one algebraic number, by lattice reduction. The checker tests them."""
    with ctx.workprec(_BITS):
        irrational = [x for x in values if not _relation([x, arb(1)])]
        mixed = sum((k * x for k, x in enumerate(irrational, 1)), arb(0))
        for theta in (*irrational, mixed):
            powers = [theta**k if k else arb(1) for k in range(_HIGHEST_DEGREE + 1)]
            relations = (_relation(powers[: k + 1]) for k in range(1, _HIGHEST_DEGREE + 1))
            if not (minimal := next(filter(None, relations), None)):
                continue
            minimal = minimal if minimal[-1] > 0 else [-c for c in minimal]
            forms = [_relation([x, *powers[: len(minimal) - 1]]) for x in values]
            numbers = [tuple(mpq(-c, own[0]) for c in own[1:]) for own in forms if own and own[0]]
            if len(numbers) == len(values):
                index = sum(root < theta for root in real_roots(fmpz_poly(minimal)))
                algebraic = Algebraic(tuple(minimal), index) if irrational else None
                yield algebraic, [own if any(own[1:]) else own[0] for own in numbers]


def _relation(numbers: Sequence[arb]) -> list[int] | None:
    count = len(numbers)
    scale = 2 ** min(64 * count, _BITS // 2)
    rows = [[int(i == j) for j in range(count)] for i in range(count)]
    rows = [[*row, int(_middle(x) * scale)] for row, x in zip(rows, numbers, strict=True)]
    weights = [int(c) for c in fmpz_mat(rows).lll().tolist()[0][:-1]]
    rest = sum(c * _middle(x) for c, x in zip(weights, numbers, strict=True))
    return weights if abs(rest) * scale * 2**64 < 1 else None
