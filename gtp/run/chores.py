"""Chores as jobs, so that workers do them under the limits of a goal."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from gtp.errors import GaveUp
from gtp.formats.chores import Chore, attempt
from gtp.report.entry import Entry
from gtp.result import Result, Status
from gtp.run.jobs import Step
from gtp.run.limits import Limits
from gtp.run.work import Orders, Task

_LEAST_SECONDS = 5


@dataclass(frozen=True)
class _Done(Result):
    """Travels as a result does. Its line is the number of the chore."""

    product: Any = None


class _Doing(NamedTuple):
    number: int
    chore: Chore

    def steps(self, proofs: bool) -> list[Step]:
        return [Step(self.blank(), self._do)]

    def _do(self) -> Result:
        return _Done(Status.UNKNOWN, line=self.number, product=attempt(self.chore))

    def blank(self) -> Result:
        return Result(Status.UNKNOWN, line=self.number)

    def identity(self) -> str:
        return str(self.number)


def for_chores(limits: Limits) -> Orders:
    """A short limit is meant for the search, and a goal that reaches it still gets its figure."""
    return Orders(limits._replace(seconds=limits.seconds and max(limits.seconds, _LEAST_SECONDS)))


def tasks_for(chores: Sequence[Chore]) -> Iterator[Task]:
    return (Task(_Doing(number, chore)) for number, chore in enumerate(chores))


def products(count: int, entries: Iterable[Entry]) -> list[Any]:
    """As a `Performer` gives them."""
    found: list[Any] = [GaveUp("the run was stopped")] * count
    for result in (entry.result for entry in entries):
        made = result.product if isinstance(result, _Done) else GaveUp(result.message)
        found[result.line or 0] = made
    return found
