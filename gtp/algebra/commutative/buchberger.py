"""Buchberger's algorithm over Q, and fraction-free over Q(u).

All polynomials of a call lie in one `fmpz_mpoly_ctx`, of any ordering, whose first variable is the
greatest. `parameters` are the indices of the variables u that count as coefficients. A `budget`
counts term operations, of which about 3,000,000 (`budget.SECOND`) take a second; past it, GaveUp
is raised.
"""

from collections.abc import Iterable, Sequence
from math import prod

from flint import fmpz_mpoly

from gtp.algebra.budget import Budget
from gtp.algebra.commutative.completion import Completion, reduced_basis
from gtp.algebra.commutative.conversion import lex_basis
from gtp.algebra.commutative.derivation import Step, collect, derivation
from gtp.algebra.commutative.packed import Ring
from gtp.algebra.commutative.reduction import Combination, Element, Reducer

__all__ = ["Step", "derive", "divide", "groebner", "normal_form"]


def groebner(
    generators: Sequence[fmpz_mpoly],
    order: str = "degrevlex",
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> list[fmpz_mpoly]:
    """The reduced basis, the greatest lead first. Each element is primitive over Z[u]."""
    if not generators:
        return []
    ring = Ring(generators[0].context(), order, parameters)
    complete = lex_basis if order in ("lex", "invlex") else reduced_basis
    basis = complete(ring, [ring.pack(p) for p in generators], Budget(budget))
    return [ring.unpack(g.terms()) for g in basis]


def _reduce(
    ring: Ring, p: fmpz_mpoly, divisors: Sequence[fmpz_mpoly], budget: Budget
) -> tuple[Combination, dict[Element, int]]:
    """The remainder with its moves, and the place of each divisor that they name."""
    packed = [(ring.pack(g), i) for i, g in enumerate(divisors) if g]
    places = {Element(ring, Combination(g, ring.top_degree(g)), budget): i for g, i in packed}
    reducer = Reducer(ring, budget)
    reducer.use(list(places))
    rest = Combination(ring.pack(p), 0)
    reducer.reduce(rest)
    return rest, places


def normal_form(
    p: fmpz_mpoly,
    basis: Sequence[fmpz_mpoly],
    order: str = "degrevlex",
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> tuple[fmpz_mpoly, fmpz_mpoly]:
    """The remainder of p by the basis, as a numerator and a denominator in the parameters."""
    ring = Ring(p.context(), order, parameters)
    rest, _ = _reduce(ring, p, basis, Budget(budget))
    scale = prod((move.scale for move in rest.moves), start=ring.one)
    numerator, denominator = ring.unpack(rest.terms), ring.unpack({0: scale})
    common = numerator.gcd(denominator)
    return numerator / common, denominator / common


def divide(
    p: fmpz_mpoly, divisors: Sequence[fmpz_mpoly], order: str, parameters: Iterable[int] = ()
) -> tuple[fmpz_mpoly, list[fmpz_mpoly], fmpz_mpoly]:
    """A number, quotients and a remainder: number * p = sum(quotient * divisor) + remainder.

    The divisors are primitive with a positive lead, as those of `groebner` are.
    """
    ring, work = Ring(p.context(), order, parameters), Budget(None)
    rest, places = _reduce(ring, p, divisors, work)
    cofactors, scale = collect(ring, rest.moves, work)
    quotients = [0 * p] * len(divisors)
    for element, place in places.items():
        quotients[place] = -cofactors.get(element, 0 * p)
    return ring.unpack({0: scale}), quotients, ring.unpack(rest.terms)


def derive(
    generators: Sequence[fmpz_mpoly],
    goal: fmpz_mpoly,
    parameters: Iterable[int] = (),
    budget: int | None = None,
) -> list[Step] | None:
    """Steps from the generators to multiplier * goal, or None outside their ideal over Q(u).

    The multiplier and every divisor are nonzero polynomials in the parameters.
    """
    ring, work = Ring(goal.context(), "degrevlex", parameters), Budget(budget)
    completion = Completion(ring, [ring.pack(p) for p in generators], work)
    target = ring.pack(goal)
    rest = Combination(dict(target), 0)
    next_try, growing = 0, True
    while rest.terms and growing:
        growing = completion.grow()
        # Each try starts afresh, since an early basis would leave its pivots in the multiplier.
        # Tries are spaced so that they take at most half of the work.
        due = work.spent >= next_try and completion.reducer.divisor(max(rest.terms))
        if due or not growing:
            before = work.spent
            rest = Combination(dict(target), 0)
            completion.reducer.reduce(rest, fully=False)
            next_try = 2 * work.spent - before
    return None if rest.terms else derivation(ring, len(generators), rest.moves, work)
