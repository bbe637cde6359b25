"""Reads and evaluates expressions of joins and meets: definitions, then one formula or equation."""

import re
from functools import reduce
from math import comb
from typing import Any, NamedTuple

from gmpy2 import mpq
from lark import Token

from gtp.algebra.cayley import coordinates as cayley
from gtp.algebra.cayley.models import Coordinates, Points
from gtp.errors import Diagnostic, InputError
from gtp.formats.algebra import formulas
from gtp.formats.algebra.formulas import Formula
from gtp.language import limits

_JOINS = ("join", "line", "plane", "collinear", "coplanar")
_MEETS = ("meet", "intersect", "concurrent")
_ARITIES = {"star": 1, "contract": 2}
_HOW = "a join is written AB or A ∨ B, and a meet AB & CD or AB ∧ CD"
_HINTS = {
    r"(?<=\^)|(?<=\^ )": f"^ is only a power here: {_HOW}",
    r"/": "only numbers divide, as in 1/2",
    r"=": "an equation has a single =, and statements are parted by ;",
}


class Element(NamedTuple):
    """The step counts the points in each join. A number has step 0, and a literal 0 has any."""

    step: int | None
    value: Any
    degree: int = 1  # the most names and numbers in one product


class Expansion(NamedTuple):
    """For an equation, `element` is the difference of its sides."""

    model: Points | Coordinates
    element: Element
    is_equation: bool


def read_expansion(text: str, dimension: int | None = None) -> Expansion:
    statements = [
        Formula(line, *part.span())
        for line in formulas.lines(text)
        for part in re.finditer(r"[^; ][^;]*", line.text.partition("#")[0])
    ]
    if not statements:
        raise InputError(Diagnostic("there is no expression here", suggestion="try: AB & CD"))
    trees = [_parse(formula) for formula in statements]
    evaluation = _Evaluation(_model(statements, trees, dimension))
    for formula, tree in zip(statements[:-1], trees, strict=False):
        evaluation.define(formula, tree)
    return evaluation.finish(statements[-1], trees[-1])


def _parse(formula: Formula) -> Any:
    for found in re.finditer(r"\[[^]]*\]|(?<=[\w')] )(v)(?= [\w(])", formula.text):
        if found[1]:
            raise formula.line.mistake(found.start(), "this v may be a point or a join", _HOW)
    return formula.parse("cayley", _HINTS)


def _model(
    statements: list[Formula], trees: list[Any], dimension: int | None
) -> Points | Coordinates:
    found = {str(node.children[0]) for tree in trees for node in tree.find_data("name")}
    if len(found) > formulas.VARIABLES:
        raise InputError(Diagnostic(f"there are more than {formulas.VARIABLES:,} names"))
    # a, b, c, a', b', c' keeps each triangle together.
    names = sorted(found, key=lambda name: (name.count("'"), formulas.natural_order(name)))
    for formula, tree in zip(statements, trees, strict=True):
        for node in tree.find_data("vector"):
            if (size := len(node.children) - 1) > limits.DIMENSION + 1:
                raise formula.mistake(node, f"a vector has at most {limits.DIMENSION + 1} entries")
            return Coordinates(names, dimension + 1 if dimension else size)
    return Points(names, (dimension or 2) + 1)


class _Evaluation:
    def __init__(self, model: Points | Coordinates) -> None:
        self.model: Any = model
        self.rank = model.rank
        self.defined: dict[str, Element] = {}
        self.used: set[str] = set()
        self.formula: Formula
        self.products = 0
        self._values: dict[int, Element] = {}

    def define(self, formula: Formula, tree: Any) -> None:
        self.formula = formula
        left = tree.children[0].children
        if len(tree.children) != 2 or len(left) != 1 or left[0].data != "name":
            hint = "a name is one letter, then digits and primes, as in: P1 = AB & CD"
            raise formula.mistake(tree, "only definitions stand before the last statement", hint)
        name, element = left[0].children[0], self._side(tree.children[1])
        if name in self.defined or name in self.used:
            raise formula.mistake(name, f"`{name}` is in use already", "choose another name")
        self.defined[name] = element

    def finish(self, formula: Formula, tree: Any) -> Expansion:
        self.formula = formula
        element, *others = map(self._side, tree.children)
        for other in others:
            element = self._add(element, self._negated(other), tree.children[1])
        return Expansion(self.model, self._lowered(element), bool(others))

    def _side(self, tree: Any) -> Element:
        """Evaluates from the leaves up, so that deep nesting takes no recursion."""
        for node in tree.iter_subtrees():
            self._values[id(node)] = getattr(self, f"_{node.data}")(*node.children)
        return self._evaluate(tree)

    def _evaluate(self, node: Any) -> Element:
        return self._values[id(node)]

    def _number(self, token: Token) -> Element:
        number = self.formula.number(token)
        if number.denominator != 1 and isinstance(self.model, Points):
            cause = "brackets take whole numbers as coefficients"
            raise self.formula.mistake(token, cause, "multiply through by the denominator")
        return Element(0 if number else None, self.model.number(number), 1 + len(token) // 100)

    def _name(self, name: Token) -> Element:
        self.used.add(name)
        return self.defined.get(name) or Element(self.model.name_step, self.model.named(name))

    def _sum(self, *parts: Any) -> Element:
        total, sign = Element(None, {}), "+"
        for part in parts:
            if isinstance(part, Token):
                sign = part
            else:
                term = self._evaluate(part)
                total = self._add(total, self._negated(term) if sign == "-" else term, part)
        return total

    def _negated(self, x: Element) -> Element:
        return x._replace(value=self.model.join(self.model.number(mpq(-1)), x.value))

    def _add(self, x: Element, y: Element, place: Any) -> Element:
        if x.step is None or y.step is None:
            return y if x.step is None else x
        if {x.step, y.step} == {0, self.rank}:
            x, y = self._lowered(x), self._lowered(y)
        if x.step != y.step:
            cause = f"this is {_kind(y.step)}, and what stands before it is {_kind(x.step)}"
            raise self.formula.mistake(place, cause)
        return Element(x.step, self.model.add(x.value, y.value), max(x.degree, y.degree))

    def _lowered(self, x: Element) -> Element:
        """A join that spans the whole space counts as its bracket."""
        if x.step != self.rank:
            return x
        return Element(0, self.model.meet(x.value, self._one.value), x.degree)

    def _join(self, *parts: Any) -> Element:
        return reduce(lambda x, part: self._joined(x, self._evaluate(part), part), parts, self._one)

    @property
    def _one(self) -> Element:
        return Element(0, self.model.number(mpq(1)), 0)

    def _joined(self, x: Element, y: Element, place: Any) -> Element:
        if (step := (x.step or 0) + (y.step or 0)) > self.rank:
            cause = f"a join of {step} points is always 0 in dimension {self.rank - 1}"
            hint = "--dimension sets the space; a number is written as a bracket, such as [ABC]"
            raise self.formula.mistake(place, cause, hint)
        self._charge(x, y, 1, place)
        return Element(step, self.model.join(x.value, y.value), x.degree + y.degree)

    def _meet(self, first: Any, *others: Any) -> Element:
        x = self._evaluate(first)
        for part in others:
            if isinstance(part, Token):
                continue
            y = self._evaluate(part)
            if (step := (x.step or 0) + (y.step or 0) - self.rank) < 0:
                cause = f"the meet of {_kind(x.step)} and {_kind(y.step)} is always 0"
                raise self.formula.mistake(part, f"{cause} in dimension {self.rank - 1}", _HOW)
            self._charge(x, y, comb(x.step or 0, step), part)
            x = Element(step, self.model.meet(x.value, y.value), x.degree + y.degree)
        return x

    def _charge(self, x: Element, y: Element, shuffles: int, place: Any) -> None:
        self.products += self.model.size(x.value) * self.model.size(y.value) * shuffles
        if x.degree + y.degree > limits.DEGREE:
            raise self.formula.mistake(place, f"the degree passes {limits.DEGREE:,}")
        if self.products > formulas.PRODUCTS:
            cause = f"multiplying this out takes more than {formulas.PRODUCTS:,} products of terms"
            raise self.formula.mistake(place, cause)

    def _power(self, base: Any, token: Token) -> Element:
        if base.data == "number" and "/" in base.children[0]:
            raise self.formula.mistake(base, "a power of a fraction needs parentheses")
        x, exponent = self._as_number(base, "only a number has powers"), self.formula.number(token)
        if exponent.denominator != 1 or exponent > limits.EXPONENT:
            cause = f"an exponent is a whole number, at most {limits.EXPONENT}"
            raise self.formula.mistake(token, cause)
        return reduce(lambda y, _: self._joined(y, x, token), range(int(exponent)), self._one)

    def _as_number(self, node: Any, rule: str) -> Element:
        if (x := self._lowered(self._evaluate(node))).step:
            raise self.formula.mistake(node, f"{rule}, and this is {_kind(x.step)}")
        return x

    def _bracket(self, opening: Token, *parts: Any) -> Element:
        x = self._join(*parts)
        if x.step != self.rank:
            cause = f"a bracket holds {self.rank} points in dimension {self.rank - 1}, not {x.step}"
            hint = (
                "--dimension sets the space; a point is named by a letter, then digits and primes"
            )
            raise self.formula.mistake(opening, cause, hint)
        return self._lowered(x)

    def _vector(self, opening: Token, *parts: Any) -> Element:
        if len(parts) != self.rank:
            cause = f"a vector has {self.rank} entries here, not {len(parts)}"
            raise self.formula.mistake(opening, cause, "coordinates are homogeneous")
        entries = [self._as_number(part, "a coordinate is a number") for part in parts]
        vector = cayley.vector([entry.value.get(0, 0) for entry in entries])
        return Element(1, vector, max(entry.degree for entry in entries))

    def _call(self, function: Token, *parts: Any) -> Element:
        name = function.lower()
        if name in _JOINS:
            return self._join(*parts)
        if name in _MEETS:
            return self._meet(*parts)
        if name not in _ARITIES:
            hint = f"choose from {', '.join([*_JOINS, *_MEETS, *_ARITIES])}"
            raise self.formula.mistake(function, f"`{function[:40]}` is not a function", hint)
        if isinstance(self.model, Points):
            raise self.formula.mistake(function, f"`{name}` needs coordinates, such as (1, x, 0)")
        arguments = [self._evaluate(part) for part in parts]
        step, x, degree = (
            arguments[-1].step or 0,
            arguments[-1].value,
            sum(a.degree for a in arguments),
        )
        if len(parts) == _ARITIES[name] == 1:
            return Element(self.rank - step, cayley.star(x, self.rank), degree)
        if len(parts) == _ARITIES[name] and arguments[0].step == 1 and step:
            return Element(step - 1, cayley.contract(arguments[0].value, x), degree)
        raise self.formula.mistake(
            function, "write star(x), or contract(vector, x) for no number x"
        )


def _kind(step: int | None) -> str:
    kinds = ("a number", "a point", "a line", "a plane")
    return kinds[step or 0] if (step or 0) < len(kinds) else f"a join of {step} points"
