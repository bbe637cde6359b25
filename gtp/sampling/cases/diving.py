"""Goes from a case down to one real figure of it, by giving its parameters values."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import prod
from random import Random

from gmpy2 import mpq

from gtp.arithmetic.substitution import variables
from gtp.compile.cases.figures import sample_of
from gtp.compile.degeneracy import Degeneracies, Grade
from gtp.compile.instance import Instance
from gtp.compile.numbers.integers import exact_figure
from gtp.errors import GaveUp
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.regions import inner_values
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.tree import Node, Walk
from gtp.vocabulary.affine import step
from gtp.vocabulary.word import Undefined

_HIGHEST_DEGREE = 8
_MOVES = 250  # for one figure
_FAILED_WALK = 30  # in units of patience


@dataclass(eq=False)
class Example:
    """An exact figure of a leaf."""

    leaf: Node
    end: Node
    figure: Instance
    degeneracies: Degeneracies

    @cached_property
    def holds(self) -> bool:
        return self.figure.holds(self.figure.plan.goal.term)

    @cached_property
    def grade(self) -> Grade:
        return self.degeneracies.grade(self.figure)

    @property
    def is_costly(self) -> bool:
        """Whether its numbers have so high a degree that more like it are not worth seeking."""
        return prod(len(c.lower) or 1 for c in self.figure.sample.constants) > _HIGHEST_DEGREE

    @property
    def dimension(self) -> int:
        return sum(len(move[1]) for move, _ in self.end.path() if move[0] == "fix")


class Dive(Walk):
    """With `late`, values are given only when all equations are solved."""

    def __init__(
        self, scheduler: Scheduler, schedule: Schedule, random: Random, bound: int, late: bool
    ) -> None:
        super().__init__(scheduler, schedule)
        self.random, self.bound, self.late = random, bound, late
        self.degeneracies = Degeneracies(self.plan)
        self.moves_left = _MOVES
        self.walks = True  # towards a small region, if no drawn values are in it

    def examples(self, leaf: Node, start: Mapping[int, mpq] | None = None) -> Iterator[Example]:
        top = replace(leaf, move=None, children=[])
        stack = self._fix(top, start) if start else [top]
        try:
            while stack:
                node = stack.pop()
                if (children := self.advance(node)) is not None:
                    stack += reversed(children)
                elif figure := self._figure(node):
                    yield Example(leaf, node, figure, self.degeneracies)
        except GaveUp:
            return

    def _figure(self, node: Node) -> Instance | None:
        claims = [*self.way.given, *self.way.premises]
        try:
            figure = exact_figure(self.plan, sample_of(node.case), [self.plan.goal.term, *claims])
            figure.holds(self.plan.goal.term)
            return figure if all(map(figure.holds, claims)) else None
        except Undefined:
            return None

    def advance(self, node: Node) -> list[Node] | None:
        case = node.case
        if case.pending:
            return self._solve(node)
        if children := self.assume(node):
            return children
        if node.move:
            return []
        due = self.due(node, slice(None))
        idle = [place for place, owner in case.owners.items() if not due or owner is not due[1]]
        if idle and not (self.late and due):
            rest = (atom for atom in self.schedule.redundant if atom not in node.done)
            if self.late and (atom := next(rest, None)):
                return self.take(node, atom, None)
            return self._fix(node, self.values(node, idle))
        if due:
            return self.take(node, *due)
        if not all(term in case.values for term in case.sizes):
            return self.made(node, ["place"])
        return None

    def values(self, node: Node, places: Sequence[int]) -> dict[int, mpq] | None:
        """A quantity that is said to be a length is kept positive."""
        case = node.case
        own, support = case.copy(), self.scheduler.support
        lengths = [x for x in self.scheduler.lengths if support(x) <= case.values.keys()]
        positives = [own.ring.reduce(prod(own.value(x))) for x in lengths]
        found = inner_values(case, places, positives, self.random, self.bound, self.walks)
        self.scheduler.patience.spend(_FAILED_WALK if self.walks and found is None else 0)
        return found

    def _fix(self, node: Node, values: Mapping[int, mpq] | None) -> list[Node]:
        if values is None:
            return []
        children = self.made(node, ["fix", {str(place): str(x) for place, x in values.items()}])
        return self.random.sample(children, len(children))

    def _solve(self, node: Node) -> list[Node]:
        case = node.case
        if (
            node.case.holds_goal
            and not self.late
            and node.parent is not None
            and len(case.pending) == 1
        ):
            used = sorted(variables(case.pending[0]) & case.owners.keys())
            if node.arrival and node.arrival[0] == ["goal"] and len(case.owners) > 1 and used:
                others = sorted(case.owners.keys() - {self.random.choice(used)})
                return self._fix(node, self.values(node, others))
        found = self.span(node)
        if not found and not node.is_split:
            children = self.made(node, ["split", self.part(node)])
            return sorted(children, key=lambda child: self._is_coincidence(node, child))
        if not found and (axis := self.radical_axis(node)):
            return axis
        children = self.made(node, *(found or self.solution(node, Namer(case))))
        return sorted(
            self.random.sample(children, len(children)), key=lambda c: c.case.ring is case.ring
        )

    def _is_coincidence(self, node: Node, child: Node) -> bool:
        """Whether the factor only puts the point in the place of another."""
        case, factor = node.case, child.case.pending[0]
        if (
            len(node.children) < 2
            or node.focus not in case.values
            or len(case.values[node.focus]) < 3
        ):
            return False
        return any(
            all(
                not x % factor
                for x in map(case.ring.reduce, step(case.values[node.focus], case.values[p]))
            )
            for p in self.plan.theorem.points
            if p in case.values and p is not node.focus
        )
