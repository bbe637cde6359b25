"""What a draughtsman adds for a word whose English sentence says too little, or too much.

An entry is a `.geo` expression or a path such as A-B-C, in which * is the word's own value
and ... its further arguments.
"""

from gtp.vocabulary.word import Word

_TANGENTS = (
    "line(*, touch_point(*, c))",
    "line(*, reflect(touch_point(*, c), line(*, center(c))))",
)
_ADDITIONS = {
    "collinear": ("line(A, B)",),
    "harmonic": ("line(B, C)",),
    "cross_ratio": ("line(B, C)",),
    "coplanar": ("plane(A, B, C)",),
    "concyclic": ("circumcircle(A, B, C)",),
    "conconic": ("conic(A, B, C, D, E)",),
    "concurrent": ("l & m",),
    "perpendicular": ("l & m",),
    "angle(l, m)": ("l & m",),
    "tangent(l, c)": ("foot(center(c), l)",),
    "tangent(c, d)": ("foot(center(c), radical_axis(c, d))",),
    "perpendicular_line": ("foot(P, l)",),
    "perpendicular_bisector": ("A-B", "midpoint(A, B)"),
    "angle_bisector": ("A-B-C", "angle_bisector(A, B, C) & line(A, C)"),
    "common_tangent": ("foot(center(c), *)", "foot(center(d), *)"),
    "inner_tangent": ("foot(center(c), *)", "foot(center(d), *)"),
    "tangent_line(P, c)": ("foot(center(c), *)",),
    "touch_point": ("P-*",),
    "parallelogram": ("A-B-C-*-A",),
    **dict.fromkeys(
        ("parallelogram(A, B, C, D)", "rectangle", "rhombus", "square", "kite"), ("A-B-C-D-A",)
    ),
    "convex": ("A-B-C-D-...-A",),
    **dict.fromkeys(("counterclockwise", "regular", "inside(P, A, B, C, ...)"), ("A-B-C-...-A",)),
    "between": ("A-B",),
    "arc_measure": ("A-O-B",),
    **dict.fromkeys(("arc_length", "sector_area"), ("A-O-B", "circle(O, A)")),
    "divide": ("A-B-*",),
    "reflect(P, Q)": ("P-*",),
    "reflect(P, l)": ("P-*", "foot(P, l)"),
    "rotate(P, O, degrees)": ("P-O-*-P",),
    "invert": ("line(P, center(c))",),
    "circumcenter": ("circumcircle(A, B, C)",),
    "orthocenter": ("A-B-C-A", *(f"perpendicular_line({v})" for v in ("A, BC", "B, CA", "C, AB"))),
    "incenter": ("A-B-C-A", "incircle(A, B, C)"),
    "excenter": ("A-B-C-A", "B-*", "C-*"),
    "exsimilicenter": (*_TANGENTS, *(f"foot(center(d), {line})" for line in _TANGENTS)),
    "insimilicenter": ("line(center(c), center(d))",),
}


def additions_to(word: Word) -> tuple[str, ...] | None:
    return _ADDITIONS.get(word.usage) or _ADDITIONS.get(word.name)
