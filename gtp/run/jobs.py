"""What is sent to a worker: a job, which reading turns into steps of one result each."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Protocol

from gtp.errors import Diagnostic
from gtp.formats.problems import Problem, read_problem
from gtp.language.reader import Mistakes
from gtp.language.theorem import Theorem
from gtp.result import Options, Result, Status
from gtp.run.results import blank_result, default_title, error_result


class Step(NamedTuple):
    """`blank` says what the step is about. Without `run`, it is the result.

    `polish` has limits of its own, and if it fails the result stays as it was.
    """

    blank: Result
    run: Callable[[], Result] | None = None
    polish: Callable[[Result], Result] | None = None


class Job(Protocol):
    def steps(self, proofs: bool) -> list[Step]:
        """Reads the input, the same way each time. This too runs under the limits."""

    def blank(self) -> Result:
        """What is known without reading."""

    def identity(self) -> str:
        """All that its results depend on, apart from their place."""


class Faulty(NamedTuple):
    """An input that cannot be read at all."""

    file: str
    diagnostic: Diagnostic

    def steps(self, proofs: bool) -> list[Step]:
        return [Step(self.blank())]

    def blank(self) -> Result:
        return error_result(self.diagnostic, self.file)

    def identity(self) -> str:
        return self.diagnostic.cause


class Proving(NamedTuple):
    """Each goal of one theorem, under each of the options in turn."""

    file: str
    problem: Problem
    options: tuple[Options, ...]

    def steps(self, proofs: bool) -> list[Step]:
        try:
            theorem = read_problem(self.problem, default_title(self.file))
        except Mistakes as mistakes:
            return [Step(error_result(d, self.file, mistakes.title)) for d in mistakes.diagnostics]
        goals = range(len(theorem.goals))
        options = [replace(each, proofs=proofs) for each in self.options]
        return [self._step(theorem, index, each) for index in goals for each in options]

    def _step(self, theorem: Theorem, index: int, options: Options) -> Step:
        backend = None if options.backend == "auto" else options.backend
        blank = replace(blank_result(theorem, index), file=self.file, backend=backend)
        is_read = options.readable and options.proofs and not (backend or options.strict)
        run = partial(self._prove, theorem, index, options, backend)
        return Step(blank, run, partial(_readable, options) if is_read else None)

    def _prove(self, theorem: Theorem, index: int, options: Options, name: str | None) -> Result:
        from gtp.run.goal import prove_goal

        result = prove_goal(theorem, index, options, self.file)
        return replace(result, backend=name) if name and not result.backend else result

    def blank(self) -> Result:
        return Result(Status.UNKNOWN, self.file, self.problem.line)

    def identity(self) -> str:
        settings = [(each.backend, each.strict, each.seed) for each in self.options]
        problem = self.problem
        return (
            f"{settings}{problem.format}{problem.ask or ''}{problem.part}\n{problem.text.strip()}"
        )


def _readable(options: Options, result: Result) -> Result:
    if result.status is Status.DISPROVED and not result.answer:
        from gtp.run.offers import with_offer

        return with_offer(result, options)
    if not result.rests_on_coordinates:
        return result
    from gtp.run.readable import with_synthetic_proof

    return with_synthetic_proof(result, options)
