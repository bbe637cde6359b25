"""The steps that a chase could take: triangles, and short sums in which directions cancel."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import combinations, product
from math import lcm
from random import Random

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination, echelon, substituted
from gtp.compile.angles.chase import Angle, Chase, Cycle
from gtp.compile.angles.givens import Fact, Givens, turn
from gtp.language.theorem import Term
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE

Segment = tuple[Term, Term]  # the older point first
Move = tuple[Cycle, tuple[Term, ...]]  # the arguments of a Step

_LONGEST = 8  # sum
_MOST_ALIKE = 8  # angles of one size, past which only neighbours are compared


def segment(p: Term, q: Term) -> Segment:
    return (p, q) if p.index < q.index else (q, p)


def measured(terms: Iterable[Term]) -> Iterator[tuple[Term, ...]]:
    """The points of each measure, the vertex in the middle."""
    for term in terms:
        if term.word in (MEASURE, ARC_MEASURE):
            a, b, c = term.args
            yield (a, b, c) if term.word is MEASURE else (b, a, c)


def drawings(givens: Givens) -> Iterator[list[Segment]]:
    """The segments that the theorem speaks of; then those of its order too; then all."""
    named = [point for point in givens.points if point in givens.plan.theorem.names]
    stated = [key for fact in givens.directions for key in fact.form if isinstance(key, tuple)]
    stated += [(b, end) for a, b, c in measured(givens.used) for end in (a, c)]
    ordered = [x for triples, *_ in givens.senses for t in triples for x in combinations(t, 2)]
    drawn: dict[Segment, None] = {}
    for more in (stated, ordered, combinations(named, 2) if len(named) < 8 else ()):
        before = len(drawn)
        for p, q in more:
            if p in named and q in named and givens.are_apart(p, q):
                drawn[segment(p, q)] = None
        if len(drawn) > before:
            yield list(drawn)


def triangles(givens: Givens, drawn: Iterable[Segment]) -> list[tuple[Term, ...]]:
    sides = set(drawn)
    points = sorted({point for side in sides for point in side}, key=lambda point: point.index)
    return [
        corners
        for corners in combinations(points, 3)
        if sides.issuperset(combinations(corners, 2)) and not is_straight(givens, corners)
    ]


def is_straight(givens: Givens, points: Iterable[Term]) -> bool:
    own = set(points)
    return any(own.issubset(line) for line in givens.lines)


def angles(chase: Chase, drawn: Iterable[Segment]) -> list[Angle]:
    ends: dict[Term, list[Term]] = defaultdict(list)
    for p, q in drawn:
        ends[p].append(q)
        ends[q].append(p)
    stated = [points for points in measured(chase.givens.used) if set(points) <= ends.keys()]
    others = [(a, b, c) for b in ends for a, c in combinations(ends[b], 2)]
    others = [points for points in others if not is_straight(chase.givens, points)]
    return list(dict.fromkeys(chase.angle(points)[1] for points in (*stated, *others)))


def moves(chase: Chase, drawn: list[Segment]) -> tuple[list[Move], list[Move]]:
    """The rules of school, the plainest first; and other sums."""
    arcs = [arc for arc in chase.arcs if {*arc[:3]} <= chase.givens.plan.names.keys()]
    found = [*arcs, *angles(chase, drawn)]
    turns = {angle: substituted(turn(*angle[:3]), chase.directions.solved) for angle in found}
    cycles = sorted(_cycles(turns), key=_reach)
    chords = {angle: _chords(chase.givens, angle) for angle in found}
    plain: dict[bool, list[Move]] = {True: [], False: []}
    for cycle in cycles:
        rest = combination(*((k, turns[angle]) for k, angle in cycle))
        sources = {key.source for key in rest if type(key) is Fact} - {None}
        if any(isinstance(source, tuple) for source in sources):
            first, last = (chords[angle] for _, angle in (cycle[0], cycle[-1]))
            is_plain = len(cycle) < 3 and bool(first & last)
        else:
            is_plain = len(sources) < 2 and (len(cycle) < 3 or _reach(cycle)[1] == 1)
        plain[is_plain].append((cycle, ()))
    short = sum(len(cycle) < 3 for cycle, _ in plain[True])
    plain[True][short:short] = [((), corners) for corners in triangles(chase.givens, drawn)]
    return plain[True], [*plain[False], *((cycle, ()) for cycle in _long_cycles(chase, turns))]


def _long_cycles(chase: Chase, turns: dict[Angle, Form]) -> Iterator[Cycle]:
    """Among the angles that the theorem speaks of, as round a polygon with no diagonal drawn."""
    stated = dict.fromkeys(chase.angle(points)[1] for points in measured(chase.givens.used))
    rows = (
        {angle: mpq(1)} | {x: c for x, c in turns[angle].items() if x != 1 and type(x) is not Fact}
        for angle in stated
        if angle in turns
    )
    for pivot, row in echelon(rows, lambda key: type(key) is Angle).items():
        scale = lcm(*(int(c.denominator) for c in row.values()))
        if (
            type(pivot) is Angle
            and 3 < len(row) <= _LONGEST
            and scale * max(map(abs, row.values())) < 3
        ):
            yield tuple((int(c * scale), angle) for angle, c in row.items())


def _chords(givens: Givens, x: Angle) -> set[frozenset[Term]]:
    """What its arms cut from each circle. An arm that finds no other point may be a tangent."""
    found = set()
    for circle in givens.circles:
        on = {givens.end(x.b, point): point for point in circle}
        centers = {givens.end(x.b, o) for own, o in givens.centers if own is circle} - on.keys()
        if not centers & {x.a, x.c}:
            found.add(frozenset(on.get(end, x.b) for end in (x.a, x.c)))
    return {chord for chord in found if len(chord) == 2}


def _reach(cycle: Cycle) -> tuple[int, int, int]:
    points = {point for _, angle in cycle for point in angle[:3]}
    return len(cycle), len({angle.b for _, angle in cycle}), len(points)


def _cycles(turns: dict[Angle, Form]) -> Iterator[Cycle]:
    """With a random number for each free direction, angles of one size get one number."""
    random = Random(0)
    values: dict[object, int] = defaultdict(lambda: random.getrandbits(60))
    sizes: dict[Angle, mpq] = {}
    alike: dict[mpq, list[tuple[int, Angle]]] = defaultdict(list)
    for angle, form in turns.items():
        parts = (c * values[key] for key, c in form.items() if key != 1 and type(key) is not Fact)
        size = sizes[angle] = sum(parts, mpq(0))
        alike[abs(size)].append((1 if size >= 0 else -1, angle))
    yield from ((signed,) for signed in alike.pop(mpq(0), ()))
    for size, same in alike.items():
        for i, j in combinations(range(len(same)), 2):
            (k, x), (m, y) = same[i], same[j]
            if len(same) <= _MOST_ALIKE or not i or len({*x[:3], *y[:3]}) < 5 or x.b is y.b:
                yield (k, x), (-m, y)
        for (k, x), (m, y) in product(alike.get(2 * size, ()), same):
            if len(same) <= _MOST_ALIKE or {x.a, x.c} == {y.a, y.c} or x.b is y.b:
                yield (k, x), (-2 * m, y)
    at: dict[tuple[Term, Term], list[Angle]] = defaultdict(list)
    found = [angle for angle in turns if not angle.is_arc]
    for angle in found:
        at[angle.b, angle.a].append(angle)
    for first in found:
        for second in at.get((first.b, first.c), ()):
            if (whole := Angle(first.a, first.b, second.c)) in sizes:
                yield (1, first), (1, second), (-1, whole)
    for (s, [(k, x), *_]), (t, [(m, y), *_]) in combinations(alike.items(), 2):
        for n, z in alike.get(s + t, [])[:1]:
            yield (k, x), (m, y), (-n, z)
