"""Proves as Euclid would: by rules about angles, circles and triangles, and auxiliary points.

The method is the deductive database of Chou, Gao and Zhang, with linear algebra for the chases.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from random import Random
from typing import Any

from gtp import checker
from gtp.backends import Task
from gtp.backends.certificates import certificate
from gtp.backends.coordinate import CoordinateBackend
from gtp.backends.strategy import decide, strict_disproofs
from gtp.backends.survey import Survey, survey_of
from gtp.backends.synthetic.problem import Problem
from gtp.backends.synthetic.search import SECOND, Found, Search
from gtp.backends.synthetic.tracing import in_order
from gtp.backends.synthetic.writing import proof_data
from gtp.checker.synthetic import SyntheticTrace, about_cases
from gtp.compile.synthetic.givens import require_plane
from gtp.errors import GaveUp, Refused
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.vocabulary.word import Undefined

_CLOSER_LOOK = 12  # figures
_CASE_PROOFS = 2


class SyntheticBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        survey = survey_of(task)
        require_plane(survey.stated)
        return decide(survey, _proofs, _proofs)


def _proofs(survey: Survey) -> Iterator[Certificate]:
    yield from strict_disproofs(survey)
    problem, found = _search(survey, 5 * SECOND)
    if survey.has_branches and not survey.failing:
        survey.look(_CLOSER_LOOK)  # a side condition must not hide a branch that fails
    partial = _partial(survey, found)
    if survey.failing:
        for failure in islice(survey.counterexamples(), 3):
            yield partial | certificate(Status.PARTIAL, survey.plan, counterexample=failure)
    else:
        yield from _general(survey, problem, found, partial)
    yield partial


def quick_proofs(task: Task, is_theorem: bool) -> Iterator[Certificate]:
    """Those that a second's work finds, of a goal whose verdict is known."""
    survey = survey_of(task)
    if survey.has_figures and survey.holding:
        problem, found = _search(survey, SECOND)
        partial = _partial(survey, found)
        yield from _general(survey, problem, found, partial) if is_theorem else ()
        yield partial


def _search(survey: Survey, work: int) -> tuple[Problem, Found]:
    problem = Problem(survey.holding[0].figure)
    if found := Search(problem, Random(survey.task.seed), work).proof():
        return problem, found
    raise GaveUp("no synthetic proof was found, with or without auxiliary points")


def _partial(survey: Survey, found: Found) -> Certificate:
    witness = survey.holding[0].sample
    return certificate(Status.PARTIAL, survey.plan, witness=witness, proof=proof_data(*found))


def _general(
    survey: Survey, problem: Problem, found: Found, partial: Certificate
) -> Iterator[Certificate]:
    has_cases = problem.has_cases or any(step.has_cases for step in in_order(found.goals))
    for more in _always(survey, partial) if has_cases else [{}]:
        yield partial | {"status": "proved", "proof": partial["proof"] | more}


def _always(survey: Survey, partial: Certificate) -> Iterator[dict[str, Any]]:
    """Proofs that what a proof reads off its figure holds in all."""
    task = survey.task
    with suppress(GaveUp, Refused):
        proof = checker.check(task._theorem, task.goal, partial).proof
        assert proof and isinstance(proof.trace, SyntheticTrace)
        if not proof.trace.cases:
            yield {}
            return
        theorem = about_cases(survey.plan, proof.trace.cases)
        survey.look(max(_CLOSER_LOOK - len(survey.holding), 0))
        with precision(), suppress(Undefined):
            seen = (trial.figure.holds(theorem.goals[0].term) for trial in survey.holding)
            if survey.failing or not all(seen):
                return
        own = Task(theorem, 0, False, task.seed)
        for proposed in islice(CoordinateBackend().certificates(own), _CASE_PROOFS):
            if proposed["status"] != Status.PROVED:
                return
            yield {"always": proposed}
            own.refusal = task.refusal
