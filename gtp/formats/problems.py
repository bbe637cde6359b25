"""The input formats: telling them apart, cutting a file into problems, and reading one."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from gtp.language.reader import read_theorem
from gtp.language.statements import Passage, theorem_passages
from gtp.language.theorem import Theorem

FORMATS = ("geo", "alphageometry")

_SAMPLE = 2**16  # characters that decide the format
_GEO_LINE = re.compile(r' *(theorem *["“]|(free|semifree|scalar|space|assume|prove) )', re.I)
# Words side by side, with no bracket or comma between them, are never `.geo`.
_CLAUSE_LINE = re.compile(r"[^=(]*\w +\w[^=(]*=[^(]*$|[^=(]*= *\w+( +\w[^(]*$| *[;?])")


@dataclass(frozen=True)
class Problem:
    """The text of one theorem, not yet read, and the line of its file on which it starts."""

    format: str
    text: str
    line: int


def format_of(text: str) -> str:
    """The format of which the text has more typical lines."""
    lines = [line.partition("#")[0][:400] for line in text[:_SAMPLE].split("\n")]
    others = [line for line in lines if not _GEO_LINE.match(line)]
    clauses = sum(_CLAUSE_LINE.match(line) is not None for line in others if "=" in line)
    return "alphageometry" if clauses >= max(len(lines) - len(others), 1) else "geo"


def problems(text: str, format: str | None = None) -> Iterator[Problem]:
    """The problems of a normalised text, at least one. Cutting is cheap and never fails."""
    format = format or format_of(text)
    if format == "geo":
        passages = theorem_passages(text)
    else:
        from gtp.formats.alphageometry.syntax import problem_passages

        passages = problem_passages(text)
    return (Problem(format, passage.text, passage.line) for passage in passages)


def read_problem(problem: Problem, default_title: str = "untitled") -> Theorem:
    """Raises `reader.Mistakes` for a faulty one."""
    passage = Passage(problem.text, problem.line)
    if problem.format == "geo":
        return read_theorem(passage, default_title)
    from gtp.formats.alphageometry.translate import read_translated

    return read_translated(passage, default_title)
