"""The results that take no proving: of a goal before any work, and of a mistake."""

from pathlib import PurePath

from gtp.errors import Diagnostic
from gtp.language.theorem import Theorem
from gtp.result import Result, Status

STANDARD_INPUT = "<stdin>"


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
