"""`find locus of P`: the curve through some positions of P, named by what stays fixed."""

from collections.abc import Iterator
from itertools import islice

from gtp.compile.instance import Instance
from gtp.errors import GaveUp
from gtp.questions import Settled
from gtp.questions.curves import Fixed
from gtp.questions.equations import long_equations, short_equations
from gtp.questions.evaluation import holds
from gtp.questions.inquiry import Inquiry

_COMPARED = 4  # descriptions of one curve


def find_locus(inquiry: Inquiry, figures: list[Instance]) -> Settled:
    if figures[0].ring.dimension != 2:
        raise GaveUp("loci are found in the plane only")

    def fits(text: object, figure: Instance) -> bool:
        return holds(inquiry.asked.alternative(text), figure)

    def guess(figure: Instance) -> object:
        """The first description that fits all of the figures, or else the most."""
        generic, compared = inquiry.figures.generic(figure), {}
        for group in _descriptions(inquiry, Fixed(inquiry, generic)):
            for text in islice((text for text in group if fits(text, generic)), _COMPARED):
                compared[text] = sum(fits(text, other) for other in figures)
                if compared[text] == len(figures):
                    return text
            if compared:
                return max(compared, key=compared.__getitem__)
        raise GaveUp(f"no curve was found on which {inquiry.spelled(inquiry.subject)} stays")

    return inquiry.cover(figures, fits, guess)


def _descriptions(inquiry: Inquiry, fixed: Fixed) -> Iterator[Iterator[str]]:
    yield map(inquiry.spelled, fixed.lines_and_circles())
    yield short_equations(fixed)
    yield map(inquiry.spelled, fixed.conics())
    yield long_equations(fixed)
