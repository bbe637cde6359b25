"""A condition is needed if the goal fails in a figure that only this condition excludes."""

from typing import NamedTuple

from gtp.checker import data
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import Denial
from gtp.compile.instance import Instance
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.result import Status
from gtp.vocabulary.word import Undefined


class Breach(NamedTuple):
    """The goal fails in the figure, and so do just these conditions."""

    figure: Instance
    broken: tuple[Denial, ...]
    described: object  # as a certificate has it


def breach_of(verdict: Verdict, described: object) -> Breach | None:
    """It is a figure of the theorem as stated, since a step that stands for an assumption is apt
    to fail in it."""
    if verdict.status is not Status.PROVED:
        return None
    plan = Plan(verdict.plan.theorem, verdict.plan.goal)
    claims = [plan.goal.term, *(denial.atom for denial in verdict.conditions)]
    if any(plan.is_chosen(term) and term not in plan.labels for term in plan.under(claims)):
        return None  # a condition speaks of a point that only the proof's construction has
    sample = data.read_sample(plan, described)
    try:
        figure = exact_figure(plan, sample, claims)
        if figure.holds(plan.goal.term):
            return None
        figure.carry_out(term for term in plan.under(claims) if term not in plan.position)
        broken = [denial for denial in verdict.conditions if figure.holds(denial.atom)]
    except (Undefined, GaveUp):
        return None
    if not broken:
        raise Refused("the goal fails in a figure that meets every condition")
    return Breach(figure, tuple(broken), described)
