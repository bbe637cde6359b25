"""Where the labels go: each near its point, off the lines, and never on another label."""

import unicodedata
from cmath import rect
from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import hypot, pi
from typing import NamedTuple

from gtp.drawing.outline import Role
from gtp.drawing.scene import FONT_SIZE, INK, PENS, VALUE_SIZE, Dot, Label, Note, Stroke
from gtp.drawing.shapes import Box
from gtp.formats.typeset import name_parts

_WAYS = [rect(1, 2 * pi * k / 24) for k in range(24)]
_GAPS = (7, 11, 16, 23)  # from a point to the edge of its label
_FAR = 22  # beyond this, a line leads from the label to its point
_CLEAR = 4  # wanted between a label and a line
_LEADING = 10  # by which a line of text is taller than its letters
_PASSES = 3
_WIDTHS = dict.fromkeys("MWmwЖШЩЮжшщю", 1.05) | dict.fromkeys("IJfjrt′", 0.45) | {"=": 0.8}
_WIDTHS |= dict.fromkeys(" il.,;:()", 0.3)


class _Spot(NamedTuple):
    cost: float
    box: Box


def text_width(text: str) -> float:
    """In ems, generously: the reader's font is not known."""
    return sum(map(_character_width, text))


def _character_width(c: str) -> float:
    if c in _WIDTHS:
        return _WIDTHS[c]
    if unicodedata.combining(c):
        return 0
    return 1.05 if ord(c) > 0x52F else 0.8 if c.isupper() else 0.6


def _size(names: Sequence[str]) -> complex:
    parts = [name_parts(name) for name in names]
    width = sum(text_width(p.stem + "′" * p.primes) + 0.72 * text_width(p.subscript) for p in parts)
    deep = any(p.subscript or not p.stem.isupper() for p in parts)
    return FONT_SIZE * complex(width + text_width(" = ") * (len(parts) - 1), 1.0 if deep else 0.84)


def placed_labels(
    dots: Sequence[Dot], strokes: Sequence[Stroke], notes: Sequence[Note], middle: complex
) -> tuple[list[Label], list[Stroke]]:
    """The labels, and the lines that lead to those which found no room beside their points."""
    named = [dot for dot in dots if dot.names]
    loci = list({stroke.name: stroke for stroke in strokes if stroke.name}.values())
    obstacles = _Obstacles(dots, strokes, middle)
    spots = [obstacles.around(dot) for dot in named] + [obstacles.along(s) for s in loci]
    spots += map(obstacles.at, notes)
    boxes: dict[int, Box] = {}
    for _ in range(_PASSES):
        for i in range(len(spots)):
            others = [box for k, box in boxes.items() if k != i]
            boxes[i] = _best(spots[i], others)
    labels = [Label(dot.names, boxes[i], dot.colour, True) for i, dot in enumerate(named)]
    for i, stroke in enumerate(loci, len(named)):
        labels.append(Label((stroke.name,), boxes[i], PENS[stroke.role].colour, False))
    for i, note in enumerate(notes, len(labels)):
        labels.append(Label((note.text,), boxes[i], INK, False, is_value=True))
    leaders = [
        Stroke((dot.place, _nearest_in(boxes[i].grown(1), dot.place)), Role.AUXILIARY, is_mark=True)
        for i, dot in enumerate(named)
        if _gap(boxes[i], dot.place) > _FAR
    ]
    return labels, leaders


def _best(spots: list[_Spot], others: list[Box]) -> Box:
    best: _Spot | None = None
    for cost, box in spots:
        if best and cost >= best.cost:
            break
        gap = min((_apart(box, other) for other in others), default=99)
        cost += 0.5 * max(0, 8 - gap)
        if gap >= 2 and (not best or cost < best.cost):
            best = _Spot(cost, box)
    if best:
        return best.box
    # Every spot is taken, so it rises until it is free, which is at worst above all the others.
    box = spots[0].box
    for other in sorted(others, key=lambda other: other.top):
        floor = other.top + _LEADING + 3
        if floor > box.bottom and any(_apart(box, each) < 2 for each in others):
            box = Box(box.left, floor, box.right, floor + box.size.imag)
    return box


class _Obstacles:
    def __init__(self, dots: Sequence[Dot], strokes: Sequence[Stroke], middle: complex) -> None:
        self.dots, self.middle = dots, middle
        self.segments = [pair for stroke in strokes for pair in pairwise(stroke.points)]
        self.circles = [(stroke.points[0], stroke.radius) for stroke in strokes if stroke.radius]

    def around(self, dot: Dot) -> list[_Spot]:
        size, spots = _size(dot.names), []
        near = self._near(dot.place, _GAPS[-1] + abs(size) + 2 * _CLEAR)
        outward = (dot.place - self.middle) / (abs(dot.place - self.middle) or 1)
        for gap in _GAPS:
            for way in _WAYS:
                box = _beside(dot.place, way, gap, size)
                cost = 0.45 * gap - 0.5 * (way * outward.conjugate()).real
                spots.append(_Spot(cost + near.cost(box, dot), box))
            if sum(spot.cost < 0.45 * gap + 1.5 for spot in spots) > 5:
                break  # there is room enough close by
        return sorted(spots)

    def along(self, stroke: Stroke) -> list[_Spot]:
        size, spots = _size([stroke.name]), []
        for place, normal in _stations(stroke):
            near = self._near(place, 40 + abs(size))
            for way in (normal, -normal):
                box = _beside(place, way, 4, size)
                crowd = sum(max(0, 40 - _gap(box, dot.place)) for dot in near.dots) / 8
                cost = crowd - abs(box.middle - self.middle) / 100
                spots.append(_Spot(cost + near.cost(box, None), box))
        return sorted(spots)

    def at(self, note: Note) -> list[_Spot]:
        size, spots = VALUE_SIZE * complex(0.9 * text_width(note.text), 0.84), []
        for rank, (place, way) in enumerate(note.stations):
            box = _beside(place, way, 3, size)
            inward = ((place - self.middle) * way.conjugate()).real < 0
            cost = self._near(place, 40 + abs(size)).cost(box, None)
            spots.append(_Spot(1.2 * rank + inward + cost, box))
        return sorted(spots)

    def _near(self, place: complex, reach: float) -> "_Obstacles":
        near = _Obstacles(
            [d for d in self.dots if abs(d.place - place) < reach + 20], (), self.middle
        )
        near.segments = [s for s in self.segments if _to_segment(place, *s) < reach]
        near.circles = [(z, r) for z, r in self.circles if abs(abs(place - z) - r) < reach]
        return near

    def cost(self, box: Box, owner: Dot | None) -> float:
        middle, half = box.middle, box.size / 2
        ways = [middle - _nearest_on(middle, a, b) for a, b in self.segments]
        ways += [(middle - z) * (1 - r / (abs(middle - z) or 1)) for z, r in self.circles]
        total = 0.0
        for way in ways:
            distance = abs(way)
            # The corners of a label are mostly empty, so it counts as rounded.
            across, up = (half.real * way.real, half.imag * way.imag)
            reach = (
                (abs(across) + abs(up) + hypot(across, up)) / (2 * distance)
                if distance
                else half.imag
            )
            gap = distance - reach
            total += 9 - gap if gap < 0.5 else 0.6 * max(0, _CLEAR - gap) + 0.04 * max(0, 14 - gap)
        own = _gap(box, owner.place) if owner else 0
        for dot in self.dots:
            if dot is not owner:
                gap = _gap(box, dot.place)
                total += 100 * (gap < dot.radius + 1) + 0.8 * max(0, min(own, 14) + 5 - gap)
        return total


def _stations(stroke: Stroke) -> Iterator[tuple[complex, complex]]:
    """Places on a stroke, each with a direction across it."""
    if stroke.radius:
        yield from ((stroke.points[0] + stroke.radius * way, way) for way in _WAYS)
        return
    pieces = [(a, b) for a, b in pairwise(stroke.points) if a != b]
    shares = [k / 12 + 0.04 for k in range(12)] if len(pieces) == 1 else [0.5]
    for a, b in pieces[:: len(pieces) // 24 + 1]:
        yield from ((a + share * (b - a), 1j * (b - a) / abs(b - a)) for share in shares)


def _beside(place: complex, way: complex, gap: float, size: complex) -> Box:
    """The box of that size whose edge lies about `gap` from the place, in that direction."""
    square = way / max(abs(way.real), abs(way.imag))
    edge = (square * 2 + way) / 3
    middle = place + gap * way + complex(edge.real * size.real, edge.imag * size.imag) / 2
    return Box.around((middle - size / 2, middle + size / 2))


def _nearest_on(z: complex, a: complex, b: complex) -> complex:
    return a + (b - a) * min(1, max(0, ((z - a) / (b - a)).real)) if a != b else a


def _to_segment(z: complex, a: complex, b: complex) -> float:
    return abs(z - _nearest_on(z, a, b))


def _nearest_in(box: Box, z: complex) -> complex:
    return complex(min(max(z.real, box.left), box.right), min(max(z.imag, box.bottom), box.top))


def _gap(box: Box, z: complex) -> float:
    return abs(z - _nearest_in(box, z))


def _apart(a: Box, b: Box) -> float:
    return max(
        a.left - b.right, b.left - a.right, max(a.bottom - b.top, b.bottom - a.top) - _LEADING
    )
