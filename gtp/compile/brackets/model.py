"""An incidence theorem in brackets: numbered points, how each is made, and claims as polynomials.

Auxiliary points are generic. They fill a bracket that has too few points, so that `P = Q` in the
plane becomes [P Q U] = 0 for every U.
"""

from collections.abc import Iterator, Sequence
from copy import copy
from itertools import combinations, count
from typing import NamedTuple

from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Bracket, Polynomial
from gtp.compile.logic import atoms
from gtp.compile.plan import Inexpressible, Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind

Flat = tuple[int, ...]  # points that span it
Ratio = tuple[Polynomial, Polynomial]

SYMBOLS = 1_000_000  # a "bracket" of one number from here on is a scalar
_METHOD = "brackets do"
_RANKS = {"collinear": 3, "coplanar": 4}


class Point(NamedTuple):
    """Free with no flat, semifree with one, and the meet of two."""

    name: str
    flats: tuple[Flat, ...] = ()
    term: Term | None = None  # None for a point that the proof brings in
    on_conic: bool = False  # its flats then describe a generic point of the conic


class BracketModel:
    def __init__(self, plan: Plan, claims: Sequence[Term]) -> None:
        if plan.theorem.space.dimension is None:
            raise GaveUp("brackets need a space of one fixed dimension")
        self.plan = plan
        self.claims = claims
        self.rank = plan.dimension + 1
        self.points: list[Point] = []
        self.numbers: dict[Term, int] = {}
        self.symbols: list[str] = []
        self.conics: dict[Term, set[int]] = {}
        self.incidences: list[Polynomial] = []  # that flats meet, where it is not automatic
        self._before_incidences: list[BracketModel] = []
        self.distinct: list[Term] = []  # the equations of lines that the model needs to fail
        self._dependent: list[tuple[int, set[int]]] = []  # sets of points, each with its rank
        self._vanishing: dict[Bracket, bool] = {}
        self.auxiliary: list[int] = []
        terms = plan.under(claims)
        self.side_claims = plan.side_claims(terms)
        for term in terms:
            if term.kind is Kind.POINT:
                self.numbers[term] = self._point(term)
        wanted = (atom for claim in (*claims, *self.side_claims) for atom in atoms(claim))
        self.polynomials = {atom: list(self._claim(atom)) for atom in wanted}

    def starts(self) -> list[tuple[Term | None, Polynomial]]:
        """Every polynomial that a proof may treat, with its atom."""
        own = [(atom, p) for atom, polynomials in self.polynomials.items() for p in polynomials]
        return [*((None, p) for p in self.incidences), *own]

    def known_at(self, start: int) -> "BracketModel":
        """What the proof of a start may use. That two flats meet must not rest on their meet."""
        return self._before_incidences[start] if start < len(self.incidences) else self

    def _so_far(self) -> "BracketModel":
        earlier = copy(self)
        earlier.points, earlier._vanishing = list(self.points), {}
        earlier._dependent = [(rank, set(known)) for rank, known in self._dependent]
        return earlier

    def is_exact(self, atom: Term) -> bool:
        """Whether the atom is equivalent to one polynomial, in the points of the theorem alone."""
        first, *others = self.polynomials[atom]
        return not (others or self.incidences or b.points_of(first).intersection(self.auxiliary))

    def _add(self, point: Point) -> int:
        number = len(self.points)
        self.points.append(point)
        for flat in point.flats:
            if not any(rank == len(flat) and known >= {*flat} for rank, known in self._dependent):
                inside = [known for r, known in self._dependent if self._spans(flat, r, known)]
                self._dependent.append((len(flat), set(flat).union(*inside)))
            for _, known in self._dependent:
                if known >= {*flat}:
                    known.add(number)
        self._vanishing.clear()
        return number

    @staticmethod
    def _spans(flat: Flat, rank: int, known: set[int]) -> bool:
        """The points of a flat are independent, so any `rank` of them in a known flat span it."""
        return len(known.intersection(flat)) >= rank

    def _fresh_name(self, letter: str) -> str:
        taken = {*self.plan.theorem.scope, *(point.name for point in self.points)}
        return next(name for i in count(1) if (name := f"{letter}{i}") not in taken)

    def _point(self, term: Term) -> int:
        if term in self.plan.overrides:
            return self.numbers[self.plan.overrides[term]]
        name = self.plan.names.get(term) or self._fresh_name("X")
        if term.word is FREE:
            return self._add(Point(name, (), term))
        if term.word is SEMIFREE and term.args[0].word.name == "conic":
            return self._on_conic(name, term)
        if term.word is SEMIFREE:
            return self._add(Point(name, (self._flat(term.args[0]),), term))
        if term.word.name != "intersect" or term.word.formula is None:
            raise Inexpressible(_METHOD, self.plan, term)
        return self._meet(*map(self._flat, term.args), name=name, term=term)

    def _flat(self, locus: Term) -> Flat:
        if locus.word.name not in ("line", "plane"):
            raise Inexpressible(_METHOD, self.plan, locus)
        return tuple(self.numbers[point] for point in locus.args)

    def _meet(self, x: Flat, y: Flat, *, name: str = "", term: Term | None = None) -> int:
        missing = self.rank + 1 - len(x) - len(y)
        if missing < 0:
            raise GaveUp("these flats do not meet in a point")
        if missing:
            self.incidences.append(self._dependence(*x, *y))
            self._before_incidences.append(self._so_far())
        filled = (*y, *self._fillers(missing))
        number = self._add(Point(name or self._fresh_name("X"), (x, filled), term))
        if missing:
            self._dependent.append((len(y), {*y, number}))
        return number

    def _on_conic(self, name: str, term: Term) -> int:
        """By Pascal's theorem, as the second point of the conic on a generic line through A."""
        a, second, c, d, e = base = [self.numbers[point] for point in term.args[0].args]
        chord = (a, self._add(Point(self._fresh_name("U"))))
        axis = (self._meet((a, second), (d, e)), self._meet((c, d), chord))
        flats = ((e, self._meet((second, c), axis)), chord)
        number = self._add(Point(name, flats, term, on_conic=True))
        self.conics.setdefault(term.args[0], set(base)).add(number)
        return number

    def _fillers(self, how_many: int) -> Flat:
        while len(self.auxiliary) < how_many:
            self.auxiliary.append(self._add(Point(self._fresh_name("U"))))
        return tuple(self.auxiliary[:how_many])

    def _dependence(self, *points: int) -> Polynomial:
        if len(points) > self.rank:
            return {}
        return b.bracket(*points, *self._fillers(self.rank - len(points)))

    def _claim(self, atom: Term) -> Iterator[Polynomial]:
        name, args = atom.word.name, atom.args
        points = [self.numbers[arg] for arg in args if arg.kind is Kind.POINT]
        if name in _RANKS or (name == "equal" and points):
            yield from (
                self._dependence(*some) for some in combinations(points, _RANKS.get(name, 2))
            )
        elif name == "conconic" or (name == "on" and args[1].word.name == "conic"):
            points += [self.numbers[point] for point in args[1].args if name == "on"]
            yield from (conic_relation(*six) for six in combinations(points, 6))
        elif name in ("on", "equal") and args[0].kind is not Kind.NUMBER:
            inside = points or self._flat(args[0])
            yield from (self._dependence(*self._flat(args[1]), point) for point in inside)
        elif name == "concurrent":
            yield from self._concurrent(args)
        elif name == "harmonic":
            yield from (self._dependence(*three) for three in combinations(points, 3))
            yield b.add(*self._cross_ratio(*points))
        elif name == "equal":
            (p, q), (r, s) = map(self._number, args)
            yield b.subtract(b.multiply(p, s), b.multiply(r, q))
        else:
            raise Inexpressible(_METHOD, self.plan, atom)

    def _concurrent(self, lines: Sequence[Term]) -> Iterator[Polynomial]:
        flats = [self._flat(line) for line in lines]
        if self.rank != 3:
            self.distinct.append(self.plan.terms.apply("equal", *lines[:2]))
        for i, j, k in combinations(range(len(flats)), 3):
            if self.rank == 3 or (i, j) == (0, 1):
                yield self._dependence(self._meet(flats[i], flats[j]), *flats[k])

    def _cross_ratio(self, a: int, second: int, c: int, d: int) -> Ratio:
        pair = self._dependence
        return b.multiply(pair(a, c), pair(second, d)), b.multiply(pair(second, c), pair(a, d))

    def _number(self, term: Term, depth: int = 0) -> Ratio:
        name = term.word.name
        if term.value is not None:
            return b.scale(b.ONE, int(term.value.numerator)), {(): int(term.value.denominator)}
        if term.word is SCALAR and term not in self.plan.overrides:
            return self.symbol(self.plan.names[term]), b.ONE
        if name == "cross_ratio":
            return self._cross_ratio(*(self.numbers[point] for point in term.args))
        if name == "bracket" and not self.plan.affine:
            return b.bracket(*(self.numbers[point] for point in term.args)), b.ONE
        if not term.word.operator or name == "bracket" or depth > 200:
            raise Inexpressible(_METHOD, self.plan, term)
        (p, q), (r, s) = ([self._number(arg, depth + 1) for arg in term.args] * 2)[:2]
        if name == "negate":
            return b.scale(p, -1), q
        if name == "power":
            exponent = int(term.args[1].value or 0)
            return b.multiply(*[p] * exponent), b.multiply(*[q] * exponent)
        if name in ("multiply", "quotient"):
            above, below = (r, s) if name == "multiply" else (s, r)
            return b.multiply(p, above), b.multiply(q, below)
        combine = b.add if name == "add" else b.subtract
        if q == s:
            return combine(p, r), q
        return combine(b.multiply(p, s), b.multiply(r, q)), b.multiply(q, s)

    def symbol(self, name: str) -> Polynomial:
        if name not in self.symbols:
            self.symbols.append(name)
        return {((SYMBOLS + self.symbols.index(name),),): 1}

    def vanishes(self, bracket: Bracket) -> bool:
        """Whether the construction itself makes the points dependent."""
        if bracket not in self._vanishing:
            points = set(bracket)
            self._vanishing[bracket] = False
            for rank, known in self._dependent:
                if len(points & known) > rank:
                    self._vanishing[bracket] = True
                    break
        return self._vanishing[bracket]

    def name(self, number: int) -> str:
        return self.points[number].name if number < SYMBOLS else self.symbols[number - SYMBOLS]


def conic_relation(a: int, second: int, c: int, d: int, e: int, f: int) -> Polynomial:
    """It vanishes just if the six points lie on a conic."""
    left = ((a, second, c), (a, d, e), (f, second, d), (f, c, e))
    right = ((a, second, d), (a, c, e), (f, second, c), (f, d, e))
    return b.subtract(*(b.multiply(*(b.bracket(*x) for x in side)) for side in (left, right)))
