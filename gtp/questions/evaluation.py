"""Numbers, claims and further terms in one figure of long floats."""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from functools import cached_property

from flint import ctx
from gmpy2 import mpfr

from gtp.compile.instance import Instance
from gtp.compile.numbers.towers import Algebraics
from gtp.compile.plan import Plan
from gtp.compile.sample import Number, Sample, Surd
from gtp.errors import GaveUp
from gtp.language.terms import Mismatch
from gtp.language.theorem import Term
from gtp.questions.numbers.relations import BITS, are_equal, long_float
from gtp.sampling.floats import Floats
from gtp.sampling.values import Numbers
from gtp.vocabulary import BY_NAME
from gtp.vocabulary.word import Fraction, Undefined


class LongFloats(Floats):
    noise = mpfr(2) ** -1400

    def __init__(self, plan: Plan, sample: Sample) -> None:
        super().__init__(plan, sample.dimension)
        self.sample = sample

    @cached_property
    def _exact(self) -> Algebraics:
        return Algebraics(self.plan, self.sample)

    def parameter(self, value: Number | None) -> Fraction:
        if not isinstance(value, tuple | Surd):
            return super().parameter(value)
        ring = self._exact
        with ctx.workprec(BITS + 512):
            above, below = (ring.tower.enclose(ring.reduce(x)) for x in ring.parameter(value))
            return long_float(above / below), 1


def are_same(first: Numbers, second: Numbers) -> bool:
    return all(map(are_equal, first, second))


def holds(claim: Term, figure: Instance) -> bool:
    with suppress(Undefined):
        figure.carry_out(figure.plan.under([claim]))
        return figure.holds(claim)
    return False


def made(figure: Instance, name: str, arguments: Iterable[Iterable[Term]]) -> Iterator[Term]:
    """The terms that the space has, and that are defined in the figure."""
    plan, level = figure.plan, figure.plan.theorem.space.level
    for each in arguments if any(word.level <= level for word in BY_NAME[name]) else ():
        with suppress(Undefined, Mismatch, GaveUp):
            term = plan.terms.apply(name, *each)
            if term.word.level <= level:
                figure.carry_out(plan.under([term]))
                yield term
