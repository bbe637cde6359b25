"""Adds to a verdict: to a `partial` a hypothesis that makes it `proved`, to a `<=` its equality."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import islice

from gtp import checker
from gtp.arithmetic.tower import Element
from gtp.backends import Task
from gtp.backends.certificates import certificate
from gtp.backends.decomposition import decomposed
from gtp.backends.order.attempts import EFFORTS, QUICK, written_frame
from gtp.backends.order.equality import cases_of_equality
from gtp.backends.order.figures import figures_at
from gtp.backends.order.framing import order_frames
from gtp.backends.order.verdicts import note_failure, order_proofs
from gtp.backends.survey import Survey
from gtp.checker import corollaries
from gtp.checker.order import LemmaTrace, OrderTrace
from gtp.checker.real import Unrefuted
from gtp.checker.verdict import Equality, Verdict
from gtp.compile.figure import Figure
from gtp.compile.frames import Frame
from gtp.compile.logic import has_order, is_atom
from gtp.compile.order import opened
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, Theorem
from gtp.result import Certificate, Status
from gtp.sampling.properties import Properties
from gtp.vocabulary.word import Undefined

_FIGURES = 40
_CONVINCING = 8  # figures of the rarer outcome
_MOST_TRIES = 600
_DOUBTS = 24  # steps in search of a figure that refutes a guess
_MOST_GUESSES = 10
_MOST_PROOFS = 3
_MOST_EQUATIONS = 4
_MOST_ROOTS = 6
_LARGEST = 150  # terms of a coordinate


def added_to(verdict: Verdict, seed: int) -> tuple[Certificate, Verdict]:
    """The further parts of its certificate, and the verdict that they make."""
    plan = verdict.plan
    with suppress(GaveUp, Refused, Undefined):
        if plan.affine and plan.theorem.space.dimension == 2:
            return (_proved_if if verdict.status is Status.PARTIAL else _equality)(verdict, seed)
    return {}, verdict


def _survey(theorem: Theorem, seed: int) -> Survey:
    return Survey(Task(theorem, 0, False, seed))


def _proof(survey: Survey, frames: Sequence[Frame] = ()) -> tuple[Certificate, Verdict]:
    """With little work, since the verdict does not rest on it."""
    if not survey.holding:
        survey.look(1)
    for offered in _proofs(survey, frames) if survey.holding else ():
        try:
            verdict = checker.check(survey.plan.theorem, 0, offered)
        except (Refused, GaveUp) as reason:
            survey.task.refusal = None  # so that the obstacle is not sought again
            if isinstance(reason, Unrefuted):
                note_failure(survey, figures_at(reason, survey.random))
            if survey.failing:
                break
        else:
            if verdict.is_examined:
                return offered, verdict
            break
    raise GaveUp("it is not proved")


def _proofs(survey: Survey, frames: Sequence[Frame]) -> Iterator[Certificate]:
    """The signs of factors mostly suffice for an added hypothesis, and they take no search."""
    plan = survey.plan
    for frame in () if frames else order_frames(plan, [plan.goal.term])[:2]:
        proof = {"method": "order", **EFFORTS[QUICK - 1]._asdict(), **written_frame(plan, frame)}
        yield certificate(Status.PROVED, plan, proof=proof, witness=survey.holding[0].sample)
    yield from order_proofs(survey, False, frames)


def _proved_if(verdict: Verdict, seed: int) -> tuple[Certificate, Verdict]:
    theorem, goal = verdict.plan.theorem, verdict.plan.goal
    if _size(verdict) > _LARGEST or len(verdict.plan.rooted) > _MOST_ROOTS or has_order(goal.term):
        raise GaveUp("the signs would take too long, or give the goal as its own hypothesis")
    if sum(map(is_atom, verdict.plan.hypotheses)) > _MOST_EQUATIONS:
        raise GaveUp("the equations would seldom become a construction")
    survey = _survey(replace(theorem, goals=(goal,)), seed)
    for count, trial in enumerate(survey.trials(_MOST_TRIES), 1):
        survey.note(trial)
        rarer = min(len(survey.holding), len(survey.failing))
        if count >= _FIGURES * (1 if rarer >= _CONVINCING else 4):
            break
    unproved: list[str] = []
    for _ in range(_MOST_GUESSES if survey.holding and survey.failing else 0):
        properties = Properties(survey.plan, [*survey.holding, *survey.failing], Figure.value)
        exact = next((text for text in properties.exact() if text not in unproved), None)
        text = exact or next((t for t in properties.sufficient() if t not in unproved), None)
        if not text or len(unproved) == _MOST_PROOFS:
            break
        claim = corollaries.read(theorem, text)
        if exact and _is_refuted(survey, claim):
            continue
        assumed = _survey(corollaries.assuming(theorem, claim, goal.term), seed)
        with suppress(GaveUp):
            part = {"claim": text, "is_exact": bool(exact), "certificate": _proof(assumed)[0]}
            return {"proved_if": part}, replace(verdict, proved_if=claim)
        survey.failing += assumed.failing
        unproved += [text] * (not assumed.failing)
    return {}, verdict


def _size(verdict: Verdict) -> int:
    figures = verdict.proof.branches if verdict.proof else ()
    values = (value for figure in figures for value in figure.values.values())
    return max((len(x) for value in values for x in value if isinstance(x, Element)), default=0)


def _is_refuted(survey: Survey, claim: Term) -> bool:
    """Whether the goal is seen to hold without it. That figure is noted."""
    denial = opened(survey.plan.terms, claim, False)
    found = [*islice(survey.seek(True, _DOUBTS, also=[denial]), 3)]
    survey.holding += found
    return bool(found)


def _equality(verdict: Verdict, seed: int) -> tuple[Certificate, Verdict]:
    theorem, goal = verdict.plan.theorem, verdict.plan.goal
    equation, texts = corollaries.equation(theorem, goal), cases_of_equality(verdict)
    claims = [corollaries.read(theorem, text) for text in texts]
    trace = verdict.proof and verdict.proof.trace
    if isinstance(trace, LemmaTrace):
        raise GaveUp("its equation has too many roots")
    frames = [trace.branches[0][0].sample.frame] if isinstance(trace, OrderTrace) else []
    posed = corollaries.no_other_equality(theorem, goal, claims)
    only, checked = _proof(_survey(posed, seed), frames)
    cases: list[Certificate] = [{"claim": text} for text in texts]
    with suppress(GaveUp, Refused):
        proofs = [_by_cases(corollaries.assuming(theorem, claim, equation)) for claim in claims]
        cases = [case | {"certificate": own} for case, own in zip(cases, proofs, strict=True)]
    equality = Equality(claims, checked.conditions, all("certificate" in case for case in cases))
    return {"equality": {"cases": cases, "certificate": only}}, replace(verdict, equality=equality)


def _by_cases(theorem: Theorem) -> Certificate:
    found = decomposed(Plan(theorem, theorem.goals[0]))
    if checker.check(theorem, 0, found).status is not Status.PROVED:
        raise GaveUp("it is not proved")
    return found
