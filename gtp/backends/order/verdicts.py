"""Proves a goal by signs, or finds the figure in which it fails."""

from collections.abc import Iterator
from itertools import islice

from gtp.backends.certificates import certificate
from gtp.backends.order.attempts import Attempts
from gtp.backends.order.figures import figures_at
from gtp.backends.strategy import disproofs, own_conditions, strict_disproofs
from gtp.backends.survey import Survey
from gtp.checker.order import Problem
from gtp.compile.logic import conjuncts, has_order
from gtp.compile.order import opened
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.samples import coincidences

_WALK = 600  # steps


def order_proofs(survey: Survey, thorough: bool = True) -> Iterator[Certificate]:
    """For a goal that has held so far. A figure in which it fails is noted in the survey."""
    plan, witness = survey.plan, survey.holding[0]
    parts = list(conjuncts(plan.goal.term))
    usual = coincidences(witness.figure)
    for generic in dict.fromkeys([(), tuple(own_conditions(survey))]):
        goals = [part for number, part in enumerate(parts) if number not in generic]
        with precision():
            problem = Problem(plan, goals, None if survey.task.strict else witness.figure)
        attempts = Attempts(problem, witness.figure.avoided, thorough)
        for proof in attempts.proofs() if goals else ():
            yield certificate(
                Status.PROVED, plan, proof=proof, witness=witness.sample, generic=[*generic]
            )
            if survey.task.refusal and (found := attempts.obstacle(proof)):
                failing = (trial for trial in figures_at(found, survey.random) if not trial.holds)
                proper = (
                    t for t in failing if survey.task.strict or coincidences(t.figure) <= usual
                )
                survey.failing += islice(proper, 1)
            if survey.failing:
                return


def order_verdicts(survey: Survey) -> Iterator[Certificate]:
    """For a goal with order that has held so far."""
    yield from order_proofs(survey)
    refusal, plan = survey.task.refusal, survey.plan
    if not survey.failing and has_order(plan.goal.term):
        denial = opened(plan.terms, plan.goal.term, False)
        found = (trial for trial in survey.trials(_WALK, also=[denial]) if not trial.holds)
        survey.failing += islice(found, 1)
        yield from disproofs(survey, survey.counterexamples()) if survey.failing else ()
    yield from disproofs(survey, (trial.sample for trial in survey.failing))
    yield from strict_disproofs(survey)
    if not refusal and not survey.failing:
        raise GaveUp(
            "no figure was found in which the goal fails, but its signs are too hard to decide"
        )
