"""From a goal back to the givens, by the facts that make the shortest proof to read."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import combinations

from gtp.backends.synthetic.chases import AGAIN, Equations, Sum, Vector
from gtp.backends.synthetic.deduction import Deduction, Fact
from gtp.backends.synthetic.patterns import Matcher
from gtp.backends.synthetic.tables import Loci
from gtp.errors import GaveUp

# What a reader pays for each, in steps.
_RULE, _CHASE, _LINK, _CASE, _HALVING = 1.0, 0.4, 0.6, 1.5, 2.5
_ROUND = 1.3  # reckoned for each round before a fact, until its proof is known
_GLANCE = 0.2  # the share of that for given lengths that are equal, as radii are
_REVISIONS = 4
_UNFAMILIAR = {
    "angles on the same chord": -0.5,
    "points equally far from a centre": -0.8,
    "base angles of an isosceles triangle": -0.3,
    "converse of the angle bisector theorem": 0.5,
    "similar triangles": 0.5,
    "congruent triangles": 0.2,
    "the angle between a radius and a chord": 1.2,
    "converse of the angle between a radius and a chord": 1.5,
    "the angle between two bisectors of a triangle": 0.5,
    "the bisectors of two chords meet in the centre": 0.5,
    "three common chords meet in a point": 1,
    "Menelaus's theorem": 1,
    "converse of Menelaus's theorem": 1,
}


@dataclass(eq=False)
class Step:
    fact: Fact
    uses: Sequence["Step"] = ()
    table: str = ""
    weights: Sequence[int] = ()
    times: int = 1
    lines: Sequence["Step"] = ()
    costs: dict[Hashable, float] = field(default_factory=dict)  # of it and all that it rests on
    round: int = 0  # the latest of those facts

    @property
    def has_cases(self) -> bool:
        matcher = self.fact.matcher
        return bool(matcher and matcher.rule.order) or (self.table == "angles" and self.times > 1)

    def resting(self, key: Hashable, cost: float) -> "Step":
        for step in (*self.uses, *self.lines):
            self.costs |= step.costs
            self.round = max(self.round, step.round)
        self.costs[key] = cost
        return self


def in_order(goals: Iterable[Step]) -> list[Step]:
    """Each step once, after those that it uses."""
    found: dict[Step, None] = {}

    def visit(step: Step) -> None:
        if step not in found:
            for earlier in sorted((*step.uses, *step.lines), key=lambda s: -len(s.costs)):
                visit(earlier)
            found[step] = None

    for goal in goals:
        visit(goal)
    return list(found)


def length(goals: Iterable[Step]) -> float:
    return sum({key: cost for goal in goals for key, cost in goal.costs.items()}.values())


class _View:
    """The equations of a table before some round, with one unknown for each known line."""

    def __init__(self, deduction: Deduction, table: str, before: int, lines_before: int) -> None:
        count, self.table = deduction.count, table
        self.count = count
        self.line_of: dict[int, int] = {}
        lines = Loci(deduction.places, 2)
        for fact in deduction.facts if table == "angles" else ():
            if fact.round < lines_before and fact.pattern.kind == "collinear":
                lines.add(fact.points)
        for number, line in enumerate(lines.sets):
            # No segment has the number of a point with itself.
            name = number * (count + 1) if number < count else min(line) + count * max(line)
            self.line_of |= {i * count + j: name for i, j in combinations(sorted(line), 2)}
        alike: dict[Hashable, tuple[Vector, list[tuple[Fact, int]]]] = {}
        for fact in deduction.facts:
            if fact.round < before and table in fact.pattern.weights and (row := self.vector(fact)):
                sign = 1 if row[min(row)] > 0 else -1
                row = row if sign > 0 else {x: -c for x, c in row.items()}
                alike.setdefault(frozenset(row.items()), (row, []))[1].append((fact, sign))
        self.equations = Equations([row for row, _ in alike.values()], count)
        self.facts = [facts for _, facts in alike.values()]
        self.equations.work += 4 * len(deduction.facts)

    def vector(self, fact: Fact) -> Vector:
        row: Vector = {}
        for x, c in fact.pattern.form(self.table, fact.at, self.count):
            x = self.line_of.get(x, x)
            row[x] = row.get(x, 0) + c
        return {x: c for x, c in row.items() if c}


class Tracer:
    """Until it has done `care` units of work, it tries again where a way proves dear."""

    def __init__(self, deduction: Deduction, care: int, paid: Iterable[Hashable] = ()) -> None:
        self.deduction, self.care, self.paid = deduction, care, set(paid)
        self._steps: dict[Fact, Step] = {}
        self._prices: dict[Fact, float] = {}
        self._akin: dict[tuple[frozenset[int], int], float] = {}
        self._shown: dict[Hashable, Step] = {}
        self._views: dict[tuple[str, int, int], _View] = {}

    @property
    def work(self) -> int:
        return sum(view.equations.work for view in self._views.values()) + 100 * len(self._steps)

    def price(self, fact: Fact) -> float:
        """Until its own proof is known, that of a rule on the same points is the best guess."""
        if fact in self._prices or not fact.round:
            return self._prices.get(fact, 0)
        if (fact.matcher, fact.at) in self.paid:
            return 0
        guess = _ROUND * max(fact.round - self.deduction.start - 1, 0)
        return _rule_cost(fact.matcher) + self._akin.get((frozenset(fact.at), fact.round), guess)

    def _size(self, step: Step) -> float:
        return sum(cost * (0.3 if key in self.paid else 1) for key, cost in step.costs.items())

    def step(self, fact: Fact) -> Step:
        if fact not in self._steps:
            if fact.matcher:
                wanted = (Fact(premise, fact.at) for premise in fact.matcher.premises)
                step = Step(fact, [self.show(premise, fact.round) for premise in wanted])
                step.resting((fact.matcher, fact.at), _rule_cost(fact.matcher)).round = fact.round
            else:
                step = (
                    self._chase(fact, fact.table, fact.round, False) if fact.table else Step(fact)
                )
            self._steps[fact], self._prices[fact] = step, self._size(step)
            self._akin[frozenset(fact.at), fact.round] = self._prices[fact] - _rule_cost(
                fact.matcher
            )
        return self._steps[fact]

    def show(self, wanted: Fact, before: int) -> Step:
        """From facts of earlier rounds."""
        pattern, count = wanted.pattern, self.deduction.count
        key: Hashable = pattern.kind, frozenset(wanted.points)
        if pattern.table:
            form = pattern.form(pattern.table, wanted.at, count)
            key = (
                pattern.table,
                frozenset(tuple(sorted((x, c * s) for x, c in form)) for s in (1, -1)),
            )
        if key not in self._shown or self._shown[key].round >= before:
            self._shown[key] = (
                self._equation(wanted, before) if pattern.table else self._incidence(wanted, before)
            )
        return self._shown[key]

    def _equation(self, wanted: Fact, before: int) -> Step:
        for table in wanted.pattern.weights:
            if table in self.deduction.tables and self.deduction.follows(wanted, table):
                try:
                    return self._chase(wanted, table, before, True)
                except GaveUp:
                    continue
        raise GaveUp("a fact could not be traced")

    def _revised(self, attempt: Callable[[], tuple[Step, float] | None]) -> Step | None:
        """An attempt also tells by how much its facts were dearer than reckoned."""
        tried = []
        for _ in range(_REVISIONS):
            if not (found := attempt()):
                break
            tried.append(found[0])
            if found[1] < 0.3 or self.work > self.care:
                break
        return min(tried, key=self._size, default=None)

    def _traced(self, facts: Sequence[Fact]) -> tuple[list[Step], float]:
        hoped = sum(map(self.price, facts))
        return list(map(self.step, facts)), sum(map(self.price, facts)) - hoped

    def _incidence(self, wanted: Fact, before: int) -> Step:
        def attempt() -> tuple[Step, float]:
            steps, surprise = self._traced(
                self._covering(wanted.pattern.kind, wanted.points, before)
            )
            return steps[0] if len(steps) == 1 else Step(wanted, steps).resting(
                wanted, _LINK
            ), surprise

        step = self._revised(attempt)
        assert step
        return step

    def _covering(self, kind: str, points: Sequence[int], before: int) -> list[Fact]:
        """Cheap lines or circles that merge into one through the points."""
        whole = self.deduction.loci[kind]
        facts = [f for f in self.deduction.facts if f.pattern.kind == kind and f.round < before]
        facts = sorted((f for f in facts if whole.has([*points, *f.points])), key=self.price)

        def enough(some: Iterable[Fact]) -> list[Fact]:
            loci, taken = Loci(whole.places, whole.fixing), []
            for fact in some:
                if not loci.has(fact.points):
                    loci.add(fact.points)
                    taken.append(fact)
                    if loci.has(points):
                        return taken
            return []

        chosen = enough(facts)
        for fact in chosen[::-1]:
            chosen = enough(other for other in chosen if other is not fact) or chosen
        alone = [[fact] for fact in facts if set(points) <= set(fact.points)][:1]
        if not chosen:
            raise GaveUp("a fact could not be traced")
        return min([*alone, chosen], key=lambda some: sum(map(self.price, some)))

    def _chase(self, wanted: Fact, table: str, before: int, may_cite: bool) -> Step:
        found = self._revised(
            lambda: self._summed(wanted, self._view(table, before, before), before)
        )
        if not found:
            raise GaveUp("a fact could not be traced")
        if any(line.round for line in found.lines) and self.work < self.care:
            plain = self._revised(lambda: self._summed(wanted, self._view(table, before, 1), 1))
            found = min(found, plain or found, key=self._size)
        if may_cite and not found.lines and [abs(w) for w in found.weights] == [1] == [found.times]:
            return found.uses[0]
        return found

    def _view(self, table: str, before: int, lines_before: int) -> _View:
        key = table, before, lines_before
        if key not in self._views:
            self._views[key] = _View(self.deduction, *key)
        return self._views[key]

    def _summed(self, wanted: Fact, view: _View, lines_before: int) -> tuple[Step, float] | None:
        table, cheapest = view.table, dict[int, tuple[Fact, int]]()

        def cost(number: int) -> float:
            if number not in cheapest:
                cheapest[number] = min(view.facts[number], key=lambda entry: self.price(entry[0]))
            return _LINK + self.price(cheapest[number][0])

        if not (found := self._sum(view, view.vector(wanted), cost)):
            return None
        facts = [cheapest[number][0] for number in found.weights]
        weights = [weight * cheapest[number][1] for number, weight in found.weights.items()]
        uses, surprise = self._traced(facts)
        lines = self._lines(
            view, [*zip(facts, weights, strict=True), (wanted, -found.times)], lines_before
        )
        weights = [w * fact.pattern.scales[table] for w, fact in zip(weights, facts, strict=True)]
        step = Step(wanted, uses, table, weights, found.times * wanted.pattern.scales[table], lines)
        own = _CHASE + _LINK * len(uses) if len(uses) > 1 else 0.1 * bool(lines)
        if table == "ratios" and all(not f.round and f.pattern.is_of_two for f in facts):
            own *= _GLANCE
        return step.resting(step, own + _strain(found, table)), surprise

    def _sum(self, view: _View, vector: Vector, cost: Callable[[int], float]) -> Sum | None:
        equations, halving = view.equations, _HALVING * (view.table == "angles")

        def total(found: Sum) -> float:
            return sum(map(cost, found.weights)) + _strain(found, view.table)

        if found := equations.searched(vector, 1, cost, 99, 40):
            return found
        if not (best := equations.eliminated(vector, cost)):
            return None
        for times in sorted({1, best.times}) if self.work < self.care else ():
            bound = total(best) - halving * (times > 1)
            best = equations.searched(vector, times, cost, bound, 300) or best
        return best

    def _lines(self, view: _View, weighted: list[tuple[Fact, int]], before: int) -> list[Step]:
        """The collinearities by which the segments that are left over cancel."""
        left: Vector = {}
        for fact, weight in weighted if view.line_of else ():
            for x, c in fact.pattern.form(view.table, fact.at, view.count):
                left[x] = left.get(x, 0) + c * weight
        on: dict[int, set[int]] = {}
        for x in (x for x, c in left.items() if c):
            on.setdefault(view.line_of[x], set()).update(divmod(x, view.count))
        facts = [
            f for points in on.values() for f in self._covering("collinear", sorted(points), before)
        ]
        return list(map(self.step, facts))


def _strain(found: Sum, table: str) -> float:
    """What makes a chain hard to follow, beyond its length."""
    repeats = sum(abs(weight) > found.times for weight in found.weights.values())
    return AGAIN * repeats + _HALVING * (table == "angles" and found.times > 1)


@cache
def _rule_cost(matcher: Matcher | None) -> float:
    if not matcher:
        return 0
    rule = matcher.rule
    return _RULE + _CASE * bool(rule.order) + _UNFAMILIAR.get(rule.name.partition(",")[0], 0)
