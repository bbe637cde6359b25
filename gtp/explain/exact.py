"""The coordinates of an exact figure, as text and as floats."""

import re
import sys
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from gmpy2 import mpq

from gtp.algebra.printing import signed_sum
from gtp.compile.figure import Figure
from gtp.compile.loci import last_nonzero
from gtp.formats.spelling import geo
from gtp.language.theorem import Term
from gtp.result import Example
from gtp.sampling.values import rounded
from gtp.vocabulary.operators import SCALAR
from gtp.vocabulary.word import Kind, Value

if TYPE_CHECKING:
    from gtp.arithmetic.tower import Element, Tower


def example_of(figure: Figure, verbose: bool) -> Example:
    """The coordinates of each named point and scalar."""
    writer, plan = _Writer(figure), figure.plan
    exact, decimal = {}, {}
    # A point that its equations leave open belongs to the figure even without a name.
    given = [t for t, label in plan.labels.items() if label in figure.sample.points]
    unnamed = {geo(term, plan.names): term for term in given if term not in plan.names}
    for name, term in {**plan.theorem.scope, **unnamed}.items():
        if term.kind is Kind.POINT or term.word is SCALAR:
            value = figure.value(term)
            if plan.affine or term.word is SCALAR:
                *value, below = value
            else:
                below = figure.ring.sign(value[last_nonzero(figure.ring, value)])
            exact[name] = tuple(writer.quotient(x, below) for x in value)
            *above, weight = rounded(figure, (*value, below))
            decimal[name] = tuple(_float(x / weight) for x in above)
    return Example(exact, decimal, tuple(writer.legend), verbose)


def _float(x: mpq) -> float:
    return float(max(-sys.float_info.max, min(x, sys.float_info.max)))


def decimal_number(figure: Figure, term: Term) -> float:
    above, below = rounded(figure, figure.value(term))
    return _float(above / below)


def exact_number(figure: Figure, term: Term) -> str:
    return _Writer(figure).quotient(*figure.value(term))


def approximate(figure: Figure, term: Term) -> tuple[float, ...]:
    """The value of a term in floats, scaled so that its largest entry has size 1."""
    values = rounded(figure, figure.value(term))
    size = max(map(abs, values)) or 1
    return tuple([float(x / size) for x in values])


class _Writer:
    def __init__(self, figure: Figure) -> None:
        self.ring: Any = figure.ring
        self.tower: Tower | None = getattr(figure.ring, "tower", None)
        self.legend: list[str] = []
        self._roots: dict[int, str] = {}

    def quotient(self, above: Value, below: Value) -> str:
        if not self.tower:
            return str(mpq(above, below))
        above, below = self.tower.reduce(above), self.tower.reduce(below)
        above, below = self.tower.primitive([above, below])
        if below.is_constant():
            return self._sum(above, int(below.leading_coefficient()))
        first, second = self._sum(above), self._sum(below)
        first = first if len(above) < 2 else f"({first})"
        return (
            f"{first}/{second}" if re.fullmatch(r"\w+\([\d/]+\)", second) else f"{first}/({second})"
        )

    def _sum(self, x: "Element", below: int = 1, unknown: int | None = None) -> str:
        terms = reversed(list(x.terms())) if unknown is None else x.terms()
        return signed_sum((mpq(int(c), below), self._product(k, unknown)) for k, c in terms)

    def _product(self, exponents: Sequence[int], unknown: int | None) -> str:
        powers = [("t" if i == unknown else self._root(i), k) for i, k in enumerate(exponents) if k]
        return "*".join(text if k == 1 else f"{text}^{k}" for text, k in reversed(powers))

    def _measure(self, place: int) -> str:
        x, y = self.ring.measures.angles[place]
        return f"(90 - atan({self.quotient(x, y * self.ring.sign(y))}))"

    def _root(self, place: int) -> str:
        assert self.tower
        if place in self.tower.names:
            return self.tower.names[place] or self._measure(place)
        if place not in self._roots:
            root = next(root for root in self.tower.roots if root.place == place)
            if root.radicand is not None:
                self._roots[place] = f"sqrt({self._sum(root.radicand)})"
            else:
                polynomial = self._sum(root.relation, unknown=place)
                self._roots[place] = f"θ{len(self.legend) + 1}"
                near = self.tower.enclose(root.variable).mid().str(12, radius=False)
                self.legend.append(f"{self._roots[place]} is the root of {polynomial} near {near}")
        return self._roots[place]
