"""A certificate picks its own figures and branches, and may not pick misleading ones."""

import pytest
from support import figure, forged, geo, prove_one

import gtp

UNIT = {"kind": "similarity", "points": ["A", "B"]}
HALF_WAY = "free A, B, C; P = AB & circle(A, midpoint(A, B)); prove "
SIDES = "free A, B, C, D; assume |AB| = |CD|, |AD| = |BC|; prove parallel(AB, CD)"


@pytest.mark.parametrize("loose", [{}, {"X": None}])
def test_a_loose_point_hides_no_branch(loose):
    """On one branch X is on AB, and the four points are collinear."""
    statements = (
        "free A, B, C; "
        "X = any_intersection(line(C, divide(A, B, 1/3)), circle(C, divide(A, B, 1/3))); "
        "prove concyclic(A, B, X, reflect(X, perpendicular_bisector(A, B)))"
    )
    proof = {"method": "coordinates", "frame": UNIT, "loose": loose}
    witness = figure(A="0 0", B="3 0", C="2 2")
    result = gtp.check(forged(statements, "proved", format=2, witness=witness, proof=proof))
    assert (result.status, result.components_examined) == ("proved", False)


def by_order(goal, witness, counterexample, picks):
    def placed(at, pick):
        return figure(C=at) | {"frame": UNIT, "picks": {"P": pick}}

    figures = {"witness": placed(*witness), "counterexample": placed(*counterexample)}
    proof = {"method": "order", "picks": picks, "frame": UNIT}
    return gtp.check(forged(HALF_WAY + goal, "partial", format=2, proof=proof, **figures))


def test_a_flat_triangle_is_no_other_component():
    with pytest.raises(gtp.Refused, match="breaks a condition"):
        by_order("|AC| + |CB| > |AB| and |PA| < |AB|", ("0 3", 1), ("1/4 0", 1), {})


def test_the_goal_holds_all_around_the_witness():
    """Where P is beyond A, it holds in isosceles triangles only."""
    goal = "|PB| <= |AB| or |CA| = |CB|"
    with pytest.raises(gtp.Refused, match="all around the witness"):
        by_order(goal, ("1/2 3", -1), ("2 3", -1), {"P": 1})
    assert by_order(goal, ("2 3", 1), ("2 3", -1), {"P": 1}).status == "partial"


def test_sides_may_be_equal_all_over_the_branch():
    assert by_order("2*|PB| <= |AB|", ("2 3", 1), ("2 3", -1), {"P": 1}).status == "partial"


def test_each_part_of_a_partial_goal_holds_on_the_family():
    saved = prove_one(SIDES).certificate
    a, b, c = ([int(x) for x in saved["witness"]["numbers"][name]] for name in "ABC")
    ab, bc = (sum((x - y) ** 2 for x, y in zip(p, b, strict=True)) for p in (a, c))

    def with_part(part):
        return gtp.check(saved | {"theorem": geo(f"{SIDES} and ({part} or not parallel(AD, BC))")})

    with pytest.raises(gtp.Refused, match="all over the family"):
        with_part(f"{ab}*dist2(B, C) = {bc}*dist2(A, B)")
    assert with_part("∡BAD = ∡DCB").status == "partial"


def least_is_zero(statements, zero, **path):
    answer = {
        "least": {"value": "0", "figure": {"counterexample": zero}},
        "greatest": {"limit": figure(**path)},
    }
    parts = {"witness": zero, "proof": {"method": "order"}, "answer": answer}
    return gtp.check(forged(statements, "proved", format=2, **parts))


def test_a_degenerate_witness_attains_no_bound():
    same = figure(A="0 0", B="0 0")
    with pytest.raises(gtp.Refused, match="degenerate figure only"):
        least_is_zero("free A, B; find range of dist2(A, B)", same, A="0 0", B="1/e 0")
    upright = figure(A="0 0", B="0 1")
    honest = least_is_zero("free A, B; find range of (x(A) - x(B))^2", upright, A="0 0", B="1/e 0")
    assert honest.status == "proved"
