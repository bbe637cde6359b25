"""How long cases are followed where the hypotheses amount to a construction.

That has better frames, though it may hide components. Work is counted, so that the outcome does not
depend on the machine. A unit is about a millisecond.
"""

from math import inf

from gtp.arithmetic.tower import Element
from gtp.compile.cases.case import Case
from gtp.compile.plan import Plan
from gtp.sampling.survey import construction_of

_MOST_WORK = 300
_TERMS_IN_A_UNIT = 150


class Swollen(Exception):
    """No GaveUp, for it is to end the whole decomposition and not one attempt."""


class Patience:
    """Without a plan it has no end."""

    def __init__(self, plan: Plan | None = None) -> None:
        self.plan = plan
        self.left = _MOST_WORK if plan else inf

    def spend(self, work: float) -> None:
        self.left -= work
        if self.left < 0:
            self.left = inf
            if self.plan and construction_of(self.plan):
                raise Swollen

    def spend_on(self, case: Case) -> None:
        if self.left == inf:
            return
        held = (x for value in case.values.values() for x in value if isinstance(x, Element))
        self.spend(1 + sum(map(len, (*held, *case.pending))) / _TERMS_IN_A_UNIT)

    def leave_if_failing(self) -> None:
        """No component is lost where the goal fails in each figure of the construction."""
        survey = self.plan and construction_of(self.plan)
        if survey and not survey.holding:
            raise Swollen
