"""Holds one result against what its verdict promises, by the independent evaluator."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from gtp import Result, Status
from soundness.evaluator import CannotEvaluate, Undefined
from soundness.evaluator.syntax import Call, Node, call, walk
from soundness.oracle import Oracle, Outcome, Special

# Where loci have no real point in common there is no figure, and no condition has to say so.
_NO_FIGURE = (
    "the loci have no real point in common",
    "the loci do not meet",
    "no point was found on a segment, ray or arc",
)
_NOT_REAL = {
    *_NO_FIGURE,
    "a negative number has no square root",
    "no angle has this sine or cosine",
}
_NOT_ALGEBRAIC = {
    *("<", "<=", "abs", "dist", "measure", "arc_measure", "perimeter", "segment", "ray", "arc"),
    *("between", "same_side", "opposite_sides", "convex", "inside", "acute", "counterclockwise"),
}


@dataclass(frozen=True)
class Finding:
    """One that is not `wrong` breaks no promise: the answer is only weaker than it could be."""

    kind: str
    detail: str = ""
    wrong: bool = True
    text: str = ""


def findings(oracle: Oracle, goal: str, result: Result, strict: bool) -> Iterator[Finding]:
    """The goal is a claim, or starts with `find`."""
    judges = {
        Status.PROVED: _proved,
        Status.DISPROVED: _disproved,
        Status.PARTIAL: _partial,
        Status.DEGENERATE: _degenerate,
    }
    try:
        if goal.startswith("find "):
            yield from _shown_figures(oracle, result)
            if not (goal := _answered(goal, result)):
                return
        if result.status in judges:
            yield from judges[result.status](oracle, oracle.claim(goal), result, strict)
        else:
            yield _undecided(oracle, oracle.claim(goal), result, strict)
    except CannotEvaluate as reason:
        yield Finding("beyond the evaluator", str(reason), wrong=False)


def _answered(question: str, result: Result) -> str:
    """The claim that the verdict on a question is about, if there is one."""
    subject = re.sub(r"^find (range of |locus of )?| in \w+$", "", question)
    if not (answer := result.answer):
        return "" if result.status is Status.DISPROVED else f"{subject} = {subject}"
    if answer.range:
        bounds = zip((">", "<"), answer.range, strict=True)
        claims = [f"{subject} {sign}{'=' * bool(x.attained)} {x.exact}" for sign, x in bounds if x]
        return " and ".join(claims)
    values = [str(value.exact) for value in answer.values or ()]
    return answer.locus or " or ".join(x if "=" in x else f"{subject} = {x}" for x in values)


def _shown_figures(oracle: Oracle, result: Result) -> Iterator[Finding]:
    """Each value of an answer is taken in its own figure, and in no other's."""
    shown = result.answer.figures if result.answer and not result.answer.range else ()
    for own, example in shown:
        try:
            figures = oracle.at(example.exact, example.legend)
        except Undefined as reason:
            yield Finding("a value is shown in no figure", f"{reason}: {example.exact}")
            continue
        for claim, _ in shown:
            if (claim is own) not in _seen(figures, oracle.claim(claim)):
                yield Finding("a figure has another value", f"{claim}: {example.exact}")


def _seen(figures: Sequence[Special], goal: Node) -> set[Outcome]:
    return {outcome for figure in figures for outcome in figure.outcomes(goal)}


def _is_seen(oracle: Oracle, goal: Node, truth: bool) -> bool:
    return truth in _seen(oracle.figures, goal) or truth in _seen(oracle.more_figures, goal)


def _method(result: Result) -> str | None:
    return (result.certificate or {}).get("proof", {}).get("method")


def _proved(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    conditions = [part for each in result.conditions for part in _parts(oracle.claim(each.claim))]
    listed = "; ".join(condition.claim for condition in result.conditions) or "no conditions"
    if strict and conditions:
        yield Finding("a strict proof has conditions", listed)
    by_regions = any(isinstance(x, Call) and x.word in _NOT_ALGEBRAIC for x in walk(goal))
    generic = oracle.several_figures if by_regions else oracle.figures
    if len(oracle.dimensions) > 1 and "plane(" in (result.goal or ""):  # it means space
        generic = [special for special in generic if special.figure.dimension > 2]
    for own, claim, figures in ((oracle, goal, generic), *_implications(oracle, goal, result)):
        for special in (special for special in figures if False in special.outcomes(claim)):
            # A condition may remove a degenerate family of figures.
            may_hide = oracle.theorem.assumptions or _method(result) == "synthetic"
            is_examined = result.components_examined or not may_hide
            if is_examined and own.is_proper(special, claim):
                yield Finding("proved, but false in general", f"{listed}: {special}")
                return
    # These two are about equations, which may hold where the words have no meaning.
    by_equations = strict or _method(result) == "grassmann"
    for special in generic + oracle.grid_figures + oracle.solved:
        outcomes = special.outcomes(goal)
        # A step that the goal does not rest on gives no condition, so it may be undefined.
        fails = False in outcomes and {*special.missing.values()}.isdisjoint(_NOT_REAL)
        gaps = [] if by_equations else [x for x in outcomes - {*_NO_FIGURE} if isinstance(x, str)]
        if (fails or gaps) and all(map(special.may_meet, conditions)):
            if fails and strict and re.search(r"concyclic|tangent\(", result.goal or ""):
                yield Finding("strictly proved for a circle that degenerates", wrong=False)
            elif fails:
                yield Finding("proved, but fails under its conditions", f"{listed}: {special}")
            else:
                detail = f"{gaps[0]}; {listed}: {special}"
                yield Finding("proved, but undefined under its conditions", detail)
            return


def _parts(claim: Node) -> list[Node]:
    if isinstance(claim, Call) and claim.word == "distinct":
        return [call("distinct", *pair) for pair in combinations(claim.arguments, 2)]
    if isinstance(claim, Call) and claim.word == "and":
        return [part for side in claim.arguments for part in _parts(side)]
    return [claim]


def _is_order(goal: Node) -> bool:
    words = {x.word for x in walk(goal) if isinstance(x, Call)}
    return bool(words & _NOT_ALGEBRAIC - {"abs", "dist", "measure", "arc_measure", "perimeter"})


def _implications(
    oracle: Oracle, goal: Node, result: Result
) -> Iterator[tuple[Oracle, Node, list[Special]]]:
    """Random figures make both sides of an `iff` false, so each side is assumed in turn."""
    sides = (result.goal or "").split(" iff ")
    if isinstance(goal, Call) and goal.word == "iff" and len(sides) == 2:
        for side in sides:
            own = Oracle(f"{oracle.text}\nassume {side}")
            yield own, goal, own.figures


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
    if strict or re.search(r"\b(not|iff|distinct)\b|!=", result.goal or "") or _is_order(goal):
        return
    if True in _seen(oracle.figures, goal) and len(oracle.dimensions) == 1:
        where = "on a branch" if _is_seen(oracle, goal, False) else "in general"
        yield Finding(f"disproved, but true {where}", str(result.counterexample), wrong=False)


def _partial(oracle: Oracle, goal: Node, result: Result, strict: bool) -> Iterator[Finding]:
    if result.counterexample is not None:
        yield from _counterexample(oracle, goal, result, strict)
    elif _method(result) == "synthetic":  # it speaks of the drawn case alone
        return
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
