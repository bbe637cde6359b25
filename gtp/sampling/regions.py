"""Walks a sample into the region that the order hypotheses leave, however seldom a draw hits it."""

from collections.abc import Callable, Iterator, Sequence
from copy import copy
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
            if there and (not here or there.cost <= here.cost or not there.missed):
                idle *= bool(here and len(there.missed) == len(here.missed) > 0)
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
        except Undefined:
            return None
        # The noise lets it leave a corner, as where all points draw together.
        nearness = sum(gap / (1 + gap) for gap in gaps) * self.random.uniform(0.7, 1)
        return _Position(sample, missed, len(missed) + nearness / (len(missed) + 1))

    def _gaps(self, figure: Instance, claim: Term) -> Iterator[float]:
        for atom in atoms(claim):
            if atom.word in ORDER_ATOMS:
                above, below = figure.value(atom)
                yield float(min(abs(mpq(above) / mpq(below)), 10**9))

    def _moved(self, here: _Position) -> Sample:
        random, sample = self.random, copy(here.sample)
        sample.numbers, sample.picks = dict(sample.numbers), dict(sample.picks)
        labels = self._labels[random.choice(here.missed or self.claims)]
        labels = [label for label in labels if label in sample.numbers or label in sample.picks]
        for label in random.sample(labels, min(len(labels), random.choice((1, 1, 2)))):
            if label in sample.picks:
                sample.picks[label] *= -1
            else:
                numbers = [x for x in sample.numbers[label] if isinstance(x, mpq)]
                reach = float(1 + max(map(abs, numbers))) * 10 ** random.uniform(-2, 0.2)
                moved = (round((x + random.gauss(0, reach)) * _GRAIN) | 1 for x in numbers)
                sample.numbers[label] = tuple(mpq(x, _GRAIN) for x in moved)
        return sample
