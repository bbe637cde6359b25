"""Forged chases of angles, each for a claim that is false in some figure."""

import copy

import pytest
from support import figure, forged, geo, prove_one

import gtp
from gtp.errors import Refused

TRIANGLE = figure(A="0 0", B="4 0", C="0 3")
SQUARE = figure(A="0 0", B="1 0", C="1 1", D="0 1")
FAN = figure(O="0 0", A="1 0", B="1 1", C="0 1")
ADJACENT = {"angles": [[1, [*"AOB"]], [1, [*"BOC"]], [-1, [*"AOC"]]]}
INSCRIBED = {"angles": [[1, [*"ACB"]], [-1, [*"ADB"]]]}
CYCLIC = "free A, B, C, D; assume concyclic(A, B, C, D)"


def chase(statements, witness, *steps, status="proved", cases=(), **parts):
    proof = {"method": "angles", "steps": list(steps), "cases": list(cases)}
    return {**forged(statements, status, witness=witness, proof=proof, **parts), "format": 2}


def test_the_helper_writes_certificates_that_verify():
    text = "free A, B, C; prove ∠ABC + ∠BCA + ∠CAB = 180"
    assert gtp.check(chase(text, TRIANGLE, {"triangle": [*"ABC"]})).status == "proved"


# Each goal holds in its witness, so that the chase alone has to refuse it.
FORGERIES = {
    "does not follow": chase("free A, B, C; prove ∠BAC > ∠ABC", TRIANGLE, {"triangle": [*"ABC"]}),
    "do not cancel": chase("free A, B, C; prove ∠BAC = 90", TRIANGLE, {"angles": [[1, [*"BAC"]]]}),
    "leaves out a case": chase(
        "free O, A, B, C; prove ∠AOB + ∠BOC = ∠AOC", FAN, ADJACENT, cases=[{}]
    ),
    "goes on past its cases": chase(
        "free O, A, B, C; prove ∠AOB + ∠BOC = ∠AOC", FAN, ADJACENT, ADJACENT
    ),
    "not follow from the chase": chase(
        f"{CYCLIC}; prove ∠ACB = ∠ADB",
        SQUARE,
        INSCRIBED,
        cases=[{}, {}],
        conditions=["A != B"],
    ),
    "may coincide": chase("free A, B, C; prove ∠BAC < 180", TRIANGLE, {"triangle": [*"ABC"]}),
    "may have no arms": chase(
        "free O, A, B, C; prove ∠AOB <= ∠AOC", FAN, {"angles": [[1, [*"ABC"]]]}
    ),
    "malformed": chase("free O, A, B, C; prove ∠AOB = 45", FAN, {"arcs": [[1, [*"AOB"]]]}),
    "condition of another kind": chase(
        "free A, B, C; prove ∠BAC <= 90", TRIANGLE, conditions=["not parallel(AB, AC)"]
    ),
    "has a condition of another kind": chase(
        "free O, A; semifree B on circle(O, A); prove ∠AOB < 180",
        {**figure(O="0 0", A="1 0"), "points": {"B": ["0", "1"]}},
        conditions=["not collinear(O, A, B)"],
    ),
    "a case that the theorem means": chase(
        "free A, B, C; assume ∠BAC = 90 or collinear(A, B, C); prove 0 < ∠BAC",
        TRIANGLE,
        conditions=["not collinear(A, B, C)"],
    ),
    "collinear in the witness": chase(
        "free A, B, C, D; assume area(A, B, C)*area(A, B, D) = 0; prove 0 < ∠BAC",
        figure(A="0 0", B="4 0", C="0 3", D="1 0"),
        conditions=["not collinear(A, B, C)"],
    ),
    "the goal does not": chase(
        "free A, B, C; assume ∠BAC = 90; prove ∠ABC = 45",
        TRIANGLE,
        {"triangle": [*"ABC"]},
        status="degenerate",
    ),
}


@pytest.mark.parametrize("reason", FORGERIES)
def test_a_forgery_is_refused(reason):
    with pytest.raises(Refused, match=reason):
        gtp.check(FORGERIES[reason])


def test_under_strict_a_circle_may_be_a_line():
    text = f"{CYCLIC} and distinct(A, B, C, D); prove 0 < ∠ACB"
    assert gtp.check(chase(text, SQUARE)).status == "proved"
    with pytest.raises(Refused, match="does not follow"):
        gtp.check(chase(text, SQUARE, strict=True))


@pytest.mark.parametrize(
    ("old", "new"),
    [("∠ACB = 60", "∠ACB <= 59"), (" and ∠ABC = 70", ""), ("∠ABC = 70", "∠ABC <= 70")],
)
def test_a_chase_proves_no_other_theorem(old, new):
    text = "free A, B, C; assume ∠BAC = 50 and ∠ABC = 70; prove ∠ACB = 60"
    certificate = copy.deepcopy(prove_one(text).certificate)
    with pytest.raises(Refused, match="does not follow"):
        gtp.check({**certificate, "theorem": geo(text.replace(old, new))})
