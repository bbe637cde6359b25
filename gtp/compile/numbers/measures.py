"""Ordinary angles among the numbers of a tower.

An angle is the argument of a complex number above the real axis. One that is a rational number of
degrees is that number; any other is a variable of its own. A linear form in such variables is the
argument of a product, and the signs of the partial products tell which half turn it lies in.
"""

from collections.abc import Iterator
from itertools import combinations_with_replacement
from math import lcm

from flint import arb, ctx
from gmpy2 import f2q, mpfr, mpq

from gtp.arithmetic.tower import Element, Tower
from gtp.compile.numbers.base import Numbers
from gtp.errors import GaveUp
from gtp.vocabulary.metric import conjugate, times
from gtp.vocabulary.word import Fraction, Vector

_LARGEST_PRODUCT = 4_000  # terms
_MOST_SUMMANDS = 200

Linear = tuple[list[tuple[mpq, Vector]], mpq]  # multiples of arguments, and a number of degrees


class Measures:
    def __init__(self, ring: Numbers, tower: Tower) -> None:
        self.ring = ring
        self.tower = tower
        self.angles: dict[int, Vector] = {}  # by place; the imaginary part has either sign
        self._turns: dict[mpq, Vector] = {}  # by the share of a turn, each with its own tangent

    def turn(self, share: mpq) -> Vector:
        """By the tangent of its half, unless it is a short sum of known ones and 30° steps."""
        known = [*self._turns.items()]
        known += [(-own, (cos, -sin, scale)) for own, (cos, sin, scale) in known]
        for parts in (4, 12):
            for summands in (x for n in (1, 2, 3) for x in combinations_with_replacement(known, n)):
                rest = share - sum(own for own, _ in summands)
                if (rest * parts).denominator == 1 and (parts == 4 or len(summands) < 3):
                    total = self.ring.turn((360 * rest.numerator, rest.denominator))
                    for _, turn in summands:
                        total = self.ring.compose(total, turn)
                    return total
        least = min(share, 1 - share)
        t = self.tower.tangent(int(least.numerator), int(least.denominator))
        self._turns[share] = 1 - t * t, 2 * t if least == share else -2 * t, 1 + t * t
        return self._turns[share]

    def argument(self, re: Element, im: Element) -> Fraction:
        ring, tower = self.ring, self.tower
        if ring.is_zero(im):
            return 90 - 90 * ring.sign(re), 1
        if ring.is_zero(re):
            return 90, 1
        a, b = tower.specialised(re), tower.specialised(im)
        is_fixed = bool(tower.sign(b)) and ring.is_zero(re * b - im * a)
        if is_fixed:
            re, im = a * tower.sign(a) * ring.sign(re), b * tower.sign(b)

        def enclose() -> arb:
            return arb.atan2(abs(tower.enclose(im)), tower.enclose(re)) * 180 / arb.pi()

        if is_fixed:
            with ctx.workprec(512):
                mantissa, exponent = enclose().mid().man_exp()
            guess = mpq(f2q(mpfr(int(mantissa) * mpq(2) ** int(exponent), 200), mpfr(2) ** -150))
            if guess.denominator < 10**15 and 0 < guess < 180:
                # By its double, whose tangent of the half is all that a direction needs.
                cos, sin, scale = ring.turn(ring.constant(2 * guess))
                x, y = ring.tidy((re, im))
                if guess != 90 and ring.is_zero(x * sin - y * (scale + cos)):
                    return ring.constant(guess)
        place = next((p for p, z in self.angles.items() if z in ((re, im), (re, -im))), None)
        if place is None:
            has_value = tower.has_value(re) and tower.has_value(im)
            place = tower.transcendental(enclose if has_value else None, "", is_fixed)
            self.angles[place] = re, im
        return tower.context.gen(place), 1

    def occur_in(self, x: Element) -> bool:
        return bool(self.angles) and any(map(x.degrees().__getitem__, self.angles)) and bool(x)

    def heading(self, above: Element, below: Element) -> Vector:
        multiples, degrees = self._linear(above, below)
        total = self.ring.turn(self.ring.constant(degrees))
        for count, z in multiples:
            while count.denominator % 2 == 0:
                re, im, length = self._unit(z)
                count, z = 2 * count, ((re + length) * length, im * length)
            if count.denominator > 1 or abs(count) > _MOST_SUMMANDS:
                raise GaveUp("a sine or cosine takes only small multiples and halves of a measure")
            unit = self._unit(z if count > 0 else conjugate(z))
            total = self.ring.compose(total, self.ring.power(unit, abs(int(count))))
        return total

    def _unit(self, z: Vector) -> Vector:
        root, divisor = self.ring.norm(z)
        return self.ring.tidy((z[0] * divisor, z[1] * divisor, root), 2)

    def algebraic(self, x: Element) -> Element:
        """A polynomial without measures that vanishes wherever x does."""
        factor, form = self._factored(x)
        *_, (_, total) = self._partial_products(form)
        return self.tower.reduce(factor * total[1])

    def cosine(self, x: Element) -> Element | None:
        """A polynomial that is positive near each zero of x, and so tells 0° from 180°."""
        factor, form = self._factored(x)
        *_, (_, total) = self._partial_products(form)
        return self.tower.reduce(total[0]) if self.tower.has_value(factor) else None

    def sign(self, x: Element, exact: bool = True) -> int:
        """If it need not be `exact`, 1 stands for either sign."""
        ring, tower = self.ring, self.tower
        if tower.has_value(x):
            with ctx.workprec(256):
                if (ball := tower.enclose(x)) > 0 or ball < 0:
                    return 1 if ball > 0 else -1
        factor, form = self._factored(x)
        if ring.is_zero(factor):
            return 0
        (start, _), *products = self._partial_products(form)
        if not exact and not ring.is_zero(products[-1][1][1]):
            return 1
        # The sum so far is 90 * place if that is even, and else within 90 of it.
        place, left = start, len(products)
        for step, (_, im) in products:
            if abs(place) > 2 * left:
                break
            if place % 2 == 0 or ring.is_zero(im):
                place += step
            elif ring.sign(im) != (1 if place % 4 == 1 else -1):
                place += 2 * step
            left -= 1
        return 0 if not place else (1 if place > 0 else -1) * (ring.sign(factor) if exact else 1)

    def _partial_products(self, form: Linear) -> Iterator[tuple[int, Vector]]:
        """Of a multiple with whole coefficients: the constant's place, then each step's sense."""
        multiples, degrees = form
        scale = lcm(*(int(count.denominator) for count, _ in multiples))
        if sum(abs(count) for count, _ in multiples) * scale > _MOST_SUMMANDS:
            raise GaveUp("the multiples of measures are too large")
        degrees *= scale
        cos, sin, below = self.ring.turn(self.ring.constant(degrees))
        total: Vector = (cos * self.ring.sign(below), sin * self.ring.sign(below))
        yield 2 * int(degrees // 180) + bool(degrees % 180), total
        for count, z in multiples:
            for _ in range(abs(int(count * scale))):
                total = tuple(map(self.ring.reduce, times(total, z if count > 0 else conjugate(z))))
                if max(map(len, total)) > _LARGEST_PRODUCT:
                    raise GaveUp("a sum of angles has too many terms")
                yield (1 if count > 0 else -1), total

    def _factored(self, x: Element) -> tuple[Element, Linear]:
        factor = next(slope for place in self.angles if (slope := x.derivative(place)))
        return factor, self._linear(x, factor)

    def _linear(self, above: Element, below: Element) -> Linear:
        def ratio(x: Element) -> mpq:
            c, d = int(x.leading_coefficient()), int(below.leading_coefficient())
            if self.occur_in(below) or (
                x * d != below * c and not self.ring.is_zero(x * d - below * c)
            ):
                raise GaveUp(
                    "an angle is not a linear form in measures, with rational coefficients"
                )
            return mpq(c, d)

        counts = {p: ratio(slope) for p in self.angles if (slope := above.derivative(p))}
        degrees = ratio(above.subs(dict.fromkeys(self.angles, 0)))
        return [(count, self._upper(*self.angles[p])) for p, count in counts.items()], degrees

    def _upper(self, re: Element, im: Element) -> Vector:
        return re, im * self.ring.sign(im)
