"""The Coq text in library/: what each name means, and which paragraphs a proof needs.

The definitions are written once, in Coq. Python reads and evaluates that same text.
"""

import operator
import re
from collections.abc import Callable, Iterable, Mapping
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from gtp.coq import families
from gtp.coq.syntax import Expr, parse, substitute

Value = Any  # a number of any field, a Record, or a claim's differences as a tuple

MOVERS = {"point": "move", "straight": "move_line", "round": "move_circle"}
_FILES = {
    "Projective": ("projective", "vectors", "reals"),
    "Cartesian": ("cartesian", "vectors", "reals"),
    "Affine": ("affine", "reals"),
}
_DECLARED = re.compile(r"^(?:Definition|Lemma|Ltac|Fixpoint|Notation|Inductive) (\w+)", re.M)
_RECORD = re.compile(r"Record (\w+) := (\w+) \{(.*?)\}", re.S)
_DEFINITION = re.compile(r"Definition \w+ ((?:\([^()]*\) )*): (\w+) :=(.*?)\.$", re.S | re.M)
_OF_AREAS = "first [generalize (known axis_1 axis_2); lra | intros [] []; generalize known; lra]"
_ARITHMETIC: dict[str, Callable[[Value, Value], Value]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "=": lambda a, b: (a - b,),
    "/\\": operator.add,
}


class Record(NamedTuple):
    constructor: str
    fields: tuple[Value, ...]


class Signature(NamedTuple):
    """Of a definition, which has a body, or of a constructor or a field."""

    parameters: dict[str, str]  # each with its type
    gives: str
    body: str = ""
    field: int | None = None


def tokens(text: str) -> list[str]:
    """The names in Coq text, outside its comments."""
    code = re.sub(r"\(\*.*?\*\)", "", text, flags=re.S)
    return re.findall(r"[^\W\d][\w']*", code) + ["det"] * bool(re.search(r"\[\w+'* \w", code))


@cache
def _paragraphs(file: str) -> list[str]:
    text = (files(__package__) / "library" / f"{file}.v").read_text("utf-8")
    return text.strip().split("\n\n")


class Library:
    def __init__(self, geometry: str, dimension: int | None) -> None:
        self.geometry = geometry
        self.dimension = dimension
        self.paragraphs: dict[str, str] = {}
        self.signatures: dict[str, Signature] = {}
        if geometry == "Affine":
            self._add(_axes(dimension))
            self._add(f"Ltac of_areas known :=\n  {_OF_AREAS if dimension == 2 else 'fail'}.")
        for file in _FILES[geometry]:
            for paragraph in _paragraphs(file):
                self._add(paragraph)

    def _add(self, paragraph: str) -> None:
        names = _DECLARED.findall(paragraph)
        if "Inductive" in paragraph:
            names += re.findall(r"(?::=|\|) (\w+)", paragraph)
        if found := _DEFINITION.search(paragraph):
            groups = re.findall(r"\((.*?) : (\w+)\)", found[1])
            parameters = {name: kind for group, kind in groups for name in group.split()}
            self.signatures[names[0]] = Signature(parameters, found[2], found[3])
        elif found := _RECORD.search(paragraph):
            fields = dict(re.findall(r"(\w+) : (\w+)", found[3]))
            self.signatures[found[2]] = Signature(fields, found[1])
            for place, (name, kind) in enumerate(fields.items()):
                self.signatures[name] = Signature({"whole": found[1]}, kind, field=place)
            names = [found[1], found[2], *fields]
        self.paragraphs |= dict.fromkeys(names, paragraph)

    def knows(self, name: str) -> bool:
        if name not in self.paragraphs:
            word = name.removesuffix("_moved")
            if word != name and word in self.signatures:
                self._add(self._equivariance(word))
            elif text := families.member(name, self.geometry == "Affine"):
                self._add(text)
        return name in self.paragraphs

    def _equivariance(self, word: str) -> str:
        """The lemma that a word commutes with motions."""
        parameters, gives = self.signatures[word][:2]

        def moved(text: str, kind: str) -> str:
            return f"({MOVERS[kind]} g {text})" if kind in MOVERS else text

        before = " ".join((word, *(moved(*parameter) for parameter in parameters.items())))
        after = moved(f"({' '.join((word, *parameters))})", gives)[1:-1]
        head = " ".join((f"Lemma {word}_moved (g : motion)", *parameters))
        return f"{head} :\n  {before} = {after}.\nProof. by_motion g. Qed."

    def signature(self, name: str) -> Signature | None:
        return self.signatures.get(name) if self.knows(name) else None

    def unfolded(self, e: Expr) -> Expr | None:
        """With the definition at its head replaced by the body."""
        found = self.signature(e.head)
        if not found or not found.body:
            return None
        return substitute(parse(found.body), dict(zip(found.parameters, e.args, strict=True)))

    def needed(self, text: str, done: dict[str, None]) -> list[str]:
        """The paragraphs that the text rests on and that are not done, each after its own."""
        found: list[str] = []
        for name in dict.fromkeys(tokens(text)):
            if self.knows(name) and (paragraph := self.paragraphs[name]) not in done:
                done[paragraph] = None
                found += [*self.needed(paragraph, done), paragraph]
                if "Record vector" in paragraph:  # a coercion is used without being named
                    found += self.needed("lift", done)
        return found

    def evaluate(self, e: Expr, scope: Mapping[str, Value], unit: Value) -> Value:
        """In the field of `unit`. Of claims, only equations and their conjunctions have values."""
        head, args = e
        if head.isdigit():
            return unit * int(head)
        if not args and head in scope:
            return scope[head]
        if head == "^":
            return self.evaluate(args[0], scope, unit) ** int(args[1].head)
        return self.apply(head, [self.evaluate(arg, scope, unit) for arg in args], unit)

    def apply(self, head: str, values: list[Value], unit: Value) -> Value:
        if head in _ARITHMETIC:
            return _ARITHMETIC[head](*values) if len(values) == 2 else -values[0]
        found = self.signature(head)
        if found is None:
            raise NotAlgebraic(head)
        if found.field is not None:
            return (*values[0].fields, unit)[found.field]  # a point's third coordinate is 1
        if not found.body:
            return Record(head, tuple(values))
        scope = dict(zip(found.parameters, values, strict=True))
        return self.evaluate(parse(found.body), scope, unit)


class NotAlgebraic(Exception):
    """A claim is no conjunction of equations."""


def _axes(dimension: int | None) -> str:
    if dimension is None:
        remark = "(* Every dimension at once: in dimension n, the coordinates from n on are 0. *)"
        return f"{remark}\nDefinition axis := nat."
    axes = " | ".join(f"axis_{place}" for place in range(1, dimension + 1))
    return f"(* The dimension is {dimension}. *)\nInductive axis := {axes}."


def all_names() -> Iterable[str]:
    """Every name that the files declare."""
    for geometry in _FILES:
        yield from Library(geometry, None).paragraphs
