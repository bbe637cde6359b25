"""Classical theorems as polynomial hypotheses and a goal. The u are free; the x depend on them."""

from collections.abc import Callable
from typing import NamedTuple

from flint import fmpz_mpoly, fmpz_mpoly_ctx

Point = tuple[fmpz_mpoly | int, fmpz_mpoly | int]


class Statement(NamedTuple):
    """The context has the variables y, then the x from the last to the first, then the u."""

    hypotheses: list[fmpz_mpoly]
    goal: fmpz_mpoly
    parameters: range

    def with_goal_denied(self) -> list[fmpz_mpoly]:
        return [*self.hypotheses, 1 - self.goal.context().gen(0) * self.goal]


def collinear(a: Point, b: Point, c: Point):
    return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0])


def perpendicular(a: Point, b: Point, c: Point, d: Point):
    return (b[0] - a[0]) * (d[0] - c[0]) + (b[1] - a[1]) * (d[1] - c[1])


def equidistant(o: Point, a: Point, b: Point):
    return perpendicular(o, a, o, a) - perpendicular(o, b, o, b)


def midpoint(m: Point, a: Point, b: Point):
    return [2 * m[0] - a[0] - b[0], 2 * m[1] - a[1] - b[1]]


def foot(f: Point, p: Point, a: Point, b: Point):
    return [collinear(a, b, f), perpendicular(p, f, a, b)]


def crossing(p: Point, a: Point, b: Point, c: Point, d: Point):
    return [collinear(a, b, p), collinear(c, d, p)]


def centre(o: Point, a: Point, b: Point, c: Point):
    return [equidistant(o, a, b), equidistant(o, a, c)]


STATEMENTS: dict[str, Statement] = {}


def statement(free: int, dependent: int) -> Callable[[Callable], None]:
    """Registers a function from the lists u and x, counted from 1, to hypotheses and a goal."""

    def register(build: Callable) -> None:
        names = ["y", *(f"x{i}" for i in range(dependent, 0, -1))]
        names += [f"u{i}" for i in range(1, free + 1)]
        variables = fmpz_mpoly_ctx.get(names, "lex").gens()
        u, x = [None, *variables[dependent + 1 :]], [None, *variables[dependent:0:-1]]
        STATEMENTS[build.__name__] = Statement(*build(u, x), range(dependent + 1, len(names)))

    return register


@statement(2, 8)
def apollonius(u, x):
    a, b, c = (0, 0), (u[1], 0), (0, u[2])
    m1, m2, m3, h, o = (x[1], 0), (0, x[2]), (x[3], x[4]), (x[5], x[6]), (x[7], x[8])
    halves = [2 * x[1] - u[1], 2 * x[2] - u[2], *midpoint(m3, b, c)]
    return [*halves, *foot(h, a, b, c), *centre(o, m1, m2, m3)], equidistant(o, h, m1)


@statement(7, 7)
def pappus(u, x):
    a, b, c = (0, 0), (u[1], 0), (u[2], 0)
    d, e, f = (u[3], u[4]), (u[5], u[6]), (u[7], x[1])
    p, q, r = (x[2], x[3]), (x[4], x[5]), (x[6], x[7])
    meets = [*crossing(p, a, e, b, d), *crossing(q, a, f, c, d), *crossing(r, b, f, c, e)]
    return [collinear(d, e, f), *meets], collinear(p, q, r)


@statement(4, 8)
def simson(u, x):
    a, b, c, o, p = (0, 0), (u[1], 0), (u[2], u[3]), (x[1], x[2]), (u[4], x[3])
    d, e, f = (u[4], x[4]), (x[5], x[6]), (x[7], x[8])
    feet = [x[4], *foot(e, p, a, c), *foot(f, p, b, c)]
    return [*centre(o, a, b, c), equidistant(o, a, p), *feet], collinear(d, e, f)


@statement(3, 6)
def euler_line(u, x):
    a, b, c = (0, 0), (u[1], 0), (u[2], u[3])
    o, h, g = (x[1], x[2]), (x[3], x[4]), (x[5], x[6])
    altitudes = [perpendicular(a, h, b, c), perpendicular(b, h, a, c)]
    centroid = [3 * g[0] - u[1] - u[2], 3 * g[1] - u[3]]
    return [*centre(o, a, b, c), *altitudes, *centroid], collinear(o, g, h)


@statement(3, 10)
def nine_point_circle(u, x):
    a, b, c = (0, 0), (u[1], 0), (u[2], u[3])
    d, e, f, n, h = ((x[i], x[i + 1]) for i in range(1, 11, 2))
    halves = [*midpoint(d, b, c), *midpoint(e, a, c), *midpoint(f, a, b)]
    return [*halves, *centre(n, d, e, f), *foot(h, a, b, c)], equidistant(n, d, h)


@statement(7, 9)
def desargues(u, x):
    o, a, b, c = (0, 0), (u[1], 0), (u[2], u[3]), (u[4], u[5])
    d, e, f = (u[6], x[1]), (u[7], x[2]), (1, x[3])
    p, q, r = (x[4], x[5]), (x[6], x[7]), (x[8], x[9])
    rays = [collinear(o, a, d), collinear(o, b, e), collinear(o, c, f)]
    meets = [*crossing(p, a, b, d, e), *crossing(q, a, c, d, f), *crossing(r, b, c, e, f)]
    return [*rays, *meets], collinear(p, q, r)


@statement(5, 10)
def gauss_line(u, x):
    a, b, c, d = (0, 0), (u[1], 0), (u[2], u[3]), (u[4], u[5])
    e, f, p, q, r = ((x[i], x[i + 1]) for i in range(1, 11, 2))
    halves = [*midpoint(p, a, c), *midpoint(q, b, d), *midpoint(r, e, f)]
    return [*crossing(e, a, b, c, d), *crossing(f, a, d, b, c), *halves], collinear(p, q, r)
