"""What becomes of a special case: a condition, or a short search of its own."""

from abc import ABC, abstractmethod
from collections.abc import Hashable, Sequence

from gtp.compile.degeneracy import Degeneracies
from gtp.compile.logic import is_coincidence
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term
from gtp.sampling.cases.diving import Example
from gtp.sampling.cases.excluding import Excluder, Price
from gtp.sampling.cases.naming import Namer
from gtp.sampling.cases.schedule import Schedule, Scheduler
from gtp.sampling.cases.steps import Move
from gtp.sampling.cases.tree import Node, Walk
from gtp.vocabulary.word import Undefined

_ASIDE = 120  # moves for a special case, before a condition is taken in its place
ASIDE_TERMS = 300


class Sifting(Walk, ABC):
    """Up to `allowance` degenerate cases are entered on one path; the others are denied."""

    def __init__(
        self, scheduler: Scheduler, schedule: Schedule, protected: set[Hashable], allowance: int
    ) -> None:
        super().__init__(scheduler, schedule)
        self.degeneracies = Degeneracies(self.plan)
        self.excluder = Excluder(scheduler, self.degeneracies, protected)
        self.allowance = allowance
        self.exclusions: list[Term] = []  # atoms that mark degenerate families
        self.examples: dict[Node, Example | None] = {}
        self.removed: list[Node] = []  # cases that a condition took away
        self._deferred: list[Node] | None = None

    @abstractmethod
    def _follow(self, top: Node) -> None:
        """Grows the tree below it."""

    @abstractmethod
    def _ends_at_once(self, node: Node) -> bool:
        """Whether the goal follows from the pending equation, which closes the case."""

    def denies(self, node: Node, atoms: Sequence[Term]) -> bool:
        """Closes the case, if one of the atoms holds all over it."""
        case = node.case
        for atom in atoms:
            if self.scheduler.support(atom) <= case.values.keys():
                move = (
                    ["own", self.way.denied.index(atom)]
                    if atom in self.way.denied
                    else ["deny", atom]
                )
                if not self.tried(node, move):
                    self.removed += [node] * (move[0] == "deny")
                    self.made(node, self.excluder.move(atom), [])
                    return True
        return False

    def _most(self, node: Node) -> int:
        return Price.OWN if node.degeneracies < self.allowance else Price.COLLINEARITY

    def _split(self, node: Node) -> list[Node]:
        children = self.tried(node, move := ["split", self.part(node)])
        namer, excluder = Namer(node.case), self.excluder
        own = {place for place, owner in node.case.owners.items() if owner is node.focus}
        factors = [child for child in children if child.is_split]
        main = [c for c in factors if c.case.reach(c.case.pending[0]) & own] or factors
        is_forced = len(main) == 1 and bool(own) and _moves_point(main[0], own)
        found = {
            child: excluder.atoms(child.case, namer, Price.COLLINEARITY)
            for child in children
            if not (is_forced and child is main[0] and len(own) > 1)
        }
        if all(found.get(child) for child in main):
            # Some factor has to vanish, and a collinearity is less special than a coincidence.
            marked = {c: x for c in factors if (x := found.get(c)) and excluder.total(x)}
            flat = [c for c, marks in marked.items() if not any(map(is_coincidence, marks))]
            for child in [c for c in flat if c in main] or flat:
                found[child] = None
                main.append(child)
        denied: dict[Term, None] = {}
        for child, atoms in found.items():
            if atoms and excluder.total(atoms) and node.degeneracies < self.allowance:
                child.degeneracies += 1
                main.append(child)
            elif atoms:
                denied |= dict.fromkeys(atoms)
                self.removed += [child] * bool(excluder.total(atoms))
        known = {atom for atom, _ in node.case.facts}
        if fresh := [atom for atom in denied if atom not in known and atom not in node.done]:
            node.done |= {fresh[0]}
            return self._deny_all(node, fresh)
        self.made(node, move, children)
        return [c for c in children if c in main or not self.sets_aside(c, namer)]

    def _deny_all(self, node: Node, atoms: Sequence[Term]) -> list[Node]:
        nodes = [node]
        for atom in atoms:
            nodes = [child for own in nodes for child in self.made(own, self.excluder.move(atom))]
        return nodes

    def with_asides(self, node: Node, move: Move, children: list[Node]) -> list[Node]:
        """The special cases of a move are settled here, and the others are left to grow."""
        case, namer = node.case, Namer(node.case)
        asides = [c for c in children if c.case.ring is case.ring and move[0] != "norm"]
        hard = [child for child in asides if not self.excludes(child, namer, self._most(child))]
        if hard and move[0] != "apart" and self._ends_at_once(node):
            return node.children
        self.made(node, move, children)
        return [
            c for c in children if c not in asides or (c in hard and not self.sets_aside(c, namer))
        ]

    def excludes(self, node: Node, namer: Namer, most: int) -> bool:
        atoms = self.excluder.atoms(node.case, namer, most)
        if atoms is None or self._deny_all(node, atoms):
            node.move, node.children = None, []
            return False
        return True

    def sets_aside(self, node: Node, namer: Namer) -> bool:
        """Follows a special case if that is cheap, and else makes a condition of it."""
        if node.degeneracies < self.allowance:
            node.degeneracies += 1
        elif self.excludes(node, namer, Price.COLLINEARITY):
            return True
        if self._deferred is not None:
            self._deferred.append(node)
            return True
        return self._settles(node, namer)

    def _settles(self, node: Node, namer: Namer) -> bool:
        return self._explores(node) or self.excludes(node, namer, Price.OTHER)

    def _explores(self, node: Node) -> bool:
        left, used, ring = self.moves_left, set(self.excluder.used), node.case.ring
        terms, removed, done = ring.most_terms, len(self.removed), node.done
        self.moves_left = allowed = min(left, _ASIDE)
        ring.most_terms = ASIDE_TERMS
        try:
            self._follow(node)
            open_leaves = [n for n in node.below() if n.move is None and not n.case.holds_goal]
            if all(map(self.examples.get, open_leaves)):
                return True
        except (GaveUp, Refused, Undefined):
            pass
        finally:
            ring.most_terms, self.moves_left = terms, left - (allowed - self.moves_left)
        node.move, node.children, node.done, self.excluder.used = None, [], done, used
        del self.removed[removed:]
        return False


def _moves_point(node: Node, places: set[int]) -> bool:
    return bool(node.case.reach(node.case.pending[0]) & places)
