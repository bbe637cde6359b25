"""The numbers of a case, and how they pass into the next one."""

from collections.abc import Callable, Iterable, Sequence
from math import prod

from gmpy2 import mpq

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import Signs, is_sum_of_even_powers
from gtp.arithmetic.substitution import coefficients, involves, is_number, substituted
from gtp.arithmetic.tower import Element
from gtp.compile.coordinates.generic import Branch, Functions, Unreal
from gtp.compile.numbers.surds import real_roots_over
from gtp.compile.numbers.towers import TowerNumbers
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.vocabulary.word import Fraction, Value, Vector

_SPARE_ROOTS = 7
_UNCANCELLED_ROOM = 40  # times the terms of a coordinate


class CaseNumbers(Functions):
    """A vector is only ever divided, so it is not zero in any figure where its term is defined.

    The one exception, a root that the tower holds as a quotient, is noted in `divisors`.
    """

    decides = False

    def __init__(self, plan: Plan, branch: Branch, parameters: int, terms: int | None) -> None:
        TowerNumbers.__init__(self, plan, plan.dimension, parameters, terms, _SPARE_ROOTS, True)
        self.branch = branch
        self.signs = Signs(self.tower)
        self.tower.parameter_count = parameters
        self.bound_squares()
        self.affine = True  # a collineation takes finitely many points to finite places
        self.is_open = True  # whether each figure has real neighbours, on which signs rest
        self.divisors: list[Element] = []

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        self.require_small([x for x in vector if not isinstance(x, int)], _UNCANCELLED_ROOM)
        return super().tidy(vector, weight)

    def without_roots(self, vector: list[Element], weight: int | None) -> list[Element]:
        return vector

    def sqrt(self, x: Value, factor: Value = 1) -> Fraction:
        root, below = super().sqrt(x, factor)
        if not isinstance(below, int) and not self.tower.has_value(below):
            self.divisors.append(below)
        return root, below

    def some_root(self, x: Element) -> Fraction:
        """Where a square factor vanishes, the root of the rest need not be real."""
        tower = self.tower
        if not self.is_open and not self.is_zero(x):
            square, rest = tower.squarefree(x)
            is_real = tower.sign(rest) > 0 if tower.has_value(rest) else is_sum_of_even_powers(rest)
            if not (is_real or tower.has_value(square) or tower.square_root(rest)):
                return tower.adjoin_square_root(x, False), tower.one
        return super().some_root(x)

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        return TowerNumbers.either_root(self, x, pick)

    def known_sign(self, x: Element) -> int | None:
        return super().known_sign(x) if self.is_open else None

    def any_root(self, lower: Sequence[Element], is_nonzero: Callable[[Element], bool]) -> Fraction:
        """Each real root of a monic polynomial: as one new root, or in the branches."""
        tower = self.tower
        if all(map(tower.has_value, lower)):
            if not (roots := real_roots_over(self, lower)):
                raise Unreal
            return next((root for root in roots[:-1] if self.branch.choose() > 0), roots[-1])()
        if len(lower) > 2:
            # In a figure of any size, such a root is often that size times a constant.
            size = len(lower)
            scale = prod((f ** (k // size) for f, k in factored(lower[0])[1]), start=tower.one)
            parts = [divmod(c, scale ** (size - k)) for k, c in enumerate(lower)]
            if all(not rest and tower.has_value(c) for c, rest in parts):
                root, below = self.any_root([c for c, _ in parts], is_nonzero)
                return scale * root, below
            return tower.adjoin(lower, None, False), tower.one
        x = -lower[0]
        square, rest = tower.squarefree(x)
        if found := tower.square_root(rest):
            self.divisors.append(found[1])
            return square * found[0] * self.branch.choose(), found[1]
        if tower.has_value(rest) and tower.sign(rest) > 0:
            return square * self.sqrt(rest)[0] * self.branch.choose(), self.sqrt(rest)[1]
        if not is_nonzero(square):  # where it vanishes, the root of the rest need not be real
            square, rest = tower.one, x
        elif tower.has_value(rest):
            raise Unreal
        assert self.signs
        self.signs.assume_positive(rest)
        return square * tower.adjoin_square_root(rest, False), tower.one


class Transfer:
    """Takes elements into new numbers, in which the `changed` variables get other values."""

    def __init__(self, old: CaseNumbers, new: CaseNumbers, changed: Iterable[int]) -> None:
        self.old, self.new = old, new
        self.images: dict[int, Fraction] = {}
        self.is_nonzero: Callable[[Element], bool] = lambda _: False
        self.changed = set(changed)
        self._roots = {root.place: root for root in old.tower.roots}
        self._lost = set(old.measures.angles)  # they have no image, or none yet
        for place in sorted(old.tower.fixed - self._lost - self._roots.keys()):
            self._note(place, self._constant(place))
        for place, root in self._roots.items():
            if place in self.changed or not self.keeps(root.relation):
                self._lost |= {place} - self.changed
            else:
                self._note(place, self._copied(place))
        self._keep_signs()

    def _note(self, place: int, image: Fraction) -> None:
        if image[1] != 1 or image[0] != self.new.tower.context.gen(place):
            self.images[place] = image

    def _constant(self, place: int) -> Fraction:
        if place not in self.old.tower.tangents:
            return self.new.pi()
        self.new.measures.turn(mpq(*self.old.tower.tangents[place]))
        return self.new.tower.context.gen(max(self.new.tower.tangents)), 1

    def _copied(self, place: int) -> Fraction:
        root, tower = self._roots[place], self.new.tower
        *lower, _ = (self.exactly(c) for c in coefficients(root.relation, place))
        if root.radicand is None:
            return tower.adjoin(lower, root.enclose, self.old.tower.is_field), tower.one
        return tower.adjoin_square_root(-lower[0], bool(root.enclose)), tower.one

    def _keep_signs(self) -> None:
        """A length that does not change stays the root that it was."""
        assert self.old.signs and self.new.signs
        for x in filter(self.keeps, self.old.signs.positives):
            self.new.signs.assume_positive(self.exactly(x))
        for x, root in self.old._roots:
            parts = [self.old.reduce(y) for y in (x, *root)]
            if self.keeps(*parts):
                x, above, below = map(self.exactly, parts)
                self.new._roots.append((x, (above, below)))

    def keeps(self, *elements: Element) -> bool:
        places = self.changed | self._lost
        return not any(involves(x, places) for x in elements)

    def reaches(self, *elements: Element) -> bool:
        """Whether they can be carried over with no further root."""
        return not self._lost or not any(involves(x, self._lost) for x in elements)

    def exactly(self, x: Element) -> Element:
        """Of an element that is kept."""
        image: Element = self.carried([x])[0]
        return image

    def carried(self, vector: Sequence[Element]) -> Vector:
        """Up to a factor that is not zero."""
        if (not self.images and not self._lost) or all(map(is_number, vector)):
            return tuple(vector)
        used = {p for p in (*self.images, *self._lost) if any(x.derivative(p) for x in vector)}
        if not used:
            return tuple(vector)
        for place in sorted(used & self._lost, reverse=True):
            self._derive(place)
        images = {place: self.images[place] for place in sorted(used) if place in self.images}
        return tuple(map(self.new.reduce, substituted(vector, images, self.new.tower.most_work)))

    def _derive(self, place: int) -> None:
        """A root whose polynomial has changed: any root of the new one."""
        if place not in self._roots:
            raise GaveUp("a coordinate rests on a measure")
        if place in self._lost:
            polynomial = self.carried(coefficients(self._roots[place].relation, place))
            before = len(self.new.divisors)
            self.images[place] = solution(self.new, polynomial, self.is_nonzero)
            self._lost.remove(place)
            if not all(map(self.is_nonzero, self.new.divisors[before:])):
                raise GaveUp("a root becomes a quotient that may be undefined")


def solution(
    ring: CaseNumbers, c: Sequence[Element], nonzero: Callable[[Element], bool]
) -> Fraction:
    """Each root of the polynomial with these coefficients, where the last is not zero."""
    degree, lead = len(c) - 1, c[-1]
    if degree == 1:
        return -c[0], lead
    if degree == 2:
        discriminant = ring.reduce(c[1] * c[1] - 4 * c[0] * lead)
        if ring.is_zero(discriminant):
            return -c[1], 2 * lead
        root, below = ring.any_root([-discriminant, 0 * lead], nonzero)
        return ring.reduce(root - c[1] * below), ring.reduce(2 * lead * below)
    monic = [ring.reduce(x * lead ** (degree - 1 - k)) for k, x in enumerate(c[:-1])]
    root, below = ring.any_root(monic, nonzero)
    return root, ring.reduce(lead * below)
