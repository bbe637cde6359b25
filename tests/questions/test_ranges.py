"""`find range of`. The bounds are those of the literature on triangle inequalities."""

import copy
import json

import pytest
from support import figure, prove_one

import gtp

TWO_SIDES = "free A, B, C; assume |AB| = 3 and |AC| = 4"
PLACED = "A = point(0, 1); B = point(4, 2); semifree P on line(point(0, 0), point(1, 0))"


def ends(result):
    return [end and (end.exact, end.attained) for end in result.answer.range]


@pytest.mark.parametrize(
    ("statements", "least", "greatest"),
    [
        (f"{TWO_SIDES}; find range of |BC|", ("1", False), ("7", False)),
        (f"{TWO_SIDES}; find range of area(A, B, C)", ("-6", True), ("6", True)),
        (f"{PLACED}; find range of |PA| + |PB|", ("5", True), None),
        ("free A, B, C; find range of ∠BAC", ("0", False), ("180", False)),
        ("semifree P on circle(point(0, 0), 2); find range of x(P)", ("-2", True), ("2", True)),
        ("scalar t; find range of t^3", None, None),
        ("scalar t; find range of 1/(1 + t^2)", ("0", False), ("1", True)),
        ("scalar t; assume t > 0; find range of t + 2/t", ("2*sqrt(2)", True), None),
    ],
)
def test_ends_and_whether_they_are_attained(statements, least, greatest):
    result = prove_one(statements)
    assert ends(result) == [least, greatest]
    assert gtp.check(json.loads(json.dumps(result.certificate))).answer == result.answer


@pytest.fixture(scope="module")
def genuine():
    return prove_one("scalar t; find range of 1/(1 + t^2)").certificate


@pytest.mark.parametrize(
    ("side", "change", "reason"),
    [
        ("least", {"value": "-1"}, "does not tend"),
        ("least", {"limit": {"dimension": 2, "numbers": {"t": ["10^9 + e"]}}}, "does not tend"),
        ("least", {"limit": {"dimension": 2, "numbers": {"t": ["sqrt(-e)"]}}}, "leaves"),
        ("least", {"limit": {"dimension": 2, "numbers": {"t": ["e = e"]}}}, "no number"),
        ("least", {"value": None}, "does not tend"),
        ("greatest", {"value": "2"}, "holds in the counterexample"),
        ("greatest", {"value": "t"}, "faulty"),
        ("greatest", {"value": "1/2"}, ""),
        ("greatest", {"figure": None, "limit": {"dimension": 2, "numbers": {"t": ["e"]}}}, ""),
    ],
)
def test_a_forged_end_is_refused(genuine, side, change, reason):
    forged = copy.deepcopy(genuine)
    changed = forged["answer"][side] | change
    forged["answer"][side] = {name: part for name, part in changed.items() if part}
    with pytest.raises(gtp.Refused, match=reason or None):
        gtp.check(forged)


def test_a_flat_triangle_attains_no_bound():
    forged = prove_one(f"{TWO_SIDES}; prove 1 <= |BC| and |BC| < 7").certificate
    genuine = prove_one(f"{TWO_SIDES}; find range of |BC|").certificate
    flat = {"counterexample": figure(A="0 0", B="3 0", C="4 0")}
    answer = {**genuine["answer"], "least": {"value": "1", "figure": flat}}
    with pytest.raises(gtp.Refused, match="degenerate figure"):
        gtp.check({**forged, "theorem": genuine["theorem"], "answer": answer})


def test_a_range_in_space_where_four_points_are_coplanar():
    result = prove_one(
        "space affine 3; free A, B, C; semifree D on plane(A, B, C); find range of 1"
    )
    assert result.status == "proved"


def test_a_bound_is_not_approached_through_degenerate_figures_alone():
    certificate = prove_one("free A, B, C; find range of |AB|/|AC|").certificate
    path = certificate["answer"]["least"]["limit"]
    path["numbers"] = {"A": ["0", "0"], "B": ["1", "0"], "C": ["1/e", "1"]}
    assert gtp.check(certificate).status == "proved"
    path["numbers"]["C"][1] = "0"
    with pytest.raises(gtp.Refused, match="degenerate figure only"):
        gtp.check(certificate)


@pytest.mark.parametrize("seed", range(2))
def test_a_quantity_that_grows_with_the_figure(seed):
    result = prove_one("free A, B, C; find range of |AB| + |AC| - |BC|", seed=seed)
    assert ends(result) == [("0", False), None]
