"""Takes every step that has one outcome, and splits into cases only when none is left."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import Any

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination
from gtp.backends.angles.steps import Move
from gtp.compile.angles.chase import Angle, Chase, Cycle, Step, support
from gtp.compile.angles.givens import Fact
from gtp.errors import GaveUp

_MOST_CASES = 100

Closing = Callable[[Chase], list[Fact] | None]  # the facts that settle a case, if any do


@dataclass
class Node:
    steps: list[Step]
    cases: list["Node"] = field(default_factory=list)
    facts: list[Fact] = field(default_factory=list)  # that close it
    end: Chase | None = None  # what is known by then

    def all_steps(self) -> Iterator[Step]:
        yield from self.steps
        for case in self.cases:
            yield from case.all_steps()

    def size(self) -> int:
        return len(self.steps) + sum(1 + case.size() for case in self.cases)

    def closing_facts(self) -> Iterator[Fact]:
        yield from self.facts
        for case in self.cases:
            yield from case.closing_facts()


def used_steps(node: Node) -> set[Step]:
    return {f.source for f in support(node.closing_facts()) if isinstance(f.source, Step)}


class Search:
    """`effort` counts the cases that may yet be tried."""

    def __init__(self, closing: Closing, effort: int) -> None:
        self.closing = closing
        self.effort = effort

    def proof(self, chase: Chase, moves: Sequence[Move]) -> Node | None:
        node, left = Node([]), list(moves)
        while True:
            chase, left = advanced(chase, left, node.steps)
            if (facts := self.closing(chase)) is not None:
                node.facts, node.end = facts, chase
                return node
            if not (best := self._fewest_cases(chase, left)):
                return None
            step, cases = best
            node.steps.append(step)
            if len(cases) != 1:
                return self._split(node, cases, left)
            (chase,) = cases

    def _fewest_cases(self, chase: Chase, left: list[Move]) -> tuple[Step, list[Chase]] | None:
        """It leaves `left` without that move, and with those that were tried in vain last."""
        best, tried = None, set()
        for move in sorted(left, key=lambda move: len(_groups(chase, move))):
            self.effort -= sum(1 for _ in islice(chase.candidates(Step(*move)), _MOST_CASES))
            if self.effort < 0:
                raise GaveUp("the chase of angles has too many cases")
            cases = chase.cases(step := Step(*move))
            if not best or len(cases) < len(best[1]):
                best = step, cases
            if len(cases) < 2:
                break
            tried.add(move)
        if best:
            left.remove((best[0].cycle, best[0].corners))
            left.sort(key=tried.__contains__)
        return best

    def _split(self, node: Node, cases: list[Chase], left: list[Move]) -> Node | None:
        step = node.steps[-1]
        for case in cases:
            if not (below := self.proof(case, left)):
                return None
            if step not in used_steps(below):  # the split was needless
                return Node(node.steps[:-1] + below.steps, below.cases, below.facts, below.end)
            node.cases.append(below)
        node.facts = [Fact({}, step)]
        return node


def advanced(chase: Chase, moves: Sequence[Move], taken: list[Step]) -> tuple[Chase, list[Move]]:
    """After the steps that have one candidate; and the others."""
    left: dict[Move, object] = dict.fromkeys(moves)  # with its senses when it was last tried
    count = -1
    while count != len(left):
        count = len(left)
        for move, before in list(left.items()):
            groups = _groups(chase, move)
            if len(groups) == 1 and _is_known(chase, move):
                del left[move]
            elif len(groups) < 3 and groups != before:
                left[move] = groups
                if len(cases := list(islice(chase.candidates(step := Step(*move)), 2))) == 1:
                    del left[move]
                    if _has_learnt(chase, cases[0]):
                        taken.append(step)
                        (chase,) = cases
    return chase, list(left)


def _has_learnt(before: Chase, after: Chase) -> bool:
    tables = ((x.sizes, x.senses, x.directions, x.proper) for x in (before, after))
    return any(old is not new for old, new in zip(*tables, strict=True))


def sense_of(chase: Chase, angle: Angle) -> tuple[Any, mpq]:
    """As a multiple of one that the table leaves free, or of the constant."""
    if angle.is_arc or not (row := chase.senses.solved.get(angle)):
        return 1 if angle.is_arc else angle, mpq(1)
    rest = ((key, -c) for key, c in row.items() if type(key) is not Fact and key != angle)
    return next(rest, (None, mpq(0)))


def _groups(chase: Chase, move: Move) -> set[object]:
    """The unrelated senses in a sum. One that may be zero counts thrice."""
    groups: set[object] = set()
    for _, angle in move[0]:
        if root := sense_of(chase, angle)[0]:
            is_proper = root == 1 or root in chase.proper_roots()
            groups |= {root} if is_proper else {root, (root, 0), (root, 180)}
    return groups


def signed(chase: Chase, cycle: Cycle) -> Form:
    """The sum of the sizes that a cycle gives; none if its senses are not related."""
    senses = [sense_of(chase, angle) for _, angle in cycle]
    if len({root for root, _ in senses if root}) > 1:
        return {}
    parts = zip(cycle, senses, strict=True)
    return combination(*((k * (sign or 1), {x: mpq(1)}) for (k, x), (_, sign) in parts))


def _is_known(chase: Chase, move: Move) -> bool:
    return chase.sizes.reduced(signed(chase, move[0]))[0].keys() <= {1}
