"""From text to results within this process, with no limit on time or memory."""

from dataclasses import replace
from pathlib import PurePath

from gtp.errors import Diagnostic
from gtp.language.formats import problems, read_problem
from gtp.language.reader import Mistakes
from gtp.language.source import normalize
from gtp.result import Options, Result, Status
from gtp.theorem import Theorem

STANDARD_INPUT = "<stdin>"


def results_of_text(
    text: str, options: Options, file: str | None = None, format: str | None = None
) -> list[Result]:
    """One result for each goal, and one for each mistake, in the order of the text."""
    results: list[Result] = []
    for problem in problems(normalize(text), format):
        try:
            theorem = read_problem(problem, default_title(file))
        except Mistakes as mistakes:
            results += [error_result(d, file, mistakes.title) for d in mistakes.diagnostics]
        else:
            results += [prove_afresh(theorem, i, options, file) for i in range(len(theorem.goals))]
    return results


def prove_afresh(theorem: Theorem, goal_index: int, options: Options, file: str | None) -> Result:
    """Proving adds terms to a theorem. On a copy, no result depends on the goals before it."""
    from gtp.run.goal import prove_goal

    return prove_goal(replace(theorem, terms=dict(theorem.terms)), goal_index, options, file)


def blank_result(theorem: Theorem, goal_index: int) -> Result:
    """What is known of a goal before any work."""
    goal = theorem.goals[goal_index]
    return Result(
        Status.UNKNOWN,
        line=theorem.file_line(goal.line),
        theorem=theorem.title,
        goal=goal.text,
        expected=tuple(map(Status, goal.expected)),
        source=theorem.text,
        goal_index=goal_index,
    )


def default_title(file: str | None) -> str:
    return "untitled" if file in (None, STANDARD_INPUT) else PurePath(file or "").stem


def error_result(diagnostic: Diagnostic, file: str | None, title: str | None = None) -> Result:
    place = [("line", diagnostic.line), ("column", diagnostic.column)]
    where = ", ".join(f"{name} {number}" for name, number in place if number)
    message = f"{where}: {diagnostic.cause}" if where else diagnostic.cause
    if diagnostic.suggestion:
        message += f"; {diagnostic.suggestion}"
    line = diagnostic.line or None
    return Result(Status.ERROR, file, line, title, message=message, diagnostic=diagnostic)
