"""Checks a tree of cases: in each that is left, the goal holds or there is no real figure."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from gtp.checker import data
from gtp.checker.moves import SUBSTITUTIONS, claims_of, labelled, outcomes
from gtp.checker.verdict import Claimed, Failure, Proof
from gtp.compile.cases import moves
from gtp.compile.cases.case import Case
from gtp.compile.cases.figures import sample_of
from gtp.compile.cases.ways import Way, may_except_a_case, states_cases, ways
from gtp.compile.conditions import Denial, construction_denials, exception_denials, key
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, has_order, is_atom, is_closed, truth
from gtp.compile.numbers.integers import exact_figure
from gtp.errors import Refused
from gtp.language.theorem import Term, walk
from gtp.result import Status
from gtp.vocabulary.operators import IFF


@dataclass
class CaseTrace:
    """The cases in which the goal holds, and the moves that were made."""

    leaves: list[Case] = field(default_factory=list)
    steps: list[tuple[Case, list[Any], list[Case]]] = field(default_factory=list)


class Replay:
    def __init__(self, claimed: Claimed) -> None:
        self.claimed, self.plan = claimed, claimed.plan
        if self.plan.absorbed:
            raise Refused("cases start from the hypotheses as they are stated")
        if any(
            term.word.absolute
            for term in walk(claimed.conditions)
            if term not in self.plan.position
        ):
            raise Refused("a condition is not invariant under the choice of coordinates")
        self.ways = ways(self.plan, claimed.goals)
        self.degeneracies = Degeneracies(self.plan)
        self.has_order = has_order(self.plan.goal.term)
        self.exceptions = [denial.atom for denial in exception_denials(self.plan, claimed.strict)]
        self.trace = CaseTrace()
        self.used: dict[Term, None] = {}  # the claims that were evaluated
        self.denied: list[Term] = []  # the certificate's conditions that were used
        self.is_special = False  # whether a path has gone where a divisor vanishes

    def start(self, way: Way, tree: object) -> Case:
        frame = [labelled(self.plan, label) for label in data.entries(tree, "frame", str)]
        return Case(self.plan, way, frame, data.field(self.claimed.proof, "terms", int, 0) or None)

    def moved(self, case: Case, move: object) -> list[Case]:
        found = [x for x in outcomes(case, move, self.claimed.conditions) if isinstance(x, Case)]
        self.trace.steps.append((case, kind := data.typed(move, list, "a move"), found))
        for claim in claims_of(case, kind, self.claimed.conditions):
            self.used |= dict.fromkeys(case.way.grounds(claim))
        if kind[0] == "deny":
            self.denied.append(self.claimed.conditions[kind[1]])
        return found

    def tree(self, way: Way, tree: object) -> list[Case]:
        """The moves come in the order of a depth-first search."""
        waiting, leaves = [self.start(way, tree)], []
        for move in data.entries(tree, "moves", list):
            if not waiting:
                raise Refused("a move follows the end of the proof")
            if move[:1] in (["fix"], ["signs"]):
                raise Refused("a proof picks special figures")
            if move == ["figures"] and self._asks_nothing(way):
                leaves.append(waiting.pop())
                continue
            for case in reversed(self.moved(waiting.pop(), move)):
                (leaves if case.holds_goal else waiting).append(case)
        if waiting:
            raise Refused("the proof does not treat every case")
        return leaves

    def _asks_nothing(self, way: Way) -> bool:
        return self.claimed.status is Status.PROVED and not way.goals and not way.premises

    def path(self, role: str) -> tuple[Case, int]:
        """The case of one figure, and the dimension of the family that it was picked from."""
        path = data.field(self.claimed.proof, role, dict)
        own = ways(self.plan, []) if role == "holding" and self.has_order else self.ways
        way = own[data.index(data.field(path, "way", int), len(own), "a case")]
        case, dimension = self.start(way, path), 0
        for step in data.entries(path, "moves", list):
            move, choice = data.pair(step, "a move")
            found = self.moved(case, move)
            if move[0] == "fix":
                dimension += len(move[1])
                if role == "holding" and not self.trace.leaves:
                    self.trace.leaves.append(case)
            before, case = case, found[data.index(choice, len(found), "a case")]
            self.is_special |= move[0] in SUBSTITUTIONS and case.ring is before.ring
        return case, dimension


def replay(claimed: Claimed) -> Proof:
    run = Replay(claimed)
    if claimed.status is Status.PARTIAL:
        return _partial(run)
    trees = data.entries(claimed.proof, "ways", dict)
    if len(trees) != len(run.ways):
        raise Refused("the proof does not treat every case")
    for way, tree in zip(run.ways, trees, strict=True):
        before = len(run.denied)
        leaves = run.tree(way, tree)
        if claimed.status is Status.PROVED:
            is_excepted = bool(leaves) and may_except_a_case(run.plan, claimed.strict)
            _require_figure(run, way, uses_conditions=is_excepted or len(run.denied) > before)
            _require_dense(run, leaves)
        run.trace.leaves += leaves
    if claimed.status is Status.DEGENERATE:
        stated = [term for term in walk(run.used) if term.line] or [run.plan.goal.term]
        last = max(stated, key=lambda claim: claim.line)
        return Proof([], run.trace, failure=Failure(last, last, tuple(run.used)))
    return _proof(run, [*filter(is_closed, claimed.goals)])


def _proof(run: Replay, tested: Sequence[Term]) -> Proof:
    """The `tested` parts of the goal were evaluated in each case that has figures."""
    plan, degeneracies = run.plan, run.degeneracies
    if any(key(atom) in degeneracies.stated for atom in run.denied):
        raise Refused("a condition rules out what the goal itself speaks of")
    is_plain = all(map(degeneracies.is_plain, run.denied))
    if run.has_order and not is_plain and run.claimed.status is Status.PROVED:
        raise Refused("a condition on a goal with order may rule out a proper figure")
    assert run.claimed.witness
    is_examined = degeneracies.outranks(run.claimed.witness, run.denied)
    used = [*run.used, plan.goal.term]
    own = [
        d for way in run.ways for d in way.denials if d.origin == "construction" and d.atom in used
    ]
    if run.claimed.strict:  # there a word stands for its equations, and denies nothing
        own += [Denial(d.atom, "proof") for way in run.ways for d in way.denials if d.atom in used]
    exceptions = [Denial(atom, "proof") for atom in map(plan.exception, run.denied) if atom]
    return Proof(
        [
            *construction_denials(plan, [t for t in walk(used) if t in plan.position]),
            *own,
            *exceptions,
        ],
        run.trace,
        by_coordinates=True,
        branches=run.trace.leaves if len(run.trace.leaves) > 1 else (),
        is_examined=is_examined,
        side_claims=plan.side_claims(plan.under(tested)),
    )


def _require_figure(run: Replay, way: Way, uses_conditions: bool) -> None:
    """No condition may remove a case of an `or`, or the premise of an implication."""
    plan, claimed = run.plan, run.claimed
    premises = way.premises if way.goals and all(map(is_atom, way.premises)) else ()
    is_side = premises and any(term.word is IFF for term in plan.under([plan.goal.term]))
    if not uses_conditions and not is_side:
        return
    claims = [*way.given * uses_conditions, *premises]
    further = (data.read_sample(plan, x) for x in data.entries(claimed.proof, "figures", dict))
    conditions = [*claimed.conditions, *run.exceptions]
    needed = [*claims, *conditions]
    for figure in (claimed.witness, *(exact_figure(plan, sample, needed) for sample in further)):
        assert figure
        if all(map(figure.holds, claims)) and not any(map(figure.vanishes, conditions)):
            return
    raise Refused("a case of an `or`, or a side of an `iff`, has no figure under the conditions")


def _require_dense(run: Replay, leaves: Sequence[Case]) -> None:
    """A denial that is its own condition must hold nearly all over each component."""
    generic = [atom for atom in run.claimed.conditions if key(atom) in run.degeneracies.stated]
    for leaf in leaves if generic else ():
        for case in moves.evaluate(leaf, [*leaf.way.equations, *generic]):
            if not isinstance(case, Case):
                continue
            if not all(map(case.vanishes, case.way.equations)):
                raise Refused("a case is left before its equations are solved")
            is_component = case.dimension >= max(other.dimension for other in leaves)
            if is_component and any(map(case.vanishes, generic)):
                raise Refused("the denial fails all over a component")


def _partial(run: Replay) -> Proof:
    claimed, degeneracies = run.claimed, run.degeneracies
    holding, dimension = run.path("holding")
    family = run.trace.leaves[0] if run.trace.leaves else holding
    if claimed.goals and not family.holds_goal:
        raise Refused("the goal does not hold all over the family")
    if not claimed.witness or sample_of(holding) != claimed.witness.sample:
        raise Refused("the witness is not of the family on which the goal holds")
    if not run.has_order and len({(way.premises, way.goals) for way in run.ways}) > 1:
        _require_other_parts(family, claimed.witness)
    if claimed.counterexample:
        failing, other = run.path("failing")
        if sample_of(failing) != claimed.counterexample.sample:
            raise Refused("the counterexample is not of the family that is named")
        a, b = degeneracies.grade(claimed.witness), degeneracies.grade(claimed.counterexample)
        parts = {(case.way.premises, case.way.goals) for case in (failing, holding)}
        if len(parts) > 1 and not run.has_order:
            raise Refused("the two figures are about different parts of the goal")
        is_one_case = failing.way.given == holding.way.given or not states_cases(run.plan)
        if is_one_case and not run.plan.theorem.near:
            if a.is_special(b, dimension < other):
                raise Refused("the goal holds in special figures only")
            if b.exceeds(a):
                raise Refused("the goal fails in degenerate figures only")
            if run.has_order and other < dimension:
                raise Refused("the goal may fail in special figures of the same component")
    elif not run.plan.theorem.near or run.is_special or not claimed.goals:
        raise Refused("no figure is given in which the goal fails")
    run.trace.leaves[:] = [family]
    return _proof(run, family.way.goals)


def _require_other_parts(family: Case, witness: Instance) -> None:
    """A path treats one part of the goal. The others must not hold in the witness alone."""
    goal = family.plan.goal.term
    true = [*filter(witness.holds, atoms(goal))]
    cases = (case for case in moves.evaluate(family, true) if isinstance(case, Case))
    if not any(truth(goal, {x: x in true and c.implies(x) for x in atoms(goal)}) for c in cases):
        raise Refused("the goal does not hold all over the family")
