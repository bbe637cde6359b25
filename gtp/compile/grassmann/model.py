"""A theorem as polynomials in the exterior algebra on its points (Tchoupaeva, section 2).

A point is its position vector, so A, B, C are collinear where (B - A) ^ (C - A) = 0.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from itertools import combinations, pairwise

from gmpy2 import mpq

from gtp.arithmetic.exterior import Polynomial, add, scale, wedge
from gtp.compile.logic import conjuncts, is_atom
from gtp.compile.plan import Inexpressible, Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import LOCATED, POSITION, ZERO_VECTOR
from gtp.vocabulary.word import Kind

Flat = tuple[Polynomial, list[Polynomial]]  # a point of it, and its directions

_METHOD = "the exterior algebra does"
_DIRECTIONS = {"collinear": 2, "coplanar": 3}
_DEEPEST = 200


@dataclass(frozen=True)
class Statement:
    polynomial: Polynomial
    source: Term


def minus(p: Polynomial, q: Polynomial) -> Polynomial:
    return add(p, scale(-1, q))


def degree(p: Polynomial) -> int:
    return max((monomial.bit_count() for monomial in p), default=0)


class GrassmannModel:
    """A hypothesis that the algebra cannot express is left out, and listed in `ignored`."""

    def __init__(self, plan: Plan) -> None:
        # An assumption is an equation here, even if it also constructs a point of the witness.
        self.plan = plan = Plan(plan.theorem, plan.goal) if plan.absorbed else plan
        self.points = [term for term in plan.order if term.kind is Kind.POINT]
        self._vectors = {point: {1 << i: mpq(1)} for i, point in enumerate(self.points)}
        goals = list(conjuncts(plan.goal.term))
        self.goals = [Statement(p, goal) for goal in goals for p in self._claim(goal)]
        self.hypotheses: list[Statement] = []
        self.ignored: list[Term] = []
        assumed = [c for assumption in plan.theorem.assumptions for c in conjuncts(assumption.term)]
        equations = [c for c in assumed if is_atom(c) and c not in plan.all_distinct]
        for source in (*self.points, *equations):
            try:
                found = self._claim(source) if source in assumed else self._construction(source)
                self.hypotheses += [Statement(p, source) for p in list(found) if p]
            except GaveUp:
                self.ignored.append(source)

    def is_above_dimension(self, p: Polynomial) -> bool:
        """Whether it lies in Sp_k, the ideal of the products of more than k vectors."""
        k = self.plan.theorem.space.dimension
        return k is not None and all(monomial.bit_count() > k for monomial in p)

    def _construction(self, point: Term) -> Iterator[Polynomial]:
        name, own = point.word.name, self._vectors[point]
        given = [self._vectors[arg] for arg in point.args if arg.kind is Kind.POINT]
        if name in ("semifree", "intersect"):
            yield from (self._on(own, self._flat(locus)) for locus in point.args)
        elif name in ("midpoint", "centroid"):
            yield minus(scale(len(given), own), reduce(add, given))
        elif name == "parallelogram":
            yield minus(add(own, given[1]), add(given[0], given[2]))
        elif name == "reflect" and len(given) == 2:
            yield minus(add(own, given[0]), scale(2, given[1]))
        elif name == "divide" and (t := point.args[2].value) is not None:
            yield minus(own, add(scale(1 - t, given[0]), scale(t, given[1])))
        elif point.word is LOCATED:
            yield minus(own, self._expression(point.args[0]))
        elif name != "free":
            raise Inexpressible(_METHOD, self.plan, point)

    def _flat(self, locus: Term, depth: int = 0) -> Flat:
        if locus.word.name in ("line", "plane"):
            return self._through([self._vectors[point] for point in locus.args])
        if locus.word.name == "parallel_line" and depth < _DEEPEST:
            return self._vectors[locus.args[0]], self._flat(locus.args[1], depth + 1)[1]
        raise Inexpressible(_METHOD, self.plan, locus)

    def _through(self, points: Sequence[Polynomial]) -> Flat:
        return points[0], [minus(point, points[0]) for point in points[1:]]

    def _on(self, point: Polynomial, flat: Flat) -> Polynomial:
        return reduce(wedge, [*flat[1], minus(point, flat[0])])

    def _claim(self, atom: Term) -> Iterator[Polynomial]:
        name, args = atom.word.name, atom.args
        points = [self._vectors[arg] for arg in args if arg.kind is Kind.POINT]
        if name in _DIRECTIONS:
            for some in combinations(points, _DIRECTIONS[name] + 1):
                yield reduce(wedge, self._through(some)[1])
        elif name == "parallel_segments":
            yield wedge(minus(points[1], points[0]), minus(points[3], points[2]))
        elif name == "on" and points:
            yield self._on(points[0], self._flat(args[1]))
        elif name in ("parallel", "on") or (name == "equal" and args[0].kind is Kind.LINE):
            (base, directions), flat = self._flat(args[0]), self._flat(args[1])
            yield from (reduce(wedge, [direction, *flat[1]]) for direction in directions)
            if name != "parallel":
                yield self._on(base, flat)
        elif name == "equal" and points:
            yield minus(*points)
        elif name == "equal" and args[0].kind in (Kind.VECTOR, Kind.NUMBER):
            yield (
                self._ratio(*args)
                or self._ratio(*args[::-1])
                or minus(*map(self._expression, args))
            )
        else:
            raise Inexpressible(_METHOD, self.plan, atom)

    def _ratio(self, ratio: Term, value: Term) -> Polynomial | None:
        if ratio.word.name != "ratio" or value.value is None:
            return None
        a, b, c, d = (self._vectors[point] for point in ratio.args)
        return minus(minus(b, a), scale(value.value, minus(d, c)))

    def _expression(self, term: Term, depth: int = 0) -> Polynomial:
        """Of a Grassmann expression, or of a sum of areas, which in the plane are bivectors."""
        name, args = term.word.name, term.args
        if term.word is POSITION:
            return self._vectors[args[0]]
        if term.word is ZERO_VECTOR or term.value == 0:
            return {}
        if name == "area" and not term.meaning and self.plan.theorem.space.dimension == 2:
            corners = [self._vectors[point] for point in (*args, args[0])]
            return scale(mpq(1, 2), reduce(add, (wedge(p, q) for p, q in pairwise(corners))))
        factors = [arg.value for arg in args if arg.value]
        if name == "quotient" and args[1].value:
            factors = [1 / args[1].value]
        elif name != "multiply":
            factors = []
        linear = name in ("add", "subtract", "negate") or factors
        if depth > _DEEPEST or not (linear or (name == "power" and term.kind is Kind.VECTOR)):
            raise Inexpressible(_METHOD, self.plan, term)
        parts = [self._expression(arg, depth + 1) for arg in args if not (factors and arg.value)]
        if factors or name == "negate":
            return scale(factors[0] if factors else -1, parts[0])
        return {"add": add, "subtract": minus, "power": wedge}[name](*parts)
