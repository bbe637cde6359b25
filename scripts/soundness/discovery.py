"""Guesses claims that hold in a figure, from its coordinates rounded to floats."""

from cmath import phase
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import combinations, permutations
from math import degrees, dist

from gtp.vocabulary.word import Kind, Level
from soundness.evaluator import CannotEvaluate, Figure, Undefined
from soundness.evaluator.objects import Angle
from soundness.evaluator.syntax import parse_claim
from soundness.writer import Writer

_CLOSE = 1e-9
_MOST_POINTS = 7
_PTOLEMY = "dist({0},{1})*dist({2},{3}) + dist({1},{2})*dist({0},{3}) = dist({0},{2})*dist({1},{3})"
_COMPARABLE = (
    ["dist({0}, {1})", "dist({0}, {1})", "dist({0}, {1}) + dist({1}, {2})"],
    ["dist({0}, {1})", "dist({0}, line({1}, {2}))"],
    ["dist2({0}, {1})", "dist2({0}, {1}) + dist2({1}, {2})", "abs(area({0}, {1}, {2}))"],
    ["measure({0}, {1}, {2})", "measure({0}, {1}, {2})", "90"],
)
_PLANAR_ORDER = [
    "same_side({0}, {1}, line({2}, {3}))",
    "opposite_sides({0}, {1}, line({2}, {3}))",
    "convex({0}, {1}, {2}, {3})",
    "inside({0}, {1}, {2}, {3})",
]


def guesses(writer: Writer, figure: Figure) -> list[str]:
    """One of each sort that there is, in random order."""
    names = writer.names[Kind.POINT]
    names = writer.random.sample(names, min(len(names), _MOST_POINTS))
    points = {name: [float(x) for x in figure.values[name].vector] for name in names}
    sorts = [_incidences(points), _relations(writer, figure, Kind.NUMBER)]
    if writer.space.level > Level.PROJECTIVE:
        sorts.append(_directions(points, writer.space.level is Level.EUCLIDEAN))
    if writer.space.level is Level.EUCLIDEAN:
        sorts += [_circles(points), _relations(writer, figure, Kind.ANGLE), _measures(points)]
    found = [list(sort) for sort in writer.random.sample(sorts, min(len(sorts), 3))]
    return [writer.random.choice(claims) for claims in found if claims]


def _are_dependent(*vectors: list[float]) -> bool:
    rows = [list(vector) for vector in vectors]
    while rows:
        pivot = rows.pop()
        axis = max(range(len(pivot)), key=lambda i: abs(pivot[i]))
        if abs(pivot[axis]) < _CLOSE:
            return True
        rows = [
            [x - row[axis] / pivot[axis] * y for x, y in zip(row, pivot, strict=True)]
            for row in rows
        ]
    return False


def _incidences(points: dict[str, list[float]]) -> Iterator[str]:
    size = len(next(iter(points.values())))
    for count, word in ((3, "collinear"), (4, "coplanar"))[: size - 2]:
        for names in combinations(points, count):
            if _are_dependent(*(points[name] for name in names)):
                yield f"{word}({', '.join(names)})"


def _directions(points: dict[str, list[float]], is_metric: bool) -> Iterator[str]:
    steps = {
        f"{a}, {b}": [y - x for x, y in zip(points[a], points[b], strict=True)]
        for a, b in combinations(list(points)[:6], 2)
        if dist(points[a], points[b]) > _CLOSE
    }
    for (first, u), (second, v) in combinations(steps.items(), 2):
        if _are_dependent(u, v):
            yield f"parallel(line({first}), line({second}))"
            if is_metric:  # its truth depends on the order of points along a line
                yield f"ratio({first}, {second})*dist({second}) = dist({first})"
            if share := _simple(sum(u) / sum(v) if sum(v) else 0.123):
                yield f"ratio({first}, {second}) = {share}"
        elif is_metric and abs(u[0] * v[0] + u[1] * v[1]) < _CLOSE:
            yield f"perpendicular(line({first}), line({second}))"
            corners = f"{first}, {second}".split(", ")
            area = f"area({', '.join(corners[i] for i in (0, 2, 1, 3))})"
            yield f"dist({first})*dist({second}) = 2*{area}"


def _circles(points: dict[str, list[float]]) -> Iterator[str]:
    lifted = {name: [p[0] ** 2 + p[1] ** 2, *p] for name, p in points.items()}
    for names in combinations(points, 4):
        if _are_dependent(*(lifted[name] for name in names)):
            yield f"concyclic({', '.join(names)})"
            yield _PTOLEMY.format(*names)
    lengths = {f"dist({a}, {b})": dist(points[a], points[b]) for a, b in combinations(points, 2)}
    for (s, x), (t, y) in combinations(lengths.items(), 2):
        if abs(x - y) < _CLOSE:
            yield f"{s} = {t}"
    for a, b, c in permutations(list(points)[:5], 3):
        p, q, r = points[a], points[b], points[c]
        if abs(dist(p, q) + dist(q, r) - dist(p, r)) < _CLOSE:
            yield f"dist({a}, {b}) + dist({b}, {c}) = dist({a}, {c})"


def _simple(x: float) -> str | None:
    for below in range(1, 13):
        if abs(x) < 50 and abs(x * below - round(x * below)) < _CLOSE:
            return f"({round(x * below)}/{below})"
    return None


def _relations(writer: Writer, figure: Figure, kind: Kind) -> Iterator[str]:
    values = _values(figure, [writer.call(kind, 0) for _ in range(6)])
    yield from (_angle_relations if kind is Kind.ANGLE else _number_relations)(values)


def _number_relations(values: dict[str, float]) -> Iterator[str]:
    for s, x in values.items():
        if constant := _simple(x):
            yield f"{s} = {constant}"
    for (s, x), (t, y) in combinations(values.items(), 2):
        if x and y and (share := _simple(x / y)):
            yield from (f"{s} = {share}*{t}", f"{s}/{t} = {share}")
        elif x and y and (product := _simple(x * y)):
            yield f"{s}*{t} = {product}"


def _angle_relations(values: dict[str, float]) -> Iterator[str]:
    for (a, x), (b, y) in permutations(values.items(), 2):
        for count in (1, -1, 2, -2, 3):
            if abs((rest := x - count * y) - round(rest)) < _CLOSE:
                yield f"{a} = ({count})*{b} + ({round(rest)})"


def _measures(points: dict[str, list[float]]) -> Iterator[str]:
    """Most hold in a region only."""
    z = {name: complex(*vector[:2]) for name, vector in list(points.items())[:5]}
    sizes = {
        f"measure({a}, {b}, {c})": abs(degrees(phase((z[a] - z[b]) / (z[c] - z[b]))))
        for a, b, c in permutations(z, 3)
        if a < c and min(abs(z[a] - z[b]), abs(z[c] - z[b])) > _CLOSE
    }
    for (s, x), (t, y) in combinations(sizes.items(), 2):
        for count in (1, -1, 2, -2) if abs(x - round(x)) > _CLOSE else ():
            if abs((rest := x - count * y) - round(rest)) < _CLOSE:
                yield f"{s} = ({count})*{t} + ({round(rest)})"
                yield f"sin({s}) = sin({t})" if count**2 == 1 else f"cos({s}) = cos(2*{t})"
    for a, b, c in combinations(list(z)[-4:], 3):
        yield f"measure({a}, {b}, {c}) + measure({b}, {c}, {a}) + measure({c}, {a}, {b}) = 180"
        yield f"arc_measure({a}, {b}, {c}) + arc_measure({a}, {c}, {b}) = 360"


def _values(figure: Figure, texts: Iterable[str]) -> dict[str, float]:
    values = {}
    for text in dict.fromkeys(texts):
        with suppress(Undefined, CannotEvaluate):
            value = figure.evaluate(parse_claim(text, figure.values))
            values[text] = float(value.degrees if isinstance(value, Angle) else value)
    return values


def _quantities(writer: Writer) -> list[str]:
    """Of one degree, so that they compare in a figure of any size."""
    forms = ["ratio({0}, {1}, {0}, {2})", "ratio({0}, {1}, {2}, {3})"]
    if writer.space.level is Level.EUCLIDEAN:
        forms = writer.random.choice(_COMPARABLE)
    elif writer.space.dimension == 2 and writer.chance(0.6):
        forms = ["area({0}, {1}, {2})", "abs(area({0}, {1}, {2}))"]
    return [writer.random.choice(forms).format(*writer.points(4)) for _ in range(7)]


def inequalities(writer: Writer, figures: list[Figure]) -> list[str]:
    """Claims of order that hold in these figures. Some are theorems, and some fail rarely."""
    texts = _quantities(writer)
    tables = [_values(figure, texts) for figure in figures]
    known = [text for text in tables[0] if all(text in table for table in tables)]
    found = []
    for s, t in permutations(known, 2):
        for factor in ("1", "2"):
            if all(table[s] <= int(factor) * table[t] + _CLOSE for table in tables):
                found.append(f"{s} {writer.random.choice(('<', '<='))} {factor}*({t})")
                break
    forms = ["between({0}, {1}, {2})"] * 3 + _PLANAR_ORDER * (writer.space.dimension == 2)
    placed = [writer.random.choice(forms).format(*writer.points(4)) for _ in range(8)]
    placed = [x for x in placed if all(_values(f, [x]).get(x) for f in figures)]
    return [writer.random.choice(claims) for claims in (placed, found) if claims]


def question(writer: Writer, figure: Figure) -> str:
    """Most ask for a quantity that is a simple number in this figure."""
    values = _values(figure, [*_quantities(writer), writer.call(Kind.NUMBER, 0)])
    shares = {f"({s})/({t})": x / y for (s, x), (t, y) in permutations(values.items(), 2) if y}
    simple = [text for text, x in (values | shares).items() if _simple(x * x)]
    subject = writer.random.choice(simple if simple and writer.chance(0.8) else [*shares, "1"])
    if writer.chance(0.4):  # the figures that show it to vary test the formula of its word
        return f"find {writer.call(Kind.NUMBER)}"
    if writer.space.level is Level.EUCLIDEAN and writer.chance(0.25):
        return f"find locus of {writer.names[Kind.POINT][-1]}"
    if writer.names[Kind.NUMBER] and writer.chance(0.5):
        return f"find {writer.random.choice([*shares, subject])} in {writer.names[Kind.NUMBER][0]}"
    return f"find range of {subject}" if writer.chance(0.15) else f"find {subject}"
