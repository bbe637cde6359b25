"""Decides a goal from its hypotheses as they are stated, by a tree of cases for each way."""

from collections.abc import Hashable
from contextlib import suppress
from functools import lru_cache, partial
from itertools import groupby
from typing import Any

from gtp.backends.certificates import certificate, sample_data
from gtp.backends.contradiction import refutations
from gtp.compile.cases.ways import Way, has_roots, states_cases, ways
from gtp.compile.conditions import exception_denials, key
from gtp.compile.degeneracy import Grade
from gtp.compile.logic import atoms, conjuncts, has_order, is_coincidence, is_negation
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.formats.spelling import geo
from gtp.language.theorem import Statement, Term, Theorem
from gtp.result import Certificate, Status
from gtp.sampling.cases.diving import Example
from gtp.sampling.cases.drawn import drawn_figure
from gtp.sampling.cases.families import TERMS, Families
from gtp.sampling.cases.guiding import drawn_degeneracies, drawn_points
from gtp.sampling.cases.incidences import least_degenerate
from gtp.sampling.cases.patience import Patience, Swollen
from gtp.sampling.cases.search import GENERIC, Search
from gtp.sampling.cases.signs import WORK
from gtp.sampling.cases.steps import Move
from gtp.sampling.survey import construction_of, places_points

Found = tuple[Search, Example]


def decomposed(plan: Plan) -> Certificate:
    """Raises GaveUp where a case stays open."""
    if isinstance(found := latest(plan.theorem, plan.goal), str):
        raise GaveUp(found)
    return found[1]


@lru_cache(maxsize=1)
def latest(theorem: Theorem, goal: Statement) -> "tuple[Decomposition, Certificate] | str":
    """Or the reason why there is none. It is kept, since a report draws figures from it."""
    plan, reason = Plan(theorem, goal), "a point with given coordinates may be at infinity"
    if not plan.affine and any(term.word.absolute for term in plan.order):
        return reason
    is_built = not plan.assumes_equations
    if any(t.word.name == "trisector" for t in plan.order) and (is_built or construction_of(plan)):
        return "only the frames of a construction spare the roots of trisectors"
    if has_order(goal.term) and places_points(plan) and construction_of(plan):
        return "the signs of a construction are quicker"
    denials = [number for number, part in enumerate(conjuncts(goal.term)) if is_negation(part)]
    for generic in [[], denials] if denials else [denials]:
        try:
            found = (own := Decomposition(plan, generic)).verdict()
        except Swollen:
            return "the cases swell"
        except GaveUp as cause:
            reason = str(cause)
            continue
        if generic == denials or found["status"] in (Status.PROVED, Status.DEGENERATE):
            own.patience.plan = None  # figures may yet be drawn from it
            return own, found
    return reason


class Decomposition:
    """The `generic` parts of the goal are denials that stand as their own conditions."""

    def __init__(self, plan: Plan, generic: list[int]) -> None:
        self.plan, self.generic = plan, generic
        goals = [goal for i, goal in enumerate(conjuncts(plan.goal.term)) if i not in generic]
        self.ways = ways(plan, goals)
        meant = [*(x for way in self.ways for x in way.equations), *drawn_degeneracies(plan)]
        self.protected: frozenset[Hashable] = frozenset(map(key, meant))
        self.families: list[Families] = []
        self._bases: dict[tuple[Term, ...], Families] = {}
        self.patience = Patience(plan)
        self._solved = partial(Families, plan, patience=self.patience)

    def verdict(self) -> Certificate:
        is_plain = all(way.goals and not way.premises for way in self.ways)
        if is_plain and len(self.ways) == 1 and _is_settled_by_placing(self.plan):
            aims = least_degenerate(self.plan, self.ways[0])
            if aims and not aims[-1].holds and (sample := aims[0].counterexample()):
                return certificate(Status.DISPROVED, self.plan, counterexample=sample)
        has_drawing = is_plain and bool(drawn_points(self.plan))
        drawn = drawn_figure(self.plan, self.ways) if has_drawing else None
        if drawn and not drawn[1].holds:
            return certificate(Status.DISPROVED, self.plan, counterexample=drawn[1].figure.sample)
        if has_drawing and not drawn and not self.plan.assumes_equations:
            raise GaveUp("the drawing could not be followed")
        if not drawn or not drawn[1].leaf.case.holds_goal:
            return self._on_all_components(None)
        try:
            return self._on_all_components(drawn)
        except GaveUp:
            return self._partial(drawn, None)

    def _on_all_components(self, drawn: Found | None) -> Certificate:
        for _ in range(3):
            self.families = [self._families(way, drawn) for way in self.ways]
            if any(own.failing for own in self.families):
                self.families += [x for own in self.families for x in self._beside(own)]
                return self._failure(drawn)
            if any(self._is_open(own) for own in self.families):
                raise GaveUp("a case of the hypotheses has no figure found, and is not ruled out")
            if not self._has_figures():
                return self._contradiction()
            if found := self._proof():
                return found
        raise GaveUp("no figure was found that meets the conditions of the proof")

    def _families(self, way: Way, drawn: Found | None) -> Families:
        is_denial = way.premises and not way.goals
        reference = self._reference(way) if is_denial else None
        only = drawn[0].schedule if drawn and drawn[0].way is way else None
        return self._solved(way, self.protected, reference, bool(self.generic), only)

    def _beside(self, failing: Families) -> list[Families]:
        """A family on which the goal holds may take another order of solving."""
        aims = [aim for aim in failing.aims[1:] if aim.holds][:1] if failing.failing else []
        return [self._solved(failing.way, self.protected, aim=aim) for aim in aims]

    def _base(self, way: Way) -> Families:
        """The figures of the hypotheses alone."""
        if way.given not in self._bases:
            alone = next(own for own in ways(self.plan, []) if own.given == way.given)
            self._bases[way.given] = self._solved(alone, self.protected, is_sample=True)
        return self._bases[way.given]

    def _reference(self, way: Way) -> Grade | None:
        base = self._base(way)
        figures = [*base.failing, *base.holding()]
        grades = [figure.grade for figure in figures]
        return min(grades, key=lambda grade: grade.counts, default=None)

    def _is_open(self, own: Families) -> bool:
        if own.way.goals or own.way.premises:
            return bool(own.open_leaves)
        return not all(map(own.search.example, own.open_leaves))

    def _has_figures(self) -> bool:
        if any(own.search.leaves for own in self.families):
            return True
        return any(self._base(own.way).search.leaves for own in self.families if own.is_refuted)

    def _proof(self) -> Certificate | None:
        """None if the conditions of one way left another without a figure."""
        conditions = list(dict.fromkeys(atom for own in self.families for atom in own.conditions))
        figures: list[Example] = []
        for own in self.families:
            needs_own = own.conditions or own.way.premises or exception_denials(self.plan)
            source = own if own.way.goals or not own.way.premises else self._base(own.way)
            if figures and not needs_own:
                continue
            if found := next(source.holding(conditions), None):
                figures.append(found)
            elif found := next(source.holding(()), None):
                self.protected |= {key(atom) for atom in conditions if found.figure.vanishes(atom)}
                return None
        for way in self.ways if not figures else ():
            figures += list(self._base(way).holding(conditions))[:1]
        if not figures:
            raise GaveUp("no real figure was found")
        trees = [written_tree(own.search, own.way, conditions) for own in self.families]
        further = [sample_data(self.plan, x.figure.sample) for x in dict.fromkeys(figures[1:])]
        terms = max(own.terms for own in self.families)
        proof: dict[str, Any] = {"method": "cases", "terms": terms, "ways": trees}
        if further:
            proof["figures"] = further
        return self._certificate(Status.PROVED, figures[0], conditions, proof)

    def _failure(self, drawn: Found | None) -> Certificate:
        """The worst verdict among the parts of the goal."""
        pairs = []
        for _, group in groupby(sorted(self.families, key=self._part), key=self._part):
            part = list(group)
            if failing := [(own, x) for own in part for x in own.failing]:
                pairs.append((failing[0], _holding(part, *failing[0])))
        (own, failure), holding = min(pairs, key=lambda pair: pair[1] is not None)
        failure = own.small(failure)
        if drawn:
            return self._partial(drawn, (own.search, failure))
        if has_order(self.plan.goal.term) and (whole := self._ordered_family(own.way, failure)):
            return self._partial(whole, (own.search, failure))
        if not holding or has_order(self.plan.goal.term):
            return certificate(Status.DISPROVED, self.plan, counterexample=failure.figure.sample)
        witness = holding[0].search, holding[0].small(holding[1])
        return self._partial(witness, (own.search, failure))

    def _ordered_family(self, failing: Way, failure: Example) -> Found | None:
        """One all over which a goal with order holds."""
        for base in dict.fromkeys(self._base(way) for way in self.ways):
            is_same_region = base.way.given != failing.given and not states_cases(self.plan)
            for found in () if is_same_region else base.holding(()):
                is_unlike = found.grade.exceeds(failure.grade) or failure.grade.exceeds(found.grade)
                is_unlike |= found.dimension != failure.dimension
                if base.way.given == failing.given and is_unlike:
                    continue
                with suppress(GaveUp, Refused):
                    (leaf,) = base.search.tried(found.leaf, ["signs", {"work": WORK}])
                    for example in base.search.dives(leaf, GENERIC[2:4]):
                        return base.search, example
        return None

    def _partial(self, holding: Found, failing: Found | None) -> Certificate:
        conditions: list[Term] = []
        paths = {"holding": self._path(*holding, conditions)}
        paths |= {"failing": self._path(*failing, conditions)} if failing else {}
        proof = {"method": "cases", "terms": TERMS[-1], **paths}
        found = self._certificate(Status.PARTIAL, holding[1], conditions, proof)
        if failing:
            found["counterexample"] = sample_data(self.plan, failing[1].figure.sample)
        return found

    def _part(self, own: Families) -> int:
        same = (own.way.premises, own.way.goals)
        return [(way.premises, way.goals) for way in self.ways].index(same)

    def _path(self, search: Search, example: Example, conditions: list[Term]) -> dict[str, Any]:
        way = search.way
        given = list(dict.fromkeys(own.given for own in self.ways))
        number = self.ways.index(way) if way in self.ways else given.index(way.given)
        steps = [[_written(move, way, way, conditions), k] for move, k in example.end.path()]
        return {"way": number, "frame": _frame(search), "moves": steps}

    def _contradiction(self) -> Certificate:
        whole = ways(self.plan, [])
        found, terms = refutations(self.plan, whole)
        trees = [written_tree(own, way, []) for own, way in zip(found, whole, strict=True)]
        proof = {"method": "cases", "terms": terms, "ways": trees}
        return certificate(Status.DEGENERATE, self.plan, proof=proof)

    def _certificate(
        self, status: Status, witness: Example, conditions: list[Term], proof: dict[str, Any]
    ) -> Certificate:
        plan = self.plan
        texts = [geo(plan.terms.apply("not", atom), plan.theorem.names) for atom in conditions]
        parts = {"witness": witness.figure.sample, "conditions": texts, "generic": self.generic}
        return certificate(status, plan, proof=proof, **parts)


def _is_settled_by_placing(plan: Plan) -> bool:
    """A placing shows one sign of each length, and no family in which points coincide."""
    goal = plan.goal.term
    return not (plan.theorem.near or has_roots(goal) or any(map(is_coincidence, atoms(goal))))


def _holding(
    part: list[Families], failing: Families, failure: Example
) -> tuple[Families, Example] | None:
    """A family on which the goal holds, and that is no more special than the failing one."""
    for own in part if part[0].way.goals or not part[0].way.premises else ():
        for found in own.holding(own.search.exclusions):
            is_special = found.grade.is_special(failure.grade, found.dimension < failure.dimension)
            if not is_special or (own.way.given != failing.way.given and states_cases(own.plan)):
                return own, found
    return None


def _frame(search: Search) -> list[str]:
    return [search.plan.labels[point] for point in search.root.case.frame]


def written_tree(search: Search, way: Way, conditions: list[Term]) -> dict[str, Any]:
    moves = [node.move or ["figures"] for node in search.root.below() if not node.case.holds_goal]
    written = [_written(move, search.way, way, conditions) for move in moves]
    return {"frame": _frame(search), "moves": written}


def _written(move: Move, searched: Way, way: Way, conditions: list[Term]) -> Move:
    """With each claim by its number. The way that was searched may have had fewer."""
    if move[0] == "deny":
        conditions += [move[1]] * (move[1] not in conditions)
        return ["deny", conditions.index(move[1])]
    listed = {"take": "equations", "own": "denied", "assume": "inequalities"}.get(move[0])
    if not listed:
        return move
    return [move[0], *(getattr(way, listed).index(getattr(searched, listed)[i]) for i in move[1:])]
