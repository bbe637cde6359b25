"""Shows that the hypotheses have no figure, from as few of their lines as a short search finds."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

from gtp.compile.cases.ways import Way
from gtp.compile.order import opened
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.sampling.cases.families import Families
from gtp.sampling.cases.schedule import Scheduler
from gtp.sampling.cases.search import Search
from gtp.sampling.cases.sifting import ASIDE_TERMS

_MOST_LINES = 16  # that are tried one by one


def refutations(plan: Plan, ways: Sequence[Way]) -> tuple[list[Search], int]:
    """A tree without figures for each way, and the terms that their coordinates need."""
    families = [Families(plan, way) for way in ways]
    if any(own.search.leaves or own.conditions for own in families):
        raise GaveUp("no real figure was found")
    found = [own.search for own in families]
    lines = _lines(plan)
    tried = sorted(set(lines.values()), reverse=True)
    for line in tried if len(tried) <= _MOST_LINES else ():
        claims = {claim for claim, own in lines.items() if own == line}
        with suppress(GaveUp):
            found = [_refuted_without(claims, search) for search in found]
    return found, max(own.terms for own in families)


def _refuted_without(claims: set[Term], whole: Search) -> Search:
    """From the other equations that it took, in their order. Gives up at the first open case."""
    way, schedule = whole.way, whole.schedule
    moves = [node.move for node in whole.root.below() if node.move]
    taken = {way.equations[move[1]] for move in moves if move[0] == "take"}
    claims = claims | {new for old, new in way.easier.items() if old in claims}
    if claims.isdisjoint([*taken, *way.inequalities, *way.denied]):
        return whole
    claims |= {*way.equations} - taken

    def others(own: Sequence[Term]) -> tuple[Term, ...]:
        return tuple(claim for claim in own if claim not in claims)

    way = replace(
        way,
        equations=others(way.equations),
        inequalities=others(way.inequalities),
        denials=tuple(d for d in way.denials if d.origin != "assumed" or d.atom not in claims),
        given=others(way.given),
    )
    steps = tuple(replace(step, equations=others(step.equations)) for step in schedule.steps)
    schedule = replace(schedule, steps=steps, redundant=others(schedule.redundant))
    search = Search(Scheduler(whole.plan, way), schedule, ASIDE_TERMS, set(), 0)
    search.moves_left = 2 * len(moves)
    asks_signs = any(move[0] == "unreal" for move in moves)
    waiting = [search.root]
    while waiting:
        node = waiting.pop()
        is_solved = node.done >= {*way.equations, *way.inequalities} and not node.case.pending
        children = [] if is_solved and not asks_signs else search.advance(node)
        if not children and node.move is None:
            raise GaveUp("a case may have figures")
        waiting += reversed(children)
    if any(node.move is None or node.move[0] == "deny" for node in search.root.below()):
        raise GaveUp("a case may have figures")
    return search


def _lines(plan: Plan) -> dict[Term, int]:
    """For each assumed atom, the first line that states it."""
    found: dict[Term, int] = {}
    for assumption in plan.theorem.assumptions:
        for term in walk([opened(plan.terms, assumption.term)]):
            found.setdefault(term, assumption.line)
    return found
