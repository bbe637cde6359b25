"""The reasons of steps and of links, each with the numbers of the steps that it cites."""

from collections.abc import Iterable, Mapping, Sequence

from gtp.checker.synthetic import Step
from gtp.compile.synthetic.givens import points_of
from gtp.compile.synthetic.rules import rule_named
from gtp.explain.proofs.synthetic.chains import ON_CHORD, Row
from gtp.explain.proofs.synthetic.outline import CONCYCLIC, Outline, is_merger, is_one_line
from gtp.explain.proofs.synthetic.wording import listed, once
from gtp.formats.spelling import definition, english
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind

_ADDING = "the angles from line to line add up"


class Reasons:
    def __init__(self, outline: Outline) -> None:
        self.outline, self.wording = outline, outline.wording
        self.chains, self.folded = outline.chains, outline.folded

    def of_step(self, step: Step) -> str:
        if step.source:
            return self._of_given(step.source, bool(step.cases))
        if is_merger(step):
            return self._of_merger(step)
        if step.rule:
            chase = self.outline.taken_in.get(step)
            seen = listed([self.wording.case(case) for case in step.cases])
            parts = [f"since {self._premises(step)}", self._beside(chase) if chase else ""]
            return ", ".join(filter(None, parts)) + f"; in the figure, {seen}" * bool(seen)
        if step not in self.chains:
            since = self.facts([*step.uses, *step.lines])
            since = since or (_ADDING if step.table == "angles" else "both sides are the same")
            return f"since {since}" + f", {_halved(step)}" * bool(step.cases)
        if self.outline.is_short(step):
            return f"since {self._citing(self._joined(step), step.uses)}"
        ends = f"since {self._ends(step)}" * (step.claim.word.name == "parallel")
        return ", ".join(filter(None, (ends, self._beside(step))))

    def of_link(self, row: Row) -> str:
        if not (step := row.step):
            return ""
        text = self.wording.text(step.claim)
        if step.rule and step in self.folded:
            premises = [use for use in step.uses if use.claim.word.name != "collinear"]
            has_one = len(premises) == 1 and step.claim.word.name == "equal"
            return self._premises(step) if has_one else self._citing(text, premises)
        if step in self.outline.numbers:
            is_seen = _is_of_angles(step.claim) or row.forms[0].text in text.split(" = ")
            return self._citing("by" if is_seen else text, [step])
        if step.source and step.claim.word.name == "equal":
            return self._origin(step.source, text)
        return self.facts([step])

    def facts(self, steps: Sequence[Step]) -> str:
        together = self._midpoints(steps)
        return listed(once(together.get(step) or self._fact(step, step.claim) for step in steps))

    def _citing(self, text: str, steps: Iterable[Step]) -> str:
        numbers = ", ".join(map(str, self.outline.cited(steps)))
        return f"{text} ({numbers})" if numbers else text

    def _of_given(self, source: Term, turns: bool) -> str:
        if turns:
            stated = english(source, self.wording.names)
            return f"since {stated}, and the angles turn as in the figure"
        return "by assumption" if source.kind is Kind.CLAIM else "by construction"

    def _origin(self, source: Term, text: str) -> str:
        """Of a given equation: the point that it is a property of, if that says more."""
        names = self.wording.names
        if source.kind is Kind.POINT and all(arg in names for arg in source.args):
            return f"{names[source]} is {definition(source, names)}"
        return f"{text}, {self._of_given(source, False)}"

    def _of_merger(self, step: Step) -> str:
        is_line = step.claim.word.name == "collinear"
        loci = listed([self._citing(self.wording.run(use.claim.args), [use]) for use in step.uses])
        kind, count = ("lines", "two") if is_line else ("circles", "three")
        return f"since the {kind} {loci} share {count} points"

    def _beside(self, chase: Step) -> str:
        """What a chain needs besides its links."""
        derived = self.facts([line for line in chase.lines if not line.source])
        parts = [f"as {derived}"] * bool(derived) + [_halved(chase)] * bool(chase.cases)
        return ", ".join(parts)

    def _premises(self, step: Step) -> str:
        """Of a rule. The one that a chain shows comes last, and given lines go without saying."""
        rule, chase = rule_named(step.rule), self.outline.taken_in.get(step)
        claims = rule.instances(rule.premises, self.outline.trace.plan.terms, step.points)
        stated = dict(zip(step.uses, claims, strict=True))
        last = []
        if chase:
            claim = stated.pop(chase)
            as_ends = is_one_line(claim) or step.rule == CONCYCLIC
            last.append(self._ends(chase) if as_ends else self.wording.text(claim))
        together = self._midpoints(step.uses)
        together |= self._radii({use: c for use, c in stated.items() if use not in together})
        telling = [
            use
            for use, claim in stated.items()
            if claim.word.name != "collinear" or use in together or self.outline.cited([use])
        ]
        uses = telling if telling or last else stated
        return listed(once([*(together.get(u) or self._fact(u, stated[u]) for u in uses), *last]))

    def _fact(self, step: Step, claim: Term) -> str:
        """`claim` is what the step says, in the form in which it is needed."""
        text = self.wording.text(claim)
        if step not in self.folded:
            return self._citing(text, [step])
        if step in self.chains:
            return self._citing(self._joined(step), [step])
        if step.table and not step.uses:
            left, right = map(self.wording.text, claim.args)
            is_common = claim.word.name == "equal" and sorted(left) == sorted(right)
            return self._citing(f"{left} is common" if is_common else text, [step])
        if step.table and is_one_line(claim):
            lines = [line for line in step.lines if len(step.uses) == 1 or not line.source]
            return self.facts([*step.uses, *lines])
        cause = step.uses[0] if step.table else step
        if cause.rule == ON_CHORD and cause in self.folded:
            text += f" in the circle {self.wording.run(cause.points)}"
        elif _is_of_angles(claim) and cause.claim.word.name == "parallel":
            text += f" as {self.wording.text(cause.claim)}"
        return self._citing(text, [step])

    def _joined(self, chase: Step) -> str:
        return " = ".join(once(row.forms[-bool(row.step)].text for row in self.chains[chase]))

    def _ends(self, chase: Step) -> str:
        rows = self.chains[chase]
        return f"{rows[0].forms[0].text} = {rows[-1].forms[-1].text}"

    def _radii(self, stated: Mapping[Step, Term]) -> dict[Step, str]:
        """OA = OB and OA = OC are said as OA = OB = OC."""
        groups: dict[Term, list[Step]] = {}
        for step, claim in stated.items():
            if _is_of_two_lengths(claim):
                groups.setdefault(claim.args[0], []).append(step)
        found: dict[Step, str] = {}
        for first, steps in groups.items():
            text = " = ".join(map(self.wording.text, (first, *(stated[s].args[1] for s in steps))))
            found |= dict.fromkeys(steps if steps[1:] else (), self._citing(text, steps))
        return found

    def _midpoints(self, steps: Sequence[Step]) -> dict[Step, str]:
        """Where equal halves of a line are both given, they are said in one breath."""
        found: dict[Step, str] = {}
        lines = [step for step in steps if step.source and step.claim.word.name == "collinear"]
        for step in (step for step in steps if step.source and _is_of_two_lengths(step.claim)):
            first, second = (set(arg.args) for arg in step.claim.args)
            ends = self.wording.run([p for p in points_of(step.claim) if p in first ^ second])
            for line in (line for line in lines if first | second <= set(line.claim.args)):
                for middle in first & second:
                    text = f"{self.wording.text(middle)} is the midpoint of {ends}"
                    found |= {step: text, line: text}
        return found


def _halved(chase: Step) -> str:
    return f"where dividing by {chase.times} leaves as many cases; in the figure, this one holds"


def _is_of_angles(claim: Term) -> bool:
    return claim.word.name == "equal" and claim.args[0].kind is Kind.ANGLE


def _is_of_two_lengths(claim: Term) -> bool:
    return [arg.word.name for arg in claim.args] == ["dist", "dist"]
