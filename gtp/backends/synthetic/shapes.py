"""Where a diagram shows the configuration of a rule: its points, in the order of the rule's own."""

from collections.abc import Callable, Iterator
from itertools import combinations, permutations, product

from gtp.backends.synthetic.diagram import TINY, Diagram, Points, grouped, slope, spot

Found = Iterator[Points]
Shape = Callable[[Diagram], Found]


def turns(*points: int) -> Found:
    return (points[k:] + points[:k] for k in range(len(points)))


def in_line(d: Diagram) -> Found:
    return (turned for triple in d.triples for turned in turns(*triple))


def midpoints(d: Diagram) -> Found:
    return ((m, a, b) for m, a, b in in_line(d) if d.size[m][a] == d.size[m][b])


def medians(d: Diagram) -> Found:
    return (
        (*m, c) for m in midpoints(d) for c in d.points if not d.flat(m[0], m[1], c) and c != m[0]
    )


def nested(d: Diagram) -> Found:
    """OAB and OCD, of which one is the other scaled about O."""
    for lines in d.parallels.values():
        for first, second in combinations(lines, 2):
            for (a, b), (c, e) in product(combinations(first, 2), permutations(second, 2)):
                for o in d.beyond(a, c):
                    if d.flat(b, e, o):
                        yield o, a, b, c, e


def midlines(d: Diagram) -> Found:
    ends = ((a, (m, b)) for m, *pair in midpoints(d) for a, b in permutations(pair))
    for group in grouped((a, (a, *rest)) for a, rest in ends):
        yield from ((a, b, c, m, n) for (a, m, b), (_, n, c) in permutations(group, 2))


def similar_triangles(mirrored: bool, congruent: bool, orders: tuple[Points, ...]) -> Shape:
    def shape(d: Diagram) -> Found:
        for s, t in d.matches[-1 if mirrored else 1]:
            if not congruent or d.size[s[0]][s[1]] == d.size[t[0]][t[1]]:
                for i, j, k in orders:
                    yield s[i], s[j], s[k], t[i], t[j], t[k]

    return shape


def equilateral(mirrored: bool) -> Shape:
    def shape(d: Diagram) -> Found:
        pairs = d.matches[-1 if mirrored else 1]
        return (s + t for s, t in pairs if d.size[s[1]][s[2]] == d.size[s[0]][s[1]])

    return shape


def divided_alike(d: Diagram) -> Found:
    for s, t in d.matches[0]:
        if d.size[s[1]][s[2]] != d.size[s[0]][s[2]]:
            yield from map(tuple.__add__, turns(*s), turns(*t))


def between_parallels(d: Diagram) -> Found:
    for s, t in d.matches[0]:
        if len({*s, *t}) == 6 and len({d.slope[p][q] for p, q in zip(s, t, strict=True)}) == 1:
            yield from map(tuple.__add__, turns(*s), turns(*t))


def _halved_alike(d: Diagram) -> Iterator[tuple[Points, int | None]]:
    for group in grouped((spot(d.z[i] + d.z[j]), (i, j)) for i, j in d.pairs):
        for (a, c), (b, e) in combinations(group, 2):
            yield (a, b, c, e), d.at.get(spot((d.z[a] + d.z[c]) / 2))


def parallelograms(d: Diagram) -> Found:
    return (corners for corners, _ in _halved_alike(d))


def diagonals(d: Diagram) -> Found:
    return ((*corners, centre) for corners, centre in _halved_alike(d) if centre is not None)


def transversals(d: Diagram) -> Found:
    for line in d.lines:
        for p, q, r in combinations(line, 3):
            for c in d.points:
                if c in line:
                    continue
                for a, b in product(d.beyond(q, c), d.beyond(p, c)):
                    if d.flat(r, a, b):
                        yield a, b, c, p, q, r


def cevians(d: Diagram) -> Found:
    """They make two transversals, of which one is BPE in the triangle ADC."""
    for a, x, c, b, e, p in (t for points in transversals(d) for t in _relabelled(points)):
        for f in d.beyond(a, b):
            if f != c and f != p and d.flat(c, p, f):
                yield a, b, c, x, e, f, p


def _relabelled(transversal: Points) -> Found:
    """In each order of the vertices, with the points on the sides opposite them."""
    return (
        tuple(transversal[i + k] for k in (0, 3) for i in way) for way in permutations(range(3))
    )


def isosceles(d: Diagram) -> Found:
    return ((o, *base) for o, ring in d.rings for base in combinations(ring, 2))


def kites(d: Diagram) -> Found:
    for group in grouped(((a, b), (o, a, b)) for o, a, b in isosceles(d)):
        yield from ((p, q, a, b) for (p, a, b), (q, _, _) in permutations(group, 2))


def right_kites(d: Diagram) -> Found:
    return ((p, o, a, b) for p, o, a, b in kites(d) if d.across(o, a) == d.slope[a][p])


def right_angles(d: Diagram) -> Found:
    for c, pencil in d.pencils.items():
        for own, first in pencil.items():
            if own < (other := d.across(c, first[0])):
                yield from ((a, b, c) for a, b in product(first, pencil.get(other, ())))


def half_equilateral(turn: int) -> Shape:
    def shape(d: Diagram) -> Found:
        for *ends, c in right_angles(d):
            for a, b in permutations(ends):
                is_half = abs(d.length[a][b] - 2 * d.length[b][c]) < TINY
                yield from [(a, b, c)] * (is_half and d.turn(a, b, c) == turn)

    return shape


def perpendiculars(d: Diagram) -> Found:
    for own, lines in d.parallels.items():
        if own < (other := d.across(*lines[0][:2])):
            for l, m in product(lines, d.parallels.get(other, ())):
                segments = product(combinations(l, 2), combinations(m, 2))
                yield from (s + t for s, t in segments if len({*s, *t}) == 4)


def orthocentres(d: Diagram) -> Found:
    for a, b, c, h in perpendiculars(d):
        if d.across(a, c) == d.slope[b][h]:
            yield a, c, h, b


def _bisected(d: Diagram) -> Iterator[tuple[int, list[int], list[int], list[int]]]:
    """A vertex, and the other points of two lines through it and of a bisector."""
    for a, pencil in d.pencils.items():
        rays = [((w := d.z[ray[0]] - d.z[a]) / abs(w), ray) for ray in pencil.values()]
        doubled: dict[int, list[int]] = {}
        for way, ray in rays:
            doubled.setdefault(slope(way * way), []).extend(ray)
        for (u, first), (v, second) in combinations(rays, 2):
            if middle := doubled.get(slope(u * v)):
                yield a, first, second, middle


def bisectors(d: Diagram) -> Found:
    for a, first, second, middle in _bisected(d):
        yield from ((a, b, c, p) for b, c, p in product(first, second, middle) if d.flat(b, c, p))


def incentres(d: Diagram) -> Found:
    corners = ((a, *rest) for a, *rays in _bisected(d) for rest in product(*rays))
    for group in grouped(((frozenset(p[:3]), p[3]), p) for p in corners):
        yield from group


def on_a_chord(d: Diagram) -> Found:
    for circle in d.circles:
        for a, b, c, e in combinations(circle, 4):
            yield from ((a, b, c, e), (a, c, b, e), (a, e, b, c))
            yield from ((c, e, a, b), (b, e, a, c), (b, c, a, e))


def equidistant(d: Diagram) -> Found:
    return ((o, *four) for o, ring in d.rings for four in combinations(ring, 4))


def radii(d: Diagram) -> Found:
    return ((o, *turned) for o, *four in equidistant(d) for turned in turns(*four))


def bisected_chords(d: Diagram) -> Found:
    for o, a, b, c, e in equidistant(d):
        yield from ((o, a, b, c, e), (o, a, c, b, e), (o, a, e, b, c))


def inscribed(d: Diagram) -> Found:
    return (
        (o, *t) for o, ring in d.rings for three in combinations(ring, 3) for t in turns(*three)
    )


def semicircles(d: Diagram) -> Found:
    for m, a, b, c in inscribed(d):
        yield from ((m, a, b, c), (m, b, a, c)) if d.flat(m, a, b) else ()


def tangents(d: Diagram) -> Found:
    for o, ring in d.rings:
        for a in ring:
            for t in d.pencils[a].get(d.across(o, a), ()):
                yield from ((o, a, b, c, t) for b, c in permutations(ring, 2) if a not in (b, c))


def parallel_chords(d: Diagram) -> Found:
    for circle in d.circles:
        for group in grouped((d.slope[a][b], (a, b)) for a, b in combinations(circle, 2)):
            for (a, b), (c, e) in combinations(group, 2):
                yield from ((a, b, c, e), (a, b, e, c))


def secants(d: Diagram) -> Found:
    for circle in d.circles:
        chords = ((p, (p, a, b)) for a, b in combinations(circle, 2) for p in d.beyond(a, b))
        for group in grouped(chords):
            yield from ((*first, *second[1:]) for first, second in combinations(group, 2))


def common_chords(d: Diagram) -> Found:
    pairs = list(secants(d))
    crossing: dict[Points, list[Points]] = {}
    for p, a, b, c, e in pairs:
        crossing.setdefault((p, a, b), []).append((c, e))
        crossing.setdefault((p, c, e), []).append((a, b))
    for p, a, b, c, e in pairs:
        yield from ((p, a, b, c, e, *x) for x in crossing[p, a, b] if x in crossing[p, c, e])


def twinned(others: Callable[[Diagram, int], Found]) -> Shape:
    """For rules about two points that coincide."""

    def shape(d: Diagram) -> Found:
        for first, group in d.twins.items():
            for pair in permutations(group, 2):
                yield from (pair + rest for rest in others(d, first) if first not in rest)

    return shape


def equally_far(d: Diagram, p: int) -> Found:
    return (three for o, ring in d.rings if o == p for three in combinations(ring, 3))
