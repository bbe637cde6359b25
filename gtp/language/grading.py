"""Degrees of terms, and the rules that an equation be homogeneous."""

from collections import Counter
from collections.abc import Callable, Hashable, Iterable

from gmpy2 import mpq

from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import POSITION
from gtp.vocabulary.word import Kind

Degree = dict[Hashable, int] | None  # by what is counted; None for zero, which has every degree


def uneven_terms(
    roots: Iterable[Term], own: Callable[[Term], dict[Hashable, int]], demanded: Hashable = None
) -> list[Term]:
    """The sums and equations whose sides differ in degree, where `own` grades the leaves.

    A number that a construction takes must have the degree its word demands, of `demanded`.
    """
    degrees: dict[Term, Degree] = {}
    uneven = []
    for term in walk(roots, lambda term: term.args):
        parts = [degrees[arg] for arg in term.args if arg.kind in (Kind.NUMBER, Kind.VECTOR)]
        known = [part for part in parts if part is not None]
        name = term.word.name
        if name in ("add", "subtract", "equal", "negate", "less", "at_most", "abs"):
            degrees[term] = known[0] if known else None
            even = all(part == known[0] for part in known)
        elif name == "sqrt":
            degrees[term] = {key: k // 2 for key, k in known[0].items()} if known else None
            even = not any(k % 2 for part in known for k in part.values())
        elif name in ("multiply", "quotient", "power"):
            degrees[term] = _product(term, known) if len(known) == len(parts) else None
            if name == "power" and term.args[1].value == 0:
                degrees[term] = {}
            even = True
        else:
            degrees[term] = None if term.value == 0 or name == "zero" else own(term)
            wanted = {demanded: term.word.takes_lengths} if term.word.takes_lengths else {}
            even = demanded is None or all(part == wanted for part in known)
        if not even:
            uneven.append(term)
    return uneven


def _product(term: Term, parts: list[dict[Hashable, int]]) -> dict[Hashable, int]:
    weights = [1, -1 if term.word.name == "quotient" else 1]
    if term.word.name == "power" and term.kind is Kind.NUMBER:
        weights = [int(term.args[1].value or 0), 0]
    total: Counter[Hashable] = Counter()
    for weight, part in zip(weights, parts, strict=False):
        for key, count in part.items():
            total[key] += weight * count
    return {key: count for key, count in total.items() if count}


def in_each_point(term: Term) -> dict[Hashable, int]:
    return dict(Counter(term.args)) if term.word.name == "bracket" else {}


def in_the_exterior_algebra(term: Term) -> dict[Hashable, int]:
    return {"points": 1} if term.word is POSITION else {}


def too_high(roots: Iterable[Term], bound: int) -> Term | None:
    """A term whose degree passes the bound, once its products are multiplied out."""
    degrees: dict[Term, int] = {}
    for term in walk(roots, lambda term: term.args):
        parts = [degrees[arg] for arg in term.args]
        if not term.word.operator or term.word.name == "bracket":
            degrees[term] = 1
        elif term.word.name in ("power", "multiply") and any(a.value for a in term.args):
            count = max(abs(int(arg.value or 0)) for arg in term.args)
            scaled = term.word.name == "power" or term.kind is Kind.ANGLE
            degrees[term] = max(parts) * count if scaled else sum(parts)
        elif term.word.name in ("add", "subtract"):
            degrees[term] = max(parts)
        else:
            degrees[term] = sum(parts) if term.kind is not Kind.CLAIM else 1
        if degrees[term] > bound:
            return term
    return None


def total_weight(term: Term) -> mpq | None:
    """The sum of the coefficients of a combination of points, if they are constants."""
    weights: dict[Term, mpq] = {}
    for part in walk([term], lambda part: () if part.word is POSITION else part.args):
        name = part.word.name
        if part.word is POSITION or part.value is not None:
            weights[part] = mpq(1) if part.value is None else part.value
        elif name in ("add", "subtract", "negate", "multiply"):
            first, last = weights[part.args[0]], weights[part.args[-1]]
            sums = {"add": first + last, "subtract": first - last, "negate": -first}
            weights[part] = sums.get(name, first * last)
        else:
            return None
    return weights[term]
