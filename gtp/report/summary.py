"""What a run comes to: its exit status, and the summary of a batch. Memory stays bounded."""

import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace

from gtp.report.entry import INCONCLUSIVE, Entry, expectation, place
from gtp.report.examples import equations, examples
from gtp.report.styled import Line, clipped, hanging
from gtp.report.text import COLOURS, duration, headline, mistake_lines, subject
from gtp.result import Result, Status

_MOST_LISTED = 10_000
_SLOWEST = 5


class Tally:
    def __init__(self) -> None:
        self.counts: Counter[Status] = Counter()
        self.unexpected: Counter[Status] = Counter()
        self.contradictions = 0
        self.outdone = 0  # inconclusive results for goals that another back end settled
        self._earlier = 0
        self._compares = False  # several back ends on each goal
        self._listed: list[Result] = []
        self._slowest: list[Result] = []
        self._started = time.monotonic()

    def add(self, entries: list[Entry]) -> None:
        self.contradictions += any(entry.contradiction for entry in entries)
        self._compares |= len({entry.result.backend for entry in entries}) > 1
        settled = {r.line for r, _, _ in entries if r.as_expected and r.status not in INCONCLUSIVE}
        for result, _, _ in entries:
            self.counts[result.status] += 1
            if result.goal and result.seconds > self._slow():
                by_time = sorted([*self._slowest, _brief(result)], key=lambda r: -r.seconds)
                self._slowest = by_time[:_SLOWEST]
            if result.as_expected:
                continue
            self.unexpected[result.status] += 1
            if result.status in INCONCLUSIVE and result.line in settled:
                self.outdone += 1
            elif len(self._listed) < _MOST_LISTED:
                self._listed.append(_brief(result))

    def add_earlier(self, entries: list[Entry]) -> None:
        """Results that an earlier run found."""
        self._earlier += len(entries)
        self.add(entries)

    def _slow(self) -> float:
        return self._slowest[-1].seconds if len(self._slowest) == _SLOWEST else 0.0

    def exit_status(self) -> int:
        if self.unexpected[Status.ERROR]:
            return 2
        if self.contradictions or any(status not in INCONCLUSIVE for status in self.unexpected):
            return 1
        return 3 if self.unexpected else 0

    def lines(self, width: int, interrupted: bool = False) -> Iterator[Line]:
        figures = (self._slowest_lines(width), self._table()) if self.counts.total() > 1 else ()
        for part in (self._unexpected_lines(width), *figures):
            if lines := list(part):
                yield from [*lines, []]
        yield from self._last_lines(interrupted)

    def _unexpected_lines(self, width: int) -> Iterator[Line]:
        if self._listed:
            yield [("Unexpected", "bold")]
        for result in self._listed:
            if result.status is Status.ERROR:
                yield from ([("  ", ""), *line] for line in mistake_lines(result))
                continue
            status = (result.status, f"bold {COLOURS[result.status]}")
            by = f" ({result.backend})" if result.backend else ""
            wanted = (f"{by}, expected {expectation(result)}", "")
            yield [(f"  {place(result)}: ", "bold"), status, wanted]
            details = (result.message, "dim"), (clipped(_coordinates(result), 3 * width), "dim")
            for text, style in ((headline(result), ""), *details):
                yield from hanging([("    ", "")], text, style, width) if text else ()
        if more := self.unexpected.total() - self.outdone - len(self._listed):
            yield [(f"  and {more:,} more", "")]

    def _slowest_lines(self, width: int) -> Iterator[Line]:
        if self._slowest:
            yield [("Slowest", "bold")]
        for result in self._slowest:
            where = f"  {duration(result.seconds):>7}  {place(result)}"
            where += f" ({result.backend})" if self._compares and result.backend else ""
            room = width - len(where) - 2
            yield [(where, ""), (f"  {clipped(subject(result), room)}" if room > 9 else "", "dim")]

    def _table(self) -> Iterator[Line]:
        yield [(f"{'Status':<12}{'results':>10}{'unexpected':>12}", "bold")]
        for status in filter(self.counts.__contains__, Status):
            unexpected = f"{self.unexpected[status]:>12,}" if self.unexpected[status] else ""
            counted = (f"{self.counts[status]:>10,}", "")
            yield [(f"  {status:<10}", COLOURS[status]), counted, (unexpected, "bold red")]

    def _last_lines(self, interrupted: bool) -> Iterator[Line]:
        if self.contradictions:
            goals = counted(self.contradictions, "goal")
            yield [(f"The back ends CONTRADICT each other on {goals}.", "bold red")]
        if self.outdone:
            results = counted(self.outdone, "inconclusive result")
            yield [(f"Not listed: {results} for goals that another back end settled.", "")]
        if self._earlier:
            yield [(f"Resumed: {counted(self._earlier, 'result')} came from the output file.", "")]
        done = f"{counted(self.counts.total(), 'result')} in {self.elapsed()}"
        failed = self.unexpected.total()
        if interrupted:
            yield [(f"Stopped early, with {done}: {failed:,} unexpected.", "bold yellow")]
        elif self.exit_status():
            yield [(f"{done}: {failed:,} unexpected.", "bold red")]
        else:
            yield [
                (
                    f"{done}, {'as' if self.counts.total() == 1 else 'all as'} expected.",
                    "bold green",
                )
            ]

    def elapsed(self) -> str:
        return duration(time.monotonic() - self._started)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _coordinates(result: Result) -> str:
    """The figure that the message of a disproof refers to."""
    shown = examples(result) if result.status is Status.DISPROVED and not result.answer else ()
    return ", ".join(text for _, example in shown for text in equations(example).values())


def _brief(result: Result) -> Result:
    return replace(result, proof=(), certificate=None, source=None, conditions=())
