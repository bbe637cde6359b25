"""A traced proof as the data of a certificate."""

from collections.abc import Iterator, Sequence
from itertools import chain, count
from typing import Any

from gtp.backends.synthetic.problem import Attempt
from gtp.backends.synthetic.tracing import Step, in_order
from gtp.compile.plan import BRANCHING
from gtp.compile.synthetic.givens import points_of
from gtp.formats.spelling import geo
from gtp.language.theorem import Term

_LETTERS = {"midpoint": "MNLK", "center": "OQW", "circumcenter": "OQW", "foot": "HKL"}


def used_points(attempt: Attempt, goals: Sequence[Step]) -> list[Term]:
    """With those that their definitions speak of."""
    steps = in_order(goals)
    used = {attempt.points[number] for step in steps for number in step.fact.at}
    for point in reversed(attempt.points):
        if point in used:
            used.update(p for arg in point.args for p in points_of(arg))
    return [point for point in attempt.points if point in used]


def proof_data(attempt: Attempt, goals: Sequence[Step]) -> dict[str, Any]:
    plan, theorem = attempt.problem.plan, attempt.problem.plan.theorem
    names, taken, points = dict(theorem.names), {name.lower() for name in theorem.scope}, []
    lower = all(names[point].islower() for point in theorem.points)
    for point in used_points(attempt, goals):
        if point not in names:
            name = next(name for name in _names_for(point) if name.lower() not in taken)
            text = plan.labels[point] if point.word in BRANCHING else geo(point, names)
            points.append([name.lower() if lower else name, text])
            names[point] = points[-1][0]
            taken.add(name.lower())
    numbers = {step: number for number, step in enumerate(in_order(goals))}
    steps = []
    for step in numbers:
        fact, entry = step.fact, dict[str, Any]()
        at = [names[attempt.points[number]] for number in fact.at]
        entry["claim"] = geo(fact.pattern.claim, dict(zip(fact.pattern.slots, at, strict=True)))
        if fact.matcher:
            entry |= {"rule": fact.matcher.rule.name, "points": at}
        if step.uses:
            entry["from"] = [numbers[use] for use in step.uses]
        if step.table:
            entry |= {"table": step.table, "weights": list(step.weights), "times": step.times}
        if step.lines:
            entry["lines"] = [numbers[line] for line in step.lines]
        steps.append(entry)
    return {"method": "synthetic", "points": points, "steps": steps}


def _names_for(point: Term) -> Iterator[str]:
    letters = _LETTERS.get(point.word.name, "") + "XYZUVWTSRQPNMLKJ"
    return chain(letters, (f"{letters[0]}{k}" for k in count(1)))
