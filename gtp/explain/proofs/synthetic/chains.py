"""A sum of equations, as a chain of equalities in which each link uses one of them."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import combinations
from typing import NamedTuple

from gmpy2 import mpq

from gtp.checker.synthetic import Step
from gtp.compile.synthetic import forms
from gtp.explain.proofs.synthetic.wording import Ends, Wording, arms, power, segments
from gtp.language.terms import Terms
from gtp.language.theorem import Term

Vector = dict[Hashable, mpq]  # by segment, or among angles by line

ON_CHORD = "angles on the same chord"
_BEAM = 24
_EFFORT = 400  # roughly the links that are weighed for one chain


class Expression(NamedTuple):
    text: str
    marks: tuple[str, ...]


class Row(NamedTuple):
    """Forms of one value. The first comes from the row before by the step."""

    forms: list[Expression]
    step: Step | None


class _Angle(NamedTuple):
    weight: int
    first: Ends
    second: Ends


def _plus(u: Vector, v: Vector, c: int = 1) -> Vector:
    return {x: k for x in {**u, **v} if (k := u.get(x, 0) + c * v.get(x, 0))}


def _size(vector: Vector) -> float:
    return sum(min(abs(float(c)), 1.5) for c in vector.values())


def rows_of(step: Step, wording: Wording, terms: Terms, on_chord: bool) -> list[Row]:
    """`on_chord` says that the step is to show four points concyclic, by any of their chords."""
    if step.table == "angles":
        return _AngleChain(step, wording, on_chord).rows()
    left = forms.equation(terms.apply("equal", step.claim.args[0], terms.constant(1)), "ratios")
    return _Chain(step, wording, left if step.table == "ratios" else None).rows()


class _Chain:
    """Of ratios, lengths or squares. Each link takes a multiple of its equation away."""

    def __init__(self, step: Step, wording: Wording, left: forms.Equation | None = None) -> None:
        self.step, self.wording, self.table, self.left = step, wording, step.table, left
        self.ends: dict[Hashable, Ends] = {}
        self.wanted, self.constant = self.equation(step.claim, step.times)
        self.uses: list[tuple[Step, int]] = []
        for use, weight in zip(step.uses, step.weights, strict=True):
            count = (
                abs(weight)
                if step.times < abs(weight) <= 3 and step.table in forms.TABLES[:2]
                else 1
            )
            self.uses += [(use, weight // count)] * count
        self.links = [self.equation(use.claim, weight) for use, weight in self.uses]

    def key(self, ends: Ends) -> Hashable:
        return frozenset(ends)

    def equation(self, claim: Term, weight: int) -> tuple[Vector, mpq]:
        spelled = {frozenset(ends): ends for ends in segments(claim)}
        for ends in spelled.values():
            self.ends.setdefault(self.key(ends), ends)
        found = forms.equation(claim, self.table)
        assert found
        vector: Vector = {}
        for segment, ends in spelled.items():
            vector = _plus(vector, {self.key(ends): found.weights.get(segment, 0)}, weight)
        return vector, found.constant**weight if self.table == "ratios" else found.constant * weight

    def starts(self) -> Iterator[Vector]:
        """The left side, or else both sides over a common length."""
        own = set(map(frozenset, segments(self.step.claim.args[0])))
        start: Vector = {x: c for x, c in self.wanted.items() if x in own}
        if self.left and _plus(self.wanted, dict(self.left.weights.items()), self.step.times):
            start = {x: c * self.step.times for x, c in self.left.weights.items()}
        yield start
        if self.table == "ratios" and len(self.wanted) == 2 and len(start) == 1:
            yield from (
                _plus(start, {x: sum(start.values())}, -1)
                for x in self.ends
                if x not in self.wanted
            )

    def cost(self, value: Vector, link: int) -> float:
        return float(_size(_plus(value, self.links[link][0], -1)) ** 1.5)

    def route(self) -> tuple[Vector, tuple[int, ...]]:
        """The start and the order of the links that keep the expressions shortest."""
        beam = [(_size(start), start, start, tuple[int, ...]()) for start in self.starts()]
        width = min(_BEAM, 1 + _EFFORT // len(self.links) ** 2)
        for _ in self.links:
            grown: dict[Hashable, tuple[float, Vector, Vector, tuple[int, ...]]] = {}
            for spent, start, value, order in beam:
                for link in (k for k in range(len(self.links)) if k not in order):
                    entry = (
                        spent + self.cost(value, link),
                        start,
                        _plus(value, self.links[link][0], -1),
                        (*order, link),
                    )
                    key = id(start), frozenset(entry[3])
                    grown[key] = min(grown.get(key, entry), entry, key=lambda e: e[0])
            beam = sorted(grown.values(), key=lambda entry: entry[0])[:width]
        return beam[0][1], beam[0][3]

    def rows(self) -> list[Row]:
        value, order = self.route()
        constant = (
            self.left.constant**-self.step.times if self.left else mpq(self.table == "ratios")
        )
        sign = -1 if value and all(c < 0 for c in value.values()) else 1
        rows = [Row([self.written(value, constant, sign)], None)]
        for link in order:
            vector, own = self.links[link]
            value = _plus(value, vector, -1)
            constant = constant * own if self.table == "ratios" else constant + own
            rows.append(Row([self.written(value, constant, sign)], self.uses[link][0]))
        return rows

    def written(self, value: Vector, constant: mpq, sign: int) -> Expression:
        parts = [(self.wording.run(self.ends[x]), c * sign) for x, c in value.items()]
        marks = tuple(self.wording.mark("line", self.ends[x]) for x in value)
        if self.table != "ratios":
            exponent = 1 + (self.table == "squares")
            terms = [
                (c, power(text, exponent)) for text, c in sorted(parts, key=lambda p: p[1] < 0)
            ]
            return Expression(_sum([*terms, (constant * sign, "")], "·"), marks)
        constant **= sign
        above, below = (
            [str(number)] * (number != 1) + [power(t, int(c * s)) for t, c in parts if c * s > 0]
            for number, s in ((constant.numerator, 1), (constant.denominator, -1))
        )
        divisor = "·".join(below) if len(below) < 2 else f"({'·'.join(below)})"
        return Expression(("·".join(above) or "1") + f"/{divisor}" * bool(below), marks)


def _sum(terms: Sequence[tuple[mpq, str]], times: str) -> str:
    text = ""
    for c, name in (term for term in terms if term[0]):
        size = f"{abs(c)}{times * bool(name)}" if abs(c) != 1 or name in ("", "°") else ""
        text += (f" {'+-'[c < 0]} " if text else "-" * (c < 0)) + size + name
    return text or "0"


class _AngleChain(_Chain):
    """A link replaces one angle of its equation, which is first split off where need be."""

    def __init__(self, step: Step, wording: Wording, on_chord: bool) -> None:
        super().__init__(step, wording)
        self.sides = (
            [[], []]
            if step.claim.word.name != "equal"
            else [_angles(side, step.times) for side in step.claim.args]
        )
        self.other_sides = _on_other_chord(self.sides[0] + self.sides[1], 1) if on_chord else []

    def key(self, ends: Ends) -> Hashable:
        return self.wording.line_of(ends)

    def vector(self, angles: Sequence[_Angle]) -> Vector:
        total: Vector = {}
        for weight, first, second in angles:
            total = _plus(_plus(total, {self.key(second): weight}), {self.key(first): weight}, -1)
        return total

    def starts(self) -> Iterator[Vector]:
        """For parallels, their angles with some third line."""
        claim, times = self.step.claim, self.step.times
        if claim.word.name == "equal":
            yield from (self.vector(side) for side in (self.sides[0], self.other_sides[:1]) if side)
            yield from [{}] * (not self.sides[0])
            return
        yield self.wanted
        if claim.word.name == "parallel":
            second = claim.args[1].args
            thirds = [ends for x, ends in self.ends.items() if x not in self.wanted]
            thirds.sort(
                key=lambda ends: -sum(bool(self.wording.corner(ends, l.args)) for l in claim.args)
            )
            yield from (self.vector([_Angle(times, ends, second)]) for ends in thirds)

    def readings(self, link: int) -> list[list[_Angle]]:
        """Its equation as angles that add up to a constant."""
        use, weight = self.uses[link]
        if use.claim.word.name != "equal":
            return []
        stated = [*_angles(use.claim.args[0], weight), *_angles(use.claim.args[1], -weight)]
        if len(stated) == 1 and abs(stated[0].weight) == 1:  # it only turns a line, as ⊥ does
            return []
        return [stated, _on_other_chord(stated, -1)] if use.rule == ON_CHORD else [stated]

    def replaced(self, value: Vector, link: int) -> tuple[list[_Angle], Vector]:
        """The angles of the link, the one that it replaces first; and the rest of the value."""
        options = [
            ([*own[k:], *own[:k]], _plus(value, self.vector(own[k : k + 1]), -1))
            for own in self.readings(link)
            for k in range(len(own))
        ]
        return min(options, key=lambda option: _size(option[1]), default=([], value))

    def cost(self, value: Vector, link: int) -> float:
        after = _plus(value, self.links[link][0], -1)
        angles, rest = self.replaced(value, link)
        nameless = sum(not self.wording.corner(*a[1:]) for a in self.paired(after, ()))
        return super().cost(value, link) + 2 * _size(rest) * bool(angles) + nameless

    def paired(self, value: Vector, liked: Sequence[_Angle]) -> list[_Angle]:
        """As few angles as give the value; if it can be, those that are liked, or have a vertex."""
        value, angles = dict(value), []
        spelled = {
            (self.key(p), self.key(q)): (p, q) for _, *own in liked for p, q in (own, own[::-1])
        }
        while value:
            pairs = [
                (x, y) if value[x] < 0 else (y, x)
                for x, y in combinations(value, 2)
                if value[x] * value[y] < 0
            ]
            x, y = max(
                pairs,
                key=lambda p: (
                    p in spelled,
                    bool(self.wording.corner(self.ends[p[0]], self.ends[p[1]])),
                ),
            )
            angles.append(
                _Angle(
                    int(min(-value[x], value[y])),
                    *spelled.get((x, y), (self.ends[x], self.ends[y])),
                )
            )
            value = _plus(value, self.vector(angles[-1:]), -1)
        return angles

    def rows(self) -> list[Row]:
        value, order = self.route()
        claim, sides, degrees = self.step.claim, self.sides, mpq(0)
        if self.other_sides and value != self.vector(sides[0]):
            sides = [self.other_sides[:1], self.other_sides[1:]]
        lines = (
            []
            if claim.word.name == "equal"
            else [_Angle(1, claim.args[0].args, claim.args[1].args)]
        )
        for _, *own in lines:
            self.ends |= {self.key(ends): ends for ends in own}
        shown = sides[0] or self.paired(value, lines)
        rows = [Row([self.spelled(shown, degrees)], None)]
        for link in order:
            (angles, rest), use = self.replaced(value, link), self.uses[link][0]
            kept = self.paired(rest, shown)
            if angles:
                self.regroup(rows[-1], shown, [angles[0], *kept], degrees)
                shown = [*(angle._replace(weight=-angle.weight) for angle in angles[1:]), *kept]
            value, degrees = _plus(value, self.links[link][0], -1), degrees + self.links[link][1]
            if not angles:
                self.ends |= {self.key(ends): ends for ends in segments(use.claim)}
                shown = self.paired(value, shown)
            rows.append(Row([self.spelled(shown, degrees)], use))
        self.regroup(rows[-1], shown, sides[1] or self.paired(value, lines), degrees)
        return rows

    def regroup(self, row: Row, shown: list[_Angle], wanted: list[_Angle], degrees: mpq) -> None:
        """Adds the forms that lead from one way to write the value to another."""
        least = self.paired(self.vector(shown), [*wanted, *shown])
        for angles in [least] * (0 < len(least) < min(len(shown), len(wanted))) + [wanted]:
            new = self.spelled(angles, degrees)
            if sorted(new.text.split()) != sorted(row.forms[-1].text.split()):
                row.forms.append(new)

    def spelled(self, angles: Sequence[_Angle], degrees: mpq) -> Expression:
        degrees %= 180
        turned = [
            (w, p, q) if w > 0 else (-w, q, p) for w, p, q in angles if self.key(p) != self.key(q)
        ]
        terms = [(mpq(w), self.wording.angle(p, q)) for w, p, q in turned]
        text = _sum([*terms, (degrees - 180 * (degrees > 90 and bool(terms)), "°")], "")
        marks = (mark for _, p, q in turned for mark in self.wording.angle_marks(p, q))
        return Expression("0°" if text == "0" else text, tuple(marks))


def _on_other_chord(angles: list[_Angle], sign: int) -> list[_Angle]:
    """∡ACB = ∡ADB says the same as ∡CAD = ∡CBD."""
    (weight, a, b), (_, c, d) = angles
    return [_Angle(weight, a, c), _Angle(sign * weight, b, d)]


def _angles(angle: Term, weight: int) -> list[_Angle]:
    name, args = angle.word.name, angle.args
    if name == "angle":
        return [_Angle(weight, *arms(angle))]
    if name == "multiply":
        return _angles(args[1], weight * int(mpq(args[0].value)))
    signs = {"add": (1, 1), "subtract": (1, -1), "negate": (-1,)}.get(name, ())
    return [part for arg, s in zip(args, signs, strict=False) for part in _angles(arg, s * weight)]
