"""What Newclid and AlphaGeometry 2 add to the table or read otherwise, and how each shows."""

import re
from collections.abc import Mapping
from typing import NamedTuple

from gtp.formats.alphageometry import equations
from gtp.formats.alphageometry.table import CONSTRUCTIONS, GOALS, MIRRORED_TANGENT, Entry, by_name


class Dialect(NamedTuple):
    constructions: Mapping[str, Entry]
    predicates: Mapping[str, Entry]
    other_orders: Mapping[str, Entry] = {}  # of arguments; the place of the new points tells
    drawn: bool = False  # coordinates show which figure is meant


def _alias(signature: str, name: str) -> Entry:
    return CONSTRUCTIONS[name]._replace(signature=signature)


def _apex(first: str, second: str) -> str:
    """R makes these angles with the base from p to Q."""
    return f"R = angle_line(p, line(p, Q), {first}) & angle_line(Q, line(p, Q), {second})"


_DIRECT = _apex("angle(b, a, c)", "angle(a, b, c)")
_MIRRORED = _apex("angle(c, a, b)", "angle(c, b, a)")
_SAME_ANGLES = "angle(a, b, c) = angle(d, e, f) and angle(b, c, a) = angle(e, f, d)"
_OPPOSITE_ANGLES = "angle(a, b, c) = angle(f, e, d) and angle(b, c, a) = angle(d, f, e)"
_DOT_PRODUCTS = (
    "(dist2(a, b) + dist2(a, c) - dist2(b, c))*(dist2(d, e) + dist2(d, f) - dist2(e, f))"
)
_ANGLE = "angle(line(a, b), line(c, d))"
_ANGLE_BACK = "angle(line(c, d), line(a, b))"
_ORIENTED = "`{}` keeps the orientation, as in Newclid; --from alphageometry allows either"

_NEWCLID_CONSTRUCTIONS = by_name(
    Entry("between C A B", "free A, B; semifree C on segment(A, B)"),
    Entry("acute_triangle A B C", "free A, B, C; assume acute(A, B, C)"),
    _alias("iso_triangle0 A B C", "iso_triangle"),
    _alias("iso_trapezoid A B C D", "eq_trapezoid"),
    Entry("test_r20 O A B C", "free A, C; O = midpoint(A, C); semifree B on circle(O, A)"),
    Entry("test_r25 A B C D M", "free A, B, C; M = midpoint(A, B); D = reflect(C, M)"),
    Entry("between_bound X a b", locus="segment(a, b)"),
    _alias("on_pline0 X a b c", "on_pline"),
    _alias("iso_triangle_vertex X a b", "on_bline"),
    _alias("iso_triangle_vertex_angle X a b", "on_bline"),
    Entry("on_aline0 X a b c d e f g", locus=f"angle_line(g, line(e, f), {_ANGLE})"),
    Entry("aconst a b c X degrees", locus="angle_line(c, line(a, b), degrees)", handed=True),
    Entry("lconst X a number", locus="circle(a, number)"),
    Entry("l2const X a number", locus="circle(a, sqrt(number))"),
    Entry("rconst a b c X number", locus="compass(c, a, divide(a, b, 1/number))"),
    Entry("r2const a b c X number", locus="circle(c, dist(a, b)/sqrt(number))"),
    Entry("eqratio X a b c d e f g", claim="dist(a, b)/dist(c, d) = dist(e, f)/dist(g, X)"),
    # A circle of Apollonius, which is a line where the ratio is 1.
    Entry("rconst2 X a b number", claim="dist(X, a) = number*dist(X, b)"),
    Entry("eqratio6 X a c e f g h", claim="dist(a, X)/dist(c, X) = dist(e, f)/dist(g, h)"),
    Entry("iso_trapezoid2 X a b c", "X = reflect(c, perpendicular_bisector(a, b))"),
    Entry("simtri R a b c p q", _DIRECT.replace("Q", "q")),
    Entry("simtrir R a b c p q", _MIRRORED.replace("Q", "q")),
    Entry("contri Q R a b c p", f"semifree Q on compass(p, a, b); {_DIRECT}"),
    Entry("contrir Q R a b c p", f"semifree Q on compass(p, a, b); {_MIRRORED}"),
    Entry(
        "cc_itangent X Y Z I o a w b",
        "X = touch_point(insimilicenter(circle(o, a), circle(w, b)), circle(o, a));"
        f"Y = foot(w, polar(X, circle(o, a))); {MIRRORED_TANGENT}",
    ),
)
_NEWCLID_ORDERS = by_name(
    _alias("parallelogram X a b c", "parallelogram"), _alias("square X Y a b", "square")
)
_NEWCLID_PREDICATES = by_name(
    Entry("diff a b", claim="a != b"),
    Entry("ncoll a b c ...", claim="not collinear(a, b, c, ...)"),
    Entry("npara a b c d", claim="not parallel(line(a, b), line(c, d))"),
    Entry("nperp a b c d", claim="not perpendicular(line(a, b), line(c, d))"),
    Entry("cong a b c d", write=equations.equal_lengths),
    Entry("aconst a b c d degrees", claim=f"{_ANGLE} = degrees", handed=True),
    Entry("lconst a b number", claim="dist(a, b) = number"),
    Entry("l2const a b number", claim="dist(a, b)^2 = number"),
    Entry("rconst a b c d number", claim="dist(a, b) = number*dist(c, d)"),
    Entry("r2const a b c d number", claim="dist(a, b)^2 = number*dist(c, d)^2"),
    Entry("acompute a b c d", claim=f"find {_ANGLE}", handed=True),
    Entry("lcompute a b", claim="find dist(a, b)"),
    Entry("rcompute a b c d", claim="find dist(a, b)/dist(c, d)"),
    *(
        Entry(f"{name}{end} a b c d e f", claim=f"{GOALS[name].claim} and {angles}", remark=remark)
        for name in ("simtri", "contri")
        for end, angles, remark in (("", _SAME_ANGLES, _ORIENTED), ("r", _OPPOSITE_ANGLES, ""))
    ),
    Entry("obtuse_angle a b c", claim="dist(a, c)^2 > dist(a, b)^2 + dist(b, c)^2"),
    Entry("sameclock a b c d e f", claim="area(a, b, c)*area(d, e, f) > 0"),
    Entry("sameside a b c d e f", claim=f"{_DOT_PRODUCTS} > 0"),
    Entry("nsameside a b c d e f", claim=f"{_DOT_PRODUCTS} <= 0"),
    Entry("pythagorean_premises a b c", claim="dist(a, b)^2 + dist(a, c)^2 = dist(b, c)^2"),
    Entry("pythagorean_conclusions a b c", claim="perpendicular(line(a, b), line(a, c))"),
    Entry("lequation 1/1 a b * c d -2/1 e f 0", write=equations.lengths),
    Entry("aequation 1/1 a b c d -2/1 e f g h 90o", write=equations.angles, handed=True),
)

# AlphaGeometry 2 measures an angle from the second line to the first.
_STATED_PREDICATES = by_name(
    Entry("aconst a b c d degrees", claim=f"{_ANGLE_BACK} = degrees"),
    Entry("s_angle a b c d degrees", claim=f"{_ANGLE_BACK} = degrees"),
    Entry("acompute a b c d", claim=f"find {_ANGLE_BACK}"),
    _NEWCLID_PREDICATES["rconst"],
    Entry("overlap a b", claim="a = b"),
    Entry("angeq a b c d 1 -1 90", write=equations.directions),
    Entry("distmeq a b c d 1 -1 2", write=equations.product_of_lengths),
    Entry("distseq a b c d e f 1 1 -1", write=equations.sum_of_lengths),
    Entry("cyclic_with_centers o a b c 1", write=equations.about_centers),
)

DIALECTS = {
    "alphageometry": Dialect(CONSTRUCTIONS, GOALS),
    "newclid": Dialect(
        CONSTRUCTIONS | _NEWCLID_CONSTRUCTIONS, GOALS | _NEWCLID_PREDICATES, _NEWCLID_ORDERS, True
    ),
    "alphageometry2": Dialect({}, GOALS | _STATED_PREDICATES, drawn=True),
}

_FIRST_WORD = re.compile(r"[=,]\s*(\w*)")
_GOAL_WORD = re.compile(r"[?;]\s*(\w+)")
_NEW_POINT_FIRST = re.compile(
    r"(?:^|;) *([^\s@;=]+)(?:@[^\s;=]+)?(?: +[^\s;=]+)? *= *(?i:parallelogram|square) +\1 "
)


def is_stated(code: str) -> bool:
    """Whether a problem is of AlphaGeometry 2: points with coordinates, and no construction."""
    words = set(_FIRST_WORD.findall(code.partition("?")[0].lower()))
    stating = {"", *DIALECTS["alphageometry2"].predicates}
    making = DIALECTS["newclid"].constructions.keys()
    return "@" in code and bool(words & (stating - making)) and not words & (making - stating)


def shows_newclid(code: str) -> bool:
    """Whether a problem has anything that AlphaGeometry's own dialect does not allow."""
    clauses, mark, goals = code.partition("?")
    return not is_stated(code) and bool(
        "|" in clauses
        or _NEW_POINT_FIRST.search(clauses)
        or _NEWCLID_CONSTRUCTIONS.keys() & _FIRST_WORD.findall(clauses.lower())
        or (_NEWCLID_PREDICATES.keys() - GOALS.keys()) & {*_GOAL_WORD.findall(mark + goals.lower())}
    )
