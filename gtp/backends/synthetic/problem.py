"""A goal in one sampled figure, with the points that its facts speak of."""

from collections.abc import Container, Mapping
from contextlib import suppress
from itertools import islice

from gtp.backends.synthetic.deduction import Deduction, Fact
from gtp.backends.synthetic.diagram import TINY, Diagram
from gtp.backends.synthetic.patterns import pattern_of
from gtp.compile.instance import Instance
from gtp.compile.plan import needs_root
from gtp.compile.synthetic.forms import is_fact
from gtp.compile.synthetic.givens import Reading, points_of
from gtp.errors import GaveUp
from gtp.language.theorem import Term, walk
from gtp.sampling.floats import precision
from gtp.sampling.values import rounded
from gtp.vocabulary.word import Undefined

Places = Mapping[Term, complex]

_MOST_POINTS = 40
_NESTING = 4  # how often the facts of a nameless point may bring in another


def place_of(figure: Instance, point: Term) -> complex:
    with precision():
        x, y, weight = rounded(figure, figure.value(point))
    return complex(x / weight, y / weight)


class Problem:
    """`places` has the named points, and those without a name that the facts need."""

    def __init__(self, figure: Instance) -> None:
        self.figure, self.plan = figure, figure.plan
        places = {
            point: place_of(figure, point) for point in self.plan.theorem.points[: _MOST_POINTS + 1]
        }
        nameless: dict[Term, complex] = {}
        for _ in range(_NESTING):
            if len(places | nameless) > _MOST_POINTS or not (
                more := self._missing(places | nameless)
            ):
                break
            nameless |= more
        places |= {point: nameless[point] for point in walk(nameless) if point in nameless}
        if len(places) > _MOST_POINTS:
            raise GaveUp(f"the figure has more than {_MOST_POINTS} points")
        reading = self.reading(places)
        goal, ways = reading.goal.facts, (reading.goal, *reading.givens.values())
        self.has_cases = any(way.cases for way in ways)
        if not all(is_fact(fact) and places.keys() >= set(points_of(fact)) for fact in goal):
            raise GaveUp("the goal is not about lines, circles, angles or lengths of the figure")
        middle = sum(places.values()) / len(places)
        self.unit = 1 / (sorted(abs(z - middle) for z in places.values())[len(places) // 2] or 1)
        self.places = {point: (z - middle) * self.unit for point, z in places.items()}

    def reading(self, places: Places) -> Reading:
        return Reading(self.plan, list(places), self._holds)

    def _holds(self, claim: Term) -> bool:
        with precision():
            return self.figure.holds(claim)

    def _missing(self, places: Places) -> Places:
        reading, found = self.reading(places), dict[Term, complex]()
        facts = [*reading.givens, *reading.goal.facts]
        facts += [locus for locus in reading.members if locus.word.name == "circumcircle"]
        for point in (p for fact in facts for p in points_of(fact) if p not in places):
            new = [term for term in walk([point]) if term not in self.plan.position]
            with suppress(Undefined):
                found |= {} if any(map(needs_root, new)) else {point: place_of(self.figure, point)}
        for line in dict.fromkeys(reading.bare_lines):
            whole = line.parts[0] if line.word.bounds else line
            feet = (self.plan.terms.apply("foot", point, whole) for point in places)
            taken = [*places.values(), *found.values()]
            apart = (
                (f, z)
                for f in feet
                if min(abs((z := place_of(self.figure, f)) - w) for w in taken) > TINY
            )
            found |= islice(apart, 1)
        return found


class Attempt:
    """The deduction with some auxiliary points."""

    def __init__(
        self, problem: Problem, added: Places, rules: Container[str], thorough: bool = False
    ) -> None:
        self.problem, self.added = problem, added
        places = {**problem.places, **added}
        self.points = list(places)
        self._numbers = {point: number for number, point in enumerate(places)}
        self._z = list(places.values())
        reading = problem.reading(places)
        givens = [fact for claim in reading.givens if (fact := self._fact(claim))]
        self.goals = [fact for claim in reading.goal.facts if (fact := self._fact(claim))]
        if len(self.goals) < len(reading.goal.facts):
            raise GaveUp("points of the goal coincide")
        self.deduction = Deduction(Diagram(self._z, problem.unit), givens, rules, thorough)

    def _fact(self, claim: Term) -> Fact | None:
        """None if it speaks of a point that is not there, or of a segment that is a point."""
        pattern, z = pattern_of(claim), self._z
        at = tuple(self._numbers.get(point, -1) for point in pattern.slots)
        segments = (s for weights in pattern.weights.values() for s in weights)
        if -1 in at or any(abs(z[at[i]] - z[at[j]]) < TINY for i, j, _ in segments):
            return None
        return Fact(pattern, at)
