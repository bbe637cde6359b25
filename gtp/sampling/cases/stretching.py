"""Chooses changes of parameter after which lengths take no root."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import combinations, pairwise, takewhile

from gtp.arithmetic.substitution import variables
from gtp.compile.cases.case import Case
from gtp.compile.cases.moves import squared_distance
from gtp.compile.plan import Plan
from gtp.language.theorem import Term, walk
from gtp.sampling.cases.steps import Move
from gtp.sampling.cases.tree import Node, Walk
from gtp.vocabulary.word import Kind, Undefined


class Stretcher:
    def __init__(self, walk: Walk) -> None:
        self.walk = walk

    def move(self, node: Node, due: Term | None) -> tuple[Move, list[Node]] | None:
        """Makes a length rational: between points that are in place, or of the next claim."""
        steps, support = self.walk.schedule.steps, self.walk.scheduler.support
        settled = {s.unknown for s in takewhile(lambda s: node.done >= {*s.equations}, steps)}
        ready = [ends for ends in self._lengths if all(support(end) <= settled for end in ends)]
        for ends in (*ready, *lengths(self.walk.plan, [due] if due else [])):
            if ends not in node.stretched:
                node.stretched |= {ends}
                if found := self.walk.first_fitting(node, _moves(node.case, ends)):
                    return found
        return None

    @cached_property
    def _lengths(self) -> list[tuple[Term, ...]]:
        """The earliest first."""
        steps, support = self.walk.schedule.steps, self.walk.scheduler.support
        place = {step.unknown: number for number, step in enumerate(steps)}
        found = lengths(
            self.walk.plan, [*(atom for s in steps for atom in s.equations), *self.walk.way.goals]
        )
        return sorted(
            found, key=lambda ends: max((place[p] for x in ends for p in support(x)), default=0)
        )


def lengths(plan: Plan, claims: Sequence[Term]) -> Iterator[tuple[Term, ...]]:
    """The pairs of points whose distances the roots in these claims are made of."""
    for term in plan.under(claims):
        name, args = term.word.name, term.args
        pairs = list(combinations(args, 2)) if name in ("dist", "incenter", "excenter") else []
        pairs += list(pairwise(args)) if name.endswith("_bisector") and term.word.roots else []
        pairs += _bisected(term)
        for pair in (pair for pair in pairs if all(point in plan.labels for point in pair)):
            yield tuple(sorted(pair, key=lambda point: point.index))


def _bisected(claim: Term) -> list[tuple[Term, Term]]:
    """The arms of an angle that is said to be halved, for its bisector takes their lengths."""
    if claim.word.name != "equal" or claim.args[0].kind is not Kind.ANGLE:
        return []
    arms = [arm for angle in claim.args for arm in (angle.meaning or angle).args]
    lines = [frozenset(arm.args) for arm in arms if arm.word.name == "line"]
    if len(lines) != 4 or len(set(lines)) != 3 or not frozenset.intersection(*lines):
        return []
    return [(a, b) for a, b in (line for line in lines if lines.count(line) == 1)]


def _moves(case: Case, ends: tuple[Term, ...]) -> Iterator[Move]:
    """Unless the distance is rational already."""
    if any(term.word.roots for term in walk(ends, case.missing_parts)):
        return
    own, labels = case.copy(), [case.plan.labels[end] for end in ends]
    with suppress(Undefined):
        places = sorted(variables(*(x for end in ends for x in own.value(end))) & own.owners.keys())
        placed = list(own.values)
        for place in sorted(places, key=lambda place: -placed.index(own.owners[place])):
            c = squared_distance(own, place, ends)
            if (
                len(c) == 3
                and own.ring.tower.square_root(c[2])
                and not own.ring.tower.top_root(c[2])
            ):
                yield ["stretch", place, *labels]
