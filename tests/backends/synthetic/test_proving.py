"""The synthetic back end on classical theorems, and on their false neighbours."""

import pytest
from support import ROOT, prove_one

import gtp

TRIANGLE = "free A, B, C; "
FEET = TRIANGLE + "D = foot(A, BC); E = foot(B, CA); F = foot(C, AB); "

# The hypotheses, a goal that follows, and one that does not.
THEOREMS = {
    "orthic": (FEET, "∡EDA = ∡ADF", "∡EDA = ∡FDA"),
    "isosceles": (TRIANGLE + "assume |AB| = |AC|; ", "∡ABC = ∡BCA", "∡ABC = ∡CAB"),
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
