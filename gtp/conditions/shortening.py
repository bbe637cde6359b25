"""Goes through the conditions in the order of construction, and shows those that do not follow."""

from collections.abc import Hashable, Iterable

from gtp.checker.conditions import Advisor, Listing
from gtp.compile.conditions import Denial, key
from gtp.compile.plan import Plan
from gtp.conditions.rewriting import simplified
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Kind


class Shortener(Advisor):
    def restated(self, plan: Plan, atom: Term) -> Iterable[Term]:
        return simplified(plan, atom)

    def shorten(self, listing: Listing) -> None:
        plan = listing.plan
        for denial in _in_order(plan, listing.required):
            if denial.atom not in listing.known and not _restate(listing, denial):
                _deduce_or_show(listing, denial)


def _in_order(plan: Plan, denials: list[Denial]) -> list[Denial]:
    """Conditions on free points rest on nothing, so they may go first, the strongest ahead."""
    first: dict[Hashable, Denial] = {}
    for denial in denials:
        earlier = first.setdefault(key(denial.atom), denial)
        if (earlier.origin, denial.origin) == ("proof", "construction"):
            first[key(denial.atom)] = denial
    return sorted(first.values(), key=lambda d: -len(d.atom.args) * _is_free(plan, d.atom))


def _is_free(plan: Plan, atom: Term) -> bool:
    return all(point.word is FREE and point not in plan.overrides for point in atom.args)


def _deduce_or_show(listing: Listing, denial: Denial) -> None:
    # Brackets need no polynomial library, and their conditions are not worth loading it.
    atom = denial.atom
    by_polynomials = listing.proof.by_coordinates or atom.word.name == "all_parallel"
    by_polynomials |= any(a.args[0].kind is not Kind.POINT for a in listing.known.assumed)
    if atom not in listing.known and not (by_polynomials and listing.known.deduce(atom)):
        listing.show(denial)


def _restate(listing: Listing, denial: Denial) -> bool:
    """Puts plainer conditions in its place, if it follows from them."""
    plan, known, atom = listing.plan, listing.known, denial.atom
    plainer = list(simplified(plan, atom))
    if plainer == [atom]:
        return False
    points = _nearest_points(plan, atom)
    local = [a for a in known.added if set(a.args) <= set(points)]
    for premises, opaque in (([*local, *plainer], points), ([*known.added, *plainer], ())):
        if known.follows(atom, premises, opaque):
            for simpler in plainer:
                _deduce_or_show(listing, Denial(simpler, denial.origin))
            return known.deduce(atom, premises, opaque)
    return False


def _nearest_points(plan: Plan, atom: Term) -> tuple[Term, ...]:
    def is_named(term: Term) -> bool:
        return term.kind is Kind.POINT and term in plan.names

    return tuple(filter(is_named, walk([atom], lambda t: () if is_named(t) else plan.parts(t))))
