"""Figures of assumed equations that can be moved: a solved case gives coordinates in parameters."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from itertools import product
from math import prod
from typing import Any

import gmpy2
from flint import ctx
from gmpy2 import mpfr, mpq

from gtp.algebra.printing import signed_sum
from gtp.arithmetic.tower import Element
from gtp.compile.cases.ways import Way, ways
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.questions.numbers.relations import BITS, long_float
from gtp.sampling.cases.diving import Dive
from gtp.sampling.cases.families import TERMS
from gtp.sampling.cases.regions import inner_values
from gtp.sampling.cases.schedule import Scheduler, Step
from gtp.sampling.cases.search import Search
from gtp.sampling.cases.tree import Node
from gtp.vocabulary.word import Undefined, Value

_MOST_ROOTS = 6
_BOUND = 30


class Chart:
    """A leaf in which every equation is solved, by square roots at most."""

    def __init__(self, search: Search, leaf: Node) -> None:
        self.search, self.leaf, case = search, leaf, leaf.case
        self.places, self.tower = sorted(case.owners), case.ring.tower
        self.values = {term: case.values[term] for term in case.sizes}
        used = case.reach(*(x for value in self.values.values() for x in value))
        with ctx.workprec(BITS + 512):
            balls = {
                p: self.tower.enclose(self.tower.context.gen(p)) for p in used & self.tower.fixed
            }
        self.fixed = {place: long_float(ball) for place, ball in balls.items()}
        self.roots = [root for root in self.tower.roots if root.place in used - self.fixed.keys()]
        if len(self.roots) > _MOST_ROOTS or not all(root.radicand for root in self.roots):
            raise GaveUp("the hypotheses are not solved by a few square roots")
        self._terms: dict[int, list[tuple[int, list[tuple[int, int]]]]] = {}

    def samples(self, bound: int = _BOUND) -> Iterator["Charted"]:
        """At one random place, with each choice of signs."""
        values = inner_values(self.leaf.case, self.places, [], self.search.random, bound, True)
        for signs in product((1, -1), repeat=len(self.roots)) if values is not None else ():
            numbers = {"": tuple(map((values or {}).__getitem__, self.places))}
            yield Charted(self.search.plan.dimension, numbers=numbers, chart=self, signs=signs)

    def coordinates(self, sample: "Charted") -> dict[Term, Value]:
        at = self.fixed | dict(zip(self.places, map(mpfr, sample.numbers[""]), strict=True))
        for root, sign in zip(self.roots, sample.signs, strict=True):
            if (square := self._number(root.radicand, at)) <= 0:
                raise Undefined
            at[root.place] = sign * gmpy2.sqrt(square)
        return {term: tuple(self._number(x, at) for x in xs) for term, xs in self.values.items()}

    def _number(self, x: Any, at: Mapping[int, mpfr]) -> mpfr:
        if id(x) not in self._terms:
            own = ((c, [(p, int(k)) for p, k in enumerate(ks) if k]) for ks, c in x.terms())
            self._terms[id(x)] = [(int(c), powers) for c, powers in own]
        terms = self._terms[id(x)]
        return sum((c * prod(at[p] ** k for p, k in powers) for c, powers in terms), mpfr(0))

    def texts(self, sample: "Charted", parameters: Sequence[str]) -> dict[Term, list[str]]:
        """The coordinates in `.geo`, where the parameters are these expressions."""
        names = {place: f"({text})" for place, text in zip(self.places, parameters, strict=True)}
        names |= self.tower.names

        def text(x: Element) -> str:
            powers = (
                ([f"{names[p]}^{k}" for p, k in enumerate(ks) if k], c) for ks, c in x.terms()
            )
            return signed_sum((mpq(int(c)), "*".join(own)) for own, c in powers)

        signs = dict(zip((root.place for root in self.roots), sample.signs, strict=True))
        for root in self.tower.roots:
            if root.place in signs or root.place in self.fixed:
                if root.radicand is None:
                    raise GaveUp("a path of figures needs a root of higher degree")
                sign = "-" * (signs.get(root.place, 1) < 0)
                names[root.place] = f"({sign}sqrt({text(root.radicand)}))"
        return {t: [f"({text(x)})/({text(w)})" for x in xs] for t, (*xs, w) in self.values.items()}

    def exact(self, sample: "Charted") -> Iterator[Instance]:
        """The figures with its parameters, whatever the signs."""
        search, start = self.search, dict(zip(self.places, sample.numbers[""], strict=True))
        dive = Dive(search.scheduler, search.schedule, search.random, _BOUND, False)
        return (example.figure for example in dive.examples(self.leaf, start))


@dataclass(kw_only=True)
class Charted(Sample):
    """Its numbers, under the empty label, are the parameters of the chart."""

    chart: Chart
    signs: Sequence[int]


class _Ending(Scheduler):
    """An order is built from its end, the cheapest point first."""

    def __init__(self, plan: Plan, way: Way, last: Term | None) -> None:
        super().__init__(plan, way)
        self.last = last

    def _price(self, step: Step, among: frozenset[Term]) -> int:
        return super()._price(step, among) - 1_000 * (step.unknown is self.last)


def charts(plan: Plan, last: Term | None) -> Iterator[Chart]:
    """The most general first. The point `last` is placed after the others, if it can be."""
    for way in ways(plan, []):
        scheduler = _Ending(plan, way, last)
        search = Search(scheduler, scheduler.first, TERMS[1], set(), 0)
        search.is_whole = True
        search.grow(search.root)
        placed = [node for leaf in search.leaves for node in search.made(leaf, ["place"])]
        for leaf in sorted(placed, key=lambda leaf: -leaf.case.dimension):
            with suppress(GaveUp):
                yield Chart(search, leaf)
