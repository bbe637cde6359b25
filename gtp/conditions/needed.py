"""Looks for figures that show a condition to be needed."""

from collections.abc import Iterator
from itertools import islice
from random import Random
from typing import Any

from gtp.backends import certificates
from gtp.checker import data
from gtp.checker.needed import needed_by
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import Denial
from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.sampling import samples
from gtp.sampling.floats import precision
from gtp.vocabulary.word import Undefined

_GRID_BOUNDS = [2] * 40 + [3] * 20
_SOLVED_BOUNDS = [3, 3, 5, 5]
_MOST_OFFERS = 200
_MOST_SOLVED = 4  # conditions
_MOST_FREE = 4  # points, for which a Gröbner basis is quick

Needed = dict[Denial, tuple[Instance, Any]]  # each figure also as a certificate has it


def needed_figures(
    verdict: Verdict, certificate: Certificate, wanted: list[Denial], seed: int
) -> Needed:
    """From those that the certificate offers, and from a search for the `wanted` ones."""
    found: Needed = {}

    def offer(described: Any) -> None:
        if shown := needed_by(verdict, described):
            found.setdefault(shown[0], (shown[1], described))

    for described in data.entries(certificate, "needed", dict)[:_MOST_OFFERS]:
        offer(described)
    if wanted:
        plan, random = Plan(verdict.plan.theorem, verdict.plan.goal), Random(seed)
        for sample in _on_grid(plan, wanted, found, random):
            offer(_written(plan, sample))
        for denial in wanted[:_MOST_SOLVED] if len(plan.free_points) <= _MOST_FREE else ():
            for sample in _solved(plan, denial, found, random):
                offer(_written(plan, sample))
    return found


def _written(plan: Plan, sample: Sample) -> Any:
    return certificates.certificate(Status.DISPROVED, plan, counterexample=sample)["counterexample"]


def _on_grid(plan: Plan, wanted: list[Denial], found: Needed, random: Random) -> Iterator[Sample]:
    """Among very small numbers, points coincide and line up by accident."""
    for bound in () if plan.unabsorbed else _GRID_BOUNDS:
        if all(denial in found for denial in wanted):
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
        if len(broken) == 1 and broken[0] not in found:
            yield trial.sample


def _solved(plan: Plan, denial: Denial, found: Needed, random: Random) -> Iterator[Sample]:
    if denial in found:
        return
    from gtp.sampling.solving import solved_trials

    trials = solved_trials(plan, plan.least_dimension, [denial.atom], _SOLVED_BOUNDS, random)
    for trial in islice(trials, 6):
        if not trial.holds:
            yield trial.sample
        if denial in found:
            return
