"""Forms of stated equations that are easier to solve: of lower degree, and with no root."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import permutations, product
from math import lcm
from typing import NamedTuple

from gtp.arithmetic.forms import Form
from gtp.compile.linear import linear_form, term_of
from gtp.compile.logic import conjuncts
from gtp.compile.plan import Plan
from gtp.language.limits import ANGLE_DENOMINATOR
from gtp.language.terms import Terms
from gtp.language.theorem import Term, walk
from gtp.vocabulary import metric
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.operators import AND
from gtp.vocabulary.order import ALONG, LESS, SIDE
from gtp.vocabulary.word import Kind, Level, Word

Ray = tuple[Term, Term]
Triangle = tuple[Term, ...]

UPRIGHT: Triangle = ()  # stands for one that runs counter-clockwise
_MOST_ANGLES = 8

_SIMILAR = {
    sense: Word(
        f"{name}_similar(A, B, C, D, E, F)",
        Kind.CLAIM,
        Level.EUCLIDEAN,
        f"triangles {{A}}{{B}}{{C}} and {{D}}{{E}}{{F}} are {name} similar",
        formula=lambda *points, sense=sense: metric.similar_in_sense(sense, *points),
    )
    for sense, name in ((1, "directly"), (-1, "oppositely"))
}


class Easier(NamedTuple):
    stated: Term
    form: Term
    is_same: bool = True  # else it only follows from the stated equation


class Senses:
    """How these claims make triangles turn, beside one another."""

    def __init__(self, claims: Sequence[Term]) -> None:
        positives = [c.args[1] for c in claims if c.word.name == "less" and c.args[0].value == 0]
        flat = {frozenset(c.args) for c in claims if c.word.name == "collinear"}
        lines = (c.args for c in claims if c.word.name == "on" and c.args[1].word.name == "line")
        flat |= {frozenset((point, *line.args)) for point, line in lines}
        links = [x.args for x in positives if x.word is ALONG and frozenset(x.args) in flat]
        for c in (c for c in claims if c.word.name == "equal"):
            for m, mean in permutations(c.args):
                if mean.word.name == "midpoint":
                    links.append((mean.args[0], m, m, mean.args[1]))
        self._alike: dict[Ray, set[Ray]] = {}  # positive multiples of each other, on one line
        for a, b, c, d in links:
            self._join((a, b), (c, d))
        self._linked: dict[Triangle, list[tuple[Triangle, int]]] = {}
        for c in (c for c in claims if c.word is LESS):
            for sign, (zero, x) in ((1, c.args), (-1, c.args[::-1])):
                for one, other in permutations(_factors(x), 2) if zero.value == 0 else ():
                    self._linked.setdefault(one, []).append((other, sign))
        self._beside = cache(self._spread)

    def _join(self, first: Ray, second: Ray) -> None:
        rays = {first, second, *self._alike.get(first, ()), *self._alike.get(second, ())}
        while more := {(a, d) for (a, b), (c, d) in product(rays, rays) if b is c} - rays:
            rays |= more.union(*(self._alike.get(ray, ()) for ray in more))
        for own in (rays, {(b, a) for a, b in rays}):
            self._alike |= dict.fromkeys(own, own)

    def _spread(self, start: Triangle) -> dict[Triangle, int]:
        senses, waiting = dict[Triangle, int](), [(start, 1)]
        while waiting:
            own, sense = waiting.pop()
            if own not in senses:
                senses[own] = sense
                waiting += [(other, sign * sense) for other, sign in self._linked.get(own, ())]
                if own:
                    a, b, c = own
                    waiting += [((b, c, a), sense), ((c, b, a), -sense)]
                    waiting += [((*ray, c), sense) for ray in self._alike.get((a, b), ())]
        return senses

    def of(self, triangle: Sequence[Term], beside: Triangle = UPRIGHT) -> int:
        """1 if they turn alike, -1 if in opposite ways, and 0 if that is not known."""
        return self._beside(beside).get(tuple(triangle), 0)

    def is_proper(self, triangle: Triangle) -> bool:
        return not self._linked.keys().isdisjoint(self._beside(triangle))


def _factors(x: Term) -> list[Triangle]:
    """Two triangles whose areas have a product of its sign, or none."""
    name, args = x.word.name, x.args
    if name == "area" and len(args) == 3:
        return [args, UPRIGHT]
    if name == "multiply" and all(y.word.name == "area" and len(y.args) == 3 for y in args):
        return [y.args for y in args]
    if name == "multiply" and all(y.word is SIDE for y in args):
        (p, l), (q, m) = (y.args for y in args)
        return [(*l.args, p), (*l.args, q)] if l is m and l.word.name == "line" else []
    return []


def bears_on_senses(claim: Term) -> bool:
    is_mean = any(side.word.name == "midpoint" for side in claim.args)
    return is_mean or claim.word.name in ("less", "collinear", "on")


def easier_forms(plan: Plan, claims: Sequence[Term]) -> Iterator[Easier]:
    """For equations among the claims, where the other claims hold."""
    terms, senses = plan.terms, Senses(claims)

    def similar(points: Triangle) -> Term | None:
        word = senses.is_proper(points[:3]) and _SIMILAR.get(senses.of(points[3:], points[:3]))
        return terms.intern(word, *points) if word else None

    for claim in claims:
        if claim.word.name == "similar" and (linear := similar(claim.args)):
            yield Easier(claim, linear)
        elif claim.word.name == "equal" and claim.args[0].kind is Kind.NUMBER:
            yield from _directed(terms, senses, claim)
    stated = [assumption.term for assumption in plan.theorem.assumptions]
    kept: set[Term] = set()  # one pair of equal sides makes similar triangles congruent
    for claim in walk(stated, lambda claim: claim.args if claim.word is AND else ()):
        if claim.word.name == "congruent" and (linear := similar(claim.args)):
            first, *others = conjuncts(claim)
            kept.add(first)
            yield from (Easier(x, linear) for x in others if x in claims and x not in kept)


def _directed(terms: Terms, senses: Senses, claim: Term) -> Iterator[Easier]:
    """A sum of measures holds modulo 180° of the directed angles, each taken in its sense."""
    form = linear_form(claim)
    measures = [key for key in form if isinstance(key, Term) and key.word is MEASURE]
    if not measures or len(measures) < len(form) - (1 in form):
        return
    unit = min((form[x] for x in measures), key=abs)
    scale = lcm(*(int((form[x] / unit).denominator) for x in measures)) / unit
    counts, degrees = {x: scale * form[x] for x in measures}, -scale * form.get(1, 0)
    # A mirror turns the sum into its negative, so a right angle needs no sense of its own.
    first = UPRIGHT if degrees % 90 or senses.of(measures[0].args) else measures[0].args
    is_small = sum(map(abs, counts.values())) <= _MOST_ANGLES
    if not (is_small and all(senses.of(x.args, first) for x in measures)):
        return
    if (degrees / 360).denominator > ANGLE_DENOMINATOR:
        return
    sides: tuple[Form, Form] = {}, {1: degrees % 180} if degrees % 180 else {}
    for x, k in counts.items():
        sense = senses.of(x.args, first) * (-1 if first == UPRIGHT else 1)
        angle = terms.apply("angle", *x.args[::sense])
        sides[k < 0][angle] = sides[k < 0].get(angle, 0) + abs(k)
    # It says the same if the sum cannot be out by a half turn.
    ends = (180 * sum(k for k in counts.values() if k * sign > 0) for sign in (1, -1))
    reach = max(abs(end - degrees) for end in ends)
    is_same = reach < 180 or (reach == 180 and senses.is_proper(first))
    yield Easier(claim, terms.apply("equal", *(term_of(side, terms) for side in sides)), is_same)
