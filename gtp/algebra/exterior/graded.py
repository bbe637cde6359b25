"""Reduced bases of homogeneous exterior ideals, by linear algebra one degree at a time.

A dense degree is one FLINT matrix. A sparse degree follows Faugère's F4: only the critical pairs
are formed, each monomial in them is reduced once, and the results are brought to echelon form.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from gmpy2 import mpq

from gtp.algebra.budget import Budget, weight
from gtp.algebra.exterior import matrix as exterior_matrix
from gtp.algebra.exterior.division import Monic, critical_factors, degree, shifted, support
from gtp.algebra.exterior.matrix import MAX_CELLS
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial

ONE = mpq(1)

Pair = tuple[int, Monic, Monic | None]


class NormalForms:
    """Reduces by a fixed basis, and remembers the normal form of each monomial."""

    def __init__(self, basis: Sequence[Monic], budget: Budget) -> None:
        self._basis = sorted(basis, key=lambda g: len(g.tail))
        self._budget = budget
        self._forms: dict[int, Polynomial] = {}
        self._tables = _divisor_tables([g.lead for g in self._basis])

    def divisors(self, monomial: int) -> int:
        """The elements whose lead divides the monomial, as a bit set, the shortest first."""
        found = -1
        for table in self._tables:
            found &= table[monomial & 255]
            monomial >>= 8
        return found

    def of(self, p: Polynomial) -> Polynomial:
        forms = self._forms
        stack: list[tuple[int, Polynomial | None]] = [(m, None) for m in p if m not in forms]
        while stack:
            monomial, tail = stack.pop()
            if tail is not None:
                forms[monomial] = self._combine(tail, negate=True)
            elif monomial in forms:
                continue
            elif not (found := self.divisors(monomial)):
                forms[monomial] = {monomial: ONE}
            elif not (g := self._basis[(found & -found).bit_length() - 1]).tail:
                forms[monomial] = {}
            else:
                tail = shifted(monomial ^ g.lead, g)
                stack.append((monomial, tail))
                stack += [(m, None) for m in tail if m not in forms]
        return self._combine(p, negate=False)

    def _combine(self, p: Polynomial, negate: bool) -> Polynomial:
        total: Polynomial = {}
        work = 0
        for monomial, c in p.items():
            if form := self._forms[monomial]:
                work += len(form)
                _accumulate(total, -c if negate else c, form)
        self._budget.spend(10 + 2 * len(p) + (work and work * _weight(total)))
        return total


def _divisor_tables(leads: Sequence[int]) -> list[list[int]]:
    """For each byte of a monomial and each value of it, the leads that fit into that byte."""
    tables = []
    for start in range(0, max(leads, default=0).bit_length() or 1, 8):
        table = [(1 << len(leads)) - 1]
        for bit in range(start, start + 8):
            without = sum(1 << i for i, lead in enumerate(leads) if not lead >> bit & 1)
            table = [fitting & without for fitting in table] + table
        tables.append(table)
    return tables


def _weight(p: Polynomial) -> int:
    return weight(next(iter(p.values()), ONE))


def _accumulate(total: Polynomial, c: mpq, p: Polynomial) -> None:
    for monomial, a in p.items():
        if monomial not in total:
            total[monomial] = c * a
        elif value := total[monomial] + c * a:
            total[monomial] = value
        else:
            del total[monomial]


def _echelon(rows: Iterable[Polynomial], rank: Rank, budget: Budget) -> list[Monic]:
    tails: dict[int, Polynomial] = {}
    for row in sorted(filter(None, rows), key=len):
        for pivot in [m for m in row if m in tails]:
            c = row.pop(pivot)
            budget.spend(len(tails[pivot]) * weight(c))
            _accumulate(row, -c, tails[pivot])
        if not row:
            continue
        lead = max(row, key=rank)
        inverse = 1 / row.pop(lead)
        tail = {m: c * inverse for m, c in row.items()}
        users = [other for other in tails.values() if lead in other]
        budget.spend(len(tails) // 8 + len(users) * len(tail) * _weight(tail))
        for other in users:
            _accumulate(other, -other.pop(lead), tail)
        tails[lead] = tail
    return [Monic(lead, tail) for lead, tail in tails.items()]


def _s_polynomial(factor: int, f: Monic, g: Monic | None) -> Polynomial:
    s = shifted(factor, f)
    if g is not None and g.tail:
        _accumulate(s, -ONE, shifted((factor | f.lead) ^ g.lead, g))
    return s


def _is_dense(pairs: Sequence[Pair], cells: int) -> bool:
    """Whether the pairs would cost more than a matrix: each term brings in a form as long."""
    return cells <= min(MAX_CELLS, sum(len(f.tail) ** 2 * _weight(f.tail) for _, f, _ in pairs))


def graded_basis(
    generators: Sequence[Polynomial], rank: Rank, budget: Budget, top: int | None = None
) -> list[Monic]:
    """The reduced basis of nonzero homogeneous generators, up to the degree `top`."""
    present = support(generators)
    last = present.bit_count() if top is None else min(top, present.bit_count())
    basis: list[Monic] = []
    waiting: defaultdict[int, list[Pair]] = defaultdict(list)
    for d in range(last + 1):
        pairs = waiting.pop(d, [])
        given = [p for p in generators if degree(p) == d]
        if not pairs and not given:
            continue
        forms = NormalForms(basis, budget)
        rows, columns = exterior_matrix.shape(generators, present, d)
        if _is_dense(pairs, rows * columns):
            budget.spend(exterior_matrix.cost(rows, columns))
            found, full = exterior_matrix.new_elements(generators, present, d, rank, forms.divisors)
        else:
            candidates = given + [_s_polynomial(*pair) for pair in pairs]
            found, full = _echelon(map(forms.of, candidates), rank, budget), False
        if full or d == last:
            return basis + found
        for new in sorted(found, key=lambda g: len(g.tail)):
            budget.spend(len(basis))
            for factor, partner in critical_factors(new, basis, graded=True):
                other = None if partner is None else basis[partner]
                waiting[d + factor.bit_count()].append((factor, new, other))
            basis.append(new)
    return basis
