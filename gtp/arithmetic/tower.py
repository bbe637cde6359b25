"""Polynomials in parameters u and roots r, each root defined over those before it.

The defining relations are monic and triangular, so they are a lex Gröbner basis over Q(u), and
`reduce` gives normal forms. A square root is adjoined only if the radicand is no square yet, which
keeps the tower a field. A variable may also stand for one real number, known by enclosures.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from math import prod
from operator import mod

from flint import arb, ctx, fmpq, fmpq_mpoly, fmpq_mpoly_ctx, fmpz, fmpz_mpoly, fmpz_mpoly_ctx
from flint.utils.flint_exceptions import DomainError

from gtp.errors import GaveUp

Element = fmpz_mpoly
Quotient = tuple[Element, Element]

_PRECISIONS = (192, 1536, 12288, 98304)


@dataclass(frozen=True)
class Root:
    variable: Element
    place: int  # among the variables of the context
    relation: Element
    radicand: Element | None  # None for a root of higher degree
    enclose: Callable[[], arb] | None  # its real value, at the working precision


class Tower:
    def __init__(self, parameters: int, roots: int) -> None:
        names = [f"r{i}" for i in range(roots, 0, -1)] + [f"u{i + 1}" for i in range(parameters)]
        self.context = fmpz_mpoly_ctx.get(names, "lex")
        self.one = self.context.constant(1)
        self.capacity = roots
        self.roots: list[Root] = []
        self.is_field = True
        self.parameter_count = 0
        self._parameter_values: dict[str | int, int | fmpz | fmpq] = {}
        self._enclosures: dict[tuple[int, int], arb] = {}

    def parameter(self, value: fmpq | None = None) -> Element:
        place = self.capacity + self.parameter_count
        self.parameter_count += 1
        if value is not None:
            self._parameter_values[place] = value
        return self.context.gen(place)

    def adjoin_square_root(self, radicand: Element, valued: bool) -> Element:
        """For a radicand that is no square. With a value, it is the positive root."""
        self.is_field &= all(root.radicand is not None for root in self.roots)
        enclose = (lambda: self.enclose(radicand).sqrt()) if valued else None
        return self._adjoin([-radicand, 0], radicand, enclose)

    def adjoin(
        self, lower: Sequence[Element | int], enclose: Callable[[], arb] | None, irreducible: bool
    ) -> Element:
        """A root of the monic polynomial with these lower coefficients, the constant one first."""
        self.is_field &= irreducible and not self.roots
        return self._adjoin(lower, None, enclose)

    def _adjoin(
        self,
        lower: Sequence[Element | int],
        radicand: Element | None,
        enclose: Callable[[], arb] | None,
    ) -> Element:
        place = self.capacity - 1 - len(self.roots)
        if place < 0:
            raise GaveUp(f"the figure needs more than {self.capacity} roots")
        variable, relation = self.context.gen(place), self.one
        for coefficient in reversed(lower):
            relation = relation * variable + coefficient
        self.roots.append(Root(variable, place, relation, radicand, enclose))
        return variable

    def reduce(self, x: Element | int) -> Element:
        if isinstance(x, int):
            return self.one * x
        for root in reversed(self.roots):
            x = x % root.relation
        return x

    def top_root(self, x: Element) -> Root | None:
        degrees = x.degrees() if self.roots else ()
        return next((root for root in reversed(self.roots) if degrees[root.place] > 0), None)

    def is_zero_divisor(self, x: Element) -> bool:
        """Whether x is zero at some choice of roots, so that its norm is.

        The relations are monic, so the norm can first be taken at values of the parameters.
        """
        places = range(self.capacity, self.capacity + self.parameter_count)
        at: dict[str | int, int | fmpz] = {place: pow(7, place + 3, 1009) for place in places}
        return not (self._norm(x, at) or self._norm(x, {}))

    def _norm(self, x: Element, at: dict[str | int, int | fmpz]) -> Element:
        x, relations = x.subs(at), [root.relation.subs(at) for root in self.roots]
        while root := self.top_root(x):
            x = x.resultant(relations[self.roots.index(root)], root.place)
            x = reduce(mod, reversed(relations), x)
        return x

    def relative_norm(self, x: Element, root: Root) -> Element:
        assert root.radicand is not None
        b, a = divmod(x, root.variable)
        return self.reduce(a * a - self.reduce(b * b) * root.radicand)

    def primitive(self, vector: Sequence[Element]) -> list[Element]:
        common = common_divisor(vector)
        return list(vector) if not common or common.is_one() else [x / common for x in vector]

    def rationalized(self, vector: Sequence[Element], place: int) -> list[Element]:
        """A multiple of the vector with the square roots cleared from one entry."""
        *_, cleared = self.clearings(vector, place)
        return cleared

    def clearings(self, vector: Sequence[Element], place: int) -> Iterator[list[Element]]:
        """The vector, and its multiples as one square root after another leaves that entry."""
        yield (vector := list(vector))
        while (root := self.top_root(vector[place])) and root.radicand is not None:
            b, a = divmod(vector[place], root.variable)
            a, b = self.primitive([a, b])
            conjugate = a - b * root.variable
            yield (vector := self.primitive([self.reduce(x * conjugate) for x in vector]))

    def squarefree(self, x: Element) -> Quotient:
        """(s, d) with x = s²d, where s is a polynomial in the parameters."""
        coefficients = [x]
        for root in self.roots:
            if root.radicand is not None:
                coefficients = [c for y in coefficients for c in divmod(y, root.variable) if c]
        number, factors = common_divisor(coefficients).factor_squarefree()
        square = self.one * _square_part(abs(number))
        for factor, exponent in factors:
            if exponent > 1 and not self.top_root(factor):
                square *= factor ** (exponent // 2)
        return square, x / (square * square)

    def square_root(self, x: Element) -> Quotient | None:
        """A square root in the tower, over a polynomial in the parameters. Complete in a field."""
        found = self._square_root(x, len(self.roots))
        if not found:
            return None
        above, below = self.rationalized(self.primitive(found), 1)
        if not below or self.top_root(below) or self.reduce(above * above - x * below * below):
            return None
        return above, below

    def _square_root(self, x: Element, height: int) -> Quotient | None:
        if not x or not height:
            try:
                return x.sqrt(), self.one
            except DomainError:
                return None
        root = self.roots[height - 1]
        b, a = divmod(x, root.variable)
        if root.radicand is None:
            return None if b else self._square_root(x, height - 1)
        if not b:
            if found := self._square_root(a, height - 1):
                return found
            found = self._square_root(self.reduce(a * root.radicand), height - 1)
            return found and (found[0], self.reduce(found[1] * root.variable))
        # (p + qr)² = a + br gives 2p² = a ± √(a² - b²r²) and q = b/2p.
        if not (norm := self._square_root(self.relative_norm(x, root), height - 1)):
            return None
        n, scale = norm
        for signed in (n, -n):
            half = self._square_root(self.reduce(2 * (a * scale + signed) * scale), height - 1)
            if half and half[0]:
                p, below = half[0], self.reduce(2 * scale * half[1])
                above = 2 * p * p + b * below * below * root.variable
                return self.reduce(above), self.reduce(2 * p * below)
        return None

    def has_value(self, x: Element) -> bool:
        valued = {*self._parameter_values, *(root.place for root in self.roots if root.enclose)}
        return all(degree <= 0 or place in valued for place, degree in enumerate(x.degrees()))

    def sign(self, x: Element) -> int:
        """The exact sign of an element that has a value."""
        for precision in _PRECISIONS:
            with ctx.workprec(precision):
                ball = self.enclose(x)
                if ball > 0 or ball < 0 or ball.is_zero():
                    return int(ball > 0) - int(ball < 0)
            root = self.top_root(x)
            reliable = self.is_field and not self._parameter_values
            if root and root.radicand is not None and not reliable:
                b, a = divmod(x, root.variable)
                first, second = self.sign(a), self.sign(b)
                if first * second >= 0:
                    return first or second
                return first * self.sign(self.relative_norm(x, root))
        raise GaveUp("a sign in the figure cannot be decided")

    def enclose(self, x: Element) -> arb:
        polynomial: fmpq_mpoly | Element = x
        if self._parameter_values:
            rational = fmpq_mpoly_ctx.get(self.context.names(), "lex")
            polynomial = fmpq_mpoly(x, rational).subs(self._parameter_values)
        total = arb(0)
        for exponents, coefficient in polynomial.terms():
            powers = (self._value(place) ** k for place, k in enumerate(exponents) if k)
            total += prod(powers, start=arb(coefficient))
        return total

    def _value(self, place: int) -> arb:
        if (place, ctx.prec) not in self._enclosures:
            enclose = self.roots[self.capacity - 1 - place].enclose
            assert enclose
            self._enclosures[place, ctx.prec] = enclose()
        return self._enclosures[place, ctx.prec]


def common_divisor(polynomials: Iterable[Element]) -> Element:
    common, *others = sorted(polynomials, key=len)
    for other in others:
        if common.is_one():
            break
        common = common.gcd(other)
    return -common if common and common.leading_coefficient() < 0 else common


def _square_part(number: fmpz) -> fmpz:
    """The root of a square divisor. Missing a large one costs only size."""
    square = fmpz(1)
    for factor, exponent in number.factor_smooth(12) if number.bit_length() < 4096 else ():
        square *= factor ** (exponent // 2)
    return square
