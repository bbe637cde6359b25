"""Finds the hypothesis of a statement that gives a claim about brackets, or excludes it."""

from collections.abc import Iterator

from gtp.coq.bridge import Bridge, Known
from gtp.coq.statement import Hypothesis, Statement
from gtp.coq.syntax import Expr, call, parts
from gtp.coq.tactics import Script
from gtp.errors import GaveUp
from gtp.vocabulary.word import Kind

_MOST_TRIED = 6


class Given:
    def __init__(self, statement: Statement, script: Script, bridge: Bridge) -> None:
        self.statement, self.script, self.bridge = statement, script, bridge
        self._absurd = statement.names.fresh("absurd")

    def _claims(self, hypotheses: Iterator[Hypothesis], wanted: Expr) -> list[Known]:
        """Those that name the most of the wanted points and the fewest others come first."""
        claims = [(self.statement.expr(h.term), h.name) for h in hypotheses]
        points = self._points(wanted)
        claims.sort(key=lambda k: (len(points - self._points(k[0])), len(self._points(k[0]))))
        return claims[:_MOST_TRIED]

    def _points(self, claim: Expr) -> set[str]:
        return {e.head for e in parts(claim) if e.head in self.bridge.constructors}

    def consequence(self, claim: Expr) -> str:
        denials = [h for _, h in self.statement.denials()]
        stated = (
            h for h in self.statement.hypotheses if h.term.kind is Kind.CLAIM and h not in denials
        )
        for known in self._claims(stated, claim):
            if tactic := self.bridge.tactic([known], claim):
                return self.script.fact("Z", claim, tactic)
        raise GaveUp(f"no hypothesis gives `{claim}`")

    def try_denial(self, claim: Expr) -> str | None:
        hypotheses = (h for _, h in self.statement.denials())
        absurd = self._absurd
        for denial, proof in self._claims(hypotheses, claim):
            if self.bridge.alike(denial, call("~", claim)):
                return self.script.fact("N", call("~", claim), f"exact {proof}")
            if denial.head == "~" and (
                tactic := self.bridge.tactic([(claim, absurd)], denial.args[0])
            ):
                return self.script.fact(
                    "N", call("~", claim), f"intro {absurd}; apply {proof}; {tactic}"
                )
        return None

    def denial(self, claim: Expr) -> str:
        if found := self.try_denial(claim):
            return found
        raise GaveUp(f"no listed condition excludes `{claim}`")
