"""Goes through the conditions in the order of construction, and shows those that do not follow."""

from collections.abc import Hashable, Iterable, Iterator, Sequence
from itertools import combinations
from random import Random

from gtp.checker.conditions import Advisor, Listing
from gtp.compile.conditions import DEPENDENCE, Denial, key, required_denials
from gtp.compile.frames import Frame
from gtp.compile.logic import denied, has_order
from gtp.compile.plan import Plan, needs_root
from gtp.compile.sample import Sample
from gtp.conditions.rewriting import plainer, simplified
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind, Level

_MOST_CHOSEN = 5  # points
_MOST_NEARBY = 6  # points
_BOUNDS = [9_999] * 6  # of the coordinates of figures, so that nothing holds by accident
_STEPS = 400
_SAMPLES = 24


class Shortener(Advisor):
    def restated(self, plan: Plan, atom: Term) -> Iterable[Term]:
        return simplified(plan, atom)

    def offers(self, plan: Plan, claims: Sequence[Term]) -> Iterator[Sample]:
        from gtp.sampling.samples import generic_samples, sampled_figures
        from gtp.sampling.solving import solved_trials

        if any(map(has_order, claims)) and not plan.unabsorbed:
            return generic_samples(plan, plan.least_dimension, Frame(), Random(0), _STEPS, claims)
        if claims or plan.unabsorbed:
            is_small = len(plan.free_points) <= _MOST_CHOSEN + 1
            bounds = _BOUNDS if is_small else _BOUNDS[: 3 * len(claims)]
            trials = solved_trials(plan, plan.least_dimension, claims, bounds, Random(0))
        else:  # one of each outcome
            found = {trial.holds: trial for trial in sampled_figures(plan, 0, _SAMPLES)}
            trials = iter(found.values())
        return (trial.sample for trial in trials)

    def shorten(self, listing: Listing) -> None:
        for denial in _in_order(listing.plan, listing.required):
            attempts = (_is_known, _restate, _deduce, _nearby, _by_cases, _by_a_factor)
            if not any(attempt(listing, denial) for attempt in attempts):
                listing.show(denial)
        for equation in [*listing.equations]:
            from gtp.conditions.lemmas import drop_by_cases

            drop_by_cases(listing, equation)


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


def _is_known(listing: Listing, denial: Denial) -> bool:
    return denial.atom in listing.known


def _restate(listing: Listing, denial: Denial) -> bool:
    """Puts plainer conditions in its place, if it follows from them."""
    plan, known, atom = listing.plan, listing.known, denial.atom
    others = list(plainer(plan, atom))
    if others == [atom]:
        return False
    # The lemma comes first. A ratio, though, needs what the figure says of its points.
    for premises, opaque in (_lemma(plan, atom), (_facts(listing), ())):
        if known.follows(atom, [*premises, *others], opaque):
            for other in (Denial(other, denial.origin) for other in others):
                if not any(
                    attempt(listing, other) for attempt in (_deduce, _by_cases, _by_a_factor)
                ):
                    listing.show(other)
            return known.deduce(atom, [*premises, *others], opaque)
    return False


def _lemma(plan: Plan, atom: Term) -> tuple[list[Term], tuple[Term, ...]]:
    """What makes the atom defined, and the points that it is about."""

    def is_plain(term: Term) -> bool:
        return term.kind is Kind.POINT and (term.word.name != "center" or term in plan.names)

    terms = list(walk([atom], lambda term: () if is_plain(term) else term.args))
    premises = [a for term in terms if not is_plain(term) for a in required_denials(plan, term)]
    return premises, tuple(filter(is_plain, terms))


def _facts(listing: Listing) -> list[Term]:
    """What was deduced from conditions alone adds nothing to them."""
    shown = [denial.atom for denial in listing.shown]
    return listing.known.added if listing.plan.unabsorbed else shown


def _deduce(listing: Listing, denial: Denial) -> bool:
    known, atom = listing.known, denial.atom
    if atom in known or not _is_worth_polynomials(listing, atom):
        return atom in known
    for triple in combinations(atom.args, 3) if atom.word.name == "collinear" else ():
        if (flat := listing.plan.terms.apply("collinear", *triple)) in known:
            return known.deduce(atom, [flat], atom.args)
    return known.deduce(atom, _facts(listing))


def _is_worth_polynomials(listing: Listing, atom: Term) -> bool:
    """Brackets need no polynomial library, and their conditions are seldom worth loading it."""
    plan = listing.plan
    flats = [claim for claim in plan.hypotheses if not denied(claim)]
    if _is_free(plan, atom) and not plan.ordering and all(_is_flat(plan, x) for x in flats):
        return len(atom.args) > plan.dimension + 1 or _may_be_told_apart(listing, atom, flats)
    if listing.proof.by_coordinates or atom.word.name == "all_parallel" or plan.ordering:
        return True
    return any(other.args[0].kind is not Kind.POINT for other in listing.known.assumed)


def _is_flat(plan: Plan, claim: Term) -> bool:
    return claim.word.name in DEPENDENCE[1:] and _is_free(plan, claim)


def _may_be_told_apart(listing: Listing, atom: Term, flats: Sequence[Term]) -> bool:
    """Incidences show two points distinct if one is in a flat, and the other is out of it."""
    known, ends = listing.known, {*atom.args}
    if not all(other.word.name in DEPENDENCE for other in known.assumed):
        return True
    return len(ends) == 2 and any(
        flat.word is other.word and ends.symmetric_difference(other.args) <= {*flat.args}
        for other in (*known.assumed, *known.added)
        for flat in flats
    )


def _nearby(listing: Listing, denial: Denial) -> bool:
    """A synthetic proof has many conditions: each is held against those on its own parts only."""
    plan, known, atom = listing.plan, listing.known, denial.atom
    if listing.proof.by_coordinates or plan.theorem.space.level is not Level.EUCLIDEAN:
        return False
    under = set(plan.under([atom]))
    points = [term for term in under if term.kind is Kind.POINT]
    if len(points) > _MOST_NEARBY or _is_free(plan, atom) or any(map(needs_root, under)):
        return False
    free = (a for a in known.added if _is_free(plan, a))
    return known.deduce(atom, [*free, *(a for a in _facts(listing) if under.issuperset(a.args))])


def _by_cases(listing: Listing, denial: Denial) -> bool:
    """Assumed lengths, angles and order rule much out. That takes a search, so only few points."""
    plan, known = listing.plan, listing.known
    is_stated = plan.ordering or plan.assumes_equations
    chosen = [term for term in plan.theorem.names if term.word in (FREE, SEMIFREE, SCALAR)]
    if not is_stated or not plan.affine or plan.dimension != 2 or len(chosen) > _MOST_CHOSEN:
        return False
    from gtp.conditions.lemmas import deduce_by_cases

    # An assumed measure says that a triangle is proper, but only once its sides are not zero.
    assumed = walk(a.term for a in plan.theorem.assumptions if denial.atom.word.name == "collinear")
    for side in (a for t in assumed if t.word is MEASURE for a in required_denials(plan, t)):
        if side not in known and not deduce_by_cases(known, side):
            break
    return deduce_by_cases(known, denial.atom)


def _by_a_factor(listing: Listing, denial: Denial) -> bool:
    """Shows that three chosen points are not collinear, if that is all that it comes to."""
    plan, known, atom = listing.plan, listing.known, denial.atom
    if plan.dimension != 2 or _is_free(plan, atom) or not listing.proof.by_coordinates:
        return False
    if not known.is_defined(atom) or len(equations := known.figure.equations_of(atom)) != 1:
        return False
    chosen = [p for p in plan.under([atom]) if p.word is FREE and p in plan.theorem.names]
    for triple in combinations(chosen[:_MOST_CHOSEN], 3):
        flat = plan.terms.apply("collinear", *triple)
        if flat not in known and known.is_defined(flat):
            areas = known.figure.equations_of(flat)
            premises = [*_facts(listing), flat]
            is_factor = areas and not equations[0].gcd(areas[0]).is_constant()
            if is_factor and key(flat) != key(atom) and known.follows(atom, premises):
                return listing.show(Denial(flat, denial.origin)) and known.deduce(atom, premises)
    return False
