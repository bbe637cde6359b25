"""The quantities and points of a figure in floats, as plain numbers."""

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.compile.figure import Figure
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind, Vector

Numbers = tuple[mpfr, ...]  # one number, or the coordinates of a point


def value(figure: Figure, term: Term) -> Numbers:
    """A directed angle counts in degrees, from 0 up to 180."""
    own, is_exact = figure.value(term), hasattr(figure.ring, "tower")
    *entries, weight = map(mpfr, rounded(figure, own) if is_exact else own)
    if term.kind is not Kind.ANGLE:
        return tuple(x / weight for x in entries)
    if figure.ring.is_zero(own[-1]):
        return (mpfr(0),)
    return (gmpy2.degrees(gmpy2.atan2(weight, entries[0])) % 180,)


def number(figure: Figure, term: Term) -> mpfr:
    return value(figure, term)[0]


def rounded(figure: Figure, values: Vector) -> list[mpq]:
    """Of a figure in any kind of number."""
    tower = getattr(figure.ring, "tower", None)
    if not tower:
        return list(map(mpq, values))
    from flint import ctx

    with ctx.workprec(1024):
        balls = [tower.enclose(tower.reduce(x)) for x in values]
        middles = [(0, 0) if 0 in ball else ball.mid().man_exp() for ball in balls]
    return [int(mantissa) * mpq(2) ** int(exponent) for mantissa, exponent in middles]
