"""What a figure shows of the numbers that its quantities are made of."""

from cmath import phase
from collections.abc import Iterator
from contextlib import suppress
from itertools import combinations
from math import degrees

from gmpy2 import mpfr, mpq

from gtp.compile.instance import Instance
from gtp.language.theorem import Term, walk
from gtp.questions.numbers import Clues
from gtp.questions.numbers.relations import rational
from gtp.questions.numbers.sums import split_square
from gtp.sampling.values import number, value
from gtp.vocabulary.word import Kind, Undefined

_MEASURES = ("measure", "acos", "asin", "atan")
_ANGULAR = (*_MEASURES, "sin", "cos", "tan", "degrees", "rotate")
_MOST_POINTS = 12
_MOST_ANGLES = 6


def clues_of(figure: Instance, subject: Term) -> Clues:
    terms = list(dict.fromkeys([*walk([subject]), *figure.plan.order]))
    names = {term.word.name for term in terms}
    measures = [t for t in terms if t.word.name in _MEASURES or t.kind is Kind.ANGLE]
    if subject.word.name == "measure":  # another angle of its triangle may be simpler
        a, b, c = subject.args
        measures += [figure.plan.terms.apply("measure", *own) for own in ((b, c, a), (c, a, b))]
    sizes = [x for term in measures for x in _sizes(figure, term)]
    irrational = [x for x in sizes if rational(x) is None]
    stated = [angle for x in sizes if (angle := rational(x))]
    stated += [t.args[-1].value for t in terms if t.word.name in _ANGULAR and t.args[-1].value]
    return Clues(
        _acute(figure, stated) if stated else (),
        list({float(x): x for x in irrational}.values()),
        list(dict.fromkeys(_radicands(figure))),
        "pi" in names,
    )


def _sizes(figure: Instance, term: Term) -> Iterator[mpfr]:
    with suppress(Undefined):
        yield number(figure, term)


def _places(figure: Instance) -> list[tuple[mpfr, ...]]:
    points = figure.plan.theorem.points[:_MOST_POINTS]
    planar = figure.plan.affine and figure.ring.dimension == 2
    return [value(figure, point) for point in points] if planar else []


def _acute(figure: Instance, stated: list[mpq]) -> list[mpq]:
    """The stated angles, those that the figure shows, and halves; odd ones first."""
    places = [complex(*map(float, place)) for place in _places(figure)]
    shown = []
    for apex in places:
        arms = [phase(p - apex) for p in places if abs(p - apex) > 1e-9]
        twentieths = (20 * degrees(s - t) for s, t in combinations(arms, 2))
        shown += [mpq(round(x), 20) for x in twentieths if abs(x - round(x)) < 1e-7]
    found = (min(a % 180, -a % 180) for a in (*stated, *(a / 2 for a in stated[:1]), *shown))
    odd = [angle for angle in dict.fromkeys(found) if angle % 30 and angle != 45]
    kept = [angle for place, angle in enumerate(odd) if 90 - angle not in odd[:place]]
    return kept[:_MOST_ANGLES]


def _radicands(figure: Instance) -> Iterator[int]:
    for (x, y), (u, v) in combinations(_places(figure), 2):
        square = rational((x - u) ** 2 + (y - v) ** 2)
        if square and square.denominator < 1_000:
            _, rest = split_square(int(square.numerator * square.denominator))
            yield from [rest] * (rest > 1)
