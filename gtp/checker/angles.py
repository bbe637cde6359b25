"""Checks a chase of angles: in each of its cases, linear arithmetic refutes the goal's failure.

No figure is generic here, so the proof holds wherever the theorem's steps are defined and the
certificate's conditions hold. Those may only keep named points apart and free points off a line.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import combinations

from gtp.checker import data
from gtp.checker.verdict import Claimed, Failure, Proof
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.angles.givens import Fact, Givens
from gtp.compile.conditions import construction_denials
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.logic import denied, has_order, is_atom
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term
from gtp.result import Status
from gtp.vocabulary.operators import FREE, SEMIFREE

_MOST_STEPS = 2_000
_DEEPEST = 30
_MOST_SPARED = 16


@dataclass
class Trace:
    """Steps with one outcome each, but for the last if there are `cases`."""

    start: Chase
    steps: list[tuple[Step, list[Chase]]] = field(default_factory=list)
    cases: list["Trace"] = field(default_factory=list)
    conclusion: list[Fact] = field(default_factory=list)


def replay(claimed: Claimed) -> Proof:
    plan = Plan(claimed.plan.theorem, claimed.plan.goal)
    givens = Givens(plan, claimed.conditions, claimed.strict)
    if claimed.conditions:
        _require_degenerate(claimed, givens)
    goal = None if claimed.status is Status.DEGENERATE else plan.goal.term
    trace = _follow(Chase(givens), claimed.proof, goal, iter(range(_MOST_STEPS)))
    if not goal:
        used = _contradicting(plan, claimed.proof)
        last = (used or [plan.goal.term])[-1]
        return Proof([], trace, failure=Failure(last, last, used), by_coordinates=True)
    return Proof(construction_denials(plan, givens.roots), trace, by_coordinates=True)


def _contradicting(plan: Plan, proof: object) -> list[Term]:
    """The assumptions without which the same steps fail."""
    kept = plan.theorem.assumptions
    for spared in reversed(kept) if len(kept) <= _MOST_SPARED else ():
        fewer = tuple(assumption for assumption in kept if assumption is not spared)
        with suppress(Refused, GaveUp):
            givens = Givens(Plan(replace(plan.theorem, assumptions=fewer), plan.goal), (), False)
            _follow(Chase(givens), proof, None, iter(range(_MOST_STEPS)))
            kept = fewer
    return [assumption.term for assumption in kept]


def _follow(
    chase: Chase, node: object, goal: Term | None, fuel: Iterator[int], depth: int = 0
) -> Trace:
    trace, cases = Trace(chase), [chase]
    for written in data.entries(node, "steps", dict):
        if len(cases) != 1 or next(fuel, None) is None or depth > _DEEPEST:
            raise Refused("a chase goes on past its cases, or is too long")
        step = _step(chase, written)
        cases = cases[0].cases(step)
        trace.steps.append((step, cases))
    if len(cases) > 1:
        nodes = data.entries(node, "cases", dict)
        if len(nodes) != len(cases):
            raise Refused("a chase leaves out a case")
        trace.cases = [_follow(*x, goal, fuel, depth + 1) for x in zip(cases, nodes, strict=True)]
    elif cases:
        facts = cases[0].refutation() if depth or not goal else None
        if facts is None and (not goal or (facts := cases[0].conclusion(goal)) is None):
            raise Refused("the goal does not follow from the chase")
        trace.conclusion = facts
    return trace


def _step(chase: Chase, written: object) -> Step:
    def three(names: object) -> list[Term]:
        if len(points := data.typed(names, list, "an angle")) != 3:
            raise Refused("an angle or a triangle has not three points")
        return [data.named_point(chase.givens.plan, name) for name in points]

    if corners := data.field(written, "triangle", list, []):
        return Step(corners=tuple(three(corners)))
    cycle: list[tuple[int, Angle]] = []
    for name in ("angles", "arcs"):
        for k, names in (data.pair(x, "a summand") for x in data.entries(written, name, list)):
            sign, angle = chase.angle(three(names), name == "arcs")
            cycle.append((sign * data.typed(k, int, "a coefficient"), angle))
    return Step(tuple(cycle))


def may_exclude(degeneracies: Degeneracies, atom: Term) -> bool:
    """A claim of order has to hold in special figures too, if their chosen points are proper."""
    chosen = (FREE, SEMIFREE) if len(atom.args) == 2 else (FREE,)
    is_improper = all(point.word in chosen for point in atom.args)
    return degeneracies.is_plain(atom) and (
        is_improper or not has_order(degeneracies.plan.goal.term)
    )


def _require_degenerate(claimed: Claimed, givens: Givens) -> None:
    """The witness has no coincidence, and no collinear triple that is not forced.

    So a family in which a condition fails throughout has more of them, and is degenerate.
    """
    plan, witness = givens.plan, claimed.witness
    assert witness
    degeneracies = Degeneracies(plan)
    if not all(may_exclude(degeneracies, atom) for atom in claimed.conditions):
        raise Refused("a chase of angles has a condition of another kind")
    has_cases = not all(is_atom(claim) or denied(claim) for claim in plan.hypotheses)
    if has_cases or plan.theorem.near:
        raise Refused("a condition may exclude a case that the theorem means")
    pairs = (pair for pair in combinations(degeneracies.points, 2) if not givens.are_apart(*pair))
    if any(witness.coincide(*pair) for pair in pairs):
        raise Refused("points coincide in the witness")
    has_triple = any(len(atom.args) > 2 for atom in claimed.conditions)
    triples = combinations(degeneracies.free, 3) if has_triple else ()
    for triple in (t for t in triples if not any({*t} <= {*line} for line in givens.lines)):
        if witness.vanishes(plan.terms.apply("collinear", *triple)):
            raise Refused("free points are collinear in the witness")
