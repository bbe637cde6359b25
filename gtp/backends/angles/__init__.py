"""Chases ordinary angles: linear arithmetic, with cases for the senses of turn."""

from collections.abc import Iterator
from contextlib import suppress

from gtp.backends import Task
from gtp.compile.linear import linear_form
from gtp.compile.logic import atoms
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, Theorem, walk
from gtp.result import Certificate
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE
from gtp.vocabulary.operators import SCALAR
from gtp.vocabulary.word import Kind


def is_about_angles(theorem: Theorem, goal: Term) -> bool:
    """Whether it compares linear forms in measures and unknowns, and the theorem has measures."""
    if not all(atom.args[0].kind is Kind.NUMBER for atom in atoms(goal)):
        return False
    parts = (key for atom in atoms(goal) for side in atom.args for key in linear_form(side))
    stated = walk([goal, *(assumption.term for assumption in theorem.assumptions)])
    return all(key == 1 or key.word in (MEASURE, ARC_MEASURE, SCALAR) for key in parts) and any(
        term.word in (MEASURE, ARC_MEASURE) for term in stated
    )


def chases(task: Task) -> Iterator[Certificate]:
    """Nothing if the goal is of another kind, or does not follow in this way."""
    theorem = task._theorem
    goal = theorem.goals[task.goal]
    if is_about_angles(theorem, goal.term):
        from gtp.backends.angles.chaser import chasers

        with suppress(GaveUp, Refused):
            for chaser in chasers(Plan(theorem, goal), task.seed, task.strict):
                yield from chaser.certificates(goal.term)
