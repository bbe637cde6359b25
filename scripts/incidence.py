"""Random incidence theorems: collinearities found in a construction by evaluation modulo a prime.

It shares no code with the prover.
"""

from itertools import combinations
from random import Random

PRIME = 2**61 - 1
_MOST_TRIES = 2_000

Vector = tuple[int, int, int]
Triple = tuple[int, int, int]


def _cross(u: Vector, v: Vector) -> Vector:
    x, y, z = (u[i - 2] * v[i - 1] - u[i - 1] * v[i - 2] for i in range(3))
    return x % PRIME, y % PRIME, z % PRIME


def _is_on(point: Vector, line: Vector) -> bool:
    return sum(a * b for a, b in zip(point, line, strict=True)) % PRIME == 0


class Construction:
    """Free points, up to two semifree ones, and then intersections, all of them distinct."""

    def __init__(self, random: Random, size: int, early: int | None = None) -> None:
        self.random = random
        free = random.choice((4, 4, 5))
        self.points = [(self._any(), self._any(), self._any()) for _ in range(free)]
        self.lines = [f"free {', '.join(f'P{i}' for i in range(free))}"]
        self.given: list[set[int]] = []  # points that the construction puts on one line
        for _ in range(random.randint(0, 2)):
            self._add_semifree()
        for _ in range(_MOST_TRIES):
            if len(self.points) < size:
                self._add_intersection(early or size)

    def _any(self) -> int:
        return self.random.randrange(1, PRIME)

    def _add(self, point: Vector, *pairs: list[int]) -> None:
        for pair in pairs:
            line = next((line for line in self.given if line >= set(pair)), None)
            if line is None:
                self.given.append(line := set(pair))
            line.add(len(self.points))
        self.points.append(point)

    def _add_semifree(self) -> None:
        a, b = pair = self.random.sample(range(len(self.points)), 2)
        t = self._any()
        x, y, z = ((p + t * q) % PRIME for p, q in zip(self.points[a], self.points[b], strict=True))
        self.lines.append(f"semifree P{len(self.points)} on line(P{a}, P{b})")
        self._add((x, y, z), pair)

    def _add_intersection(self, among: int) -> None:
        a, b, c, d = self.random.sample(range(min(len(self.points), among)), 4)
        p = self.points
        point = _cross(_cross(p[a], p[b]), _cross(p[c], p[d]))
        if all(any(_cross(point, other)) for other in p):
            self.lines.append(f"P{len(p)} = line(P{a}, P{b}) & line(P{c}, P{d})")
            self._add(point, [a, b], [c, d])

    def collinear(self, triple: Triple) -> bool:
        a, b, c = (self.points[i] for i in triple)
        return _is_on(c, _cross(a, b))

    def discoveries(self) -> list[Triple]:
        """The collinear triples that the construction does not state."""
        triples = combinations(range(len(self.points)), 3)
        return [
            t for t in triples if self.collinear(t) and not any(l >= set(t) for l in self.given)
        ]

    def false_triple(self) -> Triple:
        triples = [t for t in combinations(range(len(self.points)), 3) if not self.collinear(t)]
        return self.random.choice(triples)

    def text(self, triple: Triple) -> str:
        return "\n".join([*self.lines, "prove collinear(P{}, P{}, P{})\n".format(*triple)])


def fertile_construction(random: Random, points: int) -> Construction:
    """One with at least one collinearity to discover."""
    for _ in range(_MOST_TRIES):
        construction = Construction(random, points, random.choice((None, 8, 10, 12)))
        if construction.discoveries():
            return construction
    raise ValueError(f"no construction of {points} points has a collinearity to discover")


def random_incidence_theorem(random: Random, points: int) -> str:
    construction = fertile_construction(random, points)
    return construction.text(random.choice(construction.discoveries()))
