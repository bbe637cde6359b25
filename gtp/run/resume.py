"""`--resume`: the results that a JSON Lines file already holds.

Its index is a temporary database, so that memory stays flat for millions of lines.
"""

import json
import os
import re
import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing
from typing import Any, BinaryIO

from gtp.errors import GaveUp
from gtp.report.entry import Entry
from gtp.report.json_report import entry_of_record
from gtp.run.interrupts import waiting
from gtp.run.jobs import Job
from gtp.run.output import atomic
from gtp.run.work import Task, digest, remainder, start_of

_RECORD_START = b'{"file": '
_LINE = re.compile(r"`[^`]*`|\bline (\d{1,9})\b")  # quoted source stays as it is


class Held:
    def __init__(self, path: str) -> None:
        self._path = path
        self._index = sqlite3.connect("")
        self._index.execute("CREATE TABLE held (digest, step, number, line)")
        self._index.execute("CREATE TABLE moved (number INTEGER PRIMARY KEY, line)")
        if os.path.exists(path):
            with open(path, "r+b") as file:
                self._index.executemany("INSERT INTO held VALUES (?, ?, ?, ?)", self._rows(file))
        self._index.execute("CREATE INDEX by_digest ON held (digest)")

    def _rows(self, file: BinaryIO) -> Iterator[tuple[str, int, int, bytes]]:
        for number, line in enumerate(iter(file.readline, b""), 1):
            with waiting():
                entry = _entry(line)
            if entry:
                yield entry.key.digest, entry.key.step, number, line
                if not line.endswith(b"\n"):
                    file.write(b"\n")
            elif not line.endswith(b"\n") and _RECORD_START.startswith(line[: len(_RECORD_START)]):
                file.truncate(file.tell() - len(line))  # the run was killed as it wrote this
            elif line.strip():
                cause = f"line {number} is not a result of `gtp prove --format jsonl`"
                raise GaveUp(f"cannot resume from {self._path}: {cause}")

    def without(
        self, tasks: Iterator[Task], found: Callable[[list[Entry]], None]
    ) -> Iterator[Task]:
        """What is left of the tasks. `found` is given the results that they already have."""
        for task in tasks:
            with waiting():
                entries = self._take(task.job)
            found(entries)
            yield from remainder(task, entries)

    def _take(self, job: Job) -> list[Entry]:
        """One line for each step. A theorem that a file repeats has lines for each time."""
        query = "SELECT min(rowid), number, line FROM held WHERE digest = ? GROUP BY step"
        rows = self._index.execute(f"{query} ORDER BY step", (digest(job),)).fetchall()
        self._index.executemany("DELETE FROM held WHERE rowid = ?", [row[:1] for row in rows])
        return [self._in_place(job, number, json.loads(line)) for _, number, line in rows]

    def _in_place(self, job: Job, number: int, record: dict[str, Any]) -> Entry:
        """With the line numbers that it has now, after any edit above its theorem."""
        entry, start = entry_of_record(record), start_of(job)
        if start is None or start == entry.key.start:
            return entry
        shift = start - entry.key.start if entry.key.start else _shift_by_reading(job, entry)

        def moved(text: str) -> str:
            return _LINE.sub(lambda m: f"line {int(m[1]) + shift}" if m[1] else m[0], str(text))

        record["line"] = record["line"] and record["line"] + shift
        record["message"] = record["message"] and moved(record["message"])
        record["notes"] = [moved(note) for note in record.get("notes") or ()]
        line = json.dumps({**record, "start": start}) + "\n"
        self._index.execute("INSERT INTO moved VALUES (?, ?)", (number, line))
        return entry_of_record(record)

    def close(self) -> None:
        """Corrects the file too. Nothing may be appended to it after this."""
        with closing(self._index):
            if self._index.execute("SELECT 1 FROM moved").fetchone():
                self._rewrite()

    def _rewrite(self) -> None:
        query = "SELECT line FROM moved WHERE number = ?"
        with atomic(self._path) as new, open(self._path, "rb") as old:
            for number, line in enumerate(old, 1):
                moved = self._index.execute(query, (number,)).fetchone()
                new.write(moved[0] if moved else line.decode(errors="replace"))


def _shift_by_reading(job: Job, entry: Entry) -> int:
    """For a result that does not say where its theorem began."""
    steps = job.steps(proofs=False)[entry.key.step :]
    now = steps[0].blank.line if steps and entry.result.theorem else None
    return now - entry.result.line if now and entry.result.line else 0


def _entry(line: bytes) -> Entry | None:
    try:
        return entry_of_record(json.loads(line))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None
