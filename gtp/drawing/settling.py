"""Moves a figure onto the assumed equations that no construction meets, by Newton's method."""

from collections.abc import Sequence
from math import inf

from gmpy2 import mpq

from gtp.arithmetic.linear import combine, dot
from gtp.compile.logic import core, is_atom
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.drawing.movable import Movable, handles, resting_on
from gtp.sampling.floats import Doubles, Floats, precision
from gtp.vocabulary.word import Undefined, Vector

_NUDGE = 1e-7
_STEPS = 14
_POLISHING_STEPS = 60  # each gains the digits of the Jacobian matrix, which stays in doubles


class Settler:
    def __init__(self, plan: Plan, dimension: int) -> None:
        self.plan, self.dimension = plan, dimension
        self.equations = [core(claim) for claim in plan.unabsorbed if is_atom(claim)]
        self._steps = plan.under(plan.theorem.points)
        moving = handles(plan).items() if self.equations else ()
        self._stale = {label: resting_on(plan, term, self.equations) for label, term in moving}
        self._rough = Doubles(plan, dimension)

    def figure(self, sample: Sample) -> Movable:
        """One near the sample. Raises Undefined if none is found."""
        figure, rows, before = self._built(sample, self._rough), [], 0.0
        for _ in range(_STEPS):
            residuals = self._residuals(figure)
            size = max(map(abs, residuals), default=0)
            if size < 1e-14:
                return figure
            if size > before / 30:
                rows = self._jacobian(figure, residuals)
            before, step = size, _shortest_step(rows, residuals)
            figure = self._built(_shifted(figure.sample, step), self._rough)
        raise Undefined

    def polished(self, figure: Movable) -> Sample:
        """Its sample, on the equations to the precision of `Floats`."""
        sample, before = figure.sample, inf
        rows = self._jacobian(figure, self._residuals(figure)) if self.equations else []
        with precision():
            for _ in range(_POLISHING_STEPS if rows else 0):
                residuals = self._residuals(self._built(sample, Floats(self.plan, self.dimension)))
                if not 1e-130 < (size := max(map(abs, residuals))) < before:
                    break
                sample, before = _shifted(sample, _shortest_step(rows, residuals)), size
        return sample

    def _built(self, sample: Sample, ring: Floats) -> Movable:
        figure = Movable(self.plan, ring, sample)
        for term in self._steps:
            figure.value(term)
        return figure

    def _residuals(self, figure: Movable) -> Vector:
        return tuple(x for equation in self.equations for x in figure.value(equation))

    def _jacobian(self, figure: Movable, residuals: Vector) -> list[Vector]:
        columns = []
        for label, own in figure.sample.numbers.items():
            for place in range(len(own)):
                nudged = tuple(mpq(x) + mpq(_NUDGE) * (i == place) for i, x in enumerate(own))
                after = self._residuals(figure.moved({label: nudged}, self._stale[label]))
                columns.append([(y - x) / _NUDGE for x, y in zip(residuals, after, strict=False)])
        return list(zip(*columns, strict=False))


def _shortest_step(rows: Sequence[Vector], residuals: Vector) -> Vector:
    """By Gram and Schmidt, passing over the equations that follow from earlier ones."""
    if not rows:
        raise Undefined
    step: Vector = (0,) * len(rows[0])
    basis: list[Vector] = []
    least = 1e-9 * max(dot(row, row) for row in rows)
    for row, residual in zip(rows, residuals, strict=False):
        own = row
        for axis in basis:
            own = combine(1, own, -dot(own, axis) / dot(axis, axis), axis)
        if dot(own, own) > least:
            basis.append(own)
            step = combine(1, step, -(residual + dot(row, step)) / dot(own, own), own)
    return step


def _shifted(sample: Sample, step: Sequence[float]) -> Sample:
    changes = iter(step)
    numbers = {
        label: tuple(mpq(x) + mpq(next(changes)) for x in own)
        for label, own in sample.numbers.items()
    }
    return Sample(sample.dimension, numbers=numbers, picks=sample.picks)
