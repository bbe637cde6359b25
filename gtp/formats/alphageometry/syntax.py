"""Cuts a file into problems, and a problem into its name, clauses and goals.

name
a b c = triangle a b c; d = on_line d a b, on_circle d c a ? cong c a c d
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from gtp.language import limits
from gtp.language.statements import Passage

_STATEMENT_MARK = re.compile(r"=|\? *\w")
_TOKEN = re.compile(r"#.*|[=;,?|*]|[^\s=;,?|*#]+")
EXAMPLE = "a b c = triangle; m = midpoint a b; n = midpoint a c ? para m n b c"


class Token(NamedTuple):
    text: str
    offset: int


Tokens = Sequence[Token]


@dataclass(frozen=True)
class Outline:
    name: str
    start: int  # the offset of the statement
    clauses: list[Tokens]
    auxiliary: list[Tokens]  # the clauses after `|`
    goals: list[Tokens]


def _code(line: str) -> str:
    return line.partition("#")[0].strip()


def _is_statement(code: str) -> bool:
    return _STATEMENT_MARK.search(code) is not None


def problem_passages(text: str) -> Iterator[Passage]:
    """A problem is a statement with the name above it. Names with no statement are one too."""
    lines = text.split("\n")
    start, found = 0, False
    names: list[int] = []
    statement: list[str] = []
    for number, code in enumerate(map(_code, lines)):
        if not code:
            continue
        if statement and not _goes_on(statement, code):
            yield Passage("\n".join(lines[start:number]), start + 1)
            start, found, names, statement = number, True, [], []
        if not statement and not _is_statement(code):
            names.append(number)
            continue
        if not statement and len(names) > 1:
            yield Passage("\n".join(lines[start : names[-1]]), start + 1)
            start = names[-1]
        statement.append(code)
    if names or statement or not found:
        yield Passage("\n".join(lines[start:]), start + 1)


def _goes_on(statement: list[str], code: str) -> bool:
    """A statement may be wrapped after a `;`, `,`, `=` or `|`, and before its `|` or `?`."""
    last = statement[-1]
    if "?" in last:
        return False
    return last[-1] in ",=" or (_is_statement(code) and (last[-1] in ";|" or code[0] in "?|"))


def heading(passage: Passage) -> tuple[str, int | None]:
    """The name, if there is one, and the offset of the statement, if there is one."""
    name, offset = "", 0
    for line in passage.text.split("\n"):
        if _is_statement(_code(line)):
            return name, offset
        name = name or (line.strip() if _code(line) else "")
        offset += len(line) + 1
    return name, None


def outline(passage: Passage, asked: bool) -> Outline:
    name, start = heading(passage)
    if start is None:
        cause = "no problem follows this name" if name else "there is no problem here"
        offset = passage.text.rfind("\n" + name) + 1 if name else 0
        raise passage.mistake(offset, cause, f"write one as in: {EXAMPLE}")
    if len(passage.text) - start > limits.STATEMENT_CHARACTERS:
        cause = f"the problem is longer than {limits.STATEMENT_CHARACTERS:,} characters"
        raise passage.mistake(start, cause)
    tokens = tokens_of(passage.text, start)
    marks = [place for place, token in enumerate(tokens) if token.text == "?"]
    if len(marks) > 1:
        hint = "put `;` between goals"
        raise passage.mistake(tokens[marks[1]].offset, "a problem has only one `?`", hint)
    cut = marks[0] if marks else len(tokens)
    goals = [] if asked else split(tokens[cut + 1 :], ";")
    if not goals and not asked:
        end = tokens[-1].offset + len(tokens[-1].text)
        raise passage.mistake(end, "the problem has no goal", "end it as in: ? coll a b c")
    bar = next((place for place, token in enumerate(tokens[:cut]) if token.text == "|"), cut)
    return Outline(name, start, split(tokens[:bar], ";"), split(tokens[bar + 1 : cut], ";"), goals)


def tokens_of(text: str, start: int = 0) -> list[Token]:
    matches = _TOKEN.finditer(text, start)
    return [Token(match[0], match.start()) for match in matches if match[0][0] != "#"]


def statement_of(passage: Passage) -> str:
    """On one line, without its name and comments."""
    start = heading(passage)[1]
    return "" if start is None else " ".join(map(_code, passage.text[start:].split("\n")))


def split(tokens: Tokens, separator: str) -> list[Tokens]:
    """The runs between separators, without the empty ones."""
    runs: list[list[Token]] = [[]]
    for token in tokens:
        if token.text == separator:
            runs.append([])
        else:
            runs[-1].append(token)
    return [run for run in runs if run]


def spelled(tokens: Tokens) -> str:
    """The tokens on one line, without coordinate hints."""
    return " ".join(token.text.partition("@")[0] for token in tokens).replace(" ,", ",")
