"""Certificates that claim more than they show."""

import pytest
from support import figure, forged, geo, prove_one

import gtp
from gtp import Refused, Status
from gtp.checker.verdict import Proof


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


def test_a_strict_proof_may_divide_by_what_is_assumed_and_by_nothing_else(monkeypatch) -> None:
    monkeypatch.setattr("gtp.backends.survey.Survey.decomposition", None)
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


def test_a_zero_area_does_not_mean_coplanar() -> None:
    """Four points of a parallelogram are always coplanar, which made the hypothesis absurd."""
    theorem = "space affine; free A, B, C; D = parallelogram(A, B, C); "
    theorem += "assume area(A, B, C, D) != 0; prove collinear(A, B, C)"
    one = [["1", {}]]
    case = {"inverted": [1], "steps": [{"divisor": one, "terms": [[0, one]]}]}
    proof, witness = {"method": "equations", "cases": [case] * 4}, figure(A="0 0", B="1 0", C="1 1")
    with pytest.raises(Refused):
        gtp.check(forged(theorem, "proved", witness=witness, proof=proof))


@pytest.mark.parametrize("point", ["midpoint(A, B)", "trisector(A, B, C) & trisector(B, C, A)"])
def test_the_witness_refutes_a_method_that_proves_too_much(monkeypatch, point: str) -> None:
    monkeypatch.setattr("gtp.checker.grassmann.replay", lambda _: Proof([], None))
    parts = {"witness": figure(A="0 0", B="1 0", C="1 1"), "proof": {"method": "grassmann"}}
    with pytest.raises(Refused, match="fails in the witness"):
        gtp.check(forged(f"free A, B, C; prove {point} = C", "proved", **parts))


PARALLELS = "free A, B, C, D; prove concurrent(AB, parallel_line(C, AB), parallel_line(D, AB))"


def test_parallels_are_not_concurrent() -> None:
    assert prove_one(PARALLELS).status is Status.DISPROVED
    parts = {"witness": figure(A="0 0", B="1 0", C="0 1", D="0 2")}
    with pytest.raises(Refused, match="a condition fails"):
        gtp.check(forged(PARALLELS, "proved", proof={"method": "coordinates"}, **parts))


def test_one_line_thrice_is_no_counterexample_to_concurrence() -> None:
    flat = figure(A="0 0", B="1 0", C="2 0", D="3 0")
    with pytest.raises(Refused, match="holds in the counterexample"):
        gtp.check(forged(PARALLELS, "disproved", counterexample=flat))


@pytest.mark.parametrize("space", ["projective", "affine 2"])
def test_only_an_affine_concurrence_has_a_condition_against_parallels(space: str) -> None:
    start = f"space {space}; free A, B, C, P; prove concurrent(AP, BP, CP)"
    result = prove_one(start)
    assert any("parallel" in c.claim for c in result.conditions) == (space != "projective")


def test_a_strict_concurrence_has_to_rule_parallels_out() -> None:
    altitudes = ", ".join(f"perpendicular_line({p})" for p in ("A, BC", "B, CA", "C, AB"))
    theorem = "free A, B, C; assume {}; prove concurrent(" + altitudes + ")"
    result = prove_one(theorem.format("not collinear(A, B, C)"), strict=True)
    assert result.status is Status.PROVED
    with pytest.raises(Refused, match="does not assume"):
        gtp.check({**result.certificate, "theorem": geo(theorem.format("distinct(A, B, C)"))})


def test_zero_over_zero_is_no_value_of_a_scalar() -> None:
    """It would meet every equation."""
    nothing = {"dimension": 2, "numbers": {"s": [{"above": [["0"]], "below": [["0"]]}]}}
    with pytest.raises(Refused, match="no figure"):
        gtp.check(
            forged("scalar s; assume s = 1; prove s != 2", "disproved", counterexample=nothing)
        )


def test_a_malformed_proof_beside_a_counterexample_is_passed_over():
    (result,) = gtp.prove("free A, B, C\nprove collinear(A, B, C)")
    assert gtp.check({**result.certificate, "proof": [[]]}).status == "disproved"


def test_the_area_of_a_circle_is_no_grassmann_expression():
    proof = {"method": "grassmann", "identities": [[]]}
    with pytest.raises(gtp.Refused):
        gtp.check(forged("free A, B; prove area(circle(A, B)) = 0", "degenerate", proof=proof))
