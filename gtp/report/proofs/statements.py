"""The hypotheses and the goal of a constructive proof, in the coordinates of the named points."""

from collections.abc import Callable, Iterator
from functools import partial

from gtp.compile.equations import EquationFigure, Polynomial
from gtp.compile.figure import Figure
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.language.spelling import english
from gtp.report.proofs.polynomials import Printer
from gtp.result import ProofLine
from gtp.theorem import Term, walk
from gtp.vocabulary.operators import FREE
from gtp.vocabulary.word import Kind, Undefined, Value

_MOST_POINTS = 12  # of a theorem whose equations are written out unasked


def points_in(plan: Plan, root: Term) -> tuple[str, ...]:
    """The named points in a term's own definition."""
    built = plan.overrides.get(root, root)

    def parts(term: Term) -> tuple[Term, ...]:
        return (
            term.args
            if term is built or term.kind is not Kind.POINT or term not in plan.names
            else ()
        )

    named = (term for term in walk([built], parts) if term.kind is Kind.POINT)
    return tuple(dict.fromkeys(plan.names[term] for term in named if term in plan.names))


class Statements(EquationFigure):
    """Equations in which each named point has coordinates x(P), y(P) of its own."""

    def __init__(self, source: Figure, verbose: bool) -> None:
        frame = source.sample.frame
        frame = frame if frame.kind in ("similarity", "affine", "isometry") else Frame()
        super().__init__(source.plan, frame, strict=True, terms=None if verbose else 40)
        self.source = source
        self.verbose = verbose

    def _is_unknown(self, term: Term) -> bool:
        named = term.kind is Kind.POINT and term in self.plan.theorem.names
        return named and (term.word is not FREE or term in self.plan.overrides)

    def missing_parts(self, term: Term) -> list[Term]:
        return [] if self._is_unknown(term) else super().missing_parts(term)

    def compute(self, term: Term) -> Value:
        return self.coordinates(term) if self._is_unknown(term) else super().compute(term)

    def hypotheses(self) -> Iterator[ProofLine]:
        plan = self.plan
        unknown = [
            p for p in plan.theorem.points if p in self.source.values and self._is_unknown(p)
        ]
        for point in unknown if self.verbose or len(unknown) <= _MOST_POINTS else ():
            built = plan.overrides.get(point, point)
            others = {term: name for term, name in plan.names.items() if term not in (point, built)}
            reason = f"{plan.names[point]} being {english(built, others)}"
            formula = self._written(partial(self._defining, point, built))
            yield ProofLine(plan.names[point], formula, (reason,), "", points_in(plan, point))

    def goal(self, atom: Term) -> str:
        return self._written(lambda: self.equations_of(atom))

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

    def _written(self, equations: Callable[[], list[Polynomial]]) -> str:
        try:
            found = [p.primitive()[1] for p in equations()]
        except (GaveUp, Undefined):
            return "(equations of many terms)"
        printer = Printer(self.verbose, [variable.name for variable in self.ring.variables])
        return ",  ".join(map(printer.text, found)) or "0"
