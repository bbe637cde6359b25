"""Values, formulas and loci, with the answers of school books."""

import json

import pytest
from support import geo, prove_one, run_gtp

import gtp

AMBIGUOUS = "free A, B, C; assume ∠BAC = 30 and |AB| = 8 and |BC| = 5; find |AC|"
ON_A_LINE = "free A, B; semifree C on AB; assume |AB| = 4 and |AC| = 1; find |BC|"
ODD = "free A, B, C; assume |AB| = 7 and |AC| = 9 and ∠BAC = 41"
WHOLE = "free A, B, C; assume |AB| = 5 and |BC| = 7 and |CA| = 6"
SIDES = "a = |BC|; b = |CA|; c = |AB|"


def exact(result):
    return [value.exact for value in result.answer.values]


@pytest.mark.parametrize(
    ("statements", "values"),
    [
        (AMBIGUOUS, ["4*sqrt(3) - 3", "4*sqrt(3) + 3"]),
        (ON_A_LINE, ["3", "5"]),
        ("free A, B, C; assume ∠ACB = 90 and ∠BAC = 37 and |AB| = 10; find |BC|", ["10*sin(37)"]),
        ("free O, A; assume |OA| = 5; find area(circle(O, A))/2", ["25*pi/2"]),
        (f"{ODD}; find |BC|", ["sqrt(130 - 126*cos(41))"]),
        (f"{ODD}; find perimeter(A, B, C)", ["sqrt(130 - 126*cos(41)) + 16"]),
        (f"{ODD}; find dist(A, BC)", ["63*sin(41)/sqrt(130 - 126*cos(41))"]),
        (f"{ODD}; find ∠ABC", ["atan(9*sin(41)/(7 - 9*cos(41)))"]),
        (
            "free A, B, C; assume |AB| = 10 and |BC| = 7 and ∠BAC = 40; find |AC|",
            [f"10*cos(40) {sign} sqrt(49 - 100*sin(40)^2)" for sign in "-+"],
        ),
        (f"{WHOLE}; find abs(area(A, B, C)) - area(incircle(A, B, C))", ["6*sqrt(6) - 8*pi/3"]),
        (f"{WHOLE}; find angle(A, B, C)", ["acos(19/35)", "acos(-19/35)"]),
        ("scalar x; assume x^3 = 2; find x", ["root(t^3 - 2, 1)"]),
        ("scalar x; assume (x^2 - 1)*(x^2 - 4) = 0; find x", ["-2", "-1", "1", "2"]),
        ("free A, B; assume |AB| = 1 or |AB| = 2; find |AB|^2", ["1", "4"]),
        # With B at A, which is degenerate, it would be 0.
        ("free A; c = circle(A, 2); semifree B, C on c; assume A on BC; find |BC|", ["4"]),
        (f"free A, B, C; assume ∠BAC = 60; {SIDES}; find a in b, c", ["sqrt(b^2 + c^2 - b*c)"]),
        ("scalar x, y; assume x^2 + y^2 = 1; find y in x", ["-sqrt(1 - x^2)", "sqrt(1 - x^2)"]),
    ],
)
def test_every_value_and_no_other(statements, values):
    result = prove_one(statements)
    assert (result.status, exact(result)) == ("proved", values)
    assert len(result.answer.figures) == len(values) * (len(values) > 1)
    assert gtp.check(json.loads(json.dumps(result.certificate))).answer == result.answer


@pytest.mark.parametrize(
    "statements",
    [
        "free A, B, C; find |AB|/|AC|",
        "free A, B, C; assume |AB| = 3 and |AC| = 4; find |BC|",
        "scalar x, y; assume x*(y - 1) = 0; find y",  # constant on one component only
        f"free A, B, C; assume ∠BAC = 60; {SIDES}; find a in b",
    ],
)
def test_what_the_data_leave_open_is_shown_by_two_figures(statements):
    result = prove_one(statements)
    assert (result.status, result.answer.values) == ("disproved", None)
    assert len({text for text, _ in result.answer.figures}) == 2
    assert gtp.check(json.loads(json.dumps(result.certificate))).status == "disproved"


def test_a_question_without_figures_is_degenerate():
    statements = "free A, B, C; assume |AB| = 1 and |BC| = 2 and |CA| = 5; find area(A, B, C)"
    assert prove_one(statements).status == "degenerate"


@pytest.mark.parametrize(
    ("expected", "is_met"),
    [("3 or 5", True), ("5 or 6/2", True), ("3", False), ("3 or 5 or 7", False), ("4", False)],
)
def test_expect_states_all_the_values(expected, is_met):
    assert prove_one(f"{ON_A_LINE}; expect {expected}").as_expected is is_met


@pytest.mark.parametrize(
    ("statements", "locus"),
    [
        ("free A, B, P; assume |PA| = 2*|PB|", "P on circle(divide(A, B, 4/3), 2*|AB|/3)"),
        ("free A, B, P; assume abs(area(A, B, P)) = 6 and |AB| = 4", "dist(P, AB) = 3"),
        (
            "A = point(-3, 0); B = point(3, 0); free P; assume |PA| + |PB| = 10",
            "16*x(P)^2 + 25*y(P)^2 = 400",
        ),
    ],
)
def test_the_locus_of_an_assumed_equation(statements, locus):
    assert prove_one(f"{statements}; find locus of P").answer.locus == locus


def test_a_range_under_an_assumed_equation():
    result = prove_one("scalar x, y; assume x + y = 10 and x > 0 and y > 0; find range of x*y")
    assert result.answer.text == "0 < x*y ≤ 25"


def test_json_has_the_fields_of_each_kind():
    text = geo(
        "A = point(0, 0); semifree P on circle(A, 2); M = midpoint(A, P); "
        "find |AM|/3; find A; find range of x(M); find locus of M"
    )
    lines = run_gtp("prove", "-", "--format", "jsonl", stdin=text).stdout.splitlines()
    value, point, bounds, locus = map(json.loads, lines)
    assert value["values"] == [{"exact": "1/3", "decimal": 1 / 3}]
    assert point["values"] == [{"exact": ["0", "0"], "decimal": [0, 0]}]
    assert bounds["range"]["least"] == {"exact": "-1", "decimal": -1, "attained": True}
    assert locus["locus"] == "M on circle(A, 1)"


def test_the_value_in_a_degenerate_figure_is_mentioned():
    result = prove_one(
        "free A, B, C; assume |AB| = 2 and |AC| = 2 and collinear(A, B, C); find |BC|"
    )
    ((text, _),) = result.conditions[0].examples
    assert (exact(result), text) == (["4"], "B and C coincide, and |BC| = 0")


def test_a_side_from_the_radii_has_a_cubic_relation():
    radii = "R = radius(circumcircle(A, B, C)); r = radius(incircle(A, B, C))"
    result = prove_one(
        f"free A, B, C; {radii}; s = perimeter(A, B, C)/2; a = |BC|; find a in R, r, s"
    )
    assert exact(result) == ["a^3 - 2*s*a^2 + (4*R*r + r^2 + s^2)*a - 4*R*r*s = 0"]


def test_the_incentre_runs_along_two_circles():
    statements = "free A, B, D; semifree C on circumcircle(A, B, D); I = incenter(A, B, C)"
    curves = prove_one(f"{statements}; find locus of I").answer.locus.split(" or ")
    assert "I on circumcircle(A, B, incenter(A, B, D))" in curves
    assert [curve.startswith("I on circumcircle(A, B, ") for curve in curves] == [True, True]


@pytest.mark.parametrize(("x", "value"), [(9.9, "4*sqrt(3) + 3"), (3.9, "4*sqrt(3) - 3")])
def test_a_drawing_picks_its_value(x, value):
    result = prove_one(f"{AMBIGUOUS}; near A (0, 0); near B (6.9, 4); near C ({x}, 0)")
    assert (result.status, exact(result)) == ("partial", [value])
    assert result.answer.text.endswith("on one branch")


def test_a_pick_that_flips_beside_a_level_figure_is_no_variation():
    built = "free A, B; C = circle(A, B) & circle(B, A); D = rotate(B, A, 90); find ∠DAC"
    assert exact(prove_one(built)) == ["30", "150"]
    drawing = "near A (0, 0); near B (1, 0); near C (0.5, -0.866)"
    assert exact(prove_one(f"{built}; {drawing}")) == ["150"]


def test_many_values_are_not_taken_for_a_variation():
    result = prove_one("scalar x; assume x^3 - 4*x + 1 = 0; find x")
    assert exact(result) == [f"root(t^3 - 4*t + 1, {k})" for k in range(1, 4)]


def test_that_a_value_varies_does_not_depend_on_the_seed():
    question = "free A, B, C; semifree D on circle(A, C); find area(A, D, B)/dist(C, DB)"
    assert {prove_one(question, seed=seed).status for seed in range(66, 76)} == {"disproved"}
