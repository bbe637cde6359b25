"""Which way round the points of a diagram lie, in few statements that do not contradict."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import combinations, pairwise

from gtp.formats.formalgeo.facts import Faulty

Points = Sequence[str]

_MOST_MERGED = 40


class Turns:
    """The senses of turn that follow from those stated so far, by the order on the lines."""

    def __init__(self, lines: Iterable[Points]) -> None:
        self._lines = list(lines)
        self._known: set[tuple[str, ...]] = set()
        self._stated: list[Points] = []

    def is_straight(self, points: Points) -> bool:
        return len({*points}) < 3 or any({*points} <= {*line} for line in self._lines)

    def is_crossed(self, point: str) -> bool:
        return any(point in line[1:-1] for line in self._lines)

    def corners(self, polygon: Points) -> list[str]:
        """Its vertices, without those at which it runs straight on."""
        return [b for a, b, c in around(polygon) if not self.is_straight((a, b, c))]

    def sense(self, triple: Points) -> int:
        return (_turned(triple) in self._known) - (_turned(triple[::-1]) in self._known)

    def state(self, polygon: Points) -> bool:
        """That it is convex and counter-clockwise, unless that is known to be false."""
        triples = list(combinations(polygon, 3))
        if any(self.is_straight(triple) or self.sense(triple) < 0 for triple in triples):
            return False
        learnt = [own for triple in triples for own in self._spread(triple)]
        if learnt and len(polygon) == 3:
            self._stated.append(min(learnt, key=lambda own: (sum(map(self.is_crossed, own)), own)))
        elif learnt:
            self._stated.append(polygon)
        return True

    def state_one_way(self, a: str, b: str, c: str, d: str) -> None:
        """That the parallels AB and CD point one way, if it is known on which side one lies."""
        first = self.sense((a, b, c)) or self.sense((a, b, d))
        second = self.sense((c, d, a)) or self.sense((c, d, b))
        if first and not second:
            self.state((d, c, a)[::first])
        elif second and not first:
            self.state((b, a, c)[::second])

    def stated(self) -> list[Points]:
        """With the parts of one convex polygon as that polygon."""
        found = [{*polygon} for polygon in self._stated]
        for first, second in combinations(found[:_MOST_MERGED], 2):
            whole = first | second
            parts = [points for points in found if points <= whole]
            if (whole in parts or len(parts) > 2) and self._convex(whole):
                found[found.index(parts[0])] = whole
                found = [points for points in found if not points < whole]
        return [self._convex(points) for points in found]

    def _convex(self, points: set[str]) -> Points:
        """Them in counter-clockwise order, if they are known to be convex; else nothing."""
        first, *rest = sorted(points)
        rest = sorted(rest, key=lambda p: sum(self.sense((first, q, p)) for q in rest))
        is_convex = all(self.sense(triple) > 0 for triple in combinations((first, *rest), 3))
        return [first, *rest] if is_convex else []

    def is_positive(self, polygon: Points) -> bool:
        """Whether its signed area is known to be."""
        fans = ([*polygon[i:], *polygon[:i]] for i in range(len(polygon)))
        return any(all(self.sense((a, *pair)) > 0 for pair in pairwise(fan)) for a, *fan in fans)

    def _spread(self, first: Points) -> Iterator[tuple[str, ...]]:
        """Learns the triples that turn as this one does."""
        waiting = [first]
        while waiting:
            triple = waiting.pop()
            if self.sense(triple) or self.is_straight(triple):
                continue
            self._known.add(_turned(triple))
            yield _turned(triple)
            for a, b, c in around(triple):
                for line in (line for line in self._lines if a in line and b in line):
                    ahead = line if line.index(a) < line.index(b) else line[::-1]
                    waiting += [(*pair, c) for pair in combinations(ahead, 2)]


def _turned(triple: Points) -> tuple[str, ...]:
    return min(around(triple), default=())


def around(polygon: Points) -> Iterator[tuple[str, str, str]]:
    """Each vertex between its neighbours."""
    before, after = ([*polygon[i:], *polygon[:i]] for i in (-1, 1))
    return zip(before, polygon, after, strict=True)


def face_corners(edges: list[str]) -> list[tuple[str, str, str]]:
    """Where one straight edge of a face meets the next. An edge of three letters is an arc."""
    if any(len(edge) > 3 for edge in edges):
        raise Faulty(f"an edge of `Shape({','.join(edges)})` has more than three letters")
    pairs = zip(edges, edges[1:] + edges[:1], strict=True)
    return [(e[0], e[1], f[1]) for e, f in pairs if len(e) == len(f) == 2 and e[1] == f[0]]
