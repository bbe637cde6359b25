"""Whether the conditions of a proof are known to remove no component but degenerate ones."""

from collections.abc import Sequence

from gtp.checker.verdict import Claimed, Proof
from gtp.compile.cases.ways import may_except_a_case
from gtp.compile.conditions import Denial, exception_denials, key
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.figure import Figure
from gtp.compile.logic import is_negation
from gtp.compile.plan import needs_root
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import walk
from gtp.result import Status
from gtp.vocabulary.word import Undefined


def may_except_a_component(claimed: Claimed, proof: Proof, listed: Sequence[Denial]) -> bool:
    """Whether the goal's exception, as that lines are parallel, may hold all over one."""
    plan, witness, method = claimed.plan, claimed.witness, claimed.proof["method"]
    exceptions = [denial.atom for denial in exception_denials(plan)]
    if not exceptions or claimed.status is Status.PARTIAL or claimed.strict:
        return False
    if not plan.assumes_equations and not plan.rooted:
        return False
    assert witness
    degeneracies = Degeneracies(plan)

    def is_excepted(branch: Figure) -> bool:
        if not any(map(branch.vanishes, exceptions)):
            return False
        is_degenerate = degeneracies.grade(branch).exceeds(degeneracies.grade(witness))
        return not is_degenerate and not (method == "order" and _is_ruled_out(branch))

    has_all = method in ("coordinates", "order") and not plan.assumes_equations
    # A single branch is that of the witness, which meets the conditions.
    doubtful = () if method == "coordinates" and len(proof.branches) == 1 else proof.branches
    if has_all and proof.knows_branches and not any(map(is_excepted, doubtful)):
        return False
    return not degeneracies.outranks(witness, [d.atom for d in listed if d.origin == "proof"])


def _is_ruled_out(branch: Figure) -> bool:
    """By the hypotheses of order."""
    from gtp.checker.real import refute
    from gtp.compile.coordinates.generic import GenericFigure

    assert isinstance(branch, GenericFigure)
    try:
        refute(branch, branch.plan.ordering, {})
    except (Refused, GaveUp, Undefined):
        return False
    return True


def keeps_components(claimed: Claimed, proof: Proof, is_released: bool) -> bool:
    """Raises Refused where a condition is seen to remove a branch that the goal speaks of."""
    plan, method = claimed.plan, claimed.proof["method"]
    if claimed.strict or claimed.status is Status.PARTIAL or method == "cases":
        return True
    if not claimed.conditions and not plan.assumes_equations and method != "equations":
        return not is_released
    degeneracies = Degeneracies(plan)
    generic = [atom for atom in claimed.conditions if key(atom) in degeneracies.stated]
    if any(figure.vanishes(atom) for figure in proof.branches for atom in generic):
        raise Refused("the denial fails all over a branch")
    if not is_released and (rooted := [x for x in generic if any(map(needs_root, walk([x])))]):
        from gtp.checker.coordinates import require_false_on_branches

        require_false_on_branches(claimed, rooted)
    is_assumed = plan.assumes_equations
    is_factored = is_negation(plan.goal.term) and not (is_assumed or plan.rooted)
    if is_released or (method == "equations" and not is_factored):
        return False
    if may_except_a_case(plan):
        return False
    if method == "order" and not plan.overrides and not proof.has_equations:
        return True  # each branch is a component, and no condition fails all over one
    own = [*claimed.conditions, *(d.atom for d in proof.denials if d.origin == "proof")]
    assert claimed.witness
    usual = {denial.atom for denial in exception_denials(plan)}
    further = [atom for atom in own if atom not in usual]
    return not is_assumed or degeneracies.outranks(claimed.witness, further)
