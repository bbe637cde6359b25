"""The search for a well-spread figure: many random starts, of which the best are refined."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from math import inf
from random import Random
from typing import Generic, NamedTuple, TypeVar

from gmpy2 import mpq

from gtp.compile.logic import has_order
from gtp.compile.plan import Plan
from gtp.drawing.legibility import Legibility
from gtp.drawing.movable import NO_FIGURE, Movable, Places, Values, handles, resting_on
from gtp.drawing.poses import Poses
from gtp.drawing.settling import Settler
from gtp.drawing.shapes import Shapes, View, plain_view
from gtp.language.theorem import Term
from gtp.sampling.floats import Floats, precision
from gtp.vocabulary.word import Undefined

State = TypeVar("State")

# How many candidates go on, and for how many steps each.
_ROUNDS = ((8, 25), (3, 60), (1, 160))
_STARTS = 80
_GOOD = 1.2  # a cost that is not worth another attempt
_NOISE = 1e-9  # a gain that rounding may give on one machine and not on another
_ATTEMPTS = 3
_USUAL_SIZE = 600  # points times strokes. Larger figures get fewer steps.


class Rated(NamedTuple, Generic[State]):
    cost: float
    state: State


Move = Callable[[Rated[State]], Rated[State]]


def _refined(pool: list[Rated[State]], move: Move[State], effort: float) -> list[Rated[State]]:
    """The candidates of each round, the best first."""
    passed: list[Rated[State]] = []
    for count, steps in _ROUNDS:
        pool = sorted(pool, key=lambda rated: rated.cost)[:count]
        passed += pool
        for i in range(len(pool)):
            for _ in range(round(steps * effort)):
                with suppress(*NO_FIGURE):
                    if (after := move(pool[i])).cost < pool[i].cost - _NOISE:
                        pool[i] = after
    return sorted(pool + passed, key=lambda rated: rated.cost)


def _affordable(legibility: Legibility, effort: float) -> float:
    outline = legibility.outline
    size = len(outline.points) * len(outline.straights) + 2 * len(outline.plan.order)
    return effort * min(1, _USUAL_SIZE / size)


class FigureSearch:
    """Drags the free and semifree points. The goal must be `holds`, unless that is None."""

    def __init__(
        self, legibility: Legibility, dimension: int, holds: bool | None, seed: int
    ) -> None:
        self.legibility, self.plan, self.dimension = legibility, legibility.outline.plan, dimension
        self.holds = holds
        self.random = Random(seed)
        self.view = plain_view(dimension) if dimension != 2 else None
        self.settler = Settler(self.plan, dimension)
        self.handles = handles(self.plan)
        self.poses = Poses(legibility, dimension, self.random)
        self.shown = legibility.outline.terms
        self.loose: list[str] = []  # the handles that are dragged
        goal = self.plan.goal.term
        # Without roots, equations or order, the goal is true in all generic figures or in none.
        watched = self.plan.rooted or self.plan.unabsorbed or has_order(goal)
        self.claims = dict.fromkeys((*self.plan.ordering, *self.plan.unabsorbed), True)
        self.claims |= {goal: holds} if watched and holds is not None else {}
        self._stale: dict[Term, list[Term]] = {}

    def best(self, starts: Sequence[Places], effort: float, pin: bool = False) -> Movable | None:
        """The starts are taken in turn. Under `pin` the points of the first are not dragged."""
        self.loose = [name for name, t in self.handles.items() if not (pin and t in starts[0])]
        effort = _affordable(self.legibility, effort) / (3 if self.settler.equations else 1)
        found: list[Rated[Movable]] = []
        for attempt in range(_ATTEMPTS):
            pool = list(self._starts(starts, max(8, round(_STARTS * effort))))
            found += _refined(pool, self._move, effort if self.loose else 0)
            found.sort(key=lambda rated: rated.cost)
            if not found or found[0].cost < _GOOD * (1 + 2 * attempt):
                break
        return next(filter(None, (self._confirmed(rated.state) for rated in found)), None)

    def _confirmed(self, rough: Movable) -> Movable | None:
        """The same figure in high precision, if it meets every hypothesis and fits `holds`."""
        with suppress(*NO_FIGURE):
            sample = self.settler.polished(rough)
            with precision():
                figure = Movable(self.plan, Floats(self.plan, self.dimension), sample)
                if self.holds in (figure.construct().holds(self.plan.goal.term), None):
                    return figure
        return None

    def _starts(self, starts: Sequence[Places], count: int) -> Iterator[Rated[Movable]]:
        for attempt in range(4 * count):
            sample = self.poses.draw(starts[attempt % len(starts)])
            with suppress(*NO_FIGURE):
                yield self._rated(self.settler.figure(sample), inf)
                if (count := count - 1) == 0:
                    return

    def _move(self, rated: Rated[Movable]) -> Rated[Movable]:
        figure, random = rated.state, self.random
        label = random.choice(self.loose)
        now, other = (
            [float(mpq(x)) for x in figure.sample.numbers[each]]
            for each in (label, random.choice(list(self.handles)))
        )
        # The way to another handle gives the scale, which assumed lengths may have set.
        reach = max(abs(x - y) for x, y in zip(now, other, strict=False)) or 1
        step = reach * 0.02 * 30 ** random.random()
        numbers = tuple(mpq(x + random.gauss(0, step)) for x in now)
        after = figure.moved({label: numbers}, self._resting_on(self.handles[label]))
        if self.settler.equations:
            after = self.settler.figure(after.sample)
        return self._rated(after, rated.cost)

    def _resting_on(self, handle: Term) -> list[Term]:
        if handle not in self._stale:
            self._stale[handle] = resting_on(self.plan, handle, [*self.shown, *self.claims])
        return self._stale[handle]

    def _rated(self, figure: Movable, to_beat: float) -> Rated[Movable]:
        for term in self.shown:
            if term not in figure.values:
                with suppress(*NO_FIGURE):
                    figure.value(term)
        cost = self.legibility.cost(
            Shapes(self.legibility.outline, figure.values, self.view, self.legibility.base)
        )
        if not cost < to_beat or any(figure.holds(c) != so for c, so in self.claims.items()):
            raise Undefined
        return Rated(cost, figure)


def best_view(
    legibility: Legibility, values: Values, plan: Plan, dimension: int, effort: float
) -> Rated[View] | None:
    """For a figure that cannot be dragged: a projective map, or an affine one if `plan` is."""
    random = Random(0)
    rows = [0, *[1] * (dimension > 1), *[2] * (not plan.affine)]

    def rated(view: View) -> Rated[View]:
        return Rated(legibility.illegibility(Shapes(legibility.outline, values, view)), view)

    def shaken(view: View, step: float) -> View:
        changed = random.sample(rows, random.randint(1, len(rows)))
        return [
            [x + random.gauss(0, step) for x in row] if i in changed else row
            for i, row in enumerate(view)
        ]

    def move(before: Rated[View]) -> Rated[View]:
        return rated(shaken(before.state, 0.01 * 40 ** random.random()))

    effort = _affordable(legibility, effort) / 2
    pool = []
    for _ in range(max(8, round(2 * _STARTS * effort))):
        with suppress(*NO_FIGURE):
            pool.append(rated(shaken(plain_view(dimension), random.choice((0.1, 0.4, 1.5)))))
    return next(iter(_refined(pool, move, effort)), None)
