"""What sampled figures say about a goal."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import islice
from random import Random

from gtp.compile.figure import Figure
from gtp.compile.frames import Frame
from gtp.compile.instance import Impossible, Instance
from gtp.compile.logic import affirmed, denied, has_order, is_atom, is_closed
from gtp.compile.plan import Plan, needs_root
from gtp.compile.sample import Sample
from gtp.language.theorem import Term, Theorem
from gtp.sampling import samples
from gtp.sampling.floats import Conjugates, Doubles, precision
from gtp.sampling.rational import rational_trials
from gtp.sampling.regions import order_hypotheses
from gtp.sampling.rounding import figures_near
from gtp.sampling.samples import Drawn, Trial, coincidences
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Undefined

_FEW_EQUATIONS = 4
_FIRST_LOOK = 3  # figures, where there are branches
_SECOND_LOOK = 4
_THOROUGH = 1_500
_MOST_CONJUGATES = 729
_SMALL_BOUNDS = [2] * 10 + [3] * 16 + [5] * 40 + [9] * 100 + [30] * 150
_FEW_BOUNDS = 60
_LENIENT = 1e-7  # so that rounding hides no zero
_COMPARED = 3  # counterexamples
_SOLVED_BOUNDS = [30] * 24


class Survey:
    def __init__(self, theorem: Theorem, goal: int, seed: int) -> None:
        self.random = Random(seed)
        self.stated = Plan(theorem, theorem.goals[goal])
        self.holding: list[Trial] = []
        self.failing: list[Trial] = []
        self.obstacles: list[Impossible] = []
        self.is_solved = False  # its figures come from equations, not from the construction alone

    @cached_property
    def dimension(self) -> int:
        return self.plan.least_dimension

    @cached_property
    def plan(self) -> Plan:
        """With assumptions turned into constructions, as far as that goes."""
        if not any(map(is_atom, self.stated.hypotheses)):
            return self.stated
        from gtp.sampling.absorbing import absorbing

        return absorbing(self.stated, self.random)

    @cached_property
    def has_branches(self) -> bool:
        under = self.plan.under([self.plan.goal.term])
        return any(needs_root(term) and "degrees" not in term.word.parameters for term in under)

    @cached_property
    def has_figures(self) -> bool:
        """Takes the first look."""
        self.look(1)
        if self.has_branches and any(_took_a_root(t.figure) for t in self.holding + self.failing):
            self.look(_FIRST_LOOK - 1)
        if not (self.holding or self.failing) and self.plan.unabsorbed:
            self._solve()
        if self.holding and not self.failing and not self.plan.theorem.space.dimension:
            self._look_in_space()
        if self.failing and not self.holding and self.has_branches and not self.is_solved:
            self._seek_good_branch()
        return bool(self.holding or self.failing)

    def trials(
        self, tries: int, frame: Frame | None = None, also: Sequence[Term] = ()
    ) -> Iterator[Trial]:
        """Generic figures."""
        plan, frame = self.plan, frame or Frame()
        for sample in samples.generic_samples(
            plan, self.dimension, frame, self.random, tries, also
        ):
            try:
                yield samples.trial(self.plan, sample)
            except Impossible as obstacle:
                self.obstacles = [*self.obstacles[-20:], obstacle]

    def look(self, figures: int) -> None:
        tries = figures + (400 if self.plan.rooted or order_hypotheses(self.plan) else 3)
        for trial in islice(self.trials(tries), figures):
            self.note(trial)

    def look_thoroughly(self) -> None:
        """Until the goal is seen both to hold and to fail."""
        tries = 0 if self.is_solved else _THOROUGH // (3 if self.plan.ordering else 1)
        if not (self.holding or self.failing):
            for trial in islice(self.trials(tries), 1):
                self.note(trial)
        if bool(self.holding) != bool(self.failing):
            for trial in islice(self.seek(not self.holding, tries), 1):
                self.note(trial)

    def seek(
        self, holds: bool, tries: int, frame: Frame | None = None, also: Sequence[Term] = ()
    ) -> Iterator[Trial]:
        """Generic figures with this outcome. The goal alone is tried first, and roughly."""
        plan, goal, size = self.plan, self.plan.goal.term, self.dimension
        is_rough = holds and plan.rooted and is_closed(goal)
        ring = Doubles(plan, size, _LENIENT) if is_rough else samples.numbers_for(plan, size)
        for sample in samples.generic_samples(
            plan, size, frame or Frame(), self.random, tries, also
        ):
            with suppress(Undefined, OverflowError):
                with precision():
                    is_likely = Instance(plan, ring, sample).holds(goal) == holds
                if is_likely and (trial := samples.trial(plan, sample)).holds == holds:
                    yield trial

    def note(self, trial: Trial) -> None:
        (self.holding if trial.holds else self.failing).append(trial)

    def _solve(self) -> None:
        from gtp.sampling.solving import solved_trials

        self.is_solved = True
        found = solved_trials(self.plan, self.dimension, (), _SOLVED_BOUNDS, self.random)
        graded = [(coincidences(trial.figure), trial) for trial in islice(found, 6)]
        for grade, trial in graded:
            if grade == min(grade for grade, _ in graded):
                self.note(trial)

    def _look_in_space(self) -> None:
        """A statement about every dimension may hold in the plane alone."""
        least, most = self.plan.least_dimension, self.plan.dimension
        for dimension in sorted({min(3, most), most} - {least}):
            self.dimension = dimension
            before = len(self.holding)
            self._solve() if self.is_solved else self.look(1)
            del self.holding[before:]
            if self.failing:
                self.holding.clear()
                return
        self.dimension = least

    def _seek_good_branch(self) -> None:
        self.look(_SECOND_LOOK)
        if self.holding or has_order(self.plan.goal.term):
            return
        if self._some_conjugate_holds(self.failing[0]):
            self.look_thoroughly()

    def _some_conjugate_holds(self, trial: Trial) -> bool:
        """False if the goal fails here whatever values the roots take, and so on every branch."""
        choices, count = 0, 1
        while choices < count <= _MOST_CONJUGATES:
            ring = Conjugates(self.plan, self.dimension, choices)
            figure = Figure(self.plan, ring, trial.sample)
            with precision(), suppress(Undefined):
                for known in trial.figure.avoided.values():
                    figure.value(known)
                if figure.holds(self.plan.goal.term):
                    return True
            choices, count = choices + 1, max(count, ring.count)
        return count > _MOST_CONJUGATES

    def counterexamples(self) -> Iterator[Sample]:
        """Figures like the failing ones, with numbers as small as can be found, the best first."""
        usual = coincidences(self.failing[0].figure)

        def smallest(trials: Iterator[Trial]) -> Iterator[Sample]:
            fitting = (t for t in trials if not t.holds and coincidences(t.figure) <= usual)
            return (trial.sample for trial in sorted(islice(fitting, _COMPARED), key=_height))

        if self.plan.rooted and not self.is_solved:
            yield from smallest(rational_trials(self.plan, self.dimension, self.random))
        yield from smallest(self._small_trials())
        yield from (trial.sample for trial in self.failing[:3])

    def _small_trials(self) -> Iterator[Trial]:
        if self.is_solved:
            from gtp.sampling.solving import solved_trials

            yield from solved_trials(self.plan, self.dimension, (), [3] * 4 + [6] * 6, self.random)
            return
        is_narrow = self.plan.ordering or has_order(self.plan.goal.term)
        for bound in _SMALL_BOUNDS[: _FEW_BOUNDS if is_narrow else None]:
            draw = samples.small(self.random, bound)
            try:
                yield samples.trial(
                    self.plan, Drawn(self.plan, self.dimension, Frame(), self.random, draw)
                )
            except Undefined:
                continue
        if is_narrow:
            yield from figures_near(self.failing[0], self.random)


def _took_a_root(figure: Figure) -> bool:
    """An intersection that avoids a named point takes none."""
    return bool(figure.crossings) or any(term.word.roots for term in figure.plan.rooted)


def _height(trial: Trial) -> int:
    values = [trial.figure.values[point] for point in trial.figure.plan.theorem.points]
    exact = [abs(x) for point in values for x in point if isinstance(x, int)]
    return max(exact, default=0) if exact and not trial.sample.theta else 10**9


def places_points(plan: Plan) -> bool:
    """Whether each assumption puts a free point on a locus, or says what that point is."""
    claims = [claim for claim in plan.hypotheses if not denied(claim)]
    is_placing = (c.word.name in ("on", "equal") and c.args[0].word is FREE for c in claims)
    return bool(claims) and all(is_placing)


@lru_cache(maxsize=1)
def construction_of(plan: Plan) -> Survey | None:
    """Figures of it, if each assumed equation becomes a step and keeps the points apart."""
    is_plain = sum(map(is_atom, plan.hypotheses)) <= _FEW_EQUATIONS or places_points(plan)
    if not is_plain or plan.goal not in plan.theorem.goals:
        return None
    survey = Survey(plan.theorem, plan.theorem.goals.index(plan.goal), 0)
    if any(is_atom(x) for claim in survey.plan.unabsorbed for x in affirmed(claim)):
        return None
    if not survey.has_figures:
        return None
    survey.look(_SECOND_LOOK)
    trials = (*survey.holding, *survey.failing)
    is_apart = not any(coincidences(trial.figure, lines=False) for trial in trials)
    is_built = survey.plan.overrides or not survey.holding or not any(map(is_atom, plan.hypotheses))
    return survey if is_apart and is_built else None
