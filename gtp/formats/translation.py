"""What every reader of a foreign format ends in: lines of `.geo`, and the goals of `--ask`."""

import re
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple, Self

from gtp.errors import Diagnostic, InputError
from gtp.formats.mistakes import read_geo
from gtp.formats.source import normalize
from gtp.language.reader import Mistakes
from gtp.language.statements import KEYWORDS, Passage, statement_passages
from gtp.language.theorem import Theorem

EXPECT_ONE_FIGURE = "expect proved or partial"  # for a problem that means one of its figures

FARTHEST = 1e15  # of a coordinate in a drawing

_RESERVED = (*KEYWORDS, "not", "and", "or", "iff", "on")
_COMMENT_COLUMN = 52
_GOAL = re.compile(r" *(prove(?![\w'])|find(?![\w'])(?! *[=,])(?= *\S))", re.IGNORECASE)
_EXPECT = re.compile(r" *expect(?![\w'])", re.IGNORECASE)


class Line(NamedTuple):
    code: str
    comment: str = ""  # what it stands for, in the words of the file
    offset: int | None = None  # where that is in the problem, if the format has lines to show
    asked: bool = False  # it comes from `--ask`


@dataclass(frozen=True)
class Translation:
    title: str
    figure: Sequence[Line]  # all that stands between the title and the goals
    goals: Sequence[Line]  # with their `expect` lines
    start: int = 0  # the offset in the problem of the line that results name
    remarks: tuple[str, ...] = ()  # choices that the file left open, for the report
    rephrase: Callable[[str], str] = str  # from the names of the file to those of the translation
    expect: str = EXPECT_ONE_FIGURE  # of what is asked

    def asking(self, questions: Iterable[str]) -> Self:
        goals = []
        for question in map(_one_line, questions):
            try:
                code = goal_line(self.rephrase(question))
            except InputError as error:
                raise Mistakes(self.title, [_in_ask(error.diagnostic)]) from None
            goals += [Line(code, asked=True), Line(self.expect)]
        return replace(self, goals=goals)

    def read(self, passage: Passage) -> Theorem:
        """The passage is the problem in its own format, where mistakes are shown."""
        if not self.goals:
            hint = 'ask one, as in: --ask "collinear(D, E, F)"'
            raise Mistakes(self.title, [Diagnostic("the file has no goal", suggestion=hint)])
        lines = self._lines()
        try:
            theorem = read_geo(Passage(_layout(lines), 1), self.title)
        except Mistakes as error:
            moved = [_blamed(each, lines[each.line - 1], passage) for each in error.diagnostics]
            raise Mistakes(self.title, list(dict.fromkeys(moved))) from None
        line = passage.line + passage.text.count("\n", 0, self.start)
        return replace(theorem, translated_from=line, remarks=self.remarks)

    def checked_text(self, passage: Passage) -> str:
        replace(self, goals=self.goals or [Line("prove 0 = 0")]).read(passage)
        return _layout(self._lines())

    def _lines(self) -> list[Line]:
        remarks = [Line(f"# {remark}") for remark in self.remarks]
        return [Line(f'theorem "{self.title}"'), *remarks, *self.figure, *self.goals]


class Names:
    """An object keeps the name that its file gives it, unless `.geo` does not allow that."""

    def __init__(self, own: Iterable[str], spelled: Callable[[str], str] = str) -> None:
        own = list(own)
        self._taken = set(own)
        self.of: dict[str, str] = {}
        for name in own:
            plain = spelled(name)
            plain += "_" * (plain.lower() in _RESERVED)
            self.of[name] = name if plain == name else self.unused(plain)

    def unused(self, name: str) -> str:
        while name in self._taken:
            name += "'"
        self._taken.add(name)
        return name


def near(name: str, x: float, y: float) -> str:
    numbers = (Decimal(repr(round(value, 12) + 0.0)).normalize() for value in (x, y))
    return f"near {name} ({', '.join(f'{number:f}' for number in numbers)})"


def title_from(text: str) -> str:
    """What may stand between the quotes of a `theorem` line."""
    return "".join(c if c.isprintable() else " " for c in text[:500]).replace('"', "'").strip()


def read_asked(passage: Passage, questions: Iterable[str], default_title: str) -> Theorem:
    """A theorem in `.geo`, with other goals. Its lines keep their numbers."""
    lines = passage.text.split("\n")
    for statement in statement_passages(passage):
        if _GOAL.match(statement.text) or _EXPECT.match(statement.text):
            start, count = statement.line - passage.line, statement.text.count("\n") + 1
            lines[start : start + count] = [""] * count
    lines = "\n".join(lines).rstrip().split("\n")
    text = "\n".join([*lines, *(goal_line(_one_line(question)) for question in questions), ""])
    try:
        return read_geo(Passage(text, passage.line), default_title)
    except Mistakes as error:
        end = passage.line + len(lines)
        moved = [_in_ask(each) if each.line >= end else each for each in error.diagnostics]
        raise Mistakes(error.title, moved) from None


def _one_line(question: str) -> str:
    return " ".join(normalize(question).split())


def goal_line(question: str) -> str:
    return question if _GOAL.match(question) else f"prove {question}"


def _in_ask(found: Diagnostic) -> Diagnostic:
    source = found.source.removeprefix("prove ")
    column = max(found.column - len(found.source) + len(source), 1)
    return Diagnostic(f"in --ask: {found.cause}", 0, column, source, found.suggestion)


def _blamed(found: Diagnostic, line: Line, passage: Passage) -> Diagnostic:
    """A mistake in a translated line, as one in what the user wrote."""
    if line.asked:
        return _in_ask(found)
    if line.offset is not None:
        return passage.mistake(line.offset, found.cause, found.suggestion).diagnostic
    return Diagnostic(f"`{(line.comment or line.code)[:200]}`: {found.cause}")


def _layout(lines: list[Line]) -> str:
    widths = (len(line.code) for line in lines if line.comment)
    column = max((width for width in widths if width <= _COMMENT_COLUMN), default=0)
    return "".join(
        f"{line.code:{column}}  # {line.comment}\n" if line.comment else f"{line.code}\n"
        for line in lines
    )
