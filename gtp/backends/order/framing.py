"""Chooses coordinates for claims about order."""

from collections import Counter
from collections.abc import Sequence

from gtp.backends.coordinate.framing import frames
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.plan import Plan, needs_root
from gtp.language.theorem import Term


def order_frames(plan: Plan, claims: Sequence[Term]) -> list[Frame]:
    """The most promising first. A triangle is best given by its sides once two of them occur."""
    usual = [frame for frame in frames(plan, [*claims]) if frame.kind != "thirds"]
    if "isometry" not in allowed_kinds(plan, plan.dimension) or not plan.affine:
        return usual
    terms = plan.under(claims)
    free = [term for term in terms if term in plan.free_points]
    uses = Counter(point for term in terms if needs_root(term) for point in _free_under(plan, term))
    corners = sorted(
        sorted(free, key=lambda point: -uses[point])[:3], key=lambda point: point.index
    )
    if len(corners) < 3:
        return usual
    own = [t for t in terms if needs_root(t) and _free_under(plan, t) <= set(corners)]
    weight = sum(len(_free_under(plan, term)) - 1 for term in own if term.word.name != "abs")
    sides = Frame("sides", tuple(corners))
    plain_first = sorted(usual, key=lambda frame: frame.kind == "circle")
    return [sides, *usual[:2]] if weight >= 2 else [plain_first[0], sides, *plain_first[1:2]]


def _free_under(plan: Plan, term: Term) -> set[Term]:
    return set(plan.under([term])).intersection(plan.free_points)
