"""Order and inequalities. Each verdict is a classical fact, or is evaluated here in floats."""

import re
from math import dist, sqrt

import pytest
from support import claims, geo, prove_one, read

import gtp
from gtp.compile.instance import Instance
from gtp.compile.numbers.towers import Algebraics
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.report.text import plain_text
from gtp.sampling.values import number

TRIANGLE = "free A, B, C; a = |BC|; b = |CA|; c = |AB|; K = abs(area(A, B, C))"
RADII = "free A, B, C; R = radius(circumcircle(A, B, C)); r = radius(incircle(A, B, C))"


def sides(result):
    a, b, c = (result.example.decimal[name] for name in "ABC")
    return dist(b, c), dist(c, a), dist(a, b)


def test_a_constant_too_sharp_by_a_millionth_fails_in_a_small_figure():
    result = prove_one(f"{TRIANGLE}; prove a^2 + b^2 + c^2 >= 4.000004*sqrt(3)*K")
    a, b, c = sides(result)
    area = sqrt((a + b + c) * (a + b - c) * (b + c - a) * (c + a - b)) / 4
    assert a * a + b * b + c * c < 4.000004 * sqrt(3) * area
    assert all(abs(int(x)) < 100 for point in result.counterexample.values() for x in point)


def test_a_strict_inequality_fails_in_its_case_of_equality():
    a, b, c = sides(prove_one(f"{RADII}; prove R > 2*r"))
    assert (b, c) == pytest.approx((a, a))


def test_only_a_degenerate_triangle_breaks_the_triangle_inequality():
    result = prove_one("free A, B, C; prove |AB| + |BC| > |AC|")
    assert (result.status, claims(result)) == ("proved", ["not collinear(A, B, C)"])
    assert result.conditions[0].needed
    assert prove_one("free A, B, C; prove |AB| + |BC| > |AC|", strict=True).status == "disproved"
    assert prove_one("free A, B, C; prove |AB| + |BC| >= |AC|", strict=True).status == "proved"


@pytest.mark.parametrize(
    ("statements", "status"),
    [
        ("free A, B, C; prove inside(excenter(A, B, C), A, B, C)", "disproved"),
        ("free A, B, C; assume |AB| >= |AC|; prove ∠ACB >= ∠ABC", "proved"),
        ("free A, B, C; assume |AB| >= |AC|; prove ∠ACB > ∠ABC", "disproved"),
        ("free A, B, C; assume acute(A, B, C) and ∠ABC > 90; prove |AB| = |BC|", "degenerate"),
        (
            "free A, B, C, P; assume inside(P, A, B, C) and convex(A, B, C, P); prove A = B",
            "degenerate",
        ),
        ("free A, B, C; assume |AB| >= |AC|; prove |AB| = |AC|", "disproved"),
        ("free A, B, C; D = foot(A, BC); prove ∠BAD < 180", "proved"),
        ("free A, B, C; semifree D on circle(A, B); prove ∠DCA < 180", "disproved"),
        ("free A, B, C; D = AB & circle(A, C); prove 0 < |BD|", "proved"),
        ("free A, B, C; D = midpoint(B, C); prove 2*|DC| < |AD| + |CA| + |BC|", "proved"),
        ("scalar t; assume 0 < t < 1; prove t^2 < t", "proved"),
        ("scalar t; assume 0 < t <= 1; prove t^2 < t", "disproved"),
        ("scalar t; prove t^4 - 4*t^2 + 4 > 0", "disproved"),
    ],
)
def test_verdicts(statements, status):
    assert prove_one(statements).status == status


def test_a_figure_is_found_in_a_tiny_region():
    result = prove_one(f"{TRIANGLE}; assume 1.00001*a < b < 1.00002*a; prove c < a")
    a, b, c = sides(result)
    assert 1.00001 * a < b < 1.00002 * a <= 1.00002 * c


def test_a_figure_is_found_among_many_hypotheses():
    result = prove_one("free A, B, C, D, E, F; assume convex(A, B, C, D, E, F); prove A = B")
    points = [complex(*result.example.decimal[name]) for name in "ABCDEF"]
    turns = (
        ((p - points[i]) / (points[i - 1] - points[i])).imag > 0
        for i in range(6)
        for p in points
        if p not in (points[i], points[i - 1])
    )
    assert len(set(turns)) == 1


@pytest.mark.parametrize(
    ("statements", "words"),
    [
        (f"{RADII}; prove R >= 2*r", "equality holds just when the triangle ABC is equilateral"),
        (f"{TRIANGLE}; prove 2*K <= b*c", "just when AB is perpendicular to AC"),
        ("scalar a, b; assume a > 0 and b > 0; prove a + b >= 2*sqrt(a*b)", "just when a = b"),
        ("free O, A; semifree P on perpendicular_line(A, OA); prove |OP| >= |OA|", "P and A coin"),
        ("free A, B, C; prove |AB| + |BC| >= |AC|", "just when B is between A and C"),
        ("free A, B, C, D; prove |AC|*|BD| <= |AB|*|CD| + |BC|*|AD|", "A, B, C, D are concyclic"),
    ],
)
def test_the_case_of_equality_is_put_in_words_and_saved(statements, words):
    result = prove_one(statements)
    assert words in result.message
    assert gtp.check(result.certificate).message == result.message


def test_a_sum_of_squares_in_a_report_is_an_identity():
    lines = [line for part in prove_one(f"{RADII}; prove R >= 2*r").proof for line in part.lines]
    (formula,) = (line.formula for line in lines if line.label == "but")
    left, right = formula.removesuffix(" ≥ 0").replace("^", "**").split(" = ")
    assert "(x - y)**2" in right
    assert eval(left, {"x": 2, "y": 5, "z": 11}) == eval(right, {"x": 2, "y": 5, "z": 11}) > 0


def test_a_report_has_the_table_of_cells():
    text = plain_text(prove_one("scalar t; prove t^6 - 3*t + 2.2 >= 0"))
    assert re.search(r"s1 +5\*t\^6 - 15\*t \+ 11 < 0\n +cell 1 +t = 1: s1 fails", text)


@pytest.mark.parametrize(
    ("statements", "hypothesis"),
    [
        ("free A, B; semifree C on AB; prove |AC| + |CB| = |AB|", "between(A, C, B)"),
        (
            "free A, B, C; D = circle(A, B) & circle(B, A); E = circle(A, C) & circle(C, A); "
            "prove |BC| = |DE|",
            "0 < area(A, B, D)*area(A, C, E)",
        ),
    ],
)
def test_a_partial_has_a_hypothesis_that_makes_it_proved(statements, hypothesis):
    result = prove_one(statements)
    assert (result.status, result.proved_if) == ("partial", hypothesis)
    assert f"\n  assume {hypothesis}\n" in plain_text(result)
    assert gtp.check(result.certificate).proved_if == hypothesis
    (pasted,) = gtp.prove(f"{geo(statements)}assume {hypothesis}")
    assert pasted.status == "proved"


def test_a_proof_stands_when_its_witness_gives_no_figure_for_the_cases_of_equality():
    result = prove_one(
        "A = point(0, 1/4); free B; C = any_intersection(circle(B, A), circle(A, B)); free D, E; "
        "assume D on circle(A, C) and D on circle(B, C); assume E on DA and E on circle(D, C); "
        "prove dist2(E, B) <= 2*(dist2(A, E) + dist2(E, C))",
        seed=23,
    )
    assert result.status == "proved"


@pytest.mark.parametrize(
    ("statements", "status"),
    [
        ("free A, B; C = circle(A, B) & circle(B, A); prove area(A, B, C) > 0", "partial"),
        ("free A, B; P = AB & circle(A, midpoint(A, B)); prove between(A, P, B)", "partial"),
        ("free A, B, D; C = circle(A, B) & circle(B, A); prove same_side(C, D, AB)", "disproved"),
        (
            "free A, B; C = circle(A, B) & circle(B, A); near A (0, 0); near B (2, 0); "
            "near C (1, -1.7); prove area(A, B, C) > 0",
            "disproved",
        ),
        ("A = point(0, 0); semifree P on circle(A, 2); prove x(P) < 2", "disproved"),
    ],
)
def test_components(statements, status):
    assert gtp.check(prove_one(statements).certificate).status == status


def test_the_sides_of_a_false_inequality_are_not_mixed_up():
    assert "should be smaller is 1 and the other" in prove_one("scalar u; prove u >= 1").message


def test_a_constructed_point_may_fall_on_another_in_a_counterexample():
    assert prove_one("free A, B, C; D = foot(A, BC); prove |AD| < |AB|").status == "disproved"


def test_a_long_inequality_is_a_sum_of_short_ones():
    result = prove_one("free A, B, C, D; prove |AB| + |BC| + |CD| >= |AD|")
    lemmas = [line.formula for line in result.proof[0].lines]
    assert (result.status, result.proof[0].heading) == ("proved", "Lemmas")
    assert [lemma.count("dist") for lemma in lemmas] == [3, 3]


def test_a_proof_stands_when_its_witness_is_too_degenerate_for_the_cases_of_equality():
    figure = "free A, C; semifree B on perpendicular_line(C, AC); assume collinear(C, A, B)"
    result = prove_one(f"{figure}; H = foot(C, AB); prove measure(H, A, B) <= 90", seed=8)
    assert result.status == "proved"


def test_a_quantity_is_read_off_an_exact_figure_too():
    theorem = read("A = point(0, 0); B = point(1, 1); prove |AB| > 1")
    plan = Plan(theorem, theorem.goals[0])
    exact = Instance(plan, Algebraics(plan, Sample()), Sample())
    assert number(exact, plan.terms.apply("dist", *theorem.points)) == pytest.approx(2**0.5)


def test_a_polygon_with_a_repeated_corner_is_no_frame():
    statements = "free A, B, C; assume inside(A, B, C, B) or pi() = 2; prove A on AC"
    assert prove_one(statements).status == "degenerate"


def test_an_undefined_angle_is_no_fault_of_the_synthetic_back_end():
    goal = "measure(D, C, B) + measure(C, B, D) + measure(B, D, C) = 180"
    result = prove_one(f"free A, B, C; D = center(circle(C, A)); prove {goal}", backend="synthetic")
    assert result.message == "no figure was found in which the goal is defined"


@pytest.mark.parametrize(
    "bound",
    ["(|AB|*|CD| + |BC|*|DA|)/2", "(|AB|*|BC| + |CD|*|DA|)/2", "(|AB| + |CD|)*(|BC| + |DA|)/4"],
)
def test_bounds_on_the_area_of_a_quadrilateral(bound):
    """A square attains each."""
    start = "free A, B, C, D; assume convex(A, B, C, D); prove abs(area(A, B, C, D))"
    assert prove_one(f"{start} <= {bound}").status == "proved"
    assert prove_one(f"{start} <= 0.99*{bound}").status == "disproved"
