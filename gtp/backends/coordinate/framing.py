"""Chooses frames that should keep the polynomials small."""

from collections import Counter
from collections.abc import Iterator
from itertools import combinations, islice

from gtp.compile.frames import Frame, allowed_kinds, frame_size
from gtp.compile.plan import Plan, needs_root
from gtp.language.theorem import Term

_TRIANGLES = {
    "thirds": ("trisector",),
    "halves": ("incenter", "excenter", "angle_bisector", "external_bisector"),
    "circle": ("circumcircle", "circumcenter"),
}


def frames(plan: Plan, roots: list[Term] | None = None) -> list[Frame]:
    """The most promising first."""
    terms = plan.under(roots or [plan.goal.term])
    kinds = allowed_kinds(plan, plan.dimension)
    free = _most_used(plan, terms)
    if kinds[0] in ("projective", "affine", "none"):
        return [Frame(kinds[0], tuple(free[: frame_size(kinds[0], plan.dimension)]))]
    plain = [Frame(kinds[0], pair) for pair in islice(combinations(free, 2), 3)]
    special = list(dict.fromkeys(_triangles(terms, free))) if "circle" in kinds else []
    # Where no root is to be saved, the plain frame gives the proof that reads best.
    ahead = 2 if any(map(needs_root, terms)) else 0
    found = [*special[:ahead], *plain[:1], *special[ahead:4], *plain[1:]]
    return found or [Frame(kinds[0], tuple(free))]


def _most_used(plan: Plan, terms: list[Term]) -> list[Term]:
    uses = Counter(part for term in terms for part in plan.parts(term))
    named = (point for point in plan.free_points if uses[point] and point in plan.theorem.names)
    return sorted(named, key=lambda point: -uses[point])


def _triangles(terms: list[Term], free: list[Term]) -> Iterator[Frame]:
    for kind, words in _TRIANGLES.items():
        for term in terms:
            corners = tuple(point for point in free if point in term.args)
            if term.word.name in words and len(corners) == 3:
                yield Frame(kind, corners)
