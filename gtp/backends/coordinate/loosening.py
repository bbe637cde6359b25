"""Finds the points whose construction a goal does not need."""

from contextlib import suppress

from gtp.compile.coordinates.generic import GenericFigure
from gtp.compile.coordinates.loosening import Loose, loosened, may_loosen, own_loci
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.sampling.floats import Floats, precision
from gtp.sampling.samples import Drawn, generic
from gtp.sampling.survey import Survey
from gtp.vocabulary.operators import FREE, SEMIFREE
from gtp.vocabulary.word import Undefined

_TRIES = 24
_CONVINCING = 5  # figures


def loose_points(survey: Survey) -> Loose:
    """The latest go first, since they take the most steps with them."""
    plan, loose = survey.plan, dict[Term, Term | None]()
    wider = plan
    for point in reversed(plan.theorem.points) if may_loosen(plan) else ():
        word = plan.overrides.get(point, point).word
        if word is not FREE and point in wider.under([plan.goal.term]):
            for locus in (None, *(() if word is SEMIFREE else own_loci(plan, point))):
                if _seems_to_hold(survey, tried := loosened(plan, {**loose, point: locus})):
                    loose[point], wider = locus, tried
                    break
    return loose


def written_loose(plan: Plan, loose: Loose) -> dict[str, dict[str, int | None]]:
    numbers = {p: own_loci(plan, p).index(locus) if locus else None for p, locus in loose.items()}
    return {"loose": {plan.names[point]: number for point, number in numbers.items()}}


def _seems_to_hold(survey: Survey, plan: Plan) -> bool:
    random, hints, held = survey.random, survey.holding[0].figure.avoided, 0
    for _ in range(_TRIES):
        sample = Drawn(plan, plan.dimension, Frame(), random, generic(random))
        with precision(), suppress(Undefined):
            figure = GenericFigure(plan, Floats(plan, plan.dimension), sample, hints)
            if not figure.holds(plan.goal.term):
                return False
            if (held := held + 1) == _CONVINCING:
                return True
    return False
