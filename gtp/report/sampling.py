"""Random figures for descriptions and pictures. Nothing that is checked rests on them."""

from collections.abc import Iterator
from random import Random

from gtp.backends.figures.drawing import Drawn, Trial, generic, trial
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.vocabulary.word import Undefined


def sampled_figures(plan: Plan, seed: int, tries: int) -> Iterator[Trial]:
    random = Random(seed)
    for _ in range(tries):
        try:
            sample = Drawn(plan, plan.least_dimension, Frame(), random, generic(random))
            yield trial(plan, sample)
        except (Undefined, GaveUp):
            continue
