"""Reflections and rotations, of a locus through those of its points."""

from collections.abc import Callable

from . import affine, euclidean
from .numeric import combination
from .objects import Circle, Flat, Line, Point, circle_about, join
from .table import AFFINE, EUCLIDEAN, Number, word

Movable = Point | Line | Circle


def _image(x: Movable, move: Callable[[Point], Point]) -> Point | Flat | Circle:
    if isinstance(x, Circle):
        return circle_about(move(Point.at(x.center)).z, x.radius)
    if isinstance(x, Line):
        further = Point(combination([1, 1], [x.anchor.vector, x.direction])).finite()
        return join(move(x.anchor).vector, move(further).vector)
    return move(x)


@word("reflect", AFFINE)
def reflect(x: Movable, mirror: Point | Line) -> Point | Flat | Circle:
    return _image(x, lambda p: affine.reflect(p, mirror))


@word("rotate", EUCLIDEAN)
def rotate(x: Movable, o: Point, degrees: Number) -> Point | Flat | Circle:
    return _image(x, lambda p: euclidean.rotate(p, o, degrees))
