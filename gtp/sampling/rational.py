"""Small figures in which every root comes out rational, which a reader can check by hand."""

from collections.abc import Iterator
from random import Random

from gmpy2 import mpq

from gtp.compile.frames import Frame
from gtp.compile.instance import Instance
from gtp.compile.numbers.integers import Integers, Irrational
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.sampling.samples import Drawn, Trial, small
from gtp.vocabulary.word import Undefined

_TRIES = 48
# Within each set, all distances are whole numbers.
_WHOLE = (
    [(0, 0), (4, 0), (0, 3), (4, 3)],
    [(0, 0), (4, 0), (0, 3), (-4, 0), (0, -3)],
    [(0, 0), (0, 12), (5, 0), (9, 0), (-5, 0), (-9, 0), (16, 0)],
    [(0, 0), (14, 0), (5, 12), (9, 12)],
)


def rational_trials(plan: Plan, dimension: int, random: Random) -> Iterator[Trial]:
    angles = [t.args[-1].value for t in plan.rooted if "degrees" in t.word.parameters]
    if dimension != 2 or any(degrees % 90 for degrees in angles if degrees):
        return
    for attempt in range(_TRIES):
        sample = Drawn(plan, 2, Frame(), random, small(random, 5))
        whole = _WHOLE[attempt * len(_WHOLE) // _TRIES]
        for point, at in zip(plan.free_points, random.sample(whole, len(whole)), strict=False):
            sample.numbers[plan.labels[point]] = tuple(map(mpq, at))
        try:
            figure = Instance(plan, Integers(plan, 2), sample).construct()
            yield Trial(figure, figure.holds(plan.goal.term))
        except (Irrational, Undefined, GaveUp):
            continue
