"""What people write from habit, in the notation of school or of another tool, and our way."""

import re
from collections.abc import Iterator, Sequence

from gtp.language.theorem import Term, Theorem, walk
from gtp.vocabulary.word import Kind

OTHER_NAMES = {
    "distance": "dist",
    "length": "dist",
    "segment": "line",
    "ray": "line",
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
_LENGTHS = "AB is a line; its length is dist(A, B)"
_IN_LENGTHS = "there is no trigonometry: write ratios of lengths, or an equation of angles"
MISSING_WORDS = {
    **dict.fromkeys(("sin", "cos", "tan", "cot"), _IN_LENGTHS),
    **dict.fromkeys(("sqrt", "abs"), "square both sides instead"),
    "triangle": "a triangle is its three points: free A, B, C",
    "median": "write line(A, midpoint(B, C))",
    "between": "gtp proves equations and their denials, not the order of points",
    **dict.fromkeys(("isosceles", "equilateral"), "write dist(A, B) = dist(A, C)"),
}

_LONGEST = 300  # characters of a statement that is searched for a habit
# Tried in order on a statement that does not parse.
_STATEMENTS = (
    (r"^ *theorem\b", 'a title stands between two double quotes: theorem "Pappus"'),
    (r"^ *(let|define|construct) .*=", "a definition needs no keyword: M = midpoint(A, B)"),
    (r"^ *(free |point )?[\w']+(, *[\w']+)* (on|in) ", "write it as in: semifree P on AB"),
    (r"^ *(given|suppose|hypothesis)\b.*[(=]", "a hypothesis starts with `assume`"),
    (r"^ *(triangle|quadrilateral|points?|given)\b", "declare points as in: free A, B, C"),
    (r"^ *(show|goal|claim|conclude|then)\b", "a goal starts with `prove`"),
    (r"=>|->|[⇒→⟹]|\b(implies|if)\b", "put the hypothesis on an `assume` line of its own"),
    (r"\w *\|\| *\w", "write parallel(l, m)"),
    (r"∈", "write `P on LOCUS`"),
    (r"\*\*", "write a power with ^"),
    (r"\bnot on\b", "write `not P on LOCUS`"),
    (r"^[^<>!=]*= *\([^()]*,[^()]*\) *$", "write point(x, y)"),
    (r"\bcross_ratio\([^)]*;", "write cross_ratio(A, B, C, D)"),
    (r"\bparallel +\w", "write parallel(l, m)"),
    (r"\bperpendicular +\w", "write perpendicular(l, m)"),
    (r"\b(collinear|concyclic|concurrent|angle|midpoint)( +\w| *$)", r"write \1(...)"),
)
_POINT, _LINE, _CIRCLE, _CONIC = Kind.POINT, Kind.LINE, Kind.CIRCLE, Kind.CONIC
_CALLS = {
    ("parallel", _POINT, _LINE): "the parallel through a point is parallel_line(P, l)",
    ("perpendicular", _POINT, _LINE): "the perpendicular from a point is perpendicular_line(P, l)",
    ("tangent", _POINT, _CIRCLE): "the tangent through a point is tangent_line(P, c)",
    ("tangent", _POINT, _CONIC): "the tangent at a point is tangent_line(P, k)",
    ("circle", _POINT, _POINT, _POINT): "the circle through three points is circumcircle(A, B, C)",
    ("dist", _POINT, _LINE): "the distance from a line is dist(P, foot(P, l))",
    ("midpoint", _POINT, _POINT, _POINT): "write M = midpoint(A, B)",
    ("cross_ratio", *[_LINE] * 4): "take the four points in which another line meets them",
    ("harmonic", *[_LINE] * 4): "take the four points in which another line meets them",
}
_ARITHMETIC = ("add", "subtract", "multiply", "quotient", "power", "equal")


def statement_hint(code: str, offset: int) -> str | None:
    """For a statement whose syntax breaks at that offset."""
    if len(code) > _LONGEST:
        return None
    for pattern, hint in _STATEMENTS:
        if found := re.search(pattern, code, re.IGNORECASE):
            return found.expand(hint)
    if code[offset : offset + 1] == "=" and re.search(r"=[^=]+$", code[:offset]):
        return "write a chain of equations as `a = b and b = c`"
    return None


def call_hint(name: str, args: Sequence[Term]) -> str | None:
    """For a word or an operator that does not fit its arguments."""
    kinds = [arg.kind for arg in args]
    if name in _ARITHMETIC and _LINE in kinds and set(kinds) <= {_LINE, Kind.NUMBER}:
        return _LENGTHS
    return _CALLS.get((name, *kinds))


def lines_for_lengths(theorem: Theorem, goal_index: int) -> Iterator[str]:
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
