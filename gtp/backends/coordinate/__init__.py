"""Proves by coordinates: by reduction, by cases, by signs, and at last by Gröbner bases."""

from collections.abc import Iterator
from functools import partial
from itertools import islice

from gtp.backends import Task
from gtp.backends.angles import chases
from gtp.backends.attempts import Attempt, in_turn
from gtp.backends.coordinate.reductions import (
    by_signs,
    partial_proofs,
    reductions,
    small_reductions,
)
from gtp.backends.strategy import decide, disproofs, strict_disproofs
from gtp.backends.survey import Survey, survey_of
from gtp.compile.logic import conjuncts, has_order, is_closed, is_negation
from gtp.result import Certificate
from gtp.sampling.regions import order_hypotheses


class CoordinateBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        yield from chases(task)
        survey = survey_of(task)
        yield from survey.by_cases(proves=True)
        prove = _order_goal if has_order(survey.stated.goal.term) else partial(in_turn, _ATTEMPTS)
        yield from decide(survey, prove, partial_proofs)


def _is_construction(survey: Survey) -> bool:
    """Whether its generic figure can settle the goal."""
    return not survey.is_solved and is_closed(survey.plan.goal.term)


def _has_denial(survey: Survey) -> bool:
    """Whether the same is so once the goal's denials are their own conditions."""
    goal = survey.plan.goal.term
    is_mixed = all(is_closed(part) or is_negation(part) for part in conjuncts(goal))
    return is_negation(goal) or (is_mixed and not is_closed(goal) and not survey.is_solved)


def _needs_signs(survey: Survey) -> bool:
    is_plain = _is_construction(survey) and not survey.plan.unabsorbed
    return bool(order_hypotheses(survey.plan)) and not is_plain


def _assumes_its_conditions(survey: Survey) -> bool:
    return survey.task.strict and bool(survey.plan.denials) and not _is_construction(survey)


def _order_goal(survey: Survey) -> Iterator[Certificate]:
    from gtp.backends.order.verdicts import order_verdicts

    return order_verdicts(survey)


def _signs(survey: Survey) -> Iterator[Certificate]:
    yield from by_signs(survey, thorough=False)
    yield from disproofs(survey, survey.counterexamples()) if survey.failing else ()


def _dividing(survey: Survey) -> Iterator[Certificate]:
    from gtp.backends.coordinate.ideals import dividing_proofs

    return dividing_proofs(survey)


def _buchberger(survey: Survey) -> Iterator[Certificate]:
    from gtp.backends.coordinate.ideals import equation_proofs

    return equation_proofs(survey)


def _generic_denial(survey: Survey) -> Iterator[Certificate]:
    return islice(reductions(survey), 1 if survey.is_solved else None)


_ATTEMPTS = (
    Attempt(_signs, _needs_signs),
    Attempt(reductions, _is_construction),
    Attempt(small_reductions, lambda s: _assumes_its_conditions(s) and _has_denial(s)),
    Attempt(_dividing, _assumes_its_conditions),
    Attempt(strict_disproofs),
    Attempt(_buchberger, lambda s: not s.failing, may_fail=True),
    Attempt(_generic_denial, lambda s: _has_denial(s) and not (s.failing or s.task.strict)),
)
