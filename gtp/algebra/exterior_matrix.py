"""One degree of a homogeneous exterior ideal, as the row space of a FLINT matrix.

The rows are the products of monomials and the given generators, so the entries stay small however
large the coefficients of the basis grow.
"""

from collections.abc import Callable, Sequence
from itertools import combinations
from math import comb
from typing import Any

from gmpy2 import lcm, mpq, mpz

from gtp.algebra.exterior import Polynomial, crossings, variables
from gtp.algebra.exterior_division import Monic, degree
from gtp.algebra.orders import Rank

PRIME = 1_048_573


def shape(generators: Sequence[Polynomial], present: int, d: int) -> tuple[int, int]:
    """The rows and columns of the matrix of degree d in the variables `present`."""
    n = present.bit_count()
    return sum(comb(n, d - k) for k in map(degree, generators) if k <= d), comb(n, d)


def new_elements(
    generators: Sequence[Polynomial], present: int, d: int, rank: Rank, known: Callable[[int], int]
) -> tuple[list[Monic], bool]:
    """The reduced basis elements of degree d, and whether the ideal holds the whole degree.

    `known` tells the monomials that a lead of lower degree divides.
    """
    from flint import fmpz_mat, nmod_mat  # a sparse ideal is done before FLINT would be loaded

    columns = sorted(_monomials(present, d), key=rank, reverse=True)
    matrix = fmpz_mat(*shape(generators, present, d))
    _fill(matrix, generators, present, columns)
    # Full rank modulo a prime proves full rank over Q, at a fraction of the cost.
    if matrix.nrows() >= len(columns) and nmod_mat(matrix, PRIME).rank() == len(columns):
        return [Monic(m, {}) for m in columns if not known(m)], True
    echelon, denominator, height = matrix.rref()
    pivots: list[int] = []
    free: list[int] = []
    for j in range(len(columns)):
        (pivots if len(pivots) < height and echelon[len(pivots), j] else free).append(j)
    divisor = mpz(int(denominator))
    return [
        Monic(
            columns[pivot],
            {columns[j]: mpq(int(c), divisor) for j in free if j > pivot and (c := echelon[i, j])},
        )
        for i, pivot in enumerate(pivots)
        if not known(columns[pivot])
    ], not free


def _monomials(present: int, d: int) -> list[int]:
    return [sum(bits) for bits in combinations([1 << i for i in variables(present)], d)]


def _fill(matrix: Any, generators: Sequence[Polynomial], present: int, columns: list[int]) -> None:
    d = columns[0].bit_count()
    place = {monomial: j for j, monomial in enumerate(columns)}
    row = 0
    for p in generators:
        if degree(p) > d:
            continue
        common = lcm(*(c.denominator for c in p.values()))
        terms = [(m, int(c * common)) for m, c in p.items()]
        for factor in _monomials(present, d - degree(p)):
            odd = crossings(factor)
            for m, c in terms:
                if not m & factor:
                    matrix[row, place[m | factor]] = -c if (odd & m).bit_count() & 1 else c
            row += 1
