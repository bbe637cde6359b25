"""Whether a claim holds on sampled figures, or on given ones."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from enum import Enum
from functools import lru_cache

from .assumptions import Plan
from .construction import (
    Coordinates,
    Source,
    construct,
    given_numbers,
    given_point,
    given_source,
    random_source,
)
from .errors import CannotEvaluate, Undefined
from .figure import Branch, Coincidences, Figure, each_branch
from .objects import Point
from .syntax import Call, Node, Theorem, parse_claim, walk
from .table import AFFINE, PROJECTIVE, look_up

ATTEMPTS = 200
# A construction that fails in a high dimension, as the meet of skew lines does, fails every time.
ATTEMPTS_ABOVE_THE_PLANE = 3


class Verdict(Enum):
    ALL = "holds on all figures"
    SOME = "holds on some figures"
    NONE = "holds on no figure"
    IMPOSSIBLE = "construction impossible"
    UNDEFINED = "construction undefined"
    CANNOT_EVALUATE = "cannot evaluate"


def judge(theorem: Theorem, samples: int = 12, seed: int = 0) -> list[Verdict]:
    """One verdict for each goal, over every branch of `samples` random figures."""
    try:
        figures = sample_figures(theorem, samples, seed)
    except CannotEvaluate:
        return [Verdict.CANNOT_EVALUATE] * len(theorem.goals)
    return [_tally(figures, goal.claim, Verdict.IMPOSSIBLE) for goal in theorem.goals]


def judge_at(theorem: Theorem, coordinates: Coordinates, claim: str | Node) -> Verdict:
    """The verdict on a claim over the branches of the figure with these coordinates."""
    try:
        return judge_on(figures_at(theorem, coordinates), claim)
    except Undefined:
        return Verdict.UNDEFINED
    except CannotEvaluate:
        return Verdict.CANNOT_EVALUATE


def judge_on(figures: list[Figure], claim: str | Node) -> Verdict:
    """The verdict on a claim, as text or parsed, over figures of one theorem."""
    if figures and isinstance(claim, str):
        try:
            claim = parse_claim(claim, figures[0].values)
        except CannotEvaluate:
            return Verdict.CANNOT_EVALUATE
    return _tally(figures, claim, Verdict.UNDEFINED)


def sample_figures(theorem: Theorem, samples: int = 12, seed: int = 0) -> list[Figure]:
    """Random figures with all their real branches; none where the construction is impossible.

    A theorem of every dimension is sampled in the highest in which it can be constructed.
    """
    plan = Plan(theorem)
    for dimension in _dimensions(theorem):
        if figures := _sample(theorem, plan, dimension, samples, seed):
            return figures
    if plan.constraints or (theorem.assumptions and _names_of(theorem, "scalar")):
        raise CannotEvaluate("found no figure that meets the assumptions")
    return []


def figures_at(theorem: Theorem, coordinates: Coordinates) -> list[Figure]:
    """The branches of the figure with these free points, semifree points and scalars.

    Coordinates are homogeneous in a projective space and Cartesian otherwise, as integers or as
    text such as "1/2" or "1 + sqrt(3)". Those of constructed points, if given, select the branch.
    Raises `Undefined`, with the reason, where no branch exists or meets the assumptions.
    """
    dimension = _given_dimension(theorem, coordinates)
    source = given_source(coordinates)
    outcomes = list(_branches(theorem, Plan(theorem), dimension, source, _coincidences(theorem)))
    figures = [outcome for outcome in outcomes if isinstance(outcome, Figure)]
    if not figures:
        raise next(outcome for outcome in outcomes if isinstance(outcome, Undefined))
    if agreeing := [figure for figure in figures if _agrees(figure, coordinates)]:
        return agreeing
    raise Undefined("no branch has the constructed points that are given")


@lru_cache(maxsize=512)
def _fruitless(theorem: str, dimension: int, seed: int) -> set[int]:
    """The attempts that are known to give no figure. Each claim would make all of them again."""
    return set()


def _sample(theorem: Theorem, plan: Plan, dimension: int, samples: int, seed: int) -> list[Figure]:
    found: list[list[Figure]] = []
    fruitless = _fruitless(repr(theorem), dimension, seed)
    for attempt in range(ATTEMPTS + samples):
        hopeless = dimension > 2 and not found and attempt == ATTEMPTS_ABOVE_THE_PLANE
        if hopeless or len(found) == samples:
            break
        if attempt in fruitless:
            continue
        outcomes = _branches(theorem, plan, dimension, random_source(plan, f"{seed} {attempt}"))
        if figures := [outcome for outcome in outcomes if isinstance(outcome, Figure)]:
            found.append(figures)
        else:
            fruitless.add(attempt)
    return [figure for figures in found for figure in figures]


def _branches(
    theorem: Theorem,
    plan: Plan,
    dimension: int,
    source: Source,
    general: Coincidences | None = None,
) -> Iterator[Figure | Undefined]:
    is_projective = _is_projective(theorem)

    def attempt(branch: Branch) -> Figure:
        figure = Figure(is_projective, dimension, plan.positions, branch, general)
        return construct(theorem, plan, figure, source)

    return each_branch(attempt)


def _tally(figures: Iterable[Figure], claim: Node, if_never_defined: Verdict) -> Verdict:
    try:
        truths = {truth for figure in figures for truth in _truths(figure, claim)}
    except CannotEvaluate:
        return Verdict.CANNOT_EVALUATE
    if len(truths) != 1:
        return Verdict.SOME if truths else if_never_defined
    return Verdict.ALL if True in truths else Verdict.NONE


def _truths(figure: Figure, claim: Node) -> list[bool]:
    def attempt(branch: Branch) -> bool:
        return replace(figure, branch=branch, chosen=dict(figure.chosen)).holds(claim)

    return [outcome for outcome in each_branch(attempt) if isinstance(outcome, bool)]


def _coincidences(theorem: Theorem) -> Coincidences | None:
    """What a general figure shows, or None where there is none to ask."""
    try:
        figures = sample_figures(theorem, samples=1)
    except CannotEvaluate:
        return None
    merged: Coincidences = {}
    for figure in figures:
        for goal in theorem.goals:
            _tally([figure], goal.claim, Verdict.UNDEFINED)
        for key, names in figure.found.items():
            merged.setdefault(key, set()).update(names)
    return merged if figures else None


def _agrees(figure: Figure, coordinates: Coordinates) -> bool:
    return all(
        value.coincides(given_point(coordinates, name, figure))
        for name, value in figure.values.items()
        if name in coordinates and isinstance(value, Point)
    )


def _names_of(theorem: Theorem, kind: str) -> list[str]:
    return [step.names[0] for step in theorem.steps if step.kind == kind]


def _has_every_dimension(theorem: Theorem) -> bool:
    return theorem.space == AFFINE and theorem.dimension is None


def _dimensions(theorem: Theorem) -> Iterable[int]:
    if _has_every_dimension(theorem):
        return range(max(2, len(_names_of(theorem, "free")) - 1), 1, -1)
    return [theorem.dimension or 2]


def _given_dimension(theorem: Theorem, coordinates: Coordinates) -> int:
    given = [name for name in _names_of(theorem, "free") if name in coordinates]
    if _has_every_dimension(theorem) and given:
        return len(given_numbers(coordinates, given[0]))
    return theorem.dimension or 2


def _is_projective(theorem: Theorem) -> bool:
    if theorem.space:
        return theorem.space == PROJECTIVE
    definitions = [step.expression for step in theorem.steps if step.expression]
    roots = [*definitions, *theorem.assumptions, *(goal.claim for goal in theorem.goals)]
    calls = [node for root in roots for node in walk(root) if isinstance(node, Call)]
    return not any(
        look_up(node.word).space != PROJECTIVE or _is_grassmann(node, theorem) for node in calls
    )


def _is_grassmann(node: Call, theorem: Theorem) -> bool:
    return node.word in ("+", "-", "*", "/", "^", "negate") and any(
        _is_projective_point(argument, theorem) for argument in node.arguments
    )


def _is_projective_point(node: Node | None, theorem: Theorem) -> bool:
    if not isinstance(node, str):
        return isinstance(node, Call) and node.word == "intersect"
    step = next(step for step in theorem.steps if node in step.names)
    return step.kind in ("free", "semifree") or _is_projective_point(step.expression, theorem)
