"""Writes a problem as lines of `.geo`."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import TypeVar

from gtp.errors import Diagnostic, InputError
from gtp.formats.alphageometry.clauses import POINTS, Binder, Use
from gtp.formats.alphageometry.syntax import Tokens, heading, outline, problem_passages, spelled
from gtp.formats.problems import Problem
from gtp.formats.translation import EXPECT_ONE_FIGURE, Line, Names, Translation, title_from
from gtp.language import limits
from gtp.language.reader import Mistakes
from gtp.language.statements import Passage

_PLACEHOLDER = re.compile(r"\b([A-Za-z]|degrees)\b")

_Read = TypeVar("_Read")


def cut(file: Problem) -> Iterator[Problem]:
    return (replace(file, text=each.text, line=each.line) for each in problem_passages(file.text))


def has_goal(text: str) -> bool:
    return any("=" in line.partition("?")[0] for line in text.split("\n") if "?" in line)


def _title(passage: Passage, default: str) -> str:
    """Problems without a name are told apart by their lines."""
    unnamed = default if passage.line == 1 else f"{default}, line {passage.line}"
    return title_from(heading(passage)[0] or unnamed)


def translate(problem: Problem, default_title: str) -> Translation:
    passage = problem.passage
    title = _title(passage, default_title)
    try:
        parts = outline(passage, bool(problem.ask))
    except InputError as error:
        raise Mistakes(title, [error.diagnostic]) from None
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
    figure, asked = [Line("space euclidean")], []
    for uses, tokens in zip(clauses, parts.clauses, strict=True):
        for code in writer.statements(uses, upright=uses is clauses[0] and not handed):
            figure.append(Line(code, spelled(tokens), tokens[0].offset))
    for group in _groups(list(writer.names.values())):
        figure.append(Line(f"assume distinct({', '.join(group)})", "", parts.start))
    for goal, tokens in zip(goals, parts.goals, strict=True):
        code = f"prove {writer.fill(goal.entry.claim, goal)}"
        asked += [Line(code, f"? {spelled(tokens)}", tokens[0].offset), Line(EXPECT_ONE_FIGURE)]
    return Translation(title, figure, asked, parts.start)


def _groups(points: list[str]) -> list[list[str]]:
    """Lists that are short enough for one word, and between them hold every pair of points."""
    if len(points) <= limits.ARGUMENTS:
        return [points] if len(points) > 1 else []
    size = limits.ARGUMENTS // 2
    halves = [points[start : start + size] for start in range(0, len(points), size)]
    return [first + second for first, second in combinations(halves, 2)]


class _Writer:
    """Fills in templates. A point keeps its name, unless that is a keyword of `.geo`."""

    def __init__(self, points: Iterable[str]) -> None:
        names = Names(points)
        self.names, self._unused = names.of, names.unused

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
