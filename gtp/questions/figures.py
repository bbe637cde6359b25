"""Figures in long floats, from which answers are read."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from typing import Any

from gmpy2 import mpfr, mpq

from gtp.backends.certificates import certificate
from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term, Theorem
from gtp.questions.charts import Chart, Charted, charts
from gtp.questions.evaluation import LongFloats, are_same
from gtp.questions.solved import figure_of_drawing, some_figure
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.survey import Survey
from gtp.sampling.values import value
from gtp.vocabulary.word import Undefined

Parameter = tuple[str, int]  # a label, and a place among its numbers

_SMALL_BOUNDS = [3] * 8 + [5] * 16 + [9] * 40 + [30] * 100
_FINE = 160  # bits of a random step, so that no relation holds by accident


class Figures:
    """Use it inside `long_floats`."""

    def __init__(self, theorem: Theorem, goal: int, seed: int, mover: Term | None = None) -> None:
        self.mover = mover
        self.survey = Survey(theorem, goal, seed)
        self.stated, self.random = self.survey.stated, self.survey.random

    @property
    def plan(self) -> Plan:
        return self.survey.plan

    @cached_property
    def drawn(self) -> Instance | None:
        """One on the branch that `near` lines show."""
        found = figure_of_drawing(self.stated)
        return found and self.like(found)

    def some(self, count: int) -> list[Instance]:
        """As `usual`; but where equations are assumed, one that need not be movable."""
        if self.drawn:
            return [self.drawn]
        if not self.stated.assumes_equations or not self.stated.theorem.space.dimension:
            return self.usual(count)
        found = some_figure(self.stated)
        return list(filter(None, [found and self.like(found)]))

    def is_movable(self, figure: Instance) -> bool:
        is_built = not figure.plan.unabsorbed and not figure.sample.points
        return is_built or isinstance(figure.sample, Charted)

    def usual(self, count: int) -> list[Instance]:
        """Up to that many random figures, without the degenerate ones. One if all are alike."""
        if self.plan.unabsorbed and self.stated.theorem.space.dimension:
            return self.charted(count)
        return self.constructed(count) if self.survey.has_figures else []

    @cached_property
    def _charts(self) -> list[Chart]:
        return list(charts(self.stated, self.mover))

    def charted(self, count: int) -> list[Instance]:
        """About that many, and at least one of each chart that has some."""
        found: list[Instance] = []
        for chart in self._charts:
            drawn = (sample for _ in range(2 * count + 4) for sample in chart.samples())
            figures = filter(None, (self.at(sample, self.stated) for sample in drawn))
            found += islice(figures, count // len(self._charts) + 2)
        grades = list(map(samples.coincidences, found))
        return [figure for figure, own in zip(found, grades, strict=True) if own == min(grades)]

    def constructed(self, count: int) -> list[Instance]:
        survey = self.survey
        if not (survey.holding or survey.failing) or self.plan.rooted:
            survey.look(count if self.plan.rooted else 1)
        trials = (*survey.holding, *survey.failing)
        graded = [(samples.coincidences(trial.figure), trial.sample) for trial in trials]
        least = min((grade for grade, _ in graded), default=0)
        found = (self.at(sample) for grade, sample in graded[:count] if grade == least)
        return list(filter(None, found))

    def simple(self, like: Instance) -> Iterator[Instance]:
        """Figures with simple numbers, anywhere."""
        draws = (samples.small(self.random, bound) for bound in _SMALL_BOUNDS)
        size = like.ring.dimension
        if isinstance(like.sample, Charted):
            small = (x for bound in _SMALL_BOUNDS[:32] for x in like.sample.chart.samples(bound))
            return self.no_worse(like, (self.at(sample, like.plan) for sample in small))
        drawn = (samples.Drawn(self.plan, size, Frame(), self.random, draw) for draw in draws)
        return chain(self.no_worse(like, map(self.at, drawn)), self.rounded(like))

    def rounded(self, like: Instance) -> Iterator[Instance]:
        """Figures with simple numbers, ever nearer to that one."""
        numbers = {parameter: mpq(x) for parameter, x in self.values(like).items()}

        def steps(below: int) -> dict[Parameter, mpq]:
            whole = {p: int(x * below) + self.random.randint(-1, 1) for p, x in numbers.items()}
            return {p: mpq(whole[p], below) - x for p, x in numbers.items()}

        moved = (self.moved(like, steps(2**k)) for k in range(24) for _ in range(3))
        return self.no_worse(like, moved)

    def no_worse(self, like: Instance, figures: Iterable[Instance | None]) -> Iterator[Instance]:
        usual = samples.coincidences(like)
        return (figure for figure in figures if figure and samples.coincidences(figure) <= usual)

    def at(self, sample: Sample, plan: Plan | None = None) -> Instance | None:
        plan = plan or self.plan
        with suppress(Undefined):
            figure = Instance(plan, LongFloats(plan, sample), sample)
            if isinstance(sample, Charted):
                given = sample.chart.coordinates(sample).items()
                figure.values = {term: figure.weighted(vector) for term, vector in given}
            return figure.construct()
        return None

    def like(self, other: Instance) -> Instance | None:
        """A figure that came with the verdict on a claim about the subject."""
        theorem, goal, absorbed = self.stated.theorem, self.stated.goal, other.plan.absorbed
        return self.at(other.sample, Plan(theorem, goal, absorbed) if absorbed else self.stated)

    def values(self, figure: Instance) -> dict[Parameter, Any]:
        numbers = figure.sample.numbers.items()
        given = {(label, i): x for label, xs in numbers for i, x in enumerate(xs)}
        read = figure.ring.parameter
        return {p: x if isinstance(x, mpq) else read(x)[0] for p, x in given.items()}

    def parameters(self, figure: Instance) -> list[Parameter]:
        return list(self.values(figure))

    def moved(self, figure: Instance, steps: Mapping[Parameter, Any]) -> Instance | None:
        values = self.values(figure)
        return self.placed(figure, {p: values[p] + step for p, step in steps.items()})

    def placed(self, figure: Instance, values: Mapping[Parameter, Any]) -> Instance | None:
        return self.at(self.changed(figure.sample, values), figure.plan)

    def changed(self, old: Sample, values: Mapping[Parameter, Any]) -> Sample:
        numbers = {
            label: tuple(values.get((label, i), x) for i, x in enumerate(xs))
            for label, xs in old.numbers.items()
        }
        if isinstance(old, Charted):
            return replace(old, numbers=numbers)
        return Sample(old.dimension, old.frame, numbers, old.points, old.picks, old.theta)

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
        """One nearby, clear of any border on which a figure with simple numbers may lie.

        Across such a border a pick may mean the other point, so the nearest of some is taken.
        """
        picked = [term for term in figure.crossings if figure.plan.affine]

        def distance(other: Instance) -> mpfr:
            pairs = (zip(value(figure, t), value(other, t), strict=True) for t in picked)
            return sum(abs(x - y) for pair in pairs for x, y in pair)

        return min(islice(self.around(figure), 1 + 8 * bool(picked)), key=distance)

    def varies(self, figure: Instance, term: Term) -> bool:
        if not self.is_movable(figure) or not self.parameters(figure):
            return False
        other = next(self.around(generic := self.generic(figure), bits=60))
        return not are_same(value(generic, term), value(other, term))

    def written(self, figure: Instance) -> Certificate:
        """As the counterexample of a certificate."""
        return certificate(Status.DISPROVED, figure.plan, counterexample=self.exact(figure))

    def exact(self, figure: Instance) -> Sample:
        if not isinstance(sample := figure.sample, Charted):
            return sample
        for other in filter(None, map(self.like, sample.chart.exact(sample))):
            if all(are_same(value(other, t), value(figure, t)) for t in sample.chart.values):
                return other.sample
        raise GaveUp("a figure in floats has no exact counterpart")
