"""An object of a drawing as `.geo` code, with its place in the drawing where that is known.

Places are floats. They only tell which of several points or lines the drawing means.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from math import dist, hypot

from gmpy2 import mpq

from gtp.arithmetic.linear import cross, dot
from gtp.formats.translation import FARTHEST

# A kind is a letter, so that a pattern can describe the arguments of a command.
KINDS = {
    "P": "a point",
    "l": "a line",
    "s": "a segment",
    "r": "a ray",
    "v": "a vector",
    "c": "a circle",
    "a": "an arc",
    "k": "a conic",
    "g": "a polygon",
    "n": "a number",
    "w": "an angle",
    "b": "a truth value",
}
STRAIGHT = "lsr"

_LONGEST_CODE = 20_000
_CLOSE = 1e-7

Place = tuple[float, ...]
"""(x, y, 1) of a point; (a, b, c) of ax + by + c = 0; the rows of a conic's matrix."""


class Unreadable(Exception):
    """An object has no translation. The message says why."""


@dataclass(frozen=True)
class Thing:
    kind: str
    code: str  # of a segment, ray or arc: the whole curve; of an angle: its degrees, if known
    points: tuple["Thing", ...] = ()  # those that define it; of a circle, its centre
    through: tuple["Thing", ...] = ()  # points that are on it by construction
    place: Place | None = None
    part: str = ""  # the locus of a segment, ray or arc
    exact: mpq | None = None  # a constant number, or a constant angle in degrees
    of_pi: mpq | None = None  # of a number: it is this multiple of pi
    directed: str = ""  # an angle modulo 180°, if no constant or fraction went into it
    half: str = ""  # half of an angle, modulo 180°, which fixes a rotation

    def __post_init__(self) -> None:
        if len(self.code) + len(self.directed) + len(self.half) > _LONGEST_CODE:
            raise Unreadable(f"its translation is longer than {_LONGEST_CODE:,} characters")

    def __str__(self) -> str:
        return self.code

    @property
    def locus(self) -> str:
        return self.part or self.code


def listed(things: Sequence[object]) -> str:
    return ", ".join(map(str, things))


def point(code: str, place: Place | None = None) -> Thing:
    return Thing("P", code, place=place)


ORIGIN = point("point(0, 0)", (0, 0, 1))


def spanned(kind: str, *points: Thing) -> Thing:
    """The line, segment, ray, vector, arc, conic or polygon that these points define."""
    names = listed(points)
    if kind == "g":
        return Thing(kind, names, points)
    if kind == "k":
        return Thing(kind, f"conic({names})", points, points)
    if kind == "a":
        return Thing(kind, f"circumcircle({names})", points, points, part=f"arc({names})")
    a, b = points
    place = a.place and b.place and cross(a.place, b.place)
    part = {"s": f"segment({names})", "r": f"ray({names})"}.get(kind, "")
    return Thing(kind, f"line({names})", points, points, place, part)


def sides(polygon: Thing) -> list[Thing]:
    corners = polygon.points
    return [spanned("s", a, b) for a, b in zip(corners, (*corners[1:], corners[0]), strict=True)]


def circle_about(center: Thing, through: Thing) -> Thing:
    place = None
    if center.place and through.place:
        (x, y, _), r = center.place, dist(center.place, through.place)
        place = (1, 0, -x, 0, 1, -y, -x, -y, x * x + y * y - r * r)
    return Thing("c", f"circle({center}, {through})", (center,), (through,), place)


def center_of(circle: Thing) -> Thing:
    if len(circle.points) == 1:
        return circle.points[0]
    return point(f"center({circle})", pole((0, 0, 1), circle.place))


def finite(homogeneous: Place | None) -> Place | None:
    if not homogeneous or not max(map(abs, homogeneous[:2])) < FARTHEST * abs(homogeneous[2]):
        return None
    x, y, z = homogeneous
    return x / z, y / z, 1


def pole(line: Place | None, conic: Place | None) -> Place | None:
    """That of a tangent is its point of contact, and that of the line at infinity the centre."""
    if not line or not conic:
        return None
    a, b, c = conic[:3], conic[3:6], conic[6:]
    return finite(tuple(dot(cross(u, v), line) for u, v in ((b, c), (c, a), (a, b))))


def coincide(p: Place | None, q: Place | None) -> bool:
    return bool(p and q and dist(p, q) < _CLOSE * hypot(*p))


def side(p: Place | None, line: Place | None) -> int | None:
    """1 to the left of a line, -1 to its right, and 0 on it."""
    if not p or not line:
        return None
    value = dot(p, line)
    return 0 if abs(value) <= _CLOSE * hypot(*p) * hypot(*line[:2]) else 1 if value > 0 else -1


def side_holding(polygon: Thing, p: Place | None) -> Thing:
    for segment in sides(polygon):
        a, b = (end.place for end in segment.points)
        if p and a and b and dist(a, p) + dist(p, b) <= dist(a, b) * (1 + _CLOSE):
            return segment
    raise Unreadable("the drawing does not show on which side of the polygon it is")
