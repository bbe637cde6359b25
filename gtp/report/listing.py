"""The text reports of a whole run: results in full, or one row for each goal."""

import json
from collections.abc import Iterator, Sequence

from gtp.report.entry import Entry, place
from gtp.report.styled import Line, Page, Span, clipped, hanging
from gtp.report.summary import Tally, counted
from gtp.report.text import (
    COLOURS,
    detail_lines,
    headline,
    mistake_lines,
    result_lines,
)
from gtp.result import Result, Status

_COLUMN = 12
_STRICT = "Strict: each construction stands for its equations alone, in degenerate figures too."


class FullReport:
    """Each result with its proof. Mistakes in the input go to a page of their own."""

    def __init__(self, page: Page, mistakes: Page, summary: Tally | None) -> None:
        self._page = page
        self._mistakes = mistakes
        self._summary = summary
        self._gap: list[Line] = []

    def add(self, entries: list[Entry]) -> None:
        if len(entries) > 1:
            names = [entry.result.backend or "" for entry in entries]
            self._page.write([*self._gap, _heading(names), _row(entries, self._page.width)])
            self._gap = [[]]
        for entry in entries:
            if entry.result.status is Status.ERROR and self._mistakes is not self._page:
                self._mistakes.write(mistake_lines(entry.result))
            else:
                self._page.write([*self._gap, *result_lines(entry.result, self._page.width)])
                self._gap = [[], [("-" * self._page.width, "dim")]]

    def close(self, interrupted: bool) -> None:
        if self._summary:
            self._page.write([*self._gap, *self._summary.lines(self._page.width, interrupted)])


class BatchReport:
    """A row for each goal, with the back ends side by side."""

    def __init__(self, page: Page, tally: Tally, backends: Sequence[str]) -> None:
        self._page = page
        self._tally = tally
        self._lines = [_heading(backends)] if len(backends) > 1 else []

    def add(self, entries: list[Entry]) -> None:
        self._page.write([*self._lines, _row(entries, self._page.width)])
        self._lines = []

    def close(self, interrupted: bool) -> None:
        gap: list[Line] = [[]] if self._tally.counts else []
        self._page.write([*gap, *self._tally.lines(self._page.width, interrupted)])


def _heading(backends: Sequence[str]) -> Line:
    return [
        ("".join(f"{clipped(name, _COLUMN - 1):<{_COLUMN}}" for name in backends).rstrip(), "bold")
    ]


def _cell(result: Result) -> Span:
    colour = COLOURS[result.status]
    text, style = (
        (result.status, colour) if result.as_expected else (result.status + "!", f"bold {colour}")
    )
    return f"{text:<{_COLUMN}}", style


def _row(entries: list[Entry], width: int) -> Line:
    result = entries[0].result
    about = headline(result) if result.goal else place(result)
    if entries[0].contradiction:
        about = f"CONTRADICTION  {about}"
    room = max(width - _COLUMN * len(entries), 24)
    style = "bold red" if entries[0].contradiction else ""
    return [*(_cell(entry.result) for entry in entries), (clipped(about, room), style)]


class CheckReport:
    """For `gtp check`: all that was verified, and apart from it what a certificate only says."""

    def __init__(self, page: Page, tally: Tally) -> None:
        self._page = page
        self._tally = tally
        self._verified = 0
        self._gap: list[Line] = []

    def add(self, entries: list[Entry]) -> None:
        for result, _, _ in entries:
            self._verified += result.checked
            self._page.write([*self._gap, *self._lines(result, self._page.width)])
            self._gap = [[], [("-" * self._page.width, "dim")]]

    def _lines(self, result: Result, width: int) -> Iterator[Line]:
        if result.status is Status.ERROR:
            yield from mistake_lines(result)
        elif not result.checked:
            lead = [("not verified", "bold red"), ("  ", "")]
            yield from hanging(lead, f"{place(result)}: {result.message}", "", width)
        else:
            yield from _verified(result, width)
            yield from [[], [("Hypotheses", "bold"), ("" if result.hypotheses else ": none", "")]]
            for statement in result.hypotheses or ():
                yield from hanging([("  ", "")], statement, "", width, extra=4)
            yield from hanging([], _STRICT, "", width) if result.strict else ()
            yield from detail_lines(result, width)

    def close(self, interrupted: bool) -> None:
        failed = self._tally.counts.total() - self._verified
        text = f"{counted(self._verified, 'certificate')} verified in {self._tally.elapsed()}"
        text += f"; {failed:,} failed" * bool(failed) + "; stopped early" * interrupted
        self._page.write(
            [[], [(f"{text}.", "bold red" if failed or interrupted else "bold green")]]
        )


def _verified(result: Result, width: int) -> Iterator[Line]:
    lead = [(result.status, f"bold {COLOURS[result.status]}"), ("  ", "")]
    yield from hanging(lead, result.goal or "", "bold", width)
    labels = f"title {_quoted(result.theorem or '')}, back end {_quoted(result.backend or '')}"
    for text in (f"{place(result)}, checked", f"labels, not checked: {labels}"):
        yield from hanging([(" " * (len(result.status) + 2), "")], text, "dim", width, extra=2)


def _quoted(label: str) -> str:
    return json.dumps(clipped(label, 100), ensure_ascii=False)
