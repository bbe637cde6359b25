"""Names for the line, circle or conic that a point runs along, in terms of what stays fixed."""

from cmath import phase
from collections.abc import Iterable, Iterator
from functools import cached_property, partial
from itertools import chain, combinations, islice, permutations, product
from math import degrees

import gmpy2
from gmpy2 import mpc, mpfr, mpq

from gtp.compile.instance import Instance
from gtp.compile.plan import BRANCHING
from gtp.language.theorem import Term, walk
from gtp.questions.evaluation import are_same, holds, made
from gtp.questions.fitting import first_dependent
from gtp.questions.inquiry import Inquiry
from gtp.questions.numbers.radicals import in_radicals
from gtp.questions.numbers.relations import BITS, is_noise, rational
from gtp.questions.numbers.sums import Sum, named, times, written
from gtp.sampling.values import number, value
from gtp.vocabulary import BY_NAME
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind

_MOST_POINTS = 7  # named ones, from which others are made
_MOST_KEPT = 6  # of the points on the curve
_LONGEST_CONSTANT = 30  # characters
_CENTRES = ("centroid", "circumcenter", "orthocenter", "incenter")
_CONIC = [(0, 0, 0), (0, 1, 0), (0, 0, 1), (0, 1, 1), (1, 2, 0), (1, 0, 2)]


class Fixed:
    """The figure is generic, so that what holds in it holds on all of its branch."""

    def __init__(self, inquiry: Inquiry, figure: Instance) -> None:
        self.inquiry, self.figure, self.point = inquiry, figure, inquiry.subject
        self.mover, self.made = inquiry.asked.mover, partial(made, figure)
        figures, theorem = inquiry.figures, inquiry.theorem
        still = [t for t in walk(theorem.names, _arguments) if self.mover not in {*walk([t])}]
        choices = [t for t in still if t.word in (FREE, SCALAR, SEMIFREE)]
        earlier = [t for t in choices if not self.mover or t.index < self.mover.index]
        self.moving = [
            parameter
            for parameter in figures.parameters(figure)
            if self._agree(next(figures.around(figure, [parameter])), earlier)
            and not self._agree(next(figures.around(figure, [parameter])), [self.point])
        ]
        others = list(islice(figures.around(figure, self.moving), 7))
        self.places = [_place(other, self.point) for other in others]
        loose = {t for t in choices if not self._agree(others[0], [t])}
        self.terms = [t for t in still if loose.isdisjoint(walk([t]))]
        self.points = [t for t in theorem.points if t in self.terms][-_MOST_POINTS:]

    def _agree(self, other: Instance, terms: Iterable[Term]) -> bool:
        return all(are_same(value(other, term), value(self.figure, term)) for term in terms)

    def of_kind(self, kind: Kind) -> list[Term]:
        return [term for term in self.terms if term.kind is kind and term.value is None]

    @cached_property
    def lines(self) -> list[Term]:
        joins = self.made("line", combinations(self.points, 2))
        return list(dict.fromkeys((*self.of_kind(Kind.LINE), *joins)))

    @cached_property
    def lengths(self) -> list[Term]:
        radii = self.made("radius", zip(self.of_kind(Kind.CIRCLE)))
        numbers = [t for t in self.of_kind(Kind.NUMBER) if t in self.inquiry.theorem.names]
        return [*numbers, *self.made("dist", combinations(self.points, 2)), *radii]

    @cached_property
    def pool(self) -> dict[Term, mpc]:
        """The named points, simple ones made from them, and special positions of the point."""
        points, made, circles = self.points, self.made, self.of_kind(Kind.CIRCLE)
        triangles = list(combinations(points, 3))
        simple = [
            *points,
            *made("center", zip(circles)),
            *made("midpoint", combinations(points, 2)),
            *made("reflect", chain(permutations(points, 2), product(points, self.lines[:6]))),
            *made("foot", product(points, self.lines[:6])),
            *made("intersect", combinations(self.lines[:10], 2)),
            *made("invert", product(points, circles)),
            *made("parallelogram", (t for t in permutations(points, 3) if t[0].index < t[2].index)),
            *(p for name in _CENTRES for p in made(name, triangles)),
            *made("excenter", (t[k:] + t[:k] for t in triangles[:4] for k in range(3))),
        ]
        positions = (self._with_mover_at(point) for point in self._stops(simple))
        return self._located([*simple, *filter(None, positions)])

    def _located(self, points: Iterable[Term]) -> dict[Term, mpc]:
        """Each place once, under its simplest name."""
        found: dict[complex, tuple[Term, mpc]] = {}
        for point in sorted(points, key=self._cost):
            if gmpy2.is_finite(z := _place(self.figure, point)):
                found.setdefault(
                    complex(round(float(z.real), 9), round(float(z.imag), 9)), (point, z)
                )
        return dict(found.values())

    def _stops(self, simple: list[Term]) -> Iterator[Term]:
        yield from self.points
        if self.mover and self.mover.word is SEMIFREE:
            track, term_of = self.mover.args[0], self.inquiry.terms.constant
            turns = product(self.points, self.points, map(term_of, (90, -90)))
            shares = product(self.points[:3], self.points[:3], map(term_of, (mpq(1, 3), 3)))
            more = chain(simple, self.made("rotate", turns), self.made("divide", shares))
            on = (self.inquiry.terms.apply("on", point, track) for point in more)
            yield from islice((c.args[0] for c in on if holds(c, self.figure)), 24)

    def _with_mover_at(self, stop: Term) -> Term | None:
        new = {self.mover: stop}
        for part in walk([self.point], _arguments):
            if part not in new and any(arg in new for arg in part.args):
                if part.word in BRANCHING or part.word is SEMIFREE or part.word.name not in BY_NAME:
                    return None
                arguments = [new.get(arg, arg) for arg in part.args]
                if not (made := next(self.made(part.word.name, [arguments]), None)):
                    return None
                new[part] = made
        return new.get(self.point)

    def _cost(self, term: Term) -> tuple[int, int]:
        names = self.inquiry.theorem.names
        words = walk([term], lambda part: () if part in names else part.args)
        built = (part for part in words if part not in names and part.kind is not Kind.NUMBER)
        return sum(1 for _ in built), len(self.inquiry.spelled(term))

    def lines_and_circles(self) -> Iterator[Term]:
        """Claims, the simplest first. A point that does not move is said to be where it is."""
        first, second, third, *_ = self.places
        if not self.moving:
            if not self.mover or self.mover.word is SEMIFREE:
                yield from self._claims("equal", self._names_for(first))
        elif all(is_noise(((z - first) / (second - first)).imag, 2**80) for z in self.places):
            yield from self._claims("on", self._plain_lines())
            yield from self._claims("on", self._lines(first, second - first))
        else:
            w = (third - first) / (second - first)
            center = first + (second - first) * (w - abs(w) ** 2) / (2j * w.imag)
            if all(is_noise(abs(z - center) - abs(first - center), 2**80) for z in self.places):
                yield from self._claims("on", self._plain_circles())
                yield from self._claims("on", self._circles(center, abs(first - center)))

    def _claims(self, relation: str, terms: Iterable[Term]) -> list[Term]:
        claims = self.made(relation, ((self.point, term) for term in dict.fromkeys(terms)))
        return sorted((c for c in claims if holds(c, self.figure)), key=self._cost)[:8]

    def _plain_lines(self) -> Iterator[Term]:
        points, made, circles = self.points, self.made, self.of_kind(Kind.CIRCLE)
        yield from self.lines
        yield from made("perpendicular_bisector", combinations(points, 2))
        for name in ("parallel_line", "perpendicular_line"):
            yield from made(name, product(points, self.lines))
        yield from made("polar", product(points, circles + self.of_kind(Kind.CONIC)))
        yield from made("radical_axis", combinations(circles, 2))

    def _lines(self, start: mpc, direction: mpc) -> Iterator[Term]:
        def height(z: mpc) -> mpfr:
            return ((z - start) / direction).imag * abs(direction)

        on = [point for point, z in self.pool.items() if _is_small(height(z))]
        for p, q in combinations(self.points, 2):
            up, down = (height(_place(self.figure, end)) for end in (p, q))
            on += self._divided(p, q, up / (up - down)) if not _is_small(up - down) else ()
        axes = [mpc(0, 0), mpc(1, 0), mpc(0, 1)]
        across = mpc(1, 0) if _is_small(direction.real / abs(direction)) else mpc(0, 1)
        for z in axes:
            on += self._constant_point(z - across * height(z) / (height(z + across) - height(z)))
        on = list(self._located(on))[:_MOST_KEPT]
        yield from self.made("line", combinations(on, 2))
        for name in ("parallel_line", "perpendicular_line"):
            yield from self.made(name, product(on[:2], self.lines))
        corners = [t for t in permutations(self.points, 3) if t[1] in on]
        for name in ("angle_bisector", "external_bisector"):
            yield from self.made(name, corners)
        for line in self.lines:
            a, b, _ = map(float, self.figure.value(line))
            turn = degrees(phase(complex(direction) / complex(b, -a))) % 180
            if abs(turn - round(turn)) < 1e-9 and round(turn) % 90:
                angle = self.inquiry.terms.constant(round(turn))
                yield from self.made("angle_line", product(on[:1], [line], [angle]))

    def _plain_circles(self) -> Iterator[Term]:
        yield from self.of_kind(Kind.CIRCLE)
        yield from self.made("circle", permutations(self.points, 2))
        yield from self.made("diameter_circle", combinations(self.points, 2))
        yield from self.made("circumcircle", combinations(self.points, 3))

    def _circles(self, center: mpc, radius: mpfr) -> Iterator[Term]:
        on = [p for p, z in self.pool.items() if _is_small(abs(z - center) - radius)][:_MOST_KEPT]
        radii = [self._read(constant(radius))]
        for length in self.lengths:
            if not _is_small(size := number(self.figure, length)):
                factor, name = constant(radius / size), self.inquiry.spelled(length)
                radii.append(self._read(factor and times(factor, 1, named(name))))
        yield from self.made(
            "circle", product(self._names_for(center), [*on, *filter(None, radii)])
        )
        yield from self.made("diameter_circle", combinations(on, 2))
        yield from self.made("circumcircle", combinations(on, 3))

    def conics(self) -> Iterator[Term]:
        table = [(mpfr(1), z.real, z.imag) for z in self.places]
        if self.moving and (conic := first_dependent(_CONIC, table, BITS)):

            def is_on(z: mpc) -> bool:
                return _is_small(sum(c * z.real**i * z.imag**k for (_, i, k), c in conic.items()))

            on = [point for point, z in self.pool.items() if is_on(z)][:_MOST_KEPT]
            yield from self._claims("on", self.made("conic", combinations(on, 5)))

    def _names_for(self, place: mpc) -> list[Term]:
        found = [point for point, z in self.pool.items() if _is_small(abs(z - place))]
        for p, q in combinations(self.points, 2):
            start, end = _place(self.figure, p), _place(self.figure, q)
            if not _is_small(abs(end - start)):
                share = (place - start) / (end - start)
                found += self._divided(p, q, share.real) if _is_small(share.imag) else ()
        return [*found, *self._constant_point(place)]

    def _divided(self, start: Term, end: Term, share: mpfr) -> Iterator[Term]:
        if t := self._read(constant(share)):
            yield from self.made("divide", [(start, end, t)])

    def _constant_point(self, place: mpc) -> Iterator[Term]:
        x, y = (self._read(constant(each)) for each in (place.real, place.imag))
        if x and y and any(term.word.absolute for term in self.figure.plan.order):
            yield from self.made("point", [(x, y)])

    def _read(self, total: Sum | None) -> Term | None:
        scope = self.inquiry.theorem.scope
        return None if total is None else self.inquiry.asked.read(written(total), scope)


def constant(x: mpfr) -> Sum | None:
    """Only a short one: the numbers of a generic figure are rational too, but long."""
    fraction = rational(x)
    form = in_radicals(x, (2,)) if fraction is None or len(str(fraction)) < 40 else None
    return form if form is not None and len(written(form)) <= _LONGEST_CONSTANT else None


def _arguments(term: Term) -> tuple[Term, ...]:
    return term.args


def _place(figure: Instance, point: Term) -> mpc:
    return mpc(*value(figure, point))


def _is_small(x: mpfr) -> bool:
    return bool(abs(x) < 1e-200)
