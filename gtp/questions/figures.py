"""Figures in long floats, from which answers are read."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from typing import Any

from flint import ctx
from gmpy2 import mpfr, mpq

from gtp.backends.certificates import certificate
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.instance import Instance
from gtp.compile.logic import denied
from gtp.compile.numbers.towers import Algebraics
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Number, Sample, Surd
from gtp.errors import GaveUp
from gtp.language.terms import Mismatch
from gtp.language.theorem import Term, Theorem
from gtp.questions.charts import Chart, Charted, charts
from gtp.questions.numbers.relations import BITS, are_equal, long_float
from gtp.questions.solved import figure_of_drawing, some_figure
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.floats import Floats
from gtp.sampling.survey import Survey
from gtp.sampling.values import Numbers, value
from gtp.vocabulary import BY_NAME
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Fraction, Undefined

Parameter = tuple[str, int]  # a label, and a place among its numbers

_SMALL_BOUNDS = [3] * 8 + [5] * 16 + [9] * 40 + [30] * 100
_FRAMED, _FRAMED_TRIES = 24, 600
_FINE = 160  # bits of a random step, so that no relation holds by accident


class LongFloats(Floats):
    noise = mpfr(2) ** -1400

    def __init__(self, plan: Plan, sample: Sample) -> None:
        super().__init__(plan, sample.dimension)
        self.sample = sample

    @cached_property
    def _exact(self) -> Algebraics:
        return Algebraics(self.plan, self.sample)

    def parameter(self, value: Number | None) -> Fraction:
        if not isinstance(value, tuple | Surd):
            return super().parameter(value)
        ring = self._exact
        with ctx.workprec(BITS + 512):
            above, below = (ring.tower.enclose(ring.reduce(x)) for x in ring.parameter(value))
            return long_float(above / below), 1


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
        if all(map(denied, self.stated.hypotheses)) or not self.stated.theorem.space.dimension:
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
            return self._no_worse(like, (self.at(sample, like.plan) for sample in small))
        drawn = (samples.Drawn(self.plan, size, Frame(), self.random, draw) for draw in draws)
        return chain(self._no_worse(like, map(self.at, drawn)), self.rounded(like))

    def rounded(self, like: Instance) -> Iterator[Instance]:
        """Figures with simple numbers, ever nearer to that one."""
        numbers = {parameter: mpq(x) for parameter, x in self.values(like).items()}

        def steps(below: int) -> dict[Parameter, mpq]:
            whole = {p: int(x * below) + self.random.randint(-1, 1) for p, x in numbers.items()}
            return {p: mpq(whole[p], below) - x for p, x in numbers.items()}

        moved = (self.moved(like, steps(2**k)) for k in range(24) for _ in range(3))
        return self._no_worse(like, moved)

    def simplified(self, like: Instance) -> Instance | None:
        """The figure with simple Cartesian coordinates that this one is very near to."""
        plan = self.stated
        chosen = {t: value(like, t) for t in plan.order if t.word in (FREE, SEMIFREE, SCALAR)}
        simple = {t: [*map(_simple, xs)] for t, xs in chosen.items() if t not in plan.overrides}
        if any(None in xs for xs in simple.values()):
            return None
        sample = _with_coordinates(plan, simple, like.sample.picks)
        return next(self._no_worse(self.generic(like), [self.at(sample, plan)]), None)

    def _no_worse(self, like: Instance, figures: Iterable[Instance | None]) -> Iterator[Instance]:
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

    @cached_property
    def pinned(self) -> dict[Parameter, mpq]:
        """Coordinates that lose no generality."""
        plan, size = self.plan, self.plan.least_dimension
        kinds = allowed_kinds(plan, size)
        count = size + 1 if "affine" in kinds else 2 * ("isometry" in kinds)
        points = enumerate(plan.labels[point] for point in plan.free_points[:count])
        found = {(s, i): mpq(k == i + 1) for k, s in points for i in range(size)}
        is_rigid = not {"affine", "similarity"} & {*kinds}
        return {parameter: x for parameter, x in found.items() if not (x and is_rigid)}

    def loose(self, figure: Instance) -> list[Parameter]:
        """Those that are not pinned, and on which the subject or a hypothesis rests."""
        plan, values = figure.plan, self.values(figure)
        if isinstance(figure.sample, Charted):
            return list(values)
        claims = (plan.goal.term, *plan.ordering, *plan.hypotheses)
        used = {plan.labels.get(term) for term in plan.under(claims)}
        return [p for p, x in values.items() if self.pinned.get(p) != x and p[0] in used]

    def framed(self, figures: list[Instance]) -> list[Instance]:
        """More figures, with the pinned coordinates."""
        if isinstance(figures[0].sample, Charted):
            return self.charted(_FRAMED)
        drawn = (trial.sample for trial in self.survey.trials(_FRAMED_TRIES))
        found = chain(figures, filter(None, map(self.at, drawn)))
        moved = (self.placed(figure, self.pinned) for figure in found)
        return list(islice(self._no_worse(figures[0], moved), _FRAMED)) or figures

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

    def written_with(self, figure: Instance, texts: Mapping[Parameter, str]) -> Certificate:
        """As a path of a certificate."""
        sample: Any = self.changed(figure.sample, texts)
        if isinstance(sample, Charted):
            own = sample.chart.texts(sample, list(map(str, sample.numbers[""])))
            sample = _with_coordinates(figure.plan, own, self._exact(figure).picks)
        path = certificate(Status.PROVED, figure.plan, path=sample)
        return {"absorbed": path.get("absorbed", []), **path["path"]}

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
        return certificate(Status.DISPROVED, figure.plan, counterexample=self._exact(figure))

    def _exact(self, figure: Instance) -> Sample:
        if not isinstance(sample := figure.sample, Charted):
            return sample
        for other in filter(None, map(self.like, sample.chart.exact(sample))):
            if all(are_same(value(other, t), value(figure, t)) for t in sample.chart.values):
                return other.sample
        raise GaveUp("a figure in floats has no exact counterpart")


def _simple(x: mpfr) -> mpq | None:
    fractions = (mpq(round(float(x) * below), below) for below in range(1, 61) if abs(x) < 1e6)
    return next((near for near in fractions if abs(near - x) < 1e-9), None)


def _with_coordinates(plan: Plan, texts: Mapping[Term, Any], picks: dict[str, int]) -> Sample:
    sample = Sample(plan.dimension, picks=picks)
    for term, own in texts.items():
        if term.word not in BRANCHING:
            (sample.points if term.args else sample.numbers)[plan.labels[term]] = tuple(own)
    return sample


def are_same(first: Numbers, second: Numbers) -> bool:
    return all(map(are_equal, first, second))


def holds(claim: Term, figure: Instance) -> bool:
    with suppress(Undefined):
        figure.carry_out(figure.plan.under([claim]))
        return figure.holds(claim)
    return False


def made(figure: Instance, name: str, arguments: Iterable[Iterable[Term]]) -> Iterator[Term]:
    """The terms that the space has, and that are defined in the figure."""
    plan, level = figure.plan, figure.plan.theorem.space.level
    for each in arguments if any(word.level <= level for word in BY_NAME[name]) else ():
        with suppress(Undefined, Mismatch, GaveUp):
            term = plan.terms.apply(name, *each)
            if term.word.level <= level:
                figure.carry_out(plan.under([term]))
                yield term
