"""A `find`, and the claims that the texts of an answer make."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial, reduce
from itertools import count

from gtp.checker import data
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import chooses_figures
from gtp.errors import InputError, Refused
from gtp.language.elaborate import Expression, elaborator_of
from gtp.language.grading import in_each_point, uneven_terms
from gtp.language.reader import wrong_dimension
from gtp.language.statements import Passage, parse
from gtp.language.terms import Mismatch
from gtp.language.theorem import Question, Statement, Term, Theorem, walk
from gtp.result import Certificate
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind

Check = Callable[[Theorem, int, Certificate], Verdict]

_MOST_VALUES = 64


class Asked:
    """One question, and the claims that answers to it make."""

    def __init__(self, theorem: Theorem, statement: Statement) -> None:
        self.theorem, self.statement = theorem, statement
        assert self.statement.question
        self.question: Question = self.statement.question
        self.subject = self.question.subject
        self.given = {name: theorem.scope[name] for name in self.question.names}
        self.terms = elaborator_of(theorem)
        self._stated = {*walk([*theorem.names, self.subject])}

    def posing(self, claim: Term) -> Theorem:
        """The theorem with this claim as its only goal."""
        return replace(self.theorem, goals=(Statement(claim, "", self.statement.line),))

    def with_given(self, values: Sequence[str]) -> "Asked":
        """The question for a value that is left once the named quantities are fixed."""
        if len(values) != len(self.given):
            raise Refused("each given quantity needs a value")
        line, pairs = self.statement.line, zip(self.given.values(), values, strict=True)
        more = (Statement(self.apply("equal", x, self.read(text)), "", line) for x, text in pairs)
        goal = replace(self.statement, question=Question("value", self.subject))
        assumptions = (*self.theorem.assumptions, *more)
        return Asked(replace(self.theorem, assumptions=assumptions, goals=(goal,)), goal)

    def read(self, written: object, scope: Mapping[str, Term] | None = None) -> Term:
        """An expression in these names alone, or a point by two such coordinates."""
        if isinstance(written, list):
            parts = data.pair(written, "a point")
            return self.apply("point", *(self.read(data.typed(x, str, "x"), scope) for x in parts))
        if re.search(r"[#\n]", text := data.typed(written, str, "an answer")):
            raise Refused("an answer is more than one expression")
        try:
            passage = Passage(text, 0)
            term = Expression(self.terms, scope or {}, passage).term(parse(passage, "expression"))
        except InputError as error:
            raise Refused(f"the answer is faulty: {error}") from None
        if any(map(chooses_figures, self.new_steps(term))):
            raise Refused("the answer has branches or hypotheses of its own")
        if any(map(self._is_foreign, self.new_steps(term))):
            raise Refused("the answer has a word of another geometry")
        return term

    def _is_foreign(self, step: Term) -> bool:
        """Frames and formulas rest on the space. Any function of plain numbers suits each."""
        space = self.theorem.space
        if wrong_dimension(step, space.dimension):
            return True
        if step.word.level <= space.level or (space.affine and space.dimension == 2):
            return False
        return not all(
            arg.kind is Kind.NUMBER
            and self._is_homogeneous(self.apply("equal", arg, self.terms.constant(1)))
            for arg in step.args
        )

    def _is_homogeneous(self, claim: Term) -> bool:
        return self.theorem.space.affine or not uneven_terms([claim], in_each_point)

    def new_steps(self, root: Term) -> Iterator[Term]:
        """Those under it that the question does not have."""
        return (term for term in walk([root]) if term not in self._stated)

    def apply(self, name: str, *args: Term) -> Term:
        try:
            return self.terms.apply(name, *args)
        except Mismatch as mismatch:
            raise Refused(f"the answer is faulty: {mismatch.args[0]}") from None

    def alternative(self, written: object) -> Term:
        """The claim of one value, formula, relation or curve."""
        if self.question.kind == "locus":
            return self._locus(data.typed(written, str, "a locus"))
        if isinstance(written, dict):
            return self._relation(
                [self.read(c, self.given) for c in data.entries(written, "relation", str)]
            )
        sides = [self.subject, self.read(written, self.given)]
        if self.subject.kind is Kind.ANGLE and sides[1].value is None:  # both count modulo 180°
            sides = [self.apply("tan", side) for side in sides]
        return self.apply("equal", *sides)

    def alternatives(self, answer: object) -> list[Term]:
        if not 0 < len(values := data.field(answer, "values", list)) <= _MOST_VALUES:
            raise Refused("the answer has no fitting number of values")
        return list(map(self.alternative, values))

    def claim(self, answer: object) -> Term:
        claim = reduce(partial(self.apply, "or"), self.alternatives(answer))
        if not self._is_homogeneous(claim):
            raise Refused("the answer is not homogeneous in each point")
        return claim

    def _relation(self, coefficients: list[Term]) -> Term:
        """A polynomial in the subject, given from its constant term up."""
        if self.question.kind != "formula" or not 2 < len(coefficients) <= _MOST_VALUES:
            raise Refused("a relation answers only a question for a formula")
        powers = (self.apply("power", self.subject, self.terms.constant(k)) for k in count())
        products = map(partial(self.apply, "multiply"), coefficients, powers)
        total = reduce(partial(self.apply, "add"), products)
        return self.apply("equal", total, self.terms.constant(0))

    @property
    def mover(self) -> Term | None:
        """The last semifree point that the subject rests on, or else its last choice."""
        under = sorted(walk([self.subject]), key=lambda term: (term.word is SEMIFREE, term.index))
        return next((t for t in reversed(under) if t.word in (FREE, SCALAR, SEMIFREE)), None)

    def _locus(self, text: str) -> Term:
        """`P on CURVE`, `P = POINT`, or an equation in which only P moves."""
        claim, point = self.read(text, self.theorem.scope), self.subject
        if claim.word.name == "equal" and claim.args[0].kind is Kind.NUMBER:
            fixed = {*walk(claim.args, lambda term: () if term is point else term.parts)} - {point}
        elif claim.word.name in ("on", "equal") and claim.args[0] is point:
            fixed = {*walk(claim.args[1:])}
        else:
            raise Refused("a locus is a curve or an equation")
        if self.mover in fixed:
            raise Refused("the locus moves with the point")
        return claim
