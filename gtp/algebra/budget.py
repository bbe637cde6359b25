"""A deterministic bound on work, so that giving up does not depend on the machine."""

from collections.abc import Callable
from typing import TypeVar

from gmpy2 import mpq

from gtp.errors import GaveUp

Found = TypeVar("Found")

SECOND = 3_000_000
"""About one second's work, in term operations."""


class Budget:
    """Counts term operations, and raises GaveUp past the limit, if there is one."""

    def __init__(self, limit: int | None, task: str = "the Gröbner basis") -> None:
        self.limit = limit
        self.task = task
        self.spent = 0

    def spend(self, work: int) -> None:
        self.spent += work
        if self.limit is not None and self.spent > self.limit:
            raise GaveUp(f"{self.task} needs more than {self.limit:,} term operations")

    def attempt(self, route: Callable[["Budget"], Found], allowance: int) -> Found | None:
        """None if the route needs more than the allowance. Its work counts against this budget."""
        if self.limit is not None and self.limit - self.spent <= allowance:
            return route(self)
        turn = Budget(allowance)
        try:
            return route(turn)
        except GaveUp:
            if turn.spent <= allowance:
                raise  # more work would not help
            return None
        finally:
            self.spend(min(turn.spent, allowance))


def weight(c: mpq) -> int:
    """The cost of one multiplication and addition with this coefficient, in term operations."""
    return 2 + bits(c) // 48


def bits(c: mpq) -> int:
    """The size of a rational. A coefficient with parameters gives its own."""
    try:
        return int(c.numerator.bit_length() + c.denominator.bit_length())
    except AttributeError:
        return int(c.bit_length())
