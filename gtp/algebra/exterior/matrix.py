"""A left exterior ideal, or one degree of a homogeneous one, as the row space of a FLINT matrix.

But for `eliminated`, the rows are the products of monomials and the given generators, so the
entries stay small however large the coefficients of the basis grow.
"""

from collections.abc import Callable, Collection, Iterable, Sequence
from itertools import combinations
from math import comb
from typing import Any

from gmpy2 import lcm, mpq, mpz

from gtp.algebra.budget import Budget
from gtp.algebra.exterior.division import Monic, degree, support
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial, variables
from gtp.arithmetic.linear import crossings

MAX_CELLS = 12_000_000  # keeps a matrix, and FLINT's copies of it, well under a gigabyte
PRIME = 1_048_573


def shape(generators: Sequence[Polynomial], present: int, d: int) -> tuple[int, int]:
    """The rows and columns of the matrix of degree d in the variables `present`."""
    n = present.bit_count()
    return sum(comb(n, d - k) for k in map(degree, generators) if k <= d), comb(n, d)


def cost(rows: int, columns: int) -> int:
    return rows * columns * (1 + min(rows, columns) // 100)


def new_elements(
    generators: Sequence[Polynomial], present: int, d: int, rank: Rank, known: Callable[[int], int]
) -> tuple[list[Monic], bool]:
    """The reduced basis elements of degree d, and whether the ideal holds the whole degree.

    `known` tells the monomials that a lead of lower degree divides.
    """
    rows = [(p, _monomials(present, d - degree(p))) for p in generators if degree(p) <= d]
    columns = sorted(_monomials(present, d), key=rank, reverse=True)
    pivots, element = _echelon(rows, columns)
    return [element(m) for m in pivots if not known(m)], len(pivots) == len(columns)


def eliminated(rows: Sequence[Polynomial], columns: list[int]) -> list[Polynomial]:
    """Their reduced echelon form, in the monomials `columns`."""
    pivots, element = _echelon([(p, [0]) for p in rows], columns)
    return [element(m).polynomial() for m in pivots]


def whole_shape(generators: Sequence[Polynomial]) -> tuple[int, int]:
    columns = 1 << support(generators).bit_count()
    return len(generators) * columns, columns


def whole_basis(generators: Sequence[Polynomial], rank: Rank, budget: Budget) -> list[Monic]:
    """The reduced basis of any generators, from their products with every monomial."""
    budget.spend(cost(*whole_shape(generators)))
    present = support(generators)
    everything = [m for d in range(present.bit_count() + 1) for m in _monomials(present, d)]
    columns = sorted(everything, key=rank, reverse=True)
    pivots, element = _echelon([(p, everything) for p in generators], columns)
    return [element(m) for m in pivots if not any(m ^ 1 << i in pivots for i in variables(m))]


def _echelon(
    rows: Sequence[tuple[Polynomial, list[int]]], columns: list[int]
) -> tuple[Collection[int], Callable[[int], Monic]]:
    """The leading monomials of the products, and the way to the reduced row of each."""
    from flint import fmpz_mat, nmod_mat  # a sparse ideal is done before FLINT would be loaded

    matrix = fmpz_mat(sum(len(factors) for _, factors in rows), len(columns))
    _fill(matrix, rows, {monomial: j for j, monomial in enumerate(columns)})
    # Full rank modulo a prime proves full rank over Q, at a fraction of the cost.
    if matrix.nrows() >= len(columns) and nmod_mat(matrix, PRIME).rank() == len(columns):
        return dict.fromkeys(columns), lambda lead: Monic(lead, {})
    echelon, denominator, height = matrix.rref()
    pivots: dict[int, int] = {}
    free: list[int] = []
    for j, monomial in enumerate(columns):
        if len(pivots) < height and echelon[len(pivots), j]:
            pivots[monomial] = len(pivots)
        else:
            free.append(j)
    divisor = mpz(int(denominator))

    def element(lead: int) -> Monic:
        i = pivots[lead]
        return Monic(lead, {columns[j]: mpq(int(c), divisor) for j in free if (c := echelon[i, j])})

    return pivots, element


def _monomials(present: int, d: int) -> list[int]:
    return [sum(bits) for bits in combinations([1 << i for i in variables(present)], d)]


def _fill(matrix: Any, rows: Iterable[tuple[Polynomial, list[int]]], place: dict[int, int]) -> None:
    row = 0
    for p, factors in rows:
        common = lcm(*(c.denominator for c in p.values()))
        terms = [(m, int(c * common)) for m, c in p.items()]
        for factor in factors:
            odd = crossings(factor)
            for m, c in terms:
                if not m & factor:
                    matrix[row, place[m | factor]] = -c if (odd & m).bit_count() & 1 else c
            row += 1
