"""Finds the mathematics in plain text, for the formats that can set it."""

import re
from collections.abc import Collection, Iterator
from typing import Literal, NamedTuple

from gtp.formats.diagnostics import printable

_NAME = r"[^\W\d_²³][^\W²³]*(?:'+[^\W²³]*)*"
_TOKEN = re.compile(
    rf"`(?P<code>[^`]+)`|(?P<word>{_NAME})|(?P<number>\d+(?:[.,]\d{{3}}\b|\.\d+)*(?:e[-+]\d+)?)"
    r"|(?P<power>\^-?\d+\b(?![*/])|\^\d+\b|[²³])|(?P<space>\s+)|(?P<sign>[!<>]=|.)",
    re.S,
)
_PARTS = re.compile(r"([^\W\d_]+?)(?:_([^\W_]+)|(\d+))?('*)")
_VARIABLE = re.compile(r"[^\W\d_]\d*'*")
_SHORT_WORDS = re.compile(
    "a|an|and|are|as|at|be|but|by|for|has|if|iff|in|is|it|its|no|not|of|on|one|or|so|the|to|up"
    "|all|any|each|line|lie|meet|same|than|that|with"
)
_SIGNS = {"-": "−", "!=": "≠", "<=": "≤", ">=": "≥", "^": "∧", "*": "·"}


class Name(NamedTuple):
    stem: str
    subscript: str = ""
    primes: int = 0


class Run(NamedTuple):
    kind: Literal["text", "code", "space", "name", "number", "power", "sign", "times"]
    text: str


def name_parts(name: str) -> Name:
    """`P1` and `O_a` have a subscript. A name of any other form is all stem."""
    if found := _PARTS.fullmatch(name):
        return Name(found[1], found[2] or found[3] or "", len(found[4]))
    if found := re.fullmatch(r"([^\W\d_]+)('+)_?([^\W_]+)", name):
        return Name(found[1], found[3], len(found[2]))
    stem = name.rstrip("'")
    return Name(stem, "", len(name) - len(stem))


def runs(text: str, names: Collection[str]) -> list[Run]:
    """`names` are those of the theorem, which may stand run together, as in AB."""
    text = printable(text)
    return [run for token in _TOKEN.finditer(text) for run in _runs_of(token, names)]


def _runs_of(token: re.Match[str], names: Collection[str]) -> Iterator[Run]:
    text, before, after = (
        token[0],
        token.string[token.start() - 1 : token.start()],
        token.string[token.end() : token.end() + 3],
    )
    match token.lastgroup:
        case "code":
            yield Run("code", token["code"])
        case "word" if text == "sqrt" and after[:1] == "(":
            yield Run("sign", "√")
        case "word" if text == "pi" and text not in names:
            yield Run("name", "π")
        case "word" if parts := _names_in(text, after, names):
            yield from (Run("name", part) for part in parts)
        case "word":
            yield Run("text", text)
        case "number":
            yield Run("number", text)
        case "power":
            yield Run("power", {"²": "2", "³": "3"}.get(text, text[1:].replace("-", "−")))
        case "space":
            yield Run("space", " ")
        case _ if text == "-" and before.isalpha() and after[:2].isalpha() and len(after) > 1:
            yield Run("text", text)  # a hyphen
        case _ if text == "*" and before != " " and re.match(r"[^\W\d]|[(\[]", after):
            yield Run("times", "")  # written by putting the factors side by side
        case _:
            yield Run("sign", _SIGNS.get(text, text))


def _names_in(word: str, after: str, names: Collection[str]) -> list[str]:
    if _SHORT_WORDS.fullmatch(word):
        is_article = word == "a" and re.match(r" (?!is|an|on|ar|or)[a-z]{2}", after)
        return [word] if word == "a" and not is_article else []
    if word in names or _VARIABLE.fullmatch(word):
        return [word]
    if word.isalpha() and word[1:].islower() and len(word) > 3:
        return []
    splits: dict[int, list[str]] = {0: []}
    for end in range(1, min(len(word), 200) + 1):
        starts = (start for start in splits if word[start:end] in names)
        if (start := next(starts, None)) is not None:
            splits[end] = [*splits[start], word[start:end]]
    return splits.get(len(word), [])
