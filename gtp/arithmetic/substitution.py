"""Puts fractions in the place of variables, in vectors that matter only up to a factor."""

from collections.abc import Mapping, Sequence
from math import lcm, prod
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz_mpoly

Element = fmpz_mpoly


def variables(*polynomials: Element) -> set[int]:
    return {i for p in polynomials if p for i, degree in enumerate(p.degrees()) if degree}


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


def substituted(vector: Sequence[Element], images: Mapping[int, tuple[Any, Any]]) -> list[Element]:
    """Times a power of each denominator. Images that share one share that power."""
    places, zero = list(images), 0 * vector[0]
    if not variables(*(zero + x for image in images.values() for x in image)):
        return _at_numbers(
            vector, {p: fmpq(*(_number(zero + x) for x in images[p])) for p in places}
        )
    tables = [expansion(p, places) for p in vector]
    groups: list[tuple[Element, list[int]]] = []
    for i, (_, below) in enumerate(images.values()):
        if below != 1:
            shared = next((own for other, own in groups if other == below), None)
            groups.append((below, [i])) if shared is None else shared.append(i)
    monomials = {powers for table in tables for powers in table}
    tops = [max((sum(k[i] for i in own) for k in monomials), default=0) for _, own in groups]
    values = {
        k: prod(images[place][0] ** power for place, power in zip(places, k, strict=True) if power)
        * prod(
            d ** (top - sum(k[i] for i in own)) for (d, own), top in zip(groups, tops, strict=True)
        )
        for k in monomials
    }
    return [sum((c * values[k] for k, c in table.items()), zero) for table in tables]


def _number(constant: Element) -> int:
    return int(constant.leading_coefficient()) if constant else 0


def _at_numbers(vector: Sequence[Element], numbers: Mapping[Any, fmpq]) -> list[Element]:
    context = vector[0].context()
    rational = fmpq_mpoly_ctx.get(context.names(), context.ordering())
    values = [fmpq_mpoly(p, rational).subs(numbers) for p in vector]
    scale = lcm(*(int(c.q) for p in values for c in p.coeffs()))
    return [context.from_dict({k: (c * scale).p for k, c in p.terms()}) for p in values]
