"""A progress bar on standard error. It is drawn by the main thread, between results."""

import sys
import time
from collections.abc import Callable
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from rich.console import Console

_QUIET_SECONDS = 0.3  # a shorter run shows no bar
_REDRAW_SECONDS = 0.1


class Progress:
    """`measure` gives the work done, all of it (0 if unknown), and a few words."""

    def __init__(self, measure: Callable[[], tuple[float, float, str]]) -> None:
        self.measure = measure
        self._console: Console | None = None
        self._due = time.monotonic() + _QUIET_SECONDS if sys.stderr.isatty() else float("inf")
        self._drawn = 0

    def draw(self) -> None:
        if time.monotonic() < self._due:
            return
        from rich.console import Console
        from rich.progress_bar import ProgressBar
        from rich.text import Text

        console = self._console = self._console or Console(stderr=True)
        if console.is_dumb_terminal:
            return
        done, total, words = self.measure()
        words = f" {words}"
        width = max(min(console.width - len(words) - 2, 30), 1)
        bar = ProgressBar(total or None, done, width)
        with console.capture() as captured:
            console.print(bar, Text(words), end="")
        self.clear()
        sys.stderr.write(captured.get())
        sys.stderr.flush()
        self._drawn = width + len(words)
        self._due = time.monotonic() + _REDRAW_SECONDS

    def clear(self) -> None:
        """Makes way for other output."""
        if self._drawn:
            sys.stderr.write("\r" + " " * self._drawn + "\r")
            sys.stderr.flush()
            self._drawn = 0
