"""Writes a polynomial as a sum of products of known positives and squares.

The squares are those of short differences, and a linear program finds their weights. Where the
polynomial is symmetric the program has a row for each orbit of monomials, and so is the sum.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, islice, permutations
from math import lcm, prod
from random import Random

from flint import fmpz_mpoly_ctx
from gmpy2 import mpq

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import Contradiction, Signs
from gtp.arithmetic.substitution import variables
from gtp.arithmetic.tower import Element
from gtp.backends.order.simplex import combination
from gtp.checker.real import Sum
from gtp.compile.coordinates.signed import Case, Leaf

_MOST_VARIABLES = 4
_MOST_PRODUCTS = 500
_MOST_ROOTS = 3
_MOST_ROWS = 45
_LARGEST = 120  # terms of an element
_PROBES = 40

Product = tuple[Element, ...]
Permutation = tuple[int, ...]  # of all places


def sums_for(leaf: Leaf, case: Case) -> list[Sum]:
    """Sums that settle the signs which the case asks about, if they are enough to refute it."""
    signs, found = Signs(leaf.tower), list[Sum]()
    zeros = [x for equation in case.equations for x in leaf.zeros(equation)]
    gaps = [gap for gap in map(leaf.gap, case.inequalities) if gap not in leaf.own_signs.positives]
    try:
        signs.assume_all([*leaf.own_signs.positives, *(gaps if zeros else ())])
        is_settled = [_settle(x, signs, found, strict=bool(zeros)) for x in zeros or gaps]
        signs.assume_all(gaps)
    except Contradiction:
        return found
    if zeros:
        return found if any(is_settled) else []
    with suppress(Contradiction):
        found = []
        for terms in filter(None, (_cauchy_schwarz(gap, signs) for gap in gaps)):
            found.append(terms)
            weaker = leaf.tower.reduce(sum(prod(term) for term in terms))
            signs = Signs(leaf.tower)
            signs.assume_all(leaf.own_signs.positives)
            _settle(weaker, signs, found, strict=False)
    return found


def _cauchy_schwarz(gap: Element, signs: Signs) -> Sum | None:
    """If n positive roots exceed T in sum, then n times their squares exceed T²."""
    tower, factor = signs.tower, max((f for f, _ in factored(gap)[1]), key=len, default=gap)
    by_roots: dict[tuple[int, ...], Element] = {}
    for exponents, c in factor.terms():
        own = exponents[: tower.capacity]
        by_roots[own] = by_roots.get(own, 0) + tower.context.from_dict({exponents: c})
    if len(by_roots) < 4 or len(factor) > _LARGEST or not (sign := signs.sign(factor)):
        return None
    parts = [sign * part for part in by_roots.values() if signs.sign(part) == sign]
    if len(parts) < 3 or signs.sign(bound := sum(parts) - sign * factor) != 1:
        return None
    differences = [[p - q, p - q] for p, q in combinations(parts, 2)]
    return [[sign * factor, sum(parts) + bound], *differences]


def _settle(x: Element, signs: Signs, found: list[Sum], strict: bool) -> bool:
    tower = signs.tower
    roots = {root.place for root in tower.roots}
    for factor, exponent in factored(x)[1]:
        if (exponent % 2 == 0 and not strict) or tower.has_value(factor) or len(factor) == 1:
            continue
        if (root := tower.top_root(factor)) and root.radicand is not None:
            b, a = divmod(factor, root.variable)
            if signs.sign(factor) and not strict:
                continue
            if len(factor) > _LARGEST or len({*variables(factor)} & roots) > _MOST_ROOTS:
                return False
            alike = all(_settle(y, signs, found, False) for y in (a, b))
            alike = alike and signs.sign(a) == signs.sign(b * root.variable)
            if not alike and not _settle(tower.relative_norm(factor, root), signs, found, strict):
                return False
        elif signs.termwise(factor) or (signs.sign(factor) and len(factor) <= 3):
            continue
        elif terms := None if root or len(factor) > _LARGEST else _sum(factor, signs, strict):
            found.append(terms)
            signs.assume_all([sum(prod(term) for term in terms) * tower.one])
        elif not signs.sign(factor):
            return False
    return True


def _sum(p: Element, signs: Signs, strict: bool) -> Sum | None:
    places = variables(p)
    if len(places) > _MOST_VARIABLES:
        return None
    # Monomials are read much faster without the tower's other variables.
    small = fmpz_mpoly_ctx.get([p.context().names()[place] for place in sorted(places)], "lex")
    positives = [g.project_to_context(small) for g in _positives(signs, places, p)]
    found = _sum_under(p.project_to_context(small), positives, strict)
    return found and [[g.project_to_context(p.context()) for g in term] for term in found]


def _sum_under(p: Element, positives: list[Element], strict: bool) -> Sum | None:
    places = variables(p)
    if not (sign := _usual_sign(p, positives)):
        return None
    group = _symmetries(p, positives, places)
    lowest = [g for g in positives if g.total_degree() == 1]
    for multiplier in (p**0, *([sum(lowest[1:], lowest[0])] if lowest else [])):
        target = sign * p * multiplier
        for bases in _bases(target, positives, places):
            products = list(islice(_products(target, positives, bases), _MOST_PRODUCTS + 1))
            if len(products) <= _MOST_PRODUCTS and (
                weights := _weights(target, products, group, strict)
            ):
                return _symmetrised(weights, group, p**0)
    return None


def _positives(signs: Signs, places: set[int], p: Element) -> list[Element]:
    """In these variables alone, without the factors whose signs are settled."""
    found: list[Element] = []
    for x in signs.positives:
        number, factors = factored(x)
        odd = [(f, signs.sign(f)) for f, exponent in factors if exponent % 2]
        rest = prod((p**0 * (sign or f) for f, sign in odd), start=p**0 * (1 if number > 0 else -1))
        for g in (*(sign * f for f, sign in odd if sign), rest):
            is_plain = len(g) > 1 and (signs.termwise(g) or g in (p, -p))
            if not g.is_constant() and variables(g) <= places and not is_plain and g not in found:
                found.append(g)
    return found


def _usual_sign(p: Element, positives: Sequence[Element]) -> int:
    """The one sign that it has wherever the others are positive, at some random points."""
    random, seen, degrees = Random(0), set(), p.degrees()
    for probe in range(_PROBES):
        at = [int(random.uniform(1 if probe % 2 else -30, 30)) if k > 0 else 0 for k in degrees]
        if all(g(*at) > 0 for g in positives) and (value := p(*at)):
            seen.add(1 if value > 0 else -1)
    return seen.pop() if len(seen) == 1 else 0


def _symmetries(p: Element, positives: list[Element], places: set[int]) -> list[Permutation]:
    group = []
    for images in permutations(sorted(places)):
        moved = dict(zip(sorted(places), images, strict=True))
        permutation = tuple(moved.get(place, place) for place in range(p.context().nvars()))
        if _moved(p, permutation) == p and all(
            _moved(g, permutation) in positives for g in positives
        ):
            group.append(permutation)
    return group


def _moved(p: Element, permutation: Permutation) -> Element:
    return p.compose(*map(p.context().gen, permutation))


def _bases(p: Element, positives: list[Element], places: set[int]) -> Iterator[list[Element]]:
    """What is to be squared: differences of two variables at first, and then of more."""
    xs = [*map(p.context().gen, sorted(places)), *([] if _is_form(p) else [p**0])]
    plain = [x for x in xs if x not in positives and not x.is_constant()]
    plain += [x - y for x, y in combinations(xs, 2)]
    yield plain
    threes = [(x, y, z) for x, y in combinations(xs, 2) for z in xs if z not in (x, y)]
    yield plain + [x + y - z for x, y, z in threes]
    yield plain + [x + y - 2 * z for x, y, z in threes]
    yield plain + [x * y - z * z for x, y, z in threes] + [x + y for x, y in combinations(xs, 2)]


def _is_form(p: Element) -> bool:
    return len({sum(exponents) for exponents in p.monoms()}) == 1


def _products(p: Element, positives: list[Element], bases: list[Element]) -> Iterator[Product]:
    """Of its degree, or up to it if it is not homogeneous. A square is a repeated factor."""
    pieces: list[Product] = [*((g, g) for g in bases), *((g,) for g in positives)]
    degrees = [sum(int(g.total_degree()) for g in piece) for piece in pieces]
    is_form = _is_form(p) and all(map(_is_form, positives))
    stack: list[tuple[Product, int, int]] = [((), 0, int(p.total_degree()))]
    while stack:
        product, first, left = stack.pop()
        if not left or not is_form:
            yield product
        fitting = (i for i in range(first, len(pieces)) if degrees[i] <= left)
        stack += [((*product, *pieces[i]), i, left - degrees[i]) for i in fitting]


def _weights(
    p: Element, products: list[Product], group: list[Permutation], strict: bool
) -> list[tuple[mpq, Product]] | None:
    """If `strict`, a product with no square of a difference should take part."""
    rows: dict[tuple[int, ...], int] = {}
    orbits: dict[tuple[int, ...], int] = {}

    def column(x: Element) -> frozenset[tuple[int, int]]:
        sums: Counter[int] = Counter()
        for monomial, c in zip(x.monoms(), x.coeffs(), strict=True):
            if monomial not in rows:
                least = min(tuple(monomial[place] for place in own) for own in group)
                rows[monomial] = orbits.setdefault(least, len(orbits))
            sums[rows[monomial]] += int(c)
        return frozenset(sums.items())

    target = dict(column(p))
    distinct = {column(prod(product, start=p**0)): product for product in products}
    if len(orbits) > _MOST_ROWS or not distinct:
        return None
    chosen, size = list(distinct.values()), len(orbits)
    table = [[own.get(i, 0) for i in range(size)] for own in map(dict, distinct)]
    gains = [strict and all(len(g) == 1 or own.count(g) == 1 for g in own) for own in chosen]
    found = combination(table, [target.get(i, 0) for i in range(size)], gains)
    return [(weight, chosen[i]) for i, weight in sorted(found.items())] if found else None


def _symmetrised(weights: list[tuple[mpq, Product]], group: list[Permutation], one: Element) -> Sum:
    """A positive multiple of the mean over the group, with a whole number in front of each term."""
    terms: dict[str, tuple[mpq, Product]] = {}
    for weight, product in weights:
        for permutation in group:
            moved = tuple(_moved(g, permutation) for g in product)
            known, first = terms.get(key := str(prod(moved)), (mpq(0), moved))
            terms[key] = known + weight / len(group), first
    scale = lcm(*(int(weight.denominator) for weight, _ in terms.values()))
    return [[int(weight * scale) * one, *product] for weight, product in terms.values()]
