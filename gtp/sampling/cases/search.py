"""The search for a proof of one way: each case ends in the goal, a condition, or a figure."""

from collections.abc import Hashable, Iterator, Sequence
from functools import cached_property
from itertools import filterfalse
from math import comb
from random import Random

from gtp.arithmetic.substitution import coefficients
from gtp.compile.cases.case import Case
from gtp.compile.cases.ranks import flat_of
from gtp.compile.cases.ways import has_roots
from gtp.compile.logic import atoms as atoms_of
from gtp.compile.logic import is_coincidence
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.sampling.cases.diving import Dive, Example
from gtp.sampling.cases.excluding import Price
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.sifting import Sifting
from gtp.sampling.cases.signs import real_values
from gtp.sampling.cases.steps import Move
from gtp.sampling.cases.stretching import Stretcher
from gtp.sampling.cases.tree import Node
from gtp.vocabulary.word import Kind

_MOST_SUBSETS = 15
_FEW = 3  # variables, among which cells of every dimension are quick
GENERIC = (999, 999, 99, 30, 999, 12)  # bounds of the values that make a figure


class Search(Sifting):
    def __init__(
        self,
        scheduler: Scheduler,
        schedule: Schedule,
        terms: int,
        protected: set[Hashable],
        allowance: int,
    ) -> None:
        super().__init__(scheduler, schedule, protected, allowance)
        self.random = Random(0)
        self._stretcher = Stretcher(self)
        self.is_one_enough = False  # whether it ends at the first family in which the goal fails
        self.is_sample = False  # whether it is to give figures only, and no proof
        self.is_whole = False  # whether each leaf is to have all equations solved
        # In space, a point with fewer coordinates could not be put into a span.
        steps = [step for step in schedule.steps if self.plan.dimension == 2 or not step.equations]
        points = [step.unknown for step in steps if step.unknown.kind is Kind.POINT]
        is_movable = not any(term.word.absolute for term in self.plan.order)
        # Where the points of a frame are dependent, a family would seem to have a dimension more.
        size = min(2, self.plan.dimension) if self._goal_pairs else self.plan.dimension
        size = 1 if frozenset(points[:2]) in self._goal_pairs else size
        self.root = Node(Case(self.plan, self.way, points[:size] * is_movable, terms))

    @cached_property
    def _goal_pairs(self) -> list[frozenset[Term]]:
        """Of chosen points whose coincidence the goal speaks of."""
        if not self.plan.assumes_equations:  # then their coincidence is no component
            return []
        stated = filter(is_coincidence, atoms_of(self.plan.goal.term))
        return [pair for pair in map(self.scheduler.support, stated) if len(pair) == 2]

    @property
    def _has_large_asides(self) -> bool:
        """Whether a special case may be a component that is not degenerate."""
        return (self.plan.dimension > 2 and not self.excluder.spared) or bool(self._goal_pairs)

    @property
    def leaves(self) -> list[Node]:
        return [n for n in self.root.below() if n.move is None and n not in (self._deferred or ())]

    def grow(self, top: Node) -> None:
        """Special cases that need a search come last: once the goal fails, they change nothing."""
        if top is not self.root or self._has_large_asides:
            self._follow(top)
            return
        self._deferred = []
        self._follow(top)
        is_enough = self.is_sample and any(map(self._has_distinct_points, self.leaves))
        if not is_enough and not any(map(self._fails_plainly, self.examples)):
            self.resume()

    def resume(self) -> None:
        """The special cases that were put off."""
        deferred, self._deferred = self._deferred or [], None
        for node in (node for node in deferred if not self._settles(node, Namer(node.case))):
            self._follow(node)

    def _follow(self, top: Node) -> None:
        stack = [top]
        while stack:
            stack += reversed(self.advance(node := stack.pop()))
            if self.is_one_enough and top is self.root and self._fails_plainly(node):
                return

    def _has_distinct_points(self, leaf: Node) -> bool:
        found = self.examples.get(leaf)
        return bool(found and not found.grade.coincidences)

    def _fails_plainly(self, node: Node) -> bool:
        found = self.examples.get(node)
        if not found or found.holds or self.way.premises or self.is_whole:
            return False
        return self._is_plain(found)

    def _is_plain(self, found: Example) -> bool:
        """Else a case that is yet to come may make its family degenerate."""
        if found.grade.coincidences or not found.grade.flats:
            return not found.grade.coincidences
        return all(map(self._incident.issuperset, self.degeneracies.of(found.figure)))

    @cached_property
    def _incident(self) -> set[Term]:
        """What the equations speak of, but for those of numbers, which may have factors."""
        own = (x for x in self.way.equations if x.args[-1].kind not in (Kind.NUMBER, Kind.ANGLE))
        return set(self.plan.under(own))

    def example(self, leaf: Node) -> Example | None:
        if leaf not in self.examples:
            self.examples[leaf] = next(self.dives(leaf, GENERIC), None)
        return self.examples[leaf]

    def dives(
        self, leaf: Node, bounds: Sequence[int], late: bool = True, walks: bool = True
    ) -> Iterator[Example]:
        """Figures of the leaf in which no condition on the way to it fails."""
        is_late = late and (self.due(leaf, slice(None)) or self.schedule.redundant)
        for number, bound in enumerate([*bounds, *(bounds[:2] if is_late else ())]):
            dive = Dive(self.scheduler, self.schedule, self.random, bound, number >= len(bounds))
            dive.walks = walks
            for found in dive.examples(leaf):
                if not any(map(found.figure.vanishes, self.exclusions)):
                    yield found
                    break

    def advance(self, node: Node) -> list[Node]:
        case, schedule = node.case, self.schedule
        if case.holds_goal:
            return []
        if case.pending:
            return self._solve(node)
        if (children := self._prepare(node)) is not None:
            return children
        due = self.due(node, slice(None if self.is_whole else schedule.needed))
        if schedule.stretches and (found := self._stretcher.move(node, due and due[0])):
            return self.with_asides(node, *found)
        if due:
            return self.take(node, *due)
        if self.way.goals and node.tested is None and not self.is_whole:
            return self._test(node)
        rest = (atom for atom in schedule.redundant if atom not in node.done)
        atom, focus = self.due(node, slice(None)) or (next(rest, None), None)
        if not atom:
            return self._finish(node)
        if self.way.goals and not self.is_whole and self._fails_early(node):
            return []
        return self.take(node, atom, focus)

    def _prepare(self, node: Node) -> list[Node] | None:
        """What is known of the points that are placed serves the next ones."""
        case = node.case
        for number, denial in enumerate(self.way.denials):
            atom = denial.atom
            is_due = denial.origin == "assumed" and atom not in node.done
            is_ready = is_due and self.scheduler.support(atom) <= case.values.keys()
            if is_ready and not is_coincidence(atom) and not _has_many_minors(self.plan, atom):
                node.done |= {atom}
                return self.made(node, ["own", number])
        if case.boundary and self.way.inequalities:
            return self.with_asides(node, ["apart"], self.tried(node, ["apart"]))
        return self.assume(node)

    def _fails_early(self, node: Node) -> bool:
        """One look for a counterexample spares solving the rest in general."""
        if not node.arrival or node.arrival[0] != ["goal"] or self._has_large_asides:
            return False
        if node not in self.examples:
            self.examples[node] = next(self.dives(node, GENERIC[:3], False, False), None)
        found = self.examples[node]
        if found and (found.holds or not self._is_plain(found)):
            del self.examples[node]
            return False
        return bool(found)

    def _state(self, node: Node) -> tuple[object, ...]:
        return tuple(
            node.case.values.get(p) for p in self.scheduler.unknowns if p in self.scheduler.wanted
        )

    def _test(self, node: Node, move: Move | None = None) -> list[Node]:
        for child in (children := self.made(node, move or ["goal"])):
            child.tested = self._state(child)
        return children

    def _finish(self, node: Node) -> list[Node]:
        """All equations hold here."""
        if (children := self.assume(node, everything=True)) is not None:
            return children
        if node.tested != self._state(node):
            if self.is_whole and (not node.arrival or node.arrival[0] != ["evaluate"]):
                return (
                    self._test(node, ["evaluate"])
                    if not self.way.goals
                    else self.made(node, ["evaluate"])
                )
            if self.way.goals:
                return self._test(node)
        if self.denies(node, [*self.exclusions, *filterfalse(has_roots, self.excluder.general)]):
            return []
        if found := next(self.dives(node, GENERIC[:1], walks=False), None):
            self.examples[node] = found
            return []
        return self._rule_out(node)

    def _rule_out(self, node: Node) -> list[Node]:
        """A leaf in which no figure was met."""
        if self.denies(node, [*filterfalse(has_roots, self.way.denied)]):
            return []
        if node.case.boundary:
            return self.with_asides(node, ["apart"], self.tried(node, ["apart"]))
        if self._asks_signs(node) or self.example(node):
            return []
        if self.denies(node, [*filter(has_roots, self.way.denied)]):
            return []
        plain = Namer(node.case).vanishing() if node.degeneracies >= self.allowance else ()
        self.denies(
            node, [a for a in plain if (self.excluder.price(a) or Price.OTHER) < Price.OTHER]
        )
        return []

    def _asks_signs(self, node: Node) -> bool:
        """Whether they close the case, or show where it has a figure."""
        assert node.case.ring.signs
        if not node.case.ring.signs.positives:
            return False
        if values := real_values(self, node):
            dive = Dive(self.scheduler, self.schedule, self.random, GENERIC[0], False)
            if found := next(dive.examples(node, values), None):
                self.examples[node] = found
        return bool(node.move or self.examples.get(node))

    def _solve(self, node: Node) -> list[Node]:
        if found := self.span(node):
            return self.with_asides(node, *found)
        if not node.is_split:
            return self._split(node)
        if axis := self.radical_axis(node):
            return axis
        case = node.case
        is_linear = any(len(coefficients(case.pending[0], p)) == 2 for p in case.owners)
        if not is_linear and self._ends_at_once(node):
            return node.children
        if not is_linear and self._misses_region(node):
            return []
        return self.with_asides(node, *self.solution(node, Namer(case)))

    def _misses_region(self, node: Node) -> bool:
        """A curve of higher degree may have no point at which the signs are right."""
        case = node.case
        assert case.ring.signs
        degrees = [len(coefficients(case.pending[0], place)) - 1 for place in case.owners]
        is_small = len(case.reach(*case.pending)) <= _FEW and len(case.ring.signs.positives) > 1
        if is_small and not case.boundary and min(filter(None, degrees), default=0) > 1:
            real_values(self, node)
        return bool(node.move)

    def _ends_at_once(self, node: Node) -> bool:
        """The last equation need not be solved, if it divides the goal."""
        case, done = node.case, node.done.union(node.solving)
        steps = self.schedule.steps[: self.schedule.needed]
        if self.is_whole or not self.way.goals or len(case.pending) > 1:
            return False
        if any(atom not in done for step in steps for atom in step.equations):
            return False
        children = self.tried(node, ["goal"])
        return all(child.case.holds_goal for child in children) and bool(
            self.made(node, ["goal"], children) or True
        )


def _has_many_minors(plan: Plan, atom: Term) -> bool:
    flat = flat_of(plan, atom)
    return bool(flat and comb(len(flat.points), flat.rank + 1) > _MOST_SUBSETS)
