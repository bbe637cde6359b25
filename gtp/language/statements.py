"""Cuts a text into theorems and statements, and parses each statement on its own.

So one mistake hides no other, and a large collection is never held as one tree.
"""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple, cast

from lark import Token, Tree, UnexpectedCharacters, UnexpectedToken

from gtp.errors import Diagnostic, InputError
from gtp.language import limits
from gtp.language.parsers import parser

Node = Tree[Token]

KEYWORDS = ("theorem", "space", "free", "scalar", "semifree", "assume", "prove", "expect")
TITLE_LINE = re.compile(r"^ *theorem(?![\w'])", re.IGNORECASE | re.MULTILINE)
_KEYWORD_LINE = re.compile(rf" *({'|'.join(KEYWORDS)})(?![\w'])", re.IGNORECASE)
_SHORT = 120  # characters of a statement whose tree is kept
CODE = re.compile(r"^ *[^#\n ]", re.MULTILINE)
_CHAINS = {"PLUS": ("PLUS", "MINUS"), "MINUS": ("PLUS", "MINUS"), "AND": ("AND",), "OR": ("OR",)}
_LONGEST_CHAIN = 40


class Passage(NamedTuple):
    """A run of whole lines of a file."""

    text: str
    line: int

    def mistake(self, offset: int, cause: str, suggestion: str | None = None) -> InputError:
        start = self.text.rfind("\n", 0, offset) + 1
        source = self.text[start:].partition("\n")[0]
        line = self.line + self.text.count("\n", 0, offset)
        return InputError(Diagnostic(cause, line, offset - start + 1, source, suggestion))


def statement_passages(theorem: Passage) -> Iterator[Passage]:
    """A statement goes on while a bracket is open. One that never closes stays one line."""
    lines = theorem.text.split("\n")
    depths = [_depth(line) for line in lines]
    opens = [bool(_KEYWORD_LINE.match(line)) for line in lines]
    start = 0
    while start < len(lines):
        end, depth = start + 1, depths[start]
        last = min(len(lines), start + limits.STATEMENT_LINES)
        while depth > 0 and end < last and not opens[end]:
            end, depth = end + 1, depth + depths[end]
        end = start + 1 if depth > 0 else end
        if CODE.match(lines[start]):
            yield Passage("\n".join(lines[start:end]), theorem.line + start)
        start = end


def _depth(line: str) -> int:
    code = "" if TITLE_LINE.match(line) else _code(line)
    return code.count("(") + code.count("[") - code.count(")") - code.count("]")


def parse(passage: Passage, start: str = "statement") -> Node:
    if len(passage.text) > limits.STATEMENT_CHARACTERS:
        cause = f"the statement is longer than {limits.STATEMENT_CHARACTERS:,} characters"
        raise passage.mistake(0, cause)
    try:
        code = passage.text if "\n" in passage.text else _code(passage.text)
        return (_tree if len(code) < _SHORT else _tree.__wrapped__)(code, start)
    except UnexpectedCharacters as error:
        shown = f"`{error.char}`" if error.char.isprintable() else f"U+{ord(error.char):04X}"
        raise passage.mistake(error.pos_in_stream or 0, f"unexpected character {shown}") from None
    except UnexpectedToken as error:
        if error.token.type == "$END":
            end = len(_code(passage.text).rstrip())
            raise passage.mistake(end, "the statement ends too early") from None
        cause = f"unexpected `{error.token[:40]}`"
        raise passage.mistake(error.token.start_pos or 0, cause) from None


def _code(line: str) -> str:
    return line if TITLE_LINE.match(line) else line.partition("#")[0].rstrip(" ")


@lru_cache(maxsize=2_048)
def _tree(text: str, start: str) -> Node:
    """The theorems of a collection share many of their lines. Nothing changes a tree."""
    return parser("geo", "statement", "expression").parse(text, start)


def regrouped(node: Node) -> Node:
    """A long chain of `+` and `-`, `and` or `or` as two halves, so that it does not nest deeply."""
    if not (chained := _CHAINS.get(_operator(node))):
        return node
    links: list[Node] = []  # from the last operator to the first
    while _operator(node) in chained:
        links.append(node)
        node = cast(Node, node.children[0])
    if len(links) <= _LONGEST_CHAIN:
        return links[0] if links else node
    middle = len(links) // 2
    left, operator, right = links[middle].children
    for link in reversed(links[:middle]):
        _, sign, operand = cast(tuple[Node, Token, Node], link.children)
        if operator == "-":  # a - b + c is a - (b - c)
            sign = sign.update(*(("PLUS", "+") if sign == "-" else ("MINUS", "-")))
        right = Tree("infix", [right, sign, operand])
    return Tree("infix", [left, operator, right])


def _operator(node: Node) -> str:
    return cast(Token, node.children[1]).type if node.data == "infix" else ""


def tokens(node: Node | Token) -> list[Token]:
    assert not isinstance(node, Token)
    return [child for child in node.children if isinstance(child, Token)]


def subtrees(node: Node) -> list[Node]:
    return [child for child in node.children if not isinstance(child, Token)]


def head(at: Node | Token) -> Token:
    """The token that stands for a node: its operator, or else its first."""
    while not isinstance(at, Token):
        for child in at.children:
            if isinstance(child, Token):
                return child
        at = at.children[0]
    return at
