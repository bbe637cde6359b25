"""Reduced bases of homogeneous exterior ideals, by linear algebra one degree at a time.

A dense degree is one FLINT matrix. A sparse degree follows Faugère's F4: only the critical pairs
are formed, and each monomial in them is reduced once. What is left of a pair joins the basis.
"""

from collections import defaultdict
from collections.abc import Sequence
from operator import itemgetter

from gtp.algebra.budget import Budget
from gtp.algebra.exterior import matrix as exterior_matrix
from gtp.algebra.exterior.division import Leads, Monic, degree, support
from gtp.algebra.exterior.normal_forms import NormalForms, Pair, alone, weight_of
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial


def _is_dense(pairs: Sequence[Pair], rows: int, columns: int) -> bool:
    """Whether the pairs would cost more than a matrix: each term brings in a form as long."""
    if rows * columns > exterior_matrix.MAX_CELLS:
        return False
    tails = [g.tail for _, _, g, _ in pairs]
    heaviest = weight_of(max(tails, key=len, default={}))
    return exterior_matrix.cost(rows, columns) <= heaviest * sum([len(tail) ** 2 for tail in tails])


def graded_basis(
    generators: Sequence[Polynomial], rank: Rank, budget: Budget, top: int | None = None
) -> list[Monic]:
    """The reduced basis of nonzero homogeneous generators, up to the degree `top`."""
    present = support(generators)
    last = present.bit_count() if top is None else min(top, present.bit_count())
    leads = Leads()
    basis = leads.basis
    waiting: defaultdict[int, list[Pair]] = defaultdict(list)
    for d in range(last + 1):
        pairs = sorted(waiting.pop(d, []), key=itemgetter(0))
        given = [p for p in generators if degree(p) == d]
        if not pairs and not given:
            continue
        forms = NormalForms(leads, budget)
        rows, columns = exterior_matrix.shape(generators, present, d)
        if _is_dense(pairs, rows, columns):
            budget.spend(exterior_matrix.cost(rows, columns))
            found, full = exterior_matrix.new_elements(generators, present, d, rank, forms.divisors)
        else:
            found, full = forms.extended([*map(alone, given), *pairs], rank), False
        if full or d == last:
            return basis + found
        for new in sorted(found, key=lambda g: len(g.tail)):
            budget.spend(20 + len(basis) // 8)
            for factor, partner in leads.critical_factors(new, graded=True):
                other = None if partner is None else basis[partner]
                size = len(new.tail) + (len(other.tail) if other else 0)
                waiting[d + factor.bit_count()].append((size, factor, new, other))
            leads.append(new)
    return basis
