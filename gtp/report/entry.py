"""A result as it passes from a run to a report."""

from typing import NamedTuple, Protocol

from gtp.formats.diagnostics import one_line
from gtp.result import Result, Status

INCONCLUSIVE = (Status.UNKNOWN, Status.TIMEOUT)


class Key(NamedTuple):
    """Which of the results of one theorem this is. The digest names the theorem across runs."""

    digest: str = ""
    step: int = 0
    steps: int = 1
    start: int | None = None  # the line on which the theorem's text begins


class Entry(NamedTuple):
    result: Result
    key: Key = Key()
    contradiction: str | None = None  # between the back ends, about this goal


class Report(Protocol):
    """Is given the entries in input order, those of one goal together, and writes as they come."""

    def add(self, entries: list[Entry]) -> None: ...

    def close(self, interrupted: bool) -> None: ...


def place(result: Result) -> str:
    return one_line(":".join(str(part) for part in (result.file, result.line) if part))


def expectation(result: Result) -> str:
    if result.answer and result.answer.instead_of:
        return result.answer.instead_of
    return " or ".join(result.expected)


class Collected(list[Result]):
    """A report that only keeps the results."""

    def add(self, entries: list[Entry]) -> None:
        self.extend(entry.result for entry in entries)

    def close(self, interrupted: bool) -> None:
        """There is nothing to write."""
