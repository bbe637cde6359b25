"""Proves by coordinates: by reduction where the theorem is constructive, else by Gröbner bases."""

from collections.abc import Iterator
from itertools import islice
from typing import Any

from gtp.backends import Task
from gtp.backends.certificates import certificate, frame_data
from gtp.backends.coordinate.framing import frames
from gtp.backends.course import decide, own_conditions, strict_disproofs
from gtp.backends.figures.survey import Survey, survey_of
from gtp.compile.frames import Frame
from gtp.compile.logic import conjuncts, denied, is_closed
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.result import Certificate, Status

_SIZES = (250, 2_500, 60_000)  # terms of a coordinate: every frame is tried small, then larger


class CoordinateBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        return decide(survey_of(task), _proofs, _partial_proofs)


def _proofs(survey: Survey) -> Iterator[Certificate]:
    from gtp.backends.coordinate.ideals import equation_proofs

    parts = list(conjuncts(survey.plan.goal.term))
    closed, strict = all(map(is_closed, parts)), survey.task.strict
    reducible = not survey.is_solved and all(is_closed(part) or denied(part) for part in parts)
    gave_up = None
    if reducible and closed:
        yield from _reductions(survey)
    yield from strict_disproofs(survey)
    if survey.failing:
        return
    try:
        yield from equation_proofs(survey)
    except GaveUp as reason:
        gave_up = reason
    if not closed and not strict and (reducible or all(map(denied, parts))):
        yield from islice(_reductions(survey), None if reducible else 1)
    if gave_up and (strict or not reducible):
        raise gave_up


def _reductions(survey: Survey) -> Iterator[Certificate]:
    plan = survey.plan
    common = {"witness": survey.holding[0].sample, "generic": own_conditions(survey)}
    for size in _SIZES:
        for frame in frames(plan):
            for signed in (False, True)[: 1 + survey.has_branches]:
                proof = _proof(survey, frame, size, signed=signed)
                yield certificate(Status.PROVED, plan, proof=proof, **common)
                if survey.task.refusal is None:
                    break  # too large in this frame
            else:
                yield from _after_refusal(survey)
                return


def _after_refusal(survey: Survey) -> Iterator[Certificate]:
    """The goal does not reduce to zero, although it held in each figure so far."""
    if survey.task.strict:
        return
    survey.look_thoroughly() if survey.has_branches else survey.look(3)
    if survey.has_branches and is_closed(survey.plan.goal.term):
        yield from _partial_proofs(survey)
    for sample in survey.counterexamples() if survey.failing else ():
        yield certificate(Status.DISPROVED, survey.plan, counterexample=sample)
    for trial in survey.holding[1:2]:
        proof = _proof(survey, frames(survey.plan)[0], _SIZES[-1])
        generic = own_conditions(survey)
        yield certificate(
            Status.PROVED, survey.plan, proof=proof, witness=trial.sample, generic=generic
        )


def _partial_proofs(survey: Survey) -> Iterator[Certificate]:
    plan = survey.plan
    failures = list(islice(survey.counterexamples(), 3)) if survey.failing else []
    witnesses: dict[Frame, Sample | None] = {}
    for size in _SIZES:
        for frame in (frame for frame in frames(plan) if frame.kind != "thirds"):
            if frame not in witnesses:
                witnesses[frame] = next(
                    (t.sample for t in survey.trials(3_000, frame) if t.holds), None
                )
            for failure in (failures or [None]) if witnesses[frame] else ():
                proof = _proof(survey, frame, size)
                parts = {"witness": witnesses[frame], "counterexample": failure, "proof": proof}
                yield certificate(Status.PARTIAL, plan, **parts)
                if survey.task.refusal is None:
                    break
    for failure in failures:
        yield certificate(Status.DISPROVED, plan, counterexample=failure)


def _proof(survey: Survey, frame: Frame, size: int, signed: bool = False) -> dict[str, Any]:
    frame_part = frame_data(survey.plan, frame)
    return {"method": "coordinates", "frame": frame_part, "terms": size, "signed": signed}
