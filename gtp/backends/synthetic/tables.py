"""Linear equations modulo a prime, kept solved, so that testing one is a sum of a few numbers.

Each unknown has its value in one random solution, and an equation that this satisfies follows from
the others. Constants are left out: only equations that hold in the diagram are ever tested.
"""

from collections.abc import Iterable
from random import Random

PRIME = 2**61 - 1

_RANDOM = Random(0)
_VALUES: list[int] = []


class Table:
    def __init__(self, points: int) -> None:
        self.points = points
        _VALUES.extend(_RANDOM.randrange(PRIME) for _ in range(points * points - len(_VALUES)))
        self.values = _VALUES[: points * points]  # of the segment ij, with i < j, at i*points + j
        self.solved: dict[int, dict[int, int]] = {}  # in terms of the free unknowns
        self._users: dict[int, set[int]] = {}

    def add(self, form: Iterable[tuple[int, int]]) -> bool:
        """Whether the equation is new."""
        values, solved, users = self.values, self.solved, self._users
        excess = sum([c * values[x] for x, c in form]) % PRIME
        if not excess:
            return False
        row: dict[int, int] = {}
        for x, c in form:
            for y, k in solved[x].items() if x in solved else ((x, 1),):
                row[y] = (row.get(y, 0) + c * k) % PRIME
        pivot = min((x for x in row if row[x]), key=lambda x: len(users.get(x, ())))
        lead = row.pop(pivot)
        scale = -1 if lead == 1 else 1 if lead == PRIME - 1 else -pow(lead, -1, PRIME)
        row = {y: k * scale % PRIME for y, k in row.items() if k}
        solved[pivot] = {pivot: 1}
        for x in (pivot, *users.pop(pivot, ())):
            own = solved[x]
            c = own.pop(pivot)
            values[x] = (values[x] + c * scale * excess) % PRIME
            for y, k in row.items():
                if total := (own.get(y, 0) + c * k) % PRIME:
                    own[y] = total
                    users.setdefault(y, set()).add(x)
                else:
                    del own[y]
                    users[y].remove(x)
        return True

    def matrix(self) -> list[list[int]]:
        """The values as they are now, by both ends of a segment."""
        n, values = self.points, self.values
        return [values[i : i * n : n] + values[i * n + i : i * n + n] for i in range(n)]


class Loci:
    """The known lines, or the known circles. Two that share `fixing` distinct points are one."""

    def __init__(self, places: list[int], fixing: int) -> None:
        self.places = places  # of each point, the first one that it coincides with
        self.fixing = fixing
        self.sets: list[set[int]] = []
        self.through = [0] * len(places)  # a bit for each set that ever held the point
        self._count = 0

    def has(self, points: Iterable[int]) -> bool:
        common = -1
        for point in points:
            common &= self.through[point]
        return common != 0

    def add(self, points: Iterable[int]) -> set[int]:
        """The set that they become part of."""
        grown, places = set(points), self.places
        while met := [s for s in self.sets if len({places[p] for p in s & grown}) >= self.fixing]:
            grown.update(*met)
            self.sets = [s for s in self.sets if s not in met]
        self.sets.append(grown)
        for point in grown:
            self.through[point] |= 1 << self._count
        self._count += 1
        return grown
