"""A recursive-descent reader of `.geo`. Operators become words: `P on l` is `on(P, l)`."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field

from .errors import CannotEvaluate

_TOKEN = re.compile(r"""\#.*|"[^"]*"|\d+(?:\.\d+)?|[^\W\d_][\w']*|!=|\S""")
_NAME = re.compile(r"[^\W\d_][\w']*")


@dataclass(frozen=True)
class Call:
    word: str
    arguments: tuple["Node", ...]


@dataclass(frozen=True)
class Literal:
    digits: str


Node = Call | Literal | str


def call(word: str, *arguments: Node) -> Call:
    return Call(word, arguments)


def walk(node: Node) -> Iterator[Node]:
    yield node
    if isinstance(node, Call):
        for argument in node.arguments:
            yield from walk(argument)


@dataclass(frozen=True)
class Step:
    """A `free`, `scalar`, `semifree` or `define` statement; the first two have no expression."""

    kind: str
    names: tuple[str, ...]
    expression: Node | None = None


@dataclass
class Goal:
    claim: Node
    expected: tuple[str, ...] = ("proved",)


@dataclass
class Theorem:
    title: str = ""
    space: str | None = None
    dimension: int | None = None
    steps: list[Step] = field(default_factory=list)
    assumptions: list[Node] = field(default_factory=list)
    goals: list[Goal] = field(default_factory=list)

    @property
    def names(self) -> list[str]:
        return [name for step in self.steps for name in step.names]


def parse(text: str) -> list[Theorem]:
    theorems: list[Theorem] = []
    for tokens in _statements(text):
        if not theorems or tokens[0].lower() == "theorem":
            theorems.append(Theorem())
        reader = _Reader(tokens, theorems[-1].names)
        _read_statement(reader, theorems[-1])
        reader.finish()
    return theorems


def parse_claim(text: str, names: Collection[str] = ()) -> Node:
    """Read a claim or an expression over the given names."""
    reader = _Reader([token for line in _statements(text) for token in line], names)
    claim = reader.claim()
    reader.finish()
    return claim


def _statements(text: str) -> Iterator[list[str]]:
    tokens: list[str] = []
    for line in text.splitlines():
        tokens += [token for token in _TOKEN.findall(line) if not token.startswith("#")]
        if tokens and sum((token in "([") - (token in ")]") for token in tokens) <= 0:
            yield tokens
            tokens = []
    if tokens:
        raise CannotEvaluate("a bracket is not closed")


def _read_statement(reader: "_Reader", theorem: Theorem) -> None:
    if reader.accept("theorem"):
        theorem.title = reader.take().strip('"')
    elif reader.accept("space"):
        theorem.space = reader.require("projective", "affine", "euclidean")
        theorem.dimension = int(reader.take()) if reader.peek().isdecimal() else None
    elif kind := reader.accept("free", "scalar"):
        theorem.steps += [Step(kind, (name,)) for name in reader.new_names()]
    elif reader.accept("semifree"):
        names = reader.new_names()
        reader.require("on")
        locus = reader.meet()
        theorem.steps += [Step("semifree", (name,), locus) for name in names]
    elif reader.accept("assume"):
        theorem.assumptions.append(reader.claim())
    elif reader.accept("prove"):
        theorem.goals.append(Goal(reader.claim()))
    elif theorem.goals and reader.accept("expect"):
        theorem.goals[-1].expected = (reader.take().lower(),)
        while reader.accept("or"):
            theorem.goals[-1].expected += (reader.take().lower(),)
    else:
        names = reader.new_names()
        reader.require("=")
        theorem.steps.append(Step("define", names, reader.meet()))


class _Reader:
    """One method for each level of precedence, loosest first from `claim`."""

    def __init__(self, tokens: list[str], names: Collection[str]) -> None:
        self._rest = tokens[::-1]
        self._names = names

    def peek(self) -> str:
        return self._rest[-1].lower() if self._rest else ""

    def take(self) -> str:
        if not self._rest:
            raise CannotEvaluate("a statement ends too early")
        return self._rest.pop()

    def accept(self, *options: str) -> str | None:
        return self.take().lower() if self.peek() in options else None

    def require(self, *options: str) -> str:
        if found := self.accept(*options):
            return found
        raise CannotEvaluate(f"expected {' or '.join(options)}, found {self.peek()!r}")

    def finish(self) -> None:
        if self._rest:
            raise CannotEvaluate(f"unexpected {self.take()!r}")

    def new_names(self) -> tuple[str, ...]:
        names = [self.take()]
        while self.accept(","):
            names.append(self.take())
        for name in names:
            if not _NAME.fullmatch(name) or name in self._names or names.count(name) > 1:
                raise CannotEvaluate(f"{name!r} is not a new name")
        return tuple(names)

    def claim(self) -> Node:
        return self._chain(self._disjunction, "iff")

    def _disjunction(self) -> Node:
        return self._chain(self._conjunction, "or")

    def _conjunction(self) -> Node:
        return self._chain(self._negation, "and")

    def _negation(self) -> Node:
        return call("not", self._negation()) if self.accept("not") else self._relation()

    def _relation(self) -> Node:
        left = self.meet()
        if self.accept("!="):
            return call("not", call("=", left, self.meet()))
        operator = self.accept("=", "on")
        return call(operator, left, self.meet()) if operator else left

    def meet(self) -> Node:
        node = self._sum()
        while self.accept("∩", "&"):
            node = call("intersect", node, self._sum())
        return node

    def _sum(self) -> Node:
        return self._chain(self._product, "+", "-")

    def _product(self) -> Node:
        return self._chain(self._power, "*", "/")

    def _power(self) -> Node:
        if self.accept("-"):
            return call("negate", self._power())
        base = self._atom()
        return call("^", base, self._power()) if self.accept("^") else base

    def _atom(self) -> Node:
        if self.accept("("):
            inner = self.claim()
            self.require(")")
            return inner
        if self.accept("["):
            return self._bracket()
        token = self.take()
        if token[0].isdecimal():
            return Literal(token)
        return self._call(token) if self.accept("(") else self._name(token)

    def _bracket(self) -> Node:
        points = []
        while not self.accept("]"):
            points.append(self._atom())
            self.accept(",")
        return call("[]", *points)

    def _call(self, word: str) -> Node:
        arguments = [self.meet()]
        while self.require(",", ")") == ",":
            arguments.append(self.meet())
        return call(word.lower(), *arguments)

    def _name(self, token: str) -> Node:
        if token in self._names:
            return token
        halves = [(token[:cut], token[cut:]) for cut in range(1, len(token))]
        readings = [pair for pair in halves if all(half in self._names for half in pair)]
        if len(readings) != 1:
            raise CannotEvaluate(f"{token!r} has {len(readings)} readings")
        return call("line", *readings[0])

    def _chain(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while operator := self.accept(*operators):
            node = call(operator, node, operand())
        return node
