"""Figures with as few parameters as lose no generality, for the search of a range."""

from collections.abc import Mapping
from dataclasses import replace
from functools import cached_property
from itertools import chain, islice
from typing import Any

from gmpy2 import mpfr, mpq

from gtp.backends.certificates import certificate
from gtp.compile.frames import allowed_kinds
from gtp.compile.instance import Instance
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.language.theorem import Term
from gtp.questions.charts import Charted
from gtp.questions.figures import Figures, Parameter
from gtp.result import Certificate, Status
from gtp.sampling.values import value
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE

_FRAMED, _FRAMED_TRIES = 24, 600


class Pinning:
    def __init__(self, figures: Figures) -> None:
        self.figures = figures

    @cached_property
    def pinned(self) -> dict[Parameter, mpq]:
        """Coordinates that lose no generality."""
        plan, size = self.figures.plan, self.figures.plan.least_dimension
        # The goal says that the subject equals itself, but a change of scale may change its value.
        level = plan.terms.apply("equal", plan.goal.term.args[0], plan.terms.constant(1))
        kinds = allowed_kinds(Plan(plan.theorem, replace(plan.goal, term=level)), size)
        count = size + 1 if "affine" in kinds else 2 * ("isometry" in kinds)
        points = enumerate(plan.labels[point] for point in plan.free_points[:count])
        found = {(s, i): mpq(k == i + 1) for k, s in points for i in range(size)}
        is_rigid = not {"affine", "similarity"} & {*kinds}
        return {parameter: x for parameter, x in found.items() if not (x and is_rigid)}

    def loose(self, figure: Instance) -> list[Parameter]:
        """Those that are not pinned, and on which the subject or a hypothesis rests."""
        plan, values = figure.plan, self.figures.values(figure)
        if isinstance(figure.sample, Charted):
            return list(values)
        claims = (plan.goal.term, *plan.ordering, *plan.hypotheses)
        used = {plan.labels.get(term) for term in plan.under(claims)}
        return [p for p, x in values.items() if self.pinned.get(p) != x and p[0] in used]

    def framed(self, figures: list[Instance]) -> list[Instance]:
        """More figures, with the pinned coordinates."""
        if isinstance(figures[0].sample, Charted):
            return self.figures.charted(_FRAMED)
        drawn = (trial.sample for trial in self.figures.survey.trials(_FRAMED_TRIES))
        found = chain(figures, filter(None, map(self.figures.at, drawn)))
        moved = (self.figures.placed(figure, self.pinned) for figure in found)
        return list(islice(self.figures.no_worse(figures[0], moved), _FRAMED)) or figures

    def simplified(self, like: Instance) -> Instance | None:
        """The figure with simple Cartesian coordinates that this one is very near to."""
        plan = self.figures.stated
        chosen = {t: value(like, t) for t in plan.order if t.word in (FREE, SEMIFREE, SCALAR)}
        simple = {t: [*map(_simple, xs)] for t, xs in chosen.items() if t not in plan.overrides}
        if any(None in xs for xs in simple.values()):
            return None
        sample = _with_coordinates(plan, simple, like.sample.picks)
        return next(
            self.figures.no_worse(self.figures.generic(like), [self.figures.at(sample, plan)]), None
        )

    def written_with(self, figure: Instance, texts: Mapping[Parameter, str]) -> Certificate:
        """As a path of a certificate."""
        sample: Any = self.figures.changed(figure.sample, texts)
        if isinstance(sample, Charted):
            own = sample.chart.texts(sample, list(map(str, sample.numbers[""])))
            has_picks = any(term.word in BRANCHING for term in own)
            picks = self.figures.exact(figure).picks if has_picks else {}
            sample = _with_coordinates(figure.plan, own, picks)
        path = certificate(Status.PROVED, figure.plan, path=sample)
        return {"absorbed": path.get("absorbed", []), **path["path"]}


def _simple(x: mpfr) -> mpq | None:
    fractions = (mpq(round(float(x) * below), below) for below in range(1, 61) if abs(x) < 1e6)
    return next((near for near in fractions if abs(near - x) < 1e-9), None)


def _with_coordinates(plan: Plan, texts: Mapping[Term, Any], picks: dict[str, int]) -> Sample:
    sample = Sample(plan.dimension, picks=picks)
    for term, own in texts.items():
        if term.word not in BRANCHING:
            (sample.points if term.args else sample.numbers)[plan.labels[term]] = tuple(own)
    return sample
