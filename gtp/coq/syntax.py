"""The Coq expressions of statements and definitions: a tree, its reader and its printer."""

import re
from collections.abc import Iterator, Mapping
from functools import lru_cache, reduce
from typing import NamedTuple

from gmpy2 import mpq

# Coq's own levels, each with the levels of its left and right side. A lower one binds tighter.
_INFIX = {
    "^": (30, 29, 30),
    "*": (40, 40, 39),
    "/": (40, 40, 39),
    "+": (50, 50, 49),
    "-": (50, 50, 49),
    "=": (70, 69, 69),
    "/\\": (80, 79, 80),
    "\\/": (85, 84, 85),
    "<->": (95, 94, 94),
}
_PREFIX = {"-": 35, "~": 75}
_TOKEN = re.compile(r"<->|/\\|\\/|[\w']+|\S")


class Expr(NamedTuple):
    """A name, a numeral or an operator, applied to arguments."""

    head: str
    args: tuple["Expr", ...] = ()

    def __str__(self) -> str:
        return show(self)


def call(head: str, *args: Expr) -> Expr:
    return Expr(head, args)


def number(value: mpq | int) -> Expr:
    value = mpq(value)
    above = call("-", Expr(str(-value.numerator))) if value < 0 else Expr(str(value.numerator))
    return above if value.denominator == 1 else call("/", above, Expr(str(value.denominator)))


def zero(e: Expr) -> Expr:
    return call("=", e, Expr("0"))


def both(claims: list[Expr]) -> Expr:
    return reduce(lambda rest, claim: call("/\\", claim, rest), reversed(claims))


def is_operator(e: Expr) -> bool:
    return e.head in _INFIX or e.head in _PREFIX


def substitute(e: Expr, values: Mapping[str, Expr]) -> Expr:
    if not e.args:
        return values.get(e.head, e)
    return Expr(e.head, tuple(substitute(arg, values) for arg in e.args))


def parts(e: Expr) -> Iterator[Expr]:
    yield e
    for arg in e.args:
        yield from parts(arg)


def show(e: Expr, most: int = 100) -> str:
    """In parentheses if its level is above `most`; 0 is that of an argument."""
    head, args = e
    if not args:
        return head
    if head == "det" and not any(arg.args for arg in args):
        return f"[{' '.join(arg.head for arg in args)}]"
    if head == "~" and args[0].head == "=":
        level, text = 70, " <> ".join(show(side, 69) for side in args[0].args)
    elif len(args) == 1 and head in _PREFIX:
        level = _PREFIX[head]
        text = head + " " * (not args[0].head.isdigit()) + show(args[0], level - 1)
    elif head in _INFIX:
        level, left, right = _INFIX[head]
        text = f"{show(args[0], left)} {head} {show(args[1], right)}"
    else:
        level, text = 10, " ".join((head, *(show(arg, 0) for arg in args)))
    return f"({text})" if level > most else text


@lru_cache(maxsize=1024)
def parse(text: str) -> Expr:
    return _expression([*_TOKEN.findall(text), ")"][::-1], 100)


def _expression(tokens: list[str], most: int) -> Expr:
    if tokens[-1] in _PREFIX:
        sign = tokens.pop()
        left = call(sign, _expression(tokens, _PREFIX[sign]))
    else:
        left = _argument(tokens)
        while tokens[-1] not in (*_INFIX, ")"):
            left = call(left.head, *left.args, _argument(tokens))
    while tokens[-1] in _INFIX and _INFIX[tokens[-1]][0] <= most:
        sign = tokens.pop()
        left = call(sign, left, _expression(tokens, _INFIX[sign][2]))
    return left


def _argument(tokens: list[str]) -> Expr:
    token = tokens.pop()
    if token not in "([":
        return Expr(token)
    if token == "(":
        inner = _expression(tokens, 100)
    else:
        inner = call("det", *(_argument(tokens) for _ in range(3)))
    tokens.pop()
    return inner
