"""Constructions whose coordinates outgrow the first attempt."""

import pytest
from support import claims, geo, prove_one

import gtp

# Problem 1 of the 2004 olympiad, with any circle through B in place of that on BC.
CIRCLES = (
    "free A, B, C, O; M = circle(O, B) & AB; N = circle(O, B) & AC; "
    "R = angle_bisector(B, A, C) & angle_bisector(M, O, N); "
    "O1 = circumcenter(B, M, R); O2 = circumcenter(C, N, R); P = circle(O1, R) & circle(O2, R)"
)


def test_signs_rule_out_a_branch_before_it_swells():
    result = prove_one(f"{CIRCLES}; prove collinear(B, P, C)")
    assert result.status == "proved"
    assert result.certificate["proof"]["terms"] < 1000
    assert prove_one(f"{CIRCLES}; prove collinear(B, P, A)").status == "disproved"


TRISECTED = (
    "free A, B, C; semifree D on rotate(circle(C, B), excenter(A, B, C), 60); "
    "E = trisector(C, A, D) & circle(B, D)"
)
ON_A_CIRCLE = "free A, B, C; D = midpoint(A, C); E = perpendicular_bisector(A, B) & circle(B, D)"


def test_steps_that_the_goal_does_not_need_are_left_out():
    result = prove_one(f"{TRISECTED}; prove |BE| = |BD|", backend="coordinate")
    assert (result.status, result.certificate["proof"]["loose"]) == ("proved", {"E": 1, "D": None})
    assert "not collinear(C, A, D)" in claims(result)
    assert gtp.check(result.certificate).status == "proved"
    assert prove_one(f"{TRISECTED}; prove |BE| = |AD|").status == "disproved"


@pytest.mark.parametrize(
    ("goal", "parts", "reason"),
    [
        ("|BE| = |BD|", {"loose": {"E": 0}}, "does not reduce"),
        ("|BE| = |BD|", {"loose": {"E": None}}, "does not reduce"),
        ("|BE| = |AD|", {"loose": {"E": 1, "D": None}}, "does not reduce"),
        ("|BE| = |BD|", {"loose": {"E": 2}}, "a locus"),
        ("|BE| = |BD|", {"loose": {"A": None}}, "only a constructed point"),
        ("|BE| = |BD|", {"loose": {"E": 1}, "signed": True}, "cannot loosen"),
    ],
)
def test_loosening_proves_no_more_than_holds(goal, parts, reason):
    honest = prove_one(f"{ON_A_CIRCLE}; prove |BE| = |BD|", backend="coordinate").certificate
    proof = {**honest["proof"], **parts}
    with pytest.raises(gtp.Refused, match=reason):
        gtp.check({**honest, "theorem": geo(f"{ON_A_CIRCLE}; prove {goal}"), "proof": proof})


def test_a_length_along_a_line_takes_no_nested_root():
    figure = "free A, B, C; D = point(-1, 4); E = angle_bisector(C, A, B) & line(D, B)"
    assert prove_one(f"{figure}; prove |DE| + |EB| = |DB|").status == "partial"


def test_hypotheses_with_a_trisector_are_decomposed():
    figure = "free A, B, C; semifree D on BC; assume AD = trisector(B, A, C) or AD ⊥ BC"
    result = prove_one(f"{figure}; prove AD ⊥ BC")
    assert (result.status, result.certificate["proof"]["method"]) == ("partial", "cases")


def test_hypotheses_in_every_dimension_are_decomposed():
    figure = (
        "space affine; free A1, A2, A3, B1, B2, B3, M1; assume collinear(A1, A2, A3); "
        "assume collinear(B1, B2, A3), collinear(A1, B2, B3), collinear(B1, A2, B3); "
        "M2 = midpoint(A2, B2); M3 = midpoint(A3, B3); assume A1 - M1 = M1 - B1"
    )
    assert prove_one(f"{figure}; prove collinear(M1, M2, M3)").status == "proved"
    assert prove_one(f"{figure}; prove collinear(M1, M2, B3)").status == "disproved"


def test_a_chase_on_a_construction_takes_a_sampled_witness():
    figure = "free A, B, C; semifree D on incircle(A, B, C); semifree E on angle_bisector(A, B, D)"
    result = prove_one(f"{figure}; prove ∠EAB + ∠ABE + ∠BEA = 180")
    assert (result.status, result.certificate["proof"]["method"]) == ("proved", "angles")
    assert prove_one(f"{figure}; prove ∠EAB + ∠ABE + ∠BEA = 170").status == "disproved"


def test_no_condition_takes_the_plane_out_of_every_dimension():
    """Three lines that meet in pairs are concurrent, unless they lie in one plane."""
    figure = (
        "free A, B, C, P, Q, R; assume collinear(A, P, Q), collinear(B, Q, R), collinear(C, R, P); "
        "assume distinct(A, B, C); prove P = Q"
    )
    assert prove_one(f"space affine; {figure}").status == "disproved"


def test_a_square_among_many_roots_is_found():
    figure = "free A, B, C; D = excenter(C, B, A); E = excenter(B, D, A)"
    assert prove_one(f"{figure}; prove sin(∠ADE) = sin(∠BDE)").status == "proved"
    assert prove_one(f"{figure}; prove sin(∠ADE) = sin(∠ABE)").status == "disproved"
