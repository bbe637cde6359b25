"""The conditions that a report lists."""

from typing import Any

import pytest
from support import claims, figure, forged, prove_one

import gtp
from gtp import Status


def test_no_condition_speaks_of_the_steps_inside_a_word() -> None:
    start = "free A, B, C; l = common_tangent(circle(A, C), circle(B, C)); "
    goal = "prove tangent(l, circle(B, C))"
    result = prove_one(start + goal)
    assert result.status is Status.PROVED
    assert claims(result) == ["distinct(A, B, C)"]


def test_denied_concyclic_points_may_be_collinear() -> None:
    result = prove_one("free A, B, C, D; prove not concyclic(A, B, C, D)")
    assert claims(result) == ["not concyclic(A, B, C, D)"]


def test_points_that_are_not_concyclic_may_be_collinear() -> None:
    """Their determinant is zero all the same, so no proof may divide by it."""
    start = "free A, B, C, D; prove not concyclic(A, B, C, D) and "
    witness, proof = figure(A="0 0", B="1 0", C="0 1", D="3 3"), {"method": "coordinates"}
    parts = {"witness": witness, "proof": proof, "generic": [0, 1]}
    result = gtp.check(forged(start + "not collinear(A, B, C, D)", "proved", **parts))
    assert len(result.conditions) == 2


def test_a_condition_on_the_axes_is_not_dropped_by_moving_the_figure() -> None:
    result = prove_one(
        "space euclidean; free A, B; prove midpoint(A, B) on AB", backend="coordinate"
    )
    certificate = {**result.certificate, "conditions": ["x(A) != x(B)"]}
    assert claims(gtp.check(certificate)) == ["A != B", "x(A) != x(B)"]


def test_a_constant_keeps_its_digits_where_a_scalar_equals_it() -> None:
    start = "scalar s, t; free A, B; assume t = 2; P = divide(A, B, 1/(s^2 - 1)); "
    result = prove_one(start + "prove collinear(A, B, P)", backend="coordinate")
    assert claims(result) == ["s^2 - 1 != 0"]


@pytest.mark.parametrize(
    ("goal", "expected"),
    [
        ("not (M on AB and concyclic(A, B, C, D))", ["not concyclic(A, B, C, D)", "A != B"]),
        ("not (dist(C, M) = 1 or dist(D, M) = 2)", 2),
        ("not congruent(A, B, C, A, M, D)", 1),
    ],
)
def test_a_denial_of_several_claims_holds_generically(goal: str, expected: Any) -> None:
    result = prove_one(f"free A, B, C, D; M = midpoint(A, B); prove {goal}")
    assert result.status is Status.PROVED
    assert expected in (claims(result), len(result.conditions))


def test_a_constant_angle_is_no_condition() -> None:
    theorem = "free A, B; prove B on angle_circle(A, B, {})"
    assert claims(prove_one(theorem.format(20))) == ["A != B"]
    assert prove_one(theorem.format(180)).status is Status.DEGENERATE
