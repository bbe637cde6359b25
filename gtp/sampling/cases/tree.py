"""Grows the tree of cases of one way, along a schedule."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property

from gtp.checker.moves import SUBSTITUTIONS, outcomes
from gtp.compile.cases.case import Case, Void
from gtp.compile.cases.ways import has_roots
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.schedule import CIRCLE, Schedule, Scheduler
from gtp.sampling.cases.steps import Move, coordinates_of, degree_in, solving_moves, span_move
from gtp.vocabulary.word import Kind

_FAILED_MOVE = 30  # in units of patience


@dataclass(eq=False)
class Node:
    """A case, and how far the schedule has come in it. A move `deny` holds its atom."""

    case: Case
    parent: "Node | None" = None
    arrival: tuple[Move, int] | None = None  # the parent's move, and which of its cases this is
    done: frozenset[Term] = frozenset()  # hypotheses that need not be taken again
    solving: tuple[Term, ...] = ()  # the equations that will be done once none is pending
    focus: Term | None = None  # the point that is being placed
    is_split: bool = False
    tested: tuple[object, ...] | None = None  # the goal's points when it was last tested
    stretched: frozenset[tuple[Term, ...]] = frozenset()  # the lengths that were looked at
    degeneracies: int = 0  # how many degenerate cases were entered on the way here
    move: Move | None = None
    children: list["Node"] = field(default_factory=list)

    def below(self) -> Iterator["Node"]:
        stack = [self]
        while stack:
            yield (node := stack.pop())
            stack += reversed(node.children)

    def path(self) -> list[tuple[Move, int]]:
        node, found = self, []
        while node.parent and node.arrival:
            found.append(node.arrival)
            node = node.parent
        return found[::-1]


class Walk:
    """What the search for a proof and the search for a figure share: solving in order."""

    is_guided = False  # a drawing picks the cases, so no hypothesis is taken again for its signs
    is_tentative = False  # what lacks room is left to a next attempt, which has more

    def __init__(self, scheduler: Scheduler, schedule: Schedule) -> None:
        self.scheduler, self.schedule = scheduler, schedule
        self.plan, self.way = scheduler.plan, scheduler.way
        self.voided: list[Term] = []  # denied atoms that a later equation made true
        self.moves_left = 3_000

    @cached_property
    def _under_roots(self) -> dict[Term, frozenset[Term]]:
        """For each hypothesis, the unknowns that its signs rest on."""
        found = {}
        for claim in (*self.way.equations, *self.way.inequalities):
            roots = (term for term in walk([claim]) if term.word.roots and has_roots(term))
            found[claim] = frozenset().union(*map(self.scheduler.support, roots))
        return found

    def tried(self, node: Node, move: Move) -> list[Node]:
        """The children that the move would give."""
        self.moves_left -= 1
        if self.moves_left < 0:
            raise GaveUp("the hypotheses split into too many cases")
        is_denial, patience = move[0] == "deny", self.scheduler.patience
        try:
            found = [*outcomes(node.case, ["deny", 0] if is_denial else move, move[1:] * is_denial)]
        except GaveUp:
            patience.spend(_FAILED_MOVE)
            raise
        if move[0] in SUBSTITUTIONS and found and isinstance(last := found[-1], Void) and last.atom:
            self.voided.append(last.atom)
        cases = [case for case in found if isinstance(case, Case)]
        for case in cases or [node.case]:
            patience.spend_on(case)
        return [self._child(node, move, place, case) for place, case in enumerate(cases)]

    def _child(self, node: Node, move: Move, place: int, case: Case) -> Node:
        child = Node(**vars(node))
        child.case, child.parent, child.arrival = case, node, (move, place)
        child.move, child.children = None, []
        kind, is_aside = move[0], case.ring is node.case.ring
        if kind in ("take", "part", "cancel", "norm", *SUBSTITUTIONS):
            child.is_split = False
        if kind == "split":
            child.is_split = len(case.pending) == 1 or len(case.pending) == len(node.case.pending)
            child.is_split &= (
                case.open_factors(case.pending[0]) == [case.pending[0]]
                if len(case.pending) > 1
                else True
            )
        if (
            kind == "cancel"
            or (kind == "norm" and not self.is_guided)
            or (kind in SUBSTITUTIONS and is_aside)
        ):
            child.solving = ()
        if kind in SUBSTITUTIONS and not is_aside and not self.is_guided:
            old = node.case.values
            moved = {p for p in case.sizes if p in old and old[p] is not case.values[p]}
            stale = {claim for claim, under in self._under_roots.items() if under & moved}
            child.done -= stale
            child.solving = tuple(atom for atom in child.solving if atom not in stale)
        if not case.pending:
            child.done, child.solving = child.done.union(child.solving), ()
        return child

    def made(self, node: Node, move: Move, children: list[Node] | None = None) -> list[Node]:
        node.move, node.children = move, self.tried(node, move) if children is None else children
        return node.children

    def due(self, node: Node, steps: slice) -> tuple[Term, Term] | None:
        """The next equation among these steps, with its point."""
        for step in self.schedule.steps[steps]:
            for atom in step.equations:
                if atom not in node.done:
                    return atom, step.unknown
        return None

    def take(self, node: Node, atom: Term, focus: Term | None) -> list[Node]:
        if atom in self.way.equations:
            move: Move = ["take", self.way.equations.index(atom)]
        else:
            move = ["part", *(self.plan.labels[p] for p in atom.args if p.kind is Kind.POINT)]
        children = self.tried(replace(node, solving=(*node.solving, atom), focus=focus), move)
        for child in children:
            child.parent = node
        if len(children) == 1 and not children[0].case.pending:
            same = children[0].case
            if same.ring is node.case.ring and same.owners == node.case.owners:
                node.done |= {atom}  # it holds already, and the proof need not say so
                return [node]
        return self.made(node, move, children)

    def assume(self, node: Node, everything: bool = False) -> list[Node] | None:
        """The inequalities between the points that are placed."""
        support, placed = self.scheduler.support, node.case.values.keys()
        ready = [
            (number, claim)
            for number, claim in enumerate(self.way.inequalities)
            if claim not in node.done and (everything or support(claim) <= placed)
        ]
        if not ready:
            return None
        children = self.made(node, ["assume", *(number for number, _ in ready)])
        for child in children:
            child.done |= {claim for _, claim in ready}
        return children

    def second_circle(self, node: Node) -> Term | None:
        """An equation whose difference from the pending circle is a line."""
        case, focus = node.case, node.focus
        places = coordinates_of(case, focus)
        if not focus or not places or len(case.pending) > 1 or len(node.solving) != 1:
            return None
        if degree_in(case, case.pending[0], places) != 2:
            return None
        step = next(step for step in self.schedule.steps if step.unknown is focus)
        others = (atom for atom in step.equations if atom not in (*node.done, *node.solving))
        return next((a for a in others if self.scheduler.shape(a, focus) == (CIRCLE, 1)), None)

    def radical_axis(self, node: Node) -> list[Node] | None:
        if not (second := self.second_circle(node)):
            return None
        both = self.tried(node, take := ["take", self.way.equations.index(second)])
        places = coordinates_of(node.case, node.focus)
        if len(both) != 1 or len(both[0].case.pending) != 2:
            return None
        if degree_in(both[0].case, both[0].case.pending[0], places) != 2:
            return None
        axis = self.tried(both[0], cancel := ["cancel", places[0]])
        if len(axis) != 1 or not axis[0].case.pending:
            return None
        self.made(node, take, both)
        return self.made(both[0], cancel, axis)

    def span(self, node: Node) -> tuple[Move, list[Node]] | None:
        move = span_move(node.case, node.focus) if node.solving else None
        return self.first_fitting(node, [move]) if move else None

    def solution(self, node: Node, namer: Namer) -> tuple[Move, list[Node]]:
        if found := self.first_fitting(node, solving_moves(node.case, node.focus, namer)):
            return found
        raise GaveUp("an equation has too high a degree in each of its variables")

    def first_fitting(
        self, node: Node, moves: Sequence[Move] | Iterator[Move]
    ) -> tuple[Move, list[Node]] | None:
        for move in moves:
            try:
                return move, self.tried(node, move)
            except Refused:
                continue
        return None

    def part(self, node: Node) -> int:
        """Of several pending equations, the one to split."""
        pending = node.case.pending
        return min(range(len(pending)), key=lambda i: (pending[i].total_degree(), len(pending[i])))
