"""Trusted. The only code that awards a verdict: it replays certificates.

May import: errors, record, result, arithmetic, vocabulary, language, compile.
"""

from collections.abc import Callable, Sequence
from functools import partial
from importlib import import_module

from gtp.checker import data
from gtp.checker.components import keeps_components, may_except_a_component
from gtp.checker.conditions import Advisor, listed_conditions
from gtp.checker.meant import require_proper
from gtp.checker.verdict import Claimed, Proof, Verdict
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, conjuncts, denied, is_closed, is_negation, truth
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import BRANCHING, Plan
from gtp.errors import InputError, Refused
from gtp.language.elaborate import read_claim
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Term, Theorem, walk
from gtp.result import VERDICTS, Certificate, Status
from gtp.vocabulary import OTHER_INTERSECTION
from gtp.vocabulary.word import Undefined

FORMAT = 2  # adds to format 1, and changes the meaning of nothing in it
METHODS = (
    "brackets",
    "grassmann",
    "coordinates",
    "equations",
    "cases",
    "order",
    "synthetic",
    "angles",
)


def read_certificate(certificate: object) -> tuple[Theorem, int]:
    """The theorem and the goal that a certificate is about."""
    version = data.field(certificate, "format", int)
    if not 1 <= version <= FORMAT:
        raise Refused(f"the certificate has format {version}, which needs a later gtp")
    text, title = (
        data.field(certificate, "theorem", str),
        data.field(certificate, "title", str, "untitled"),
    )
    try:
        theorem = read_theorem(Passage(text, 1), title)
    except InputError as error:
        raise Refused(f"the certificate's theorem is faulty: {error}") from None
    return theorem, data.index(data.field(certificate, "goal", int), len(theorem.goals), "the goal")


def check(
    theorem: Theorem, goal: int, certificate: Certificate, advisor: Advisor | None = None
) -> Verdict:
    """The verdict that the certificate establishes. Raises Refused, or GaveUp at a bound."""
    status = data.field(certificate, "status", str)
    if status not in VERDICTS:
        raise Refused("the certificate claims no verdict")
    if theorem.goals[goal].question:
        from gtp.checker import answers

        offers = advisor.offers if advisor else None
        return answers.check(theorem, goal, certificate, partial(check, advisor=advisor), offers)
    plan = Plan(theorem, theorem.goals[goal], data.absorbed(certificate))
    try:
        if status == Status.DISPROVED:
            figure = _counterexample(plan, certificate)
            if advisor and not figure.strict:
                require_proper(figure, advisor.offers)
            return Verdict(Status.DISPROVED, plan, counterexample=figure)
        verdict = _check_proof(plan, certificate, Status(status), advisor or Advisor())
        if certificate.keys().isdisjoint(("proved_if", "equality")):
            return verdict
        from gtp.checker.corollaries import with_corollaries

        return with_corollaries(verdict, certificate, check)
    except Undefined as error:
        raise Refused(": ".join(("a step of the construction is undefined", *error.args))) from None


def _claimed(plan: Plan, certificate: Certificate, status: Status, advisor: Advisor) -> Claimed:
    proof = data.field(certificate, "proof", dict)
    if status is Status.DEGENERATE:
        return Claimed(plan, status, proof, advisor.restated)
    stated = _read_conditions(plan, data.entries(certificate, "conditions", str))
    goals, numbers = list(conjuncts(plan.goal.term)), data.entries(certificate, "generic", int)
    generic = [goals[data.index(number, len(goals), "a part of the goal")] for number in numbers]
    if not all(map(is_negation, generic)):
        raise Refused("only a denial can be its own condition")
    witness = _figure(plan, certificate, "witness", [*stated, plan.goal.term], strict=False)
    stated += [atom for part in generic for atom in _enough_to_deny(part, witness)]
    has_failure = status is Status.PARTIAL and "counterexample" in certificate
    return Claimed(
        plan,
        status,
        proof,
        advisor.restated,
        strict=data.field(certificate, "strict", bool, False),
        conditions=stated,
        witness=witness,
        goals=[goal for goal in goals if goal not in generic and denied(goal) not in stated],
        counterexample=_counterexample(plan, certificate) if has_failure else None,
    )


def _enough_to_deny(negation: Term, witness: Instance) -> list[Term]:
    """Atoms whose failure makes it true, whatever the others do."""
    values = dict.fromkeys(atoms(negation), False)
    for atom in sorted(values, key=witness.vanishes, reverse=True):
        values[atom] = truth(negation, {**values, atom: True})
    return [atom for atom, is_open in values.items() if not is_open]


def _check_proof(plan: Plan, certificate: Certificate, status: Status, advisor: Advisor) -> Verdict:
    claimed = _claimed(plan, certificate, status, advisor)
    method = data.field(claimed.proof, "method", str)
    if method not in METHODS:
        raise Refused("the proof has an unknown method")
    if status is Status.PARTIAL and method not in ("coordinates", "cases", "order", "synthetic"):
        raise Refused("only coordinates prove a goal on one branch")
    if status is Status.PARTIAL and method == "coordinates" and not plan.rooted:
        raise Refused("the figure has no branches")
    replay: Callable[[Claimed], Proof] = import_module(f"gtp.checker.{method}").replay
    proof = replay(claimed)
    if status is Status.DEGENERATE:
        if not proof.failure:
            raise Refused("the method shows no contradiction")
        return Verdict(status, plan, proof=proof)
    listed, equations = listed_conditions(claimed, proof, advisor)
    if claimed.witness and _fails(plan.goal.term, claimed.witness):
        raise Refused("the goal fails in the witness")
    if not keeps_components(claimed, proof, certificate.get("format") == 1):
        proof.is_examined = False
    may_except = may_except_a_component(claimed, proof, listed)
    figures = claimed.witness, claimed.counterexample
    return Verdict(
        status, plan, listed, proof, *figures, equations=equations, may_except=may_except
    )


def _fails(goal: Term, witness: Instance) -> bool:
    """A second look at a proof. Among roots of higher degree, a zero shows only as a small ball."""
    tower = getattr(witness.ring, "tower", None)
    if not tower or tower.is_field or not is_closed(goal):
        return not witness.holds(goal)
    balls = {atom: map(tower.enclose, witness.value(atom)) for atom in atoms(goal)}
    return not truth(goal, {atom: all(0 in ball for ball in own) for atom, own in balls.items()})


def _counterexample(plan: Plan, certificate: Certificate) -> Instance:
    strict = data.field(certificate, "strict", bool, False)
    figure = _figure(plan, certificate, "counterexample", [plan.goal.term], strict)
    if figure.holds(plan.goal.term):
        raise Refused("the goal holds in the counterexample")
    return figure


def _figure(
    plan: Plan, certificate: Certificate, role: str, claims: Sequence[Term], strict: bool
) -> Instance:
    sample = data.read_sample(plan, data.field(certificate, role, dict))
    try:
        figure = exact_figure(plan, sample, claims, strict)
        figure.carry_out(term for term in plan.under(claims) if term not in plan.position)
    except Undefined:
        raise Refused(f"the {role} is no figure of the construction") from None
    return figure


def _read_conditions(plan: Plan, texts: Sequence[str]) -> list[Term]:
    """The atoms that they deny. Each must be something that the theorem itself could assume."""
    if not texts:
        return []
    theorem = plan.theorem
    try:
        if any("\n" in text for text in texts):
            raise Refused("a condition spans several lines")
        pasted = theorem.text + "".join(f"\nassume {text}" for text in texts)
        if read_theorem(Passage(pasted, 1)).space != theorem.space:
            raise Refused("a condition belongs to another geometry")
        found = [denied(read_claim(theorem, text)) for text in texts]
    except InputError as error:
        raise Refused(f"a condition is faulty: {error}") from None
    atoms = [atom for atom in found if atom]
    if len(atoms) < len(found):
        raise Refused("a condition is no denial, so the proof is of a special case")
    for term in (term for term in walk(atoms) if term not in plan.position):
        if term.word in BRANCHING:
            raise Refused("a condition has branches of its own")
        in_space = term.word.name == "intersect" and theorem.space.dimension != 2
        if in_space or term.word in OTHER_INTERSECTION:
            raise Refused("a condition speaks of a point that may exist in special figures only")
    return atoms
