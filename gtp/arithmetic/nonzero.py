"""Elements of a tower that vanish in no figure, special ones included, and for which reasons."""

from collections.abc import Hashable, Iterable

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import Signs
from gtp.arithmetic.substitution import variables
from gtp.arithmetic.tower import Element

Reasons = frozenset[Hashable]

_LARGEST_NORM = 400  # terms of an element whose norm or discriminant is worth taking


class Nonzero:
    """The `signs` hold in the figures nearby, so in the figure itself each may have become zero."""

    def __init__(self, signs: Signs) -> None:
        self.signs = signs
        self.tower = signs.tower
        self.known: list[tuple[Element, Reasons]] = []

    def assume(self, x: Element, reasons: Reasons) -> None:
        for factor, _ in factored(x)[1]:
            if all(factor != known for known, _ in self.known):
                self.known.append((factor, reasons))
                root = self.tower.top_root(factor)
                if root and root.radicand is not None and factor == root.variable:
                    self.assume(root.radicand, reasons)

    def reasons(self, *factors: Element) -> Reasons | None:
        """Why their product is not zero; None if it may be."""
        found: Reasons = frozenset()
        for x in factors:
            for factor, _ in factored(x)[1] if x else [(x, 1)]:
                if not factor or (own := self._irreducible(factor)) is None:
                    return None
                found |= own
        return found

    def of_sum(self, terms: Iterable[Element]) -> Reasons | None:
        """Terms of one sign do not cancel."""
        terms = list(terms)
        if {self.signs.sign(term) for term in terms} not in ({1}, {-1}):
            return None
        return next((found for found in map(self.reasons, terms) if found is not None), None)

    def _irreducible(self, x: Element) -> Reasons | None:
        tower = self.tower
        if tower.has_value(x):
            return frozenset() if tower.sign(x) else None
        if (known := next((own for factor, own in self.known if factor == x), None)) is not None:
            return known
        if len(x) > _LARGEST_NORM:
            return None
        root = tower.top_root(x)
        if root and root.radicand is not None:
            b, a = divmod(x, root.variable)
            found = self.of_sum([a, b * root.variable]) if a else None
            return self.reasons(tower.relative_norm(x, root)) if found is None else found
        if len(x) > 1 and self.signs.termwise(x):
            return self.of_sum(tower.context.from_dict({k: c}) for k, c in x.terms())
        for place in variables(x) if not root else ():
            if x.degrees()[place] == 2:
                below = x.discriminant(place)
                if self.signs.sign(below) == -1 and (found := self.reasons(below)) is not None:
                    return found
        return None
