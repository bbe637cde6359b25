"""Proves a construction: the goal reduces to zero in the generic figure of each branch."""

from collections.abc import Iterator
from functools import cache
from itertools import chain, islice, product
from typing import Any

from gtp.backends.attempts import Offers, Outcome, offer
from gtp.backends.certificates import certificate, frame_data
from gtp.backends.coordinate.framing import frames
from gtp.backends.coordinate.loosening import loose_points, written_loose
from gtp.backends.strategy import disproofs, own_conditions
from gtp.backends.survey import Survey
from gtp.compile.coordinates.loosening import Loose, loosened
from gtp.compile.frames import Frame
from gtp.compile.logic import is_closed
from gtp.compile.plan import needs_root
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.result import Certificate, Status
from gtp.vocabulary.flats import Skew
from gtp.vocabulary.measures import ANGLES
from gtp.vocabulary.word import Kind

_CLOSER_LOOK = 24  # figures
_SIZES = (600, 4_000, 100_000)  # terms of a coordinate
_SMALLEST = 60
_MANY_ROOTS = 3


def _first_reductions(survey: Survey) -> Offers:
    """What swells is often a branch with no real figure, which signs rule out before it grows."""
    tried, is_heavy = frames(survey.plan), _is_heavy(survey)
    for size in (_SMALLEST, _SIZES[0])[not is_heavy :]:
        outcome = yield from _on_all_branches(survey, tried[:1], (size,), signed=False)
        if outcome is Outcome.TOO_LARGE and size == _SMALLEST:
            yield from _loosened(survey)
        if outcome is Outcome.REFUSED:
            return outcome
    if survey.has_branches:
        yield from _on_all_branches(survey, tried[:1], _SIZES[:1], signed=True)
    yield from () if is_heavy else _loosened(survey)
    return (yield from _on_all_branches(survey, tried, _SIZES, signed=False))


def _is_heavy(survey: Survey) -> bool:
    """Whether one step from coordinates of a usual size may take very long."""
    plan, avoiding = survey.plan, survey.holding[0].figure.avoided  # those take no root
    steps = [term for term in plan.under([plan.goal.term]) if term not in avoiding]
    roots = sum(needs_root(term) and term.kind is not Kind.NUMBER for term in steps)
    return roots + 2 * any(term.kind is Kind.CONIC for term in steps) >= _MANY_ROOTS


def _loosened(survey: Survey) -> Iterator[Certificate]:
    if is_closed(survey.plan.goal.term) and (loose := loose_points(survey)):
        tried = frames(loosened(survey.plan, loose))[:2]
        yield from _on_all_branches(survey, tried, _SIZES[:2], False, loose)


def reductions(survey: Survey) -> Iterator[Certificate]:
    if (yield from _first_reductions(survey)) is Outcome.TOO_LARGE:
        raise GaveUp(f"the coordinates grow past {_SIZES[-1]:,} terms in every frame tried")
    _explain_skew_lines(survey)
    if survey.has_branches and survey.plan.ordering:
        yield from by_signs(survey, thorough=False)
    # It held in each figure so far: a branch that fails is rare, or is not real.
    survey.look(_CLOSER_LOOK if survey.has_branches else 2)
    if survey.has_branches and not survey.failing:
        plain_first = sorted(frames(survey.plan), key=lambda frame: len(frame.points))
        for frame in plain_first:
            yield from _on_all_branches(survey, [frame], _SIZES[:2], signed=True)
        if not survey.task.strict:
            survey.look_thoroughly()
        if not survey.failing:
            yield from by_signs(survey, thorough=bool(survey.plan.ordering))
    if survey.has_branches and is_closed(survey.plan.goal.term) and not survey.task.strict:
        yield from partial_proofs(survey)
    elif survey.failing:
        yield from disproofs(survey, survey.counterexamples())
    elif not survey.task.strict:
        survey.holding.reverse()  # in case the first figure was a special one
        yield from _on_all_branches(survey, frames(survey.plan), _SIZES, signed=False)


def small_reductions(survey: Survey) -> Iterator[Certificate]:
    yield from _on_all_branches(survey, frames(survey.plan), _SIZES[:2], signed=False)


def by_signs(survey: Survey, thorough: bool) -> Iterator[Certificate]:
    from gtp.backends.order.verdicts import order_proofs

    return order_proofs(survey, thorough)


def _explain_skew_lines(survey: Survey) -> None:
    theorem, needed = survey.plan.theorem, survey.plan.under([survey.plan.goal.term])
    for obstacle in survey.obstacles if not theorem.space.dimension else ():
        if isinstance(obstacle.cause, Skew) and obstacle.term in needed and obstacle.term.line:
            raise GaveUp(
                "the goal holds in the figures tried, but in higher dimensions the loci of "
                f"`{theorem.source_line(obstacle.term.line)}` do not meet: "
                f"write `space affine {survey.plan.least_dimension}`"
            )


def _on_all_branches(
    survey: Survey,
    tried: list[Frame],
    sizes: tuple[int, ...],
    signed: bool,
    loose: Loose | None = None,
) -> Offers:
    """Ends at a refusal. A proof that only grew too large is tried in the next frame."""
    common = {"witness": survey.holding[0].sample, "generic": own_conditions(survey)}
    for size, frame in _ladder(sizes, tried):
        proof = _proof(survey, frame, size, signed)
        proof |= written_loose(survey.plan, loose) if loose else {}
        found = certificate(Status.PROVED, survey.plan, proof=proof, **common)
        if (yield from offer(survey, found)) is Outcome.REFUSED:
            return Outcome.REFUSED
    return Outcome.TOO_LARGE


def partial_proofs(survey: Survey) -> Iterator[Certificate]:
    failures: list[Sample | None] = [None]
    if survey.failing:
        failures = list(islice(survey.counterexamples(), 3))

    @cache
    def witness(frame: Frame) -> Sample | None:
        return next((trial.sample for trial in survey.seek(True, 3_000, frame)), None)

    tried = [frame for frame in frames(survey.plan) if frame.kind != "thirds"]
    for size, frame in _ladder(_SIZES, tried):
        for failure in failures if witness(frame) else ():
            parts = {"witness": witness(frame), "proof": _proof(survey, frame, size)}
            found = certificate(Status.PARTIAL, survey.plan, counterexample=failure, **parts)
            if (yield from offer(survey, found)) is Outcome.TOO_LARGE:
                break
    yield from disproofs(survey, (failure for failure in failures if failure))


def _ladder(sizes: tuple[int, ...], tried: list[Frame]) -> Iterator[tuple[int, Frame]]:
    """The first frame is most often the best, so it starts a step ahead."""
    ahead = max(sizes[:2])
    others = ((size, f) for size, f in product(sizes, tried) if f != tried[0] or size > ahead)
    return chain(((ahead, frame) for frame in tried[:1]), others)


def _proof(survey: Survey, frame: Frame, size: int, signed: bool = False) -> dict[str, Any]:
    frame_part = frame_data(survey.plan, frame)
    signed = signed or any(term.word in ANGLES for term in survey.plan.order)
    return {"method": "coordinates", "frame": frame_part, "terms": size, "signed": signed}
