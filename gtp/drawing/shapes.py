"""An outline with the numbers of one figure: points as complex numbers, and what joins them."""

from collections.abc import Iterable, Sequence
from math import nan, sqrt
from operator import mul
from typing import NamedTuple

from gtp.arithmetic.linear import cross
from gtp.drawing.curves import Conic
from gtp.drawing.movable import Values
from gtp.drawing.outline import Element, Outline, Role
from gtp.vocabulary.word import Undefined, Vector

View = Sequence[Sequence[float]]  # three rows, from homogeneous coordinates to those of the paper

NOWHERE = complex(nan, nan)  # fails every comparison, and so lies on nothing
_CLOSE = 1e-6  # of the figure's size: what is nearer than this is incident


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex]) -> "Box":
        xs, ys = zip(*[(z.real, z.imag) for z in points], strict=True)
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def size(self) -> complex:
        return complex(self.right - self.left, self.top - self.bottom)

    @property
    def middle(self) -> complex:
        return complex(self.left + self.right, self.bottom + self.top) / 2

    def grown(self, by: float) -> "Box":
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def holds(self, z: complex) -> bool:
        return self.left <= z.real <= self.right and self.bottom <= z.imag <= self.top


class Straight(NamedTuple):
    """The points origin + t * direction, for t from low to high."""

    element: Element
    origin: complex
    direction: complex
    low: float
    high: float
    on: int  # a bit for each point that it passes through
    local: list[complex]  # each point, as the way along it and the way off it


class Circle(NamedTuple):
    element: Element
    centre: complex
    radius: float

    @property
    def is_arc(self) -> bool:
        return bool(self.element.term and self.element.term.word.bounds)


def plain_view(dimension: int) -> View:
    """From the front, with each further axis running obliquely back."""
    if dimension == 1:
        return [1, 0], [0, 0], [0, 1]
    slants = [0.53 * (0.8 + 0.6j) * (0.36 + 0.933j) ** axis for axis in range(dimension - 2)]
    across, up = [z.real for z in slants], [z.imag for z in slants]
    return [1, 0, *across, 0], [0, 1, *up, 0], [0] * dimension + [1]


class Shapes:
    """Raises Undefined if a named point has no place. `base` is the pair of points to lay level."""

    def __init__(
        self, outline: Outline, values: Values, view: View | None, base: Sequence[int] = ()
    ) -> None:
        self.outline, self.values, self.view = outline, values, view
        self.turn: complex = 1
        self.mirrored = False
        self.astray = 0  # how many points and curves are too far away to be shown in full
        self.points = [self._place(values.get(point)) for point in outline.points]
        stated = self.points[: outline.stated]
        if any(z != z for z in stated):
            raise Undefined
        if base:
            self._level(base[0], base[1], sum(stated) / len(stated))
        self.box = Box.around(self.points[: outline.stated])
        self.circles = self._circles()
        self.size = max([abs(self.box.size), *(min(c.radius, 1) for c in self.circles)]) or 1
        self.close = _CLOSE * self.size
        self.conics = self._conics()
        self._frame()
        self.straights: list[Straight] = []
        for element in outline.straights:
            self._straight(element)

    def _project(self, vector: Vector) -> Vector:
        return tuple([sum(map(mul, row, vector)) for row in self.view]) if self.view else vector

    def _place(self, vector: Vector | None) -> complex:
        x, y, z = self._project(vector) if vector else (0, 0, 0)
        return complex(x / z, y / z) if abs(z) > 1e-12 * (abs(x) + abs(y)) else NOWHERE

    def _level(self, first: int, second: int, middle: complex) -> None:
        if step := self.points[second] - self.points[first]:
            self.turn = abs(step) / step
            if ((middle - self.points[first]) * self.turn).imag < 0:
                self.turn = -self.turn
            self.mirrored = self.outline.may_mirror and (step * self.turn).real < 0
            self.points = list(map(self._turned, self.points))

    def _turned(self, z: complex) -> complex:
        return -(z * self.turn).conjugate() if self.mirrored else z * self.turn

    def unturned(self, z: complex) -> complex:
        return (-z.conjugate() if self.mirrored else z) / self.turn

    def _circles(self) -> list[Circle]:
        found: list[Circle] = []
        for element in self.outline.circles:
            a, d, e, f = self.values.get(element.term, (0,) * 4) if element.term else (0,) * 4
            if abs(a) > 1e-12 and (square := (d * d + e * e) / (4 * a * a) - f / a) > 0:
                centre, radius = self._turned(complex(d, e) / (-2 * a)), sqrt(square)
                whole = (c for c in found if not c.is_arc)
                gaps = (abs(c.centre - centre) + abs(c.radius - radius) for c in whole)
                if all(gap > _CLOSE * radius for gap in gaps):
                    found.append(Circle(element, centre, radius))
        return found

    def _conics(self) -> list[tuple[Element, Conic]]:
        found: list[tuple[Element, Conic]] = []
        for element in self.outline.conics:
            points = [self.points[i] for i in element.through]
            known = any(all(c.distance(z) < self.close for z in points) for _, c in found)
            if not known and len(points) == 5 and (conic := Conic.through(points)):
                found.append((element, conic))
        return found

    def _frame(self) -> None:
        """Widens the box to the helping points and whole curves, unless they dwarf the rest."""
        box = self.box
        near = box.grown(0.9 * self.size if len(self.points) > 3 else 9 * self.size)
        corners = [complex(box.left, box.bottom), complex(box.right, box.top)]
        for i in range(self.outline.stated, len(self.points)):
            if near.holds(self.points[i]):
                corners.append(self.points[i])
            else:
                self.points[i] = NOWHERE
                self.astray += 1
        extents = [(c.centre, c.radius * (1 + 1j)) for c in self.circles]
        for centre, reach in (*extents, *(conic.extent() for _, conic in self.conics)):
            if near.holds(centre - reach) and near.holds(centre + reach):
                corners += (centre - reach, centre + reach)
            else:
                self.astray += 1
        self.box = Box.around(corners)

    def _straight(self, element: Element) -> None:
        if element.through:
            first, second = element.through
            ends = 1 << first | 1 << second
            for known in self.straights:
                if known.on & ends == ends and _covers(known, element):
                    return
            origin, step = self.points[first], self.points[second] - self.points[first]
        else:
            origin, step = self._course(element)
        if not abs(step) > self.close:
            return
        direction = step / abs(step)
        back, close = direction.conjugate(), self.close
        local = [(z - origin) * back for z in self.points]
        on = [i for i, w in enumerate(local) if -close < w.imag < close]
        reached = element.through if _keeps_its_ends(element) else (*on, *element.passes)
        ways = [way for i in reached if (way := local[i].real) == way]
        low, high = min(ways, default=0), max(ways, default=0)
        if high - low <= close:
            low, high = low - 0.4 * self.size, high + 0.4 * self.size
        mask = sum([1 << i for i in on])
        self.straights.append(Straight(element, origin, direction, low, high, mask, local))

    def _course(self, element: Element) -> tuple[complex, complex]:
        """Of a line that no two points define: its point nearest the middle, and a step along."""
        value = self.values.get(element.term) if element.term else None
        if value and not isinstance(value[0], tuple) and self.view:
            value = [cross(value, axis) for axis in ((1, 0, 0), (0, 1, 0), (0, 0, 1))]
            value = sorted(value, key=lambda point: -max(map(abs, point)))[:2]
        if value and isinstance(value[0], tuple):
            value = cross(*map(self._project, value))
        if not value or not (normal := self._turned(complex(value[0], value[1]))):
            return NOWHERE, NOWHERE
        middle = self.box.middle
        height = ((middle * normal.conjugate()).real + value[2]) / abs(normal)
        self.astray += abs(height) > 0.6 * self.size
        return middle - height * normal / abs(normal), 1j * normal / abs(normal) * self.size


def _keeps_its_ends(element: Element) -> bool:
    return element.role is Role.GOAL and (not element.term or element.term.word.name == "segment")


def _covers(known: Straight, later: Element) -> bool:
    """A line of the construction reaches all its points. A segment of the goal keeps its ends."""
    if known.element.role is not Role.GOAL:
        return True
    return not _keeps_its_ends(known.element) and all(known.on >> i & 1 for i in later.passes)
