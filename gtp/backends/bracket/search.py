"""Finds a chain of eliminations: a narrow one by depth-first search, or else the complete one."""

from collections.abc import Callable, Hashable
from itertools import islice
from typing import Any

from gtp.arithmetic.brackets import Polynomial, points_of
from gtp.backends.bracket.moves import Move, Moves
from gtp.compile.brackets.elimination import without_zeros
from gtp.errors import GaveUp

_WIDTHS = ((2, 6_000), (3, 2_000), (4, 1_500), (8, 1_000))  # terms of a line, and moves to try

Ending = Callable[[Polynomial, bool], dict[str, Any] | None]
"""How a chain may stop at a polynomial. The flag says that no point is left to eliminate."""


class _Exhausted(Exception):
    pass


Found = tuple[list[Move], dict[str, Any]]


def find_chain(moves: Moves, start: Polynomial, ending: Ending) -> Found:
    for width, budget in _WIDTHS:
        if found := narrow_chain(moves, start, ending, width, budget):
            return found
    return _complete(moves, without_zeros(moves.model, start), ending)


def narrow_chain(
    moves: Moves, start: Polynomial, ending: Ending, width: int, budget: int
) -> Found | None:
    start = without_zeros(moves.model, start)
    try:
        return _Narrow(moves, ending, max(width, len(start)), budget).search(start, frozenset())
    except _Exhausted:
        return None


class _Narrow:
    def __init__(self, moves: Moves, ending: Ending, width: int, budget: int) -> None:
        self.moves = moves
        self.ending = ending
        self.width = width
        self.budget = budget
        self.seen: set[Hashable] = set()

    def search(self, p: Polynomial, done: frozenset[int], depth: int = 0) -> Found | None:
        ready = self.moves.ready(p, done)
        if (end := self.ending(p, False)) is not None:
            return [], end
        if not ready:
            end = self.ending(p, True) if self.moves.factoring or len(p) > 2 else None
            return None if end is None else ([], end)
        for point in ready if depth < 300 else ():
            semifree = len(self.moves.model.points[point].flats) == 1
            for move in self.moves.of_point(p, point):
                if (budget := self.budget - 1) < 0:
                    raise _Exhausted
                self.budget = budget
                if len(move.line.rest) > self.width:
                    continue
                after = (done | {point} if semifree else done) & points_of(move.rest)
                if self._is_new(move.rest, after) and (
                    found := self.search(move.rest, after, depth + 1)
                ):
                    return [move, *found[0]], found[1]
        return None

    def _is_new(self, p: Polynomial, done: frozenset[int]) -> bool:
        sign = 1 if not p or p[min(p)] > 0 else -1
        key = (frozenset((monomial, sign * c) for monomial, c in p.items()), done)
        is_new = key not in self.seen
        self.seen.add(key)
        return is_new


def _complete(moves: Moves, p: Polynomial, ending: Ending) -> Found:
    """Eliminates every point, each in the best of a few ways."""
    chain: list[Move] = []
    done: frozenset[int] = frozenset()
    while p and (ready := moves.ready(p, done)):
        tries = max(1, 400 // len(p) // len(ready[:4]))
        options = []
        for point in ready[: 4 if len(p) < 400 else 1]:
            if len(moves.model.points[point].flats) == 1 and not moves.factoring:
                options.append(moves.semifree(p, point, ()))
            else:
                options += islice(moves.of_point(p, point), tries)
        if not options:
            raise GaveUp("a semifree point has no auxiliary point off its line")
        chain.append(min(options, key=lambda move: len(move.rest)))
        p, last = chain[-1].rest, chain[-1].line.point
        done |= {last} if last is not None and chain[-1].step.get("via") else set()
    end = ending(p, True)
    if end is None:
        raise GaveUp("the polynomial does not straighten to zero")
    return chain, end
