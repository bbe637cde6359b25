"""Places the points of a theorem one by one, on lines whose directions are given.

The order is found in floats, with random distances. Exact numbers then follow the same recipes.
"""

import cmath
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import partial
from itertools import combinations, islice
from math import radians
from random import Random

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination
from gtp.arithmetic.linear import combine, cross
from gtp.backends.angles.directions import Dial
from gtp.backends.angles.steps import Segment, is_straight, measured, segment
from gtp.compile.angles.chase import Angle, Chase
from gtp.compile.angles.givens import Givens
from gtp.compile.numbers.base import Numbers
from gtp.language.theorem import Term, walk
from gtp.sampling.floats import Floats
from gtp.vocabulary import metric
from gtp.vocabulary.affine import divide, step
from gtp.vocabulary.word import Vector

Places = dict[Term, Vector]
Recipe = Callable[[Numbers, Places], Vector]
Test = tuple[Sequence[Term], Callable[..., bool]]  # of those points, as complex numbers

_NOISE, _APART = 1e-7, 1e-3
_RETREATS = 8
_DISTANCES = [mpq(k, 2) for k in (8, 12, 6, 10, 4, 16, 2, 3, 5, 7, 9, 14, 20, 1, 28, 40)]


class Layout:
    """What has to hold of the points. Only `rigid` segments keep the direction that is given."""

    def __init__(self, givens: Givens, drawn: Sequence[Segment], lengths: Mapping[Segment, mpq]):
        self.givens, self.lengths = givens, lengths
        names = givens.plan.theorem.names
        self.points = [point for point in givens.points if point in names]
        lines = [[point for point in line if point in self.points] for line in givens.lines]
        self.lines = lines + [list(ends) for ends in drawn if not is_straight(givens, ends)]
        self.assumed = list(measured(walk(givens.comparisons)))
        related = [segment(b, end) for a, b, c in self.assumed for end in (a, c)]
        for fact in givens.directions:
            is_flat = isinstance(fact.source, tuple) and is_straight(givens, fact.source[:3])
            related += fact.form if fact.source and not is_flat else ()
        self.rigid = {
            segment(*ends)
            for line in (*givens.lines, *self.lines)
            if any(key in line if isinstance(key, Term) else _is_on(key, line) for key in related)
            for ends in combinations((point for point in line if point in self.points), 2)
        }
        groups = (
            [segment(*x) for x in same if isinstance(x, frozenset) and len(x) == 2]
            for same in givens.equal_lengths
        )
        self.equals = [[x for x in same if {*x} <= {*self.points}] for same in groups]

    def tests(
        self, chase: Chase, dial: Dial, size: Mapping[Angle, Form], way: Mapping[Segment, Form]
    ) -> Iterator[Test]:
        givens = self.givens
        for ends in combinations(self.points, 2):
            yield ends, lambda p, q: abs(p - q) > 0.05
            if segment(*ends) in self.rigid and segment(*ends) in way:
                yield (
                    ends,
                    partial(_runs, cmath.rect(1, radians(dial.degrees(way[segment(*ends)])))),
                )
        for corners in (triple for line in self.lines for triple in combinations(line, 3)):
            yield corners, lambda *points: abs(_sine(*points)) < _NOISE
        for corners in combinations(self.points, 3):
            if not is_straight(givens, corners):
                yield corners, lambda *points: abs(_sine(*points)) > _APART
        for first, *others in givens.ways:
            for other in others:
                yield (*first, *other), lambda a, b, c, d: ((b - a) / (d - c)).real > 0
        for triples, sign, _ in givens.senses:
            yield [point for triple in triples for point in triple], partial(_turn_alike, sign)
        for angle, form in size.items():
            arms = {segment(angle.b, angle.a), segment(angle.b, angle.c)}
            if arms <= self.rigid and not angle.is_arc:
                yield angle[:3], partial(_measures, radians(dial.degrees(form)))
        for points in self.assumed:
            if (angle := chase.angle(points)[1]) in size:
                yield points, partial(_measures, radians(dial.degrees(size[angle])))
        for ends, length in self.lengths.items():
            yield ends, partial(lambda x, p, q: abs(abs(p - q) - x) < _NOISE * x, float(length))
        for one, other in (pair for same in self.equals for pair in combinations(same, 2)):
            yield (*one, *other), lambda a, b, c, d: abs(abs((b - a) / (d - c)) - 1) < _NOISE


class Placing:
    def __init__(
        self,
        layout: Layout,
        tests: list[Test],
        dial: Dial,
        way: dict[Segment, Form],
        random: Random,
    ) -> None:
        self.layout, self.dial, self.way, self.random = layout, dial, way, random
        self.ring = Floats(layout.givens.plan, 2)
        self.unit = max(layout.lengths.values(), default=mpq(6)) / 6
        self.tests = {p: [test for test in tests if p in test[0]] for p in layout.points}
        self.places: Places = {}
        self.seen: dict[Term, complex] = {}
        self.retreats = _RETREATS

    def recipes(self) -> dict[Term, Recipe] | None:
        """One try, which goes back a few times where a point has no place."""
        self.places, self.seen, self.retreats = {}, {}, _RETREATS
        return self._rest(self.random.sample(self.layout.points, len(self.layout.points)))

    def _rest(self, left: list[Term]) -> dict[Term, Recipe] | None:
        """The point with the least freedom is always next."""
        if not left:
            return {}
        options = {point: self._options(point) for point in left}
        point = min(left, key=lambda point: (options[point][0], *self._urgency(point)))
        freedom, recipes = options[point]
        places, seen, tried = dict(self.places), self.seen, list[complex]()
        for recipe in recipes:
            if self._fits(point, recipe) and all(abs(self.seen[point] - z) > _NOISE for z in tried):
                tried.append(self.seen[point])
                if (
                    rest := self._rest([other for other in left if other is not point])
                ) is not None:
                    return {point: recipe, **rest}
                self.retreats -= bool(freedom)
            self.places, self.seen = dict(places), seen
            if self.retreats <= 0 or len(tried) > 2 or (tried and not places):
                break
        return None

    def _urgency(self, point: Term) -> tuple[bool, bool]:
        """A given length has to fix the scale. A point on no rigid line is left to the others."""
        is_rigid = any(point in ends for ends in self.layout.rigid)
        return not any(point in ends for ends in self.layout.lengths), not is_rigid

    def _fits(self, point: Term, recipe: Recipe) -> bool:
        x, y, z = map(float, recipe(self.ring, self.places))
        if abs(z) * 1e4 * self.unit <= abs(x) + abs(y) or not z:
            return False
        seen = {**self.seen, point: complex(x, y) / z}
        ready = ((points, test) for points, test in self.tests[point] if seen.keys() >= {*points})
        if not all(test(*map(seen.__getitem__, points)) for points, test in ready):
            return False
        self.seen, self.places[point] = seen, (x / z, y / z, 1)
        return True

    def _options(self, point: Term) -> tuple[int, Iterator[Recipe]]:
        """How free the point is, and ways to place it."""
        layout, placed = self.layout, self.places
        lines: list[Recipe] = []
        steps: list[Recipe] = []
        slides: list[Callable[[mpq], Recipe]] = []
        for line in (line for line in layout.lines if point in line):
            known = [other for other in line if other in placed]
            if known and (ends := segment(point, known[0])) in layout.rigid and ends in self.way:
                degrees = self.way[ends]
                lines.append(partial(_line, self.dial, known[0], degrees))
                slides.append(partial(self._slide, known[0], degrees))
                for start in known:
                    steps += self._steps(point, start, degrees)
            elif len(known) > 1:
                lines.append(partial(lambda a, b, _, at: cross(at[a], at[b]), *known[:2]))
                slides.append(partial(lambda a, b, t: partial(_share, a, b, t / 7), *known[:2]))
            mirrored = (x for a in known for x in ((a, b) for b in known if a is not b))
            steps += [
                partial(_share, a, b, mpq(2))
                for a, b in mirrored
                if layout.givens.are_equal(b, a, point)
            ]
        for a, b in combinations(placed, 2):
            if layout.givens.are_equal(point, a, b):
                lines.append(
                    partial(lambda a, b, _, at: metric.perpendicular_bisector(at[a], at[b]), a, b)
                )
        meets = [partial(_meet, *pair) for pair in combinations(lines[:4], 2)]
        if meets or steps:
            return 0, iter((*meets, *self.random.sample(steps, len(steps))))
        return (1, self._along(slides[0])) if slides else (2, self._anywhere())

    def _steps(self, point: Term, start: Term, degrees: Form) -> list[Recipe]:
        ends = segment(point, start)
        same = next((same for same in self.layout.equals if ends in same), [ends])
        if given := [self.layout.lengths[x] for x in same if x in self.layout.lengths]:
            return [partial(_step, self.dial, start, degrees, sign * given[0]) for sign in (1, -1)]
        models = [x for x in same if {*x} <= self.places.keys() and x in self.layout.rigid]
        turns = ((x, combination((1, degrees), (-1, self.way[x]))) for x in models if x in self.way)
        return [
            partial(_copy, self.dial, start, ends, turn)
            for model, turn in islice(turns, 1)
            for ends in (model, model[::-1])
        ]

    def _slide(self, start: Term, degrees: Form, distance: mpq) -> Recipe:
        """By that much in the coordinate that changes most, which takes no sine."""
        axis = int(45 < self.dial.degrees(degrees) % 180 < 135)
        return partial(_slid, self.dial, start, degrees, axis, distance * self.unit)

    def _along(self, slide: Callable[[mpq], Recipe]) -> Iterator[Recipe]:
        order = sorted(_DISTANCES, key=lambda x: _DISTANCES.index(x) * self.random.random())
        sign = self.random.choice((1, -1))
        return (slide(x * way) for x in order for way in (sign, -sign))

    def _anywhere(self) -> Iterator[Recipe]:
        for _ in range(60):
            x, y = (self.random.randint(-12, 12) * self.unit * bool(self.places) for _ in "xy")
            below = int(x.denominator * y.denominator)
            yield partial(lambda place, *_: place, (int(x * below), int(y * below), below))


def _line(dial: Dial, start: Term, degrees: Form, ring: Numbers, at: Places) -> Vector:
    return metric.along(at[start], dial.slope(ring, degrees))


def _meet(first: Recipe, second: Recipe, ring: Numbers, at: Places) -> Vector:
    return cross(ring.tidy(first(ring, at)), ring.tidy(second(ring, at)))


def _share(a: Term, b: Term, share: mpq, ring: Numbers, at: Places) -> Vector:
    return divide(at[a], at[b], ring.constant(share))


def _slid(
    dial: Dial, start: Term, degrees: Form, axis: int, by: mpq, ring: Numbers, at: Places
) -> Vector:
    slope, (above, below) = dial.slope(ring, degrees), ring.constant(by)
    return combine(slope[axis] * below, at[start], above * at[start][2], (*slope, 0))


def _step(dial: Dial, start: Term, degrees: Form, by: mpq, ring: Numbers, at: Places) -> Vector:
    (cos, sin, scale), (above, below) = dial.turn(ring, degrees), ring.constant(by)
    return combine(scale * below, at[start], above * at[start][2], (cos, sin, 0))


def _copy(dial: Dial, start: Term, model: Segment, by: Form, ring: Numbers, at: Places) -> Vector:
    (cos, sin, scale), (p, q) = dial.turn(ring, by), (at[end] for end in model)
    turned = metric.times(step(p, q), (cos, sin))
    return combine(scale * p[2] * q[2], at[start], at[start][2], (*turned, 0))


def _is_on(key: object, line: Sequence[Term]) -> bool:
    return isinstance(key, tuple) and all(end in line for end in key)


def _sine(a: complex, b: complex, c: complex) -> float:
    return ((b - a).conjugate() * (c - a)).imag / max(abs(b - a), abs(c - a), abs(c - b)) ** 2


def _runs(unit: complex, p: complex, q: complex) -> bool:
    return abs(((q - p) / unit).imag) < _NOISE * abs(q - p)


def _turn_alike(sign: int, *points: complex) -> bool:
    return sign * _sine(*points[:3]) * (_sine(*points[3:]) if points[3:] else 1) > 0


def _measures(size: float, a: complex, b: complex, c: complex) -> bool:
    return b not in (a, c) and abs(abs(cmath.phase((c - b) / (a - b))) - size) < _NOISE
