"""`find range of QUANTITY`: each end is sought among figures in floats, and then proved.

The strict bound is tried first. A counterexample to it attains the bound, or leads further.
"""

from collections.abc import Iterator
from itertools import islice
from operator import itemgetter

import gmpy2
from gmpy2 import mpfr, mpq

from gtp.checker import ranges
from gtp.compile.instance import Instance
from gtp.errors import GaveUp
from gtp.questions import Settled
from gtp.questions.clues import clues_of
from gtp.questions.descent import FAR, Place, descend
from gtp.questions.inquiry import Inquiry
from gtp.questions.numbers import exact
from gtp.questions.numbers.relations import are_equal, sharpened
from gtp.questions.paths import Path, paths
from gtp.questions.pinning import Pinning
from gtp.result import Certificate
from gtp.sampling.samples import coincidences
from gtp.sampling.values import number

_STARTS = 4
_ROUNDS = 4
_PATHS = 300
_ROUGH, _FINE = 12, 80  # bits
_SLOW, _FAST = mpq(1, 2**64), mpq(1, 2**128)  # two places on a path


def find_range(inquiry: Inquiry, figures: list[Instance]) -> Settled:
    answer = {side: _End(inquiry, side).found(figures) for side in ranges.ENDS}
    return inquiry.conclude(answer, inquiry.prove(ranges.claim(inquiry.asked, answer)))


class _End:
    """The search for the least `cost`, which is the quantity or its negative."""

    def __init__(self, inquiry: Inquiry, side: str) -> None:
        self.inquiry, self.figures, self.side = inquiry, inquiry.figures, side
        self.pinning = Pinning(inquiry.figures)
        self.sign = 1 if side == "least" else -1

    def cost(self, figure: Instance | None) -> mpfr:
        return self.sign * number(figure, self.inquiry.subject) if figure else gmpy2.inf()

    def found(self, figures: list[Instance]) -> Certificate:
        inquiry = self.inquiry
        starts = sorted(self.pinning.framed(figures), key=self.cost)[:_STARTS]
        for _ in range(_ROUNDS):
            rough = [self._descended(start, _ROUGH) for start in starts]
            lowest = self._descended(min(rough, key=self.cost), _FINE)
            size, limit = sharpened(self.cost(lowest), _FINE - 8), None
            if size is None:
                size, limit = self._with_paths(lowest)
            if gmpy2.is_infinite(size):
                if not limit:
                    raise self._open("seems to have no bound")
                return {"limit": limit}
            if not (text := exact(self.sign * size, clues_of(lowest, inquiry.subject))):
                raise self._open(f"is about {self.sign * size:.9g}")
            if (simple := self.pinning.simplified(lowest)) and are_equal(self.cost(simple), size):
                return {"value": text, "figure": self.figures.written(simple)}
            strictly = ranges.within(inquiry.asked, self.side, inquiry.asked.read(text), True)
            proof = inquiry.prove(strictly)
            if not (failure := proof.verdict.counterexample):
                reached, limit = (size, limit) if limit else self._with_paths(lowest)
                if not limit or not are_equal(reached, size):
                    raise self._open(f"seems to be {text}, which is a bound")
                return {"value": text, "limit": limit}
            if not (figure := self.figures.like(failure)):
                break
            if are_equal(self.cost(figure), size):
                return {"value": text, "figure": self.figures.written(failure)}
            starts = [figure]
        raise self._open("was not found")

    def _open(self, outcome: str) -> GaveUp:
        subject = self.inquiry.spelled(self.inquiry.subject)
        return GaveUp(f"the {self.side} value of {subject} {outcome}, and no more is shown")

    def _descended(self, start: Instance, bits: int) -> Instance:
        free = self.pinning.loose(start)

        def moved(steps: Place) -> Instance | None:
            return self.figures.moved(start, dict(zip(free, steps, strict=True)))

        def cost(steps: Place) -> mpfr:
            return self.cost(moved(steps))

        tries = 2 * bits * len(free)
        step = 0.25 if bits == _ROUGH else 0.01
        return moved(descend(cost, [mpfr(0)] * len(free), step, bits, tries)[1]) or start

    def _with_paths(self, lowest: Instance) -> tuple[mpfr, Certificate | None]:
        """The least cost, exactly, and a path that tends to it if one is found."""
        seen = self.cost(lowest)
        limits = self._limits(lowest, seen + (1 + abs(seen)) / 2**40)
        if best := min(islice(limits, 3), key=itemgetter(0), default=None):
            return best[0], best[1].written()
        if seen < -gmpy2.sqrt(FAR):
            return -gmpy2.inf(), None
        if (size := sharpened(seen, 40)) is None:
            raise self._open(f"is about {self.sign * seen:.9g}")
        return size, None

    def _limits(self, lowest: Instance, most: mpfr) -> Iterator[tuple[mpfr, Path]]:
        usual = coincidences(self.figures.generic(lowest))
        for path in islice(paths(self.pinning, lowest), _PATHS):
            size = self.cost(figure := path.at(_FAST))
            if figure and size <= most and (slow := path.at(_SLOW)):
                before = self.cost(slow)
                if coincidences(figure) > usual:
                    continue
                if size < -FAR:
                    yield -gmpy2.inf(), path
                elif abs(size - before) < 2**-20 and (limit := _limit(size, before)) is not None:
                    yield limit, path


def _limit(size: mpfr, before: mpfr) -> mpfr | None:
    """The error at the second place is about the square of that at the first."""
    gap = abs(size - before) / (1 + abs(size))
    return sharpened(size, min(-2 * gmpy2.get_exp(gap) - 16, 400) if gap else 400)
