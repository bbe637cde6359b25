"""A recursive-descent reader of `.geo`. Operators become words: `P on l` is `on(P, l)`."""

import re
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import lru_cache, partial, reduce

from .errors import CannotEvaluate

_TOKEN = re.compile(r"""\#.*|"[^"]*"|\d+(?:\.\d+)?|[^\W\d_][\w']*|[!<>]=|\S""")
_NAME = re.compile(r"[^\W\d_][\w']*")
_STATUSES = ("proved", "disproved", "partial", "degenerate", "unknown", "timeout")
_ORDER = {"<": ("<", 1), ">": ("<", -1), "<=": ("<=", 1), "≤": ("<=", 1)}
_ORDER |= {">=": ("<=", -1), "≥": ("<=", -1)}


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


def _substituted(node: Node, values: dict[str, Node]) -> Node:
    if isinstance(node, Call):
        return call(node.word, *(_substituted(argument, values) for argument in node.arguments))
    return values.get(node, node) if isinstance(node, str) else node


def _coefficients(polynomial: Node) -> list[Node]:
    """Whole numbers, the highest first, of a multiple that has no repeated root."""
    import sympy

    def text(node: Node) -> str:
        if not isinstance(node, Call):
            return node if isinstance(node, str) else node.digits
        parts = [f"({text(argument)})" for argument in node.arguments]
        return "-" + parts[0] if node.word == "negate" else node.word.join(parts)

    whole = sympy.Poly(sympy.sympify(text(polynomial), rational=True)).sqf_part().clear_denoms()[1]
    return [Literal(str(c)) for c in whole.all_coeffs()]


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
class Question:
    kind: str  # value, range or locus
    subject: Node
    expected: tuple[Node, ...] = ()  # values, and the names of statuses


Definitions = dict[str, tuple[tuple[str, ...], Node]]


@dataclass
class Theorem:
    title: str = ""
    space: str | None = None
    dimension: int | None = None
    steps: list[Step] = field(default_factory=list)
    assumptions: list[Node] = field(default_factory=list)
    goals: list[Goal] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    latest: Goal | Question | None = None
    definitions: Definitions = field(default_factory=dict)

    @property
    def names(self) -> list[str]:
        return [name for step in self.steps for name in step.names]


def parse(text: str) -> list[Theorem]:
    theorems: list[Theorem] = []
    current = top = Theorem()
    for tokens in _statements(text):
        if tokens[0].lower() == "theorem":
            theorems.append(current := Theorem(definitions=dict(top.definitions)))
        reader = _Reader(tokens, current.names, current.definitions)
        _read_statement(reader, current)
        reader.finish()
    return [top] * bool(top.steps or top.goals) + theorems


def parse_claim(text: str, names: Collection[str] = ()) -> Node:
    """Read a claim or an expression over the given names."""
    return _parsed(text, tuple(names))


@lru_cache(maxsize=1024)
def _parsed(text: str, names: tuple[str, ...]) -> Node:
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
        theorem.goals.append(goal := Goal(reader.claim()))
        theorem.latest = goal
    elif reader.starts("define"):
        word = reader.take().lower()
        theorem.definitions[word] = reader.definition()
    elif reader.starts("near"):
        while reader.take() != ")":
            pass
    elif reader.starts("find"):
        theorem.questions.append(question := reader.question())
        theorem.latest = question
    elif isinstance(theorem.latest, Question) and reader.accept("expect"):
        theorem.latest.expected = reader.answers()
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

    def __init__(
        self, tokens: list[str], names: Collection[str], definitions: Definitions | None = None
    ) -> None:
        self._rest = tokens[::-1]
        self._definitions = definitions or {}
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

    def starts(self, keyword: str) -> bool:
        """For a keyword that may also be a name."""
        return self._rest[-2:-1] not in (["="], [","]) and bool(self.accept(keyword))

    def definition(self) -> tuple[tuple[str, ...], Node]:
        self.require("(")
        parameters = tuple(token for token in iter(self.take, ")") if token != ",")
        self.require("=")
        self._names = [*self._names, *parameters]
        return parameters, self.claim()

    def question(self) -> Question:
        kind = self.require("range", "locus") if self._rest[-2:-1] == ["of"] else "value"
        self.accept("of")
        subject = self.meet()
        while self.accept("in", ","):
            self.take()
        return Question(kind, subject)

    def answers(self) -> tuple[Node, ...]:
        answer = self.accept(*_STATUSES) or self.meet()
        return (answer, *self.answers()) if self.accept("or") else (answer,)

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
        links = []
        while sign := self.accept(*_ORDER):
            word, step = _ORDER[sign]
            links.append(call(word, *(left, right := self.meet())[::step]))
            left = right
        if links:
            return reduce(partial(call, "and"), links)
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
        if self.accept("|"):
            is_pair = self._rest[-2:-1] == ["|"] and self._readings(self._rest[-1], 2)
            inner = (
                call("dist", *self._run(self.take(), 2)) if is_pair else call("abs", self.meet())
            )
            self.require("|")
            return inner
        if sign := self.accept("∠", "∡"):
            word = "measure" if sign == "∠" else "angle"
            return self._call(word) if self.accept("(") else call(word, *self._run(self.take(), 3))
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
        word, outside = word.lower(), self._names
        self._names = [*outside, "t"] if word == "root" else outside
        arguments = [] if self.accept(")") else [self.claim()]
        self._names = outside
        while arguments and self.require(",", ")") == ",":
            arguments.append(self.claim())
        if word == "root":
            return call(word, arguments[1], *_coefficients(arguments[0]))
        if word in self._definitions:
            parameters, body = self._definitions[word]
            return _substituted(body, dict(zip(parameters, arguments, strict=True)))
        return call(word, *arguments)

    def _name(self, token: str) -> Node:
        if token in self._names:
            return token
        if token.lower() in ("pi", "π") and not self._readings(token, 2):
            return call("pi")
        return call("line", *self._run(token, 2))

    def _readings(self, text: str, count: int) -> list[tuple[str, ...]]:
        if not count:
            return [] if text else [()]
        starts = [name for name in set(self._names) if text.startswith(name)]
        return [(s, *rest) for s in starts for rest in self._readings(text[len(s) :], count - 1)]

    def _run(self, token: str, count: int) -> tuple[str, ...]:
        readings = self._readings(token, count)
        if len(readings) != 1:
            raise CannotEvaluate(f"{token!r} has {len(readings)} readings")
        return readings[0]

    def _chain(self, operand: Callable[[], Node], *operators: str) -> Node:
        node = operand()
        while operator := self.accept(*operators):
            node = call(operator, node, operand())
        return node
