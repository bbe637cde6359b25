"""Conditions of one kind share a line, whose claim still says all of them."""

import pytest
from support import ROOT, geo, prove_one

import gtp


def proved(path, **options):
    return gtp.prove((ROOT / f"theorems/{path}.geo").read_text(encoding="utf-8"), **options)[0]


@pytest.mark.parametrize(
    ("path", "text"),
    [
        ("pappus", "A, B, A', B', C, C' are distinct"),
        ("pappus", "AB' is not the same line as A'B, nor AC' as A'C, nor BC' as B'C"),
        ("euclidean/brocard", "AB is not parallel to CD, nor AD to BC, nor AC to BD"),
        ("euclidean/miquel", "the triangles AEF and BFD are not degenerate"),
        ("euclidean/monge", "none of r, s, t is 0"),
        ("euclidean/monge", "c and d have different radii"),
    ],
)
def test_a_long_list_is_grouped(path, text):
    assert text in [condition.text for condition in proved(path).conditions]


def test_a_short_list_stays_as_it_is():
    result = prove_one("free A, B, C, D; P = AB & CD; prove collinear(A, B, P)")
    assert [c.claim for c in result.conditions] == ["A != B", "C != D", "line(A, B) != line(C, D)"]


def test_the_grouped_claims_leave_nothing_to_add():
    theorem = "free A, B, C, D; P = AB & CD; Q = AC & BD; R = AD & BC; M = midpoint(P, Q); {}"
    theorem += "prove dist(M, P) = dist(M, Q) and collinear(A, D, R)"
    conditions = prove_one(theorem.format("")).conditions
    assert len(conditions) == 2
    assumed = "".join(f"assume {condition.claim}; " for condition in conditions)
    assert gtp.prove(geo(theorem.format(assumed)))[0].conditions == ()


def test_points_that_always_coincide_are_not_said_to_be_distinct():
    theorem = "free A, B, C, D; P = AB & CD; Q = AC & BD; E = foot(A, AB); "
    result = prove_one(theorem + "prove collinear(P, Q, midpoint(P, Q)) and E on AB and P on EB")
    groups = [c.claim for c in result.conditions if c.claim.startswith("distinct")]
    assert groups
    assert not any("A" in group and "E" in group for group in groups)


def test_the_pairs_of_a_denial_share_a_line_and_none_is_added():
    result = prove_one("free A, B, C, D, E, F, G, H; prove A != B and C != D and E != F and G != H")
    (condition,) = result.conditions
    assert condition.text == "A is distinct from B, C from D, E from F, and G from H"
    assert condition.claim == "A != B and C != D and E != F and G != H"


def test_many_triangles_are_not_named():
    triples = ["A, B, C", "A, B, D", "A, C, D", "B, C, D", "A, C, E", "B, C, E"]
    goal = " and ".join(f"not collinear({triple})" for triple in triples)
    (condition,) = prove_one(f"free A, B, C, D, E; prove {goal}").conditions
    assert (
        condition.text == "no three of A, B, C, D, E are collinear, unless the hypotheses force it"
    )
    assert condition.claim.count("collinear") == len(triples)
