"""Atoms that are false in every figure which meets the hypotheses and some conditions.

A term has its value only where its requirements hold. So an atom serves in a deduction, as premise
or conclusion, only once those are known, and no condition is ever used to deduce itself.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from itertools import combinations
from typing import TYPE_CHECKING

from gtp.compile.conditions import (
    as_dependence,
    consequences,
    key,
    required_denials,
)
from gtp.compile.logic import denied, is_atom
from gtp.compile.plan import Plan
from gtp.language.theorem import Term, walk

if TYPE_CHECKING:
    from gtp.compile.equations.exclusion import Exclusion

_MOST_LEMMAS = 4_096
_LEMMAS: dict[Hashable, bool] = {}


class Known:
    def __init__(self, plan: Plan, conditions: Iterable[Term] = (), strict: bool = False) -> None:
        self.plan, self.strict = plan, strict
        self.added: list[Term] = []
        self._keys: set[Hashable] = set()
        self._groups = [set(claim.args) for claim in plan.all_distinct]
        self._defined: set[Term] = set()
        self._pairs: dict[tuple[Term, ...], Term] = {}
        false = list(filter(None, map(denied, plan.hypotheses)))
        self.assumed = [as_dependence(plan, atom) for atom in false if not plan.exception(atom)]
        for atom in false:
            self._note(as_dependence(plan, atom))
        for atom in conditions:
            self.add(atom)

    def add(self, atom: Term) -> None:
        """Makes it a condition that the atom be false."""
        self._note(atom)
        self.added.append(atom)

    def _note(self, atom: Term) -> None:
        self._keys.update((key(atom), *consequences(atom)))

    def __contains__(self, atom: Term) -> bool:
        if atom.word.name == "equal" and len(pair := set(atom.args)) == 2:
            return key(atom) in self._keys or any(pair <= group for group in self._groups)
        return key(atom) in self._keys

    def is_defined(self, root: Term) -> bool:
        plan, defined = self.plan, self._defined
        if root in defined:
            return True
        for term in walk([root], lambda t: [p for p in plan.outer_parts(t) if p not in defined]):
            if not all(atom in self for atom in required_denials(plan, term)):
                return False
            defined.add(term)
        return True

    def _apart(self) -> list[Term]:
        """Of the hundreds of pairs in a `distinct`, those that have polynomials to go by."""
        found = []
        for claim in self.plan.all_distinct:
            points = [p for p in claim.args if self.is_defined(p) and self.figure.has_value(p)]
            for pair in combinations(points, 2):
                if pair not in self._pairs:
                    self._pairs[pair] = self.plan.terms.apply("equal", *pair)
                    self._defined.add(self._pairs[pair])
                found.append(self._pairs[pair])
        return found

    def deduce(
        self, atom: Term, premises: Sequence[Term] | None = None, opaque: tuple[Term, ...] = ()
    ) -> bool:
        """Adds the atom if it follows from those of the premises that are known, or from all."""
        if atom in self:
            return True
        given = self.added if premises is None else [a for a in premises if a in self]
        if follows := self.follows(atom, given, opaque):
            self.add(atom)
        return follows

    def follows(self, atom: Term, premises: Sequence[Term], opaque: tuple[Term, ...] = ()) -> bool:
        """Whether polynomials show it false where the hypotheses hold and the premises are false.

        With `opaque` points, all else is forgotten, even how these were constructed. That makes
        a small lemma, which is proved once for all theorems.
        """
        if not self.is_defined(atom) or not (opaque or self.figure.equations_of(atom)):
            return False
        plan, given = self.plan, premises if opaque else (*self.assumed, *self._apart(), *premises)
        false = [a for a in given if not plan.exception(a) and self.is_defined(a)]
        if not opaque:
            true = [*filter(is_atom, plan.unabsorbed), *plan.ordering]
            return self.figure.excludes(atom, false, list(filter(self.is_defined, true)))
        shape = _shape(plan, (atom, *false), opaque)
        if shape is None or shape not in _LEMMAS:
            if len(_LEMMAS) > _MOST_LEMMAS:
                _LEMMAS.clear()
            _LEMMAS[shape] = self._exclusion(opaque).excludes(atom, false, ())
        return _LEMMAS[shape]

    @cached_property
    def figure(self) -> "Exclusion":
        return self._exclusion(())

    def _exclusion(self, opaque: tuple[Term, ...]) -> "Exclusion":
        from gtp.compile.equations.exclusion import Exclusion

        return Exclusion(self.plan, opaque)


def _shape(plan: Plan, atoms: Sequence[Term], opaque: tuple[Term, ...]) -> Hashable:
    """The same wherever the same is said of other points; None if more than formulas is used."""
    shapes: dict[Term, Hashable] = {point: place for place, point in enumerate(opaque)}
    for term in walk(atoms, lambda term: () if term in opaque else term.parts):
        if term not in shapes:
            if not (term.word.formula or term.meaning or term.value is not None):
                return None
            shapes[term] = term.word, term.value, tuple([shapes[part] for part in term.parts])
    return plan.dimension, plan.affine, tuple([shapes[atom] for atom in atoms])
