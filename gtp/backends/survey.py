"""What the back ends share of one task: its sampled figures, and its decomposition."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from random import Random

from gtp.backends import Task
from gtp.backends.angles import is_about_angles
from gtp.checker.data import read_sample
from gtp.compile.frames import Frame
from gtp.compile.instance import Impossible
from gtp.compile.logic import denied, has_order, is_closed, is_coincidence, is_negation
from gtp.compile.numbers.integers import Irrational, exact_figure
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.elaborate import read_claim
from gtp.language.theorem import Space, Theorem
from gtp.result import Certificate, Status
from gtp.sampling import samples, survey
from gtp.vocabulary.flats import Skew
from gtp.vocabulary.word import Level, Undefined


class Survey(survey.Survey):
    def __init__(self, task: Task) -> None:
        super().__init__(task._theorem, task.goal, task.seed)
        self.task = task
        self.has_sought_degenerate = False

    @cached_property
    def names_both(self) -> bool:
        """Whether an intersection is to avoid two points that are on its loci by construction."""
        incident = self.stated.terms.incident
        return any(
            sum(all(incident(point, locus) for locus in term.args) for point in term.earlier) > 1
            for term in self.stated.rooted
        )

    @property
    def has_components(self) -> bool:
        """Whether a few figures of the construction may say nothing of the others."""
        plan = self.stated
        if self.task.strict or self.names_both:
            return False
        if not plan.theorem.space.dimension:
            return bool(self.plan.unabsorbed)
        if plan.assumes_equations:
            return True
        goal = plan.goal.term
        if plan.theorem.near and plan.rooted and is_closed(goal):
            return self.has_figures and bool(self.failing)
        return not (is_closed(goal) or has_order(goal) or (is_negation(goal) and not plan.rooted))

    @cached_property
    def decomposition(self) -> Certificate | None:
        from gtp.backends.decomposition import decomposed

        try:
            found = decomposed(self.stated)
        except GaveUp:
            return None
        theorem = self.stated.theorem
        return found if theorem.space.dimension or _serves_each_dimension(theorem, found) else None

    @property
    def is_proved_by_cases(self) -> bool:
        found = self.decomposition if self.has_components else None
        is_proved = found and found["status"] == Status.PROVED
        return bool(found and is_proved and found["proof"]["method"] == "cases")

    @cached_property
    def _partial_order(self) -> Certificate | None:
        plan = self.stated
        if self.task.strict or plan.theorem.space.dimension != 2 or not has_order(plan.goal.term):
            return None
        from gtp.backends.order.components import on_one_component

        return on_one_component(self)

    def by_cases(self, proves: bool = False) -> Iterator[Certificate]:
        """The verdict over all components, which no back end may contradict.

        One that has a proof of its own takes no `proved` from here, and goes on to it.
        """
        if not proves and is_about_angles(self.stated.theorem, self.stated.goal.term):
            raise GaveUp("ordinary angles take the coordinate back end")
        if self.task.strict and proves and self.stated.assumes_equations:
            found = self.decomposition  # it stands if the theorem assumes all that it needs
            if found and found["status"] == Status.PROVED:
                yield found
        if self.has_components and self._has_steps:
            from gtp.backends.coordinate.failing_steps import undefined_steps

            yield from undefined_steps(self.stated)
        found = self.decomposition if self.has_components else None
        if not found or found["status"] == Status.DISPROVED:
            found = self._partial_order or found
        if found and found["status"] == Status.PARTIAL and not proves:
            raise GaveUp("the goal holds on some components only, which takes coordinates")
        if found and self._has_failing_step(found["status"] == Status.DEGENERATE):
            from gtp.backends.coordinate.failing_steps import failing_steps

            yield from failing_steps(self.stated)  # they name the step, and blame no hypothesis
        if found and (proves or found["status"] != Status.PROVED):
            yield found
            if found["status"] == Status.PARTIAL and "counterexample" in found:  # it was refused
                kept = ("absorbed", "counterexample")
                yield {"status": str(Status.DISPROVED), **{k: found[k] for k in kept if k in found}}

    @property
    def _has_steps(self) -> bool:
        """Between free points alone, one that fails leaves the cases little to do."""
        plan = self.stated
        is_built = len(plan.theorem.points) > len(plan.free_points)
        return is_built or bool(plan.side_claims(plan.order))

    def _has_failing_step(self, is_contradictory: bool) -> bool:
        """Cases would take a step that needs a special figure as a hypothesis."""
        plan, random = self.stated, Random(0)
        if plan.assumes_equations and not is_contradictory:
            return False
        sample = samples.Drawn(plan, plan.dimension, Frame(), random, samples.generic(random))
        try:
            samples.trial(plan, sample)
        except Impossible as obstacle:
            return obstacle.claim not in (None, obstacle.term) or isinstance(obstacle.cause, Skew)
        return False

    @cached_property
    def plan(self) -> Plan:
        """The order in which a decomposition solved the equations spares the search for one."""
        theorem = self.stated.theorem
        if theorem.space == Space(Level.PROJECTIVE, 2) and self.is_proved_by_cases:
            from gtp.backends.specimens import as_construction

            return as_construction(self.stated) or super().plan
        return super().plan

    def _look_in_space(self) -> None:
        if not self.is_proved_by_cases:
            super()._look_in_space()

    def _solve(self) -> None:
        """A decomposition has a figure already."""
        if self.names_both:
            return None
        if not self.is_proved_by_cases or not (found := self.decomposition):
            return super()._solve()
        self.plan, self.is_solved = self.stated, True
        sample = read_sample(self.plan, found["witness"])
        try:
            self.holding = [samples.trial(self.plan, sample)]
        except (Undefined, Irrational):  # its parameters are algebraic
            figure = exact_figure(self.plan, sample, [self.plan.goal.term])
            self.holding = [samples.Trial(figure, True)]
        return None


def _serves_each_dimension(theorem: Theorem, found: Certificate) -> bool:
    """It is made in the highest. A lower one has plainer counterexamples, and may lose all its
    figures to a condition."""
    false = (denied(read_claim(theorem, text)) for text in found.get("conditions", ()))
    is_plain = (x and (is_coincidence(x) or x.word.name == "collinear") for x in false)
    return "counterexample" not in found and all(is_plain)


@lru_cache(maxsize=1)
def survey_of(task: Task) -> Survey:
    return Survey(task)
