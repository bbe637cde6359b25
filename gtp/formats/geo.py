"""Cuts a `.geo` file into theorems, each with the file-wide definitions that it uses."""

import re
from collections.abc import Iterator

from gtp.errors import InputError
from gtp.language import limits
from gtp.language.reader import Reader
from gtp.language.statements import CODE, TITLE_LINE, Passage, statement_passages

_DEFINITION = re.compile(r" *define +([^ (=,]+) *\(", re.IGNORECASE)
_WORD = re.compile(r"[\w'\u0300-\u036f\u0900-\u0dff\u0e31-\u0e4e]+")


def theorem_passages(text: str) -> Iterator[Passage]:
    """Comments and definitions above the first title go with the first theorem."""
    start, line = 0, 1
    for title in TITLE_LINE.finditer(text):
        passage = Passage(text[start : title.start()], line)
        if CODE.search(passage.text) and (start or not _only_defines(passage)):
            yield passage
            start, line = title.start(), line + passage.text.count("\n")
    yield Passage(text[start:], line)


def _only_defines(passage: Passage) -> bool:
    return all(_DEFINITION.match(statement.text) for statement in statement_passages(passage))


class Definitions:
    """Those above the first title of a file. A faulty one is reported there, and left out here."""

    def __init__(self, first: Passage) -> None:
        self._texts: dict[str, str] = {}
        top = Passage(TITLE_LINE.split(first.text, maxsplit=1)[0], first.line)
        reader = Reader(top, "")
        for statement in statement_passages(top) if "define" in top.text.lower() else ():
            if (header := _DEFINITION.match(statement.text)) and len(self._texts) < limits.POINTS:
                try:
                    reader.read(statement)
                except InputError:
                    continue
                self._texts[header[1].lower()] = statement.text + "\n"

    def before(self, theorem: Passage) -> Passage:
        """A later theorem with those that it needs, so that its text stands alone."""
        if not self._texts:
            return theorem
        used, needed = _words(theorem.text), ""
        for name, text in reversed(self._texts.items()):
            if name in used:
                used, needed = used | _words(text), text + needed
        return Passage(needed + theorem.text, theorem.line - needed.count("\n"))


def _words(text: str) -> set[str]:
    return set(_WORD.findall(text.lower()))
