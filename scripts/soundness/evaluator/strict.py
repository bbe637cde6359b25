"""A degenerate figure as `--strict` reads it: a construction stands for its equations alone.

If A = B, every point is on AB, and a meet of equal lines is any common point. Where this does not
say what the equations allow, the step stays undefined, so no figure is made up.
"""

from collections.abc import Sequence
from dataclasses import dataclass, fields
from itertools import combinations
from random import Random
from typing import Any

from .construction import _points_on
from .errors import CannotEvaluate, Undefined
from .figure import Figure
from .numeric import axes
from .objects import Flat, Locus, Point, join, meet
from .syntax import Call, Node

_EQUATIONS = {"on", "=", "parallel", "perpendicular"}
_MEETS = {"intersect", "any_intersection"}
_CIRCLES = {"circle", "compass", "diameter_circle"}
# These vanish where they are undefined, and those after them if an argument does.
_SPANS = {"line", "plane", "perpendicular_bisector", "angle"}
_LINEAR = {
    *("parallel_line", "perpendicular_line", "angle_line", "polar", "reflect", "rotate", "foot"),
    *("angle", "+", "-", "*", "negate"),
}


@dataclass(frozen=True)
class Vanished(Flat):
    """A locus or an angle all of whose coordinates are zero. It meets every equation."""

    ends: Sequence[Point] = ()  # of a line


class StrictFigure(Figure):
    @staticmethod
    def of(figure: Figure) -> "StrictFigure":
        """It shares the values and the choices."""
        return StrictFigure(**{each.name: getattr(figure, each.name) for each in fields(figure)})

    def evaluate_all(self, node: Node) -> Any:
        if isinstance(node, str) and node not in self.values:
            raise Undefined(f"{node} has no value")
        return super().evaluate_all(node)

    def apply(self, node: Call, values: list[Any]) -> Any:
        if any(isinstance(value, Vanished) for value in values):
            return self._of_vanished(node, values)
        try:
            return super().apply(node, values)
        except Undefined:
            if (value := self._degenerate(node, values)) is None:
                raise
            return value
        except CannotEvaluate as reason:  # a circle has become a line or a point
            raise Undefined(str(reason)) from None

    def _degenerate(self, node: Call, values: list[Any]) -> Any:
        if node.word in _SPANS:
            return self._vanished(values if node.word == "line" else ())
        if node.word in ("circumcircle", "conic"):
            if any(p.coincides(q) for p, q in combinations(values, 2)):
                return self._vanished()
            return join(values[0].vector, values[1].vector) if len(values) == 3 else None
        if node.word in _CIRCLES:
            return join(values[0].vector)
        if node.word in _MEETS and all(isinstance(value, Flat) for value in values):
            return [self._common(node, values)] if len(meet(*values).basis) == 2 else None
        return None

    def _of_vanished(self, node: Call, values: list[Any]) -> Any:
        first = values[0]
        if (
            node.word == "on"
            and isinstance(first, Vanished)
            and not isinstance(values[1], Vanished)
        ):
            if first.ends:  # a line is in a plane if its two points are
                return all(map(values[1].contains, first.ends))
        elif node.word in _EQUATIONS:
            return True
        elif node.word in _MEETS and self.dimension == 2:
            return [self._common(node, values)]
        elif node.word in _LINEAR:
            is_point = node.word in ("foot", "reflect") and isinstance(first, Point)
            return self._common(node, []) if is_point else self._vanished()
        raise Undefined("its equations are not known")

    def _vanished(self, ends: Sequence[Point] = ()) -> Vanished:
        return Vanished(axes(self.dimension + 1), ends)

    def _common(self, node: Call, loci: list[Locus]) -> Point:
        """Any point on all of them, and the same wherever the expression is written."""
        point = self.normalized(_points_on(loci, self.dimension + 1, Random(repr(node)))[0])
        if not all(locus.reaches(point) for locus in loci):
            raise Undefined("no point was found on a segment, ray or arc")
        return point
