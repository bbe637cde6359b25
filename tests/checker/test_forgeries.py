"""Certificates that claim more than they show."""

import pytest
from support import figure, forged, geo, prove_one

import gtp
from gtp import Refused, Status


def test_a_plane_is_not_forged_in_the_plane() -> None:
    theorem = "free A, B, C, D; assume coplanar(A, B, C, D); prove A = B"
    counterexample = figure(A="0 0", B="1 0", C="0 1", D="2 2")
    with pytest.raises(Refused, match="does not construct D"):
        gtp.check(forged(theorem, "disproved", counterexample=counterexample, absorbed=[[0, "D"]]))


@pytest.mark.parametrize(
    "statements",
    [
        "space affine 3; free A, B, C, D, P; assume A != B and C != D and not parallel(AB, CD); "
        "assume collinear(A, B, P); assume collinear(C, D, P); prove A = C",
        # The line misses the circle, except that it touches it where C is B.
        "space euclidean; free A, B, P; semifree C on perpendicular_line(B, AB); "
        "assume A != B and A != C; assume P on circle(A, B); "
        "assume P on perpendicular_line(C, AC); prove A = C",
    ],
)
@pytest.mark.parametrize("signed", [False, True])
def test_assumptions_that_hold_in_special_figures_do_not_contradict(
    statements: str, signed: bool
) -> None:
    first = statements.count(" and ") + 1
    absorbed = [[first, "P"], [first + 1, "P"]]
    frame = {"kind": "similarity", "points": ["A", "B"]} if "circle" in statements else {}
    proof = {"method": "coordinates", "signed": signed, "frame": frame}
    with pytest.raises(Refused, match=r"special figures|can be carried out"):
        gtp.check(forged(statements, "degenerate", absorbed=absorbed, proof=proof))


def test_a_ratio_that_exists_in_special_figures_is_not_proved() -> None:
    theorem = "free A, B, C; F = foot(C, AB); prove ratio(A, C, A, B) = ratio(A, F, A, B)"
    witness, proof = figure(A="0 0", B="1 0", C="2 0"), {"method": "equations", "cases": []}
    with pytest.raises(Refused, match="every case"):
        gtp.check(forged(theorem, "proved", witness=witness, proof=proof))


def test_a_figure_without_branches_is_not_partial() -> None:
    result = prove_one("free A, B; M = midpoint(A, B); prove M on AB", backend="coordinate")
    with pytest.raises(Refused, match="no branches"):
        gtp.check({**result.certificate, "status": "partial"})


def test_a_strict_proof_may_divide_by_what_is_assumed_and_by_nothing_else() -> None:
    start = "scalar s, t; free A, B; P = divide(A, B, s/t); assume s^2 = 2*t^2; "
    goal = "prove dist2(A, P) = 2*dist2(A, B)"
    result = prove_one(f"{start}assume t != 0; {goal}", strict=True)
    assert result.status is Status.PROVED
    assert result.certificate["proof"]["divides"]
    with pytest.raises(Refused, match="does not assume"):
        gtp.check({**result.certificate, "theorem": geo(start + goal)})


@pytest.mark.parametrize(
    ("statements", "condition"),
    [
        ("space projective 3; free A, B, C, D; prove coplanar(A, B, C, D)", "A != AB & CD"),
        (
            "free A, B, C, D; prove D on circumcircle(A, B, C)",
            "B != other_intersection(AD, circumcircle(A, B, C), D)",
        ),
    ],
)
def test_a_condition_does_not_smuggle_in_an_equation(statements: str, condition: str) -> None:
    proof = {"method": "equations", "cases": []}
    with pytest.raises(Refused, match="special figures"):
        gtp.check(forged(statements, "proved", conditions=[condition], proof=proof))


def test_a_denial_of_what_always_holds_is_no_condition() -> None:
    theorem = "free A, B, C; M = midpoint(A, B); prove not (M on AB or C on AB)"
    parts = {"witness": figure(A="0 0", B="1 0", C="0 1"), "proof": {"method": "coordinates"}}
    with pytest.raises(Refused, match="a condition fails"):
        gtp.check(forged(theorem, "proved", generic=[0], **parts))
