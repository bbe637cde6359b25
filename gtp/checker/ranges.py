"""Checks the range of a quantity: its bounds hold, and none can be bettered.

An end of a range has a `value` and a `figure` that attains it; or a `value` and a `limit`, a path
of figures that tends to it; or a `limit` alone, along which the quantity passes every bound.
"""

from collections.abc import Sequence
from dataclasses import replace

from gtp.checker import data
from gtp.checker.asked import Asked, Check
from gtp.checker.meant import Offers, is_improper
from gtp.checker.verdict import Answered, Verdict
from gtp.compile.figure import Figure
from gtp.compile.instance import Instance
from gtp.compile.linear import linear_form
from gtp.compile.numbers.germs import Germs
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.result import Certificate, Status
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.operators import SCALAR
from gtp.vocabulary.word import Kind, Undefined

ENDS = ("least", "greatest")


def within(asked: Asked, side: str, bound: Term, strictly: bool) -> Term:
    pair = (bound, asked.subject) if side == "least" else (asked.subject, bound)
    return asked.apply("less" if strictly else "at_most", *pair)


def claim(asked: Asked, answer: object) -> Term:
    ends = {side: data.field(answer, side, dict) for side in ENDS}
    bounds = [
        within(asked, side, asked.read(end["value"]), "figure" not in end)
        for side, end in ends.items()
        if "value" in end
    ]
    return asked.terms.all_of(bounds or [asked.statement.term])


def check(
    asked: Asked, answer: Certificate, certificate: Certificate, goal: Check, offers: Offers | None
) -> Verdict:
    if certificate["status"] != Status.PROVED:
        raise Refused("a range is proved, or it is none")
    bounds = claim(asked, answer)
    verdict, figures = goal(asked.posing(bounds), 0, certificate), []
    conditions = [asked.apply("not", denial.atom) for denial in verdict.conditions]
    for side in ENDS:
        end = answer[side]
        bound = asked.read(end["value"]) if "value" in end else None
        if bound and "figure" in end:
            written = data.field(end, "figure", dict)
            disproof = {**written, "status": str(Status.DISPROVED), "strict": False}
            figure = goal(
                asked.posing(within(asked, side, bound, True)), 0, disproof
            ).counterexample
            if not figure or not figure.holds(bounds):
                raise Refused(f"the {side} value is not taken in its figure")
            figures.append(figure)
        else:
            figure = _on_path(asked, side, bound, data.field(end, "limit", dict), conditions)
        if not verdict.witness or is_improper(figure, verdict.witness, offers):
            raise Refused(f"the {side} value is taken in a degenerate figure only")
    return replace(verdict, answer=Answered(asked.statement, bounds, answer, tuple(figures)))


def _on_path(
    asked: Asked, side: str, bound: Term | None, path: Certificate, conditions: Sequence[Term]
) -> Instance:
    """The figure that stands for all those of a path, which must tend to the bound."""
    small, claim = _nearness(asked, side, bound)
    goal = asked.terms.all_of([asked.apply("equal", small, small), claim, *conditions])
    e, theorem = asked.terms.intern(SCALAR), asked.posing(goal)
    plan = Plan(theorem, theorem.goals[0], data.absorbed(path))
    sample = data.read_sample(plan, {**path, "numbers": {}, "points": {}})
    ring = Germs(plan, sample.dimension)
    along, figure = Figure(plan, ring, Sample()), Instance(plan, ring, sample)
    along.values[e] = ring.epsilon, 1
    try:
        for name, table in (("numbers", sample.numbers), ("points", sample.points)):
            for label, texts in data.field(path, name, dict, {}).items():
                terms = [asked.read(text, {"e": e}) for text in data.typed(texts, list, "a path")]
                if any(term.kind is not Kind.NUMBER for term in terms):
                    raise Refused("a coordinate of a path is no number")
                table[label] = tuple(map(along.value, terms))
        is_near = figure.construct().holds(goal) and ring.tends_to_zero(figure.value(small))
    except Undefined:
        raise Refused(f"the path to the {side} value leaves the construction") from None
    if not is_near:
        raise Refused(f"the path does not tend to the {side} value")
    return figure


def _nearness(asked: Asked, side: str, bound: Term | None) -> tuple[Term, Term]:
    """A quantity that has to tend to zero, and a claim that has to hold on the way."""
    if not bound:
        scope = {"x": asked.subject}
        return asked.read("1/x", scope), asked.read("x < 0" if side == "least" else "x > 0", scope)
    scope = {"x": asked.apply("subtract", asked.subject, bound)}
    if any(key != 1 and key.word is MEASURE for key in linear_form(scope["x"])):
        return asked.read("sin(x)", scope), asked.read("-90 < x < 90", scope)
    return scope["x"], asked.statement.term
