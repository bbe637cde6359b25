"""For a theorem of which no figure was drawn: the cells have one, or there is none."""

from collections.abc import Iterator
from itertools import islice

from gtp.backends.certificates import certificate
from gtp.backends.order.attempts import EFFORTS, QUICK, Attempts
from gtp.backends.order.figures import figures_at
from gtp.backends.survey import Survey
from gtp.checker.order import Problem
from gtp.result import Certificate, Status
from gtp.sampling.samples import coincidences


def order_contradictions(survey: Survey) -> Iterator[Certificate]:
    """A figure that it finds is noted in the survey."""
    attempts = Attempts(Problem(survey.plan, [], None), {})
    efforts = EFFORTS[: QUICK + bool(survey.plan.ordering)]
    for proof in (proof for effort in efforts for proof in attempts.proofs(effort)):
        yield certificate(Status.DEGENERATE, survey.plan, proof=proof)
        found = attempts.obstacle(proof) if survey.task.refusal else None
        if trials := [*islice(figures_at(found, survey.random), 6)] if found else []:
            survey.note(min(trials, key=lambda trial: coincidences(trial.figure)))
            return
