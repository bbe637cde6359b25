"""Reduced bases of homogeneous exterior ideals, by linear algebra one degree at a time.

A dense degree is one FLINT matrix. A sparse degree follows Faugère's F4: only the critical pairs
are formed, and each monomial in them is reduced once. What is left of a pair joins the basis.
"""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from operator import itemgetter

from gmpy2 import mpq

from gtp.algebra.budget import Budget, weight
from gtp.algebra.exterior import matrix as exterior_matrix
from gtp.algebra.exterior.division import Leads, Monic, crossings_of, degree, support
from gtp.algebra.exterior.matrix import MAX_CELLS
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial

ONE = mpq(1)

_DEEPEST = 150
_WORK_AT_ONCE = 1000

Multiple = tuple[int, Monic, int]
"""The tail of `factor ^ g` made monic, and 1 if it is negated. A pair is one or two of these."""


class _TooDeep(Exception):
    pass


class NormalForms:
    """Reduces by a basis, and remembers the normal form of each monomial.

    The basis may grow within one degree. Short members come first, and the forms shrink with each.
    """

    def __init__(self, basis: Sequence[Monic], budget: Budget) -> None:
        self._basis = sorted(basis, key=lambda g: len(g.tail))
        self._budget = budget
        self._forms: dict[int, Polynomial] = {}
        self._added: dict[int, Polynomial] = {}  # the forms of new leads, kept fully reduced
        self._tables = _divisor_tables([g.lead for g in self._basis])
        self._work = 0  # not yet spent
        self._weight = max((_weight(g.tail) for g in self._basis[-8:]), default=2)

    def divisors(self, monomial: int) -> int:
        """The elements whose lead divides the monomial, as a bit set, the shortest first."""
        found = -1
        for table in self._tables:
            found &= table[monomial & 255]
            monomial >>= 8
        return found

    def of(self, p: Polynomial) -> Polynomial:
        return self._of_sum([(0, Monic(0, p), 0)])

    def _of_sum(self, multiples: Sequence[Multiple]) -> Polynomial:
        """A monomial that lies too deep for recursion is done first, from here."""
        waiting: list[int] = []
        while True:
            try:
                if not waiting:
                    total = self._sum(multiples, 0)
                    break
                self._form(waiting[-1], 0)
                waiting.pop()
            except _TooDeep as deep:
                waiting.append(deep.args[0])
        if self._work > _WORK_AT_ONCE or total:
            self._budget.spend(self._work * self._weight)
            self._work = 0
        return total

    def _form(self, monomial: int, depth: int) -> Polynomial:
        if not (found := self.divisors(monomial)):
            form = {monomial: ONE}
        elif not (g := self._basis[(found & -found).bit_length() - 1]).tail:
            form = {}
        elif depth < _DEEPEST:
            form = self._sum(((monomial ^ g.lead, g, 1),), depth + 1)
        else:
            raise _TooDeep(monomial)
        self._forms[monomial] = form
        return form

    def _sum(self, multiples: Sequence[Multiple], depth: int) -> Polynomial:
        """Nearly all of the time is spent here, so it builds no product and calls little."""
        total: Polynomial = {}
        forms, leads, work = self._forms, self._added.keys(), 5
        for factor, (lead, tail), negated in multiples:
            odd = crossings_of(factor)
            flip = (odd & lead).bit_count() + negated
            work += len(tail)
            for m, c in tail.items():
                if factor & m:
                    continue
                if (form := forms.get(factor | m)) is None:
                    form = self._form(factor | m, depth)
                if form and not leads.isdisjoint(form):
                    for new in leads & form.keys():
                        _accumulate(form, form.pop(new), self._added[new])
                if form:
                    work += len(form)
                    a = -c if ((odd & m).bit_count() + flip) & 1 else c
                    for monomial, b in form.items():
                        total[monomial] = total[monomial] + a * b if monomial in total else a * b
        self._work += work
        return total and {monomial: c for monomial, c in total.items() if c}

    def extended(self, rows: Iterable[Sequence[Multiple]], rank: Rank) -> list[Monic]:
        """The new elements that these members of the ideal, all of one degree, give."""
        added = self._added
        for row in filter(None, map(self._of_sum, rows)):
            lead = max(row, key=rank)
            inverse = -1 / row.pop(lead)
            form = {m: c * inverse for m, c in row.items()}
            self._weight = _weight(form) if form else self._weight
            users = [other for other in added.values() if lead in other]
            self._budget.spend(len(added) // 8 + len(users) * len(form) * self._weight)
            for other in users:
                _accumulate(other, other.pop(lead), form)
            added[lead] = self._forms[lead] = form
        return [Monic(lead, {m: -c for m, c in form.items()}) for lead, form in added.items()]


def _divisor_tables(leads: Sequence[int]) -> list[list[int]]:
    """For each byte of a monomial and each value of it, the leads that fit into that byte."""
    tables = []
    for start in range(0, max(leads, default=0).bit_length() or 1, 8):
        table = [(1 << len(leads)) - 1]
        for bit in range(start, start + 8):
            without = sum([1 << i for i, lead in enumerate(leads) if not lead >> bit & 1])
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


def _is_dense(pairs: Sequence[Sequence[Multiple]], cells: int) -> bool:
    """Whether the pairs would cost more than a matrix: each term brings in a form as long."""
    tails = [pair[0][1].tail for pair in pairs]
    heaviest = _weight(max(tails, key=len, default={}))
    return cells <= min(MAX_CELLS, heaviest * sum([len(tail) ** 2 for tail in tails]))


def graded_basis(
    generators: Sequence[Polynomial], rank: Rank, budget: Budget, top: int | None = None
) -> list[Monic]:
    """The reduced basis of nonzero homogeneous generators, up to the degree `top`."""
    present = support(generators)
    last = present.bit_count() if top is None else min(top, present.bit_count())
    leads = Leads()
    basis = leads.basis
    waiting: defaultdict[int, list[tuple[int, Sequence[Multiple]]]] = defaultdict(list)
    for d in range(last + 1):
        pairs = [pair for _, pair in sorted(waiting.pop(d, []), key=itemgetter(0))]
        given = [p for p in generators if degree(p) == d]
        if not pairs and not given:
            continue
        forms = NormalForms(basis, budget)
        rows, columns = exterior_matrix.shape(generators, present, d)
        if _is_dense(pairs, rows * columns):
            budget.spend(exterior_matrix.cost(rows, columns))
            found, full = exterior_matrix.new_elements(generators, present, d, rank, forms.divisors)
        else:
            whole = [[(0, Monic(0, p), 0)] for p in given]
            found, full = forms.extended([*whole, *pairs], rank), False
        if full or d == last:
            return basis + found
        for new in sorted(found, key=lambda g: len(g.tail)):
            budget.spend(20 + len(basis) // 8)
            for factor, partner in leads.critical_factors(new, graded=True):
                pair, size = [(factor, new, 0)], len(new.tail)
                if partner is not None and (other := basis[partner]).tail:
                    pair.append(((factor | new.lead) ^ other.lead, other, 1))
                    size += len(other.tail)
                waiting[d + factor.bit_count()].append((size, pair))
            leads.append(new)
    return basis
