"""One figure in floats, with what it shows: lines, circles, equal lengths, similar triangles.

It only suggests where a rule may apply. Points are numbered, and their places are complex numbers.
"""

from cmath import phase
from collections import defaultdict
from collections.abc import Hashable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import chain, combinations, permutations
from math import log, pi
from typing import TypeVar

T = TypeVar("T")
Points = tuple[int, ...]

TINY = 1e-8
GRAIN = 1e7 * 2**0.5  # values are compared after rounding; no round number lies on a border
_PARTNERS = 24  # of a triangle, among those that are similar to it


def grouped(keyed: Iterable[tuple[Hashable, T]], least: int = 2) -> list[list[T]]:
    groups = defaultdict(list)
    for key, value in keyed:
        groups[key].append(value)
    return [group for group in groups.values() if len(group) >= least]


def slope(way: complex) -> int:
    """The direction, modulo 180°."""
    return round((phase(way) + 0.1) % pi * GRAIN)


def spot(place: complex) -> tuple[int, int]:
    return round(place.real * GRAIN), round(place.imag * GRAIN)


def cross(u: complex, v: complex) -> float:
    return u.real * v.imag - u.imag * v.real


class Diagram:
    """Of points that coincide, only the first takes part. `twins` has the others."""

    def __init__(self, places: Sequence[complex], unit: float = 1) -> None:
        self.unit = unit  # what the length 1 of the theorem measures here
        self.z = z = places
        alike = grouped(((spot(place), i) for i, place in enumerate(z)), 1)
        self.points = [group[0] for group in alike]
        self.twins = {group[0]: group for group in alike if len(group) > 1}
        self.pairs = list(combinations(self.points, 2))
        self.length = [[abs(p - q) for q in z] for p in z]
        self.slope = [[-1] * len(z) for _ in z]
        self.size = [[0] * len(z) for _ in z]  # of segments: equal where their lengths are
        for i, j in self.pairs:
            self.slope[i][j] = self.slope[j][i] = slope(z[i] - z[j])
            self.size[i][j] = self.size[j][i] = round(log(self.length[i][j]) * GRAIN)

    @cached_property
    def pencils(self) -> dict[int, dict[int, list[int]]]:
        """For each point, the others by the slope of the line to them."""
        found: dict[int, dict[int, list[int]]] = {i: {} for i in self.points}
        for i, j in self.pairs:
            found[i].setdefault(self.slope[i][j], []).append(j)
            found[j].setdefault(self.slope[i][j], []).append(i)
        return found

    @cached_property
    def lines(self) -> list[list[int]]:
        """All of them, those with only two points too."""
        rays = ((i, rest) for i, pencil in self.pencils.items() for rest in pencil.values())
        return [[i, *rest] for i, rest in rays if i < rest[0]]

    @cached_property
    def triples(self) -> list[Points]:
        return [triple for line in self.lines for triple in combinations(line, 3)]

    @cached_property
    def parallels(self) -> dict[int, list[list[int]]]:
        found: dict[int, list[list[int]]] = {}
        for line in self.lines:
            found.setdefault(self.slope[line[0]][line[1]], []).append(line)
        return found

    def across(self, i: int, j: int) -> int:
        """The slope of the perpendiculars."""
        return slope((self.z[i] - self.z[j]) * 1j)

    def beyond(self, i: int, j: int) -> list[int]:
        """The further points of their line."""
        return [k for k in self.pencils[i].get(self.slope[i][j], ()) if k != j]

    def flat(self, i: int, j: int, k: int) -> bool:
        return self.slope[i][j] == self.slope[i][k]

    @cached_property
    def at(self) -> dict[tuple[int, int], int]:
        return {spot(self.z[i]): i for i in self.points}

    @cached_property
    def rings(self) -> list[tuple[int, list[int]]]:
        """Each centre, with two or more points that are equally far from it."""
        return [
            (o, ring)
            for o in self.points
            for ring in grouped((self.size[o][i], i) for i in self.points if i != o)
        ]

    @cached_property
    def circles(self) -> list[list[int]]:
        """Those with four points or more."""
        z, found = self.z, list[list[int]]()
        for place, i in enumerate(self.points):
            # An inversion about i makes lines of the circles through it.
            inverse = [(k, 1 / (z[k] - z[i])) for k in self.points[place + 1 :]]
            for start, (j, w) in enumerate(inverse):
                keyed = ((slope(v - w), k) for k, v in inverse[start + 1 :])
                for rest in grouped(keyed):
                    circle = {i, j, *rest}
                    if not self.flat(i, j, rest[0]) and not any(map(circle.issubset, found)):
                        found.append([i, j, *rest])
        return found

    @cached_property
    def matches(self) -> dict[int, list[tuple[Points, Points]]]:
        """Pairs of similar triangles, each named from its least angle on.

        Those under 1 turn the same way, those under -1 are mirrored, and those under 0 are flat.
        """
        found: dict[int, list[tuple[Points, Points]]] = {1: [], -1: [], 0: []}
        for group in grouped(self._triangles()):
            p, q, r = group[0]
            sides = (self.size[q][r], self.size[p][r], self.size[p][q])
            ways = [w for w in permutations(range(3)) if tuple(sides[k] for k in w) == sides]
            turned = [
                [((n := (t[i], t[j], t[k])), self.turn(*n)) for i, j, k in ways] for t in group
            ]
            for place, ((first, own), *_) in enumerate(turned):
                for second, other in chain(*turned[place + 1 : place + 1 + _PARTNERS]):
                    found[own * other].append((first, second))
        return found

    def _triangles(self) -> Iterator[tuple[Hashable, Points]]:
        length = self.length
        for i, j, k in combinations(self.points, 3):
            a, b, c = length[j][k], length[i][k], length[i][j]
            if a > b:
                a, b, i, j = b, a, j, i
            if b > c:
                b, c, j, k = c, b, k, j
                if a > b:
                    a, b, i, j = b, a, j, i
            yield (round(a / c * GRAIN), round(b / c * GRAIN)), (i, j, k)

    def turn(self, i: int, j: int, k: int) -> int:
        if self.flat(i, j, k):
            return 0
        return 1 if cross(self.z[j] - self.z[i], self.z[k] - self.z[i]) > 0 else -1
