"""Ideals of the exterior algebra over Q: bases, division, membership and cofactors.

Everything is computed for left ideals. Reversing all products turns a right ideal into a left
one, and a two-sided ideal is the left ideal of a few more generators. A `budget` counts term
operations (`budget.SECOND` is about a second); past it, GaveUp is raised.
"""

from collections.abc import Sequence

from gmpy2 import mpq

from gtp.algebra.budget import SECOND, Budget
from gtp.algebra.exterior import division
from gtp.algebra.exterior.buchberger import Completion, left_basis, minimal, reduced
from gtp.algebra.exterior.division import Leads, Monic, degree, is_homogeneous, monic, support
from gtp.algebra.exterior.graded import graded_basis
from gtp.algebra.exterior.matrix import MAX_CELLS, cost, whole_basis, whole_shape
from gtp.algebra.exterior.normal_forms import NormalForms
from gtp.algebra.orders import Rank, ranking
from gtp.arithmetic.exterior import Polynomial, scale, wedge

SIDES = ("left", "right", "two-sided")
KINDS = ("glb", "glib", "minimal", "reduced")


def groebner(
    generators: Sequence[Polynomial],
    variables: int,
    order: str = "deglex",
    side: str = "left",
    kind: str = "reduced",
    budget: int | None = None,
) -> list[Polynomial]:
    """A monic basis of the ideal in the algebra on that many variables, the greatest lead first.

    Every kind but `glb` decides membership. A two-sided basis is used by left division.
    """
    if side not in SIDES or kind not in KINDS:
        raise ValueError(f"there is no {side} basis of kind {kind}")
    if (side, kind) == ("two-sided", "glb"):
        raise ValueError("a GLB is one-sided; choose the side left or right, or the kind glib")
    rank = ranking(order, variables)
    products = (wedge(generators[i], q) for i, q in right_multiples(generators, variables, side))
    given = [reverse(p) if side == "right" else p for p in products if p]
    basis = [g.polynomial() for g in _left_basis(given, rank, kind, Budget(budget))]
    if side == "right":
        basis = [monic(reverse(p), rank).polynomial() for p in basis]
    return sorted(basis, key=lambda p: max(map(rank, p)), reverse=True)


def _left_basis(given: list[Polynomial], rank: Rank, kind: str, budget: Budget) -> list[Monic]:
    if kind == "reduced":
        return _reduced_basis(given, rank, budget)
    if kind == "glb":
        return _distinct(left_basis(given, rank, budget))
    basis = _distinct([monic(p, rank) for p in given] + Completion(given, rank, budget).basis)
    return minimal(basis, rank) if kind == "minimal" else basis


def _reduced_basis(
    given: list[Polynomial], rank: Rank, budget: Budget, top: int | None = None
) -> list[Monic]:
    """Homogeneous work stops at the degree `top`."""
    rational = all(isinstance(c, mpq) for p in given for c in p.values())  # with no parameter
    if rational and all(map(is_homogeneous, given)):
        return graded_basis(given, rank, budget, top)

    def by_pairs(work: Budget) -> list[Monic]:
        return reduced(Completion(given, rank, work).basis, rank, work)

    rows, columns = whole_shape(given)
    if rows * columns > MAX_CELLS or not rational:
        return by_pairs(budget)
    # Across degrees, the coefficients of Buchberger's algorithm can explode. A matrix's cannot.
    allowance = SECOND // 10 + cost(rows, columns) // 8
    return budget.attempt(by_pairs, allowance) or whole_basis(given, rank, budget)


def _distinct(basis: list[Monic]) -> list[Monic]:
    return list({(g.lead, frozenset(g.tail.items())): g for g in basis}.values())


def reverse(p: Polynomial) -> Polynomial:
    """Every product read backwards, so that reverse(p ^ q) = reverse(q) ^ reverse(p)."""
    return {m: -c if m.bit_count() & 2 else c for m, c in p.items()}


def right_multiples(
    generators: Sequence[Polynomial], variables: int, side: str
) -> list[tuple[int, Polynomial]]:
    """The products generators[i] ^ factor that generate the ideal from one side alone."""
    # p ^ x ^ y = x ^ y ^ p, and p ^ x = ±x ^ p unless p mixes odd and even degrees.
    mixed = [i for i, p in enumerate(generators) if len({m.bit_count() & 1 for m in p}) > 1]
    extra = [(i, 1 << k) for i in mixed for k in range(variables) if side == "two-sided"]
    return [(i, {m: mpq(1)}) for i, m in [(i, 0) for i in range(len(generators))] + extra]


def divide(
    p: Polynomial,
    divisors: Sequence[Polynomial],
    order: str = "deglex",
    side: str = "left",
    budget: int | None = None,
) -> tuple[list[Polynomial], Polynomial]:
    """Quotients and a fully reduced remainder: p = sum(quotient ^ divisor) + remainder.

    For the side `right`, the products are divisor ^ quotient. By a basis that decides membership,
    the remainder is the normal form of p.
    """
    if side == "right":
        mirrored, rest = divide(reverse(p), [reverse(g) for g in divisors], order, "left", budget)
        return [reverse(q) for q in mirrored], reverse(rest)
    rank = ranking(order, support([p, *divisors]).bit_length())
    places = [i for i, g in enumerate(divisors) if g]
    monics = [monic(divisors[i], rank) for i in places]
    found, remainder = division.divide(p, monics, rank, Budget(budget))
    quotients: list[Polynomial] = [{} for _ in divisors]
    for k, quotient in found.items():
        quotients[places[k]] = scale(1 / divisors[places[k]][monics[k].lead], quotient)
    return quotients, remainder


def contains(
    generators: Sequence[Polynomial], goals: Sequence[Polynomial], budget: int | None = None
) -> bool:
    """Whether the left ideal holds every goal. Homogeneous work stops at the goals' degree."""
    given = [p for p in generators if p]
    rank = ranking("deginvlex", support([*given, *goals]).bit_length())
    work = Budget(budget)
    basis = _reduced_basis(given, rank, work, max(map(degree, goals), default=0))
    return not any(map(NormalForms(Leads(basis), work).of, goals))


def cofactors(
    generators: Sequence[Polynomial], goal: Polynomial, budget: int | None = None
) -> list[Polynomial] | None:
    """Short cofactors with goal = sum(cofactor ^ generator), or None outside the left ideal."""
    work = Budget(budget)
    width = support([goal, *generators]).bit_length()
    top = degree(goal) if all(map(is_homogeneous, generators)) else None
    # Points are numbered as they are constructed, so this order substitutes the later ones.
    first = Completion(generators, ranking("deginvlex", width), work, top).cofactors(goal)
    if first is None or top is None:
        return first
    used = [p if factor else {} for p, factor in zip(generators, first, strict=True)]
    others = (
        Completion(choice, ranking(order, width), work, top).cofactors(goal)
        for choice, order in ((used, "deglex"), (used, "degrevlex"))
    )
    return min([first, *filter(None, others)], key=lambda factors: sum(map(len, factors)))


def radical_exponent(
    p: Polynomial,
    basis: Sequence[Polynomial],
    order: str = "deglex",
    side: str = "left",
    budget: int | None = None,
) -> int | None:
    """The least k for which p ** k is not zero and reduces to zero by the basis, if there is one.

    This is Tchoupaeva's radical (section 6). For k > 1 it is no proof that p vanishes where the
    ideal does: e1^e2 + e3^e4 has its square in the ideal of e1^e2^e3^e4.
    """
    work = Budget(budget, "the radical query")
    power, exponent = p, 1
    while power:
        if not divide(power, basis, order, side, budget)[1]:
            return exponent
        if 0 in p:  # p is a unit, so its powers are in the ideal only if it is
            return None
        work.spend(len(power) * len(p))
        power, exponent = wedge(power, p), exponent + 1
    return None
