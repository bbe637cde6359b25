"""A fitted relation, made exact and solved for its unknown where that can be written."""

from collections.abc import Callable, Iterator, Sequence
from math import lcm, prod
from typing import Any

from flint import fmpq, fmpq_mpoly, fmpq_mpoly_ctx
from gmpy2 import mpfr, mpq

from gtp.errors import GaveUp
from gtp.questions.fitting import Relation
from gtp.questions.numbers import Clues, exact_sum
from gtp.questions.numbers.sums import ONE, Sum, named, split_square, written

Factors = list[tuple[fmpq_mpoly, int]]


class Polynomials:
    """In the given quantities, and in the irrational constants that the relation has.

    The first name is the unknown's. `evaluate` works in one figure, where each factor is made
    positive.
    """

    def __init__(
        self,
        relation: Relation,
        names: Sequence[str],
        evaluate: Callable[[str], mpfr],
        clues: Clues,
    ) -> None:
        sums = {monomial: _exact(weight, clues) for monomial, weight in relation.items()}
        constants = list(dict.fromkeys(p for total in sums.values() for p in total if p != ONE))
        self._symbols = [*constants, *map(named, names[1:]), named(names[0])]
        self._values = [evaluate(symbol.text(mpq(1))) for symbol in self._symbols[:-1]]
        context = fmpq_mpoly_ctx.get([f"x{i}" for i in range(len(self._symbols))], "deglex")
        self._unknown = context.gens()[-1]
        self.coefficients = [context.constant(0)] * (max(m[0] for m in relation) + 1)
        for (power, *exponents), total in sums.items():
            for constant, c in total.items():
                monomial = (*(int(constant == other) for other in constants), *exponents, 0)
                term = context.from_dict({monomial: fmpq(int(c.numerator), int(c.denominator))})
                self.coefficients[power] = self.coefficients[power] + term

    def equation(self) -> str:
        """Solved for the unknown if that needs no division, and else with the constants apart."""
        c = self.coefficients
        if len(c) == 2 and c[1].is_constant():
            return f"{written(self._sum(self._unknown))} = {written(self._sum(-c[0] / c[1]))}"
        whole = sum((p * self._unknown**k for k, p in enumerate(c)), c[0] * 0) * self._scale()
        total = self._sum(whole if whole.leading_coefficient() > 0 else -whole)
        constant = total.pop(ONE, mpq(0))
        return f"{written(total)} = {-constant}"

    def _scale(self) -> int:
        return lcm(*(int(c.q) for p in self.coefficients for c in p.coeffs()))

    def solutions(self) -> Iterator[str]:
        """Formulas of which one is the unknown near that figure. None above the second degree."""
        c = self.coefficients
        if len(c) == 2:
            yield self.quotient(-c[0], c[1])
        elif len(c) == 3 and not c[1]:
            yield from (f"{sign}{self.root(-c[0], c[2])}" for sign in ("", "-"))
        elif len(c) == 3 or (len(c) == 5 and not c[1] and not c[3]):
            half = len(c) // 2
            middle = self.quotient(-c[half], 2 * c[-1])
            spread = self.root(c[half] ** 2 - 4 * c[0] * c[-1], 4 * c[-1] ** 2)
            for text in (f"{middle} + {spread}", f"{middle} - {spread}"):
                yield from [text] if half == 1 else [f"sqrt({text})", f"-sqrt({text})"]

    def whole(self) -> list[str]:
        """The coefficients, with no fractions."""
        return [self.quotient(p * self._scale(), p**0) if p else "0" for p in self.coefficients]

    def quotient(self, above: fmpq_mpoly, below: fmpq_mpoly) -> str:
        """With as few minus signs in front as may be."""
        number, factors = self._factored(above, below)
        for place, (p, k) in enumerate(factors):
            if max(p.coeffs()) < 0 or (k % 2 == 0 and p.leading_coefficient() < 0):
                number, factors[place] = number * (-1) ** (k % 2), (-p, k)
        for place, (p, k) in enumerate(factors):
            if number < 0 and k % 2 and min(p.coeffs()) < 0:
                number, factors[place] = -number, (-p, k)
        factors.sort(key=self._rank)
        return "0" if not number else "-" * (number < 0) + self._product(abs(number), factors)

    def root(self, above: fmpq_mpoly, below: fmpq_mpoly) -> str:
        """With the squares taken out."""
        number, factors = self._factored(above, below)
        outside, rest = split_square(int(abs(number.numerator * number.denominator)))
        inner = [(p, 1 if k > 0 else -1) for p, k in factors if k % 2]
        outer = [(p, int(k / 2)) for p, k in factors if abs(k) > 1]
        if rest == 1 and inner and all(k < 0 for _, k in inner):
            divisor = self._product(mpq(1), [(p, 1) for p, _ in inner])
            return f"{self._product(mpq(outside, number.denominator), outer)}/sqrt({divisor})"
        radicand = self._product(mpq(rest), inner)
        root = [f"sqrt({radicand})"] * (radicand != "1")
        return self._product(mpq(outside, number.denominator), outer, root)

    def _factored(self, above: fmpq_mpoly, below: fmpq_mpoly) -> tuple[mpq, Factors]:
        common = above.gcd(below)
        (top, upper), (bottom, lower) = (above / common).factor(), (below / common).factor()
        number, factors = mpq(int((top / bottom).p), int((top / bottom).q)), []
        for p, k in (*upper, *((p, -k) for p, k in lower)):
            sign = 1 if self._at_figure(p) > 0 else -1
            number *= sign ** (k % 2)
            factors.append((sign * p, k))
        return number, sorted(factors, key=self._rank)

    def _rank(self, factor: tuple[fmpq_mpoly, int]) -> tuple[Any, ...]:
        p = factor[0]
        return (
            len(p),
            sum(c < 0 for c in p.coeffs()),
            [-k for k in p.monoms()[0]],
            [-c for c in p.coeffs()],
        )

    def _at_figure(self, p: fmpq_mpoly) -> mpfr:
        terms = ((prod(map(pow, self._values, map(int, m))), c) for m, c in p.terms())
        return sum(x * int(c.p) / int(c.q) for x, c in terms)

    def _product(self, size: mpq, factors: Factors, more: Sequence[str] = ()) -> str:
        """Factored, unless multiplying out is shorter."""
        upper, lower = [(p, k) for p, k in factors if k > 0], [(p, -k) for p, k in factors if k < 0]
        above = self._shorter(
            upper, int(size.numerator), alone=not (lower or more) and size.denominator == 1
        )
        below = self._shorter(lower, int(size.denominator), alone=False)
        text = "*".join([*above, *more]) or "1"
        return text + (
            "" if not below else f"/{below[0]}" if len(below) == 1 else f"/({'*'.join(below)})"
        )

    def _shorter(self, factors: Factors, number: int, alone: bool) -> list[str]:
        forms = [[str(number)] * (number != 1) + [t for p, k in factors for t in self._power(p, k)]]
        if any(len(p) > 1 for p, _ in factors):
            expanded = written(
                self._sum(prod((p**k for p, k in factors), start=self._unknown**0 * number))
            )
            forms.append([expanded if alone else f"({expanded})"])
        return min(forms, key=lambda form: len("*".join(form).replace(" ", "")))

    def _power(self, p: fmpq_mpoly, exponent: int) -> list[str]:
        text = written(self._sum(p))
        text = f"({text})" if len(p) > 1 or text[0] == "-" or "/" in text else text
        return [text if exponent == 1 else f"{text}^{exponent}"]

    def _sum(self, p: fmpq_mpoly) -> Sum:
        total = {}
        for exponents, c in p.terms():
            factors = (
                symbol for symbol, k in zip(self._symbols, exponents, strict=True) for _ in range(k)
            )
            total[prod(factors, start=ONE)] = mpq(int(c.p), int(c.q))
        return total


def _exact(weight: mpfr, clues: Clues) -> Sum:
    if (total := exact_sum(weight, clues)) is None:
        raise GaveUp("a formula was seen in the figures, but not the exact form of its constants")
    return total
