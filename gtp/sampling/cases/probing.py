"""Tells the orders of solving apart, by following the main case of each."""

from collections.abc import Iterator
from dataclasses import replace
from math import inf, log2

from gtp.compile.cases.ways import has_roots
from gtp.errors import GaveUp
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.search import Search
from gtp.sampling.cases.stretching import lengths
from gtp.sampling.cases.tree import Node

_TERMS = (100, 500)  # of a coordinate; a probe that swells costs the most
_MOST_PROBES = 12
_SQUARE_ROOT, _HIGHER_ROOT = 2, 6  # what they cost, beside 1 for each doubling of the terms
_GOOD = 5


class _Probe(Search):
    """It passes over special cases, and stops at the goal."""

    def cost(self, bound: float) -> float:
        stack, cost = [self.root], 0.0
        try:
            while stack and cost < bound:
                node = stack.pop()
                cost = max(cost, _cost(node))
                is_due = node.case.pending or self.due(node, slice(self.schedule.needed))
                if not is_due and (node.tested or not any(map(has_roots, self.way.goals))):
                    return cost
                stack += sorted(self.advance(node), key=_speciality)[::-1]
        except GaveUp:
            return inf
        return cost if cost < bound else inf

    def _split(self, node: Node) -> list[Node]:
        """Where just one factor moves the point, the others need no names."""
        children = self.tried(node, move := ["split", self.part(node)])
        own = {place for place, owner in node.case.owners.items() if owner is node.focus}
        main = [child for child in children if child.case.reach(*child.case.pending) & own]
        if len(main) != 1 or not main[0].is_split:
            return super()._split(node)
        self.made(node, move, children)
        return main

    def excludes(self, node: Node, namer: Namer, most: int) -> bool:
        return True


def _speciality(node: Node) -> int:
    return len(node.case.pending) - node.case.dimension


def _cost(node: Node) -> float:
    case = node.case
    held = [x for term in case.sizes for x in case.values.get(term, ())]
    size = max([1, *map(len, held), *(len(x) / 8 for x in case.pending)])
    roots = [root for root in case.ring.tower.roots if root.place not in case.ring.tower.fixed]
    return log2(size) + sum(_SQUARE_ROOT if root.radicand else _HIGHER_ROOT for root in roots)


def variants(scheduler: Scheduler, schedule: Schedule) -> Iterator[Schedule]:
    """A construction with roots is first tried in parameters that spare them."""
    steps = [atom for step in schedule.steps for atom in step.equations]
    plan, claims = scheduler.plan, [*steps, *scheduler.way.goals]
    if not any(lengths(plan, claims)):
        return iter([schedule])
    is_built = any(t.word.roots and t.kind.name in ("POINT", "LINE") for t in plan.under(claims))
    return (replace(schedule, stretches=flag) for flag in (is_built, not is_built))


def best_schedules(scheduler: Scheduler) -> list[Schedule]:
    candidates = [own for schedule in scheduler.others() for own in variants(scheduler, schedule)]
    costs: dict[Schedule, float] = {}
    for most in _TERMS:
        for schedule in candidates[:_MOST_PROBES]:
            best = min(costs.values(), default=inf)
            if best > _GOOD:
                terms = int(min(2 ** min(best + 1, 20), most))
                costs[schedule] = _Probe(scheduler, schedule, terms, set(), 0).cost(best + 1)
        if min(costs.values()) < inf:
            break
    return sorted(costs, key=costs.__getitem__)
