"""Reads one move of a tree of cases, and makes it."""

from collections.abc import Iterator, Sequence
from typing import Any

from gtp.checker import data
from gtp.compile.cases import moves
from gtp.compile.cases.case import Case
from gtp.compile.cases.counting import RULES, Count, Ranks
from gtp.compile.cases.moves import Outcome
from gtp.compile.cases.ranks import dependence
from gtp.compile.order import opened
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.order import LESS

SUBSTITUTIONS = ("solve", "line", "circle", "span", "stretch", "apart", "fix")


def labelled(plan: Plan, label: object) -> Term:
    for term, own in plan.labels.items():
        if own == label:
            return term
    raise Refused("a point is named that the theorem does not have")


def claims_of(case: Case, move: list[Any], conditions: Sequence[Term]) -> list[Term]:
    """The hypotheses, conditions or points that a move names."""
    way = case.way
    listed: dict[str, Sequence[Term]] = {
        "take": way.equations,
        "own": way.denied,
        "deny": conditions,
        "assume": way.inequalities,
    }
    if move[0] == "stretch":
        return [labelled(case.plan, label) for label in move[2:]]
    if move[0] == "part":
        return _part(case, [labelled(case.plan, label) for label in move[1:]])
    claims = listed.get(move[0], ())
    return [claims[data.index(x, len(claims), "a claim")] for x in move[1:] if move[0] in listed]


def _part(case: Case, points: list[Term]) -> list[Term]:
    """That these are dependent, and the incidence of more points that says so."""
    for claim, flat in case.way.flats(case.plan).items():
        if len(points) > max(flat.rank, 1) and {*points} <= {*flat.points}:
            return [dependence(case.plan, points), claim]
    raise Refused("no hypothesis makes the points dependent")


def counts_of(case: Case, move: list[Any]) -> Iterator[Count]:
    for rule, *sets in move[1:]:
        first, second = (frozenset(labelled(case.plan, label) for label in own) for own in sets)
        if rule not in RULES or any(point.word is not FREE for point in first | second):
            raise Refused("a count of ranks is not about free points")
        yield Count(rule, first, second)


def _counted(case: Case, move: list[Any]) -> Ranks:
    ranks = Ranks(case.plan, case.way)
    for count in counts_of(case, move):
        ranks.adds(count)
    return ranks


def outcomes(case: Case, move: object, conditions: Sequence[Term]) -> Iterator[Outcome]:
    try:
        yield from _outcomes(case, data.typed(move, list, "a move"), conditions)
    except (TypeError, ValueError, IndexError, KeyError, AttributeError):
        raise Refused("a move does not fit its case") from None


def _outcomes(case: Case, move: list[Any], conditions: Sequence[Term]) -> Iterator[Outcome]:
    plan, claims = case.plan, claims_of(case, move, conditions)

    def places(*numbers: object) -> list[int]:
        return [data.index(x, case.ring.tower.context.nvars(), "a variable") for x in numbers]

    match move:
        case "take", _:
            return moves.take(case, *claims)
        case "part", *_:
            return moves.take(case, claims[0])
        case "ranks", *_:
            if not (case.way.goals or case.way.premises):
                raise Refused("ranks are counted only where a goal fails")
            if not _counted(case, move).contradiction():
                raise Refused("the ranks do not contradict each other")
            return iter(())
        case "own" | "deny", _:
            return moves.deny(case, *claims)
        case "assume", *_:
            return moves.assume(case, claims)
        case "split", number:
            return moves.split(case, data.index(number, len(case.pending), "an equation"))
        case "solve" | "cancel" | "norm" as name, place:
            step = {"solve": moves.solve, "cancel": moves.cancel, "norm": moves.norm}[name]
            return step(case, *places(place))
        case "line" | "circle" as name, x, y, dict(through):
            mean = [(labelled(plan, p), data.typed(k, int, "a weight")) for p, k in through.items()]
            return (moves.on_line if name == "line" else moves.on_circle)(case, places(x, y), mean)
        case "span", list(numbers), list(labels):
            return moves.in_span(case, places(*numbers), [labelled(plan, x) for x in labels])
        case "stretch", place, _, _:
            return moves.stretch(case, places(place)[0], claims)
        case ("apart",):
            return moves.apart(case)
        case ("goal",):
            return moves.test_goals(case)
        case ("place",):
            return moves.place(case)
        case ("evaluate",):
            return moves.evaluate(case, [plan.goal.term])
        case "unreal", evidence:
            return _unreal(case, evidence)
        case "signs", evidence:
            return _by_signs(case, evidence)
        case "fix", dict(values):
            return moves.fix(case, {int(p): data.rational(x) for p, x in values.items()})
    raise Refused("a move is unknown")


def _unreal(case: Case, evidence: object) -> Iterator[Outcome]:
    """Each of its figures would have real neighbours that meet the inequalities too."""
    from gtp.checker.real import refute, refute_zeros

    for branch in moves.assume(case, [claim for claim in case.taken if claim.word is LESS]):
        if isinstance(branch, Case):
            if branch.boundary:
                raise Refused("signs say nothing of the figures at which a root vanishes")
            if branch.pending:
                refute_zeros(branch, branch.pending, branch.is_nonzero, evidence)
            else:
                refute(branch, (), evidence)
    yield from ()


def _by_signs(case: Case, evidence: object) -> Iterator[Outcome]:
    """A goal with order fails on no open part of the case. That is enough for `partial` only."""
    from gtp.checker.real import refute

    failure = opened(case.plan.terms, case.plan.goal.term, False)
    for _ in moves.evaluating(case, (), lambda new: refute(new, [failure], evidence), signs=True):
        pass
    new = case.copy()
    new.holds_goal = True
    yield new
