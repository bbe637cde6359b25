"""A mistake in an input, as text: place, cause, the line with a caret, and a suggestion."""

import unicodedata

from gtp.errors import Diagnostic

_CONTEXT = 60  # characters of a long line shown on each side of the caret
_REORDERING = ("LRE", "RLE", "LRO", "RLO", "PDF", "LRI", "RLI", "FSI", "PDI")


def printable(text: str) -> str:
    """The text without characters that could drive a terminal, reorder a line or break XML."""
    if text.isprintable():
        return text
    return "".join("\ufffd" if c != "\n" and _is_control(c) else c for c in text)


def _is_control(character: str) -> bool:
    unsafe = unicodedata.category(character) in ("Cc", "Cs", "Cn", "Zl", "Zp")
    return unsafe or unicodedata.bidirectional(character) in _REORDERING


def one_line(text: str) -> str:
    """For what others wrote, such as a title or a file's name: it starts no line of a report."""
    return printable(text).replace("\n", "\ufffd")


def describe(diagnostic: Diagnostic, file: str) -> str:
    numbers = (diagnostic.line, diagnostic.column) if diagnostic.line else ()
    place = ":".join(str(part) for part in (file, *numbers) if part)
    lines = [f"{place}: error: {diagnostic.cause}"]
    if diagnostic.source:
        column = max(diagnostic.column - 1, 0)
        start = max(column - _CONTEXT, 0)
        before = ("…" if start else "") + diagnostic.source[start:column]
        after = diagnostic.source[column : column + _CONTEXT]
        more = "…" if len(diagnostic.source) > column + _CONTEXT else ""
        lines += [f"    {before}{after}{more}", "    " + " " * width_of(before) + "^"]
    if diagnostic.suggestion:
        lines.append(f"  {diagnostic.suggestion}")
    return "\n".join(map(one_line, lines))


def width_of(text: str) -> int:
    """In columns of a terminal."""
    if text.isascii():
        return len(text)
    wide = sum(unicodedata.east_asian_width(c) in "WF" for c in text)
    return len(text) + wide - sum(unicodedata.combining(c) > 0 for c in text)
