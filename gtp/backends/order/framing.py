"""Chooses coordinates for claims about order."""

from collections import Counter
from collections.abc import Sequence
from itertools import combinations, islice

from gtp.backends.coordinate.framing import frames
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.plan import Plan, needs_root
from gtp.language.theorem import Term, walk

_MOST_CORNERS = 7


def order_frames(plan: Plan, claims: Sequence[Term]) -> list[Frame]:
    """The most promising first. A triangle is best given by its sides once two of them occur."""
    usual = [frame for frame in frames(plan, [*claims]) if frame.kind != "thirds"]
    kinds = allowed_kinds(plan, plan.dimension)
    if "isometry" not in kinds or not plan.affine:
        return usual
    terms = list(walk(claims, plan.parts))
    free = [point for point in plan.free_points if point in terms]
    if len(free) < 3:
        return usual
    usual = [*dict.fromkeys([*usual[:1], *_on_axis(plan, terms, kinds), *usual])]
    rests_on = {point: {point} for point in free}
    for term in (term for term in terms if term not in rests_on):
        rests_on[term] = set().union(*(rests_on.get(part, ()) for part in plan.parts(term)))
    roots = [rests_on[term] for term in terms if _is_length(term, free)]
    polygons = [term.args[term.word.name == "inside" :] for term in _polygons(plan)]
    triangles = [own[:3] for own in polygons if len({*own[:3]}.intersection(free)) == 3]
    triangles = triangles or [*combinations(free[:_MOST_CORNERS], 3)]
    corners = max(triangles, key=lambda three: sum(len(own) for own in roots if own <= {*three}))
    placed = {
        point for term in _polygons(plan) if {*corners} <= {*term.args} for point in term.args
    }
    sides = Frame("sides", (*corners, *(p for p in free if p in placed and p not in corners)))
    weight = sum(len(own) - 1 for own in roots if own and own <= {*sides.points})
    weight *= all(own <= {*sides.points} for own in roots)
    plain = [frame for frame in usual if len(frame.points) < 3]
    plain_first = sorted(usual, key=lambda frame: frame.kind == "circle")
    return (
        [*dict.fromkeys([sides, *usual[:2], *plain[:1]])]
        if weight >= 2
        else [plain_first[0], sides, *plain_first[1:2]]
    )


def _on_axis(plan: Plan, terms: list[Term], kinds: Sequence[str]) -> list[Frame]:
    """With the line that is most used as an axis."""
    lines = Counter(part for term in terms for part in plan.parts(term) if part.word.name == "line")
    ends = (line.args for line, _ in lines.most_common() if {*line.args} <= {*plan.free_points})
    kind = "similarity" if "similarity" in kinds else "isometry"
    return [Frame(kind, pair) for pair in islice(ends, 1)]


def _is_length(term: Term, free: list[Term]) -> bool:
    """Squares need no root, but in a triangle the sides still give the plainest sums."""
    is_square = term.word.name == "dist2" and len(free) == 3
    return is_square or (needs_root(term) and term.word.name != "abs")


def _polygons(plan: Plan) -> list[Term]:
    stated = walk([assumption.term for assumption in plan.theorem.assumptions], lambda t: t.args)
    return [term for term in stated if term.word.name in ("inside", "convex")]
