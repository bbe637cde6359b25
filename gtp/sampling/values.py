"""The quantities and points of a figure in floats, as plain numbers."""

import gmpy2
from gmpy2 import mpfr

from gtp.compile.figure import Figure
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind

Numbers = tuple[mpfr, ...]  # one number, or the coordinates of a point


def value(figure: Figure, term: Term) -> Numbers:
    """A directed angle counts in degrees, from 0 up to 180."""
    *entries, weight = map(mpfr, figure.value(term))
    if term.kind is not Kind.ANGLE:
        return tuple(x / weight for x in entries)
    if figure.ring.is_zero(weight):
        return (mpfr(0),)
    return (gmpy2.degrees(gmpy2.atan2(weight, entries[0])) % 180,)


def number(figure: Figure, term: Term) -> mpfr:
    return value(figure, term)[0]
