"""The synthetic back end on classical theorems, and on their false neighbours."""

import pytest
from support import ROOT, prove_one

import gtp
from gtp.backends.synthetic.uses import TWIN_USES, USES
from gtp.compile.synthetic.rules import passages

TRIANGLE = "free A, B, C; "
FEET = TRIANGLE + "D = foot(A, BC); E = foot(B, CA); F = foot(C, AB); "

# The hypotheses, a goal that follows, and one that does not.
THEOREMS = {
    "orthic": (FEET, "∡EDA = ∡ADF", "∡EDA = ∡FDA"),
    "isosceles": (TRIANGLE + "assume |AB| = |AC|; ", "∡ABC = ∡BCA", "∡ABC = ∡CAB"),
    "ordinary angles": (TRIANGLE + "assume |AB| = |AC|; ", "∠ABC = 90 - ∠BAC/2", "∠ABC = ∠BAC"),
    "thales": (
        "free A, B; O = midpoint(A, B); semifree C on circle(O, A); ",
        "perpendicular(CA, CB)",
        "perpendicular(CO, AB)",
    ),
    "varignon": (
        "space euclidean; free A, B, C, D; K = midpoint(A, B); L = midpoint(B, C); "
        "M = midpoint(C, D); N = midpoint(D, A); ",
        "|KL| = |NM|",
        "|KL| = |LM|",
    ),
    "altitude": (
        TRIANGLE + "assume perpendicular(CA, CB); H = foot(C, AB); ",
        "|CH|^2 = |AH|*|HB|",
        "|CH|^2 = |AH|*|AB|",
    ),
    "stated by assumptions": (
        "free A, B, C, D, M; assume parallel(AB, DC); assume parallel(AD, BC); "
        "assume collinear(A, M, C); assume collinear(B, M, D); ",
        "|AM| = |MC|",
        "|AM| = |MB|",
    ),
}


def steps(result):
    return [line for section in result.proof for line in section.lines if line.label]


@pytest.mark.parametrize(("start", "true", "false"), THEOREMS.values(), ids=THEOREMS)
def test_a_theorem_is_proved_and_its_neighbour_is_not(start, true, false):
    result = prove_one(f"{start}prove {true}", backend="synthetic")
    assert (result.status, result.certificate["proof"]["method"]) == ("proved", "synthetic")
    assert gtp.check(result.certificate).status == "proved"
    assert prove_one(f"{start}prove {false}", backend="synthetic").status == "disproved"


@pytest.mark.parametrize("name", ["nine-point-circle", "simson", "euler-line", "miquel"])
def test_the_classics_take_at_most_fifteen_steps(name):
    text = (ROOT / f"theorems/euclidean/{name}.geo").read_text(encoding="utf-8")
    *true, false = gtp.prove(text, backend="synthetic")
    assert [0 < len(steps(result)) <= 15 for result in true] == [True] * len(true)
    assert false.status == "disproved"


def test_it_says_where_it_does_not_apply():
    pappus = (ROOT / "theorems/pappus.geo").read_text(encoding="utf-8")
    assert "Euclidean plane" in gtp.prove(pappus, backend="synthetic")[0].message


def test_every_rule_has_a_shape():
    assert {name for use in USES + TWIN_USES for name in use.rules} == set(passages())


def rules(result):
    return {step.get("rule") for step in result.certificate["proof"]["steps"]} - {None}


def test_a_rule_is_proved_from_those_above_it_with_an_auxiliary_point():
    start = TRIANGLE + "D = angle_bisector(B, A, C) & BC; prove |BD|/|DC| = |AB|/|AC|"
    result = prove_one(start, backend="synthetic")
    assert rules(result) and "the angle bisector theorem" not in rules(result)
    (introduction,) = (line for line in result.proof[0].lines if not line.label)
    assert introduction.formula.startswith("Let ")


@pytest.mark.parametrize(
    ("statements", "status"),
    [
        ("free A, B; semifree C on AB; prove |AC| + |CB| = |AB|", "partial"),
        ("free A, B; semifree C on segment(A, B); prove |AC| + |CB| = |AB|", "proved"),
        # The other component is a crossed quadrilateral.
        (
            "free A, B, C, D; assume |AB| = |CD|; assume |BC| = |DA|; prove parallel(AB, CD)",
            "partial",
        ),
        # Its figures have algebraic parameters.
        (TRIANGLE + "assume ∠ACB = 90; assume ∠BAC = 30; prove |AB| = 2*|BC|", "partial"),
        # Two sides of the similar triangles are equal, so neither is the longer.
        (
            "free A, B; semifree C on angle_line(A, AB, 30); D = reflect(B, C); E = foot(D, AB); "
            "prove |DE| = |AC|",
            "proved",
        ),
    ],
)
def test_a_proof_of_one_case_is_partial(statements, status):
    result = prove_one(statements, backend="synthetic")
    assert (result.status, result.certificate["proof"]["method"]) == (status, "synthetic")


def test_the_last_step_is_the_goal_in_its_own_words():
    start = "free A, B, C, D; assume |AB| = |CD|; assume |BC| = |DA|; prove parallel(AB, CD)"
    first, last = steps(prove_one(start, backend="synthetic"))
    assert (first.rules, last.formula) == (("congruent triangles, SSS",), "AB is parallel to CD")
