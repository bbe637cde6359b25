"""Finds the least degenerate families of a theorem that assumes incidences only.

A placing that has room for all points gives a figure of a whole component. Which one depends on the
order: a point that is put into a plane might have been free, and have bound another. So orders are
compared.
"""

from collections.abc import Hashable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from random import Random

from gmpy2 import mpq

from gtp.compile.cases.ranks import Flat, dependence, flat_of
from gtp.compile.cases.ways import Way, is_unknown
from gtp.compile.degeneracy import Degeneracies, Grade
from gtp.compile.figure import Figure
from gtp.compile.logic import denied as denied_atom
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.cases.modular import Given, Residues
from gtp.sampling.cases.placing import ExactPlacing, Placing
from gtp.sampling.cases.schedule import Schedule, Step
from gtp.vocabulary.word import Kind, Undefined

_MOST_POINTS = 30
_STARTS = 3  # from points that are assumed to be independent
_REPAIRS = 4
_PATIENCE = 3  # orders without a gain, for each point
_SMALL = (3, 3, 4, 5, 6, 8, 12, 20, 50)  # bounds of the numbers of a counterexample


@dataclass(frozen=True)
class Family:
    """One figure of it, and the order that gives it."""

    schedule: Schedule
    figure: Figure
    holds: bool
    placing: Placing

    def counterexample(self) -> Sample | None:
        """In small numbers, with no more dependences than the whole family has."""
        plan, order = self.figure.plan, [*self.placing.at]
        degeneracies = Degeneracies(plan)
        usual = [*self.placing.dependences(degeneracies.points)]
        for bound in _SMALL:
            placing = ExactPlacing(self.placing, bound)
            if placing.succeeds(order, degeneracies.is_stated) and all(
                x[-1] for x in placing.at.values()
            ):
                sample = Sample(plan.dimension)
                for point, (*coordinates, weight) in placing.at.items():
                    sample.numbers[plan.labels[point]] = tuple(mpq(x, weight) for x in coordinates)
                with suppress(Undefined):
                    figure = exact_figure(plan, sample, [plan.goal.term])
                    if not figure.holds(plan.goal.term) and degeneracies.of(figure) == usual:
                        return sample
        return None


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
def _placings(plan: Plan, claims: tuple[Term, ...], denied: tuple[Term, ...]) -> list[Placing]:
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
    # In an affine plane the usual order of solving gives plainer conditions, and seldom goes wrong.
    is_needed = plan.dimension > 2 or not plan.affine or any(len(x.points) > 3 for x in flats)
    if not (flats and is_plain and is_needed) or plan.dimension < 2 or len(points) > _MOST_POINTS:
        return []
    apart = [x for atom in denied if (x := flat_of(plan, atom)) and {*x.points} <= {*points}]
    if not (found := _climbed(flats, apart, points, degeneracies)):
        return []

    def has_line(placing: Placing) -> bool:
        return any(len(own) == 3 for own in placing.dependences(degeneracies.points))

    # What the goal states is no degeneracy, unless the whole figure falls into a smaller flat.
    # Even that is none, if only there no three points are collinear.
    best = found[min(found, key=lambda grade: grade.counts)]
    found = {
        grade: x
        for grade, x in found.items()
        if x.rank(points) >= best.rank(points) or has_line(best) > has_line(x)
    }
    grades = sorted(found, key=lambda grade: grade.counts)
    return [found[grade] for grade in grades if not any(map(grade.exceeds, found))]


def _is_part(flat: Flat, other: Flat) -> bool:
    return other.rank <= flat.rank and {*flat.points} < {*other.points}


def _climbed(
    flats: list[Flat], apart: list[Flat], points: list[Term], degeneracies: Degeneracies
) -> dict[Grade, Placing]:
    """Varies the best order so far, and now and then starts afresh."""
    random, size = Random(0), degeneracies.plan.dimension + 1

    def placed(first: Sequence[Term]) -> Placing | None:
        for _ in range(_REPAIRS):
            placing = Placing(flats, points, size, random)
            if placing.succeeds(first, degeneracies.is_stated):
                return placing
            first = placing.varied()
        return None

    found: dict[Grade, Placing] = {}
    independent = [flat.points for flat in apart if flat.rank + 1 == len(flat.points)]
    starts = [points, *sorted(independent, key=len, reverse=True)[:_STARTS]]  # as declared, first
    best, least, idle = None, (len(apart) + 1, 0, 0, 0), 0
    has_planes = any(flat.rank > 2 for flat in flats)  # lines alone leave little choice
    grades: dict[Hashable, Grade] = {}
    doubt = 1  # a goal that fails may do so only in a family that is too flat
    while idle < len(points) * (_PATIENCE * doubt if has_planes or not found else 0.5):
        idle += 1
        fresh = random.sample(points, min(size, len(points)) if best else 1)
        first = best.varied() if best and idle % 4 else fresh
        if not (placing := placed(starts.pop(0) if starts else first)):
            continue
        missed = sum(placing.rank(flat.points) <= flat.rank for flat in apart)
        if missed > least[0]:
            continue
        cost = placing.conditions(independent), placing.degree() * has_planes
        known = grades.get(kind := placing.kind())
        if known and (missed, known.flats, *cost) >= least:
            best = placing if (missed, known.flats) == least[:2] else best
            continue
        # Two families may be of one kind, so what is kept is graded in full.
        grades[kind] = grade = degeneracies.graded(placing.dependences(degeneracies.points))
        if is_best := (own := (missed, grade.flats, *cost)) < least:
            best, least, idle = placing, own, idle * (own[:2] == least[:2])
            doubt = 1 if grade.stated else 2
        if not missed and (is_best or grade not in found):
            found[grade] = placing
    return found


def _family(plan: Plan, way: Way, placing: Placing) -> Family:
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
    return Family(schedule, figure, holds, placing)


def _cut(plan: Plan, placing: Placing, premise: Term) -> Term | None:
    """A part of it that fails in the figure."""
    if not (flat := flat_of(plan, premise)) or not flat.rank:
        raise Undefined
    basis: list[Term] = []
    for point in (point for point in placing.at if point in flat.points):
        basis += [point] * (len(basis) <= flat.rank and placing.rank([*basis, point]) > len(basis))
    return dependence(plan, basis) if len(basis) > flat.rank else None
