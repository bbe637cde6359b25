"""The strategy that our back ends share: look at figures first, and prove only what holds."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from gtp.backends.attempts import Prover
from gtp.backends.certificates import certificate
from gtp.backends.survey import Survey
from gtp.compile.logic import (
    atoms,
    conjuncts,
    has_order,
    is_atom,
    is_closed,
    is_coincidence,
    is_negation,
)
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.samples import coincidences
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Undefined


def decide(
    survey: Survey, prove: Prover, on_a_branch: Prover | None = None
) -> Iterator[Certificate]:
    if not survey.has_figures:
        if survey.is_proved_by_cases:
            raise GaveUp("an assumption cannot be turned into a construction")
        from gtp.backends.coordinate.contradictions import contradictions

        yield from contradictions(survey)
    goal = survey.plan.goal.term
    if survey.failing and survey.is_proved_by_cases:
        raise GaveUp("the goal fails in degenerate figures, which takes coordinates to show")
    if survey.holding and survey.failing and is_closed(goal) and not survey.is_solved:
        if not on_a_branch:
            raise GaveUp("the goal holds on some branches only, which takes coordinates")
        if not survey.task.strict:
            yield from on_a_branch(survey)
            return
    if survey.failing:
        yield from disproofs(survey, survey.counterexamples())
        return
    is_mixed = not all(is_closed(part) or is_negation(part) for part in conjuncts(goal))
    if is_mixed and not has_order(goal) and not survey.is_proved_by_cases:
        yield from disproofs(survey, _special_failures(survey))
    yield from prove(survey)


def strict_disproofs(survey: Survey) -> Iterator[Certificate]:
    if not survey.task.strict or survey.has_sought_degenerate:
        return
    survey.has_sought_degenerate = True
    from gtp.sampling.degenerate import degenerate_counterexamples

    for plan in dict.fromkeys((survey.plan, survey.stated)):
        for sample in islice(degenerate_counterexamples(plan, survey.random), 5):
            yield certificate(Status.DISPROVED, plan, counterexample=sample)
    if is_negation(survey.plan.goal.term):  # a grid may miss the figures where it fails
        yield from disproofs(survey, _special_failures(survey))


def own_conditions(survey: Survey) -> list[int]:
    """The numbers of the parts of the goal that can stand as their own conditions."""
    return [i for i, part in enumerate(conjuncts(survey.plan.goal.term)) if is_negation(part)]


def disproofs(survey: Survey, samples: Iterator[Sample]) -> Iterator[Certificate]:
    for sample in samples:
        yield certificate(Status.DISPROVED, survey.plan, counterexample=sample)


def _special_failures(survey: Survey) -> Iterator[Sample]:
    """`f iff g` holds wherever both fail, so it is tested on figures that are made for each."""
    from gtp.sampling.solving import solved_trials

    plan, usual = survey.plan, coincidences(survey.holding[0].figure)
    for atom in atoms(plan.goal.term)[:12]:
        with precision(), suppress(Undefined):
            if is_atom(atom) and survey.holding[0].figure.holds(atom) and not plan.rooted:
                continue  # the figures so far were made for it
        found = solved_trials(plan, survey.dimension, [atom], [6, 6, 9, 9, 30], survey.random)
        for trial in islice(found, 8):
            may_degenerate = survey.task.strict or _states_degeneracy(atom)
            if not trial.holds and (may_degenerate or coincidences(trial.figure) <= usual):
                yield trial.sample


def _states_degeneracy(atom: Term) -> bool:
    """Whether the atom itself says what would otherwise count as a degenerate figure."""
    if atom.word.name == "collinear":
        return all(point.word is FREE for point in atom.args)
    return is_coincidence(atom)
