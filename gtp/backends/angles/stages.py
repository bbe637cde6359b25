"""The chases of one theorem, from the rules of school among its own segments to all sums."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from itertools import islice, product, takewhile

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination, echelon, substituted
from gtp.backends.angles.search import Closing, Node, Search, advanced, sense_of
from gtp.backends.angles.steps import Move, Segment, drawings, moves
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.angles.givens import turn
from gtp.errors import GaveUp

_EFFORT, _ALL_EFFORT = 220, 450  # cases, for one search and for all
_MOST_SIGNS = 32


class Stage:
    """A chase among the segments of one drawing, as far as it goes without cases."""

    chase: Chase
    left: list[Move]

    def __init__(
        self, before: "Stage | Chase", drawn: list[Segment], new: Sequence[Move] = ()
    ) -> None:
        self.drawn = drawn
        self.taken: list[Step] = [] if isinstance(before, Chase) else list(before.taken)
        self.seen: set[Move] = set() if isinstance(before, Chase) else set(before.seen)
        chase, left = (before, []) if isinstance(before, Chase) else (before.chase, before.left)
        self.others: list[Move] = []
        self.plain: list[Move] = [] if isinstance(before, Chase) else before.plain
        if not new:
            new, self.others = moves(chase, drawn)
            self.plain = list(new)
        new = [move for move in new if move not in self.seen]
        self.seen.update(new)
        self.chase, self.left = advanced(chase, [*left, *new], self.taken)

    @cached_property
    def full(self) -> "Stage":
        """With the sums that are no rules of school."""
        return Stage(self, self.drawn, self.others) if self.others else self

    def proof(self, search: Search, by_cases: bool) -> Node | None:
        if not by_cases:
            facts = search.closing(self.chase)
            return None if facts is None else Node(list(self.taken), [], facts, self.chase)
        with suppress(GaveUp):
            if node := search.proof(self.chase, self.left):
                return Node(self.taken + node.steps, node.cases, node.facts, node.end)
        return None


class Stages:
    def __init__(self, start: Chase) -> None:
        self.start = start
        self._drawings = drawings(start.givens)
        self._found: list[Stage] = []
        self._effort = _ALL_EFFORT

    def __iter__(self) -> Iterator[Stage]:
        yield from self._found
        for drawn in self._drawings:
            self._found.append(Stage(self._found[-1] if self._found else self.start, drawn))
            yield self._found[-1]

    def proof(self, stage: Stage, closing: Closing, by_cases: bool) -> Node | None:
        search = Search(closing, allowed := min(self._effort, _EFFORT))
        node = stage.proof(search, by_cases)
        self._effort -= 0 if node else allowed - search.effort
        return node

    def attempts(self) -> Iterator[tuple[Stage, bool]]:
        """From the most readable on, each with whether to go into cases."""
        yield from ((stage, False) for stage in islice(self, 2))
        yield from ((stage, True) for stage in islice(self, 1))
        for stage in takewhile(lambda _: self._effort > 0, self):
            yield from ((stage.full, False), (stage.full, True))

    def may_settle(self, form: Form) -> bool:
        """Whether directions and the assumed equations give it, for some senses of the angles."""
        chase = self.start
        equations = [fact.form for fact in chase.noted if fact.relation == "="]
        angles = dict.fromkeys(x for f in (form, *equations) for x in f if type(x) is Angle)
        turns = {angle: chase.directions.reduced(turn(*angle[:3]))[0] for angle in angles}
        senses = {angle: sense_of(chase, angle) for angle in angles}
        in_sums = (f for f in (form, *equations) if len(f.keys() - {1}) > 1)
        roots = list(dict.fromkeys(senses[x][0] for f in in_sums for x in f if x in senses))[1:]
        if 2 ** len(roots) > _MOST_SIGNS:
            return True

        def directed(f: Form, signs: dict[object, int]) -> Form:
            own = (
                (c * senses[x][1] * signs.get(senses[x][0], 1), turns[x])
                for x, c in f.items()
                if x in turns
            )
            total = combination(*own, (1, {x: c for x, c in f.items() if x not in turns}))
            return {key: mpq(c) for key, c in total.items() if key != 1}

        for choice in product((1, -1), repeat=len(roots)):
            signs = dict(zip(roots, choice, strict=True))
            solved = echelon((directed(f, signs) for f in equations), lambda _: 0)
            if not substituted(directed(form, signs), solved):
                return True
        return False
