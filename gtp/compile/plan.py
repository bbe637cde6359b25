"""One goal made ready for evaluation: its dimension, its constructions and their order."""

from collections.abc import Iterable, Sequence
from functools import cached_property
from itertools import combinations

from gtp.compile.absorption import absorb, hypotheses, parts_under
from gtp.compile.linear import solved_scalars
from gtp.compile.logic import denied, is_atom
from gtp.compile.order import confinements, split_off_order
from gtp.errors import GaveUp, Refused
from gtp.language.elaborate import elaborator_of
from gtp.language.theorem import Statement, Term, Theorem, walk
from gtp.vocabulary import ANY_INTERSECTION, TWO_VALUED
from gtp.vocabulary.measures import ANGLES
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Level

BRANCHING = frozenset((*TWO_VALUED, *ANY_INTERSECTION))

Absorbed = tuple[int, str]  # the number of a hypothesis, and the name that it constructs


class Plan:
    def __init__(
        self, theorem: Theorem, goal: Statement, absorbed: Sequence[Absorbed] = ()
    ) -> None:
        self.theorem = theorem
        self.goal = goal
        self.absorbed = tuple(absorbed)
        self.affine = theorem.space.affine
        self.terms = elaborator_of(theorem)
        self.overrides: dict[Term, Term] = {}
        self.displaced: list[Term] = []  # that a point stays on its locus, once it has a formula
        self._requirements: dict[Term, list[Term]] = {}
        self._under: dict[tuple[Term, ...], list[Term]] = {}
        # To assume something of a ratio is to assume that the ratio exists.
        stated = [assumption.term for assumption in theorem.assumptions]
        self.confinements = confinements(self.terms, [*theorem.names, *stated, goal.term])
        # `ordering` holds on open sets, and a method that knows no order may ignore it.
        self.ordering, rest = split_off_order(self.terms, [*self.confinements, *stated])
        self.hypotheses = hypotheses([*self.existence_claims(stated), *rest], self.terms)
        if any(term.word in ANGLES for term in walk(stated)):  # no polynomial could give these
            self.overrides.update(solved_scalars(stated, self.terms))
        for number, name in absorbed:
            unknown = theorem.scope.get(name)
            if not unknown or not 0 <= number < len(self.hypotheses):
                raise Refused("an assumption is used that the theorem does not make")
            built = self.absorbed_by(self.hypotheses[number], unknown)
            if not built:
                raise Refused(f"the assumption does not construct {name}")
            current = self.overrides.get(unknown, unknown)
            if current.word is SEMIFREE and current.args[0] not in self.terms.loci_of(built):
                self.displaced.append(self.terms.apply("on", unknown, current.args[0]))
            self.overrides[unknown] = built

    def absorbed_by(self, claim: Term, unknown: Term) -> Term | None:
        if claim.word.name == "coplanar" and (self.theorem.space.dimension or 3) < 3:
            return None
        return absorb(self.terms, claim, unknown, self.overrides)

    def parts(self, term: Term) -> tuple[Term, ...]:
        return parts_under(term, self.overrides) if self.overrides else term.parts

    def outer_parts(self, term: Term) -> tuple[Term, ...]:
        """A word that has requirements of its own answers for the steps of its meaning."""
        return term.args if term.word.means and term.word.requires else self.parts(term)

    @cached_property
    def roots(self) -> list[Term]:
        claims = [statement.term for statement in (*self.theorem.assumptions, self.goal)]
        # A scalar is declared early, and its formula should not bring points ahead of their turn.
        names = sorted(self.theorem.names, key=lambda t: t.word is SCALAR and t in self.overrides)
        return [*names, *self.displaced, *self.confinements, *claims]

    @cached_property
    def inner(self) -> set[Term]:
        """The terms that occur only inside such meanings."""
        return set(self.order).difference(walk(self.roots, self.outer_parts))

    @cached_property
    def order(self) -> list[Term]:
        """Every term of the construction, the assumptions and the goal, each after its parts."""
        return list(walk(self.roots, self.parts))

    @cached_property
    def position(self) -> dict[Term, int]:
        return {term: position for position, term in enumerate(self.order)}

    def under(self, roots: Iterable[Term]) -> list[Term]:
        """The terms that the roots rest on, in the order of construction."""
        if (key := tuple(roots)) not in self._under:
            self._under[key] = sorted(walk(key, self.parts), key=self.place)
        return [*self._under[key]]

    def place(self, term: Term) -> int:
        return self.position.get(term, len(self.position))

    @cached_property
    def names(self) -> dict[Term, str]:
        """The theorem's names, which the constructions that replace free points share."""
        given = self.theorem.names
        shared = {new: given[old] for old, new in self.overrides.items() if new.value is None}
        return {**shared, **given}

    @cached_property
    def labels(self) -> dict[Term, str]:
        """How a certificate refers to each term that has a choice."""
        unnamed = [term for term in self.order if term.word.lies_on and term not in self.names]
        return {**self.names, **{term: f"#{i}" for i, term in enumerate(unnamed, 1)}}

    @cached_property
    def free_points(self) -> list[Term]:
        return [term for term in self.order if term.word is FREE and term not in self.overrides]

    @cached_property
    def rooted(self) -> list[Term]:
        """The terms that may need a root."""
        return [term for term in self.order if needs_root(term)]

    @cached_property
    def dimension(self) -> int:
        """For `space affine`, one that any figure fits into."""
        return self.theorem.space.dimension or max(self.least_dimension, len(self.free_points))

    @cached_property
    def least_dimension(self) -> int:
        """For `space affine`, the least in which its loci have their usual form."""
        return self.theorem.space.dimension or 2 + any(t.kind is Kind.PLANE for t in self.order)

    @cached_property
    def stated(self) -> set[Term]:
        """The terms of the theorem itself, without those that absorb its assumptions."""
        return set(walk(root for root in self.roots if root not in self.displaced))

    @cached_property
    def denials(self) -> list[Term]:
        """The nondegeneracy conditions that the theorem assumes, with `distinct` in pairs."""
        pairs = (pair for claim in self.all_distinct for pair in combinations(claim.args, 2))
        unequal = [self.terms.apply("not", self.terms.apply("equal", *pair)) for pair in pairs]
        return [claim for claim in self.hypotheses if denied(claim)] + unequal

    @cached_property
    def assumes_equations(self) -> bool:
        """Whether some hypothesis is more than a denial or a strict inequality."""
        return not all(map(denied, self.hypotheses))

    @cached_property
    def all_distinct(self) -> list[Term]:
        return [a.term for a in self.theorem.assumptions if a.term.word is ALL_DISTINCT]

    @cached_property
    def unabsorbed(self) -> list[Term]:
        """The other hypotheses, where they have not become constructions."""
        used = {number for number, _ in self.absorbed}
        left = [c for i, c in enumerate(self.hypotheses) if i not in used and not denied(c)]
        return left + self.displaced

    def requirements(self, term: Term) -> list[Term]:
        """The claims that make a term defined, given that its parts are."""
        if not term.word.requires:
            return []
        if term not in self._requirements:
            word = term.word
            texts = word.requires_affine if self.affine and word.requires_affine else word.requires
            claims = [self.terms.template(text, word, term.args) for text in texts]
            self._requirements[term] = [claim for claim in claims if not self._is_given(claim)]
        return self._requirements[term]

    def _is_given(self, claim: Term) -> bool:
        on = claim.word.name == "on" and claim.args[0].kind is Kind.POINT
        return on and self.terms.incident(*claim.args)

    def side_claims(self, terms: Iterable[Term]) -> list[Term]:
        """Requirements that are equations, as that the points of a cross ratio be collinear."""
        claims = (claim for term in terms for claim in self.requirements(term))
        return list(dict.fromkeys(claim for claim in claims if is_atom(claim)))

    def existence_claims(self, claims: Iterable[Term]) -> list[Term]:
        """The equations without which a quantity in these claims has no value."""
        return self.side_claims(term for term in walk(claims) if term.kind is Kind.NUMBER)

    def exception(self, atom: Term) -> Term | None:
        """The case in which the equations of a claim hold and the claim does not."""
        word = atom.word
        # What a projective word excepts is a point at infinity, which only an affine space lacks.
        if not word.unless or (word.level is Level.PROJECTIVE and not self.affine):
            return None
        return self.terms.template(word.unless, word, atom.args)

    def is_chosen(self, term: Term) -> bool:
        return term.word in (FREE, SEMIFREE) and term not in self.overrides


def needs_root(term: Term) -> bool:
    return term.word in BRANCHING or term.word.roots


class Inexpressible(GaveUp):
    """A method has no polynomials for a term."""

    def __init__(self, method: str, plan: Plan, term: Term) -> None:
        super().__init__(f"{method} not express `{term.word.name}`")
        self.method = method
        self.names = plan.names
        self.term = term
