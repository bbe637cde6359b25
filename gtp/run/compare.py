"""`--backend all`: the results of one goal brought together, and their verdicts compared."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import combinations

from gtp.errors import GaveUp
from gtp.report.entry import Entry
from gtp.result import VERDICTS, Result, Status


def by_goal(entries: Iterable[Entry], backends: int) -> Iterator[list[Entry]]:
    """A goal's steps are consecutive, one for each back end. A mistake stands alone."""
    group: list[Entry] = []
    try:
        for entry in entries:
            if group and not _continues(group[-1], entry):
                yield _compared(group)
                group = []
            group.append(entry)
            if entry.result.goal is None or (entry.key.step + 1) % backends == 0:
                yield _compared(group)
                group = []
    except (KeyboardInterrupt, GaveUp):
        yield from [_compared(group)] if group else []
        raise
    yield from [_compared(group)] if group else []


def _continues(last: Entry, entry: Entry) -> bool:
    same_place = (last.result.file, last.result.line) == (entry.result.file, entry.result.line)
    return same_place and entry.key.step > last.key.step


def _compared(group: list[Entry]) -> list[Entry]:
    group = list(map(_excused, group)) if len(group) > 1 else group
    verdicts = [entry.result for entry in group if entry.result.status in VERDICTS]
    if not any(_contradict(*pair) for pair in combinations(verdicts, 2)):
        return group
    said = ", ".join(f"{result.backend} says {result.status}" for result in verdicts)
    return [entry._replace(contradiction=said) for entry in group]


def _excused(entry: Entry) -> Entry:
    """The synthetic back end is a second opinion, which counts only where it contradicts."""
    result = entry.result
    if result.backend != "synthetic" or result.as_expected:
        return entry
    return entry._replace(result=replace(result, expected=(*result.expected, result.status)))


def _contradict(one: Result, other: Result) -> bool:
    """`partial` is about some branches: others may be refuted, or proved by another method."""
    statuses = {one.status, other.status}
    if statuses == {Status.PARTIAL, Status.PROVED}:
        return bool(one.counterexample or other.counterexample)
    return len(statuses) > 1 and statuses != {Status.PARTIAL, Status.DISPROVED}
