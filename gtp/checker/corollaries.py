"""Checks what a certificate adds to its verdict, each part as a theorem of its own.

To a `partial` it may add a hypothesis under which the goal is proved, and to a proved `<=` the
cases of equality: equality gives one of them, and perhaps each of them gives equality.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial, reduce

from gtp.checker import data
from gtp.checker.verdict import Equality, Verdict
from gtp.compile.conditions import chooses_figures, radicand
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.logic import core
from gtp.errors import InputError, Refused
from gtp.language.elaborate import elaborator_of, read_claim
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Statement, Term, Theorem, walk
from gtp.result import Certificate, Status
from gtp.vocabulary.order import AT_MOST

Check = Callable[[Theorem, int, Certificate], Verdict]


def with_corollaries(verdict: Verdict, certificate: Certificate, check: Check) -> Verdict:
    theorem, goal = verdict.plan.theorem, verdict.plan.goal
    needed = verdict.plan.side_claims(walk([goal.term]))  # the verdict itself answers for these

    def proved(posed: Theorem, part: object) -> Verdict:
        body = data.field(part, "certificate", dict)
        if body.keys() & {"proved_if", "equality"} or body.get("status") != Status.PROVED:
            raise Refused("what is added to the verdict is no plain proof")
        found = check(posed, 0, body)
        assert found.proof  # its conditions are not shortened, so they keep the goal's exception
        if not found.proof.is_examined or {*found.equations} - {*needed}:
            raise Refused("what is added to the verdict may hold on some components only")
        return found

    if "proved_if" in certificate:
        claim = read(theorem, data.field(certificate["proved_if"], "claim", str))
        proved(assuming(theorem, claim, goal.term), certificate["proved_if"])
        verdict = replace(verdict, proved_if=claim)
    if "equality" in certificate:
        cases = data.entries(certificate["equality"], "cases", dict)
        claims = [read(theorem, data.field(case, "claim", str)) for case in cases]
        if is_attained := all("certificate" in case for case in cases):
            for claim, case in zip(claims, cases, strict=True):
                proved(assuming(theorem, claim, equation(theorem, goal)), case)
        only = proved(no_other_equality(theorem, goal, claims), certificate["equality"])
        _require_all_proper(only, certificate["equality"]["certificate"])
        verdict = replace(verdict, equality=Equality(claims, only.conditions, is_attained))
    return verdict


def _require_all_proper(only: Verdict, body: Certificate) -> None:
    """A denial may be proved by conditions that merely repeat it, though not by signs."""
    own = [denial.atom for denial in only.conditions if denial.origin == "proof"]
    if body["proof"]["method"] != "order" and not all(map(Degeneracies(only.plan).is_plain, own)):
        raise Refused("the cases of equality leave out proper figures")


def read(theorem: Theorem, text: str) -> Term:
    """A claim that the theorem itself could assume."""
    try:
        if re.search(r"[#\n]", text):
            raise Refused("an added claim is more than one expression")
        if read_theorem(Passage(f"{theorem.text}\nassume {text}", 1)).space != theorem.space:
            raise Refused("an added claim belongs to another geometry")
        claim = read_claim(theorem, text)
    except InputError as error:
        raise Refused(f"an added claim is faulty: {error}") from None
    if any(map(chooses_figures, set(walk([claim])) - set(walk(theorem.names)))):
        raise Refused("an added claim has branches or hypotheses of its own")
    return claim


def assuming(theorem: Theorem, claim: Term, goal: Term) -> Theorem:
    line = theorem.goals[0].line
    assumptions = (*theorem.assumptions, Statement(claim, "", line))
    return replace(theorem, assumptions=assumptions, goals=(Statement(goal, "", line),))


def equation(theorem: Theorem, goal: Statement) -> Term:
    if (inequality := core(goal.term)).word is not AT_MOST:
        raise Refused("only a weak inequality has cases of equality")
    return elaborator_of(theorem).apply("equal", *inequality.args)


def no_other_equality(theorem: Theorem, goal: Statement, claims: Sequence[Term]) -> Theorem:
    terms = elaborator_of(theorem)
    new = set(walk(claims)) - set(walk([*theorem.names, goal.term]))
    if any(radicand(terms, term) for term in new):
        raise Refused("a case of equality has a root of its own, which may not be real")
    claim = reduce(partial(terms.apply, "or"), claims, terms.apply("not", equation(theorem, goal)))
    return replace(theorem, goals=(Statement(claim, "", goal.line),))
