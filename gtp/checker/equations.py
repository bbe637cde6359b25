"""Checks a proof from equations: in each case, a combination of them is a product of nonzeros.

One rule covers ideal membership, radical membership, denied goals and contradictions.
"""

from dataclasses import dataclass

from gtp.checker import data
from gtp.checker.verdict import Claimed, Failure, Proof, require_own_conditions
from gtp.compile import conditions
from gtp.compile.conditions import Denial
from gtp.compile.equations.nonzero import is_nonzero
from gtp.compile.equations.polynomials import Equation, Polynomial, Polynomials
from gtp.compile.equations.system import Case, System
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.theorem import walk
from gtp.result import Status

_HIGHEST_EXPONENT = 4_096


@dataclass(frozen=True)
class Derived:
    divisor: Polynomial
    terms: list[tuple[int, Polynomial]]
    polynomial: Polynomial


@dataclass(frozen=True)
class Refutation:
    case: Case
    given: list[Equation]
    steps: list[Derived]


@dataclass(frozen=True)
class EquationTrace:
    system: System
    refutations: list[Refutation]


def replay(claimed: Claimed) -> Proof:
    # A strict proof may divide only if the theorem assumes what that takes. Else it has to treat
    # the steps and the assumptions as they are stated.
    strict = claimed.strict and not data.field(claimed.proof, "divides", bool, False)
    plan = Plan(claimed.plan.theorem, claimed.plan.goal) if strict else claimed.plan
    frame = data.read_frame(plan, claimed.proof, plan.dimension)
    absolute = any(term.word.absolute for term in walk(claimed.conditions))
    if frame.kind != "none" and (frame.kind != "isometry" or absolute):
        raise Refused("these coordinates do not reach every figure")
    contradiction = claimed.status is Status.DEGENERATE
    goals = None if contradiction else claimed.goals
    if data.field(claimed.proof, "as_stated", bool, False):
        system = System(plan, frame, goals, claimed.conditions, strict)
    else:
        system = System(plan, frame, goals, claimed.conditions, strict, claimed.restate)
    listed = data.entries(claimed.proof, "cases", dict)
    if len(listed) != len(system.cases):
        raise Refused("the proof does not treat every case")
    refutations = [_refute(system, *both) for both in zip(system.cases, listed, strict=True)]
    trace = EquationTrace(system, refutations)
    if contradiction:
        return Proof([], trace, failure=_failure(system, refutations))
    avoided = system.figure.avoided
    distinct = [Denial(plan.terms.apply("equal", *points)) for points in avoided.items()]
    used = [term for term in system.figure.values if term in plan.position]
    defining = [] if strict else conditions.construction_denials(plan, used)
    denials, sides = [*defining, *system.defining, *distinct], plan.existence_claims(claimed.goals)
    return Proof(denials, trace, avoided, by_coordinates=True, side_claims=sides)


def _refute(system: System, case: Case, proof: object) -> Refutation:
    ring = system.figure.ring
    invertible = system.invertible(case)
    inverted = [
        invertible[data.index(number, len(invertible), "an inverted polynomial")]
        for number in data.entries(proof, "inverted", int)
    ]
    given = [*case.equations, *system.inverses(inverted)]
    known, nonzero, steps = [equation.polynomial for equation in given], system.nonzero(case), []
    for step in data.entries(proof, "steps", dict):
        divisor = _polynomial(ring, data.field(step, "divisor", list))
        terms = [
            (data.index(number, len(known), "a step's source"), _polynomial(ring, cofactor))
            for number, cofactor in (
                data.pair(x, "a term") for x in data.entries(step, "terms", list)
            )
        ]
        if not is_nonzero(divisor, nonzero):
            raise Refused("a step divides by something that the conditions let vanish")
        total = sum((cofactor * known[number] for number, cofactor in terms), 0 * divisor)
        quotient, remainder = divmod(total, divisor)
        if remainder:
            raise Refused("a step does not divide exactly")
        known.append(quotient)
        steps.append(Derived(divisor, terms, quotient))
    if not steps or not is_nonzero(known[-1], nonzero):
        raise Refused("the derivation does not reach the goal")
    return Refutation(case, given, steps)


def _polynomial(ring: Polynomials, listed: object) -> Polynomial:
    places = {variable.name: place for place, variable in enumerate(ring.variables)}
    terms: dict[tuple[int, ...], int] = {}
    for term in data.typed(listed, list, "a polynomial"):
        coefficient, powers = data.pair(term, "a term")
        exponents = [0] * ring.context.nvars()
        for name, exponent in data.typed(powers, dict, "a monomial").items():
            if name not in places:
                raise Refused("a polynomial has an unknown variable")
            exponents[places[name]] = data.index(exponent, _HIGHEST_EXPONENT, "an exponent")
        terms[tuple(exponents)] = data.integer(coefficient)
    return ring.context.from_dict(terms)


def _failure(system: System, refutations: list[Refutation]) -> Failure:
    plan = system.plan
    require_own_conditions(plan, system.defining)
    sources = [
        refutation.given[number].source
        for refutation in refutations
        for step in refutation.steps
        for number, _ in step.terms
        if number < len(refutation.given)
    ]
    stated = [source for source in sources if source and source.line] or system.hypotheses
    last = max(stated or [plan.goal.term], key=lambda claim: claim.line)
    return Failure(last, last)
