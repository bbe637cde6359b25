"""The conditions that a verdict lists. An advisor may shorten them, and each step is verified."""

from collections.abc import Iterable, Sequence

from gtp.checker.verdict import Claimed, Proof
from gtp.compile.conditions import (
    SYMMETRIC,
    Denial,
    construction_denials,
    exception_denials,
    without_repeats,
)
from gtp.compile.figure import Figure
from gtp.compile.known import Known
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.vocabulary.word import Kind, Undefined


class Listing:
    """The listed conditions and the hypotheses must in the end imply those that are `required`.

    An advisor calls `show` and `known.deduce`. Whatever it leaves open is listed as it stands.
    """

    def __init__(self, claimed: Claimed, proof: Proof) -> None:
        assert claimed.witness
        self.plan = plan = claimed.plan
        self.proof = proof
        self.witness = claimed.witness
        self.required = [
            *proof.denials,
            *construction_denials(plan, claimed.conditions),
            *(Denial(atom, "proof") for atom in claimed.conditions),
            *exception_denials(plan, claimed.strict),
        ]
        self.known = Known(plan)
        self.shown: list[Denial] = []
        self._atoms = {denial.atom for denial in self.required}

    def show(self, denial: Denial) -> bool:
        """Lists a condition, if it is required or else cuts no more than a smaller set out."""
        if denial.atom not in self._atoms and not self.is_harmless(denial.atom):
            return False
        self.known.add(denial.atom)
        self.shown.append(denial)
        return True

    def is_harmless(self, atom: Term) -> bool:
        """Whether it is about the theorem's own points, and false nearly all over each branch."""
        plan = self.plan
        new = [term for term in walk([atom]) if term not in plan.position]
        if atom.kind is not Kind.CLAIM or atom.word.name not in SYMMETRIC:
            return False
        if any(t.word.lies_on or t.word.absolute for t in new) or plan.side_claims(new):
            return False
        figures: Sequence[Figure] = (self.witness, *self.proof.branches)
        try:
            return self.known.is_defined(atom) and not any(f.vanishes(atom) for f in figures)
        except (Undefined, GaveUp):
            return False


class Advisor:
    """Code from outside the trusted folders. This one has no advice."""

    def shorten(self, listing: Listing) -> None:
        """Shows and deduces conditions."""

    def restated(self, plan: Plan, atom: Term) -> Iterable[Term]:
        """What stands for a condition in a proof by `equations` that is not `as_stated`."""
        return [atom]


def listed_conditions(claimed: Claimed, proof: Proof, advisor: Advisor) -> tuple[Denial, ...]:
    listing = Listing(claimed, proof)
    if any(listing.witness.vanishes(denial.atom) for denial in listing.required):
        raise Refused(
            "a condition fails in the figure that is to show that the conditions can hold"
        )
    advisor.shorten(listing)
    known = listing.known
    left = [denial for denial in listing.required if denial.atom not in known]
    if claimed.strict and (listing.shown or not all(known.deduce(d.atom) for d in left)):
        raise Refused("the proof needs conditions that the theorem does not assume")
    return tuple(without_repeats([*listing.shown, *(d for d in left if d.atom not in known)]))
