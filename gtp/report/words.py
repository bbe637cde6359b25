"""The vocabulary as a table, for `gtp words` and for the manual."""

from collections.abc import Iterator
from typing import NamedTuple

from gtp.vocabulary import WORDS
from gtp.vocabulary.word import Level, Word

LEGEND = (
    "Capitals are points; l, m, n lines; p, q planes; c, d circles; k a conic; a an angle; "
    "the rest numbers."
)


class Row(NamedTuple):
    usage: str
    meaning: str
    needs: str


def rows(level: Level) -> Iterator[Row]:
    for word in WORDS:
        if word.level is level and (word.english or word.written):
            yield Row(_usage(word), _meaning(word), ", ".join(_needs(word)))


def _usage(word: Word) -> str:
    if word.written:
        return word.written
    if word.operator == "[]":
        return "[A B ...]"
    return f" {word.operator} ".join(word.parameters) if word.operator else word.usage


def _meaning(word: Word) -> str:
    names = {name: name for name in word.parameters}
    return word.gloss or word.english.format(
        all=", ".join([*names, *["..."] * word.repeats]), **names
    )


def _needs(word: Word) -> tuple[str, ...]:
    return ("no three collinear",) if len(word.requires) > 4 else word.requires
