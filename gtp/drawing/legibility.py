"""How far a figure is from one that a textbook would print. Lengths are in pixels."""

from cmath import phase
from collections.abc import Iterator
from itertools import combinations, takewhile
from math import log, sqrt

from gtp.drawing.outline import Outline, Role
from gtp.drawing.shapes import Shapes
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE, SEMIFREE
from gtp.vocabulary.word import Kind

WIDTH, HEIGHT = 460, 380
_CLEARANCE = 26  # between a point and a line that misses it
_SHARP = 0.4  # the sine of the least angle at which lines meet clearly
_APEX = 0.3 + 0.78j  # over the base from 0 to 1: acute, and plainly not isosceles
_COINCIDENCE = 12  # the cost of two points in one place, which another branch may avoid


def scale_of(shapes: Shapes) -> float:
    size, least = shapes.box.size, shapes.size / 100
    return min(WIDTH / max(size.real, least), HEIGHT / max(size.imag, least))


class Legibility:
    """The habits of draughtsmen, as they apply to one outline."""

    def __init__(self, outline: Outline) -> None:
        self.outline = outline
        self.marked = sorted(outline.marked)
        self.room = min(130, 400 / sqrt(len(self.marked)))
        self.polygon = _polygon(outline)
        self.triangle = [] if self.polygon else _triangle(outline)
        self.betweens = list(_betweens(outline))
        self.angle_sums = [
            [(count, outline.angles[angle]) for count, angle in terms]
            for terms in (list(_summands(claim, 1)) for claim in outline.claims)
            if all(angle in outline.angles and angle.kind is Kind.ANGLE for _, angle in terms)
        ]
        self.base = _base(outline, self.triangle, self.polygon)

    def cost(self, shapes: Shapes) -> float:
        return self.illegibility(shapes) + self._unusual(shapes)

    def illegibility(self, shapes: Shapes) -> float:
        scale, size = scale_of(shapes), shapes.box.size
        aspect = log((size.real + shapes.close) / (size.imag + shapes.close) / 1.25)
        small = sum(_want(45, circle.radius * scale) for circle in shapes.circles)
        crowding = self._crowding(shapes, scale) + 0.5 * self._grazing(shapes, scale)
        return crowding + self._angles(shapes) + small + 0.6 * aspect**2 + 5 * shapes.astray

    def _crowding(self, shapes: Shapes, scale: float) -> float:
        points, reach = shapes.points, self.room / scale
        marked = [points[i] for i in self.marked]
        gaps = [gap for p, q in combinations(marked, 2) if (gap := abs(p - q)) < reach]
        helping = [z for i, z in enumerate(points) if i not in self.outline.marked]
        near = [gap for p in helping for q in marked if shapes.close < (gap := abs(p - q)) < reach]
        return 0.5 * sum([_want(_CLEARANCE, gap * scale) for gap in near]) + sum(
            [self._too_close(gap * scale) if gap > shapes.close else _COINCIDENCE for gap in gaps]
        )

    def _too_close(self, gap: float) -> float:
        """Half the room is a need, and the rest a wish."""
        return _want(self.room / 2, gap) + 0.15 * _want(self.room, gap)

    def _grazing(self, shapes: Shapes, scale: float) -> float:
        reach, close = _CLEARANCE / scale, shapes.close
        points = [shapes.points[i] for i in self.marked]
        count, gaps = self.marked[-1] + 1, []
        for straight in shapes.straights:
            low, high = straight.low - reach, straight.high + reach
            local = straight.local[:count]
            gaps += [abs(w.imag) for w in local if -reach < w.imag < reach and low < w.real < high]
        for _, centre, radius in shapes.circles:
            gaps += [abs(abs(z - centre) - radius) for z in points]
        for first, second in combinations(shapes.circles, 2):
            gaps.append((abs(first.centre - second.centre) + abs(first.radius - second.radius)) / 2)
        for _, conic in shapes.conics:
            gaps += map(conic.distance, points)
        return sum([_want(_CLEARANCE, gap * scale) for gap in gaps if close < gap < reach])

    def _angles(self, shapes: Shapes) -> float:
        """Lines should meet clearly, and look neither parallel nor perpendicular by chance."""
        total, euclidean = 0.0, self.outline.is_euclidean
        for (u, p), (v, q) in combinations([(s.direction, s.on) for s in shapes.straights], 2):
            sine = abs((u / v).imag)
            if 1e-6 < sine < _SHARP:
                total += (_SHARP / (sine + 0.04) - 0.9) ** 2 / 3 if p & q else 0.12 * (sine < 0.13)
            elif euclidean and 0.994 < sine < 1 - 1e-10 and p & q:
                total += 0.15
        return total

    def _unusual(self, shapes: Shapes) -> float:
        points, total = shapes.points, 0.0
        for point, first, second, weight in self.betweens:
            inward = (points[first] - points[point]) * (points[second] - points[point]).conjugate()
            total += weight * (inward.real > 0)
            total += weight * _looks_equal(*(points[i] - points[point] for i in (first, second)))
        for equation in self.angle_sums:
            # It holds modulo 180°, but the eye expects it of the angles as they are marked.
            turn = sum(k * _angle(*(points[i] for i in ends)) for k, ends in equation)
            total += 2 * (abs(turn) > 0.01)
        if self.base and not self.triangle:
            total += 0.2 * (points[self.base[0]].real > points[self.base[1]].real)
        if self.triangle:
            total += (2 if self.outline.is_euclidean else 0.7) * _oddness(
                *(points[i] for i in self.triangle)
            )
        if corners := [points[i] for i in self.polygon]:
            sides = [corners[i] - corners[i - 1] for i in range(len(corners))]
            turns = [(side * sides[i - 1].conjugate()).imag > 0 for i, side in enumerate(sides)]
            total += 0 if all(turns) else 2 if any(turns) else 0.2
        return total


def _summands(term: Term, count: int) -> Iterator[tuple[int, Term]]:
    """An equation of angles as a sum that is zero."""
    symbol, args = term.word.operator, term.args
    if not args or args[-1].kind is not Kind.ANGLE or not symbol:
        yield count, term
    elif symbol == "*":
        yield from _summands(args[1], count * int(args[0].value or 0))
    else:
        yield from _summands(args[0], count) if len(args) == 2 else ()
        yield from _summands(args[-1], count if symbol == "+" else -count)


def _angle(a: complex, vertex: complex, c: complex) -> float:
    return phase((c - vertex) * (a - vertex).conjugate())


def _want(wanted: float, length: float) -> float:
    return ((wanted + 3) / (length + 3) - 1) ** 2 if length < wanted else 0


def _looks_equal(first: complex, second: complex) -> float:
    difference = abs(abs(first) - abs(second)) / (abs(first) + abs(second) or 1)
    return max(0, 1 - difference / 0.06) if difference > 1e-9 else 0


def _oddness(a: complex, b: complex, c: complex) -> float:
    apex = (a - b) / (c - b or 1)
    upright = complex(min(apex.real, 1 - apex.real), abs(apex.imag))
    special = sum(_looks_equal(*pair) for pair in combinations((a - b, b - c, c - a), 2))
    astray = min(abs(upright - _APEX), 2) ** 2
    return astray + 0.3 * special + 0.15 * (apex.imag < 0)


def _corners(outline: Outline) -> dict[str, int]:
    """The points that may be vertices: those chosen, but not on a side."""
    return {
        name: outline.numbers[point]
        for point, name in outline.plan.theorem.names.items()
        if point.word is FREE or (point.word is SEMIFREE and point.args[0].word.name != "line")
    }


def _is_ring(outline: Outline, points: list[int]) -> bool:
    joined = {frozenset(element.through) for element in outline.straights}
    return all(frozenset((points[i - 1], point)) in joined for i, point in enumerate(points))


def _triangle(outline: Outline) -> list[int]:
    if outline.triangle:
        return [outline.numbers[point] for point in outline.triangle]
    first = [number for _, number in sorted(list(_corners(outline).items())[:3])]
    return first if len(first) == 3 and _is_ring(outline, first) else []


def _polygon(outline: Outline) -> list[int]:
    """Four or more points that are named in a row, as ABCD is, in a ring or on one curve."""
    corners = _corners(outline)
    for first in corners if outline.plan.affine else ():
        names = (first[:-1] + chr(ord(first[-1]) + k) for k in range(8))
        ring = [corners[name] for name in takewhile(corners.__contains__, names)]
        for count in range(len(ring), 3, -1):
            curves = {outline.points[i].args for i in ring[1:count]}
            if _is_ring(outline, ring[:count]) or (len(curves) == 1 and all(curves)):
                return ring[:count]
    return []


def _betweens(outline: Outline) -> Iterator[tuple[int, int, int, float]]:
    """A point on AB is expected between them; in a projective range, in the order A, B, C."""
    plan, numbers = outline.plan, outline.numbers
    for point in outline.points[: outline.stated]:
        built = plan.overrides.get(point, point)
        is_chosen = built.word is SEMIFREE
        for locus in built.args if built.word.lies_on else ():
            ends = [numbers[end] for end in locus.args if end.kind is Kind.POINT and end in numbers]
            if locus.word.name != "line" or len(ends) != 2:
                continue
            if is_chosen and not plan.affine:
                yield ends[1], ends[0], numbers[point], 1
            else:
                yield numbers[point], ends[0], ends[1], 0.6 if is_chosen else 0.3


def _base(outline: Outline, triangle: list[int], polygon: list[int]) -> tuple[int, ...]:
    """The two points whose line lies level."""
    if outline.has_axes or outline.plan.theorem.near:
        return ()
    given = [e.through for e in outline.straights if e.role is Role.GIVEN and e.through]
    others = [e.through for e in outline.straights if e.through]
    if len(corners := _corners(outline)) == 2:
        given.append(tuple(corners.values()))
    return tuple(polygon[:2] or triangle[1:] or min(given or others, default=()))
