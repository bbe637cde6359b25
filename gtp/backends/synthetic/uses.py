"""For each rule: the shape that suggests it, and how early the deduction tries it."""

from collections.abc import Iterator
from itertools import permutations, product
from typing import NamedTuple

from gtp.backends.synthetic import shapes
from gtp.backends.synthetic.diagram import Diagram, Points


class Use(NamedTuple):
    """Rules of a later stage wait until those before it stall."""

    stage: int
    shape: shapes.Shape
    rules: tuple[str, ...]
    needed: bool = True  # the others only shorten a proof


ANY_ORDER, ORDERED, SUMS = range(3)
_THIRTY = "the side opposite 30° is half the hypotenuse"
_ONE, _THREE, _SIX = ((0, 1, 2),), tuple(shapes.turns(0, 1, 2)), tuple(permutations(range(3)))


def _triangles(mirrored: bool) -> Iterator[Use]:
    yield Use(
        ORDERED,
        shapes.equilateral(mirrored),
        (f"angles of equilateral triangles{', mirrored' * mirrored}",),
        False,
    )
    for kind, test, stage, orders, needed in (
        ("similar", "AA", ANY_ORDER, _ONE, True),
        ("similar", "AA", ANY_ORDER, _THREE[1:], False),
        ("similar", "SAS", ORDERED, _THREE, True),
        ("similar", "SSS", ORDERED, _ONE, True),
        (
            "similar",
            "SSA with the longer side opposite",
            ORDERED,
            ((2, 1, 0), (2, 0, 1), (1, 2, 0)),
            True,
        ),
        ("congruent", "ASA", ANY_ORDER, _THREE, False),
        ("congruent", "AAS", ANY_ORDER, _SIX, False),
        ("congruent", "SAS", ORDERED, _THREE, False),
        ("congruent", "SSS", ORDERED, _ONE, False),
        ("congruent", "RHS", ORDERED, ((2, 1, 0), (2, 0, 1)), False),
    ):
        name = f"{kind} triangles, {test}{', mirrored' * mirrored}"
        yield Use(
            stage, shapes.similar_triangles(mirrored, kind == "congruent", orders), (name,), needed
        )


def _both(rule: str) -> tuple[str, str]:
    return rule, f"converse of {rule}"


USES = (
    Use(ANY_ORDER, shapes.in_line, ("one point and one direction fix a line",)),
    Use(ANY_ORDER, shapes.midpoints, ("a midpoint halves its segment",)),
    Use(
        ANY_ORDER,
        shapes.on_a_chord,
        ("angles on the same chord", "equal angles on the same segment"),
    ),
    Use(ANY_ORDER, shapes.equidistant, ("points equally far from a centre",)),
    Use(ANY_ORDER, shapes.radii, ("radii of one circle",)),
    Use(ANY_ORDER, shapes.bisected_chords, ("the bisectors of two chords meet in the centre",)),
    Use(
        ANY_ORDER, shapes.semicircles, ("the angle in a semicircle", "the median to the hypotenuse")
    ),
    Use(ANY_ORDER, shapes.inscribed, _both("the angle between a radius and a chord")),
    Use(ANY_ORDER, shapes.inscribed, ("the angle at the centre",), False),
    Use(ANY_ORDER, shapes.tangents, ("the angle between a tangent and a chord",), False),
    Use(
        ANY_ORDER,
        shapes.kites,
        ("the perpendicular bisector", "a point of the perpendicular bisector"),
    ),
    Use(ANY_ORDER, shapes.kites, ("the axis of an isosceles triangle bisects its angle",), False),
    Use(
        ANY_ORDER,
        shapes.right_kites,
        (
            "tangents from a point are equal",
            "the centre is on the bisector of two tangents",
            "a point of a bisector is equally far from the sides",
            "the feet from a bisector are equally far from the vertex",
        ),
        False,
    ),
    Use(ANY_ORDER, shapes.midlines, ("the midline of a triangle",)),
    Use(ANY_ORDER, shapes.midlines, ("converse of the midline theorem",), False),
    Use(
        ANY_ORDER,
        shapes.isosceles,
        ("base angles of an isosceles triangle", "equal angles face equal sides"),
    ),
    Use(ANY_ORDER, shapes.nested, _both("the intercept theorem")),
    Use(
        ANY_ORDER,
        shapes.between_parallels,
        ("parallels cut lines in proportion", "lines that cut in proportion are parallel"),
    ),
    Use(ANY_ORDER, shapes.parallelograms, ("opposite sides of a parallelogram",), False),
    Use(
        ANY_ORDER,
        shapes.diagonals,
        (
            "the diagonals of a parallelogram bisect each other",
            "diagonals that bisect each other make a parallelogram",
        ),
        False,
    ),
    Use(ANY_ORDER, shapes.orthocentres, ("the altitudes of a triangle meet in a point",)),
    Use(ANY_ORDER, shapes.incentres, ("the bisectors of a triangle meet in a point",)),
    Use(ANY_ORDER, shapes.incentres, ("the angle between two bisectors of a triangle",)),
    Use(ANY_ORDER, shapes.half_equilateral(1), (_THIRTY,)),
    Use(ANY_ORDER, shapes.half_equilateral(-1), (f"{_THIRTY}, mirrored",)),
    Use(ANY_ORDER, shapes.bisectors, _both("the angle bisector theorem")),
    Use(ANY_ORDER, shapes.parallel_chords, ("parallel chords cut off equal chords",)),
    Use(ANY_ORDER, shapes.secants, ("the power of a point",), False),
    Use(ANY_ORDER, shapes.common_chords, ("three common chords meet in a point",)),
    *_triangles(mirrored=False),
    *_triangles(mirrored=True),
    Use(ORDERED, shapes.secants, ("converse of the power of a point",), False),
    Use(ORDERED, shapes.divided_alike, ("segments divided alike",)),
    Use(ORDERED, shapes.parallel_chords, ("equal chords lie between parallels",)),
    Use(SUMS, shapes.transversals, _both("Menelaus's theorem")),
    Use(SUMS, shapes.cevians, _both("Ceva's theorem")),
    Use(SUMS, shapes.in_line, ("the parts of a segment",)),
    Use(SUMS, shapes.right_angles, _both("Pythagoras's theorem")),
    Use(SUMS, shapes.perpendiculars, _both("Pythagoras's theorem on perpendicular lines")),
    Use(SUMS, shapes.medians, ("the length of a median",)),
)

TWIN_USES = (
    Use(ANY_ORDER, shapes.twinned(lambda d, _: iter(d.pairs)), ("two lines meet only once",)),
    Use(
        ANY_ORDER,
        shapes.twinned(lambda d, _: iter(d.pairs)),
        ("two distances fix a point of a line",),
    ),
    Use(ANY_ORDER, shapes.twinned(shapes.equally_far), ("a triangle has one circumcentre",)),
    Use(ANY_ORDER, shapes.twinned(lambda d, _: zip(d.points)), ("one point with two names",)),
)


def instances(d: Diagram, use: Use) -> list[Points]:
    found = list(use.shape(d))
    if not d.twins or use in TWIN_USES:
        return found
    return [other for points in found for other in product(*(d.twins.get(p, (p,)) for p in points))]
