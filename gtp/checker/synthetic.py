"""Checks a synthetic proof: each step is given, or matches a rule, or adds up earlier steps.

Side conditions become conditions of the proof. A *case* is a claim that is only seen to hold in the
witness: an order of points, a sense of turn, or which half of an angle is meant. It then holds in
all figures nearby, so the verdict is `partial`, unless another proof shows that it always holds.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import combinations
from math import prod
from typing import Any

from gmpy2 import mpq

from gtp import checker
from gtp.checker import data
from gtp.checker.verdict import Claimed, Proof
from gtp.compile.conditions import Denial, as_dependence, required_denials, without_repeats
from gtp.compile.instance import Instance
from gtp.compile.logic import denied, is_coincidence
from gtp.compile.plan import Plan, needs_root
from gtp.compile.synthetic import forms
from gtp.compile.synthetic.givens import Reading, points_of
from gtp.compile.synthetic.rules import passages, rule_named
from gtp.errors import InputError, Refused
from gtp.language.elaborate import Expression
from gtp.language.statements import Passage, parse
from gtp.language.theorem import Statement, Term, Theorem, walk
from gtp.result import Status
from gtp.vocabulary.word import Kind

_LARGEST_WEIGHT = 10_000


@dataclass(eq=False)
class Step:
    claim: Term
    source: Term | None = None  # of a given
    rule: str = ""
    points: Sequence[Term] = ()  # that the rule is applied to
    uses: Sequence["Step"] = ()
    table: str = ""  # of a chase, in which the weighted uses add up to `times` the claim
    weights: Sequence[int] = ()
    times: int = 1
    lines: Sequence["Step"] = ()  # show which segments of an angle chase lie on one line
    cases: list[Term] = field(default_factory=list)


@dataclass(frozen=True)
class SyntheticTrace:
    plan: Plan
    witness: Instance
    added: dict[str, Term]  # the points that the proof names
    steps: list[Step]
    goals: list[Step]
    cases: list[Term]
    signed: bool  # the last of those are parts of the goal
    lines: Callable[[Sequence[Step]], list[set[Term]]]  # of the givens and these steps


def replay(claimed: Claimed) -> Proof:
    if not claimed.witness:
        raise Refused("a synthetic proof shows no contradiction")
    checking = _Replay(claimed)
    for step in data.entries(claimed.proof, "steps", dict):
        checking.steps.append(checking.step(step))
    trace = checking.conclude()
    if claimed.status is Status.PROVED and trace.cases:
        always = data.field(claimed.proof, "always", dict)
        verdict = checker.check(about_cases(claimed.plan, trace.cases), 0, always)
        if verdict.status is not Status.PROVED:
            raise Refused("the proof covers only the case that is drawn")
        checking.atoms += [denial.atom for denial in verdict.conditions]
    denials, avoided = checking.denials(), claimed.witness.avoided
    own = claimed.plan.under(denial.atom for denial in denials if denial.origin == "proof")
    branches = any(_has_branches(term) and term not in avoided for term in own)
    is_examined = not branches or claimed.status is Status.PARTIAL
    sides = claimed.plan.side_claims(walk([claimed.plan.goal.term], _operands))
    return Proof(denials, trace, avoided, is_examined=is_examined, side_claims=sides)


def _operands(term: Term) -> list[Term]:
    """Of a ratio that these lead to, the facts of the goal say that its segments are parallel."""
    return [part for part in term.parts if part.kind in (Kind.CLAIM, Kind.NUMBER)]


def _may_not_exist(term: Term) -> bool:
    """No condition says that a root is real, or that what a conic gives is finite."""
    return needs_root(term) or bool(term.within) or any(x.kind is Kind.CONIC for x in term.args)


def _has_branches(term: Term) -> bool:
    """A condition on such a point may fail all over a branch that the witness does not show."""
    return needs_root(term) and "degrees" not in term.word.parameters


def about_cases(plan: Plan, cases: Sequence[Term]) -> Theorem:
    """That the cases always hold. A rule's other conditions keep its inequality from equality."""
    weak = [plan.terms.apply("at_most", *c.args) if c.word.name == "less" else c for c in cases]
    goal = Statement(plan.terms.all_of(weak), "the cases of the proof", plan.goal.line)
    return replace(plan.theorem, goals=(goal,))


class _Replay:
    def __init__(self, claimed: Claimed) -> None:
        assert claimed.witness
        self.plan, self.witness, self.terms = claimed.plan, claimed.witness, claimed.plan.terms
        self.scope = dict(self.plan.theorem.scope)
        self.steps: list[Step] = []
        self.claims: list[Term] = []  # whose terms must be defined
        self.atoms: list[Term] = []  # which must fail
        self.added: dict[str, Term] = {}
        for entry in data.entries(claimed.proof, "points", list):
            self.add_point(*(data.typed(x, str, "a point") for x in data.pair(entry, "a point")))
        self.reading = Reading(
            self.plan, [*self.plan.theorem.points, *self.added.values()], self.witness.holds
        )

    def read(self, text: str) -> Term:
        passage = Passage(text, 0)
        try:
            return Expression(self.terms, self.scope, passage).term(parse(passage, "expression"))
        except InputError as error:
            raise Refused(f"`{text[:80]}` is faulty: {error}") from None

    def add_point(self, name: str, text: str) -> None:
        labelled = (term for term, label in self.plan.labels.items() if label == text)
        point = next(labelled, None) or self.read(text)
        if name in self.scope or point.kind is not Kind.POINT or point in self.scope.values():
            raise Refused(f"`{name[:80]}` is no new point")
        new = [term for term in walk([point]) if term not in self.plan.position]
        needs = [claim for term in new for claim in self.plan.requirements(term)]
        if any(map(_may_not_exist, new)) or not all(map(denied, needs)):
            raise Refused(f"`{name[:80]}` may exist in special figures only")
        self.witness.carry_out(new)
        self.scope[name] = self.added[name] = point

    def earlier(self, entry: dict[str, Any], name: str) -> list[Step]:
        numbers = data.entries(entry, name, int)
        return [self.steps[data.index(n, len(self.steps), "a step")] for n in numbers]

    def step(self, entry: dict[str, Any]) -> Step:
        text = data.field(entry, "claim", str)
        step = Step(self.read(text), uses=self.earlier(entry, "from"))
        if not forms.is_fact(step.claim) or set(points_of(step.claim)) - {*self.reading.points}:
            raise Refused(f"`{text[:80]}` is no fact about named points")
        self.claims.append(step.claim)
        if "rule" in entry:
            follows = self.by_rule(step, entry)
        elif "table" in entry:
            follows = self.by_chase(step, entry)
        elif step.uses:
            follows = any(set(step.claim.args) <= s for s in self.merged(step.uses, step.claim))
        elif follows := step.claim in self.reading.givens:
            way = self.reading.givens[step.claim]
            step.source, step.cases = way.source, way.cases
            self.claims += way.trail
        if not follows:
            raise Refused(f"step {len(self.steps)}, `{text[:80]}`, does not follow")
        return step

    def by_rule(self, step: Step, entry: dict[str, Any]) -> bool:
        step.rule = data.field(entry, "rule", str)
        if step.rule not in passages():
            raise Refused("the proof uses an unknown rule")
        rule, names = rule_named(step.rule), data.entries(entry, "points", str)
        step.points = [p for n in names if (p := self.scope.get(n)) and p.kind is Kind.POINT]
        if len(step.points) != len(rule.points) or len(step.uses) != len(rule.premises):
            return False
        premises, atoms, step.cases, conclusions = (
            rule.instances(claims, self.terms, step.points)
            for claims in (rule.premises, rule.denied, rule.order, rule.conclusions)
        )
        drawn = [claim for claim in conclusions if _says(claim, step.claim)][:1]
        self.claims += [*premises, *atoms, *drawn]
        self.atoms += atoms
        return bool(drawn) and all(map(_says, (use.claim for use in step.uses), premises))

    def by_chase(self, step: Step, entry: dict[str, Any]) -> bool:
        step.table, step.times = data.field(entry, "table", str), data.field(entry, "times", int, 1)
        step.weights, step.lines = data.entries(entry, "weights", int), self.earlier(entry, "lines")
        weights = [*step.weights, -step.times]
        if step.table not in forms.TABLES or len(step.weights) != len(step.uses):
            return False
        if step.times < 1 or max(map(abs, weights)) > _LARGEST_WEIGHT:
            return False
        if step.table == "angles" and step.times > 1:
            step.cases = [step.claim]
        lines = self.merged(step.lines) if step.table == "angles" else []
        return _cancel([s.claim for s in (*step.uses, step)], weights, step.table, lines)

    def merged(self, steps: Sequence[Step], like: Term | None = None) -> list[set[Term]]:
        """Lines that share two distinct points are one, and so are circles that share three."""
        name = like.word.name if like else "collinear"
        if name not in forms.INCIDENCES or any(step.claim.word.name != name for step in steps):
            raise Refused("only lines merge with lines, and circles with circles")
        waiting, found = [set(step.claim.args) for step in steps], list[set[Term]]()
        while waiting:
            points = waiting.pop()
            other = next((s for s in found if self.fix(s & points, forms.INCIDENCES[name])), None)
            if other:
                found.remove(other)
                waiting.append(points | other)
            else:
                found.append(points)
        return found

    def fix(self, shared: set[Term], count: int) -> bool:
        for points in combinations(sorted(shared, key=self.reading.points.index), count):
            if not any(self.witness.coincide(*pair) for pair in combinations(points, 2)):
                self.atoms += [self.terms.apply("equal", *p) for p in combinations(points, 2)]
                return True
        return False

    def conclude(self) -> SyntheticTrace:
        goal = self.reading.goal
        goals = [s for f in goal.facts for s in [s for s in self.steps if _says(s.claim, f)][-1:]]
        if len(goals) < len(goal.facts):
            raise Refused("the steps do not reach the goal")
        self.claims += [*goal.trail, *goal.facts]
        cases = list(dict.fromkeys([*(c for s in self.steps for c in s.cases), *goal.cases]))
        if not all(map(self.witness.holds, cases)):
            raise Refused("the witness does not show the case that the proof is of")
        return SyntheticTrace(
            self.plan,
            self.witness,
            self.added,
            self.steps,
            goals,
            cases,
            bool(goal.cases),
            self.lines,
        )

    def lines(self, steps: Sequence[Step]) -> list[set[Term]]:
        given = [c for c in self.reading.givens if c.word.name == "collinear"]
        return self.merged(
            [*(Step(c) for c in given if {*c.args} <= {*self.reading.points}), *steps]
        )

    def denials(self) -> list[Denial]:
        """That terms are defined, that no length or angle is zero, and the side conditions."""
        plan, found = self.plan, []
        for term in sorted(
            walk(self.claims, lambda t: (*t.args, *plan.outer_parts(t))), key=plan.place
        ):
            origin = "construction" if term in plan.stated else "proof"
            found += [Denial(atom, origin) for atom in required_denials(plan, term)]
            if term.word.name in ("dist", "dist2") and term.args[1].kind is Kind.POINT:
                self.atoms.append(plan.terms.apply("equal", *term.args))
            elif term.word.name == "measure":
                self.atoms.append(plan.terms.apply("collinear", *term.args))
        return without_repeats(
            [*found, *(Denial(as_dependence(plan, a), "proof") for a in self.atoms)]
        )


def _says(known: Term, claim: Term) -> bool:
    if claim.word.name in forms.INCIDENCES or is_coincidence(claim):
        return known.word is claim.word and set(claim.args) <= set(known.args)
    return any(_cancel([known, claim], [1, s], t) for t in forms.TABLES for s in (-1, 1))


def _cancel(
    claims: list[Term], weights: list[int], table: str, lines: Sequence[set[Term]] = ()
) -> bool:
    """Whether the weighted equations add up to 0 = 0."""
    equations = [found for claim in claims if (found := forms.equation(claim, table))]
    if len(equations) < len(claims):
        return False
    weighted = list(zip(equations, weights, strict=True))
    left = forms.total(
        (next((frozenset(line) for line in lines if segment <= line), segment), c * weight)
        for equation, weight in weighted
        for segment, c in equation.weights.items()
    )
    if table == "ratios":
        return not left and prod(e.constant**weight for e, weight in weighted) == 1
    constant = sum((e.constant * weight for e, weight in weighted), mpq(0))
    return not left and (constant % 180 if table == "angles" else constant) == 0
