"""The shipped theorems say what they claim to, by an evaluator that shares no code with gtp."""

import pytest
from soundness.evaluator import WORDS, Verdict, judge, judge_at, parse
from soundness.evaluator.syntax import Call, walk
from support import ROOT, shipped, shipped_results

from gtp.vocabulary import CALLABLE

FILES = shipped()
VERDICTS = {"proved": Verdict.ALL, "partial": Verdict.SOME, "disproved": Verdict.NONE}
OF_ORDER = ("angles", "inequalities", "order")
# Both sides of a false `iff` fail in a random figure. These special ones tell the sides apart.
# The evaluator finds no golden triangle, and cannot read that of gtp.
SPECIAL_FIGURES = {
    "desargues-iff": {
        "A": [1, 0, 1],
        "B": [0, 1, 1],
        "C": [1, 1, 1],
        "A'": [2, 0, 1],
        "B'": [0, 3, 1],
        "C'": [5, 5, 1],
    },
    "golden-triangle": {"A": [0, "sqrt(5 + 2*sqrt(5))"], "B": [-1, 0], "C": [1, 0]},
}


def read(path):
    (theorem,) = parse(path.read_text(encoding="utf-8"))
    return theorem


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_goal_is_as_true_as_it_expects(path):
    theorem = read(path)
    expected = [VERDICTS[goal.expected[0]] for goal in theorem.goals]
    if figure := SPECIAL_FIGURES.get(path.stem):
        assert [judge_at(theorem, figure, goal.claim) for goal in theorem.goals] == expected
        return
    found = judge(theorem, samples=20 if Verdict.SOME in expected else 3)
    if path.parent.name in OF_ORDER and set(found) == {Verdict.CANNOT_EVALUATE}:
        # The evaluator cannot solve for these figures. It gets one from the false neighbour.
        figure = shipped_results(path)[-1].counterexample
        found = [judge_at(theorem, figure, goal.claim) for goal in theorem.goals]
    elif path.parent.name in OF_ORDER:
        # A false claim may fail in few figures. `test_shipped` evaluates its counterexample.
        true = [i for i, verdict in enumerate(expected) if verdict is not Verdict.NONE]
        found, expected = ([verdicts[i] for i in true] for verdicts in (found, expected))
    assert found == expected


def test_each_true_theorem_has_a_false_neighbour():
    alone = [p.stem for p in FILES if all("disproved" not in g.expected for g in read(p).goals)]
    assert alone == ["pappus"]  # its neighbour is pappus-false


def test_names_and_titles_are_unique():
    paths = list((ROOT / "theorems").rglob("*.geo"))
    assert len({path.stem for path in paths}) == len(paths)
    assert len({read(path).title for path in paths} - {""}) == len(paths)


def test_li_and_wu_have_26_conclusions():
    goals = [goal for path in FILES if path.parent.name == "li-wu" for goal in read(path).goals]
    assert sum("proved" in goal.expected for goal in goals) == 26


def test_every_word_has_an_example():
    used = set()
    for theorem in map(read, FILES):
        roots = [step.expression for step in theorem.steps] + theorem.assumptions
        roots += [goal.claim for goal in theorem.goals]
        used |= {node.word for root in roots for node in walk(root) if isinstance(node, Call)}
    assert used == set(WORDS)


def test_the_evaluator_knows_every_word():
    assert set(CALLABLE) <= set(WORDS)
