"""The table of words. A word is one decorated function, whose annotations are its signature."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar

from .errors import CannotEvaluate
from .numeric import mp

PROJECTIVE, AFFINE, EUCLIDEAN = "projective", "affine", "euclidean"

if TYPE_CHECKING:
    Number: TypeAlias = Any
else:
    Number = mp.mpf

_Meaning = TypeVar("_Meaning", bound=Callable[..., Any])


@dataclass(frozen=True)
class Word:
    name: str
    space: str
    meaning: Callable[..., Any]
    signature: inspect.Signature

    def apply(self, values: Sequence[Any]) -> Any:
        try:
            arguments = self.signature.bind(*values).arguments
        except TypeError as error:
            raise CannotEvaluate(f"{self.name}: {error}") from None
        for name, given in arguments.items():
            kind = self.signature.parameters[name].annotation
            if not all(isinstance(x, kind) for x in (given if type(given) is tuple else [given])):
                raise CannotEvaluate(f"{self.name}: an argument is of the wrong kind")
        return self.meaning(*values)


WORDS: dict[str, Word] = {}


def word(name: str, space: str) -> Callable[[_Meaning], _Meaning]:
    def register(meaning: _Meaning) -> _Meaning:
        WORDS[name] = Word(name, space, meaning, inspect.signature(meaning))
        return meaning

    return register


def look_up(name: str) -> Word:
    if name not in WORDS:
        raise CannotEvaluate(f"unknown word {name!r}")
    return WORDS[name]
