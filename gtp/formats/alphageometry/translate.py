"""Writes a problem as `.geo` text, and reads that text like any other theorem."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple, TypeVar

from gtp.errors import Diagnostic, InputError
from gtp.formats.alphageometry.clauses import POINTS, Binder, Use
from gtp.formats.alphageometry.syntax import Outline, Tokens, heading, outline, spelled
from gtp.language import limits
from gtp.language.reader import Mistakes, read_theorem
from gtp.language.statements import KEYWORDS, Passage
from gtp.language.theorem import Theorem

_RESERVED = (*KEYWORDS, "not", "and", "or", "iff", "on")
_PLACEHOLDER = re.compile(r"\b([A-Za-z]|degrees)\b")
_COMMENT_COLUMN = 52

_Read = TypeVar("_Read")


class _Line(NamedTuple):
    code: str
    comment: str
    offset: int  # of what it stands for in the problem


def read_translated(passage: Passage, default_title: str) -> Theorem:
    title = _title(passage, default_title)
    try:
        parts = outline(passage)
    except InputError as error:
        raise Mistakes(title, [error.diagnostic]) from None
    lines = list(_translation(passage, parts, title))
    try:
        theorem = read_theorem(Passage(_layout(lines), 1), title)
    except Mistakes as error:
        moved = [
            passage.mistake(lines[found.line - 1].offset, found.cause, found.suggestion).diagnostic
            for found in error.diagnostics
        ]
        raise Mistakes(title, moved) from None
    return replace(theorem, translated_from=passage.mistake(parts.start, "").diagnostic.line)


def _title(passage: Passage, default: str) -> str:
    """Problems without a name are told apart by their lines."""
    unnamed = default if passage.line == 1 else f"{default}, line {passage.line}"
    title = (heading(passage)[0] or unnamed)[:500]
    return "".join(c if c.isprintable() else " " for c in title).replace('"', "'").strip()


def _translation(passage: Passage, parts: Outline, title: str) -> Iterator[_Line]:
    binder = Binder(passage)
    mistakes: list[Diagnostic] = []

    def read_all(read: Callable[[Tokens], _Read], runs: list[Tokens]) -> Iterator[_Read]:
        for tokens in runs:
            if mistakes and (len(mistakes) >= limits.DIAGNOSTICS or len(binder.points) > POINTS):
                return
            try:
                yield read(tokens)
            except InputError as error:
                mistakes.append(error.diagnostic)

    clauses = list(read_all(binder.clause, parts.clauses))
    goals = list(read_all(binder.goal, parts.goals))
    if mistakes:
        raise Mistakes(title, mistakes)

    writer = _Writer(binder.points)
    handed = any(use.entry.handed for uses in clauses for use in uses)
    yield _Line(f'theorem "{title}"', "", parts.start)
    yield _Line("space euclidean", "", parts.start)
    for uses, tokens in zip(clauses, parts.clauses, strict=True):
        for code in writer.statements(uses, upright=uses is clauses[0] and not handed):
            yield _Line(code, spelled(tokens), tokens[0].offset)
    for group in _groups(list(writer.names.values())):
        yield _Line(f"assume distinct({', '.join(group)})", "", parts.start)
    for goal, tokens in zip(goals, parts.goals, strict=True):
        code = f"prove {writer.fill(goal.entry.claim, goal)}"
        yield _Line(code, f"? {spelled(tokens)}", tokens[0].offset)
        yield _Line("expect proved or partial", "", tokens[0].offset)


def _groups(points: list[str]) -> list[list[str]]:
    """Lists that are short enough for one word, and between them hold every pair of points."""
    if len(points) <= limits.ARGUMENTS:
        return [points] if len(points) > 1 else []
    size = limits.ARGUMENTS // 2
    halves = [points[start : start + size] for start in range(0, len(points), size)]
    return [first + second for first, second in combinations(halves, 2)]


def _layout(lines: list[_Line]) -> str:
    widths = (len(line.code) for line in lines if line.comment)
    column = max((width for width in widths if width <= _COMMENT_COLUMN), default=0)
    return "".join(
        f"{line.code:{column}}  # {line.comment}\n" if line.comment else f"{line.code}\n"
        for line in lines
    )


class _Writer:
    """Fills in templates. A point keeps its name, unless that is a keyword of `.geo`."""

    def __init__(self, points: Iterable[str]) -> None:
        self.taken = set(points)
        self.names = {p: self._unused(f"{p}_") if p.lower() in _RESERVED else p for p in points}

    def _unused(self, name: str) -> str:
        while name in self.taken:
            name += "'"
        self.taken.add(name)
        return name

    def statements(self, uses: list[Use], upright: bool) -> list[str]:
        first = uses[0]
        if not first.entry.locus:
            steps = first.entry.upright if upright else ""
            return re.split("; ?", self.fill(steps or first.entry.steps, first))
        point = self.fill("X", first)
        loci = " & ".join(self.fill(use.entry.locus, use) for use in uses)
        return [f"{point} = {loci}" if uses[1:] else f"semifree {point} on {loci}"]

    def fill(self, template: str, use: Use) -> str:
        values = {key: self.names.get(value, value) for key, value in use.arguments.items()}

        def value(found: re.Match[str]) -> str:
            if found[0] not in values:
                values[found[0]] = self._unused(f"{found[0]}_{values['X']}")
            return values[found[0]]

        more = "".join(f", {self.names[point]}" for point in use.more)
        return _PLACEHOLDER.sub(value, template).replace(", ...", more)
