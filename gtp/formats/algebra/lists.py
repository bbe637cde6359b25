"""Cuts a text into its polynomials: one a line, or in a list as other systems print them."""

import re
from collections.abc import Iterator

from gtp.formats.algebra.formulas import Formula
from gtp.language.statements import Passage

_OPENING = re.compile(
    r" *(?:ideal +\w+ *=(?! *ideal *\()"  # Singular's, which a semicolon ends
    r"|(?:(?:ideal +)?\w+ *:?= *)?(?P<bracket>\{|\[|ideal *\())"
)
_CLOSING = {"{": "}", "[": "]", "(": ")", ";": ";"}
_NUMBERED = re.compile(r" *\w+\[\d+\] *=")  # as Singular prints an ideal
_MARK = re.compile(r"[][(){},;]|\Z")


def formulas_in(text: str) -> Iterator[Formula]:
    """Raises InputError for a list that does not end."""
    code = re.sub(r"#.*", lambda comment: " " * len(comment[0]), text)
    number, counted = 1, 0
    for start, end in _spans(Passage(text, 1), code):
        start = end - len(code[start:end].lstrip())
        if start < end:
            first, last = text.rfind("\n", 0, start) + 1, text.find("\n", end - 1)
            number, counted = number + text.count("\n", counted, first), first
            lines = Passage(text[first : last if last >= 0 else None], number)
            yield Formula(lines, start - first, end - first)


def _spans(whole: Passage, code: str) -> Iterator[tuple[int, int]]:
    at = 0
    while at < len(code):
        if opening := _OPENING.match(code, at):
            *items, last = _items(whole, code, opening)
            yield from (*items, last)
            at = last[1] + 1
            at += code[at : at + 1] in (",", ";")
            continue
        label = _NUMBERED.match(code, at)
        end = code.find("\n", at) + 1 or len(code)
        yield label.end() if label else at, end
        at = end


def _items(whole: Passage, code: str, opening: re.Match[str]) -> Iterator[tuple[int, int]]:
    closing = _CLOSING[(opening["bracket"] or ";")[-1]]
    start, depth = opening.end(), 0
    for mark in _MARK.finditer(code, start):
        ends = (mark[0] or ";") == closing
        if not depth and (ends or mark[0] == ","):
            yield start, mark.start()
            start = mark.end()
            if ends:
                return
        depth = max(0, depth + (mark[0] == "(") - (mark[0] == ")"))
    raise whole.mistake(opening.end() - 1, f"this list never ends with `{closing}`")
