"""What people write from habit, in the notation of school or of another tool, and our way."""

import re
from collections.abc import Iterator

from gtp.language.theorem import Term, Theorem, walk
from gtp.vocabulary.word import Kind

OTHER_NAMES = {
    "distance": "dist",
    "length": "dist",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "tg": "tan",
    "cyclic": "concyclic",
    "perp": "perpendicular",
    "orthogonal": "perpendicular",
    "meet": "intersect",
    "join": "line",
    "mirror": "reflect",
    "projection": "foot",
    "altitude": "perpendicular_line",
    "bisector": "angle_bisector",
}
LENGTHS = "AB is a line; its length is |AB|, or dist(A, B)"
MISSING_WORDS = {
    "cot": "write 1/tan(a)",
    "sec": "write 1/cos(a)",
    "csc": "write 1/sin(a)",
    "cbrt": "the cube root of 2 is root(t^3 - 2, 1)",
    "triangle": "a triangle is its three points: free A, B, C",
    "median": "write line(A, midpoint(B, C))",
    "obtuse": "write ∠ABC > 90",
    "right": "write ∠ABC = 90",
    "outside": "write dist(P, center(c)) > radius(c)",
    **dict.fromkeys(("min", "max"), "write `find range of QUANTITY`"),
    "isosceles": "write |AB| = |AC|",
    "trapezoid": "write parallel(AB, CD) and convex(A, B, C, D)",
    "clockwise": "name the points in reverse: counterclockwise(C, B, A)",
}

_PRODUCT = "write a product with *, as in 2*x"
_LONGEST = 300  # characters of a statement that is searched for a habit
# Tried in order on a statement that does not parse.
_STATEMENTS = (
    (r"^ *theorem\b", 'a title stands between two double quotes: theorem "Pappus"'),
    (r"^ *(define|def|macro) +[\w']+ *\(", "write it as in: define mid(X, Y) = midpoint(X, Y)"),
    (r"^ *near\b", "write it as in: near P (1.5, -2)"),
    (r"^ *(compute|calculate|solve|evaluate|determine|what)\b", "a question starts with `find`"),
    (r"^ *find .*\b(locus|path|trace)\b", "write it as in: find locus of P"),
    (r"^ *find .*\b(range|m[ai][xn]\w*|least|greatest)\b", "write it as in: find range of |AB|"),
    (r"^ *find .*\bin\b", "name the quantities, as in a = |BC|, and write: find |AM| in a, b, c"),
    (r"^ *find .*\?", "write the quantity alone, as in: find |AB|"),
    (r"^ *find .* of ", "write the quantity as a formula, as in: find |AB|"),
    (r"^ *(let|define|construct) .*=", "a definition needs no keyword: M = midpoint(A, B)"),
    (r"^ *(free |point )?[\w']+(, *[\w']+)* (on|in) ", "write it as in: semifree P on AB"),
    (r"^ *(given|suppose|hypothesis)\b.*[(=]", "a hypothesis starts with `assume`"),
    (r"^ *(triangle|quadrilateral|points?|given)\b", "declare points as in: free A, B, C"),
    (r"^ *(show|goal|claim|conclude|then)\b", "a goal starts with `prove`"),
    (r"=<|=> *[-\d]", "write <= or >="),
    (r"=>|->|[⇒→⟹]|\b(implies|if)\b", "put the hypothesis on an `assume` line of its own"),
    (r"\|\w+\| *\|\w+\|", _PRODUCT),
    (r"([\w']+) *\|\| *([\w']+)", r"write \1 ∥ \2, or parallel(\1, \2)"),
    (r"^ *[\w']+ *:", "name an object with = alone"),
    (r"[-+].*:|:.*[-+]", "put a sum in a ratio in brackets: (a + b) : c"),
    (r"/ *[\d.]+[(|∠∡√a-z]", "write (1/2)*x or 1/(2*x), whichever you mean"),
    (r"\d *([cmk]?m|ft|inch|inches|units?)\b *$", "lengths have no unit: write the number alone"),
    (r"^ *expect .*\d *,", "write several values as in: expect 2 or sqrt(3)"),
    (r"\bangle +(?-i:([A-Z]{3}))\b", r"write ∠\1, or measure(A, B, C)"),
    (r"<>", "write != for a denied equation"),
    (r"(^ *\w+|[-+*/=(]) *<[^\W\d_]{3}\b|\bm∠", "write ∠ABC, or measure(A, B, C)"),
    (r"[∠∡] *\d|[∠∡]\w+ +\w+ +\w+ *=", "name an angle by three points run together: ∠ABC"),
    (r"\|\w+,? +\w+\||\|\w+,\w+\|", "write |AB|, or dist(A, B)"),
    (r"\b\d+ *(?!(and|or|iff|on|in|deg\w*)\b)([(∠∡√]|[^\W\d])|(?<![\w|'])\d+\|\w", _PRODUCT),
    (r"\d *deg", "angles are in degrees already: write the number alone"),
    (r"\b(sin|cos|tan|sqrt) *[\d∠]", r"write \1(...)"),
    (r"∈", "write `P on LOCUS`"),
    (r"\*\*", "write a power with ^"),
    (r"\bnot on\b", "write `not P on LOCUS`"),
    (r"\bcross_ratio\([^)]*;", "write cross_ratio(A, B, C, D)"),
    (r"\bparallel +\w", "write parallel(l, m)"),
    (r"\bperpendicular +\w", "write perpendicular(l, m)"),
    (r"\b(collinear|concyclic|concurrent|angle|midpoint)( +\w| *$)", r"write \1(...)"),
)
_POINT, _LINE, _CIRCLE, _CONIC = Kind.POINT, Kind.LINE, Kind.CIRCLE, Kind.CONIC
_NUMBER = Kind.NUMBER
_DIRECTED = "angle(A, B, C) is directed and modulo 180°; the ordinary angle, in degrees, is ∠ABC"
_CALLS = {
    ("parallel", _POINT, _LINE): "the parallel through a point is parallel_line(P, l)",
    ("perpendicular", _POINT, _LINE): "the perpendicular from a point is perpendicular_line(P, l)",
    ("tangent", _POINT, _CIRCLE): "the tangent through a point is tangent_line(P, c)",
    ("tangent", _POINT, _CONIC): "the tangent at a point is tangent_line(P, k)",
    ("circle", _POINT, _POINT, _POINT): "the circle through three points is circumcircle(A, B, C)",
    ("equal", Kind.ANGLE, _NUMBER): _DIRECTED,
    ("equal", _NUMBER, Kind.ANGLE): _DIRECTED,
    ("less", Kind.ANGLE, _NUMBER): _DIRECTED,
    ("less", _NUMBER, Kind.ANGLE): _DIRECTED,
    ("less", Kind.ANGLE, Kind.ANGLE): _DIRECTED,
    ("less", _POINT, _POINT): "points have no order; write between(A, P, B), or compare numbers",
    ("arc", _POINT, _POINT): "an arc about O has arc_measure(O, A, B) and arc_length(O, A, B)",
    ("inside", _POINT, _LINE): "write between(A, P, B) for a point of a segment",
    ("sin", Kind.ANGLE): _DIRECTED,
    ("cos", Kind.ANGLE): _DIRECTED,
    ("root", _NUMBER): "the least real root is root(t^3 - 2, 1); a square root is sqrt(x)",
    ("midpoint", _POINT, _POINT, _POINT): "write M = midpoint(A, B)",
    ("cross_ratio", *[_LINE] * 4): "take the four points in which another line meets them",
    ("harmonic", *[_LINE] * 4): "take the four points in which another line meets them",
}
_ARITHMETIC = ("add", "subtract", "multiply", "quotient", "power", "equal", "less", "at_most")


def statement_hint(code: str, offset: int) -> str | None:
    """For a statement whose syntax breaks at that offset."""
    if len(code) > _LONGEST:
        return None
    for pattern, hint in _STATEMENTS:
        if found := re.search(pattern, code, re.IGNORECASE):
            return found.expand(hint)
    if re.match("!?=|≠", code[offset:]) and re.search(r"[=≠][^=]+$", code[:offset]):
        return "a chain holds no !=: join its parts with `and`, or write distinct(A, B, C)"
    return None


def call_hint(name: str, kinds: tuple[Kind, ...]) -> str | None:
    """For a word or an operator that does not fit its arguments."""
    if name in _ARITHMETIC and _LINE in kinds and set(kinds) <= {_LINE, Kind.NUMBER}:
        return LENGTHS
    return _CALLS.get(("less" if name == "at_most" else name, *kinds))


def warnings(theorem: Theorem, goal_index: int, is_proved: bool) -> Iterator[str]:
    """For what is valid, but may not mean what its writer thinks."""
    yield from _lines_for_lengths(theorem, goal_index)
    if not theorem.translated_from and (theorem.goals[goal_index].question or not is_proved):
        yield from _signed_area(theorem, goal_index)
    for assumption in theorem.assumptions:
        if assumption.line > theorem.goals[goal_index].line:
            yield f"`assume {assumption.text}` stands below this goal, and applies to it too"


def _signed_area(theorem: Theorem, goal_index: int) -> Iterator[str]:
    """Who asks for an area does not expect -6 or 6, nor that two halves of a triangle differ."""
    stated = [statement.term for statement in (*theorem.assumptions, theorem.goals[goal_index])]
    bare = {t.word.usage for t in walk(stated, lambda t: () if t.word.name == "abs" else t.args)}
    if "area(A, B, C, ...)" in bare and "counterclockwise(A, B, C, ...)" not in bare:
        yield "an area is negative where its points run clockwise; abs(area(...)) is unsigned"


def _lines_for_lengths(theorem: Theorem, goal_index: int) -> Iterator[str]:
    """`AB = CD` is valid, but at school it compares lengths. The verdict is then a surprise."""
    for statement in (*theorem.assumptions, theorem.goals[goal_index]):
        for term in walk([statement.term], lambda t: t.args if t.kind is Kind.CLAIM else ()):
            if term.word.name == "equal" and all(side.word.name == "line" for side in term.args):
                yield from _as_lengths(term, statement.text, theorem)


def _as_lengths(equation: Term, written: str, theorem: Theorem) -> Iterator[str]:
    ends = [[theorem.names.get(point, "?") for point in side.args] for side in equation.args]
    left, right = map("".join, ends)
    if f"{left}={right}" in written.replace(" ", ""):
        lengths = " = ".join(f"dist({', '.join(pair)})" for pair in ends)
        yield f"`{left} = {right}` says that two lines are the same. For lengths, write `{lengths}`"
