"""Two models of the Grassmann-Cayley algebra for `gtp expand`: named points, and coordinates.

An element maps basis extensors to coefficients, and is empty only if it is zero.
"""

from collections.abc import Sequence
from functools import reduce
from typing import Any

from gmpy2 import mpq

from gtp.algebra.cayley import coordinates as cayley
from gtp.algebra.cayley import shortening
from gtp.algebra.printing import show_monomial, signed_sum
from gtp.arithmetic import brackets
from gtp.arithmetic.brackets import Extensor
from gtp.arithmetic.exterior import variables
from gtp.arithmetic.linear import Multivector, Value


class Points:
    """Names are generic points, and coefficients are polynomials in their brackets."""

    name_step = 1

    def __init__(self, names: Sequence[str], rank: int) -> None:
        self.names = names
        self.rank = rank

    def named(self, name: str) -> Extensor:
        return brackets.extensor(self.names.index(name))

    def number(self, c: mpq) -> Extensor:
        return {(): {(): int(c)}} if c else {}

    def size(self, x: Extensor) -> int:
        return sum(map(len, x.values()))

    def add(self, x: Extensor, y: Extensor) -> Extensor:
        sums = ((join, brackets.add(x.get(join, {}), y.get(join, {}))) for join in x | y)
        return {join: c for join, c in sums if c}

    def join(self, x: Extensor, y: Extensor) -> Extensor:
        return brackets.join(x, y)

    def meet(self, x: Extensor, y: Extensor) -> Extensor:
        return brackets.meet(x, y, self.rank)

    def show(self, x: Extensor) -> tuple[str, list[str]]:
        """The simplified element, and its irreducible factors."""
        number, powers, extensor = shortening.shorten(x, self.rank)
        if not number:
            return "0", []
        parts: list[tuple[Extensor, int]] = [({(): p}, exponent) for p, exponent in powers]
        parts += [(extensor, 1)] if extensor else []
        factors = [self._sum(part) for part, exponent in parts for _ in range(exponent)]
        if len(factors) == 1 and abs(number) == 1:
            return self._sum(self.join(self.number(number), parts[0][0])), factors
        product = "".join(self._power(part, exponent) for part, exponent in parts)
        return _tidy(signed_sum([(number, product.strip())])), factors

    def _power(self, x: Extensor, exponent: int) -> str:
        text = f"({self._sum(x)})" if self.size(x) > 1 else " " * (() not in x) + self._sum(x)
        return text + f"^{exponent}" * (exponent > 1)

    def _sum(self, x: Extensor) -> str:
        terms = sorted((c < 0, join, m, c) for join, p in x.items() for m, c in p.items())
        return _tidy(signed_sum((c, self._term(m, join)) for _, join, m, c in terms))

    def _term(self, monomial: brackets.Monomial, join: Sequence[int]) -> str:
        points = "".join(self.names[point] for point in join)
        return f"{show_monomial(monomial, self.names)} {points}".strip()


def _tidy(text: str) -> str:
    return text.replace("*[", "[").replace("*(", "(")


class Coordinates:
    """Names are symbols for numbers, and coefficients are polynomials in them."""

    name_step = 0

    def __init__(self, names: Sequence[str], rank: int) -> None:
        from flint import fmpq_mpoly_ctx

        self.names = names
        self.rank = rank
        self._context: Any = fmpq_mpoly_ctx.get(("s", len(names) + 1), "deglex")

    def named(self, name: str) -> Multivector:
        return {0: self._context.gen(self.names.index(name))}

    def number(self, c: mpq) -> Multivector:
        return {0: self._context.constant(int(c.numerator)) / int(c.denominator)} if c else {}

    def size(self, x: Multivector) -> int:
        return sum(map(len, x.values()))

    def add(self, x: Multivector, y: Multivector) -> Multivector:
        return {m: c for m in x | y if (c := x.get(m, 0) + y.get(m, 0))}

    def join(self, x: Multivector, y: Multivector) -> Multivector:
        return cayley.join(x, y)

    def meet(self, x: Multivector, y: Multivector) -> Multivector:
        return cayley.meet(x, y, self.rank)

    def show(self, x: Multivector) -> tuple[str, list[str]]:
        """The element, and for an extensor of a higher step, vectors that span it."""
        if x.keys() <= {0}:
            return self._scalar(x.get(0, 0)), []
        if min(x).bit_count() == 1:
            return self._vector(x), []
        terms = [term for m in sorted(x, key=variables) for term in self._multiple(x[m], m)]
        _, vectors = cayley.factor(x) or (None, [])
        return signed_sum(terms), [self._vector(_primitive(v)) for v in vectors]

    def _terms(self, c: Value) -> list[tuple[mpq, str]]:
        def spelt(exponents: Sequence[int]) -> str:
            powers = zip(self.names, exponents, strict=False)
            return "*".join(name + f"^{e}" * (e > 1) for name, e in powers if e)

        return [(mpq(str(number)), spelt(e)) for e, number in (c.terms() if c else ())]

    def _scalar(self, c: Value) -> str:
        return signed_sum(self._terms(c))

    def _vector(self, v: Multivector) -> str:
        return f"({', '.join(self._scalar(v.get(1 << i, 0)) for i in range(self.rank))})"

    def _multiple(self, c: Value, monomial: int) -> list[tuple[mpq, str]]:
        basis = "∨".join(f"e{i + 1}" for i in variables(monomial))
        if len(c) > 1:
            return [(mpq(1), f"({self._scalar(c)})*{basis}")]
        return [(number, f"{text}*{basis}".lstrip("*")) for number, text in self._terms(c)]


def _primitive(v: Multivector) -> Multivector:
    """The multiple of v with coprime whole coordinates, and a positive first one."""
    common = reduce(lambda a, b: a.gcd(b), v.values())
    numbers = (number for c in v.values() for number in (c / common).coeffs())
    common *= abs(reduce(lambda a, b: a.gcd(b), numbers))
    if (v[min(v)] / common).leading_coefficient() < 0:
        common = -common
    return {bit: c / common for bit, c in v.items()}
