"""Looks for figures that show a condition to be needed."""

from collections.abc import Iterator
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
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.floats import precision
from gtp.vocabulary.word import Undefined

_GRID_BOUNDS = [2] * 40 + [3] * 20
_MOST_OFFERS = 200

Found = dict[tuple[Denial, ...], Breach]


def breaches(
    verdict: Verdict, certificate: Certificate, wanted: list[Denial], seed: int
) -> list[Breach]:
    """From those that the certificate offers, and from a search for the `wanted` conditions."""
    found: Found = {}

    def offer(described: Any) -> None:
        if breach := breach_of(verdict, described):
            found.setdefault(breach.broken, breach)

    for described in data.entries(certificate, "needed", dict)[:_MOST_OFFERS]:
        offer(described)
    if wanted:
        plan, random = Plan(verdict.plan.theorem, verdict.plan.goal), Random(seed)
        for sample in _on_grid(plan, wanted, found, random):
            offer(_written(plan, sample))
        if _is_decomposed(verdict, certificate):
            from gtp.backends.specimens import removed_failures

            for sample in removed_failures(plan):
                offer(_written(plan, sample))
    return sorted(found.values(), key=lambda breach: len(breach.broken))


def _is_decomposed(verdict: Verdict, certificate: Certificate) -> bool:
    """Whether the back end has the decomposition at hand."""
    method, plan = certificate["proof"]["method"], verdict.plan
    is_stated = bool(plan.absorbed and plan.theorem.space.dimension)
    return not verdict.answer and (method == "cases" or (is_stated and method != "equations"))


def _written(plan: Plan, sample: Sample) -> Any:
    return certificates.certificate(Status.DISPROVED, plan, counterexample=sample)["counterexample"]


def _on_grid(plan: Plan, wanted: list[Denial], found: Found, random: Random) -> Iterator[Sample]:
    """Among very small numbers, points coincide and line up by accident."""
    for bound in () if plan.unabsorbed else _GRID_BOUNDS:
        if all((denial,) in found for denial in wanted):
            return
        draw = samples.small(random, bound)
        try:
            trial = samples.trial(
                plan, samples.Drawn(plan, plan.least_dimension, Frame(), random, draw)
            )
            with precision():
                broken = [d for d in wanted if not trial.holds and trial.figure.holds(d.atom)]
        except (Undefined, GaveUp):
            continue
        if len(broken) == 1 and (*broken,) not in found:
            yield trial.sample
