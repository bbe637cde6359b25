"""A condition is needed if the goal fails in a figure that only this condition excludes."""

import json

import pytest
from gmpy2 import mpq
from support import figure, geo, prove_one, read, run_gtp

import gtp
from gtp.drawing import scenes_of

EULER = "free A, B, C; O = circumcenter(A, B, C); H = orthocenter(A, B, C); "
EULER += "assume collinear(A, O, H); prove dist(A, B) = dist(A, C)"
MIDDLES = "free A, B, C; prove not collinear(midpoint(A, B), midpoint(B, C), midpoint(C, A))"


@pytest.mark.parametrize("seed", range(3))
def test_a_right_angle_at_a_is_shown_to_fail(seed):
    first, *others = prove_one(EULER, seed=seed).conditions
    assert first.examples[0][0] == "A and H coincide, and AB is perpendicular to AC"
    assert not any(condition.needed for condition in others)
    a, b, c = (complex(*first.examples[0][1].decimal[name]) for name in "ABC")
    assert ((b - a) / (c - a)).real == pytest.approx(0, abs=1e-9)
    assert abs(b - a) != pytest.approx(abs(c - a))


def test_json_says_so_without_any_flag():
    done = run_gtp("prove", "-", "--format", "json", stdin=geo(EULER))
    conditions = json.loads(done.stdout)["results"][0]["conditions"]
    assert [condition["needed"] for condition in conditions] == [True, False]


def test_the_certificate_keeps_the_figure():
    result = prove_one(MIDDLES)
    (condition,) = gtp.check(result.certificate).conditions
    ((text, example),) = condition.examples
    assert text == "A, B, C are collinear"
    (ax, ay), (bx, by), (cx, cy) = (map(mpq, example.exact[name]) for name in "ABC")
    assert (bx - ax) * (cy - ay) == (by - ay) * (cx - ax)


def test_a_figure_in_which_the_goal_holds_shows_nothing():
    certificate = {**prove_one(MIDDLES).certificate, "needed": [figure(A="0 0", B="1 0", C="0 1")]}
    assert not gtp.check(certificate).conditions[0].needed


def test_a_figure_that_breaks_two_conditions_shows_neither_to_be_needed():
    proved = prove_one("free A, B, C, D; prove A != B and C != D").certificate
    both, one = (figure(A="0 0", B="0 0", C="1 0", D=d) for d in ("1 0", "2 0"))
    for offered, needed in ((both, []), (one, ["A != B"])):
        conditions = gtp.check({**proved, "needed": [offered]}).conditions
        assert [c.claim for c in conditions if c.needed] == needed


def test_a_group_is_needed_by_a_figure_of_each_removed_component():
    """E and F are the second points of two lines on the circle: either may be the first."""
    result = prove_one(
        "free O, A, B, E, F; assume |OA| = |OB| and |OA| = |OE| and |OA| = |OF|; "
        "assume collinear(A, O, E) and collinear(B, O, F); prove parallel(EF, AB)"
    )
    assert len(result.conditions) <= 3
    shown = [example for condition in result.conditions for _, example in condition.examples]
    assert any(example.exact["A"] == example.exact["E"] for example in shown)
    assert any(example.exact["B"] == example.exact["F"] for example in shown)


def test_parallel_cevians_are_shown():
    result = prove_one(
        "free A, B, C; semifree D on BC; semifree E on CA; semifree F on AB; "
        "assume ratio(B, D, D, C)*ratio(C, E, E, A)*ratio(A, F, F, B) = 1; "
        "prove concurrent(AD, BE, CF)"
    )
    ((_, example),) = result.conditions[0].examples
    a, b, _, d, e, _ = (complex(*example.decimal[name]) for name in "ABCDEF")
    assert ((d - a) / (e - b)).imag == pytest.approx(0, abs=1e-9)


def test_no_points_coincide_in_the_figure_unless_they_must():
    (condition,) = prove_one("free A, B, C; prove |AB| + |BC| > |AC|").conditions
    assert len(set(condition.examples[0][1].exact.values())) == 3


@pytest.mark.parametrize(("statements", "panels"), [(EULER, 2), (MIDDLES, 1)])
def test_the_picture_shows_it_too_unless_it_is_flat(statements, panels):
    assert len(scenes_of(prove_one(statements), read(statements), effort=0.1)) == panels


def test_a_condition_on_a_point_that_an_assumption_placed_is_no_crash():
    result = prove_one(
        "free A, B, C, D, E, F; assume collinear(A, B, C); assume collinear(D, E, F); "
        "Q = BF & EC; prove not collinear(D, A, Q, F)",
        backend="bracket",
    )
    assert result.status == "proved"


def test_a_check_groups_the_conditions_as_the_proof_did():
    figure = "free A, C, D, E, F; assume E on DA; assume E on circle(A, D); assume F on CE"
    result = prove_one(f"{figure}; assume F on diameter_circle(E, A); prove not [D F E] = 0")
    assert len(result.certificate["needed"]) > sum(len(c.examples) for c in result.conditions)
    assert gtp.check(result.certificate).conditions == result.conditions
