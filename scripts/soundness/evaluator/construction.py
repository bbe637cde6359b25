"""Carries out a theorem's steps, from random or from given coordinates."""

from collections.abc import Callable, Mapping, Sequence
from functools import cache, reduce
from random import Random
from typing import Any

from .assumptions import Plan
from .errors import CannotEvaluate, Undefined
from .figure import Figure
from .numeric import Real, Vector, axes, combination, mp
from .objects import Conic, Flat, Locus, OneOfTwo, Point, common_points, meet
from .syntax import Call, Literal, Node, Step, Theorem, parse_claim
from .table import look_up

TRIES_ON_A_PART = 30

Coordinates = Mapping[str, str | int | Sequence[str | int]]

# Gives the value of a free or semifree point or of a scalar.
Source = Callable[[Step, Figure], Any]


def construct(theorem: Theorem, plan: Plan, figure: Figure, source: Source) -> Figure:
    for step in theorem.steps:
        if step.names[0] in plan.constraints:
            _run_ahead(theorem, plan, figure, source)
        _run(step, figure, source)
    figure.position = len(theorem.steps)
    if not all(figure.holds(claim) for claim in theorem.assumptions):
        raise Undefined("an assumption fails")
    return figure


def _run_ahead(theorem: Theorem, plan: Plan, figure: Figure, source: Source) -> None:
    """Define all that can be defined: a locus may use names from below its point."""
    for step in theorem.steps:
        if step.kind == "scalar" or plan.variables(step.names[0]) <= figure.values.keys():
            _run(step, figure, source)


def _run(step: Step, figure: Figure, source: Source) -> None:
    name = step.names[0]
    if name in figure.values:
        return
    figure.position = figure.positions[name]
    if step.kind != "define" or step.expression is None:
        figure.values[name] = source(step, figure)
    elif len(step.names) == 1:
        figure.values[name] = figure.evaluate(step.expression)
    else:
        figure.values.update(zip(step.names, _both(step, step.expression, figure), strict=True))


def _both(step: Step, expression: Node, figure: Figure) -> list[Point]:
    points = figure.evaluate_all(expression)
    if not isinstance(points, list) or len(step.names) != 2:
        raise CannotEvaluate("several names need an intersection with two points")
    if isinstance(points, OneOfTwo):
        raise Undefined("the loci have no real point in common")
    points = [figure.normalized(point) for point in (points[0], points[-1])]
    return points[::-1] if figure.branch.choose() else points


def _own_loci(step: Step, figure: Figure) -> list[Locus]:
    loci = [figure.evaluate(step.expression)] if step.expression else []
    if not all(isinstance(locus, Locus) for locus in loci):
        raise CannotEvaluate("a semifree point needs a locus")
    return loci


def random_source(plan: Plan, seed: str, numbers: Callable[[str], Random] = Random) -> Source:
    def draw(step: Step, figure: Figure) -> Any:
        name = step.names[0]
        random = numbers(f"{seed} {name}")
        if step.kind == "scalar":
            return mp.mpf(random.gauss(0, 2))
        loci = [*_own_loci(step, figure), *plan.loci(name, figure, random)]
        return _drawn(name, loci, figure, random)

    return draw


def _drawn(name: str, loci: list[Locus], figure: Figure, random: Random) -> Point:
    for _ in range(TRIES_ON_A_PART):
        points = _points_on(loci, figure.dimension + 1, random)
        if points := [p for p in points if all(locus.reaches(p) for locus in loci)]:
            return figure.pick(name, points)
    raise Undefined("no point was found on a segment, ray or arc")


@cache
def _space(size: int) -> Flat:
    return Flat(axes(size))


def _points_on(loci: list[Locus], size: int, random: Random) -> list[Point]:
    """Some of the loci may be enough to fix the points, which then have to be on the others."""
    flat = reduce(meet, (locus for locus in loci if isinstance(locus, Flat)), _space(size))
    conics = [locus for locus in loci if isinstance(locus, Conic)]
    vector = combination([mp.mpf(random.gauss(0, 1)) for _ in flat.basis], flat.basis)
    if not conics or len(flat.basis) == 1:
        points, spare = [Point(vector)], conics
    elif len(flat.basis) == 2:
        points, spare = common_points(flat, conics[0]), conics[1:]
    elif len(conics) == 1:
        points, spare = [_chord_end(conics[0], vector)], []
    else:
        points, spare = common_points(*conics[:2]), conics[2:]
    if not (kept := [point for point in points if all(k.contains(point) for k in spare)]):
        raise Undefined("the loci have no real point in common")
    return kept


def _chord_end(conic: Conic, towards: Vector) -> Point:
    start = conic.known.vector
    weights = [conic.form(towards, towards), -2 * conic.form(start, towards)]
    return Point(combination(weights, [start, towards]))


def given_source(coordinates: Coordinates) -> Source:
    def read(step: Step, figure: Figure) -> Any:
        name = step.names[0]
        if name not in coordinates:
            raise CannotEvaluate(f"no value is given for {name}")
        if step.kind == "scalar":
            return given_numbers(coordinates, name)[0]
        point = given_point(coordinates, name, figure)
        if not all(locus.contains(point) for locus in _own_loci(step, figure)):
            raise Undefined(f"{name} is not on its locus")
        return point

    return read


def given_numbers(coordinates: Coordinates, name: str) -> Vector:
    entries = coordinates[name]
    entries = [entries] if isinstance(entries, str | int) else entries
    return tuple(_constant(parse_claim(str(entry))) for entry in entries)


def given_point(coordinates: Coordinates, name: str, figure: Figure) -> Point:
    vector = given_numbers(coordinates, name) + (() if figure.is_projective else (mp.one,))
    if len(vector) != figure.dimension + 1:
        raise CannotEvaluate(f"{name} has the wrong number of coordinates")
    if not any(vector):
        raise Undefined(f"{name} is the zero vector")
    return Point(vector)


def _constant(node: Node) -> Real:
    match node:
        case Literal(digits):
            return mp.mpf(digits)
        case Call("sqrt", (radicand,)):
            if (value := _constant(radicand)) < 0:
                raise Undefined("a coordinate is not real")
            return mp.sqrt(value)
        case Call(word, arguments):
            return look_up(word).apply([_constant(argument) for argument in arguments])
    raise CannotEvaluate("a coordinate is not a number")
