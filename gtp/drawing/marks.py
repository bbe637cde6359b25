"""The small signs of a figure. Each is drawn only where what it says is true."""

from cmath import phase, rect
from collections.abc import Iterator, Sequence
from itertools import combinations
from math import copysign, pi

from gtp.drawing.outline import Role
from gtp.drawing.scene import Stroke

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


def angles(triples: Sequence[Sequence[complex]]) -> Iterator[Stroke]:
    """Arcs at one vertex get different radii."""
    drawn: list[tuple[complex, float]] = []
    for a, vertex, c in triples:
        arm = min(abs(a - vertex), abs(c - vertex))
        if not arm > _TOLERANCE:
            continue
        start, sweep = phase(a - vertex), phase((c - vertex) / (a - vertex))
        radius = min(_ARC * (1.6 if abs(sweep) < pi / 6 else 1), 0.45 * arm)
        radius += 5 * sum(abs(at - vertex) < _TOLERANCE for at, _ in drawn)
        if any(abs(abs(sweep - other) - pi) < 1e-6 for _, other in drawn):
            # Equal modulo 180°: the arc that looks equal runs to the other half of the line.
            sweep -= copysign(pi, sweep)
            yield _mark(Role.CONSTRUCTED, vertex, vertex + rect(radius + 12, start + sweep))
        drawn.append((vertex, sweep))
        yield _mark(Role.GOAL, *(vertex + rect(radius, start + sweep * k / 16) for k in range(17)))


def equal_lengths(groups: Sequence[Sequence[Sequence[complex]]]) -> Iterator[Stroke]:
    """Ticks on the segments of each equation that compares just two, if they are equal."""
    lengths: list[float] = []
    for segments in (group for group in groups if len(group) == 2):
        first, second = (abs(b - a) for a, b in segments)
        if abs(first - second) > _TOLERANCE or first < 24:
            continue
        if all(abs(first - known) > _TOLERANCE for known in lengths):
            lengths.append(first)
        count = 1 + min(range(len(lengths)), key=lambda i: abs(lengths[i] - first))
        for a, b in segments:
            way = (b - a) / first
            for k in range(count):
                middle = (a + b) / 2 + way * 4 * (k - (count - 1) / 2)
                yield _mark(Role.GOAL, middle - 5j * way, middle + 5j * way)
