"""Conditions are sufficient on grids full of degenerate figures, and say no more than they must."""

from random import Random

import pytest
from soundness import evaluator
from soundness.evaluator import Verdict
from support import ROOT, prove_one

import gtp

GRIDDED = [
    "euler-line",
    "altitudes",
    "nine-point-circle",
    "napoleon",
    "angle-bisectors",
    "apollonius-median",
    "orthocenter-reflections",
    "symmedian",
    "van-aubel",
]


@pytest.mark.parametrize("stem", GRIDDED)
def test_the_goal_holds_on_a_grid_wherever_the_conditions_do(stem):
    text = (ROOT / f"theorems/euclidean/{stem}.geo").read_text(encoding="utf-8")
    result = gtp.prove(text)[0]
    (theorem,) = evaluator.parse(text)
    free = [n.strip() for l in text.splitlines() if l.startswith("free") for n in l[5:].split(",")]
    random, met = Random(stem), 0
    for _ in range(80):
        at = {name: [random.randint(0, 3), random.randint(0, 2)] for name in free}
        try:
            figures = evaluator.figures_at(theorem, at)
        except evaluator.Undefined:
            continue
        if all(evaluator.judge_on(figures, c.claim) is Verdict.ALL for c in result.conditions):
            met += 1
            assert evaluator.judge_on(figures, theorem.goals[0].claim) is Verdict.ALL, at
    assert met, "no figure of the grid met the conditions"


@pytest.mark.parametrize(
    ("statements", "claims"),
    [
        (
            "free A, B, C; prove collinear(circumcenter(A, B, C), centroid(A, B, C), "
            "orthocenter(A, B, C))",
            ["not collinear(A, B, C)"],
        ),
        (
            "free A, B, C; H = perpendicular_line(A, BC) & perpendicular_line(B, CA); "
            "prove H = orthocenter(A, B, C)",
            ["not collinear(A, B, C)"],
        ),
        (
            "free B, C; A = angle_line(B, BC, 80) & angle_line(C, BC, -80); "
            "prove dist(A, B) = dist(A, C)",
            ["B != C"],
        ),
        ("free A, B; P = circle(A, B) & circle(B, A); prove angle(B, A, P)*3 = 0", ["A != B"]),
        ("free A, B, C; F = AB & perpendicular_line(C, AB); prove F = foot(C, AB)", ["A != B"]),
    ],
)
def test_conditions_are_few_and_geometric(statements, claims):
    result = prove_one(statements)
    assert result.status == "proved"
    assert sorted(condition.claim for condition in result.conditions) == claims


RIGHT = "free A, B, C; assume |AB| = 4 and |CA| = 3; "
PARALLELOGRAM = "free A, B, C, D; assume parallel(AB, CD) and parallel(AD, BC); P = AC & BD; "
ORTHOCENTRE = "free A, B, C; H = orthocenter(A, B, C); assume {}; prove perpendicular(AB, CH)"


@pytest.mark.parametrize(
    ("statements", "claims"),
    [
        (RIGHT + "assume |BC| = 5; prove circumcenter(A, B, C) = midpoint(B, C)", []),
        (RIGHT + "assume ∠BAC = 90; prove circumcenter(A, B, C) = midpoint(B, C)", []),
        (RIGHT + "prove dist(A, circumcenter(A, B, C)) >= 2", ["not collinear(A, B, C)"]),
        (PARALLELOGRAM + "assume convex(A, B, C, D); prove |AP| = |PC|", []),
        (ORTHOCENTRE.format("acute(A, B, C)"), []),
        (ORTHOCENTRE.format("|AB| < |AC|"), ["not collinear(A, B, C)"]),
        (ORTHOCENTRE.format("|AB| > |AC|"), ["not collinear(A, B, C)", "C != H"]),
        (
            "free U, V, W, X; M = midpoint(V, W); assume concyclic(U, V, W, X); "
            "assume collinear(U, M, X); prove dist2(M, U)*dist2(M, X) = dist2(M, V)^2",
            ["U != X"],
        ),
    ],
)
def test_a_condition_stays_only_if_the_hypotheses_let_it_fail(statements, claims):
    result = prove_one(statements)
    assert result.status == "proved"
    assert {condition.claim for condition in result.conditions} == set(claims)


def test_a_condition_is_not_deduced_from_a_hypothesis_that_needs_it():
    """That AB is a line is a condition, and no part of what is assumed about it."""
    result = prove_one("free A, B, C; assume perpendicular(AB, AC); prove |BC|^2 = |AB|^2 + |AC|^2")
    assert [condition.text for condition in result.conditions] == ["A is distinct from B and C"]


def test_both_directions_of_menelaus_take_two_lines():
    result = prove_one(
        "free A, B, C; semifree D on BC; semifree E on CA; semifree F on AB; prove "
        "collinear(D, E, F) iff ratio(B, D, D, C)*ratio(C, E, E, A)*ratio(A, F, F, B) = -1"
    )
    flat, apart = sorted((condition.claim for condition in result.conditions), key=len)
    assert flat == "not collinear(A, B, C)"
    assert {"D != C", "E != A", "F != B"} <= set(apart.split(" and "))
