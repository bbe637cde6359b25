"""Turns an assumption into a locus for the last free or semifree point that it depends on.

This only proposes where to put points: every assumption is tested on the finished figure. Where
the hypotheses have several components, only the one with the earlier points in general position
is sampled.
"""

from collections.abc import Callable, Iterator
from random import Random

from .arithmetic import components, subtract
from .errors import CannotEvaluate
from .figure import Figure
from .numeric import Real, Vector, kernel, mp, negligible
from .objects import Locus, Point, circle_about, solutions
from .syntax import Call, Literal, Node, Theorem, call, walk

# A predicate, the locus that it puts its points on, and the number of points that fix the locus.
_SPANNED = {
    "collinear": ("line", 2),
    "coplanar": ("plane", 3),
    "concyclic": ("circumcircle", 3),
    "conconic": ("conic", 5),
}

# For a predicate on lines: the locus of X, from A and the other lines, where one line is XA.
_PENCILS: dict[str, Callable[..., Node]] = {
    "parallel": lambda a, l: call("parallel_line", a, l),
    "perpendicular": lambda a, l: call("perpendicular_line", a, l),
    "concurrent": lambda a, l, m, *_: call("line", a, call("intersect", l, m)),
}


class Plan:
    """Which steps each name depends on, and which assumptions each point has to meet."""

    def __init__(self, theorem: Theorem) -> None:
        self.positions = {name: i for i, step in enumerate(theorem.steps) for name in step.names}
        self._variables: dict[str, set[str]] = {}
        for step in theorem.steps:
            inherited = self.variables(step.expression) if step.expression else set()
            for name in step.names:
                self._variables[name] = inherited if step.kind == "define" else inherited | {name}
        scalars = {step.names[0] for step in theorem.steps if step.kind == "scalar"}
        self.constraints: dict[str, list[Call]] = {}
        for claim in (part for whole in theorem.assumptions for part in _parts(whole)):
            if points := self.variables(claim) - scalars:
                last = max(points, key=self.positions.__getitem__)
                self.constraints.setdefault(last, []).append(claim)

    def variables(self, node: Node) -> set[str]:
        return {v for name in walk(node) if isinstance(name, str) for v in self._variables[name]}

    def loci(self, target: str, figure: Figure, random: Random) -> Iterator[Locus]:
        for claim in self.constraints.get(target, []):
            names = {name for name in walk(claim) if isinstance(name, str)} - {target}
            if not names <= figure.values.keys():
                continue
            if claim.word == "=":
                yield from _fitted_loci(claim, target, figure, random)
            elif (locus := _locus(claim, target)) and target not in walk(locus):
                yield figure.evaluate(locus)


def _parts(claim: Node) -> Iterator[Call]:
    match claim:
        case Call("and", arguments):
            for argument in arguments:
                yield from _parts(argument)
        case Call("on", (point, Call("line", ends))):
            yield call("collinear", point, *ends)
        case Call(word, points) if word in _SPANNED:
            size = _SPANNED[word][1]
            yield from (call(word, *points[:size], point) for point in points[size:])
        case Call(word, _) if word not in ("not", "distinct"):
            yield claim


def _locus(claim: Call, target: str) -> Node | None:
    if claim.word in _SPANNED and claim.arguments.count(target) == 1:
        return call(_SPANNED[claim.word][0], *(p for p in claim.arguments if p != target))
    if claim.word == "on" and claim.arguments[0] == target:
        return claim.arguments[1]
    if claim.word in _PENCILS:
        return _pencil_locus(claim, target)
    return None


def _pencil_locus(claim: Call, target: str) -> Node | None:
    moving = [line for line in claim.arguments if target in walk(line)]
    fixed = [line for line in claim.arguments if line not in moving]
    pivots = [
        end
        for line in moving
        if isinstance(line, Call) and line.word == "line" and line.arguments.count(target) == 1
        for end in line.arguments
        if end != target
    ]
    if len(pivots) == len(moving) == 1 and len(fixed) >= 1 + (claim.word == "concurrent"):
        return _PENCILS[claim.word](pivots[0], *fixed)
    if len(pivots) == 2 and claim.word == "perpendicular":
        return call("circle", call("midpoint", *pivots), pivots[0])
    return None


def _fitted_loci(claim: Call, target: str, figure: Figure, random: Random) -> Iterator[Locus]:
    """The zeros of each component of an equation that is linear in the point and its norm."""
    sides = claim.arguments
    if any(isinstance(node, Call) and node.word == "dist" for node in walk(claim)):
        sides = tuple(call("^", side, Literal("2")) for side in sides)
    size = figure.dimension + 1
    probes = [
        figure.normalized(Point(tuple(mp.mpf(random.uniform(1, 2)) for _ in range(size)))).vector
        for _ in range(size + 3)
    ]
    try:
        residuals = [_residual(sides, target, Point(probe), figure) for probe in probes]
    except CannotEvaluate:
        return
    for blade in residuals[0]:
        if locus := _fit(probes, [residual[blade] for residual in residuals], figure):
            yield locus


def _residual(
    sides: tuple[Node, ...], target: str, probe: Point, figure: Figure
) -> dict[tuple[int, ...], Real]:
    figure.values[target] = probe
    try:
        left, right = map(figure.evaluate, sides)
    finally:
        del figure.values[target]
    return components(subtract(left, right))


def _fit(probes: list[Vector], values: list[Real], figure: Figure) -> Locus | None:
    size = figure.dimension + 1
    rows = [(*p, mp.fdot(p[:-1], p[:-1]), value) for p, value in zip(probes, values, strict=True)]
    relations = kernel(rows, size + 2)
    if len(relations) != 1 or not any(values):
        return None
    *linear, square, _ = relations[0]
    if negligible(square):
        return solutions([tuple(linear)], size)
    if figure.is_projective or size != 3:
        return None
    center = mp.mpc(*linear[:2]) / (-2 * square)
    squared_radius = abs(center) ** 2 - linear[2] / square
    return circle_about(center, mp.sqrt(max(squared_radius, 0)))
