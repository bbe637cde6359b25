"""What a theorem gives and what it asks, as facts that speak only of points."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from math import lcm

from gtp.compile.linear import linear_form, term_of
from gtp.compile.logic import is_coincidence
from gtp.compile.plan import Plan
from gtp.compile.synthetic.forms import equation, is_fact
from gtp.errors import GaveUp
from gtp.language.terms import Mismatch
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.operators import AND, OR
from gtp.vocabulary.word import Kind

_LINES_THROUGH = {
    "midpoint(A, B)": ("AB", "perpendicular_bisector(A, B)"),
    "parallelogram(A, B, C)": ("parallel_line(C, AB)", "parallel_line(A, BC)"),
}
_INCIDENCE = {Kind.LINE: ("collinear", 3), Kind.CIRCLE: ("concyclic", 4)}


def require_plane(plan: Plan) -> None:
    if not plan.affine or plan.theorem.space.dimension != 2:
        raise GaveUp("synthetic proofs are of the Euclidean plane: write `space euclidean`")


@dataclass
class Restating:
    """The way from a claim to its facts."""

    source: Term  # the goal; or the point, locus or assumption that gives the claim
    facts: list[Term] = field(default_factory=list)
    trail: list[Term] = field(default_factory=list)  # claims whose terms must be defined
    # A fact leaves finitely many cases for these, as of a sign; or they do for the fact.
    cases: list[Term] = field(default_factory=list)


class Reading:
    """`points` are those of the theorem, and any others that the proof names.

    `holds` decides a claim in the figure that the proof is drawn in.
    """

    def __init__(self, plan: Plan, points: Sequence[Term], holds: Callable[[Term], bool]) -> None:
        require_plane(plan)
        self.plan, self.terms, self.points, self.holds = plan, plan.terms, points, holds
        self.bare_lines: list[Term] = []  # lines that facts speak of, without two points on them
        self._plain: dict[Term, Term] = {}
        self._stated = [(p, claim) for p in points for claim in self._about(p, p)]
        for assumption in plan.theorem.assumptions:
            self._stated += [(assumption.term, part) for part in self._assumed(assumption.term)]
        self.members: dict[Term, list[Term]] = {}
        for point in (point for point in points if point.word.name == "center"):
            self.on(point.args[0])
        for _, claim in self._stated:
            if claim.word.name == "on" and claim.args[0] not in self.on(claim.args[1]):
                self.on(claim.args[1]).append(claim.args[0])

    def on(self, locus: Term) -> list[Term]:
        """The points that lie on it by construction or assumption."""
        if locus not in self.members:
            self.members[locus] = [p for p in self.terms.points_on(locus) if p in self.points]
        return self.members[locus]

    @cached_property
    def givens(self) -> dict[Term, Restating]:
        stated = list(self._stated)
        for locus, members in list(self.members.items()):
            name, least = _INCIDENCE.get(locus.kind, ("", len(members) + 1))
            if len(members) >= least:
                stated.append((locus, self.terms.apply(name, *members)))
            if locus.kind is Kind.CIRCLE and self._center(locus) in self.points:
                stated += [(locus, self._at_radius(point, locus)) for point in members[1:]]
        found: dict[Term, Restating] = {}
        for source, claim in stated:
            way = self._restate(claim, Restating(source, trail=[source]), exact=False)
            found |= {fact: way for fact in way.facts if is_fact(fact) and fact not in found}
        return found

    @cached_property
    def goal(self) -> Restating:
        return self._restate(self.plan.goal.term, Restating(self.plan.goal.term), exact=True)

    def _recorded(self, term: Term, point: Term | None = None) -> list[Term]:
        """The facts in the record of a word, in which X is the point."""
        word, table = term.word, self.terms.table
        scope = dict(zip(word.parameters, term.args, strict=False), X=point or term)
        texts = word.facts if len(term.args) == len(word.parameters) else ()
        for text in texts:
            if (text, term, point) not in table:
                table[text, term, point] = self.terms.write(text, **scope)
        return [table[text, term, point] for text in texts]

    def _about(self, point: Term, construction: Term) -> Iterator[Term]:
        yield from (self.terms.apply("on", point, l) for l in self.terms.loci_of(construction))
        yield from self._recorded(construction, point)
        if construction.meaning:
            yield from self._about(point, construction.meaning)

    def _assumed(self, claim: Term) -> Iterator[Term]:
        for part in _conjuncts(claim):
            if is_coincidence(part) and (sides := self._definition(part)):
                yield from self._about(*sides)
            else:
                yield from (part, *self._recorded(part))

    def _definition(self, coincidence: Term) -> tuple[Term, Term] | None:
        """A named point, and the nameless construction that it is said to be."""
        names = self.plan.theorem.names
        point, other = sorted(coincidence.args, key=names.__contains__, reverse=True)
        return (point, other) if point in names and other not in names else None

    def _restate(self, claim: Term, way: Restating, exact: bool) -> Restating:
        """Adds consequences. If `exact`, they also imply the claim, or one of them is no fact."""
        name, args, apply = claim.word.name, claim.args, self.terms.apply
        kind, parts = args[0].kind, list(_conjuncts(claim))
        way.trail.append(claim)
        name = name if parts == [claim] else "and"
        if name == "on" and kind is Kind.POINT:
            parts = self._on_locus(args[0], args[1], exact) or parts
            way.cases += [claim] * (exact and args[1].word.roots)  # a bisector shares its fact
        elif claim.word is OR and not exact:
            parts = self._conditional(claim)
        elif name == "tangent" and kind is Kind.LINE and args[1].kind is Kind.CIRCLE:
            touching = [p for p in self.on(args[0]) if p in self.on(args[1])][:1]
            radii = (apply("line", apply("center", args[1]), point) for point in touching)
            parts = [apply("perpendicular", r, args[0]) for r in radii] or self._recorded(claim)
        elif name == "equal" and kind is Kind.LINE:
            line, other = sorted(args, key=lambda line: line.word.name != "line")
            line, other = (line, other) if exact else args
            ends = line.args if line.word.name == "line" else () if exact else self.on(line)
            news = [point for point in ends if not self.terms.incident(point, other)]
            parts = [apply("on", point, other) for point in news] or parts
        elif is_coincidence(claim):
            parts = (
                self._fixing(args[0], args[1], way) or self._fixing(args[1], args[0], way) or parts
            )
        elif name == "equal" and kind is Kind.NUMBER:
            try:
                directed = self._directed(claim)
            except Mismatch:  # as for an angle too fine
                directed = []
            parts = directed or self._without_signs(claim) or parts
            if not (directed and _is_right_angle(claim)):
                way.cases += [claim] * (parts != [claim]) if exact else directed
        else:
            parts = self._recorded(claim) or parts
        for part in parts:
            if part is claim:
                way.facts.append(self.plain(claim))
            else:
                self._restate(part, way, exact)
        return way

    def _directed(self, claim: Term) -> list[Term]:
        """An equation of ordinary angles, as one of directed angles that turn as in the figure."""
        apply, sides = self.terms.apply, [linear_form(side) for side in claim.args]
        if self.plan.side_claims(walk(claim.args, _numbers)):
            return []  # a ratio may cancel, and no fact would say that it has a value
        angles: dict[Term | int, Term] = {}
        for term in (term for side in sides for term in side if isinstance(term, Term)):
            if term.word is not MEASURE or self.holds(apply("collinear", *term.args)):
                return []
            clockwise = self.holds(apply("less", apply("area", *term.args), self.terms.constant(0)))
            angles[term] = apply("angle", *(term.args if clockwise else term.args[::-1]))
        scale = lcm(*(int(c.denominator) for side in sides for x, c in side.items() if x in angles))
        scaled = ({angles.get(x, x): c * scale for x, c in side.items()} for side in sides)
        return [apply("equal", *(term_of(side, self.terms) for side in scaled))] if angles else []

    def _fixing(self, point: Term, made: Term, way: Restating) -> list[Term]:
        """A point is a nameless construction if it lies on two lines that cross there."""
        texts = _LINES_THROUGH.get(made.word.usage, made.word.lies_on)[:2]
        lines = [self.terms.template(text, made.word, made.args) for text in texts]
        if made in self.plan.theorem.names or [line.kind for line in lines] != [Kind.LINE] * 2:
            return []
        way.trail.append(self.terms.apply("intersect", *lines))
        return [self.terms.apply("on", point, line) for line in lines]

    def _on_locus(self, point: Term, locus: Term, exact: bool) -> list[Term]:
        if exact and (locus.word.bounds or (locus.word.roots and not locus.word.facts)):
            return []
        facts = self._recorded(locus, point)
        if not facts and locus.meaning:
            return [self.terms.apply("on", point, locus.meaning)]
        return [fact for fact in facts if not exact or fact.word is not OR]

    def _conditional(self, claim: Term) -> list[Term]:
        """`not X on c or f` gives f for a point of c."""
        denial, fact = claim.args
        if denial.word.name != "not" or denial.args[0].word.name != "on":
            return []
        point, locus = denial.args[0].args
        return [fact] * (point in self.on(locus))

    def _without_signs(self, claim: Term) -> list[Term]:
        """An equation of products of signed ratios, as one of lengths of parallel segments."""
        write, apply = self.terms.write, self.terms.apply
        parallels: list[Term] = []
        unsigned: dict[Term, Term] = {}
        for term in walk(claim.args, _numbers):
            name, args = term.word.name, term.args
            if name == "ratio":
                ends, points = dict(zip("ABCD", args, strict=True)), dict.fromkeys(args)
                unsigned[term] = write("|AB|/|CD|", **ends)
                in_line = len(points) == 3 and apply("collinear", *points)
                parallels.append(in_line or write("parallel(AB, CD)", **ends))
            elif name in ("multiply", "quotient"):
                unsigned[term] = apply(name, *(unsigned[arg] for arg in args))
            elif name == "dist":
                unsigned[term] = term
            elif term.value:
                unsigned[term] = self.terms.constant(abs(term.value))
            else:
                return []
        lengths = apply("equal", *(unsigned[side] for side in claim.args))
        return [*parallels, lengths] if parallels and equation(lengths, "ratios") else []

    def plain(self, term: Term) -> Term:
        """The same, with each line named by two points, and each radius by a centre and a point."""
        if term not in self._plain:
            self._plain[term] = self._restated(term)
        return self._plain[term]

    def _restated(self, term: Term) -> Term:
        name, args, apply = term.word.name, term.args, self.terms.apply
        if term.kind is Kind.POINT:
            return self._center(args[0]) if name == "center" else term
        if name == "radius" and (members := self.on(args[0])):
            return apply("dist", self._center(args[0]), self.plain(members[0]))
        if term.kind is Kind.LINE and name != "line":
            if len(members := self.on(term)) > 1:
                return apply("line", *map(self.plain, members[:2]))
            self.bare_lines.append(term)
            return term
        if term.kind is Kind.NUMBER and term.meaning and name != "power":
            return self.plain(term.meaning)
        plain = tuple(map(self.plain, args))
        return term if plain == args else self.terms.intern(term.word, *plain)

    def _center(self, circle: Term) -> Term:
        own = self.terms.apply("center", circle)
        if circle.word.name in ("circle", "compass"):
            return self.plain(circle.args[0])
        if circle.word.name == "circumcircle" and own not in self.plan.theorem.names:
            named = (p for p in self.plan.theorem.points if p.word.name == "circumcenter")
            return next((p for p in named if set(p.args) == set(circle.args)), own)
        if circle.word.name in ("diameter_circle", "incircle") and circle.meaning:
            return own if own in self.plan.theorem.names else self._center(circle.meaning)
        return own

    def _at_radius(self, point: Term, circle: Term) -> Term:
        return self.terms.write("dist(center(c), X) = radius(c)", c=circle, X=point)


def points_of(claim: Term) -> list[Term]:
    under = walk([claim], lambda term: () if term.kind is Kind.POINT else term.args)
    return [term for term in under if term.kind is Kind.POINT]


def _is_right_angle(claim: Term) -> bool:
    """Its sense of turn does not matter."""
    return any(
        a.word.name == "measure" and b.value == 90 for a, b in (claim.args, claim.args[::-1])
    )


def _numbers(term: Term) -> list[Term]:
    return [arg for arg in term.args if arg.kind is Kind.NUMBER]


def _conjuncts(claim: Term) -> Iterator[Term]:
    """Unlike `logic.conjuncts`, this leaves an equation of lengths unsquared."""

    def parts(term: Term) -> tuple[Term, ...]:
        return (
            term.parts if term.word is AND or (term.meaning and term.word.name != "equal") else ()
        )

    return (term for term in walk([claim], parts) if not parts(term))
