"""Chooses which point each assumed equation constructs."""

from collections.abc import Iterator
from random import Random

from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.logic import is_atom
from gtp.compile.plan import BRANCHING, Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.floats import precision
from gtp.sampling.samples import Drawn, generic, numbers_for
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Undefined

_MOST_PLANS = 150
_TRIES = 12  # samples in which to find loci that meet


def absorbing(start: Plan, random: Random) -> Plan:
    """The plan with the fewest equations left over, and then with the fewest roots."""
    numbers = [i for i, claim in enumerate(start.hypotheses) if is_atom(claim)]

    def following(plan: Plan, done: int, left: int) -> Iterator[tuple[Plan, int, int]]:
        claim = plan.hypotheses[numbers[done]]
        if not (follows := _follows(plan, claim, random)):
            for more in _extensions(plan, numbers[done], random):
                yield more, done + 1, left
        yield plan, done + 1, left + (not follows)

    best, tried = (len(numbers), 0, start), 0
    stack: list[Iterator[tuple[Plan, int, int]]] = [iter([(start, 0, 0)])]
    while stack and tried < _MOST_PLANS + len(numbers) and best[:2] != (0, 0):
        if not (state := next(stack[-1], None)):
            stack.pop()
            continue
        plan, done, left = state
        roots = sum(built.word in BRANCHING for built in plan.overrides.values())
        if (left, roots) < best[:2] and done == len(numbers):
            best = (left, roots, plan)
        elif (left, roots) < best[:2]:
            tried += 1
            stack.append(following(*state))
    return best[2]


def _extensions(plan: Plan, number: int, random: Random) -> Iterator[Plan]:
    """Those that can be constructed without making points coincide, the latest point first."""
    claim, names = plan.hypotheses[number], plan.theorem.names
    under = set(plan.under([claim]))
    for unknown in reversed([*names]):
        chosen = unknown in under and unknown.word in (FREE, SEMIFREE, SCALAR)
        if chosen and plan.absorbed_by(claim, unknown):
            more = Plan(plan.theorem, plan.goal, [*plan.absorbed, (number, names[unknown])])
            used = [more.hypotheses[i] for i, _ in more.absorbed]
            figure = _figure(more, [*used, *more.displaced], random)
            kept = figure and all(_holds(figure, on) for on in more.displaced)
            if figure and kept and not _collapses(figure, unknown, claim):
                yield more


def _collapses(figure: Instance, unknown: Term, claim: Term) -> bool:
    """Whether the new construction only gives another free point, which no one means."""
    if claim.word.name == "equal" and unknown in claim.args:
        return False
    others = [p for p in figure.plan.theorem.points if p in figure.values and p is not unknown]
    rigid = figure.plan.overrides[unknown].word not in BRANCHING and unknown.word is not SCALAR
    with precision():
        return rigid and any(figure.coincide(unknown, other) for other in others)


def _follows(plan: Plan, claim: Term, random: Random) -> bool:
    for _ in range(4 if plan.rooted else 1):
        figure = _figure(plan, [claim], random)
        if not figure or not _holds(figure, claim):
            return False
    return True


def _holds(figure: Instance, claim: Term) -> bool:
    try:
        with precision():
            return figure.holds(claim)
    except Undefined:
        return False


def _figure(plan: Plan, claims: list[Term], random: Random) -> Instance | None:
    for _ in range(_TRIES if plan.rooted else 2):
        sample = Drawn(plan, plan.dimension, Frame(), random, generic(random))
        figure = Instance(plan, numbers_for(plan, plan.dimension), sample)
        try:
            with precision():
                figure.carry_out(plan.under(claims))
        except (Undefined, GaveUp):
            continue
        return figure
    return None
