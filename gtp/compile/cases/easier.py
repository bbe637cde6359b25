"""Forms of stated equations that are easier to solve: of lower degree, and with no root."""

from collections.abc import Iterator, Sequence
from itertools import permutations, product

from gtp.compile.logic import conjuncts
from gtp.compile.plan import Plan
from gtp.language.limits import ANGLE_DENOMINATOR
from gtp.language.theorem import Term, walk
from gtp.vocabulary import metric
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.operators import AND
from gtp.vocabulary.order import ALONG
from gtp.vocabulary.word import Kind, Level, Word

Ray = tuple[Term, Term]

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


class Senses:
    """The triangles that these claims make counter-clockwise."""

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
        self._known: set[tuple[Term, ...]] = set()
        waiting = [x.args for x in positives if x.word.name == "area" and len(x.args) == 3]
        while waiting:
            if (triple := waiting.pop()) not in self._known:
                self._known.add(triple)
                a, b, c = triple
                waiting += [(b, c, a), *((*ray, c) for ray in self._alike.get((a, b), ()))]

    def _join(self, first: Ray, second: Ray) -> None:
        rays = {first, second, *self._alike.get(first, ()), *self._alike.get(second, ())}
        while more := {(a, d) for (a, b), (c, d) in product(rays, rays) if b is c} - rays:
            rays |= more.union(*(self._alike.get(ray, ()) for ray in more))
        for own in (rays, {(b, a) for a, b in rays}):
            self._alike |= dict.fromkeys(own, own)

    def of(self, triangle: Sequence[Term]) -> int:
        return (tuple(triangle) in self._known) - (tuple(triangle[::-1]) in self._known)


def bears_on_senses(claim: Term) -> bool:
    is_mean = any(side.word.name == "midpoint" for side in claim.args)
    return is_mean or claim.word.name in ("less", "collinear", "on")


def easier_forms(plan: Plan, claims: Sequence[Term]) -> Iterator[tuple[Term, Term]]:
    """Equations among the claims, each with one that says the same where the other claims hold."""
    terms, senses = plan.terms, Senses(claims)

    def directed(x: Term) -> Term | None:
        if x.word is MEASURE and (sense := senses.of(x.args)):
            return terms.apply("angle", *x.args[::-sense])
        if x.value is None or (x.value / 360).denominator > ANGLE_DENOMINATOR:
            return None
        return x if 0 < x.value < 180 else None

    def similar(points: Sequence[Term]) -> Term | None:
        word = _SIMILAR.get(senses.of(points[:3]) * senses.of(points[3:]))
        return terms.intern(word, *points) if word else None

    for claim in claims:
        if claim.word.name == "similar" and (linear := similar(claim.args)):
            yield claim, linear
        elif claim.word.name == "equal" and any(side.word is MEASURE for side in claim.args):
            x, y = claim.args if claim.args[0].word is MEASURE else claim.args[::-1]
            if y.value == 90:
                yield claim, terms.apply("equal", terms.apply("angle", *x.args), y)
            elif (one := directed(x)) and (other := directed(y)):
                yield claim, terms.apply("equal", one, other)
    stated = [assumption.term for assumption in plan.theorem.assumptions]
    kept: set[Term] = set()  # one pair of equal sides makes similar triangles congruent
    for claim in walk(stated, lambda claim: claim.args if claim.word is AND else ()):
        if claim.word.name == "congruent" and (linear := similar(claim.args)):
            first, *others = conjuncts(claim)
            kept.add(first)
            yield from ((side, linear) for side in others if side in claims and side not in kept)
