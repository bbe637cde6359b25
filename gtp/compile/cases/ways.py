"""The ways in which a theorem could fail, each a list of equations, inequalities and denials."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from itertools import combinations, permutations, product

from gtp.compile.absorption import hypotheses
from gtp.compile.cases.easier import bears_on_senses, easier_forms
from gtp.compile.cases.ranks import Flat, dependence, flat_of
from gtp.compile.conditions import Denial, construction_denials, exception_denials
from gtp.compile.logic import claim_parts, conjuncts, core, denied, has_order, is_atom, is_closed
from gtp.compile.order import opened
from gtp.compile.plan import BRANCHING, Plan
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.record import Record
from gtp.vocabulary.operators import AND, FREE, IFF, OR, SCALAR, SEMIFREE
from gtp.vocabulary.order import LESS
from gtp.vocabulary.word import Kind

MOST_WAYS = 64


class Way(Record, eq=False):
    """Its figures meet the `given` claims and the `premises`, and none of the `goals`."""

    given: tuple[Term, ...]  # one case of each assumed `or`
    premises: tuple[Term, ...]  # what the failure of the goal says, as f does of `f iff g`
    goals: tuple[Term, ...]
    equations: tuple[Term, ...]
    inequalities: tuple[Term, ...]  # all strict
    denials: tuple[Denial, ...]  # the theorem's own: assumed, or needed by its construction
    easier: Mapping[Term, Term]  # the equations that stand for stated ones, or follow from them

    @cached_property
    def denied(self) -> list[Term]:
        return [denial.atom for denial in self.denials]

    def flats(self, plan: Plan) -> dict[Term, Flat]:
        """Its incidences, the stated ones first, however many points each has."""
        stated = (part for own in plan.theorem.assumptions for part in conjuncts(own.term))
        claims = (*stated, *self.given, *self.premises)
        return {claim: flat for claim in claims if (flat := flat_of(plan, claim))}

    def grounds(self, claim: Term) -> list[Term]:
        """The stated claims that one of its own rests on."""
        stated = [old for old, new in self.easier.items() if new is claim]
        return [*stated, *filter(bears_on_senses, self.given if stated else ()), claim]


def is_unknown(plan: Plan, term: Term) -> bool:
    """Whether its coordinates come from equations, and from no formula."""
    if term.word in (FREE, SEMIFREE, SCALAR) or term.word in BRANCHING:
        return term not in plan.overrides
    return plan.dimension != 2 and term.word.name == "intersect" and term.kind is Kind.POINT


def ways(plan: Plan, goals: Sequence[Term]) -> list[Way]:
    """With no goals, the ways in which the hypotheses can hold."""
    terms = plan.terms
    unknowns = [term for term in plan.order if is_unknown(plan, term)]
    on_loci = [terms.apply("on", p, locus) for p in unknowns for locus in terms.loci_of(p)]
    stated = [*on_loci, *plan.hypotheses, *plan.ordering]
    given = _all([_cases(plan, opened(terms, claim)) for claim in stated])
    closed = [goal for goal in goals if is_closed(goal)]
    failures: list[tuple[tuple[Term, ...], tuple[Term, ...]]] = []
    failures += [((), (terms.all_of(closed),))] if closed else []
    for goal in (goal for goal in goals if goal not in closed):
        for case in _cases(plan, opened(terms, goal, False)):
            affirmed = tuple(filter(None, map(denied, case)))
            failures.append((tuple(claim for claim in case if not denied(claim)), affirmed))
    if len(given) * len(failures) > MOST_WAYS:
        raise GaveUp(f"the claim has more than {MOST_WAYS} cases")
    return [_way(plan, own, *failure) for own in given for failure in failures or [((), ())]]


def states_cases(plan: Plan) -> bool:
    """An assumed `<=` has two ways too, but its case of equality is no component of its own."""
    stated = walk([assumption.term for assumption in plan.theorem.assumptions], claim_parts)
    return any(claim.word in (OR, IFF) for claim in stated) or not any(
        map(has_order, plan.hypotheses)
    )


def may_except_a_case(plan: Plan, strict: bool = False) -> bool:
    """Whether the goal's exception, as that lines are parallel, may cover a case of an `or`."""
    if not exception_denials(plan, strict):
        return False
    stated = (opened(plan.terms, assumption.term) for assumption in plan.theorem.assumptions)
    return any(claim.word is OR for claim in walk(stated, claim_parts))


def _way(
    plan: Plan, given: tuple[Term, ...], premises: tuple[Term, ...], goals: tuple[Term, ...]
) -> Way:
    claims = [*given, *premises]
    forms = [*easier_forms(plan, claims)]
    same = {own.stated: own.form for own in forms if own.is_same}
    equations = [same.get(claim, claim) for claim in claims if is_atom(claim)]
    equations += [own.form for own in forms if not own.is_same]
    equations += [square for claim in equations if (square := squared(plan, claim))]
    false = [atom for claim in (*plan.denials, *given) if (atom := denied(claim))]
    false += [exception for claim in equations if (exception := _excepted(plan, claim))]
    return Way(
        given,
        premises,
        goals,
        tuple(dict.fromkeys(hypotheses(equations, plan.terms))),
        tuple(claim for claim in claims if claim.word is LESS),
        (
            *construction_denials(plan, plan.order),
            *(Denial(atom, "assumed") for atom in false if not plan.exception(atom)),
            *(Denial(part, "implied") for atom in false for part in _dependences(plan, atom)),
        ),
        {own.stated: own.form for own in forms},
    )


def squared(plan: Plan, atom: Term) -> Term | None:
    """Of `length = x`, the consequence that takes no root."""
    terms = plan.terms
    sides = atom.args if atom.word.name == "equal" and atom.args[0].kind is Kind.NUMBER else ()
    for length, other in permutations(sides, 2):
        if has_roots(length) and not has_roots(other) and (square := terms.squared(length)):
            return core(terms.apply("equal", square, terms.apply("multiply", other, other)))
    return None


def has_roots(term: Term) -> bool:
    """Whether its value takes a root of something that varies."""
    rooted = (part for part in walk([term]) if part.word.roots)
    return any(arg.value is None for part in rooted for arg in part.args[-1:])


def _dependences(plan: Plan, atom: Term) -> Iterator[Term]:
    """If it says that some points in space are dependent, then so do these of fewer."""
    flat = flat_of(plan, atom) if atom.word.name not in ("on", "collinear") else None
    if plan.dimension > 2 and flat and flat.rank == len(flat.points) - 1:
        for size in range(2, min(len(flat.points), 5)):
            yield from (dependence(plan, some) for some in combinations(flat.points, size))


def _excepted(plan: Plan, claim: Term) -> Term | None:
    """One line taken three times is concurrent, so that exception is no denial.

    Four of five points on a circle may be collinear, so a part has the exception of the whole.
    """
    if claim.word.name == "concurrent" or not claim.word.unless:
        return None
    assumed = (opened(plan.terms, own.term) for own in plan.theorem.assumptions)
    wholes = (x for own in assumed for x in conjuncts(own) if claim in hypotheses([x], plan.terms))
    return plan.exception(next(wholes, claim))


def _cases(plan: Plan, claim: Term) -> list[tuple[Term, ...]]:
    """The disjunctive normal form of a claim that denies atoms only."""
    claim = core(claim)
    if claim.word is AND:
        return _all([_cases(plan, part) for part in conjuncts(claim)])
    if claim.word is OR:
        return [case for part in claim.args for case in _cases(plan, part)]
    return [(claim,)]


def _all(parts: Iterable[list[tuple[Term, ...]]]) -> list[tuple[Term, ...]]:
    cases: list[tuple[Term, ...]] = [()]
    for part in parts:
        cases = [(*first, *second) for first, second in product(cases, part)]
        if len(cases) > MOST_WAYS:
            raise GaveUp(f"the claim has more than {MOST_WAYS} cases")
    return cases
