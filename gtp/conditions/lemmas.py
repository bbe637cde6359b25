"""Asks a short decomposition whether a condition can fail at all."""

from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

from gtp.backends.decomposition import written_tree
from gtp.checker import lemmas
from gtp.checker.conditions import Listing
from gtp.compile.cases.ways import ways
from gtp.compile.known import Known
from gtp.compile.logic import denied
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term
from gtp.sampling.cases.schedule import Scheduler
from gtp.sampling.cases.search import Search
from gtp.sampling.cases.tree import Node
from gtp.vocabulary.word import Undefined

_TERMS = 200  # of a coordinate
_MOVES = 40
_MOST_WAYS = 2


class _Open(Exception):
    """A case is left, so the rest need no search."""


class _Refutation(Search):
    def grow(self, top: Node) -> None:
        stack = [top]
        while stack:
            stack += reversed(self.advance(node := stack.pop()))
            if node.move is None and node not in stack:
                # A denied equation is not yet tried if no hypothesis has placed its points.
                atom = denied(self.plan.goal.term)
                if not atom or atom in node.done or atom not in self.way.denied:
                    raise _Open
                node.done |= {atom}
                stack += self.made(node, ["own", self.way.denied.index(atom)])


def deduce_by_cases(known: Known, atom: Term) -> bool:
    _refute(known, atom, partial(lemmas.deduce, known, atom))
    return atom in known


def drop_by_cases(listing: Listing, equation: Term) -> None:
    denial = listing.plan.terms.apply("not", equation)
    _refute(listing.known, denial, partial(lemmas.drop_equation, listing, equation))


def _refute(known: Known, claim: Term, submit: Callable[[dict[str, Any]], None]) -> None:
    with suppress(_Open, GaveUp, Refused, Undefined):
        if not (plan := lemmas.breaking(known, claim)) or len(own := ways(plan, [])) > _MOST_WAYS:
            return
        trees = []
        for way in own:
            scheduler = Scheduler(plan, way)
            search = _Refutation(scheduler, scheduler.first, _TERMS, set(), _MOVES)
            search.moves_left = _MOVES
            search.grow(search.root)
            trees.append(written_tree(search, way, []))
        submit({"terms": _TERMS, "ways": trees})
