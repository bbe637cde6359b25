"""What the independent evaluator sees of a construction: generic figures, and ones on a grid."""

import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from itertools import combinations, product
from random import Random
from typing import Any

from soundness import evaluator
from soundness.evaluator import CannotEvaluate, Figure, Undefined, construction, verdicts
from soundness.evaluator.assumptions import Plan
from soundness.evaluator.figure import Branch, Coincidences, each_branch
from soundness.evaluator.numeric import mp, rank
from soundness.evaluator.objects import Point
from soundness.evaluator.strict import StrictFigure
from soundness.evaluator.syntax import Call, Node, Step, parse_claim, walk

Outcome = bool | str  # the truth of a claim, or why it has none

_GRIDS = ((0, 1), (0, 1, 2), (-1, 0, 1), (-1, 0, 1, 2))
_GRID_FIGURES = 6
_LEGEND = re.compile(r"(θ\d+) is the root of (.*) near (\S+)")


@dataclass
class Special:
    """A figure in which steps may have failed. `missing` has the reason for each such name.

    Such a name has a value all the same if its equations allow one.
    """

    figure: Figure
    missing: dict[str, str]
    known: dict[Node, set[Outcome]] = field(default_factory=dict)

    def outcomes(self, claim: Node) -> set[Outcome]:
        if claim not in self.known:
            self.known[claim] = self._outcomes(claim)
        return self.known[claim]

    def _outcomes(self, claim: Node) -> set[Outcome]:
        if lacking := [name for name in walk(claim) if name in self.missing]:
            return {self.missing[str(lacking[0])]}
        return _outcomes_on(self.figure, claim)

    def meets_strictly(self, claim: Node) -> bool:
        """Whether it holds, or has no meaning here while its equations hold."""
        if not any(isinstance(outcome, str) for outcome in self.outcomes(claim)):
            return self.meets([claim])
        return _outcomes_on(StrictFigure.of(self.figure), claim) == {True}

    def may_meet(self, claim: Node) -> bool:
        """Whether it holds strictly once the points that have no value are put anywhere."""
        figure, random = self.figure, Random(0)
        values = {**figure.values}
        for name in (name for name in self.missing if name[0].isupper() and name not in values):
            values[name] = Point(
                (*(mp.mpf(random.random()) for _ in range(figure.dimension)), mp.one)
            )
        return Special(replace(figure, values=values), self.missing).meets_strictly(claim)

    def meets(self, claims: Sequence[Node]) -> bool:
        return all(self.outcomes(claim) == {True} for claim in claims)

    def __str__(self) -> str:
        def shown(value: Any) -> str:
            numbers = value.vector if isinstance(value, Point) else [value]
            return ", ".join(f"{float(x):.4g}" for x in numbers)

        values = self.figure.values.items()
        return " ".join(f"{n}=({shown(v)})" for n, v in values if isinstance(v, Point | mp.mpf))


def _outcomes_on(figure: Figure, claim: Node) -> set[Outcome]:
    def attempt(branch: Branch) -> bool:
        return replace(figure, branch=branch, chosen=dict(figure.chosen)).holds(claim)

    return {x if isinstance(x, bool) else str(x) for x in each_branch(attempt)}


class Oracle:
    """For a text without goals. Raises CannotEvaluate if the evaluator cannot read it.

    A model constructs figures that meet this text's hypotheses, and lends them.
    """

    def __init__(self, text: str, model: "Oracle | None" = None) -> None:
        self.text = text
        self.model = model
        self.solved: list[Special] = []  # degenerate figures
        self.tried: set[Step | Node] = set()  # what they were solved for
        (self.theorem,) = evaluator.parse(text)
        self.plan = Plan(self.theorem)
        self.cases = [
            Plan(replace(self.theorem, assumptions=[*case]))
            for case in product(*map(_alternatives, self.theorem.assumptions))
        ]
        self.random = Random(text)
        self.is_projective = verdicts._is_projective(self.theorem)
        self.dimensions = [self.theorem.dimension or 2]
        if verdicts._has_every_dimension(self.theorem):
            self.dimensions = [3, 2]
        self.figures = self.sampled(1, 3)

    def claim(self, text: str) -> Node:
        return parse_claim(text, self.theorem.names)

    def sampled(self, count: int, tries: int) -> list[Special]:
        """All real branches of up to `count` generic figures, in each dimension."""
        lent = self.model.sampled(count, tries) if self.model else []
        found = [special for special in lent if special.meets(self.theorem.assumptions)]
        for dimension, plan in product(self.dimensions, self.cases):
            successes = 0
            for _ in range(tries):
                source = construction.random_source(plan, str(self.random.random()))
                outcomes = verdicts._branches(self.theorem, plan, dimension, source)
                branches = [Special(each, {}) for each in outcomes if isinstance(each, Figure)]
                found += branches
                if (successes := successes + bool(branches)) == count:
                    break
        return found

    @cached_property
    def more_figures(self) -> list[Special]:
        """For a second look, since a branch may be real in few figures."""
        return self.figures + self.sampled(40, 120)

    @cached_property
    def several_figures(self) -> list[Special]:
        """For a claim that may fail in a region only."""
        return self.figures + self.sampled(10, 25)

    def is_proper(self, special: Special, claim: Node) -> bool:
        """Whether no family of figures can have fewer coincidences and collinear free points.

        The cases of a lone `or` are compared each by itself.
        """
        assumed, rivals = self.theorem.assumptions, self.figures
        if len(assumed) == 1 and len(cases := _alternatives(assumed[0])) > 1:
            own = [case for case in cases if special.meets([case])]
            rivals = [figure for figure in rivals if figure.meets(own)]
        elif assumed:
            rivals = []
        used, _ = self.under([claim, *assumed])  # no other point makes a figure degenerate
        accidents = partial(self._accidents, used)
        return accidents(special) <= min(map(accidents, rivals), default=0)

    def under(self, claims: Sequence[Node]) -> tuple[set[Node], list[Step]]:
        """The names and expressions that they rest on, and the steps of those, the last first."""
        found, steps = {part for claim in claims for part in walk(claim)}, []
        for step in reversed(self.theorem.steps):
            if step.expression and found.intersection(step.names):
                found.update(walk(step.expression))
                steps.append(step)
        return found, steps

    def _accidents(self, used: set[Node], special: Special) -> int:
        values = {name: value for name, value in special.figure.values.items() if name in used}
        points = [value.vector for value in values.values() if isinstance(value, Point)]
        free = [values[x].vector for x in verdicts._names_of(self.theorem, "free") if x in used]
        groups = (*combinations(points, 2), *combinations(free, 3))
        return sum(rank(group) < len(group) for group in groups)

    def _general(self) -> Coincidences | None:
        merged: Coincidences = {}
        for special in self.figures:
            for key, names in special.figure.found.items():
                merged.setdefault(key, set()).update(names)
        return merged if self.figures else None

    def at(self, printed: Mapping[str, Sequence[str]], notes: Sequence[str]) -> list[Special]:
        """The figures with exactly these coordinates. Raises Undefined if there is none."""
        roots = _roots(notes)
        given = {name: [_substituted(x, roots) for x in xs] for name, xs in printed.items()}
        dimension = verdicts._given_dimension(self.theorem, given)
        source = construction.given_source(given)
        outcomes = verdicts._branches(self.theorem, self.plan, dimension, source, self._general())
        reason, found = "no branch has these constructed points", []
        for outcome in outcomes:
            if isinstance(outcome, Undefined):
                reason = str(outcome)
            elif verdicts._agrees(outcome, given):
                found.append(Special(outcome, {}))
        if not found:
            raise Undefined(reason)
        return found

    @cached_property
    def grid_figures(self) -> list[Special]:
        """Small integer coordinates are full of coincidences."""
        return [x for _ in range(_GRID_FIGURES) for x in self._on_grid(self.random.random())]

    def _on_grid(self, seed: float) -> list[Special]:
        dimension, grid = self.random.choice(self.dimensions), self.random.choice(_GRIDS)

        def source(step: Step, figure: Figure) -> Any:
            return self._grid_value(step, figure, grid, Random(f"{seed} {step.names}"))

        return self.leniently(dimension, source)

    def in_standard_position(self) -> list[Special]:
        """The first free points are the origin and unit points, where a frame would put them."""
        dimension, free = self.dimensions[-1], verdicts._names_of(self.theorem, "free")
        fixed = free[: self.random.choice((2, dimension + 1))]
        usual = construction.random_source(self.plan, str(self.random.random()))

        def source(step: Step, figure: Figure) -> Any:
            if step.names[0] not in fixed:
                return usual(step, figure)
            axis = fixed.index(step.names[0]) - 1
            return Point((*(mp.mpf(i == axis) for i in range(dimension)), mp.one))

        found = (special for special in self.leniently(dimension, source) if not special.missing)
        return [special for special in found if special.meets(self.theorem.assumptions)]

    def blank(self, dimension: int, branch: Branch) -> Figure:
        return Figure(self.is_projective, dimension, self.plan.positions, branch, self._general())

    def leniently(self, dimension: int, source: construction.Source) -> list[Special]:
        """The branches that meet the hypotheses strictly, even where steps fail."""

        def attempt(branch: Branch) -> Special:
            special = Special(figure := self.blank(dimension, branch), {})
            for step in self.theorem.steps:
                _run_leniently(step, special, source)
            figure.position = len(self.theorem.steps)
            return special

        found = (special for special in each_branch(attempt) if isinstance(special, Special))
        return [x for x in found if all(map(x.meets_strictly, self.theorem.assumptions))]

    def _grid_value(self, step: Step, figure: Figure, grid: Sequence[int], random: Random) -> Any:
        if step.kind == "scalar":
            return mp.mpf(random.choice(grid))
        loci = construction._own_loci(step, figure)
        with suppress(Undefined):
            loci += self.plan.loci(step.names[0], figure, random)
        named = [value for value in figure.values.values() if isinstance(value, Point)]
        for _ in range(5):
            vector = [random.choice(grid) for _ in range(figure.dimension + 1)]
            vector[-1] = vector[-1] if self.is_projective and any(vector) else 1
            point = Point(tuple(map(mp.mpf, vector)))
            point = random.choice(named) if named and random.random() < 0.1 else point
            if all(locus.contains(point) for locus in loci):
                return point
        points = construction._points_on(loci, figure.dimension + 1, random)
        point = figure.normalized(random.choice(points))
        if not all(locus.contains(point) for locus in loci):
            raise Undefined("the loci have no real point in common")
        return point


def _alternatives(claim: Node) -> list[Node]:
    if isinstance(claim, Call) and claim.word == "or":
        return [each for side in claim.arguments for each in _alternatives(side)]
    return [claim]


def _run_leniently(step: Step, special: Special, source: construction.Source) -> None:
    """A chosen point is always placed strictly, since a locus from a hypothesis may vanish."""
    figure, reason = special.figure, None
    figure.position = figure.positions[step.names[0]]
    names = walk(step.expression) if step.expression else ()
    try:
        if lacking := [name for name in names if name in special.missing]:
            raise Undefined(special.missing[str(lacking[0])])
        if step.kind == "define":
            construction._run(step, figure, source)
            return
        construction._own_loci(step, figure)
    except Undefined as fault:
        reason = str(fault)
    try:
        construction._run(step, StrictFigure.of(figure), source)
    except Undefined as fault:
        reason = reason or str(fault)
    if reason:
        special.missing.update(dict.fromkeys(step.names, reason))


def _substituted(text: str, values: Mapping[str, str]) -> str:
    return re.sub(r"θ\d+|\bt\b", lambda name: values[name[0]], text)


def _decimal(x: Any) -> str:
    return f"({int(x * 10**190)}/10^190)"


def _roots(notes: Sequence[str]) -> dict[str, str]:
    """The algebraic numbers that the notes define, each refined from its printed digits."""
    roots: dict[str, str] = {}
    for name, polynomial, near in (m.groups() for note in notes if (m := _LEGEND.match(note))):
        # By SymPy, since the evaluator rounds to zero what cancels to half of its digits.
        from sympy import Poly, Symbol, sympify

        exact = sympify(_substituted(polynomial, {**roots, "t": "t"}))
        terms = [mp.mpf(str(c.evalf(mp.dps))) for c in Poly(exact, Symbol("t")).all_coeffs()]
        x = mp.mpf(near)
        for _ in range(8):
            value, slope = mp.polyval(terms, x, derivative=True)
            x -= value / slope if slope else 0
        if abs(x - mp.mpf(near)) > 1e-9 * abs(x):
            raise CannotEvaluate(f"{name} is not near the printed value")
        roots[name] = _decimal(x)
    return roots
