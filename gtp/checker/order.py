"""Checks a proof with order: on no branch do the hypotheses hold together with the goal's denial.

Its conditions are those of the construction, that no intersection or root is about to vanish, and
for a goal with order, that the figure is proper.
"""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination
from gtp.checker import coordinates, data
from gtp.checker.real import Refutation, Unrefuted, refute
from gtp.checker.verdict import Claimed, Failure, Proof, require_own_conditions
from gtp.compile.conditions import Denial, assumed_denials, consequences, construction_denials, key
from gtp.compile.coordinates.charts import ChartedFigure, check_sides, missed_by
from gtp.compile.coordinates.generic import Functions, branches
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.figure import Figure
from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.lemmas import gap_form, lemma_plan, size_of
from gtp.compile.logic import affirmed, atoms, has_order, is_atom
from gtp.compile.order import opened
from gtp.compile.plan import Plan
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.result import Status
from gtp.vocabulary.operators import FREE, SEMIFREE
from gtp.vocabulary.order import ALONG, AT_MOST, LESS
from gtp.vocabulary.word import Kind, Level, Undefined

PLAIN_FRAMES = ("none", "isometry", "similarity")
_MOST_PROPER = 12  # points of which each pair and triple may serve as a condition


@dataclass(frozen=True)
class OrderTrace:
    branches: list[tuple[ChartedFigure, list[Refutation]]]


@dataclass(frozen=True)
class LemmaTrace:
    lemmas: list[tuple[Term, Plan, OrderTrace]]  # each with the part of the goal that it is for


class Problem:
    """The `claims` that no figure may meet; with no goals, the hypotheses alone.

    If it is `special`, they include equations, and `conditions` are the atoms that may be denied.
    """

    def __init__(self, plan: Plan, goals: Sequence[Term], proper_in: Instance | None) -> None:
        self.plan = plan
        terms = plan.terms
        # The exception to a goal is among the conditions, but that to a hypothesis is a case.
        self.claims = [opened(terms, terms.all_of(goals), False)] if goals else []
        self.claims += _hypotheses(plan)
        self.special = any(is_atom(atom) for claim in self.claims for atom in affirmed(claim))
        self.conditions: list[Term] = []
        self.picks: Mapping[Term, int] = {}
        if self.special:
            own = construction_denials(plan, self.claims) + assumed_denials(plan)
            self.conditions = [denial.atom for denial in own]
            self.conditions += self._improper(proper_in) if proper_in else []

    def _improper(self, witness: Instance) -> list[Term]:
        """Beyond what the hypotheses force. One case of an `or` may force more than the next."""
        plan, apply = self.plan, self.plan.terms.apply
        others = (c for c in plan.unabsorbed if not (is_atom(c) and has_order(plan.goal.term)))
        if not all(map(_is_order_alone, others)):
            return []
        stated = set(map(key, atoms(plan.goal.term)))
        points = [t for t in plan.under(self.claims) if t.word in (FREE, SEMIFREE)]
        points = [point for point in points if point in plan.theorem.names][:_MOST_PROPER]
        free = [point for point in points if point.word is FREE]
        found = [apply("equal", *pair) for pair in combinations(points, 2)]
        found += [apply("collinear", *triple) for triple in combinations(free, 3)]
        # An intersection is meant to avoid the points before it.
        crossings = (term for term in plan.under(self.claims) if term in plan.theorem.names)
        found += [apply("equal", x, known) for x in crossings for known in x.earlier[:_MOST_PROPER]]
        return [atom for atom in found if key(atom) not in stated and not witness.vanishes(atom)]

    def figures(
        self, frame: Frame, hints: Mapping[Term, Term], terms: int | None
    ) -> Iterator[tuple[ChartedFigure, bool]]:
        """Of each branch, and whether every step that the claims rest on is defined on it."""
        for branch in branches():
            ring = Functions(self.plan, branch, True, terms)
            ring.bound_squares()
            figure = ChartedFigure(self.plan, ring, frame, hints, self.special)
            figure.picks = self.picks
            try:
                if frame.kind == "affine" and not all(map(figure.vanishes, self._lines)):
                    raise Refused("an affine frame keeps the order of collinear points only")
                Leaf(figure).assume(self.plan.ordering)
                for term in self.plan.under(self.claims):
                    if term.kind is not Kind.CLAIM:
                        figure.value(term)
            except Undefined:
                yield figure, False
            else:
                yield figure, True

    @cached_property
    def _lines(self) -> list[Term]:
        """That the points are collinear whose order a claim speaks of."""
        ends = ([*dict.fromkeys(t.args)] for t in self.plan.under(self.claims) if t.word is ALONG)
        return [self.plan.terms.apply("collinear", *own) for own in ends if len(own) > 2]

    def reaching(self, frame: Frame) -> list[Term]:
        """The conditions under which its parameters reach every figure."""
        allowed = {own: atom for atom in self.conditions for own in consequences(atom)}
        allowed |= {key(atom): atom for atom in self.conditions}
        missed = [*map(key, missed_by(self.plan, frame))]
        if {*missed} <= allowed.keys():
            return [allowed[own] for own in missed]
        raise Refused("these coordinates do not reach every figure")

    def refuted_on(self, figure: ChartedFigure, evidence: object) -> list[Refutation] | None:
        """None if a step is undefined."""
        try:
            return refute(figure, self.claims, evidence, self.conditions)
        except Undefined:
            return None


def _hypotheses(plan: Plan) -> list[Term]:
    others = (opened(plan.terms, claim, exception=plan.exception) for claim in plan.unabsorbed)
    return [*plan.ordering, *others]


def _is_order_alone(claim: Term) -> bool:
    return has_order(claim) and not any(map(is_atom, affirmed(claim)))


def read_frame(plan: Plan, proof: object) -> Frame:
    if names := data.entries(proof, "sides", str):
        return check_sides(plan, [data.named_point(plan, name) for name in names])
    return data.read_frame(plan, proof, plan.dimension)


def replay(claimed: Claimed) -> Proof:
    return _by_lemmas(claimed) if "lemmas" in claimed.proof else _by_signs(claimed)


def _by_lemmas(claimed: Claimed) -> Proof:
    """Each part of the goal is the sum of its lemmas, and each of those is proved by signs."""
    plan, groups = claimed.plan, data.entries(claimed.proof, "lemmas", list)
    if claimed.status is not Status.PROVED or not groups or len(groups) != len(claimed.goals):
        raise Refused("the lemmas do not fit the goal")
    trace, denials = LemmaTrace([]), construction_denials(plan, [plan.goal.term])
    figures: list[Figure] = []
    sides: list[Term] = []
    for goal, lemmas in zip(claimed.goals, groups, strict=True):
        wanted = gap_form(plan, goal)
        forms = [_read_form(plan, [*wanted], lemma) for lemma in lemmas]
        strict = [data.field(lemma, "is_strict", bool, False) for lemma in lemmas]
        is_sum = combination(*((1, form) for form in forms)) == wanted
        if not is_sum or not (goal.word is AT_MOST or (goal.word is LESS and any(strict))):
            raise Refused("the lemmas do not add up to the goal")
        for lemma, form, is_strict in zip(lemmas, forms, strict, strict=True):
            own = lemma_plan(plan, form, is_strict)
            proof = _by_signs(replace(claimed, plan=own, goals=[own.goal.term], proof=lemma))
            denials += proof.denials
            figures += proof.branches
            sides += proof.side_claims
            assert isinstance(proof.trace, OrderTrace)
            trace.lemmas.append((goal, own, proof.trace))
    return Proof(denials, trace, by_coordinates=True, branches=figures, side_claims=sides)


def _read_form(plan: Plan, quantities: list[Term | int], lemma: object) -> Form:
    """A quantity is one of the goal's, by its number, or a size of named points."""

    def summand(entry: object) -> tuple[mpq, Form]:
        weight, name = data.pair(entry, "a summand")
        if not isinstance(name, list):
            return data.rational(weight), {
                quantities[data.index(name, len(quantities), "a summand")]: mpq(1)
            }
        points = [data.named_point(plan, point) for point in name]
        is_size = 2 <= len(points) <= 4 and {*points} <= {*plan.theorem.points}
        if plan.theorem.space.level is not Level.EUCLIDEAN or not is_size:
            raise Refused("a lemma has a length that the theorem does not")
        return data.rational(weight), {size_of(plan, *points): mpq(1)}

    return combination(*map(summand, data.entries(lemma, "sum", list)))


def _by_signs(claimed: Claimed) -> Proof:
    plan, witness = claimed.plan, claimed.witness
    problem = Problem(plan, claimed.goals, witness)
    frame, terms = read_frame(plan, claimed.proof), data.field(claimed.proof, "terms", int, 0)
    if claimed.status is Status.PARTIAL:
        if frame.kind not in PLAIN_FRAMES:
            raise Refused("in these coordinates a branch may be half of a component")
        picks = data.field(claimed.proof, "picks", dict)
        problem.picks = {
            t: -1 if picks[x] == -1 else 1 for t, x in plan.labels.items() if x in picks
        }
    trace, excluded = OrderTrace([]), []
    for figure, is_defined in problem.figures(frame, witness.avoided if witness else {}, terms):
        refutations = problem.refuted_on(figure, claimed.proof) if is_defined else None
        if refutations is not None and coordinates.side_claims_hold(figure):
            trace.branches.append((figure, refutations))
        elif refutations is None and coordinates.has_no_figures(figure):
            excluded.append(figure)
        else:
            raise Refused("a step of the construction is defined in special figures only")
    refutations = [one for _, own in trace.branches for one in own]
    used = {atom for one in refutations for atom in one.conditions}
    if has_equations := any(one.case.equations for one in refutations):
        used.update(problem.reaching(frame))
    denials = [Denial(atom, "proof") for atom in problem.conditions if atom in used]
    figures = [figure for figure, _ in trace.branches]
    if claimed.status is Status.DEGENERATE:
        return _contradiction(plan, [*figures, *excluded], trace)
    if not figures:
        raise Refused("no branch has figures")
    proof = coordinates.proof_of(claimed, figures, excluded, signed=True)
    denials = [*proof.denials, *denials]
    if claimed.status is Status.PARTIAL:
        _require_component(claimed, figures)
        _require_both_figures(claimed, denials, terms)
    return replace(proof, denials=denials, trace=trace, has_equations=has_equations)


def _require_component(claimed: Claimed, figures: list[ChartedFigure]) -> None:
    """It has an open set of real figures, which are no more degenerate than the failing one."""
    plan, degeneracies = claimed.plan, Degeneracies(claimed.plan)
    if not claimed.counterexample:
        raise Refused("the goal is not shown to fail on another component")
    for figure in figures:
        try:
            is_special = degeneracies.grade(figure).exceeds(
                degeneracies.grade(claimed.counterexample)
            )
            if not is_special and not coordinates.has_no_figures(figure):
                refute(figure, _hypotheses(plan), {})
        except Unrefuted:
            return
        except Undefined:
            continue
    raise Refused("the component has no proper figure")


def _require_both_figures(claimed: Claimed, denials: list[Denial], terms: int) -> None:
    """The picks do not say which branch a figure is on.

    A counterexample that meets the conditions is on another. The goal holds all around the witness
    if no two sides are equal in it by accident.
    """
    witness, counterexample = claimed.witness, claimed.counterexample
    assert witness
    assert counterexample
    if any(counterexample.vanishes(denial.atom) for denial in denials):
        raise Refused("the counterexample breaks a condition, and may be on the proved branch")

    def is_level(figure: Figure, atom: Term) -> bool:
        if is_atom(atom):
            return figure.vanishes(atom)
        return figure.ring.is_zero(figure.value(atom)[0])

    if level := [x for goal in claimed.goals for x in atoms(goal) if is_level(witness, x)]:
        around = coordinates.around_witness(claimed, terms)
        with suppress(Undefined):
            if all(is_level(around, atom) for atom in level):
                return
        raise Refused("the goal is not shown to hold all around the witness")


def _contradiction(plan: Plan, figures: list[ChartedFigure], trace: OrderTrace) -> Proof:
    require_own_conditions(plan, construction_denials(plan, plan.order))
    edges = [term for figure in figures for term in (*figure.crossings, *figure.edges)]
    if edges and (plan.unabsorbed or plan.overrides):
        raise Refused("signs say nothing of the special figures that an assumption may mean")
    stated = [assumption.term for assumption in plan.theorem.assumptions]
    confined = [term for term in plan.order if term.within]
    last = max([*stated, *confined] or [plan.goal.term], key=lambda term: term.line)
    return Proof([], trace, failure=Failure(last, last, stated))
