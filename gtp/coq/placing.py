"""Gives coordinates to a point that is known by equations, in a way that reaches all solutions."""

from gtp.coq.nonzero import Fact, Unproved
from gtp.coq.polynomials import Fraction, Polynomial, whole
from gtp.coq.tactics import combination
from gtp.coq.values import Computed, Values
from gtp.coq.words import Record


class Placing:
    """The unknown point is (x, y), the last two variables. A result is `Point x y = ...`."""

    def __init__(self, values: Values, unknown: Record) -> None:
        self.values, self.nonzero = values, values.nonzero
        self.ring, self.script = values.ring, values.script
        self.x, self.y = unknown.fields
        self.places = len(self.ring.texts) - 2, len(self.ring.texts) - 1
        self.unknown = " ".join(self.ring.texts[-2:])
        self.known = [point for point in values.points() if self.is_fixed(*_terms(point))]

    def is_fixed(self, *polynomials: Polynomial) -> bool:
        return not any(p.degrees()[place] > 0 for p in polynomials for place in self.places)

    def _coefficients(self, p: Polynomial) -> dict[tuple[int, int], Polynomial]:
        found: dict[tuple[int, int], Polynomial] = {}
        for exponents, c in p.terms():
            i, j = (int(exponents[place]) for place in self.places)
            term = self.ring.context.term(c, exponents) / (self.x.above**i * self.y.above**j)
            found[i, j] = found.get((i, j), 0 * p) + term
        return found

    def _linear(self, p: Polynomial) -> list[Polynomial]:
        """Its three coefficients, or none if it is not the equation of a line."""
        found, places = self._coefficients(p), ((1, 0), (0, 1), (0, 0))
        fits = {(0, 0)} != {*found} <= {*places}
        return [found.get(place, 0 * p) for place in places] if fits else []

    def solve(self, equations: list[Fact]) -> Computed | None:
        lines = [equation for equation in equations if self._linear(equation[0])]
        for first in lines:
            for second in lines:
                if first is not second and (found := self._crossing(first, second)):
                    return found
        for equation in (*lines, *equations):
            try:
                if found := (self._on_line if equation in lines else self._on_circle)(*equation):
                    return found
            except Unproved:
                continue
        return None

    def _crossing(self, first: Fact, second: Fact) -> Computed | None:
        (a, b, c), (d, e, f) = (self._linear(p) for p, _ in (first, second))
        below = a * e - b * d
        if not (divisor := self.nonzero.attempt(below)):
            return None
        point = Record(
            "Point", (Fraction.of(b * f - c * e, below), Fraction.of(c * d - a * f, below))
        )
        tactics = []
        for cofactors in ((e, -b), (-d, a)):
            parts = zip(map(self.ring.expanded, cofactors), (first[1], second[1]), strict=True)
            tactics.append(combination(parts, divisor) + self.values.fractions(point))
        claim = f"Point {self.unknown} = {self.values.literal(point)}"
        tactic = f"apply f_equal2; [{' | '.join(tactics)}]"
        return Computed(point, self.script.fact("E", claim, tactic))

    def _base(self, p: Polynomial, more: list[Record]) -> Record | None:
        """The simplest known point that satisfies the equation."""

        def satisfies(point: Record) -> bool:
            (x, y), terms = point.fields, self._coefficients(p).items()
            return not sum((whole(c) * x**i * y**j for (i, j), c in terms), whole(0 * p))

        points = sorted(self.known + more, key=lambda point: len(str(point)))
        return next(filter(satisfies, points), None)

    def _on_line(self, p: Polynomial, proof: str) -> Computed | None:
        a, b, c = self._linear(p)
        common = a.gcd(b)
        u, v = -b / common, a / common
        self.values.note_vector(whole(u), whole(v))
        length = u * u + v * v
        divisor, proper = self.nonzero.proof(common), self.nonzero.proof(length)
        foot = (Fraction.of(-c * z, length * common) for z in (v, -u))
        base = self._base(p, []) or Record("Point", tuple(foot))
        way = [f"({self.ring.expanded(z)})" for z in (u, v)]
        claim = " + ".join(f"{z} * {z}" for z in way) + " <> 0"
        moving = self.script.fact("N", claim, f"apply (nonzero_factor 1 {proper}); ring")
        through = combination([("1", proof)], divisor) + self.values.fractions(base)
        name, equation = self.script.names.numbered("t"), self.script.names.numbered("E")
        start = " ".join(map(self.values.literal, base.fields))
        self.script.obtain(
            f"along_line {self.unknown} {start} {moving} ltac:({through})", name, equation
        )
        t = self.ring.new(name)
        return self._tidied(base, [t * whole(u), t * whole(v)], equation)

    def _on_circle(self, p: Polynomial, proof: str) -> Computed | None:
        found = self._coefficients(p)
        squares = found.get((2, 0))
        if squares is None or found.get((0, 2)) != squares:
            return None
        if not {*found} <= {(2, 0), (0, 2), (1, 0), (0, 1), (0, 0)}:
            return None
        divisor = self.nonzero.proof(squares)
        if not (base := self._base(p, self._beside_centers())):
            return None
        linear = (Fraction.of(found.get(place, 0 * p), squares) for place in ((1, 0), (0, 1)))
        d, e = (z + start * 2 for z, start in zip(linear, base.fields, strict=True))
        through = combination([("1", proof)], divisor) + self.values.fractions(base, d, e)
        names = [self.script.names.numbered(stem) for stem in "uwNE"]
        given = " ".join(map(self.values.literal, (*base.fields, d, e)))
        self.script.obtain(f"along_circle {self.unknown} {given} ltac:({through})", *names)
        u, v = map(self.ring.new, names[:2])
        self.nonzero.record((u * u + v * v).above, names[2])
        share = -(d * u + e * v) / (u * u + v * v)
        return self._tidied(base, [share * u, share * v], names[3], d, e)

    def _beside_centers(self) -> list[Record]:
        """A circle that is given by its radius has no named point, but one of these."""
        numbers = [c.value for c in self.values.found.values() if isinstance(c.value, Fraction)]
        return [
            Record("Point", (p.fields[0] + r, p.fields[1]))
            for p in self.known
            for r in numbers
            if len(r.above) < 9
        ]

    def _tidied(
        self, base: Record, step: list[Fraction], equation: str, *used: Fraction
    ) -> Computed:
        point = Record("Point", tuple(a + b for a, b in zip(base.fields, step, strict=True)))
        claim = f"Point {self.unknown} = {self.values.literal(point)}"
        finish = self.values.fractions(base, point, *step, *used)
        return Computed(
            point, self.script.fact("E", claim, f"apply (eq_trans {equation}); {finish}")
        )


def _terms(point: Record) -> list[Polynomial]:
    return [p for z in point.fields for p in (z.above, z.below)]
