"""A picture ready to be written out. Points are complex numbers, in pixels, with y upwards."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gtp.drawing.outline import Role
from gtp.drawing.shapes import Box

FONT_SIZE, VALUE_SIZE = 17, 14
DOT_RADIUS = 3.4
INK, PAPER, ACCENT = "1b1f27", "ffffff", "c2272d"
FREEDOMS = ("free", "semifree", "constructed")


class Pen(NamedTuple):
    colour: str
    width: float


PENS = {
    Role.AUXILIARY: Pen("98a3b3", 0.8),
    Role.CONSTRUCTED: Pen("41628f", 1.0),
    Role.GIVEN: Pen(INK, 1.4),
    Role.GOAL: Pen(ACCENT, 2.0),
}


@dataclass(frozen=True)
class Stroke:
    """A polyline; or, with a radius, the circle about its one point."""

    points: tuple[complex, ...]
    role: Role
    dashed: bool = False  # it shows a claim that is false here
    radius: float = 0
    is_mark: bool = False  # of an angle, or of equal lengths
    name: str = ""

    @property
    def pen(self) -> Pen:
        colour, width = PENS[self.role]
        return Pen(colour, min(width, 1.2) if self.is_mark else width)


@dataclass(frozen=True)
class Patch:
    """A piece of a plane."""

    corners: tuple[complex, ...]
    role: Role

    @property
    def opacity(self) -> float:
        return 0.14 if self.role is Role.GOAL else 0.07


@dataclass(frozen=True)
class Dot:
    place: complex
    names: tuple[str, ...]  # several where points coincide, and none for an unnamed one
    freedom: str
    in_goal: bool

    @property
    def radius(self) -> float:
        return DOT_RADIUS if self.names or self.in_goal else 0.65 * DOT_RADIUS

    @property
    def colour(self) -> str:
        return ACCENT if self.in_goal else INK


class Note(NamedTuple):
    """The value of a length or an angle, to be written at one of these places, the best first."""

    text: str
    stations: Sequence[tuple[complex, complex]]  # a place, and the way from there to the text


@dataclass(frozen=True)
class Label:
    names: tuple[str, ...]
    box: Box
    colour: str
    of_point: bool
    is_value: bool = False

    @property
    def font_size(self) -> int:
        return VALUE_SIZE if self.is_value else FONT_SIZE

    @property
    def baseline(self) -> complex:
        """Its middle."""
        return complex(self.box.middle.real, self.box.top - 0.77 * self.font_size)


@dataclass(frozen=True)
class Scene:
    box: Box
    patches: tuple[Patch, ...]
    strokes: tuple[Stroke, ...]
    dots: tuple[Dot, ...]
    labels: tuple[Label, ...]
    caption: str


def key_entries(scenes: Sequence[Scene]) -> list[str]:
    kinds = {dot.freedom for scene in scenes for dot in scene.dots if dot.names}
    goals = [s for scene in scenes for s in scene.strokes if s.role is Role.GOAL]
    dashed = any(stroke.dashed for stroke in goals)
    solid = any(not (stroke.dashed or stroke.is_mark) for stroke in goals) or not dashed
    return [*filter(kinds.__contains__, FREEDOMS), *["goal"] * solid, *["does not hold"] * dashed]
