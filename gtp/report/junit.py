"""JUnit XML: a test case for each result. The counts come first, so the cases wait on disk."""

import shutil
import tempfile
from collections import Counter
from html import escape
from typing import TextIO

from gtp.formats.diagnostics import one_line, printable
from gtp.report.entry import Entry, expectation, place
from gtp.report.text import plain_text, subject
from gtp.result import Result, Status


class JUnitReport:
    def __init__(self, out: TextIO, proofs: bool) -> None:
        self._out = out
        self._proofs = proofs
        self._cases = tempfile.TemporaryFile("w+", encoding="utf-8")  # noqa: SIM115
        self._counts: Counter[str] = Counter()
        self._seconds = 0.0
        self._names: Counter[int] = Counter()

    def add(self, entries: list[Entry]) -> None:
        for entry in entries:
            result = entry.result
            name = subject(result) if result.goal else place(result)
            name += f" [{result.backend}]" if len(entries) > 1 else ""
            self._case(self._unique(name, result), result, self._verdict(entry))

    def _unique(self, name: str, result: Result) -> str:
        """A CI server keeps one case of each name. The first keeps the plain one."""
        while True:
            key = hash((one_line(result.file or ""), one_line(name)))
            self._names[key] += 1
            if self._names[key] == 1:
                return name
            name += f" ({self._names[key]})"

    def _verdict(self, entry: Entry) -> str:
        result, text = entry.result, _text(plain_text(entry.result)) if self._shown(entry) else ""
        if result.status is Status.ERROR:
            return self._problem("error", "error", result.message or "", text)
        if entry.contradiction:
            message = f"the back ends contradict each other: {entry.contradiction}"
            return self._problem("failure", "contradiction", message, text)
        if not result.as_expected:
            found = result.answer.text if result.answer else result.status
            message = f"{found}, expected {expectation(result)}"
            return self._problem("failure", result.status, message, text)
        return text and f"<system-out>{text}</system-out>"

    def _shown(self, entry: Entry) -> bool:
        return self._proofs or bool(entry.contradiction) or not entry.result.as_expected

    def _problem(self, tag: str, kind: str, message: str, text: str) -> str:
        self._counts[tag] += 1
        return f"<{tag}{_attributes(type=kind, message=message)}>{text}</{tag}>"

    def _case(self, name: str, result: Result, body: str) -> None:
        self._counts["case"] += 1
        self._seconds += result.seconds
        where = _attributes(classname=result.file or "gtp", file=result.file, line=result.line)
        about = _attributes(name=name, time=f"{result.seconds:.3f}")
        self._cases.write(f"    <testcase{about}{where}>{body}</testcase>\n")

    def close(self, interrupted: bool) -> None:
        if interrupted:
            body = self._problem("error", "interrupted", "the run stopped before its end", "")
            self._case("the whole run", Result(Status.ERROR), body)
        totals = _attributes(
            name="gtp",
            tests=self._counts["case"],
            failures=self._counts["failure"],
            errors=self._counts["error"],
            time=f"{self._seconds:.3f}",
        )
        self._out.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        self._out.write(f'<testsuites{totals}>\n  <testsuite{totals} skipped="0">\n')
        with self._cases:
            self._cases.seek(0)
            shutil.copyfileobj(self._cases, self._out)
        self._out.write("  </testsuite>\n</testsuites>\n")


def _text(text: str) -> str:
    return escape(printable(text))


def _attributes(**values: object) -> str:
    return "".join(f' {k}="{escape(one_line(str(v)))}"' for k, v in values.items() if v is not None)
