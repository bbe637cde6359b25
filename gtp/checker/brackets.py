"""Checks a bracket proof. Each polynomial of the goal is shown to be zero, or factored.

Where factors remain, the goal must be true for every way in which they can vanish.
"""

from typing import NamedTuple

from gtp.arithmetic.brackets import ONE, Polynomial, points_of
from gtp.checker import data
from gtp.checker.chains import Chain, read_polynomial, replay_chain
from gtp.checker.verdict import Claimed, Proof
from gtp.compile.brackets.factored import Factored, follows, unsigned
from gtp.compile.brackets.model import BracketModel
from gtp.compile.conditions import Denial, as_dependence, construction_denials
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.result import Status


class BracketTrace(NamedTuple):
    model: BracketModel
    chains: list[tuple[Term | None, Chain]]  # each with its atom; None where flats must meet


def replay(claimed: Claimed) -> Proof:
    if claimed.status is Status.DEGENERATE:
        raise Refused("brackets show no contradiction")
    plan, model = claimed.plan, BracketModel(claimed.plan, claimed.goals)
    starts = model.starts()
    listed = data.field(claimed.proof, "chains", list)
    if len(listed) != len(starts):
        raise Refused("the proof does not treat every polynomial of the goal")
    chains = [
        (atom, replay_chain(model.known_at(place), start, steps))
        for place, ((atom, start), steps) in enumerate(zip(starts, listed, strict=True))
        if steps is not None
    ]
    if sum(atom is None and chain.is_zero for atom, chain in chains) != len(model.incidences):
        raise Refused("flats are not shown to meet")
    nonzero = [
        unsigned(read_polynomial(model, p)) for p in data.entries(claimed.proof, "nonzero", list)
    ]
    if not all(map(points_of, nonzero)):
        raise Refused("a condition has no bracket")
    outcomes = {
        atom: _outcome(model, atom, [chain for own, chain in chains if own is atom])
        for atom in model.polynomials
    }
    if not follows([*claimed.goals, *model.side_claims], outcomes, nonzero):
        raise Refused("the goal does not follow from the lines of the proof")
    divisors = [divisor for _, chain in chains for divisor in _divisors(chain)]
    atoms = [*model.distinct, *(_vanishing(model, p) for p in (*divisors, *nonzero))]
    denials = construction_denials(plan, [plan.goal.term])
    denials += [Denial(as_dependence(plan, atom), "proof") for atom in atoms]
    bases = [line.scale for _, chain in chains for line in chain.lines if line.scale != ONE]
    assert claimed.witness
    if any(claimed.witness.vanishes(_vanishing(model, basis)) for basis in bases):
        raise Refused("an auxiliary point lies on the flat that it is to leave")
    return Proof(denials, BracketTrace(model, chains), side_claims=model.side_claims)


def _divisors(chain: Chain) -> list[Polynomial]:
    """What the chain divides by.

    A basis that cancels again is no condition: the line holds wherever the basis is one, and so
    also in the limit.
    """
    return [{(factor,): 1} for line in chain.lines for factor in line.multiplier]


def _outcome(model: BracketModel, atom: Term, chains: list[Chain]) -> Factored | bool | None:
    if sum(chain.is_zero for chain in chains) == len(model.polynomials[atom]):
        return True
    for chain in chains:
        if not chain.is_zero and not chain.zero_only:
            factors: list[Polynomial] = [{(x,): 1} for line in chain.lines for x in line.cancelled]
            factors += [p for p, _ in chain.factors] if chain.ending else [chain.rest]
            return Factored([unsigned(p) for p in factors if points_of(p)], model.is_exact(atom))
    return None


def _vanishing(model: BracketModel, p: Polynomial) -> Term:
    """The claim that p is zero; for a bracket with auxiliary points, wherever they are."""
    terms = model.plan.terms

    def point(number: int) -> Term:
        if not (term := model.points[number].term):
            raise Refused("a condition speaks of a point that is not in the theorem")
        return term

    monomial = next(iter(p))
    if len(p) == len(monomial) == 1:
        points = [point(x) for x in monomial[0] if x not in model.auxiliary]
        if 2 <= len(points) <= 4:
            return terms.apply(("equal", "collinear", "coplanar")[len(points) - 2], *points)
    return terms.vanishing(
        (c, [terms.apply("bracket", *map(point, factor)) for factor in m])
        for m, c in sorted(p.items())
    )
