"""Turns the record of a Buchberger run into a short straight-line derivation.

Elimination divides by pivots that the result does not depend on: Cramer's rule needs only the
determinant. Such a factor cancels once a step is written in terms of the generators themselves,
so each step is tried in that form too, and the form with fewer factors to divide by is kept.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from flint import fmpz_mpoly

from gtp.algebra.budget import Budget
from gtp.algebra.commutative.packed import Coefficient, Packed, Ring
from gtp.algebra.commutative.reduction import Element, Move

MAX_EXPANSION = 200_000  # products of terms spent on writing one step in the generators

Source = Element | int


class Step(NamedTuple):
    """Defines the next polynomial p by divisor * p = sum(cofactor * known[index])."""

    divisor: fmpz_mpoly
    terms: tuple[tuple[int, fmpz_mpoly], ...]


@dataclass
class _Line:
    """divisor * p = sum(cofactor * source). `cost` has each factor divided by on the way, once."""

    divisor: fmpz_mpoly
    cofactors: dict[Source, fmpz_mpoly]
    cost: fmpz_mpoly


def derivation(ring: Ring, generators: int, moves: Sequence[Move], budget: Budget) -> list[Step]:
    """The steps to a multiple of the goal, from the moves that reduce the goal to zero."""
    writer = _Writer(ring, budget)
    for element in _ancestors(moves):
        cofactors, _ = collect(ring, element.moves, budget)
        writer.record(element, element.content, cofactors)
    cofactors, multiplier = collect(ring, moves, budget)
    last, _ = writer.best(-multiplier, cofactors)
    needed = set(last.cofactors)
    for element in reversed(writer.lines):
        if element in needed:
            needed.update(writer.lines[element].cofactors)
    index: dict[Source, int] = {i: i for i in range(generators)}
    steps: list[Step] = []
    for element, line in writer.lines.items():
        if element not in needed:
            continue
        step = _step(line.divisor, line.cofactors, index)
        if step.divisor.is_one() and len(step.terms) == 1 and step.terms[0][1].is_one():
            index[element] = step.terms[0][0]
        else:
            index[element] = generators + len(steps)
            steps.append(step)
    return [*steps, _step(ring.context.constant(1), last.cofactors, index)]


def _step(
    divisor: fmpz_mpoly, cofactors: dict[Source, fmpz_mpoly], index: dict[Source, int]
) -> Step:
    terms = [(index[source], cofactor) for source, cofactor in cofactors.items()]
    return Step(divisor, tuple(sorted(terms, key=lambda term: term[0])))


def _ancestors(moves: Sequence[Move]) -> list[Element]:
    """The elements that the moves rest on, each after those that it rests on itself."""
    done: dict[Element, None] = {}
    stack = [(move.source, False) for move in moves]
    while stack:
        source, ready = stack.pop()
        if isinstance(source, int) or source in done:
            continue
        if ready:
            done[source] = None
        else:
            stack.append((source, True))
            stack += [(move.source, False) for move in source.moves]
    return list(done)


def collect(
    ring: Ring, moves: Sequence[Move], budget: Budget
) -> tuple[dict[Source, fmpz_mpoly], Coefficient]:
    """The cofactor of each source, and the factor that the first value has gained."""
    cofactors: dict[Source, Packed] = {}
    scale = ring.one
    for move in reversed(moves):
        budget.spend(5 + ring.size(scale) * ring.size(move.coefficient) // 8)
        cofactor = cofactors.setdefault(move.source, {})
        cofactor[move.monomial] = cofactor.get(move.monomial, 0) + scale * move.coefficient
        scale = scale * move.scale
    budget.spend(10 * sum(ring.size(c) for p in cofactors.values() for c in p.values()))
    return {source: ring.unpack(p) for source, p in cofactors.items()}, scale


class _Writer:
    def __init__(self, ring: Ring, budget: Budget) -> None:
        self.ring = ring
        self.budget = budget
        self.lines: dict[Element, _Line] = {}
        self._expanded: dict[Source, _Line] = {}

    def record(
        self, element: Element, divisor: Coefficient, cofactors: dict[Source, fmpz_mpoly]
    ) -> None:
        self.lines[element], expanded = self.best(divisor, cofactors)
        if expanded:
            self._expanded[element] = expanded

    def best(
        self, divisor: Coefficient, cofactors: dict[Source, fmpz_mpoly]
    ) -> tuple[_Line, _Line | None]:
        """The better form of a step, and its expanded form if that was within reach."""
        line = self._line(self.ring.unpack({0: divisor}), cofactors)
        expanded = self._expand(line) if self.ring.parameters else None
        if expanded and expanded.cost.total_degree() < line.cost.total_degree():
            return expanded, expanded
        return line, expanded

    def _line(self, divisor: fmpz_mpoly, cofactors: dict[Source, fmpz_mpoly]) -> _Line:
        cofactors = {source: c for source, c in cofactors.items() if c}
        common = divisor
        for c in sorted(cofactors.values(), key=len):
            if common.is_one():
                break
            self.budget.spend(10 + 2 * len(c))
            common = common.gcd(c)
        if (common.leading_coefficient() < 0) != (divisor.leading_coefficient() < 0):
            common = -common
        divisor = divisor / common
        cost = self.ring.context.constant(1)
        earlier = [self.lines[source].cost for source in cofactors if not isinstance(source, int)]
        for factor in earlier + [factor for factor, _ in divisor.factor_squarefree()[1]]:
            cost = self._lcm(cost, factor)
        return _Line(divisor, {source: c / common for source, c in cofactors.items()}, cost)

    def _lcm(self, a: fmpz_mpoly, b: fmpz_mpoly) -> fmpz_mpoly:
        self.budget.spend(10 + len(a) + len(b) + len(a) * len(b) // 8)
        return a * (b / a.gcd(b))

    def _expand(self, line: _Line) -> _Line | None:
        """The line with each source replaced by its own expansion, where it has one."""
        one = self.ring.context.constant(1)
        inner = {s: self._expanded.get(s) or _Line(one, {s: one}, one) for s in line.cofactors}
        denominator = one
        for part in inner.values():
            denominator = self._lcm(denominator, part.divisor)
        total: dict[Source, fmpz_mpoly] = {}
        work = 0
        for source, part in inner.items():
            cofactor, lift = line.cofactors[source], denominator / part.divisor
            products = len(cofactor) * len(lift) * sum(map(len, part.cofactors.values()))
            if (work := work + products) > MAX_EXPANSION:
                return None
            self.budget.spend(products // 8)
            outer = cofactor * lift
            for origin, c in part.cofactors.items():
                total[origin] = total.get(origin, 0) + outer * c
        return self._line(line.divisor * denominator, total)
