"""What a theorem says about the directions of rays. Whatever is left out only weakens a chase.

The direction of the ray from P to Q is a number of degrees modulo 360, and that of a line one
modulo 180. A ray occurs only if its two points are known to be distinct.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import combinations, product
from typing import Any

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination
from gtp.compile.linear import linear_form
from gtp.compile.logic import denied, is_coincidence
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.vocabulary.euclidean import TANGENT_AT
from gtp.vocabulary.operators import AND, DEGREES
from gtp.vocabulary.word import Kind

Triple = tuple[Term, Term, Term]

# What holds of a point X, or of a claim, where the arguments are distinct and no three collinear.
_CONSEQUENCES = {
    "midpoint(A, B)": "between(A, X, B) and |XA| = |XB|",
    "reflect(P, Q)": "between(P, Q, X) and |QP| = |QX|",
    "parallelogram(A, B, C)": "convex(A, B, C, X) and parallel(AX, BC) and parallel(CX, BA)"
    " and |AX| = |BC| and |CX| = |BA|",
    "incenter(A, B, C)": "inside(X, A, B, C)",
    "acute(A, B, C)": "∠CAB < 90 and ∠ABC < 90 and ∠BCA < 90",
    **dict.fromkeys(
        ("similar(A, B, C, D, E, F)", "congruent(A, B, C, D, E, F)"),
        "∠ABC = ∠DEF and ∠BCA = ∠EFD and ∠CAB = ∠FDE and not collinear(D, E, F)",
    ),
}
# The same, where the first three points make an acute triangle.
_IF_ACUTE = {
    "circumcenter(A, B, C)": "inside(X, A, B, C)",
    "orthocenter(A, B, C)": "inside(X, A, B, C) and perpendicular(CX, AB)",
}
_TURNS = {"parallel": 0, "perpendicular": 90, "angle_bisector": 0, "external_bisector": 180}


@dataclass(eq=False)
class Fact:
    """That a form is zero, up to a multiple of `modulus`; or positive, or not negative."""

    form: Form
    source: Any  # the claim, locus or step that gives it; an isosceles triangle, the apex first
    premises: Sequence["Fact"] = ()
    relation: str = "="
    modulus: int = 0


def ray(p: Term, q: Term) -> Form:
    return {(p, q): mpq(1)} if p.index < q.index else {(q, p): mpq(1), 1: mpq(180)}


def turn(a: Term, b: Term, c: Term) -> Form:
    return combination((1, ray(b, c)), (-1, ray(b, a)))


class Givens:
    """`excluded` are the atoms that the conditions deny. If `strict`, a line may be a circle."""

    def __init__(self, plan: Plan, excluded: Iterable[Term], strict: bool = False) -> None:
        self.plan, self.terms, self.strict = plan, plan.terms, strict
        assumed = [assumption.term for assumption in plan.theorem.assumptions]
        self.roots = [*assumed, plan.goal.term]
        used = list(walk(self.roots))
        if plan.theorem.space.dimension != 2 or not plan.affine or plan.side_claims(used):
            raise GaveUp("a chase of angles takes constructions of the Euclidean plane")
        self.used = used
        self.points = [term for term in used if term.kind is Kind.POINT]
        self.comparisons: list[Term] = []  # of numbers
        self.directions: list[Fact] = []
        self.triangles: dict[Triple, Term] = {}  # those that are not flat, each by some claim
        self.senses: list[tuple[list[Triple], int, Term]] = []  # the sign of a product of areas
        self._apart: set[frozenset[Term]] = set()
        self._on: dict[Term, list[Term]] = {}  # by locus, or by the claim that there is one
        self.ways: list[list[tuple[Term, Term]]] = []  # rays that point one way along one line
        self.equal_lengths: list[list[Any]] = []  # things of one length
        self.centers: list[tuple[list[Term], Term]] = []  # of the circles that have one
        self._touching: list[tuple[Term, Term, Term]] = []  # a line, its circle, and the source
        self.derived: dict[Term, Term] = {}  # a claim that is not stated, and what gives it
        self._midpoints: list[tuple[Term, tuple[Term, ...]]] = []
        self._claims: set[Term] = set()
        required = (claim for term in used for claim in plan.requirements(term) if denied(claim))
        for claim in (*assumed, *required):
            self._read(claim)
        for atom in excluded:
            self._deny(atom)
        self._join_ways()
        self._find_lines()
        stated = list(walk(assumed, _conjoined))
        equations = [c.args for c in stated if c.word.name == "equal" and c.args[0] in self.points]
        others = {point for pair in equations for point in pair} - plan.names.keys()
        for point in (point for point in self.points if point not in others):
            self._construction(point, point)
        for claim in stated:
            self._consequences(claim, claim)
        for first, second in (pair for both in equations for pair in (both, both[::-1])):
            if first in plan.names:
                self._construction(first, second)
        self._close()

    def are_apart(self, *points: Term) -> bool:
        return all(frozenset(pair) in self._apart for pair in combinations(points, 2))

    def are_equal(self, p: Term, q: Term, r: Term) -> bool:
        """Whether PQ is as long as PR."""
        return frozenset((p, r)) in self._equals.get(frozenset((p, q)), ())

    def end(self, start: Term, point: Term) -> Term:
        """One point that stands for all those of a ray."""
        return self._ends.get((start, point), point)

    def _separate(self, *points: Term) -> None:
        self._apart.update(frozenset(pair) for pair in combinations(set(points), 2))

    def _deny(self, atom: Term) -> None:
        if is_coincidence(atom):
            self._separate(*atom.args)
        elif atom.word.name == "collinear" and len(atom.args) == 3:
            self._span(atom.args, atom)

    def _span(self, points: Sequence[Term], claim: Term) -> Triple:
        a, b, c = points
        self._separate(a, b, c)
        self.triangles.setdefault((a, b, c), claim)
        return a, b, c

    def _construction(self, point: Term, term: Term) -> None:
        """`point` is the term itself, or is assumed to equal it."""
        for locus in (*self.terms.loci_of(term), *term.within):
            if locus.kind is not Kind.POINT:
                self._read(self.terms.apply("on", point, locus))
        self._consequences(point, term)

    def _locus(self, term: Term) -> Term:
        """In basic words, once what its construction says is noted."""
        if term.meaning:
            basic = self._locus(term.meaning)
            self._on[basic] += self.terms.points_on(term)
            return basic
        if term in self._on:
            return term
        name, args = term.word.name, term.args
        self._on[term] = self.terms.points_on(term)
        if name in ("parallel_line", "perpendicular_line"):
            self._relate(self._line(term), self._line(args[1]), _TURNS[name[:-5]], 180, term)
        elif name == "angle_line":
            turned = combination((1, self._line(args[1])), (1, self._directed(args[2])))
            self._relate(self._line(term), turned, 0, 180, term)
        elif term.word is TANGENT_AT:
            self._touching.append((term, self._locus(args[1]), term))
            self._on[self._locus(args[1])].append(args[0])
        elif name in ("angle_bisector", "external_bisector"):
            arms = combination((1, ray(args[1], args[0])), (1, ray(args[1], args[2])))
            self._relate({term: mpq(2)}, arms, _TURNS[name], 360, term)
        return term

    def _consequences(self, point: Term, term: Term) -> None:
        text, first = _CONSEQUENCES.get(term.word.usage), term.args[:3]
        if any(claim.word.name == "acute" and {*claim.args} == {*first} for claim in self._claims):
            text = text or _IF_ACUTE.get(term.word.usage)
        if text and self.are_apart(*first) and (len(first) == 2 or self._is_triangle(first)):
            scope = dict(zip(term.word.parameters, term.args, strict=True))
            self._read(self.terms.write(text, X=point, **scope), term)
            if term.word.name == "midpoint":
                self._midlines(point, term)

    def _is_triangle(self, points: Sequence[Term]) -> bool:
        """Of distinct points. One may lie off a side of a known triangle that holds the others."""
        sides = [line for line in self.lines if len({*points} - {*line}) == 1]
        return any(
            {*corners} == {*points}
            or any({*corners} - {*line} == {*points} - {*line} for line in sides)
            for corners in self.triangles
        )

    def _midlines(self, point: Term, term: Term) -> None:
        for other, own in self._midpoints:
            base = [p for p in (*term.args, *own) if (p in own) != (p in term.args)]
            if len(base) == 2 and point is not other and self.are_apart(*base):
                self._separate(point, other)
                lines = (self.terms.apply("line", *ends) for ends in ((point, other), base))
                self._read(self.terms.apply("parallel", *lines))
        self._midpoints.append((point, term.args))

    def _read(self, whole: Term, source: Term | None = None) -> None:
        for claim in walk([whole], _conjoined):
            if claim not in self._claims and claim.kind is Kind.CLAIM:
                self._claims.add(claim)
                self.derived |= {claim: source} if source else {}
                self._claim(claim)

    def _claim(self, claim: Term) -> None:
        name, args = claim.word.name, claim.args
        if atom := denied(claim):
            self._deny(atom)
        elif name == "acute":
            self._span(args, claim)
        elif name == "distinct":
            self._separate(*args)
        elif name in ("collinear", "concyclic"):
            self._on[claim] = list(args)
        elif name == "between":
            self.ways.append([(args[0], args[1]), (args[1], args[2])])
        elif name == "on" and args[0].kind is Kind.POINT:
            self._incidence(*args)
        elif name in ("parallel", "perpendicular"):
            self._relate(self._line(args[0]), self._line(args[1]), _TURNS[name], 180, claim)
        elif name == "tangent" and args[0].kind is Kind.LINE:
            self._touching.append((self._locus(args[0]), self._locus(args[1]), claim))
        elif name == "equal" and args[0].kind is Kind.ANGLE:
            self._relate(self._directed(claim), {}, 0, 180, claim)
        elif name == "equal" and (cleared := self._cleared(*args) or self._cleared(*args[::-1])):
            self._read(cleared, claim)
        elif name in ("equal", "less", "at_most") and args[0].kind is Kind.NUMBER:
            self.comparisons.append(claim)
            if name == "equal" and {"dist", "dist2"} & {side.word.name for side in args}:
                measure = "dist2" if any(side.word.name == "dist2" for side in args) else "dist"
                sides = (
                    frozenset(s.args) if s.word.name == measure else (measure, s) for s in args
                )
                self.equal_lengths.append(list(sides))
            if name == "less" and 0 in (args[0].value, args[1].value):
                self._order(args[args[0].value == 0], 1 if args[0].value == 0 else -1, claim)

    def _cleared(self, ratio: Term, value: Term) -> Term | None:
        """A given ratio of angles, as a linear equation."""
        if ratio.word.name != "quotient" or value.value is None:
            return None
        if not any(part.word.name in ("measure", "arc_measure") for part in walk(ratio.args[1:])):
            return None
        apply = self.terms.apply
        return apply("equal", ratio.args[0], apply("multiply", value, ratio.args[1]))

    def _incidence(self, point: Term, locus: Term) -> None:
        name, ends = locus.word.name, locus.args
        if name in ("segment", "ray"):
            self.ways.append([(ends[0], point), (point if name == "segment" else ends[0], ends[1])])
        elif name == "perpendicular_bisector":
            self.equal_lengths.append([frozenset((point, end)) for end in ends])
        self._on[self._locus(locus)].append(point)

    def _order(self, product: Term, sign: int, claim: Term) -> None:
        factors = product.args if product.word.name == "multiply" else (product,)
        if all(factor.word.name == "area" and len(factor.args) == 3 for factor in factors):
            self.senses.append(([self._span(f.args, claim) for f in factors], sign, claim))
        elif all(f.word.name == "side" and f.args[1].word.name == "line" for f in factors):
            triples = [self._span((*f.args[1].args, f.args[0]), claim) for f in factors]
            self.senses.append((triples, sign, claim))

    def _line(self, line: Term) -> Form:
        return {self._locus(line): mpq(1)}

    def _directed(self, sum_: Term) -> Form:
        return combination(*((c, self._turning(angle)) for angle, c in linear_form(sum_).items()))

    def _turning(self, angle: Term) -> Form:
        if angle.word is DEGREES:
            return {1: mpq(angle.args[0].value)}
        if len(angle.args) == 3:
            return turn(*angle.args)
        return combination((1, self._line(angle.args[1])), (-1, self._line(angle.args[0])))

    def _relate(self, left: Form, right: Form, degrees: int, modulus: int, source: Any) -> None:
        form = combination((1, left), (-1, right), (-degrees, {1: mpq(1)}))
        self.directions.append(Fact(form, source, modulus=modulus))

    def _close(self) -> None:
        self._join_ways()
        for way in self.ways:
            for pair in way:
                self._relate(ray(*pair), ray(*way[0]), 0, 360, None)
        self._find_lines()
        on = {locus: list(dict.fromkeys(points)) for locus, points in self._on.items()}
        round_ = [x for x in on if x.kind is Kind.CIRCLE or self._is_round(x)]
        self.circles = _merged(([x, *on[x]] for x in round_), lambda both: self._fix(both, 3))
        self._equate()
        for circle in self.circles:
            self._radii(circle)
        self._equate()
        for line in self.lines:
            self._straight(line)
        self._isosceles()
        self._equal_quantities()

    def _find_lines(self) -> None:
        on = {locus: list(dict.fromkeys(points)) for locus, points in self._on.items()}
        straight = [x for x in on if x.kind is Kind.LINE or x.word.name == "collinear"]
        self.lines = _merged(([x, *on[x]] for x in straight), lambda both: self._fix(both, 2))
        for line, corners in product(self.lines, self.triangles):
            if len(off := [p for p in corners if p not in line]) == 1:
                for point in line:
                    self._separate(point, *off)

    def _is_round(self, claim: Term) -> bool:
        if claim.word.name != "concyclic":
            return False
        return not self.strict or any({*corners} <= {*claim.args} for corners in self.triangles)

    def _fix(self, items: Iterable[Term], count: int) -> tuple[Term, ...] | None:
        """That many distinct points."""
        points = [item for item in items if item.kind is Kind.POINT]
        return next((some for some in combinations(points, count) if self.are_apart(*some)), None)

    def _join_ways(self) -> None:
        ways: list[list[Any]] = [*self.ways, *([r[::-1] for r in w] for w in self.ways)]
        while True:
            joined = _merged(ways, bool)
            longer = [
                [(a, b), (a, d)] for w in joined for (a, b), (c, d) in product(w, w) if b is c
            ]
            longer = [pair for pair in longer if not any(set(pair) <= set(w) for w in joined)]
            if not (ways := joined + longer) or not longer:
                break
        self._ends: dict[tuple[Term, Term], Term] = {}
        self.ways = ways
        for way in ways:
            for start, end in way:
                self._separate(start, end)
                ends = (other for own, other in way if own is start)
                self._ends[start, end] = max(ends, key=self.plan.names.__contains__)

    def _equate(self) -> None:
        self.equal_lengths = _merged(self.equal_lengths, bool)
        self._equals = {one: same for same in self.equal_lengths for one in same}
        for one, same in self._equals.items():
            if isinstance(one, frozenset) and len(one) == 2 and not self._apart.isdisjoint(same):
                self._apart.add(one)

    def _radii(self, circle: list[Term]) -> None:
        points = [item for item in circle if item.kind is Kind.POINT]
        loci = [item for item in circle if item.kind is Kind.CIRCLE]
        centers = [locus.args[0] for locus in loci if locus.word.name in ("circle", "compass")]
        centers += [p for p in self.points if p.word.name == "center" and p.args[0] in loci]
        if three := self._fix(points, 3):
            a, b, c = three
            centers += [
                o for o in self.points if self.are_equal(o, a, b) and self.are_equal(o, a, c)
            ]
            centers = centers or [self.terms.apply("circumcenter", *three)]
        for center in centers[:1] or [self.terms.apply("center", locus) for locus in loci[:1]]:
            self.centers.append((circle, center))
            radii = [frozenset((o, point)) for o in (center, *centers) for point in points]
            self._apart.update(radius for radius in radii if len(radius) == 2)
            self.equal_lengths.append(list(radii))
            for (line, touched, source), point in product(self._touching, points):
                if touched in loci and any(line in own and point in own for own in self.lines):
                    self._relate({line: mpq(1)}, ray(center, point), 90, 180, source)
        for triple in combinations(points, 3):
            if self.are_apart(*triple):
                self._span(triple, circle[0])

    def _straight(self, line: list[Term]) -> None:
        own = {line[0]: mpq(1)}
        for locus in line:
            if locus.kind is Kind.LINE:
                self._relate({locus: mpq(1)}, own, 0, 180, None)
        for p, q in combinations((item for item in line if item.kind is Kind.POINT), 2):
            if self.are_apart(p, q):
                self._relate(ray(p, q), own, 0, 180, None)

    def _equal_quantities(self) -> None:
        """Equal lengths that the theorem speaks of; and the arcs of equal lengths and chords."""
        apply = self.terms.apply
        lengths = [term for term in self.used if term.word.name == "dist"]
        for one, other in combinations(lengths, 2):
            ends = frozenset(other.args)
            if frozenset(one.args) in self._equals.get(ends, [ends]):
                self._read(claim := apply("equal", one, other), claim)
        for claim in list(self.comparisons):
            if claim.word.name == "equal" and {x.word.name for x in claim.args} == {"arc_length"}:
                (o, a, b), (p, c, d) = (side.args for side in claim.args)
                if o is p and (a is c or self.are_equal(o, a, c)):
                    arcs = apply("arc_measure", o, a, b), apply("arc_measure", o, c, d)
                    self._read(apply("equal", *arcs), claim)
        for circle, center in self.centers:
            pairs = combinations((point for point in circle if point.kind is Kind.POINT), 2)
            chords = [pair for pair in pairs if frozenset(pair) in self._equals]
            for (a, b), (c, d) in combinations(chords, 2):
                if frozenset((a, b)) in self._equals[frozenset((c, d))]:
                    angles = apply("measure", a, center, b), apply("measure", c, center, d)
                    source = apply("equal", apply("dist", a, b), apply("dist", c, d))
                    self._read(apply("equal", *angles), source)

    def _isosceles(self) -> None:
        apexes: dict[tuple[Term, Term], list[Term]] = {}
        for one, same in self._equals.items():
            for other in same if one in self._apart else ():
                if other in self._apart and len(shared := one & other) == 1:
                    (apex,), (a,), (b,) = shared, one - shared, other - shared
                    if a.index < b.index and self.are_apart(a, b):
                        apexes.setdefault((a, b), []).append(apex)
        for (a, b), found in apexes.items():
            for apex in found:
                self._relate(turn(apex, a, b), turn(a, b, apex), 0, 360, (apex, a, b))
            for p, q in combinations(found, 2):
                if self.are_apart(p, q):
                    self._relate(ray(p, q), ray(a, b), 90, 180, (p, q, a, b))


def _conjoined(claim: Term) -> tuple[Term, ...]:
    return claim.parts if claim.word is AND or claim.meaning else ()


def _merged(groups: Iterable[list[Any]], are_one: Callable[[list[Any]], object]) -> list[list[Any]]:
    """`are_one` is asked about what two groups share."""
    found: list[dict[Any, None]] = []
    for group in groups:
        new = dict.fromkeys(group)
        while old := next((g for g in found if are_one([x for x in g if x in new])), None):
            found.remove(old)
            new = old | new
        found.append(new)
    return [list(group) for group in found]
