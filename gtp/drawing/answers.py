"""What the answer to a question adds to its picture: the curve of a locus."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from math import nan

from gtp.compile.figure import Figure
from gtp.compile.logic import claim_parts
from gtp.compile.sample import Sample
from gtp.drawing.contours import contours
from gtp.drawing.movable import NO_FIGURE, in_floats
from gtp.drawing.shapes import Box, Shapes
from gtp.language.elaborate import read_claim
from gtp.language.theorem import Term, Theorem, walk
from gtp.sampling.floats import Doubles
from gtp.vocabulary.word import LOCI, Kind

_REACH = 1.2  # of the figure's size: how far from it a closed curve is followed


def with_locus(theorem: Theorem, goal: int, locus: str) -> tuple[Theorem, list[Term]]:
    """With the lines, circles and conics as its goal; and the equations of the other curves."""
    claim, statement = read_claim(theorem, locus), theorem.goals[goal]
    parts = [part for part in walk([claim], claim_parts) if part.word.name in ("on", "equal")]
    equations = [part for part in parts if part.args[0].kind is Kind.NUMBER]
    goals = list(theorem.goals)
    goals[goal] = statement if equations else replace(statement, term=claim)
    return replace(theorem, goals=tuple(goals)), equations


def traced(figure: Figure, shapes: Shapes, point: Term, equation: Term) -> Sequence[list[complex]]:
    """Where the point could be, on the paper. The box of the shapes grows to hold closed curves."""
    sides = list(walk(equation.args, lambda term: () if term is point else term.parts))
    moving = {point}
    moving.update(term for term in sides if not moving.isdisjoint(term.parts))
    fixed = (term for term in sides if term not in moving and term.kind in (Kind.POINT, *LOCI))
    rough = Figure(figure.plan, Doubles(figure.plan, 2), Sample())
    known = dict(in_floats(figure, [*fixed, *(t for t in sides if not t.args and t.value is None)]))

    def height(z: complex) -> float:
        at = shapes.unturned(z)
        rough.values = {**known, point: (at.real, at.imag, 1)}
        with suppress(*NO_FIGURE):
            (a, b), (c, d) = map(rough.value, equation.args)
            return float(a / b - c / d)
        return nan

    wide = shapes.box.grown(_REACH * shapes.size)
    for line in contours(height, wide):
        shapes.box = _holding(shapes.box, line) if line[0] == line[-1] else shapes.box
    shapes.box = shapes.box.grown(0.15 * shapes.size)
    return list(contours(height, shapes.box.grown(0.05 * shapes.size)))


def _holding(box: Box, points: Sequence[complex]) -> Box:
    return Box.around([complex(box.left, box.bottom), complex(box.right, box.top), *points])
