"""The one warning that `run.goal` still takes from here."""

from collections.abc import Iterator

from gtp.language.theorem import Term, Theorem, walk
from gtp.vocabulary.word import Kind


def lines_for_lengths(theorem: Theorem, goal_index: int) -> Iterator[str]:
    """`AB = CD` is valid, but at school it compares lengths. The verdict is then a surprise."""
    for statement in (*theorem.assumptions, theorem.goals[goal_index]):
        for term in walk([statement.term], lambda t: t.args if t.kind is Kind.CLAIM else ()):
            if term.word.name == "equal" and all(side.word.name == "line" for side in term.args):
                yield from _as_lengths(term, statement.text, theorem)


def _as_lengths(equation: Term, written: str, theorem: Theorem) -> Iterator[str]:
    ends = [[theorem.names.get(point, "?") for point in side.args] for side in equation.args]
    left, right = map("".join, ends)
    if f"{left}={right}" in written.replace(" ", ""):
        lengths = " = ".join(f"dist({', '.join(pair)})" for pair in ends)
        yield f"`{left} = {right}` says that two lines are the same. For lengths, write `{lengths}`"
