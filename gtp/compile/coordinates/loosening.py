"""A construction in which some points are taken as free, or as free on one of their loci.

Each figure of the theorem is one of the loosened construction too. So what holds there is proved,
and the steps that made those points need no polynomials.
"""

from collections.abc import Mapping

from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE

Loose = Mapping[Term, Term | None]  # each point with the locus that it keeps, if any


def may_loosen(plan: Plan) -> bool:
    """A step that needs an equation, or lines that meet in space, might then go untested."""
    return plan.theorem.space.dimension == 2 and not plan.side_claims(plan.order)


def own_loci(plan: Plan, point: Term) -> list[Term]:
    """Those that its step names, so that they are defined wherever it is."""
    built = plan.overrides.get(point, point)
    return [locus for locus in plan.terms.loci_of(built) if locus in built.args]


def loosened(plan: Plan, loose: Loose) -> Plan:
    wider = Plan(plan.theorem, plan.goal, plan.absorbed)
    for point, locus in loose.items():
        wider.overrides[point] = plan.terms.semifree(locus) if locus else plan.terms.intern(FREE)
    return wider
