"""Claims and rules made ready for numbered points.

A rule is tried on thousands of tuples of points, so its text is compiled to a comprehension.
"""

from collections.abc import Callable, Sequence
from functools import cache, lru_cache
from math import lcm
from typing import Any

from gmpy2 import mpq

from gtp.backends.synthetic.diagram import TINY, Points, cross
from gtp.backends.synthetic.tables import PRIME
from gtp.compile.logic import is_coincidence
from gtp.compile.synthetic import forms
from gtp.compile.synthetic.givens import points_of
from gtp.compile.synthetic.rules import rule_named
from gtp.language.theorem import Term

Form = list[tuple[int, int]]  # segments by their numbers, with whole weights


class Pattern:
    """A claim, whose points are places in a tuple."""

    def __init__(self, claim: Term, slots: Sequence[Term]) -> None:
        self.claim, self.slots = claim, slots
        self.kind = "same" if is_coincidence(claim) else claim.word.name
        self.points = [slots.index(point) for point in points_of(claim)]
        self.weights: dict[str, list[tuple[int, int, int]]] = {}  # by table
        self.scales: dict[str, int] = {}  # what the equation is multiplied by to make them whole
        for table in forms.TABLES:
            if equation := forms.equation(claim, table):
                scale = lcm(*(int(mpq(c).denominator) for c in equation.weights.values()))
                ends = [(sorted(map(slots.index, s)), c) for s, c in equation.weights.items()]
                self.weights[table] = [(i, j, int(c * scale)) for (i, j), c in ends]
                self.scales[table] = scale
        self.table = next(iter(self.weights), "")
        self.is_of_two = len(self.weights.get(self.table, ())) == 2  # segments

    def form(self, table: str, at: Points, count: int) -> Form:
        return [
            (at[i] * count + at[j] if at[i] < at[j] else at[j] * count + at[i], c)
            for i, j, c in self.weights[table]
        ]

    def known(self) -> str:
        """Python for: it is known of the points p0, p1, ..."""
        if not self.table:
            return "(" + " & ".join(f"{self.kind}[p{i}]" for i in self.points) + ")"
        parts = [(c, f"{self.table}[p{i}][p{j}]") for i, j, c in self.weights[self.table]]
        if [c for c, _ in parts] in ([1, -1], [-1, 1]):
            return f"{parts[0][1]} == {parts[1][1]}"
        signs = {1: "+", -1: "-"}
        return f"not ({''.join(signs.get(c, f'{c:+}*') + x for c, x in parts)}) % {PRIME}"


@lru_cache(maxsize=4_096)
def pattern_of(claim: Term) -> Pattern:
    return Pattern(claim, points_of(claim))


_SEEN = {
    "equal": "(abs({0} - {1}) < TINY)",
    "line": "({1} - {0})",
    "parallel": "(abs(cross({0}, {1})) < TINY)",
    "collinear": "(abs(cross({1} - {0}, {2} - {0})) < TINY)",
    "concyclic": "(abs(cross(({0} - {2})*({1} - {3}), ({1} - {2})*({0} - {3}))) < TINY)",
    "dist2": "abs({0} - {1})**2",
    "ratio": "(({1} - {0})/({3} - {2})).real",
    "multiply": "({0}*{1})",
    "power": "{0}**{1}",
    "less": "((x := {0}) + TINY*(abs(x) + TINY) < {1})",
}


def _seen(term: Term, slots: Sequence[Term]) -> str:
    """Python for the value of a side condition in the diagram."""
    if term in slots or term.value is not None:
        return f"z[p{slots.index(term)}]" if term in slots else str(term.value)
    args = [_seen(arg, slots) for arg in term.args]
    if term.word.name == "area":
        return f"cross({args[2]} - {args[0]}, {args[3 % len(args)]} - {args[1]})"
    return _SEEN[term.word.name].format(*args)


class Matcher:
    def __init__(self, name: str) -> None:
        self.rule = rule = rule_named(name)
        self.premises = [Pattern(claim, rule.points) for claim in rule.premises]
        self.conclusions = [Pattern(c, rule.points) for c in rule.conclusions if forms.is_fact(c)]
        sides = [f"not {_seen(atom, rule.points)}" for atom in rule.denied]
        sides += [_seen(claim, rule.points) for claim in rule.order]
        known = " and ".join(conclusion.known() for conclusion in self.conclusions)
        self.ready = self._filter(" and ".join(premise.known() for premise in self.premises))
        self.telling = self._filter(f"not ({known})")
        self.proper = self._filter(" and ".join(sides))

    def _filter(self, test: str) -> Callable[..., list[Points]]:
        """Takes tuples of points, and what is known."""
        points = ", ".join(f"p{i}" for i in range(len(self.rule.points)))
        known = ", ".join(("z", "collinear", "concyclic", "same", *forms.TABLES))
        source = f"lambda tuples, {known}: [({points}) for {points} in tuples if {test}]"
        compiled: Any = eval(source, {"cross": cross, "TINY": TINY})
        return compiled  # type: ignore[no-any-return]


matcher_for = cache(Matcher)
