"""A Grassmann proof: each coordinate of the goal is the sum of cofactor ^ hypothesis."""

from collections.abc import Iterator, Sequence
from itertools import combinations, permutations

from gtp.arithmetic.brackets import ordered
from gtp.arithmetic.exterior import Polynomial, variables
from gtp.checker.grassmann import GrassmannTrace
from gtp.compile.grassmann.model import degree
from gtp.coq.polynomials import sum_text
from gtp.coq.statement import Statement
from gtp.coq.syntax import number, show
from gtp.coq.tactics import Script, combination
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind

_HIGHEST_DEGREE = 5


def proof(statement: Statement, trace: GrassmannTrace) -> str:
    return _Identities(statement, trace).proof()


class _Identities:
    def __init__(self, statement: Statement, trace: GrassmannTrace) -> None:
        self.statement, self.trace, self.model = statement, trace, trace.model
        self.script = Script(statement.names)
        self.axes = [statement.names.numbered("i") for _ in range(_HIGHEST_DEGREE)]
        self.facts: dict[int, str] = {}
        self.defined = [h for h in statement.hypotheses if h.defines]
        self.split = statement.library.dimension is not None

    def proof(self) -> str:
        statement, script = self.statement, self.script
        script.add(statement.intros())
        shown: dict[Term, list[str]] = {}
        for goal, identity in zip(self.model.goals, self.trace.identities, strict=True):
            if goal.polynomial:
                shown.setdefault(goal.source, []).append(self._goal(goal.polynomial, identity))
        facts = [fact for own in shown.values() for fact in own]
        others = [t for t in self.defined if t.term.kind is not Kind.POINT]
        script.add(f"{self._substitute(others)}from_minors {_pair(facts)}.")
        return script.text()

    def _substitute(self, definitions: Sequence[object]) -> str:
        names = [self.statement.variables[h.term] for h in self.defined if h in definitions]
        return f"subst {' '.join(reversed(names))}; " if names else ""

    def _coordinate(self, p: Polynomial, axes: Sequence[str]) -> str:
        """A product of points has a minor of their coordinates."""
        terms = []
        for monomial, c in sorted(p.items()):
            points = [self.statement.expr(self.model.points[i]) for i in variables(monomial)]
            weight = [] if abs(c) == 1 else [show(number(abs(c)), 39)]
            for order in permutations(range(len(points))):
                factors = [f"{show(x, 10)} {axes[i]}" for x, i in zip(points, order, strict=True)]
                terms.append((ordered(order)[0] * (1 if c > 0 else -1), weight + factors))
        return sum_text(terms)

    def _vanishing(self, p: Polynomial) -> tuple[list[str], str]:
        if degree(p) > _HIGHEST_DEGREE:
            raise GaveUp(f"a product has more than {_HIGHEST_DEGREE} points, too many for Coq")
        axes = self.axes[: degree(p)]
        return axes, f"forall {' '.join(axes)} : axis, {self._coordinate(p, axes)} = 0"

    def _hypothesis(self, place: int) -> str:
        if place not in self.facts:
            found, stated = self.model.hypotheses[place], self.statement.hypotheses
            sources = [h for h in stated if found.source in (h.term, h.about) and not h.defines]
            others = [h for h in self.defined if h.term.kind is not Kind.POINT]
            if found.source.kind is Kind.POINT and not sources:
                own = [h for h in self.defined if h.term is found.source]
                tactic = f"intros; {self._substitute(own + others)}unfold_words; lra"
            elif sources:
                tactic = f"{self._substitute(others)}from_minors {_pair([h.name for h in sources])}"
            else:
                raise GaveUp("the proof uses an assumption that the export cannot state")
            self.facts[place] = self.script.fact("Z", self._vanishing(found.polynomial)[1], tactic)
        return self.facts[place]

    def _parts(
        self, place: int, cofactor: Polynomial, axes: list[str]
    ) -> Iterator[tuple[str, str]]:
        """The shuffles of the axes that make one coordinate of cofactor ^ hypothesis."""
        size = len(axes) - degree(self.model.hypotheses[place].polynomial)
        own = {monomial: c for monomial, c in cofactor.items() if monomial.bit_count() == size}
        for first in combinations(range(len(axes)), size) if own else ():
            second = [i for i in range(len(axes)) if i not in first]
            signed = {m: c * ordered([*first, *second])[0] for m, c in own.items()}
            instance = " ".join((self._hypothesis(place), *(axes[i] for i in second)))
            yield self._coordinate(signed, [axes[i] for i in first]), f"({instance})"

    def _goal(self, p: Polynomial, identity: list[tuple[int, Polynomial]]) -> str:
        axes, claim = self._vanishing(p)
        dimension = self.statement.library.dimension
        if dimension is not None and len(axes) > dimension:
            finish = f"destruct {', '.join(axes)}; ring"
        else:
            parts = [part for term in identity for part in self._parts(*term, axes)]
            finish = f"{combination(parts)}field"
        return self.script.fact("C", claim, f"intros {' '.join(axes)}; {finish}")


def _pair(facts: list[str]) -> str:
    return f"(conj {facts[0]} {_pair(facts[1:])})" if facts else "Logic.I"
