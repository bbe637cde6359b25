"""Puts each point in turn at a random place in the flats that earlier ones span."""

from collections.abc import Callable, Hashable, Iterator, Sequence
from math import gcd
from random import Random

from flint import fmpz_mat, nmod_mat

from gtp.arithmetic.linear import Vector, dot, first_minors, minors
from gtp.compile.cases.ranks import Flat
from gtp.language.theorem import Term
from gtp.sampling.cases.modular import PRIME, rank


class Placing:
    """Modulo a prime. The `first` points, and then always one of those with the least room."""

    def __init__(self, flats: Sequence[Flat], points: Sequence[Term], size: int, random: Random):
        self.size, self.random = size, random
        self.flats: dict[Term, list[Flat]] = {p: [] for p in points}
        for flat in flats:
            for point in {*flat.points}:
                self.flats[point].append(flat)
        self.at: dict[Term, Vector] = {}
        self.bases: dict[Flat, list[Term]] = {flat: [] for flat in flats}
        self.rooms: dict[Term, list[Vector]] = {}  # a basis of each, unless it is the whole space
        self.lost = dict.fromkeys(points, 0)  # dimensions
        self.bound_by: dict[Term, list[Flat]] = {p: [] for p in points}
        self._started = dict.fromkeys(points, 0.0)  # how far its flats are spanned
        self._last = points[0]

    def succeeds(self, first: Sequence[Term], may_meet: Callable[[Term, Term], bool]) -> bool:
        """Whether each point has room, and apart from the others unless they may meet."""
        left = [*first, *(p for p in self.flats if p not in first)]
        taken: dict[Vector, Term] = {}
        while left:
            self._last = point = left[0] if left[0] in first else self._most_urgent(left)
            left.remove(point)
            if self.lost[point] == self.size:
                return False
            here = self._somewhere(self.rooms.get(point))
            other = taken.setdefault(here, point)
            if other is not point and not may_meet(point, other):
                return False
            self.at[point] = here
            for flat in self.flats[point]:
                self._extend(flat, point)
        return True

    def varied(self) -> list[Term]:
        """The start of an order like this one, in which a point comes before a flat that bound it.

        That is the point which had no room, if there is one.
        """
        order, random = [*self.at], self.random
        points = order if self._last in self.at else [self._last]
        bound = [
            (p, flat) for p in points for flat in self.bound_by[p] for _ in range(flat.rank**2)
        ]
        if not bound:
            return []
        point, flat = random.choice(bound)
        later = random.choice(self.bases[flat])
        if point in self.at and random.random() < 0.5:
            return [*order[: order.index(later)], point]
        free = [p for p in order if not self.bound_by[p] and p is not later]
        return [point, *random.sample(free, len(free))]

    def _most_urgent(self, points: list[Term]) -> Term:
        most = max(map(self.lost.__getitem__, points))
        tightest = (p for p in points if self.lost[p] == most)
        return max(tightest, key=lambda p: self._started[p] + 2 * self.random.random())

    def _extend(self, flat: Flat, point: Term) -> None:
        basis = self.bases[flat]
        if len(basis) == flat.rank or not self.are_independent([*basis, point]):
            return
        basis.append(point)
        for other in (p for p in flat.points if p not in self.at):
            self._started[other] += 1 / flat.rank
            if len(basis) == flat.rank:
                room = [self.at[p] for p in basis]
                room = self._meet(self.rooms[other], room) if other in self.rooms else room
                if self.size - len(room) > self.lost[other]:
                    self.rooms[other], self.lost[other] = room, self.size - len(room)
                    self.bound_by[other].append(flat)

    def _meet(self, first: list[Vector], second: list[Vector]) -> list[Vector]:
        basis, count = self._matrix([*first, *second]).transpose().nullspace()
        weights = ([int(basis[i, k]) for i in range(len(first))] for k in range(count))
        return [self._combined(own, first) for own in weights]

    def _matrix(self, rows: list[Vector]) -> nmod_mat | fmpz_mat:
        return nmod_mat(len(rows), self.size, [x for row in rows for x in row], PRIME)

    def _somewhere(self, room: list[Vector] | None) -> Vector:
        """With 1 as its first coordinate."""
        weights = [self.random.getrandbits(30) for _ in room or range(self.size)]
        vector = self._combined(weights, room) if room else weights
        inverse = pow(vector[0] or 1, -1, PRIME)
        return tuple([x * inverse % PRIME for x in vector])

    def _combined(self, weights: list[int], vectors: list[Vector]) -> Vector:
        return tuple([dot(weights, x) % PRIME for x in zip(*vectors, strict=True)])

    def are_independent(self, points: Sequence[Term]) -> bool:
        """The figure is a random one, so one minor tells."""
        if len(points) > 3:
            return self.rank(points) == len(points)
        return len(points) == 1 or bool(minors(*[self.at[p][:3] for p in points])[0] % PRIME)

    def conditions(self, independent: Sequence[Sequence[Term]]) -> int:
        """How many of the spans that it uses are not assumed to be proper."""
        used = {frozenset(self.bases[flat]) for own in self.bound_by.values() for flat in own}
        return sum(not any(map(basis.issubset, independent)) for basis in used)

    def degree(self) -> int:
        """A bound on that of the coordinates, if they were polynomials."""
        degrees: dict[Term, int] = {}
        for point in self.at:
            degrees[point] = 1 + sum(
                degrees[p] for x in self.bound_by[point] for p in self.bases[x]
            )
        return max(degrees.values())

    def rank(self, points: Sequence[Term]) -> int:
        return rank([self.at[point] for point in points])

    def kind(self) -> Hashable:
        """What tells most families apart: their lines, their dimension and their ranks."""
        at = [self.at[point] for point in self.flats]
        lines = [
            len({(y - b) * pow(x - a, -1, PRIME) % PRIME for _, x, y, *_ in at[:i] if x != a})
            for i, (_, a, b, *_) in enumerate(at)
        ]
        return *lines, *map(len, self.bases.values()), sum(self.lost.values()), rank(at)

    def dependences(self, points: Sequence[Term]) -> Iterator[tuple[Term, ...]]:
        """As `Degeneracies.of` gives them."""
        found = first_minors({p: self.at[p] for p in points}, min(self.size, 4))
        return (own for own, x in found if not x % PRIME)


class ExactPlacing(Placing):
    """With integers, of which those that are chosen stay within the bound."""

    def __init__(self, like: Placing, bound: int) -> None:
        super().__init__([*like.bases], [*like.at], like.size, like.random)
        self.bound = bound

    def _matrix(self, rows: list[Vector]) -> fmpz_mat:
        return fmpz_mat([*map(list, rows)])

    def _somewhere(self, room: list[Vector] | None) -> Vector:
        draw, bound = self.random.randint, self.bound
        if not room:
            return (*(draw(-bound, bound) for _ in range(self.size - 1)), 1)
        return self._combined([draw(1, bound) * (-1) ** draw(0, 1) for _ in room], room)

    def _combined(self, weights: list[int], vectors: list[Vector]) -> Vector:
        vector = [dot(weights, x) for x in zip(*vectors, strict=True)]
        common = gcd(*vector) or 1
        return tuple(x // common for x in vector)

    def are_independent(self, points: Sequence[Term]) -> bool:
        return self.rank(points) == len(points)
