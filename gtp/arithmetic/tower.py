"""Polynomials in parameters u and roots r, each root defined over those before it.

The defining relations are monic and triangular, so they are a lex Gröbner basis over Q(u), and
`reduce` gives normal forms. A square root is adjoined only if the radicand is no square yet, which
keeps the tower a field. A variable may also stand for one real number, known by enclosures.

Variables of a third kind have no relation and are no parameters: π, a measure, or the tangent of
half a rational angle. A polynomial in such tangents may be zero, so with them there is no field.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cache, reduce
from itertools import islice
from math import inf, prod
from operator import mod

from flint import arb, ctx, fmpq, fmpq_mpoly, fmpz, fmpz_mpoly, fmpz_mpoly_ctx
from flint.utils.flint_exceptions import DomainError
from gmpy2 import is_prime

from gtp.arithmetic.substitution import involves, is_number, over_rationals, variables
from gtp.arithmetic.turns import vanishes_at
from gtp.errors import GaveUp, TooLarge

Element = fmpz_mpoly
Quotient = tuple[Element, Element]
_Place = tuple[int, list[fmpz]]  # a prime, and a value of each variable

_PRECISIONS = (192, 1536, 12288, 98304)
_PRIMES = [p for p in range(10_007, 16_000, 4) if is_prime(p)]
_CHEAP = 300_000  # products of terms
_SPLITTING = 8  # times as much, for the square of the size of what is split into factors
_RESIDUES = 8  # that suggest a square


@dataclass(frozen=True)
class Root:
    variable: Element
    place: int  # among the variables of the context
    relation: Element
    radicand: Element | None  # None for a root of higher degree
    enclose: Callable[[], arb] | None  # its real value, at the working precision


@cache
def _context(parameters: int, roots: int, others: int) -> fmpz_mpoly_ctx:
    names = [f"r{i}" for i in range(roots, 0, -1)] + [f"u{i + 1}" for i in range(parameters)]
    return fmpz_mpoly_ctx.get(names + [f"k{i + 1}" for i in range(others)], "lex")


@cache
def _residues(number: int, size: int) -> list[fmpz]:
    return [fmpz(pow(number + 3, place + 40, _PRIMES[number])) for place in range(size)]


class Tower:
    def __init__(self, parameters: int, roots: int, others: int = 0) -> None:
        self._spare = list(range(roots + parameters, roots + parameters + others))
        self.context = _context(parameters, roots, others)
        self.one = self.context.constant(1)
        self.capacity = roots
        self.roots: list[Root] = []
        self.is_field = True
        self.largest_square: int | None = None  # terms; each root doubles the degree on the way
        self.parameter_count = 0
        self._parameter_values: dict[str | int, int | fmpz | fmpq] = {}
        self._enclosures: dict[tuple[int, int], arb] = {}
        self._places: dict[tuple[int, int], _Place | None] = {}
        self._valued: dict[int, Callable[[], arb]] = {}  # by place, all but parameters
        self.fixed: set[int] = set()  # the places of variables that no parameter changes
        self.names: dict[int, str] = {}  # by place, of the third kind; a measure has none
        self.tangents: dict[int, tuple[int, int]] = {}  # by place, the angle as a part of a turn

    def parameter(self, value: fmpq | None = None) -> Element:
        place = self.capacity + self.parameter_count
        self.parameter_count += 1
        if value is not None:
            self._parameter_values[place] = value
        return self.context.gen(place)

    def transcendental(
        self, enclose: Callable[[], arb] | None, name: str = "", is_fixed: bool = True
    ) -> int:
        """The place of a new variable of the third kind."""
        if not self._spare:
            raise GaveUp("the figure has too many different angles")
        self.names[self._spare[0]] = name
        return self._note(self._spare.pop(0), enclose, is_fixed)

    def _note(self, place: int, enclose: Callable[[], arb] | None, is_fixed: bool) -> int:
        if enclose:
            self._valued[place] = enclose
            self.fixed |= {place} if is_fixed else set()
        return place

    def tangent(self, count: int, parts: int) -> Element:
        """Of half of count/parts of a turn."""
        share = fmpq(count, parts)
        place = self.transcendental(lambda: arb(share).tan_pi(), f"tan({180 * share})")
        self.tangents[place], self.is_field = (count, parts), False
        return self.context.gen(place)

    def bounds(self) -> Iterator[Element]:
        """Positive elements that confine π and each tangent to a short interval."""
        for place in sorted(self.fixed - set(range(self.capacity))):
            with ctx.workprec(_PRECISIONS[0]):
                mantissa, exponent = self._value(place).mid().man_exp()
            near = (mantissa * fmpq(2) ** int(exponent + 20)).floor()
            scaled = 2**20 * self.context.gen(place)
            yield from (scaled - (near - 1), near + 2 - scaled)

    def adjoin_square_root(self, radicand: Element, valued: bool) -> Element:
        """For a radicand that is no square. With a value, it is the positive root."""
        self.is_field &= all(root.radicand is not None for root in self.roots)
        # Measures have linear relations, by which the radicand may be a square after all.
        self.is_field &= not involves(radicand, (p for p, name in self.names.items() if not name))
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
        self._note(place, enclose, self._varying(relation) == [place])
        return variable

    def reduce(self, x: Element | int) -> Element:
        if isinstance(x, int):
            return self.context.constant(x)
        for root in reversed(self.roots):
            x = x % root.relation
        return x

    @property
    def most_work(self) -> float:
        """Products of terms in one step."""
        return self.largest_square**2 + _CHEAP if self.largest_square else inf

    def product(self, x: Element, y: Element) -> Element:
        """Reduced. Its cost is bounded ahead, for nothing interrupts FLINT."""
        if len(x) * len(y) > self.most_work:
            raise TooLarge(f"a square root takes more than {self.largest_square:,} terms")
        return self.reduce(x * y)

    def top_root(self, x: Element) -> Root | None:
        for root in reversed(self.roots):
            if x.derivative(root.place):
                return root
        return None

    def is_zero_divisor(self, x: Element) -> bool:
        """Whether x is zero at some choice of roots, so that its norm is.

        The relations are monic, so the norm can first be taken at values of the parameters.
        """
        places = range(self.capacity, self.capacity + self.parameter_count)
        at: dict[str | int, int | fmpz] = {place: pow(7, place + 3, 1009) for place in places}
        return self.vanishes(self._norm(x, at)) and self.vanishes(self._norm(x, {}))

    def _norm(self, x: Element, at: dict[str | int, int | fmpz]) -> Element:
        x, relations = x.subs(at), [root.relation.subs(at) for root in self.roots]
        for root in reversed(self.roots):
            if root.place in self.fixed or x.degrees()[root.place] <= 0:
                continue
            x = x.resultant(relations[self.roots.index(root)], root.place)
            x = reduce(mod, reversed(relations), x)
        return x

    def _varying(self, x: Element) -> list[int]:
        return [p for p, degree in enumerate(x.degrees()) if degree > 0 and p not in self.fixed]

    def specialised(self, x: Element) -> Element:
        """With some integer for each variable that is not fixed."""
        return x.subs({place: pow(7, place + 3, 1009) for place in self._varying(x)})

    def vanishes(self, x: Element) -> bool:
        """Whether the fixed variables make each coefficient of a reduced element zero."""
        if not x or self.is_field or not self.fixed or self.sign(self.specialised(x)):
            return not x
        varying = self._varying(x)
        coefficients: dict[tuple[int, ...], dict[tuple[int, ...], fmpz]] = {}
        for exponents, c in x.terms() if varying else ():
            own = tuple(k * (place in self.fixed) for place, k in enumerate(exponents))
            coefficients.setdefault(tuple(exponents[p] for p in varying), {})[own] = c
        return not any(self.sign(self.context.from_dict(c)) for c in coefficients.values())

    def relative_norm(self, x: Element, root: Root) -> Element:
        assert root.radicand is not None
        b, a = divmod(x, root.variable)
        return self.product(a, a) - self.product(self.product(b, b), root.radicand)

    def primitive(self, vector: Sequence[Element]) -> list[Element]:
        common = common_divisor(vector)
        if not common or common.is_one() or (self.tangents and self.vanishes(common)):
            return list(vector)
        return [x / common for x in vector]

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
            yield (vector := self.primitive([self.product(x, conjugate) for x in vector]))

    def squarefree(self, x: Element) -> Quotient:
        """(s, d) with x = s²d, where s is a polynomial in the parameters."""
        if len(x) ** 2 > _SPLITTING * self.most_work:
            raise TooLarge(f"a square root takes more than {self.largest_square:,} terms")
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
        if not (found := self._square_root(x, len(self.roots))):
            return None
        self._require_small(*found)
        above, below = self.rationalized(self.primitive(found), 1)
        if self.top_root(below) or self.vanishes(below):
            return None
        return None if self.reduce(above * above - x * below * below) else (above, below)

    def _require_small(self, *elements: Element) -> None:
        if self.largest_square and max(map(len, elements)) > self.largest_square:
            raise TooLarge(f"a square root takes more than {self.largest_square:,} terms")

    def _is_no_square(self, x: Element, roots: Sequence[Root]) -> bool:
        """Whether it is none modulo a prime, at a place where the roots are simple.

        The ring is normal there, so a square root in the tower would have a value.
        """
        if any(root.radicand is None for root in roots):
            return False
        places = filter(None, (self._place(n, len(roots)) for n in range(len(_PRIMES))))
        values = ((int(x(*at) % prime), prime) for prime, at in islice(places, _RESIDUES))
        return any(pow(value, prime // 2, prime) == prime - 1 for value, prime in values)

    def _place(self, number: int, height: int) -> _Place | None:
        """With values for so many roots. Each halves the chance of one, so they are kept."""
        if (number, height) not in self._places:
            prime, found = _PRIMES[number], None
            if not height:
                found = prime, _residues(number, self.context.nvars())
            elif below := self._place(number, height - 1):
                root, at = self.roots[height - 1], [*below[1]]
                assert root.radicand is not None
                square = int(root.radicand(*at) % prime)
                at[root.place] = fmpz(pow(square, (prime + 1) // 4, prime))
                found = (prime, at) if square and at[root.place] ** 2 % prime == square else None
            self._places[number, height] = found
        return self._places[number, height]

    def _square_root(self, x: Element, height: int) -> Quotient | None:
        if not x or not height:
            try:
                return x.sqrt(), self.one
            except DomainError:
                return None
        if self._is_no_square(x, self.roots[:height]):
            return None
        square, x = self.squarefree(x)
        self._require_small(x)
        found = self._root_by_norm(x, height)
        return found and (square * found[0], found[1])

    def _root_by_norm(self, x: Element, height: int) -> Quotient | None:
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
                above, below = self.primitive([self.reduce(above), self.reduce(2 * p * below)])
                return above, below
        return None

    def has_value(self, x: Element) -> bool:
        if not self._parameter_values and not self._valued:
            return is_number(x)
        return variables(x) <= {*self._parameter_values, *self._valued}

    def sign(self, x: Element) -> int:
        """The exact sign of an element that has a value."""
        if is_number(x):
            return sum(1 if c > 0 else -1 for c in x.coeffs())
        for precision in _PRECISIONS:
            with ctx.workprec(precision):
                ball = self.enclose(x)
                if ball > 0 or ball < 0 or ball.is_zero():
                    return int(ball > 0) - int(ball < 0)
                if not self.is_field and self._is_too_small(x, ball):
                    return 0
            if self.tangents and precision == _PRECISIONS[0] and vanishes_at(x, self.tangents):
                return 0
            root = self.top_root(x)
            reliable = self.is_field and not self._parameter_values
            if root and root.radicand is not None and not reliable:
                b, a = divmod(x, root.variable)
                first, second = self.sign(a), self.sign(b)
                if first * second >= 0:
                    return first or second
                return first * self.sign(self.relative_norm(x, root))
        raise GaveUp("a sign in the figure cannot be decided")

    def _is_too_small(self, x: Element, ball: arb) -> bool:
        """The conjugates of an algebraic integer multiply to 0, or to 1 or more in size."""
        # For each variable, a multiplier that makes it an integer, and a bound of its conjugates.
        known = {place: (arb(n), arb(n)) for place, (_, n) in self.tangents.items()}
        degree = prod(n for _, n in self.tangents.values())

        def bounds(p: Element) -> tuple[arb, arb]:
            size = arb(0)
            for powers, c in p.terms():
                size += abs(c) * prod(known[i][1] ** k for i, k in enumerate(powers) if k)
            return prod(
                (known[i][0] ** k for i, k in enumerate(p.degrees()) if k), start=arb(1)
            ), size

        try:
            for root in (root for root in self.roots if root.enclose):
                known[root.place] = arb(1), arb(1)
                known[root.place] = bounds(root.relation)
                degree *= int(root.relation.degrees()[root.place])
            scale, size = bounds(x)
        except KeyError:  # it rests on what is no algebraic number
            return False
        return bool(abs(ball) * scale * (scale * size) ** (degree - 1) < 1)

    def enclose(self, x: Element) -> arb:
        polynomial: fmpq_mpoly | Element = x
        if self._parameter_values:
            polynomial = fmpq_mpoly(x, over_rationals(self.context)).subs(self._parameter_values)
        total = arb(0)
        for exponents, coefficient in polynomial.terms():
            powers = (self._value(place) ** k for place, k in enumerate(exponents) if k)
            total += prod(powers, start=arb(coefficient))
        return total

    def _value(self, place: int) -> arb:
        if (place, ctx.prec) not in self._enclosures:
            self._enclosures[place, ctx.prec] = self._valued[place]()
        return self._enclosures[place, ctx.prec]


def common_divisor(polynomials: Iterable[Element]) -> Element:
    common, *others = sorted(polynomials, key=len)
    if any(map(Element.is_one, others[:2])):  # as the weight of a point often is
        return common.context().constant(1)
    for other in others:
        if common.is_one():
            break
        if len(common) < 2 or other % common:
            common = common.gcd(other)
    return -common if common and common.leading_coefficient() < 0 else common


def _square_part(number: fmpz) -> fmpz:
    """The root of a square divisor. Missing a large one costs only size."""
    square = fmpz(1)
    for factor, exponent in number.factor_smooth(12) if number.bit_length() < 4096 else ():
        square *= factor ** (exponent // 2)
    return square
