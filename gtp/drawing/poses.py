"""Where the search for a figure starts."""

from cmath import rect
from contextlib import suppress
from math import pi
from random import Random

from gmpy2 import mpq

from gtp.compile.plan import BRANCHING
from gtp.compile.sample import Sample
from gtp.drawing.legibility import Legibility
from gtp.drawing.movable import NO_FIGURE, Guided, Places, handles
from gtp.language.theorem import Term
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE


class Poses:
    """Half are at random. The others begin as a person would, with a polygon."""

    def __init__(self, legibility: Legibility, dimension: int, random: Random) -> None:
        self.plan, self.dimension, self.random = legibility.outline.plan, dimension, random
        self.handles = handles(self.plan)
        self.free = [term for term in self.handles.values() if term.word is FREE]
        self.size = 0.7 * max(legibility.outline.givens.lengths, default=1 / 0.7)
        self.polygon = [legibility.outline.points[i] for i in legibility.polygon]

    def draw(self, given: Places) -> Sample:
        """The points that have a place start there, or take the branch that is nearest to it."""
        random = self.random
        is_orderly = self.dimension > 1 and random.random() < 0.6
        corners = self._corners() if is_orderly else []
        places: dict[Term, list[float]] = {}  # in units of `size`
        for term in self.handles.values():
            place = [random.gauss(0, 0.7) for _ in range(self.dimension)]
            ends = term.args[0].args if term.word is SEMIFREE else ()
            if term in given:
                place = [x / self._unit(term) for x in given[term]]
            elif term.word is SCALAR:
                place = [random.gauss(0.5, random.choice((0.3, 1.5)))]
            elif term in corners:
                z = rect(1, 2 * pi * corners.index(term) / len(corners) + 2)
                place[:2] = z.real + 0.3 * place[0], z.imag + 0.3 * place[1]
            elif (
                is_orderly
                and ends
                and term.args[0].word.name == "line"
                and places.keys() >= {*ends}
            ):
                t = random.uniform(0.2, 0.8) if self.plan.affine else random.uniform(1.4, 2.4)
                place = [
                    a + t * (b - a) for a, b in zip(places[ends[0]], places[ends[1]], strict=True)
                ]
            elif is_orderly and term.word is FREE:
                place = [x / 2 for x in place]
            places[term] = place
        sample = Sample(self.dimension)
        for label, term in self.handles.items():
            sample.numbers[label] = tuple(mpq(x * self._unit(term)) for x in places[term])
        branching = (term for term in self.plan.rooted if term.word in BRANCHING)
        sample.picks = {self.plan.labels[term]: random.choice((1, -1)) for term in branching}
        if given and sample.picks:
            with suppress(*NO_FIGURE):
                figure = Guided(self.plan, sample, given)
                for point in self.plan.under(self.plan.theorem.points):
                    figure.value(point)
        return sample

    def _unit(self, term: Term) -> float:
        return 1 if term.word is SCALAR else self.size

    def _corners(self) -> list[Term]:
        random, free = self.random, self.free
        if self.polygon and random.random() < 0.7:
            return self.polygon
        corners = free[: random.randint(min(3, len(free)), len(free))]
        return corners if random.random() < 0.5 else random.sample(corners, len(corners))
