"""What the kinds of question share: the figures, and the way from a guess to a checked answer."""

import re
from collections.abc import Callable, Sequence
from contextlib import AbstractContextManager, suppress
from dataclasses import replace
from itertools import chain, compress

import gmpy2

from gtp.checker import answers, check
from gtp.checker.asked import Asked
from gtp.checker.verdict import Verdict
from gtp.compile.instance import Instance
from gtp.errors import GaveUp
from gtp.formats.spelling import geo
from gtp.language.theorem import Statement, Term, Theorem
from gtp.questions import Settle, Settled
from gtp.questions.figures import Figures
from gtp.result import Certificate, Status
from gtp.sampling.values import value

_MOST_ROUNDS = 16
_ROUNDS_TO_DOUBT = 2
_MOVED = 8  # figures

Found = list[tuple[Instance, object]]  # guesses, each with a figure that it fits


class Unending(GaveUp):
    """Each counterexample brings a new guess."""

    def __init__(self, found: Found) -> None:
        super().__init__("each figure tried gives another answer")
        self.found = found


def posed(theorem: Theorem, claim: Term, line: int) -> tuple[Theorem, int]:
    """With one more goal, in its text too: outside back ends read that."""
    text = geo(claim, theorem.names)
    goals = (*theorem.goals, Statement(claim, text, line))
    return replace(theorem, text=f"{theorem.text}\nprove {text}", goals=goals), len(goals) - 1


class Inquiry:
    def __init__(self, theorem: Theorem, goal: int, seed: int, settle: Settle) -> None:
        self.theorem, self.goal, self.seed = theorem, goal, seed
        self.asked = Asked(theorem, theorem.goals[goal])
        self.subject, self.terms = self.asked.subject, self.asked.terms
        itself = self.terms.apply("equal", self.subject, self.subject)
        mover = self.asked.mover if self.asked.question.kind == "locus" else None
        self.figures = Figures(self.asked.posing(itself), 0, seed, mover)
        self._settle = settle

    def with_given(self, values: list[str]) -> "Inquiry":
        return Inquiry(self.asked.with_given(values).theorem, 0, self.seed, self._settle)

    def spelled(self, term: Term) -> str:
        """With `|AB|` and `AB`, where names run together in one way only."""
        text, scope = geo(term, self.theorem.names), self.theorem.scope
        if not all(re.fullmatch(r"[A-Z][\d']*|[^A-Z]+", name) for name in scope):
            return text
        pair = r"\(([A-Z][\d']*), ([A-Z][\d']*)\)"
        text = re.sub(rf"\bline{pair}", r"\1\2", re.sub(rf"\bdist{pair}", r"|\1\2|", text))
        return re.sub(r"\bmeasure\(([A-Z][\d']*), ([A-Z][\d']*), ([A-Z][\d']*)\)", r"∠\1\2\3", text)

    def settle(self, claim: Term) -> Settled:
        with _usual_floats():
            return self._settle(*posed(self.theorem, claim, self.asked.statement.line))

    def cover(
        self,
        figures: list[Instance],
        fits: Callable[[object, Instance], bool],
        guess: Callable[[Instance], object],
    ) -> Settled:
        """Guesses for each figure that no guess fits yet, until they are proved to cover all.

        A guess is a value as a certificate has it. A counterexample gives the next figure.
        """
        found: Found = []
        is_drawn = self.asked.question.kind == "value" and bool(self.figures.drawn)
        for round in range(_MOST_ROUNDS):
            before = list(found)
            for figure in figures:
                if not any(fits(written, figure) for _, written in found):
                    new = guess(figure)
                    found = [pair for pair in found if not fits(new, pair[0])] + [(figure, new)]
            found = found[-1:] if is_drawn else _proper(found)
            if {id(figure) for figure, _ in found} == {id(figure) for figure, _ in before}:
                break
            if round >= _ROUNDS_TO_DOUBT and self._is_accident(found[-1][1]):
                raise Unending([*before, found[-1]])
            found.sort(key=lambda pair: value(pair[0], self.subject))
            claim = self.asked.claim({"values": [written for _, written in found]})
            proof = self.prove(claim)
            status, failure = proof.verdict.status, proof.verdict.counterexample
            is_best = status is Status.PARTIAL and len(found) == 1 and (is_drawn or not failure)
            if status is Status.PROVED or is_best:
                return self.conclude(self.listing(self._apart(found, fits)), proof)
            figures = list(filter(None, [failure and self.figures.like(failure)]))
        if status is Status.PARTIAL and len(found) == 1:  # the other branches are degenerate
            return self.conclude(self.listing(found), proof)
        raise GaveUp(
            f"{self.spelled(claim)[:300]} holds on some branches, but is not proved on all"
        )

    def _is_accident(self, written: object) -> bool:
        """Whether a guess holds in its own figure, and all over no component."""
        if self.prove(self.asked.alternative(written)).verdict.status is not Status.DISPROVED:
            return False
        with suppress(GaveUp):
            if movable := self.figures.usual(_MOVED):
                return any(self.figures.varies(figure, self.subject) for figure in movable)
        return True

    def _apart(self, found: Found, fits: Callable[[object, Instance], bool]) -> Found:
        """With figures that have simple numbers, and in each of which one guess alone fits."""
        shown = []
        for figure, own in found if len(found) > 1 else ():
            is_movable, figures = self.figures.is_movable(figure), self.figures
            tried = chain(figures.rounded(figure), [figures.generic(figure)]) if is_movable else ()
            alone = (f for f in tried if all(fits(w, f) == (w is own) for _, w in found))
            shown.append((next(alone, figure), own))
        return shown or found

    def prove(self, claim: Term) -> Settled:
        try:
            return self.settle(claim)
        except GaveUp as reason:
            guess = self.spelled(claim)
            raise GaveUp(
                f"{guess} in the figures tried, but this is not proved: {reason}"
            ) from None

    def listing(self, found: Sequence[tuple[Instance, object]]) -> Certificate:
        """The answer that lists these values. Several need the figures in which they are taken."""
        figures = [self.figures.written(figure) for figure, _ in found if len(found) > 1]
        return {"values": [text for _, text in found], **({"figures": figures} if figures else {})}

    def conclude(self, answer: Certificate, proof: Settled | None) -> Settled:
        """Has the whole answer checked. The proof of its claim is not replayed a second time."""
        body = proof.certificate if proof else {"status": str(Status.DISPROVED)}
        certificate = {**body, "answer": answer}

        def check_goal(theorem: Theorem, goal: int, body: Certificate) -> Verdict:
            is_known = proof and proof.verdict.plan.goal.term is theorem.goals[goal].term
            if proof and is_known and body is certificate:
                return proof.verdict
            return check(theorem, goal, body)

        with _usual_floats():
            verdict = answers.check(self.theorem, self.goal, certificate, check_goal)
        return Settled(certificate, verdict)


def _proper(found: Found) -> Found:
    """Without those of degenerate figures."""
    if len(found) < 2:
        return found
    is_kept = answers.are_proper([figure for figure, _ in found])
    return list(compress(found, is_kept))


def _usual_floats() -> AbstractContextManager[object]:
    context: AbstractContextManager[object] = gmpy2.context()
    return context
