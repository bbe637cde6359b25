"""Finds a cheap sum of known equations that gives a wanted one."""

from collections.abc import Callable, Iterable, Mapping
from heapq import heappop, heappush
from math import lcm
from typing import NamedTuple

from gmpy2 import mpq

from gtp.backends.synthetic.tables import PRIME, Table

Vector = dict[int, int]

AGAIN = 0.9  # the cost of using an equation once more
_CROWDED = 0.1  # for each further term of an expression on the way
_AHEAD = 0.3  # the cost that is reckoned for each unit of weight still to be cancelled


class Sum(NamedTuple):
    weights: dict[int, int]  # by the numbers of the equations
    times: int  # they add up to this multiple


def minus(u: Mapping[int, int], v: Mapping[int, int], c: int) -> Vector:
    result = dict(u)
    for x, k in v.items():
        if rest := result.get(x, 0) - c * k:
            result[x] = rest
        else:
            del result[x]
    return result


class Equations:
    def __init__(self, rows: list[Vector], points: int) -> None:
        self.rows, self.points = rows, points
        self.work = len(rows)
        self.having: dict[int, list[int]] = {}
        for number, row in enumerate(rows):
            for x in row:
                self.having.setdefault(x, []).append(number)

    def searched(
        self, wanted: Vector, times: int, cost: Callable[[int], float], bound: float, nodes: int
    ) -> Sum | None:
        """Best first: each move cancels the unknown that the fewest equations have."""
        start = {x: c * times for x, c in wanted.items()}
        heap: list[tuple[float, int, float, Vector, tuple[tuple[int, int], ...]]] = [
            (0, 0, 0, start, ())
        ]
        again = AGAIN if times == 1 else 0.1
        seen, count = set[frozenset[tuple[int, int]]](), 0
        while heap and len(seen) < nodes:
            _, _, spent, rest, moves = heappop(heap)
            if moves:
                rest = minus(rest, self.rows[moves[-1][0]], moves[-1][1])
            if not rest:
                return Sum(_collected(moves), times)
            if (key := frozenset(rest.items())) in seen:
                continue
            seen.add(key)
            x = min(rest, key=lambda x: len(self.having.get(x, ())))
            size = sum(map(abs, rest.values()))
            used = dict(moves)
            for number in self.having.get(x, ()):
                row = self.rows[number]
                c = 1 if rest[x] * row[x] > 0 else -1
                if used.get(number, c) != c:
                    continue
                total = spent + (again if number in used else cost(number))
                left = size
                for y, k in row.items():
                    own = rest.get(y, 0)
                    left += abs(own - c * k) - abs(own)
                count, total = count + 1, total + _CROWDED * max(left - 4, 0)
                if total + 0.1 * left < bound:
                    heappush(
                        heap, (total + _AHEAD * left, count, total, rest, (*moves, (number, c)))
                    )
            self.work += 10 + 2 * len(self.having.get(x, ()))
        return None

    def eliminated(self, wanted: Vector, cost: Callable[[int], float]) -> Sum | None:
        """In the basis of the cheapest equations."""
        table, basis = Table(self.points), []
        for number in sorted(range(len(self.rows)), key=cost):
            if table.add(list(self.rows[number].items())):
                basis.append(number)
                if not sum(c * table.values[x] for x, c in wanted.items()) % PRIME:
                    break
        self.work += 3 * len(self.rows) + 60 * len(basis)
        # An unknown below zero stands for an equation, and so records the weights.
        echelon: list[tuple[int, Vector]] = []
        for row in (*({**self.rows[n], ~n: 1} for n in basis), wanted):
            for pivot, other in echelon:
                if pivot in row:
                    row = minus(row, other, mpq(row[pivot]) / other[pivot])
            echelon.append((max(row), row))
        if max(row) >= 0:
            return None
        times = lcm(*(int(mpq(c).denominator) for c in row.values()))
        return Sum({~x: int(-c * times) for x, c in row.items()}, times)


def _collected(moves: Iterable[tuple[int, int]]) -> Vector:
    weights: Vector = {}
    for number, c in moves:
        weights[number] = weights.get(number, 0) + c
    return weights
