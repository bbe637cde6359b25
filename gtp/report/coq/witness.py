"""The certificate's figure, as a lemma that the hypotheses can hold together."""

from math import gcd

from gmpy2 import mpq

from gtp.compile.integers import Integers
from gtp.report.coq.statement import Statement
from gtp.report.coq.syntax import Expr, number, parts, show
from gtp.report.coq.words import Record, Value
from gtp.theorem import Term
from gtp.vocabulary.word import Kind

_MOST_DIGITS = 3_000  # Coq's arithmetic is slow on long numerals
_REMARK = "(* The hypotheses are not vacuous: they hold in this figure. *)"


def lemma(statement: Statement, name: str) -> str | None:
    """None if the figure has irrational or very long coordinates."""
    figure = statement.verdict.witness
    if not figure or not isinstance(figure.ring, Integers) or not statement.hypotheses:
        return None
    coordinate_free = statement.library.geometry == "Affine"
    definitions = {h.term: h.claim.args[1] for h in statement.hypotheses if h.defines}
    scope: dict[str, Value] = {}
    sentences = []
    for term, variable in statement.variables.items():
        if term not in definitions:
            scope[variable] = _chosen(statement, term, figure.value(term))
        elif not coordinate_free:
            scope[variable] = statement.library.evaluate(definitions[term], scope, mpq(1))
        text = _literal(statement, scope[variable]) if variable in scope else definitions[term]
        sentences.append(f"  pose ({variable} := {text}); exists {variable}.")
    if sum(c.isdigit() for sentence in sentences for c in sentence) > _MOST_DIGITS:
        return None
    claims = [show(h.claim, 79) for h in statement.hypotheses]
    if coordinate_free and any(part.head in ("~", "\\/", "<->") for h in statement.hypotheses for part in parts(h.claim)):
        return None
    head = [_REMARK, f"Lemma {name} :", *[f"  exists {statement.binders()},"] * bool(sentences)]
    body = "  " + " /\\\n  ".join(claims) + "."
    return "\n".join((*head, body, "Proof.", *sentences, "  in_figure.", "Qed."))


def _chosen(statement: Statement, term: Term, vector: tuple[int, ...]) -> Value:
    if statement.library.geometry == "Projective" and term.kind is Kind.POINT:
        return Record("Vector", tuple(mpq(x, gcd(*vector)) for x in vector))
    numbers = tuple(mpq(x, vector[-1]) for x in vector[:-1])
    return numbers[0] if term.kind is Kind.NUMBER else Record("Point", numbers)


def _literal(statement: Statement, value: Value) -> str:
    if not isinstance(value, Record):
        return show(number(value), 0)
    fields = [_literal(statement, field) for field in value.fields]
    if statement.library.geometry != "Affine":
        return f"({' '.join((value.constructor, *fields))})"
    if statement.library.dimension is None:
        cases = [f"{place}%nat => {x}" for place, x in enumerate(fields)] + ["_ => 0"]
    else:
        cases = [f"axis_{place} => {x}" for place, x in enumerate(fields, 1)]
    axis = Expr(statement.names.fresh("axis'"))
    statement.names.taken.remove(axis.head)
    return f"fun {axis} : axis => match {axis} with {' | '.join(cases)} end"
