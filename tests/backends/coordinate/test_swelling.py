"""Constructions whose coordinates outgrow the first attempt."""

from support import prove_one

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
