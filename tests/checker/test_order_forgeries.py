"""Certificates with order for claims that are false. In each witness the claim holds."""

import pytest
from support import figure, forged, prove_one

import gtp

ABC = figure(A="0 0", B="4 0", C="0 3")
SIDES = {"sides": ["A", "B", "C"]}
FRAMES = [{}, SIDES, {"frame": {"kind": "similarity", "points": ["A", "B"]}}]
EULER = "free A, B, C; prove radius(circumcircle(A, B, C)) >= 2*radius(incircle(A, B, C))"
UNREFUTED = "signs do not rule out"


def check(statements, witness, status="proved", **proof):
    parts = {"witness": witness, "proof": {"method": "order", **proof}, "format": 2}
    return gtp.check(forged(statements, status, **parts))


@pytest.mark.parametrize("frame", FRAMES[1:])
@pytest.mark.parametrize(
    "goal",
    [
        "|AB| + |AC| >= 1.000001*|BC|",
        "|AB|^2 + |BC|^2 + |CA|^2 > 4*sqrt(3)*abs(area(A, B, C))",  # fails in one shape
        "area(A, B, C) >= 0",  # fails in the mirror image
    ],
)
def test_a_false_goal_is_refused(goal, frame):
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(f"free A, B, C; prove {goal}", ABC, **frame)


@pytest.mark.parametrize("frame", FRAMES)
def test_a_true_one_passes_in_the_same_way(frame):
    assert check("free A, B, C; prove |AB| + |AC| >= |BC|", ABC, **frame).status == "proved"


@pytest.mark.parametrize(
    "terms", [[["u1 - u2"]], [["u1"], ["-1", "u2"]], [["u1"], ["-u1"]], [["0"]], [[]], []]
)
def test_a_sum_with_a_term_of_unknown_sign_gives_nothing(terms):
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check("free A, B, C; prove |CA| <= |BC|", ABC, sums=[terms], **SIDES)


def test_the_square_of_a_hidden_zero_is_not_positive():
    zero, witness = "r1^2 - u1^2 - u2^2", figure(A="0 0", B="8 0", C="4 3")
    statements = "free A, B, C; prove |AC| + |BC| < 2*|AB|"
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(statements, witness, sums=[[[zero, zero]]], **FRAMES[2])


def test_sides_fix_no_points_that_have_coordinates():
    with pytest.raises(gtp.Refused, match="not invariant"):
        check("free A, B, C; prove y(A) <= 0", ABC, **SIDES)


def test_a_scale_is_not_fixed_where_it_matters():
    with pytest.raises(gtp.Refused, match="not invariant"):
        check("free A, B, C; prove |AB| >= 1", ABC, **FRAMES[2])


def test_the_point_that_a_slope_misses_is_covered():
    witness = {"dimension": 2, "numbers": {"O": ["0", "0"], "A": ["5", "0"], "P": ["2"]}}
    frame = {"kind": "similarity", "points": ["O", "A"]}
    statements = "free O, A; semifree P on circle(O, A); prove |PA| > 0"
    found = check(statements, witness, frame=frame)
    assert any("A != P" in condition.claim for condition in found.conditions)


def test_the_line_that_weights_miss_becomes_a_condition():
    witness = figure(A="0 0", B="4 0", C="0 3", P="1 1")
    found = check("free A, B, C, P; prove area(P, B, C)^2*|AP|^2 > 0", witness, sides=[*"ABCP"])
    assert {*"PBC"} in [{*condition.claim} & {*"ABCP"} for condition in found.conditions]


def test_a_root_that_is_real_at_one_point_only_becomes_a_condition():
    """At t = 0 the root is real, and at no t nearby."""
    witness = {"dimension": 2, "numbers": {"t": ["2"]}}
    found = check("scalar t; s = sqrt(t^2*(t - 1)); prove t + 0*s >= 1", witness)
    assert "t != 0" in [condition.claim for condition in found.conditions]


@pytest.mark.parametrize("assumed", ["|AB| + |BC| <= |AC|", "|AB| = |BC| and |AB| = |AC|"])
def test_hypotheses_that_special_figures_meet_are_no_contradiction(assumed):
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(f"free A, B, C; assume {assumed}; prove A = B", None, "degenerate", **SIDES)


def test_a_hypothesis_that_is_too_weak_is_refused():
    saved = prove_one("free A, B; semifree C on AB; prove |AC| + |CB| = |AB|").certificate
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        gtp.check(saved | {"proved_if": saved["proved_if"] | {"claim": "C on ray(A, B)"}})
    with pytest.raises(gtp.Refused, match="more than one expression"):
        gtp.check(saved | {"proved_if": saved["proved_if"] | {"claim": "A = B\nassume A != B"}})


@pytest.mark.parametrize("claims", [[], ["perpendicular(AB, AC)"]])
def test_a_case_of_equality_cannot_be_left_out(claims):
    saved = prove_one(EULER).certificate
    cases = [{"claim": claim} for claim in claims]
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        gtp.check(saved | {"equality": saved["equality"] | {"cases": cases}})


def test_a_case_of_equality_cannot_be_widened():
    saved = prove_one(EULER).certificate
    cases = [saved["equality"]["cases"][0] | {"claim": "|AB| = |AC|"}]
    with pytest.raises(gtp.Refused):
        gtp.check(saved | {"equality": saved["equality"] | {"cases": cases}})


def test_a_component_without_figures_makes_no_partial():
    """Where P is beyond A, it is not nearer to B than A is."""
    statements = "free A, B, C; P = AB & circle(A, midpoint(A, B))"
    statements += "; assume |PB| < |AB|; prove |PC| < |AB|"
    for pick in (1, -1):
        proof = {"method": "order", "picks": {"P": pick}, **FRAMES[2]}
        near, far = (figure(A="0 0", B="4 0", C=at) | {"picks": {"P": 1}} for at in ("0 3", "0 9"))
        saved = forged(statements, "partial", witness=near, counterexample=far, proof=proof)
        with pytest.raises(gtp.Refused, match=f"no proper figure|{UNREFUTED}|no branch has"):
            gtp.check(saved)


def lemma(*summands, **more):
    return {"sum": [list(summand) for summand in summands], **FRAMES[2], **more}


@pytest.mark.parametrize(
    ("goal", "lemmas", "reason"),
    [
        (
            "|AB| + |AC| >= 1.1*|BC|",
            [lemma(("1", [*"AB"]), ("1", [*"AC"]), ("-1", [*"BC"]))],
            "add up",
        ),
        ("|AB| + |AC| > |BC|", [lemma(("1", [*"AB"]), ("1", [*"AC"]), ("-1", [*"BC"]))], "add up"),
        ("|AB| + |AC| > |BC|", [], "add up"),
        (
            "|BC| + |AB| >= 3*|AC|",
            [lemma(("1", [*"BC"]), ("1", [*"BA"]), ("-3", [*"AC"]))],
            UNREFUTED,
        ),
        ("|AB|*|AC| >= 3*abs(area(A, B, C))", [lemma(("1", [*"ABAC"]), ("-3", [*"ABC"]))], "sign"),
        ("|AB|*(|AC| - |BC|) >= 0", [lemma(("1", [*"ABAC"]))], "add up"),
        ("|AB| + 1 >= 2", [lemma(("1", [*"AB"]), ("-1", 0))], "not invariant"),
    ],
)
def test_lemmas_must_be_true_and_add_up(goal, lemmas, reason):
    with pytest.raises(gtp.Refused, match=reason):
        check(f"free A, B, C; prove {goal}", ABC, lemmas=[lemmas])


@pytest.mark.parametrize(
    ("goal", "frame"),
    [
        ("counterclockwise(A, B, C)", {"frame": {"kind": "affine", "points": [*"ABC"]}}),
        ("counterclockwise(A, B, C)", {"sides": [*"ABC"]}),
        ("sector_area(A, B, C) < pi*|AB|^2/2", {"sides": [*"ABC"]}),
    ],
)
def test_no_frame_fixes_a_sense_of_turn_that_a_word_hides(goal, frame):
    witness, proof = figure(A="0 0", B="4 0", C="1 3"), {"method": "order", **frame}
    with pytest.raises(gtp.Refused):
        gtp.check(forged(f"free A, B, C; prove {goal}", "proved", witness=witness, proof=proof))
    for seed in range(4):
        assert prove_one(f"free A, B, C; prove {goal}", seed=seed).status != "proved"


def test_a_denial_of_lengths_is_tried_on_each_branch():
    statements = (
        "free A, B; semifree D on AB; M = divide(A, B, 1/9999); prove not |AD| + |DM| = |AM|"
    )
    witness = {"dimension": 2, "numbers": {"A": ["0", "0"], "B": ["1", "0"], "D": ["2"]}}
    parts = {"witness": witness, "proof": {"method": "coordinates"}, "generic": [0]}
    with pytest.raises(gtp.Refused, match="denial fails"):
        gtp.check({**forged(statements, "proved", **parts), "format": 2})


def test_the_exception_of_a_goal_is_not_silent_about_a_case_of_an_or():
    figure = "free A, B, C; assume acute(A, C, B) or collinear(A, C, B)"
    result = prove_one(f"{figure}; prove concyclic(A, C, B, C)")
    assert result.status != "proved" or not result.components_examined


# The height of P is tan(atan(1/π)/3), which is about 0.103.
THIRD = "O = (0, 0); A = (1, 0); P = trisector(A, O, (pi, 1)) & line(A, (1, 1)); scalar t"


def test_a_cubic_root_over_pi_is_real_in_the_cells():
    witness = {"dimension": 2, "numbers": {"t": ["0"]}}
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(f"{THIRD}; prove (t - 1000)^2 + y(P) > 1", witness)
    assert check(f"{THIRD}; prove t^2 - t + y(P)^2 > -1/2", witness).status == "proved"


@pytest.mark.parametrize(("goal", "status"), [("t < 0", "disproved"), ("t > 0", "proved")])
def test_a_cubic_root_over_a_sine_is_no_contradiction(goal, status):
    """Here x is about 0.169, so t = 6000 gives a figure."""
    given = "scalar x, t; assume x^3 + x = sin(10), t*x > 1000, t < 10000"
    assert prove_one(f"{given}; prove {goal}").status == status


def test_points_of_a_line_are_not_concyclic_whatever_the_goal_is():
    def contradiction(points):
        claim = "concyclic(A, B, C, D)"
        statements = f"{points}; assume not {claim} or dist2(A, B) < 0; prove {claim}"
        return {**forged(statements, "degenerate", proof={"method": "order"}), "format": 2}

    with pytest.raises(gtp.Refused, match=UNREFUTED):
        gtp.check(contradiction("free A, B; semifree C on AB; semifree D on AB"))
    square = "A = (0, 0); B = (1, 0); C = (1, 1); D = (0, 1)"
    assert gtp.check(contradiction(square)).status == "degenerate"


ZEROS = "space euclidean; scalar t; prove (t^2 - 1)^2 >= 0"  # an equation at 1 and at -1


def with_equality(claims, **parts):
    plain = {"status": "proved", "witness": {"dimension": 2, "numbers": {"t": ["2"]}}}
    plain |= {"proof": {"method": "order"}}
    equality = {"cases": [{"claim": claim} for claim in claims], "certificate": plain | parts}
    return {**forged(ZEROS, **plain), "format": 2, "equality": equality}


def test_both_cases_of_equality_are_accepted():
    assert "equality holds only if" in gtp.check(with_equality(["t = 1", "t = -1"])).message


@pytest.mark.parametrize(
    "claim", ["sqrt(t) = 1", "t = 1 and y(ray((0, 0), (1, 0)) & line((t, 0), (t, 1))) = 0"]
)
def test_a_case_of_equality_does_not_hide_another_where_it_is_undefined(claim):
    with pytest.raises(gtp.Refused, match="of its own"):
        gtp.check(with_equality([claim]))


def test_that_equality_never_holds_is_not_its_own_condition():
    with pytest.raises(gtp.Refused, match="proper figures"):
        gtp.check(with_equality([], generic=[0], proof={"method": "coordinates"}))


def test_a_point_on_the_meet_of_two_planes_is_followed_where_its_parameter_is_infinite():
    """P runs on the parallel to BC through X, also if s = 0 and so X = A."""
    start = (
        "space affine 3; free A, B, C, D; scalar s; X = divide(A, B, s); "
        "semifree P on plane(A, B, C) & plane(X, parallelogram(X, B, C), D); assume P != X; "
    )
    witness = figure(A="0 0 0", B="1 0 0", C="0 1 0", D="0 0 1", s="2", P="2")
    assert check(start + "prove s^2 + 1 > s", witness).status == "proved"
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(start + "prove s^2 > 0", witness)


def test_points_are_not_concyclic_just_because_a_cleared_root_vanishes():
    """For s = t = 0, the point (2, 2) of a = -1 is off the circle, and (1, 1) is on it."""
    goal = "prove s^2 > 0 or a >= 0 or concyclic(A, point(1, 0), point(0, 0), point(0, 1))"
    witness = {"dimension": 2, "numbers": {"a": ["1"], "s": ["0"], "t": ["1"]}}
    assert check(f"scalar a, s, t; A = point(1 + s, 1); {goal}", witness).status == "proved"
    with pytest.raises(gtp.Refused, match=UNREFUTED):
        check(f"scalar a, s, t; A = point(sqrt(a^2 + s*(t^2 + 2)) - a, t^2 + 2); {goal}", witness)


def test_roots_of_equal_sums_of_measures_are_not_told_apart():
    """The two arctangents make 135°."""

    def disprove(degrees):
        goal = f"prove sqrt(atan(2) + atan(3)) = sqrt({degrees})"
        return gtp.check(forged(goal, "disproved", format=2, counterexample={"dimension": 2}))

    assert disprove(136).status == "disproved"
    with pytest.raises(gtp.Refused, match="cannot be decided"):
        disprove(135)


def test_an_affine_frame_does_not_tell_which_point_is_between_two_others():
    """It puts D at a corner. If D is between C and B, then G need not be on their line."""
    statements = (
        "space affine; free A, B, C, D; semifree E on ray(B, parallelogram(A, D, C)); "
        "G = divide(E, A, 4); prove not between(C, D, B) or between(C, D, G)"
    )
    assert prove_one(statements).status in ("disproved", "unknown")
    proof = {"method": "order", "frame": {"kind": "affine", "points": [*"DBCA"]}}
    witness = figure(A="0 0", B="4 0", C="1 3", D="5 7", E="2")
    with pytest.raises(gtp.Refused, match="collinear points only"):
        gtp.check(forged(statements, "proved", witness=witness, proof=proof))
