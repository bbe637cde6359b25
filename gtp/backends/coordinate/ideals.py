"""Searches for proofs from equations, by ideal membership and then by radical membership.

Over Q(u) a derivation divides by polynomials in the parameters, which become its conditions.
"""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from itertools import chain, product
from math import prod
from typing import Any

from gtp.algebra.budget import SECOND
from gtp.algebra.commutative.buchberger import derive
from gtp.algebra.commutative.derivation import Step
from gtp.backends.certificates import certificate, frame_data
from gtp.backends.coordinate.naming import Namer
from gtp.backends.survey import Survey
from gtp.compile.equations.nonzero import is_nonzero, witness_of
from gtp.compile.equations.polynomials import Polynomial, Polynomials
from gtp.compile.equations.system import MOST_INVERSES, Case, System
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.logic import conjuncts, is_negation
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.formats.spelling import geo
from gtp.language.theorem import Term
from gtp.result import Certificate, Status
from gtp.sampling.parameters import dependent_variables
from gtp.vocabulary.word import Undefined

_BUDGETS = (SECOND // 10, 2 * SECOND)


def equation_proofs(survey: Survey) -> Iterator[Certificate]:
    """With no new conditions if it can be, else with geometric ones, else with polynomials."""
    strict = survey.task.strict
    plan = survey.stated if strict else survey.plan
    goals = list(conjuncts(plan.goal.term))
    only_denials = all(map(is_negation, goals))
    exhausted = False
    for budget, wording, frame in _rounds(plan, strict, only_denials):
        if budget == _BUDGETS[-1] and not exhausted:
            break
        search = _Search(plan, frame, goals, strict, budget)
        if wording != "none":
            search.namer = Namer(search.system, survey.holding[0].figure, wording == "polynomials")
        if (cases := search.cases(survey)) is not None:
            yield _certificate(survey, plan, frame, search.conditions, cases)
        exhausted |= search.exhausted > 0
    outcome = "takes too much work" if exhausted else "does not show that the goal follows"
    unrefuted = ", and no degenerate counterexample was found" * strict
    raise GaveUp(f"the Gröbner basis {outcome}{unrefuted}")


def dividing_proofs(survey: Survey) -> Iterator[Certificate]:
    """Under `--strict`, the usual proof stands if the theorem assumes all of its conditions."""
    plan = survey.plan
    goals = list(conjuncts(plan.goal.term))
    for frame in _frames(plan):
        with suppress(GaveUp):
            cases = _Search(plan, frame, goals, False, _BUDGETS[0]).cases(survey)
            if cases is not None:
                found = _certificate(survey, plan, frame, (), cases)
                yield {**found, "proof": {**found["proof"], "divides": True}}
                return


def _rounds(plan: Plan, strict: bool, only_denials: bool) -> Iterator[tuple[int, str, Frame]]:
    """The work allowed, the new conditions allowed, and the frame."""
    frames = _frames(plan)
    if strict:
        return product(_BUDGETS, ["none"], frames)
    first = (_BUDGETS[0] // 4, "none", frames[0])
    if only_denials:
        return chain([first], product(_BUDGETS[:1], ["geometric"], frames))
    quick = product(_BUDGETS[:1], ["geometric", "polynomials"], frames)
    return chain([first], quick, product(_BUDGETS[1:], ["polynomials"], frames))


def contradiction_proofs(survey: Survey) -> Iterator[Certificate]:
    for plan in dict.fromkeys((survey.stated, survey.plan)):
        frame = _frames(plan)[0]
        try:
            cases = _Search(plan, frame, None, False, _BUDGETS[-1] // 2).cases(survey)
        except GaveUp:
            continue
        if cases is not None:
            yield certificate(Status.DEGENERATE, plan, proof=_proof(plan, frame, cases))


def _proof(plan: Plan, frame: Frame, cases: list[Any]) -> dict[str, Any]:
    place = frame_data(plan, frame)
    return {"method": "equations", "frame": place, "as_stated": True, "cases": cases}


def _certificate(
    survey: Survey, plan: Plan, frame: Frame, conditions: Sequence[Term], cases: list[Any]
) -> Certificate:
    texts = [geo(plan.terms.apply("not", atom), plan.theorem.names) for atom in conditions]
    proof, witness = _proof(plan, frame, cases), survey.holding[0].sample
    return certificate(Status.PROVED, survey.plan, witness=witness, conditions=texts, proof=proof)


def _frames(plan: Plan) -> list[Frame]:
    movable = "isometry" in allowed_kinds(plan, plan.dimension) and len(plan.free_points) > 1
    return [Frame("isometry", tuple(plan.free_points[:2]))] * movable + [Frame()]


class _Search:
    def __init__(
        self, plan: Plan, frame: Frame, goals: list[Term] | None, strict: bool, budget: int
    ) -> None:
        try:
            self.system = System(plan, frame, goals, (), strict)
        except Undefined:
            raise GaveUp("a step of the construction has no equations") from None
        self.budget = budget
        self.namer: Namer | None = None
        self.conditions: list[Term] = []
        self.exhausted = 0  # attempts that used up their budget

    def cases(self, survey: Survey) -> list[Any] | None:
        found = []
        for case in self.system.cases:
            refutation = next(self._refutations(case, survey), None)
            if refutation is None:
                return None
            found.append(refutation)
        return found

    def _refutations(self, case: Case, survey: Survey) -> Iterator[dict[str, Any]]:
        ring, equations = self.system.figure.ring, [e.polynomial for e in case.equations]
        for source in dict.fromkeys(e.source for e in case.equations if e.source):
            terms = tuple(
                (i, e.polynomial) for i, e in enumerate(case.equations) if e.source is source
            )
            if len(terms) > 1 and self._allows(case, [witness_of([p for _, p in terms])]):
                yield _written(ring, [], [Step(ring.one, terms)])
        for number in reversed(range(len(equations))):
            if self._allows(case, [equations[number]]):
                yield _written(ring, [], [Step(ring.one, ((number, ring.one),))])
        for inverted, parameters in self._attempts(case, survey):
            invertible = self.system.invertible(case)
            inverses = self.system.inverses([invertible[number] for number in inverted])
            given = equations + [equation.polynomial for equation in inverses]
            targets = [t.polynomial for i, t in enumerate(case.targets) if i not in inverted]
            goal = prod(targets, start=ring.one)
            try:
                steps = derive(given, goal, parameters, self.budget) if given else None
            except GaveUp:
                self.exhausted += 1
                if self.exhausted >= (2 if self.budget == _BUDGETS[-1] else 4):
                    return
                continue
            if steps and self._allows(
                case, [*(step.divisor for step in steps), _last(given, steps)]
            ):
                yield _written(ring, inverted, steps)

    def _attempts(self, case: Case, survey: Survey) -> Iterator[tuple[list[int], list[int]]]:
        """Which polynomials to invert, and which variables to take as parameters."""
        ring, equations = self.system.figure.ring, [e.polynomial for e in case.equations]
        own = [i for i, variable in enumerate(ring.variables) if not variable.name.endswith("'")]
        choices: list[list[int]] = []
        for random in (None, survey.random, survey.random) if equations else ():
            dependent = dependent_variables(ring, equations, random)
            parameters = [place for place in own if place not in dependent]
            choices += [parameters] * (parameters not in choices)
        targets = list(range(len(case.targets)))
        yield from (([], parameters) for parameters in (*choices[:1], [], *choices[1:]))
        for parameters in (*choices[:1], [], *choices[1:]):
            facts = self._useful_facts(case, parameters)
            for inverted in dict.fromkeys(map(tuple, (facts, targets, targets + facts))):
                if inverted:
                    yield list(inverted), parameters

    def _useful_facts(self, case: Case, parameters: list[int]) -> list[int]:
        """Those about variables that the equations bind. The rest are units already."""
        degrees = [equation.polynomial.degrees() for equation in case.equations]
        bound = {i for own in degrees for i, d in enumerate(own) if d > 0} - {*parameters}
        invertible, useful = self.system.invertible(case), []
        room = MOST_INVERSES // 2 - len(case.targets)
        for number in range(len(case.targets), len(case.targets) + len(self.system.facts)):
            fact = invertible[number]
            used = {i for p in fact for i, d in enumerate(p.degrees()) if d > 0}
            if used & bound and len(fact) <= room:
                useful.append(number)
                room -= len(fact)
        return useful

    def _allows(self, case: Case, polynomials: list[Polynomial]) -> bool:
        """Whether they cannot vanish, with new conditions if need be."""
        nonzero = self.system.nonzero(case)
        if not self.namer:
            return all(is_nonzero(p, nonzero) for p in polynomials)
        found = self.namer.conditions(polynomials, nonzero, self.conditions)
        if found is not None:
            self.conditions = found
        return found is not None


def _last(given: list[Polynomial], steps: list[Step]) -> Polynomial:
    known = list(given)
    for step in steps:
        known.append(sum((c * known[i] for i, c in step.terms), 0 * step.divisor) / step.divisor)
    return known[-1]


def _written(ring: Polynomials, inverted: list[int], steps: list[Step]) -> dict[str, Any]:
    def terms(p: Polynomial) -> list[Any]:
        return [
            [str(c), {ring.variables[i].name: int(k) for i, k in enumerate(exponents) if k}]
            for exponents, c in p.terms()
        ]

    return {
        "inverted": inverted,
        "steps": [
            {"divisor": terms(step.divisor), "terms": [[i, terms(c)] for i, c in step.terms]}
            for step in steps
        ],
    }
