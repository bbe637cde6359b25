"""A claim of order that holds all over one component, and fails on another, is `partial`."""

from contextlib import suppress
from itertools import product

from gtp import checker
from gtp.backends.certificates import certificate
from gtp.backends.order.attempts import EFFORTS, QUICK, Attempts
from gtp.checker.order import PLAIN_FRAMES, Problem
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, is_atom, truth
from gtp.compile.numbers.integers import Integers, Irrational
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp, Refused
from gtp.result import Certificate, Status
from gtp.sampling.floats import precision
from gtp.sampling.survey import Survey
from gtp.vocabulary.word import Undefined

_FIGURES = 12
_MOST_PICKS = 3


def on_one_component(survey: Survey) -> Certificate | None:
    plan = survey.plan
    crossings = [term for term in plan.order if term.word in BRANCHING and term in plan.labels]
    if not 0 < len(crossings) <= _MOST_PICKS or _fails_as_drawn(plan):
        return None
    survey.look(_FIGURES)
    if not (survey.holding and survey.failing):
        return None
    witness = survey.holding[0]
    figures = {"witness": witness.sample, "counterexample": next(survey.counterexamples())}
    for picks in product((1, -1), repeat=len(crossings)):
        with precision():
            problem = Problem(plan, [plan.goal.term], witness.figure)
        problem.picks = dict(zip(crossings, picks, strict=True))
        written = {plan.labels[term]: pick for term, pick in problem.picks.items()}
        attempts = Attempts(problem, witness.figure.avoided)
        attempts.frames = [frame for frame in attempts.frames if frame.kind in PLAIN_FRAMES][:1]
        for proof in attempts.proofs(EFFORTS[QUICK - 1]):
            found = certificate(Status.PARTIAL, plan, proof=proof | {"picks": written}, **figures)
            with suppress(Refused, GaveUp):
                checker.check(plan.theorem, plan.theorem.goals.index(plan.goal), found)
                return found
    return None


def _fails_as_drawn(plan: Plan) -> bool:
    """A drawing is too rough for equations, so they count as true."""
    drawn = Instance(plan, Integers(plan, plan.dimension), Sample(plan.dimension))
    for point, at in plan.theorem.near.items():
        drawn.values[point] = (*(int(x * 10**9) for x in at), 10**9)
    try:
        goal = plan.goal.term
        return not truth(goal, {atom: is_atom(atom) or drawn.holds(atom) for atom in atoms(goal)})
    except (Undefined, Irrational):
        return False
