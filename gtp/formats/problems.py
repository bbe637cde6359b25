"""The input formats: telling them apart, cutting a file into problems, and reading one.

A format is one entry of `FORMATS` and a module, imported late, that gives what `Reader` lists.
"""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple, Protocol, cast

from gtp.formats.geo import Definitions, theorem_passages
from gtp.language.reader import Mistakes, read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import Theorem
from gtp.record import Record

if TYPE_CHECKING:
    from gtp.formats.translation import Translation


class Problem(Record):
    """The text of one theorem, not yet read, and the line of its file on which it starts."""

    format: str
    text: str
    line: int
    ask: tuple[str, ...] = ()  # what the user asks in place of its own goals
    part: str = ""  # which of the problems of a document, in its reader's own terms

    @property
    def passage(self) -> Passage:
        return Passage(self.text, self.line)


class Reader(Protocol):
    def cut(self, file: Problem) -> Iterator[Problem]:
        """The problems of a file, at least one. Cutting is cheap and never fails."""

    def translate(self, problem: Problem, default_title: str) -> "Translation":
        """Raises `Mistakes` for a faulty problem."""

    def has_goal(self, text: str) -> bool:
        """Whether a file that is found in a folder is meant to be proved."""


class Format(NamedTuple):
    module: str  # in `gtp.formats`
    suffix: str  # of the files that a folder is searched for
    shown_by: Callable[[str], object]  # whether a text is in this format
    document: bool = False  # a file is read whole and verbatim, and not as lines

    @property
    def reader(self) -> Reader:
        return cast(Reader, import_module(f"gtp.formats.{self.module}"))


_CLAUSES = "alphageometry.translate"
_SAMPLE = 2**16  # characters that decide the format
_FORMALGEO = re.compile(r'\s*\{(?=.*?"(problem_id|construction_cdl)"\s*:)', re.DOTALL)
_GEOGEBRA = re.compile(r"\s*<(\?xml|!DOCTYPE geogebra|geogebra)\b")
_GEO_LINE = re.compile(r' *(theorem *["“]|(free|semifree|scalar|space|assume|prove) )', re.I)
# Words side by side, with no bracket or comma between them, are never `.geo`.
_CLAUSE_LINE = re.compile(r"[^=(]*\w( +\w|@)[^=(]*=[^(]*$|[^=(]*= *\w+( +\w[^(]*$| *[;?])")


def _has_clauses(text: str) -> bool:
    """Whether more of its lines are typical of AlphaGeometry than of `.geo`."""
    lines = [line.partition("#")[0][:400] for line in text[:_SAMPLE].split("\n")]
    others = [line for line in lines if not _GEO_LINE.match(line)]
    clauses = sum(_CLAUSE_LINE.match(line) is not None for line in others if "=" in line)
    return clauses >= max(len(lines) - len(others), 1)


def _is_newclid(text: str) -> bool:
    return _has_clauses(text) and import_module(f"gtp.formats.{_CLAUSES}").is_newclid(text)


# The first that a text shows is its format.
FORMATS = {
    "formalgeo": Format("formalgeo.translate", ".json", _FORMALGEO.match, document=True),
    "geogebra": Format("geogebra.translate", ".ggb", _GEOGEBRA.match, document=True),
    "newclid": Format(_CLAUSES, ".txt", _is_newclid),
    "alphageometry": Format(_CLAUSES, ".txt", _has_clauses),
    # A problem of this dialect shows by itself, and is read in a file of either of those too.
    "alphageometry2": Format(_CLAUSES, ".txt", lambda text: False),
    "geo": Format("", ".geo", lambda text: True),
}


def format_of(text: str) -> str:
    return next(name for name, format in FORMATS.items() if format.shown_by(text))


def problems(text: str, format: str | None = None, ask: tuple[str, ...] = ()) -> Iterator[Problem]:
    """The problems of a normalised text, at least one. Cutting is cheap and never fails."""
    return with_definitions(cut(text, format, ask))


def with_definitions(file: Iterator[Problem]) -> Iterator[Problem]:
    """Gives each theorem of a file the `define` lines that it uses from the top."""
    yield (first := next(file))
    definitions = Definitions(first.passage if first.format == "geo" else Passage("", 1))
    for problem in file:
        whole = definitions.before(problem.passage)
        yield replace(problem, text=whole.text, line=whole.line)


def cut(text: str, format: str | None, ask: tuple[str, ...]) -> Iterator[Problem]:
    file = Problem(format or format_of(text), text, 1, ask)
    if file.format == "geo":
        return (replace(file, text=each.text, line=each.line) for each in theorem_passages(text))
    return FORMATS[file.format].reader.cut(file)


def read_problem(problem: Problem, default_title: str = "untitled") -> Theorem:
    """Raises `reader.Mistakes` for a faulty one."""
    if problem.format != "geo":
        return _translation(problem, default_title).read(problem.passage)
    if problem.ask:
        from gtp.formats.translation import read_asked

        return read_asked(problem.passage, problem.ask, default_title)
    try:
        return read_theorem(problem.passage, default_title)
    except Mistakes as first:
        from gtp.formats.mistakes import all_mistakes

        raise all_mistakes(first, problem.passage, default_title) from None


def geo_text(problem: Problem, default_title: str) -> str:
    """The problem in `.geo`, even if it is a drawing with no goal. Raises `reader.Mistakes`."""
    if problem.format == "geo":
        return read_problem(problem, default_title).text
    return _translation(problem, default_title).checked_text(problem.passage)


def _translation(problem: Problem, default_title: str) -> "Translation":
    translation = FORMATS[problem.format].reader.translate(problem, default_title)
    return translation.asking(problem.ask) if problem.ask else translation
