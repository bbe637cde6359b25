"""The families of real figures in one way, with the degenerate ones put under conditions."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import chain, product

from gtp.compile.cases.ways import Way, may_except_a_case
from gtp.compile.conditions import DEPENDENCE, key
from gtp.compile.degeneracy import Grade
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, TooLarge
from gtp.language.theorem import Term
from gtp.sampling.cases.counting import counting_move
from gtp.sampling.cases.diving import Example
from gtp.sampling.cases.incidences import Family, least_degenerate
from gtp.sampling.cases.patience import Patience
from gtp.sampling.cases.probing import best_schedules, variants
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.search import GENERIC, Search
from gtp.sampling.cases.sifting import ASIDE_TERMS
from gtp.sampling.cases.tree import Node

TERMS = (800, 6_000, 40_000)  # of a coordinate
_ALLOWANCES = (0, 0, 1, 2, 99)
_ORDERS = 3
_FEW_POINTS = 8  # among which degenerate cases are worth following
_FIRST_TERMS = {False: 40, True: 200}  # by whether no root is expected
_FIRST_MOVES, _MOVES = 250, 3_000
_SMALL = (3, 3, 4, 5, 5, 6, 8, 12, 20)


class Families:
    """With a `reference`, the way need have no figure: what is degenerate is judged by that one.

    With `is_whole`, the hypotheses are solved to the end before the goal is looked at. With
    an `only` order of solving, one family in which the goal fails is enough. An `aim` is known
    not to be degenerate, so the search goes for it and no condition removes it. With
    `is_sample`, only figures are wanted.
    """

    def __init__(
        self,
        plan: Plan,
        way: Way,
        protected: frozenset[Hashable] = frozenset(),
        reference: Grade | None = None,
        is_whole: bool = False,
        only: Schedule | None = None,
        aim: Family | None = None,
        is_sample: bool = False,
        patience: Patience | None = None,
    ) -> None:
        self.plan, self.way, self.reference, self.is_whole = plan, way, reference, is_whole
        self.terms, self.only = ASIDE_TERMS, only
        self.aims = [aim] if aim else [] if only else least_degenerate(plan, way)
        self.scheduler = Scheduler(plan, way, None if self.aims else patience)
        self.is_sample = is_sample
        if is_sample and self.aims:
            self.search = Search(self.scheduler, self.aims[0].schedule, self.terms, set(), 0)
            return
        if all(aim.holds for aim in self.aims) and not only and (move := counting_move(plan, way)):
            self.search = Search(self.scheduler, Schedule((), 0, (), 0), self.terms, set(), 0)
            self.search.made(self.search.root, move)
            return
        spared = set(protected)
        for allowance in _ALLOWANCES:
            self.search = self._grown(spared, allowance)
            if reference or not self.conditions or self._has_figure():
                break
            spared |= set(map(key, self.search.voided[:1] or self._forced()))
        if not allowance and self._may_hide_equals():
            with suppress(GaveUp):
                self.search = self._grown(spared, 1)
        self._exclude_degenerate()

    def _may_hide_equals(self) -> bool:
        """If each figure has coinciding points, then one coincidence need not be degenerate."""
        if len(self.scheduler.unknowns) > _FEW_POINTS or not self.conditions:
            return False
        figures = () if self.reference else chain(self.failing, self.holding())
        grades = [self.reference] if self.reference else (x.grade for x in figures)
        return all(grade.coincidences for grade in grades)

    def _grown(self, protected: set[Hashable], allowance: int) -> Search:
        """By the first order of solving that stays within its bounds."""
        reason, failed = GaveUp(""), set()
        for schedule, terms, moves in self._attempts():
            if schedule in failed:
                continue
            search = Search(self.scheduler, schedule, terms, protected, allowance)
            search.is_whole, search.moves_left = self.is_whole, moves
            search.is_tentative = terms < TERMS[0] and not schedule.is_rational
            search.is_one_enough, search.is_sample = bool(self.only), self.is_sample
            search.excluder.spared = [aim.figure for aim in self.aims]
            try:
                search.grow(search.root)
            except GaveUp as cause:
                reason = cause
                failed |= {schedule} if moves == _MOVES and type(cause) is not TooLarge else set()
            else:
                self.terms = max(terms, self.terms)
                return search
        raise reason

    def _attempts(self) -> Iterator[tuple[Schedule, int, int]]:
        """With the terms and the moves allowed. Other orders are probed if the first swells."""
        if self.only:
            yield self.only, TERMS[0], _FIRST_MOVES
            return
        if self.aims:
            yield from ((self.aims[0].schedule, terms, _MOVES) for terms in TERMS)
            return
        first = next(variants(self.scheduler, self.scheduler.first))
        if "_probed" not in vars(self):
            yield first, _FIRST_TERMS[first.is_rational], _FIRST_MOVES
            if self.way.goals or self.way.premises:
                self.scheduler.patience.leave_if_failing()
        yield from ((own, terms, _MOVES) for terms, own in product(TERMS, self._probed))

    @cached_property
    def _probed(self) -> list[Schedule]:
        return best_schedules(self.scheduler)[:_ORDERS]

    def _has_figure(self) -> bool:
        return bool(self.failing or next(self.holding(), None))

    def _forced(self) -> list[Term]:
        """The conditions that fail in a figure of a leaf, for all that the search could do."""
        for leaf in self.search.leaves:
            if found := self.search.example(leaf):
                return [atom for atom in self.conditions if found.figure.vanishes(atom)]
        return []

    @property
    def conditions(self) -> list[Term]:
        moves = (node.move for node in self.search.root.below())
        return list(dict.fromkeys(move[1] for move in moves if move and move[0] == "deny"))

    @property
    def is_refuted(self) -> bool:
        """Whether it may be without figures although the hypotheses have some."""
        return bool(self.way.premises) or (self.search.root.move or [""])[0] == "ranks"

    @property
    def open_leaves(self) -> list[Node]:
        return [leaf for leaf in self.search.leaves if not leaf.case.holds_goal]

    @property
    def failing(self) -> list[Example]:
        """One figure of each family in which the goal fails, the most general first."""
        leaves = self.open_leaves
        if self.is_whole and not self.way.goals:  # a denial may fail on a smaller set
            largest = max((leaf.case.dimension for leaf in leaves), default=0)
            leaves = [leaf for leaf in leaves if leaf.case.dimension == largest]
        found: Iterable[Example | None] = map(self.search.examples.get, leaves)
        if not leaves and may_except_a_case(self.plan) and not next(self.holding(), None):
            found = map(self.search.examples.get, self.search.leaves)
        return sorted((x for x in found if x and not x.holds), key=_speciality)

    def holding(self, conditions: Sequence[Term] | None = None) -> Iterator[Example]:
        """One figure of each family all over which the goal holds, under the conditions."""
        conditions = self.conditions if conditions is None else conditions
        is_any = not self.way.goals
        leaves = [leaf for leaf in self.search.leaves if leaf.case.holds_goal or is_any]
        for leaf in sorted(leaves, key=lambda leaf: -leaf.case.dimension):
            found = self.search.example(leaf)
            if found and any(map(found.figure.vanishes, conditions)):
                others = self.search.dives(leaf, GENERIC[:3], late=False)
                found = next(
                    (x for x in others if not any(map(x.figure.vanishes, conditions))), None
                )
            if found and found.holds:
                yield found

    def _exclude_degenerate(self) -> None:
        search = self.search
        while self.failing:
            figures = (
                [*self.failing, *self.holding(search.exclusions)] if not self.reference else []
            )
            least = min(figures, key=_speciality, default=None)
            grade = self.reference or (least and least.grade)
            worse = next((x for x in self.failing if grade and x.grade.exceeds(grade)), None)
            if not worse or not (atom := self._mark(worse, least)):
                return
            search.exclusions.append(atom)
            search.resume()
            for example in self.failing:
                if example.figure.vanishes(atom):
                    del search.examples[example.leaf]
                    search.removed.append(example.leaf)
                    if not search.denies(example.leaf, [atom]):
                        search.grow(example.leaf)

    def _mark(self, degenerate: Example, other: Example | None) -> Term | None:
        """A coincidence or collinearity that the one figure has, and the other has not."""
        search, apply = self.search, self.plan.terms.apply
        for points in search.degeneracies.of(degenerate.figure):
            atom = apply(DEPENDENCE[len(points) - 2], *points)
            is_usable = search.excluder.price(atom) is not None and atom not in search.exclusions
            if is_usable and not (other and other.figure.vanishes(atom)):
                return atom
        return None

    def small(self, example: Example) -> Example:
        """A figure like it, with numbers that are easier to read."""
        if example.is_costly:
            return example
        best, count = example, 0
        for found in self.search.dives(example.leaf, _SMALL, late=False):
            if (found.holds, _speciality(found)) == (example.holds, _speciality(example)):
                best, count = min(found, best, key=_length), count + 1
                if count == 3 or not best.figure.sample.constants:
                    break
        return best


def _speciality(example: Example) -> tuple[int, ...]:
    return *example.grade.counts, -example.dimension


def _length(example: Example) -> int:
    sample = example.figure.sample
    return len(repr((sample.numbers, sample.points)))
