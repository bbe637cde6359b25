"""The branch that `near` lines show: one path down the tree of cases, and a figure on it."""

from collections.abc import Iterator, Sequence
from contextlib import suppress

from gmpy2 import mpq

from gtp.compile.cases.ways import Way
from gtp.compile.conditions import key
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.sampling.cases.diving import Dive, Example
from gtp.sampling.cases.guiding import Guide, drawn_degeneracies
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.probing import best_schedules, variants
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.search import Search
from gtp.sampling.cases.steps import Move
from gtp.sampling.cases.tree import Node

_MOST_ERROR = 0.5  # for each point, as a part of the distance between the first two
_TERMS = (100, 2_000)
_GRAINS = (16, 256, 10**5)  # a parameter is rounded to such parts of 1


class _GuidedDive(Dive):
    guide: Guide
    is_guided = True

    def advance(self, node: Node) -> list[Node] | None:
        children = super().advance(node)
        return children and sorted(children, key=self.guide.error)[:1]

    def values(self, node: Node, places: Sequence[int]) -> dict[int, mpq] | None:
        at = self.guide.values(node)
        return {p: mpq(round(at[p] * self.bound), self.bound) for p in places}


class DrawnSearch(Search):
    """Of the cases of each move, it follows the one that fits the drawing best."""

    is_guided = True

    def __init__(self, scheduler: Scheduler, schedule: Schedule, terms: int) -> None:
        self.shown = set(map(key, drawn_degeneracies(scheduler.plan)))
        super().__init__(scheduler, schedule, terms, self.shown, 0)
        self.guide = Guide(self.plan)

    def figure(self) -> Example | None:
        node = self.root
        while (
            node.case.pending
            or self.due(node, slice(self.schedule.needed))
            or self._is_untested(node)
        ):
            if node.case.holds_goal:
                break
            if not (children := self.advance(node)):
                return None
            node = min(children, key=self.guide.error)
        for grain in _GRAINS:
            dive = _GuidedDive(self.scheduler, self.schedule, self.random, grain, False)
            dive.guide = self.guide
            for found in dive.examples(node):
                is_alike = self.guide.error(found.end) < _MOST_ERROR * len(self.guide.drawn)
                pairs = (x for x in self.degeneracies.of(found.figure) if len(x) == 2)
                if is_alike and all(("equal", 2, frozenset(x)) in self.shown for x in pairs):
                    return found
        return None

    def _is_untested(self, node: Node) -> bool:
        return bool(self.way.goals) and node.tested is None

    def with_asides(self, node: Node, move: Move, children: list[Node]) -> list[Node]:
        main = [child for child in children if child.case.ring is not node.case.ring]
        self.made(node, move, children)
        return main or children

    def sets_aside(self, node: Node, namer: Namer) -> bool:
        return False


def drawn_figure(plan: Plan, ways: Sequence[Way]) -> tuple[DrawnSearch, Example] | None:
    """In the way that fits best."""
    found = [own for way in ways if (own := next(_figures(Scheduler(plan, way)), None))]
    return min(found, key=lambda pair: pair[0].guide.error(pair[1].end), default=None)


def _figures(scheduler: Scheduler) -> Iterator[tuple[DrawnSearch, Example]]:
    for schedule, terms in _attempts(scheduler):
        with suppress(GaveUp):
            if example := (search := DrawnSearch(scheduler, schedule, terms)).figure():
                yield search, example


def _attempts(scheduler: Scheduler) -> Iterator[tuple[Schedule, int]]:
    yield next(variants(scheduler, scheduler.first)), _TERMS[0]
    if scheduler.plan.assumes_equations:  # the order of a construction is as good as any
        yield from ((schedule, _TERMS[1]) for schedule in best_schedules(scheduler)[:2])
