"""What a figure is computed in. Each subclass is one kind of number."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Sequence
from math import prod

from gmpy2 import mpq

from gtp.arithmetic.linear import dot
from gtp.compile.plan import Plan
from gtp.compile.sample import Number
from gtp.errors import GaveUp
from gtp.vocabulary.metric import times
from gtp.vocabulary.word import Fraction, Value, Vector


class Numbers(ABC):
    decides = True

    def __init__(self, plan: Plan, dimension: int) -> None:
        self.plan = plan
        self.affine = plan.affine
        self.dimension = dimension
        self._turns: dict[mpq, Vector] = {}

    @abstractmethod
    def parameter(self, value: Number | None) -> Fraction:
        """A free number, which has this value in the sample, if there is one."""

    @abstractmethod
    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        """A simpler nonzero multiple. The entry at `weight` is the one to keep simplest."""

    @abstractmethod
    def is_zero(self, x: Value) -> bool: ...

    @abstractmethod
    def sign(self, x: Value) -> int:
        """Of an element with a real value."""

    @abstractmethod
    def sqrt(self, x: Value) -> Fraction: ...

    def norm(self, *vectors: Vector) -> Fraction:
        return self.sqrt(prod(map(dot, vectors, vectors)))

    @abstractmethod
    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        """A square root of either sign. Where one figure is meant, `pick` gives the sign."""

    @abstractmethod
    def trisect(self, re: Value, im: Value) -> Vector: ...

    def argument(self, re: Value, im: Value) -> Fraction:
        raise GaveUp("an ordinary angle has no equations")

    def heading(self, degrees: Fraction) -> Vector:
        raise GaveUp("a sine or cosine has no equations")

    def pi(self) -> Fraction:
        raise GaveUp("π has no equation")

    def real_root(self, polynomial: Sequence[int], index: int) -> Fraction:
        """Of an irreducible polynomial with its leading coefficient last and positive."""
        if len(polynomial) > 3:
            return self.higher_root(tuple(polynomial), index)
        c, b, a = polynomial
        root, below = self.sqrt(b * b - 4 * a * c)
        return (root if index else -root) - b * below, 2 * a * below

    def higher_root(self, polynomial: tuple[int, ...], index: int) -> Fraction:
        raise GaveUp("one root of a polynomial has no equations")

    def reduce(self, x: Value) -> Value:
        return x

    def constant(self, value: mpq) -> Fraction:
        return int(value.numerator), int(value.denominator)

    def turn(self, degrees: Fraction) -> Vector:
        share = mpq(*degrees) / 360 % 1
        if share not in self._turns:
            self._turns[share] = self.share_of_turn(share)
        return self._turns[share]

    def share_of_turn(self, share: mpq) -> Vector:
        """As a product of turns by 1/3, 1/5 and 1/2^k, for a share that square roots reach."""
        count, parts = int(share.numerator), int(share.denominator)
        if not is_constructible(parts):
            raise GaveUp(f"square roots do not reach an angle of {share * 360}°")
        total: Vector = (1, 0, 1)
        for order in (parts & -parts, 3, 5):
            if order > 1 and parts % order == 0:
                power = self.power(
                    self._unit(order), count * pow(parts // order, -1, order) % order
                )
                total = self.compose(total, power)
        return total

    def power(self, turn: Vector, count: int) -> Vector:
        total: Vector = (1, 0, 1)
        for bit in bin(count)[2:]:
            total = self.compose(total, total)
            total = self.compose(total, turn) if bit == "1" else total
        return total

    def compose(self, a: Vector, b: Vector) -> Vector:
        return self.tidy((*times(a, b), a[2] * b[2]), 2)

    def _unit(self, order: int) -> Vector:
        if order in (2, 4):
            return (-1, 0, 1) if order == 2 else (0, 1, 1)
        if order in (3, 5):
            root, below = self.sqrt(order)
            if order == 3:
                return -below, root, 2 * below
            sin, scale = self._root_of(10 * below + 2 * root, below)
            return (root - below) * scale, sin * below, 4 * below * scale
        # A half angle has the cosine c = √((1 + cos)/2), and the sine c sin/(1 + cos).
        cos, sin, scale = self._unit(order // 2)
        root, below = self._root_of(scale + cos, 2 * scale)
        return self.tidy((root * (scale + cos), root * sin, below * (scale + cos)), 2)

    def _root_of(self, above: Value, below: Value) -> Fraction:
        """Of a quotient whose denominator may be negative."""
        root, divisor = self.sqrt(above * below**3)
        return root, divisor * below * below


def is_constructible(parts: int) -> bool:
    """Whether `share_of_turn` reaches a turn divided into this many parts."""
    return 15 % (parts // (parts & -parts)) == 0
