"""Proves a goal as a member of the ideal of its hypotheses in the exterior algebra."""

from collections.abc import Iterator
from functools import cache
from typing import Any

from gtp.algebra.budget import SECOND
from gtp.arithmetic.exterior import Polynomial, variables
from gtp.backends import Task
from gtp.backends.certificates import certificate
from gtp.backends.strategy import decide, strict_disproofs
from gtp.backends.survey import Survey, survey_of
from gtp.compile.grassmann.model import GrassmannModel
from gtp.errors import GaveUp
from gtp.result import Certificate, Status


class GrassmannBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        survey = survey_of(task)
        yield from survey.by_cases()
        models = cache(GrassmannModel)
        models(survey.plan)  # gives up before any figure is sampled
        yield from decide(survey, lambda survey: _proofs(survey, models(survey.plan)))


def _proofs(survey: Survey, model: GrassmannModel) -> Iterator[Certificate]:
    identities = [_identity(model, goal.polynomial) for goal in model.goals]
    if None in identities:
        yield from strict_disproofs(survey)
        raise GaveUp(
            "the goal is not in the ideal of the hypotheses; it may need nondegeneracy conditions"
            + ", or constructions that the exterior algebra does not express" * bool(model.ignored)
        )
    proof = {"method": "grassmann", "identities": identities}
    yield certificate(Status.PROVED, survey.plan, witness=survey.holding[0].sample, proof=proof)


def _identity(model: GrassmannModel, goal: Polynomial) -> list[Any] | None:
    from gtp.algebra.exterior.ideal import cofactors

    found = cofactors([hypothesis.polynomial for hypothesis in model.hypotheses], goal, 3 * SECOND)
    if found is None:
        return [] if model.is_above_dimension(goal) else None
    return [
        [number, [[str(c), variables(monomial)] for monomial, c in sorted(cofactor.items())]]
        for number, cofactor in enumerate(found)
        if cofactor
    ]
