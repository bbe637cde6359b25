"""Lines of styled text, and where they go. Only a colour terminal pays for importing rich.

A style is kept beside its text and never within it, so no title is ever read as markup.
"""

import os
import re
from collections.abc import Iterable, Iterator
from typing import TextIO

from gtp.formats.diagnostics import one_line, width_of

Span = tuple[str, str]  # the text, and its style as rich names it
Line = list[Span]

_PLAIN_WIDTH = 80
_WIDEST = 100
_BETWEEN_FACTORS = r"(?<![-+−=≠])(?= (?![^[]{0,200}\]))|(?<=[])\d])(?=[(\[])|(?<=[*·])"


def is_colour_terminal(stream: TextIO) -> bool:
    return stream.isatty() and not os.environ.get("NO_COLOR") and os.environ.get("TERM") != "dumb"


class Page:
    def __init__(self, out: TextIO) -> None:
        self._out = out
        self._console = None
        self.width = _PLAIN_WIDTH
        if is_colour_terminal(out):
            from rich.console import Console

            self._console = Console(file=out, soft_wrap=True)
            self.width = max(min(self._console.width, _WIDEST), 40)

    def write(self, lines: Iterable[Line]) -> None:
        spans = [span for line in lines for span in [*plain(line), ("\n", "")]]
        if self._console:
            from rich.text import Text

            with self._console.capture() as captured:  # rich would exit on a closed pipe
                self._console.print(Text.assemble(*spans), end="")
            self._out.write(captured.get())
        else:
            self._out.write("".join(text for text, _ in spans))
        self._out.flush()


def plain(line: Line) -> Line:
    """Whatever its spans hold, it stays one line of text."""
    return [(one_line(text), style) for text, style in line]


def padded(text: str, width: int) -> str:
    return text + " " * (width - width_of(text))


def clipped(text: str, width: int) -> str:
    return text if len(text) <= width else text[: max(width - 3, 0)] + "..."


def hanging(
    lead: Line, text: str, style: str, width: int, formula: bool = False, extra: int = 0
) -> Iterator[Line]:
    """The text after its lead, wrapped and indented to stay clear of it."""
    indent = sum(width_of(part) for part, _ in lead)
    room = max(width - indent - extra, 20)
    text = one_line(text)
    for row in _filled(_formula_pieces(text, room) if formula else _words(text, room), room):
        yield [*lead, (row, style)]
        lead = [(" " * (indent + extra), "")]


def _words(text: str, room: int) -> Iterator[str]:
    """A call or a bracket counts as one word, if it fits on a line."""
    for word in re.findall(r" *(?:\([^()]{0,60}\)|\[[^][]{0,60}\]|\S)+", text):
        yield from [word] if width_of(word) <= room else re.findall(r" *\S+", word)


def _filled(pieces: Iterable[str], room: int) -> Iterator[str]:
    row = ""
    for piece in pieces:
        if row and width_of(row + piece) > room:
            yield row
            row = piece.lstrip()
        else:
            row += piece
    yield row


def _formula_pieces(formula: str, room: int) -> Iterator[str]:
    """A formula breaks before a sign; failing that between factors, and never in a bracket."""
    for term in re.split(r"(?= [-+−=≠] )", formula):
        if width_of(term) <= room:
            yield term
        else:
            yield from re.split(_BETWEEN_FACTORS, term)
