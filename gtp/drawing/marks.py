"""The small signs of a figure. Each is drawn only where what it says is true."""

from cmath import phase, rect
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import copysign, pi
from typing import Literal, NamedTuple

from gtp.drawing.outline import Role
from gtp.drawing.scene import Note, Stroke

_SQUARE = 8
_ARC = 22
_TOLERANCE = 1e-3  # pixels


def _mark(role: Role, *points: complex) -> Stroke:
    return Stroke(points, role, is_mark=True)


def arrow(tip: complex, way: complex, role: Role) -> Stroke:
    return _mark(role, tip - way * (7 + 3j), tip, tip - way * (7 - 3j))


def right_angles(corners: Sequence[complex], straights: Sequence[Stroke]) -> Iterator[Stroke]:
    done: list[complex] = []
    for corner in corners:
        if any(abs(corner - other) < _TOLERANCE for other in done):
            continue
        done.append(corner)
        arms = [arm for stroke in straights for arm in _arms(corner, stroke)]
        pairs = [(u, v) for u, v in combinations(arms, 2) if abs((u[0] / v[0]).real) < 1e-6]
        if pairs:
            (u, first, _), (v, second, _) = max(
                pairs, key=lambda pair: _fitness(pair[0], pair[1], arms)
            )
            role = (
                min(first, second)
                if Role.GOAL not in (first, second) or first == second
                else Role.CONSTRUCTED
            )
            u, v = _SQUARE * u, _SQUARE * v
            yield _mark(role, corner + u, corner + u + v, corner + v)


Arm = tuple[complex, Role, float]  # its direction, its role and its length


def _arms(corner: complex, stroke: Stroke) -> Iterator[Arm]:
    a, b = stroke.points
    if abs(a - corner) + abs(b - corner) - abs(a - b) < _TOLERANCE:
        for end in (a, b):
            if (length := abs(end - corner)) > _SQUARE:
                yield (end - corner) / length, stroke.role, length


def _fitness(first: Arm, second: Arm, arms: Sequence[Arm]) -> tuple[bool, bool, float]:
    """A mark belongs to the goal first, and then in an empty corner between long arms."""
    middle = (first[0] + second[0]) / 2**0.5
    is_empty = not any((way / middle).real > 0.72 for way, _, _ in arms)
    return first[1] is second[1] is Role.GOAL, is_empty, first[2] + second[2]


Sense = Literal["ordinary", "directed", "counter-clockwise"]


class Angle(NamedTuple):
    """From the first point to the third. `sense` says which arc is meant."""

    points: Sequence[complex]
    role: Role
    sense: Sense
    value: str = ""


class _Arc(NamedTuple):
    vertex: complex
    start: float
    sweep: float
    radius: float

    def at(self, share: float, beyond: float = 0) -> complex:
        return self.vertex + rect(self.radius + beyond, self.start + share * self.sweep)

    def stations(self, width: float) -> Iterator[tuple[complex, complex]]:
        """Beside it, and no further out than where a text of that width fits between its arms."""
        reach = min(80, width / abs(self.sweep or 1) - self.radius)
        for beyond in range(2, max(10, round(reach)), 7):
            for share in (0.5, 0.35, 0.65) if beyond < 7 else (0.5,):
                yield self.at(share, beyond), rect(1, self.start + share * self.sweep)

    def overlaps(self, other: "_Arc") -> bool:
        apart = phase(rect(1, self.start - other.start + (self.sweep - other.sweep) / 2))
        return abs(apart) < (abs(self.sweep) + abs(other.sweep)) / 2 - 1e-6


def angles(marked: Sequence[Angle]) -> Iterator[Stroke | Note]:
    """Ordinary angles without a value have equally many arcs just where they are equal."""
    drawn: list[_Arc] = []
    sizes: dict[float, int] = {}
    for (a, vertex, c), role, sense, value in marked:
        arm = min(abs(a - vertex), abs(c - vertex))
        if not arm > _TOLERANCE:
            continue
        sweep = phase((c - vertex) / (a - vertex))
        sweep += 2 * pi * (sense == "counter-clockwise" and sweep < 0)
        radius = min(_ARC * (1.6 if abs(sweep) < pi / 6 else 1), 0.45 * arm)
        arc, count = _Arc(vertex, phase(a - vertex), sweep, radius), 1
        if sense == "ordinary" and abs(abs(sweep) - pi / 2) < 1e-6 and value in ("", "90°"):
            u, v = (rect(_SQUARE, arc.start + turn) for turn in (0, sweep))
            yield _mark(role, vertex + u, vertex + u + v, vertex + v)
            continue
        if sense == "directed" and any(abs(abs(sweep - o.sweep) - pi) < 1e-6 for o in drawn):
            # Equal modulo 180°: the arc that looks equal runs to the other half of the line.
            arc = arc._replace(sweep=sweep - copysign(pi, sweep))
            yield _mark(Role.CONSTRUCTED, vertex, arc.at(1, 17))
        elif sense != "directed" and not value:
            count = sizes.setdefault(round(abs(sweep), 5), len(sizes) + 1)
        for other in (o for o in drawn if abs(o.vertex - vertex) < _TOLERANCE):
            room = min(36, (0.9 * arm - other.radius) / 2) if arc.overlaps(other) else 0
            if room > 5 or abs(other.radius - arc.radius) < 3:
                arc = arc._replace(radius=max(arc.radius, other.radius + max(room, 5)))
        drawn.append(arc)
        for ring in range(count):
            yield _mark(role, *(arc.at(k / 16, 3 * ring) for k in range(17)))
        if value:
            yield Note(value, list(arc.stations(7 * len(value))))


def equal_lengths(groups: Sequence[tuple[Role, Sequence[Sequence[complex]]]]) -> Iterator[Stroke]:
    """Ticks on the segments of each group, if they are equal."""
    lengths: list[float] = []
    for role, segments in groups:
        first, *others = (abs(b - a) for a, b in segments)
        if any(abs(first - other) > _TOLERANCE for other in others) or first < 24:
            continue
        if all(abs(first - known) > _TOLERANCE for known in lengths):
            lengths.append(first)
        count = 1 + min(range(len(lengths)), key=lambda i: abs(lengths[i] - first))
        for a, b in segments:
            way = (b - a) / first
            for k in range(count):
                middle = (a + b) / 2 + way * 4 * (k - (count - 1) / 2)
                yield _mark(role, middle - 5j * way, middle + 5j * way)


def length(a: complex, b: complex, value: str, dots: Sequence[complex]) -> Iterator[Stroke | Note]:
    """A segment with another point on it gets a bow, which shows what the value spans."""
    if (size := abs(b - a)) < _TOLERANCE:
        return
    across = 1j * (b - a) / size
    inner = (z for z in dots if min(abs(z - a), abs(z - b)) > _TOLERANCE)
    if any(abs(z - a) + abs(z - b) - size < _TOLERANCE for z in inner):
        outward = across * copysign(1, ((a - sum(dots) / len(dots)) / across).real)
        rise, shares = outward * (26 + size / 16), [k / 24 for k in range(25)]
        yield _mark(Role.AUXILIARY, *(a + t * (b - a) + 4 * t * (1 - t) * rise for t in shares))
        yield Note(value, [((a + b) / 2 + rise + 6 * k * outward, outward) for k in range(4)])
    else:
        places = (a + share * (b - a) for share in (0.5, 0.43, 0.57, 0.36, 0.64))
        yield Note(value, [(z + 2 * way, way) for z in places for way in (across, -across)])
