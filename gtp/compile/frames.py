"""Frames: special positions of the first free points, which lose no generality.

A frame is allowed only if the statement is invariant under the maps that bring any figure into
it. Fixing A = (0, 0) and B = (1, 0) would otherwise prove that |AB| = 1.
"""

from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache
from typing import NamedTuple

from gtp.arithmetic.linear import cross
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.grading import uneven_terms
from gtp.language.theorem import Term, walk
from gtp.vocabulary.metric import along, conjugate, times
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Fraction, Level, Vector

_SIMILAR = ("similarity", "circle", "halves", "thirds")
_POINTS = {"none": 0, "isometry": 2, "similarity": 2, "circle": 3, "halves": 3, "thirds": 3}


class Frame(NamedTuple):
    """`circle` inscribes a triangle in the unit circle. `halves` and `thirds` make it from the
    tangents of those parts of its angles, so that bisectors or trisectors need no root."""

    kind: str = "none"
    points: tuple[Term, ...] = ()

    def place(self, point: Term, size: int, numbers: Callable[[int], Sequence[Fraction]]) -> Vector:
        """The homogeneous coordinates of one of its points, in dimension `size`."""
        index = self.points.index(point)
        if self.kind == "circle":
            t, scale = numbers(1)[0] if index else (0, 1)
            return scale * scale - t * t, 2 * t * scale, scale * scale + t * t
        if self.kind == "isometry" and index:
            length, scale = numbers(1)[0]
            return length, 0, scale
        if self.kind in ("halves", "thirds") and index == 2:
            first, second = (self._multiple((scale, t)) for t, scale in numbers(2))
            return cross(along((0, 0, 1), first), along((1, 0, 1), conjugate(second)))
        if self.kind == "projective":
            return tuple(int(index in (axis, size + 1)) for axis in range(size + 1))
        return (*(int(index == axis + 1) for axis in range(size)), 1)

    def _multiple(self, turn: Vector) -> Vector:
        double = times(turn, turn)
        return double if self.kind == "halves" else times(double, turn)


def frame_size(kind: str, dimension: int) -> int:
    return _POINTS.get(kind, dimension + 1 + (kind == "projective"))


@lru_cache(maxsize=4)
def allowed_kinds(plan: Plan, dimension: int) -> tuple[str, ...]:
    """The kinds of frame that the statement's invariance allows, the strongest first."""
    if any(term.word.absolute for term in plan.order):
        return ("none",)
    planar = dimension == 2
    if not plan.affine:
        return ("projective", "affine", *("isometry",) * planar, "none")
    if uneven_terms(plan.order, _lengths, "length"):
        return ("isometry", "none") if planar else ("none",)
    metric = any(term.word.level is Level.EUCLIDEAN for term in plan.order)
    return (
        ("affine",) * (not metric and not _has_sense_of_turn(plan))
        + (*_SIMILAR, "isometry") * planar
        + ("none",)
    )


def _has_sense_of_turn(plan: Plan) -> bool:
    """Whether the sign of a stated area may matter, which an affine frame is free to reverse."""
    if not any(term.word in ORDER_ATOMS or term.word.roots for term in plan.order):
        return False
    return has_signed_measure(plan)


def has_signed_measure(plan: Plan) -> bool:
    """Whether it has an area or an arc that a mirror would change, also inside a word."""

    def signed_parts(term: Term) -> Sequence[Term]:
        is_even = term.word.name in ("abs", "multiply")
        if is_even and all(arg.word.name == "area" and arg.word.formula for arg in term.args):
            return [point for area in term.args for point in area.args]
        return term.parts

    signed = (term for term in walk(plan.roots, signed_parts) if not term.meaning)
    return any(term.word.name in ("area", "bracket", "arc_measure") for term in signed)


def _lengths(term: Term) -> dict[Hashable, int]:
    # A bracket is a volume. No other measure occurs beside it outside the plane.
    power = 2 if term.word.name == "bracket" else term.word.lengths
    return {"length": power} if power else {}


def check_frame(frame: Frame, plan: Plan, dimension: int) -> None:
    if frame.kind != "none" and frame.kind not in allowed_kinds(plan, dimension):
        raise Refused("the statement is not invariant under the choice of coordinates")
    points = frame.points
    free = len(set(points)) == len(points) and all(point in plan.free_points for point in points)
    if not free or len(points) > frame_size(frame.kind, dimension):
        raise Refused("the coordinates fix points that are not free")
    if frame.kind in ("halves", "thirds") and len(points) < 3:
        raise Refused("the coordinates need a triangle")
