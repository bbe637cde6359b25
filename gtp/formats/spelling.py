"""Terms as text: in `.geo`, and in English."""

import re
from collections.abc import Callable, Mapping, Sequence

from gtp.compile.plan import Inexpressible
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.vocabulary.counted import RANK, ROOT
from gtp.vocabulary.operators import NOT
from gtp.vocabulary.word import Kind

Names = Mapping[Term, str]

_PRECEDENCE = {"iff": 1, "or": 2, "and": 3, "not": 4, "=": 5, "on": 5, "+": 7, "-": 7}
_PRECEDENCE |= {"<": 5, "<=": 5, "*": 8, "/": 8, "^": 10}
_SIGN, _ATOM = 9, 11


def geo(term: Term, names: Names) -> str:
    """Text that reads back as this term."""
    return _Speller(names, _call).text(term)


def english(term: Term, names: Names) -> str:
    return _Speller(names, _phrase).text(term)


def definition(term: Term, names: Names) -> str:
    """What a named term is, in English."""
    return english(term, {other: name for other, name in names.items() if other is not term})


def reason_for(giving_up: GaveUp) -> str:
    """Its message, with a term that it speaks of in the user's names."""
    if not isinstance(giving_up, Inexpressible):
        return str(giving_up)
    names = {term: name for term, name in giving_up.names.items() if term is not giving_up.term}
    return f"{giving_up.method} not express `{geo(giving_up.term, names)[:80]}`"


def named_points(root: Term, names: Names) -> tuple[str, ...]:
    """The names of the points in a term's own definition, and its own if it is one."""

    def is_named(term: Term) -> bool:
        return term.kind is Kind.POINT and term in names

    terms = walk([root], lambda term: () if is_named(term) and term is not root else term.args)
    return tuple(dict.fromkeys(names[term] for term in terms if is_named(term)))


def _call(speller: "_Speller", term: Term) -> str | None:
    if term.word.operator:
        return None
    if term.word.name == "pi" and not _is_taken("pi", speller.names):
        return "pi"
    return f"{term.word.name}({', '.join(speller.text(arg) for arg in term.args)})"


def _polynomial(coefficients: Sequence[Term]) -> str:
    text = ""
    for power, term in reversed(list(enumerate(coefficients))):
        if c := term.value:
            factors = [str(abs(c))] * (abs(c) != 1 or not power) + [f"t^{power}"] * bool(power)
            text += (" - " if c < 0 else " + ") + "*".join(factors).removesuffix("^1")
    return text.removeprefix(" + ")


def _is_taken(word: str, names: Names) -> bool:
    return word in names.values() or set(word) <= set(names.values())


def _phrase(speller: "_Speller", term: Term) -> str | None:
    denied = term.word is NOT
    inner = term.args[0] if denied else term
    template = inner.word.english
    if not template or inner.word.name == "bracket":
        return None
    if denied:
        template = inner.word.negated or re.sub(r" (is|are) ", r" \1 not ", template, count=1)
    texts = [speller.text(arg) for arg in inner.args]
    if inner.word.name == "line" and any(" " in text for text in texts):
        template = "the line through {A} and {B}"
    if "}{" in template and any(" " in t or "(" in t for t in texts):
        if inner.kind in (Kind.NUMBER, Kind.ANGLE):  # within a formula, a phrase is hard to read
            return geo(inner, speller.names)
        points = zip(inner.args, texts, strict=True)
        texts = [f"({t})" if " " in t and a.kind is Kind.POINT else t for a, t in points]
    values = dict(zip(inner.word.parameters, texts, strict=False))
    return template.format(
        all=", ".join(texts), rest=(", " * (inner.word is RANK)).join(texts[1:]), **values
    )


class _Speller:
    def __init__(self, names: Names, words: Callable[["_Speller", Term], str | None]) -> None:
        self.names = names
        self.words = words

    def text(self, term: Term, least: int = 0) -> str:
        text, precedence = self._spell(term)
        return f"({text})" if precedence < least else text

    def _foot_on(self, point: Term, foot: Term) -> Term | None:
        """The line, if their distance is how that of the point from it is kept."""
        is_foot = foot.word.usage == "foot(P, l)" and foot.args[0] is point
        return foot.args[1] if is_foot and foot not in self.names else None

    def _spell(self, term: Term) -> tuple[str, int]:
        symbol, args = term.word.operator, term.args
        if term in self.names:
            return self.names[term], _ATOM
        if term.value is not None:
            whole = term.value.denominator == 1
            return str(term.value), (_ATOM if term.value >= 0 else _SIGN) if whole else 8
        if term.word is RANK and self.words is _call:
            return f"rank({', '.join(map(self.text, args[1:]))}) <= {args[0].value}", 5
        if term.word.name == "dist" and (line := self._foot_on(*args)):
            return f"dist({self.text(args[0])}, {self.text(line)})", _ATOM
        if term.word is ROOT:
            return f"root({_polynomial(args[1:])}, {args[0].value})", _ATOM
        if (text := self.words(self, term)) is not None:
            return text, _ATOM
        if symbol == "[]":
            return "[" + " ".join(self.text(arg, _ATOM) for arg in args) + "]", _ATOM
        if symbol == "°":
            text, precedence = self._spell(args[0])
            shown = term.kind is Kind.ANGLE and self.words is _phrase
            return text + "°" * shown, precedence
        if term.word is NOT and args[0].word.operator == "=":
            sign = "≠" if self.words is _phrase else "!="
            return f" {sign} ".join(self.text(side, 6) for side in args[0].args), 5
        if len(args) == 1:
            precedence = _PRECEDENCE["not"] if term.word is NOT else _SIGN
            return symbol + " " * (term.word is NOT) + self.text(args[0], precedence), precedence
        precedence = _PRECEDENCE[symbol]
        symbol = "≤" if symbol == "<=" and self.words is _phrase else symbol
        left = self.text(args[0], precedence + (symbol == "^"))
        right = self.text(args[1], precedence + 1)
        spaced = precedence < 8 or (term.kind is Kind.VECTOR and symbol == "^")
        return f"{left} {symbol} {right}" if spaced else f"{left}{symbol}{right}", precedence
