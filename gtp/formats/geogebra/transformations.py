"""Reflections, rotations, translations and dilations of any object."""

from collections.abc import Callable

from gtp.formats.geogebra.operators import angle, infix, moved, number, vector
from gtp.formats.geogebra.things import (
    ORIGIN,
    Thing,
    Unreadable,
    center_of,
    circle_about,
    point,
    spanned,
)

_Map = Callable[[Thing], str]


def reflected(x: Thing, mirror: Thing) -> Thing:
    def image(y: Thing) -> str:
        return f"reflect({y}, {mirror})"

    return _image(x, image, _parallel(image, mirror) if mirror.kind == "P" else image)


def rotated(x: Thing, by: Thing, center: Thing = ORIGIN) -> Thing:
    by = angle(by)
    if by.exact is None and not by.half:
        raise Unreadable("a rotation is read by a constant, a slider, or an angle of three points")

    def image(y: Thing) -> str:
        if y.code == center.code:
            return y.code
        if by.exact is not None:
            return f"rotate({y}, {center}, {by})"
        # A rotation is two reflections, and the first can be one that leaves y in place.
        axis = f"line({center}, {y})" if y.kind == "P" else f"perpendicular_line({center}, {y})"
        return f"reflect({y}, angle_line({center}, {axis}, {by.half}))"

    return _image(x, image, image)


def translated(x: Thing, by: Thing) -> Thing:
    if x.kind + by.kind == "vP":  # this moves the vector's start
        return spanned("v", by, moved(by, x))

    def image(p: Thing) -> str:
        return moved(p, vector(by)).code

    return _image(x, image, _parallel(image, vector(by).points[0]))


def dilated(x: Thing, factor: Thing, center: Thing = ORIGIN) -> Thing:
    def image(p: Thing) -> str:
        return f"divide({center}, {p}, {number(factor)})"

    return _image(x, image, _parallel(image, center), factor)


def _parallel(of_point: _Map, anchor: Thing) -> _Map:
    """The image of a line, under a map that keeps directions."""
    return lambda line: f"parallel_line({of_point(point(f'foot({anchor}, {line})'))}, {line})"


def _image(x: Thing, of_point: _Map, of_line: _Map, scale: Thing | None = None) -> Thing:
    def mapped(p: Thing) -> Thing:
        return point(of_point(p))

    if x.kind == "P":
        return mapped(x)
    if x.kind == "c" and x.through:
        return circle_about(mapped(center_of(x)), mapped(x.through[0]))
    if x.kind == "c":
        center, radius = mapped(center_of(x)), Thing("n", f"radius({x})")
        return Thing(
            "c", f"circle({center}, {infix('*', scale, radius) if scale else radius})", (center,)
        )
    return spanned(x.kind, *map(mapped, x.points)) if x.points else Thing("l", of_line(x))
