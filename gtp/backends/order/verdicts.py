"""Proves a goal by signs, or finds the figure in which it fails."""

from collections.abc import Iterator, Sequence
from itertools import islice

from gtp.backends.certificates import certificate
from gtp.backends.order.attempts import EFFORTS, QUICK, Attempts
from gtp.backends.order.figures import figures_at
from gtp.backends.order.splitting import by_lemmas
from gtp.backends.strategy import disproofs, own_conditions, strict_disproofs
from gtp.backends.survey import Survey
from gtp.checker.order import Problem
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.logic import conjuncts, has_order
from gtp.compile.order import opened
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.rounding import figures_near
from gtp.sampling.samples import Trial, coincidences

_WALK = 600  # steps


def order_proofs(
    survey: Survey, thorough: bool, frames: Sequence[Frame] = ()
) -> Iterator[Certificate]:
    """For a goal that has held so far. A figure in which it fails is noted in the survey."""
    plan, witness = survey.plan, survey.holding[0]
    parts = list(conjuncts(plan.goal.term))
    for generic in dict.fromkeys([(), tuple(own_conditions(survey))]):
        goals = [part for number, part in enumerate(parts) if number not in generic]
        with precision():
            problem = Problem(plan, goals, None if survey.task.strict else witness.figure)
        attempts = Attempts(problem, witness.figure.avoided)
        attempts.frames = [*frames] or attempts.frames
        for effort in EFFORTS[: None if thorough else QUICK] if goals else ():
            if effort == EFFORTS[QUICK] and has_order(plan.goal.term):
                _walk_to_failure(survey)
            for proof in attempts.proofs(effort) if not survey.failing else ():
                common = {"witness": witness.sample, "generic": [*generic]}
                yield certificate(Status.PROVED, plan, proof=proof, **common)
                if survey.task.refusal and (found := attempts.obstacle(proof)):
                    note_failure(survey, figures_at(found, survey.random))
                if survey.failing:
                    return
        if attempts.obstruction and has_order(plan.goal.term):
            survey.task.refusal = attempts.obstruction


def _walk_to_failure(survey: Survey) -> None:
    denial = opened(survey.plan.terms, survey.plan.goal.term, False)
    for trial in islice(survey.seek(False, _WALK, also=[denial]), 1):
        note_failure(survey, figures_near(trial, survey.random))


def note_failure(survey: Survey, trials: Iterator[Trial]) -> None:
    degeneracies = Degeneracies(survey.plan)

    def count(figure: Instance) -> int:
        """A claim of order may fail where a constructed point falls on another."""
        if not has_order(survey.plan.goal.term):
            return coincidences(figure)
        with precision():
            return degeneracies.improprieties(figure)

    usual = count(survey.holding[0].figure)
    failing = (trial for trial in trials if not trial.holds)
    proper = (t for t in failing if survey.task.strict or count(t.figure) <= usual)
    survey.failing += islice(proper, 1)


def order_verdicts(survey: Survey) -> Iterator[Certificate]:
    """For a goal with order that has held so far."""
    if proof := by_lemmas(survey):
        yield certificate(Status.PROVED, survey.plan, proof=proof, witness=survey.holding[0].sample)
    yield from order_proofs(survey, thorough=True)
    refusal = survey.task.refusal
    yield from disproofs(survey, (trial.sample for trial in survey.failing))
    yield from strict_disproofs(survey)
    if not survey.failing:
        reason = refusal or "its signs take too much work to decide"
        raise GaveUp(f"the goal holds in each figure tried, and is not proved: {reason}")
