"""Forward deduction: round by round, every rule is applied wherever its premises are known."""

from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import combinations, pairwise
from math import isqrt
from typing import Any

from gmpy2 import f2q, mpfr, mpq

from gtp.backends.synthetic.diagram import TINY, Diagram, Points, grouped
from gtp.backends.synthetic.patterns import Matcher, Pattern, matcher_for
from gtp.backends.synthetic.tables import PRIME, Loci, Table
from gtp.backends.synthetic.uses import ANY_ORDER, SUMS, TWIN_USES, USES, instances
from gtp.compile.synthetic.forms import TABLES
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage

_MOST_ROUNDS = 60
_OF_CIRCLES = ("points equally far from a centre", "angles on the same chord")
_LARGEST_RATIO = 150  # of the squares of two lengths, above or below the line


@dataclass(eq=False, slots=True)
class Fact:
    pattern: Pattern
    at: Points
    round: int = 0  # it rests on facts of earlier rounds; givens have 0
    matcher: Matcher | None = None
    table: str = ""  # of a ratio that is carried over from this table to the others

    @property
    def points(self) -> list[int]:
        return [self.at[slot] for slot in self.pattern.points]


class Deduction:
    """A `thorough` one also keeps facts that it knows already, since they may shorten a proof."""

    def __init__(
        self, diagram: Diagram, givens: Sequence[Fact], rules: Container[str], thorough: bool
    ) -> None:
        self.diagram, self.rules, self.thorough = diagram, rules, thorough
        self.count = count = len(diagram.z)
        places = list(range(count))
        for first, group in diagram.twins.items():
            for point in group:
                places[point] = first
        self.places = places
        self.loci = {"collinear": Loci(places, 2), "concyclic": Loci(places, 3)}
        self.loci["same"] = Loci(list(range(count)), 1)
        self.tables = {name: Table(count) for name in TABLES[:2]}
        self.facts: list[Fact] = []
        self.round = self.stage = 0
        self.work = count**3  # roughly in microseconds
        self._waiting: dict[int, list[tuple[Matcher, list[Points]]]] = {}
        self._carried: set[tuple[int, ...]] = set()
        for fact in givens:
            self._learn(fact)
        # Given circles get a start, so that their angles can be cited as early as other rules.
        self.start = 2 * thorough
        for _ in range(self.start):
            self.apply([ANY_ORDER], _OF_CIRCLES)

    def knows(self, fact: Fact) -> bool:
        pattern = fact.pattern
        if not pattern.table:
            return self.loci[pattern.kind].has(fact.points)
        return any(self.follows(fact, name) for name in pattern.weights if name in self.tables)

    def follows(self, fact: Fact, table: str) -> bool:
        values = self.tables[table].values
        form = fact.pattern.form(table, fact.at, self.count)
        return not sum([c * values[x] for x, c in form]) % PRIME

    def reach(self, goals: Sequence[Fact], last_stage: int, work: int) -> bool:
        """Goes on until the goals are known, or nothing new is, or it has done this much work."""
        while not all(map(self.knows, goals)):
            if self.round >= _MOST_ROUNDS or self.work > work:
                return False
            if self.thorough:
                moved = self.apply(range(last_stage + 1))
            else:
                moved = any(self.apply([stage]) for stage in range(last_stage + 1))
            if not moved:
                return all(map(self.knows, goals))
        return True

    def apply(self, stages: Sequence[int], only: Container[str] | None = None) -> bool:
        """One round. Whether it brought anything new."""
        waiting = [entry for stage in stages for entry in self._instances(stage)]
        waiting = [entry for entry in waiting if not only or entry[0].rule.name in only]
        self.round += 1
        self.stage = max(self.stage, *stages)
        known: list[Any] = [self.diagram.z, *(loci.through[:] for loci in self.loci.values())]
        known += [self.tables[name].matrix() if name in self.tables else None for name in TABLES]
        found = list(self._ratios()) if SUMS in stages else []
        for matcher, tuples in waiting:
            self.work += len(tuples) // 3 + 2
            if ready := matcher.ready(tuples, *known):
                done = set(ready)
                tuples[:] = [points for points in tuples if points not in done]
                ready = ready if self.thorough else matcher.telling(ready, *known)
                for points in matcher.proper(ready, *known):
                    found += [Fact(p, points, self.round, matcher) for p in matcher.conclusions]
        self.work += 4 * len(found) + self.count**2 // 4
        return sum(map(self._learn, found)) > 0

    def _instances(self, stage: int) -> list[tuple[Matcher, list[Points]]]:
        if stage not in self._waiting:
            self._waiting[stage] = waiting = []
            for use in USES + TWIN_USES * bool(self.diagram.twins):
                if use.stage == stage and (use.needed or self.thorough):
                    found = instances(self.diagram, use)
                    self.work += 2 * len(found)
                    names = (name for name in use.rules if found and name in self.rules)
                    waiting += [(matcher_for(name), found[:]) for name in names]
            if stage == SUMS:
                self.tables |= {name: Table(self.count) for name in TABLES[2:]}
                for fact in self.facts:
                    self._enter(fact, TABLES[2:])
        return self._waiting[stage]

    def _learn(self, fact: Fact) -> bool:
        kind = fact.pattern.kind
        if fact.pattern.table:
            new = self._enter(fact, self.tables)
        elif new := not self.loci[kind].has(fact.points):
            locus = self.loci[kind].add(fact.points)
            segments = [
                i * self.count + j
                for i, j in combinations(sorted(locus), 2)
                if self.places[i] != self.places[j]
            ]
            for x, y in pairwise(segments) if kind == "collinear" else ():
                self.tables["angles"].add([(x, 1), (y, -1)])
        if new or self.thorough or not fact.round:
            self.facts.append(fact)
        self.work += 20 * new
        return new

    def _enter(self, fact: Fact, tables: Iterable[str]) -> bool:
        pattern, new = fact.pattern, False
        for name in tables:
            if name in pattern.weights:
                new |= self.tables[name].add(pattern.form(name, fact.at, self.count))
        return new

    def _ratios(self) -> Iterator[Fact]:
        """Lengths, and ratios of two, that one table knows and the others can use."""
        length, count = self.diagram.length, self.count
        segments = [(i, j) for i, j in combinations(range(count), 2) if length[i][j] > TINY]
        for name in TABLES[1:]:
            solved = self.tables[name].solved
            keyed = (
                (frozenset(solved.get(i * count + j, [i * count + j])), (i, j)) for i, j in segments
            )
            fixed = [s for s in segments if solved.get(s[0] * count + s[1]) == {}]
            pairs = [s + t for g in grouped(keyed) for s, t in self._pairs(g)]
            self.work += count**2 + 3 * len(pairs)
            for at in (*fixed, *pairs):
                other = length[at[2]][at[3]] if len(at) == 4 else self.diagram.unit
                if at not in self._carried and (
                    pattern := _multiple(length[at[0]][at[1]] / other, len(at))
                ):
                    fact = Fact(pattern, at, self.round, table=name)
                    if name in pattern.weights and self.follows(fact, name):
                        self._carried.add(at)
                        yield fact

    def _pairs(self, group: list[tuple[int, int]]) -> Iterator[tuple[Points, Points]]:
        return combinations(group[:12], 2) if self.thorough else ((group[0], s) for s in group[1:])


def _multiple(ratio: float, points: int) -> Pattern | None:
    """The claim that one length is this multiple of another, or this number."""
    square = ratio * ratio
    exact = mpq(f2q(mpfr(square), mpfr(square * 1e-10)))
    if exact.denominator > _LARGEST_RATIO:
        return None
    return _ratio_pattern(exact, points)


@cache
def _ratio_pattern(square: mpq, points: int) -> Pattern:
    root = mpq(isqrt(square.numerator), isqrt(square.denominator))
    factor, word = (root, "dist") if root * root == square else (square, "dist2")
    sides = [(factor.denominator, f"{word}(A, B)"), (factor.numerator, f"{word}(C, D)")]
    left, right = (f"{c}*{length}".removeprefix("1*") for c, length in sides)
    claim = f"{left} = {right}" if points == 4 else f"{word}(A, B) = {factor}"
    theorem = read_theorem(Passage(f"free A, B, C, D\nprove {claim}", 1))
    return Pattern(theorem.goals[0].term, theorem.points[:points])
