"""AlphaGeometry's predicates on complex numbers, with no help from gtp or from `.geo`."""

from collections.abc import Callable, Mapping
from itertools import combinations

from soundness.evaluator import Figure
from soundness.evaluator.numeric import Complex, Real, mp, negligible, quotient
from soundness.evaluator.objects import Point

Points = Mapping[str, Complex]


def points_of(figure: Figure) -> dict[str, Complex]:
    return {name: value.z for name, value in figure.values.items() if isinstance(value, Point)}


def _turn(a: Complex, b: Complex, c: Complex, d: Complex) -> Complex:
    """The rotation from the direction of ab to that of cd."""
    return quotient(d - c, b - a) * quotient(abs(b - a), abs(d - c))


def _ratio(a: Complex, b: Complex, c: Complex, d: Complex) -> Real:
    return quotient(abs(a - b), abs(c - d))


def _area(a: Complex, b: Complex, c: Complex) -> Real:
    return ((b - a).conjugate() * (c - a)).imag


def _cyclic(*points: Complex) -> list[Real]:
    """Each cross ratio is real, and the points are not on a line."""
    a, b, c, *others = dict.fromkeys(points)
    crossed = [((a - c) * (b - d) * ((b - c) * (a - d)).conjugate()).imag for d in others]
    flat = all(negligible(_area(*three)) for three in combinations(points, 3))
    return [mp.one] if flat else crossed


def _sides(*points: Complex) -> list[tuple[Complex, ...]]:
    return [
        (points[i], points[j], points[i + 3], points[j + 3]) for i, j in ((0, 1), (1, 2), (2, 0))
    ]


def _similar(*points: Complex) -> list[Real]:
    """The first sides fix the scale, so there is none where either is a point."""
    first, *others = _sides(*points)
    scale = quotient(1, _ratio(*first))
    return [scale * abs(a - b) - abs(c - d) for a, b, c, d in others]


# What vanishes where a predicate holds.
RESIDUES: dict[str, Callable[..., list[Real]]] = {
    "coll": lambda *points: [_area(*three) for three in combinations(points, 3)],
    "cyclic": _cyclic,
    "cong": lambda a, b, c, d: [abs(a - b) - abs(c - d)],
    "para": lambda *points: [_turn(*points).imag],
    "perp": lambda *points: [_turn(*points).real],
    "midp": lambda m, a, b: [(a + b - 2 * m).real, (a + b - 2 * m).imag],
    "circle": lambda o, a, *others: [abs(o - a) - abs(o - p) for p in others],
    "eqangle": lambda *points: [(_turn(*points[:4]) / _turn(*points[4:])).imag],
    "eqratio": lambda *points: [_ratio(*points[:4]) - _ratio(*points[4:])],
    "simtri": _similar,
    "contri": lambda *points: [abs(a - b) - abs(c - d) for a, b, c, d in _sides(*points)],
    "rconst": lambda a, b, c, d, m, n: [_ratio(a, b, c, d) - m / n],
    "s_angle": lambda a, b, x, degrees: [(_turn(b, a, b, x) / mp.expjpi(degrees / 180)).imag],
}


def residues(claim: str, points: Points) -> list[Real]:
    """Raises `Undefined` where a line or a ratio in the claim has no value."""
    word, *arguments = claim.split()
    return RESIDUES[word](*(points[a] if a[0].isalpha() else mp.mpf(a) for a in arguments))


def holds(claim: str, points: Points) -> bool:
    return all(map(negligible, residues(claim, points)))
