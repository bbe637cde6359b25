"""The conditions that a verdict lists. An advisor may shorten them, and each step is verified."""

from collections.abc import Iterable, Sequence

from gtp.checker.meant import require_dense, spared_figures
from gtp.checker.verdict import Claimed, Proof
from gtp.compile.conditions import (
    SYMMETRIC,
    Denial,
    consequences,
    construction_denials,
    exception_denials,
    key,
    without_repeats,
)
from gtp.compile.figure import Figure
from gtp.compile.known import Known
from gtp.compile.logic import affirmed, conjuncts, is_coincidence
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.result import Status
from gtp.vocabulary.word import Kind, Undefined


class Listing:
    """The listed conditions and the hypotheses must in the end imply those that are `required`.

    An advisor calls `show`, `known.deduce` and `lemmas.drop_equation`. Whatever it leaves open is
    listed as it stands.
    """

    def __init__(self, claimed: Claimed, proof: Proof) -> None:
        assert claimed.witness
        self.plan = plan = claimed.plan
        self.proof = proof
        self.figures: list[Figure] = [claimed.witness, *proof.branches]  # no condition removes one
        self.required = [
            *proof.denials,
            *construction_denials(plan, claimed.conditions),
            *(Denial(atom, "proof") for atom in claimed.conditions),
            *exception_denials(plan, claimed.strict),
        ]
        if claimed.strict and claimed.proof["method"] == "synthetic":
            # It takes assumed concyclic points to be on a circle, and not perhaps on a line.
            assumed = (atom for claim in plan.hypotheses for atom in affirmed(claim))
            self.required += map(Denial, filter(None, map(plan.exception, assumed)))
        self.equations = _open_side_claims(plan, proof)
        self.known = Known(plan, strict=claimed.strict)
        self.shown: list[Denial] = []
        self._atoms = {denial.atom for denial in self.required}

    def show(self, denial: Denial) -> bool:
        """Lists a condition, if it is required or else cuts no more than a smaller set out."""
        atom = denial.atom
        if atom not in self._atoms and not (
            self.proof.knows_branches
            and self.known.is_defined(atom)
            and is_harmless(self.plan, atom, self.figures)
        ):
            return False
        self.known.add(atom)
        self.shown.append(denial)
        return True


def _open_side_claims(plan: Plan, proof: Proof) -> list[Term]:
    """What the goal needs to have a value, as that a ratio is of parallel segments.

    A proof that only rules out its failure says nothing of the figures in which it has none.
    """
    if not (needed := plan.side_claims(walk([plan.goal.term]))):
        return []
    stated = [assumption.term for assumption in plan.theorem.assumptions]
    parts = (part for claim in stated for part in conjuncts(claim))
    known = {*proof.side_claims, *plan.existence_claims(stated), *parts}
    return [claim for claim in needed if claim not in known]


def is_harmless(plan: Plan, atom: Term, figures: Iterable[Figure]) -> bool:
    """Whether it is an equation about the theorem's own points, and false in each figure."""
    new = list(walk([atom], lambda term: [p for p in term.parts if p not in plan.position]))
    if atom.kind is not Kind.CLAIM or atom.word.name not in SYMMETRIC or plan.side_claims(new):
        return False
    if any(term.word.lies_on or term.word.absolute for term in new):
        return False
    try:
        if is_coincidence(atom):  # the quicker test
            return not any(figure.coincide(*atom.args) for figure in figures)
        return not any(figure.vanishes(atom) for figure in figures)
    except (Undefined, GaveUp):
        return False


class Advisor:
    """Code from outside the trusted folders. This one has no advice."""

    def shorten(self, listing: Listing) -> None:
        """Shows and deduces conditions."""

    def restated(self, plan: Plan, atom: Term) -> Iterable[Term]:
        """What stands for a condition in a proof by `equations` that is not `as_stated`."""
        return [atom]

    def offers(self, plan: Plan, claims: Sequence[Term]) -> Iterable[Sample]:
        """Figures in which the claims may hold."""
        return ()


def listed_conditions(
    claimed: Claimed, proof: Proof, advisor: Advisor
) -> tuple[tuple[Denial, ...], tuple[Term, ...]]:
    """Those that deny, and those that are equations."""
    listing = Listing(claimed, proof)
    assert claimed.witness
    if any(claimed.witness.vanishes(denial.atom) for denial in listing.required):
        raise Refused(
            "a condition fails in the figure that is to show that the conditions can hold"
        )
    own = [denial.atom for denial in listing.required if denial.origin == "proof"]
    if own and not claimed.strict and claimed.proof["method"] != "cases":  # it has its own figures
        if claimed.status is Status.PROVED:
            require_dense(claimed.witness, own, advisor.offers)
        listing.figures += spared_figures(claimed.witness, own, advisor.offers)[1:]
    advisor.shorten(listing)
    known = listing.known
    left = [denial for denial in listing.required if denial.atom not in known]
    if claimed.strict and (listing.shown or not all(known.deduce(d.atom) for d in left)):
        raise Refused("the proof needs conditions that the theorem does not assume")
    if claimed.strict and listing.equations:
        raise Refused("the goal needs an equation that the theorem does not assume")
    listed = without_repeats([*listing.shown, *(d for d in left if d.atom not in known)])
    implied = {k for denial in listed for k in consequences(denial.atom)}
    return tuple(d for d in listed if key(d.atom) not in implied), tuple(listing.equations)
