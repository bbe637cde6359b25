"""`--resume`: the results that a JSON Lines file already holds.

Its index is a temporary database, so that memory stays flat for millions of lines.
"""

import json
import os
import sqlite3
from collections.abc import Callable, Iterator
from typing import BinaryIO

from gtp.errors import GaveUp
from gtp.report.entry import Entry
from gtp.report.json_report import entry_of_record
from gtp.run.interrupts import waiting
from gtp.run.work import Task, digest, remainder

_RECORD_START = b'{"file": '


class Held:
    def __init__(self, path: str) -> None:
        self._path = path
        self._index = sqlite3.connect("")
        self._index.execute("CREATE TABLE held (digest, step, line)")
        if os.path.exists(path):
            with open(path, "r+b") as file:
                self._index.executemany("INSERT INTO held VALUES (?, ?, ?)", self._rows(file))
        self._index.execute("CREATE INDEX by_digest ON held (digest)")

    def _rows(self, file: BinaryIO) -> Iterator[tuple[str, int, bytes]]:
        for number, line in enumerate(iter(file.readline, b""), 1):
            with waiting():
                entry = _entry(line)
            if entry:
                yield entry.key.digest, entry.key.step, line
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
                entries = self._take(digest(task.job))
            found(entries)
            yield from remainder(task, entries)

    def _take(self, name: str) -> list[Entry]:
        """One line for each step. A theorem that a file repeats has lines for each time."""
        query = "SELECT min(rowid), line FROM held WHERE digest = ? GROUP BY step ORDER BY step"
        rows = self._index.execute(query, (name,)).fetchall()
        self._index.executemany("DELETE FROM held WHERE rowid = ?", [row[:1] for row in rows])
        return [entry for _, line in rows if (entry := _entry(line))]

    def close(self) -> None:
        self._index.close()


def _entry(line: bytes) -> Entry | None:
    try:
        return entry_of_record(json.loads(line))
    except (ValueError, KeyError, TypeError, AttributeError, RecursionError):
        return None
