"""Walks a sample into the region that the order hypotheses leave, however seldom a draw hits it."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from copy import copy
from math import dist, log1p
from random import Random
from typing import NamedTuple

from gmpy2 import mpq

from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, has_order
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.language.theorem import Term
from gtp.sampling.floats import precision
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Undefined

_PATIENCE = 120  # steps without a gain before a fresh start
_HARD = 40  # steps to a figure, beyond which the next one is sought from there
_GRAIN = 2**20


class _Position(NamedTuple):
    sample: Sample
    missed: list[Term]
    cost: float


def order_hypotheses(plan: Plan) -> list[Term]:
    return [*plan.ordering, *filter(has_order, plan.unabsorbed)]


class Walk:
    """Moves one choice at a time, of those that a failing claim rests on."""

    def __init__(
        self, plan: Plan, claims: Sequence[Term], numbers: Callable[[], Numbers], random: Random
    ) -> None:
        self.plan, self.claims, self.numbers, self.random = plan, claims, numbers, random
        self._terms = plan.under(claims)
        self._labels = {
            claim: [plan.labels[term] for term in plan.under([claim]) if term in plan.labels]
            for claim in claims
        }

    def steps(self, fresh: Iterator[Sample]) -> Iterator[Sample | None]:
        """For each step a sample that meets the claims or has an undefined step, or else None."""
        here, steps, idle = None, 0, 0
        while True:
            sample = self._moved(here) if here else next(fresh)
            there, steps, idle = self._position(sample), steps + 1, idle + 1
            # A little slack lets it leave a corner, as where all points draw together.
            slack = self.random.expovariate(12) if here and here.missed else 0
            if there and (not here or there.cost <= here.cost + slack):
                idle *= bool(here and there.missed and there.cost > here.cost - 0.2)
                here = there
            yield None if (there.missed if there else here) else sample
            if idle > _PATIENCE or (here and not here.missed and steps < _HARD):
                here, steps = None, steps * (idle > _PATIENCE)

    def _position(self, sample: Sample) -> _Position | None:
        figure = Instance(self.plan, self.numbers(), sample)
        try:
            with precision():
                figure.carry_out(self._terms)
                missed = [claim for claim in self.claims if not figure.holds(claim)]
                gaps = [min(self._gaps(figure, claim), default=1.0) for claim in missed]
        except (Undefined, OverflowError):
            return None
        return _Position(sample, missed, sum(1 + log1p(gap) / 3 for gap in gaps))

    def _gaps(self, figure: Instance, claim: Term) -> Iterator[float]:
        for atom in atoms(claim):
            if atom.word in ORDER_ATOMS:
                above, below = figure.value(atom)
                yield float(min(abs(mpq(above) / mpq(below)), 10**9))

    def _moved(self, here: _Position) -> Sample:
        random, sample = self.random, copy(here.sample)
        sample.numbers, sample.picks = dict(sample.numbers), dict(sample.picks)
        blamed = Counter(label for claim in here.missed for label in self._labels[claim])
        labels = self._labels[random.choice(here.missed or self.claims)]
        labels = [label for label in labels if label in sample.numbers or label in sample.picks]
        labels.sort(key=lambda label: -(1 + blamed[label]) * random.random())
        for label in labels[: random.choice((1, 1, 1, 2))]:
            if label in sample.picks:
                sample.picks[label] *= -1
            else:
                moved = self._near(sample, label)
                sample.numbers[label] = tuple(mpq(round(x * _GRAIN) | 1, _GRAIN) for x in moved)
        return sample

    def _near(self, sample: Sample, label: str) -> list[float]:
        """A point moves as far as its neighbours are, or else jumps next to two of them."""
        random = self.random
        at = {name: [float(mpq(x)) for x in own] for name, own in sample.numbers.items()}
        own = at.pop(label)
        others = [other for other in at.values() if len(other) == len(own) > 1]
        reach = 1 + max(map(abs, own))
        if len(others) > 1:
            a, b = random.sample(others, 2)
            if random.random() < 0.4:
                share = random.gauss(0.5, 0.5)
                own = [x + share * (y - x) for x, y in zip(a, b, strict=True)]
            reach = dist(a, b) + 1 / 1024
        reach *= 10 ** random.uniform(-1.5, 0.1)
        return [x + random.gauss(0, reach) for x in own]
