"""`find QUANTITY` and `find POINT`: the values that figures show, until a proof covers all."""

from itertools import combinations

from gtp.checker.answers import are_proper
from gtp.compile.instance import Instance
from gtp.errors import GaveUp
from gtp.questions import Settled
from gtp.questions.evaluation import are_same
from gtp.questions.inquiry import Found, Inquiry, Unending
from gtp.questions.writing import written_value
from gtp.result import Certificate
from gtp.sampling.values import Numbers, value
from gtp.vocabulary.word import Kind

_COMPARED = 6


class _Varies(Exception):
    """Carries a figure near which the subject takes other values."""


def find_values(inquiry: Inquiry, figures: list[Instance]) -> Settled:
    subject, space = inquiry.subject, inquiry.theorem.space
    if subject.kind is Kind.POINT and not (space.affine and figures[0].ring.dimension == 2):
        raise GaveUp("a point has coordinates only in the affine plane; ask for a ratio")
    known: dict[str, Numbers] = {}

    def fits(written: object, figure: Instance) -> bool:
        return are_same(known[str(written)], value(figure, subject))

    def guess(figure: Instance) -> object:
        if inquiry.figures.varies(figure, subject):
            raise _Varies(figure)
        if (written := written_value(figure, subject)) is None:
            about = ", ".join(f"{x:.12g}" for x in value(figure, subject))
            spelled = inquiry.spelled(subject)
            raise GaveUp(f"in one figure {spelled} is about {about}, but no exact form was found")
        known[str(written)] = value(figure, subject)
        return written

    try:
        return inquiry.cover(figures, fits, guess)
    except _Varies as varies:
        return inquiry.conclude(two_figures(inquiry, *varies.args), None)
    except Unending as unending:
        return inquiry.conclude(_simplest(inquiry, unending.found), None)


def two_figures(inquiry: Inquiry, figure: Instance) -> Certificate:
    """The answer that the subject varies, by two figures in which its values are simple."""
    subject = inquiry.subject
    found: Found = []
    for other in inquiry.figures.simple(figure):
        if not any(are_same(value(other, subject), value(f, subject)) for f, _ in found):
            found.append((other, written_value(other, subject)))
        if len(found) == _COMPARED:
            break
    return _simplest(inquiry, found)


def _simplest(inquiry: Inquiry, found: Found) -> Certificate:
    subject = inquiry.subject
    ranked = sorted((pair for pair in found if pair[1]), key=lambda pair: len(str(pair[1])))
    # Among small numbers points coincide by accident, and the checker takes no such figure.
    alike = ([a, b] for a, b in combinations(ranked, 2) if all(are_proper([a[0], b[0]])))
    if not (best := next(alike, None)):
        raise GaveUp(f"{inquiry.spelled(subject)} varies in the figures tried")
    best.sort(key=lambda pair: value(pair[0], subject))
    return inquiry.listing(best)
