"""Incidences of points, as bounds on their rank."""

from collections.abc import Sequence
from typing import NamedTuple

from gtp.compile.conditions import DEPENDENCE, as_dependence
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.word import Kind


class Flat(NamedTuple):
    points: tuple[Term, ...]
    rank: int  # at most


def flat_of(plan: Plan, atom: Term) -> Flat | None:
    """What the atom says, if it says just that."""
    atom = as_dependence(plan, atom) if atom.word.name == "on" else atom
    name, args = atom.word.name, atom.args
    if name == "equal" and args[0].word.name == "bracket" and args[1].value == 0:
        found = Flat(args[0].args, len(args[0].args) - 1)
    elif name == "rank":
        found = Flat(args[1:], int(args[0].value or 0))
    elif name in DEPENDENCE:
        found = Flat(args, DEPENDENCE.index(name) + 1)
    else:
        return None
    return found if all(point.kind is Kind.POINT for point in found.points) else None


def dependence(plan: Plan, points: Sequence[Term]) -> Term:
    """That the rank of two or more points is less than their number."""
    if len(points) < 5:
        return plan.terms.apply(DEPENDENCE[len(points) - 2], *points)
    return plan.terms.apply("rank", plan.terms.constant(len(points) - 1), *points)
