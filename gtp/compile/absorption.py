"""Turns assumed equations into constructions: `collinear(A, B, P)` puts P on the line AB.

Each rule gives a consequence of its equation wherever the new locus is defined, and that becomes
a condition of the proof.
"""

from collections.abc import Iterable, Iterator, Mapping
from itertools import permutations

from gmpy2 import is_square, isqrt, mpq

from gtp.compile.logic import conjuncts
from gtp.language.elaborate import Elaborator
from gtp.language.terms import Mismatch
from gtp.language.theorem import Term, walk
from gtp.vocabulary import TWO_VALUED
from gtp.vocabulary.operators import FREE, LOCATED, POSITION, SCALAR, SEMIFREE, ZERO_VECTOR
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import LOCI, Kind

Overrides = Mapping[Term, Term]

_SMALLEST = {"collinear": 3, "coplanar": 4, "concyclic": 4, "conconic": 6, "concurrent": 3}
_THROUGH = {"collinear": "line", "coplanar": "plane", "concyclic": "circumcircle"}
_THROUGH["conconic"] = "conic"


def hypotheses(stated: Iterable[Term], terms: Elaborator) -> list[Term]:
    """The smallest claims that follow from the stated ones; `distinct` aside."""
    claims: list[Term] = []
    for claim in (part for whole in stated for part in conjuncts(whole)):
        if claim.word.name == "harmonic":
            claims += hypotheses([terms.apply("collinear", *claim.args)], terms)
        if claim.word is ALL_DISTINCT:
            continue
        size = _SMALLEST.get(claim.word.name, len(claim.args))
        if len(claim.args) > size:
            base, rest = claim.args[: size - 1], claim.args[size - 1 :]
            claims += [terms.apply(claim.word.name, *base, last) for last in rest]
        else:
            claims.append(claim)
    return claims


def parts_under(term: Term, overrides: Overrides) -> tuple[Term, ...]:
    return (overrides[term],) if term in overrides else term.parts


def absorb(terms: Elaborator, claim: Term, unknown: Term, overrides: Overrides) -> Term | None:
    """The construction of a point or scalar once the claim is added to it, if there is one."""
    current = overrides.get(unknown, unknown)
    if current is not unknown and (current.word is not SEMIFREE or current in terms.named_points):
        return None
    if current.word not in (FREE, SEMIFREE, SCALAR):
        return None
    for place in _places(terms, claim, unknown):
        under = list(walk([place], lambda term: parts_under(term, overrides)))
        # An intersection that avoids the unknown cannot be constructed before it.
        if any(term is unknown or unknown in term.earlier for term in under):
            continue
        if place.kind not in LOCI:
            return place
        if current.word is FREE:
            return terms.semifree(place)
        if met := _meet(terms, current.args[0], place):
            return met
    return None


def _meet(terms: Elaborator, first: Term, second: Term) -> Term | None:
    try:
        met = terms.apply("intersect", first, second)
    except Mismatch:
        return None
    if met.word in TWO_VALUED:
        return terms.apply("any_intersection", first, second)
    return met if met.kind is Kind.POINT else terms.semifree(met)


def _places(terms: Elaborator, claim: Term, p: Term) -> Iterator[Term]:
    """Loci that the claim puts p on, or values that it gives it. They may depend on p."""
    name, args = claim.word.name, claim.args
    if name in _THROUGH and args.count(p) == 1:
        yield terms.apply(_THROUGH[name], *(arg for arg in args if arg is not p))
    elif name == "on" and args[0] is p:
        yield args[1]
    elif name == "on" and args[0].kind is Kind.POINT:
        yield from (terms.apply("line", q, args[0]) for q in _other_end(args[1], "line", p))
    elif name in ("parallel", "perpendicular") and args[1].kind is Kind.LINE:
        yield from _directed(terms, name, args, p)
    elif segments := _parallel_segments(claim):
        lines = [terms.apply("line", *ends) for ends in segments]
        yield from _directed(terms, "parallel", lines, p)
    elif name == "concurrent":
        for l, m, n in permutations(args):
            for q in _other_end(l, "line", p):
                yield terms.write("line(Q, m & n)", Q=q, m=m, n=n)
    elif name == "equal":
        for left, right in permutations(args):
            yield from _solved(terms, left, right, p)


def _parallel_segments(claim: Term) -> list[tuple[Term, ...]]:
    """The ends of both, also where the claim is written (A - B) ^ (C - D) = 0."""
    if claim.word.name == "parallel_segments":
        return [claim.args[:2], claim.args[2:]]
    product = claim.args[0]
    if claim.args[-1].word is not ZERO_VECTOR or product.word.name != "power":
        return []
    steps = [step.args for step in product.args if step.word.name == "subtract"]
    ends = [tuple(end.args[0] for end in step if end.word is POSITION) for step in steps]
    return ends if [len(pair) for pair in ends] == [2, 2] else []


def _other_end(term: Term, word: str, p: Term) -> list[Term]:
    if term.word.name != word or term.args.count(p) != 1:
        return []
    return [arg for arg in term.args if arg is not p]


def _directed(terms: Elaborator, name: str, lines: Iterable[Term], p: Term) -> Iterator[Term]:
    for l, m in permutations(lines):
        for q in _other_end(l, "line", p):
            yield terms.apply(f"{name}_line", q, m)
            for r in _other_end(m, "line", p):
                yield terms.apply("line" if name == "parallel" else "diameter_circle", q, r)


def _solved(terms: Elaborator, left: Term, right: Term, p: Term) -> Iterator[Term]:
    if left is p:
        yield right
    elif left.word is POSITION and left.args[0] is p and _is_one_vector(right):
        yield terms.intern(LOCATED, right)
    elif left.word.name == "ratio" and right.value is not None:
        yield from _dividing(terms, left.args, right.value, p)
    elif left.kind is Kind.POINT:
        yield from (terms.apply("reflect", q, right) for q in _other_end(left, "midpoint", p))
    elif left.kind is Kind.ANGLE and left.word.name == "angle" and left.args.count(p) == 1:
        yield from _at_angle(terms, left.args, right, p)
    for q in _other_end(left, "dist2", p):
        yield from (
            terms.apply("perpendicular_bisector", q, r) for r in _other_end(right, "dist2", p)
        )
        if right.word.name == "dist2" and q in right.args:
            yield from (terms.apply("circle", q, r) for r in _other_end(right, "dist2", q))
        elif right.word.name == "dist2":
            yield terms.apply("compass", q, *right.args)
        elif right.value and is_square(right.value.numerator * right.value.denominator):
            below = right.value.denominator
            radius = terms.constant(isqrt(right.value.numerator * below) / mpq(below))
            yield terms.apply("circle", q, radius)


def _dividing(terms: Elaborator, points: tuple[Term, ...], k: mpq, p: Term) -> Iterator[Term]:
    """ratio(A, B, C, D) = k is B - A - k(D - C) = 0, solved here where it has three points."""
    weights = dict.fromkeys(points, mpq(0))
    for point, weight in zip(points, (-1, 1, k, -k), strict=True):
        weights[point] += weight
    own = weights.pop(p, 0)
    if own and len(weights) == 2:
        start, end = weights
        yield terms.apply("divide", start, end, terms.constant(-weights[end] / own))


def _is_one_vector(term: Term) -> bool:
    vectors = [part for part in walk([term]) if part.kind is Kind.VECTOR]
    return not any(part.word.name == "power" for part in vectors)


def _at_angle(terms: Elaborator, points: tuple[Term, ...], a: Term, p: Term) -> Iterator[Term]:
    rules = ("angle_line(B, BC, -a)", "angle_circle(A, C, a)", "angle_line(B, BA, a)")
    scope = dict(zip("ABC", points, strict=True))
    yield terms.write(rules[points.index(p)], a=a, **scope)
