"""Takes one goal from the back ends through the checker to a result."""

import json
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import partial
from itertools import islice
from time import perf_counter
from typing import TypeVar

from gtp import checker
from gtp.backends import Task
from gtp.backends.angles import is_about_angles
from gtp.checker import data
from gtp.conditions import checked
from gtp.errors import GaveUp, Refused
from gtp.explain.verdict import explained
from gtp.formats.spelling import reason_for
from gtp.formats.suggestions import warnings
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Theorem, walk
from gtp.questions import Settled
from gtp.result import Certificate, Options, Result, Status
from gtp.run.backends import OURS, backend_names, load_backend
from gtp.run.results import blank_result
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.order import AT_MOST
from gtp.vocabulary.word import Level

T = TypeVar("T")

_MOST_CERTIFICATES = 200


def prove_goal(
    theorem: Theorem, goal_index: int, options: Options, file: str | None = None
) -> Result:
    start = perf_counter()
    # Proving adds terms to a theorem. On a copy, no result depends on the goals before it.
    theorem = replace(theorem, terms=dict(theorem.terms))
    blank = replace(blank_result(theorem, goal_index), file=file)

    def explain(settled: Settled) -> Result:
        certificate = settled.certificate
        named = replace(blank, backend=certificate["backend"], certificate=certificate)
        return explained(named, settled.verdict, options)

    try:
        if theorem.goals[goal_index].question:
            result = explain(_answer(theorem, goal_index, options))
        else:
            result = _settle(theorem, goal_index, options, lambda s: explain(_added_to(s, options)))
    except GaveUp as reason:
        name = "coordinate" if options.backend == "auto" else options.backend
        result = replace(blank, backend=name, message=reason_for(reason))
    if result.checked and _has_numerical_angles(theorem, goal_index):
        from gtp.explain.ordinary import with_warning

        result = with_warning(result, theorem, goal_index, options.seed)
    if result.status is Status.PARTIAL and is_about_angles(theorem, theorem.goals[goal_index].term):
        from gtp.explain.ordinary import with_possible_sizes

        result = with_possible_sizes(result, theorem, goal_index, options.seed)
    cautions = warnings(theorem, goal_index, result.status is Status.PROVED)
    notes = (*result.notes, *theorem.remarks, *cautions)
    return replace(result, notes=notes, seconds=perf_counter() - start)


def _has_numerical_angles(theorem: Theorem, goal: int) -> bool:
    """Directed ones that might be meant as ordinary. Another tool's file means what it says."""
    claims = [statement.term for statement in (*theorem.assumptions, theorem.goals[goal])]
    parts = walk(claims, lambda term: term.args if term.word.operator else ())
    sizes = [part.args[0].value or 0 for part in parts if part.word is DEGREES]
    is_plain = all(0 <= size <= 180 for size in sizes) and any(size % 90 for size in sizes)
    return is_plain and not theorem.translated_from


def _added_to(settled: Settled, options: Options) -> Settled:
    """The cases of equality are for a reader only."""
    verdict = settled.verdict
    is_weak = verdict.status is Status.PROVED and verdict.plan.goal.term.word is AT_MOST
    if options.strict or not (verdict.status is Status.PARTIAL or (is_weak and options.proofs)):
        return settled
    if options.backend == "synthetic":
        return settled
    from gtp.backends.order.corollaries import added_to

    parts, verdict = added_to(verdict, options.seed)
    return Settled({**settled.certificate, **parts}, verdict)


def _answer(theorem: Theorem, goal: int, options: Options) -> Settled:
    from gtp.questions.answering import answer

    settle = partial(_settle, options=options, finish=lambda settled: settled)
    certificate, verdict = answer(theorem, goal, options, settle)
    name = certificate.get("backend", "coordinate")
    return Settled({**certificate, **_heading(theorem, goal, options, name)}, verdict)


def _settle(theorem: Theorem, goal: int, options: Options, finish: Callable[[Settled], T]) -> T:
    """By the first back end that the checker accepts. Raises GaveUp if there is none."""
    task, reasons = Task(theorem, goal, options.strict, options.seed), {}
    unexamined = None  # a readable proof, whose conditions may remove too much
    for name in _candidates(theorem, options.backend):
        try:
            settled = _attempt(name, task, theorem, options)
            if name not in ("bracket", "grassmann") or settled.verdict.is_examined:
                return finish(settled)
            unexamined = unexamined or settled
        except GaveUp as reason:
            reasons[name] = reason_for(reason)
        except MemoryError:
            raise
        except Exception as fault:  # an outside back end may do anything, and must cost one result
            reasons[name] = f"the {name} back end failed: {type(fault).__name__}: {fault}"
    if unexamined:
        return finish(unexamined)
    name = "coordinate" if "coordinate" in reasons else options.backend
    raise GaveUp(reasons.get(name, "no back end is installed"))


def _candidates(theorem: Theorem, backend: str) -> Iterator[str]:
    """For `auto`, the methods from the most readable on."""
    if backend != "auto":
        yield backend
        return
    level = theorem.space.level
    if theorem.assumptions and (level is Level.EUCLIDEAN or (theorem.space.dimension or 0) > 2):
        yield from ("coordinate", "grassmann", "bracket")
    else:
        yield from (*("grassmann",) * (level is Level.AFFINE), "bracket", "coordinate")
    yield from (name for name in backend_names() if name not in OURS)


def _attempt(name: str, task: Task, theorem: Theorem, options: Options) -> Settled:
    goal, heading = task.goal, _heading(theorem, task.goal, options, name)
    if name not in OURS:
        # It gets a theorem of its own, so that it cannot change the one that is checked.
        task = Task(read_theorem(Passage(theorem.text, 1)), task.goal, task.strict, task.seed)
    reason = "the back end proposed no certificate"
    for proposed in islice(load_backend(name).certificates(task), _MOST_CERTIFICATES):
        body = proposed if name in OURS else json.loads(json.dumps(proposed))
        certificate = {**data.typed(body, dict, "the certificate"), **heading}
        try:
            verdict = checked(theorem, goal, certificate)
        except Refused as refusal:
            task.refusal = str(refusal)
            reason = f"the checker refused the proof: {refusal}"
        except GaveUp as bound:
            task.refusal, reason = None, str(bound)
        else:
            return Settled(certificate, verdict)
    raise GaveUp(reason)


def _heading(theorem: Theorem, goal: int, options: Options, name: str) -> Certificate:
    return {
        "format": checker.FORMAT,
        "title": theorem.title,
        "theorem": theorem.text,
        "goal": goal,
        "strict": options.strict,
        "backend": name,
    }


def check_certificate(certificate: object) -> Result:
    """Verifies a saved certificate from its own text, or raises Refused."""
    start = perf_counter()
    theorem, goal = checker.read_certificate(certificate)
    body = data.typed(certificate, dict, "the certificate")
    try:
        verdict = checked(theorem, goal, body)
    except GaveUp as bound:
        raise Refused(reason_for(bound)) from None
    blank = replace(
        blank_result(theorem, goal), backend=data.field(body, "backend", str, ""), certificate=body
    )
    return replace(
        explained(blank, verdict, Options(), hints=False), seconds=perf_counter() - start
    )
