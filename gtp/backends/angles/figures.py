"""Exact figures for assumed angles: rational directions first, and then points on those lines."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import chain
from random import Random

from gmpy2 import is_square, isqrt, mpq

from gtp.arithmetic.forms import echelon
from gtp.backends.angles.directions import Dial, directions, sensed, sizes
from gtp.backends.angles.placing import Layout, Places, Placing, Recipe
from gtp.backends.angles.steps import Segment, angles, segment
from gtp.compile.angles.chase import Chase
from gtp.compile.angles.givens import Givens
from gtp.compile.linear import linear_form
from gtp.compile.numbers.base import Numbers
from gtp.compile.numbers.surds import Writer
from gtp.compile.numbers.towers import Algebraics
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.floats import Floats
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE

_ORDERS = 3  # that are tried
_FINENESS = (5, 9, 24)  # bounds on the denominators of free numbers


def figures(chase: Chase, drawn: Sequence[Segment], random: Random) -> Iterator[Sample]:
    """They meet what a chase reads of the hypotheses. Only the checker tells if that is all."""
    givens, named = chase.givens, sensed(chase, angles(chase, drawn))
    for dial, size, numbers in filter(None, (sizes(chase, named, k, random) for k in _FINENESS)):
        layout = Layout(givens, drawn, _given_lengths(givens, numbers))
        way = directions(chase, size, dial, random)
        placing = Placing(layout, list(layout.tests(chase, dial, size, way)), dial, way, random)
        if recipes := next(filter(None, (placing.recipes() for _ in range(_ORDERS))), None):
            yield from _samples(givens, recipes, dial, numbers)


def solved_figures(plan: Plan) -> Iterator[Sample]:
    """From the equations, where lengths leave no way to place one point after another."""
    from gtp.compile.cases.ways import ways
    from gtp.sampling.cases.families import TERMS
    from gtp.sampling.cases.schedule import Scheduler
    from gtp.sampling.cases.search import Search

    with suppress(GaveUp):
        scheduler = Scheduler(plan, ways(plan, [])[0])
        search = Search(scheduler, scheduler.first, TERMS[0], set(), 0)
        yield from (x.figure.sample for x in search.dives(search.root, (12, 30), late=False))


def _given_lengths(givens: Givens, numbers: Mapping[Term, mpq]) -> dict[Segment, mpq]:
    """Those that the hypotheses give by a number or an unknown."""
    forms = [linear_form(claim) for claim in givens.comparisons if claim.word.name == "equal"]
    fixed = (f for f in forms if len(f) > 2 or len({abs(c) for c in f.values()}) > 1 or 1 in f)
    rows = echelon(forms, lambda key: key == 1)
    known = {key: numbers[key] for form in fixed for key in form if key in numbers}
    known |= {key: -row[1] for key, row in rows.items() if key != 1 and row.keys() == {key, 1}}
    lengths = {}
    for term in chain(known, givens.used):
        name, value = term.word.name, known.get(term)
        if name == "dist2" and value and is_square(square := value.numerator * value.denominator):
            lengths[segment(*term.args)] = isqrt(square) / mpq(value.denominator)
        elif name == "dist" and value:
            lengths[segment(*term.args)] = value
        circle = term.args[0] if name == "radius" else term
        radius = value if name == "radius" else term.args[-1].value if name == "circle" else None
        if radius and circle.word.name == "circle":
            on = (p for own in givens.circles if circle in own for p in own if p in givens.points)
            lengths |= {segment(circle.args[0], point): radius for point in on}
    return lengths


def _placed(recipes: Mapping[Term, Recipe], ring: Numbers) -> Places:
    places: Places = {}
    for point, recipe in recipes.items():
        places[point] = ring.tidy(recipe(ring, places), 2)
    return places


def _samples(
    givens: Givens, recipes: Mapping[Term, Recipe], dial: Dial, size: Mapping[Term, mpq]
) -> Iterator[Sample]:
    """One for each choice at the first few two-valued intersections."""
    plan = givens.plan
    dial.halved.clear()
    _placed(recipes, Floats(plan, 2))  # tells the dial which sines it will need
    places = _placed(recipes, ring := Algebraics(plan, Sample()))
    writer = Writer(ring, (x for place in places.values() for x in place))
    sample = Sample()
    for i, (term, label) in enumerate(plan.labels.items()):
        if term in places and term.word in (FREE, SEMIFREE):
            *own, weight = places[term]
            table = sample.numbers if term.word is FREE else sample.points
            table[label] = tuple(writer.number(x, weight) for x in own)
        elif term.word in (FREE, SEMIFREE, SCALAR) and term not in plan.overrides:
            spare = (size.get(term, mpq(2 * i + 1, 3)), mpq(i * i + 30, 7))
            sample.numbers[label] = spare[: 1 + (term.word is FREE)]
    choices = [label for term, label in plan.labels.items() if term.word in BRANCHING][:3]
    for number in range(2 ** len(choices)):
        picks = {label: 1 - 2 * (number >> i & 1) for i, label in enumerate(choices)}
        yield Sample(numbers=sample.numbers, points=sample.points, picks=picks)
