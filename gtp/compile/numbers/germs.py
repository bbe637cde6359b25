"""The real numbers with one more, ε, which is positive and less than each positive real number.

An element is a function of ε, and its sign is the one that it has for all small real ε > 0. So a
figure in these numbers stands for a path of real figures.
"""

from operator import itemgetter
from typing import Any

from flint import arb, ctx
from gmpy2 import mpq

from gtp.arithmetic.tower import Element, Root
from gtp.compile.numbers.towers import TowerNumbers
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.vocabulary.word import APART, Fraction, Undefined

_MOST_TERMS = 20_000
_SPARE_ROOTS = 8
_BITS = 1024

Lead = tuple[mpq, arb]  # the first term of a series in ε: its exponent and its coefficient


class Germs(TowerNumbers):
    """A sample holds its numbers as fractions of this ring."""

    def __init__(self, plan: Plan, dimension: int) -> None:
        super().__init__(plan, dimension, 1, _MOST_TERMS, _SPARE_ROOTS, True)
        self.epsilon = self.tower.parameter()

    def parameter(self, value: Any) -> Fraction:
        if value is None:
            raise Undefined("a coordinate is missing")
        return value[0], value[1]

    def vanishes(self, x: Element) -> bool:
        return not x or (not self.tower.is_field and not self.plain_sign(x))

    def some_root(self, x: Element) -> Fraction:
        if self.sign(x) < 0:
            raise Undefined(APART)
        return super().some_root(x)

    def plain_sign(self, x: Element) -> int:
        term = self._lead(x)
        return 0 if not term else 1 if term[1] > 0 else -1

    def tends_to_zero(self, number: Fraction) -> bool:
        if any(map(self.has_measures, number)):
            raise GaveUp("a limit has a measure")
        above, below = (self._lead(self.reduce(x)) for x in number)
        return below is not None and (above is None or above[0] > below[0])

    def _lead(self, x: Element) -> Lead | None:
        with ctx.workprec(_BITS):
            root = self.tower.top_root(x)
            term = self._rooted_lead(x, root) if root and root.radicand else self._plain_lead(x)
        if term and not (term[1] > 0 or term[1] < 0):
            raise GaveUp("a sign in the figure cannot be decided")
        return term

    def _rooted_lead(self, x: Element, root: Root) -> Lead | None:
        """Where the first terms of a and b√c may cancel, those of a and -b√c cannot."""
        b, a, c = map(self._lead, (*divmod(x, root.variable), self.reduce(root.variable**2)))
        b = b and c and (b[0] + c[0] / 2, b[1] * c[1].sqrt())
        if not a or not b or a[0] != b[0]:
            return min(filter(None, (a, b)), key=itemgetter(0), default=None)
        if 0 not in (total := a[1] + b[1]) and total.rel_accuracy_bits() > _BITS // 4:
            return a[0], total
        norm = self._lead(self.tower.relative_norm(x, root))
        return norm and (norm[0] - a[0], norm[1] / (a[1] - b[1]))

    def _plain_lead(self, x: Element) -> Lead | None:
        tower, order = self.tower, 0
        while x:
            x, constant = divmod(x, self.epsilon)
            if not tower.has_value(constant):
                raise GaveUp("a limit has a root of higher degree")
            if tower.sign(constant):
                return mpq(order), tower.enclose(constant)
            order += 1
        return None
