"""Reads the statements of one theorem into a `Theorem`."""

import re
from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise

from gmpy2 import mpq
from lark import Token

from gtp.errors import Diagnostic, InputError
from gtp.language import grading, limits
from gtp.language.elaborate import Definition, Elaborator, Expression
from gtp.language.statements import (
    KEYWORDS,
    Node,
    Passage,
    head,
    parse,
    statement_passages,
    subtrees,
    tokens,
)
from gtp.language.theorem import Question, Space, Statement, Term, Theorem, walk
from gtp.vocabulary import CALLABLE, REDEFINABLE, TWO_VALUED
from gtp.vocabulary.operators import FREE, LOCATED, SCALAR
from gtp.vocabulary.word import LOCI, Kind, Level

EXPECTABLE = ("proved", "disproved", "partial", "degenerate", "unknown", "timeout")
_FINDABLE = {
    "value": (Kind.NUMBER, Kind.ANGLE, Kind.POINT),
    "formula": (Kind.NUMBER, Kind.POINT),
    "range": (Kind.NUMBER,),
    "locus": (Kind.POINT,),
}


class Mistakes(InputError):
    """The mistakes in one theorem."""

    def __init__(self, title: str, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics[0])
        self.title = title
        self.diagnostics = diagnostics


def read_theorem(passage: Passage, default_title: str = "untitled") -> Theorem:
    """Stops at the first mistake. `formats.mistakes` finds and words them all."""
    reader = Reader(passage, default_title)
    try:
        for statement in reader.statements():
            reader.read(statement)
        return reader.theorem()
    except InputError as error:
        raise Mistakes(reader.title, [error.diagnostic]) from None


def _last(node: Node) -> Node:
    return subtrees(node)[-1]


def _one_line(text: str) -> str:
    return " ".join(re.sub("#.*", "", text).split())


def _alternatives(node: Node) -> list[Node]:
    found = []
    while node.data == "infix" and tokens(node)[0].type == "OR":
        found.append(_last(node))
        node = subtrees(node)[0]
    return [node, *reversed(found)]


class Reader:
    def __init__(self, passage: Passage, title: str) -> None:
        self.passage = passage
        self.title = title
        self.terms = Elaborator({})
        self.space: Space | None = None
        self.scope: dict[str, Term] = {}
        self.lines: dict[str, int] = {}
        self.names: dict[Term, str] = {}
        self.assumptions: list[Statement] = []
        self.goals: list[Statement] = []
        self.near: dict[Term, tuple[mpq, ...]] = {}
        self.definitions: dict[str, Definition] = {}
        self.places: dict[Term, tuple[Expression, Token]] = {}
        self.begun = False  # only `define` lines may stand above the title

    def statements(self) -> list[Passage]:
        if self.passage.text.count("\n") > limits.THEOREM_LINES:
            cause = f"the theorem is longer than {limits.THEOREM_LINES:,} lines"
            raise self.passage.mistake(0, cause)
        return list(statement_passages(self.passage))

    def read(self, statement: Passage) -> None:
        self.terms.line = statement.line
        node = parse(statement)
        expression = Expression(self.terms, self.scope, statement, self.definitions)
        try:
            getattr(self, f"_{node.data}")(node, expression)
        finally:
            self.begun |= node.data != "define"
            for term, token in expression.places.items():
                self.places.setdefault(term, (expression, token))

    def theorem(self) -> Theorem:
        for mistake in self.misfits():
            raise mistake
        if not self.goals:
            last = [Passage("", self.passage.line), *self.statements()][-1]
            cause = "the theorem has no goal" if self.begun else "there is no theorem here"
            raise last.mistake(0, cause)
        return Theorem(
            self.title,
            self.passage.text,
            self.passage.line,
            self._settled_space(),
            self.scope,
            self.names,
            tuple(self.assumptions),
            tuple(self.goals),
            self.terms.table,
            near=self.near,
        )

    def _theorem(self, node: Node, expression: Expression) -> None:
        if self.begun:
            raise expression.passage.mistake(0, "a second theorem starts here")
        self.title = tokens(node)[0][1:-1].strip() or self.title

    def _define(self, node: Node, expression: Expression) -> None:
        name, (*listed, body) = tokens(node)[0], subtrees(node)
        parameters = tokens(listed[0]) if listed else []
        if name.lower() in (*self.definitions, *{*CALLABLE} - REDEFINABLE, *KEYWORDS, "not"):
            raise expression.mistake(name, f"`{name}` is a word already")
        if len(set(parameters)) < len(parameters):
            raise expression.mistake(name, f"two parameters of `{name}` have one name")
        if len(self.definitions) >= limits.POINTS:
            raise expression.mistake(name, f"a theorem defines at most {limits.POINTS:,} words")
        for call in body.find_data("call"):
            expression.word_name(head(call))
        outside = Expression(self.terms, {**self.scope}, expression.passage, {**self.definitions})
        self.definitions[name.lower()] = Definition(parameters, body, outside)

    def _space(self, node: Node, expression: Expression) -> None:
        name, *size = tokens(node)
        level = Level.__members__.get(name.upper())
        if self.space:
            raise expression.mistake(name, "the theorem has a `space` line already")
        if level is None:
            raise expression.mistake(name, f"unknown space `{name}`")
        dimension = None if level is Level.AFFINE else 2
        if size:
            top = 2 if level is Level.EUCLIDEAN else limits.DIMENSION
            bottom = 2 if level is Level.EUCLIDEAN else 1
            if size[0] not in map(str, range(bottom, top + 1)):
                cause = f"the dimension must be a whole number from 1 to {top}"
                cause = "the Euclidean space is the plane" if top == 2 else cause
                raise expression.mistake(size[0], cause)
            dimension = int(size[0])
        self.space = Space(level, dimension)

    def _free(self, node: Node, expression: Expression) -> None:
        for name in tokens(node.children[0]):
            self._name(name, self.terms.intern(FREE), expression)

    def _scalar(self, node: Node, expression: Expression) -> None:
        for name in tokens(node.children[0]):
            self._name(name, self.terms.intern(SCALAR), expression)

    def _semifree(self, node: Node, expression: Expression) -> None:
        locus = expression.term(_last(node))
        if locus.kind not in LOCI:
            cause = f"a point is semifree on a line, circle, conic or plane, not {locus.kind.value}"
            raise expression.mistake(_last(node), cause)
        for name in tokens(node.children[0]):
            self._name(name, self.terms.semifree(locus), expression)

    def _definition(self, node: Node, expression: Expression) -> None:
        names, term = tokens(node.children[0]), expression.term(_last(node))
        if term.kind is Kind.CLAIM:
            raise expression.mistake(_last(node), "a claim cannot be named")
        if term.kind is Kind.VECTOR and grading.total_weight(term) == 1:
            term = self.terms.intern(LOCATED, term)
        values = [term]
        if len(names) > 1:
            if len(names) > 2 or term.word not in TWO_VALUED:
                cause = "only the intersection with a circle or conic names two points"
                raise expression.mistake(names[-1], cause)
            loci = term.within or term.args
            first = self.terms.apply("any_intersection", *loci)
            values = [first, self.terms.apply("other_intersection", *loci, first)]
        for name, value in zip(names, values, strict=True):
            self._name(name, value, expression)

    def _name(self, name: Token, term: Term, expression: Expression) -> None:
        if name in self.scope:
            cause = f"`{name}` is defined twice; the first time on line {self.lines[name]}"
            raise expression.mistake(name, cause)
        if name.lower() in (*KEYWORDS, "not"):
            raise expression.mistake(name, f"`{name}` is a keyword")
        self.scope[str(name)] = term
        self.lines[name] = expression.passage.line
        if len(self.scope) > limits.POINTS:
            raise expression.mistake(name, f"a theorem names at most {limits.POINTS:,} objects")
        if term not in self.names and term.value is None:
            self.names[term] = str(name)
            if term.kind is Kind.POINT:
                self.terms.named_points += (term,)

    def _claim(self, node: Node, expression: Expression) -> Statement:
        text = re.sub(r"(?i)^(assume|prove) ?", "", _one_line(expression.passage.text))
        if len(subtrees(node)) > limits.ARGUMENTS:
            raise expression.mistake(_last(node), f"a line lists at most {limits.ARGUMENTS} claims")
        claims = [*map(expression.claim, subtrees(node))]
        if self.definitions:
            self.terms.keeps_distinct_whole = False
            claims = [self.terms.in_pairs(claim, self.terms.is_assuming) for claim in claims]
        return Statement(self.terms.all_of(claims), text, expression.passage.line)

    def _assume(self, node: Node, expression: Expression) -> None:
        self.terms.keeps_distinct_whole = [claim.data for claim in subtrees(node)] == ["call"]
        self.terms.is_assuming = True
        try:
            self.assumptions.append(self._claim(node, expression))
        finally:
            self.terms.keeps_distinct_whole = self.terms.is_assuming = False

    def _prove(self, node: Node, expression: Expression) -> None:
        self.goals.append(self._claim(node, expression))

    def _questions(self, node: Node, expression: Expression) -> None:
        text = expression.passage.text
        cuts = [text.lower().index("find") + 3, *(comma.start_pos or 0 for comma in tokens(node))]
        for asked, (start, end) in zip(subtrees(node), pairwise([*cuts, len(text)]), strict=True):
            self._find(Node("find", [asked]), expression, f"find {text[start + 1 : end]}")

    def _find(self, node: Node, expression: Expression, text: str = "") -> None:
        asked, *given = subtrees(node)
        subject, names = expression.term(asked), tokens(given[0]) if given else []
        question = Question("formula" if names else "value", subject, tuple(map(str, names)))
        for form in tokens(node):
            if names:
                raise expression.mistake(names[0], f"`find {form.lower()}` takes no `in`")
            question = Question("range" if form.type == "RANGE" else "locus", subject)
        if subject.kind not in _FINDABLE[question.kind]:
            cause = f"there is no {question.kind} to find of {subject.kind.value}"
            raise expression.mistake(asked, cause)
        for name in names:
            if name not in self.scope or self.scope[name].kind is not Kind.NUMBER:
                raise expression.mistake(name, f"`{name}` names no quantity")
        relation = "at_most" if question.kind == "range" else "equal"  # a range needs order
        itself, line = self.terms.apply(relation, subject, subject), expression.passage.line
        if question.kind == "range":
            expression.places[itself] = tokens(node)[0]
        text = _one_line(text or expression.passage.text)
        self.goals.append(Statement(itself, text, line, question=question))

    def _expect(self, node: Node, expression: Expression) -> None:
        if not self.goals:
            raise expression.passage.mistake(0, "`expect` has no goal above it")
        question = self.goals[-1].question
        statuses, values = [], []
        for part in _alternatives(_last(node)):
            if part.data == "name" and head(part).lower() in EXPECTABLE:
                statuses.append(head(part).lower())
            elif question and question.kind in ("value", "formula"):
                values.append(self._expected_value(part, question, expression.passage))
            else:
                shown = f"`{head(part)}`" if part.data == "name" else "this"
                raise expression.mistake(part, f"{shown} is not a verdict to expect")
        expected = tuple(dict.fromkeys(["proved"] * bool(values) + statuses))
        question = question and question._replace(expected=tuple(values))
        self.goals[-1] = replace(self.goals[-1], expected=expected, question=question)

    def _expected_value(self, node: Node, question: Question, passage: Passage) -> Term:
        """Read apart, so that its words do not choose the space."""
        expression = Expression(self.terms, self.scope, passage, self.definitions)
        value, kind = expression.term(node), question.subject.kind
        if value.kind is not kind and not (kind is Kind.ANGLE and value.value is not None):
            raise expression.mistake(node, f"this is {value.kind.value}, not {kind.value}")
        return value

    def _near(self, node: Node, expression: Expression) -> None:
        name, *numbers = tokens(node)
        point = expression.named(name)
        if point.kind is not Kind.POINT:
            raise expression.mistake(name, f"`{name}` is {point.kind.value}, not a point")
        if len(numbers) != ((self.space and self.space.dimension) or 2):
            raise expression.mistake(name, "give one coordinate for each dimension of the space")
        self.near[point] = tuple(map(expression.number, numbers))

    def _settled_space(self) -> Space:
        return self.space or Space(max(map(_level, self.places), default=Level.PROJECTIVE))

    def misfits(self) -> Iterator[InputError]:
        """The mistakes that show only once the space is known."""
        space = self._settled_space()
        for term, cause in (*self._outside(space), *self._uneven(space)):
            expression, token = self.places[term]
            yield expression.mistake(token, cause)

    def _outside(self, space: Space) -> Iterator[tuple[Term, str]]:
        levels = {term: _level(term) for term in self.places}
        for term, level in levels.items():
            word = f"`{term.word.operator or term.word.name}`"
            if level > space.level and all(levels.get(arg, 0) <= space.level for arg in term.args):
                here = "an affine" if space.affine else "a projective"
                hint = f"it needs `space {level.name.lower()}`"
                yield term, f"{word} has no meaning in {here} space: {hint}"
            elif cause := wrong_dimension(term, space.dimension):
                yield term, cause

    def _uneven(self, space: Space) -> Iterator[tuple[Term, str]]:
        terms = [term for term in self.places if term.word.operator]
        if all(term.kind is Kind.CLAIM for term in terms):
            return
        if high := grading.too_high(terms, limits.DEGREE):
            yield high, f"the degree of this passes {limits.DEGREE:,}"
        for term in grading.uneven_terms(terms, grading.in_the_exterior_algebra):
            yield term, "this Grassmann expression is not homogeneous in degree"
        for term in [] if space.affine else grading.uneven_terms(terms, grading.in_each_point):
            if any(part.word.name == "bracket" for part in walk([term])):
                yield term, "this is not homogeneous in each point"


def wrong_dimension(term: Term, size: int | None) -> str | None:
    """Why its word does not exist in a space of that dimension."""
    if term.word.planar and size != 2:
        return f"`{term.word.name}` exists only in the plane"
    if term.word.name == "plane" and size is not None and size < 3:
        return "a plane needs a space of dimension 3 or more"
    if term.word.name == "bracket" and len(term.args) - 1 != size:
        cause = f"a bracket holds {size + 1} points here" if size else ""
        return cause or "a bracket needs a space of one fixed dimension"
    return None


def _level(term: Term) -> Level:
    """A conversion has no place of its own, so it counts with the term that caused it."""
    return max(
        [term.word.level, *(arg.word.level for arg in term.args if arg.word.operator == "°")]
    )
