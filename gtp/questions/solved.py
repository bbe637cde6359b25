"""Exact figures of assumed equations, by one way down the tree of cases."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from gtp.compile.cases.ways import ways
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.sampling.cases.diving import Example
from gtp.sampling.cases.drawn import drawn_figure
from gtp.sampling.cases.families import TERMS
from gtp.sampling.cases.guiding import drawn_points
from gtp.sampling.cases.schedule import Scheduler
from gtp.sampling.cases.search import Search

_BOUNDS = (12, 12, 30, 99)
_COMPARED = 3


def figure_of_drawing(plan: Plan) -> Instance | None:
    with suppress(GaveUp):
        if drawn_points(plan) and (drawn := drawn_figure(plan, ways(plan, []))):
            return drawn[1].figure
    return None


def some_figure(plan: Plan) -> Instance | None:
    """One without coinciding points, if that is soon found."""
    found = []
    for example in islice(_examples(plan), _COMPARED):
        if not example.grade.coincidences:
            return example.figure
        found.append(example)
    return min(found, key=lambda example: example.grade.coincidences).figure if found else None


def _examples(plan: Plan) -> Iterator[Example]:
    with suppress(GaveUp):
        for way in ways(plan, []):
            scheduler = Scheduler(plan, way)
            search = Search(scheduler, scheduler.first, TERMS[0], set(), 0)
            yield from search.dives(search.root, _BOUNDS, late=False)
