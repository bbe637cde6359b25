"""From shapes to a scene: scale, the length of each line, marks and dots."""

from cmath import isfinite, phase, rect
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from math import pi

from gtp.drawing import marks
from gtp.drawing.choice import Choice
from gtp.drawing.curves import Curve, arcs, hull
from gtp.drawing.givens import is_length, is_measure
from gtp.drawing.labels import placed_labels
from gtp.drawing.legibility import scale_of
from gtp.drawing.movable import nearest
from gtp.drawing.outline import Element, Role, freedom
from gtp.drawing.scene import Dot, Note, Patch, Scene, Stroke
from gtp.drawing.shapes import Box, Circle, Straight
from gtp.language.theorem import Term
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE
from gtp.vocabulary.word import Word

_OVERSHOOT = 20  # by which a line shows that it is no segment
_MARGIN = 26  # of the window that cuts long curves, around the points
_ROOMY = 30  # between two points. A picture with less is enlarged, up to a limit.
_LARGEST_ZOOM = 1.7
_SAME = 1e-8  # a gap that only rounding leaves. Points this close are labelled as equal.
_MOST_SHADED = 4  # planes; more would shade everything
_SENSES: dict[Word, marks.Sense] = {MEASURE: "ordinary", ARC_MEASURE: "counter-clockwise"}


def paint(choice: Choice) -> Scene:
    return _Painter(choice).scene()


class _Painter:
    def __init__(self, choice: Choice) -> None:
        self.choice, self.shapes, self.outline = choice, choice.shapes, choice.shapes.outline
        shapes, box = self.shapes, self.shapes.box
        unmet = {i for i, claim in self.outline.meetings.items() if not choice.holds(claim)}
        self.marked = [i for i in sorted(self.outline.marked - unmet) if isfinite(shapes.points[i])]
        gaps = (abs(shapes.points[i] - shapes.points[j]) for i, j in combinations(self.marked, 2))
        least = min((gap for gap in gaps if gap > shapes.close), default=shapes.size)
        zoom = min(max(1, _ROOMY / (least * scale_of(shapes))), _LARGEST_ZOOM)
        crowd = len(self.marked) + 8 * min(4, sum(map(is_measure, self.outline.givens.values)))
        self.scale = scale_of(shapes) * max(zoom, (crowd / 24) ** 0.5)
        self.corner = complex(box.left, box.bottom)
        self.points = [self._place(z) for z in shapes.points]
        size = box.size * self.scale
        self.window = Box(0, 0, size.real, size.imag).grown(_MARGIN)

    def _place(self, z: complex) -> complex:
        return (z - self.corner) * self.scale

    def scene(self) -> Scene:
        straights = [s for straight in self.shapes.straights for s in self._straight(straight)]
        curves = [stroke for circle in self.shapes.circles for stroke in self._circle(circle)]
        for element, conic in self.shapes.conics:
            curves += self._curve(element, conic.point)
        curves += [Stroke(tuple(map(self._place, line)), Role.GOAL) for line in self.choice.traces]
        dots = self._dots()
        signs = [*self._axes(), *curves, *straights, *self._marks(straights)]
        strokes = [sign for sign in signs if isinstance(sign, Stroke)]
        notes = [sign for sign in signs if isinstance(sign, Note)]
        labels, leaders = placed_labels(dots, strokes, notes, self.window.middle)
        strokes = sorted([*strokes, *leaders], key=lambda stroke: stroke.role)
        corners = [dot.place for dot in dots]
        for stroke in strokes:
            corners += [z + way * stroke.radius for z in stroke.points for way in (1 + 1j, -1 - 1j)]
        for label in labels:
            corners += [complex(*label.box[:2]), complex(*label.box[2:])]
        box, patches = Box.around(corners).grown(10), tuple(self._patches())
        return Scene(box, patches, tuple(strokes), tuple(dots), tuple(labels), self.choice.caption)

    def _stroke(self, element: Element, *points: complex, radius: float = 0) -> Stroke:
        # A segment may belong to several claims, so the goal as a whole decides.
        claim = element.claim and (element.claim if element.term else self.outline.plan.goal.term)
        dashed = bool(claim and not self.choice.holds(claim))
        name = self.outline.plan.names.get(element.term, "") if element.term else ""
        return Stroke(points, element.role, dashed, radius, name=name)

    def _straight(self, straight: Straight) -> Iterator[Stroke]:
        element, direction = straight.element, straight.direction
        origin = self._place(straight.origin)
        low, high = straight.low * self.scale, straight.high * self.scale
        is_open = element.term and not element.through and not element.term.word.through
        is_whole = element.term and not element.term.word.bounds
        if is_open or (element.role is Role.GOAL and element.passes and is_whole):
            low, high = low - _OVERSHOOT, high + _OVERSHOOT
        for a, b in self.outline.rays if element.term or element.role is not Role.GOAL else ():
            if straight.on >> a & straight.on >> b & 1:
                is_forward = straight.local[a].real < straight.local[b].real
                low, high = (low, high + _MARGIN) if is_forward else (low - _MARGIN, high)
        low, high = self._clipped(origin, direction, low, high)
        if low < high:
            yield self._stroke(element, origin + low * direction, origin + high * direction)

    def _clipped(
        self, origin: complex, way: complex, low: float, high: float
    ) -> tuple[float, float]:
        left, bottom, right, top = self.window
        for at, step, ends in (
            (origin.real, way.real, (left, right)),
            (origin.imag, way.imag, (bottom, top)),
        ):
            first, last = sorted((end - at) / (step or 1e-12) for end in ends)
            low, high = max(low, first), min(high, last)
        return low, high

    def _axes(self) -> Iterator[Stroke]:
        origin = self._place(0)
        for way in (1, 1j) if self.outline.has_axes else ():
            low, high = self._clipped(origin, way, -1e9, 1e9)
            if low < high:
                tip = origin + high * way
                yield Stroke((origin + low * way, tip), Role.AUXILIARY)
                yield marks.arrow(tip, way, Role.AUXILIARY)

    def _circle(self, circle: Circle) -> Iterator[Stroke]:
        centre, radius = self._place(circle.centre), circle.radius * self.scale
        if circle.is_arc:
            ends = (self.shapes.points[i] - circle.centre for i in circle.element.through)
            start, middle, end = map(phase, ends)
            sweep = (end - start) % (2 * pi)
            sweep -= 2 * pi * ((middle - start) % (2 * pi) > sweep)
            yield from self._arc(circle, start, sweep)
        elif all(self.window.holds(centre + way * radius) for way in (1 + 1j, -1 - 1j)):
            yield self._stroke(circle.element, centre, radius=radius)
        else:  # from the far side, so that the arc in view is one piece
            yield from self._arc(circle, phase(centre - self.window.middle), 2 * pi)

    def _arc(self, circle: Circle, start: float, sweep: float) -> Iterator[Stroke]:
        return self._curve(
            circle.element, lambda t: circle.centre + rect(circle.radius, start + sweep * t)
        )

    def _curve(self, element: Element, curve: Curve) -> Iterator[Stroke]:
        left, bottom, right, top = self.window

        def outside(z: complex) -> float:
            return max(left - z.real, z.real - right, bottom - z.imag, z.imag - top)

        for points in arcs(lambda t: self._place(curve(t)), outside):
            yield self._stroke(element, *points)

    def _dots(self) -> list[Dot]:
        dots: list[Dot] = []
        for i in self.marked:
            point, place = self.outline.points[i], self.points[i]
            name = self.outline.plan.theorem.names.get(point)
            in_goal = i in self.outline.in_goal or i in self.outline.meetings
            dot = Dot(place, (name,) if name else (), freedom(point), in_goal)
            for k, known in enumerate(dots):
                if abs(known.place - place) <= _SAME:
                    names, in_goal = known.names + dot.names, known.in_goal or dot.in_goal
                    dots[k] = replace(known, names=names, in_goal=in_goal)
                    break
            else:
                dots.append(dot)
        return dots

    def _patches(self) -> Iterator[Patch]:
        values, seen = self.shapes.values, set()
        planes = self.outline.planes
        few = len(planes) <= (3 if any(e.role is Role.GOAL for e in planes) else _MOST_SHADED)
        for element in (e for e in planes if few or e.role is Role.GOAL):
            if not element.term or not (span := values.get(element.term)):
                continue
            on = tuple(i for i in self.marked if _lies_in(span, values[self.outline.points[i]]))
            if on not in seen and len(corners := hull([self.points[i] for i in on])) > 2:
                seen.add(on)
                yield Patch(tuple(corners), element.role)

    def _marks(self, straights: list[Stroke]) -> Iterator[Stroke | Note]:
        corners = {self.points[i] for i in sorted(self.outline.right_angles)}
        yield from marks.right_angles(sorted(corners, key=abs), straights)
        yield from marks.angles(list(self._angles()))
        givens, dots = self.outline.givens, [self.points[i] for i in self.marked]
        by_claim: dict[object, list[Sequence[complex]]] = {}
        for element in self.outline.straights:
            if element.claim and element.claim.word.name == "equal" and not element.term:
                ends = tuple(self.points[i] for i in element.through)
                by_claim.setdefault(element.claim, []).append(ends)
        groups = [(Role.GIVEN, [*map(self._ends, c)]) for c in givens.classes if is_length(c[0])]
        groups += [(Role.GOAL, pair) for pair in by_claim.values() if len(pair) == 2]
        if self.outline.is_euclidean:
            yield from marks.equal_lengths(groups)
        for term in filter(is_length, givens.values):
            a, b = self._ends(term)
            yield from marks.length(a, b, givens.values[term], dots)

    def _ends(self, term: Term) -> Sequence[complex]:
        return [self.points[self.outline.numbers[end]] for end in term.args]

    def _angles(self) -> Iterator[marks.Angle]:
        outline, values = self.outline, self.outline.givens.values
        equal = (term for each in outline.givens.classes for term in each)
        for term in dict.fromkeys([*filter(is_measure, (*values, *equal)), *outline.angles]):
            corner = outline.angles.get(term) or outline.corner_of(term)
            role = Role.GOAL if term in outline.angles else Role.GIVEN
            points, value = [self.points[i] for i in corner], values.get(term, "")
            sense = _SENSES.get(term.word, "directed")
            yield marks.Angle(points, role, sense, value)


def _lies_in(span: list[tuple[float, ...]], point: tuple[float, ...]) -> bool:
    try:
        return all(abs(x - y) < 1e-9 for x, y in zip(nearest(span, point), point, strict=True))
    except ZeroDivisionError:
        return False
