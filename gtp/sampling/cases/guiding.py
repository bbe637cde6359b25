"""Follows a drawing down the tree of cases. In floats: it only chooses among cases."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import combinations
from math import inf, pi, tan

from flint import acb_poly

from gtp.arithmetic.substitution import coefficients
from gtp.arithmetic.tower import Root
from gtp.compile.cases.case import Case
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.sampling.cases.rough import Rough
from gtp.sampling.cases.steps import Move
from gtp.sampling.cases.tree import Node
from gtp.vocabulary.word import Kind

_CHARTS = ("line", "circle", "stretch")
_SCAN = [tan(pi * (step + 0.5) / 48 - pi / 2) for step in range(48)]
_MOST_CHOICES = 4  # roots whose values are tried in every combination
_EXACT = 1e-7  # of the drawing's size
_UNKNOWN = 1.37  # the value of what is not drawn

Values = dict[int, float]


def drawn_points(plan: Plan) -> dict[Term, complex]:
    near = plan.theorem.near if plan.dimension == 2 and plan.affine else {}
    return {point: complex(*map(float, at)) for point, at in near.items()}


def drawn_degeneracies(plan: Plan) -> Iterator[Term]:
    """The coincidences and collinearities that the drawing shows."""
    drawn = drawn_points(plan)
    size = max((abs(p - q) for p, q in combinations(drawn.values(), 2)), default=0) * _EXACT
    for (p, x), (q, y) in combinations(drawn.items(), 2):
        if abs(x - y) <= size:
            yield plan.terms.apply("equal", p, q)
    for (p, x), (q, y), (r, z) in combinations(drawn.items(), 3):
        if abs(((y - x).conjugate() * (z - x)).imag) <= size * abs(y - x):
            yield plan.terms.apply("collinear", p, q, r)


class Guide:
    def __init__(self, plan: Plan) -> None:
        self.drawn = drawn_points(plan)
        self._fits: dict[Case, tuple[float, Values]] = {}

    def error(self, node: Node) -> float:
        return self._fit(node)[0]

    def values(self, node: Node) -> Values:
        return self._fit(node)[1]

    def _fit(self, node: Node) -> tuple[float, Values]:
        if node.case not in self._fits:
            case, parent = node.case, node.parent
            known = self.values(parent) if parent else {}
            fitting = _Fitting(case, self.drawn)
            values = {place: known.get(place, _UNKNOWN) for place in case.owners}
            values |= fitting.coordinates(values)
            move: Move = node.arrival[0] if node.arrival else [""]
            is_chart = move[0] in _CHARTS and parent and case.ring is not parent.case.ring
            self._fits[case] = fitting.along(values, move[1]) if is_chart else fitting.best(values)
        return self._fits[node.case]


class _Fitting:
    """The drawing is turned and scaled onto the first two points of the case."""

    def __init__(self, case: Case, drawn: dict[Term, complex]) -> None:
        assert case.ring.signs
        self.case, self.tower = case, case.ring.tower
        self.points = {
            p: [*map(Rough, case.values[p])] for p in drawn if p in case.sizes and p in case.values
        }
        self.zeros = list(map(Rough, case.pending))
        self.positives = [Rough(x) for x in case.ring.signs.positives if len(x) < 200]
        self.fixed = {
            p: float(self.tower.enclose(self.tower.context.gen(p))) for p in self.tower.fixed
        }
        self.roots = [root for root in self.tower.roots if root.place not in self.fixed]
        frame = [drawn[point] for point in case.frame[:2] if point in drawn]
        self.is_framed = len(frame) == 2 and frame[0] != frame[1]
        origin, unit = (frame[0], frame[1] - frame[0]) if self.is_framed else (0, 1)
        self.unit = abs(unit)
        self.drawn = {point: (z - origin) / unit for point, z in drawn.items()}

    def coordinates(self, values: Values) -> Values:
        """Of the points whose coordinates are parameters still."""
        case, found = self.case, {}
        if self.is_framed and case.frame[1] in self.points:
            found = dict.fromkeys(self._own(case.frame[1]), self.unit)
        scale = self._scale(self.best(values | found)[1])
        for point in self.points:
            z = self.drawn[point] * scale
            found |= dict(zip(self._own(point), (z.real, z.imag), strict=False))
        return found

    def _own(self, point: Term) -> list[int]:
        case = self.case
        places = [place for place, owner in case.owners.items() if owner is point]
        gens = (*map(self.tower.context.gen, places), 0, 0)[:2]
        return places if point.kind is Kind.POINT and case.values[point] == (*gens, 1) else []

    def _scale(self, values: Values) -> float:
        second = self.points.get(self.case.frame[1]) if self.is_framed else None
        below = _at(second[2], values) if second else 0
        return abs(_at(second[0], values) / below) or self.unit if second and below else self.unit

    def along(self, values: Values, place: int) -> tuple[float, Values]:
        """With the best value of one parameter."""

        values, owner = self.best(values)[1], self.case.owners[place]
        scale = self._scale(values)

        def miss(x: float) -> float:
            return self._miss(owner, {**values, place: x}, scale) if owner in self.points else 0

        x = min(_SCAN, key=miss)
        width = (1 + x * x) / 8
        for _ in range(36):
            width *= 0.55
            x = min(x, x - width, x + width, key=miss)
        return self.best({**values, place: x})

    def best(self, values: Values) -> tuple[float, Values]:
        """With the best values of the roots."""
        choices = [values | self.fixed]
        for root in self.roots:
            choices = [{**own, root.place: x} for own in choices for x in _zeros(root, own)]
            del choices[2**_MOST_CHOICES :]
        return min(((self._error(own), own) for own in choices), key=lambda fit: fit[0])

    def _miss(self, point: Term, values: Values, scale: float) -> float:
        try:
            x, y, w = (_at(terms, values) for terms in self.points[point])
            return abs(complex(x, y) / w / scale - self.drawn[point])
        except ArithmeticError:
            return inf

    def _error(self, values: Values) -> float:
        try:
            scale = self._scale(values)
            total = sum(self._miss(point, values, scale) for point in self.points)
            total += sum(abs(_share(x, values)) for x in self.zeros)
            return total + sum(_share(x, values) < -_EXACT for x in self.positives)
        except ArithmeticError:
            return inf


def _at(x: Rough, values: Values) -> float:
    return x.value(defaultdict(lambda: _UNKNOWN, values))


def _share(x: Rough, values: Values) -> float:
    return x.share(defaultdict(lambda: _UNKNOWN, values))


def _zeros(root: Root, values: Values) -> list[float]:
    """The real parts, since a rough drawing may have no real root near it."""
    try:
        c = [_at(Rough(x), values) for x in coefficients(root.relation, root.place)]
        if root.radicand is not None:
            return [sign * abs(c[0]) ** 0.5 for sign in (1, -1)]
        return [float(z.real) for z in acb_poly(c).roots(tol=1e-9)]
    except (ArithmeticError, ValueError):
        return [0.0]
