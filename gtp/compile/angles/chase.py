"""The steps of an angle chase, and what is known after them.

An ordinary angle times its sense, which is 1, -1 or 0, is the difference of the directions of its
rays. So a sum of angles in which the directions cancel is known up to a multiple of 180° or 360°,
once their senses are. Each choice of senses and multiple is a case, unless linear arithmetic
refutes it. The three angles of a triangle have one sense.
"""

from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from dataclasses import dataclass, field
from itertools import chain, islice, product
from math import gcd, lcm
from typing import NamedTuple

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, Solved, combination, contradiction, pivoted, substituted
from gtp.compile.angles.givens import Fact, Givens, turn
from gtp.compile.linear import linear_form
from gtp.compile.logic import core
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE
from gtp.vocabulary.operators import AND, NOT, OR
from gtp.vocabulary.word import Kind

_MOST_CASES = 512
_MOST_SUMMANDS = 12
_ONE = {1: mpq(1)}


class Angle(NamedTuple):
    """At b. An arc runs counter-clockwise, and may pass 180°."""

    a: Term
    b: Term
    c: Term
    is_arc: bool = False


Cycle = tuple[tuple[int, Angle], ...]


@dataclass(eq=False)
class Step:
    """A sum of angles, each with its whole coefficient, or else a triangle."""

    cycle: Cycle = ()
    corners: tuple[Term, ...] = ()
    premises: list[Fact] = field(default_factory=list)  # also of the cases that it drops


def support(facts: Iterable[Fact]) -> list[Fact]:
    """They and all that they rest on."""
    found: dict[Fact, None] = {}
    waiting = list(facts)
    while waiting:
        if (fact := waiting.pop()) not in found:
            found[fact] = None
            waiting += fact.premises
            waiting += fact.source.premises if isinstance(fact.source, Step) else ()
    return list(found)


class Table(NamedTuple):
    """Equations, solved. A fact is also a key: the unknown whole multiple of its modulus, or 0."""

    solved: Solved

    def reduced(self, form: Form) -> tuple[Form, list[Fact]]:
        whole = substituted(form, self.solved)
        facts = [key for key in whole if type(key) is Fact]
        return {key: c for key, c in whole.items() if type(key) is not Fact}, facts

    def added(self, fact: Fact) -> "Table":
        """An equation that fails is solved for the constant, and then every form is zero."""
        form = substituted({**fact.form, fact: mpq(fact.modulus or 1)}, self.solved)
        pivot = next((key for key in form if key != 1 and type(key) is not Fact), None)
        if pivot is None and fact.modulus:  # it may tell whether a multiple of 180° is even
            pivot = next((key for key, c in form.items() if key != 1 and abs(c) == 180), None)
        elif pivot is None and 1 in form:
            pivot = 1
        return self if pivot is None else Table(pivoted(self.solved, form, pivot))


class Chase:
    def __init__(self, givens: Givens) -> None:
        self.givens = givens
        self.directions = self.senses = self.sizes = Table({})
        self.proper: tuple[Fact, ...] = ()  # that a sense is not zero
        self.inequalities: tuple[Fact, ...] = ()
        self.noted: tuple[Fact, ...] = ()  # all about sizes, in order
        self._roots: tuple[object, object, dict[Angle, Fact]] = None, None, {}
        self.arcs = [x for t in givens.used if t.word is ARC_MEASURE for x in self.form(t)]
        for fact in sorted(givens.directions, key=lambda fact: -fact.modulus):
            self.directions = self.directions.added(fact)
        for corners, claim in givens.triangles.items():
            self.proper += (Fact(self._link(corners, None), claim, relation="!="),)
        for triples, sign, claim in givens.senses:
            first, second, *_ = *(self._sense(b, a, c) for a, b, c in triples), _ONE
            self.senses = self.senses.added(Fact(combination((1, first), (-sign, second)), claim))
        for claim in givens.comparisons:
            if any(key != 1 and (key.word.roots or not key.args) for key in linear_form(claim)):
                self._note(self._ways(claim, True)[0][0])

    def angle(self, points: Sequence[Term], is_arc: bool = False) -> tuple[int, Angle]:
        """Under its one name, with -1 if that turns the other way."""
        a, b, c = points
        a, c = self.givens.end(b, a), self.givens.end(b, c)
        return (1, Angle(a, b, c, is_arc)) if is_arc or a.index <= c.index else (-1, Angle(c, b, a))

    def form(self, quantity: Term) -> Form:
        def key(term: Term | int) -> Term | int | Angle:
            if not isinstance(term, Term) or term.word not in (MEASURE, ARC_MEASURE):
                return term
            first, second, last = term.args
            is_arc = term.word is ARC_MEASURE
            return self.angle((second, first, last) if is_arc else term.args, is_arc)[1]

        return combination(*((c, {key(term): mpq(1)}) for term, c in linear_form(quantity).items()))

    def _sense(self, a: Term, b: Term, c: Term) -> Form:
        sign, angle = self.angle((a, b, c))
        return {angle: mpq(sign)}

    def _link(self, corners: Sequence[Term], step: Step | None) -> Form:
        a, b, c = corners
        first = self._sense(b, a, c)
        for other in (self._sense(c, b, a), self._sense(a, c, b)):
            self.senses = self.senses.added(Fact(combination((1, first), (-1, other)), step))
        return first

    def _note(self, fact: Fact) -> None:
        self.noted += (fact,)
        if fact.relation == "=":
            self.sizes = self.sizes.added(fact)
        else:
            self.inequalities += (fact,)

    def assuming(self, *facts: Fact) -> "Chase":
        after = copy(self)
        for fact in facts:
            after._note(fact)
        return after

    def _triangle(self, step: Step) -> "Chase":
        """Its angles make 180°, and those that face equal sides are equal."""
        corners = step.corners
        if not self.givens.are_apart(*corners):
            raise Refused("two corners of a triangle may coincide")
        turned = [corners[i:] + corners[:i] for i in range(3)]
        sizes = [{self.angle((c, a, b))[1]: mpq(1)} for a, b, c in turned]
        after = self.assuming(Fact(combination((-180, _ONE), *((1, x) for x in sizes)), step))
        after._link(corners, step)
        for i, (apex, b, c) in enumerate(turned):
            if self.givens.are_equal(apex, b, c):
                equal = combination((1, sizes[i - 2]), (-1, sizes[i - 1]))
                after._note(Fact(equal, step, [Fact({}, (apex, b, c))]))
        return after

    def cases(self, step: Step) -> list["Chase"]:
        """What is known after a step, in each case that is not refuted."""
        if len(found := list(islice(self.candidates(step), _MOST_CASES))) == _MOST_CASES:
            raise GaveUp("a sum of angles has too many cases")
        if len(found) == 1:
            return found
        refutations = [case.refutation() for case in found]
        step.premises += [fact for facts in refutations for fact in facts or ()]
        return [case for case, facts in zip(found, refutations, strict=True) if facts is None]

    def candidates(self, step: Step) -> Iterator["Chase"]:
        return iter([self._triangle(step)]) if step.corners else self._sums(step)

    def _sums(self, step: Step) -> Iterator["Chase"]:
        cycle = step.cycle
        if not all(self.givens.are_apart(x.b, end) for _, x in cycle for end in (x.a, x.c)):
            raise Refused("an angle may have no arms")
        if not all(k and (angle in self.arcs or not angle.is_arc) for k, angle in cycle):
            raise Refused("a sum of angles is malformed")
        turning = combination(*((k, turn(*angle[:3])) for k, angle in cycle))
        rest = substituted(turning, self.directions.solved)
        offset = rest.pop(1, mpq(0))
        if not all(type(key) is Fact for key in rest):
            raise Refused("the directions in a sum of angles do not cancel")
        below = lcm(*(int(c.denominator) for c in rest.values()))
        modulus = mpq(gcd(360 * below, *(int(c * below) for c in rest.values())), below)
        if (
            len(cycle) > _MOST_SUMMANDS
            or sum(abs(k) for k, _ in cycle) * 360 > _MOST_CASES * modulus
        ):
            raise GaveUp("a sum of angles has too many cases")
        step.premises += rest
        # If the sum is the same in the mirror, it is enough to compare the senses.
        is_even = not (2 * offset % modulus or any(angle.is_arc for _, angle in cycle))
        for case, signs in self._sensed(step, [x for _, x in cycle], None if is_even else _ONE):
            parts = [(k * (sign or 1), x) for (k, x), sign in zip(cycle, signs, strict=True)]
            form = combination(*((k, {x: mpq(1)}) for k, x in parts))
            ends = [k * (360 if x.is_arc else 180) for k, x in parts]
            least, most = sum(min(e, 0) for e in ends), sum(max(e, 0) for e in ends)
            for i in range(-int((offset - least) // modulus), int((most - offset) // modulus) + 1):
                value = offset + i * modulus
                if not any(signs) or least < value < most:
                    after = case.assuming(Fact(combination((1, form), (-value, _ONE)), step))
                    if modulus == 180 and (not is_even or value % 180 == 0):
                        even = combination((1, turning), (-value, _ONE))
                        after.directions = case.directions.added(Fact(even, step, modulus=360))
                    yield after

    def _sensed(
        self, step: Step, angles: Sequence[Angle], unit: Form | None
    ) -> Iterator[tuple["Chase", list[int]]]:
        """Each sense as a multiple of `unit`, or of the first that is not zero."""
        if not angles:
            yield self, []
            return
        first, rest = angles[0], angles[1:]
        own = _ONE if first.is_arc else {first: mpq(1)}
        for case, is_proper in self._flat_or_not(step, first, own):
            if not is_proper:
                yield from ((c, [0, *signs]) for c, signs in case._sensed(step, rest, unit))
                continue
            forms = {sign: combination((1, own), (-sign, unit or own)) for sign in (1, -1)}
            tests = {sign: case.senses.reduced(form) for sign, form in forms.items()}
            known = [sign for sign, (left, _) in tests.items() if not left]
            for sign in known[:1] or forms:
                step.premises += tests[sign][1] if known else ()
                after = case if known else copy(case)
                after.senses = case.senses if known else case.senses.added(Fact(forms[sign], step))
                yield from ((c, [sign, *s]) for c, s in after._sensed(step, rest, unit or own))

    def _flat_or_not(self, step: Step, angle: Angle, sense: Form) -> Iterator[tuple["Chase", bool]]:
        left, facts = self.senses.reduced(sense)
        reasons = self.why_proper(sense) if left else facts
        step.premises += reasons or ()
        if reasons is not None:
            yield self, bool(left)
            return
        after = copy(self)
        after.proper += (Fact(sense, step, relation="!="),)
        yield after, True
        for size in (0, 180):
            after = self.assuming(Fact(combination((1, sense), (-size, _ONE)), step))
            after.senses = self.senses.added(Fact(sense, step))
            yield after, False

    def proper_roots(self) -> dict[Angle, Fact]:
        """Of the senses that the table leaves free, those that are not zero, each with a reason."""
        if self._roots[0] is not self.senses or self._roots[1] is not self.proper:
            roots = {root: f for f in self.proper[::-1] for root in self.senses.reduced(f.form)[0]}
            self._roots = self.senses, self.proper, roots
        return self._roots[2]

    def why_proper(self, sense: Form) -> list[Fact] | None:
        left, facts = self.senses.reduced(sense)
        if not left or 1 in left:
            return facts if left else None
        ((root, c),) = left.items()
        if not (fact := self.proper_roots().get(root)):
            return None
        ratio = c / self.senses.reduced(fact.form)[0][root]
        return [fact, *self.senses.reduced(combination((1, sense), (-ratio, fact.form)))[1]]

    def refutation(self) -> list[Fact] | None:
        """Facts that no figure meets."""
        for table in (self.sizes, self.senses):
            if 1 in table.solved:
                return table.reduced(_ONE)[1]
        forms = (*self.sizes.solved.values(), *(fact.form for fact in self.inequalities))
        angles = dict.fromkeys(key for form in forms for key in form if type(key) is Angle)
        rows: dict[object, tuple[Fact, Form]] = {}
        for fact in chain(self.inequalities, (f for angle in angles for f in self.bounds(angle))):
            left, facts = self.sizes.reduced(fact.form)
            if left.keys() - {1}:
                rows.setdefault((fact.relation, *left.items()), (fact, left))
            elif left.get(1, 0) < 0 or (fact.relation == ">" and not left):
                return [self._grounded(fact), *facts]
        kept = sorted(rows.values(), key=lambda row: row[0].relation != ">")
        lefts, strict = [left for _, left in kept], sum(f.relation == ">" for f, _ in kept)
        if (weights := contradiction(lefts[:strict], lefts[strict:])) is None:
            return None
        total = combination(*((weight, kept[i][0].form) for i, weight in weights.items()))
        return [*(self._grounded(kept[i][0]) for i in weights), *self.sizes.reduced(total)[1]]

    def bounds(self, angle: Angle) -> list[Fact]:
        size = {angle: mpq(1)}
        roots = self.senses.reduced(size)[0]
        is_proper = angle.is_arc or any(x == 1 or x in self.proper_roots() for x in roots)
        rest = {angle: mpq(-1), 1: mpq(360 if angle.is_arc else 180)}
        return [Fact(form, None, (), ">" if is_proper else ">=") for form in (size, rest)]

    def _grounded(self, fact: Fact) -> Fact:
        """A bound, with the reasons for which it is strict."""
        if not fact.source:
            fact.premises = self.why_proper({next(iter(fact.form)): mpq(1)}) or ()
        return fact

    def conclusion(self, goal: Term) -> list[Fact] | None:
        """Facts that refute each way in which the goal could fail."""
        used = []
        for way in self._ways(goal, False):
            if (facts := self.assuming(*way).refutation()) is None:
                return None
            used += facts
        return used

    def _ways(self, claim: Term, wanted: bool) -> list[list[Fact]]:
        if claim.word is NOT:
            return self._ways(claim.args[0], not wanted)
        if claim.word in (AND, OR):
            left, right = (self._ways(part, wanted) for part in claim.args)
            if len(left) * len(right) > _MOST_CASES:
                raise GaveUp("the goal has too many cases")
            both = (claim.word is AND) == wanted
            return [f + g for f, g in product(left, right)] if both else left + right
        name = claim.word.name
        if name not in ("equal", "less", "at_most") or claim.args[0].kind is not Kind.NUMBER:
            return self._ways(core(claim), wanted) if claim.meaning else [[]]
        form = self.form(claim)
        if wanted:
            return [[Fact(form, claim, (), {"equal": "=", "less": ">", "at_most": ">="}[name])]]
        signs, relation = (-1, 1)[: 1 + (name == "equal")], ">=" if name == "less" else ">"
        return [[Fact(combination((sign, form)), claim, (), relation)] for sign in signs]
