"""A proof by counting ranks."""

from collections.abc import Iterator
from typing import Any

from gtp.checker.moves import counts_of
from gtp.compile.cases.case import Case
from gtp.compile.cases.counting import Points, Ranks
from gtp.compile.cases.ranks import flat_of
from gtp.compile.logic import core
from gtp.result import ProofLine, ProofSection


def counting_section(case: Case, move: list[Any]) -> ProofSection:
    plan, way = case.plan, case.way
    supposed = [
        f"{_rank(case, frozenset(flat.points))} {sign} {flat.rank}"
        for sign, claims in (("≤", way.premises), (">", map(core, way.goals)))
        for claim in claims
        if (flat := flat_of(plan, claim))
    ]
    lines = tuple(_lines(case, move))
    remark = "each step uses rank(S ∪ T) + rank(S ∩ T) ≤ rank(S) + rank(T)" * (len(lines) > 1)
    return ProofSection(f"Suppose that {' and '.join(supposed)}", lines, remark)


def _rank(case: Case, points: Points) -> str:
    return f"rank({', '.join(case.plan.names[p] for p in case.plan.free_points if p in points)})"


def _lines(case: Case, move: list[Any]) -> Iterator[ProofLine]:
    ranks = Ranks(case.plan, case.way)
    for count in counts_of(case, move):
        (rule, s, t), (a, b, c) = count, (bound.rank for bound in ranks.premises(count))
        ranks.adds(count)
        used = {"join": (s, t, s & t), "meet": (s, t, s | t), "rest": (s | t, s & t, t)}[rule]
        signs, values = "≥≥≥≤" if rule == "rest" else "≤≤≤≥", (a + b - c, a, b, c)
        facts = zip((count.bounded, *used), signs, values, strict=True)
        first, *rest = (f"{_rank(case, points)} {sign} {rank}" for points, sign, rank in facts)
        yield ProofLine("", first, (f"{rest[0]}, {rest[1]} and {rest[2]}",))
    if found := ranks.contradiction():
        points, low, high = found
        text = f"{low.rank} ≤ {_rank(case, points)} ≤ {high.rank}, which is impossible"
        yield ProofLine("", text, ())
