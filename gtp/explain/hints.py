"""What to tell someone whose goal is false."""

from collections.abc import Iterator
from itertools import combinations, islice

from gtp.arithmetic.linear import rank_of
from gtp.checker.verdict import Verdict
from gtp.compile.instance import Instance
from gtp.compile.logic import atoms, denied
from gtp.compile.plan import Plan
from gtp.explain.sides import failing_values
from gtp.formats.spelling import english, geo
from gtp.language.theorem import Term, walk
from gtp.sampling.floats import precision
from gtp.sampling.samples import sampled_figures
from gtp.vocabulary.word import Kind, Undefined

_MOST_ANGLES = 6
DIRECTED = "Angles are directed: angle(A, B, C) turns from BA to BC, modulo 180°"


def disproof_in_words(verdict: Verdict, seed: int | None) -> str:
    figure, plan = verdict.counterexample, verdict.plan
    assert figure
    remarks = ["the goal fails in the figure below"]
    if figure.strict and (collapse := _collapse(figure)):
        remarks[0] += f", which is degenerate: {english(collapse, plan.names)}"
    if not plan.theorem.space.dimension:
        remarks[0] += f", in dimension {figure.sample.dimension}"
    remarks += _flatness(figure)
    if measured := failing_values(figure):
        remarks[0] += f", where {measured}"
    assumed = (atom for claim in plan.hypotheses for atom in atoms(claim))
    if seed is not None and (corrected := _with_angles_reversed(plan, figure, seed)):
        text = geo(corrected, plan.names)
        remarks += [DIRECTED, f"With a direction reversed, `{text}` holds in the figures tried"]
    elif any(atom.args[0].kind is Kind.ANGLE for atom in assumed):
        remarks += [DIRECTED, "Check that each assumed angle turns the way that you mean"]
    return ". ".join(remarks)


def _flatness(figure: Instance) -> Iterator[str]:
    """A book takes points in space to be in general position, and may not say so."""
    points, full = figure.plan.theorem.points, figure.ring.dimension + 1
    if figure.plan.theorem.space.dimension and len(points) > full > 3:
        rank = rank_of(map(figure.value, points), figure.ring.is_zero, full)
        yield from [f"All its points lie in a flat of dimension {rank - 1}"] * (rank < full)


def _collapse(figure: Instance) -> Term | None:
    plan = figure.plan
    required = (denied(claim) for term in plan.order for claim in plan.requirements(term))
    return next((atom for atom in required if atom and figure.vanishes(atom)), None)


def _with_angles_reversed(plan: Plan, figure: Instance, seed: int) -> Term | None:
    equations = [atom for atom in atoms(plan.goal.term) if atom.args[0].kind is Kind.ANGLE]
    try:
        failing = [atom for atom in equations if not figure.holds(atom)]
        for variant in (variant for atom in failing for variant in _variants(plan, atom)):
            if figure.holds(variant) and _holds_in_samples(plan, variant, seed):
                return variant
    except Undefined:
        pass
    return None


def _variants(plan: Plan, equation: Term) -> Iterator[Term]:
    parts = list(walk([equation], lambda term: term.args if term.word.operator else ()))
    angles = [part for part in parts if part.word.name == "angle"][:_MOST_ANGLES]
    for size in range(1, len(angles) + 1):
        for chosen in combinations(reversed(angles), size):
            new = {angle: plan.terms.apply("angle", *angle.args[::-1]) for angle in chosen}
            for part in parts:
                if part not in new and any(arg in new for arg in part.args):
                    new[part] = plan.terms.intern(part.word, *(new.get(a, a) for a in part.args))
            yield new[equation]


def _holds_in_samples(plan: Plan, claim: Term, seed: int) -> bool:
    trials = list(islice(sampled_figures(plan, seed, 30), 3))
    with precision():
        return all(trial.figure.holds(claim) for trial in trials)
