"""Normal forms in the exterior algebra, and the new elements that critical pairs leave over."""

from collections.abc import Iterable, Iterator

from gmpy2 import mpq

from gtp.algebra.budget import Budget, weight
from gtp.algebra.exterior.division import Leads, Monic, crossings_of
from gtp.algebra.exterior.matrix import MAX_CELLS, cost, eliminated
from gtp.algebra.orders import Rank
from gtp.arithmetic.exterior import Polynomial

ONE = mpq(1)

_DEEPEST = 150
_WORK_AT_ONCE = 1000
_SHORT = 20  # terms of a remainder that joins the basis at once
_LEAST_CELLS = 5000  # of a matrix that is worth loading FLINT for

Pair = tuple[int, int, Monic, Monic | None]
"""A number of terms, a factor, the element that it multiplies, and that product's partner."""


def alone(p: Polynomial) -> Pair:
    """The pair whose difference is p."""
    return len(p), 0, Monic(0, p), None


class _TooDeep(Exception):
    pass


class NormalForms:
    """Reduces by a basis, and remembers the normal form of each monomial.

    The basis may grow within one degree. Short members come first, and the forms shrink with each.
    """

    def __init__(self, leads: Leads, budget: Budget) -> None:
        self._basis = leads.basis
        self._monomials = leads.monomials
        self._tables = leads.divisor_tables()
        self._budget = budget
        self._forms: dict[int, Polynomial] = {}
        self._added: dict[int, Polynomial] = {}  # the forms of new leads, kept fully reduced
        self._new = self._added.keys()
        self._mentioned: set[int] = set()  # all that those have ever held
        self._work = 0  # not yet spent
        self._weight = max((weight_of(g.tail) for g in self._basis[-8:]), default=2)

    def divisors(self, monomial: int) -> int:
        """The elements whose lead divides the monomial, as a bit set."""
        found = -1
        for table in self._tables:
            found &= table[monomial & 255]
            monomial >>= 8
        return found

    def of(self, p: Polynomial) -> Polynomial:
        return next(self._remainders([alone(p)]), {})

    def _remainders(self, pairs: Iterable[Pair]) -> Iterator[Polynomial]:
        """Of each difference, unless it is zero, as most are."""
        for _, factor, g, partner in pairs:
            while True:
                total: Polynomial = {}
                try:
                    if g.tail:
                        self._add(total, factor, g, 0, 0)
                    if partner and partner.tail:
                        self._add(total, (factor | g.lead) ^ partner.lead, partner, 1, 0)
                    break
                except _TooDeep as deep:
                    self._form_from_here(deep.args[0])
            if total or self._work > _WORK_AT_ONCE:
                self._pay()
            if total:
                yield total

    def _pay(self) -> None:
        self._budget.spend(self._work * self._weight)
        self._work = 0

    def _form(self, monomial: int, depth: int) -> Polynomial:
        found = self.divisors(monomial)
        form: Polynomial = {}
        if not found:
            form[monomial] = ONE
        elif not found & self._monomials:
            g = self._basis[(found & -found).bit_length() - 1]
            if depth > _DEEPEST:
                raise _TooDeep(monomial)
            self._add(form, monomial ^ g.lead, g, 1, depth + 1)
        self._forms[monomial] = form
        return form

    def _form_from_here(self, monomial: int) -> None:
        """A monomial that lies too deep for recursion is done first, from here."""
        waiting = [monomial]
        while waiting:
            try:
                self._form(waiting[-1], 0)
                waiting.pop()
            except _TooDeep as deep:
                waiting.append(deep.args[0])

    def _add(self, total: Polynomial, factor: int, g: Monic, negated: int, depth: int) -> None:
        """Adds the form of the tail of `factor ^ g` made monic, or minus that if `negated` is 1.

        Nearly all of the time is spent here, so it builds no product and calls little.
        """
        forms, odd, work = self._forms, None, 3
        for m, c in g.tail.items():
            if factor & m:
                continue
            work += 1
            if (form := forms.get(factor | m)) is None:
                form = self._form(factor | m, depth)
            if not form:
                continue
            if not self._new.isdisjoint(form):
                self._catch_up(form)
            if odd is None:
                odd = crossings_of(factor)
            work += len(form)
            if ((odd & (m ^ g.lead)).bit_count() + negated) & 1:
                c = -c
            for monomial, b in form.items():
                if monomial not in total:
                    total[monomial] = c if b is ONE else c * b
                elif value := total[monomial] + c * b:
                    total[monomial] = value
                else:
                    del total[monomial]
        self._work += work

    def _catch_up(self, p: Polynomial) -> None:
        """Reduces a form by the elements that have come since."""
        for lead in self._new & p.keys():
            self._work += len(self._added[lead])
            _accumulate(p, p.pop(lead), self._added[lead])

    def extended(self, pairs: Iterable[Pair], rank: Rank) -> list[Monic]:
        """The new elements that these members of the ideal, all of one degree, give."""
        long = []
        for row in self._remainders(pairs):
            if len(row) > _SHORT:
                long.append(row)  # it would lengthen every form that holds its lead
            else:
                self._join(row, rank)
        for row in sorted(self._thinned(long, rank), key=lambda row: max(map(rank, row))):
            self._catch_up(row)
            if row:
                self._join(row, rank)
        return [Monic(lead, {m: -c for m, c in form.items()}) for lead, form in self._added.items()]

    def _thinned(self, rows: list[Polynomial], rank: Rank) -> list[Polynomial]:
        """Nonzero rows with the same span. Where they overlap much, FLINT eliminates them."""
        for row in rows:
            self._catch_up(row)
        rows = [row for row in rows if row]
        columns = {m for row in rows for m in row}
        by_rows = sum(len(row) ** 2 for row in rows)
        if not _LEAST_CELLS < len(rows) * len(columns) <= min(MAX_CELLS, by_rows):
            return rows
        self._budget.spend(cost(len(rows), len(columns)) * self._weight)
        return eliminated(rows, sorted(columns, key=rank, reverse=True))

    def _join(self, row: Polynomial, rank: Rank) -> None:
        added = self._added
        lead = max(row, key=rank)
        inverse = -1 / row.pop(lead)
        form = {m: c * inverse for m, c in row.items()}
        self._weight = weight_of(form) if form else self._weight
        self._pay()
        if lead in self._mentioned:
            users = [other for other in added.values() if lead in other]
            self._budget.spend(len(added) // 8 + len(users) * len(form) * self._weight)
            for other in users:
                _accumulate(other, other.pop(lead), form)
        self._mentioned.update(form)
        added[lead] = self._forms[lead] = form


def weight_of(p: Polynomial) -> int:
    return weight(next(iter(p.values()), ONE))


def _accumulate(total: Polynomial, c: mpq, p: Polynomial) -> None:
    for monomial, a in p.items():
        if monomial not in total:
            total[monomial] = c * a
        elif value := total[monomial] + c * a:
            total[monomial] = value
        else:
            del total[monomial]
