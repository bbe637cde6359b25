"""Real numbers of 200 digits, and linear algebra on them by Gram-Schmidt.

Half of the digits are spare: whatever cancels to below 1e-100 of its operands counts as zero.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache
from typing import Any, TypeAlias

import mpmath  # type: ignore[import-untyped, unused-ignore]
from mpmath.libmp import mpf_mul, mpf_sum, round_nearest  # type: ignore[import-untyped, unused-ignore]

from .errors import Undefined

mp = mpmath.mp.clone()
mp.dps = 200
TOLERANCE = mp.mpf(10) ** -100

Real: TypeAlias = Any
Complex: TypeAlias = Any
Vector = tuple[Real, ...]


_watchers: list[Callable[[Vector], bool]] = []


@contextmanager
def watched(watcher: Callable[[Vector], bool]) -> Iterator[None]:
    """Shows it the numbers of each test for zero. Where it answers True, they count as zero."""
    _watchers.append(watcher)
    try:
        yield
    finally:
        _watchers.pop()


def is_watched() -> bool:
    return bool(_watchers)


def is_taken_for_zero(values: Vector, scale: Real = 1) -> bool:
    return bool(_watchers and scale and _watchers[-1](scaled(1 / scale, values)))


def negligible(value: Complex, scale: Real = 1) -> bool:
    if _watchers and is_taken_for_zero((mp.re(value), mp.im(value)), scale):
        return True
    return bool(abs(value) <= TOLERANCE * scale)


def total(terms: Iterable[Real]) -> Real:
    """The sum, which is exactly zero where the terms cancel."""
    terms = list(terms)
    result = mp.fsum(terms)
    return mp.zero if negligible(result, mp.fsum(terms, absolute=True)) else result


def quotient(numerator: Complex, denominator: Complex) -> Complex:
    if denominator == 0:
        raise Undefined("division by zero")
    return numerator / denominator


def dot(u: Sequence[Real], v: Sequence[Real]) -> Real:
    """As `mp.fdot`, without its dispatch on types, where the evaluator spends most of its time."""
    try:
        products = [mpf_mul(x._mpf_, y._mpf_) for x, y in zip(u, v, strict=False)]
    except AttributeError:  # an integer or a complex number
        return mp.fdot(u, v)
    return mp.make_mpf(mpf_sum(products, mp.prec, round_nearest))


def norm(vector: Vector) -> Real:
    return mp.sqrt(dot(vector, vector))


def scaled(factor: Real, vector: Vector) -> Vector:
    return tuple(factor * entry for entry in vector)


def combination(weights: Sequence[Real], vectors: Sequence[Vector]) -> Vector:
    return tuple(dot(weights, column) for column in zip(*vectors, strict=True))


def _rejection(vector: Vector, basis: Sequence[Vector]) -> Vector:
    return combination([mp.one, *(-dot(vector, unit) for unit in basis)], [vector, *basis])


def span(vectors: Iterable[Vector], start: Sequence[Vector] = ()) -> list[Vector]:
    """An orthonormal basis of the span, which extends the orthonormal `start`."""
    basis = list(start)
    for vector in vectors:
        if len(basis) == len(vector):
            break
        size = dot(vector, vector)  # squared, as is the length
        rest = _rejection(vector, basis) if basis else vector
        length = dot(rest, rest) if basis else size
        if _watchers and basis and not start and is_taken_for_zero(rest, mp.sqrt(size)):
            continue
        if length > TOLERANCE * TOLERANCE * size:
            basis.append(scaled(1 / mp.sqrt(length), rest))
    return basis


def rank(vectors: Iterable[Vector]) -> int:
    return len(span(vectors))


@cache
def axes(size: int) -> tuple[Vector, ...]:
    return tuple(tuple(mp.mpf(i == j) for j in range(size)) for i in range(size))


def kernel(rows: Iterable[Vector], size: int) -> list[Vector]:
    """An orthonormal basis of the vectors orthogonal to every row."""
    basis = span(rows)
    return span(axes(size), basis)[len(basis) :]


def determinant(rows: Sequence[Vector]) -> Real:
    return mp.det(mp.matrix(rows)) if rank(rows) == len(rows) else mp.zero
