"""Real algebraic numbers, and the exact sign of an element of a tower at a point made of them."""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import pairwise
from math import lcm, prod

from flint import arb, ctx, fmpq, fmpq_mpoly, fmpz_poly

from gtp.arithmetic.substitution import over_rationals, variables
from gtp.arithmetic.tower import Element, Root, Tower
from gtp.errors import GaveUp

_FIRST_BITS = 64
_MOST_BITS = 40_000


@dataclass(eq=False)
class Real:
    """The one root of an irreducible polynomial between `low` and `high`, or at both."""

    minimal: fmpz_poly
    low: fmpq
    high: fmpq

    @classmethod
    def of(cls, value: fmpq) -> "Real":
        return cls(fmpz_poly([-value.p, value.q]), value, value)

    @property
    def is_rational(self) -> bool:
        return self.low == self.high

    def relation(self, variable: Element) -> Element:
        return sum((c * variable**k for k, c in enumerate(self.minimal.coeffs())), 0 * variable)

    def narrow(self) -> None:
        """By Newton's guess if the signs confirm it, else by halving."""
        p, middle, width = self.minimal, (self.low + self.high) / 2, self.high - self.low
        value, slope = p(middle), p.derivative()(middle)
        if slope and (bits := int(width.q.bit_length() - width.p.bit_length())) > 8:
            step = fmpq(1, 2 ** (bits * 3 // 2))
            low = ((middle - value / slope) / step).floor() * step - step
            if self.low < low and low + 3 * step < self.high and p(low) * p(low + 3 * step) < 0:
                self.low, self.high = low, low + 3 * step
                return
        is_left = value * p(self.low) < 0
        self.low, self.high = (self.low, middle) if is_left else (middle, self.high)

    def enclose(self) -> arb:
        while (self.high - self.low) * 2**ctx.prec > 1:
            self.narrow()
        return arb(self.low).union(arb(self.high))


def real_roots(polynomials: Iterable[fmpz_poly]) -> list[Real]:
    """Of all of them, in increasing order, and with room between their intervals."""
    factors = {tuple(f.coeffs()): f for p in polynomials for f, _ in p.factor()[1]}
    roots = [root for factor in factors.values() for root in _isolated(factor)]
    while True:
        roots.sort(key=lambda root: root.low)
        close = [root for a, b in pairwise(roots) if a.high >= b.low for root in (a, b)]
        if not close:
            return roots
        for root in close:
            if not root.is_rational:
                root.narrow()


def _isolated(p: fmpz_poly) -> Iterator[Real]:
    """By Descartes's rule of signs. Beyond degree 1, an irreducible p has no rational root."""
    *lower, lead = p.coeffs()
    if len(lower) == 1:
        yield Real.of(fmpq(-lower[0], lead))
        return
    excess = [int(c.bit_length() - lead.bit_length()) + 1 for c in reversed(lower)]
    bound = 2 ** (2 + max(0, *(bits // power for power, bits in enumerate(excess, 1))))
    stack = [(p(fmpz_poly([0, end])), fmpq(0), fmpq(end)) for end in (bound, -bound)]
    while stack:
        q, start, end = stack.pop()  # q on (0, 1) is p from start to end
        coefficients = q.coeffs()
        signs = [c > 0 for c in fmpz_poly(coefficients[::-1])(fmpz_poly([1, 1])).coeffs() if c]
        changes = sum(a != b for a, b in pairwise(signs))
        if changes == 1:
            yield Real(p, min(start, end), max(start, end))
        elif changes:
            half = fmpz_poly([c << (len(lower) - i) for i, c in enumerate(coefficients)])
            middle = (start + end) / 2
            stack += [(half, start, middle), (half(fmpz_poly([1, 1])), middle, end)]


def separators(roots: list[Real]) -> list[fmpq]:
    """A simple rational number below the roots, one between any two, and one above."""
    if not roots:
        return [fmpq(1)]
    inner = [_simplest(a.high, b.low) for a, b in pairwise(roots)]
    return [fmpq(roots[0].low.ceil() - 1), *inner, fmpq(roots[-1].high.floor() + 1)]


def _simplest(low: fmpq, high: fmpq) -> fmpq:
    """Strictly between the two, by continued fractions."""
    wholes = []
    while (whole := low.floor()) + 1 >= high:
        wholes.append(whole)
        rest = 1 / (high - whole)
        low, high = rest, 1 / (low - whole) if low > whole else rest + 2
    found = fmpq(whole + 1)
    for whole in reversed(wholes):
        found = whole + 1 / found
    return found


@dataclass(frozen=True)
class Point:
    """Real values for some variables of a tower, by their places."""

    tower: Tower
    numbers: Mapping[int, Real] = field(default_factory=dict)
    square_roots: Mapping[int, tuple[Root, int]] = field(default_factory=dict)  # with their signs
    _balls: dict[tuple[int, int], arb] = field(default_factory=dict, init=False)

    def with_number(self, place: int, number: Real) -> "Point":
        return replace(self, numbers={**self.numbers, place: number})

    def with_square_root(self, root: Root, sign: int) -> "Point":
        return replace(self, square_roots={**self.square_roots, root.place: (root, sign)})

    def sign(self, x: Element) -> int:
        exact, bits = self._substituted(x), _FIRST_BITS
        if exact.is_constant():
            return sum(1 if c > 0 else -1 for c in exact.coeffs())
        while bits < _MOST_BITS:
            with ctx.workprec(bits):
                ball = self._enclosed(exact)
                if ball > 0 or ball < 0:
                    return 1 if ball > 0 else -1
                if places := self.square_roots.keys() & variables(x):
                    return self._sign_by_parts(x, *self.square_roots[min(places)])
                for place, number in self.numbers.items():
                    exact %= fmpq_mpoly(number.relation(x.context().gen(place)), exact.context())
                if abs(self._enclosed(exact)) < arb(2) ** -self._gap(exact):
                    return 0
            bits *= 4
        raise GaveUp("a sign in a cell cannot be decided")

    def _sign_by_parts(self, x: Element, root: Root, own: int) -> int:
        b, a = divmod(x % root.relation, root.variable)
        first, second = self.sign(a), own and own * self.sign(b)
        if first * second >= 0:
            return first or second
        return first * self.sign(self.tower.relative_norm(a + b * root.variable, root))

    def _gap(self, x: fmpq_mpoly) -> int:
        """Liouville's inequality: a value other than zero is at least 2 to the minus this."""
        used = [(self.numbers[p].minimal, int(k)) for p, k in enumerate(x.degrees()) if k > 0]
        below = lcm(*(int(c.q) for c in x.coeffs()))
        length = int(sum(abs(c.p) for c in x.coeffs()) * below).bit_length()
        heights = sum(k * int(sum(map(abs, m.coeffs()))).bit_length() for m, k in used)
        return prod(m.degree() for m, _ in used) * (length + heights) + below.bit_length()

    def enclose(self, x: Element) -> arb:
        """At the working precision."""
        return self._enclosed(self._substituted(x))

    def _substituted(self, x: Element) -> fmpq_mpoly:
        rational = fmpq_mpoly(x, over_rationals(x.context()))
        return rational.subs({p: n.low for p, n in self.numbers.items() if n.is_rational})

    def _enclosed(self, x: fmpq_mpoly) -> arb:
        total = arb(0)
        for exponents, coefficient in x.terms():
            powers = (self._value(place) for place, k in enumerate(exponents) for _ in range(k))
            total += prod(powers, start=arb(coefficient))
        return total

    def _value(self, place: int) -> arb:
        if (place, ctx.prec) not in self._balls:
            if place in self.numbers:
                ball = self.numbers[place].enclose()
            else:
                root, sign = self.square_roots[place]
                ball = (
                    sign * self.enclose(root.variable**2 - root.relation).nonnegative_part().sqrt()
                )
            self._balls[place, ctx.prec] = ball
        return self._balls[place, ctx.prec]
