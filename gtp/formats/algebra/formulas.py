"""What the readers of polynomials and of join-and-meet expressions have in common."""

import re
import unicodedata
from collections.abc import Mapping

from gmpy2 import mpq
from lark import Token, UnexpectedCharacters, UnexpectedToken

from gtp.language import limits
from gtp.language.parsers import parser
from gtp.language.statements import Node, Passage

FILE_BYTES = 4 * 2**20
VARIABLES = 1_000
DIGITS = 10_000  # a basis has long coefficients, and must read back
PRODUCTS = 1_000_000  # of two terms, in multiplying out one formula


class Formula:
    """The part of some lines from `start` up to `end`, without comments, as a tree."""

    def __init__(self, line: Passage, start: int = 0, end: int | None = None) -> None:
        self.line = line
        code = re.sub("#.*", lambda comment: " " * len(comment[0]), line.text[:end])
        self.text = " " * start + code[start:].replace("\n", " ").rstrip()

    def mistake(self, place: Node | Token, cause: str, hint: str | None = None) -> Exception:
        while not isinstance(place, Token):
            place = place.children[0]
        return self.line.mistake(place.start_pos or 0, cause, hint)

    def parse(self, grammar: str, hints: Mapping[str, str]) -> Node:
        """`hints` are by a pattern for the text from the unexpected token on."""
        self._check_brackets()
        try:
            return parser(grammar).parse(self.text)
        except UnexpectedCharacters as error:
            offset = error.pos_in_stream or 0
            shown = f"`{error.char}`" if error.char.isprintable() else f"U+{ord(error.char):04X}"
            cause = f"unexpected character {shown}"
        except UnexpectedToken as error:
            offset, cause = error.token.start_pos or 0, f"unexpected `{error.token[:40]}`"
            if error.token.type == "$END":
                offset, cause = len(self.text), "the formula ends too early"
        found = (
            hint for before, hint in hints.items() if re.compile(before).match(self.text, offset)
        )
        raise self.line.mistake(offset, cause, next(found, None))

    def _check_brackets(self) -> None:
        opened: list[int] = []
        for bracket in re.finditer(r"[][()]", self.text):
            if bracket[0] in ")]":
                opened = opened[:-1]
            elif len(opened) == limits.NESTING:
                cause = f"parentheses nest at most {limits.NESTING} deep"
                raise self.line.mistake(bracket.start(), cause)
            else:
                opened.append(bracket.start())
        if opened:
            cause = f"this `{self.text[opened[-1]]}` is never closed"
            raise self.line.mistake(opened[-1], cause, "a formula stands on one line")

    def number(self, token: Token) -> mpq:
        """The value of `12`, `0.25`, `1/3` or `²`."""
        if len(token) > DIGITS:
            raise self.mistake(token, f"a number has at most {DIGITS:,} digits")
        numerator, _, denominator = unicodedata.normalize("NFKC", token).partition("/")
        whole, _, decimals = numerator.partition(".")
        if denominator and not mpq(denominator):
            raise self.mistake(token, "division by zero")
        return mpq(whole + decimals) / mpq(denominator or 10 ** len(decimals))


def lines(text: str) -> list[Passage]:
    """Those that hold more than a comment."""
    numbered = enumerate(text.split("\n"), 1)
    return [Passage(line, n) for n, line in numbered if line.partition("#")[0].strip()]


def natural_order(name: str) -> list[tuple[str, int, str]]:
    """A sort key that puts x2 before x10."""
    return [(text, len(n), n) for text, n in re.findall(r"([^0-9]+)([0-9]*)", name)]
