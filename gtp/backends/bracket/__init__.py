"""Proves incidence theorems by eliminating points from bracket polynomials (Li and Wu, 2000)."""

from collections.abc import Iterator
from functools import partial
from typing import Any

from gtp.arithmetic.brackets import Polynomial, points_of
from gtp.backends import Task
from gtp.backends.bracket.modular import ModularFigure
from gtp.backends.bracket.moves import Moves
from gtp.backends.bracket.search import find_chain
from gtp.backends.certificates import certificate
from gtp.backends.strategy import decide, own_conditions, strict_disproofs
from gtp.backends.survey import Survey, survey_of
from gtp.compile.brackets.elimination import is_conic_equation, is_identity
from gtp.compile.brackets.model import BracketModel
from gtp.compile.logic import conjuncts, is_closed, is_negation
from gtp.errors import GaveUp
from gtp.result import Certificate, Status


class BracketBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        survey = survey_of(task)
        yield from survey.by_cases()
        model = BracketModel(survey.plan, list(conjuncts(survey.plan.goal.term)))
        yield from decide(survey, lambda survey: _proofs(survey, model))


def _proofs(survey: Survey, model: BracketModel) -> Iterator[Certificate]:
    plan, witness = survey.plan, survey.holding[0].sample
    if survey.is_solved:
        yield from strict_disproofs(survey)
        raise GaveUp("an assumption cannot be turned into a construction")
    goals = list(conjuncts(plan.goal.term))
    modular = ModularFigure(model, survey.random)
    try:
        yield certificate(Status.PROVED, plan, witness=witness, proof=_proof(model, modular))
    except GaveUp:
        if not any(map(is_negation, goals)):
            raise
    if generic := own_conditions(survey):
        rest = BracketModel(plan, [goal for goal in goals if not is_negation(goal)])
        proof = _proof(rest, ModularFigure(rest, survey.random))
        yield certificate(Status.PROVED, plan, witness=witness, generic=generic, proof=proof)
    yield from strict_disproofs(survey)


def _proof(model: BracketModel, modular: ModularFigure) -> dict[str, Any]:
    moves, starts = Moves(model, modular), model.starts()
    false = {atom for atom, p in starts if not modular.is_zero(p)}
    chains: list[dict[str, Any] | None] = []
    for place, (atom, p) in enumerate(starts):
        if atom in false:
            chains.append(None)
        else:
            own = moves if atom else Moves(model.known_at(place), modular)
            steps, ending = find_chain(own, p, partial(_zero_ending, model))
            chains.append({"steps": [move.step for move in steps], **ending})
    proof = {"method": "brackets", "chains": chains}
    if false and not all(map(is_closed, model.claims)):
        from gtp.backends.bracket.factoring import with_factors

        return with_factors(model, modular, proof)
    return proof


def _zero_ending(model: BracketModel, p: Polynomial, is_last: bool) -> dict[str, Any] | None:
    if not p:
        return {}
    points = sorted(points_of(p)) if model.conics else []
    if len(points) == 6 and is_conic_equation(model, p, points):
        return {"ending": "conic", "conic": [model.name(point) for point in points]}
    return {"ending": "straighten"} if is_last and is_identity(p) else None
