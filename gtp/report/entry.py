"""A result as it passes from a run to a report."""

from typing import NamedTuple, Protocol

from gtp.result import Result, Status

INCONCLUSIVE = (Status.UNKNOWN, Status.TIMEOUT)


class Key(NamedTuple):
    """Which of the results of one theorem this is. The digest names the theorem across runs."""

    digest: str = ""
    step: int = 0
    steps: int = 1


class Entry(NamedTuple):
    result: Result
    key: Key = Key()
    contradiction: str | None = None  # between the back ends, about this goal


class Report(Protocol):
    """Is given the entries in input order, those of one goal together, and writes as they come."""

    def add(self, entries: list[Entry]) -> None: ...

    def close(self, interrupted: bool) -> None: ...


def place(result: Result) -> str:
    return ":".join(str(part) for part in (result.file, result.line) if part)


def expectation(result: Result) -> str:
    return " or ".join(result.expected)
