"""Proves as Euclid would: by rules about angles, circles and triangles, and auxiliary points.

The method is the deductive database of Chou, Gao and Zhang, with linear algebra for the chases.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from random import Random
from typing import Any

from gtp import checker
from gtp.backends import Task, angles
from gtp.backends.certificates import certificate
from gtp.backends.strategy import decide, strict_disproofs
from gtp.backends.survey import Survey
from gtp.backends.synthetic.problem import Problem
from gtp.backends.synthetic.search import SECOND, Found, find_proof
from gtp.backends.synthetic.tracing import in_order
from gtp.backends.synthetic.writing import proof_data
from gtp.checker.data import read_sample
from gtp.checker.synthetic import SyntheticTrace, about_cases
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.compile.synthetic.givens import require_plane
from gtp.errors import GaveUp, Refused
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.samples import Trial
from gtp.vocabulary.word import Undefined

_SEED = 0  # the figure and the auxiliary points decide the verdict, which `--seed` must not change
_WORK = 5 * SECOND
_CLOSER_LOOK = 12  # figures
_CASE_PROOFS = 2


class SyntheticBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        survey = _survey(task)
        require_plane(survey.stated)
        # A side condition could hide a component, so what algebra knows of them comes first.
        known = next(angles.chases(task), None) or (survey.has_components and survey.decomposition)
        if not known:
            yield from decide(survey, _proofs, _proofs)
        elif "witness" not in known:
            yield known
        elif known["status"] == Status.PROVED:
            # Whatever figure fails is degenerate, so none is sought.
            problem, found = _search(_with_figure(survey, known), _WORK)
            yield from _general(survey, problem, found, _partial(survey, found))
            yield _partial(survey, found)
        else:
            found = _search(_with_figure(survey, known), _WORK)[1]
            failure = {part: known[part] for part in ["counterexample"] if part in known}
            yield _partial(survey, found) | failure


def _survey(task: Task) -> Survey:
    survey = Survey(task)
    survey.random = Random(_SEED)
    return survey


def _with_figure(survey: Survey, algebraic: Certificate) -> Survey:
    """A random one if that is easy and any will do, and else the witness of the other proof."""
    if algebraic["status"] == Status.PROVED:
        survey.look(1)
    if not survey.holding:
        stated, absorbed = survey.stated, [(k, name) for k, name in algebraic.get("absorbed", ())]
        survey.plan = plan = Plan(stated.theorem, stated.goal, absorbed)
        try:
            figure = exact_figure(plan, read_sample(plan, algebraic["witness"]), [plan.goal.term])
        except Undefined:
            raise GaveUp("no figure was found in which the goal is defined") from None
        survey.holding = [Trial(figure, True)]
    return survey


def _proofs(survey: Survey) -> Iterator[Certificate]:
    yield from strict_disproofs(survey)
    problem, found = _search(survey, _WORK)
    if survey.has_branches and not survey.failing:
        survey.look(_CLOSER_LOOK)  # a side condition must not hide a branch that fails
    partial = _partial(survey, found)
    if survey.failing:
        for failure in islice(survey.counterexamples(), 3):
            yield partial | certificate(Status.PARTIAL, survey.plan, counterexample=failure)
    else:
        yield from _general(survey, problem, found, partial)
    yield partial


def quick_proofs(task: Task, algebraic: Certificate) -> Iterator[Certificate]:
    """Those that a second's work finds, of a goal that is settled already."""
    survey = _with_figure(_survey(task), algebraic)
    problem, found = _search(survey, SECOND)
    if "theorem" not in (found.cited or ""):  # else coordinates say more than its name
        partial = _partial(survey, found)
        if algebraic["status"] == Status.PROVED:
            yield from _general(survey, problem, found, partial)
        yield partial


def _search(survey: Survey, work: int) -> tuple[Problem, Found]:
    with suppress(Undefined):  # a figure may be too special to be read
        problem = Problem(survey.holding[0].figure)
        if found := find_proof(problem, Random(_SEED), work):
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
        from gtp.backends.order.verdicts import order_proofs

        own = Survey(Task(theorem, 0, False, _SEED))
        if not own.plan.unabsorbed and own.has_figures and not own.failing:
            for proposed in islice(order_proofs(own, thorough=False), _CASE_PROOFS):
                yield {"always": proposed}
