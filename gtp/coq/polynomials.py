"""Polynomials and fractions whose variables are Coq terms, and their combinations."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from math import prod

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from gtp.algebra.budget import SECOND
from gtp.algebra.commutative.buchberger import derive
from gtp.arithmetic.factoring import factored
from gtp.errors import GaveUp

Polynomial = fmpz_mpoly
MOST_TERMS = 4_000  # Coq needs minutes for products of longer ones


class TooLarge(GaveUp):
    def __init__(self) -> None:
        super().__init__(f"a polynomial has more than {MOST_TERMS:,} terms, too many for Coq")


@dataclass(frozen=True)
class Fraction:
    """In lowest terms."""

    above: Polynomial
    below: Polynomial

    @staticmethod
    def of(above: Polynomial, below: Polynomial) -> "Fraction":
        if not below:
            raise ZeroDivisionError
        if not below.is_one():
            common = above.gcd(below) * (1 if below.leading_coefficient() > 0 else -1)
            above, below = above / common, below / common
        if len(above) + len(below) > 10 * MOST_TERMS:
            raise TooLarge
        return Fraction(above, below)

    def __add__(self, other: "Fraction") -> "Fraction":
        common = self.below.gcd(other.below)
        mine, theirs = self.below / common, other.below / common
        return Fraction.of(self.above * theirs + other.above * mine, self.below * theirs)

    def __neg__(self) -> "Fraction":
        return Fraction(-self.above, self.below)

    def __sub__(self, other: "Fraction") -> "Fraction":
        return self + -other

    def __mul__(self, other: "Fraction | int") -> "Fraction":
        if isinstance(other, int):
            return Fraction.of(self.above * other, self.below)
        return Fraction.of(self.above * other.above, self.below * other.below)

    def __truediv__(self, other: "Fraction") -> "Fraction":
        return Fraction.of(self.above * other.below, self.below * other.above)

    def __pow__(self, exponent: int) -> "Fraction":
        return prod([self] * exponent, start=whole(self.below**0))

    def __bool__(self) -> bool:
        return bool(self.above)


def whole(p: Polynomial) -> Fraction:
    return Fraction(p, p.context().constant(1))


def factors(p: Polynomial) -> tuple[int, list[tuple[Polynomial, int]]]:
    content, found = factored(p)
    return int(content), sorted(((f, int(k)) for f, k in found), key=lambda x: (len(x[0]), str(x)))


class Variables:
    def __init__(self, size: int) -> None:
        self.context = fmpz_mpoly_ctx.get([f"v{i}" for i in range(max(1, size))], "degrevlex")
        self.one = self.context.constant(1)
        self.unit = whole(self.one)
        self.texts: list[str] = []

    def new(self, text: str) -> Fraction:
        self.texts.append(text)
        return whole(self.context.gen(len(self.texts) - 1))

    def monomial(self, exponents: Iterable[int]) -> list[str]:
        powers = zip(self.texts, exponents, strict=False)
        return [text if k == 1 else f"{text} ^ {k}" for text, k in powers if k]

    def expanded(self, p: Polynomial) -> str:
        if len(p) > MOST_TERMS:
            raise TooLarge
        return sum_text((int(c), self.monomial(exponents)) for exponents, c in p.terms())

    def factored(self, p: Polynomial) -> str:
        content, found = factors(p)
        if content == 1 and [k for _, k in found] == [1]:
            return self.expanded(p)
        texts = [(f"({self.expanded(f)})" if len(f) > 1 else self.expanded(f), k) for f, k in found]
        return sum_text([(content, [text if k == 1 else f"{text} ^ {k}" for text, k in texts])])

    def fraction(self, x: Fraction) -> str:
        above, below = (_closed(self.factored(p)) for p in (x.above, x.below))
        return above if x.below.is_one() else f"({above} / {below})"


def _closed(text: str) -> str:
    return f"({text})" if " " in text or "-" in text else text


def sum_text(terms: Iterable[tuple[int, list[str]]]) -> str:
    """Each term is a coefficient and its factors."""
    text = ""
    for c, others in terms:
        product = " * ".join([str(abs(c))] * (abs(c) != 1 or not others) + others)
        text += (" - " if c < 0 else " + ") + product if text else "- " * (c < 0) + product
    return text or "0"


def in_ideal(
    goal: Polynomial,
    given: Sequence[Polynomial],
    parameters: Iterable[int] = (),
    work: int = SECOND,
) -> tuple[Polynomial, list[Polynomial]] | None:
    """A multiplier in the parameters and cofactors: multiplier * goal = sum(cofactor * given)."""
    one = goal.context().constant(1)
    if not goal:
        return one, [0 * one for _ in given]
    try:
        steps = derive(given, goal, parameters, work) if given else None
    except GaveUp:
        return None
    if not steps:
        return None
    places = range(len(given))
    rows = [[whole(one * int(i == j)) for j in places] for i in places]
    for step in steps:
        shares = [(rows[source], Fraction.of(c, step.divisor)) for source, c in step.terms]
        rows.append([sum((row[j] * c for row, c in shares), whole(0 * one)) for j in places])
    below = common_denominator(rows[-1])
    cofactors = [c.above * (below / c.below) for c in rows[-1]]
    multiplier = sum((c * p for c, p in zip(cofactors, given, strict=True)), 0 * one) / goal
    common = multiplier * (1 if multiplier.leading_coefficient() > 0 else -1)
    for c in cofactors:
        common = common.gcd(c)
    common *= 1 if multiplier.leading_coefficient() > 0 else -1
    return multiplier / common, [c / common for c in cofactors]


def common_denominator(fractions: Sequence[Fraction]) -> Polynomial:
    below = fractions[0].below
    for x in fractions[1:]:
        below *= x.below / x.below.gcd(below)
    return below
