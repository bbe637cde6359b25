"""Chases of ordinary angles. The expected values are worked out as at school."""

import pytest
from support import claims, prove_one

TRIANGLE = "free A, B, C"
ACUTE = f"{TRIANGLE}; assume acute(A, B, C)"
MIDLINE = f"{TRIANGLE}; M = midpoint(A, B); N = midpoint(A, C)"
TURNED = (
    f"{TRIANGLE}, D, E; assume between(B, C, E) and congruent(A, B, C, E, D, C)"
    "; assume same_side(A, D, BE) and ∠ACB = 113"
)
CYCLIC = "free A, B, C, D; assume concyclic(A, B, C, D) and convex(A, B, C, D)"
CHORD = "free O, A; c = circle(O, A); semifree B on c; semifree C on c; assume ∠AOB = 74"

# The figure, a true goal, and a false neighbour.
CHASES = [
    (f"{TRIANGLE}; assume ∠BAC = 37 and ∠ABC = 71.5", "∠ACB = 71.5", "∠ACB = 71"),
    (f"{TRIANGLE}; assume |AB| = |AC| and ∠BAC = 180/7", "∠ABC = 540/7", "∠ABC = 360/7"),
    (f"{TRIANGLE}, D; assume between(B, C, D)", "∠ACD > ∠ABC", "∠ACD < ∠ABC"),
    (f"{TRIANGLE}; I = incenter(A, B, C)", "∠BIC = 90 + ∠BAC/2", "∠BIC = 90 - ∠BAC/2"),
    (ACUTE + "; O = circumcenter(A, B, C)", "∠BAO + ∠ACB = 90", "∠BAO + ∠ACB = 100"),
    (MIDLINE, "∠AMN = ∠ABC", "∠AMN + ∠ABC = 0"),
    (TURNED, "∠ACD = 2*∠ACB - 180", "∠ACD = 2*∠ACB - 170"),
    (CYCLIC, "∠ABC + ∠CDA = 180", "∠ABC = ∠CDA"),
    (CHORD, "∠ACB = 37 or ∠ACB = 143", "∠ACB = 74"),
]


@pytest.mark.parametrize(("figure", "true", "false"), CHASES)
def test_chase_and_false_neighbour(figure, true, false):
    result = prove_one(f"{figure}; prove {true}")
    assert (result.status, result.certificate["proof"]["method"]) == ("proved", "angles")
    assert prove_one(f"{figure}; prove {false}").status == "disproved"


def test_a_strict_inequality_needs_a_triangle():
    result = prove_one(f"{TRIANGLE}; prove ∠ABC + ∠ACB < 180")
    assert "not collinear(A, B, C)" in claims(result)


@pytest.mark.parametrize(
    ("question", "values"),
    [
        (f"{TRIANGLE}; x = ∠CAB; assume ∠ABC = 2*x + 3 and ∠BCA = 4*x; find x", ["177/7"]),
        (f"{CHORD}; find ∠ACB", ["37", "143"]),
    ],
)
def test_find(question, values):
    assert [value.exact for value in prove_one(question).answer.values] == values


def test_angles_that_no_triangle_has():
    result = prove_one(f"{TRIANGLE}; assume ∠BAC = 100 and ∠ABC = 81; prove ∠ACB = 1")
    assert (result.status, result.certificate["proof"]["method"]) == ("degenerate", "angles")


def test_a_chase_reads_as_at_school():
    result = prove_one(
        "free A, B, C, D, E; assume concyclic(A, B, C, D) and between(A, E, C) and between(B, E, D)"
        "; assume ∠BAC = 37.5 and ∠AED = 80; find ∠ACD"
    )
    (section,) = result.proof
    rules = {rule for line in section.lines for rule in line.rules}
    assert {"given", "angles on the same arc", "angles on a straight line"} < rules
    assert len(section.lines) <= 6
    assert section.lines[-1].prose.endswith("∠ACD = 42.5°")


@pytest.mark.parametrize(
    "text",
    [
        "free O, A; semifree B on circle(O, A); prove ∠AOB < 180",
        f"{TRIANGLE}; D = foot(A, BC); prove ∠BAD > 0",
    ],
)
def test_no_condition_hides_a_proper_figure_from_an_inequality(text):
    assert prove_one(text).status in ("disproved", "unknown")


def test_other_back_ends_give_up_at_once():
    result = prove_one(f"{CYCLIC}; prove ∠ABC + ∠CDA = 180", backend="bracket")
    assert result.message == "ordinary angles take the coordinate back end"
