"""Sums of rational multiples of named numbers, and how a person writes them."""

from dataclasses import dataclass
from math import gcd, lcm

from flint import fmpz
from gmpy2 import mpq


@dataclass(frozen=True)
class Product:
    """Factors as `.geo` text, above and below the line."""

    above: tuple[str, ...] = ()
    below: tuple[str, ...] = ()

    def __mul__(self, other: "Product") -> "Product":
        above, below = [*self.above, *other.above], []
        for factor in (*self.below, *other.below):
            above.remove(factor) if factor in above else below.append(factor)
        return Product(tuple(above), tuple(below))

    def text(self, size: mpq) -> str:
        above, below = self._with_tangents()
        top = [str(size.numerator)] * (size.numerator != 1 or not above) + _powers(above)
        bottom = [str(size.denominator)] * (size.denominator != 1) + _powers(below)
        divisor = f"({'*'.join(bottom)})" if len(bottom) > 1 else "".join(bottom)
        return "*".join(top) + f"/{divisor}" * bool(bottom)

    def _with_tangents(self) -> tuple[list[str], list[str]]:
        above, below = list(self.above), list(self.below)
        for own, other in ((above, below), (below, above)):
            for place, factor in enumerate(own):
                if factor.startswith("sin(") and f"cos{factor[3:]}" in other:
                    other.remove(f"cos{factor[3:]}")
                    own[place] = f"tan{factor[3:]}"
        return above, below


Sum = dict[Product, mpq]
ONE = Product()


def named(text: str) -> Product:
    return Product((text,))


def plus(first: Sum, second: Sum) -> Sum:
    total = {p: first.get(p, 0) + second.get(p, 0) for p in (*first, *second)}
    return {product: c for product, c in total.items() if c}


def times(total: Sum, factor: mpq | int, by: Product = ONE) -> Sum:
    return {product * by: c * factor for product, c in total.items() if c * factor}


def factor_of(total: Sum) -> tuple[Product, mpq]:
    """As one term, in brackets if it has several."""
    return next(iter(total.items())) if len(total) == 1 else (named(f"({written(total)})"), mpq(1))


def square_root(total: Sum) -> Sum:
    """Of a positive sum, with whole coefficients and no square left under the sign."""
    below = lcm(*(int(c.denominator) for c in total.values()))
    outside, _ = split_square(gcd(*(int(c * below * below) for c in total.values())))
    inside = times(total, mpq(below, outside) ** 2)
    return {ONE if inside == {ONE: 1} else named(f"sqrt({written(inside)})"): mpq(outside, below)}


def split_square(number: int) -> tuple[int, int]:
    """(s, d) with s²d the number. A square of a large prime may stay in d."""
    outside = 1
    for factor, exponent in fmpz(number).factor_smooth(24):
        outside *= int(factor) ** (exponent // 2)
    return outside, number // outside**2


def written(total: Sum) -> str:
    """The rational part comes last, unless that would put a minus sign first."""
    terms = sorted(total.items(), key=lambda term: (term[1] < 0, term[0] == ONE))
    denominators = {c.denominator for _, c in terms}
    if len(terms) > 1 and len(denominators) == 1 and (below := denominators.pop()) > 1:
        return f"({written(times(total, below))})/{below}"
    text = "".join(f" {'-' if c < 0 else '+'} {product.text(abs(c))}" for product, c in terms)
    return "-" * (text[1] == "-") + text[3:] if text else "0"


def _powers(factors: list[str]) -> list[str]:
    counts = {factor: factors.count(factor) for factor in factors}
    return [factor if k == 1 else f"{factor}^{k}" for factor, k in counts.items()]
