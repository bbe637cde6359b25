"""Counterexamples under `--strict`, where points may coincide and loci collapse."""

from collections.abc import Iterator
from itertools import product
from random import Random

from gmpy2 import mpq

from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.floats import precision
from gtp.sampling.samples import Draw, Drawn, numbers_for
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.word import Kind, Undefined

_TRIES = 600
_GRID = [mpq(x) for x in (0, 1, 2, -1, 3)]


class _Loose(Instance):
    """Where a step does not determine its point, it takes a grid point that solves it."""

    random: Random

    def step(self, term: Term) -> None:
        try:
            if term.word is SEMIFREE and self._is_collapsed(term.args[0]):
                raise Undefined
            return super().step(term)
        except Undefined:
            label = self.plan.labels.get(term)
            if term.kind is not Kind.POINT or not term.word.lies_on or not label:
                raise
        grid = list(
            product(_GRID[: 5 if self.ring.dimension < 3 else 2], repeat=self.ring.dimension)
        )
        for coordinates in self.random.sample(grid, min(len(grid), 25)):
            self.sample.points[label] = coordinates
            self._forget(term)
            try:
                return super().step(term)
            except Undefined:
                continue
        raise Undefined

    def _is_collapsed(self, locus: Term) -> bool:
        return not all(map(self.holds, self.plan.requirements(locus)))

    def _forget(self, term: Term) -> None:
        """Drops its value, and those of the claims that were tested on it."""
        for known in [known for known in self.values if known is term or term in known.args]:
            del self.values[known]


def _among(values: list[mpq], random: Random) -> Draw:
    return lambda _: random.choice(values)


def degenerate_counterexamples(plan: Plan, random: Random) -> Iterator[Sample]:
    dimension = plan.least_dimension
    for attempt in range(_TRIES):
        sample = Drawn(plan, dimension, Frame(), random, _among(_GRID[: 2 + attempt % 3], random))
        figure = _Loose(plan, numbers_for(plan, dimension), sample, strict=True)
        figure.random = random
        try:
            with precision():
                holds = figure.construct().holds(plan.goal.term)
        except (Undefined, GaveUp):
            continue
        if not holds:
            yield sample
