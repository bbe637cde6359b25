"""Verdicts that turn on special figures."""

import pytest
from support import claims, prove_one

from gtp import Status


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
