"""Not trusted. Back ends search. They propose certificates, and the checker decides.

May import: trusted folders, algebra, formats, sampling.
"""

from collections.abc import Iterator
from typing import Protocol

from gtp.language.theorem import Theorem
from gtp.result import Certificate


class Task:
    """One goal to decide. `text`, `goal`, `strict`, `seed` and `refusal` are public."""

    def __init__(self, theorem: Theorem, goal: int, strict: bool, seed: int) -> None:
        self.text = theorem.text
        self.goal = goal
        self.strict = strict
        self.seed = seed
        self.refusal: str | None = None  # why the last certificate failed; None if it hit a bound
        self._theorem = theorem


class Backend(Protocol):
    """A class with this method, listed in the entry-point group `gtp.backends`."""

    def certificates(self, task: Task) -> Iterator[Certificate]:
        """Proposes certificates until one is accepted. Raises GaveUp to say why there is none."""
