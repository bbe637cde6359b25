"""A synthetic proof as numbered steps. What is given or obvious is said where it is used."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

from gtp.checker.synthetic import Step, SyntheticTrace
from gtp.checker.verdict import Verdict
from gtp.compile.synthetic.forms import is_coincidence, is_fact
from gtp.compile.synthetic.givens import points_of
from gtp.compile.synthetic.rules import rule_named
from gtp.explain.exact import approximate
from gtp.explain.proofs.synthetic.chains import ON_CHORD, Row, rows_of
from gtp.explain.proofs.synthetic.wording import Wording, listed
from gtp.formats.spelling import definition, english, geo, named_points
from gtp.language.theorem import Term
from gtp.result import Link, Options, ProofLine, ProofSection, Result, Status
from gtp.vocabulary import OTHER_INTERSECTION
from gtp.vocabulary.word import Kind

_DIRECTED = "∡ABC is the angle that turns the line BA to the line BC, modulo 180°"
_CONCYCLIC = "equal angles on the same segment"
_SHORT = 3  # links of a chain of plain equalities that can stand within a reason


def with_proof(result: Result, trace: SyntheticTrace, options: Options) -> Result:
    if result.status is Status.PARTIAL and not result.counterexample:
        result = replace(result, message=_drawn_case(trace))
    return replace(result, proof=(_section(trace, result.status),)) if options.proofs else result


def beside_coordinates(verdict: Verdict) -> ProofSection:
    """For a result whose verdict and conditions come from coordinates."""
    assert verdict.proof and isinstance(verdict.proof.trace, SyntheticTrace)
    section = _section(verdict.proof.trace, verdict.status)
    remark = "This proof is checked too, for a figure in general position; the verdict rests on "
    remark += "coordinates, which `--backend coordinate` shows"
    return replace(section, remark=". ".join(filter(None, (section.remark, remark))))


def _section(trace: SyntheticTrace, status: Status) -> ProofSection:
    writer = _Writer(trace)
    lines = tuple(writer.lines())
    remarks = [_DIRECTED] * any("∡" in repr(line) for line in lines)
    figure = [f"{name} = {geo(p, writer.without(p))}" for name, p in trace.added.items()]
    if trace.cases and status is Status.PARTIAL:
        remarks.append("Where it says “in the figure”, the proof covers only the drawn case")
        order = (case for case in trace.cases if case.word.name == "less")
        figure += [f"assume {geo(case, writer.wording.names)}" for case in order]
    elif trace.cases:
        remarks.append("What it reads off the figure holds in every figure, as coordinates show")
    return ProofSection("Proof", lines, ". ".join(remarks), tuple(figure))


def _drawn_case(trace: SyntheticTrace) -> str:
    theorem = trace.plan.theorem
    places = {theorem.names[p]: approximate(trace.witness, p) for p in theorem.points}
    figure = ", ".join(
        f"{n} ≈ ({x / w + 0.0:.3g}, {y / w + 0.0:.3g})" for n, (x, y, w) in places.items()
    )
    return f"the proof covers only the case that is drawn, that of the figure {figure}"


def _once(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items))


class _Writer:
    def __init__(self, trace: SyntheticTrace) -> None:
        self.trace, self.plan = trace, trace.plan
        names = {**self.plan.theorem.names, **{p: name for name, p in trace.added.items()}}
        self.wording = Wording(names, trace.lines(()))
        self.users = Counter(use for step in trace.steps for use in (*step.uses, *step.lines))
        # Several conclusions of one rule are one step.
        self.together: dict[object, list[Step]] = {}
        for step in trace.steps:
            self.together.setdefault(self.instance(step), []).append(step)
        on_chord = {step.uses[0] for step in trace.steps if step.rule == _CONCYCLIC}
        self.chains = {
            step: rows_of(
                step,
                Wording(names, trace.lines(step.lines)),
                self.plan.terms,
                step in on_chord and self.users[step] == 1 and step not in trace.goals,
            )
            for step in trace.steps
            if step.table and len(step.uses) > 1 and not _is_of_directions(step)
        }
        self.folded = set(self._folded())
        self.absorbed = dict(self._absorbed())
        self.numbers: dict[Step, int] = {}
        self._cited: list[int] = []

    def instance(self, step: Step) -> object:
        if step.rule:
            return step.rule, *step.points
        return frozenset(step.uses) if _is_merger(step) else step

    def without(self, point: Term) -> dict[Term, str]:
        """The names that are there before it."""
        later = list(self.trace.added.values())
        later = later[later.index(point) :]
        return {term: name for term, name in self.wording.names.items() if term not in later}

    def _folded(self) -> Iterator[Step]:
        linked = Counter(
            use for step in self.chains if not self._is_short(step) for use in step.uses
        )
        for step in self.trace.steps:
            if step in self.trace.goals and not step.source and len(self.trace.goals) == 1:
                continue
            if (step.source and not step.cases) or (
                step.table and len(step.uses) < 2 and not step.cases
            ):
                yield step
            elif step in self.trace.goals:
                continue
            elif self._is_obvious(step) or (
                step.rule and linked[step] == self.users[step] and self._is_plain(step)
            ):
                yield step

    def _is_obvious(self, step: Step) -> bool:
        if step in self.chains:
            return self._is_short(step)
        if _is_merger(step):
            return all(use.source for use in step.uses)
        return step.rule == ON_CHORD or bool(step.table and _is_one_line(step.claim))

    def _is_short(self, step: Step) -> bool:
        """As OA = OB = OC, or ∡ADB = 90° = ∡AEB."""
        rows = self.chains[step]
        texts = [form.text for row in rows for form in row.forms]
        if any(sign in text for text in texts for sign in "+-·") or step.cases:
            return False
        if step.table == "angles":
            return len(step.uses) == 2 and all(use.source for use in step.uses) and "90°" in texts
        return len(step.uses) <= _SHORT - any("/" in text for text in texts)

    def _is_plain(self, step: Step) -> bool:
        """Whether it can stand as the reason of a link."""
        premises = [
            use for use in step.uses if use.claim.word.name != "collinear" or not use.source
        ]
        simple = all(use.source or use.claim.word.name == "concyclic" for use in step.uses)
        return simple and len(premises) <= 2 and not step.cases and "triangles" not in step.rule

    def _absorbed(self) -> Iterator[tuple[Step, Step]]:
        """A rule takes in the chain that shows its premise, if it has only one."""
        for first, *others in self.together.values():
            own = [use for use in first.uses if use in self.chains and use not in self.folded]
            alone = len(own) == 1 and self.users[own[0]] == 1 + len(others)
            if first.rule and alone and not own[0].cases and own[0] not in self.trace.goals:
                yield first, own[0]

    def lines(self) -> Iterator[ProofLine]:
        names = self.wording.names
        for name, point in self.trace.added.items():
            meaning = definition(point, self.without(point))
            if point.word in OTHER_INTERSECTION:
                first, second, known = (english(arg, self.without(point)) for arg in point.args)
                meaning = f"the point other than {known} where {first} meets {second}"
            text = f"Let {name} be {meaning}"
            yield ProofLine("", text, points=(name, *named_points(point, names)))
        shown: list[list[Step]] = []
        for group in self.together.values():
            steps = [step for step in group if step not in self.folded]
            if steps and steps[0] not in self.absorbed.values():
                shown.append(steps)
        # A chain that a rule takes in moves down to the rule, so numbers are given only now.
        for number, steps in enumerate(shown, 1):
            self.numbers |= dict.fromkeys(steps, number)
        yield from map(self._line, shown)
        goals, goal = self.trace.goals, self.plan.goal.term
        if len(goals) > 1 or self.trace.signed or not is_fact(goal) or goals[0] not in self.numbers:
            self._cited = []
            reason = "since " + self._facts(goals)
            if self.trace.signed:
                reason += ", with the points placed as in the figure"
            points = named_points(goal, names)
            text = english(goal, names)
            if is_coincidence(goal) and goal.args[1].word.name == "midpoint":
                text = f"{english(goal.args[0], names)} is {definition(goal.args[1], names)}"
            yield ProofLine(
                str(len(shown) + 1), text, points=points, reason=reason, uses=self._uses()
            )

    def _uses(self) -> tuple[str, ...]:
        return tuple(map(str, sorted(set(self._cited))))

    def _line(self, steps: Sequence[Step]) -> ProofLine:
        step, wording, self._cited = steps[0], self.wording, []
        claims = [each.claim for each in steps]
        chase = self.absorbed.get(self.together[self.instance(step)][0], step)
        rows = self.chains.get(chase, [])
        if _is_merger(step):
            merged = dict.fromkeys(point for claim in claims for point in claim.args)
            claims = [self.plan.terms.apply(step.claim.word.name, *merged)]
        text = listed(_once(wording.text(claim) for claim in claims))
        if "triangles, " in _title(step.rule):
            rule = rule_named(step.rule)
            claims += rule.instances(rule.conclusions[:1], self.plan.terms, step.points)
            text = f"{wording.text(claims[-1])}, so {text}"
        if step.source:
            reason = self._source(step)
        elif chase is step and rows and self._is_short(step):
            reason, rows = f"since {self._joined(step)} {self._cite(step.uses)}".strip(), []
        elif chase is step and rows:
            ends = f"since {self._ends(step)}" * (step.claim.word.name == "parallel")
            reason = ", ".join(filter(None, (ends, self._around(step))))
        elif _is_merger(step):
            kind, count = (
                ("line", "two") if step.claim.word.name == "collinear" else ("circle", "three")
            )
            loci = listed(
                [f"{wording.run(use.claim.args)} {self._cite([use])}".strip() for use in step.uses]
            )
            reason = f"since the {kind}s {loci} share {count} points"
        else:
            reason = "since " + self._facts(
                [*step.uses, *step.lines], chase if rows else None, step
            )
            reason += self._cases(step) + (
                f", {extra}" if rows and (extra := self._around(chase)) else ""
            )
        chain = tuple(self._link(row, not i) for i, row in enumerate(rows))
        marks = _once(mark for claim in claims for mark in wording.marks(claim))
        points = _once(wording.names[p] for c in claims for p in (*points_of(c), *step.points))
        rules = (_title(step.rule),) * bool(step.rule)
        return ProofLine(
            str(self.numbers[step]), text, rules, "", points, reason, self._uses(), chain, marks
        )

    def _source(self, step: Step) -> str:
        assert step.source
        if step.cases:
            stated = english(step.source, self.wording.names)
            return f"since {stated}, and the angles turn as in the figure"
        return "by assumption" if step.source.kind is Kind.CLAIM else "by construction"

    def _cases(self, step: Step) -> str:
        if step.table and step.cases:
            return f", {self._around(step)}"
        seen = listed([self.wording.case(case) for case in step.cases if step.rule])
        return f"; in the figure, {seen}" if seen else ""

    def _around(self, chase: Step) -> str:
        """What a chain needs besides its links."""
        parts = []
        if derived := [line for line in chase.lines if not line.source]:
            parts.append(f"as {self._facts(derived)}")
        if chase.cases:
            parts.append(f"as in the figure, of the {chase.times} cases that this leaves")
        return ", and ".join(parts)

    def _link(self, row: Row, first: bool) -> Link:
        marks = _once(mark for form in row.forms for mark in form.marks)
        text = "= " * (not first) + " = ".join(form.text for form in row.forms)
        if not (step := row.step):
            return Link(text, "", marks)
        if step.rule and step in self.folded:
            premises = [use for use in step.uses if use.claim.word.name != "collinear"]
            said = (
                self._facts(step.uses, None, step)
                if len(premises) == 1 and step.claim.word.name == "equal"
                else f"{self.wording.text(step.claim)} {self._cite(premises)}".strip()
            )
            return Link(text, f"{said}  [{_title(step.rule)}]", marks)
        if step.source and step.source.word.name == "midpoint":
            return Link(text, self._middle(step.source, step.source.args), marks)
        plain = step.claim.word.name == "equal" and step.claim.args[0].kind is Kind.ANGLE
        plain |= row.forms[0].text in self.wording.text(step.claim).split(" = ")
        if plain and step in self.numbers:
            return Link(text, f"by {self._cite([step])}", marks)
        return Link(text, self._facts([step]), marks)

    def _cite(self, steps: Iterable[Step]) -> str:
        numbers = sorted({number for step in steps for number in self._numbers_under(step)})
        self._cited += numbers
        return f"({', '.join(map(str, numbers))})" * bool(numbers)

    def _numbers_under(self, step: Step) -> Iterator[int]:
        if step in self.numbers:
            yield self.numbers[step]
        else:
            for use in (*step.uses, *step.lines):
                yield from self._numbers_under(use)

    def _facts(
        self, steps: Sequence[Step], chained: Step | None = None, user: Step | None = None
    ) -> str:
        """Each with the numbers of its steps. The one that a chain shows comes last."""
        texts, halved = [], self._midpoints(steps)
        claims = [step.claim for step in steps]
        if user and user.rule:
            rule = rule_named(user.rule)
            claims = rule.instances(rule.premises, self.plan.terms, user.points)
        premises = sorted(zip(steps, claims, strict=True), key=lambda pair: pair[0] is chained)
        if user and user.rule:
            halved |= self._equal_lengths(
                [p for p in premises if p[0] is not chained and p[0] not in halved]
            )
            seen = [
                p
                for p in premises
                if p[1].word.name == "collinear" and p[0] not in halved and not self._cite([p[0]])
            ]
            premises = [p for p in premises if p not in seen] or premises
        for step, claim in premises:
            if step is chained:
                as_ends = _is_one_line(claim) or (user and user.rule == _CONCYCLIC)
                texts.append(self._ends(step) if as_ends else self.wording.text(claim))
            elif (
                step in self.folded
                and step not in self.chains
                and _is_one_line(claim)
                and step.uses
            ):
                texts.append(
                    self._facts(
                        [
                            *step.uses,
                            *(
                                line
                                for line in step.lines
                                if len(step.uses) == 1 or not line.source
                            ),
                        ]
                    )
                )
            else:
                texts.append(
                    halved.get(step) or f"{self._fact(step, claim)} {self._cite([step])}".strip()
                )
        return listed(_once(texts))

    def _joined(self, chase: Step) -> str:
        return " = ".join(_once(row.forms[-bool(row.step)].text for row in self.chains[chase]))

    def _ends(self, chase: Step) -> str:
        rows = self.chains[chase]
        return f"{rows[0].forms[0].text} = {rows[-1].forms[-1].text}"

    def _equal_lengths(self, premises: Sequence[tuple[Step, Term]]) -> dict[Step, str]:
        """OA = OB and OA = OC are said as OA = OB = OC."""
        groups: dict[Term, list[tuple[Step, Term]]] = {}
        for step, claim in premises:
            if [arg.word.name for arg in claim.args] == ["dist"] * 2:
                groups.setdefault(claim.args[0], []).append((step, claim.args[1]))
        found: dict[Step, str] = {}
        for first, group in (item for item in groups.items() if len(item[1]) > 1):
            steps, others = zip(*group, strict=True)
            text = " = ".join(map(self.wording.text, (first, *others)))
            found |= dict.fromkeys(steps, f"{text} {self._cite(steps)}".strip())
        return found

    def _fact(self, step: Step, claim: Term) -> str:
        if step in self.folded and step in self.chains:
            return self._joined(step)
        if step.table and not step.uses:
            return self._evident(claim)
        inscribed = next(
            (
                s
                for s in (step, *step.uses[: bool(step.table)])
                if s.rule == ON_CHORD and s in self.folded
            ),
            None,
        )
        circle = (
            f" in the circle {self.wording.run(inscribed.points)}"
            if inscribed and step in self.folded
            else ""
        )
        return self.wording.text(claim) + circle

    def _middle(self, point: Term, ends: Sequence[Term]) -> str:
        return f"{self.wording.text(point)} is the midpoint of {self.wording.run(ends)}"

    def _evident(self, claim: Term) -> str:
        left, right = map(self.wording.text, claim.args)
        if claim.word.name == "equal" and sorted(left) == sorted(right):
            return f"{left} is common"
        return self.wording.text(claim)

    def _midpoints(self, steps: Sequence[Step]) -> dict[Step, str]:
        """Where equal halves of a line are both given, they are said in one breath."""
        found: dict[Step, str] = {}
        lines = [step for step in steps if step.claim.word.name == "collinear" and step.source]
        for step in steps:
            if step.source and [arg.word.name for arg in step.claim.args] == ["dist"] * 2:
                first, second = (set(arg.args) for arg in step.claim.args)
                for line in (
                    l
                    for l in lines
                    if len(first & second) == 1 and first | second <= set(l.claim.args)
                ):
                    ends = [p for p in points_of(step.claim) if p in first ^ second]
                    text = self._middle(next(iter(first & second)), ends)
                    found |= {step: text, line: text}
        return found


def _is_one_line(claim: Term) -> bool:
    return claim.word.name == "parallel" and len(points_of(claim)) == 3


def _is_merger(step: Step) -> bool:
    return bool(step.uses) and not step.rule and not step.table


def _is_of_directions(step: Step) -> bool:
    """A few parallels and perpendiculars need no chain."""
    claims = (each.claim for each in (step, *step.uses))
    return (
        len(step.uses) <= _SHORT and step.times == 1 and all(c.word.name != "equal" for c in claims)
    )


def _title(rule: str) -> str:
    return rule.removesuffix(", mirrored")
