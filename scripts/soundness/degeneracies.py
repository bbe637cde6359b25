"""Solves for the figures in which a step has no value, or a claim changes its truth.

The evaluator decides everything by tests for zero. Each test is answered wrongly once, to see
whether it matters; if it does, Newton's method moves the figure until the answer is right. So the
search knows no word, and none of the prover's conditions.
"""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import combinations, islice
from random import Random

from soundness.evaluator import CannotEvaluate, Figure, Undefined, construction, numeric
from soundness.evaluator.assumptions import Plan
from soundness.evaluator.figure import Branch
from soundness.evaluator.numeric import Real, Vector, mp
from soundness.evaluator.objects import Point, flat
from soundness.evaluator.syntax import Node, Step
from soundness.oracle import Oracle, Special

_STARTS = 3
_STEPS = 16
_SINGLE_PLACINGS = 80
_MIXED_PLACINGS = 60
_DIFFERENCE = mp.mpf("1e-70")
_SOLVED = mp.mpf("1e-170")
_FARTHEST = 1e5
_CLOSEST = 1e-15
_FAULTS = (Undefined, CannotEvaluate, ArithmeticError, IndexError, ValueError)


class _Shifted(Random):
    """Draws numbers that depend linearly on a few parameters."""

    def shifted(self, by: Vector) -> "_Shifted":
        self.by = by
        return self

    def gauss(self, mu: float = 0.0, sigma: float = 1.0) -> Real:
        draw = partial(Random.gauss, self)
        return draw(mu, sigma) + mp.fsum(t * draw(0, sigma) for t in self.by)


class _Reached(Exception):
    """Carries the values of the test that was waited for."""


@dataclass(frozen=True)
class _Family:
    """Figures of one branch around a random one."""

    oracle: Oracle
    seed: float
    ways: tuple[int, ...]

    def source(self, at: Vector) -> construction.Source:
        plan = self.oracle.plan
        return construction.random_source(
            plan, str(self.seed), lambda seed: _Shifted(seed).shifted(at)
        )

    def before(self, part: Step | Node, at: Vector) -> Callable[[], object]:
        """Builds the figure up to a step or claim, and gives the action that evaluates this."""
        oracle, source = self.oracle, self.source(at)
        figure = oracle.blank(oracle.dimensions[-1], Branch([*self.ways]))
        for step in oracle.theorem.steps:
            if step is part:
                break
            construction._run(step, figure, source)
        else:
            figure.position = len(oracle.theorem.steps)

        def action() -> object:
            own = replace(figure, values={**figure.values}, chosen={**figure.chosen})
            own.branch = replace(figure.branch, ways=[*self.ways])
            if isinstance(part, Step):
                return construction._run(part, own, source)
            return own.holds(part)

        return action


def degenerate_figures(oracle: Oracle, parts: list[Step | Node]) -> Iterator[Special]:
    random, origin = Random(oracle.text), (mp.zero,) * min(oracle.dimensions[-1], 3)
    drawn = (
        _Family(oracle, random.random(), tuple(random.choices((0, 1), k=12))) for _ in range(12)
    )
    last = oracle.theorem.steps[-1]
    real = (family for family in drawn if _outcome(partial(_whole, family, last, origin)) is True)
    families = list(islice(real, 2 * _STARTS))
    seen: set[float] = set()
    for part in parts if families else ():
        for place in _tests_that_matter(families[0], part, origin, seen):
            tests = {family: partial(_tested, family, part, place) for family in families}
            for family in sorted(tests, key=lambda each: _size(tests[each], origin))[:_STARTS]:
                with suppress(*_FAULTS):
                    at = _zero(tests[family], origin)
                    found = oracle.leniently(oracle.dimensions[-1], family.source(at))
                    if found := [special for special in found if _is_near(oracle, special)]:
                        yield from found
                        break


def placed_figures(oracle: Oracle) -> Iterator[Special]:
    """Chosen points are put on earlier points or their lines and planes. All else is general.

    First one point at a time, and then several, since a goal may fail only where much collapses.
    """
    random, names = Random(oracle.text), _points_of(oracle)
    steps = [step for step in oracle.theorem.steps if step.kind != "define"]
    chosen = [step.names[0] for step in steps if step.kind != "scalar"]
    earlier = {name: names[: names.index(name)] for name in chosen}
    singles = [
        {name: {*points}}
        for size in (1, 2)
        for name in chosen
        for points in combinations(earlier[name], size)
    ]
    wishes = random.sample(singles, min(len(singles), _SINGLE_PLACINGS))
    for _ in range(_MIXED_PLACINGS):
        share, most = random.choice((0.3, 0.6, 0.9)), random.randint(1, oracle.dimensions[0])
        moved = (name for name in chosen if earlier[name] and random.random() < share)
        wish = {x: {*random.choices(earlier[x], k=most)} for x in moved}
        # A repeat has other figures, which may lie in another region. More would add little.
        wishes += [wish] * (wishes.count(wish) < 2)
    for wish in wishes:
        source = _placing(random.choice(oracle.cases), wish, str(random.random()))
        with suppress(CannotEvaluate):
            found = oracle.leniently(random.choice(oracle.dimensions), source)
            yield from (special for special in found if _is_near(oracle, special))


def _points_of(oracle: Oracle) -> list[str]:
    values = oracle.figures[0].figure.values if oracle.figures else {}
    steps = (step for step in oracle.theorem.steps if step.kind != "scalar")
    return [
        name
        for step in steps
        for name in step.names
        if step.kind != "define" or isinstance(values.get(name), Point)
    ]


def _placing(plan: Plan, wishes: Mapping[str, set[str]], seed: str) -> construction.Source:
    """Each point is in the span of those wished for it, if its own loci allow that."""
    usual = construction.random_source(plan, seed)

    def source(step: Step, figure: Figure) -> object:
        name = step.names[0]
        random = Random(f"{seed} {name}")
        if step.kind == "scalar" and len(wishes) > 1 and random.random() < 0.5:
            return mp.mpf(random.choice((0, 1, -1, 0.5, 2)))
        if points := [x.vector for n, x in figure.values.items() if n in wishes.get(name, ())]:
            with suppress(Undefined):
                loci = [*construction._own_loci(step, figure), *plan.loci(name, figure, random)]
                return construction._drawn(
                    name, [*loci, flat(numeric.span(points))], figure, random
                )
        return usual(step, figure)

    return source


def _size(function: Callable[[Vector], Vector], at: Vector) -> Real:
    try:
        return numeric.norm(function(at))
    except _FAULTS:
        return mp.inf


def _whole(family: _Family, last: Step, at: Vector) -> bool:
    return family.before(last, at)() is None


def _outcome(action: Callable[[], object]) -> object:
    try:
        return action()
    except Undefined as reason:
        return str(reason)


def _is_near(oracle: Oracle, special: Special) -> bool:
    """A point that runs off to infinity also makes a test come true."""
    chosen = (step.names[0] for step in oracle.theorem.steps if step.kind != "define")
    if any("infinity" in special.missing.get(name, "") for name in chosen):
        return False
    values = special.figure.values.values()
    points = [value.vector for value in values if isinstance(value, Point)]
    gaps = (max(abs(x - y) for x, y in zip(p, q, strict=True)) for p, q in combinations(points, 2))
    if any(numeric.TOLERANCE < gap < _CLOSEST for gap in gaps):  # neither one point nor two
        return False
    numbers = (x for v in values for x in (v.vector if isinstance(v, Point) else [v]))
    return all(abs(x) < _FARTHEST for x in numbers if isinstance(x, mp.mpf))


def _tests_that_matter(
    family: _Family, part: Step | Node, origin: Vector, seen: set[float]
) -> Iterator[int]:
    action = family.before(part, origin)
    is_drawn = isinstance(part, Step) and part.kind != "define"
    tests: list[Vector] = []
    with numeric.watched(lambda values: bool(tests.append(values))):
        usual = _outcome(action)
    for place, values in enumerate(tests):
        size = float(f"{float(mp.fsum(values, absolute=True)):.10g}")
        if size < 1e-20 or size in seen:
            continue
        answers = iter([False] * place + [True])
        outcome = usual
        with suppress(*_FAULTS), numeric.watched(lambda _, rest=answers: next(rest, False)):
            outcome = _outcome(action)
        if outcome != usual and not (is_drawn and "infinity" in str(outcome)):
            seen.add(size)
            yield place


def _tested(family: _Family, part: Step | Node, place: int, at: Vector) -> Vector:
    action, earlier = family.before(part, at), iter(range(place))

    def wait(values: Vector) -> bool:
        if next(earlier, None) is None:
            raise _Reached(values)
        return False

    try:
        with numeric.watched(wait):
            action()
    except _Reached as reached:
        return tuple(reached.args[0])
    raise Undefined("the test is not reached")


def _zero(function: Callable[[Vector], Vector], at: Vector) -> Vector:
    """By Gauss and Newton, with the shortest step where several would do."""
    before = mp.inf
    for count in range(_STEPS):
        try:
            values = mp.matrix(function(at))
        except Undefined:
            if count:  # another test came true on the way
                return at
            raise
        if (size := mp.norm(values)) < _SOLVED:
            return at
        if count > 4 and size > before / 3:  # near a zero the steps gain far more
            break
        before = size
        moved = ([x + _DIFFERENCE * (i == j) for j, x in enumerate(at)] for i in range(len(at)))
        slopes = mp.matrix([[*(mp.matrix(function(tuple(x))) - values)] for x in moved])
        slopes /= _DIFFERENCE
        step = mp.lu_solve(slopes * slopes.T + _DIFFERENCE * mp.eye(len(at)), slopes * values)
        at = tuple(mp.matrix(at) - step / max(1, mp.norm(step)))
    raise Undefined("the test does not come true nearby")
