"""What a book writes into a figure: given lengths and angles, and which of them are equal."""

import re
from collections.abc import Iterable

from gtp.formats.spelling import geo
from gtp.language.elaborate import elaborator_of
from gtp.language.theorem import Term, Theorem, walk
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE
from gtp.vocabulary.operators import AND, CONNECTIVES
from gtp.vocabulary.word import Kind, Word

_LONGEST = 12  # characters of a value
_BOOK_STYLE = (
    (r"sqrt\((\w+)\)", r"√\1"),
    ("sqrt", "√"),
    (r"\bpi\b", "π"),
    (r"(?<=\d)\*(?!\d)", ""),
    (r"\*", "·"),
    ("-", "−"),
)


def stated_parts(claims: Iterable[Term], under: Iterable[Word] = CONNECTIVES) -> list[Term]:
    """The claims under those connectives, in the words of the theorem."""
    parts = walk(claims, lambda term: term.args if term.word in under else ())
    return [part for part in parts if part.word not in under]


def is_measure(term: Term) -> bool:
    return term.word in (MEASURE, ARC_MEASURE)


def is_length(term: Term) -> bool:
    return term.word.usage in ("dist(A, B)", "dist2(A, B)")


class Givens:
    def __init__(self, theorem: Theorem) -> None:
        self.names = theorem.names
        self.values = {t: name for t, name in self.names.items() if _takes_value(t)}
        self.classes: list[list[Term]] = []  # of equal measures, or of equal lengths
        self.lengths: list[float] = []  # those that are constants
        for claim in stated_parts((each.term for each in theorem.assumptions), [AND]):
            if claim.word.operator == "=":
                self._read(*claim.args)
        terms = elaborator_of(theorem)
        for circle in (t for t in walk(theorem.names) if t.word.usage == "circle(O, r)"):
            # Its radius is written along the way to its first point.
            for point in [p for p in theorem.points if terms.incident(p, circle)][:1]:
                self._read(terms.apply("dist", circle.args[0], point), circle.args[1])

    def _read(self, left: Term, right: Term) -> None:
        if left.word is right.word and (is_measure(left) or is_length(left)):
            joined = [known for known in self.classes if left in known or right in known]
            members = dict.fromkeys([*(term for known in joined for term in known), left, right])
            self.classes = [*(known for known in self.classes if known not in joined), [*members]]
        for term, value in ((left, right), (right, left)):
            if is_length(term) and 1e-100 < (size := value.value or 0) < 1e100:
                self.lengths.append(float(size) ** (1 / term.word.lengths))
            if _takes_value(term) and all(part.kind is Kind.NUMBER for part in walk([value])):
                text = self._written(value, "°" * is_measure(term))
                self.values |= {term: text} if len(text) <= _LONGEST else {}

    def _written(self, value: Term, unit: str) -> str:
        text = geo(value, self.names)
        if value.value is not None and not 100 % value.value.denominator:
            text = f"{float(value.value):.12g}" if abs(value.value) < 10**_LONGEST else text
        for pattern, style in _BOOK_STYLE:
            text = re.sub(pattern, style, text)
        return (f"({text})" if unit and " " in text else text).replace(" ", "") + unit


def _takes_value(term: Term) -> bool:
    return is_measure(term) or (is_length(term) and term.word.lengths == 1)
