"""Coordinates prove every rule of synthetic proofs, and every fact that a word records."""

import pytest

from gtp.compile.synthetic.rules import passages
from gtp.result import Options
from gtp.run.text import results_of_text
from gtp.vocabulary import WORDS
from gtp.vocabulary.euclidean import TANGENT_AT
from gtp.vocabulary.word import Kind


def verdict(hypotheses, goal):
    text = "\n".join(("space euclidean", *hypotheses, f"prove {goal}"))
    (result,) = results_of_text(text, Options("coordinate", proofs=False))
    return result


def exceptions(hypotheses, goal, depth=3):
    """The cases in which the goal is not shown. Each condition of its proof opens another.

    Unlike `--strict`, this leaves each word its full meaning: collinear points are not concyclic,
    and a line needs two points.
    """
    result = verdict(hypotheses, goal)
    if result.status == "degenerate" and "contradict" in result.message and depth < 3:
        return []
    if result.status != "proved" or not depth:
        return [(hypotheses[-1], result.status, result.message)]
    cases = ([*hypotheses, f"assume not ({condition.claim})"] for condition in result.conditions)
    return [left for case in cases for left in exceptions(case, goal, depth - 1)]


def parts_of(rule):
    """The checker proves an inequality of a rule only in its weak form."""
    lines = passages()[rule].text.replace(" > ", " >= ").replace(" < ", " <= ").splitlines()
    goals = [line.removeprefix("prove ") for line in lines if line.startswith("prove")]
    return [line for line in lines if line.startswith(("free", "assume"))], " and ".join(goals)


@pytest.mark.parametrize("rule", passages())
def test_a_rule_holds_under_its_side_conditions_alone(rule):
    assert exceptions(*parts_of(rule)) == []


def test_a_rule_that_lacks_a_side_condition_is_noticed():
    hypotheses, goal = parts_of("equal angles face equal sides")
    assert exceptions(hypotheses[:-1], goal)


START = [
    *("free A, B, C, D, E, F, O, P, Q", "l = OQ", "m = CD", "n = EF"),
    *("c = circle(E, C)", "d = circle(F, D)", "k = c", "a = angle(D, F, E)"),
    *("scalar t", "r = 3", "degrees = 60"),
]
RECORDED = [word for word in WORDS if word.facts]


def call(word):
    return word.usage.replace(", ...", "")


@pytest.mark.parametrize("word", RECORDED, ids=call)
def test_a_word_gives_the_facts_of_its_record(word):
    starts = {Kind.POINT: "X =", Kind.CLAIM: "assume"}
    hypotheses = [*START, f"{starts.get(word.gives, 'semifree X on')} {call(word)}"]
    for fact in word.facts:
        assert verdict(hypotheses, fact).status == "proved", fact


@pytest.mark.parametrize(
    "word", [w for w in RECORDED if w.gives is not Kind.POINT and not w.roots], ids=call
)
def test_the_facts_of_a_locus_or_a_claim_also_give_it(word):
    """Where it is a goal, they stand for it."""
    facts = [f"assume {fact}" for fact in word.facts if " or " not in fact]
    goal = call(word) if word.gives is Kind.CLAIM else f"X on {call(word)}"
    assert verdict([*START, "free X", *facts], goal).status == "proved"


def test_the_tangent_at_a_point_of_the_circle_is_square_to_the_radius():
    start = ["free O, P", "c = circle(O, P)"]
    (fact,) = TANGENT_AT.facts
    assert verdict([*start, "semifree X on tangent_line(P, c)"], fact).status == "proved"
    assert (
        verdict([*start, "free X", f"assume {fact}"], "X on tangent_line(P, c)").status == "proved"
    )
