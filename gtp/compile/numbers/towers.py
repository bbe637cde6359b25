"""Figures with coordinates in a tower of roots: exact real numbers, or functions of parameters."""

from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from math import lcm

from flint import arb, fmpq, fmpz_poly
from gmpy2 import mpq

from gtp.arithmetic.isolation import real_roots
from gtp.arithmetic.tower import Element, Tower, common_divisor
from gtp.compile.numbers import surds
from gtp.compile.numbers.base import Numbers, is_constructible
from gtp.compile.numbers.measures import Measures
from gtp.compile.plan import Plan
from gtp.compile.sample import Algebraic, Number, Sample, Surd
from gtp.errors import TooLarge
from gtp.vocabulary.measures import TRANSCENDENTAL
from gtp.vocabulary.operators import SCALAR
from gtp.vocabulary.word import APART, Fraction, Undefined, Value, Vector

MOST_ROOTS = 24
_MOST_TANGENTS = 8
_SQUARE_ROOM = 2  # times the terms of a coordinate
_LARGEST_CLEARED = 1_000  # terms of a locus; a larger one seldom gains what the attempt costs


class TowerNumbers(Numbers):
    """Here every variable has a real value, so a figure lies on one branch.

    With parameters, each decision holds at their values and so for all values nearby.
    """

    def __init__(
        self,
        plan: Plan,
        dimension: int,
        parameters: int,
        terms: int | None,
        more_roots: int = 0,
        by_tangents: bool = False,
    ) -> None:
        """With `by_tangents`, odd directed angles are given as those of measures are."""
        super().__init__(plan, dimension)
        self._parts, others = _angles(plan)
        roots = 3 * len(plan.rooted) + self._parts.bit_length() + more_roots
        others += by_tangents and not is_constructible(self._parts)
        self.is_measured = bool(others)
        self.tower = Tower(parameters, min(roots, MOST_ROOTS), others and others + _MOST_TANGENTS)
        self.measures = Measures(self, self.tower)
        self.most_terms = terms
        self._roots: list[tuple[Element, Fraction]] = []
        self._higher: dict[tuple[tuple[int, ...], int], Element] = {}
        self._thirds: list[tuple[list[Element], Element]] = []

    def parameter(self, value: Number | None) -> Fraction:
        if value is None or isinstance(value, tuple | Surd):
            raise Undefined("a coordinate is missing")
        return self.tower.parameter(fmpq(*self.constant(value))), 1

    def reduce(self, x: Value) -> Element:
        return self.tower.reduce(x)

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        reduced = self.tower.primitive([self.tower.reduce(x) for x in vector])
        if self.tower.is_field and any(map(self.tower.top_root, reduced)):
            reduced = self.without_roots(reduced, weight)
        self.require_small(reduced)
        return tuple(reduced)

    def require_small(self, elements: Sequence[Element], room: int = 1) -> None:
        if self.most_terms and max(map(len, elements), default=0) > room * self.most_terms:
            raise TooLarge(f"a coordinate has more than {self.most_terms:,} terms")

    def bound_squares(self) -> None:
        """The `terms` of format 1 did not."""
        self.tower.largest_square = self.most_terms and _SQUARE_ROOM * self.most_terms

    def without_roots(self, vector: list[Element], weight: int | None) -> list[Element]:
        """Clearing the roots from one entry may bring out common factors, or only add terms."""
        if weight is None and _size(vector) > _LARGEST_CLEARED:
            return vector
        if weight is None:
            weight = min((i for i, x in enumerate(vector) if x), key=lambda i: len(vector[i]))
        best = vector
        for cleared in self.tower.clearings(vector, weight):
            best = min(cleared, best, key=_size)
            if _size(cleared) > 2 * _size(best) + 20:
                break
        return best

    def is_zero(self, x: Value) -> bool:
        x = self.reduce(x)
        return not self.measures.sign(x, False) if self.has_measures(x) else self.vanishes(x)

    def sign(self, x: Value) -> int:
        x = self.reduce(x)
        return self.measures.sign(x) if self.has_measures(x) else self.plain_sign(x)

    def vanishes(self, x: Element) -> bool:
        """`is_zero` of a reduced element without measures."""
        if self.tower.vanishes(x):
            return True
        if not self.tower.sign(x):
            raise Undefined("the figure is too special")
        return False

    def plain_sign(self, x: Element) -> int:
        return self.tower.sign(x)

    def has_measures(self, x: Element) -> bool:
        return self.measures.occur_in(x)

    def algebraic(self, x: Element) -> Element:
        """A polynomial without measures that vanishes wherever x does."""
        return self.measures.algebraic(x) if self.has_measures(x) else x

    def argument(self, re: Value, im: Value) -> Fraction:
        return self.measures.argument(self.reduce(re), self.reduce(im))

    def heading(self, degrees: Fraction) -> Vector:
        return self.measures.heading(self.reduce(degrees[0]), self.reduce(degrees[1]))

    def pi(self) -> Fraction:
        return self._pi, 1

    @cached_property
    def _pi(self) -> Element:
        return self.tower.context.gen(self.tower.transcendental(arb.pi, "pi"))

    def norm(self, *vectors: Vector) -> Fraction:
        """Once it is squared and reduced, a common factor with roots is hard to find again."""
        factor = rest = self.tower.one
        for vector in vectors:
            entries = [self.reduce(x) for x in vector]
            if not (common := common_divisor(entries)):
                return 0, 1
            factor *= common
            parts = [x / common for x in entries]
            rest = self.tower.product(rest, sum(map(self.tower.product, parts, parts), 0 * rest))
        return self.sqrt(rest, factor)

    def sqrt(self, x: Value, factor: Value = 1) -> Fraction:
        """Of x times the square of the factor."""
        x, factor = self.reduce(x), self.reduce(factor)
        square = self.tower.product(self.tower.product(factor, factor), x)
        found = next((root for known, root in self._roots if known == square), None)
        if found is None:
            found = (0, 1) if self.is_zero(factor) else self.nonnegative_root(x, factor)
            self._roots.append((square, found))
        return found

    def nonnegative_root(self, x: Element, factor: Element) -> Fraction:
        root, below = self.some_root(x)
        root = self.reduce(root * factor)
        return (root * self.sign(root) * self.sign(below), below) if root else (0, 1)

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        root, below = self.sqrt(x)
        return (root * pick(), below) if root else (0, 1)

    def some_root(self, x: Element) -> Fraction:
        if self.is_zero(x):
            return 0, 1
        if self.tower.has_value(x) and self.sign(x) < 0:
            raise Undefined(APART)
        square, rest = self.tower.squarefree(x)
        if found := self.tower.square_root(rest):
            return square * found[0], found[1]
        valued = self.tower.has_value(rest) and self.sign(rest) > 0
        return square * self.tower.adjoin_square_root(rest, valued), self.tower.one

    def higher_root(self, polynomial: tuple[int, ...], index: int) -> Fraction:
        *lower, lead = polynomial

        def enclose() -> arb:
            return lead * real_roots(fmpz_poly([*polynomial]))[index]

        if (polynomial, index) not in self._higher:
            monic = [c * lead ** (len(lower) - 1 - i) for i, c in enumerate(lower)]
            self._higher[polynomial, index] = self.tower.adjoin(monic, enclose, True)
        return self._higher[polynomial, index], lead

    def trisect(self, re: Value, im: Value) -> Vector:
        """By c = im cot(θ/3), a root of c³ - 3 re c² - 3 im² c + re im²."""
        re, im, tower = self.reduce(re), self.reduce(im), self.tower
        cubic = [self.reduce(c) for c in (re * im * im, -3 * im * im, -3 * re)]

        def enclose() -> arb:
            x, y = tower.enclose(re), tower.enclose(im)
            return y * (arb.atan2(y, x) / 3).cot()

        root = next((root for known, root in self._thirds if known == cubic), None)
        if root is None:
            valued = tower.has_value(re) and tower.has_value(im)
            root = tower.adjoin(cubic, enclose if valued else None, irreducible=False)
            self._thirds.append((cubic, root))
        return root, im

    def share_of_turn(self, share: mpq) -> Vector:
        if self.is_measured and 24 % share.denominator:
            return self.measures.turn(share)
        parts = self._parts
        by_roots = self.is_measured or 4 % share.denominator == 0 or is_constructible(parts)
        if by_roots or parts % share.denominator:
            return super().share_of_turn(share)
        return self.power(self._smallest_turn, int(share * parts))

    @cached_property
    def _smallest_turn(self) -> Vector:
        """From twice its cosine, an algebraic integer. Its sine is another such cosine."""
        parts = self._parts
        minimal = [int(c) for c in fmpz_poly.cos_minpoly(parts).coeffs()]
        cos = self.tower.adjoin(minimal[:-1], lambda: 2 * arb.cos_pi_fmpq(fmpq(2, parts)), True)
        before, sin = cos, 2 * self.tower.one
        for _ in range(parts // 4 - 1):
            before, sin = sin, self.reduce(cos * sin - before)
        return cos, sin, 2


class Algebraics(TowerNumbers):
    """The exact real numbers of one sample."""

    def __init__(self, plan: Plan, sample: Sample) -> None:
        constants = sample.constants
        by_tangents = any(constant.share is not None for constant in constants)
        super().__init__(plan, sample.dimension, 0, None, len(constants), by_tangents)
        self.constants = surds.values_of(self, constants)
        self.theta = self._theta(sample.theta) if sample.theta else None

    def _theta(self, theta: Algebraic) -> Fraction:
        polynomial = fmpz_poly(list(theta.polynomial))
        degree, lead = polynomial.degree(), theta.polynomial[-1]
        irreducible = degree > 1 and [k for _, k in polynomial.factor()[1]] == [1]
        if not irreducible or lead <= 0 or not 0 <= theta.index < len(real_roots(polynomial)):
            raise Undefined("θ is no real algebraic number")
        return self.real_root(theta.polynomial, theta.index)

    def parameter(self, value: Number | None) -> Fraction:
        if value is None or (isinstance(value, tuple) and not self.theta):
            raise Undefined("a coordinate is missing")
        if isinstance(value, Surd):
            above, below = surds.at(self, [value.above, value.below], self.constants)
            if self.is_zero(below):
                raise Undefined("a coordinate is no number")
            return above, below
        if not isinstance(value, tuple):
            return self.constant(value)
        assert self.theta
        total: Vector = (0, 1)
        for coefficient in reversed(value):
            c, scale = self.constant(coefficient)
            above, below = total[0] * self.theta[0], total[1] * self.theta[1]
            total = self.tidy((above * scale + c * below, below * scale), 1)
        return total[0], total[1]

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        """A common factor may be zero by a relation that the tower does not hold."""
        is_zero = weight is None and all(map(self.is_zero, vector))
        return super().tidy((0,) * len(vector) if is_zero else vector, weight)

    def without_roots(self, vector: list[Element], weight: int | None) -> list[Element]:
        return vector if weight is None else self.tower.rationalized(vector, weight)

    def vanishes(self, x: Element) -> bool:
        return not x or (not self.tower.is_field and not self.tower.sign(x))


@lru_cache(maxsize=4)
def _angles(plan: Plan) -> tuple[int, int]:
    """A division of the turn that holds each constant angle and 90°, and how many others vary."""
    angles = [
        term.args[term.word.parameters.index("degrees")].value
        for term in plan.order
        if "degrees" in term.word.parameters
    ]
    parts = lcm(4, *(int((mpq(degrees) / 360).denominator) for degrees in angles))
    return parts, sum(term.word in TRANSCENDENTAL for term in plan.order)


def _size(vector: Sequence[Element]) -> int:
    return sum(map(len, vector))


def parameter_bound(plan: Plan, dimension: int) -> int:
    return sum(dimension * plan.is_chosen(term) + (term.word is SCALAR) for term in plan.order)
