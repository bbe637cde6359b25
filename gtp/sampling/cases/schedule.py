"""Finds an order of the points in which each lies on as many loci as it has coordinates, or fewer.

The order is built from its end: a point with few equations can come last, and is taken away with
them. Where none is left, some point has equations that follow from its others, or else an equation
has to bind points that are placed already.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache, cached_property
from itertools import combinations, takewhile
from math import log2
from random import Random

from gtp.compile.cases.ways import Way, has_roots, is_unknown, squared
from gtp.compile.plan import Plan
from gtp.language.theorem import Term, walk
from gtp.sampling.cases.modular import PRIME, Model, Placed, Polynomial, degree, rank
from gtp.sampling.cases.patience import Patience
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.word import Kind

LINE, CIRCLE = 1, 2  # a curve of higher degree has a higher number

_ROOT, _CUT = 10, 25  # what they cost, beside 1 for each doubling of the degree
_UNDER_ROOT = 11  # the kind of locus on which a point lies whose lengths take roots
_ORDERS = 14
_LARGEST_FACTORED = 60  # terms of a locus
_MOST_CLUSTERS = 60
_TRIES = 6  # for a figure modulo the prime, where a root may not exist


@dataclass(frozen=True)
class Step:
    unknown: Term
    equations: tuple[Term, ...]  # the simplest first


@dataclass(frozen=True)
class Schedule:
    """The goal is first tested after `needed` steps. The `redundant` equations come at the end."""

    steps: tuple[Step, ...]
    needed: int
    redundant: tuple[Term, ...]
    cost: float
    stretches: bool = False  # whether parameters are changed so that lengths take no root

    @property
    def is_rational(self) -> bool:
        return self.cost < _ROOT


class Scheduler:
    def __init__(self, plan: Plan, way: Way, patience: Patience | None = None) -> None:
        self.plan, self.way, self.patience = plan, way, patience or Patience()
        self.unknowns = [term for term in plan.order if is_unknown(plan, term)]
        self.model = Model(plan, self.unknowns)
        self.support = cache(self._support)
        self.shape = cache(self._shape)
        signed = [atom for atom in way.equations if squared(plan, atom) in way.equations]
        self.redundant = dict.fromkeys([*signed, *filter(way.easier.__contains__, way.equations)])
        self.lengths = [side for atom in signed for side in atom.args if not has_roots(side)]
        self.is_hidden_cut = cache(self._is_hidden_cut)
        self.passes_a_point = cache(self._passes_a_point)
        self._uses = Counter(part for term in plan.order for part in term.args)
        self._tested: set[tuple[Term, frozenset[Term]]] = set()
        self._figure: Placed | None = None

    def _support(self, claim: Term) -> frozenset[Term]:
        plan = self.plan
        under = walk([claim], lambda term: () if is_unknown(plan, term) else plan.parts(term))
        return frozenset(term for term in under if is_unknown(plan, term))

    @cached_property
    def wanted(self) -> frozenset[Term]:
        """What the goal rests on. With inequalities, any point may bear on it."""
        if self.plan.goal.question and not self.way.inequalities:
            return self.support(self.plan.goal.term)
        if self.way.inequalities or not self.way.goals:
            return frozenset(self.unknowns)
        return frozenset().union(*map(self.support, self.way.goals))

    def _shape(self, atom: Term, unknown: Term) -> tuple[int, int]:
        """The kind of locus, and how many dimensions it takes away."""
        locus = self.model.locus(atom, unknown, self.model.anywhere)
        if not locus:
            measures = [t for t in walk([atom]) if t.word is MEASURE and unknown in t.args]
            if len(measures) != 1:
                return (LINE if unknown.kind is Kind.NUMBER else _UNDER_ROOT), 1
            return (CIRCLE if measures[0].args[1] is unknown else LINE), 1
        if len(locus) > 1:
            return self._system_shape(locus)
        main = locus[0]
        if degree(main) > 2 or (degree(main) == 2 and not _is_circle(main)):
            main = _main_factor(main)
        for _ in range(_TRIES) if degree(main) < degree(locus[0]) else ():
            # Modulo a prime, a pair of conjugate lines splits half of the time.
            other = self.model.locus(atom, unknown, self.model.scattered()) or locus
            main = max(main, _main_factor(other[0]), key=degree)
        return (CIRCLE if _is_circle(main) else max(2 * degree(main) - 1, 1)), 1

    def _system_shape(self, locus: list[Polynomial]) -> tuple[int, int]:
        size = self.plan.dimension
        at = [self.model.random.randrange(PRIME) for _ in range(size)]
        rows = [[int(x.derivative(i)(*at)) for i in range(size)] for x in locus]
        return max(2 * max(map(degree, locus)) - 1, 1), max(rank(rows), 1)

    @cached_property
    def first(self) -> Schedule:
        return self._rated(self._peeled(frozenset(self.unknowns), Random(0), learns=True))

    def others(self) -> list[Schedule]:
        """The most promising first."""
        found = {frozenset(self.first.steps): self.first}
        self._figure = self._built(self.first.steps)
        for seed in range(1, _ORDERS):
            steps = self._peeled(frozenset(self.unknowns), Random(seed), False, noise=2 * seed)
            schedule = self._rated(steps)
            found.setdefault(frozenset(schedule.steps), schedule)
        return sorted(found.values(), key=lambda schedule: schedule.cost)

    def _equations(self, unknown: Term, among: frozenset[Term]) -> list[Term]:
        return [
            atom
            for atom in self.way.equations
            if unknown in (own := self.support(atom))
            and own <= among
            and atom not in self.redundant
        ]

    def _step(self, unknown: Term, among: frozenset[Term]) -> Step:
        """An incidence comes after another line: its failure is then a plain collinearity."""

        def simplicity(atom: Term) -> tuple[int, int, bool, bool]:
            shape, lost = self.shape(atom, unknown)
            is_flat = atom.word.name in ("collinear", "on") and self.plan.dimension == 2
            return shape, -lost, not self.passes_a_point(atom, unknown), is_flat

        own = self._equations(unknown, among)
        return Step(unknown, tuple(sorted(own, key=simplicity) if len(own) > 1 else own))

    def _passes_a_point(self, atom: Term, unknown: Term) -> bool:
        """Whether the locus is drawn through another of the atom's points."""
        return any(self._points_on([atom], unknown, self.model.anywhere, self.support(atom)))

    def _points_on(
        self, atoms: Sequence[Term], unknown: Term, placed: Placed, among: frozenset[Term]
    ) -> Iterator[bool]:
        loci = [x for atom in atoms for x in self.model.locus(atom, unknown, placed) or ()]
        points = (placed[p][:-1] for p in among if p.kind is Kind.POINT and p is not unknown)
        return (not any(x(*point) for x in loci) for point in points if loci)

    def _excess(self, unknown: Term, among: frozenset[Term]) -> int:
        own, size = self._equations(unknown, among), self.model.size(unknown)
        if len(own) > size + 2:
            return len(own) - size
        excess = sum(self.shape(atom, unknown)[1] for atom in own) - size
        return 1 if excess <= 0 and self.is_hidden_cut(unknown, tuple(own)) else excess

    def _is_hidden_cut(self, unknown: Term, atoms: tuple[Term, ...]) -> bool:
        """Whether flats meet only in the span of the points that they share."""
        counts = Counter(p for atom in atoms for p in self.support(atom) if p.kind is Kind.POINT)
        shared = [p for p in self.unknowns if counts[p] > 1 and p is not unknown]
        if not shared or unknown.kind is not Kind.POINT:
            return False
        if any(self.shape(atom, unknown)[0] > LINE for atom in atoms):
            return False
        placed = self.model.anywhere
        place = next(self.model.places(unknown, atoms, placed), None)
        if not place or self.plan.dimension == 2:
            return not place
        return rank([place, *(placed[p] for p in shared)]) == len(shared) <= self.plan.dimension

    def _price(self, step: Step, among: frozenset[Term]) -> int:
        unknown, own = step.unknown, step.equations
        shapes = [self.shape(atom, unknown)[0] for atom in own][: self.model.size(unknown)]
        cuts = _CUT * max(self._excess(unknown, among), 0)
        if not shapes or max(shapes) == LINE:
            return cuts
        if max(shapes) > CIRCLE:
            return cuts + _ROOT + max(shapes) * len(shapes)
        if len(shapes) == 1:
            return cuts + (0 if self.passes_a_point(own[0], unknown) else _ROOT // 2)
        placed = self._figure or self.model.anywhere
        return cuts + (0 if any(self._points_on(own[:2], unknown, placed, among)) else _ROOT)

    def _peeled(
        self, among: frozenset[Term], random: Random, learns: bool, noise: int = 0
    ) -> list[Step]:
        steps: list[Step] = []
        while among:
            left = [p for p in self.unknowns if p in among]
            fitting = [p for p in left if self._excess(p, among) <= 0]
            if not fitting and learns and self._finds_redundancy(left, among):
                continue
            least = min(self._excess(p, among) for p in left) if not fitting else 0
            options = [
                self._step(p, among) for p in fitting or left if self._excess(p, among) <= least
            ]
            is_idle = all(step.unknown not in self.wanted for step in steps)

            def lateness(step: Step) -> tuple[bool, float, int, int]:
                price = self._price(step, among)  # noqa: B023
                cost = price - len(step.equations) + noise * random.random()
                is_early = not is_idle or step.unknown in self.wanted or price > 2 * _ROOT  # noqa: B023
                return is_early, cost, self._uses[step.unknown], -step.unknown.index

            steps.append(min(options, key=lateness))
            among -= {steps[-1].unknown}
        return steps[::-1]

    def _finds_redundancy(self, left: list[Term], among: frozenset[Term]) -> bool:
        """Tries each point as the last of those that its own equations speak of."""
        clusters = {
            p: frozenset([p]).union(*map(self.support, self._equations(p, among))) for p in left
        }
        for unknown in sorted(left, key=lambda p: (len(clusters[p]), -p.index)):
            cluster = clusters[unknown]
            if (unknown, cluster) in self._tested or len(self._tested) > _MOST_CLUSTERS:
                continue
            self._tested.add((unknown, cluster))
            before = len(self.redundant)
            steps = self._peeled(cluster - {unknown}, Random(0), learns=True)
            last = self._step(unknown, cluster)
            if figure := self._built([*steps, last]):
                self.redundant |= dict.fromkeys(self._idle(last, figure))
            if len(self.redundant) > before:
                return True
        return False

    def _idle(self, step: Step, figure: Placed) -> Iterator[Term]:
        """The equations after those that leave the point no freedom, or that add no dimension."""
        size, rows, reached = self.plan.dimension, [], 0
        at = (*figure[step.unknown][:-1], *[0] * size)[:size]
        for atom in step.equations:
            if (locus := self.model.locus(atom, step.unknown, figure)) is None:
                continue
            rows += [[int(x.derivative(i)(*at)) for i in range(size)] for x in locus]
            before, reached = reached, rank(rows)
            if reached == before:
                yield atom

    def _built(self, steps: Sequence[Step]) -> Placed | None:
        """A figure with no two points alike, if the order leads to one."""
        for _ in range(_TRIES):
            placed: Placed = {}
            for step in steps:
                place = next(self.model.places(step.unknown, step.equations, placed), None)
                if place is None:
                    break
                placed = {**placed, step.unknown: place}
            else:
                return placed
            if all(
                self.shape(a, own.unknown)[0] == LINE for own in steps for a in own.equations[:2]
            ):
                break
        return None

    def _framed(self, steps: list[Step]) -> list[Step]:
        """Of the first free points, the two that are most used together go onto an axis."""
        free = [
            s for s in takewhile(lambda s: not s.equations, steps) if s.unknown.kind is Kind.POINT
        ]

        def together(pair: tuple[Step, Step]) -> int:
            both = {step.unknown for step in pair}
            return sum(
                self._uses[t] * len(both) // len(t.args)
                for t in self.plan.order
                if both <= {*t.args}
            )

        pair: Sequence[Step] = max(combinations(free[:4], 2), key=together, default=())
        if self.plan.dimension > 2:  # there the first flats become those of the coordinates
            used = list(walk(atom for step in steps for atom in step.equations))
            pair = sorted(free, key=lambda step: [*used, step.unknown].index(step.unknown))
        return [*pair, *(step for step in steps if step not in pair)]

    def _rated(self, steps: list[Step]) -> Schedule:
        steps = self._framed(steps)
        among, degrees, prices = frozenset[Term](), dict[Term, int](), []
        for step in steps:
            among |= {step.unknown}
            prices.append(self._price(step, among))
            degrees[step.unknown] = (
                1
                + sum(
                    self.shape(atom, step.unknown)[0] * degrees.get(p, 0)
                    for atom in step.equations
                    for p in self.support(atom)
                )
                // 2
            )
        cuts = [i for i, price in enumerate(prices) if price >= _CUT]
        needed = 1 + max(
            [i for i, s in enumerate(steps) if s.unknown in self.wanted] + cuts, default=-1
        )
        size = sum(degrees[p] for p in self.wanted)
        constant = [atom for atom in self.way.equations if not self.support(atom)]
        return Schedule(
            tuple(steps),
            needed,
            (*constant, *self.redundant),
            sum(prices[:needed]) + log2(1 + size),
        )


def _is_circle(x: Polynomial) -> bool:
    terms = {tuple(k): c for k, c in x.terms()} if degree(x) == 2 else {}
    return (1, 1) not in terms and terms.get((2, 0)) == terms.get((0, 2), 0)


def _main_factor(x: Polynomial) -> Polynomial:
    if len(x) > _LARGEST_FACTORED:
        return x
    return max((f for f, _ in x.factor()[1]), key=degree, default=x)
