"""What claims say about the signs of polynomials in a generic figure."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from math import prod
from typing import NamedTuple

from gtp.arithmetic.linear import determinant, dot
from gtp.arithmetic.nonzero import Nonzero
from gtp.arithmetic.signs import Signs
from gtp.arithmetic.tower import Element
from gtp.compile.coordinates.generic import Functions, GenericFigure
from gtp.compile.logic import claim_parts, conjuncts, denied, is_coincidence
from gtp.compile.order import opened
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.vocabulary.affine import step
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.metric import lift
from gtp.vocabulary.operators import AND, NOT, OR
from gtp.vocabulary.order import LESS, SIDE
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Undefined

MOST_CASES = 256

Literals = tuple[Term, ...]


@dataclass(frozen=True)
class Case:
    """One way for claims to be true. With no equation it is an open set of figures."""

    inequalities: Literals  # all strict
    equations: Literals  # that the generic figure does not meet
    denied: Literals


class Fact(NamedTuple):
    """An element is not zero where the `sizes` are not: else its terms may be zero multiples."""

    element: Element
    sizes: list[Element]
    condition: Term | None  # the atom whose failure it rests on, unless the case denies that


class Leaf:
    """A generic figure whose numbers keep track of signs. Asking for a value may branch."""

    def __init__(self, figure: GenericFigure) -> None:
        assert isinstance(figure.ring, Functions)
        assert figure.ring.signs
        self.figure, self.ring, self.plan = figure, figure.ring, figure.plan
        self.tower, self.own_signs = self.ring.tower, figure.ring.signs

    def assume(self, claims: Iterable[Term]) -> None:
        """Notes the inequalities among them early, which spares branches at later lengths."""
        for claim in (part for own in claims for part in conjuncts(own)):
            if claim.word is LESS and self._truth(claim) is None:
                self.own_signs.assume_positive(self.gap(claim))

    def cases(self, claims: Iterable[Term], special: bool) -> list[Case]:
        """Those with an equation are left out unless `special`. A denial is of equations alone."""
        ways: list[Literals] = [()]
        for claim in claims:
            if ways:
                ways = _both(ways, self._ways(opened(self.plan.terms, claim), special))
        return [
            Case(
                tuple(atom for atom in way if atom.word is LESS),
                tuple(atom for atom in way if atom.word not in (LESS, NOT)),
                tuple(filter(None, map(denied, way))),
            )
            for way in ways
        ]

    def _ways(self, claim: Term, special: bool) -> list[Literals]:
        ways: dict[Term, list[Literals]] = {}
        for part in walk([claim], lambda part: () if part.word is NOT else claim_parts(part)):
            inner = [ways.get(own, []) for own in claim_parts(part)]
            if part.word is AND:
                ways[part] = _both(*inner)
            elif part.word is OR or part.meaning:
                ways[part] = [way for own in inner for way in own]
            else:
                ways[part] = list(self._literal(part, special))
        return ways[claim]

    def _literal(self, claim: Term, special: bool) -> Iterator[Literals]:
        atom = denied(claim)
        if (atom or claim).word is ALL_DISTINCT:
            yield ()
        elif claim.word is LESS:
            if (truth := self._truth(claim)) is not False:
                yield self._unequal_angles(claim, special) if truth else (claim,)
        elif not atom:
            yield from [()] if self.figure.vanishes(claim) else [(claim,)] * special
        else:
            yield from [] if self.figure.vanishes(atom) else [(claim,)]

    def _unequal_angles(self, inequality: Term, special: bool) -> Literals:
        """The signs of a branch may vanish in the limit. Unequal angles keep unequal cosines."""
        sides, apply = inequality.args, self.plan.terms.apply
        measures = [side for side in sides if side.word is MEASURE]
        degrees = [side for side in sides if side.value is not None and 0 <= side.value <= 180]
        if not special or not measures or len(measures + degrees) < 2:
            return ()
        return (apply("not", apply("equal", *(apply("cos", side) for side in sides))),)

    def _truth(self, inequality: Term) -> bool | None:
        """Where it is the same all over the branch."""
        above, below = self.figure.value(inequality)
        if self.ring.is_zero(above):
            return False
        if self.ring.has_measures(above * below) or self.tower.has_value(above * below):
            return self.ring.sign(above) == self.ring.sign(below)
        return None

    def gap(self, inequality: Term) -> Element:
        """Positive where it holds. It is not reduced, so that it keeps its factors."""
        factors, sign = _factors(inequality)
        return prod((x for term in factors for x in self._value(term)), start=sign * self.tower.one)

    def _value(self, term: Term) -> list[Element]:
        return [self.ring.reduce(x) for x in self.figure.value(term)]

    def positives(self, case: Case) -> list[Element]:
        plain = (x for atom in case.equations if self._is_plain(atom) for x in self._value(atom))
        cosines = [self.ring.measures.cosine(x) for x in plain if self.ring.has_measures(x)]
        gaps = [*map(self.gap, case.inequalities), *filter(None, cosines)]
        return [*self.own_signs.positives, *gaps]

    def zeros(self, equation: Term) -> list[Element]:
        """Elements that vanish in each figure that meets it, if its formula has no cases."""
        if not self._is_plain(equation):
            return []
        return [self.ring.algebraic(x) for x in self._value(equation) if not self.ring.is_zero(x)]

    def _is_plain(self, atom: Term) -> bool:
        has_flats = any(arg.kind in (Kind.LINE, Kind.PLANE) for arg in atom.args)
        return not atom.word.uses_ring and (self.plan.dimension == 2 or not has_flats)

    def facts(self, case: Case, conditions: Sequence[Term]) -> list[Fact]:
        facts = [Fact(x, [], None) for x in self.figure.never_zero]
        for inequality in case.inequalities:
            for term in _factors(inequality)[0]:
                parts = [term, *term.args] if term.word is SIDE else [term]
                facts.append(Fact(self._value(term)[0], [*map(self._size, parts)], None))
        for atom in (*case.denied, *conditions):
            with suppress(Undefined):
                if self._is_plain(atom) or (atom.word.name == "concyclic" and len(atom.args) == 4):
                    source = None if atom in case.denied else atom
                    sizes = [*map(self._size, atom.args)]
                    facts.append(Fact(self._measure_of_failure(atom), sizes, source))
        return [fact for fact in facts if not self.ring.has_measures(fact.element)]

    def nonzero(self, signs: Signs, facts: list[Fact]) -> Nonzero:
        """Its reasons are the conditions."""
        nonzero, before = Nonzero(signs), None
        while facts != before:
            before, facts = facts, []
            for fact in before:
                if (reasons := nonzero.reasons(*fact.sizes)) is None:
                    facts.append(fact)
                else:
                    nonzero.assume(fact.element, reasons.union(filter(None, [fact.condition])))
        return nonzero

    def _measure_of_failure(self, atom: Term) -> Element:
        """Zero only where the atom holds."""
        values = tuple(x for x in self._value(atom) if x)
        if is_coincidence(atom):
            values = step(*map(self.figure.value, atom.args))
        elif atom.word.name == "concyclic":  # its formula clears roots, by a factor that may vanish
            return self.ring.reduce(determinant([lift(self.figure.value(p)) for p in atom.args]))
        return values[0] if len(values) == 1 else self.ring.reduce(dot(values, values))

    def _size(self, term: Term) -> Element:
        """Where this is not zero, the value of the term is no zero multiple."""
        if term.kind is Kind.VECTOR:
            return self.ring.reduce(self.figure.value(term)[1])
        value = tuple(self._value(term))
        if term.kind in (Kind.POINT, Kind.NUMBER, Kind.CLAIM, Kind.CIRCLE):
            return value[0 if term.kind is Kind.CIRCLE else -1]
        return self.ring.reduce(dot(value[:2], value[:2]))


def _factors(inequality: Term) -> tuple[list[Term], int]:
    """Fractions whose product has this sign just where the inequality holds."""
    zero = [side.value == 0 for side in inequality.args]
    if not any(zero):
        return [inequality], 1
    factors, stack = [], [inequality.args[zero[0]]]
    while stack:
        term = stack.pop()
        if term.word.name == "multiply":
            stack += term.args
        else:
            factors.append(term)
    return factors, 1 if zero[0] else -1


def _both(first: list[Literals], second: list[Literals]) -> list[Literals]:
    if len(first) * len(second) > MOST_CASES:
        raise GaveUp(f"the claim has more than {MOST_CASES} cases")
    return [(*a, *b) for a in first for b in second]
