"""Checks a proof by coordinates: the goal reduces to zero in the generic figure of each branch.

That covers every figure that meets the conditions. Each step of a construction is continuous where
it is defined, so such a figure is a limit of generic ones, and equations hold in the limit. The
generic figures may be complex, unless signs are used; then no intersection may be near tangency.
"""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace

from gtp.checker import data
from gtp.checker.verdict import Claimed, Failure, Proof, require_own_conditions
from gtp.compile import conditions
from gtp.compile.conditions import Denial
from gtp.compile.coordinates.generic import Functions, GenericFigure, Unreal, branches
from gtp.compile.coordinates.loosening import Loose, loosened, may_loosen, own_loci
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.logic import denied, is_closed
from gtp.compile.numbers.towers import TowerNumbers, parameter_bound
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import Refused
from gtp.language.theorem import Term
from gtp.result import Status
from gtp.vocabulary.flats import Skew
from gtp.vocabulary.word import Kind, Undefined

_MOST_TERMS = 2_000  # of a coordinate, where no certificate says


@dataclass(frozen=True)
class CoordinateTrace:
    figure: GenericFigure  # of the first branch on which the goal holds
    goals: list[Term]
    branches: int
    loose: Loose = field(default_factory=dict)


def replay(claimed: Claimed) -> Proof:
    plan = claimed.plan
    terms = data.field(claimed.proof, "terms", int, 0) or None
    signed = data.field(claimed.proof, "signed", bool, False)
    sample = Sample(plan.dimension, data.read_frame(plan, claimed.proof, plan.dimension))
    if not all(map(is_closed, claimed.goals)):
        raise Refused("the generic figure proves only equations")
    hints = claimed.witness.avoided if claimed.witness else {}
    if claimed.status is Status.PARTIAL:
        return proof_of(claimed, [_witness_branch(claimed, terms)], [], signed=False)
    loose = _read_loose(claimed, signed)
    wider = loosened(plan, loose) if loose else plan
    figures = (
        GenericFigure(wider, Functions(wider, branch, signed, terms), sample, hints)
        for branch in branches()
    )
    if claimed.status is Status.DEGENERATE:
        if signed and plan.unabsorbed:
            raise Refused("signs say nothing of the special figures that an assumption may mean")
        return _contradiction(plan, figures, _read_steps(claimed))
    holding, excluded = [], []
    for figure in figures:
        if _holds(figure, claimed.goals):
            holding.append(figure)
        elif has_no_figures(figure):
            excluded.append(figure)
        else:
            raise Refused("the goal does not reduce to zero on every branch")
    if not holding:
        raise Refused("no branch has figures")
    proof = proof_of(claimed, holding, excluded, signed)
    trace = CoordinateTrace(holding[0], list(claimed.goals), len(holding), loose)
    return replace(proof, trace=trace, knows_branches=not (loose and plan.rooted))


def _read_steps(claimed: Claimed) -> list[Term]:
    """A step that is named fails whatever becomes of those that it does not rest on."""
    plan = claimed.plan
    if "step" not in claimed.proof:
        return plan.order
    return plan.under([plan.order[data.index(claimed.proof["step"], len(plan.order), "a step")]])


def _read_loose(claimed: Claimed, signed: bool) -> Loose:
    plan, loose = claimed.plan, dict[Term, Term | None]()
    for name, number in data.field(claimed.proof, "loose", dict, {}).items():
        point = data.named_point(plan, name)
        if point.kind is not Kind.POINT or point in plan.free_points:
            raise Refused("only a constructed point can be loosened")
        loci = own_loci(plan, point)
        loose[point] = None if number is None else loci[data.index(number, len(loci), "a locus")]
    # Signs and denials bring conditions that might fail all over a branch of the theorem itself.
    is_plain = claimed.status is Status.PROVED and not (signed or claimed.conditions)
    if loose and not (is_plain and may_loosen(plan)):
        raise Refused("this proof cannot loosen points")
    return loose


def require_false_on_branches(claimed: Claimed, atoms: Sequence[Term]) -> None:
    """Their lengths may bring in branches that the rest of the proof never met."""
    plan, hints = claimed.plan, claimed.witness.avoided if claimed.witness else {}
    movable = "isometry" in allowed_kinds(plan, plan.dimension)
    frame = Frame("isometry", tuple(plan.free_points[:2])) if movable else Frame()
    for branch in branches():
        ring = Functions(plan, branch, True, _MOST_TERMS)
        figure = GenericFigure(plan, ring, Sample(plan.dimension, frame), hints)
        with suppress(Undefined):
            Leaf(figure).assume(plan.ordering)
            if any(map(figure.vanishes, atoms)) and not has_no_figures(figure):
                raise Refused("the denial fails all over a branch")


def around_witness(claimed: Claimed, terms: int | None) -> GenericFigure:
    """The generic figure of the witness's own branch."""
    plan, witness = claimed.plan, claimed.witness
    assert witness
    sample = witness.sample
    if sample.points or sample.dimension != plan.dimension:
        raise Refused("the figure that marks the branch is not given by its parameters")
    ring = TowerNumbers(plan, plan.dimension, parameter_bound(plan, plan.dimension), terms)
    return GenericFigure(plan, ring, sample, witness.avoided)


def _witness_branch(claimed: Claimed, terms: int | None) -> GenericFigure:
    figure = around_witness(claimed, terms)
    if not _holds(figure, claimed.goals):
        raise Refused("the goal does not reduce to zero on the branch")
    return figure


def _holds(figure: GenericFigure, goals: Iterable[Term]) -> bool:
    try:
        for term in figure.plan.under(goals):
            if term.kind is not Kind.CLAIM:
                figure.value(term)
        return all(map(figure.holds, goals)) and side_claims_hold(figure)
    except Undefined:
        return False


def side_claims_hold(figure: GenericFigure) -> bool:
    return all(map(figure.holds, figure.plan.side_claims(list(figure.values))))


def has_no_figures(figure: GenericFigure) -> bool:
    """Whether the branch is not real, or a condition fails all over it."""
    plan = figure.plan
    assert isinstance(figure.ring, Functions)
    denials = conditions.construction_denials(plan, plan.order) + conditions.assumed_denials(plan)
    # Those on points already computed are cheap, and bring in no further conditions.
    denials.sort(key=lambda denial: _new_points(figure, denial.atom))
    try:
        figure.ring.check_real()
        for denial in denials:
            if _vanishes(figure, denial.atom):
                figure.excluded_by = denial
                return side_claims_hold(figure)
    except Unreal:
        return side_claims_hold(figure)
    return False


def _new_points(figure: GenericFigure, atom: Term) -> int:
    under = figure.plan.under([atom])
    return sum(term.kind is Kind.POINT and term not in figure.values for term in under)


def _vanishes(figure: GenericFigure, atom: Term) -> bool:
    try:
        return figure.vanishes(atom)
    except Unreal:
        raise
    except Undefined:
        return False


def proof_of(
    claimed: Claimed,
    holding: Sequence[GenericFigure],
    excluded: Sequence[GenericFigure],
    signed: bool,
) -> Proof:
    plan, witness, apply = claimed.plan, claimed.witness, claimed.plan.terms.apply
    assert witness
    figures = [*holding, *excluded]
    used = [term for figure in figures for term in figure.values if term in plan.position]
    failing = [figure.excluded_by for figure in excluded if figure.excluded_by]
    denials = conditions.construction_denials(plan, [plan.goal.term, *used]) + failing
    avoided = {point: known for figure in figures for point, known in figure.avoided.items()}
    for point, known in avoided.items():
        touches = witness.coincide(point, known)
        if not touches or not all(figure.coincide(point, known) for figure in holding):
            denials.append(Denial(apply("equal", point, known)))
    crossings = dict.fromkeys(point for figure in figures for point in figure.crossings)
    denials += [Denial(apply("tangent", *point.args), "proof") for point in crossings if signed]
    denials += [Denial(edge, "proof") for figure in figures for edge in figure.edges]
    trace = CoordinateTrace(holding[0], list(claimed.goals), len(holding))
    branches = holding if plan.rooted else []
    sides = plan.side_claims(plan.under(claimed.goals))
    return Proof(denials, trace, avoided, by_coordinates=True, branches=branches, side_claims=sides)


def _contradiction(plan: Plan, figures: Iterable[GenericFigure], steps: list[Term]) -> Proof:
    require_own_conditions(plan, conditions.construction_denials(plan, plan.order))
    failures = [_first_failure(figure, steps) for figure in figures]
    return Proof([], None, failure=max(failures, key=lambda failure: failure.term.line))


def _first_failure(figure: GenericFigure, steps: list[Term]) -> Failure:
    plan, ring = figure.plan, figure.ring
    assert isinstance(ring, Functions)
    for term in steps:
        # An assumed equation may pick out just the special figures in which a step can be done.
        unconstrained = not plan.unabsorbed and term in plan.stated
        try:
            for claim in plan.requirements(term):
                if not figure.holds(claim):
                    if denied(claim) or unconstrained:
                        return Failure(term, claim)
                    raise Refused("the assumptions may make the step possible")
            if term.kind is not Kind.CLAIM:
                figure.value(term)
                ring.check_real()
        except (Skew, Unreal) as error:
            in_some_dimension = isinstance(error, Skew) and not plan.theorem.space.dimension
            may_touch = ring.signs or figure.edges or plan.unabsorbed
            never_real = isinstance(error, Unreal) and not may_touch
            if in_some_dimension or not (unconstrained or never_real):
                raise Refused("the step is possible in special figures") from None
            return Failure(term)
    for claim in plan.denials:
        if (atom := denied(claim)) and not plan.exception(atom) and figure.vanishes(atom):
            return Failure(claim, claim)
    raise Refused("the construction can be carried out on a branch")
