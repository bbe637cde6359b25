"""Each claim of a statement as an equivalent formula in polynomials."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from gtp.coq.nonzero import Fact
from gtp.coq.polynomials import Fraction, Polynomial, common_denominator
from gtp.coq.syntax import Expr, call
from gtp.coq.values import Values, congruence
from gtp.errors import GaveUp

_CONGRUENCES = {"~": "not_iff", "/\\": "and_iff", "\\/": "or_iff", "<->": "iff_iff"}
_MOST_CASES = 200

Case = list[tuple[Polynomial, bool]]  # each polynomial, and whether it is zero


class Formula(NamedTuple):
    """A connective with its parts, or the equation `polynomial = 0`."""

    connective: str
    parts: tuple["Formula", ...] = ()
    polynomial: Polynomial | None = None

    def cases(self, holds: bool) -> list[Case]:
        """The ways in which it can hold, or fail."""
        if self.polynomial is not None:
            return [[(self.polynomial, holds)]]
        if self.connective == "~":
            return self.parts[0].cases(not holds)
        first, second = self.parts
        if self.connective == "<->":
            sides = ([first.cases(side), second.cases(side == holds)] for side in (True, False))
            return [case for side in sides for case in together(side)]
        if (self.connective == "/\\") == holds:
            return together([first.cases(holds), second.cases(holds)])
        return first.cases(holds) + second.cases(holds)

    def conjuncts(self, proof: str) -> Iterator[tuple["Formula", str]]:
        if self.connective != "/\\":
            yield self, proof
        for side, part in enumerate(self.parts if self.connective == "/\\" else (), 1):
            yield from part.conjuncts(f"(proj{side} {proof})")


def together(choices: list[list[Case]]) -> list[Case]:
    cases: list[Case] = [[]]
    for choice in choices:
        cases = [first + second for first, second in product(cases, choice)]
        if len(cases) > _MOST_CASES:
            raise GaveUp(f"the goal splits into more than {_MOST_CASES} cases")
    return cases


def equations(formula: Formula, proof: str) -> list[Fact]:
    found = formula.conjuncts(proof)
    return [(part.polynomial, own) for part, own in found if part.polynomial]


class Claims:
    def __init__(self, values: Values) -> None:
        self.values, self.nonzero = values, values.nonzero
        self.ring, self.script = values.ring, values.script

    def text(self, p: Polynomial) -> str:
        return self.ring.factored(p) if p else "0"

    def formula(self, claim: Expr) -> tuple[Formula, str]:
        """With the proof that the claim is equivalent to it."""
        if claim.head in _CONGRUENCES:
            inner, proofs = zip(*map(self.formula, claim.args), strict=True)
            return Formula(claim.head, inner), f"({_CONGRUENCES[claim.head]} {' '.join(proofs)})"
        if claim.head == "=":
            return self._equation(claim)
        if claim.head == "same_point":
            return self._coincidence(claim)
        body = self.values.library.unfolded(claim)
        assert body
        return self.formula(body)

    def given(self, claim: Expr, proof: str) -> tuple[Formula, str]:
        """The formula of a hypothesis, and its proof."""
        formula, equivalence = self.formula(claim)
        return formula, f"(proj1 {equivalence} {proof})"

    def _without_units(self, numbers: list[Fraction]) -> tuple[list[Polynomial], str]:
        """The numbers over a common nonzero factor, and the proof that it is not zero."""
        below = common_denominator(numbers)
        aboves = [x.above * (below / x.below) for x in numbers]
        common = aboves[0].gcd(aboves[-1])
        unit = self.nonzero.known_part(common) if common else self.ring.one
        proof = f"(nonzero_quotient {self.nonzero.proof(unit)} {self.nonzero.proof(below)})"
        return [above / unit for above in aboves], proof

    def _equation(self, claim: Expr) -> tuple[Formula, str]:
        value, proof = self.values.of(call("-", *claim.args))
        (p,), unit = self._without_units([value])
        tactic = f"apply (zero_iff {proof} {unit}); {self.values.fractions(value)}"
        return Formula("=", (), p), self.script.fact("F", f"{claim} <-> {self.text(p)} = 0", tactic)

    def _coincidence(self, claim: Expr) -> tuple[Formula, str]:
        first, second = points = list(map(self.values.of, claim.args))
        steps = [a - b for a, b in zip(first.value.fields, second.value.fields, strict=True)]
        both, unit = self._without_units(steps)
        rest = f"(same_point_iff {unit} _ _)"
        if self.values.motion:
            rest = f"(iff_trans (same_point_moved {self.values.motion} _ _) {rest})"
        proof = f"(iff_trans (equal_claims {congruence('same_point', points)}) {rest})"
        tactic = f"refine {proof}; {self.values.fractions(first.value, second.value)}"
        text = " /\\ ".join(f"{self.text(p)} = 0" for p in both)
        formula = Formula("/\\", tuple(Formula("=", (), p) for p in both))
        return formula, self.script.fact("F", f"{claim} <-> {text}", tactic)

    def learn(self, formula: Formula, proof: str) -> None:
        """Records what a hypothesis keeps from vanishing."""
        for part, own in formula.conjuncts(proof):
            denied = list(part.parts[0].conjuncts("")) if part.connective == "~" else []
            found = [inner.polynomial for inner, _ in denied if inner.polynomial is not None]
            if len(found) == len(denied) == 1:
                self.nonzero.record(found[0], own)
            elif found and len(found) == len(denied):
                self._learn_some(found, own)

    def _learn_some(self, polynomials: list[Polynomial], proof: str) -> None:
        """Not all of them vanish, so neither does the sum of their squares."""
        total = sum((p * p for p in polynomials), 0 * self.ring.one)
        squares = " + ".join(f"({self.text(p)}) ^ 2" for p in polynomials)
        tactic = f"apply (some_nonzero {proof}); sum_of_squares"
        self.nonzero.record(total, self.script.fact("N", f"{squares} <> 0", tactic))
