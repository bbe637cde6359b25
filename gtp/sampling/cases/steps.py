"""Chooses the move that solves a case's first pending equation with the least growth."""

from collections.abc import Iterator
from itertools import combinations, permutations
from typing import Any

from gtp.arithmetic.substitution import coefficients, expansion, variables
from gtp.arithmetic.tower import Element
from gtp.compile.cases.case import Case
from gtp.compile.cases.ranks import flat_of
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.sampling.cases.naming import Namer
from gtp.vocabulary.word import Kind

Move = list[Any]

HIGHEST_DEGREE = 8


def coordinates_of(case: Case, point: Term | None) -> list[int]:
    """The places of its coordinates, if they are parameters still."""
    places = [place for place, owner in case.owners.items() if owner is point]
    gens = map(case.ring.tower.context.gen, places)
    is_whole = point and len(places) == case.plan.dimension and case.values[point] == (*gens, 1)
    return places if is_whole else []


def span_move(case: Case, point: Term | None) -> Move | None:
    """Outside the plane, for a point that an incidence puts on a flat."""
    plan, places = case.plan, coordinates_of(case, point)
    if plan.dimension == 2 or not places or not (flat := flat_of(plan, case.taken[-1])):
        return None
    others = [p for p in flat.points if p is not point]
    if plan.labels.keys() >= {*others} and 1 < len(others) == flat.rank <= len(places):
        return ["span", places, [plan.labels[p] for p in others]]
    return None


def degree_in(case: Case, f: Element, places: list[int]) -> int | None:
    """1 for a line and 2 for a circle in these two coordinates."""
    parts = expansion(f, places)
    if len(places) != 2 or case.reach(*parts.values()) & {*places} or not {*places} <= variables(f):
        return None
    if parts.keys() <= {(1, 0), (0, 1), (0, 0)}:
        return 1
    is_circle = parts.keys() <= {(2, 0), (0, 2), (1, 0), (0, 1), (0, 0)}
    return 2 if is_circle and (2, 0) in parts and parts[2, 0] == parts.get((0, 2)) else None


def solving_moves(case: Case, point: Term | None, namer: Namer) -> Iterator[Move]:
    """The best first. One that does not fit is refused, and the next is tried."""
    f = case.pending[0]
    owners = dict.fromkeys([point, *reversed(case.owners.values())])
    for owner in owners if case.plan.dimension == 2 else ():
        places = coordinates_of(case, owner)
        if places and (degree := degree_in(case, f, places)):
            kind = "line" if degree == 1 else "circle"
            yield from ([kind, *places, mean] for mean in _known_points(case, places, namer))
            if degree == 2 or not any(case.is_nonzero(coefficients(f, p)[1]) for p in places):
                yield [kind, *places, {}]
            break
        if owner is point and case.reach(f) & {p for p, o in case.owners.items() if o is point}:
            break
    yield min(_eliminations(case, f, point), key=lambda pair: pair[0])[1]


def _known_points(case: Case, places: list[int], namer: Namer) -> Iterator[dict[str, int]]:
    """Points that lie on the curve: named ones, midpoints and vertices of parallelograms."""
    labels, parts = case.plan.labels, expansion(case.pending[0], places)
    terms = [(powers, namer.special(c)) for powers, c in parts.items()]
    degree = max(map(sum, parts))
    recent = dict.fromkeys(t for t in walk(case.taken[-2:][::-1]) if t in case.values)
    usable = [
        p for p in case.values if p.kind is Kind.POINT and p in labels and p not in case.blurred
    ]
    at = {
        p: tuple(map(namer.special, case.values[p]))
        for p in sorted(usable, key=lambda p: (p not in recent, sum(map(len, case.values[p]))))
        if not case.reach(*case.values[p]) & {*places}
    }
    near = [p for p in at if p in recent][:6]
    means = [[(p, 1)] for p in at]
    means += [[(p, 1), (q, 1)] for p, q in combinations(near, 2)]
    means += [[(p, 1), (q, 1), (r, -1)] for p, q, r in permutations(near, 3) if p.index < q.index]
    for mean in means:
        x, y, w = 0, 0, 1
        for point, k in mean:
            u, v, own = at[point]
            x, y, w = x * own + k * u * w, y * own + k * v * w, w * own
        w *= sum(k for _, k in mean)
        if namer.is_zero(sum(c * x**i * y**j * w ** (degree - i - j) for (i, j), c in terms)):
            yield {labels[point]: k for point, k in mean}


def _eliminations(case: Case, f: Element, point: Term | None) -> Iterator[tuple[float, Move]]:
    """Each parameter, with what solving for it would cost."""
    tower, used = case.ring.tower, variables(f)
    reach = {root.place: case.reach(root.variable) for root in tower.roots}
    coordinates = variables(*(x for term in case.sizes for x in case.values.get(term, ())))
    held = case.reach(*map(tower.context.gen, coordinates))
    candidates = case.reach(f) & case.owners.keys()
    if not candidates:
        yield from _constant(case, f)
    for place in sorted(candidates):
        inner = [root for root in tower.roots if root.place in used and place in reach[root.place]]
        rederived = sum(place in own for root, own in reach.items() if root in held)
        cost = 4 * rederived + 3 * (case.owners[place] is not point) - place / 1000
        if inner:
            top = inner[-1].place
            is_linear = len(coefficients(f, top)) == 2 and top in held
            degree = max(len(coefficients(x, place)) - 1 for x in (f, inner[-1].relation))
            yield cost + 10 * degree + 12 * len(inner), ["solve" if is_linear else "norm", top]
            continue
        *lower, lead = coefficients(f, place)
        cost += 10 * (len(lower) - 1) + 20 * (len(lower) > 2) + min(len(lead), 50) / 25
        if len(lower) <= HIGHEST_DEGREE or tower.has_value(sum(lower, lead)):
            yield cost + 4 * (len(candidates) > 1 and not case.is_nonzero(lead)), ["solve", place]
    yield 1000, ["too high"]


def _constant(case: Case, f: Element) -> Iterator[tuple[float, Move]]:
    """An equation in roots of constants that stand for all their values."""
    root = case.ring.tower.top_root(f)
    if not root:
        raise GaveUp("an equation has nothing to be solved for")
    yield 0, ["norm", root.place]
