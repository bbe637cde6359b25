"""The ways in which a theorem could fail, each as equations and polynomials that are not zero."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import product

from gtp.compile.conditions import (
    Denial,
    Restate,
    assumed_denials,
    construction_denials,
    without_repeats,
)
from gtp.compile.equations.nonzero import witness_of
from gtp.compile.equations.polynomials import Equation, EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.known import Known
from gtp.compile.logic import affirmed, core
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.counted import RANK
from gtp.vocabulary.operators import AND, IFF, NOT, OR, POSITION
from gtp.vocabulary.word import Kind

MOST_CASES = 200
MOST_INVERSES = 16

Literal = tuple[Term, bool]


@dataclass(frozen=True)
class Case:
    equations: list[Equation]
    targets: list[Equation]  # each is nonzero: a goal that fails, or a denial within a claim


class System:
    """The hypotheses with the denial of the goals; or alone, to show that they contradict.

    `facts` are lists of polynomials that do not all vanish, in every case.
    """

    def __init__(
        self,
        plan: Plan,
        frame: Frame,
        goals: Sequence[Term] | None,
        conditions: Sequence[Term] = (),
        strict: bool = False,
        restate: Restate = lambda _, atom: [atom],
    ) -> None:
        self.plan = plan
        if strict and not plan.theorem.space.dimension:
            _require_room(plan)
        stated = [assumption.term for assumption in plan.theorem.assumptions]
        self.hypotheses = plan.unabsorbed
        roots = plan.order if goals is None else [*stated, *goals, *conditions]
        self.defining = [] if strict else construction_denials(plan, roots)
        given = [*self.defining, *assumed_denials(plan)]
        restated = [(Denial(a, d.origin), d.atom) for d in given for a in restate(plan, d.atom)]
        restated += [(Denial(atom), atom) for atom in conditions if not plan.exception(atom)]
        known = Known(plan, (*(d.atom for d in given), *conditions))
        sources = dict(restated)
        self.figure = figure = EquationFigure(plan, frame, strict=strict, spare=MOST_INVERSES)
        self._inverses: list[Polynomial] = []
        self._plain = {atom for goal in goals or () for atom in affirmed(goal)}
        ways = [self._ways(claim, True) for claim in self.hypotheses]
        if goals is not None:
            # A ratio of segments that are not parallel would satisfy its formula all the same.
            needed = [c for c in plan.existence_claims(goals) if c not in plan.hypotheses]
            ways.append([way for goal in (*goals, *needed) for way in self._ways(goal, False)])
        literals = self._product(ways)
        for atom in dict.fromkeys(atom for way in literals for atom, _ in way):
            figure.value(atom)
        facts = [d.atom if known.deduce(d.atom) else sources[d] for d in without_repeats(sources)]
        self.facts = list(map(figure.equations_of, facts))
        self.cases = [case for way in literals for case in self._split(way)]
        if len(self.cases) > MOST_CASES:
            raise GaveUp(f"the claim has more than {MOST_CASES} cases")

    def nonzero(self, case: Case) -> list[Polynomial]:
        known = [witness_of(fact) for fact in self.facts if fact]
        return [*(target.polynomial for target in case.targets), *known, *self.figure.weights]

    def invertible(self, case: Case) -> list[list[Polynomial]]:
        """The lists that Rabinowitsch's equation 1 = Σ y·p may be written for."""
        weights = [[weight] for weight in self.figure.weights]
        return [*([target.polynomial] for target in case.targets), *self.facts, *weights]

    def inverses(self, inverted: Sequence[Sequence[Polynomial]]) -> list[Equation]:
        """Each case may use the same variables y for equations of its own."""
        ring = self.figure.ring
        while len(self._inverses) < sum(map(len, inverted)):
            self._inverses.append(ring.variable(f"y{len(self._inverses) + 1}'"))
        unused = iter(self._inverses)
        return [Equation(ring.one - sum(next(unused) * p for p in fact)) for fact in inverted]

    def _ways(self, claim: Term, wanted: bool, depth: int = 0) -> list[list[Literal]]:
        """The disjunctive normal form of the claim, or of its denial."""
        claim = core(claim)
        if depth > MOST_CASES:
            raise GaveUp(f"the claim has more than {MOST_CASES} cases")

        def both(first: bool, second: bool) -> list[list[list[Literal]]]:
            left, right = claim.args
            return [self._ways(left, first, depth + 1), self._ways(right, second, depth + 1)]

        if claim.word is NOT:
            return self._ways(claim.args[0], not wanted, depth + 1)
        if claim.word is IFF:
            return self._product(both(True, wanted)) + self._product(both(False, not wanted))
        if claim.word in (AND, OR):
            left, right = both(wanted, wanted)
            return self._product([left, right]) if wanted == (claim.word is AND) else left + right
        exception = None if wanted or claim in self._plain else self.plan.exception(claim)
        return [[(claim, wanted)], *([[(exception, True)]] if exception else [])]

    def _product(self, factors: list[list[list[Literal]]]) -> list[list[Literal]]:
        ways: list[list[Literal]] = [[]]
        for factor in factors:
            ways = [way + more for way in ways for more in factor]
            if len(ways) > MOST_CASES:
                raise GaveUp(f"the claim has more than {MOST_CASES} cases")
        return ways

    def _split(self, way: list[Literal]) -> list[Case]:
        def stated(atom: Term) -> list[Equation]:
            return [Equation(p, atom) for p in self.figure.equations_of(atom)]

        equations = [e for atom, holds in way if holds for e in stated(atom)]
        choices = product(*(stated(atom) for atom, holds in way if not holds))
        return [
            Case([*self.figure.ring.equations, *equations], list(targets))
            for targets, _ in zip(choices, range(MOST_CASES + 1), strict=False)
        ]


def _require_room(plan: Plan) -> None:
    """A point on a locus that has collapsed may leave the span of the free points.

    A projection keeps the equations of such a figure, and its denials if it has room for each.
    """
    if not any(term.word.lies_on for term in plan.order):
        return
    needs: dict[Term, int] = {}
    for term in plan.order:
        degrees = [needs[arg] for arg in term.parts if arg.kind is Kind.VECTOR]
        if term.word is RANK:
            needs[term] = int(term.args[0].value or 0)
        elif term.word.name in ("coplanar", "concurrent"):
            needs[term] = 3
        elif term.word.name == "power":
            needs[term] = sum(degrees)
        else:
            needs[term] = max(degrees, default=int(term.word is POSITION))
    if max(needs.values()) > plan.dimension:
        raise GaveUp("a strict figure may need more dimensions: state one, as in `space affine 3`")
