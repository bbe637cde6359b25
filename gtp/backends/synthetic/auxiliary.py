"""Points that may help where deduction stalls, each with a weight for how promising it looks.

A point is promising if it lies on more lines and circles of the figure than its construction
explains, as in the prover HAGeo.
"""

from collections.abc import Iterator
from itertools import combinations, permutations, product
from typing import NamedTuple

from gtp.backends.synthetic.diagram import Points, cross, slope, spot
from gtp.backends.synthetic.problem import Attempt

_FAR, _NEAR = 60, 1e-3
_FEW = 8  # points


class Candidate(NamedTuple):
    text: str  # its construction from the points A, B, ...
    points: Points
    place: complex
    weight: float
    explained: int  # the lines and circles that it lies on by its construction


class _Circle(NamedTuple):
    points: list[int]
    centre: complex
    named: int | None  # its centre, if that is a point of the figure

    def through(self, point: int, names: str) -> tuple[str, Points]:
        """Its construction from this point, called A, and two more with these names."""
        if self.named is not None:
            return f"circle({names[0]}, A)", (self.named, self.named)
        others = [other for other in self.points if other != point]
        return f"circumcircle(A, {names[0]}, {names[1]})", (others[0], others[1])


class Candidates:
    def __init__(self, attempt: Attempt) -> None:
        self.diagram = d = attempt.deduction.diagram
        self.z, self.deduction = d.z, attempt.deduction
        stated = [fact for fact in attempt.deduction.facts if not fact.round] + attempt.goals
        self.drawn = {
            frozenset((f.at[i], f.at[j]))
            for f in stated
            for w in f.pattern.weights.values()
            for i, j, _ in w
        }
        self.lines = [l for l in d.lines if len(l) > 2 or frozenset(l) in self.drawn]
        self.circles = list(self._circles(attempt))
        self.asked = {point for goal in attempt.goals for point in goal.points}

    def _circles(self, attempt: Attempt) -> Iterator[_Circle]:
        d, z = self.diagram, self.z
        rings = [
            (o, ring)
            for o, ring in d.rings
            if len(ring) > 2 or all(frozenset((o, p)) in self.drawn for p in ring)
        ]
        yield from (_Circle(ring, z[o], o) for o, ring in rings)
        first = d.points[:3]
        triangle = (
            [first]
            if len(first) == 3
            and not d.flat(*first)
            and not any(set(first) <= set(c) for c in d.circles)
            else []
        )
        for circle in d.circles + triangle:
            if not any(set(circle) <= set(ring) for _, ring in rings):
                yield _Circle(circle, _centre(*(z[i] for i in circle[:3])), None)

    def weighed(self) -> list[Candidate]:
        found = [c for c in self._all() if abs(c.place) < _FAR]
        ways: dict[tuple[int, int], list[Candidate]] = {}
        for candidate in found:
            ways.setdefault(spot(candidate.place), []).append(candidate)
        result = list(self._again())
        for group in ways.values():
            place = group[0].place
            if min(abs(place - z) for z in self.z) < _NEAR:
                continue
            on = self._incidences(place)
            kinds = len({c.text.partition("(")[0] for c in group})
            for c in group:
                extra = max(on - c.explained, 0) + (kinds - 1) / 2
                asked = len(self.asked.intersection(c.points))
                weight = c.weight * (1 + 6 * min(extra, 3)) * (1 + asked / 2) / len(group) ** 0.7
                result.append(c._replace(weight=weight))
        return result

    def _again(self) -> Iterator[Candidate]:
        """Points of the figure, made anew from a property that is seen but not yet proved."""
        d, known = self.diagram, self.deduction
        lengths = known.tables["ratios"].matrix()
        for p in d.points[3:]:
            weight, z = 12 if p in self.asked else 3, self.z[p]
            lines = [
                (ray, known.loci["collinear"].has([p, *ray[:2]]))
                for ray in d.pencils[p].values()
                if len(ray) > 1
            ]
            for (l, first), (m, second) in combinations(lines, 2):
                if not (first and second):
                    yield Candidate("AB & CD", (*l[:2], *m[:2]), z, weight, 0)
            for circle in (
                c
                for c in self.circles
                if p in c.points and (len(c.points) > 3 or c.named is not None)
            ):
                others = circle._replace(points=[q for q in circle.points if q != p])
                if circle.named is None:
                    is_on = known.loci["concyclic"].has([p, *others.points[:3]])
                else:
                    is_on = lengths[circle.named][p] == lengths[circle.named][others.points[0]]
                for (ray, proved), a in product(lines, others.points):
                    if a in ray and not (proved and is_on):
                        text, points = others.through(a, "CD")
                        b = next(q for q in ray if q != a)
                        yield Candidate(
                            f"other_intersection(AB, {text}, A)", (a, b, *points), z, weight, 0
                        )
            for ring in (ring for o, ring in d.rings if o == p):
                unproved = len({lengths[p][q] for q in ring}) > 1
                if len(ring) > 2 and unproved:
                    yield Candidate("circumcenter(A, B, C)", tuple(ring[:3]), z, weight, 0)
                for a, b in combinations(ring, 2):
                    if d.flat(p, a, b) and (unproved or not known.loci["collinear"].has([p, a, b])):
                        yield Candidate("midpoint(A, B)", (a, b), z, weight, 0)

    def _incidences(self, place: complex) -> int:
        d, z = self.diagram, self.z
        slopes = {s for i in d.points if (s := slope(place - z[i])) in d.pencils[i]}
        gaps = (abs(place - c.centre) - abs(z[c.points[0]] - c.centre) for c in self.circles)
        return len(slopes) + sum(abs(gap) < 1e-9 for gap in gaps)

    def _all(self) -> Iterator[Candidate]:
        d, z = self.diagram, self.z
        for a, b in d.pairs:
            weight = 1 if frozenset((a, b)) in self.drawn or d.beyond(a, b) else 0.2
            yield Candidate("midpoint(A, B)", (a, b), (z[a] + z[b]) / 2, weight, 1)
            for p, q in permutations((a, b)):
                yield Candidate("reflect(A, B)", (p, q), 2 * z[q] - z[p], weight / 5, 1)
        centres = {circle.named for circle in self.circles}
        for p, (a, b, *rest) in product(d.points, self.lines):
            if p not in (a, b, *rest):
                foot, weight = _foot(z[p], z[a], z[b]), 1 if p in centres else 0.3
                yield Candidate("foot(A, BC)", (p, a, b), foot, weight, 1)
                yield Candidate("reflect(A, BC)", (p, a, b), 2 * foot - z[p], weight / 4, 0)
        for l, m in combinations(self.lines, 2):
            (a, b), (c, e) = l[:2], m[:2]
            if d.slope[a][b] != d.slope[c][e] and not set(l) & set(m):
                place = _meet(z[a], z[b] - z[a], z[c], z[e] - z[c])
                yield Candidate("AB & CD", (a, b, c, e), place, 0.3, 2)
        yield from self._on_parallels()
        for circle in self.circles:
            yield from self._of_circle(circle)
        for first, second in combinations(self.circles, 2):
            for a in set(first.points) & set(second.points):
                (one, own), (two, other) = first.through(a, "BC"), second.through(a, "DE")
                if abs(first.centre - second.centre) > _NEAR:
                    place = 2 * _foot(z[a], first.centre, second.centre) - z[a]
                    yield Candidate(
                        f"other_intersection({one}, {two}, A)", (a, *own, *other), place, 1, 2
                    )

    def _on_parallels(self) -> Iterator[Candidate]:
        """Among many points they would crowd out the rest."""
        d, z = self.diagram, self.z
        pairs = list(permutations(self.lines, 2)) if len(d.points) <= _FEW else []
        for p, (l, m) in product(d.points, pairs):
            (a, b), (c, e) = l[:2], m[:2]
            if p not in l + m and d.slope[a][b] != d.slope[c][e]:
                place = _meet(z[p], z[b] - z[a], z[c], z[e] - z[c])
                yield Candidate("parallel_line(A, BC) & DE", (p, a, b, c, e), place, 0.1, 1)

    def _of_circle(self, circle: _Circle) -> Iterator[Candidate]:
        z = self.z
        if circle.named is None:
            yield Candidate("circumcenter(A, B, C)", tuple(circle.points[:3]), circle.centre, 3, 0)
        for a in circle.points:
            text, points = circle.through(a, "CD")
            for b, *_ in self.diagram.pencils[a].values():
                place = 2 * _foot(circle.centre, z[a], z[b]) - z[a]
                weight = 1 if frozenset((a, b)) in self.drawn or self.diagram.beyond(a, b) else 0.2
                yield Candidate(
                    f"other_intersection(AB, {text}, A)", (a, b, *points), place, weight, 2
                )


def _meet(p: complex, u: complex, q: complex, v: complex) -> complex:
    """Of the lines through p and q, in the directions u and v."""
    return p + u * cross(q - p, v) / cross(u, v)


def _foot(p: complex, a: complex, b: complex) -> complex:
    return a + (b - a) * ((p - a) / (b - a)).real


def _centre(a: complex, b: complex, c: complex) -> complex:
    u, v = b - a, c - a
    return a + 1j * (u * abs(v) ** 2 - v * abs(u) ** 2) / (2 * cross(u, v))
