"""The choices that make one figure of a construction: parameters, coordinates and branches."""

from dataclasses import dataclass, field
from typing import TypeAlias

from gmpy2 import mpq

from gtp.compile.frames import Frame
from gtp.record import Record

Polynomial: TypeAlias = tuple[tuple[int, tuple[int, ...]], ...]  # coefficients with exponents


class Constant(Record):
    """A real root of a monic polynomial in earlier constants; else tan(share · 180°); else π."""

    lower: tuple[Polynomial, ...] = ()  # the constant coefficient first
    index: int = 0  # counted from the least
    share: mpq | None = None


class Surd(Record):
    """A quotient of polynomials in constants."""

    above: Polynomial
    below: Polynomial
    constants: tuple[Constant, ...]


Number: TypeAlias = mpq | Surd | tuple[mpq, ...]  # the last is a polynomial in θ, constant first


class Algebraic(Record):
    """A real root of an irreducible integer polynomial, counted from the least."""

    polynomial: tuple[int, ...]  # the constant term first
    index: int


@dataclass
class Sample:
    """The choices that make one figure."""

    dimension: int = 2
    frame: Frame = field(default_factory=Frame)
    numbers: dict[str, tuple[Number, ...]] = field(default_factory=dict)
    points: dict[str, tuple[Number, ...]] = field(default_factory=dict)  # Cartesian
    picks: dict[str, int] = field(default_factory=dict)  # 1 or -1, at two-valued intersections
    theta: Algebraic | None = None

    def numbers_for(self, label: str, count: int) -> tuple[Number, ...] | None:
        found = self.numbers.get(label)
        return found if found is not None and len(found) == count else None

    @property
    def constants(self) -> tuple[Constant, ...]:
        """All of its surds are written in the same ones."""
        rows = (*self.numbers.values(), *self.points.values())
        return next((x.constants for row in rows for x in row if isinstance(x, Surd)), ())

    def pick_for(self, label: str) -> int:
        return self.picks.get(label, 1)
