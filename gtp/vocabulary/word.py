"""The record that defines one word of the language."""

import re
from collections.abc import Callable
from enum import Enum, IntEnum
from functools import cached_property
from typing import Any, Protocol

from gtp.record import Record

Value = Any  # an element of a ring: an integer, a float or a polynomial
Vector = tuple[Value, ...]
Fraction = tuple[Value, Value]


class Kind(Enum):
    POINT = "a point"
    LINE = "a line"
    PLANE = "a plane"
    CIRCLE = "a circle"
    CONIC = "a conic"
    NUMBER = "a number"
    ANGLE = "an angle"
    VECTOR = "a Grassmann expression"
    CLAIM = "a claim"


LOCI = (Kind.LINE, Kind.PLANE, Kind.CIRCLE, Kind.CONIC)


class Level(IntEnum):
    """Each geometry has the words of those before it."""

    PROJECTIVE = 0
    AFFINE = 1
    EUCLIDEAN = 2


class Ring(Protocol):
    """What a formula may ask of the numbers, beyond +, - and *."""

    affine: bool
    dimension: int
    decides: bool  # False where a formula must hold without a choice of cases

    def is_zero(self, x: Value) -> bool:
        """Decides a case. Rings of polynomials answer for the generic figure, or give up."""

    def tidy(self, vector: Vector) -> Vector:
        """A simpler multiple. Only where it `decides` may the vector be zero in some figures."""

    def sqrt(self, x: Value) -> Fraction:
        """The nonnegative square root. Both parts of the fraction may be negative."""

    def norm(self, *vectors: Vector) -> Fraction:
        """The product of their lengths, as one such root."""

    def turn(self, degrees: Value) -> Vector:
        """(c, s, d), where c/d and s/d are the cosine and sine of a rational angle."""

    def trisect(self, re: Value, im: Value) -> Vector:
        """A complex number with a third of the argument, which lies between -180° and 180°."""

    def argument(self, re: Value, im: Value) -> Fraction:
        """Of re + i|im|, in degrees."""

    def heading(self, degrees: Fraction) -> Vector:
        """As `turn`, of any number of degrees."""

    def pi(self) -> Fraction: ...


APART = "they do not meet"
"""Why an intersection has no real point."""


class Undefined(Exception):
    """A formula has no value in this figure."""


_PARAMETER_KINDS = {
    **dict.fromkeys("lmn", Kind.LINE),
    **dict.fromkeys("pq", Kind.PLANE),
    **dict.fromkeys("cd", Kind.CIRCLE),
    **dict.fromkeys("k", Kind.CONIC),
    **dict.fromkeys(["s", "t", "r", "x", "y", "degrees"], Kind.NUMBER),
    **dict.fromkeys("ab", Kind.ANGLE),
    **dict.fromkeys("uv", Kind.VECTOR),
    **dict.fromkeys("fg", Kind.CLAIM),
}


class Word(Record, eq=False):
    """A word with one list of argument kinds.

    `usage` names the parameters, and a name gives the kind: a capital is a point, `l` a line,
    `c` a circle, and so on. `...` repeats the last kind. The templates are `.geo` text in those
    names, where `...` stands for the further arguments.

    A formula works on homogeneous coordinates. A point is (x, y, z); a line (a, b, c); a circle
    (a, d, e, f) for a(x² + y²) + dx + ey + f; a number (numerator, denominator); an angle a
    complex number up to a real factor; a claim the values that vanish where it holds.
    """

    usage: str
    gives: Kind
    level: Level
    english: str
    formula: Callable[..., Any] | None = None
    gloss: str = ""  # for the manual, where `english` is only notation
    means: str = ""  # in place of a formula: the same thing in other words
    expands: Callable[..., Any] | None = None  # `means` as a function of a builder and the terms
    abbreviates: bool = False  # its meaning takes its place altogether
    bounds: Callable[..., Any] | None = None  # of part of a locus: builds the claim on its point
    requires: tuple[str, ...] = ()  # what makes it defined
    requires_affine: tuple[str, ...] = ()  # the same where no point lies at infinity, if it differs
    lies_on: tuple[str, ...] = ()  # of a point with requirements: loci that determine it
    through: tuple[str, ...] = ()  # of a locus: points on it
    # For synthetic proofs: what holds of a point X; what puts X on a locus; what a claim says.
    facts: tuple[str, ...] = ()
    unless: str = ""  # of a claim: the degenerate case in which its equations do not imply it
    negated: str = ""  # of a claim: its denial in English
    in_space: Callable[..., Any] | None = None  # the formula outside the plane, if it differs
    uses_ring: bool = False  # the formulas take a Ring first
    roots: bool = False  # the formula may adjoin a root
    lengths: int = 0  # of a number: the power of length that it scales with
    takes_lengths: int = 0  # the same for its numeric arguments
    absolute: bool = False  # it refers to the axes, so no figure may be moved
    planar: bool = False  # it exists only in the plane
    operator: str = ""  # its symbol, if it is not written as a call
    written: str = ""  # for the manual, if it is not written as `usage` has it

    @cached_property
    def name(self) -> str:
        return self.usage.partition("(")[0]

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return tuple(re.findall(r"\w+", self.usage.partition("(")[2]))

    @cached_property
    def takes(self) -> tuple[Kind, ...]:
        return tuple(_PARAMETER_KINDS.get(name, Kind.POINT) for name in self.parameters)

    @cached_property
    def repeats(self) -> bool:
        return "..." in self.usage

    def kinds(self, count: int) -> tuple[Kind, ...] | None:
        """The kinds of that many arguments, if it takes that many."""
        extra = count - len(self.takes)
        if extra < 0 or (extra and not self.repeats):
            return None
        return self.takes + self.takes[-1:] * extra
