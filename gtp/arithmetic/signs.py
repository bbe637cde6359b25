"""Signs of elements of a tower, as far as known inequalities settle them.

The sign of a product is a sum modulo 2 of the signs of its factors, so what is known is a linear
system over GF(2). A form is a bit mask: bit 0 is the factor -1, and each other bit an atom.
"""

from collections.abc import Iterable

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.tower import Element, Tower

_LARGEST_NORM = 300  # terms of a sum with a root whose norm is worth factoring


class Contradiction(Exception):
    """No real values satisfy the inequalities."""


class Signs:
    def __init__(self, tower: Tower) -> None:
        self.tower = tower
        self.positives: list[Element] = []
        self._waiting: list[Element] = []
        self._forms: list[tuple[Element, int]] = []
        self._equations: list[int] = []

    def assume_positive(self, x: Element) -> None:
        """Noted only: most proofs never ask for a sign, and then nothing is factored."""
        self.positives.append(x)
        self._waiting.append(x)

    def assume_all(self, positives: Iterable[Element]) -> None:
        for x in positives:
            self.assume_positive(x)
        self.settle()

    def settle(self) -> None:
        while self._waiting:
            form = self._reduced(self._form(self._waiting[0]))
            if form == 1:
                raise Contradiction
            del self._waiting[0]
            if form:
                self._equations.append(form)

    def sign(self, x: Element) -> int | None:
        """Of a nonzero element, wherever no factor vanishes; None if it is not settled."""
        self.settle()
        return self._settled(self._form(x))

    def _settled(self, form: int) -> int | None:
        return {0: 1, 1: -1}.get(self._reduced(form))

    def _reduced(self, form: int) -> int:
        for equation in self._equations:
            form = min(form, form ^ equation)
        return form

    def _form(self, x: Element) -> int:
        number, factors = factored(x)
        form = int(number < 0)
        for factor, exponent in factors:
            if exponent % 2:
                form ^= self._irreducible(factor)
        return form

    def _irreducible(self, factor: Element) -> int:
        form = next((form for known, form in self._forms if known == factor), None)
        if form is None:
            form = self._explained(factor)
            form = 2 << len(self._forms) if form is None else form
            self._forms.append((factor, form))
        return form

    def _explained(self, x: Element) -> int | None:
        """The form of an irreducible element, where simpler ones give it."""
        if self.tower.has_value(x):
            return int(self.tower.sign(x) < 0)
        if (form := self._of_each_term(x)) is not None:
            return form
        root = self.tower.top_root(x)
        if root is None:
            return self._definite(x)
        b, a = divmod(x, root.variable)
        if root.radicand is None or not a or len(x) > _LARGEST_NORM:
            return None
        first, second = self._form(a), self._form(b * root.variable)
        agreement = self._settled(first ^ second)
        if agreement == 1:
            return first
        if not (norm := self.tower.relative_norm(x, root)):
            return None
        product = self._form(norm)
        if agreement == -1:  # then the conjugate has the sign of `first`
            return product ^ first
        larger = self._settled(product)
        return None if larger is None else first if larger > 0 else second

    def termwise(self, x: Element) -> bool:
        """Whether it has several terms, and all of one known sign."""
        return self._of_each_term(x) in (0, 1)

    def _of_each_term(self, x: Element) -> int | None:
        if len(x) < 2:
            return None
        own: dict[int, int] = {}
        common = None
        for exponents, coefficient in x.terms():
            form = int(coefficient < 0)
            for place in (place for place, k in enumerate(exponents) if k % 2):
                if place not in own:
                    own[place] = self._irreducible(self.tower.context.gen(place))
                form ^= own[place]
            if common not in (None, form := self._reduced(form)):
                return None
            common = form
        return common

    def _definite(self, x: Element) -> int | None:
        for place, degree in enumerate(x.degrees()):
            if degree == 2 and len(x) <= _LARGEST_NORM:
                discriminant = x.discriminant(place)
                if discriminant and self._settled(self._form(discriminant)) == -1:
                    return self._form(x.derivative(place).derivative(place))
        return None


def is_sum_of_even_powers(x: Element) -> bool:
    if not x or min(x.coeffs()) < 0:
        return not x
    strides, least = x.deflation_index()
    return not any(k % 2 for k in (*strides, *least))
