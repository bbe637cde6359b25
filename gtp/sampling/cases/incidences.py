"""Finds the least degenerate families of a theorem that assumes incidences only.

Modulo a prime, each point in turn goes to a random place in the flats that earlier ones span. If
there is room for all, that gives a figure of a whole component. Which one depends on the order: a
point that is put into a plane might have been free, and have bound another. So orders are compared.
"""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import combinations, takewhile
from random import Random

from flint import nmod_mat

from gtp.arithmetic.linear import Vector, dot
from gtp.compile.cases.ranks import Flat, dependence, flat_of
from gtp.compile.cases.ways import Way, is_unknown
from gtp.compile.degeneracy import Degeneracies, Grade
from gtp.compile.figure import Figure
from gtp.compile.logic import denied as denied_atom
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.cases.modular import PRIME, Given, Residues, rank
from gtp.sampling.cases.schedule import Schedule, Step
from gtp.vocabulary.word import Kind, Undefined

_MOST_POINTS = 30
_PATIENCE = 3  # orders without a gain, for each point


@dataclass(frozen=True)
class Family:
    """One figure of it, and the order that gives it."""

    schedule: Schedule
    figure: Figure
    holds: bool


class _Placing:
    """The `first` points, and then always one of those with the least room."""

    def __init__(self, flats: Sequence[Flat], points: Sequence[Term], size: int, random: Random):
        self.size, self.random = size, random
        self.flats = {p: [flat for flat in flats if p in flat.points] for p in points}
        self.at: dict[Term, Vector] = {}
        self.bases: dict[Flat, list[Term]] = {flat: [] for flat in flats}
        self.equations: dict[Term, list[Vector]] = {p: [] for p in points}
        self.lost = dict.fromkeys(points, 0)  # the rank of those
        self.bound_by: dict[Term, list[Flat]] = {p: [] for p in points}

    def succeeds(self, first: Sequence[Term]) -> bool:
        left = [*first, *(p for p in self.flats if p not in first)]
        while left:
            point = left[0] if left[0] in first else max(left, key=self._urgency)
            left.remove(point)
            if not (room := _kernel(self.equations[point], self.size)):
                return False
            weights = tuple(self.random.getrandbits(30) for _ in room)
            self.at[point] = tuple(dot(weights, x) % PRIME for x in zip(*room, strict=True))
            for flat in self.flats[point]:
                self._extend(flat, point)
        return True

    def varied(self) -> list[Term]:
        """The start of an order like this one."""
        order, random = [*self.at], self.random
        bound = [(p, flat) for p in order for flat in self.bound_by[p] for _ in range(flat.rank**2)]
        point, flat = random.choice(bound) if bound else (order[0], None)
        if flat and random.random() < 0.5:
            return [*order[: order.index(random.choice(self.bases[flat]))], point]
        free = [p for p in order if not self.bound_by[p] and p is not point]
        return [point, *random.sample(free, max(len(free) - random.randrange(3), 0))]

    def _urgency(self, point: Term) -> tuple[int, float]:
        started = sum(len(self.bases[flat]) / flat.rank for flat in self.flats[point])
        return self.lost[point], started + 2 * self.random.random()

    def _extend(self, flat: Flat, point: Term) -> None:
        basis = self.bases[flat]
        if len(basis) == flat.rank or self.rank([*basis, point]) == len(basis):
            return
        basis.append(point)
        if len(basis) == flat.rank:
            own = _kernel([self.at[p] for p in basis], self.size)
            for other in (p for p in flat.points if p not in self.at):
                self.equations[other] += own
                before, self.lost[other] = self.lost[other], rank(self.equations[other])
                self.bound_by[other] += [flat] * (self.lost[other] > before)

    def conditions(self, independent: Sequence[Sequence[Term]]) -> int:
        """How many of the spans that it uses are not assumed to be proper."""
        used = {frozenset(self.bases[flat]) for own in self.bound_by.values() for flat in own}
        return sum(not any(map(basis.issubset, independent)) for basis in used)

    def rank(self, points: Sequence[Term]) -> int:
        return rank([self.at[point] for point in points])

    def dependences(self, degeneracies: Degeneracies) -> Iterator[tuple[Term, ...]]:
        """As `Degeneracies.of` gives them. The figure is a random one, so a few axes tell."""
        at, lines = self.at, {}
        for p, q in combinations(degeneracies.points, 2):
            (a, b, c, d, *_), (e, f, g, h, *_) = (*at[p], 0), (*at[q], 0)
            own = a * f - b * e, a * g - c * e, b * g - c * f, a * h - d * e, b * h - d * f
            lines[p, q] = [x % PRIME for x in (*own, c * h - d * g)]
            yield from [(p, q)] * (not lines[p, q][0])
        for p, q, r in combinations(degeneracies.free, 3):
            (xy, xz, yz, *_), (x, y, z, *_) = lines[p, q], at[r]
            yield from [(p, q, r)] * (not (xy * z - xz * y + yz * x) % PRIME)
        for four in combinations(degeneracies.free, 4) if self.size > 3 else ():
            (a, b, c, d, e, f), (u, v, w, x, y, z) = lines[four[:2]], lines[four[2:]]
            if not (a * z - b * y + c * x + d * w - e * v + f * u) % PRIME:
                yield four


def _kernel(rows: list[Vector], size: int) -> list[Vector]:
    basis, count = nmod_mat(len(rows), size, [x for row in rows for x in row], PRIME).nullspace()
    entries = [*map(int, basis.entries())]
    return [tuple(entries[column::size]) for column in range(count)]


def least_degenerate(plan: Plan, way: Way) -> list[Family]:
    """Those in which the goal fails first. None, unless an order keeps the points apart."""
    hypotheses = way if way.goals else replace(way, premises=())
    claims = (*hypotheses.flats(plan), *hypotheses.given, *hypotheses.premises)
    denied = tuple(denial.atom for denial in way.denials if denial.origin != "implied")
    try:
        found = [_family(plan, way, own) for own in _placings(plan, claims, denied)]
    except (GaveUp, Undefined):
        return []
    return sorted(found, key=lambda family: family.holds)


@lru_cache(maxsize=2)
def _placings(plan: Plan, claims: tuple[Term, ...], denied: tuple[Term, ...]) -> list[_Placing]:
    points = [term for term in plan.order if is_unknown(plan, term)]
    stated = [flat_of(plan, claim) for claim in claims if not denied_atom(claim)]
    flats = [flat for flat in dict.fromkeys(stated) if flat and flat.rank <= plan.dimension]
    flats = [flat for flat in flats if not any(_is_part(flat, other) for other in flats)]
    degeneracies = Degeneracies(plan)
    is_plain = (
        all(stated)
        and all(flat.rank and {*flat.points} <= {*points} for flat in flats)
        and all(point.kind is Kind.POINT and point in plan.labels for point in points)
        and {*degeneracies.points} <= {*points}
    )
    is_needed = plan.dimension > 2 or any(len(flat.points) > flat.rank + 1 for flat in flats)
    if not (flats and is_plain and is_needed) or len(points) > _MOST_POINTS:
        return []
    apart = [x for atom in denied if (x := flat_of(plan, atom)) and {*x.points} <= {*points}]
    if not (found := _climbed(flats, apart, points, degeneracies)):
        return []
    # What the goal states is no degeneracy, unless the whole figure falls into a smaller flat.
    full = found[min(found, key=lambda grade: grade.counts)].rank(points)
    found = {grade: x for grade, x in found.items() if x.rank(points) >= full}
    return [x for grade, x in found.items() if not any(map(grade.exceeds, found))]


def _is_part(flat: Flat, other: Flat) -> bool:
    return other.rank <= flat.rank and {*flat.points} < {*other.points}


def _climbed(
    flats: list[Flat], apart: list[Flat], points: list[Term], degeneracies: Degeneracies
) -> dict[Grade, _Placing]:
    """A point that a flat binds comes first, or before the flat is spanned."""
    random, size = Random(0), degeneracies.plan.dimension + 1
    found: dict[Grade, _Placing] = {}
    independent = [flat.points for flat in apart if flat.rank + 1 == len(flat.points)]
    starts = sorted(independent, key=len, reverse=True)[:_PATIENCE]
    best, least, idle = None, (len(apart) + 1, 0, 0, 0), 0
    has_planes = any(flat.rank > 2 for flat in flats)  # lines alone leave little choice
    grades: dict[Hashable, Grade] = {}
    while idle < len(points) * (_PATIENCE if has_planes or not found else 0.5):
        placing, idle = _Placing(flats, points, size, random), idle + 1
        first = best.varied() if best and idle % 4 else random.sample(points, 1)
        if not placing.succeeds(starts.pop(0) if starts else first):
            continue
        missed = sum(placing.rank(flat.points) <= flat.rank for flat in apart)
        if missed > least[0]:
            continue
        plain = tuple(takewhile(lambda own: len(own) < 4, placing.dependences(degeneracies)))
        if (kind := (plain, sum(placing.lost.values()), placing.rank(points))) not in grades:
            grades[kind] = degeneracies.graded(placing.dependences(degeneracies))
        grade = grades[kind]
        if (own := (missed, *grade.counts, placing.conditions(independent))) <= least:
            best, least, idle = placing, own, idle * (own[:3] == least[:3])
        if not missed and not grade.coincidences and (best is placing or grade not in found):
            found[grade] = placing
            if size == 3:
                break
    return found


def _family(plan: Plan, way: Way, placing: _Placing) -> Family:
    figure = Given(Residues(plan), placing.at)
    if any(figure.vanishes(atom) for atom in way.denied if not flat_of(plan, atom)):
        raise Undefined
    flats = ((atom, flat) for atom in way.equations if (flat := flat_of(plan, atom)))
    stated = {frozenset(points): atom for atom, (points, k) in flats if len({*points}) == k + 1}
    wanted = set(plan.under([*way.goals, *way.premises]) or placing.at)
    early: list[Step] = []
    late: list[Step] = []
    for point in reversed(placing.at):
        spans = sorted(([*placing.bases[flat], point] for flat in placing.bound_by[point]), key=len)
        own = (stated.get(frozenset(span)) or dependence(plan, span) for span in spans)
        wanted.update(*spans if point in wanted else ())
        (early if point in wanted else late).insert(0, Step(point, tuple(own)))
    holds = not way.goals or any(map(figure.holds, way.goals))
    if way.premises and not way.goals:  # they deny the goal, and are cuts of this family
        holds = not all(map(figure.holds, way.premises))
        cuts = [_cut(plan, placing, premise) for premise in way.premises]
        early += [Step(early[-1].unknown, tuple(filter(None, cuts)))] * holds
    used = {atom for step in (*early, *late) for atom in step.equations}
    rest = tuple(atom for atom in way.equations if atom not in used)
    schedule = Schedule((*early, *late), len(early), rest, 0)
    return Family(schedule, figure, holds)


def _cut(plan: Plan, placing: _Placing, premise: Term) -> Term | None:
    """A part of it that fails in the figure."""
    if not (flat := flat_of(plan, premise)) or not flat.rank:
        raise Undefined
    basis: list[Term] = []
    for point in (point for point in placing.at if point in flat.points):
        basis += [point] * (len(basis) <= flat.rank and placing.rank([*basis, point]) > len(basis))
    return dependence(plan, basis) if len(basis) > flat.rank else None
