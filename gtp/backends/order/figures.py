"""From the sample of a cell to figures with small coordinates."""

from collections.abc import Iterator, Sequence
from itertools import islice
from random import Random

from flint import arb, ctx, fmpq, fmpz_mat, fmpz_poly
from gmpy2 import mpq

from gtp.arithmetic.isolation import real_roots
from gtp.arithmetic.reals import Real
from gtp.checker.real import Unrefuted
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Algebraic, Number
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.samples import Drawn, Trial, small, trial
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Kind, Undefined

_BITS = 1_200
_HIGHEST_DEGREE = 16
_GRAINS = [*range(1, 33), *(int(32 * 1.3**k) for k in range(1, 160))]
_MOST_PICKS = 12

Choices = dict[Term, tuple[Number, ...]]


def figures_at(found: Unrefuted, random: Random) -> Iterator[Trial]:
    """Near the point. One that meets an equation is also taken exactly."""
    plan, values = found.leaf.plan, _values(found)
    near = {term: [*map(_middle, own)] for term, own in values.items()}
    yield from _on_grids(plan, near, _GRAINS[: 6 if found.case.equations else None], random)
    if found.case.equations and values:
        for theta, numbers in islice(_exactly([x for xs in values.values() for x in xs]), 1):
            rest = iter(numbers)
            choices = {term: tuple(next(rest) for _ in own) for term, own in values.items()}
            yield from _trials(plan, choices, theta, random)


def figures_near(known: Trial, random: Random) -> Iterator[Trial]:
    plan, numbers = known.figure.plan, known.sample.numbers
    terms = [term for term in known.figure.parameters if plan.labels[term] in numbers]
    near = {term: [*map(mpq, numbers[plan.labels[term]])] for term in terms}
    yield from _on_grids(plan, near, _GRAINS[:40], random)
    yield known


def _on_grids(
    plan: Plan, near: dict[Term, list[mpq]], grains: Sequence[int], random: Random
) -> Iterator[Trial]:
    """Ever finer ones. Where the size of the figure does not matter, coordinates are whole."""
    size = max((abs(x) for term in near if term.word is FREE for x in near[term]), default=0)
    has_abscissa = any(t.args and t.args[0].kind is Kind.LINE and not t.within for t in near)
    scales = size and not has_abscissa and "similarity" in allowed_kinds(plan, plan.dimension)
    for grain in grains:
        # The point itself may be a degenerate figure, so it is shaken on some grids.
        shake = grain > 8 and grain % 3 == 0
        choices: Choices = {}
        for term, own in near.items():
            scale, below = (grain / size, 1) if scales and term.word is FREE else (grain, grain)
            moved = (round(x * scale) + shake * random.randint(-1, 1) for x in own)
            choices[term] = tuple(mpq(x, below) for x in moved)
        yield from _trials(plan, choices, None, random)


def _values(found: Unrefuted) -> dict[Term, list[arb]]:
    """The coordinates of free points, and the parameters of the other choices."""
    figure, tower, point = found.leaf.figure, found.leaf.tower, found.point
    for place in range(tower.capacity, tower.capacity + tower.parameter_count):
        if place not in point.numbers:
            point = point.with_number(place, Real.of(fmpq(place + 2, 3)))
    fractions = {term: [*own] for term, own in figure.parameters.items()}
    for term in (term for term in figure.plan.free_points if term in figure.values):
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


def _trials(
    plan: Plan, choices: Choices, theta: Algebraic | None, random: Random
) -> Iterator[Trial]:
    """The point does not say which intersection is which, nor place what no claim rests on."""
    is_open = any(
        t.word in BRANCHING or (plan.is_chosen(t) and t not in choices) for t in plan.order
    )
    for _ in range(_MOST_PICKS if is_open else 1):
        sample = Drawn(plan, plan.dimension, Frame(), random, small(random, 7))
        sample.numbers = {plan.labels[term]: own for term, own in choices.items()}
        sample.theta = theta
        try:
            if theta:
                figure = exact_figure(plan, sample, [plan.goal.term])
                yield Trial(figure, figure.holds(plan.goal.term))
            else:
                yield trial(plan, sample)
        except (Undefined, GaveUp):
            continue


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
