"""Puts fractions in the place of variables, in vectors that matter only up to a factor."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache, reduce
from itertools import compress, count, filterfalse, starmap
from math import inf, lcm
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly, fmpz_mpoly_ctx

from gtp.errors import TooLarge

Element = fmpz_mpoly


def variables(*polynomials: Element) -> set[int]:
    varying = filterfalse(is_number, polynomials)
    return {place for p in varying for place in compress(count(), p.degrees())}


def involves(p: Element, places: Iterable[int]) -> bool:
    """For a few places, this is much quicker than to ask for all the degrees."""
    return any(map(p.derivative, places))


def is_number(p: Element) -> bool:
    """FLINT's own test goes through every term."""
    return len(p) < 2 and (not p or p == p.leading_coefficient())


@cache
def over_rationals(context: fmpz_mpoly_ctx) -> fmpq_mpoly_ctx:
    return fmpq_mpoly_ctx.get(context.names(), context.ordering())


def coefficients(p: Element, place: int) -> list[Element]:
    """In one variable, the constant one first."""
    variable, found = p.context().gen(place), []
    while p:
        p, low = divmod(p, variable)
        found.append(low)
    return found


def expansion(p: Element, places: Sequence[int]) -> dict[tuple[int, ...], Element]:
    """The coefficients in several variables, by their exponents."""
    parts: dict[tuple[int, ...], Element] = {(): p} if p else {}
    for place in places:
        parts = {
            (*powers, k): c
            for powers, part in parts.items()
            for k, c in enumerate(coefficients(part, place))
            if c
        }
    return parts


def substituted(
    vector: Sequence[Element], images: Mapping[int, tuple[Any, Any]], most_work: float = inf
) -> list[Element]:
    """Times a power of each denominator. Images that share one share that power."""

    def times(x: Any, y: Any) -> Any:
        nonlocal most_work
        most_work -= 0 if isinstance(x, int) or isinstance(y, int) else len(x) * len(y)
        if most_work < 0:
            raise TooLarge("a substitution takes too much work")
        return x * y

    def power(base: Any, known: list[Any], exponent: int) -> Any:
        while len(known) <= exponent:
            known.append(times(known[-1], base))
        return known[exponent]

    places, zero = list(images), 0 * vector[0]
    if all(isinstance(x, int) or is_number(x) for image in images.values() for x in image):
        return _at_numbers(vector, {p: fmpq(*map(_number, images[p])) for p in places})
    tables = [expansion(p, places) for p in vector]
    groups: list[tuple[Element, list[int]]] = []
    for i, (_, below) in enumerate(images.values()):
        if below != 1:
            shared = next((own for other, own in groups if other == below), None)
            groups.append((below, [i])) if shared is None else shared.append(i)
    monomials = {powers for table in tables for powers in table}
    tops = [max((sum(k[i] for i in own) for k in monomials), default=0) for _, own in groups]
    bases = [*(above for above, _ in images.values()), *(below for below, _ in groups)]
    known, values = [[1, base] for base in bases], {}
    for k in monomials:
        rest = (top - sum(k[i] for i in own) for (_, own), top in zip(groups, tops, strict=True))
        used = (own for own in zip(bases, known, (*k, *rest), strict=True) if own[2])
        values[k] = reduce(times, [*starmap(power, used)] or [1])
    return [sum((times(c, values[k]) for k, c in table.items()), zero) for table in tables]


def _number(constant: Element | int) -> int:
    return constant if isinstance(constant, int) else int(sum(constant.coeffs()))


def _at_numbers(vector: Sequence[Element], numbers: Mapping[Any, fmpq]) -> list[Element]:
    if all(x.q == 1 for x in numbers.values()):
        whole = {place: x.p for place, x in numbers.items()}
        return [p.subs(whole) for p in vector]
    context = vector[0].context()
    values = [fmpq_mpoly(p, over_rationals(context)).subs(numbers) for p in vector]
    scale = lcm(*(int(c.q) for p in values for c in p.coeffs()))
    return [context.from_dict({k: (c * scale).p for k, c in p.terms()}) for p in values]
