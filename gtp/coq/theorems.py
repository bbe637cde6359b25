"""One proved goal as a Coq theorem: the geometry that states it, and the method that proves it."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial

from gtp.backends import Backend, Task
from gtp.backends.bracket import BracketBackend
from gtp.backends.grassmann import GrassmannBackend
from gtp.checker.brackets import BracketTrace
from gtp.checker.grassmann import GrassmannTrace
from gtp.checker.verdict import Verdict
from gtp.conditions import checked
from gtp.coq import brackets, coordinates, grassmann, witness
from gtp.coq.names import comment
from gtp.coq.spelling import NO_ORDER, Unstated
from gtp.coq.statement import Statement
from gtp.coq.words import Library
from gtp.errors import GaveUp, Refused
from gtp.formats.spelling import geo
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Term, Theorem, walk
from gtp.result import Result, Status
from gtp.vocabulary.word import Kind, Level

_PLANE_ONLY = "Only the case of dimension 2 is stated here. gtp proves it in every dimension."
_OTHER_CONDITIONS = "The conditions are those of a proof by brackets, not those of the report."
_BY_FORMULAS = "Intersections are stated by their formulas, so equal lines meet in the zero vector."


@dataclass(frozen=True)
class Exported:
    library: Library
    statement: str
    text: str


@dataclass(frozen=True)
class _Route:
    verdict: Verdict
    geometry: str
    prove: Callable[[Statement], str]
    loose: Callable[[Term], bool] = lambda _: False
    remarks: tuple[str, ...] = ()


def export(result: Result, name: str) -> Exported:
    """Raises GaveUp with the reason for which the first route fails."""
    if result.source is None or result.goal_index is None or result.certificate is None:
        raise GaveUp("the result has no certificate")
    theorem = read_theorem(Passage(result.source, 1), result.theorem or "")
    try:
        verdict = _in_own_names(checked(theorem, result.goal_index, result.certificate))
    except Refused as reason:
        raise GaveUp(f"the checker refuses its certificate: {reason}") from None
    reasons, strict = [], bool(result.certificate.get("strict"))
    for route in _routes(verdict, result.goal_index, strict):
        try:
            return _written(route, name, strict)
        except GaveUp as reason:
            reasons.append(reason)
        except RecursionError:
            reasons.append(GaveUp("its terms are nested too deeply"))
    if verdict.plan.ordering and reasons and not isinstance(reasons[0], Unstated):
        reasons.insert(0, Unstated(f"{NO_ORDER}, and no proof without them was found"))
    if verdict.equations and not (reasons and isinstance(reasons[0], Unstated)):
        needed = geo(verdict.equations[0], theorem.names)
        cause = f"the export cannot assume the condition `{needed}`"
        reasons.insert(0, GaveUp(f"{cause}, and no proof without it was found"))
    if theorem.space.dimension == 2:
        reasons.append(GaveUp("in the projective plane, only what brackets prove is covered"))
    raise [
        *reasons,
        GaveUp("outside the plane, only what the Grassmann back end proves is covered"),
    ][0]


def _in_own_names(verdict: Verdict) -> Verdict:
    """A condition may speak of the construction that stands for a free point of the theorem."""
    plan = verdict.plan
    own = {
        built: point for point, built in plan.overrides.items() if built not in plan.theorem.names
    }
    for term in walk([denial.atom for denial in verdict.conditions], lambda term: term.args):
        if term not in own and term not in plan.theorem.names and own.keys() & {*term.args}:
            own[term] = plan.terms.intern(term.word, *(own.get(arg, arg) for arg in term.args))
    conditions = (d._replace(atom=own.get(d.atom, d.atom)) for d in verdict.conditions)
    return replace(verdict, conditions=tuple(conditions))


def _routes(verdict: Verdict, goal: int, strict: bool) -> Iterator[_Route]:
    """The proof itself comes first. Any other route keeps its conditions, or says so."""
    space = verdict.plan.theorem.space
    yield from _replays(verdict)
    if not space.affine and verdict.plan.theorem.points:
        if space.dimension == 2:
            yield from _proved_again(verdict, goal, BracketBackend())
        yield from _with_other_conditions(verdict, goal, strict)
        return
    if space.dimension != 2:
        yield from _proved_again(verdict, goal, GrassmannBackend())
    if space.level is Level.AFFINE:  # coordinates take long to fail on many incidences
        yield from _with_other_conditions(verdict, goal, strict)
    if space.dimension in (2, None):
        unconditional = isinstance(verdict.proof and verdict.proof.trace, GrassmannTrace)
        loose = _is_on_loci if strict else _is_intersection if unconditional else _Route.loose
        yield _Route(verdict, "Cartesian", coordinates.proof, loose)


def _replays(verdict: Verdict) -> Iterator[_Route]:
    trace, space = verdict.proof and verdict.proof.trace, verdict.plan.theorem.space
    if isinstance(trace, GrassmannTrace):
        yield _Route(verdict, "Affine", partial(grassmann.proof, trace=trace), _is_intersection)
    elif isinstance(trace, BracketTrace) and space.dimension == 2:
        geometry = "Cartesian" if space.affine else "Projective"
        yield _Route(verdict, geometry, partial(brackets.proof, trace=trace))


def _proved_again(verdict: Verdict, goal: int, backend: Backend) -> Iterator[_Route]:
    if other := _proof_by(backend, verdict.plan.theorem, goal):
        yield from _replays(replace(other, conditions=verdict.conditions, witness=verdict.witness))


def _with_other_conditions(verdict: Verdict, goal: int, strict: bool) -> Iterator[_Route]:
    """A decomposition may do with fewer conditions than an elimination needs."""
    theorem = verdict.plan.theorem
    may_help = theorem.assumptions and theorem.space.dimension == 2 and not strict
    if may_help and (other := _proof_by(BracketBackend(), theorem, goal)):
        for route in _replays(_in_own_names(other)):
            yield replace(route, remarks=(_OTHER_CONDITIONS,))


def _proof_by(backend: Backend, theorem: Theorem, goal: int) -> Verdict | None:
    with suppress(GaveUp, Refused):
        for certificate in backend.certificates(Task(theorem, goal, False, 0)):
            other = checked(theorem, goal, certificate)
            return other if other.status is Status.PROVED else None
    return None


def _is_intersection(term: Term) -> bool:
    return term.kind is Kind.POINT and term.word.name == "intersect" and bool(term.word.formula)


def _is_on_loci(term: Term) -> bool:
    return bool(term.word.lies_on and term.word.formula)


def _written(route: _Route, name: str, strict: bool) -> Exported:
    theorem = route.verdict.plan.theorem
    library = Library(route.geometry, theorem.space.dimension if route.geometry == "Affine" else 2)
    statement = Statement(route.verdict, library, route.loose, strict)
    stated, figure = statement.text(name), witness.lemma(statement, f"{name}_figure")
    remarks = [theorem.title, *[_PLANE_ONLY] * (library.dimension != theorem.space.dimension)]
    if route.geometry == "Projective" and strict:
        remarks.append(_BY_FORMULAS)
    remarks += route.remarks
    remarks += [f"The proof does without {part}." for part in dict.fromkeys(statement.left_out)]
    text = "\n".join((*map(comment, remarks), stated, route.prove(statement)))
    return Exported(library, stated, "\n\n".join(filter(None, (text, figure))))
