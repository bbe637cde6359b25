"""The hypotheses and the goal of a constructive proof, in the coordinates of the named points."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import count

from gtp.compile.equations.polynomials import EquationFigure, Polynomial
from gtp.compile.figure import Figure
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.explain.proofs.polynomials import Printer
from gtp.formats.spelling import definition, english, named_points
from gtp.language.theorem import Term
from gtp.result import ProofLine
from gtp.vocabulary.measures import TRANSCENDENTAL
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Fraction, Kind, Undefined, Value

_MOST_POINTS = 12  # of a theorem whose equations are written out unasked
_SPARE = 8  # variables, for the points and roots of loci


def points_in(plan: Plan, root: Term) -> tuple[str, ...]:
    return named_points(plan.overrides.get(root, root), plan.names)


def _is_symbol(term: Term) -> bool:
    return term.word.name == "dist" or term.word in TRANSCENDENTAL


class Statements(EquationFigure):
    """Equations in which each named point has coordinates x(P), y(P) of its own."""

    def __init__(self, source: Figure, printer: Printer) -> None:
        frame = source.sample.frame
        frame = frame if frame.kind not in ("circle", "halves", "thirds") else Frame()
        plan = source.plan  # each variable slows all products, so few are spare
        spare = (
            _SPARE + sum(map(_is_symbol, plan.order)) + len(plan.theorem.points) * (not plan.affine)
        )
        terms = None if printer.verbose else 40
        super().__init__(plan, frame, strict=True, spare=spare, terms=terms)
        self.ring.cancels = True
        self.source = source
        self.printer = printer
        self.verbose = printer.verbose

    def _is_unknown(self, term: Term) -> bool:
        named = term.kind is Kind.POINT and term in self.plan.theorem.names
        return named and self.plan.overrides.get(term, term).word is not FREE

    def numbers(self, term: Term, count: int) -> Sequence[Fraction]:
        """A free point keeps the parameters that the proof gave it."""
        same = self.sample.frame == self.source.sample.frame and term.word is FREE
        if not same or term not in self.source.parameters:
            return super().numbers(term, count)
        names = [self.printer.text(u) for u, _ in self.source.parameters[term]]
        return [(self.ring.variable(name), 1) for name in names]

    def missing_parts(self, term: Term) -> list[Term]:
        return [] if self._is_unknown(term) or _is_symbol(term) else super().missing_parts(term)

    def compute(self, term: Term) -> Value:
        if _is_symbol(term):
            return self.ring.variable(english(term, self.plan.names)), 1
        if not self._is_unknown(term):
            has_formula = term.word.formula and self.ring.dimension == 2
            return Figure.compute(self, term) if has_formula else super().compute(term)
        if self.plan.affine:
            return self.coordinates(term)
        return tuple(x for x, _ in self.numbers(term, self.ring.dimension + 1))

    def hypotheses(self) -> Iterator[ProofLine]:
        plan, numbers = self.plan, count(1)
        unknown = [
            p for p in plan.theorem.points if p in self.source.values and self._is_unknown(p)
        ]
        for point in unknown if self.verbose or len(unknown) <= _MOST_POINTS else ():
            built = plan.overrides.get(point, point)
            reason = f"{plan.names[point]} being {definition(built, plan.names)}"
            if not (written := self._written(partial(self._defining, point, built))):
                continue
            *first, last = written
            points = points_in(plan, point)
            yield from (ProofLine(f"h{next(numbers)}", text, points=points) for text in first)
            yield ProofLine(f"h{next(numbers)}", last, (reason,), "", points)

    def goal(self, atom: Term) -> list[str]:
        return self._written(lambda: self.equations_of(atom)) or ["its polynomial"]

    def _defining(self, point: Term, built: Term) -> list[Polynomial]:
        terms = self.plan.terms
        while built.meaning:
            built = built.meaning
        if loci := terms.loci_of(built):
            return [
                p for locus in loci[:2] for p in self.equations_of(terms.apply("on", point, locus))
            ]
        for arg in built.args:
            self.value(arg)
        *own, _ = self.value(point)
        *given, weight = self.raw(built)
        return [self.ring.reduce(weight * x - y) for x, y in zip(own, given, strict=True)]

    def _written(self, equations: Callable[[], list[Polynomial]]) -> list[str]:
        """None of them, if they are too long, or in the root of a cubic."""
        try:
            found = equations()
        except (GaveUp, Undefined):
            return []
        printer = Printer.of(self.ring, self.verbose)
        # These roots are not those of the basis, so each is written out.
        for radicand, root in self.ring.square_roots:
            printer.names[str(root)] = f"sqrt({printer.text(radicand)})"
            found = (
                [p % (root * root - radicand) for p in found] if radicand.is_constant() else found
            )
        if any(term.word.name == "trisector" for term in self.values):
            return []
        return [printer.text(p.primitive()[1]) for p in found] or ["0"]
