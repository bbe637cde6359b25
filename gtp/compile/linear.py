"""Quantities as linear forms in their other parts, and the unknowns that measures settle."""

from collections.abc import Iterable, Mapping
from functools import partial, reduce

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination, echelon
from gtp.language.terms import Terms
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import ANGLES
from gtp.vocabulary.operators import AND, SCALAR
from gtp.vocabulary.word import Kind

_WEIGHTS = {"add": (1, 1), "subtract": (1, -1), "equal": (1, -1), "negate": (-1,)}
_WEIGHTS |= {"less": (-1, 1), "at_most": (-1, 1)}


def linear_form(quantity: Term) -> Form:
    """Of a comparison, the form that it says is zero, or positive."""
    forms: dict[Term, Form] = {}
    for term in walk([quantity], lambda term: [part for _, part in _summands(term)]):
        if summands := _summands(term):
            forms[term] = combination(*((k, forms[part]) for k, part in summands))
        else:
            forms[term] = {term: mpq(1)} if term.value is None else {1: term.value}
    return forms[quantity]


def _summands(term: Term) -> list[tuple[mpq | int, Term]]:
    name, args = term.word.name, term.args
    if name in _WEIGHTS:
        return list(zip(_WEIGHTS[name], args, strict=True))
    if name == "multiply":
        return [(k.value, x) for k, x in (args, args[::-1]) if k.value is not None][:1]
    return [(1 / args[1].value, args[0])] if name == "quotient" and args[1].value else []


def term_of(form: Form, terms: Terms) -> Term:
    def summand(key: Term | int, c: mpq) -> Term:
        if not isinstance(key, Term):
            return terms.constant(c)
        return key if c == 1 else terms.apply("multiply", terms.constant(c), key)

    added = [summand(key, c) for key, c in form.items() if c > 0] or [terms.constant(0)]
    taken = (summand(key, -c) for key, c in form.items() if c < 0)
    total = reduce(partial(terms.apply, "add"), added)
    return reduce(partial(terms.apply, "subtract"), taken, total)


def solved_scalars(assumptions: Iterable[Term], terms: Terms) -> Mapping[Term, Term]:
    """What the assumed linear equations make of each unknown, as x of `∠ABC = 2*x + 10`."""
    claims = walk(assumptions, lambda claim: claim.args if claim.word is AND else ())
    equations = [c for c in claims if c.word.name == "equal" and c.args[0].kind is Kind.NUMBER]
    solved: dict[Term, Term] = {}
    for pivot, row in echelon(map(linear_form, equations), _rank).items():
        if pivot != 1 and pivot.word is SCALAR:
            value = term_of(combination((1, {pivot: mpq(1)}), (-1, row)), terms)
            if pivot not in walk([value], lambda t: [solved[t]] if t in solved else t.parts):
                solved[pivot] = value
    return solved


def _rank(key: Term | int) -> tuple[int, int]:
    """Lengths are eliminated first, so that an unknown is given by measures alone."""
    if not isinstance(key, Term):
        return 3, 0
    return 2 if key.word in ANGLES else int(key.word is SCALAR), key.index
