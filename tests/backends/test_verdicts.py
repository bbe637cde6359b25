"""Small theorems of every kind, with verdicts known from elementary geometry."""

import re
from pathlib import Path

import pytest
from support import geo, prove_one

import gtp

LINES = Path(__file__).with_name("verdicts.txt").read_text(encoding="utf-8").splitlines()
CASES = [line.split(" => ") for line in LINES if " => " in line]


@pytest.mark.parametrize(("statements", "status"), CASES)
def test_verdict(statements, status):
    result = prove_one(statements.lstrip("!"), strict=statements.startswith("!"))
    assert (result.status, result.checked) == (status, True), result.message
    assert gtp.check(result.certificate).status == status


def test_a_denial_that_is_its_own_condition_says_so():
    assert "generically" in prove_one("free A, B, C; prove not collinear(A, B, C)").message
    halved = prove_one("free A, B, C; prove not collinear(A, midpoint(A, B), C)")
    assert (halved.status, halved.message) == ("proved", None)
    assert [c.claim for c in halved.conditions] == ["not collinear(A, B, C)"]


def test_degenerate_names_the_line():
    result = prove_one("free A, B, C; M = midpoint(A, B); O = circumcenter(A, B, M); prove O = C")
    assert result.status == "degenerate"
    assert result.message.startswith("line 3, `O = circumcenter(A, B, M)`")


def test_the_other_intersection_is_reported():
    result = prove_one("free O, A; B = OA & circle(O, A); prove O = midpoint(A, B)")
    assert result.status == "proved"
    assert any("other than A" in note for note in result.notes)


def test_partial_says_where_and_shows_a_failure():
    result = prove_one("free A, B; semifree C on AB; prove dist(A, C) + dist(C, B) = dist(A, B)")
    assert "just where C is between A and B" in result.message
    a, b, c = (complex(*map(eval, result.counterexample[name])) for name in "ABC")
    assert abs(a - c) + abs(c - b) > abs(a - b) + 1e-6


def test_a_reversed_angle_is_pointed_out():
    start = "free A, B, C; semifree D on circumcircle(A, B, C); prove angle(A, C, B) = "
    assert "angle(A, C, B) = angle(A, D, B)" in prove_one(start + "angle(B, D, A)").message
    assert "reversed" not in prove_one(start + "angle(B, A, D)").message


def test_a_back_end_that_does_not_apply_says_why():
    result = prove_one("free A, B; prove dist(A, B) = dist(B, A)", backend="bracket")
    assert result.status == "unknown"
    assert "brackets do not express" in result.message


@pytest.mark.parametrize(
    ("statements", "backend"),
    [
        ("free A, B; semifree C on AB; prove collinear(B, C, A)", "bracket"),
        ("free A, B; prove collinear(A, midpoint(A, B), B)", "grassmann"),
        ("free A, B; prove dist(A, midpoint(A, B)) = dist(B, midpoint(A, B))", "coordinate"),
    ],
)
def test_auto_picks_the_most_readable_method(statements, backend):
    assert prove_one(statements).backend == backend


def test_a_seed_fixes_the_output():
    text = geo("free A, B, C; prove dist(A, circumcenter(A, B, C)) = dist(A, B)")
    figures = [gtp.prove(text, seed=seed)[0].counterexample for seed in (1, 1, 2)]
    assert figures[0] == figures[1] != figures[2]


def test_a_false_equation_shows_its_sides():
    result = prove_one("A = point(0, 0); B = point(3, 4); prove dist(A, B) = 6")
    assert "the left side is 5 and the right side 6" in result.message


def test_an_assumed_angle_brings_a_reminder_of_its_direction():
    start = "free A, B, C; assume angle(A, B, C) = 45; assume angle(A, C, B) = 60; "
    assert "Angles are directed" in prove_one(start + "prove angle(B, A, C) = 75").message


def test_a_proof_names_no_root_that_it_does_not_define():
    start = "free A, B; C = rotate(B, A, 60); semifree P on circumcircle(A, B, C); "
    result = prove_one(start + "prove dist(P, A) = dist(P, B) + dist(P, C)")
    lines = [line for section in result.proof for line in section.lines]
    used = {root for line in lines for root in re.findall(r"\br\d+", line.formula)}
    assert used == {line.label for line in lines if line.label.startswith("r")} != set()


def test_a_proof_repeats_no_section():
    start = "free A, B; semifree C on AB; semifree D on AB; "
    headings = [
        section.heading for section in prove_one(start + "prove collinear(A, B, C, D)").proof
    ]
    assert len(headings) == 1
