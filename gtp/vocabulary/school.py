"""The figures and measures of school books, all in terms of other words.

A user may `define` any of these names anew.
"""

from functools import partial
from typing import Any

from gtp.vocabulary.order import corners
from gtp.vocabulary.word import Kind, Level, Word

word = partial(Word, level=Level.EUCLIDEAN)


def _quadrilateral(name: str, means: str, **more: Any) -> Word:
    english = f"{{A}}{{B}}{{C}}{{D}} is a {name}"
    return word(f"{name}(A, B, C, D)", Kind.CLAIM, english=english, means=means, **more)


def _quantity(usage: str, english: str, means: str, lengths: int, gloss: str = "") -> Word:
    return word(usage, Kind.NUMBER, english=english, means=means, lengths=lengths, gloss=gloss)


def _regular(terms: Any, *polygon: Any) -> Any:
    """One corner fixes the shape. Each further vertex mirrors the third before it."""
    a, b, c = polygon[:3]
    n = terms.constant(len(polygon))
    corner = terms.write("|AB| = |BC| and ∠ABC = 180 - 360/n", A=a, B=b, C=c, n=n)
    mirrored = "D = reflect(A, perpendicular_bisector(B, C))"
    runs = (dict(zip("ABCD", polygon[i : i + 4], strict=True)) for i in range(len(polygon) - 3))
    return terms.all_of([corner, *(terms.write(mirrored, **run) for run in runs)])


_PARALLELOGRAM = "D = parallelogram(A, B, C)"
_RIGHT, _EQUAL = "perpendicular(AB, BC)", "|AB| = |BC|"

WORDS = (
    word(
        "counterclockwise(A, B, C, ...)",
        Kind.CLAIM,
        level=Level.AFFINE,
        english="{all} are in counter-clockwise order",
        gloss="the polygon is convex and named counter-clockwise",
        expands=lambda terms, *polygon: terms.all_of(
            [
                terms.apply("less", terms.constant(0), terms.apply("area", *t))
                for t in corners(polygon)
            ]
        ),
        planar=True,
    ),
    word(
        "equilateral(A, B, C)",
        Kind.CLAIM,
        english="the triangle {A}{B}{C} is equilateral",
        means="|AB| = |AC| and |AB| = |BC|",
    ),
    word(
        "regular(A, B, C, ...)",
        Kind.CLAIM,
        english="{all} are the vertices of a regular polygon, in this order",
        expands=_regular,
    ),
    _quadrilateral("parallelogram", _PARALLELOGRAM, level=Level.AFFINE),
    _quadrilateral("rectangle", f"{_PARALLELOGRAM} and {_RIGHT}"),
    _quadrilateral("rhombus", f"{_PARALLELOGRAM} and {_EQUAL}"),
    _quadrilateral("square", f"{_PARALLELOGRAM} and {_RIGHT} and {_EQUAL}"),
    _quadrilateral("kite", "|AB| = |AD| and |CB| = |CD|", gloss="ABCD is a kite with the axis AC"),
    _quantity("area(c)", "the area of {c}", "pi*radius(c)^2", 2),
    _quantity("circumference(c)", "the circumference of {c}", "2*pi*radius(c)", 1),
    _quantity(
        "arc_length(O, A, B)",
        "arc_length({O}, {A}, {B})",
        "pi*|OA|*arc_measure(O, A, B)/180",
        1,
        "the length of the arc about O from A, counter-clockwise, to the ray OB",
    ),
    _quantity(
        "sector_area(O, A, B)",
        "sector_area({O}, {A}, {B})",
        "pi*dist2(O, A)*arc_measure(O, A, B)/360",
        2,
        "the area of the sector within that arc",
    ),
)
