"""`find QUANTITY in a, b`: a relation is fitted near one figure, and tried on the others."""

from collections.abc import Iterator
from contextlib import suppress
from functools import partial
from itertools import islice
from typing import NamedTuple

import gmpy2
from gmpy2 import mpfr

from gtp.compile.frames import allowed_kinds
from gtp.compile.instance import Instance
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.questions import Settled
from gtp.questions.clues import clues_of
from gtp.questions.evaluation import holds
from gtp.questions.fitting import is_function_of, relation
from gtp.questions.inquiry import Inquiry
from gtp.questions.numbers.relations import are_equal
from gtp.questions.polynomials import Polynomials
from gtp.questions.values import two_figures
from gtp.questions.writing import written_value
from gtp.sampling.values import number, value
from gtp.vocabulary.word import Kind, Undefined

_NEAR = 20  # bits of the steps to the figures that are fitted
_TINY = 400  # bits of a step that stands for a derivative


class Variable(NamedTuple):
    """A quantity, or a function of one, as a variable of a relation."""

    name: str
    term: Term
    function: str = ""
    place: int = 0  # among the coordinates of a point

    @property
    def text(self) -> str:
        return f"{self.function}({self.name})" if self.function else self.name

    def at(self, figure: Instance) -> mpfr:
        x = value(figure, self.term)[self.place]
        return getattr(gmpy2, self.function)(x * gmpy2.const_pi() / 180) if self.function else x


def find_formula(inquiry: Inquiry, figures: list[Instance]) -> Settled:
    generic = inquiry.figures.generic(figures[0])
    if not _is_determined(inquiry, generic):
        return _undetermined(inquiry, generic)
    seen = list(figures)

    def guess(figure: Instance) -> object:
        seen.append(figure)
        nearby, count = inquiry.figures.generic(figure), len(value(figure, inquiry.subject))
        fitted = [_fitted(inquiry, nearby, place, seen) for place in range(count)]
        return fitted if count > 1 else fitted[0]

    def fits(written: object, figure: Instance) -> bool:
        return holds(inquiry.asked.alternative(written), figure)

    return inquiry.cover(figures, fits, guess)


def _fits(inquiry: Inquiry, text: str, figure: Instance, place: int) -> bool:
    with suppress(Undefined):
        given = number(figure, inquiry.asked.read(text, inquiry.asked.given))
        return are_equal(given, value(figure, inquiry.subject)[place])
    return False


def _is_determined(inquiry: Inquiry, figure: Instance) -> bool:
    given = list(inquiry.asked.given.values())
    nearby = list(islice(inquiry.figures.around(figure, bits=_TINY), len(given) + 3))
    for place in range(len(value(figure, inquiry.subject))):
        variables = [Variable("", inquiry.subject, place=place), *(Variable("", t) for t in given)]
        changes = [[v.at(other) - v.at(figure) for v in variables] for other in nearby]
        if not is_function_of(changes, _TINY):
            return False
    return True


def _undetermined(inquiry: Inquiry, figure: Instance) -> Settled:
    """With the given quantities fixed as in some simple figure, the subject still varies."""
    given = inquiry.asked.given
    simple = islice(inquiry.figures.simple(figure), 12)
    choices = ([written_value(each, term) for term in given.values()] for each in simple)
    for texts in sorted(filter(all, choices), key=lambda texts: len(str(texts)))[:3]:
        rest = inquiry.with_given(list(map(str, texts)))
        for each in rest.figures.usual(2):
            if rest.figures.varies(each, rest.subject):
                return inquiry.conclude({"given": texts, **two_figures(rest, each)}, None)
    spelled = inquiry.spelled(inquiry.subject)
    raise GaveUp(f"in the figures tried, {spelled} is not determined by {', '.join(given)}")


def _fitted(inquiry: Inquiry, figure: Instance, place: int, others: list[Instance]) -> object:
    """A formula for one coordinate of the subject, or else the coefficients of its relation."""
    fits = partial(_fits, inquiry, place=place)
    for unknown, variables in _ways(inquiry, place):
        if polynomials := fit(inquiry, figure, unknown, variables):
            texts = list(polynomials.solutions())
            texts = [f"acos({t})" if unknown.function else t for t in texts]
            texts += [f"abs({text.removeprefix('-')})" for text in texts]
            if texts := [text for text in texts if fits(text, figure)]:
                return max(texts, key=lambda text: sum(fits(text, other) for other in others))
            if not unknown.function and inquiry.subject.kind is Kind.NUMBER:
                return {"relation": polynomials.whole()}
    raise GaveUp("the figures tried show no formula of low degree")


def fit(
    inquiry: Inquiry,
    figure: Instance,
    unknown: Variable,
    variables: list[Variable],
    explicit: bool = True,
) -> Polynomials | None:
    weights = _weights(figure, [unknown, *variables]) if explicit else ()
    nearby = inquiry.figures.around(figure, bits=_NEAR)
    rows = ([v.at(each) for v in (unknown, *variables)] for each in nearby)
    if not (found := relation(rows, explicit, bool(figure.plan.rooted), weights)):
        return None

    def evaluate(text: str) -> mpfr:
        return number(figure, inquiry.asked.read(text, inquiry.theorem.scope))

    names = [v.text for v in (unknown, *variables)]
    return Polynomials(found, names, evaluate, clues_of(figure, inquiry.subject))


def _weights(figure: Instance, variables: list[Variable]) -> list[int]:
    """Their degrees as lengths, if the theorem has no scale and each given one has a degree."""
    if "similarity" not in allowed_kinds(figure.plan, figure.ring.dimension):
        return []
    doubled = Instance(figure.plan, figure.ring, figure.sample)
    points = ((t, xs) for t, xs in figure.values.items() if t.kind is Kind.POINT)
    doubled.values = {point: (*xs[:-1], xs[-1] / 2) for point, xs in points}
    sizes = [(v.at(doubled), v.at(figure)) for v in variables]
    found = [k for x, y in sizes for k in range(9) if y and are_equal(x, y * 2**k)]
    return found if len(found) == len(variables) and all(found[1:]) else []


def _ways(inquiry: Inquiry, place: int) -> Iterator[tuple[Variable, list[Variable]]]:
    """Measures are related linearly among themselves, and to lengths by sines and cosines."""
    unknown = Variable("", inquiry.subject, place=place)
    plain = [Variable(name, term) for name, term in inquiry.asked.given.items()]
    angular = [v for v in plain if _is_measure(inquiry, v.term)]
    sines = [v._replace(function=f) for v in angular for f in ("sin", "cos")]
    mixed = [v for v in plain if v not in angular] + sines
    is_measure = _is_measure(inquiry, inquiry.subject)
    has_pi = any(term.word.name == "pi" for term in walk([inquiry.subject]))
    if not angular and not is_measure:
        yield unknown, plain
    elif has_pi or (is_measure and len(angular) == len(plain)):
        yield from ((unknown, plain), (unknown, mixed + angular))[: 1 + has_pi]
    if angular or is_measure:
        yield unknown._replace(function="cos" * is_measure), mixed


def _is_measure(inquiry: Inquiry, term: Term) -> bool:
    """Whether it is in degrees: a sum of measures, or a scalar that is assumed to be one."""

    def summands(root: Term) -> set[Term]:
        return set(walk([root], lambda part: part.args if part.word.operator else ()))

    def has_measure(root: Term) -> bool:
        return any(t.word.name in ("measure", "acos", "asin", "atan") for t in summands(root))

    if term.kind is not Kind.NUMBER or any(t.word.name == "pi" for t in summands(term)):
        return False
    equations = [t for t in inquiry.figures.plan.order if t.word.name == "equal"]
    tied = (has_measure(claim) for claim in equations if not term.args and term in summands(claim))
    return has_measure(term) or any(tied)
