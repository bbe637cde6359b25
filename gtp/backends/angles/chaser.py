"""From a theorem to the certificate of a chase, with a figure and the fewest conditions."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import partial
from itertools import chain, combinations, islice
from random import Random
from typing import Any

from gmpy2 import mpq

from gtp.backends.angles.directions import one_case
from gtp.backends.angles.figures import figures, solved_figures
from gtp.backends.angles.search import Closing, Node, Search
from gtp.backends.angles.shortening import pruned, with_shortcuts
from gtp.backends.angles.stages import Stage, Stages
from gtp.backends.angles.steps import Move, drawings, is_straight, segment
from gtp.backends.certificates import certificate
from gtp.checker.angles import may_exclude
from gtp.compile.angles.chase import Chase, Step, support
from gtp.compile.angles.givens import Fact, Givens
from gtp.compile.degeneracy import Degeneracies
from gtp.compile.logic import atoms, is_closed
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp, Refused
from gtp.formats.spelling import geo
from gtp.language.theorem import Term
from gtp.result import Certificate, Status
from gtp.sampling.samples import sampled_figures

_MOST_POINTS = 24
_WITNESSES = 8
_DRAWS = 40  # for a figure of a construction


def chasers(plan: Plan, seed: int, strict: bool = False) -> Iterator["Chaser"]:
    """With all conditions that the checker would allow, and then with those on pairs alone."""
    bare, apply, names = Givens(plan, (), strict), plan.terms.apply, plan.theorem.names
    named = sorted((point for point in bare.points if point in names), key=lambda p: p.index)
    if len(named) > _MOST_POINTS:
        raise GaveUp(f"a chase of angles takes at most {_MOST_POINTS} points")
    if strict:
        yield Chaser(Chase(bare), [], bare, seed)
        return
    is_allowed = partial(may_exclude, Degeneracies(plan))
    pairs = [apply("equal", *x) for x in combinations(named, 2) if not bare.are_apart(*x)]
    pairs = list(filter(is_allowed, pairs))
    apart = Chase(Givens(plan, pairs) if pairs else bare)
    sides = set(next(drawings(apart.givens), ()))
    flat = [
        apply("collinear", a, b, c)
        for a, b, c in combinations(named, 3)
        if len(sides.intersection(combinations((a, b, c), 2))) > 1
        and not is_straight(apart.givens, (a, b, c))
        and is_allowed(apply("collinear", a, b, c))
        and not apart.why_proper({apart.angle((a, b, c))[1]: mpq(1)})
    ]
    if flat:
        first = Chaser(Chase(Givens(plan, pairs + flat)), pairs + flat, bare, seed)
        yield first
        if not first.last:
            return
    yield Chaser(apart, pairs, bare, seed)


class Chaser:
    def __init__(self, start: Chase, conditions: list[Term], bare: Givens, seed: int) -> None:
        self.start, self.conditions, self.bare = start, conditions, bare
        self.plan, self.seed, self.random = bare.plan, seed, Random(seed)
        self.stages = Stages(start)
        self.last: Stage | None = None  # that gave a proof, for which there may yet be no figure

    def values(self, quantity: Term) -> tuple[list[mpq], Node | None]:
        """Those that the cases leave, if each of them leaves one at most."""
        found, form = set(), self.start.form(quantity)

        def closing(chase: Chase) -> list[Fact] | None:
            left, facts = chase.sizes.reduced(form)
            if (refutation := chase.refutation()) is None and left.keys() <= {1}:
                found.add(left.get(1, mpq(0)))
                return facts
            return refutation

        for stage, by_cases in self.stages.attempts() if self.stages.may_settle(form) else ():
            found.clear()
            if node := self.stages.proof(stage, closing, by_cases):
                self.last = stage
                return sorted(found), node
        return [], None

    def figures(self, claim: Term | None = None) -> Iterator[Sample]:
        """In which the claim holds too, if it is one equation."""
        if not (first := next(iter(self.stages), None)) or first.full.chase.refutation():
            return
        for stage in islice(self.stages, 2):
            yield from self._placed(stage.full, claim, 0)
        yield from self._placed(first.full, claim, 1)
        yield from () if claim else solved_figures(self.plan)
        for stage in islice(self.stages, 2):
            yield from self._placed(stage.full, claim, 2)

    def _placed(self, stage: Stage, claim: Term | None, effort: int) -> Iterator[Sample]:
        """With no effort the senses that are still open are left to chance."""
        chase = stage.chase.assuming(*[Fact(stage.chase.form(claim), claim)] if claim else ())
        if (effort and not stage.left) or chase.refutation() is not None:
            return
        random = self.random if effort > 1 else None
        if case := one_case(chase, stage.left, random) if effort else chase:
            yield from figures(case, stage.drawn, self.random)

    def certificates(self, goal: Term) -> Iterator[Certificate]:
        """Of a goal that the chase proves, or refutes in every figure."""
        equations = [self.start.form(x) for x in atoms(goal) if x.word.name == "equal"]
        if is_closed(goal) and not any(map(self.stages.may_settle, equations)):
            return
        verdicts = {goal: Status.PROVED, self.plan.terms.apply("not", goal): Status.DISPROVED}
        for stage, by_cases in self.stages.attempts():
            for claim, status in islice(verdicts.items(), 1 if by_cases else 2):
                closing = partial(Chase.conclusion, goal=claim)
                if node := self.stages.proof(stage, closing, by_cases):
                    self.last = stage
                    if stage.chase.refutation() is not None:
                        yield from self.contradictions()
                    elif status is Status.PROVED:
                        yield from self.proofs(node, goal)
                    else:
                        shown = islice(self.figures(), _WITNESSES)
                        yield from (certificate(status, self.plan, counterexample=x) for x in shown)
                    return

    def proofs(self, node: Node, goal: Term) -> Iterator[Certificate]:
        """The same chase, with one figure after another."""
        closing = partial(Chase.conclusion, goal=goal)
        form = self.start.form(goal) if goal.word.name == "equal" else {}
        node = with_shortcuts(self.start, node, form, self.last.plain if self.last else (), closing)
        conditions, node = self._leanest(node, closing)
        texts = [geo(self.plan.terms.apply("not", x), self.plan.names) for x in conditions]
        parts = {"conditions": texts, "proof": {"method": "angles", **self._written(node)}}
        drawn = sampled_figures(self.plan, self.seed, 0 if self.plan.assumes_equations else _DRAWS)
        sampled = (trial.sample for trial in islice(drawn, 2))
        for witness in chain(sampled, islice(self.figures(), _WITNESSES)):
            yield certificate(Status.PROVED, self.plan, witness=witness, **parts)

    def contradictions(self) -> Iterator[Certificate]:
        """Of the hypotheses, where that takes no conditions."""
        proofs = (
            self.stages.proof(stage, Chase.refutation, cases)
            for stage, cases in self.stages.attempts()
        )
        if node := next(filter(None, proofs), None):
            node = pruned(self.start, node, Chase.refutation)
            conditions, node = self._leanest(node, Chase.refutation, lenient=True)
            if not conditions:
                proof = {"method": "angles", **self._written(node)}
                yield certificate(Status.DEGENERATE, self.plan, proof=proof)

    def _leanest(
        self, node: Node, closing: Closing, lenient: bool = False
    ) -> tuple[Sequence[Term], Node]:
        """The same steps under no conditions, or under those on the points that they speak of.

        Unless it is `lenient`, it rather keeps a condition than goes into more cases.
        """
        facts = support(node.closing_facts())
        rays = {key for fact in facts for key in fact.form if type(key) is tuple}
        for step in node.all_steps():
            rays.update(segment(x.b, end) for _, x in step.cycle for end in (x.a, x.c))
            rays.update(combinations(step.corners, 2))
        needed = [x for x in self.conditions if x.args in rays or any(f.source is x for f in facts)]
        own: list[Move] = list(dict.fromkeys((s.cycle, s.corners) for s in node.all_steps()))
        for conditions in dict.fromkeys(((), tuple(needed))):
            if len(conditions) < len(self.conditions):
                start = Chase(Givens(self.plan, conditions) if conditions else self.bare)
                with suppress(Refused, GaveUp):
                    again = Search(closing, 20 * len(own)).proof(start, _renamed(start, own))
                    if again and (lenient or again.size() <= node.size()):
                        return conditions, again
        return self.conditions, node

    def _written(self, node: Node) -> dict[str, Any]:
        steps, cases = list(map(self._step, node.steps)), list(map(self._written, node.cases))
        return {"steps": steps, "cases": cases} if cases else {"steps": steps}

    def _step(self, step: Step) -> dict[str, Any]:
        names = self.plan.names
        written: dict[str, Any] = {}
        if step.corners:
            written["triangle"] = [names[point] for point in step.corners]
        for k, angle in step.cycle:
            own = written.setdefault("arcs" if angle.is_arc else "angles", [])
            own.append([k, [names[point] for point in angle[:3]]])
        return written


def _renamed(chase: Chase, found: Sequence[Move]) -> list[Move]:
    """With each angle under the name that it has in this chase."""
    return [
        (
            tuple((k * sign, y) for k, x in cycle for sign, y in [chase.angle(x[:3], x.is_arc)]),
            corners,
        )
        for cycle, corners in found
    ]
