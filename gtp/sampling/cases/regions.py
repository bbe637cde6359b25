"""Values of a case's parameters at which its roots are real and its signs are right."""

from collections.abc import Sequence
from math import fsum, inf, sqrt
from random import Random

from gmpy2 import mpq

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.arithmetic.tower import Element
from gtp.compile.cases.case import Case
from gtp.sampling.cases.rough import Rough

_DRAWS = 60
_STEPS = 1_500  # of the walk towards a small region
_MOST_WORK = 100_000  # terms evaluated


class Region:
    """In floats: they only suggest values."""

    def __init__(self, case: Case, wanted: Sequence[Element]) -> None:
        assert case.ring.signs
        tower = case.ring.tower
        positives = [
            x for x in (*case.ring.signs.positives, *wanted) if x and not tower.has_value(x)
        ]
        used = case.reach(*positives)
        higher = {root.place for root in tower.roots if root.radicand is None} - tower.fixed
        self.fixed = {p: float(tower.enclose(tower.context.gen(p))) for p in used & tower.fixed}
        roots = [r for r in tower.roots if r.place in used - tower.fixed and r.radicand is not None]
        self.roots = [
            (r.place, x) for r in roots if (x := r.radicand) and not case.reach(x) & higher
        ]
        self.radicands = {place: Rough(x) for place, x in self.roots}
        self.lengths = {place for place, _ in self.roots if tower.context.gen(place) in positives}
        factors: dict[str, Element] = {}
        self.products: set[tuple[bool, frozenset[str]]] = set()  # whether each is to be positive
        for number, own in (factored(x) for x in positives if not case.reach(x) & higher):
            odd = {str(f): f for f, power in own if power % 2 and not is_sum_of_even_powers(f)}
            factors |= odd
            self.products.add((number > 0, frozenset(odd)))
        self.factors = {name: Rough(f) for name, f in factors.items()}
        self.size = sum(map(len, self.factors.values()))

    def miss(self, values: dict[int, float]) -> float:
        """How far the signs are from right. A root has the sign of its entry among the values."""
        at = {**values, **self.fixed}
        try:
            for place, radicand in self.radicands.items():
                root = sqrt(abs(radicand.value(at)))
                at[place] = root if place in self.lengths or values[place] > 0 else -root
            shares = {name: factor.share(at) for name, factor in self.factors.items()}
        except (OverflowError, ValueError):
            return inf
        misses = []
        for is_positive, names in self.products:
            own = [shares[name] for name in names]
            least = min(map(abs, own), default=1)
            if not least > 1e-11 or sum(x < 0 for x in own) % 2 == is_positive:
                misses.append(0.02 + sqrt(least))
        return fsum(misses)


def inner_values(
    case: Case,
    places: Sequence[int],
    positives: Sequence[Element],
    random: Random,
    bound: int,
    walks: bool,
) -> dict[int, mpq] | None:
    """Whole numbers up to the bound if those will do, and else the simplest fractions nearby."""
    region = Region(case, positives)
    free = [*case.owners, *(place for place, _ in region.roots)]

    def drawn(spread: bool) -> dict[int, mpq]:
        below = [
            random.choice((1, bound // 2 + 1, bound, 4 * bound)) if spread else 1 for _ in free
        ]
        return {
            p: mpq(random.randint(-bound, bound) or 1, d) for p, d in zip(free, below, strict=True)
        }

    def miss(values: dict[int, mpq]) -> float:
        return region.miss({place: float(x) for place, x in values.items()})

    allowed = _MOST_WORK // (region.size + 1)
    best, least = dict[int, mpq](), inf
    for attempt in range(max(min(_DRAWS, allowed), 1)):
        if (own := miss(values := drawn(attempt > 3))) < least or not best:
            best, least = values, own
        if not least:
            return {place: best[place] for place in places}
    at = {place: float(x) for place, x in best.items()}
    for attempt in range(min(_STEPS, allowed) * walks):
        reach = 10 ** random.uniform(-2, 0.4)
        moved = random.sample(free, min(len(free), random.choice((1, 1, 2, 3))))
        trial = at | {p: at[p] + random.gauss(0, reach) * (abs(at[p]) + 0.05) for p in moved}
        if attempt % 300 == 299:
            trial, least = {place: float(x) for place, x in drawn(True).items()}, inf
        if (own := region.miss(trial)) <= least:
            at, least = trial, own
        for grain in (
            (g * (bound // 8 + 1) for g in (1, 2, 4, 12, 60, 1000, 10**6)) if not least else ()
        ):
            if not miss(values := {p: mpq(round(x * grain), grain) for p, x in at.items()}):
                return {place: values[place] for place in places}
    return None
