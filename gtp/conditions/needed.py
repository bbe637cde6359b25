"""Looks for figures that show a condition to be needed."""

from collections.abc import Iterator
from operator import itemgetter
from random import Random
from typing import Any

from gtp.backends import certificates
from gtp.checker import data
from gtp.checker.needed import Breach, breach_of
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import Denial
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.conditions.grouping import joins_named
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.floats import precision
from gtp.vocabulary.word import Undefined

_GRID_BOUNDS = [2] * 40 + [3] * 20
_MOST_OFFERS = 200
_MOST_CHOSEN = 6  # points
_MOST_CUTS = 2


def breaches(
    verdict: Verdict, certificate: Certificate, wanted: list[Denial], seed: int
) -> list[Breach]:
    """From those that the certificate offers, and from a search for the `wanted` conditions."""
    found: dict[tuple[Denial, ...], Breach] = {}

    def offer(described: Any) -> None:
        if breach := breach_of(verdict, described):
            found.setdefault(breach.broken, breach)

    for described in data.entries(certificate, "needed", dict)[:_MOST_OFFERS]:
        offer(described)
    if wanted:
        plan = Plan(verdict.plan.theorem, verdict.plan.goal)
        for sample in _on_grid(plan, wanted, Random(seed)):
            offer(_written(plan, sample))
        if _is_decomposed(verdict, certificate):
            from gtp.backends.specimens import failures_where, removed_failures

            for sample in removed_failures(plan):
                offer(_written(plan, sample))
            # A smaller set that a condition cuts out of a component takes a search of its own.
            cuts = [d for d in wanted if (d,) not in found and not joins_named(plan, d.atom)]
            is_small = sum(map(plan.is_chosen, plan.order)) <= _MOST_CHOSEN
            for denial in cuts[:_MOST_CUTS] if is_small else ():
                for sample in failures_where(plan, denial.atom):
                    offer(_written(plan, sample))
    return sorted(found.values(), key=lambda breach: len(breach.broken))


def _is_decomposed(verdict: Verdict, certificate: Certificate) -> bool:
    """Whether the back end has the decomposition at hand."""
    method, plan = certificate["proof"]["method"], verdict.plan
    is_stated = bool(plan.absorbed and plan.theorem.space.dimension)
    return method == "cases" or (is_stated and method != "equations" and not verdict.answer)


def _written(plan: Plan, sample: Sample) -> Any:
    return certificates.certificate(Status.DISPROVED, plan, counterexample=sample)["counterexample"]


def _on_grid(plan: Plan, wanted: list[Denial], random: Random) -> Iterator[Sample]:
    """Among very small numbers, points coincide and line up by accident: the fewer, the better."""
    best: dict[Denial, tuple[int, Sample]] = {}
    for bound in () if plan.unabsorbed else _GRID_BOUNDS:
        draw = samples.small(random, bound)
        try:
            trial = samples.trial(
                plan, samples.Drawn(plan, plan.least_dimension, Frame(), random, draw)
            )
            with precision():
                broken = [d for d in wanted if not trial.holds and trial.figure.holds(d.atom)]
        except (Undefined, GaveUp):
            continue
        if len(broken) == 1:
            found = samples.coincidences(trial.figure), trial.sample
            best[broken[0]] = min(best.get(broken[0], found), found, key=itemgetter(0))
        if len(best) == len(wanted) and all(count <= 1 for count, _ in best.values()):
            break
    return (sample for _, sample in best.values())
