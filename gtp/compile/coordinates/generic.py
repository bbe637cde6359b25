"""The generic figure: coordinates as functions of free parameters, on every branch in turn.

A new square root stands for both of its signs at once. Only a root that the tower holds already
splits the figure in two, and each choice is then followed by a run of its own.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from itertools import chain
from math import prod

from gtp.arithmetic.signs import Contradiction, Signs
from gtp.arithmetic.tower import Element
from gtp.compile.conditions import Denial, radicand
from gtp.compile.figure import Figure
from gtp.compile.numbers.base import Numbers
from gtp.compile.numbers.towers import TowerNumbers, parameter_bound
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.affine import step
from gtp.vocabulary.metric import along, conjugate, times
from gtp.vocabulary.word import APART, Fraction, Undefined, Value, Vector

MOST_BRANCHES = 512


class Unreal(Undefined):
    """The branch has no real figure."""


class Branch:
    """The choices of sign that lead to one branch. Those not yet made are +."""

    def __init__(self, prefix: list[int]) -> None:
        self.prefix = prefix
        self.made: list[int] = []

    def choose(self) -> int:
        place = len(self.made)
        self.made.append(self.prefix[place] if place < len(self.prefix) else 1)
        return self.made[-1]


def branches() -> Iterator[Branch]:
    """Every branch, given that each is followed to its end before the next is asked for."""
    branch = Branch([])
    for _ in range(MOST_BRANCHES):
        yield branch
        if 1 not in branch.made:
            return
        last = max(place for place, sign in enumerate(branch.made) if sign == 1)
        branch = Branch([*branch.made[:last], -1])
    raise GaveUp(f"the figure has more than {MOST_BRANCHES} branches")


class Functions(TowerNumbers):
    """With `signed`, choices that contradict the signs of lengths are left out."""

    def __init__(self, plan: Plan, branch: Branch, signed: bool, terms: int | None) -> None:
        super().__init__(plan, plan.dimension, parameter_bound(plan, plan.dimension), terms)
        self.branch = branch
        self.signs = Signs(self.tower) if signed else None

    def parameter(self, value: Number | None) -> Fraction:
        return self.tower.parameter(), 1

    def vanishes(self, x: Element) -> bool:
        if not x or self.tower.is_field:
            return not x
        if self.tower.has_value(x):
            return not self.tower.sign(x)
        if self.tower.vanishes(x):
            return True
        if self.tower.is_zero_divisor(x):
            raise GaveUp("the tower of roots splits in a way that is not followed")
        return False

    def plain_sign(self, x: Element) -> int:
        """Where nothing settles it, each sign is a branch."""
        if self.tower.has_value(x):
            return self.tower.sign(x)
        if not self.signs:
            raise GaveUp("an ordinary angle needs the signs of the figure")
        if self.vanishes(x):
            return 0
        sign = self.known_sign(x) or self.branch.choose()
        self.signs.assume_positive(sign * x)
        return sign

    def nonnegative_root(self, x: Element, factor: Element) -> Fraction:
        if not self.signs and self.tower.has_value(x) and self.sign(x) < 0:
            raise Undefined(APART)  # not Unreal: it may be zero with the factor, or in a limit
        root, below, covers_both = self._root(x)
        if not (root := self.reduce(root * factor)):
            return 0, 1
        product = self.reduce(root * below)
        if covers_both:
            sign = 1
        elif self.tower.has_value(product):
            return root * self.sign(product), below
        else:
            sign = self.known_sign(product) or self.branch.choose()
        if self.signs:
            self.signs.assume_positive(sign * product)
        return sign * root, below

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        root, below, covers_both = self._root(self.reduce(x))
        return (root if covers_both or not root else root * self.branch.choose()), below

    def _root(self, x: Element) -> tuple[Value, Value, bool]:
        before = len(self.tower.roots)
        if x and self.tower.has_value(x) and self.sign(x) < 0:
            raise Unreal
        root, below = self.some_root(x)
        new = self.tower.roots[before:]
        if self.signs and root:
            self.signs.assume_positive(x)
        return root, below, bool(new) and new[0].enclose is None

    def known_sign(self, x: Element) -> int | None:
        self.check_real()
        return self.signs.sign(x) if self.signs else None

    def check_real(self) -> None:
        try:
            if self.signs:
                self.signs.settle()
        except Contradiction:
            raise Unreal from None


class GenericFigure(Figure):
    """`hints` name, for an intersection, a point that it may have to avoid."""

    def __init__(self, plan: Plan, ring: Numbers, sample: Sample, hints: Mapping[Term, Term]):
        super().__init__(plan, ring, sample)
        self.hints = hints
        self.excluded_by: Denial | None = None  # a condition that fails all over this branch
        self.edges: list[Term] = []  # atoms true of figures that may have no real neighbours
        self.never_zero: list[Element] = []  # in any figure that the parameters reach
        self._third_turn: Vector | None = None

    def candidates(self, term: Term) -> Iterable[Term]:
        hint = self.hints.get(term)
        if hint in term.earlier and hint and self.named_on_both(term, [hint]):
            return [hint]
        return super().candidates(term)

    def branching(self, term: Term) -> Vector:
        """Loci that move, and miss each other for all parameters, may still touch in a limit."""
        try:
            return super().branching(term)
        except Unreal:
            ring = self.ring
            assert isinstance(ring, TowerNumbers)
            if not all(ring.tower.has_value(ring.reduce(x)) for x in chain(*self.chord(term))):
                self.edges = [*self.edges, self.plan.terms.apply("tangent", *term.args)]
            raise

    def raw(self, term: Term) -> Value:
        frame = self.sample.frame
        is_given = frame.kind == "thirds" and term.word.name == "trisector"
        if is_given and set(term.args) == set(frame.points):
            return self._trisector(*term.args[:2])
        if inner := radicand(self.plan.terms, term):
            self.note_radicand(inner)
        return super().raw(term)

    def note_radicand(self, inner: Term) -> None:
        """Where it is zero, a figure may have no real neighbours."""
        ring, terms = self.ring, self.plan.terms
        if not isinstance(ring, Functions) or not ring.signs:
            return
        x = ring.reduce(prod(self.value(inner)))
        # Not the product: a quotient of conjugates may tend to zero at an infinite parameter.
        is_constant = all(ring.tower.has_value(ring.reduce(y)) for y in self.value(inner))
        if not (ring.is_zero(x) or is_constant or ring.known_sign(x) == 1):
            self.edges.append(terms.apply("equal", inner, terms.constant(0)))

    def _trisector(self, start: Term, vertex: Term) -> Vector:
        """The frame's parameters are the tangents of thirds of the angles at its first points."""
        points = self.sample.frame.points
        first, second = ((scale, t) for t, scale in self.parameters[points[2]])
        if self._third_turn is None:
            # The three thirds sum to 60° or to -60°, as the triangle is oriented.
            root, below = self.ring.either_root(3, lambda: self.ring.sign(first[1]))
            self._third_turn = times((below, root), conjugate(times(first, second)))
        corner = points.index(vertex)
        turn = (first, second, self._third_turn)[corner]
        turn = turn if points[(corner + 1) % 3] is start else conjugate(turn)
        apex = self.values[vertex]
        return along(apex, times(step(apex, self.values[start]), turn))
