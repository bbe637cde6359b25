"""Claims of order that are true in just those sampled figures in which a goal holds.

A property is a mask with a bit for each figure. The plainest are signs: of an area, of a cosine and
of a difference of lengths. The sign of a product is then an exclusive or.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, reduce
from itertools import chain, combinations, islice, permutations, product
from operator import and_, mul, or_, sub
from typing import NamedTuple

from gtp.compile.figure import Figure
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.sampling.samples import Trial
from gtp.vocabulary.word import Vector

_MOST_POINTS = 10
_MOST_COMBINED = 60
_FLAT = 1e-9

Three = tuple[str, str, str]
Near = Callable[[Figure, Term], Vector]  # the coordinates of a point, as floats or integers


class Property(NamedTuple):
    mask: int
    claim: str  # in `.geo`


class Properties:
    def __init__(self, plan: Plan, trials: Sequence[Trial], near: Near) -> None:
        points = _most_telling(plan)
        at = {plan.names[p]: [_position(near(t.figure, p)) for t in trials] for p in points}
        self.names = list(at)
        self.rays = {(a, b): [*map(sub, at[b], at[a])] for a, b in permutations(at, 2)}
        self.all = (1 << len(trials)) - 1
        self.holds = sum(trial.holds << i for i, trial in enumerate(trials))
        self.left: dict[Three, int] = {}  # where the three run counter-clockwise
        for a, b, c in combinations(self.names, 3):
            if (mask := _positive([z.imag for z in self._corner(b, a, c)])) is not None:
                self.left |= dict.fromkeys(((a, b, c), (b, c, a), (c, a, b)), mask)
                self.left |= dict.fromkeys(((c, b, a), (b, a, c), (a, c, b)), self.all ^ mask)
        self._acute, self._nearer = cache(self._where_acute), cache(self._where_nearer)
        self.signs = self._distinct(self._signs())
        self.plain = self._distinct(self._plain())

    def exact(self) -> Iterator[str]:
        """The plainest first. Each has at most three predicates."""
        holds = self.holds
        yield from (p.claim for p in self.plain if p.mask == holds)
        needed = [p for p in self.plain if p.mask & holds == holds != p.mask]
        needed = sorted(needed, key=lambda p: p.mask.bit_count())[:_MOST_COMBINED]
        enough = self._enough()[:_MOST_COMBINED]
        yield from self._joined(needed, 2, " and ")
        yield from self._products(2)
        yield from self._joined(enough, 2, " or ")
        yield from self._products(3)
        needed += [*islice(self._needed_turns(), _MOST_COMBINED // 3)]
        yield from self._joined(needed, 2, " and ")
        yield from self._joined(needed, 3, " and ")
        yield from self._joined(enough, 3, " or ")

    def sufficient(self) -> Iterator[str]:
        """Those that cover much of where it holds, the most first."""
        return (p.claim for p in self._enough() if 4 * p.mask.bit_count() > self.holds.bit_count())

    def _needed_turns(self) -> Iterator[Property]:
        areas = [p for p in self.signs if p.claim.startswith("area")]
        for p, q in combinations(areas, 2):
            for mask, relation in ((p.mask ^ q.mask, "<"), (self.all ^ p.mask ^ q.mask, ">")):
                if mask & self.holds == self.holds and mask != self.all:
                    yield Property(mask, f"{p.claim}*{q.claim} {relation} 0")

    def _enough(self) -> list[Property]:
        enough = (p for p in self.plain if p.mask | self.holds == self.holds != p.mask)
        return sorted(enough, key=lambda p: -p.mask.bit_count())

    def _joined(self, properties: list[Property], count: int, word: str) -> Iterator[str]:
        for chosen in combinations(properties, count):
            p, q, r = chosen[0].mask, chosen[1].mask, chosen[-1].mask
            if (p & q & r if word == " and " else p | q | r) == self.holds:
                yield word.join(own.claim for own in chosen)

    def _products(self, count: int) -> Iterator[str]:
        last = {p.mask: (i, p.claim) for i, p in reversed(list(enumerate(self.signs)))}
        either = {*last, *(self.all ^ mask for mask in last)}
        for chosen in combinations(enumerate(self.signs), count - 1):
            rest = self.holds ^ chosen[0][1].mask ^ (count > 2) * (self.all ^ chosen[-1][1].mask)
            for mask, relation in ((rest, "<"), (self.all ^ rest, ">")) if rest in either else ():
                if mask in last and last[mask][0] > chosen[-1][0]:
                    factors = (*(p.claim for _, p in chosen), last[mask][1])
                    yield f"{'*'.join(factors)} {relation} 0"

    def _distinct(self, found: Iterable[tuple[int | None, str]]) -> list[Property]:
        first: dict[int, str] = {}
        for mask, claim in found:
            if mask and mask != self.all:
                first.setdefault(mask, claim)
        return [Property(*pair) for pair in first.items()]

    def _corner(self, a: str, b: str, c: str) -> list[complex]:
        return list(map(mul, map(complex.conjugate, self.rays[b, a]), self.rays[b, c]))

    def _corners(self) -> Iterator[Three]:
        pairs = combinations(self.names, 2)
        return ((a, b, c) for a, c in pairs for b in self.names if b not in (a, c))

    def _where_acute(self, three: Three) -> int | None:
        return _positive([z.real for z in self._corner(*three)])

    def _where_nearer(self, a: str, b: str, c: str) -> int | None:
        return _positive([*map(sub, map(abs, self.rays[b, c]), map(abs, self.rays[b, a]))])

    def _signs(self) -> Iterator[tuple[int | None, str]]:
        """Quantities, with the figures in which they are positive."""
        for three in combinations(self.names, 3):
            yield self.left.get(three), f"area({', '.join(three)})"
        for a, b, c in self._corners():
            is_line = (a, b, c) not in self.left
            cosine = f"ratio({b}, {a}, {b}, {c})" if is_line else f"cos(measure({a}, {b}, {c}))"
            yield self._acute((a, b, c)), cosine
        for a, b, c in self._corners():
            yield self._nearer(a, b, c), f"(dist({b}, {c}) - dist({b}, {a}))"

    def _plain(self) -> Iterator[tuple[int | None, str]]:
        names, left = self.names, self.left

        def both(mask: int | None, true: str, false: str) -> list[tuple[int | None, str]]:
            return [] if mask is None else [(mask, true), (self.all ^ mask, false)]

        lines = [three for three in self._corners() if three not in left]
        for a, b, c in lines:
            yield from both(self._acute((a, b, c)), "", f"between({a}, {b}, {c})")[1:]
        yield from ((self._acute((a, b, c)), f"{c} on ray({b}, {a})") for a, b, c in lines)
        for a, b in combinations(names, 2):
            for p, q in combinations([p for p in names if (a, b, p) in left], 2):
                args, mask = f"({p}, {q}, line({a}, {b}))", left[a, b, p] ^ left[a, b, q]
                yield from both(mask, f"opposite_sides{args}", f"same_side{args}")
        triangles = [three for three in combinations(names, 3) if three in left]
        for a, b, c in triangles:
            yield from both(left[a, b, c], f"area({a}, {b}, {c}) > 0", f"area({a}, {b}, {c}) < 0")
        for (a, b, c), p in product(triangles, names):
            if all(three in left for three in ((a, b, p), (b, c, p), (c, a, p))):
                outside = (left[a, b, p] ^ left[b, c, p]) | (left[b, c, p] ^ left[c, a, p])
                yield self.all ^ outside, f"inside({p}, {a}, {b}, {c})"
        for a, *others in combinations(names, 4):
            for b, c, d in islice(permutations(others), 3):
                turns = [left.get(three) for three in ((a, b, c), (b, c, d), (c, d, a), (d, a, b))]
                if None not in turns:
                    first, *rest = (turn or 0 for turn in turns)
                    unlike = reduce(or_, (first ^ turn for turn in rest))
                    yield self.all ^ unlike, f"convex({a}, {b}, {c}, {d})"
        acute = {three: self._acute(three) for three in self._corners() if three in left}
        for three, own in acute.items():
            angle = f"measure({', '.join(three)})"
            yield from both(own, f"{angle} < 90", f"{angle} > 90")
        for a, b, c in triangles:
            corners = (acute[three] or 0 for three in ((a, b, c), (b, a, c), (a, c, b)))
            yield reduce(and_, corners), f"acute({a}, {b}, {c})"
        for a, b, c in self._corners():
            near, far = f"dist({b}, {a})", f"dist({b}, {c})"
            yield from both(self._nearer(a, b, c), f"{near} < {far}", f"{near} > {far}")


def _position(point: Vector) -> complex:
    x, y, z = point
    return complex(x / z, y / z)


def _most_telling(plan: Plan) -> list[Term]:
    """The points at which the figure branches and those that they are made from, first."""
    under, near = set(plan.under([plan.goal.term])), set(plan.rooted)
    points = [point for point in plan.theorem.points if point in under]
    for _ in range(2):
        near |= {part for term in near for part in term.args}
    first = (point for point in points if point in near or plan.overrides.get(point) in near)
    kept = [*dict.fromkeys(chain(first, points))][:_MOST_POINTS]
    return [point for point in points if point in kept]


def _positive(values: list[float]) -> int | None:
    """The mask of the figures with a positive value; None for what is zero in some."""
    if min(map(abs, values)) < _FLAT and sum(abs(value) < _FLAT for value in values) > 1:
        return None
    return int("".join(["1" if value > 0 else "0" for value in reversed(values)]), 2)
