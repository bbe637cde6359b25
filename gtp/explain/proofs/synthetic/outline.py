"""Which steps of a proof get a number. The given and the obvious are said where they are used."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator

from gtp.checker.synthetic import Step, SyntheticTrace
from gtp.compile.synthetic.givens import points_of
from gtp.explain.proofs.synthetic.chains import ON_CHORD, Row, rows_of
from gtp.explain.proofs.synthetic.wording import Wording
from gtp.language.theorem import Term

CONCYCLIC = "equal angles on the same segment"
EQUIDISTANT = "points equally far from a centre"
_SHORT = 3  # links of a chain of plain equalities that can stand within a reason


class Outline:
    def __init__(self, trace: SyntheticTrace) -> None:
        self.trace = trace
        names = {**trace.plan.theorem.names, **{p: name for name, p in trace.added.items()}}
        self.wording = Wording(names, trace.lines(()))
        self._users = Counter(use for step in trace.steps for use in (*step.uses, *step.lines))
        self.chains = dict(self._chains())
        self.folded: set[Step] = set()
        self._fold()
        groups: dict[Hashable, list[Step]] = {}
        for step in trace.steps:
            groups.setdefault(_instance(step), []).append(step)
        # The chain that a step shows below itself, if it is not its own.
        self.taken_in = dict(pair for group in groups.values() for pair in self._taken_in(group))
        hidden = self.folded.union(self.taken_in.values())
        kept = ([step for step in group if step not in hidden] for group in groups.values())
        self.lines = [group for group in kept if group]  # conclusions of one rule share a line
        self.numbers = {step: n for n, group in enumerate(self.lines, 1) for step in group}

    def cited(self, steps: Iterable[Step]) -> list[int]:
        """Their numbers, or for those that have none, the numbers of what they rest on."""
        found = set[int]()
        for step in steps:
            own = self.numbers.get(step)
            found.update([own] if own else self.cited((*step.uses, *step.lines)))
        return sorted(found)

    def is_short(self, chase: Step) -> bool:
        """As OA = OB = OC, or ∡ADB = 90° = ∡AEB."""
        texts = [form.text for row in self.chains[chase] for form in row.forms]
        if chase.cases or any(sign in text for text in texts for sign in "+-·"):
            return False
        if chase.table == "angles":
            return len(chase.uses) == 2 and all(u.source for u in chase.uses) and "90°" in texts
        return len(chase.uses) <= _SHORT - any("/" in text for text in texts)

    def _chains(self) -> Iterator[tuple[Step, list[Row]]]:
        trace = self.trace
        on_chord = {step.uses[0] for step in trace.steps if step.rule == CONCYCLIC}
        for step in trace.steps:
            if step.table and len(step.uses) > 1 and not _is_of_directions(step):
                wording = Wording(self.wording.names, trace.lines(step.lines))
                any_chord = step in on_chord and self._users[step] == 1 and step not in trace.goals
                yield step, rows_of(step, wording, trace.plan.terms, any_chord)

    def _fold(self) -> None:
        goals = self.trace.goals
        links = Counter(u for chase in self.chains if not self.is_short(chase) for u in chase.uses)
        for step in self.trace.steps:
            if step.cases or (goals == [step] and not step.source):
                continue
            if step.source or (step.table and len(step.uses) < 2):
                self.folded.add(step)
            elif step not in goals:
                is_link = links[step] == self._users[step] and _is_plain(step)
                self.folded.update([step] if is_link or self._is_obvious(step) else ())

    def _is_obvious(self, step: Step) -> bool:
        if step in self.chains:
            return self.is_short(step)
        if is_merger(step) or step.rule == EQUIDISTANT:
            return all(map(self.is_given, step.uses))
        return step.rule == ON_CHORD or bool(step.table and is_one_line(step.claim))

    def is_given(self, step: Step) -> bool:
        """Or put together from givens, with no rule that is worth a name."""
        plain = step in self.folded and step.rule in ("", EQUIDISTANT)
        return plain and all(map(self.is_given, step.uses))

    def _taken_in(self, group: list[Step]) -> Iterator[tuple[Step, Step]]:
        """A rule takes in the chain that shows its premise, if it has only one."""
        own = [use for use in group[0].uses if use in self.chains and use not in self.folded]
        if group[0].rule and len(own) == 1 and self._users[own[0]] == len(group):
            stays = own[0].cases or own[0] in self.trace.goals
            yield from () if stays else ((step, own[0]) for step in group)


def is_one_line(claim: Term) -> bool:
    return claim.word.name == "parallel" and len(points_of(claim)) == 3


def is_merger(step: Step) -> bool:
    return bool(step.uses) and not step.rule and not step.table


def _instance(step: Step) -> Hashable:
    if step.rule:
        return step.rule, *step.points
    return frozenset(step.uses) if is_merger(step) else step


def _is_plain(step: Step) -> bool:
    """Whether it applies a rule so directly that it can stand as the reason of a link."""
    premises = [use for use in step.uses if use.claim.word.name != "collinear" or not use.source]
    simple = all(use.source or use.claim.word.name == "concyclic" for use in step.uses)
    return bool(step.rule) and "triangles" not in step.rule and simple and len(premises) <= 2


def _is_of_directions(step: Step) -> bool:
    """A few parallels and perpendiculars need no chain."""
    plain = all(each.claim.word.name != "equal" for each in (step, *step.uses))
    return plain and len(step.uses) <= _SHORT and step.times == 1
