"""What is claimed: terms, and the theorem that names them."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

from gmpy2 import mpq

from gtp.record import Record
from gtp.vocabulary.word import Kind, Level, Word


@dataclass(eq=False, repr=False, slots=True)
class Term:
    """A word applied to arguments. Within a theorem, equal terms are one object."""

    word: Word
    args: tuple["Term", ...]
    index: int  # arguments have smaller ones
    value: mpq | None = None  # of a constant
    meaning: "Term | None" = None  # of a word that is defined by other words
    earlier: tuple["Term", ...] = ()  # of a two-valued intersection: the points it avoids
    line: int = 0  # where it first appears
    within: tuple["Term", ...] = ()  # its arguments as stated, if a segment, ray or arc is one
    kind: Kind = field(init=False)
    parts: tuple["Term", ...] = field(init=False)  # what its value is computed from
    claims: tuple["Term", ...] = field(init=False)  # among those

    def __post_init__(self) -> None:
        self.kind = self.word.gives
        self.parts = (self.meaning,) if self.meaning else self.args
        self.claims = tuple([part for part in self.parts if part.kind is Kind.CLAIM])

    def __repr__(self) -> str:
        return f"<{self.word.name} {self.index}>"


class Space(NamedTuple):
    level: Level
    dimension: int | None = 2  # None for every dimension

    @property
    def affine(self) -> bool:
        return self.level >= Level.AFFINE


class Question(NamedTuple):
    """What a `find` asks."""

    kind: Literal["value", "formula", "range", "locus"]
    subject: Term
    names: tuple[str, ...] = ()  # of the quantities after `in`
    expected: tuple[Term, ...] = ()  # the values after `expect`


class Statement(Record):
    """An assumption or a goal. The term of a question only says that its subject equals itself."""

    term: Term
    text: str
    line: int
    expected: tuple[str, ...] = ("proved",)
    question: Question | None = None


class Theorem(Record, eq=False):
    """A construction with its assumptions and goals."""

    title: str
    text: str  # its own `.geo` source, from which a certificate is checked
    first_line: int
    space: Space
    scope: Mapping[str, Term]  # in the order of definition
    names: Mapping[Term, str]
    assumptions: tuple[Statement, ...]
    goals: tuple[Statement, ...]
    terms: dict[Hashable, Term]  # grows as conditions are derived
    translated_from: int | None = None  # the line of a problem in another format
    remarks: tuple[str, ...] = ()  # on how that was read
    near: Mapping[Term, tuple[mpq, ...]] = field(default_factory=dict)  # where a drawing has them

    @property
    def points(self) -> list[Term]:
        return [term for term in self.names if term.kind is Kind.POINT]

    def file_line(self, line: int) -> int:
        return self.translated_from or line

    def source_line(self, line: int) -> str:
        return self.text.split("\n")[line - self.first_line].strip()


def walk(
    roots: Iterable[Term], parts: Callable[[Term], Iterable[Term]] = lambda term: term.parts
) -> Iterator[Term]:
    """Each term under the roots once, after its parts. Long constructions need no recursion."""
    seen: set[Term] = set()
    for root in roots:
        stack = [] if root in seen else [(root, iter(parts(root)))]
        seen.add(root)
        while stack:
            term, rest = stack[-1]
            for part in rest:
                if part not in seen:
                    seen.add(part)
                    stack.append((part, iter(parts(part))))
                    break
            else:
                stack.pop()
                yield term
