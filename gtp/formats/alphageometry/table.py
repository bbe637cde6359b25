"""What each construction and goal of AlphaGeometry means in `.geo`.

In a signature a capital is a new point, a small letter an earlier one, `degrees` an angle, and
`number` a positive one. Any other single letter in a template is a helper, which gets a name of
its own.
"""

from collections.abc import Callable
from typing import NamedTuple

from gtp.formats.alphageometry.equations import Arguments


class Entry(NamedTuple):
    signature: str
    steps: str = ""  # the statements that fix the new points, with `;` between them
    locus: str = ""  # in place of steps: where the one new point lies
    claim: str = ""  # of a predicate; or in place of a locus: what is assumed of the new point
    write: Callable[[Arguments], str] | None = None  # a claim of which the signature is an example
    upright: str = ""  # the steps for one of two mirror images, where the other adds nothing
    handed: bool = False  # it tells clockwise from counter-clockwise
    remark: str = ""  # for the report, where another dialect means something else by it

    @property
    def name(self) -> str:
        return self.signature.partition(" ")[0]

    @property
    def parameters(self) -> list[str]:
        return self.signature.removesuffix("...").split()[1:]

    @property
    def repeats(self) -> bool:
        return self.signature.endswith("...")


def by_name(*entries: Entry) -> dict[str, Entry]:
    return {entry.name: entry for entry in entries}


MIRRORED_TANGENT = "Z = reflect(X, line(o, w)); I = reflect(Y, line(o, w))"
_EITHER_WAY = "`{}` allows either orientation, as in AlphaGeometry; --from newclid does not"
_FEET = "X = foot(I, line(b, c)); Y = foot(I, line(c, a)); Z = foot(I, line(a, b))"
_MIDPOINTS = "X = midpoint(b, c); Y = midpoint(c, a); Z = midpoint(a, b)"
_TANGENT = (
    "X = contact_chord(circle(o, a), circle(w, b)) & circle(o, a);"
    "Y = foot(w, polar(X, circle(o, a)))"
)

_SHAPES = (
    Entry("free A", "free A"),
    Entry("segment A B", "free A, B"),
    Entry("triangle A B C", "free A, B, C"),
    Entry("quadrangle A B C D", "free A, B, C, D"),
    Entry("pentagon A B C D E", "free A, B, C, D, E"),
    Entry("iso_triangle A B C", "free B, C; semifree A on perpendicular_bisector(B, C)"),
    Entry("r_triangle A B C", "free A, B; semifree C on perpendicular_line(A, line(A, B))"),
    Entry("triangle12 A B C", "free A, B; semifree C on circle(A, reflect(A, B))"),
    Entry(
        "risos A B C",
        "free A, B; C = perpendicular_line(A, line(A, B)) & circle(A, B)",
        upright="free A, B; C = rotate(B, A, 90)",
    ),
    Entry(
        "ieq_triangle A B C",
        "free A, B; C = circle(A, B) & circle(B, A)",
        upright="free A, B; C = rotate(B, A, 60)",
    ),
    Entry(
        "isquare A B C D",
        "free A, B; C = perpendicular_line(B, line(A, B)) & circle(B, A);"
        "D = parallelogram(A, B, C)",
        upright="free A, B; C = rotate(A, B, -90); D = parallelogram(A, B, C)",
    ),
    Entry(
        "rectangle A B C D",
        "free A, B; semifree C on perpendicular_line(B, line(A, B)); D = parallelogram(A, B, C)",
    ),
    Entry("trapezoid A B C D", "free A, B, C; semifree D on parallel_line(C, line(A, B))"),
    Entry("r_trapezoid A B C D", "free A, B, C; D = foot(A, parallel_line(C, line(A, B)))"),
    Entry("eq_trapezoid A B C D", "free A, B, C; D = reflect(C, perpendicular_bisector(A, B))"),
    Entry("eq_quadrangle A B C D", "free A, B, C; semifree D on compass(A, B, C)"),
    Entry("eqdia_quadrangle A B C D", "free A, B, C; semifree D on compass(B, A, C)"),
)

_LOCI = (
    Entry("on_line X a b", locus="line(a, b)"),
    Entry("on_opline X a b", locus="line(a, b)"),
    Entry("on_pline X a b c", locus="parallel_line(a, line(b, c))"),
    Entry("on_tline X a b c", locus="perpendicular_line(a, line(b, c))"),
    Entry("on_bline X a b", locus="perpendicular_bisector(a, b)"),
    Entry("on_aline X a b c d e", locus="angle_line(a, line(a, b), angle(e, d, c))"),
    Entry("angle_bisector X a b c", locus="angle_bisector(a, b, c)"),
    Entry("angle_mirror X a b c", locus="angle_line(b, line(b, c), angle(a, b, c))"),
    Entry("s_angle a b X degrees", locus="angle_line(b, line(a, b), degrees)", handed=True),
    Entry("lc_tangent X a o", locus="perpendicular_line(a, line(o, a))"),
    Entry("on_circle X o a", locus="circle(o, a)"),
    Entry("on_circum X a b c", locus="circumcircle(a, b, c)"),
    Entry("on_dia X a b", locus="diameter_circle(a, b)"),
    Entry("eqdistance X a b c", locus="compass(a, b, c)"),
    Entry("on_aline2 X a b c d e", locus="angle_circle(a, b, angle(c, d, e))"),
    Entry("eqangle3 X a b d e f", locus="angle_circle(a, b, angle(e, d, f))"),
)

_POINTS = (
    Entry("midpoint X a b", "X = midpoint(a, b)"),
    Entry("mirror X a b", "X = reflect(a, b)"),
    Entry("reflect X a b c", "X = reflect(a, line(b, c))"),
    Entry("foot X a b c", "X = foot(a, line(b, c))"),
    Entry("parallelogram a b c X", "X = parallelogram(a, b, c)"),
    Entry("shift X b c d", "X = parallelogram(b, d, c)"),
    Entry("psquare X a b", "X = rotate(b, a, 90)", handed=True),
    Entry("nsquare X a b", "X = rotate(b, a, -90)", handed=True),
    Entry("eq_triangle X b c", "X = circle(b, c) & circle(c, b)"),
    Entry("circle X a b c", "X = circumcenter(a, b, c)"),
    Entry("circumcenter X a b c", "X = circumcenter(a, b, c)"),
    Entry("orthocenter X a b c", "X = orthocenter(a, b, c)"),
    Entry("incenter X a b c", "X = incenter(a, b, c)"),
    Entry("excenter X a b c", "X = excenter(a, b, c)"),
    Entry("intersection_ll X a b c d", "X = line(a, b) & line(c, d)"),
    Entry("intersection_lp X a b c m n", "X = line(a, b) & parallel_line(c, line(m, n))"),
    Entry("intersection_lt X a b c d e", "X = line(a, b) & perpendicular_line(c, line(d, e))"),
    Entry(
        "intersection_pp X a b c d e f",
        "X = parallel_line(a, line(b, c)) & parallel_line(d, line(e, f))",
    ),
    Entry(
        "intersection_tt X a b c d e f",
        "X = perpendicular_line(a, line(b, c)) & perpendicular_line(d, line(e, f))",
    ),
    Entry("intersection_lc X a o b", "X = other_intersection(line(a, b), circle(o, b), b)"),
    Entry("intersection_cc X o w a", "X = other_intersection(circle(o, a), circle(w, a), a)"),
    # X runs along a hyperbola as the line from a turns.
    Entry(
        "eqangle2 X a b c",
        "semifree p on line(b, c); X = line(a, p) & angle_line(c, line(b, c), angle(p, a, b))",
    ),
)

_GROUPS = (
    Entry("incenter2 X Y Z I a b c", f"I = incenter(a, b, c); {_FEET}"),
    Entry("excenter2 X Y Z I a b c", f"I = excenter(a, b, c); {_FEET}"),
    Entry("centroid X Y Z I a b c", f"{_MIDPOINTS}; I = centroid(a, b, c)"),
    Entry("ninepoints X Y Z I a b c", f"{_MIDPOINTS}; I = circumcenter(X, Y, Z)"),
    Entry(
        "square a b X Y",
        "X = perpendicular_line(b, line(a, b)) & circle(b, a); Y = parallelogram(a, b, X)",
    ),
    Entry("trisegment X Y a b", "X = divide(a, b, 1/3); Y = divide(a, b, 2/3)"),
    Entry(
        "trisect X Y a b c",
        "X = line(a, c) & trisector(a, b, c);"
        "Y = line(a, c) & angle_line(b, line(b, c), angle(X, b, a))",
    ),
    Entry("tangent X Y a o b", "X, Y = polar(a, circle(o, b)) & circle(o, b)"),
    Entry("cc_tangent0 X Y o a w b", _TANGENT),
    Entry("cc_tangent X Y Z I o a w b", f"{_TANGENT}; {MIRRORED_TANGENT}"),
    Entry(
        "3peq X Y Z a b c",
        "semifree Z on line(b, c); X = line(a, b) & parallel_line(reflect(a, Z), line(a, c));"
        "Y = reflect(X, Z)",
    ),
    Entry(
        "e5128 X Y a b c d",
        "X = circle(c, b) & angle_circle(a, d, angle(b, a, d)); Y = line(a, b) & line(X, d)",
    ),
    # The homothety about Z that takes the new circle to k takes ac and bc to tangents s and t.
    Entry(
        "2l1c X Y Z I a b c o",
        "k = circle(o, a);"
        "s = polar(any_intersection(perpendicular_line(o, line(a, c)), k), k);"
        "t = polar(any_intersection(perpendicular_line(o, line(b, c)), k), k);"
        "Z = line(c, s & t) & k; I = line(o, Z) & parallel_line(c, line(o, s & t));"
        "X = foot(I, line(a, c)); Y = foot(I, line(b, c))",
    ),
)

GOALS = by_name(
    Entry("coll a b c ...", claim="collinear(a, b, c, ...)"),
    Entry("cyclic a b c d ...", claim="concyclic(a, b, c, d, ...)"),
    Entry("cong a b c d", claim="dist(a, b) = dist(c, d)"),
    Entry("para a b c d", claim="parallel(line(a, b), line(c, d))"),
    Entry("perp a b c d", claim="perpendicular(line(a, b), line(c, d))"),
    Entry("midp m a b", claim="m = midpoint(a, b)"),
    Entry("circle o a b c", claim="dist(o, a) = dist(o, b) and dist(o, a) = dist(o, c)"),
    Entry(
        "eqangle a b c d e f g h",
        claim="angle(line(a, b), line(c, d)) = angle(line(e, f), line(g, h))",
    ),
    Entry("eqratio a b c d e f g h", claim="dist(a, b)/dist(c, d) = dist(e, f)/dist(g, h)"),
    Entry("simtri a b c d e f", claim="similar(a, b, c, d, e, f)", remark=_EITHER_WAY),
    Entry("contri a b c d e f", claim="congruent(a, b, c, d, e, f)", remark=_EITHER_WAY),
)

CONSTRUCTIONS = by_name(*_SHAPES, *_LOCI, *_POINTS, *_GROUPS)
