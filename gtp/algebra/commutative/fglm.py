"""A change to a lex order by linear algebra, for an ideal over Q with finitely many zeros.

This is the method of Faugère, Gianni, Lazard and Mora: in the quotient ring, a vector space, the
first monomials that depend on smaller ones are the leads of the new basis.
"""

from collections.abc import Callable
from contextlib import suppress
from functools import cache, partial
from math import prod

from flint import fmpq, fmpq_mat, nmod, nmod_mat
from gmpy2 import mpz

from gtp.algebra.budget import Budget
from gtp.algebra.commutative.packed import Packed, Ring
from gtp.algebra.commutative.reduction import Combination, Element, Reducer
from gtp.errors import GaveUp

MAX_QUOTIENT = 1_000  # the dimension up to which FGLM's dense matrices pay
PRIMES = (2**61 - 1, 2**62 - 57, 2**63 - 25)  # they only guess, and each guess is checked over Q


def fglm(ring: Ring, graded: Ring, basis: list[Element], budget: Budget) -> list[Element] | None:
    """From the reduced basis in the ring `graded`. None where the method does not apply."""
    reducer = Reducer(graded, budget)
    reducer.use(basis)
    if ring.parameters or not (staircase := _staircase(reducer, basis)):
        return None
    found = _walk(ring, staircase, cache(partial(_multiplication, reducer, staircase)), budget)
    return [Element(ring, Combination(p, 0), budget) for p in reversed(found)]


def _staircase(reducer: Reducer, basis: list[Element]) -> dict[int, int]:
    """The place of each monomial that no lead divides, 1 first; nothing if they are too many."""
    ring = reducer.ring
    if sum(sum(map(bool, ring.powers(g.lead))) == 1 for g in basis) < len(ring.unknowns):
        return {}
    found, places = [0], {0: 0}
    for monomial in found:  # the list grows on the way
        for m in (monomial + weight for weight in ring.weights):
            if m not in places and reducer.divisor(m) is None:
                places[m] = len(found)
                found.append(m)
        if len(found) > MAX_QUOTIENT:
            return {}
    return places


def _multiplication(reducer: Reducer, staircase: dict[int, int], variable: int) -> fmpq_mat:
    """The matrix that multiplies a row of coordinates in the quotient ring by the variable."""
    matrix = fmpq_mat(len(staircase), len(staircase))
    for monomial, row in staircase.items():
        p = Combination({monomial + reducer.ring.weights[variable]: mpz(1)}, 0)
        reducer.reduce(p)
        scale = int(prod(move.scale for move in p.moves))
        for m, c in p.terms.items():
            matrix[row, staircase[m]] = fmpq(int(c), scale)
    return matrix


def _walk(
    ring: Ring, staircase: dict[int, int], times: Callable[[int], fmpq_mat], budget: Budget
) -> list[Packed]:
    """Goes up through the lex monomials. One that depends on smaller ones leads a new element."""
    size = len(staircase)
    standard = {0: [fmpq(i == 0) for i in range(size)]}  # with their coordinates, increasing
    found: list[Packed] = []
    for variable in sorted(range(len(ring.weights)), key=ring.weights.__getitem__):
        layer = dict(standard)
        while layer:
            # Enough candidates that one of them must depend on the others.
            candidates = dict(standard)
            while len(candidates) <= size:
                budget.spend(len(layer) * size * (5 + size // 10))
                rows = (fmpq_mat(list(layer.values())) * times(variable)).tolist()
                layer = dict(zip((m + ring.weights[variable] for m in layer), rows, strict=True))
                candidates |= layer
            standard = _independent(ring, candidates, found, budget)
            layer = {m: row for m, row in layer.items() if m in standard}
    return found


def _independent(
    ring: Ring, candidates: dict[int, list[fmpq]], found: list[Packed], budget: Budget
) -> dict[int, list[fmpq]]:
    """The candidates that depend on no earlier ones. New relations are added to `found`."""
    monomials, vectors = list(candidates), list(candidates.values())
    for prime in PRIMES:
        budget.spend(len(vectors[0]) ** 2 * len(vectors) // 8)
        with suppress(ZeroDivisionError):
            free = _rank_profile([[nmod(c.p, prime) / c.q for c in v] for v in vectors])
            pivots, leads = [monomials[j] for j, _ in free], [max(p) for p in found]
            for m in sorted(set(monomials) - set(pivots)):
                if all((m - lead) & ring.guards for lead in leads):
                    leads.append(m)
            places = [place for _, place in free]
            if (new := _relations(candidates, pivots, leads[len(found) :], places)) is not None:
                found += new
                return {m: candidates[m] for m in pivots}
    raise GaveUp("every prime that was tried divides a determinant of the change of order")


def _rank_profile(vectors: list[list[nmod]]) -> list[tuple[int, int]]:
    """The first independent vectors, and as many coordinates in which they stay independent."""
    matrix = nmod_mat(vectors, vectors[0][0].modulus())
    return list(zip(_pivot_columns(matrix.transpose()), _pivot_columns(matrix), strict=True))


def _pivot_columns(matrix: nmod_mat) -> list[int]:
    echelon, height = matrix.rref()
    pivots: list[int] = []
    for j in range(matrix.ncols()):
        if len(pivots) < height and int(echelon[len(pivots), j]):
            pivots.append(j)
    return pivots


def _relations(
    vectors: dict[int, list[fmpq]], pivots: list[int], leads: list[int], places: list[int]
) -> list[Packed] | None:
    """Each lead in terms of smaller pivots, exactly. None if the prime has misled."""
    if not leads:
        return []
    square, right = ([[vectors[m][k] for m in ms] for k in places] for ms in (pivots, leads))
    solution = fmpq_mat(square).solve(fmpq_mat(right)).transpose()
    if len(places) < len(vectors[0]):
        spanned = solution * fmpq_mat([vectors[m] for m in pivots])
        if spanned.tolist() != [vectors[m] for m in leads]:
            return None
    relations = []
    for lead, row in zip(leads, solution.tolist(), strict=True):
        numerators, denominator = fmpq_mat([row]).numer_denom()
        terms = zip([*pivots, lead], [*numerators.entries(), -denominator], strict=True)
        relations.append({m: mpz(int(c)) for m, c in terms if c})
    return relations if [max(p) for p in relations] == leads else None
