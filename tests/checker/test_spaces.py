"""What the space of a theorem allows: its dimensions, its words, and no line at infinity."""

import pytest
from support import figure, forged, geo, prove_one, read

import gtp
from gtp.backends.decomposition import decomposed
from gtp.compile.plan import Plan

ON_A_LINE = "free A, B; semifree P, Q, R, S on AB; prove "
TWO_PLANES = (
    "free A, B, C, D, P; assume coplanar(P, A, B, C), coplanar(P, A, B, D); "
    "prove collinear(P, A, B)"
)
CONIC = "free O, A, B, C; k = conic(A, B, C, reflect(A, O), reflect(B, O)); prove "


@pytest.mark.parametrize(
    "goal", ["coplanar(P, Q, R, S)", "(Q - P) ^ (R - P) ^ (S - P) = 0", "rank(A, P, Q, R, S) <= 3"]
)
def test_a_strict_figure_may_leave_the_span_of_the_free_points(goal):
    """If A = B, the other points are anywhere."""
    statements = f"space affine; {ON_A_LINE}{goal}"
    witness = figure(A="0 0", B="1 0", P="2", Q="3", R="4", S="5")
    proof = {"method": "equations", "cases": []}
    with pytest.raises((gtp.GaveUp, gtp.Refused), match="more dimensions"):
        gtp.check(forged(statements, "proved", strict=True, witness=witness, proof=proof))
    assert prove_one(statements, strict=True).status != "proved"


@pytest.mark.parametrize(
    "statements",
    [
        f"space affine 2; {ON_A_LINE}coplanar(P, Q, R, S)",
        f"space affine; {ON_A_LINE}collinear(A, B, P)",
        f"space affine; {ON_A_LINE}coplanar(P, Q, R, S); assume A != B",
    ],
)
def test_strict_neighbours(statements):
    assert prove_one(statements, strict=True).status == "proved"


@pytest.mark.parametrize(("space", "is_examined"), [("affine", False), ("affine 3", True)])
def test_a_condition_that_removes_the_plane_is_not_examined(space, is_examined):
    statements = f"space {space}; {TWO_PLANES}"
    theorem = read(statements)
    found = decomposed(Plan(theorem, theorem.goals[0]))
    assert any("coplanar" in condition for condition in found["conditions"])
    result = gtp.check(found | {"format": 2, "theorem": geo(statements), "goal": 0})
    assert (result.status, result.components_examined) == ("proved", is_examined)


@pytest.mark.parametrize(
    "goal",
    [
        "parallel(polar(O, k), AB) and perpendicular(polar(O, k), AB)",
        "not parallel(polar(O, k), AB) or not parallel(polar(O, k), AC)",
    ],
)
def test_the_centre_of_a_conic_has_no_polar(goal):
    assert prove_one(CONIC + goal).status in ("unknown", "degenerate")


def test_any_other_point_has_one():
    goal = "parallel(polar(A, k), polar(reflect(A, O), k))"
    assert prove_one(CONIC + goal).status == "proved"


def answered(statements, value, kind, points, **numbers):
    frame = {"kind": kind, "points": list(points)}
    parts = {
        "witness": {"dimension": 2, "frame": frame, "numbers": numbers},
        "proof": {"method": "coordinates", "frame": frame},
    }
    return gtp.check(forged(statements, "proved", format=2, answer={"values": [value]}, **parts))


def test_a_projective_question_takes_no_euclidean_answer():
    """The frame makes the angle at A a right one."""
    statements = "free A, B, C; semifree P on AB; find locus of P"
    with pytest.raises(gtp.Refused, match="another geometry"):
        answered(statements, "P on perpendicular_line(A, AC)", "affine", "ABC", P=["2"])
    assert answered(statements, "P on AB", "affine", "ABC", P=["2"]).status == "proved"


@pytest.mark.parametrize(
    ("question", "value", "reason"),
    [("[A B C]", "1", "not homogeneous"), ("[A B C] in s", "abs(s)", "another geometry")],
)
def test_a_projective_answer_is_homogeneous(question, value, reason):
    """The frame makes the bracket 1."""
    given = "free A, B, C, D; s = [A B C]; find "
    with pytest.raises(gtp.Refused, match=reason):
        answered(given + question, value, "projective", "ABCD")
    assert answered(given + "[B A C] in s", "-s", "projective", "ABCD").status == "proved"
