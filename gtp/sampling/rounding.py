"""Figures with small coordinates near a given one, for what fails only on a thin set."""

from collections.abc import Iterator, Sequence
from random import Random

from gmpy2 import mpq

from gtp.compile.frames import Frame, allowed_kinds
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Algebraic, Number
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.samples import Drawn, Trial, small, trial
from gtp.vocabulary.operators import FREE, SEMIFREE
from gtp.vocabulary.word import Kind, Undefined

GRAINS = [*range(1, 33), *(int(32 * 1.3**k) for k in range(1, 160))]
_MOST_PICKS = 12

Choices = dict[Term, tuple[Number, ...]]


def figures_near(known: Trial, random: Random) -> Iterator[Trial]:
    plan, numbers = known.figure.plan, known.sample.numbers
    if known.sample.theta or known.sample.frame.points or known.sample.dimension != plan.dimension:
        yield known
        return
    terms = [term for term in known.figure.parameters if plan.labels[term] in numbers]
    near = {term: [*map(mpq, numbers[plan.labels[term]])] for term in terms}
    yield from on_grids(plan, near, GRAINS[:40], random)
    yield known


def on_grids(
    plan: Plan, near: dict[Term, list[mpq]], grains: Sequence[int], random: Random
) -> Iterator[Trial]:
    """Ever finer ones. Where the size of the figure does not matter, coordinates are whole."""
    size = max((abs(x) for term in near if term.word is FREE for x in near[term]), default=0)
    has_abscissa = any(t.args and t.args[0].kind is Kind.LINE and not t.within for t in near)
    scales = size and not has_abscissa and "similarity" in allowed_kinds(plan, plan.dimension)
    # The point itself may be a degenerate figure, so it is also shaken on some grids.
    for grain, shake in ((g, s) for g in grains for s in range(1 + (g > 8 and g % 3 == 0))):
        choices: Choices = {}
        for term, own in near.items():
            scale, below = (grain / size, 1) if scales and term.word is FREE else (grain, grain)
            moved = (round(x * scale) + shake * random.randint(-1, 1) for x in own)
            choices[term] = tuple(mpq(x, below) for x in moved)
        yield from trials_at(plan, choices, None, random)


def trials_at(
    plan: Plan, choices: Choices, theta: Algebraic | None, random: Random
) -> Iterator[Trial]:
    """The point does not say which intersection is which, nor place what no claim rests on."""
    crossings = sum(term.word in BRANCHING for term in plan.order)
    is_open = any(plan.is_chosen(term) and term not in choices for term in plan.order)
    for _ in range(min(_MOST_PICKS, (1 + 2 * is_open) * 4**crossings)):
        sample = Drawn(plan, plan.dimension, Frame(), random, small(random, 7))
        for term, own in choices.items():
            is_placed = term.word is SEMIFREE and len(own) == plan.dimension
            (sample.points if is_placed else sample.numbers)[plan.labels[term]] = own
        sample.theta = theta
        try:
            if theta:
                figure = exact_figure(plan, sample, [plan.goal.term])
                yield Trial(figure, figure.holds(plan.goal.term))
            else:
                yield trial(plan, sample)
        except (Undefined, GaveUp):
            continue
