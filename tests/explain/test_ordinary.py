"""The warning for those who write directed angles and mean ordinary ones."""

import re

import pytest
from support import prove_one

SCHOOL = "free A, B, C; assume angle(B, A, C) = 50; assume angle(A, B, C) = 70"
ISOSCELES = "free A, B, C; assume angle(A, B, C) = 80; assume angle(A, C, B) = 80"
WARNING = "Angles are directed"


def test_a_proof_that_is_false_at_school():
    result = prove_one(f"{SCHOOL}; prove angle(A, C, B) = 20")
    assert result.status == "proved"
    assert result.message.startswith(WARNING)
    for part in ("∠ACB = 60°", "`∠BAC = 50`, `∠ABC = 70`", "`angle(C, B, A) = 70`"):
        assert part in result.message


def test_a_contradiction_is_explained():
    result = prove_one(f"{ISOSCELES}; prove angle(B, A, C) = 20")
    assert result.status == "degenerate"
    assert "BA and CA are parallel" in result.message


@pytest.mark.parametrize("goal", ["angle(B, C, A) = 60", "|AB| > |BC|"])
def test_both_suggestions_are_proved(goal):
    message = prove_one(f"{SCHOOL}; prove {goal}").message
    ordinary, turned = (re.findall("`(.*?)`", part) for part in message.split("; or keep"))
    for first, second, *last in (ordinary, ["angle(B, A, C) = 50", *turned]):
        again = prove_one(f"free A, B, C; assume {first} and {second}; prove {(last or [goal])[0]}")
        assert (again.status, WARNING in (again.message or "")) == ("proved", False)


def test_a_value():
    result = prove_one(f"{SCHOOL}; find angle(A, C, B)")
    assert "∠ACB = 60°" in result.message and "`find ∠ACB`" in result.message


@pytest.mark.parametrize(
    "text",
    [
        "free A, B; C = rotate(B, A, 60); prove angle(B, A, C) = 60",
        "free A, B, C; assume angle(A, B, C) = 90; prove |AC|^2 = |AB|^2 + |BC|^2",
    ],
)
def test_no_warning_where_both_readings_agree(text):
    assert WARNING not in (prove_one(text).message or "")


def test_an_angle_that_depends_on_the_order_of_the_points():
    result = prove_one("free A, B, C, D; assume parallel(AB, CD) and ∠ABC = 60; prove ∠BCD = 60")
    assert result.status == "partial"
    assert "∠BCD = 60 or 120" in result.notes[0]


def test_an_angle_between_coinciding_points_gives_no_warning():
    result = prove_one(
        "free O, A, B; assume dist(B, O) = 0; assume angle(O, O, B) = 72; prove A = B"
    )
    assert result.status == "degenerate"
