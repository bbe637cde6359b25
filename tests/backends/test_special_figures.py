"""Verdicts that turn on special figures."""

import pytest
from support import claims, figure, forged, prove_one

from gtp import Refused, Status, check


@pytest.mark.parametrize(
    ("statements", "status"),
    [
        ("free A, B, C; semifree D on plane(A, B, C); prove coplanar(A, B, C, D)", "proved"),
        ("free A, B, C, D; prove plane(A, B, C) = plane(A, B, D)", "disproved"),
        ("free A, B, C, D; assume coplanar(A, B, C, D); prove concurrent(AB, CD, CD)", "proved"),
        ("free A, B, C, D; assume coplanar(A, B, C, D); prove collinear(A, B, D)", "disproved"),
    ],
)
def test_planes_in_every_dimension(statements: str, status: str) -> None:
    assert prove_one(f"space affine; {statements}", backend="coordinate").status == status


def test_a_ratio_has_to_exist_in_every_family_of_figures() -> None:
    start = "free A, B, C, D; assume collinear(A, B, C) {} collinear(A, B, D); "
    goal = "prove ratio(A, B, A, C)*ratio(A, B, A, C) = ratio(A, B, A, C)^2"
    assert prove_one(start.format("and") + goal).status is Status.PROVED
    result = prove_one(start.format("or") + goal)
    assert result.status is not Status.PROVED or "not collinear(A, B, D)" in claims(result)


@pytest.mark.parametrize(
    ("early_use", "statuses"), [("", ["proved"]), ("D = divide(O, A, t); ", ["proved", "partial"])]
)
def test_an_absorbed_scalar_keeps_the_other_point(early_use: str, statuses: list[str]) -> None:
    start = (
        f"scalar t; free O, A, B; {early_use}c = circle(O, A); K = reflect(A, O); "
        "X = line(B, rotate(A, O, 180)) & c; assume t = dist2(X, B); "
    )
    result = prove_one(start + "prove perpendicular(XA, BK)")
    assert result.status in statuses
    assert result.counterexample is None
    assert prove_one(start + "prove X = K").status is Status.DISPROVED


def test_a_goal_without_meaning_is_named() -> None:
    result = prove_one("free A, B; prove concyclic(A, B, B, B)")
    assert result.status is Status.UNKNOWN
    assert "`prove concyclic(A, B, B, B)`: the claim has no clear meaning" in result.message


def test_a_denial_that_is_assumed_is_proved_strictly() -> None:
    denial = "not concyclic(A, B, C, D)"
    assert (
        prove_one(f"free A, B, C, D; assume {denial}; prove {denial}", strict=True).status
        == "proved"
    )


def test_an_assumption_does_not_hide_a_step_that_always_fails() -> None:
    result = prove_one("free A, B, C; assume collinear(A, B, C); prove parallel(AC, line(B, B))")
    assert result.status is Status.DEGENERATE


def test_a_strict_denial_fails_off_the_grid() -> None:
    result = prove_one("free A; B = point(1/7, 2/3); prove A != B", strict=True)
    assert result.counterexample == {"A": ("1/7", "2/3"), "B": ("1/7", "2/3")}


def test_lines_that_meet_only_in_the_plane_are_named() -> None:
    statements = "free A, B, C, D; P = AB & CD; prove concurrent(AB, CD, line(P, A))"
    assert "`P = AB & CD` do not meet" in prove_one(f"space affine; {statements}").message


def test_a_branch_whose_loci_touch_only_in_a_limit_is_under_a_condition():
    """If K is B, then M runs on an ellipse inside c, and reaches c for an infinite parameter."""
    result = prove_one(
        "free A, B; c = circle(A, B); semifree P on c; F = foot(P, AB); "
        "K = any_intersection(AB, c); "
        "N = reflect(F, midpoint(midpoint(P, F), midpoint(B, midpoint(B, F)))); "
        "M = reflect(B, midpoint(N, reflect(B, K))); X = any_intersection(polar(M, c), c); "
        "assume X != A; prove X on c and midpoint(K, B) = A"
    )
    assert result.status == "proved"
    assert "not tangent(polar(M, c), c)" in claims(result)


@pytest.mark.parametrize(
    ("rest", "status"),
    [
        ("assume u + v^2 + 1000 = 0; prove t = 0", "proved"),
        ("assume u + v^2 + 1000 = 0; prove t = 1", "disproved"),
        ("assume u + v^2 + 1000 = 0, t != 0; prove t = 0", "degenerate"),
        ("assume (u + v^2 + 1000)*(u - 1) = 0; prove u = 1", "partial"),
    ],
)
def test_a_root_is_real_where_a_square_factor_of_its_radicand_vanishes(rest, status):
    """With u < 0, the only figure has t = v = 0 and u = -1000."""
    assert prove_one(f"scalar t, u, v; assume sqrt(t^2*u) = v; {rest}").status == status


def test_a_branch_with_an_imaginary_length_is_under_a_condition():
    """The goal fails for s = -1 and t = 0, where P is the origin."""
    result = prove_one(
        "scalar s, t; P = point(sqrt(2*s*abs(s)*t^2), s*t); d = dist(P, point(0, 0)); "
        "prove abs(s)/(1 + d) = s/(1 + d)"
    )
    assert result.status == "proved"
    assert "t != 0" in claims(result)


def test_a_cosine_above_one_for_all_parameters_is_no_reason_to_drop_a_branch():
    """The goal fails for K = B and P = A, where x is 0."""
    statements = (
        "free A, B; semifree P on diameter_circle(A, B); K = any_intersection(AB, circle(A, B)); "
        "x = acos(|AB|/|PB|*(1 + ratio(A, K, A, B))/2); "
        "prove midpoint(K, B) = A and 1/(1 + x) = 1/(1 + x)"
    )
    witness = figure(A="0 0", B="1 0", P="2") | {"picks": {"K": -1}}
    proof = {"method": "coordinates", "frame": {"kind": "similarity", "points": ["A", "B"]}}
    with pytest.raises(Refused, match="every branch"):
        check(forged(statements, "proved", format=2, witness=witness, proof=proof))


def test_planes_that_share_one_point_in_general_may_share_a_line_by_assumption():
    """Put B into the plane ADE."""
    start = "space affine 4; free A, B, C, D, E; l = plane(A, B, C) & plane(A, D, E); "
    assert prove_one(start + "assume coplanar(A, B, D, E); prove B on l").status == "proved"
    proof = {"method": "cases", "ways": [{"frame": [], "moves": [["take", 0]]}]}
    with pytest.raises(Refused, match="special figures"):
        check(forged(start + "assume B on l; prove C = D", "degenerate", format=2, proof=proof))


@pytest.mark.parametrize(
    "point",
    ["trisector((1, 0), (0, 0), (-1, 1)) & line((1, 0), (1, 5))", "(1, atan(2) + atan(3) - 134)"],
)
def test_a_point_that_is_repeated_in_disguise_is_concyclic(point):
    """X is (1, 1), since both angles are of 135°."""

    def disprove(third):
        statements = f"X = {point}; prove concyclic(X, (3, 0), {third}, (0, 7))"
        return check(forged(statements, "disproved", format=2, counterexample={"dimension": 2}))

    assert disprove("(1, 2)").status == "disproved"
    with pytest.raises(Refused, match="holds in the counterexample"):
        disprove("(1, 1)")
