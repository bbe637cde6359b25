"""Translates the objects of a drawing that are needed, each from its definition."""

import re
from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal
from math import cos, degrees, sin

from gmpy2 import mpq
from lark import LarkError, Token, Tree

from gtp.formats.geogebra.archive import Item
from gtp.formats.geogebra.commands import Output, applied, rows_of
from gtp.formats.geogebra.figure import Figure, place_of
from gtp.formats.geogebra.operators import PI, constant, infix, moved, number, prefix, vector
from gtp.formats.geogebra.things import ORIGIN, Place, Thing, Unreadable, listed, point, spanned
from gtp.formats.translation import title_from
from gtp.language.parsers import parser

NESTING = 100  # of the commands and operators in one definition
DEFINITION_CHARACTERS = 5_000

_LABEL = re.compile(r"[^\W\d_⁰¹²³⁴-⁹](?:_\{[^{}]*\}|(?![⁰¹²³⁴-⁹])[\w'′])*+(?![(\[])")
_DIGITS = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹", "0123456789")
_BUILT_IN = {
    "°": constant(1, "w"),
    "π": PI,
    "pi": PI,
    "xAxis": spanned("l", ORIGIN, point("point(1, 0)", (1, 0, 1))),
    "yAxis": spanned("l", ORIGIN, point("point(0, 1)", (0, 1, 1))),
}
_DIRECTED = "two angles are compared as directed angles, modulo 180°"

_Node = Tree[Token]


class Fault(Exception):
    """Names the object that cannot be read, and says why."""


def references(item: Item) -> list[str]:
    return _LABEL.findall(item.definition[:DEFINITION_CHARACTERS])


def rested_on(items: dict[str, Item], labels: Iterable[str]) -> list[Item]:
    """These objects and all that their definitions need, in the order of construction."""
    stack, seen = list(labels), set()
    while stack:
        if (label := stack.pop()) in items and label not in seen:
            seen.add(label)
            stack += references(items[label])
    return [item for label, item in items.items() if label in seen]


class Objects:
    def __init__(self, items: dict[str, Item], wanted: Iterable[str]) -> None:
        self.items = items
        self.figure = Figure(items)
        self.faults: dict[str, Fault] = {}  # by label
        for item in rested_on(items, wanted):
            try:
                self.figure.keep(item, self._thing(item))
            except Fault as fault:
                self.faults[item.label] = fault
            except Unreadable as cause:
                shown = " = ".join(filter(None, (item.label, item.definition)))
                self.faults[item.label] = Fault(f"`{title_from(shown[:120])}`: {cause}")

    def _thing(self, item: Item) -> Thing:
        self.figure.source = item.definition
        if item.label in self.figure.things:
            return self.figure.things[item.label]
        # What is typed as coordinates or as an equation is as free as what is put by hand.
        typed = not item.commanded and not {*references(item)} & self.items.keys()
        if not item.definition or (typed and item.type in ("point", "line", "conic")):
            self.figure.source = ""
            return self._free(item)
        thing = self._value(_parsed(item.definition), item, 0)
        if item.setting("outlyingIntersections") == "true":
            self.figure.unbounded.add(thing.part)
        if (item.type, thing.kind) in (("point", "v"), ("vector", "P")):
            return moved(ORIGIN, thing) if item.type == "point" else vector(thing)
        return thing

    def _free(self, item: Item) -> Thing:
        figure, name, place = self.figure, self.figure.names.of[item.label], place_of(item)
        value = item.numbers("value", "val")
        match item.type:
            case "point":
                return figure.declare("free {}", item, "")
            case "vector" if place:
                tail = figure.declare("free {}", Item(), f"{name}_0", ORIGIN.place)
                return spanned(
                    "v", tail, figure.declare("free {}", Item(), f"{name}_1", (*place[:2], 1))
                )
            case "line" if place and len(place) == 3 and any(place[:2]):
                return _fixed_line(place)
            case "conic" if place and len(place) == 9 and place[0] == place[4] != 0 == place[1]:
                return _fixed_circle(place)
            case "numeric" if "slider" in item.details:
                return self._slider(item, name)
            case "numeric" if value:
                return constant(_typed(value[0]))
            case "angle" if value and "slider" in item.details:
                return self._turning(name, value[0])
            case "angle" if value:
                return constant(_typed(degrees(value[0])), "w")
        raise Unreadable(f"a free object of the type `{title_from(item.type[:40])}` is not read")

    def _slider(self, item: Item, name: str) -> Thing:
        """Its ends are no hypotheses, except that it may not be negative."""
        self.figure.write(f"scalar {name}")
        if (least := item.numbers("slider", "min")) and least[0] >= 0:
            self.figure.write(f"assume {name} >= 0")
        return Thing("n", name)

    def _turning(self, name: str, radians: float) -> Thing:
        """A slider for an angle is twice the angle of three free points."""
        places = (1, 0, 1), (0, 0, 1), (cos(radians / 2), sin(radians / 2), 1)
        ends = listed(
            [
                self.figure.declare("free {}", Item(), f"{name}_{i}", p)
                for i, p in enumerate(places, 1)
            ]
        )
        half = f"angle({ends})"
        return Thing("w", f"2*measure({ends})", directed=f"2*{half}", half=half)

    def _value(self, node: _Node, item: Item, depth: int) -> Thing:
        if depth > NESTING:
            raise Unreadable(f"its definition nests more than {NESTING} deep")
        words = [child for child in node.children if isinstance(child, Token)]
        if node.data == "call":
            rows_of(words[0][:-1])  # an unknown command is the fault, whatever its arguments are
        if mean := self._mean(node):
            return mean
        parts = [self._value(part, Item(), depth + 1) for part in _parts(node)]
        match node.data:
            case "number":
                return constant(mpq(*Decimal(words[0]).as_integer_ratio()))
            case "label":
                return self._labelled(words[0])
            case "pair":
                return point(f"point({listed([number(part) for part in parts])})")
            case "raised":
                return infix("^", parts[0], constant(int(words[0].translate(_DIGITS))))
            case "prefix":
                return prefix(words[0], *parts)
            case "call":
                thing = applied(words[0][:-1], Output(self.figure, item), parts)
            case _:
                thing = infix(words[0] if words else "*", *parts)
        if thing.kind == "b" and thing.directed:
            self.figure.remarks[_DIRECTED] = None
        return thing

    def _labelled(self, label: str) -> Thing:
        if label in self.faults:
            raise self.faults[label]
        if thing := self.figure.things.get(label) or (
            label not in self.items and _BUILT_IN.get(label)
        ):
            return thing
        raise Unreadable(f"`{title_from(label[:40])}` is not defined before it")

    def _mean(self, node: _Node) -> Thing | None:
        """`(A + B)/2` and the like, which need no origin."""
        if node.data != "infix" or node.children[1] != "/":
            return None
        total, count = _parts(node)
        terms = []
        while total.data == "infix" and total.children[1] == "+":
            total, last = _parts(total)
            terms.append(last)
        terms = [total, *terms[::-1]]
        known = [self.figure.things.get(str(t.children[0])) for t in terms if t.data == "label"]
        points = [each for each in known if each and each.kind == "P"]
        if not 1 < len(points) == len(terms) or count.children != [str(len(terms))]:
            return None
        return point(f"{'centroid' if points[2:] else 'midpoint'}({listed(points)})")


def _parts(node: _Node) -> list[_Node]:
    return [child for child in node.children if not isinstance(child, Token)]


def _parsed(definition: str) -> _Node:
    if len(definition) > DEFINITION_CHARACTERS:
        raise Unreadable(f"its definition is longer than {DEFINITION_CHARACTERS:,} characters")
    try:
        return parser("geogebra").parse(definition)
    except LarkError:
        if command := re.match(r"(\w+)\(", definition):
            rows_of(command[1])
        raise Unreadable("its definition has a form that is not read") from None


def _typed(value: float) -> mpq:
    """The number that a person gave, without the error of its storage."""
    return mpq(*Decimal(f"{value:.12g}").as_integer_ratio())


def _fixed_line(place: Place) -> Thing:
    a, b, c = map(_typed, place)
    x, y = (0, -c / b) if b else (-c / a, 0)
    ends = point(f"point({x}, {y})"), point(f"point({x + b}, {y - a})")
    return replace(spanned("l", *ends), place=place)


def _fixed_circle(matrix: Place) -> Thing:
    x, y, c = (_typed(matrix[place]) / _typed(matrix[0]) for place in (2, 5, 8))
    return Thing("c", f"circle(point({-x}, {-y}), sqrt({x * x + y * y - c}))")
