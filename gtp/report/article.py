"""What a document says about one result, whatever its format."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import groupby
from typing import NamedTuple

from gtp.drawing import scenes_of
from gtp.drawing.scene import Scene
from gtp.errors import GaveUp, InputError, Refused
from gtp.formats.chores import Performer, attempt
from gtp.formats.diagnostics import one_line
from gtp.formats.spelling import definition, english, named_points
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Space, Theorem
from gtp.report import examples
from gtp.report.entry import expectation, place
from gtp.report.text import sentence
from gtp.result import Result, Status
from gtp.vocabulary.operators import FREE, SCALAR
from gtp.vocabulary.word import Kind

_FULL_EFFORT = 60  # figures. A longer document shares the time of that many among its own.
_LEAST_EFFORT = 0.1


class Sentence(NamedTuple):
    text: str
    points: tuple[str, ...] = ()


@dataclass(frozen=True)
class Article:
    result: Result
    scope: frozenset[str] = frozenset()
    statement: tuple[Sentence, ...] = ()  # the last sentence is the goal
    space: str = ""
    scenes: tuple[Scene, ...] = ()
    no_figure: str = ""  # why there is none

    @cached_property
    def names(self) -> frozenset[str]:
        """The theorem's own, and those that its proof brings in, such as X1."""
        labels = (line.label for section in self.result.proof for line in section.lines)
        added = {line.split()[0] for line in _for_figure(self.result)} - {"assume"}
        return self.scope | added | {x for x in labels if x[-1:].isdigit() and not x.isdigit()}

    @property
    def title(self) -> str:
        return one_line(self.result.theorem or self.result.file or "untitled")

    @property
    def facts(self) -> list[str]:
        """Where the verdict comes from. Times are left out, so that a document is reproducible."""
        result = self.result
        facts = [place(result), self.space, result.backend and f"{result.backend} back end"]
        facts.append("checked" if result.checked else None)
        if result.goal and not result.as_expected:
            facts.append(f"expected: {expectation(result)}")
        elif result.goal and result.status not in (Status.PROVED, Status.PARTIAL):
            facts.append("as expected")
        return [one_line(fact) for fact in facts if fact]

    @property
    def remarks(self) -> list[str]:
        result = self.result
        said = result.notes if result.diagnostic else examples.remarks(result)
        texts = (*said, self.no_figure and f"No figure: {self.no_figure}")
        return [sentence(one_line(text)) for text in texts if text]

    @property
    def conditions(self) -> dict[str, list[str]]:
        return examples.condition_lists(self.result)

    @property
    def examples(self) -> Iterator[tuple[str, list[Sentence]]]:
        """For each figure in which the goal fails, a heading and an equation for each name."""
        for heading, example in examples.examples(self.result):
            lines = [Sentence(text, (name,)) for name, text in examples.equations(example).items()]
            yield heading, [*lines, *map(Sentence, examples.legend(example))]


def articles(results: Sequence[Result], seed: int, perform: Performer) -> Iterator[Article]:
    searched = sum(result.status is not Status.DISPROVED for result in results)
    effort = max(_LEAST_EFFORT, min(1, _FULL_EFFORT / max(searched, 1)))
    # Several back ends on one goal share a figure.
    groups = [list(group) for _, group in groupby(results, _subject)]
    stated = [_article(group[0]) for group in groups]
    chores = [partial(figures, each.result, seed, effort) for each in stated if each.statement]
    drawn = iter(perform(chores))
    for group, article in zip(groups, stated, strict=True):
        found = next(drawn) if article.statement else ()
        if isinstance(found, GaveUp):
            article = replace(article, no_figure=str(found))
        else:
            article = replace(article, scenes=found)
        yield from (replace(article, result=result) for result in group)


def _subject(result: Result) -> object:
    return (
        result.source,
        result.goal_index,
        result.status,
        result.counterexample,
        _for_figure(result),
    )


def _for_figure(result: Result) -> list[str]:
    return [line for section in result.proof for line in section.figure]


def _theorem(result: Result) -> Theorem:
    return read_theorem(Passage(result.source or "", 1), result.theorem or "untitled")


def figures(result: Result, seed: int, effort: float) -> tuple[Scene, ...]:
    """With the auxiliary points of a synthetic proof, and in the case that it covers."""
    if lines := _for_figure(result):
        with suppress(GaveUp, InputError, Refused):
            source = "\n".join((result.source or "", *lines))
            return tuple(scenes_of(result, _theorem(replace(result, source=source)), seed, effort))
    return tuple(scenes_of(result, _theorem(result), seed, effort))


def _article(result: Result) -> Article:
    if result.source is None or result.goal_index is None:
        return Article(result)
    article = attempt(partial(_stated, result))
    return Article(result, no_figure=str(article)) if isinstance(article, GaveUp) else article


def _stated(result: Result) -> Article:
    theorem = _theorem(result)
    statement = (*_construction(theorem), *_claims(theorem, result))
    return Article(result, frozenset(theorem.scope), statement, _space(theorem.space))


def _space(space: Space) -> str:
    kind = "Euclidean" if space.level.name == "EUCLIDEAN" else space.level.name.lower()
    if space.dimension == 2:
        return f"{kind} plane"
    return f"{kind} space of " + (
        f"dimension {space.dimension}" if space.dimension else "any dimension"
    )


def _construction(theorem: Theorem) -> Iterator[Sentence]:
    def group(name: str) -> object:
        term = theorem.scope[name]
        return term.word if term.word in (FREE, SCALAR) and theorem.names[term] == name else name

    for _, members in groupby(theorem.scope, group):
        names = list(members)
        term = theorem.scope[names[0]]
        meaning = definition(term, theorem.names)
        if theorem.names.get(term, names[0]) != names[0]:
            meaning = theorem.names[term]
        elif len(names) > 1:
            meaning = meaning.removeprefix("a ") + "s"
        is_formula = term.kind is Kind.NUMBER and bool(term.args) and meaning[:4] != "the "
        verb = "=" if is_formula or term.value is not None else "be"
        points = (*names, *named_points(term, theorem.names))
        yield Sentence(f"Let {', '.join(names)} {verb} {meaning}.", tuple(dict.fromkeys(points)))


def _claims(theorem: Theorem, result: Result) -> Iterator[Sentence]:
    lead = "Then, under the conditions below," if result.conditions else "Then"
    lead = lead if result.status is Status.PROVED else "The claim is that"
    goal = theorem.goals[result.goal_index or 0]
    for statement in (*theorem.assumptions, goal):
        text = english(statement.term, theorem.names)
        text = f"{lead if statement is goal else 'Assume that'} {text}."
        if statement.question:
            asked = f"Find {statement.text[len('find') :].strip()}."
            text = f"{asked} Answer: {result.answer.text}." if result.answer else asked
        yield Sentence(text, named_points(statement.term, theorem.names))
