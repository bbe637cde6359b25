"""Random samples, and what becomes of the goal in them."""

from collections.abc import Callable, Iterator, Sequence
from itertools import combinations, count, islice
from math import pi, tan
from random import Random
from typing import NamedTuple

from gmpy2 import mpq

from gtp.arithmetic.linear import minors
from gtp.compile.frames import Frame
from gtp.compile.instance import Impossible, Instance
from gtp.compile.numbers.base import Numbers
from gtp.compile.numbers.integers import Integers
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.floats import Doubles, Floats, precision
from gtp.sampling.regions import Walk, order_hypotheses
from gtp.vocabulary.operators import FREE, SEMIFREE
from gtp.vocabulary.word import Kind, Undefined

Draw = Callable[[Term], mpq]

_SIMPLE_SHARES = list(map(mpq, (2, -1, 3, 0.5, -2, "1/3", "2/3", 1.5, 4, -3, -0.5, 0.25, 0.75)))


class Drawn(Sample):
    """A sample whose choices are made when they are first asked for."""

    def __init__(self, plan: Plan, dimension: int, frame: Frame, random: Random, draw: Draw):
        super().__init__(dimension, frame)
        self._terms = {label: plan.overrides.get(t, t) for t, label in plan.labels.items()}
        self._random = random
        self._draw = draw

    def numbers_for(self, label: str, count: int) -> tuple[Number, ...]:
        if label not in self.numbers:
            self.numbers[label] = tuple(self._draw(self._terms[label]) for _ in range(count))
        return self.numbers[label]

    def pick_for(self, label: str) -> int:
        if label not in self.picks:
            self.picks[label] = self._random.choice((1, -1))
        return self.picks[label]


def generic(random: Random, reach: float = 1) -> Draw:
    """Numbers fine enough that nothing holds by accident, on a scale that varies by figure."""
    grain = 4096
    spread = random.choice((0.7, 1.5, 1.5, 4)) * reach

    def draw(term: Term) -> mpq:
        if term.word is SEMIFREE and term.args[0].kind in (Kind.CIRCLE, Kind.CONIC):
            value = tan(random.uniform(-pi, pi) / 2.001)
        elif term.within and term.word is SEMIFREE and term.within[0].word.name == "segment":
            value = random.uniform(0.02, 0.98)
        else:
            value = random.gauss(0.5, spread * random.choice((0.4, 1)))
        return mpq(round(value * grain) | 1, grain)

    return draw


def small(random: Random, bound: int) -> Draw:
    """Integer coordinates up to the bound, and simple parameters."""

    def draw(term: Term) -> mpq:
        if term.word is SEMIFREE and random.random() < 0.8:
            return random.choice(_SIMPLE_SHARES[: 2 * bound])
        return mpq(random.randint(-bound // 2, bound))

    return draw


class Trial(NamedTuple):
    figure: Instance
    holds: bool

    @property
    def sample(self) -> Sample:
        return self.figure.sample


def numbers_for(plan: Plan, dimension: int) -> Numbers:
    return Floats(plan, dimension) if plan.rooted else Integers(plan, dimension)


def trial(plan: Plan, sample: Sample) -> Trial:
    """Raises Impossible if the sample gives no figure."""
    with precision():
        figure = Instance(plan, numbers_for(plan, sample.dimension), sample).construct()
        try:
            return Trial(figure, figure.holds(plan.goal.term))
        except Undefined as cause:
            raise Impossible(plan.goal.term, cause=cause) from None


def coincidences(figure: Instance, lines: bool = True) -> int:
    """Pairs of named points that coincide, and triples of free points on a line."""
    points = [point for point in figure.plan.theorem.points if point in figure.values][:40]
    free = [figure.values[point] for point in points if point.word is FREE and lines][:10]
    with precision():
        equal = sum(figure.coincide(p, q) for p, q in combinations(points, 2))
        return equal + sum(all(map(figure.ring.is_zero, minors(*x))) for x in combinations(free, 3))


def generic_samples(
    plan: Plan, dimension: int, frame: Frame, random: Random, tries: int, also: Sequence[Term] = ()
) -> Iterator[Sample]:
    """Steered to meet the order hypotheses, and the claims that are `also` wanted."""

    def fresh(attempt: int) -> Sample:
        """The scale varies more as tries fail, for figures with given lengths."""
        reach = 10 ** random.uniform(-1, 2.5) if attempt > 20 and attempt % 2 else 1
        return Drawn(plan, dimension, frame, random, generic(random, reach))

    if not (claims := [*order_hypotheses(plan), *also]):
        return map(fresh, range(tries))
    walk = Walk(
        plan, claims, lambda: (Doubles if plan.rooted else Integers)(plan, dimension), random
    )
    return filter(None, islice(walk.steps(map(fresh, count())), tries))


def sampled_figures(plan: Plan, seed: int, tries: int) -> Iterator[Trial]:
    for sample in generic_samples(plan, plan.least_dimension, Frame(), Random(seed), tries):
        try:
            yield trial(plan, sample)
        except (Undefined, GaveUp):
            continue
