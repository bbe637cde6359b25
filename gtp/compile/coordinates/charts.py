"""Generic figures for claims of order, whose parameters reach special figures too."""

from collections.abc import Mapping, Sequence
from itertools import combinations

from gtp.compile.conditions import DEPENDENCE
from gtp.compile.coordinates.generic import Branch, Functions, GenericFigure
from gtp.compile.frames import Frame, check_frame, has_signed_measure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.word import Fraction, Kind, Value, Vector

_INDEPENDENT = {"none": 0, "isometry": 0, "sides": 0, "similarity": 2, "halves": 3, "affine": 3}


class ChartedFigure(GenericFigure):
    """In the frame `sides`, a triangle has the sides y + z, z + x and x + y, for positive x, y, z.

    Any further point of that frame is the mean of the vertices with the weights 1, v and w. A point
    of a segment cuts it in the ratio t. So order mostly says that parameters are positive.

    A parameter may miss points of its locus, as a slope misses one of a circle. If `special`, its
    inverse is followed as a further branch.
    """

    ring: Functions

    def __init__(
        self, plan: Plan, ring: Functions, frame: Frame, hints: Mapping[Term, Term], special: bool
    ) -> None:
        super().__init__(plan, ring, Sample(plan.dimension, frame), hints)
        self.special = special
        self.picks: Mapping[Term, int] = {}  # that single out one component
        if frame.kind == "sides":
            self.values.update(zip(frame.points, self._in_sides(frame.points), strict=True))

    def _in_sides(self, points: Sequence[Term]) -> list[Vector]:
        ring = self.ring
        assert ring.signs
        x, y, z = (tangent for tangent, _ in self.numbers(points[0], 3))
        ring.signs.assume_all((x, y, z))
        square = x * y * z * (x + y + z)
        area, _ = (
            ring.sqrt(square) if _is_achiral(self.plan) else ring.either_root(square, lambda: 1)
        )
        side = x + y
        corners = (0, 0, side), (side * side, 0, side), (x * (side + z) - y * z, 2 * area, side)
        means = []
        for point in points[3:]:
            (v, _), (w, _) = self.numbers(point, 2)
            means.append(tuple(a + v * b + w * c for a, b, c in zip(*corners, strict=True)))
            self.never_zero.append(1 + v + w)
        return [self.weighted(p) for p in (*corners, *means)]

    def branching(self, term: Term) -> Vector:
        if term not in self.picks:
            return super().branching(term)
        followed, self.ring.branch = self.ring.branch, Branch([self.picks[term]])
        try:
            return super().branching(term)
        finally:
            self.ring.branch = followed

    def numbers(self, term: Term, count: int) -> Sequence[Fraction]:
        numbers: Sequence[tuple[Value, Value]] = super().numbers(term, count)
        if term.word is not SEMIFREE:
            return numbers
        if count > 1 and self.special:
            raise Refused("the parameters of a point in a plane miss some figures")
        if term.within and term.within[0].word.name == "segment":
            ((t, _),) = numbers
            numbers = self.parameters[term] = [(t, 1 + t)]
        elif self.special and self._misses_points(term.args[0]) and self.ring.branch.choose() < 0:
            numbers = self.parameters[term] = [numbers[0][::-1]]
        return numbers

    def _misses_points(self, locus: Term) -> bool:
        """In space a line is held by two points, which may merge unless the theorem names them."""
        is_derived = self.plan.dimension != 2 and locus.word.name != "line"
        return is_derived or locus.kind is not Kind.LINE


def _is_achiral(plan: Plan) -> bool:
    """Whether the mirror image of a figure meets the same claims."""
    for term in plan.order:
        if term.kind in (Kind.ANGLE, Kind.VECTOR) or "degrees" in term.word.parameters:
            return False
    return not has_signed_measure(plan)


def check_sides(plan: Plan, points: Sequence[Term]) -> Frame:
    if len(points) < 3:
        raise Refused("the coordinates need a triangle")
    for pair in combinations(points, 2):
        check_frame(Frame("isometry", pair), plan, plan.dimension)
    return Frame("sides", tuple(points))


def missed_by(plan: Plan, frame: Frame) -> list[Term]:
    """The atoms that hold in each figure which the frame reaches with no finite parameters."""
    points, apply = frame.points, plan.terms.apply
    if (
        not plan.affine
        or frame.kind not in _INDEPENDENT
        or (frame.kind == "affine" and len(points) > 3)
    ):
        raise Refused("these coordinates do not reach every figure")
    if frame.kind == "sides":
        flat = [(point, *points[1:3]) for point in points[3:]]
        return [apply("collinear", *three) for three in (*flat, *[points[:3]] * bool(flat))]
    points = points[: _INDEPENDENT[frame.kind]]
    return [apply(DEPENDENCE[len(points) - 2], *points)] if len(points) > 1 else []
