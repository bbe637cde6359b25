"""Checks a Grassmann proof: each goal is the sum of cofactor ^ hypothesis."""

from dataclasses import dataclass

from gtp.arithmetic.exterior import Polynomial, add, wedge
from gtp.checker import data
from gtp.checker.verdict import Claimed, Proof
from gtp.compile.grassmann.model import GrassmannModel, minus
from gtp.errors import Refused


@dataclass(frozen=True)
class GrassmannTrace:
    model: GrassmannModel
    identities: list[list[tuple[int, Polynomial]]]  # for each goal: hypotheses and their cofactors


def replay(claimed: Claimed) -> Proof:
    model = GrassmannModel(claimed.plan)
    listed = data.entries(claimed.proof, "identities", list)
    if len(listed) != len(model.goals):
        raise Refused("the proof does not treat every part of the goal")
    identities = []
    for goal, terms in zip(model.goals, listed, strict=True):
        identity = [_term(model, term) for term in terms]
        rest = goal.polynomial
        for number, cofactor in identity:
            rest = minus(rest, wedge(cofactor, model.hypotheses[number].polynomial))
        if rest and not model.is_above_dimension(rest):
            raise Refused("the combination of the hypotheses is not the goal")
        identities.append(identity)
    # The polynomial of a given ratio makes one segment a multiple of the other.
    sides = claimed.plan.existence_claims(goal.source for goal in model.goals)
    return Proof([], GrassmannTrace(model, identities), side_claims=sides)


def _term(model: GrassmannModel, term: object) -> tuple[int, Polynomial]:
    number, listed = data.pair(term, "a term of an identity")
    cofactor: Polynomial = {}
    for monomial in data.typed(listed, list, "a cofactor"):
        coefficient, points = data.pair(monomial, "a term of a cofactor")
        product = {0: value} if (value := data.rational(coefficient)) else {}
        for point in data.typed(points, list, "a product"):
            product = wedge(product, {1 << data.index(point, len(model.points), "a point"): 1})
        cofactor = add(cofactor, product)
    return data.index(number, len(model.hypotheses), "a hypothesis"), cofactor
