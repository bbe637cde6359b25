"""Asks a short decomposition whether a condition can fail at all."""

from contextlib import suppress

from gtp.backends.decomposition import written_tree
from gtp.checker import lemmas
from gtp.compile.cases.ways import ways
from gtp.compile.known import Known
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
                raise _Open


def deduce_by_cases(known: Known, atom: Term) -> bool:
    with suppress(_Open, GaveUp, Refused, Undefined):
        if not (plan := lemmas.breaking(known, atom)) or len(own := ways(plan, [])) > _MOST_WAYS:
            return False
        trees = []
        for way in own:
            scheduler = Scheduler(plan, way)
            search = _Refutation(scheduler, scheduler.first, _TERMS, set(), _MOVES)
            search.moves_left = _MOVES
            search.grow(search.root)
            trees.append(written_tree(search, way, []))
        lemmas.deduce(known, atom, {"terms": _TERMS, "ways": trees})
    return atom in known
