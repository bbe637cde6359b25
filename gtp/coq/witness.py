"""A figure with small coordinates, as a lemma that the hypotheses can hold together."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from dataclasses import replace
from math import gcd
from random import Random

from gmpy2 import mpq

from gtp.compile.instance import Instance
from gtp.compile.numbers.integers import Integers, Irrational
from gtp.coq.statement import Statement
from gtp.coq.syntax import Expr, is_operator, number, parts, show
from gtp.coq.words import Library, Record, Value
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind, Undefined

_REMARK = "(* The hypotheses are not vacuous: they hold in this figure. *)"
_TRIES = 40
_MOST_DIGITS = 2_000  # Coq's arithmetic is slow on long numerals
_MOST_WORDS = 8  # in one hypothesis; unfolding nested words multiplies their sizes


def lemma(statement: Statement, name: str) -> str | None:
    """None without a rational figure that is small enough for Coq to check quickly."""
    claims = [hypothesis.claim for hypothesis in statement.hypotheses]
    if not claims or not all(_is_checkable(statement.library, claim) for claim in claims):
        return None
    for figure in _figures(statement):
        with suppress(ZeroDivisionError):
            values = _values(statement, figure)
            if (
                values is not None
                and sum(map(str.isdigit, "".join(values.values()))) <= _MOST_DIGITS
            ):
                head = [
                    _REMARK,
                    f"Lemma {name} :",
                    *[f"  exists {statement.binders()},"] * bool(values),
                ]
                body = "  " + " /\\\n  ".join(show(claim, 79) for claim in claims) + "."
                sentences = [f"  pose ({x} := {value}); exists {x}." for x, value in values.items()]
                return "\n".join((*head, body, "Proof.", *sentences, "  in_figure.", "Qed."))
    return None


def _is_checkable(library: Library, claim: Expr) -> bool:
    heads = [part.head for part in parts(claim) if part.args]
    if library.geometry == "Affine":
        return not {"~", "\\/", "<->"}.intersection(heads)
    words = [part for part in parts(claim) if part.args and not is_operator(part)]
    return "<->" not in heads and len(words) <= _MOST_WORDS


def _figures(statement: Statement) -> Iterator[Instance]:
    """The certificate's own comes last, since its coordinates are long."""
    plan, given = statement.plan, statement.verdict.witness
    assert given
    dimension, random = statement.library.dimension or given.ring.dimension, Random(0)
    if dimension != given.ring.dimension:
        return
    for attempt in range(0 if given.sample.points or plan.unabsorbed else _TRIES):
        numbers = {
            label: tuple(mpq(random.randint(-3 - attempt // 2, 4 + attempt // 2)) for _ in own)
            for label, own in given.sample.numbers.items()
        }
        sample = replace(given.sample, numbers=numbers, theta=None)
        with suppress(Undefined, Irrational, GaveUp):
            figure = Instance(plan, Integers(plan, dimension), sample).construct()
            if not any(figure.vanishes(denial.atom) for denial in statement.verdict.conditions):
                yield figure
    if isinstance(given.ring, Integers):
        yield given


def _values(statement: Statement, figure: Instance) -> dict[str, str] | None:
    library = statement.library
    definitions = {h.term: h.claim.args[1] for h in statement.hypotheses if h.defines}
    scope: dict[str, Value] = {}
    texts = {}
    for term, name in statement.variables.items():
        if term not in definitions:
            scope[name] = _chosen(library, term, figure.value(term))
        elif library.geometry != "Affine":
            scope[name] = library.evaluate(definitions[term], scope, mpq(1))
        texts[name] = _literal(library, scope[name]) if name in scope else str(definitions[term])
    others = [h.claim for h in statement.hypotheses if not h.defines]
    holds = library.geometry == "Affine" or all(_holds(library, claim, scope) for claim in others)
    return texts if holds else None


def _holds(library: Library, claim: Expr, scope: Mapping[str, Value]) -> bool:
    if claim.head == "=":
        return not library.evaluate(claim, scope, mpq(1))[0]
    if body := library.unfolded(claim):
        return _holds(library, body, scope)
    inner = [_holds(library, part, scope) for part in claim.args]
    return {"~": not inner[0], "/\\": all(inner), "\\/": any(inner)}[claim.head]


def _chosen(library: Library, term: Term, vector: tuple[int, ...]) -> Value:
    if library.geometry == "Projective" and term.kind is Kind.POINT:
        return Record("Vector", tuple(mpq(x, gcd(*vector)) for x in vector))
    numbers = tuple(mpq(x, vector[-1]) for x in vector[:-1])
    return numbers[0] if term.kind is Kind.NUMBER else Record("Point", numbers)


def _literal(library: Library, value: Value, most: int = 100) -> str:
    if not isinstance(value, Record):
        return show(number(value), most)
    if library.geometry != "Affine":
        text = " ".join((value.constructor, *(_literal(library, x, 0) for x in value.fields)))
        return text if most else f"({text})"
    fields = [_literal(library, field) for field in value.fields]
    if library.dimension is None:
        cases = [f"{place}%nat => {x}" for place, x in enumerate(fields)] + ["_ => 0"]
    else:
        cases = [f"axis_{place} => {x}" for place, x in enumerate(fields, 1)]
    return f"fun _axis : axis => match _axis with {' | '.join(cases)} end"
