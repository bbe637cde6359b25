"""Writes a problem as lines of `.geo`."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import combinations
from typing import TypeVar

from gtp.errors import Diagnostic, InputError
from gtp.formats.alphageometry.clauses import POINTS, Binder, Use
from gtp.formats.alphageometry.dialects import DIALECTS, is_stated, shows_newclid
from gtp.formats.alphageometry.syntax import (
    Tokens,
    heading,
    outline,
    problem_passages,
    spelled,
    split,
    statement_of,
    tokens_of,
)
from gtp.formats.problems import Problem
from gtp.formats.translation import (
    EXPECT_ONE_FIGURE,
    Line,
    Names,
    Translation,
    goal_line,
    near,
    title_from,
)
from gtp.language import limits
from gtp.language.reader import Mistakes
from gtp.language.statements import Passage

_PLACEHOLDER = re.compile(r"\b([A-Za-z]|degrees|number)\b")

_Read = TypeVar("_Read")
_Clauses = list[tuple[list[Use], Tokens]]


def cut(file: Problem) -> Iterator[Problem]:
    return (replace(file, text=each.text, line=each.line) for each in problem_passages(file.text))


def has_goal(text: str) -> bool:
    return any("=" in line.partition("?")[0] for line in text.split("\n") if "?" in line)


def _title(passage: Passage, default: str) -> str:
    """Problems without a name are told apart by their lines."""
    unnamed = default if passage.line == 1 else f"{default}, line {passage.line}"
    return title_from(heading(passage)[0] or unnamed)


def is_newclid(text: str) -> bool:
    return any(shows_newclid(statement_of(passage)) for passage in problem_passages(text))


def translate(problem: Problem, default_title: str) -> Translation:
    passage = problem.passage
    title = _title(passage, default_title)
    try:
        parts = outline(passage, bool(problem.ask))
    except InputError as error:
        raise Mistakes(title, [error.diagnostic]) from None
    dialect = DIALECTS["alphageometry2" if is_stated(statement_of(passage)) else problem.format]
    binder = Binder(passage, dialect)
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
    own_points = list(binder.points)
    auxiliary = list(read_all(binder.clause, parts.auxiliary))
    goals = list(read_all(binder.predicate, parts.goals))
    if mistakes:
        raise Mistakes(title, mistakes)

    writer = _Writer(binder)
    built = list(zip(clauses + auxiliary, parts.clauses + parts.auxiliary, strict=True))
    named = {token.text for tokens in parts.goals for token in tokens}
    named.update(re.findall(r"[\w']+", " ".join(problem.ask)))
    if named & (binder.points.keys() - own_points):  # then the auxiliary clauses are no hints
        own_points, auxiliary = list(binder.points), []
    own = built[: len(built) - len(auxiliary)]
    if dialect.constructions:
        uses = [*goals, *(use for uses, _ in built for use in uses)]
        handed = problem.ask or any(binder.points.values()) or any(u.entry.handed for u in uses)
        figure = [*writer.constructed(own, not handed), *writer.distinct(own_points, parts.start)]
    else:
        figure = [*writer.stated(own, own_points)]
    figure += [*writer.hints(built[len(own) :]), *writer.drawing(parts.start)]
    asked = []
    for goal, tokens in zip(goals, parts.goals, strict=True):
        code = goal_line(writer.claim(goal))
        asked += [Line(code, f"? {spelled(tokens)}", tokens[0].offset), Line(EXPECT_ONE_FIGURE)]
    remarks = dict.fromkeys(g.entry.remark.format(g.entry.name) for g in goals if g.entry.remark)
    return Translation(
        title,
        [Line("space euclidean"), *figure],
        asked,
        parts.start,
        tuple(remarks) if dialect.constructions else (),
        writer.question,
    )


def _groups(points: list[str]) -> list[list[str]]:
    """Lists that are short enough for one word, and between them hold every pair of points."""
    if len(points) <= limits.ARGUMENTS:
        return [points] if len(points) > 1 else []
    size = limits.ARGUMENTS // 2
    halves = [points[start : start + size] for start in range(0, len(points), size)]
    return [first + second for first, second in combinations(halves, 2)]


class _Writer:
    """Fills in templates."""

    def __init__(self, binder: Binder) -> None:
        self.binder = binder
        self.names = Names(binder.points)

    def constructed(self, clauses: _Clauses, upright: bool) -> Iterator[Line]:
        for place, (uses, tokens) in enumerate(clauses):
            for code in self._statements(uses, upright and not place):
                yield Line(code, spelled(tokens), tokens[0].offset)

    def distinct(self, points: list[str], offset: int) -> Iterator[Line]:
        for group in _groups([self.names.of[point] for point in points]):
            yield Line(f"assume distinct({', '.join(group)})", "", offset)

    def stated(self, clauses: _Clauses, points: list[str]) -> Iterator[Line]:
        yield Line(f"free {', '.join(self.names.of[point] for point in points)}")
        for uses, tokens in clauses:
            calls = split(tokens[[token.text for token in tokens].index("=") + 1 :], ",")
            for use, call in zip(uses, calls, strict=True):
                yield Line(f"assume {self.claim(use)}", spelled(call), call[0].offset)

    def hints(self, clauses: _Clauses) -> Iterator[Line]:
        """Auxiliary points may help a proof, but nothing is assumed for their sake."""
        if clauses and self.binder.dialect.constructions:
            yield Line("# auxiliary points")
            for line in self.constructed(clauses, False):
                yield line._replace(code=re.sub("^assume ", "# with ", line.code))

    def drawing(self, offset: int) -> Iterator[Line]:
        for point, place in self.binder.points.items():
            if place:
                yield Line(near(self.names.of[point], *place), "", offset)

    def question(self, text: str) -> str:
        """`--ask` takes the dialect's own goals too."""
        tokens = tokens_of(text.removeprefix("?"))
        if len(tokens) < 3 or "(" in text or tokens[0].text not in self.binder.dialect.predicates:
            return text
        binder = Binder(Passage(text.removeprefix("?"), 0), self.binder.dialect)
        binder.points = self.binder.points
        return self.claim(binder.predicate(tokens))

    def claim(self, use: Use) -> str:
        if use.entry.write:
            return use.entry.write([self.names.of.get(each, each) for each in use.more])
        return self._fill(use.entry.claim, use)

    def _statements(self, uses: list[Use], upright: bool) -> list[str]:
        first = uses[0]
        if first.entry.steps:
            steps = first.entry.upright if upright else ""
            return re.split("; ?", self._fill(steps or first.entry.steps, first))
        loci = [self._fill(use.entry.locus, use) for use in uses if use.entry.locus]
        start = ("free {}", "semifree {} on {}", "{} = {} & {}")[len(loci)]
        assumed = [f"assume {self.claim(use)}" for use in uses if use.entry.claim]
        return [start.format(self._fill("X", first), *loci), *assumed]

    def _fill(self, template: str, use: Use) -> str:
        values = {key: self.names.of.get(value, value) for key, value in use.arguments.items()}

        def value(found: re.Match[str]) -> str:
            if found[0] not in values:
                values[found[0]] = self.names.unused(f"{found[0]}_{values['X']}")
            return values[found[0]]

        more = "".join(f", {self.names.of[point]}" for point in use.more)
        return _PLACEHOLDER.sub(value, template).replace(", ...", more)
