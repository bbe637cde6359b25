"""Generic figures for claims of order, whose parameters reach special figures too."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from gtp.compile.conditions import DEPENDENCE
from gtp.compile.coordinates.generic import Functions, GenericFigure
from gtp.compile.frames import Frame, check_frame
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.word import Fraction, Kind, Value, Vector

_INDEPENDENT = {"none": 0, "isometry": 0, "sides": 0, "similarity": 2, "halves": 3, "affine": 3}


class ChartedFigure(GenericFigure):
    """In the frame `sides`, a triangle has the sides y + z, z + x and x + y, for positive x, y, z.

    A slope misses one point of a circle. If `special`, its inverse is followed as a further branch.
    """

    ring: Functions

    def __init__(
        self, plan: Plan, ring: Functions, frame: Frame, hints: Mapping[Term, Term], special: bool
    ) -> None:
        super().__init__(plan, ring, Sample(plan.dimension, frame), hints)
        self.special = special
        if frame.kind == "sides":
            self.values.update(zip(frame.points, self._triangle(frame.points[0]), strict=True))

    def _triangle(self, first: Term) -> list[Vector]:
        assert self.ring.signs
        x, y, z = (tangent for tangent, _ in self.numbers(first, 3))
        for tangent in (x, y, z):
            self.ring.signs.assume_positive(tangent)
        area, _ = self.ring.either_root(x * y * z * (x + y + z), lambda: 1)
        apex = x * (x + y + z) - y * z, 2 * area, x + y
        return [self.weighted(p) for p in ((0, 0, 1), (x + y, 0, 1), apex)]

    def numbers(self, term: Term, count: int) -> Sequence[Fraction]:
        numbers: Sequence[tuple[Value, Value]] = super().numbers(term, count)
        if self.special and term.word is SEMIFREE:
            if count > 1:
                raise Refused("the parameters of a point in a plane miss some figures")
            if term.args[0].kind is not Kind.LINE and self.ring.branch.choose() < 0:
                numbers = self.parameters[term] = [numbers[0][::-1]]
        return numbers


def check_sides(plan: Plan, points: Sequence[Term]) -> Frame:
    if len(points) != 3:
        raise Refused("the coordinates need a triangle")
    for pair in combinations(points, 2):
        check_frame(Frame("isometry", pair), plan, plan.dimension)
    return Frame("sides", tuple(points))


def missed_by(plan: Plan, frame: Frame) -> list[Term]:
    """The atoms that hold in each figure which the frame reaches with no finite parameters."""
    if not plan.affine or len(frame.points) > 3 or frame.kind not in _INDEPENDENT:
        raise Refused("these coordinates do not reach every figure")
    points = frame.points[: _INDEPENDENT[frame.kind]]
    return [plan.terms.apply(DEPENDENCE[len(points) - 2], *points)] if len(points) > 1 else []
