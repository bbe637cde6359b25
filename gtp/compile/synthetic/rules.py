"""The rules of synthetic proofs, which are the theorems of `rules.geo`."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

from gtp.compile.logic import denied
from gtp.compile.synthetic.forms import is_fact
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.terms import Terms
from gtp.language.theorem import Term, walk


class Rule(NamedTuple):
    name: str
    points: list[Term]
    premises: list[Term]
    denied: list[Term]  # the side conditions are that these atoms fail
    order: list[Term]  # strict claims about the order of points, or a sense of turn
    conclusions: list[Term]

    def instances(self, claims: list[Term], terms: Terms, points: Sequence[Term]) -> list[Term]:
        """Some of its claims, said of other points."""
        new = dict(zip(self.points, points, strict=True))
        for term in walk(claims, lambda term: term.args):
            if term not in new:
                args = [new[arg] for arg in term.args]
                new[term] = terms.intern(term.word, *args, value=term.value)
        return [new[claim] for claim in claims]


@cache
def passages() -> dict[str, Passage]:
    text = Path(__file__).with_suffix(".geo").read_text(encoding="utf-8")
    rules = (rule.partition('"\n') for rule in text.split('\ntheorem "')[1:])
    return {name: Passage(body, 1) for name, _, body in rules}


@cache
def rule_named(name: str) -> Rule:
    theorem = read_theorem(passages()[name])
    rule = Rule(name, theorem.points, [], [], [], [goal.term for goal in theorem.goals])
    for claim in (assumption.term for assumption in theorem.assumptions):
        if atom := denied(claim):
            rule.denied.append(atom)
        else:
            (rule.premises if is_fact(claim) else rule.order).append(claim)
    return rule
