"""The value of a term in a figure, as text: recognised whole, or part by part, or as computed."""

from contextlib import suppress

from gmpy2 import mpfr

from gtp.compile.instance import Instance
from gtp.compile.linear import linear_form
from gtp.compile.numbers.integers import exact_figure
from gtp.errors import GaveUp
from gtp.explain.exact import exact_number
from gtp.language.theorem import Term
from gtp.questions.clues import clues_of
from gtp.questions.numbers import Clues, closed_form, exact
from gtp.questions.numbers.relations import rational
from gtp.questions.numbers.sums import ONE, Product, Sum, factor_of, plus, times, written
from gtp.sampling.values import number, value
from gtp.vocabulary.word import Kind, Undefined

_SHORT = 30  # characters, below which no other form is sought
_LONGEST = 2_000


def written_value(figure: Instance, term: Term) -> str | list[str] | None:
    """As a certificate has it: one text, or one for each coordinate."""
    numbers = value(figure, term)
    if None not in (fractions := list(map(rational, numbers))):
        return list(map(str, fractions)) if term.kind is Kind.POINT else str(fractions[0])
    clues = clues_of(figure, term)
    if term.kind is Kind.POINT:
        texts = [text for x in numbers if (text := exact(x, clues))]
        return texts if len(texts) == len(numbers) else None
    if form := _form(figure, term, clues):
        return written(form)
    found = exact(numbers[0], clues), _as_computed(figure, term)
    return min(filter(None, found), key=len, default=None)


def _form(figure: Instance, term: Term, clues: Clues) -> Sum | None:
    whole = closed_form(number(figure, term), clues)
    if term.kind is not Kind.NUMBER or (whole is not None and len(written(whole)) <= _SHORT):
        return whole
    forms = filter(None, (whole, _by_parts(figure, term, clues)))
    return min(forms, key=lambda form: len(written(form)), default=None)


def _by_parts(figure: Instance, term: Term, clues: Clues) -> Sum | None:
    if term.meaning:
        return _by_parts(figure, term.meaning, clues)
    if term not in (summands := linear_form(term)):
        total: Sum = {}
        for part, c in summands.items():
            if (form := {ONE: 1} if part == 1 else _form(figure, part, clues)) is None:
                return None
            total = plus(total, times(form, c))
        return total
    if term.word.name in ("multiply", "quotient"):
        first, second = (_form(figure, part, clues) for part in term.args)
        if first and second:
            (p, a), (q, b) = factor_of(first), factor_of(second)
            return (
                {p * q: a * b}
                if term.word.name == "multiply"
                else {p * Product(q.below, q.above): a / b}
            )
    return None


def _as_computed(figure: Instance, term: Term) -> str | None:
    """In the roots and tangents of the exact figure."""
    plan, numbers = figure.plan, figure.sample.numbers
    if (
        term.kind is not Kind.NUMBER
        or "" in numbers
        or any(isinstance(x, mpfr) for xs in numbers.values() for x in xs)
    ):
        return None
    with suppress(Undefined, GaveUp):
        known = exact_figure(plan, figure.sample, [plan.terms.apply("equal", term, term)])
        if "θ" not in (text := exact_number(known, term)) and len(text) <= _LONGEST:
            return text
    return None
