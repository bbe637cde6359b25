"""Terms as Coq expressions, in the words of a library."""

from functools import reduce

from gtp.checker.verdict import Verdict
from gtp.compile.plan import BRANCHING
from gtp.coq import families
from gtp.coq.syntax import Expr, call, number
from gtp.coq.words import Library
from gtp.errors import GaveUp
from gtp.formats.spelling import geo
from gtp.language.theorem import Term
from gtp.vocabulary import OTHER_INTERSECTION, counted, motions
from gtp.vocabulary.operators import DEGREES, LOCATED, POSITION, ZERO_VECTOR
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Kind

_TYPES = {
    Kind.POINT: "point",
    Kind.LINE: "straight",
    Kind.PLANE: "flat",
    Kind.CIRCLE: "round",
    Kind.CONIC: "five_points",
    Kind.NUMBER: "Rdefinitions.R",  # a point may well be called R
    Kind.ANGLE: "turn",
}
_SYMBOLS = {"not": "~", "and": "/\\", "or": "\\/", "iff": "<->", "equal": "=", "power": "^"}
_SYMBOLS |= {"add": "+", "subtract": "-", "negate": "-", "multiply": "*", "quotient": "/"}
_RENAMED = {
    "equal(A, B)": "same_point",
    "equal(l, m)": "same_line",
    "equal(c, d)": "same_circle",
    "equal(a, b)": "same_angle",
    "on(P, p)": "on_plane",
    "on(l, p)": "in_plane",
    "on(P, k)": "on_conic",
    "on(P, c)": "on_circle",
    "parallel(l, p)": "parallel_to_plane",
    "parallel(p, q)": "parallel_planes",
    "equal(p, q)": "same_plane",
    "polar(P, k)": "polar_in_conic",
    "tangent_line(P, k)": "polar_in_conic",
    "tangent(l, k)": "tangent_to_conic",
    "tangent(c, d)": "tangent_circles",
    "reflect(P, l)": "reflect_in_line",
    "circle(O, r)": "circle_with_radius",
    "angle(l, m)": "angle_of_lines",
    "add(a, b)": "angle_plus",
    "subtract(a, b)": "angle_minus",
    "negate(a)": "angle_opposite",
    "bracket(A, B, ...)": "det",
    "point(x, y)": "Point",
    "x(P)": "x_of",
    "y(P)": "y_of",
}
_LINEAR = {"add": "plus", "subtract": "minus", "multiply": "times", "equal": "equal"}
NO_ORDER = "the export has no words of order"


class Unstated(GaveUp):
    """The library has no definition for a word."""


class Spelling:
    def __init__(self, verdict: Verdict, library: Library) -> None:
        assert verdict.proof
        self.library, self.plan, self.avoided = library, verdict.plan, verdict.proof.avoided
        self.variables: dict[Term, str] = {}
        self.unstated: dict[Term, Unstated] = {}  # named terms, each with the reason

    def type_of(self, term: Term) -> str:
        if term.kind is Kind.VECTOR and self.library.geometry == "Affine":
            return "axis -> " * degree(term) + _TYPES[Kind.NUMBER]
        kind = _TYPES.get(term.kind)
        if term.kind is Kind.VECTOR:
            kind = _TYPES[Kind.POINT if degree(term) == 1 else Kind.NUMBER]
        if not kind or not (term.kind is Kind.NUMBER or "." in kind or self.library.knows(kind)):
            raise self._unstated(term)
        return kind

    def expr(self, term: Term) -> Expr:
        if term in self.unstated:
            raise self.unstated[term]
        return Expr(self.variables[term]) if term in self.variables else self.definition(term)

    def definition(self, term: Term) -> Expr:
        word, args = term.word, term.args
        if term.meaning:
            return self.expr(term.meaning)
        if term.value is not None:
            return number(term.value)
        if word in motions.WORDS or word in counted.WORDS:
            raise self._unstated(term)
        if word in (POSITION, LOCATED):
            return self.expr(args[0])
        if word in BRANCHING or word in OTHER_INTERSECTION:
            return self._other_intersection(term)
        if word is DEGREES or word.name == "rotate":
            degrees = (args[-1].value or 0) % (180 if word is DEGREES else 360)
            return self._call(term, f"{word.name}_{degrees}", *map(self.expr, args[:-1]))
        if word.usage == "power(s, t)":
            return call("^", self.expr(args[0]), Expr(str(args[1].value)))
        if word.usage == "multiply(s, a)":
            return self._multiple(int(args[0].value or 0), self.expr(args[1]))
        if Kind.VECTOR in word.takes:
            return self._grassmann(term)
        if self.library.geometry == "Affine" and word.name == "equal":
            for ratio, value in (args, args[::-1]):
                if ratio.word.name == "ratio" and value.value is not None:
                    return call("has_ratio", *map(self.expr, (*ratio.args, value)))
        return self._call(term, self.head(term), *map(self.expr, args))

    def head(self, term: Term) -> str:
        word = term.word
        found = _RENAMED.get(word.usage) or (word.operator and _SYMBOLS.get(word.name))
        return found or families.sized(word.name, len(term.args))

    def _call(self, term: Term, head: str, *args: Expr) -> Expr:
        word = term.word.name if term.word.name in families.LEAST else head
        known = head in _SYMBOLS.values() or self.library.knows(word)
        if not known or (word == "area" and self.library.dimension != 2):
            raise self._unstated(term)
        return call(head, *args)

    def _unstated(self, term: Term) -> Unstated:
        others = {t: name for t, name in self.plan.theorem.names.items() if t is not term}
        if term.word in ORDER_ATOMS:
            return Unstated(NO_ORDER)
        rooted = term in self.plan.rooted or term.word is DEGREES
        reason = "needs a root" if rooted else "has no definition in the export"
        return Unstated(f"`{geo(term, others)[:80]}` {reason}")

    def _other_intersection(self, term: Term) -> Expr:
        known = term.args[2] if term.word in OTHER_INTERSECTION else self.avoided.get(term)
        if known is None or term.args[1].kind is not Kind.CIRCLE:
            raise self._unstated(term)
        head = "other_intersection" + "_of_circles" * (term.args[0].kind is Kind.CIRCLE)
        return self._call(term, head, *map(self.expr, (*term.args[:2], known)))

    def _multiple(self, count: int, angle: Expr) -> Expr:
        turns = [angle if count > 0 else call("angle_opposite", angle)] * abs(count)
        return reduce(lambda a, b: call("angle_plus", a, b), turns or [Expr("degrees_0")])

    def _grassmann(self, term: Term) -> Expr:
        """In the Cartesian plane a vector is a point, and a product of two is a number."""
        name, size = term.word.name, max(degree(arg) for arg in term.args)
        cartesian = self.library.geometry == "Cartesian"
        nought = Expr(("origin" if size == 1 else "0") if cartesian else f"nought_{size}")
        args = [nought if arg.word is ZERO_VECTOR else self.expr(arg) for arg in term.args]
        if name == "negate":
            name, args = "multiply", [number(-1), *args]
        if cartesian and degree(term) > 2:
            raise self._unstated(term)
        if name == "power":
            return call(
                "wedge" if cartesian else "wedge_{}_{}".format(*map(degree, term.args)), *args
            )
        if not cartesian:
            return self._call(term, f"{_LINEAR[name]}_{size}", *args)
        of_points = "same_point" if name == "equal" else _LINEAR[name]
        return call(of_points if size == 1 else _SYMBOLS[name], *args)


def degree(term: Term) -> int:
    """Of a Grassmann expression."""
    if term.word is POSITION:
        return 1
    inner = [degree(arg) for arg in term.args if arg.kind is Kind.VECTOR]
    return sum(inner) if term.word.name == "power" else max(inner, default=0)
