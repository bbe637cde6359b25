"""What a figure shows, read from the terms of a theorem before any point has a place.

A word needs no code of its own. Its loci are drawn, and so are the loci that its point lies on and
the segments, triangles and angles that its English sentence spells out, as in "{A}{B}".
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from enum import IntEnum
from itertools import pairwise

from gtp.compile.logic import claim_parts
from gtp.compile.plan import Plan
from gtp.drawing.additions import additions_to
from gtp.drawing.givens import Givens, is_measure, stated_parts
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import ARC_MEASURE
from gtp.vocabulary.operators import FREE, IFF, POSITION, SEMIFREE
from gtp.vocabulary.word import LOCI, Kind, Level

_SPELT_OUT = re.compile(r"([∠∡]?)((?:\{[A-Z]\}){2,})")


class Role(IntEnum):
    """In the order of painting."""

    AUXILIARY = 0
    CONSTRUCTED = 1
    GIVEN = 2
    GOAL = 3


@dataclass(frozen=True)
class Element:
    """A locus, or without a term the segment between two points. Points go by their numbers."""

    term: Term | None
    through: tuple[int, ...]
    role: Role
    claim: Term | None = None  # the part of the goal that it shows
    passes: tuple[int, ...] = ()  # points that it should reach, whether or not they are on it


class Outline:
    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        self.numbers: dict[Term, int] = {}
        self.marked: set[int] = set()  # the others only say how far a line runs
        self.in_goal: set[int] = set()
        self.right_angles: set[int] = set()
        self.meetings: dict[int, Term] = {}  # unnamed points that a claim of the goal promises
        self.angles: dict[Term, tuple[int, ...]] = {}  # of the goal, the vertex in the middle
        self.rays: list[tuple[int, ...]] = []
        self.givens = Givens(plan.theorem)
        self.claims: list[Term] = []
        self._elements: dict[object, Element] = {}
        self._read()
        self.points = list(self.numbers)
        ranked = sorted(self._elements.values(), key=lambda e: (-e.role, e.term is None))
        self.straights = [e for e in ranked if not e.term or e.term.kind is Kind.LINE]
        self.circles, self.conics, self.planes = (
            [e for e in ranked if e.term and e.term.kind is kind]
            for kind in (Kind.CIRCLE, Kind.CONIC, Kind.PLANE)
        )
        valued = [*(e for e in self.straights if not e.through), *self.circles]
        self.terms = [*self.points, *(e.term for e in valued if e.term)]  # whose values it needs
        self.is_euclidean = plan.theorem.space.level is Level.EUCLIDEAN
        self.may_mirror = not self.is_euclidean and not has_volumes(plan)
        self.has_axes = any(t.word.absolute and t.word.level is Level.EUCLIDEAN for t in plan.order)

    def _read(self) -> None:
        theorem, goal = self.plan.theorem, self.plan.goal.term
        objects = [term for term in theorem.names if term.kind in (Kind.POINT, *LOCI)]
        stated = [claim for claim in self.plan.hypotheses if not claim_parts(claim)]
        written = stated_parts(assumption.term for assumption in theorem.assumptions)
        roots = [*objects, *self.givens.values, *written, *stated, goal]
        terms = list(walk(roots, lambda term: term.within or term.args))
        self.marked.update(self._number(term) for term in terms if term.kind is Kind.POINT)
        self.stated = len(
            self.numbers
        )  # these come first, and the points that only help after them
        self.triangle = self._triangle(terms)
        self._path([*self.triangle, *self.triangle[:1]], Role.CONSTRUCTED)
        if theorem.space.dimension == 1:
            self._path(theorem.points[:2], Role.GIVEN)
        for term in terms:
            self._show(term, Role.CONSTRUCTED)
        self.right_angles.update(self._number(p) for c in stated for p in _right_corner(c))
        shown = goal.args[0] if goal.word is IFF else goal  # both sides would cover everything
        for claim in stated_parts([shown]):
            self._highlight(claim)

    def _triangle(self, terms: Sequence[Term]) -> list[Term]:
        """The first three free points, if the theorem treats them as a triangle."""
        free = [point for point in self.plan.theorem.points if point.word is FREE]
        first, alone = {self.numbers[point] for point in free[:3]}, len(free) == 3
        groups = {
            frozenset(points)
            for term in terms
            if first.issuperset(points := self._points_of(term)) and term.kind is not Kind.CLAIM
            if term.kind is not Kind.CIRCLE or (alone and len(points) == 3)
        }
        sizes = [len(group) for group in groups]
        is_triangle = 3 in sizes or sizes.count(2) >= (2 if alone else 3)
        return free[:3] if is_triangle else []

    def _highlight(self, claim: Term) -> None:
        terms = list(walk([claim], lambda t: () if t.kind in (Kind.POINT, *LOCI) else t.args))
        self.claims.append(claim)
        if _is_vanishing_bracket(claim) and len(points := claim.args[0].args) in (3, 4):
            flat = self.plan.terms.apply("collinear" if len(points) == 3 else "coplanar", *points)
            self._show(flat, Role.GOAL, claim)
        summed = [term.args[0] for term in terms if term.word is POSITION]
        if len(summed) == 3 and all(term.word.operator != "^" for term in terms):
            self._path(summed, Role.GOAL, claim)  # a linear relation puts them on one line
        for term in terms:
            if term.kind is Kind.POINT:
                self.in_goal.add(self._number(term))
            elif term.kind in LOCI:
                self._locus(term, Role.GOAL, claim)
            elif is_measure(term):
                self.angles[term] = self.corner_of(term)
            else:
                self._show(term, Role.GOAL, claim)

    def corner_of(self, measure: Term) -> tuple[int, ...]:
        """Its points, with the vertex in the middle."""
        first, second, third = self._points_of(measure)
        return (second, first, third) if measure.word is ARC_MEASURE else (first, second, third)

    def _number(self, point: Term) -> int:
        return self.numbers.setdefault(point, len(self.numbers))

    def _show(self, term: Term, role: Role, claim: Term | None = None) -> None:
        word = term.word
        if term.kind in LOCI:
            self._locus(term, role)
        additions = additions_to(word)
        if additions is None:
            self._spelt_out(term, role, claim)
        is_side = term.kind in (Kind.CLAIM, Kind.NUMBER) or "line" in word.name
        for text in word.lies_on if additions is None else additions:
            if "-" in text:
                path = _path_of(term, text)
                is_stated = term.kind is Kind.CLAIM
                faint = len(path) == 2 and not is_stated
                self._path(path, Role.AUXILIARY if faint else role, claim if is_stated else None)
                continue
            scope = dict(zip(word.parameters, term.args, strict=False))
            added = self.plan.terms.write(text.replace("*", "own"), own=term, **scope)
            self._add(added, term, role if is_side else Role.AUXILIARY, claim)
        if "perpendicular" in word.english and term.kind is Kind.POINT:
            self.right_angles.add(self._number(term))

    def _add(self, added: Term, owner: Term, role: Role, claim: Term | None) -> None:
        if added.kind is Kind.POINT:
            number = self._number(added)
            if "perpendicular" in owner.word.english + added.word.english:
                self.right_angles.add(number)
            if claim and "perpendicular" not in owner.word.english:
                self._meeting(number, owner, claim)
            if claim:
                for line in (arg for arg in owner.args if arg.kind is Kind.LINE):
                    self._locus(line, role, claim, passes=(number,))
        elif claim:
            self._locus(added, role, claim, self._points_of(owner))
        elif added not in owner.args and added not in self._elements:
            self._show(added, role)

    def _meeting(self, number: int, owner: Term, claim: Term) -> None:
        if owner.kind is Kind.ANGLE:
            shared = set(owner.args[0].args) & set(owner.args[1].args)
            ends = [[p for p in line.args if p not in shared] for line in owner.args]
            if all(ends) and all(line.word.name == "line" for line in owner.args):
                self.angles[owner] = self._number(ends[0][0]), number, self._number(ends[1][0])
        elif number >= self.stated:
            self.marked.add(number)
            self.meetings[number] = claim

    def _points_of(self, term: Term) -> tuple[int, ...]:
        return tuple(self._number(arg) for arg in term.args if arg.kind is Kind.POINT)

    def _spelt_out(self, term: Term, role: Role, claim: Term | None) -> None:
        named = dict(zip(term.word.parameters, term.args, strict=False))
        if term.kind in LOCI and (len(term.word.through) > 1 or term.word.bounds):
            return  # "the circle ABC" names no triangle
        for is_angle, letters in _SPELT_OUT.findall(term.word.english):
            points = [named[letter] for letter in letters[1::3]]
            if is_angle and claim:
                self.angles[term] = self._points_of(term)
            elif is_angle or len(points) == 2:
                self._path(points, role, claim)
            else:
                self._path([*points, points[0]], role, claim)
        for path in _unspelt_paths(term):
            is_rough = term.kind is Kind.POINT and any(point.word is not FREE for point in path)
            faint = is_rough or term.word.name == "bracket"
            self._path(path, *((Role.AUXILIARY, None) if faint else (role, claim)))

    def _path(self, points: Sequence[Term], role: Role, claim: Term | None = None) -> None:
        for ends in pairwise(points):
            through = tuple(map(self._number, ends))
            self._note(frozenset(through), Element(None, through, _ranked(role, ends), claim))

    def _locus(
        self, term: Term, role: Role, claim: Term | None = None, passes: tuple[int, ...] = ()
    ) -> None:
        spanned = term.word.through and term.word.through == term.word.parameters
        through = self._points_of(term) if spanned or term.word.bounds else ()
        if term.word.name == "ray":
            self.rays.append(through)
        if term.word.name == "arc":
            role = max(role, Role.GIVEN)  # so that it stands out from the rest of its circle
        if term.kind is Kind.PLANE and through and not (claim and passes):
            self._path([*term.args, term.args[0]], Role.AUXILIARY)
        if claim and claim.word.name == "on":
            passes = self._points_of(claim)
        role = _ranked(role, term.args) if term.kind is Kind.LINE and through else role
        self._note(term, Element(term, through, role, claim, passes))

    def _note(self, key: object, element: Element) -> None:
        known = self._elements.get(key, element)
        best = element if element.role > known.role else known
        self._elements[key] = replace(best, passes=tuple({*known.passes, *element.passes}))


def _path_of(term: Term, text: str) -> list[Term]:
    parameters = term.word.parameters
    named = {name: [arg] for name, arg in zip(parameters, term.args, strict=False)}
    named |= {"*": [term], "...": list(term.args[len(parameters) :])}
    return [point for name in text.split("-") for point in named[name]]


def _ranked(role: Role, ends: Sequence[Term]) -> Role:
    """Lines between free points are the frame that the rest is built on."""
    return Role.GIVEN if role is Role.CONSTRUCTED and all(p.word is FREE for p in ends) else role


def _right_corner(claim: Term) -> tuple[Term, ...]:
    """The vertex in `angle(A, B, C) = 90`."""
    if claim.word.operator != "=" or claim.args[1].word.operator != "°":
        return ()
    angle, degrees = claim.args[0], claim.args[1].args[0].value
    return angle.args[1:2] if len(angle.args) == 3 and degrees in (90, -90) else ()


def _is_vanishing_bracket(claim: Term) -> bool:
    return (
        claim.word.operator == "="
        and claim.args[0].word.operator == "[]"
        and claim.args[1].value == 0
    )


def _unspelt_paths(term: Term) -> Iterator[list[Term]]:
    """The polygon of a centroid or an area, and the segment of a sum or difference of points."""
    if term.word.repeats and term.kind is not Kind.CLAIM and term.args[0].kind is Kind.POINT:
        yield [*term.args, term.args[0]]
        if len(term.args) == 4 and term.kind is Kind.POINT:  # a tetrahedron
            yield from ([*term.args[start::2]] for start in (0, 1))
    elif len(term.args) == 2 and all(arg.word is POSITION for arg in term.args):
        yield [arg.args[0] for arg in term.args]


def has_volumes(plan: Plan) -> bool:
    """Whether it measures signed areas or volumes, which an affine map would change."""
    return plan.affine and any(t.word.lengths or t.word.name == "bracket" for t in plan.order)


def freedom(point: Term) -> str:
    return {FREE: "free", SEMIFREE: "semifree"}.get(point.word, "constructed")
