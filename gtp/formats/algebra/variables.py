"""The variables of a file of polynomials, and the words that stand for their products."""

import re
from collections.abc import Sequence
from difflib import get_close_matches

from gtp.errors import Diagnostic, InputError
from gtp.formats.algebra.formulas import VARIABLES, natural_order
from gtp.formats.algebra.lists import formulas_in
from gtp.language import limits
from gtp.language.parsers import parser

_RANGE = re.compile(r"(.*?)([0-9]{1,9}) *\.\.\.? *\1([0-9]{1,9})")
_BRACHEY_PRODUCT = re.compile(r"e[1-9][0-9]*(?:we[1-9][0-9]*)+")
_BRACHEY_MONOMIAL = re.compile(r"e(?=..)1?2?3?4?5?6?7?8?9?")


def _name_pattern() -> re.Pattern[str]:
    return re.compile(parser("polynomial").get_terminal("NAME").pattern.to_regexp())


def declared(text: str) -> list[str]:
    """The names of a list such as `a,b,c` or `e1..e12`."""
    names: list[str] = []
    for item in re.findall(r"[^][(){}, ]+", re.sub(r" *(\.\.+) *", r"\1", text)):
        if found := _RANGE.fullmatch(item):
            first, last = int(found[2]), int(found[3])
            step = 1 if first <= last else -1
            names += [f"{found[1]}{i}" for i in range(first, last + step, step)[: VARIABLES + 1]]
        else:
            names.append(item)
        _check_count(names)
    for i, name in enumerate(names):
        if not _name_pattern().fullmatch(name):
            hint = "a name is a letter, then letters, digits, _ and primes; a range is e1..e12"
            raise InputError(Diagnostic(f"`{name[:40]}` is not a name", suggestion=hint))
        if name in names[:i]:
            raise InputError(Diagnostic(f"`{name}` is listed twice"))
    if not names:
        raise InputError(Diagnostic("the list is empty", suggestion="write it as in: a,b,c"))
    return names


def _check_count(names: Sequence[str]) -> None:
    if len(names) > VARIABLES:
        raise InputError(Diagnostic(f"there are more than {VARIABLES:,} variables"))


def inferred(text: str, exterior: bool, parameters: Sequence[str] = ()) -> list[str]:
    """The names that the text uses, in natural order. Where a word has two readings, an error."""
    code = "\n".join(formula.text.lstrip().rpartition(":=")[2] for formula in formulas_in(text))
    found = _name_pattern().finditer(code)
    words = {word[0] for word in found if not code.startswith("(", word.end())}
    if exterior:
        words = _without_bracheys_products(words)
    names = sorted(words.difference(parameters), key=natural_order)
    _check_count(names)
    for name in names:
        if len(parts := _splittings(name, words.union(parameters) - {name})) > 0:
            raise _ambiguous(name, parts[0])
    return names


def _without_bracheys_products(words: set[str]) -> set[str]:
    products = set(filter(_BRACHEY_PRODUCT.fullmatch, words))
    rest = {part for word in products for part in word.split("w")} | words - products - {"Id"}
    long = sorted(word for word in rest if re.fullmatch("e[0-9]{2,}", word))
    if not all(map(_BRACHEY_MONOMIAL.fullmatch, long)):
        return rest  # e10 or e21 is no monomial, so e12 is none either
    if long and not products and "Id" not in words:
        raise _ambiguous(long[0], [f"e{digit}" for digit in long[0][1:]])
    return rest - set(long) | {f"e{digit}" for word in long for digit in word[1:]}


def _ambiguous(word: str, parts: Sequence[str]) -> InputError:
    cause = f"`{word}` may be one variable or the product {'*'.join(parts)}"
    return InputError(Diagnostic(cause, suggestion="list the variables with --vars"))


def _splittings(word: str, names: set[str]) -> list[list[str]]:
    """Up to two ways to write the word as names that run together."""
    ways: list[list[list[str]]] = [[[]]]
    for end in range(1, len(word) + 1 if len(word) <= limits.RUN_TOGETHER else 0):
        starts = [start for start in range(end) if word[start:end] in names]
        ways.append([[*way, word[start:end]] for start in starts for way in ways[start]][:2])
    return ways[-1] if len(ways) > 1 else []


class Words:
    """Reads a word as a product of variables: `a`, `ab` and Brachey's `e13`, `e1we3` and `Id`."""

    def __init__(self, names: Sequence[str], exterior: bool) -> None:
        self._index = {name: i for i, name in enumerate(names)}
        self._exterior = exterior
        self._digits_are_factors = not any(re.fullmatch("e[0-9]{2,}", name) for name in names)

    def factors(self, word: str) -> list[int]:
        """Raises InputError, with no place, for a word with no reading or with two."""
        if word in self._index:
            return [self._index[word]]
        if word == "Id":
            return []
        if self._exterior and _BRACHEY_PRODUCT.fullmatch(word):
            return [i for part in word.split("w") for i in self.factors(part)]
        if self._exterior and self._digits_are_factors and re.fullmatch("e[0-9]{2,9}", word):
            return [i for digit in word[1:] for i in self.factors(f"e{digit}")]
        ways = _splittings(word, set(self._index))
        if len(ways) == 1:
            return [self._index[name] for name in ways[0]]
        if ways:
            cause = f"`{word}` may be {'*'.join(ways[0])} or {'*'.join(ways[1])}"
            raise InputError(Diagnostic(cause, suggestion="write * between the variables"))
        raise InputError(
            Diagnostic(f"`{word[:40]}` is not a variable", suggestion=self._hint(word))
        )

    def _hint(self, word: str) -> str:
        if (stem := word.rstrip("0123456789")) in self._index and not self._exterior:
            return f"write {stem}^{word[len(stem) :][:40]} for a power, or add it to --vars"
        close = [name for name in self._index if name.lower() == word.lower()]
        close = close or get_close_matches(word[:40], self._index, 1, 0.75)
        return (
            f"did you mean `{close[0]}`? If not, add it to --vars" if close else "add it to --vars"
        )
