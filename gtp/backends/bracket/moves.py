"""The ways to eliminate a point from a polynomial, in the order of Li and Wu's rules."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, islice, product
from typing import Any, NamedTuple

from gtp.arithmetic.brackets import Bracket, Polynomial, ordered, points_of
from gtp.backends.bracket.modular import ModularFigure
from gtp.compile.brackets import elimination
from gtp.compile.brackets.elimination import Line
from gtp.compile.brackets.model import SYMBOLS, BracketModel

_MOST_CHOICES = 250  # of expansions for one point
_MOST_BASES = 8


class Move(NamedTuple):
    step: dict[str, Any]  # as the certificate has it
    line: Line
    rest: Polynomial


class Moves:
    def __init__(
        self, model: BracketModel, modular: ModularFigure, factoring: bool = False
    ) -> None:
        self.model = model
        self.modular = modular
        self.factoring = factoring
        self._rules: dict[tuple[int, Bracket], list[tuple[int, Polynomial]]] = {}
        on_lines = ((*flat, i) for i, point in enumerate(model.points) for flat in point.flats)
        self._lines = Counter(two for line in on_lines for two in combinations(sorted(line), 2))
        self.ancestors: list[set[int]] = []
        for point in model.points:
            parents = {parent for flat in point.flats for parent in flat}
            self.ancestors.append(parents.union(*(self.ancestors[p] for p in parents)))

    def ready(self, p: Polynomial, done: frozenset[int]) -> list[int]:
        """The constructed points of p on which no other of them rests, the latest first."""
        points = self.model.points
        open_ = [x for x in points_of(p) if x < SYMBOLS and points[x].flats and x not in done]
        open_ = [x for x in open_ if not (self.factoring and points[x].on_conic)]
        below = set().union(*(self.ancestors[x] for x in open_))
        return sorted((x for x in open_ if x not in below), reverse=True)

    def of_point(self, p: Polynomial, point: int) -> Iterator[Move]:
        if len(self.model.points[point].flats) == 2:
            return self._of_meet(p, point)
        return self._of_semifree(p, point)

    def _of_semifree(self, p: Polynomial, point: int) -> Iterator[Move]:
        """Scalars divide by nothing, so they go first where they finish the proof."""
        if not self.factoring and not (last := self.semifree(p, point, ())).rest:
            yield last
        yield from (self.semifree(p, point, via) for via in self._bases(p, point))

    def _of_meet(self, p: Polynomial, point: int) -> Iterator[Move]:
        held = elimination.brackets_with(p, point)
        for choice in islice(product(*(self._expansions(point, x) for x in held)), _MOST_CHOICES):
            rules = {x: rule for x, (_, rule) in zip(held, choice, strict=True)}
            line = elimination.eliminate(self.model, p, point, rules, (), self.factoring)
            yield self._move(line, expansions=[number for number, _ in choice])

    def _expansions(self, point: int, bracket: Bracket) -> list[tuple[int, Polynomial]]:
        """Rule 1: an expansion with a zero bracket goes first, and stands alone."""
        if (point, bracket) not in self._rules:
            found: list[tuple[int, Polynomial]] = []
            for number in elimination.expansions(self.model):
                rule = elimination.meet_rule(self.model, point, bracket, number)
                if all(rule != other for _, other in found):
                    found.append((number, rule))
            short = [entry for entry in found if len(entry[1]) <= 1]
            ranked = short or sorted(found, key=lambda entry: -self._concurrency(entry[1]))
            self._rules[point, bracket] = ranked
        return self._rules[point, bracket]

    def _concurrency(self, rule: Polynomial) -> int:
        """Rule 2: prefer brackets whose points lie on common lines, as they collapse sooner."""
        return sum(self._lines[two] for m in rule for x in m for two in combinations(x, 2))

    def _bases(self, p: Polynomial, point: int) -> Iterator[tuple[int, ...]]:
        """Rule 3: the points off the flat that occur most often with this one, free ones first."""
        points = self.model.points
        (flat,) = points[point].flats
        beside = Counter(x for m in p for factor in m if point in factor for x in factor)
        usable = [i for i, other in enumerate(points) if other.term or i in self.model.auxiliary]
        usable = [
            i for i in usable if i != point and i not in flat and point not in self.ancestors[i]
        ]
        usable.sort(key=lambda i: (-beside[i], len(points[i].flats)))
        bases = combinations(usable[:10], self.model.rank - len(flat))
        independent = (via for via in bases if self.modular.value(ordered((*flat, *via))[1]))
        return islice(independent, _MOST_BASES)

    def semifree(self, p: Polynomial, point: int, via: tuple[int, ...]) -> Move:
        held = elimination.brackets_with(p, point)
        rules = {x: elimination.semifree_rule(self.model, point, x, via) for x in held}
        line = elimination.eliminate(self.model, p, point, rules, via, self.factoring)
        return self._move(line, via=[self.model.name(x) for x in via])

    def _move(self, line: Line, **choices: Any) -> Move:
        assert line.point is not None
        step = {"point": self.model.name(line.point), **choices}
        if not self.factoring and line.rest:
            zero = next((x for x in line.cancelled if not self.modular.value(x)), None)
            if zero and not self.modular.is_zero(line.rest):
                kept = [self.model.name(x) for x in zero]
                return Move({**step, "keep": kept}, line, {(zero,): 1})
        return Move(step, line, line.rest)
