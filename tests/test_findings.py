"""Faults that the soundness campaign or a reading of the checker found."""

from math import prod
from typing import Any

import pytest
from flint import fmpz_mpoly_ctx

import gtp
from gtp import Refused, Result, Status
from gtp.algebra.factoring import factored
from gtp.algebra.tower import Tower


def geo(statements: str) -> str:
    return statements.replace("; ", "\n")


def prove(statements: str, **options: Any) -> Result:
    (result,) = gtp.prove(geo(statements), **options)
    return result


def claims(result: Result) -> list[str]:
    return [condition.claim for condition in result.conditions]


def forged(statements: str, status: str, **parts: Any) -> dict[str, Any]:
    return {"format": 1, "theorem": geo(statements), "goal": 0, "status": status, **parts}


def figure(**points: str) -> dict[str, Any]:
    numbers = {name: text.split() for name, text in points.items()}
    return {"dimension": len(next(iter(numbers.values()))), "numbers": numbers}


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
    assert prove(f"space affine; {statements}", backend="coordinate").status == status


def test_a_plane_is_not_forged_in_the_plane() -> None:
    theorem = "free A, B, C, D; assume coplanar(A, B, C, D); prove A = B"
    counterexample = figure(A="0 0", B="1 0", C="0 1", D="2 2")
    with pytest.raises(Refused, match="does not construct D"):
        gtp.check(forged(theorem, "disproved", counterexample=counterexample, absorbed=[[0, "D"]]))


def test_factors_with_large_coefficients() -> None:
    x, y = fmpz_mpoly_ctx.get(["x", "y"], "lex").gens()
    first, second = 3 * x + 2**40 * y, 3 * x + 2**41 * y
    number, factors = factored(-6 * first * second * x**2)
    assert number == -6
    assert sorted(map(str, factors)) == sorted(map(str, [(first, 1), (second, 1), (x, 2)]))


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


def test_a_ratio_has_to_exist_in_every_family_of_figures() -> None:
    start = "free A, B, C, D; assume collinear(A, B, C) {} collinear(A, B, D); "
    goal = "prove ratio(A, B, A, C)*ratio(A, B, A, C) = ratio(A, B, A, C)^2"
    assert prove(start.format("and") + goal).status is Status.PROVED
    result = prove(start.format("or") + goal)
    assert result.status is not Status.PROVED or "not collinear(A, B, D)" in claims(result)


def test_a_figure_without_branches_is_not_partial() -> None:
    result = prove("free A, B; M = midpoint(A, B); prove M on AB", backend="coordinate")
    with pytest.raises(Refused, match="no branches"):
        gtp.check({**result.certificate, "status": "partial"})


@pytest.mark.parametrize(
    ("early_use", "statuses"), [("", ["proved"]), ("D = divide(O, A, t); ", ["proved", "partial"])]
)
def test_an_absorbed_scalar_keeps_the_other_point(early_use: str, statuses: list[str]) -> None:
    start = (
        f"scalar t; free O, A, B; {early_use}c = circle(O, A); K = reflect(A, O); "
        "X = line(B, rotate(A, O, 180)) & c; assume t = dist2(X, B); "
    )
    result = prove(start + "prove perpendicular(XA, BK)")
    assert result.status in statuses
    assert result.counterexample is None
    assert prove(start + "prove X = K").status is Status.DISPROVED


def test_no_condition_speaks_of_the_steps_inside_a_word() -> None:
    start = "free A, B, C; l = common_tangent(circle(A, C), circle(B, C)); "
    goal = "prove tangent(l, circle(B, C))"
    result = prove(start + goal)
    assert result.status is Status.PROVED
    assert sorted(claims(result)) == ["A != B", "A != C", "B != C"]


def test_denied_concyclic_points_may_be_collinear() -> None:
    result = prove("free A, B, C, D; prove not concyclic(A, B, C, D)")
    assert claims(result) == ["not concyclic(A, B, C, D)"]


def test_a_goal_without_meaning_is_named() -> None:
    result = prove("free A, B; prove concyclic(A, B, B, B)")
    assert result.status is Status.UNKNOWN
    assert "`prove concyclic(A, B, B, B)`: the claim has no clear meaning" in result.message


def test_a_strict_proof_may_divide_by_what_is_assumed_and_by_nothing_else() -> None:
    start = "scalar s, t; free A, B; P = divide(A, B, s/t); assume s^2 = 2*t^2; "
    goal = "prove dist2(A, P) = 2*dist2(A, B)"
    result = prove(f"{start}assume t != 0; {goal}", strict=True)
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


def test_points_that_are_not_concyclic_may_be_collinear() -> None:
    """Their determinant is zero all the same, so no proof may divide by it."""
    start = "free A, B, C, D; prove not concyclic(A, B, C, D) and "
    witness, proof = figure(A="0 0", B="1 0", C="0 1", D="3 3"), {"method": "coordinates"}
    parts = {"witness": witness, "proof": proof, "generic": [0, 1]}
    result = gtp.check(forged(start + "not collinear(A, B, C, D)", "proved", **parts))
    assert len(result.conditions) == 2


def test_a_denial_that_is_assumed_is_proved_strictly() -> None:
    denial = "not concyclic(A, B, C, D)"
    assert (
        prove(f"free A, B, C, D; assume {denial}; prove {denial}", strict=True).status == "proved"
    )


def test_a_condition_on_the_axes_is_not_dropped_by_moving_the_figure() -> None:
    result = prove("space euclidean; free A, B; prove midpoint(A, B) on AB", backend="coordinate")
    certificate = {**result.certificate, "conditions": ["x(A) != x(B)"]}
    assert claims(gtp.check(certificate)) == ["A != B", "x(A) != x(B)"]


def test_a_constant_keeps_its_digits_where_a_scalar_equals_it() -> None:
    start = "scalar s, t; free A, B; assume t = 2; P = divide(A, B, 1/(s^2 - 1)); "
    result = prove(start + "prove collinear(A, B, P)", backend="coordinate")
    assert claims(result) == ["s^2 - 1 != 0"]


@pytest.mark.parametrize(
    ("goal", "expected"),
    [
        ("not (M on AB and concyclic(A, B, C, D))", ["A != B", "not concyclic(A, B, C, D)"]),
        ("not (dist(C, M) = 1 or dist(D, M) = 2)", 2),
        ("not congruent(A, B, C, A, M, D)", 1),
    ],
)
def test_a_denial_of_several_claims_holds_generically(goal: str, expected: Any) -> None:
    result = prove(f"free A, B, C, D; M = midpoint(A, B); prove {goal}")
    assert result.status is Status.PROVED
    assert expected in (claims(result), len(result.conditions))


def test_a_denial_of_what_always_holds_is_no_condition() -> None:
    theorem = "free A, B, C; M = midpoint(A, B); prove not (M on AB or C on AB)"
    parts = {"witness": figure(A="0 0", B="1 0", C="0 1"), "proof": {"method": "coordinates"}}
    with pytest.raises(Refused, match="a condition fails"):
        gtp.check(forged(theorem, "proved", generic=[0], **parts))


def test_an_assumption_does_not_hide_a_step_that_always_fails() -> None:
    result = prove("free A, B, C; assume collinear(A, B, C); prove parallel(AC, line(B, B))")
    assert result.status is Status.DEGENERATE


def test_a_strict_denial_fails_off_the_grid() -> None:
    result = prove("free A; B = point(1/7, 2/3); prove A != B", strict=True)
    assert result.counterexample == {"A": ("1/7", "2/3"), "B": ("1/7", "2/3")}


def test_zero_divisors_of_a_tower() -> None:
    tower = Tower(1, 2)
    u = tower.parameter()
    cube = tower.adjoin([-(u**3), 0, 0], None, irreducible=False)
    square = tower.adjoin_square_root(cube + 1, valued=False)
    assert tower.is_zero_divisor(tower.reduce((cube - u) * square))
    assert not tower.is_zero_divisor(cube - square)
    # Its norm is zero at the value that is tried first, whichever that is.
    assert not tower.is_zero_divisor(cube * prod(u - value for value in range(1009)))


def test_lines_that_meet_only_in_the_plane_are_named() -> None:
    statements = "free A, B, C, D; P = AB & CD; prove concurrent(AB, CD, line(P, A))"
    assert "`P = AB & CD` do not meet" in prove(f"space affine; {statements}").message


def test_a_constant_angle_is_no_condition() -> None:
    theorem = "free A, B; prove B on angle_circle(A, B, {})"
    assert claims(prove(theorem.format(20))) == ["A != B"]
    assert prove(theorem.format(180)).status is Status.DEGENERATE
