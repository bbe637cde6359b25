"""Cuts a text into theorems and statements, and parses each statement on its own.

So one mistake hides no other, and a large collection is never held as one tree.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from difflib import get_close_matches
from functools import lru_cache
from typing import cast

from lark import Token, Tree, UnexpectedCharacters, UnexpectedToken

from gtp.errors import Diagnostic, InputError
from gtp.language import limits, suggestions
from gtp.language.parsers import parser

Node = Tree[Token]

KEYWORDS = ("theorem", "space", "free", "scalar", "semifree", "assume", "prove", "expect")
_TITLE_LINE = re.compile(r"^ *theorem(?![\w'])", re.IGNORECASE | re.MULTILINE)
_KEYWORD_LINE = re.compile(rf" *({'|'.join(KEYWORDS)})(?![\w'])", re.IGNORECASE)
_SHORT = 120  # characters of a statement whose tree is kept
_CODE = re.compile(r"^ *[^#\n ]", re.MULTILINE)
_CHAINS = {"PLUS": ("PLUS", "MINUS"), "MINUS": ("PLUS", "MINUS"), "AND": ("AND",), "OR": ("OR",)}
_LONGEST_CHAIN = 40
_HINTS = {
    ";": "write one statement a line",
    "∥": "write parallel(l, m)",
    "⊥": "write perpendicular(l, m)",
    "?": "an editor writes ? for a symbol that it cannot save: use UTF-8, or & for ∩ and != for ≠",
    "²": "write ^2",
    '"': 'a title stands between two double quotes: theorem "Pappus"',
    ":": "name an object with = alone",
}
_CODE_PAGE = bytes(range(0x80, 0x100)).decode("cp1252", "replace")
_MISREAD = "the file may be in an encoding other than UTF-8 or Windows-1252: save it as UTF-8"
_EXAMPLES = {
    "theorem": 'theorem "Pappus"',
    "space": "space projective 3",
    "free": "free A, B, C",
    "scalar": "scalar s, t",
    "semifree": "semifree P on AB",
    "expect": "expect disproved",
    "near": "near P (1.5, -2)",
}


@dataclass(frozen=True)
class Passage:
    """A run of whole lines of a file."""

    text: str
    line: int

    def mistake(self, offset: int, cause: str, suggestion: str | None = None) -> InputError:
        start = self.text.rfind("\n", 0, offset) + 1
        source = self.text[start:].partition("\n")[0]
        line = self.line + self.text.count("\n", 0, offset)
        return InputError(Diagnostic(cause, line, offset - start + 1, source, suggestion))


def theorem_passages(text: str) -> Iterator[Passage]:
    start, line = 0, 1
    for title in _TITLE_LINE.finditer(text):
        if _CODE.search(text, start, title.start()):
            yield Passage(text[start : title.start()], line)
            line += text.count("\n", start, title.start())
            start = title.start()
    yield Passage(text[start:], line)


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
        if _CODE.match(lines[start]):
            yield Passage("\n".join(lines[start:end]), theorem.line + start)
        start = end


def _depth(line: str) -> int:
    code = "" if _TITLE_LINE.match(line) else _code(line)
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
        offset = error.pos_in_stream or 0
        hint = _HINTS.get(error.char, _MISREAD if error.char in _CODE_PAGE else None)
        hint = suggestions.statement_hint(code, offset) or hint
        raise passage.mistake(offset, f"unexpected character {shown}", hint) from None
    except UnexpectedToken as error:
        raise _unexpected(passage, error.token) from None


def _code(line: str) -> str:
    return line if _TITLE_LINE.match(line) else line.partition("#")[0].rstrip(" ")


@lru_cache(maxsize=2_048)
def _tree(text: str, start: str) -> Node:
    """The theorems of a collection share many of their lines. Nothing changes a tree."""
    return parser("geo", "statement", "expression").parse(text, start)


def regrouped(node: Node) -> Node:
    """A long chain of `+` and `-`, `and` or `or` as two halves, so that it does not nest deeply."""
    chained = _CHAINS.get(_operator(node), ())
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


def _unexpected(passage: Passage, token: Token) -> InputError:
    first = re.match(r" *([\w']*) *(.?)", passage.text)
    assert first
    word = first[1].lower()
    habit = suggestions.statement_hint(_code(passage.text), token.start_pos or 0)
    if word and word not in (*KEYWORDS, "find", "near") and first[2] not in ("=", ","):
        close = get_close_matches(word, KEYWORDS, 1, 0.7)
        hint = f"did you mean `{close[0]}`?" if close else habit
        hint = hint or f"a statement is `NAME = ...` or starts with one of: {', '.join(KEYWORDS)}"
        return passage.mistake(first.start(1), f"`{first[1]}` starts no statement", hint)
    example = f"write it as in: {_EXAMPLES[word]}" if word in _EXAMPLES else None
    if token.type != "$END":
        offset = token.start_pos or 0
        if passage.text[max(offset - 1, 0) : offset + 1] == "==":
            example = "an equation has a single ="
        elif re.match(r"\d,\d", passage.text[max(offset - 1, 0) :]):
            example = "write a decimal with a point, as in 1.5"
        elif "//" in passage.text[max(offset - 1, 0) : offset + 2]:
            example = "write parallel(l, m) for parallel lines, and # before a comment"
        elif habit:
            example = habit
        elif token.type == "NAME":
            example = example or "a comma or an operator may be missing before it"
        return passage.mistake(offset, f"unexpected `{token[:40]}`", example)
    opened = []
    for bracket in re.finditer(r"#.*|[][()]", passage.text):
        if bracket[0] in "([":
            opened.append(bracket.start())
        elif bracket[0] in ")]":
            opened = opened[:-1]
    if opened:
        cause = f"this `{passage.text[opened[-1]]}` is never closed"
        return passage.mistake(opened[-1], cause, "add the closing bracket")
    end = len(passage.text.partition("#")[0].rstrip())
    return passage.mistake(end, "the statement ends too early", example)
