"""Equations for a curve that has no name: in coordinates, or in distances from fixed points."""

import re
from collections.abc import Iterator
from itertools import combinations, islice, product

from gmpy2 import mpfr, mpq, sign

from gtp.language.theorem import Term
from gtp.questions.curves import Fixed, constant
from gtp.questions.formulas import Variable, fit
from gtp.questions.numbers.relations import integer_relations
from gtp.questions.numbers.sums import ONE, named, plus, times, written
from gtp.sampling.values import number
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Level

_MOST_LENGTHS = 10


def short_equations(fixed: Fixed) -> Iterator[str]:
    if any(term.word.absolute for term in fixed.figure.plan.order):
        yield from _in_coordinates(fixed, "x({})", "y({})", _chosen(fixed))
    elif fixed.inquiry.theorem.space.level is Level.EUCLIDEAN:
        yield from _among_distances(fixed)
        for corner in fixed.made(
            "measure", ((a, fixed.point, b) for a, b in combinations(fixed.points, 2))
        ):
            if size := constant(number(fixed.figure, corner)):
                yield f"{fixed.inquiry.spelled(corner)} = {written(size)}"
        if len(chosen := _chosen(fixed)) == 2:
            lengths = fixed.made("dist", combinations((fixed.point, *chosen), 2))
            yield from _fitted(fixed, list(map(fixed.inquiry.spelled, lengths)), squared=True)


def long_equations(fixed: Fixed) -> Iterator[str]:
    """In coordinates that the first fixed points set up."""
    level, chosen = fixed.inquiry.theorem.space.level, _chosen(fixed)
    a, b, c, *_ = *map(fixed.inquiry.spelled, chosen), "", "", ""
    if level is Level.EUCLIDEAN and b:
        along = f"ratio({a}, foot({{}}, line({a}, {b})), {a}, {b})"
        yield from _in_coordinates(
            fixed, along, f"(area({a}, {b}, {{}})/dist2({a}, {b}))", chosen[2:]
        )
    elif level is Level.AFFINE and c:
        whole = f"/area({a}, {b}, {c}))"
        yield from _in_coordinates(
            fixed, f"(area({a}, {{}}, {c}){whole}", f"(area({a}, {b}, {{}}){whole}", chosen[3:]
        )


def _chosen(fixed: Fixed) -> list[Term]:
    under = fixed.figure.plan.under([fixed.point])
    return [t for t in fixed.terms if t.word in (FREE, SEMIFREE) and t in under]


def _in_coordinates(fixed: Fixed, x: str, y: str, others: list[Term]) -> Iterator[str]:
    spelled = fixed.inquiry.spelled
    texts = [axis.format(spelled(p)) for p in (fixed.point, *others) for axis in (y, x)]
    scalars = [spelled(term) for term in fixed.terms if term.word is SCALAR]
    return _fitted(fixed, texts + scalars)


def _fitted(fixed: Fixed, texts: list[str], squared: bool = False) -> Iterator[str]:
    inquiry = fixed.inquiry
    terms = (inquiry.asked.read(text + "^2" * squared, inquiry.theorem.scope) for text in texts)
    first, *others = map(Variable, (text + "^2" * squared for text in texts), terms)
    if polynomials := fit(inquiry, fixed.figure, first, others, explicit=False):
        yield re.sub(r"\^2\^(\d+)", lambda power: f"^{2 * int(power[1])}", polynomials.equation())


def _among_distances(fixed: Fixed) -> Iterator[str]:
    """Linear ones, as in the definitions of conics by their foci."""
    inquiry, spelled, point = fixed.inquiry, fixed.inquiry.spelled, fixed.point
    varying = list(map(spelled, fixed.made("dist", product([point], fixed.points))))
    varying += [f"dist({spelled(point)}, {spelled(line)})" for line in fixed.lines[:4]]
    lengths = (x for x in fixed.lengths if constant(number(fixed.figure, x)) is None)
    texts = [*varying, *map(spelled, islice(lengths, _MOST_LENGTHS))]
    sizes = [number(fixed.figure, inquiry.asked.read(t, inquiry.theorem.scope)) for t in texts]
    for weights in integer_relations([*sizes, mpfr(1)], height=24):
        if lead := next((c for c in weights[: len(varying)] if c), 0):
            signed = [mpq(c if lead > 0 else -c) for c in weights]
            left = plus(dict(zip(map(named, varying), signed, strict=False)), {})
            whole = dict(zip([*map(named, texts), ONE], signed, strict=True))
            if not (right := plus(left, times(whole, -1))):
                right = {name: -c for name, c in left.items() if c < 0}
                left = plus(left, right)
            if min(left.values()) > 0:
                yield f"{written(left)} = {written(right)}"
            else:  # the other half of a hyperbola has the other sign
                yield f"abs({written(left)}) = {written(times(right, sign(max(right.values()))))}"
