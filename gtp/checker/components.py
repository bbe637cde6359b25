"""Whether the conditions of a proof are known to remove no component but degenerate ones."""

from gtp.checker.verdict import Claimed, Proof
from gtp.compile.cases.ways import may_except_a_case
from gtp.compile.conditions import exception_denials, key
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.logic import is_negation
from gtp.compile.plan import needs_root
from gtp.errors import Refused
from gtp.language.theorem import walk
from gtp.result import Status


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
