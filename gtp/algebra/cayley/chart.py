"""A bracket polynomial in coordinates, where FLINT can factor it, and the way back to brackets.

A linear map takes the first d points to the unit vectors, and multiplies each bracket by the same
number t, the bracket of those points. That chart keeps polynomials small. The way back goes through
a unitriangular frame instead: there each standard product has its own leading monomial, made of the
diagonals of its brackets (Sturmfels, "Algorithms in invariant theory", section 3.2).
"""

from collections.abc import Callable, Sequence
from functools import cache

from flint import fmpz_mpoly, fmpz_mpoly_ctx

from gtp.arithmetic.brackets import Bracket, Monomial, Polynomial
from gtp.arithmetic.factoring import factored

Tableaux = list[tuple[Monomial, int, int]]
"""Terms as (standard product without the base bracket, power of t, coefficient)."""


class _Frame:
    """The points as columns of a matrix of polynomials, with its maximal minors."""

    def __init__(self, columns: dict[int, list[fmpz_mpoly]], one: fmpz_mpoly) -> None:
        self._columns = columns
        self._one = one
        self.minor = cache(self._minor)

    def _minor(self, points: Bracket) -> fmpz_mpoly:
        if not points:
            return self._one
        row = len(points) - 1
        total = 0 * self._one
        for i, point in enumerate(points):
            if entry := self._columns[point][row]:
                total += (-1) ** (row - i) * entry * self.minor(points[:i] + points[i + 1 :])
        return total

    def product(self, monomial: Monomial) -> fmpz_mpoly:
        total = self._one
        for bracket in monomial:
            total = total * self.minor(bracket)
        return total


class Chart:
    """A polynomial with at least one bracket in it, as a polynomial in t and coordinates."""

    def __init__(self, p: Polynomial) -> None:
        brackets = {bracket for monomial in p for bracket in monomial}
        points = sorted({point for bracket in brackets for point in bracket})
        size = len(min(brackets))
        self._base = tuple(points[:size])
        self._cells = [(row, point) for row in range(size) for point in points[row + 1 :]]
        context = fmpz_mpoly_ctx.get(("x", 1 + len(self._cells)), "lex")
        self._t, *entries = context.gens()
        # Row by row and from the left, so that the diagonal of a minor leads in the lex order.
        self._entry = dict(zip(self._cells, entries, strict=True))
        self._one = context.constant(1)
        self._triangular = self._frame(points, self._entry)
        chart = self._frame(
            points, {cell: x for cell, x in self._entry.items() if cell[1] not in self._base}
        )
        self._value = 0 * self._one
        for monomial, c in p.items():
            self._value += c * self._t ** len(monomial) * chart.product(monomial)

    def is_zero(self) -> bool:
        return not self._value

    def factors(self, whole: Callable[[], Polynomial]) -> tuple[int, list[tuple[Polynomial, int]]]:
        """Straightened irreducible factors. `whole` straightens the polynomial itself."""
        number, parts = factored(self._value)
        base_exponent = sum(exponent for part, exponent in parts if part == self._t)
        parts = [(part, exponent) for part, exponent in parts if part != self._t]
        found = []
        for part, exponent in parts:
            if (len(parts), exponent) == (1, 1):  # the common case, and a much shorter way back
                tableaux = [
                    (m[m.count(self._base) :], len(m) - base_exponent, c // int(number))
                    for m, c in whole().items()
                ]
            else:
                tableaux = self._tableaux(part)
            denominator = max(len(monomial) - degree for monomial, degree, _ in tableaux)
            base_exponent -= denominator * exponent
            found.append((self._padded(tableaux, denominator), int(exponent)))
        if base_exponent:
            found.append(({(self._base,): 1}, int(base_exponent)))
        return int(number), found

    def _frame(self, points: Sequence[int], entries: dict[tuple[int, int], fmpz_mpoly]) -> _Frame:
        columns = {
            point: [
                entries.get((row, point), int(point == unit) * self._one)
                for row, unit in enumerate(self._base)
            ]
            for point in points
        }
        return _Frame(columns, self._one)

    def _tableaux(self, value: fmpz_mpoly) -> Tableaux:
        rest = value.compose(self._t, *(self._by_cramer(*cell) for cell in self._cells))
        found = []
        while rest:
            degree, *exponents = map(int, rest.monomial(0))
            monomial, c = self._with_diagonals(exponents), int(rest.leading_coefficient())
            found.append((monomial, degree, c))
            rest -= c * self._t**degree * self._triangular.product(monomial)
        return found

    def _by_cramer(self, row: int, point: int) -> fmpz_mpoly:
        """A coordinate of the chart in the triangular frame."""
        return self._triangular.minor((*self._base[:row], point, *self._base[row + 1 :]))

    def _with_diagonals(self, exponents: Sequence[int]) -> Monomial:
        places: list[list[int]] = [[] for _ in self._base]
        for (row, point), exponent in zip(self._cells, exponents, strict=True):
            places[row] += [point] * exponent
        length = len(places[-1])
        filled = (
            [unit] * (length - len(place)) + place
            for unit, place in zip(self._base, places, strict=True)
        )
        return tuple(zip(*filled, strict=True))

    def _padded(self, tableaux: Tableaux, extra: int) -> Polynomial:
        return {(self._base,) * (degree + extra - len(m)) + m: c for m, degree, c in tableaux}
