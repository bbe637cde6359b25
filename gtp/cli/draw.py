"""`gtp draw`: the figure of one goal, as SVG."""

import sys
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import PurePath

import click

from gtp.cli.options import ask_option, from_option, timeout_option
from gtp.cli.session import Session
from gtp.cli.streams import Failure, for_programs
from gtp.drawing.scene import Scene
from gtp.drawing.svg import svg
from gtp.errors import GaveUp
from gtp.formats.diagnostics import describe, one_line
from gtp.formats.problems import read_problem
from gtp.language.reader import Mistakes
from gtp.language.theorem import Theorem
from gtp.report.article import figures
from gtp.report.entry import Collected
from gtp.report.summary import counted
from gtp.report.text import subject
from gtp.result import Options, Result, Status
from gtp.run import interrupts
from gtp.run.inputs import Theorems, source_at
from gtp.run.jobs import Job, Proving
from gtp.run.limits import Limits
from gtp.run.output import atomic, same_file
from gtp.run.results import default_title
from gtp.run.work import Orders, Task

_OTHER_FORMATS = (".png", ".pdf", ".jpg", ".jpeg", ".eps", ".tex", ".html", ".geo")


@click.command()
@click.argument("file")
@click.option(
    "--output",
    "-o",
    type=click.Path(dir_okay=False, readable=False, allow_dash=True),
    default="-",
    help="Write the SVG to FILE, and not to standard output.",
)
@click.option("--theorem", "which", metavar="TITLE|N", help="Which theorem.  [default: the first]")
@click.option(
    "--goal", metavar="N", type=click.IntRange(1), help="Which of its goals.  [default: the first]"
)
@click.option("--strict", is_flag=True, help="Draw the verdict that `gtp prove --strict` gives.")
@click.option("--seed", metavar="N", default=0, help="Another seed gives another figure.")
@timeout_option("the verdict, and for the figure")
@from_option
@ask_option
def draw(
    file: str,
    output: str,
    which: str | None,
    goal: int | None,
    strict: bool,
    seed: int,
    timeout: float,
    input_format: str | None,
    ask: tuple[str, ...],
) -> None:
    """Draw a theorem of FILE, or the counterexample if it is false. FILE may be -.

    \b
    Exit status: 0 if a figure is written; 1 if the construction is degenerate;
    2 for a mistake in the input; 3 if no figure is found.
    """
    _check_output(output, file)
    options = (Options(strict=strict, seed=seed),)
    inputs = Theorems([source_at(file)], options, input_format, ask)
    jobs = list(inputs.jobs())
    job, theorem = _chosen(jobs, which)
    if (goal or 1) > len(theorem.goals):
        goals = counted(len(theorem.goals), "goal")
        raise click.BadParameter(f"the theorem has {goals}.", param_hint="--goal")
    result, scenes = _drawn(job, theorem, (goal or 1) - 1, Limits(timeout))
    if isinstance(scenes, GaveUp):
        cause = result.message if result.status is Status.DEGENERATE else None
        _tell(": ".join(filter(None, (f"Cannot draw {theorem.title}: {scenes}", cause))))
        sys.exit(1 if cause else 3)
    _write(svg(scenes, subject(result)), output)
    _tell(f"{result.status}  {subject(result)}")
    if not which and len(jobs) > 1:
        _tell(f"This is the first of {len(jobs):,} theorems; --theorem chooses another.")
    if not goal and len(theorem.goals) > 1:
        _tell(f"This is the first of {len(theorem.goals)} goals; --goal chooses another.")


def _tell(text: str) -> None:
    click.echo(one_line(text), err=True)


def _check_output(output: str, file: str) -> None:
    if not output:
        raise click.UsageError("--output needs a value.")
    if output != "-" and same_file(output, [file]):
        raise Failure(f"{output} is the input, and will not be overwritten")
    if (suffix := PurePath(output).suffix.lower()) in _OTHER_FORMATS:
        raise click.BadParameter(f"the figure is SVG, not {suffix}.", param_hint="--output")


def _write(picture: str, output: str) -> None:
    if output == "-":
        for_programs(sys.stdout).write(picture)
        return
    with interrupts.held_back(), atomic(output) as out:
        out.write(picture)


def _chosen(jobs: Sequence[Job], which: str | None) -> tuple[Proving, Theorem]:
    """By its number, or else by its title. Mistakes in the other theorems do not matter."""
    is_number = which is None or (which.isdecimal() and len(which) < 9)
    place = int(which or 1) if is_number else 0
    if 0 < place <= len(jobs):
        jobs, which = [jobs[place - 1]], None
    for job in jobs:
        if not isinstance(job, Proving):
            blank = job.blank()
            assert blank.diagnostic
            click.echo(describe(blank.diagnostic, blank.file or ""), err=True)
            sys.exit(2)
        try:
            theorem = read_problem(job.problem, default_title(job.file))
        except Mistakes as mistakes:
            if _is_called(mistakes.title, which):
                click.echo("\n".join(describe(d, job.file) for d in mistakes.diagnostics), err=True)
                sys.exit(2)
        else:
            if _is_called(theorem.title, which):
                return job, theorem
    held = counted(len(jobs), "theorem")
    raise click.BadParameter(f"the file has {held}, and none is {which!r}.", param_hint="--theorem")


def _is_called(title: str, which: str | None) -> bool:
    return which is None or title.casefold() == which.casefold()


def _drawn(
    job: Proving, theorem: Theorem, goal: int, limits: Limits
) -> tuple[Result, Sequence[Scene] | GaveUp]:
    """Under the limits of `gtp prove`. A goal that reaches them is drawn without a verdict."""
    results = Collected()
    with interrupts.held_back():
        session = Session(Theorems([], job.options, None), jobs=1)
        session.tasks = iter([Task(job, done=frozenset(range(len(theorem.goals))) - {goal})])
        session.single = True
        session.run(Orders(limits, proofs=False), [results])
        drawn = [replace(each, source=theorem.text, goal_index=goal) for each in results]
        chores = [partial(figures, result, job.options[0].seed, 1) for result in drawn]
        scenes = session.performer("figure", limits)(chores)
    if session.stopped:
        sys.exit(session.stopped)
    return drawn[0], scenes[0]
