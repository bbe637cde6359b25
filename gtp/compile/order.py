"""Claims about order, in a form whose cases can be told apart: `<`, equations and denials."""

from collections.abc import Callable, Iterable

from gtp.compile.logic import atoms, claim_parts, conjuncts, has_order
from gtp.language.elaborate import Elaborator
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import AND, IFF, NOT, OR
from gtp.vocabulary.order import ALONG, AT_MOST, LESS


def opened(
    terms: Elaborator,
    claim: Term,
    wanted: bool = True,
    exception: Callable[[Term], Term | None] = lambda _: None,
) -> Term:
    """The claim, or its denial, as `and` and `or` of `<`, equations and denied equations.

    An atom also fails in the case that `exception` gives for it.
    """
    forms: dict[Term, tuple[Term, Term]] = {}  # where a part fails, and where it holds
    for part in walk([claim], claim_parts):
        forms[part] = _forms(terms, part, [forms[inner] for inner in claim_parts(part)])
        if case := exception(part):
            forms[part] = terms.apply("or", forms[part][0], case), forms[part][1]
    return forms[claim][wanted]


def _forms(terms: Elaborator, claim: Term, inner: list[tuple[Term, Term]]) -> tuple[Term, Term]:
    apply, word = terms.apply, claim.word
    if claim.meaning:
        return inner[0]
    if word is NOT:
        return inner[0][::-1]
    if word in (AND, OR, IFF):
        (not_f, f), (not_g, g) = inner
        if word is IFF:
            differ = apply("or", apply("and", f, not_g), apply("and", not_f, g))
            return differ, apply("or", apply("and", f, g), apply("and", not_f, not_g))
        return apply("or" if word is AND else "and", not_f, not_g), apply(word.name, f, g)
    if word not in (LESS, AT_MOST):
        return apply("not", claim), claim
    sides = claim.args
    if any(side.value == 0 for side in sides):
        sides = tuple(_of_same_sign(terms, side) for side in sides)
    less, greater, equal = (
        apply("less", *sides),
        apply("less", *sides[::-1]),
        apply("equal", *sides),
    )
    if word is LESS:
        return apply("or", greater, equal), less
    return greater, apply("or", less, equal)


def _of_same_sign(terms: Elaborator, x: Term, depth: int = 3) -> Term:
    """A scalar product needs none of the roots of a cosine."""
    if x.word.name == "multiply" and depth:
        return terms.apply("multiply", *(_of_same_sign(terms, y, depth - 1) for y in x.args))
    if x.word.name == "cos" and x.args[0].word.name == "measure":
        a, b, c = x.args[0].args
        return terms.intern(ALONG, b, a, b, c)
    return x


def split_off_order(terms: Elaborator, claims: Iterable[Term]) -> tuple[list[Term], list[Term]]:
    """The hypotheses that are made of `<` alone, and the others. An `<=` is among the others."""
    ordering: list[Term] = []
    others: list[Term] = []
    for claim in claims:
        if not has_order(claim):
            others.append(claim)
            continue
        for part in conjuncts(opened(terms, claim)):
            is_open = all(atom.word is LESS for atom in atoms(part))
            (ordering if is_open else others).append(part)
    return list(dict.fromkeys(ordering)), others


def confinements(terms: Elaborator, roots: Iterable[Term]) -> list[Term]:
    """That each point which is constructed on a segment, a ray or an arc stays on it."""
    if not any(term.within for term in terms.table.values()):
        return []
    return [
        locus.word.bounds(terms, point, *locus.args)
        for point in walk(roots)
        for locus in point.within
        if locus.word.bounds
    ]
