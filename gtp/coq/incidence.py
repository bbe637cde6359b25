"""What a construction says about brackets: how each point is made, and which brackets vanish."""

from functools import cache
from itertools import combinations, groupby

from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Bracket, Polynomial
from gtp.compile.brackets.model import SYMBOLS, BracketModel, Flat
from gtp.coq.bridge import Bridge
from gtp.coq.given import Given
from gtp.coq.polynomials import sum_text
from gtp.coq.statement import Statement
from gtp.coq.syntax import call, parse, zero
from gtp.coq.tactics import Script
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.word import Kind

_BEFORE_CONIC = 4  # the model puts a chord's point and three meets before a point of a conic


class Incidences:
    """Facts are proved when they are first asked for. Each method gives the name of one."""

    def __init__(self, statement: Statement, model: BracketModel) -> None:
        self.statement, self.model, self.plan = statement, model, statement.plan
        self.script = Script(statement.names)
        self.bridge = Bridge(statement.library)
        self.given = Given(statement, self.script, self.bridge)
        self.affine = statement.library.geometry == "Cartesian"
        self.names: dict[int, str] = {}
        self.equations: dict[int, str] = {}  # X = scale k (meet ...), or X = combine ...
        self.scales: dict[int, Polynomial] = {}
        self.made = cache(self._made)
        self.vanishing = cache(self._vanishing)
        self.nonzero = cache(self._nonzero)
        self._span = cache(self._new_span)
        self._lines = _lines(model)
        self._avoided: dict[Flat, str] = {}
        self._definitions = {h.term: h.name for h in statement.hypotheses if h.defines}
        self._name_points()
        self._generic_at = len(self.script.sentences)

    def _name_points(self) -> None:
        statement, script = self.statement, self.script
        script.add(statement.intros())
        for term in [term for term in self._definitions if term.kind is not Kind.POINT]:
            script.add(f"subst {statement.variables.pop(term)}.")
        unnamed = [t for t in self.model.numbers if t not in statement.variables]
        for term in [t for t in unnamed if t not in self.plan.overrides.values()]:
            name = statement.names.fresh(self.model.name(self.model.numbers[term]))
            self._definitions[term] = statement.names.numbered("D")
            value, equation = statement.definition(term), self._definitions[term]
            script.add(f"remember ({value}) as {name} eqn:{equation}.")
            if not self.affine:
                self.bridge.inlined[name] = value, equation
            statement.variables[term] = name
        for term, name in statement.variables.items():
            if term.kind is Kind.POINT:
                self.bridge.constructors[name] = "Point" if self.affine else "Vector"
            if term in self.model.numbers:
                if self.model.numbers[term] in self.names:
                    raise GaveUp("an assumption makes two points one")
                self.names[self.model.numbers[term]] = name

    def _new_point(self, number: int) -> str:
        name = self.names[number] = self.statement.names.fresh(self.model.name(number))
        self.bridge.constructors[name] = "Vector"
        return name

    def name(self, number: int) -> str:
        if number not in self.names:
            if number >= SYMBOLS:
                return self.statement.names.of[self.model.name(number)]
            if number in self.model.auxiliary:
                return self._new_point(number)
            points = self.model.points
            self.made(number if points[number].flats else number + _BEFORE_CONIC)
        return self.names[number]

    def listed(self, *points: int) -> str:
        return " ".join(map(self.name, points))

    def bracket(self, x: Bracket) -> str:
        return f"[{self.listed(*x)}]" if len(x) > 1 else self.name(x[0])

    def text(self, p: Polynomial) -> str:
        def powers(monomial: b.Monomial) -> list[str]:
            groups = ((self.bracket(x), len(list(same))) for x, same in groupby(monomial))
            return [text if k == 1 else f"{text} ^ {k}" for text, k in groups]

        return sum_text((c, powers(m)) for m, c in sorted(p.items(), key=lambda t: (t[1] < 0, t)))

    def _symbol(self, label: str, stem: str, number: int) -> tuple[str, Polynomial]:
        symbol = self.model.symbol(f"{label}({self.model.name(number)})")
        name = self.statement.names.fresh(f"{stem}_{self.name(number)}")
        self.names[next(iter(symbol))[0][0]] = name
        return name, symbol

    def _made(self, number: int) -> str:
        """The equation that gives a constructed point."""
        point, equation = self.model.points[number], self.statement.names.numbered("D")
        if point.on_conic:
            return self._on_conic(number, equation)
        points = self.listed(*(x for flat in point.flats for x in flat))
        term = self.statement_term(number)
        if len(point.flats) == 1:
            weights = (self._symbol(*labels, number)[0] for labels in (("λ", "s"), ("μ", "t")))
            proof = f"on_span {self.distinct(point.flats[0])} {self._on(number, point.flats[0])}"
            self.script.obtain(proof, *weights, equation)
        elif term is None:
            name = self._new_point(number)
            self.script.obtain(f"named (meet {points})", name, equation)
            self.bridge.inlined[name] = (parse(f"meet {points}"), equation)
        elif term in self.plan.overrides or self.affine:
            factor, self.scales[number] = self._symbol("k", "k", number)
            self.script.obtain(self._crossing(number, term, points), factor, equation)
        else:
            claim = f"{self.name(number)} = meet {points}"
            return self.script.fact("D", claim, f"exact {self._definitions[term]}")
        return equation

    def scaled(self, number: int) -> str:
        """The equation of a meet, in the form X = scale k (meet A B C D)."""
        equation = self.made(number)
        return equation if number in self.scales else f"(scale_one {equation})"

    def in_order(self, points: list[int], may_vanish: bool = True) -> str:
        """That a bracket is 0, or else the one with its points in order, up to the sign."""
        sign, x = b.ordered(points)
        listed = sorted({*points}, key=lambda point: (-points.count(point), point))
        word = "".join("ABC"[listed.index(point)] for point in points)
        if len(listed) == 1:
            word, listed = "AAB", points[:2]
        proof = f"(from_{word} {self.listed(*listed)})"
        if sign and may_vanish and self.model.vanishes(x):
            return f"({'eq_trans' if sign > 0 else 'negated'} {proof} {self.vanishing(x)})"
        return proof

    def statement_term(self, number: int) -> Term | None:
        variables = self.statement.variables
        return next(
            (t for t, n in self.model.numbers.items() if n == number and t in variables), None
        )

    def _crossing(self, number: int, term: Term, points: str) -> str:
        flats = self.model.points[number].flats
        if term not in self.plan.overrides:
            lines = (parse(f"line {self.listed(*flat)}") for flat in flats)
            crossing = self.given.denial(call("parallel", *lines))
            return f"lift_intersect {self._definitions[term]} {crossing}"
        apart = self.given.denial(parse(f"is_zero (meet {points})"))
        return f"on_meet {apart} {' '.join(self._on(number, flat) for flat in flats)}"

    def _on_conic(self, number: int, equation: str) -> str:
        base = self.conic_of(number)
        brackets = (self.given.denial(zero(parse(self.bracket(x)))) for x in combinations(base, 3))
        factor, self.scales[number] = self._symbol("k", "k", number)
        proof = f"conic_point {self.on_conic(number)} {' '.join(brackets)}"
        self.script.obtain(proof, self._new_point(number - _BEFORE_CONIC), factor, equation)
        flats = self.model.points[number].flats
        claim = f"{self.name(number)} = scale {factor} (meet {self.listed(*flats[0], *flats[1])})"
        inner = ", ".join(self.made(number - back) for back in (1, 2, 3))
        left = f"{'lift ' * self.affine}{claim}"
        return self.script.fact("D", left, f"rewrite {inner}; exact {equation}")

    def conic_of(self, number: int) -> list[int]:
        term = self.model.points[number].term
        assert term and term.word is SEMIFREE
        return [self.model.numbers[point] for point in term.args[0].args]

    def on_conic(self, number: int) -> str:
        claim = parse(f"conic_form {self.listed(*self.conic_of(number), number)} = 0")
        return self.given.consequence(claim)

    def _on(self, number: int, flat: Flat) -> str:
        return self.given.consequence(zero(parse(self.bracket((*flat, number)))))

    def proper(self, number: int) -> str:
        """That a point's coordinates are not all zero."""
        if self.affine:
            return f"(lift_nonzero {self.name(number)})"
        stated = (
            own for t, own in self.statement.proper.items() if self.model.numbers.get(t) == number
        )
        return next(stated, None) or self.given.denial(parse(f"is_zero {self.name(number)}"))

    def distinct(self, pair: Flat) -> str:
        return self.given.denial(parse(f"is_zero (cross {self.listed(*pair)})"))

    def avoids(self, pair: Flat) -> str:
        """That [A B U] = 0 only if A and B coincide."""
        if pair not in self._avoided:
            if any(self.statement_term(x) is None for x in pair):
                raise GaveUp("the generic point must avoid a point that the proof brings in")
            self._avoided[pair] = self.statement.names.numbered("G")
        return self._avoided[pair]

    def _nonzero(self, x: Bracket) -> str | None:
        claim = zero(parse(self.bracket(x)))
        pair = tuple(point for point in x if point not in self.model.auxiliary)
        if len(pair) != 2:
            return self.given.try_denial(claim)
        if not (apart := self.given.try_denial(parse(f"is_zero (cross {self.listed(*pair)})"))):
            return None
        sign = b.ordered([*pair, *self.model.auxiliary])[0] * b.ordered(x)[0]
        tactic = (
            f"apply (nonzero_factor ({sign}) (fun on_it => {apart} ({self.avoids(pair)} on_it)))"
        )
        return self.script.fact("N", call("~", claim), f"{tactic}; coordinates")

    def _new_span(self, line: int, number: int) -> str:
        base, sources = self._lines[line]
        if number in base:
            return f"({('span_left', 'span_right')[base.index(number)]} {self.listed(*base)})"
        flats, equation = self.model.points[number].flats, self.made(number)
        flat = flats[sources[number]]
        if len(flats) == 1:
            own = f"(span_of {equation})"
        else:
            own = f"({('span_first', 'span_second')[sources[number]]} {self.scaled(number)})"
        if flat != base:
            own = f"(span_through {' '.join(self._span(line, x) for x in flat)} {own})"
        return self.script.fact("S", f"span {self.listed(*base, number)}", f"exact {own}")

    def _vanishing(self, x: Bracket) -> str:
        line = next(i for i, (base, on) in enumerate(self._lines) if {*x} <= {*base, *on})
        spans = " ".join(self._span(line, point) for point in x)
        return self.script.fact("Z", f"{self.bracket(x)} = 0", f"exact (span_bracket {spans})")

    def finish(self) -> str:
        for number in self.model.auxiliary:
            lines = "nil"
            for pair in reversed(self._avoided):
                lines = f"(cons (cross {self.listed(*pair)}) {lines})"
            names = (self.name(number), *self._avoided.values())
            sentence = f"destruct (generic_point {lines}) as ({' & '.join(names)} & _)."
            self.script.add(sentence, *names, at=self._generic_at)
        return self.script.text()


def _lines(model: BracketModel) -> list[tuple[Flat, dict[int, int]]]:
    """Each line: two points, and the others with the flat of their own that puts them on it."""
    lines: list[tuple[Flat, dict[int, int]]] = []
    for number, point in enumerate(model.points):
        for place, flat in enumerate(point.flats):
            holding = [on for base, on in lines if {*flat} <= {*base, *on}]
            if not holding:
                lines.append((flat, {number: place}))
            for on in holding:
                on.setdefault(number, place)
    return lines
