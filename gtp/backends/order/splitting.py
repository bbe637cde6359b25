"""Writes an inequality with many roots as a sum of short ones, such as triangle inequalities.

Sampled figures suggest the short ones, and a linear program picks some that add up to the goal.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import combinations, islice, product
from math import lcm

from gmpy2 import mpq

from gtp.arithmetic.forms import Form
from gtp.backends.order.attempts import EFFORTS, QUICK, Attempts, Proof
from gtp.backends.order.figures import figures_at
from gtp.backends.order.simplex import combination
from gtp.checker.order import Problem
from gtp.checker.real import Unrefuted
from gtp.compile.lemmas import gap_form, lemma_plan, size_of
from gtp.compile.logic import conjuncts
from gtp.compile.plan import Plan, needs_root
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.sampling.floats import precision
from gtp.sampling.samples import Trial, trial
from gtp.sampling.survey import Survey
from gtp.sampling.values import number
from gtp.vocabulary.order import LESS, ORDER_ATOMS
from gtp.vocabulary.word import Kind, Undefined

_FIGURES = 30
_MOST_QUANTITIES = 12
_MOST_FAILURES = 12
_MULTIPLES = [mpq(k, 2) for k in (8, 6, 4, 3, 2, 1)]
_SHAPES = [(1, 0), (1, 1), (2, 1), (1, 2), (2, 2)]  # terms on the greater side, and on the other

Row = tuple[mpq, ...]  # a multiple of each quantity


def by_lemmas(survey: Survey) -> Proof | None:
    plan = survey.plan
    goals = list(conjuncts(plan.goal.term))
    if all(goal.word in ORDER_ATOMS for goal in goals) and any(_is_long(plan, g) for g in goals):
        with suppress(GaveUp, Undefined):
            splitters = [_Splitter(survey, goal) for goal in goals]
            # Further figures only take candidates away, so the first few may save them.
            if all(splitter.weights() for splitter in splitters):
                trials = list(islice(survey.trials(20 * _FIGURES), _FIGURES))
                return {"method": "order", "lemmas": [own.lemmas(trials) for own in splitters]}
    return None


def _is_long(plan: Plan, goal: Term) -> bool:
    """The sides of one triangle do not count, since its coordinates give them without a root."""
    quantities = [term for term in gap_form(plan, goal) if isinstance(term, Term)]
    factors = (x for term in quantities for x in (term.args if _is_product(term) else [term]))
    roots = [term for term in dict.fromkeys(factors) if any(map(needs_root, plan.under([term])))]
    corners = combinations(plan.free_points[:6], 3)
    sides = (sum({*term.args} <= {*three} for term in roots) for three in corners)
    return len(roots) > 3 and len(roots) - max(sides, default=0) > 1


def _is_product(quantity: Term) -> bool:
    return quantity.word.name == "multiply" and all(x.word.name == "dist" for x in quantity.args)


def _further(plan: Plan, form: Form) -> dict[Term, Sequence[Term]]:
    """Sizes like the goal's that it leaves out, such as diagonals, each with its points."""
    quantities = [term for term in form if isinstance(term, Term)]
    under = {*walk(quantities, lambda term: () if term.kind is Kind.POINT else term.args)}
    points = [point for point in plan.theorem.points if point in under]
    spans: list[Sequence[Term]] = []
    if all(term.word.name == "dist" for term in quantities) and 1 not in form:
        spans += combinations(points, 2)
    elif len(points) == 4 and any(map(_is_product, quantities)):
        a, b, c, d = points
        spans += [*combinations(points, 3), (a, b, c, d), (a, c, b, d), (a, d, b, c)]
    return {size: own for own in spans if (size := size_of(plan, *own)) not in form}


class _Splitter:
    def __init__(self, survey: Survey, goal: Term) -> None:
        self.survey, self.plan, self.is_strict = survey, survey.plan, goal.word is LESS
        self.form = gap_form(self.plan, goal)
        self.further = _further(self.plan, self.form)
        has_room = len(self.form) + len(self.further) <= _MOST_QUANTITIES
        self.quantities = [*self.form, *(self.further if has_room else ())]
        if len(self.form) > _MOST_QUANTITIES:
            raise GaveUp("it has too many terms")
        self.target = tuple(self.form.get(quantity, mpq(0)) for quantity in self.quantities)
        self.values = [*map(self._values, survey.holding)]
        self.failed: set[Row] = set()
        self.proved: dict[tuple[Row, bool], Proof | None] = {}

    def _values(self, known: Trial) -> list[float]:
        with precision():
            figure = known.figure
            return [float(number(figure, x)) if isinstance(x, Term) else 1 for x in self.quantities]

    def lemmas(self, trials: Sequence[Trial]) -> list[Proof]:
        self.values += map(self._values, trials)
        while len(self.failed) < _MOST_FAILURES and (weights := self.weights()):
            found, needs_strict = [], self.is_strict
            for row, weight in weights.items():
                proof = self._proof(row, True) if needs_strict else None
                needs_strict &= not proof
                if not (proof := proof or self._proof(row, False)):
                    self.failed.add(row)
                    break
                named = zip(row, map(self._name, self.quantities), strict=True)
                found.append({"sum": [[str(weight * c), x] for c, x in named if c], **proof})
            else:
                if needs_strict:
                    break
                return found
        raise GaveUp("it is no sum of short inequalities")

    def _name(self, quantity: Term | int) -> int | list[str]:
        if quantity in self.form or not isinstance(quantity, Term):
            return self.quantities.index(quantity)
        return [self.plan.names[end] for end in self.further[quantity]]

    def weights(self) -> dict[Row, mpq] | None:
        """Of the shortest candidates that are enough."""
        rows, scale = list[Row](), lcm(*(int(c.denominator) for c in self.target))
        for shape in _SHAPES:
            rows += [row for row in self._candidates(*shape) if row not in self.failed]
            columns = [[int(2 * c) for c in row] for row in rows]
            target = [int(2 * scale * c) for c in self.target]
            if rows and (found := combination(columns, target, [0] * len(rows), 3 * len(target))):
                return {rows[column]: weight / scale for column, weight in found.items()}
        return None

    def _candidates(self, greater: int, smaller: int) -> Iterator[Row]:
        """Each with the greatest simple multiple of its smaller side that the figures allow."""
        places = range(len(self.form) if greater + smaller > 3 else len(self.target))
        above = combinations((i for i in places if self.target[i] >= 0), greater)
        below = combinations((i for i in places if self.target[i] <= 0), smaller)
        for big, small in product(above, below):
            if {*big} & {*small} or {*big, *small} == {*range(len(self.form))}:
                continue
            sums = [(sum(v[i] for i in big), sum(v[i] for i in small)) for v in self.values]
            allowed = (k for k in _MULTIPLES if all(x >= float(k) * y - 1e-9 for x, y in sums))
            if k := next(allowed, None):
                yield tuple(mpq(i in big) - k * (i in small) for i in range(len(self.target)))

    def _proof(self, row: Row, is_strict: bool) -> Proof | None:
        if (row, is_strict) not in self.proved:
            self.proved[row, is_strict] = self._sought(row, is_strict)
        return self.proved[row, is_strict]

    def _sought(self, row: Row, is_strict: bool) -> Proof | None:
        """A figure in which it fails is noted."""
        form: Form = {x: c for x, c in zip(self.quantities, row, strict=True) if c}
        plan, witness = lemma_plan(self.plan, form, is_strict), self.survey.holding[0].figure
        with precision():
            attempts = Attempts(Problem(plan, [plan.goal.term], witness), witness.avoided)
        for proof in islice(attempts.proofs(EFFORTS[QUICK - 1]), 2):
            try:
                attempts.replay(proof)
            except Unrefuted as found:
                failing = (t for t in figures_at(found, self.survey.random) if not t.holds)
                if failure := next(failing, None):
                    with suppress(Undefined):
                        self.values.append(self._values(trial(self.plan, failure.sample)))
                    return None
            except (GaveUp, Refused):
                continue
            else:
                return {**proof, "is_strict": is_strict}
        return None
