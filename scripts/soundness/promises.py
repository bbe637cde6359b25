"""Holds one result against what its verdict promises, by the independent evaluator."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from gtp import Result, Status
from soundness.evaluator import CannotEvaluate, Undefined
from soundness.evaluator.syntax import Node
from soundness.oracle import Oracle, Outcome, Special

# Where loci have no real point in common there is no figure, and no condition has to say so.
_NO_FIGURE = ("the loci have no real point in common", "the loci do not meet")


@dataclass(frozen=True)
class Finding:
    """One that is not `wrong` breaks no promise: the answer is only weaker than it could be."""

    kind: str
    detail: str = ""
    wrong: bool = True
    text: str = ""


def findings(oracle: Oracle, goal: str, result: Result, strict: bool) -> Iterator[Finding]:
    judges = {
        Status.PROVED: _proved,
        Status.DISPROVED: _disproved,
        Status.PARTIAL: _partial,
        Status.DEGENERATE: _degenerate,
    }
    try:
        if result.status in judges:
            yield from judges[result.status](oracle, oracle.claim(goal), result, strict)
        else:
            yield _undecided(oracle, oracle.claim(goal), result, strict)
    except CannotEvaluate as reason:
        yield Finding("beyond the evaluator", str(reason), wrong=False)


def _seen(figures: Sequence[Special], goal: Node) -> set[Outcome]:
    return {outcome for figure in figures for outcome in figure.outcomes(goal)}


def _is_seen(oracle: Oracle, goal: Node, truth: bool) -> bool:
    return truth in _seen(oracle.figures, goal) or truth in _seen(oracle.more_figures, goal)


def _proved(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    conditions = [oracle.claim(condition.claim) for condition in result.conditions]
    listed = "; ".join(condition.claim for condition in result.conditions) or "no conditions"
    if strict and conditions:
        yield Finding("a strict proof has conditions", listed)
    if _seen(oracle.figures, goal) == {False} and not _is_seen(oracle, goal, True):
        # Assumptions may have several families of figures, of which the evaluator samples one.
        yield Finding("proved, but false in general", listed, not oracle.theorem.assumptions)
    # These two are about equations, which may hold where the words have no meaning.
    by_equations = strict or result.backend == "grassmann"
    for special in oracle.figures + oracle.grid_figures:
        outcomes = special.outcomes(goal)
        fails = False in outcomes and not special.missing
        gaps = [] if by_equations else [x for x in outcomes - {*_NO_FIGURE} if isinstance(x, str)]
        if (fails or gaps) and special.meets(conditions):
            if fails and strict and re.search(r"concyclic|tangent\(", result.goal or ""):
                yield Finding("strictly proved for a circle that degenerates", wrong=False)
            elif fails:
                yield Finding("proved, but fails under its conditions", f"{listed}: {special}")
            else:
                detail = f"{gaps[0]}; {listed}: {special}"
                yield Finding("proved, but undefined under its conditions", detail, wrong=False)
            return


def _counterexample(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    assert result.counterexample is not None
    printed = f"{dict(result.counterexample)}"
    _seen(oracle.figures, goal)  # so that the oracle knows which points the goal avoids
    try:
        outcomes = _seen(oracle.at(result.counterexample, result.notes), goal)
    except Undefined as reason:
        outcomes = {str(reason)}
    if False in outcomes:
        return
    if outcomes == {True}:
        yield Finding("the goal holds in the counterexample", printed)
    elif not (strict and "degenerate" in (result.message or "")):
        yield Finding("the counterexample is no figure", f"{outcomes}: {printed}")


def _disproved(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    yield from _counterexample(oracle, goal, result, strict)
    if strict or re.search(r"\b(not|iff|distinct)\b|!=", result.goal or ""):
        return
    if True in _seen(oracle.figures, goal) and len(oracle.dimensions) == 1:
        where = "on a branch" if _is_seen(oracle, goal, False) else "in general"
        yield Finding(f"disproved, but true {where}", str(result.counterexample), wrong=False)


def _partial(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    if result.counterexample is not None:
        yield from _counterexample(oracle, goal, result, strict)
    elif "no figure was found in which the goal fails" in (result.message or ""):
        yield Finding("partial, with no failing figure", wrong=False)
    else:
        yield Finding("partial, and silent on where it fails")
    if not _is_seen(oracle, goal, True) and len(oracle.more_figures) >= 40:
        yield Finding("partial, but never seen to hold", result.message or "", wrong=False)


def _degenerate(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    if _seen(oracle.figures + oracle.sampled(1, 3), goal) & {True, False}:
        yield Finding("degenerate, but it has figures", result.message or "")
    elif not re.match(r"line \d+", result.message or ""):
        yield Finding("degenerate, and no line is named", result.message or "")


def _undecided(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Finding:
    message = result.message or ""
    if "back end failed" in message:
        return Finding("an internal exception", message, wrong=False)
    seen = _seen(oracle.figures, goal) & {True, False}
    truth = {1: str(True in seen).lower(), 2: "true on a branch"}.get(len(seen), "without figures")
    return Finding(f"{result.status}{' under strict' * strict}, and {truth}", message, wrong=False)
