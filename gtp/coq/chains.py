"""Replays a chain of bracket eliminations, one line of the printed proof after the other."""

from collections.abc import Iterator
from copy import copy
from random import Random
from typing import Any

from gtp.algebra.cayley.straighten import straighten
from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Bracket, Monomial, Polynomial
from gtp.backends.bracket.modular import ModularFigure
from gtp.backends.bracket.moves import Move, Moves
from gtp.backends.bracket.search import find_chain
from gtp.checker.chains import Chain, replay_chain
from gtp.compile.brackets import elimination
from gtp.compile.brackets.elimination import Line, meet_rule
from gtp.compile.brackets.factored import unsigned
from gtp.compile.brackets.model import conic_relation
from gtp.coq.incidence import Incidences
from gtp.coq.polynomials import sum_text
from gtp.coq.relations import Parts, Relations
from gtp.coq.tactics import ONE, combination, nonzero_integer, nonzero_product
from gtp.errors import GaveUp

_MOST_TERMS = 1_500
_EXPANSIONS = ("XPQ ACD BPQ BCD APQ", "XPQ ABD CPQ ABC DPQ", "XPQ ABP CDQ ABQ CDP")
_SHORT = 8  # terms, which are quick to straighten


class _WithoutDivision(Moves):
    """Writes a point of a line as a combination of its two points, and so needs no condition."""

    def of_point(self, p: Polynomial, point: int) -> Iterator[Move]:
        if len(self.model.points[point].flats) == 2:
            return super().of_point(p, point)
        return iter([self.semifree(p, point, ())])


class Chains:
    def __init__(self, facts: Incidences) -> None:
        self.facts, self.model, self.script = facts, facts.model, facts.script
        self.relations = Relations(facts)
        self._blind = copy(self.model)  # it drops no bracket, and so shows what a rule has dropped
        self._blind.vanishes = lambda bracket: False  # type: ignore[method-assign]

    def search(self, p: Polynomial, first: int | None = None) -> Chain:
        """A chain to zero that divides by nothing, and may start with a given semifree point."""

        def ending(rest: Polynomial, is_last: bool) -> dict[str, Any] | None:
            if rest and not ((is_last or len(rest) <= _SHORT) and elimination.is_identity(rest)):
                return None
            return {"ending": "straighten"} if rest else {}

        moves = _WithoutDivision(self.model, ModularFigure(self.model, Random(0)))
        start = [] if first is None else [moves.semifree(p, first, ())]
        found, end = find_chain(moves, start[0].rest if start else p, ending)
        return replay_chain(self.model, p, {"steps": [move.step for move in start + found], **end})

    def zero(self, start: Polynomial, chain: Chain) -> str:
        """The fact that the start is zero."""
        p, steps = chain.start, []
        for line in chain.lines:
            if line.multiplier and not self._basis(line):  # the conditions are another proof's
                last = self.zero(p, self.search(p))
                break
            steps.append((p, line, *self._line(p, line)))
            p = line.rest
        else:
            last = self._ending(p, chain)
        for p, line, equation, beside in reversed(steps):
            parts = [("1", f"(difference {equation})")]
            parts += [(self.facts.text(beside), last)] * bool(line.rest)
            last = self._zero_fact(p, combination(parts, self._multiplier(p, line)))
        if start == chain.start:
            return last
        dropped = self.relations.dropped(b.subtract(start, chain.start), {})
        return self._zero_fact(start, self.relations.tactic({last: b.ONE, **dropped}))

    def _zero_fact(self, p: Polynomial, tactic: str) -> str:
        return self.script.fact("Z", f"{self.facts.text(p)} = 0", f"{tactic}ring")

    def _ending(self, p: Polynomial, chain: Chain) -> str:
        if not p:
            return "(eq_refl 0)"
        if chain.ending != "conic":
            return self._zero_fact(p, self.relations.tactic(self.relations.straightened(p, {})))
        number, common, rest = b.split_common(p)
        for point in (x for x in chain.conic if self.model.points[x].on_conic):
            six = (*self.facts.conic_of(point), point)
            for sign in (1, -1) if {*six} == {*chain.conic} else ():
                relation = b.scale(conic_relation(*six), sign)
                if elimination.is_identity(b.subtract(rest, relation)):
                    tactic = combination([(str(sign), self.facts.on_conic(point))])
                    claim = f"{self.facts.text(rest)} = 0"
                    fact = self.script.fact("Z", claim, f"{tactic}coordinates")
                    return self._zero_fact(p, self.relations.tactic({fact: {common: number}}))
        return self.zero(p, self.search(p))

    def factored(self, start: Polynomial, chain: Chain) -> tuple[str, list[Polynomial]]:
        """The fact that the start is zero just if one of its factors is, and these factors."""
        text, p = self.facts.text, chain.start
        dropped = self.relations.tactic(self.relations.dropped(b.subtract(start, p), {}))
        equations = [self.script.fact("L", f"{text(start)} = {text(p)}", f"{dropped}ring")]
        cofactors, divisors, beside = [b.ONE], [], b.ONE
        for line in chain.lines:
            equation, factor = self._line(p, line)
            multiplier = {self._power(p, line): 1}
            cofactors = [*(b.multiply(c, multiplier) for c in cofactors), beside]
            equations.append(equation)
            divisors.append(self._multiplier(p, line))
            p, beside = line.rest, b.multiply(beside, factor)
        found = [f for f, k in chain.factors for _ in range(k)] if chain.ending else [p]
        found = list(map(unsigned, found))
        product = b.multiply(*found)
        number = _quotient(p, product)
        parts = self.relations.straightened(b.subtract(p, b.scale(product, number)), {})
        parts = {fact: b.multiply(c, beside) for fact, c in parts.items()}
        parts |= {f"(difference {e})": c for e, c in zip(equations, cofactors, strict=True)}
        ((monomial, coefficient),) = b.scale(beside, number).items()
        units = [nonzero_integer(coefficient), *(self._unit(x) for x in monomial if len(x) == 1)]
        found += [{(x,): 1} for x in monomial if len(x) > 1]
        found = [f for f in found if f != b.ONE] or [b.ONE]
        product_text = " * ".join(f"({text(f)})" if len(f) > 1 else text(f) for f in found)
        together = f"apply (zero_together {nonzero_product(divisors)} {nonzero_product(units)})"
        claim = f"{text(start)} = 0 <-> {product_text} = 0"
        return self.script.fact(
            "F", claim, f"{together}; {self.relations.tactic(parts)}ring"
        ), found

    def _unit(self, symbol: Bracket) -> str:
        """That the factor k in X = k (AB ∩ CD) is not zero."""
        facts = self.facts
        number = next((x for x, k in facts.scales.items() if k == {(symbol,): 1}), None)
        if number is None:
            raise GaveUp("a factor of the goal is a scalar")
        return f"(scale_nonzero {facts.made(number)} {facts.proper(number)})"

    def _basis(self, line: Line) -> str | None:
        return self.facts.nonzero(next(iter(line.scale))[0])

    def _power(self, p: Polynomial, line: Line) -> Monomial:
        """What multiplies p in the fact of this line."""
        if line.scale == b.ONE or not self._basis(line):
            return ()
        return next(iter(line.scale)) * sum(line.point in x for x in next(iter(p)))

    def _multiplier(self, p: Polynomial, line: Line) -> str:
        if not (degree := len(self._power(p, line))):
            return ONE
        basis = self._basis(line)
        assert basis
        return basis if degree == 1 else f"(nonzero_power {degree} {basis})"

    def _line(self, p: Polynomial, line: Line) -> tuple[str, Polynomial]:
        """The fact `basis ^ degree * p = beside * rest`, and the factor `beside`."""
        assert line.point is not None
        facts, power = self.facts, self._power(p, line)
        if line.scale != b.ONE and not power:
            return self._undivided(p, line)
        self.script.remark(f"Eliminate {self.model.name(line.point)}.")
        facts.made(line.point)
        sign, scale = next(iter(line.scale.values())), facts.scales.get(line.point, b.ONE)
        rules = {x: b.scale(b.multiply(scale, rule), sign) for x, rule in line.rules.items()}
        proofs = [self._rule(line, x, rule) for x, rule in rules.items()]
        total = b.add(
            *(b.multiply({(): c}, *(rules.get(x, {(x,): 1}) for x in m)) for m, c in p.items())
        )
        if len(total) > _MOST_TERMS:
            raise GaveUp(f"a line of the proof has over {_MOST_TERMS:,} terms, too many for Coq")
        scales = [scale] * sum(line.point in x for x in next(iter(p)))
        beside = b.multiply(
            {b.without(power, line.multiplier): 1},
            line.cofactor or {line.cancelled: line.number},
            *scales,
        )
        parts: Parts = {}
        shorter = self.relations.contracted(total, parts) if line.contracted else total
        self.relations.straightened(b.subtract(shorter, b.multiply(beside, line.rest)), parts)
        left = _product(facts.text({power: 1}), facts.text(p))
        right = _product(facts.text(beside), facts.text(line.rest)) if line.rest else "0"
        rewrite = f"rewrite {', '.join(proofs)}; reflexivity"
        tactic = f"etransitivity; [{rewrite} | {self.relations.tactic(parts)}ring]"
        if power:
            basis = facts.bracket(power[0])
            scaled = {x: f"({basis} * {facts.bracket(x)})" for x in rules}
            terms = ((c, [scaled.get(x) or facts.bracket(x) for x in m]) for m, c in p.items())
            tactic = f"transitivity ({sum_text(terms)}); [ring | {tactic}]"
        return self.script.fact("L", f"{left} = {right}", tactic), beside

    def _undivided(self, p: Polynomial, line: Line) -> tuple[str, Polynomial]:
        """A line whose basis cancels again, and may vanish. The checker argues by continuity."""
        if line.multiplier:
            raise GaveUp("no listed condition keeps an auxiliary point off its line")
        text, beside = self.facts.text, line.cofactor or {line.cancelled: line.number}
        gap = b.subtract(p, b.multiply(beside, line.rest))
        closed = self.zero(gap, self.search(gap, line.point if gap else None))
        right = _product(text(beside), text(line.rest)) if line.rest else "0"
        return self.script.fact(
            "L", f"{text(p)} = {right}", f"{self.relations.tactic({closed: b.ONE})}ring"
        ), beside

    def _rule(self, line: Line, held: Bracket, rule: Polynomial) -> str:
        facts, point = self.facts, line.point
        assert point is not None
        basis = next(iter(line.scale))
        left = " * ".join(map(facts.bracket, (*basis, held)))
        # The factors with the point come first, so that no right side looks like a left one.
        terms = ((c, sorted(m, key=lambda x: point not in x)) for m, c in rule.items())
        right = sum_text((c, [*map(facts.bracket, m)]) for c, m in terms)
        flats = self.model.points[point].flats
        if len(flats) == 2:
            tactic = self._expansion(point, held, line.rules[held])
        else:
            via = [x for factor in basis for x in factor if x not in flats[0]]
            full = elimination.semifree_rule(self._blind, point, held, via)
            dropped = b.subtract(b.scale(full, next(iter(line.scale.values()))), rule)
            finish = f"rewrite {facts.made(point)}; coordinates"
            tactic = self.relations.tactic(self.relations.dropped(dropped, {})) + finish
        return self.script.fact("R", f"{left} = {right}", tactic)

    def _expansion(self, point: int, held: Bracket, rule: Polynomial) -> str:
        choice = next(i for i in range(3) if meet_rule(self.model, point, held, i) == rule)
        others = [x for x in held if x != point]
        flats = self.model.points[point].flats
        roles = dict(zip("XPQABCD", (point, *others, *flats[0], *flats[1]), strict=True))
        brackets = [[roles[letter] for letter in word] for word in _EXPANSIONS[choice].split()]
        proofs = [self.facts.in_order(brackets[0], may_vanish=False)]
        proofs += map(self.facts.in_order, brackets[1:])
        proof = f"(expansion_{choice} {self.facts.scaled(point)} {' '.join(proofs)})"
        return combination([(str(b.ordered(brackets[0])[0]), proof)]) + "ring"


def _quotient(p: Polynomial, product: Polynomial) -> int:
    """The number by which two equal functions differ."""
    monomial, c = next(iter(straighten(product).items()))
    return straighten(p)[monomial] // c


def _product(*texts: str) -> str:
    factors = [text for text in texts if text != "1"] or ["1"]
    if len(factors) == 1:
        return factors[0]
    return " * ".join(f"({t})" if " + " in t or "- " in t[1:] else t for t in factors)
