"""Denials and equivalences: each polynomial is factored, and some factors become conditions."""

from functools import partial
from typing import Any

from gtp.algebra.cayley.straighten import factor
from gtp.arithmetic.brackets import Polynomial, points_of
from gtp.backends.bracket.modular import ModularFigure
from gtp.backends.bracket.moves import Moves
from gtp.backends.bracket.search import find_chain, narrow_chain
from gtp.compile.brackets.factored import Factored, follows, unsigned
from gtp.compile.brackets.model import SYMBOLS, BracketModel
from gtp.compile.logic import is_negation, polarities
from gtp.errors import GaveUp
from gtp.language.theorem import Term

_LONGEST_FACTOR = 12  # terms of a condition that still reads better than the goal


def with_factors(
    model: BracketModel, modular: ModularFigure, proof: dict[str, Any]
) -> dict[str, Any]:
    """Completes a proof in which the polynomials that are zero have their chains."""
    moves, chains = Moves(model, modular, factoring=True), list(proof["chains"])
    outcomes: dict[Term, Factored | bool | None] = dict.fromkeys(model.polynomials, True)
    for place, (atom, p) in enumerate(model.starts()):
        if atom and outcomes[atom] is True and not modular.is_zero(p):
            found: list[Polynomial] = []
            to_brackets = narrow_chain(moves, p, _monomial_ending, 2, 300)
            steps, ending = to_brackets or find_chain(moves, p, partial(_ending, model, found))
            found += [{(x,): 1} for move in steps for x in move.line.cancelled]
            chains[place] = {"steps": [move.step for move in steps], "factoring": True, **ending}
            outcomes[atom] = Factored(list(map(unsigned, found)), model.is_exact(atom))
    nonzero = _conditions(model, outcomes)
    return {**proof, "chains": chains, "nonzero": [_written(model, p) for p in nonzero]}


def _monomial_ending(p: Polynomial, is_last: bool) -> dict[str, Any] | None:
    """Single brackets make the plainest conditions."""
    return {} if p and not points_of(p) else None


def _ending(
    model: BracketModel, found: list[Polynomial], p: Polynomial, is_last: bool
) -> dict[str, Any] | None:
    if not is_last or not points_of(p):
        return _monomial_ending(p, is_last)
    if max(points_of(p)) >= SYMBOLS:
        raise GaveUp("a polynomial with scalars is not factored")
    number, factors = factor(p)
    found[:] = [part for part, _ in factors]
    written = [[_written(model, part), exponent] for part, exponent in factors]
    return {"ending": "factors", "number": str(number), "factors": written}


def _conditions(
    model: BracketModel, outcomes: dict[Term, Factored | bool | None]
) -> list[Polynomial]:
    """As few factors as will do, where the long ones are let go first."""
    factored = {atom: own for atom, own in outcomes.items() if isinstance(own, Factored)}
    nonzero: list[Polynomial] = []
    for own in factored.values():
        nonzero += [p for i, p in enumerate(own.factors) if p not in (*nonzero, *own.factors[:i])]
    claims = [*model.claims, *model.side_claims]
    for p in sorted(nonzero, key=len, reverse=True):
        fewer = [other for other in nonzero if other != p]
        nonzero = fewer if follows(claims, outcomes, fewer) else nonzero
    mixed = [atom for claim in model.claims if not is_negation(claim) for atom in polarities(claim)]
    for atom in mixed:
        if (
            atom in factored
            and factored[atom].factors
            and all(p in nonzero for p in factored[atom].factors)
        ):
            raise GaveUp("the factors of the parts of the goal do not match")
    if any(len(p) > _LONGEST_FACTOR for p in nonzero):
        raise GaveUp("a factor is too long to serve as a condition")
    return nonzero


def _written(model: BracketModel, p: Polynomial) -> list[Any]:
    return [[str(c), [list(map(model.name, x)) for x in monomial]] for monomial, c in p.items()]
