"""Checks the answer to a `find`. It stands for a claim, which is checked as any goal is.

That claim says that nothing is missing. Figures show that nothing is too much: each of several
values is taken, and a quantity that is called undetermined takes two.
"""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from gtp.checker import data
from gtp.checker.asked import Asked, Check
from gtp.checker.meant import Offers, has_figure
from gtp.checker.verdict import Answered, Verdict
from gtp.compile.conditions import radicand
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.theorem import Term, Theorem, walk
from gtp.result import Certificate, Status
from gtp.vocabulary.operators import OR
from gtp.vocabulary.word import Kind, Undefined


def check(
    theorem: Theorem,
    goal: int,
    certificate: Certificate,
    check_goal: Check,
    offers: Offers | None = None,
) -> Verdict:
    asked = Asked(theorem, theorem.goals[goal])
    status, answer = certificate["status"], data.field(certificate, "answer", dict, {})
    if status == Status.DEGENERATE:
        return check_goal(asked.posing(asked.statement.term), 0, certificate)
    if asked.question.kind == "range":
        from gtp.checker import ranges

        return ranges.check(asked, answer, certificate, check_goal, offers)
    if status == Status.DISPROVED:
        return _undetermined(asked, answer, check_goal)
    claim, alternatives = asked.claim(answer), asked.alternatives(answer)
    verdict = check_goal(asked.posing(claim), 0, certificate)
    assert verdict.witness
    figures = [verdict.witness]
    conditions = [asked.apply("not", denial.atom) for denial in verdict.conditions]
    if offers and status == Status.PROVED:
        _require_real(asked, claim, verdict, conditions, offers)
    if len(alternatives) > 1:
        if status != Status.PROVED:
            raise Refused("one branch has one value")
        figures = _figures(asked, answer, conditions, check_goal)
    for written, each, figure in zip(answer["values"], alternatives, figures, strict=True):
        if asked.question.kind == "locus" or isinstance(written, dict):
            _require_a_curve(asked, each, figure)
    return replace(verdict, answer=Answered(asked.statement, claim, answer, tuple(figures)))


def _require_real(
    asked: Asked, claim: Term, verdict: Verdict, conditions: list[Term], offers: Offers
) -> None:
    """The proof of the claim says nothing of figures in which a root of the answer is not real."""
    for x in filter(None, (radicand(asked.terms, root) for root in asked.new_steps(claim))):
        plan = Plan(asked.theorem, asked.statement, verdict.plan.absorbed)
        negative = asked.apply("less", x, asked.terms.constant(0))
        if has_figure(plan, negative, conditions, offers):
            raise Refused("the answer has no real value in some figure")


def _figures(asked: Asked, answer: object, common: list[Term], check_goal: Check) -> list[Instance]:
    """For each alternative a figure in which it and the common claims hold, and the others fail."""
    claims, listed = asked.alternatives(answer), data.entries(answer, "figures", dict)
    if len(listed) != len(claims):
        raise Refused("each value needs a figure in which it is taken")
    figures = []
    for place, (claim, written) in enumerate(zip(claims, listed, strict=True)):
        others = [asked.apply("not", other) for other in (*claims[:place], *claims[place + 1 :])]
        denial = asked.apply("not", asked.terms.all_of([claim, *others, *common]))
        disproof = {**written, "status": str(Status.DISPROVED), "strict": False}
        try:
            figure = check_goal(asked.posing(denial), 0, disproof).counterexample
        except Refused as reason:
            raise Refused(f"value {place + 1} is not shown to be taken: {reason}") from None
        assert figure
        figures.append(figure)
    if not all(are_proper(figures)):
        raise Refused("a value is taken in a degenerate figure only")
    return figures


def are_proper(figures: Sequence[Instance]) -> list[bool]:
    """Whether none of the others, in the same case of each `or`, makes each one degenerate."""
    plan = figures[0].plan
    cases = [atom for claim in plan.hypotheses if claim.word is OR for atom in atoms(claim)]
    degeneracies = Degeneracies(plan)
    graded = [(degeneracies.grade(f), [*map(f.holds, cases)]) for f in figures]
    return [not any(own == case and a.exceeds(b) for b, case in graded) for a, own in graded]


def _undetermined(asked: Asked, answer: Certificate, check_goal: Check) -> Verdict:
    """Two figures that agree in what is given, and differ in what is asked for."""
    fixed = asked.with_given(data.entries(answer, "given", str))
    if asked.question.kind not in ("value", "formula") or len(fixed.alternatives(answer)) != 2:
        raise Refused("only a value is undetermined, and that takes two figures")
    figures = _figures(fixed, answer, [], check_goal)
    found = Answered(asked.statement, asked.statement.term, answer, tuple(figures))
    return Verdict(Status.DISPROVED, figures[0].plan, counterexample=figures[0], answer=found)


def _require_a_curve(asked: Asked, claim: Term, witness: Instance) -> None:
    """An equation has to fail where the subject takes some other value."""
    from gtp.compile.numbers.towers import Algebraics

    plan, sample, subject = witness.plan, witness.sample, asked.subject
    if claim.args[0].kind is Kind.NUMBER:
        known = Instance(plan, Algebraics(plan, sample), sample).construct()
        known.values = {t: v for t, v in known.values.items() if subject not in walk([t])}
        known.values[subject] = (100_003, 200_009, 70_001)[-len(witness.value(subject)) :]
        with suppress(Undefined):
            if not known.holds(claim):
                return
        raise Refused("the answer holds wherever the subject is")
