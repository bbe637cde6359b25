"""What GeoGebra's commands mean in `.geo`.

A row is the names of a command, a pattern for the kinds of its arguments, and its value. That is
a kind with a template of the arguments, or a function. A command with several outputs is
applied once for each that is needed.
"""

import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from math import hypot
from typing import NamedTuple

from gmpy2 import mpq

from gtp.formats.geogebra import transformations
from gtp.formats.geogebra.archive import Item
from gtp.formats.geogebra.figure import Figure, place_of
from gtp.formats.geogebra.operators import (
    angle,
    claim,
    congruent,
    equal,
    infix,
    moved,
    number,
    trigonometric,
    vector,
)
from gtp.formats.geogebra.things import (
    KINDS,
    ORIGIN,
    Thing,
    Unreadable,
    center_of,
    circle_about,
    coincide,
    listed,
    point,
    pole,
    side,
    side_holding,
    sides,
    spanned,
)
from gtp.language import limits


class Output(NamedTuple):
    """Which output of a command is wanted. That of a nested command has no label."""

    figure: Figure
    item: Item

    @property
    def position(self) -> int:
        """Among the outputs of its type."""
        alike = [each for each in self.item.outputs if each.type in (self.item.type, "")]
        return alike.index(self.item) if alike else 0

    def helper(self, letter: str) -> str:
        return f"{letter}_{self.figure.names.of[self.item.label]}" if self.item.label else letter

    def named(self, letter: str, code: str) -> Thing:
        name = self.figure.names.unused(self.helper(letter))
        self.figure.write(f"{name} = {code}")
        return point(name)


def applied(name: str, output: Output, arguments: Sequence[Thing]) -> Thing:
    kinds = "".join(argument.kind for argument in arguments)
    for pattern, value in rows_of(name):
        if not re.fullmatch(pattern.replace("L", "[lsr]").replace("C", "[ca]"), kinds):
            continue
        if not isinstance(value, str):
            return value(output, *arguments)
        kind, _, template = value.partition(" ")
        return Thing(kind, template.format(*arguments, all=listed(arguments)))
    given = listed([KINDS[kind] for kind in kinds]) or "nothing"
    raise Unreadable(f"`{name}` is not read for {given}")


def rows_of(name: str) -> list[tuple[str, "_Value"]]:
    if name not in COMMANDS:
        raise Unreadable(f"the command `{name[:40]}` is not read")
    return COMMANDS[name]


def _nth(things: Sequence[Thing], index: int | mpq | None) -> Thing:
    if index is None or index not in range(len(things)):
        raise Unreadable("it names a part that is not there")
    return things[int(index)]


def _on_path(out: Output, path: Thing, parameter: Thing | None = None) -> Thing:
    """A parameter of many digits is where a program happened to put the point."""
    if parameter and (parameter.exact is None or parameter.exact.denominator < 10**6):
        if path.kind == "s":
            return point(f"divide({listed(path.points)}, {parameter})")
        out.figure.remarks["a point with a path parameter may be anywhere on its path"] = None
    path = side_holding(path, place_of(out.item)) if path.kind == "g" else path
    return out.figure.semifree(path, out.item, "X")


def _in_region(out: Output, region: Thing) -> Thing:
    made = out.figure.declare("free {}", out.item, "X")
    out.figure.write(f"assume inside({made}, {region})")
    return made


def _intersection(out: Output, x: Thing, y: Thing, which: Thing | None = None) -> Thing:
    x, y = (side_holding(z, place_of(out.item)) if z.kind == "g" else z for z in (x, y))
    x, y = (replace(z, part="") if z.part in out.figure.unbounded else z for z in (x, y))
    if out.item.label:
        return out.figure.meet(x, y, out.item, "")
    return out.figure.unlabelled_meet(x, y, str(which or 1))


def _midpoint(_: Output, *ends: Thing) -> Thing:
    a, b = ends[0].points if len(ends) == 1 else ends
    place = (
        a.place and b.place and tuple((u + v) / 2 for u, v in zip(a.place, b.place, strict=True))
    )
    return point(f"midpoint({a}, {b})", place)


def _conic_center(_: Output, k: Thing) -> Thing:
    """A diameter joins the pole of a chord to its midpoint."""
    a, *others = k.points
    chords = (f"line(polar({a}, {k}) & polar({b}, {k}), midpoint({a}, {b}))" for b in others[2:])
    return point(" & ".join(chords))


def _centroid(out: Output, polygon: Thing) -> Thing:
    """Of the area: each further triangle draws it towards its own, by its share."""
    a, *others = corners = polygon.points
    found = f"centroid({listed(corners[:3])})"
    for end in range(4, len(corners) + 1):
        last = listed((a, *others[end - 3 : end - 1]))
        found = f"divide({found}, centroid({last}), area({last})/area({listed(corners[:end])}))"
    return point(found)


def _triangle_center(_: Output, a: Thing, b: Thing, c: Thing, index: Thing) -> Thing:
    words = ("incenter", "centroid", "circumcenter", "orthocenter")
    centers = [f"{word}({a}, {b}, {c})" for word in words]
    centers.append(f"midpoint({centers[2]}, {centers[3]})")
    if index.exact is None or index.exact not in range(1, len(centers) + 1):
        raise Unreadable(f"only the centres 1 to {len(centers)} are read")
    return point(centers[int(index.exact) - 1])


def _through(template: str) -> "_Value":
    """A line through the first argument."""
    return lambda _, p, x: Thing("l", template.format(p, x), through=(p,))


def _of_length(out: Output, start: Thing, length: Thing) -> Thing:
    ends = [item for item in out.item.outputs if item.type == "point"] or [Item()]
    figure, circle = out.figure, _circle(out, start, length)
    end = figure.things.get(ends[0].label) or figure.semifree(circle, ends[0], "X")
    if ends[0].label:
        figure.keep(ends[0], end)
    return end if out.item is ends[0] else spanned("s", start, end)


def _polygon(out: Output, *corners: Thing) -> Thing:
    polygon = spanned("g", *corners)
    return _nth(sides(polygon), out.position) if out.item.type == "segment" else polygon


def _regular(out: Output, a: Thing, b: Thing, count: Thing) -> Thing:
    if count.exact is None or count.exact not in range(3, limits.ARGUMENTS + 1):
        raise Unreadable(f"a regular polygon needs a constant 3 to {limits.ARGUMENTS} vertices")
    items, corners = [item for item in out.item.outputs if item.type == "point"], [a, b]
    for place in range(int(count.exact) - 2):
        code = f"rotate({listed(corners[-2:])}, {360 / count.exact - 180})"
        labelled = place < len(items)
        corners.append(
            out.figure.keep(items[place], point(code)) if labelled else out.named("V", code)
        )
    if out.item.type == "point":
        return _nth(corners[2:], items.index(out.item))
    return _polygon(out, *corners)


def _bisector(out: Output, g: Thing, h: Thing) -> Thing:
    """Which of the two it is shows by a point of each line: the inner one runs between them."""
    figure, drawn = out.figure, place_of(out.item)
    if not drawn:
        raise Unreadable("the drawing does not show which of the two bisectors it is")
    shared = [p for p in figure.points_on(g) if p.code in map(str, figure.points_on(h))]
    p, q = (_point_off(out, line) for line in (g, h))
    word = "angle_bisector" if side(p.place, drawn) != side(q.place, drawn) else "external_bisector"
    vertex = shared[0] if shared else f"{g} & {h}"
    return Thing("l", f"{word}({p}, {vertex}, {q})", through=tuple(shared[:1]))


def _point_off(out: Output, line: Thing) -> Thing:
    """A point of the line that is not on the output."""
    figure, drawn = out.figure, place_of(out.item)
    if known := [p for p in figure.points_on(line) if side(p.place, drawn)]:
        return known[0]
    a, b, c = line.place or (0, 0, 0)
    for step in (1, 2) if (norm := hypot(a, b)) else ():
        place = ((step * b - a * c / norm) / norm, (-step * a - b * c / norm) / norm, 1)
        if side(place, drawn):
            return figure.semifree(replace(line, part=""), Item(), out.helper("X"), place)
    raise Unreadable("the drawing does not show which of the two bisectors it is")


def _touching(out: Output, chord: str, curve: Thing) -> Thing:
    """The point where the drawn tangent touches, which is on the chord."""
    place = pole(place_of(out.item), curve.place)
    if not place:
        out.figure.remarks["the file does not show which of two tangents is meant"] = None
    labelled = out.figure.point_defined_by(out.item, place) or Item()
    return out.figure.meet(
        Thing("l", chord), replace(curve, part=""), labelled, out.helper("T"), place
    )


def _tangent(out: Output, p: Thing, curve: Thing) -> Thing:
    at = pole(place_of(out.item), curve.place)
    if p.code in map(str, out.figure.points_on(curve)) or coincide(p.place, at):
        return Thing("l", f"tangent_line({p}, {curve})", through=(p,))
    return spanned("l", p, _touching(out, f"polar({p}, {curve})", curve))


def _parallel_tangent(out: Output, line: Thing, circle: Thing) -> Thing:
    at = _touching(out, f"perpendicular_line({center_of(circle)}, {line})", circle)
    return Thing("l", f"parallel_line({at}, {line})", through=(at,))


def _common_tangent(out: Output, c: Thing, d: Thing) -> Thing:
    first, second = (side(center_of(each).place, place_of(out.item)) for each in (c, d))
    if not (first and second):
        raise Unreadable("the drawing does not show which common tangent it is")
    inner = f"polar(insimilicenter({c}, {d}), {c})"
    at = _touching(out, f"contact_chord({c}, {d})" if first == second else inner, c)
    return Thing("l", f"polar({at}, {c})", through=(at,))


def _circle(_: Output, center: Thing, radius: Thing) -> Thing:
    if ends := re.fullmatch(r"dist\(([\w']+), ([\w']+)\)", number(radius).code):
        return Thing("c", f"compass({center}, {ends[1]}, {ends[2]})", (center,))
    return Thing("c", f"circle({center}, {number(radius)})", (center,))


def _semicircle(_: Output, a: Thing, b: Thing) -> Thing:
    """It runs clockwise."""
    return spanned("a", a, point(f"rotate({a}, midpoint({a}, {b}), -90)"), b)


def _arc(out: Output, o: Thing, a: Thing, b: Thing) -> Thing:
    """It runs counter-clockwise from a to the ray through b."""
    end = out.named("E", f"divide({o}, {b}, dist({o}, {a})/dist({o}, {b}))")
    outward = f"rotate(parallelogram({end}, {a}, {o}), {o}, -90)"
    middle = point(f"divide({o}, {outward}, dist({o}, {a})/dist({a}, {end}))")
    return replace(spanned("a", a, middle, end), code=f"circle({o}, {a})")


def _focal(sign: str) -> "_Value":
    """The points that are as far from one focus as from a circle about the other."""

    def conic(out: Output, f: Thing, g: Thing, size: Thing) -> Thing:
        through = (size,) * (size.kind == "P")
        axis = f"dist({size}, {f}) {sign} dist({size}, {g})" if through else f"2*({number(size)})"
        z = out.named("Z", f"divide({f}, {g}, ({axis})/dist({f}, {g}))")
        turned, mirror = f"rotate({z}, {f}, 90)", f"perpendicular_bisector({f}, {g})"
        vertex = out.named("V", f"midpoint({z}, {g})")
        p = out.named("P", f"line({f}, {turned}) & perpendicular_bisector({turned}, {g})")
        images = ((vertex, mirror), (p, mirror), (p, f"line({f}, {g})"))
        points = [point(f"reflect({q}, {line})") for q, line in images]
        return replace(spanned("k", vertex, p, *points), through=through)

    return conic


def _parabola(out: Output, focus: Thing, line: Thing) -> Thing:
    d = out.named("D", f"foot({focus}, {line})")
    far = f"reflect({d}, rotate({focus}, {d}, 90))"
    p = out.named(
        "P", f"perpendicular_line({far}, {line}) & perpendicular_bisector({far}, {focus})"
    )
    others = [f"rotate({d}, {focus}, {turn})" for turn in (90, -90)]
    others += [f"midpoint({d}, {focus})", f"reflect({p}, line({d}, {focus}))"]
    return spanned("k", p, *map(point, others))


def _angle_at(out: Output, a: Thing, b: Thing, c: Thing) -> Thing:
    """Counter-clockwise from ba to bc, unless its style keeps it under or over 180°."""
    style = out.item.setting("angleStyle") or "0"
    style = "1" if out.item.setting("allowReflexAngle") == "false" else style
    measure, bisector = f"measure({a}, {b}, {c})", f"angle_bisector({a}, {b}, {c})"
    if style in ("1", "2"):
        return Thing("w", measure if style == "1" else f"360 - {measure}")
    reflex = side(c.place, spanned("l", b, a).place) == -1
    directed, half = f"angle({a}, {b}, {c})", f"angle(line({b}, {a}), {bisector})"
    return Thing("w", f"360 - {measure}" if reflex else measure, directed=directed, half=half)


def _angle_between(out: Output, g: Thing, h: Thing) -> Thing:
    """That of their directions, where two points give each."""
    directed = f"angle({g}, {h})"
    if len(g.points) != 2 or len(h.points) != 2:
        return Thing("w", "", directed=directed)
    (a, b), (c, d) = g.points, h.points
    places = a.place and c.place and d.place and zip(a.place, c.place, d.place, strict=True)
    end = replace(moved(a, h), place=tuple(u - v + w for u, v, w in places) if places else None)
    found = _angle_at(out, b, a, end)
    return replace(found, directed=found.directed and directed)


def _polygon_angle(out: Output, polygon: Thing) -> Thing:
    corners, place = polygon.points * 2, out.position
    return _angle_at(out, _nth(corners, place + 1), corners[place], corners[place - 1])


def _interior_angle(out: Output, polygon: Thing) -> Thing:
    corners = polygon.points
    turns = {side(c.place, s.place) for s in sides(polygon) for c in corners}
    if {1, -1} <= turns:
        raise Unreadable("the interior angles are read only of a convex polygon")
    return Thing("w", _polygon_angle(out, polygon).code.removeprefix("360 - "))


def _given_angle(out: Output, a: Thing, b: Thing, size: Thing) -> Thing:
    return transformations.rotated(a, size, b) if out.item.type == "point" else angle(size)


def _same(_: Output, x: Thing, y: Thing) -> Thing:
    """Unlike `==`, it asks of segments and polygons that they have the same vertices."""
    if x.kind != y.kind or x.kind not in "sg" or len(x.points) != len(y.points):
        return equal(x, y)
    ends = y.points
    orders = [way[turn:] + way[:turn] for way in (ends, ends[::-1]) for turn in range(len(ends))]
    alike = (" and ".join(map("{} = {}".format, x.points, order)) for order in orders)
    return claim(" or ".join(dict.fromkeys(alike)))


def _plain(function: Callable[..., Thing], *first: object) -> "_Value":
    return lambda _, *arguments: function(*first, *arguments)


def _numeric(template: str) -> "_Value":
    return lambda _, *x: Thing("n", template.format(*map(number, x)))


_Value = str | Callable[..., Thing]
_MOVABLE = "[Plsrvcakg]"
_ROWS: tuple[tuple[str, str, _Value], ...] = (
    ("Point", "[lsrcakg]n?", _on_path),
    ("Point", "Pv", _plain(moved)),
    ("PointIn", "[gc]", _in_region),
    ("Intersect", "[lsrcakg]{2}[nP]?", _intersection),
    ("Midpoint", "PP|s", _midpoint),
    ("Midpoint Center Centre", "C", _plain(center_of)),
    ("Midpoint Center Centre", "k", _conic_center),
    ("Centroid", "g", _centroid),
    ("TriangleCenter TriangleCentre", "PPPn", _triangle_center),
    ("ClosestPoint", "lP", "P foot({1}, {0})"),
    ("ClosestPoint", "sP", lambda _, s, p: point(f"{s.part} & perpendicular_line({p}, {s})")),
    ("Vertex", "[gs]n", lambda _, g, n: _nth(g.points, n.exact and n.exact - 1)),
    ("Vertex", "g", lambda out, g: _nth(g.points, out.position)),
    ("Line", "PP", _plain(spanned, "l")),
    ("Line", "P[lsrv]", _through("parallel_line({}, {})")),
    ("Segment", "PP", _plain(spanned, "s")),
    ("Segment", "P[ns]", _of_length),
    ("Ray", "PP", _plain(spanned, "r")),
    ("Ray", "Pv", lambda _, p, v: spanned("r", p, moved(p, v))),
    ("Vector", "PP", _plain(spanned, "v")),
    ("Vector", "[Pv]", _plain(vector)),
    ("OrthogonalLine PerpendicularLine", "P[lsrv]", _through("perpendicular_line({}, {})")),
    ("LineBisector PerpendicularBisector", "PP", "l perpendicular_bisector({all})"),
    (
        "LineBisector PerpendicularBisector",
        "s",
        lambda _, s: Thing("l", f"perpendicular_bisector({listed(s.points)})"),
    ),
    (
        "AngularBisector AngleBisector",
        "PPP",
        lambda _, a, b, c: Thing("l", f"angle_bisector({a}, {b}, {c})", through=(b,)),
    ),
    ("AngularBisector AngleBisector", "LL", _bisector),
    ("Tangent", "P[cak]", _tangent),
    ("Tangent", "LC", _parallel_tangent),
    ("Tangent", "CC", _common_tangent),
    ("Polar", "P[cak]", "l polar({all})"),
    ("Polar", "LC", "P invert(foot(center({1}), {0}), {1})"),
    ("Diameter ConjugateDiameter", "[lsrv]C", "l perpendicular_line(center({1}), {0})"),
    ("Polygon", "P{3,24}", _polygon),
    ("Polygon", "PPn", _regular),
    ("Circle", "PP", _plain(circle_about)),
    ("Circle", "P[ns]", _circle),
    ("Circle", "PPP", lambda _, *ends: Thing("c", f"circumcircle({listed(ends)})", through=ends)),
    ("Incircle", "PPP", "c incircle({all})"),
    ("Semicircle", "PP", _semicircle),
    ("CircleArc CircularArc", "PPP", _arc),
    ("CircumcircleArc CircumcircularArc", "PPP", _plain(spanned, "a")),
    ("Conic", "P{5}", _plain(spanned, "k")),
    ("Ellipse", "PP[Pns]", _focal("+")),
    ("Hyperbola", "PP[Pns]", _focal("-")),
    ("Parabola", "PL", _parabola),
    ("Mirror Reflect", f"{_MOVABLE}[Plsr]", _plain(transformations.reflected)),
    ("Mirror Reflect", "Pc", "P invert({all})"),
    ("Rotate", f"{_MOVABLE}[wn]P?", _plain(transformations.rotated)),
    ("Translate", f"{_MOVABLE}[vP]", _plain(transformations.translated)),
    ("Dilate Enlarge", f"{_MOVABLE}[ns]P?", _plain(transformations.dilated)),
    ("Distance", "P[Pl]", "n dist({all})"),
    ("Distance", "lP", "n dist({1}, {0})"),
    (
        "Distance",
        "P[sr]",
        lambda _, p, s: Thing("n", f"dist({p}, {s.part} & perpendicular_line({p}, {s}))"),
    ),
    ("Length abs", "[sv]", lambda _, s: Thing("n", f"dist({listed(s.points)})")),
    ("Length abs", "P", f"n dist({ORIGIN}, {{0}})"),
    ("Radius", "C", "n radius({0})"),
    ("Area", "g|P{3,24}", "n abs(area({all}))"),
    ("Area", "c", "n pi*radius({0})^2"),
    ("Perimeter Circumference", "g", "n perimeter({0})"),
    ("Perimeter Circumference", "c", "n 2*pi*radius({0})"),
    ("AffineRatio", "PPP", "n ratio({0}, {2}, {0}, {1})"),
    ("CrossRatio", "PPPP", "n cross_ratio({all})"),
    ("x", "P", "n x({0})"),
    ("y", "P", "n y({0})"),
    ("sqrt", "[nsg]", _numeric("sqrt({})")),
    ("abs", "[ng]", _numeric("abs({})")),
    *((name, "[wn]", _plain(trigonometric, name)) for name in ("sin", "cos", "tan")),
    ("Angle", "PPP", _angle_at),
    ("Angle", "[lsrv]{2}", _angle_between),
    ("Angle", "PP[wn]", _given_angle),
    ("Angle", "g", _polygon_angle),
    ("InteriorAngles", "g", _interior_angle),
    ("Prove ProveDetails", "b", lambda _, goal: goal),
    ("AreCollinear", "P{3,24}", "b collinear({all})"),
    ("AreConcyclic", "P{4,24}", "b concyclic({all})"),
    ("AreConcurrent", "L{3,24}", "b concurrent({all})"),
    ("AreParallel", "..", _plain(infix, "∥")),
    ("ArePerpendicular", "..", _plain(infix, "⊥")),
    ("AreEqual", "..", _same),
    ("AreCongruent", "..", _plain(congruent)),
    ("IsTangent", "L[cak]|[cak]L|CC", "b tangent({all})"),
    ("IsInRegion", "P[gc]", "b inside({all})"),
)

COMMANDS: dict[str, list[tuple[str, _Value]]] = {}
for _names, _pattern, _value in _ROWS:
    for _name in _names.split():
        COMMANDS.setdefault(_name, []).append((_pattern, _value))
