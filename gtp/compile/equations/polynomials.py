"""A construction as polynomial equations that hold in every figure, not just in the generic one.

A point that no formula gives without a choice of cases gets coordinates of its own, and the
equations of its loci. A root is a variable too, and its sign is forgotten. In a projective space
the line at infinity is chosen to miss every point of the figure.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from math import isqrt

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from gtp.arithmetic.substitution import is_number
from gtp.arithmetic.tower import common_divisor
from gtp.compile.figure import Figure, require_equation
from gtp.compile.frames import Frame
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Number, Sample
from gtp.errors import GaveUp, TooLarge
from gtp.language.theorem import Term
from gtp.vocabulary import OTHER_INTERSECTION
from gtp.vocabulary.affine import divide
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Fraction, Kind, Undefined, Value, Vector

Polynomial = fmpz_mpoly


@dataclass(frozen=True)
class Variable:
    name: str
    generator: Polynomial
    owner: Term | None = None
    axis: int | None = None  # of a coordinate


@dataclass(frozen=True)
class Equation:
    polynomial: Polynomial
    source: Term | None = None  # the claim that it states


class Polynomials(Numbers):
    decides = False

    def __init__(self, plan: Plan, dimension: int, size: int, terms: int | None) -> None:
        super().__init__(plan, dimension)
        self.context = fmpz_mpoly_ctx.get([f"v{i}" for i in range(size)], "lex")
        self.one = self.context.constant(1)
        self.most_terms = terms
        self.cancels = True
        self.variables: list[Variable] = []
        self.equations: list[Equation] = []
        self.square_roots: list[tuple[Polynomial, Polynomial]] = []  # each after its radicand

    def variable(self, name: str, owner: Term | None = None, axis: int | None = None) -> Polynomial:
        if len(self.variables) == self.context.nvars():
            raise GaveUp("the equations need too many variables")
        self.variables.append(Variable(name, self.context.gen(len(self.variables)), owner, axis))
        return self.variables[-1].generator

    def parameter(self, value: Number | None) -> Fraction:
        raise GaveUp("this construction has no equations")

    def reduce(self, x: Value) -> Polynomial:
        reduced: Polynomial = self.context.constant(x) if isinstance(x, int) else x
        if self.most_terms and len(reduced) > self.most_terms:
            raise TooLarge(f"an equation has more than {self.most_terms:,} terms")
        return reduced

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        entries = [self.reduce(x) for x in vector]
        common = common_divisor(entries) if self.cancels else None
        return tuple([x / common for x in entries] if common and not common.is_one() else entries)

    def is_zero(self, x: Value) -> bool:
        if not is_number(self.reduce(x)):
            raise GaveUp("this construction in space has no equations free of cases")
        return bool(x == 0)

    def sign(self, x: Value) -> int:
        raise GaveUp("equations know no signs")

    def sqrt(self, x: Value) -> Fraction:
        x = self.reduce(x)
        if is_number(x) and (c := int(sum(x.coeffs()))) >= 0 and isqrt(c) ** 2 == c:
            return isqrt(c), 1
        root = next((root for known, root in self.square_roots if known == x), None)
        if root is None:
            root = self.variable(f"r{len(self.variables)}")
            self.square_roots.append((x, root))
            self.equations.append(Equation(root * root - x))
        return root, 1

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        raise GaveUp("equations know no signs")

    def trisect(self, re: Value, im: Value) -> Vector:
        c = self.variable(f"r{len(self.variables)}")
        self.equations.append(Equation(c**3 - 3 * re * c * c - 3 * im * im * c + re * im * im))
        return c, im


class EquationFigure(Figure):
    """Under `strict` nothing is divided by. If `unparametrized`, no point has a parameter."""

    ring: Polynomials

    def __init__(
        self,
        plan: Plan,
        frame: Frame,
        *,
        strict: bool = False,
        unparametrized: bool = False,
        dimension: int | None = None,
        spare: int = 0,
        terms: int | None = 20_000,
    ) -> None:
        dimension = dimension or plan.dimension
        points = [term for term in plan.order if term.kind is Kind.POINT]
        own = [p for p in points if strict or p.word is FREE or self._is_implicit(p, dimension)]
        scalars = sum(term.word is SCALAR for term in plan.order)
        size = dimension * len(own) + scalars + 4 * len(plan.rooted) + spare + 1
        ring = Polynomials(plan, dimension, size, terms)
        ring.cancels = not strict
        super().__init__(plan, ring, Sample(dimension, frame))
        self.strict = strict
        self.parametrizes = not strict and not unparametrized
        self.weights: list[Polynomial] = []  # nonzero wherever the construction is defined

    @staticmethod
    def _is_implicit(point: Term, dimension: int) -> bool:
        word = point.word
        by_cases = word.name == "intersect" and dimension != 2
        return word is SEMIFREE or word in BRANCHING or by_cases

    def compute(self, term: Term) -> Value:
        if term.kind is not Kind.POINT or term in self.plan.overrides or term.meaning:
            return super().compute(term)
        if term.word is SEMIFREE and self.parametrizes and term.args[0].word.name == "line":
            start, end = (self.values[point] for point in term.args[0].args)
            share = self.ring.variable(f"t({self._label(term)})", term)
            return self.tidy(term, divide(start, end, (share, 1)))
        if term.word in BRANCHING and not self.strict and (known := self._known(term)):
            return self.tidy(term, self.other(term, known))
        on_loci = self.strict and (term.word.lies_on or term.word in OTHER_INTERSECTION)
        if on_loci or self._is_implicit(term, self.ring.dimension):
            return self._on_loci(term)
        point = self.raw(term)
        weight = self.ring.reduce(point[-1])
        if self.strict and not is_number(weight):
            own = self.coordinates(term)
            pairs = zip(point[:-1], own[:-1], strict=True)
            self.ring.equations += [Equation(x - weight * variable) for x, variable in pairs]
            return own
        return self.tidy(term, point)

    def _known(self, term: Term) -> Term | None:
        incident, named = self.plan.terms.incident, term.earlier
        return next((p for p in named if all(incident(p, locus) for locus in term.args)), None)

    def _on_loci(self, term: Term) -> Vector:
        self.values[term] = point = self.coordinates(term)
        for locus in self.plan.terms.loci_of(term):
            claim = self.plan.terms.apply("on", term, locus)
            self.ring.equations += [Equation(p, claim) for p in self.value(claim) if p]
        return point

    def _label(self, term: Term) -> str:
        return self.plan.labels.get(term) or f"@{len(self.ring.variables)}"

    def coordinates(self, term: Term) -> Vector:
        return (*(x for x, _ in self.numbers(term, self.ring.dimension)), self.ring.one)

    def numbers(self, term: Term, count: int) -> Sequence[Fraction]:
        label = self._label(term)
        if term.word is SCALAR:
            return [(self.ring.variable(label, term, 0), 1)]
        axes = "xyz" if count <= 3 else [f"x{axis + 1}" for axis in range(count)]
        return [(self.ring.variable(f"{axes[i]}({label})", term, i), 1) for i in range(count)]

    def nonzero(self, term: Term, vector: Vector) -> Vector:
        return self.weighted(vector) if term.kind is Kind.POINT else vector

    def weighted(self, vector: Vector) -> Vector:
        weight = self.ring.reduce(vector[-1])
        if not weight and not self.strict:
            raise Undefined
        if not is_number(weight) and not self.strict:
            self.weights.append(weight)
        return self.ring.tidy(vector)

    def equations_of(self, atom: Term) -> list[Polynomial]:
        require_equation(atom)
        return [polynomial for polynomial in self.value(atom) if polynomial]
