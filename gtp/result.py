"""What was found. The classes here are public; see docs/python.md."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from importlib import import_module
from typing import Any

from gtp.errors import Diagnostic
from gtp.record import Record

Certificate = dict[str, Any]
"""Plain JSON data, as docs/certificates.md describes it."""


class Status(StrEnum):
    PROVED = "proved"
    DISPROVED = "disproved"
    PARTIAL = "partial"
    DEGENERATE = "degenerate"
    UNKNOWN = "unknown"
    TIMEOUT = "timeout"
    ERROR = "error"


VERDICTS = (Status.PROVED, Status.DISPROVED, Status.PARTIAL, Status.DEGENERATE)
"""The statuses that only the checker awards."""


class Example(Record):
    """A checked figure, such as a counterexample: its points and scalars by name."""

    exact: Mapping[str, tuple[str, ...]]
    decimal: Mapping[str, tuple[float, ...]]
    legend: tuple[str, ...] = ()  # defines each θ of the exact forms
    verbose: bool = False  # whether a report gives long exact forms


@dataclass(frozen=True)
class Condition:
    """One thing that a verdict takes for granted."""

    claim: str  # valid `.geo`
    origin: str  # "construction" or "proof"
    text: str
    # Counterexamples that only it excludes, each with what holds there.
    examples: tuple[tuple[str, Example], ...] = field(default=(), repr=False, hash=False)

    @property
    def needed(self) -> bool:
        return bool(self.examples)


class Link(Record):
    """One row of a chain of equalities."""

    formula: str
    reason: str
    rule: str  # that gives the reason, or that the reason is a premise of
    marks: tuple[str, ...]


class ProofLine(Record):
    """One line of a proof, for display. Formulas are plain text."""

    label: str
    formula: str
    rules: tuple[str, ...] = ()  # the equations used
    cancelled: str = ""  # the common factor taken out
    points: tuple[str, ...] = ()  # the named points that it is about
    reason: str = ""  # of a synthetic step, like the rest: "since ..."
    uses: tuple[str, ...] = ()  # the labels of earlier steps
    chain: tuple[Link, ...] = ()
    marks: tuple[str, ...] = ()  # "line A B", "angle A B C", "circle A B C" or "triangle A B C"

    @property
    def is_prose(self) -> bool:
        return bool(self.reason or self.chain or self.marks)

    @property
    def prose(self) -> str:
        return ", ".join(filter(None, (self.formula, self.reason)))


class ProofSection(Record):
    """Lines of a proof under one heading."""

    heading: str
    lines: tuple[ProofLine, ...] = ()
    remark: str = ""
    figure: tuple[str, ...] = ()  # `.geo` lines that its picture needs beyond the theorem's own


class Value(Record):
    """A number in `.geo`, or the coordinates of a point. A formula has no decimal."""

    exact: str | tuple[str, ...]
    decimal: float | tuple[float, ...] | None
    attained: bool | None = None  # of a bound


class Answer(Record):
    """To a `find`. One of `values`, `range` and `locus` is given, unless it is undetermined."""

    text: str
    values: tuple[Value, ...] | None = None
    range: tuple[Value | None, Value | None] | None = None  # None for no bound
    locus: str | None = None
    figures: tuple[tuple[str, Example], ...] = field(default=(), repr=False)  # with what holds
    instead_of: str | None = None  # the values after `expect`, if these are not they


class Options(Record):
    """How a goal is to be proved and explained."""

    backend: str = "auto"
    strict: bool = False
    seed: int = 0
    verbose: bool = False  # large polynomials in full
    proofs: bool = True  # whether anyone will read `Result.proof`
    readable: bool = False  # whether `auto` then looks for a synthetic proof to show


@dataclass(frozen=True)
class Result:
    """The outcome for one goal, or one mistake in the input."""

    status: Status
    file: str | None = None
    line: int | None = None
    theorem: str | None = None
    goal: str | None = None
    expected: tuple[Status, ...] = (Status.PROVED,)
    backend: str | None = None
    checked: bool = False
    conditions: tuple[Condition, ...] = ()
    counterexample: Mapping[str, tuple[str, ...]] | None = None  # points and scalars by name
    max_terms: int | None = None
    seconds: float = 0.0
    message: str | None = None
    notes: tuple[str, ...] = ()
    proof: tuple[ProofSection, ...] = field(default=(), repr=False)
    diagnostic: Diagnostic | None = None
    certificate: Certificate | None = field(default=None, repr=False)
    source: str | None = field(default=None, repr=False)  # the theorem's `.geo` text
    goal_index: int | None = None  # among the goals of that text
    answer: Answer | None = None
    proved_if: str | None = None  # of a `partial`: a claim to assume, which makes it `proved`
    strict: bool = False  # of a certificate that `gtp check` verified, like the next
    hypotheses: tuple[str, ...] | None = None  # all that its theorem states, but for the goals
    example: Example | None = field(default=None, repr=False)  # `counterexample`, with decimals
    holding: Example | None = field(default=None, repr=False)  # of a `partial` over components
    components_examined: bool = True  # if not, a condition may remove one that is not degenerate

    @property
    def as_expected(self) -> bool:
        if self.answer and self.answer.instead_of:
            return False
        return self.status in self.expected

    @property
    def rests_on_coordinates(self) -> bool:
        return self.backend == "coordinate" and self.status in (Status.PROVED, Status.PARTIAL)

    def _repr_html_(self) -> str:
        """For a notebook. By name, since the checker imports this module and no report."""
        return str(import_module("gtp.run.library").as_html([self]))
