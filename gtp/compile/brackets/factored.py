"""The logic of claims whose bracket polynomials are factored."""

from collections.abc import Mapping, Sequence
from itertools import product
from typing import NamedTuple

from gtp.arithmetic.brackets import Polynomial, scale
from gtp.compile.logic import truth
from gtp.errors import GaveUp
from gtp.language.theorem import Term

MOST_UNKNOWNS = 18


class Factored(NamedTuple):
    """An atom holds only if one of its factors vanishes; if `exact`, then it does hold."""

    factors: list[Polynomial]
    exact: bool


def unsigned(p: Polynomial) -> Polynomial:
    return p if p[max(p)] > 0 else scale(p, -1)


def follows(
    claims: Sequence[Term],
    outcomes: Mapping[Term, Factored | bool | None],
    nonzero: Sequence[Polynomial],
) -> bool:
    """Whether the claims are true however the factors vanish. None is an atom left open."""
    factors: list[Polynomial] = []
    for outcome in outcomes.values():
        for factor in outcome.factors if isinstance(outcome, Factored) else ():
            if factor not in factors and factor not in nonzero:
                factors.append(factor)
    if len(factors) + sum(outcome is not True for outcome in outcomes.values()) > MOST_UNKNOWNS:
        raise GaveUp("the goal has too many factors and parts")
    for vanishing in product((False, True), repeat=len(factors)):
        zero = [factor for factor, vanishes in zip(factors, vanishing, strict=True) if vanishes]
        for values in product(*(_possible(outcome, zero) for outcome in outcomes.values())):
            of_atoms = dict(zip(outcomes, values, strict=True))
            if not all(truth(claim, of_atoms) for claim in claims):
                return False
    return True


def _possible(outcome: Factored | bool | None, zero: list[Polynomial]) -> tuple[bool, ...]:
    if not isinstance(outcome, Factored):
        return (True,) if outcome else (False, True)
    if not any(factor in zero for factor in outcome.factors):
        return (False,)
    return (True,) if outcome.exact else (False, True)
