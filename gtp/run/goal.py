"""Takes one goal from the back ends through the checker to a result."""

import json
from collections.abc import Iterator
from dataclasses import replace
from itertools import islice
from time import perf_counter

from gtp import checker
from gtp.backends import Task
from gtp.checker import data
from gtp.conditions import checked
from gtp.errors import GaveUp, Refused
from gtp.explain.verdict import explained
from gtp.formats.spelling import reason_for
from gtp.formats.suggestions import warnings
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Theorem
from gtp.result import Certificate, Options, Result
from gtp.run.backends import OURS, backend_names, load_backend
from gtp.run.results import blank_result
from gtp.vocabulary.word import Level

_MOST_CERTIFICATES = 200


def prove_goal(
    theorem: Theorem, goal_index: int, options: Options, file: str | None = None
) -> Result:
    start = perf_counter()
    # Proving adds terms to a theorem. On a copy, no result depends on the goals before it.
    theorem = replace(theorem, terms=dict(theorem.terms))
    blank = replace(blank_result(theorem, goal_index), file=file)
    if theorem.goals[goal_index].question:
        return replace(blank, message="no back end answers `find`")
    task = Task(theorem, goal_index, options.strict, options.seed)
    result, reasons = None, {}
    for name in _candidates(theorem, options.backend):
        try:
            result = _attempt(name, task, theorem, blank, options)
            break
        except GaveUp as reason:
            reasons[name] = reason_for(reason)
        except MemoryError:
            raise
        except Exception as fault:  # an outside back end may do anything, and must cost one result
            reasons[name] = f"the {name} back end failed: {type(fault).__name__}: {fault}"
    if result is None:
        name = "coordinate" if "coordinate" in reasons else options.backend
        result = replace(blank, backend=name, message=reasons.get(name, "no back end is installed"))
    notes = (*result.notes, *theorem.remarks, *warnings(theorem, goal_index))
    return replace(result, notes=notes, seconds=perf_counter() - start)


def _candidates(theorem: Theorem, backend: str) -> Iterator[str]:
    """For `auto`, the methods from the most readable on."""
    if backend != "auto":
        yield backend
        return
    first = ("grassmann",) * (theorem.space.level is Level.AFFINE)
    yield from (*first, "bracket", "coordinate")
    yield from (name for name in backend_names() if name not in OURS)


def _attempt(name: str, task: Task, theorem: Theorem, blank: Result, options: Options) -> Result:
    goal, heading = task.goal, _heading(theorem, task, name)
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
            return explained(
                replace(blank, backend=name, certificate=certificate), verdict, options
            )
    raise GaveUp(reason)


def _heading(theorem: Theorem, task: Task, name: str) -> Certificate:
    return {
        "format": checker.FORMAT,
        "title": theorem.title,
        "theorem": theorem.text,
        "goal": task.goal,
        "strict": task.strict,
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
