"""Figures in long floats, from which answers are read."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from itertools import chain

from gmpy2 import mpq

from gtp.backends.certificates import certificate
from gtp.checker.answers import Asked
from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.questions.numbers.relations import are_equal
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.floats import Floats
from gtp.sampling.survey import Survey
from gtp.sampling.values import Numbers, value
from gtp.vocabulary.word import Undefined

Parameter = tuple[str, int]  # a label, and a place among its numbers

_SMALL_BOUNDS = [3] * 8 + [5] * 16 + [9] * 40 + [30] * 100
_FINE = 160  # bits of a random step, so that no relation holds by accident


class Figures:
    """Use it inside `long_floats`."""

    def __init__(self, asked: Asked, seed: int) -> None:
        self.survey = Survey(asked.posing(asked.statement.term), 0, seed)
        self.plan, self.random = self.survey.plan, self.survey.random

    def usual(self, count: int) -> list[Instance]:
        """Up to that many random figures, without the degenerate ones. One if all are alike."""
        survey = self.survey
        if not survey.has_figures:
            return []
        if self.plan.rooted:
            survey.look(max(count - len(survey.holding), 0))
        graded = [(samples.coincidences(trial.figure), trial.sample) for trial in survey.holding]
        least = min(grade for grade, _ in graded)
        found = (self.at(sample) for grade, sample in graded[:count] if grade == least)
        return list(filter(None, found))

    def simple(self, like: Instance) -> Iterator[Instance]:
        """Figures with simple numbers, anywhere."""
        draws = (samples.small(self.random, bound) for bound in _SMALL_BOUNDS)
        size = like.ring.dimension
        drawn = (samples.Drawn(self.plan, size, Frame(), self.random, draw) for draw in draws)
        return chain(self._no_worse(like, map(self.at, drawn)), self.rounded(like))

    def rounded(self, like: Instance) -> Iterator[Instance]:
        """Figures with simple numbers, ever nearer to that one."""
        numbers = {
            (s, i): mpq(x) for s, xs in like.sample.numbers.items() for i, x in enumerate(xs)
        }

        def steps(below: int) -> dict[Parameter, mpq]:
            whole = {p: int(x * below) + self.random.randint(-1, 1) for p, x in numbers.items()}
            return {p: mpq(whole[p], below) - x for p, x in numbers.items()}

        moved = (self.moved(like, steps(2**k)) for k in range(24) for _ in range(3))
        return self._no_worse(like, moved)

    def _no_worse(self, like: Instance, figures: Iterable[Instance | None]) -> Iterator[Instance]:
        usual = samples.coincidences(like)
        return (figure for figure in figures if figure and samples.coincidences(figure) <= usual)

    def at(self, sample: Sample) -> Instance | None:
        with suppress(Undefined):
            return Instance(self.plan, Floats(self.plan, sample.dimension), sample).construct()
        return None

    def parameters(self, figure: Instance) -> list[Parameter]:
        return [(label, i) for label, xs in figure.sample.numbers.items() for i in range(len(xs))]

    def moved(self, figure: Instance, steps: dict[Parameter, mpq]) -> Instance | None:
        old = figure.sample
        numbers = {
            label: tuple(x + steps.get((label, i), 0) for i, x in enumerate(xs))
            for label, xs in old.numbers.items()
        }
        return self.at(Sample(old.dimension, old.frame, numbers, old.points, old.picks))

    def around(
        self, figure: Instance, parameters: Sequence[Parameter] | None = None, bits: int = 12
    ) -> Iterator[Instance]:
        """Figures on the same branch, within 2^-bits in these parameters."""
        moving = self.parameters(figure) if parameters is None else parameters
        least = bits + 80
        while bits < least:
            size = mpq(1, 2 ** (_FINE + bits))
            steps = {p: self.random.randint(-(2**_FINE), 2**_FINE) * size for p in moving}
            if nearby := self.moved(figure, steps):
                yield nearby
            else:
                bits += 4
        raise GaveUp("the figure cannot be moved")

    def generic(self, figure: Instance) -> Instance:
        """One nearby, clear of any border on which a figure with simple numbers may lie."""
        return next(self.around(figure))

    def varies(self, figure: Instance, term: Term) -> bool:
        if not self.parameters(figure):
            return False
        return not are_same(value(figure, term), value(next(self.around(figure, bits=40)), term))

    def written(self, figure: Instance) -> Certificate:
        """As the counterexample of a certificate."""
        return certificate(Status.DISPROVED, self.plan, counterexample=figure.sample)


def are_same(first: Numbers, second: Numbers) -> bool:
    return all(map(are_equal, first, second))


def holds(claim: Term, figure: Instance) -> bool:
    with suppress(Undefined):
        figure.carry_out(figure.plan.under([claim]))
        return figure.holds(claim)
    return False
