"""A chase of angles as at school: numbered equations, each with its reason and what it settles."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from gtp.arithmetic.forms import Form, Solved, pivoted, substituted
from gtp.checker.angles import Trace
from gtp.compile.angles.chase import Step, support
from gtp.compile.angles.givens import Fact
from gtp.explain.proofs.angles.wording import Wording, listed
from gtp.result import Options, ProofLine, ProofSection, Result

_NO_FIGURE = "No figure has these angles"


def with_proof(result: Result, trace: Trace, options: Options) -> Result:
    sections = _Writer(trace).sections(trace, "", trace.start.noted, {})
    notes = (note for note in result.notes if not note.startswith("the assumptions make"))
    return replace(result, proof=tuple(sections), notes=tuple(notes))  # it solves for no unknown


def _closing(trace: Trace) -> Iterator[Fact]:
    yield from trace.conclusion
    if trace.steps and len(trace.steps[-1][1]) != 1:
        yield Fact({}, trace.steps[-1][0])
    for case in trace.cases:
        yield from _closing(case)


def _choices(trace: Trace) -> Iterator[Step]:
    """The steps that could have given another equation, even with no angle flat."""
    before = trace.start
    for step, cases in trace.steps:
        others = before.candidates(Step(step.cycle, step.corners))
        if sum(len(other.noted) == len(before.noted) + 1 for other in others) > 1:
            yield step
        before = next(iter(cases), before)
    for case in trace.cases:
        yield from _choices(case)


class _Writer:
    def __init__(self, whole: Trace) -> None:
        goal = whole.start.givens.plan.goal
        self.goal, self.written = goal.term, goal.text
        self.used = dict.fromkeys(support(_closing(whole)))
        steps = (fact.source for fact in self.used if isinstance(fact.source, Step))
        self.wording = Wording(whole.start, (step.corners for step in steps if step.corners))
        self.choices = set(_choices(whole))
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
            ending = self._ending(trace)
            last_said = f"{lines[-1].formula}, {lines[-1].reason}" if lines else ""
            is_repeated = last_said.startswith(f"{ending.formula},") or last_said.endswith(
                f"so {ending.formula}"
            )
            heading += ", which cannot occur" * bool(case and ending.formula == _NO_FIGURE)
            yield ProofSection(heading, (*lines, *[ending] * (not is_repeated)))
            return
        remark = f"the points may lie in {len(trace.cases)} ways"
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
        text = wording.statement(fact.source, fact.form, fact.relation)
        settled = [said for row in values if (said := wording.equation(row)) != text]
        rule, because = wording.reason(fact)
        clauses = [f"since {because}"] * bool(because)
        if (
            not is_case
            and fact.source in self.choices
            and (cited := self._cited(self._reasons(fact)))
        ):
            clauses.append(f"as {cited} leave{'s' * (' ' not in cited)} no other position")
        clauses += [f"so {listed(settled)}"] * bool(settled)
        label = self.labels[fact] = str(len(self.labels) + 1)
        rules, marks = (rule,) * bool(rule), wording.marks(fact.form)
        return ProofLine(label, text, rules, reason=", ".join(clauses), marks=marks), after

    def _cited(self, facts: Sequence[Fact]) -> str:
        numbers = sorted({int(self.labels[fact]) for fact in facts if fact in self.labels})
        return listed([f"({number})" for number in numbers])

    def _ending(self, trace: Trace) -> ProofLine:
        wording, goal, facts = self.wording, self.goal, trace.conclusion
        if not facts and trace.steps:
            facts = trace.steps[-1][0].premises
        text, form = _NO_FIGURE, {}
        if any(fact.source in wording.goal_parts for fact in trace.conclusion):
            form = trace.start.form(goal) if goal.word.name == "equal" else {}
            text = wording.statement(goal, form) if form else self.written or wording.claim(goal)
        reason = ", and ".join(filter(None, (self._cited(facts), wording.bounds(facts))))
        return ProofLine("∴", text, reason=f"by {reason or 'the order'}", marks=wording.marks(form))


def _is_value(form: Form) -> bool:
    return len(form.keys() - {1}) == 1
