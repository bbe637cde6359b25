"""Atoms that are false in every figure which meets the hypotheses and some conditions.

A term has its value only where its requirements hold. So an atom serves in a deduction, as premise
or conclusion, only once those are known, and no condition is ever used to deduce itself.
"""

from collections.abc import Hashable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from gtp.compile.conditions import (
    as_dependence,
    assumed_denials,
    consequences,
    key,
    required_denials,
)
from gtp.compile.logic import denied, is_atom
from gtp.compile.plan import Plan
from gtp.language.theorem import Term, walk

if TYPE_CHECKING:
    from gtp.compile.equations.exclusion import Exclusion


class Known:
    def __init__(self, plan: Plan, conditions: Iterable[Term] = ()) -> None:
        self.plan = plan
        self.added: list[Term] = []
        self._keys: set[Hashable] = set()
        self._groups = [set(claim.args) for claim in plan.all_distinct]
        self._defined: set[Term] = set()
        self._figures: dict[tuple[Term, ...], Exclusion] = {}
        for assumed in filter(None, map(denied, plan.hypotheses)):
            self._note(as_dependence(plan, assumed))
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
        for term in walk([root], lambda t: [p for p in plan.outer_parts(t) if p not in defined]):
            if not all(atom in self for atom in required_denials(plan, term)):
                return False
            defined.add(term)
        return True

    @cached_property
    def assumed(self) -> list[Term]:
        return [denial.atom for denial in assumed_denials(self.plan)]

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

        It is forgotten how the `opaque` points were constructed, which keeps polynomials small.
        """
        if not self.is_defined(atom):
            return False
        from gtp.compile.equations.exclusion import Exclusion

        plan, given = self.plan, (*self.assumed, *premises)
        false = [a for a in given if not plan.exception(a) and self.is_defined(a)]
        true = [a for a in plan.unabsorbed if not opaque and is_atom(a) and self.is_defined(a)]
        if opaque not in self._figures:
            self._figures[opaque] = Exclusion(plan, opaque)
        return self._figures[opaque].excludes(atom, false, true)
