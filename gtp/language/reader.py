"""Reads the statements of one theorem into a `Theorem`, or into all of its mistakes."""

import re
from dataclasses import replace
from difflib import get_close_matches

from gmpy2 import mpq
from lark import Token

from gtp.errors import Diagnostic, InputError
from gtp.language import grading, limits
from gtp.language.elaborate import Elaborator, Expression, UnknownName, subtrees, tokens
from gtp.language.statements import KEYWORDS, Node, Passage, parse, statement_passages
from gtp.language.theorem import Question, Space, Statement, Term, Theorem, walk
from gtp.vocabulary import TWO_VALUED
from gtp.vocabulary.operators import FREE, LOCATED, SCALAR
from gtp.vocabulary.word import LOCI, Kind, Level

EXPECTABLE = ("proved", "disproved", "partial", "degenerate", "unknown", "timeout")
_FINDABLE = {
    "value": (Kind.NUMBER, Kind.ANGLE, Kind.POINT),
    "formula": (Kind.NUMBER, Kind.POINT),
    "range": (Kind.NUMBER,),
    "locus": (Kind.POINT,),
}
_DEFINED_NAMES = re.compile(r" *(?:(?:free|scalar|semifree) +)?([\w']+(?: *, *[\w']+)*)", re.I)
_OTHER_DECLARATION = re.compile(r" *(free|let|triangle|quadrilateral|points?) ", re.I)


class Mistakes(InputError):
    """Every mistake in one theorem."""

    def __init__(self, title: str, diagnostics: list[Diagnostic]) -> None:
        super().__init__(diagnostics[0])
        self.title = title
        self.diagnostics = diagnostics


def read_theorem(passage: Passage, default_title: str = "untitled") -> Theorem:
    if passage.text.count("\n") > limits.THEOREM_LINES:
        cause = f"the theorem is longer than {limits.THEOREM_LINES:,} lines"
        hint = 'start each theorem with a line such as `theorem "Pappus"`'
        raise Mistakes(default_title, [passage.mistake(0, cause, hint).diagnostic])
    return _Reader(passage, default_title).read()


def _last(node: Node) -> Node:
    child = node.children[-1]
    assert not isinstance(child, Token)
    return child


def _one_line(expression: Expression) -> str:
    return " ".join(re.sub("#.*", "", expression.passage.text).split())


def _alternatives(node: Node) -> list[Node]:
    found = []
    while node.data == "infix" and tokens(node)[0].type == "OR":
        found.append(_last(node))
        node = subtrees(node)[0]
    return [node, *reversed(found)]


def _names_defined_by(passage: Passage) -> list[str]:
    found = _DEFINED_NAMES.match(passage.text)
    return re.split(" *, *", found[1]) if found else []


def _names_meant_by(passage: Passage) -> list[str]:
    """Also the points of a declaration in other words, such as `triangle ABC` or `let M = ...`."""
    if not _OTHER_DECLARATION.match(passage.text):
        return _names_defined_by(passage)
    declared = re.split(r"[=#]| on ", passage.text)[0]
    return [*_names_defined_by(passage), *re.findall(r"[A-Z][\d']*", declared)[:26]]


class _Reader:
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
        self.places: dict[Term, tuple[Passage, int]] = {}
        self.mistakes: list[Diagnostic] = []
        self.spoilt: set[str] = set()  # names whose definitions are faulty
        self.stated_goal = False

    def read(self) -> Theorem:
        statements = list(statement_passages(self.passage))
        for position, statement in enumerate(statements):
            try:
                self._read_statement(statement)
            except InputError as error:
                self._note(error, statement, statements[position + 1 :])
            named = max(len(self.scope), len(self.spoilt))
            if len(self.mistakes) >= limits.DIAGNOSTICS or named > limits.POINTS:
                break
        space = self._settle_space()
        self._check_degrees(space)
        if not self.goals and not self.mistakes:
            last = statements[-1] if statements else Passage("", self.passage.line)
            cause = "the theorem has no goal" if statements else "there is no theorem here"
            hint = "add a line such as `prove collinear(P, Q, R)`"
            self.mistakes.append(last.mistake(0, cause, hint).diagnostic)
        if self.mistakes:
            found = sorted(set(self.mistakes), key=lambda d: (d.line, d.column, d.cause))
            raise Mistakes(self.title, found[: limits.DIAGNOSTICS])
        return Theorem(
            self.title,
            self.passage.text,
            self.passage.line,
            space,
            self.scope,
            self.names,
            tuple(self.assumptions),
            tuple(self.goals),
            self.terms.table,
            near=self.near,
        )

    def _note(self, error: InputError, statement: Passage, later: list[Passage]) -> None:
        diagnostic = error.diagnostic
        follows = isinstance(error, UnknownName) and any(n in error.name for n in self.spoilt)
        if isinstance(error, UnknownName) and not follows:
            below = next((p for p in later if error.name in _names_defined_by(p)), None)
            if below:
                cause = f"`{error.name}` is used before it is defined, on line {below.line}"
                hint = "move its definition above this line"
                diagnostic = replace(diagnostic, cause=cause, suggestion=hint)
        if not follows:
            self.mistakes.append(diagnostic)
        names = _names_meant_by(statement)
        self.spoilt.update(n for n in names if n not in self.scope and n.lower() not in KEYWORDS)

    def _read_statement(self, statement: Passage) -> None:
        self.terms.line = statement.line
        self.stated_goal |= statement.text.lstrip().lower().startswith(("prove", "find"))
        node = parse(statement)
        expression = Expression(self.terms, self.scope, statement)
        try:
            getattr(self, f"_{node.data}")(node, expression)
        finally:
            for term, offset in expression.places.items():
                self.places.setdefault(term, (statement, offset))

    def _theorem(self, node: Node, _: Expression) -> None:
        self.title = tokens(node)[0][1:-1].strip() or self.title

    def _space(self, node: Node, expression: Expression) -> None:
        name, *size = tokens(node)
        level = Level.__members__.get(name.upper())
        if self.space:
            raise expression.mistake(name, "the theorem has a `space` line already")
        if level is None:
            hint = "write projective, affine or euclidean"
            raise expression.mistake(name, f"unknown space `{name}`", hint)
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
            self._define(name, self.terms.intern(FREE), expression)

    def _scalar(self, node: Node, expression: Expression) -> None:
        for name in tokens(node.children[0]):
            self._define(name, self.terms.intern(SCALAR), expression)

    def _semifree(self, node: Node, expression: Expression) -> None:
        locus = expression.term(_last(node))
        if locus.kind not in LOCI:
            cause = f"a point is semifree on a line, circle, conic or plane, not {locus.kind.value}"
            raise expression.mistake(_last(node), cause, "for example: semifree P on AB")
        for name in tokens(node.children[0]):
            self._define(name, self.terms.semifree(locus), expression)

    def _definition(self, node: Node, expression: Expression) -> None:
        names, term = tokens(node.children[0]), expression.term(_last(node))
        if term.kind is Kind.CLAIM:
            hint = "start the line with `assume` or `prove`"
            raise expression.mistake(_last(node), "a claim cannot be named", hint)
        if term.kind is Kind.VECTOR and grading.total_weight(term) == 1:
            term = self.terms.intern(LOCATED, term)
        values = [term]
        if len(names) > 1:
            if len(names) > 2 or term.word not in TWO_VALUED:
                cause = "only the intersection with a circle or conic names two points"
                raise expression.mistake(names[-1], cause, "give one name")
            first = self.terms.apply("any_intersection", *term.args)
            values = [first, self.terms.apply("other_intersection", *term.args, first)]
        for name, value in zip(names, values, strict=True):
            self._define(name, value, expression)

    def _define(self, name: Token, term: Term, expression: Expression) -> None:
        if name in self.scope:
            cause = f"`{name}` is defined twice; the first time on line {self.lines[name]}"
            hint = f"choose another name, such as `{name}'`, or use `assume` for a hypothesis"
            raise expression.mistake(name, cause, hint)
        if name.lower() in (*KEYWORDS, "not"):
            raise expression.mistake(name, f"`{name}` is a keyword", "choose another name")
        self.scope[str(name)] = term
        self.lines[name] = expression.passage.line
        if len(self.scope) > limits.POINTS:
            raise expression.mistake(name, f"a theorem names at most {limits.POINTS:,} objects")
        if term not in self.names and term.value is None:
            self.names[term] = str(name)
            if term.kind is Kind.POINT:
                self.terms.named_points += (term,)

    def _claim(self, node: Node, expression: Expression) -> Statement:
        text = re.sub(r"^(assume|prove) ?", "", _one_line(expression), flags=re.IGNORECASE)
        return Statement(expression.claim(_last(node)), text, expression.passage.line)

    def _assume(self, node: Node, expression: Expression) -> None:
        claim = _last(node)
        self.terms.keeps_distinct_whole = claim.data == "call"
        try:
            self.assumptions.append(self._claim(node, expression))
        finally:
            self.terms.keeps_distinct_whole = False

    def _prove(self, node: Node, expression: Expression) -> None:
        self.goals.append(self._claim(node, expression))

    def _find(self, node: Node, expression: Expression) -> None:
        asked, *given = subtrees(node)
        subject, names = expression.term(asked), tokens(given[0]) if given else []
        question = Question("formula" if names else "value", subject, tuple(map(str, names)))
        for form in tokens(node):
            if names:
                raise expression.mistake(names[0], f"`find {form.lower()}` takes no `in`")
            question = Question("range" if form.type == "RANGE" else "locus", subject)
        if subject.kind not in _FINDABLE[question.kind]:
            cause = f"there is no {question.kind} to find of {subject.kind.value}"
            raise expression.mistake(asked, cause, "for example: find |AB|, or find locus of P")
        for name in names:
            if name not in self.scope or self.scope[name].kind is not Kind.NUMBER:
                hint = f"name it above this line, as in `{name} = |BC|`"
                raise expression.mistake(name, f"`{name}` names no quantity", hint)
        itself, line = self.terms.apply("equal", subject, subject), expression.passage.line
        self.goals.append(Statement(itself, _one_line(expression), line, question=question))

    def _expect(self, node: Node, expression: Expression) -> None:
        if not self.stated_goal:
            hint = "put it below a `prove` line"
            raise expression.passage.mistake(0, "`expect` has no goal above it", hint)
        question = self.goals[-1].question if self.goals else None
        statuses, values = [], []
        for part in _alternatives(_last(node)):
            word = tokens(part)[0].lower() if part.data == "name" else ""
            if word in EXPECTABLE:
                statuses.append(word)
            elif question and question.kind in ("value", "formula"):
                values.append(self._expected_value(part, question, expression.passage))
            elif word or not self.mistakes:
                close = get_close_matches(word[:40], EXPECTABLE, 1)
                hint = f"did you mean `{close[0]}`?" if close else f"use {', '.join(EXPECTABLE)}"
                shown = f"`{tokens(part)[0]}`" if word else "this"
                raise expression.mistake(part, f"{shown} is not a verdict to expect", hint)
        if self.goals:
            expected = tuple(["proved"] * bool(values) + statuses)
            question = question and replace(question, expected=tuple(values))
            self.goals[-1] = replace(self.goals[-1], expected=expected, question=question)

    def _expected_value(self, node: Node, question: Question, passage: Passage) -> Term:
        expression = Expression(self.terms, self.scope, passage)  # its words choose no space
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

    def _complain(self, term: Term, cause: str, hint: str | None = None) -> None:
        statement, offset = self.places[term]
        self.mistakes.append(statement.mistake(offset, cause, hint).diagnostic)

    def _settle_space(self) -> Space:
        levels = {term: _level(term) for term in self.places}
        space = self.space or Space(max(levels.values(), default=Level.PROJECTIVE))
        size = space.dimension
        for term, level in levels.items():
            word = f"`{term.word.operator or term.word.name}`"
            if level > space.level and all(levels.get(arg, 0) <= space.level for arg in term.args):
                cause = f"{word} has no meaning in a {space.level.name.lower()} space"
                cause = cause.replace("a affine", "an affine")
                self._complain(term, cause, f"write `space {level.name.lower()}`")
            elif term.word.planar and size != 2:
                self._complain(term, f"{word} exists only in the plane", "give the dimension 2")
            elif term.word.name == "plane" and size is not None and size < 3:
                hint = f"write `space {'affine' if space.affine else 'projective'} 3`"
                self._complain(term, "a plane needs a space of dimension 3 or more", hint)
            elif term.word.name == "bracket" and len(term.args) - 1 != size:
                cause = f"a bracket holds {size + 1} points here" if size else ""
                cause = cause or "a bracket needs a space of one fixed dimension"
                self._complain(term, cause, "check the `space` line")
        return space

    def _check_degrees(self, space: Space) -> None:
        terms = [term for term in self.places if term.word.operator]
        if all(term.kind is Kind.CLAIM for term in terms):
            return
        if high := grading.too_high(terms, limits.DEGREE):
            self._complain(high, f"the degree of this passes {limits.DEGREE:,}")
        for term in grading.uneven_terms(terms, grading.in_the_exterior_algebra):
            hint = "each term needs the same number of points"
            self._complain(term, "this Grassmann expression is not homogeneous in degree", hint)
        for term in [] if space.affine else grading.uneven_terms(terms, grading.in_each_point):
            hint = "each point must occur equally often in every term"
            if any(part.word.name == "bracket" for part in walk([term])):
                self._complain(term, "this is not homogeneous in each point", hint)


def _level(term: Term) -> Level:
    """A conversion has no place of its own, so it counts with the term that caused it."""
    return max(
        [term.word.level, *(arg.word.level for arg in term.args if arg.word.operator == "°")]
    )
