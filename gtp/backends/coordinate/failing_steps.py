"""Certificates that a step of the construction fails on every branch."""

from collections.abc import Iterator
from contextlib import suppress
from random import Random

from gtp.backends.certificates import certificate, frame_data
from gtp.backends.coordinate.framing import frames
from gtp.compile.frames import Frame
from gtp.compile.instance import Impossible, Instance
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.samples import Drawn, generic, numbers_for
from gtp.vocabulary.word import Kind

_SAMPLES = 8
_CONVINCING = 3


def failing_steps(plan: Plan) -> Iterator[Certificate]:
    yield from undefined_steps(plan)
    yield from _certificates(plan, None)


def undefined_steps(plan: Plan) -> Iterator[Certificate]:
    """Where samples point to one step, the steps beside it need no polynomials."""
    with suppress(GaveUp):
        if step := _suspect(plan):
            yield from _certificates(plan, step)


def _certificates(plan: Plan, step: Term | None) -> Iterator[Certificate]:
    named = {"step": plan.position[step]} if step else {}
    for frame in frames(plan, [step] if step else plan.order)[:2]:
        for signed in (False, True)[: 1 + bool(plan.rooted)]:
            proof = {"method": "coordinates", "frame": frame_data(plan, frame), "signed": signed}
            yield certificate(Status.DEGENERATE, plan, proof={**proof, **named, "terms": 2_500})


def _suspect(plan: Plan) -> Term | None:
    """The first that misses a requirement in each sample in which its parts are defined."""
    random, misses = Random(0), {term: 0 for term in plan.order if plan.requirements(term)}
    for _ in range(_SAMPLES):
        sample = Drawn(plan, plan.dimension, Frame(), random, generic(random))
        figure = Instance(plan, numbers_for(plan, plan.dimension), sample)
        for term in plan.under(misses):
            if (term.kind is Kind.CLAIM and term not in misses) or figure.missing_parts(term):
                continue
            try:
                with precision():
                    figure.carry_out([term])
                misses.pop(term, None)
            except Impossible as obstacle:
                if obstacle.claim and term in misses:
                    misses[term] += 1
        if not misses or max(misses.values()) == _CONVINCING:
            break
    return next((term for term, count in misses.items() if count), None)
