"""Chooses the conditions that rule a case out: the theorem's own first, then the plainest."""

from collections.abc import Hashable, Iterable, Iterator
from enum import IntEnum
from itertools import chain, combinations

from gtp.arithmetic.tower import Element
from gtp.compile.cases import moves
from gtp.compile.cases.case import Case
from gtp.compile.cases.ways import Way
from gtp.compile.conditions import DEPENDENCE, consequences, key
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.figure import Figure
from gtp.compile.logic import atoms
from gtp.language.theorem import Term
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.schedule import Scheduler
from gtp.sampling.cases.steps import Move

_MOST_EQUATIONS = 8
_MOST_CANDIDATES = 5
_LARGEST = 3_000  # terms of an equation that is factored to be named


class Price(IntEnum):
    OWN = 0
    USED = 1  # plain, and a condition already
    COINCIDENCE = 4
    COLLINEARITY = 5
    OTHER = 100  # it may remove a component that is not degenerate


class Excluder:
    def __init__(
        self, scheduler: Scheduler, degeneracies: Degeneracies, protected: set[Hashable]
    ) -> None:
        self.scheduler, self.degeneracies = scheduler, degeneracies
        way, named = scheduler.way, set(scheduler.plan.theorem.points)
        self.own = {key(atom): number for number, atom in reversed(list(enumerate(way.denied)))}
        self.protected = {
            *protected,
            *degeneracies.stated,
            *_along_goal(way),
            *map(key, way.equations),
        }
        self.spared: list[Figure] = []  # that no condition may remove
        self.used: set[Hashable] = {k for atom in way.denied for k in consequences(atom)}
        atoms = [way.denied[number] for number in sorted(self.own.values())]
        self.general = [a for a in atoms if a.word.name not in DEPENDENCE or {*a.args} - named]

    def move(self, atom: Term) -> Move:
        if key(atom) in self.own:
            return ["own", self.own[key(atom)]]
        self.used |= {key(atom), *consequences(atom)} if self.degeneracies.is_plain(atom) else set()
        return ["deny", atom]

    def price(self, atom: Term) -> int | None:
        if key(atom) in self.own:
            return Price.OWN
        if key(atom) in self.protected or any(figure.vanishes(atom) for figure in self.spared):
            return None
        if not self.degeneracies.is_plain(atom):
            return Price.OTHER
        if key(atom) in self.used:
            return Price.USED
        return Price.COINCIDENCE if atom.word.name == "equal" else Price.COLLINEARITY

    def total(self, atoms: Iterable[Term]) -> int:
        return sum(self.price(atom) or 0 for atom in atoms)

    def atoms(self, case: Case, namer: Namer, most: int) -> list[Term] | None:
        """Atoms, none dearer than `most`, whose denial leaves the pending equations no solution."""
        pending, options = case.pending, []
        if len(pending) > 1:
            systems = chain(namer.dependences_of(pending), self._general(case))
            options += [[atom]] if (atom := self._best(case, systems, most)) else []
        # In space, one minor of many seldom has a meaning of its own.
        tried = 1 if options and case.plan.dimension > 2 else _MOST_EQUATIONS
        for x in sorted(pending, key=len)[:tried]:
            if len(x) > _LARGEST or (
                options and self.total(min(options, key=self.total)) <= Price.USED
            ):
                break
            if (found := self._covering(case, x, namer, most)) is not None:
                options.append(found)
        return min(options, key=self.total, default=None)

    def _covering(self, case: Case, x: Element, namer: Namer, most: int) -> list[Term] | None:
        found: dict[Term, None] = {}
        for factor in case.open_factors(x):
            alone = case.copy()
            alone.pending = (factor,)
            atom = self._best(alone, namer.dependences(factor), min(most, Price.USED))
            atom = atom or self._best(alone, self._general(case), most, limit=None)
            atom = atom or self._best(alone, namer.dependences(factor), most)
            if not atom and most >= Price.OTHER:
                atom = self._best(
                    alone, chain(namer.quantities(factor), namer.others(factor)), most
                )
            if not atom:
                return None
            found[atom] = None
        return list(found)

    def _general(self, case: Case) -> Iterator[Term]:
        """The theorem's own denials that are about more than named points."""
        known = {atom for atom, _ in case.facts}
        for atom in self.general:
            if atom not in known and self.scheduler.support(atom) <= case.values.keys():
                yield atom

    def _best(
        self,
        case: Case,
        candidates: Iterable[Term],
        most: int,
        limit: int | None = _MOST_CANDIDATES,
    ) -> Term | None:
        priced = [(price, atom) for atom in candidates if (price := self.price(atom)) is not None]
        for price, atom in sorted(priced, key=lambda pair: pair[0])[:limit]:
            if price <= most and not any(isinstance(x, Case) for x in moves.deny(case, atom)):
                return atom
        return None


def _along_goal(way: Way) -> Iterator[Hashable]:
    """A collinearity that the goal states brings others with it, on the lines of hypotheses."""
    given = [{*atom.args} for atom in way.equations if atom.word.name == "collinear"]
    for atom in (atom for goal in way.goals for atom in atoms(goal)):
        if atom.word.name == "collinear":
            line = {*atom.args}
            for other in given * 3:
                line |= other if len(line & other) > 1 else set()
            yield from (("collinear", 3, frozenset(three)) for three in combinations(line, 3))
