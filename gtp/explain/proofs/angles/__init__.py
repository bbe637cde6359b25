"""A chase of angles as at school: numbered equations, each with its reason and what it settles."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gtp.arithmetic.forms import Form, Solved, pivoted, substituted
from gtp.checker.angles import Trace
from gtp.compile.angles.chase import Step, support
from gtp.compile.angles.givens import Fact
from gtp.explain.proofs.angles.wording import Wording
from gtp.result import Options, ProofLine, ProofSection, Result


def with_proof(result: Result, trace: Trace, options: Options) -> Result:
    writer = _Writer(trace)
    return replace(result, proof=tuple(writer.sections(trace, "", trace.start.noted, {})))


def _closing(trace: Trace) -> Iterator[Fact]:
    yield from trace.conclusion
    if trace.steps and len(trace.steps[-1][1]) != 1:
        yield Fact({}, trace.steps[-1][0])
    for case in trace.cases:
        yield from _closing(case)


class _Writer:
    def __init__(self, whole: Trace) -> None:
        self.wording = Wording(whole.start)
        self.goal = whole.start.givens.plan.goal.term
        self.used = set(support(_closing(whole)))
        self.labels: dict[Fact, str] = {}

    def sections(
        self, trace: Trace, case: str, facts: Sequence[Fact], known: Solved
    ) -> Iterator[ProofSection]:
        """`facts` open the case, and `known` has the equations above it."""
        last = next((cases[0] for _, cases in trace.steps[::-1] if len(cases) == 1), trace.start)
        later = [fact for fact in last.noted[len(trace.start.noted) :] if fact in self.used]
        waiting = [fact for fact in facts if case or fact in self.used] + later
        lines = []
        while waiting:
            fact = self._next(waiting, known) if waiting[0] not in facts else waiting[0]
            waiting.remove(fact)
            line, known = self._line(fact, known, bool(case) and fact in facts)
            lines.append(line)
        heading = f"Case {case}" if case else "The chase of angles"
        if not trace.cases:
            yield ProofSection(heading, (*lines, self._ending(trace)))
            return
        remark = f"the order of the points leaves {len(trace.cases)} cases"
        yield ProofSection(heading, tuple(lines), remark)
        for number, below in enumerate(trace.cases, 1):
            opening = below.start.noted[len(last.noted) :]
            yield from self.sections(below, f"{case}.{number}".lstrip("."), opening, known)

    def _next(self, waiting: list[Fact], known: Solved) -> Fact:
        """Of those whose reasons stand above, one that leaves the fewest angles unknown."""
        ready = [fact for fact in waiting if not {*self._reasons(fact)} & {*waiting}] or waiting
        return min(ready, key=lambda fact: len(substituted(fact.form, known).keys() - {1}))

    def _reasons(self, fact: Fact) -> list[Fact]:
        return fact.source.premises if isinstance(fact.source, Step) else []

    def _line(self, fact: Fact, known: Solved, is_case: bool) -> tuple[ProofLine, Solved]:
        wording, after = self.wording, known
        left = substituted(fact.form, known)
        if fact.relation == "=" and (pivot := next((k for k in left if k != 1), None)):
            after = pivoted(known, left, pivot)
        new = [row for key, row in after.items() if _is_value(row) and row != known.get(key)]
        values = [] if _is_value(fact.form) and len(new) < 2 else new
        text = wording.statement(fact)
        settled = [said for row in values if (said := wording.equation(row)) != text]
        text += f", so {_listed(settled)}" if settled else ""
        reason = "this case" if is_case else wording.reason(fact)
        if cited := self._cited(self._reasons(fact)):
            reason += f", in the only order that fits {cited}"
        label = self.labels[fact] = str(len(self.labels) + 1)
        return ProofLine(label, text, (reason,), points=wording.points(fact.form)), after

    def _cited(self, facts: Sequence[Fact]) -> str:
        numbers = sorted({int(self.labels[fact]) for fact in facts if fact in self.labels})
        return _listed([f"({number})" for number in numbers])

    def _ending(self, trace: Trace) -> ProofLine:
        if not trace.conclusion:
            return ProofLine("", "No figure has these angles.")
        has_goal = any(fact.source in self.wording.goal_parts for fact in trace.conclusion)
        reasons = [self._cited(trace.conclusion), self.wording.bounds(trace.conclusion)]
        text = self.wording.claim(self.goal) if has_goal else "No figure has these angles"
        return ProofLine("∴", text, (", and ".join(filter(None, reasons)) or "definition",))


def _is_value(form: Form) -> bool:
    return len(form.keys() - {1}) == 1


def _listed(texts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(texts[:-1]), *texts[-1:])))
