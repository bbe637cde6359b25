"""Figures that a theorem speaks of, and that no verdict may pass over.

Certificates of format 1 hold no such figures. So they are offered from outside, and tested here.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence

from gtp.compile.conditions import key
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, claim_parts, core, has_order, polarities
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import IFF, OR
from gtp.vocabulary.word import Undefined

Offers = Callable[[Plan, Sequence[Term]], Iterable[Sample]]  # random ones, made for these claims


def spared_figures(witness: Instance, denied: Sequence[Term], offers: Offers) -> list[Instance]:
    """One that meets the conditions for each side of an `iff` and each case of an assumed `or`."""
    plan, found = witness.plan, [witness]
    conditions = [plan.terms.apply("not", atom) for atom in denied]
    parts = walk([plan.goal.term], claim_parts)
    sides = [side for part in parts if part.word is IFF for side in part.args]
    choices = [claim for claim in plan.hypotheses if claim.word is OR and not has_order(claim)]
    for claim in (*sides, *(case for choice in choices for case in _cases(choice))):
        if any(_all_hold(figure, [claim]) for figure in found):
            continue
        is_meant = claim in sides  # a case of an `or` may be one that no figure has
        for figure in _figures(plan, [claim], offers, conditions):
            is_meant = True
            if _all_hold(figure, conditions):
                found.append(figure)
                break
        else:
            if is_meant:
                what = "a side of an `iff`" if claim in sides else "a case of an `or`"
                raise Refused(f"{what} has no known figure that meets the conditions")
    return found


def require_dense(witness: Instance, denied: Sequence[Term], offers: Offers) -> None:
    """Refuses a denial that is its own condition, if it fails in a figure taken at random."""
    plan, goal = witness.plan, witness.plan.goal.term
    stated = set(map(key, atoms(goal)))
    others = [plan.terms.apply("not", atom) for atom in denied if key(atom) not in stated]
    if len(others) == len(denied) or not (plan.rooted or plan.unabsorbed):
        return
    coincidences = Degeneracies(plan).coincidences
    usual = coincidences(witness)
    for figure in _figures(plan, [], offers, [goal, *others]):
        is_proper = coincidences(figure) <= usual
        if is_proper and _all_hold(figure, [plan.terms.apply("not", goal), *others]):
            raise Refused("the denial fails on a whole family of figures")


def require_proper(counterexample: Instance, offers: Offers) -> None:
    """Refuses one in which chosen points coincide, if the goal holds where they do not."""
    plan, goal = counterexample.plan, counterexample.plan.goal.term
    if plan.theorem.near or has_order(goal):
        return
    coincidences = Degeneracies(plan).coincidences
    if not (own := coincidences(counterexample)):
        return
    cases = [case for claim in plan.hypotheses if claim.word is OR for case in _cases(claim)]
    premises = [atom for atom, signs in polarities(goal).items() if -1 in signs]
    claims = [claim for claim in (*cases, *premises) if _all_hold(counterexample, [claim])]
    proper = (f for f in _figures(plan, claims, offers, [goal]) if coincidences(f) < own)
    verdicts = {_all_hold(figure, [goal]) for figure in proper}
    if verdicts == {True}:
        raise Refused("the goal fails in the counterexample only because points coincide")


def is_improper(figure: Instance, witness: Instance, offers: Offers | None) -> bool:
    """Beside the witness, or beside an offered figure: the witness may be as special as it is."""
    plan = witness.plan
    improprieties = Degeneracies(plan).improprieties
    if not (own := improprieties(figure)):
        return False
    if improprieties(witness) < own:
        return True
    offered = _figures(plan, [], offers, []) if offers else ()
    return any(improprieties(other) < own for other in offered)


def has_figure(plan: Plan, claim: Term, conditions: Sequence[Term], offers: Offers) -> bool:
    """Whether one is offered that meets the claim, and each condition that has a value in it."""
    own = (c for c in conditions if not any(_is_foreign(plan, term) for term in walk([c])))
    broken = [plan.terms.apply("not", condition) for condition in own]
    found = _figures(plan, [claim], offers, [])
    return any(not any(_all_hold(figure, [x]) for x in broken) for figure in found)


def _is_foreign(plan: Plan, term: Term) -> bool:
    """A choice that only the construction of some proof makes."""
    return (plan.is_chosen(term) or term.word in BRANCHING) and term not in plan.position


def _cases(claim: Term) -> list[Term]:
    claim = core(claim)
    return [case for part in claim.args for case in _cases(part)] if claim.word is OR else [claim]


def _figures(
    plan: Plan, claims: Sequence[Term], offers: Offers, asked: Sequence[Term]
) -> Iterator[Instance]:
    for sample in offers(plan, claims):
        try:
            figure = exact_figure(plan, sample, [*claims, *asked])
        except (Undefined, GaveUp):
            continue
        if _all_hold(figure, claims):
            yield figure


def _all_hold(figure: Instance, claims: Sequence[Term]) -> bool:
    try:
        figure.carry_out(t for t in figure.plan.under(claims) if t not in figure.plan.position)
        return all(map(figure.holds, claims))
    except (Undefined, GaveUp):
        return False
