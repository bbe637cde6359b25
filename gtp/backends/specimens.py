"""Figures of the families that a decomposition found, for a report or for another method."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from gtp.backends.decomposition import latest
from gtp.compile.cases.ways import ways
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Statement, Term
from gtp.sampling.cases.diving import Dive
from gtp.sampling.cases.families import Families
from gtp.sampling.cases.schedule import Scheduler
from gtp.sampling.cases.search import GENERIC, Search
from gtp.sampling.samples import Trial, coincidences, sampled_figures

_MOST_ROUNDS = 16
_MOVES = 80
_TERMS = 200  # of a coordinate
_SMALL = (6, 9, 30)  # bounds of the values that make a figure


def typical_figures(plan: Plan) -> Iterator[Trial]:
    """Random ones of the families that are not degenerate, from each in turn."""
    examples = [(own, x) for own in _families(plan) for x in (*own.holding(), *own.failing)]
    for own, example in [] if any(x.is_costly for _, x in examples) else examples * _MOST_ROUNDS:
        for found in own.search.dives(example.leaf, GENERIC[:1], late=False):
            if not found.grade.exceeds(example.grade):
                yield Trial(found.figure, found.holds)


def removed_failures(plan: Plan) -> Iterator[Sample]:
    """Of each case that a condition took away, figures in which the goal fails."""
    for own in _families(plan):
        search, conditions = own.search, own.conditions
        for node in search.removed:
            for bound in _SMALL[1:]:
                dive = Dive(own.scheduler, search.schedule, search.random, bound, late=False)
                found = next(dive.examples(node), None)
                if found and not found.holds:
                    yield found.figure.sample
                # Small numbers may break a second condition by accident.
                if found and (found.holds or sum(map(found.figure.vanishes, conditions)) == 1):
                    break


def failures_where(plan: Plan, atom: Term) -> Iterator[Sample]:
    """A figure in which the atom holds as well and the goal fails, if a short search meets one."""
    assumptions = (*plan.theorem.assumptions, Statement(atom, "", 0))
    special = Plan(replace(plan.theorem, assumptions=assumptions), plan.goal)
    with suppress(GaveUp):
        scheduler = Scheduler(special, ways(special, [])[0])
        search = Search(scheduler, scheduler.first, _TERMS, set(), 0)
        search.moves_left = _MOVES
        search.grow(search.root)
        for leaf in search.leaves[:2]:
            for found in islice(search.dives(leaf, _SMALL, late=False), 1):
                yield from [] if found.holds else [found.figure.sample]


def as_construction(plan: Plan) -> Plan | None:
    """With each equation as a step of the point that it was solved for, if that gives figures."""
    steps = [step for own in _families(plan)[:1] for step in own.search.schedule.steps]
    with suppress(Refused, KeyError, ValueError):
        solved = [
            (plan.hypotheses.index(x), plan.names[s.unknown]) for s in steps for x in s.equations
        ]
        built = Plan(plan.theorem, plan.goal, solved)
        for trial in sampled_figures(built, 0, 1):
            return built if solved and not coincidences(trial.figure, lines=False) else None
    return None


def _families(plan: Plan) -> list[Families]:
    found = latest(plan.theorem, plan.goal)
    return [] if isinstance(found, str) else found[0].families
