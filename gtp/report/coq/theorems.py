"""One proved goal as a Coq theorem: the geometry that states it, and the method that proves it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import partial

from gtp.checker import check
from gtp.checker.brackets import BracketTrace
from gtp.checker.grassmann import GrassmannTrace
from gtp.checker.verdict import Verdict
from gtp.compile.brackets import BracketModel
from gtp.compile.logic import conjuncts, is_closed
from gtp.errors import GaveUp, Refused
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.report.coq import brackets, coordinates, grassmann, witness
from gtp.report.coq.names import comment
from gtp.report.coq.statement import Statement
from gtp.report.coq.words import Library
from gtp.result import Result
from gtp.theorem import Term
from gtp.vocabulary.word import Kind


@dataclass(frozen=True)
class Exported:
    library: Library
    statement: str
    text: str


@dataclass(frozen=True)
class _Route:
    geometry: str
    prove: Callable[[Statement], str]
    loose: Callable[[Term], bool] = lambda _: False


def export(result: Result, name: str) -> Exported:
    """Raises GaveUp with the reason for which the first route fails."""
    if result.source is None or result.goal_index is None or result.certificate is None:
        raise GaveUp("the result has no certificate")
    theorem = read_theorem(Passage(result.source, 1), result.theorem or "")
    try:
        verdict = check(theorem, result.goal_index, result.certificate)
    except Refused as reason:
        raise GaveUp(f"the checker refuses its certificate: {reason}") from None
    reasons = []
    for route in _routes(verdict, bool(result.certificate.get("strict"))):
        try:
            return _written(verdict, route, name)
        except GaveUp as reason:
            reasons.append(reason)
        except RecursionError:
            reasons.append(GaveUp("its terms are nested too deeply"))
    raise reasons[0] if reasons else GaveUp("outside the plane, only Grassmann proofs are covered")


def _routes(verdict: Verdict, strict: bool) -> Iterator[_Route]:
    assert verdict.proof
    plan, trace = verdict.plan, verdict.proof.trace
    planar, geometry = plan.theorem.space.dimension == 2, "Cartesian" if plan.affine else "Projective"
    loose: Callable[[Term], bool] = _is_on_loci if strict else lambda _: False
    if isinstance(trace, GrassmannTrace):
        loose = _is_intersection
        yield _Route("Affine", partial(grassmann.proof, trace=trace), loose)
    if planar and isinstance(trace, BracketTrace):
        yield _Route(geometry, partial(brackets.proof, model=trace.model, listed=trace.chains))
    if planar and plan.affine:
        yield _Route(geometry, coordinates.proof, loose)
    elif planar and not isinstance(trace, BracketTrace) and is_closed(plan.goal.term):
        yield _Route(geometry, _by_brackets)


def _by_brackets(statement: Statement) -> str:
    model = BracketModel(statement.plan, list(conjuncts(statement.plan.goal.term)))
    return brackets.proof(statement, model, None)


def _is_intersection(term: Term) -> bool:
    return term.kind is Kind.POINT and term.word.name == "intersect" and bool(term.word.formula)


def _is_on_loci(term: Term) -> bool:
    return bool(term.word.lies_on and term.word.formula)


def _written(verdict: Verdict, route: _Route, name: str) -> Exported:
    library = Library(route.geometry, verdict.plan.theorem.space.dimension)
    statement = Statement(verdict, library, route.loose)
    stated, figure = statement.text(name), witness.lemma(statement, f"{name}_figure")
    remarks = [verdict.plan.theorem.title]
    remarks += [f"The proof does without `{line}`." for line in statement.left_out]
    text = "\n".join((*map(comment, remarks), stated, route.prove(statement)))
    return Exported(library, stated, "\n\n".join(filter(None, (text, figure))))
