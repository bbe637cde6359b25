"""A goal as two things that come out equal, with their value in the generic figure."""

from collections.abc import Mapping
from contextlib import suppress
from math import prod
from typing import NamedTuple

from gtp.compile.coordinates.generic import GenericFigure
from gtp.errors import GaveUp
from gtp.explain.proofs.polynomials import Printer
from gtp.formats.spelling import english
from gtp.language.theorem import Term, walk
from gtp.vocabulary.word import Kind, Undefined


class _Sides(NamedTuple):
    text: str
    value: str  # a line stands for its slope, and an angle for its tangent


_LARGEST = 50_000  # the terms of its points, multiplied; a larger value is dear and unreadable
_CIRCLE = "the square of the radius of {c}"
_IN_THE_PLANE = {
    "collinear(A, B, C, ...)": _Sides("the slope of {A}{B} = that of {A}{C}", "AB"),
    "parallel(l, m)": _Sides("the slope of {l} = that of {m}", "l"),
    "parallel_segments(A, B, C, D)": _Sides("the slope of {A}{B} = that of {C}{D}", "AB"),
    "perpendicular(l, m)": _Sides("the slope of {l} = -1 over that of {m}", "l"),
    "concyclic(A, B, C, D, ...)": _Sides("tan ∡{A}{C}{B} = tan ∡{A}{D}{B}", "∡ACB"),
    "concurrent(l, m, n, ...)": _Sides("where {l} meets {m} = where it meets {n}", "l & m"),
    "on(P, l)": _Sides("{P} = the foot of the perpendicular from it to {l}", "P"),
    "on(P, c)": _Sides(
        f"the squared distance of {{P}} from the centre = {_CIRCLE}", "dist2(P, center(c))"
    ),
    "tangent(l, c)": _Sides(
        f"the squared distance of {{l}} from the centre = {_CIRCLE}",
        "dist2(center(c), foot(center(c), l))",
    ),
    "tangent(c, d)": _Sides(
        "with d between the centres and the radii r and s, (d² - r² - s²)² = 4r²s²",
        "4*radius(c)^2*radius(d)^2",
    ),
    "equal(a, b)": _Sides("tan({a}) = tan({b})", "a"),
}
_ANYWHERE = {"equal(s, t)": _Sides("{s} = {t}", "s"), "equal(A, B)": _Sides("{A} = {B}", "A")}


def compared(
    figure: GenericFigure, atom: Term, printer: Printer, names: Mapping[Term, str]
) -> str | None:
    """Of an atom that holds in the figure."""
    plan, word = figure.plan, atom.word
    is_plane = plan.affine and plan.theorem.space.dimension == 2
    sides = (_IN_THE_PLANE if is_plane else {}).get(word.usage) or _ANYWHERE.get(word.usage)
    if not sides or not plan.affine or len(atom.args) != len(word.parameters):
        return None
    spelled = (english(arg, names) for arg in atom.args)
    text = sides.text.format(**dict(zip(word.parameters, spelled, strict=True)))
    under = walk([atom], lambda term: () if term.kind is Kind.POINT else term.args)
    points = (figure.values.get(term, ()) for term in under if term.kind is Kind.POINT)
    if prod(max([1, *(len(figure.ring.reduce(x)) for x in p)]) for p in points) <= _LARGEST:
        with suppress(GaveUp, Undefined):
            text += (
                f" = {_value(figure, plan.terms.template(sides.value, word, atom.args), printer)}"
            )
    return text


def _value(figure: GenericFigure, term: Term, printer: Printer) -> str:
    vector = [figure.ring.reduce(x) for x in figure.value(term)]
    if term.kind is Kind.POINT:
        return printer.point(vector, affine=True)
    above, below = vector[:2]
    if term.kind is not Kind.NUMBER:
        above, below = (-above, below) if term.kind is Kind.LINE else (below, above)
    return printer.quotient(above, below) if below else "∞"
