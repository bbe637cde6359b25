"""Looks for counts of ranks that rule a way out. Such a proof needs no condition."""

from collections.abc import Iterator
from itertools import islice

from gtp.compile.cases.counting import Count, Points, Ranks
from gtp.compile.cases.ways import Way
from gtp.compile.plan import Plan
from gtp.sampling.cases.steps import Move

_MOST_COUNTS = 2_500
_MOST_SETS = 90


def counting_move(plan: Plan, way: Way) -> Move | None:
    ranks, made = Ranks(plan, way), []
    if plan.dimension < 3 or len(ranks.least) <= len(way.goals) or not (way.goals or way.premises):
        return None
    for count in islice(_counts(ranks), 0 if ranks.contradiction() else _MOST_COUNTS):
        if ranks.adds(count):
            made.append(count)
            if len(ranks.most) + len(ranks.least) > _MOST_SETS or _is_refuted(ranks, count):
                break
    if not (found := ranks.contradiction()):
        return None
    needed = found[1].counts | found[2].counts

    def labels(points: Points) -> list[str]:
        return [plan.labels[point] for point in plan.free_points if point in points]

    return ["ranks", *([c.rule, labels(c.first), labels(c.second)] for c in made if c in needed)]


def _is_refuted(ranks: Ranks, last: Count) -> bool:
    return ranks.at_least(last.bounded).rank > ranks.at_most(last.bounded).rank


def _counts(ranks: Ranks) -> Iterator[Count]:
    """In rounds, until one finds nothing new."""
    before = None
    while before != (before := ({**ranks.most}, {**ranks.least})):
        flats = [s for s in ranks.most if not _is_inside_another(ranks, s)]
        pairs = [(s, t) for i, s in enumerate(flats) for t in flats[:i] if s & t]
        pairs.sort(key=lambda pair: -len(pair[0] & pair[1]))
        for s, t in pairs:
            yield from (Count(rule, s, t) for rule in ("meet", "join"))
        used = dict.fromkeys(x for s, t in pairs for x in (s & t, s | t))
        for s in used:
            if ranks.at_least(s).rank < ranks.at_most(s).rank:
                yield from (Count("rest", s, t) for t in flats if s & t and t - s)


def _is_inside_another(ranks: Ranks, points: Points) -> bool:
    rank = ranks.most[points].rank
    return any(points < other and bound.rank <= rank for other, bound in ranks.most.items())
