"""For a theorem of which no figure was found: shows that there is none, or says what failed."""

from collections import Counter
from collections.abc import Iterator

from gtp.backends.coordinate.failing_steps import failing_steps
from gtp.backends.coordinate.ideals import contradiction_proofs
from gtp.backends.order.contradictions import order_contradictions
from gtp.backends.survey import Survey
from gtp.errors import GaveUp
from gtp.result import Certificate
from gtp.vocabulary.word import APART


def contradictions(survey: Survey) -> Iterator[Certificate]:
    """Ends without raising only if a closer look has found figures after all."""
    for plan in dict.fromkeys((survey.plan, survey.stated)):
        yield from failing_steps(plan)
    if survey.names_both:
        raise GaveUp(f"no real figure was found{_obstacle(survey)}")
    if survey.plan.hypotheses:
        yield from contradiction_proofs(survey)
    if is_apart := any(APART in obstacle.args for obstacle in survey.obstacles):
        survey.look_thoroughly()
    if not (survey.holding or survey.failing) and survey.plan.affine:
        yield from order_contradictions(survey)
    if not (survey.holding or survey.failing or is_apart) and survey.plan.ordering:
        survey.look_thoroughly()
    if not (survey.holding or survey.failing):
        raise GaveUp(f"no real figure was found{_obstacle(survey)}")


def _obstacle(survey: Survey) -> str:
    theorem = survey.plan.theorem
    lines = Counter((o.term.line, str(o)) for o in survey.obstacles if o.term.line)
    if not lines:
        return ""
    line, cause = lines.most_common(1)[0][0]
    return f"; the samples fail at `{theorem.source_line(line)}`" + f": {cause}" * bool(cause)
