"""The conditions of a verdict as a report lists them: first those that are needed."""

from dataclasses import replace

from gtp.checker.conditions import is_harmless
from gtp.checker.verdict import Verdict
from gtp.compile.conditions import Denial
from gtp.compile.logic import is_closed, polarities
from gtp.conditions.grouping import alone, grouped
from gtp.explain.exact import example_of
from gtp.language.theorem import Term
from gtp.result import Options, Result, Status


def with_conditions(result: Result, verdict: Verdict, options: Options, search: bool) -> Result:
    """The certificate keeps just the figures that show a condition to be needed."""
    plan, certificate = verdict.plan, result.certificate or {}
    wanted, needed = _suspects(verdict, options) if search else [], {}
    if wanted or "needed" in certificate:
        from gtp.conditions.needed import needed_figures

        needed = needed_figures(verdict, certificate, wanted, options.seed)
    # A further condition might be all that a denial says, or rule out a side of an `iff`.
    is_open = any(-1 in signs for signs in polarities(plan.goal.term).values())

    def may_add(atom: Term) -> bool:
        if is_open or options.verbose or not verdict.proof or not verdict.witness:
            return False
        figures = [verdict.witness, *verdict.proof.branches, *(f for f, _ in needed.values())]
        return is_harmless(plan, atom, figures)

    first = [
        replace(alone(plan, denial), example=example_of(needed[denial][0], options.verbose))
        for denial in verdict.conditions
        if denial in needed
    ]
    lines = grouped(plan, [d for d in verdict.conditions if d not in needed], may_add)
    rest = sorted(lines, key=lambda c: c.origin)
    if needed or "needed" in certificate:
        kept = [needed[denial][1] for denial in verdict.conditions if denial in needed]
        result = replace(result, certificate={**certificate, "needed": kept})
    return replace(result, conditions=(*first, *rest))


def _suspects(verdict: Verdict, options: Options) -> list[Denial]:
    """Where every step is defined, an equation that was proved of a construction holds by
    continuity, but for the exception of its word. Such a search waits for `--verbose`."""
    plan = verdict.plan
    if verdict.status is not Status.PROVED:
        return []
    if is_closed(plan.goal.term) and not (plan.absorbed or plan.unabsorbed or options.verbose):
        return []
    return [denial for denial in verdict.conditions if denial.origin == "proof"]
