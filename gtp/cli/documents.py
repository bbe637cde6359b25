"""The formats that make one document of all results, and so are written at the end."""

from collections.abc import Callable
from contextlib import nullcontext
from functools import partial
from importlib import import_module
from typing import TextIO

from gtp.report.entry import Entry
from gtp.result import Result
from gtp.run.interrupts import waiting

WRITERS = {
    "html": ("gtp.report.html", "page"),
    "latex": ("gtp.report.latex", "document"),
    "coq": ("gtp.coq", "script"),
}


class Document:
    def __init__(self, format: str, out: TextIO, seed: int) -> None:
        module, name = WRITERS[format]
        writer = getattr(import_module(module), name)
        figures = {} if format == "coq" else {"seed": seed}
        self._write: Callable[[list[Result]], str] = partial(writer, **figures)
        self._out = out
        self._results: list[Result] = []

    def add(self, entries: list[Entry]) -> None:
        self._results += [entry.result for entry in entries]

    def close(self, interrupted: bool) -> None:
        """Raises `GaveUp` if the format cannot hold these results."""
        with nullcontext() if interrupted else waiting():
            text = self._write(self._results)
        self._out.write(text)
