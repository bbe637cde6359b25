"""Figures modulo a prime. They show what curve an equation puts a point on, and which follow."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cached_property
from random import Random
from typing import Any

from flint import nmod, nmod_mat, nmod_mpoly_ctx
from gmpy2 import mpq

from gtp.arithmetic.linear import minors
from gtp.compile.figure import Figure
from gtp.compile.numbers.base import Numbers
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.word import Fraction, Kind, Undefined, Value, Vector

PRIME = 2115313201  # it has each tenth of a degree, and FLINT factors only below 2^31
_GENERATOR = 17

Placed = Mapping[Term, Vector]
Polynomial = Any


class Residues(Numbers):
    decides = False

    def __init__(self, plan: Plan) -> None:
        super().__init__(plan, plan.dimension)
        self.affine = True

    def parameter(self, value: Number | None) -> Fraction:
        raise Undefined

    def reduce(self, x: Value) -> Value:
        return x % PRIME if isinstance(x, int) else x

    def tidy(self, vector: Vector, weight: int | None = None) -> Vector:
        return tuple(map(self.reduce, vector))

    def is_zero(self, x: Value) -> bool:
        return not self.reduce(x)

    def constant(self, value: mpq) -> Fraction:
        return int(value.numerator), int(value.denominator)

    def share_of_turn(self, share: mpq) -> Vector:
        if (PRIME - 1) % share.denominator:
            raise GaveUp("the angle is too fine")
        z, i = (pow(_GENERATOR, int((PRIME - 1) * x), PRIME) for x in (share, mpq(1, 4)))
        return self.tidy((z * z + 1, -i * (z * z - 1), 2 * z))

    def sign(self, x: Value) -> int:
        return 1

    def sqrt(self, x: Value) -> Fraction:
        """Where there is none, any number will show the shape of a locus."""
        if not isinstance(x, int):
            raise GaveUp("the locus has no polynomial")
        return int(nmod(x, PRIME).sqrt()) if pow(x, PRIME // 2, PRIME) < 2 else x + 1, 1

    def either_root(self, x: Value, pick: Callable[[], int]) -> Fraction:
        return self.sqrt(x)

    def trisect(self, re: Value, im: Value) -> Vector:
        raise GaveUp("the locus has no polynomial")


class Given(Figure):
    def __init__(self, ring: Residues, placed: Placed) -> None:
        super().__init__(ring.plan, ring, Sample(ring.dimension))
        self.values.update(placed)


class Model:
    def __init__(self, plan: Plan, unknowns: Sequence[Term]) -> None:
        self.ring = Residues(plan)
        self.random = Random(0)
        self.unknowns = unknowns
        self.context = nmod_mpoly_ctx.get(("x", plan.dimension), modulus=PRIME)
        self._usual: dict[tuple[Term, Term], list[Polynomial] | None] = {}

    def size(self, unknown: Term) -> int:
        return 1 if unknown.kind is Kind.NUMBER else self.ring.dimension

    @cached_property
    def anywhere(self) -> Placed:
        return self.scattered()

    def scattered(self) -> Placed:
        """A figure that meets no equation."""
        draw = self.random.randrange
        return {p: (*(draw(PRIME) for _ in range(self.size(p))), 1) for p in self.unknowns}

    def equations(self, atom: Term, placed: Placed) -> list[Polynomial] | None:
        """Those that are not zero; None if residues cannot express them."""
        try:
            return [x for x in Given(self.ring, placed).value(atom) if x]
        except (GaveUp, Undefined):
            return None

    def locus(self, atom: Term, unknown: Term, placed: Placed) -> list[Polynomial] | None:
        if placed is not self.anywhere:
            return self._locus(atom, unknown, placed)
        if (atom, unknown) not in self._usual:
            self._usual[atom, unknown] = self._locus(atom, unknown, placed)
        return self._usual[atom, unknown]

    def _locus(self, atom: Term, unknown: Term, placed: Placed) -> list[Polynomial] | None:
        variables = self.context.gens()[: self.size(unknown)]
        found = self.equations(atom, {**placed, unknown: (*variables, 1)})
        return found and [self.context.constant(x) if isinstance(x, int) else x for x in found]

    def places(self, unknown: Term, atoms: Sequence[Term], placed: Placed) -> Iterator[Vector]:
        """Where it meets the atoms, and no other point is."""
        system = [x for atom in atoms for x in self.locus(atom, unknown, placed) or ()]
        for place in self._solutions(system, self.size(unknown)):
            if not any(_same(place, other) for other in placed.values()):
                yield place

    def _solutions(self, system: list[Polynomial], size: int) -> Iterator[Vector]:
        """One coordinate after another is a root of what the equations say of it alone."""
        stack: list[tuple[list[Polynomial], tuple[int, ...]]] = [(system, ())]
        while stack:
            system, known = stack.pop()
            if len(known) == size:
                yield from [(*known, 1)] * (not system)
                continue
            place = len(known)
            alone = self._eliminated(system, range(place + 1, size))
            values = [self.random.randrange(PRIME)] if not alone else _roots(alone, place)
            for value in values:
                rest = [y for x in system if (y := x.subs({place: value}))]
                stack.append((rest, (*known, value)))

    def _eliminated(self, system: list[Polynomial], places: Sequence[int]) -> list[Polynomial]:
        for place in places:
            using = sorted((x for x in system if x.degrees()[place] > 0), key=degree)
            system = [x for x in system if x.degrees()[place] <= 0]
            system += [y for x in using[1:12] if (y := using[0].resultant(x, place))]
        return system


def degree(x: Polynomial) -> int:
    return int(x.total_degree())


def rank(rows: Sequence[Sequence[int]]) -> int:
    return int(nmod_mat([*map(list, rows)], PRIME).rank()) if rows else 0


def _roots(system: list[Polynomial], place: int) -> list[int]:
    common = system[0]
    for other in system[1:]:
        common = common.gcd(other)
    linear = [f for f, _ in common.factor()[1] if degree(f) == 1]
    return sorted(
        int(-nmod(int(f.subs({place: 0}).coeffs()[0]), PRIME)) if len(f) > 1 else 0 for f in linear
    )


def _same(p: Vector, q: Vector) -> bool:
    return len(p) == len(q) > 2 and not any(x % PRIME for x in minors(p, q))
