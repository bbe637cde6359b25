"""A word that needs an equation, as `ratio` does, has no value where that equation fails."""

import pytest
from support import claims, prove_one

import gtp

# D is A or B. A crossed quadrilateral meets the lengths as a parallelogram does.
EITHER = "free A, B, C; D = any_intersection(line(A, B), circumcircle(A, C, B))"
OTHER = f"{EITHER}; E = other_intersection(line(A, C), circumcircle(A, B, C), D)"
SIDES = "free A, B, C, D; assume |AB| = |CD|, |AD| = |BC|"
CASES = "free A, B, D; assume collinear(A, B, D) or perpendicular(AB, AD)"
# The mirror image of the orthocentre is on the altitude and on the circle.
MIRRORED = (
    "free A, B, C; H = orthocenter(A, B, C); "
    "E = other_intersection(AH, circumcircle(A, B, C), reflect(H, BC))"
)
RATIO = f"{EITHER}; prove not ratio(A, C, C, D)*|CD| = |AC|"


@pytest.mark.parametrize(
    ("statements", "backend", "needed"),
    [
        (RATIO, "auto", "parallel_segments(A, C, C, D)"),
        (f"{SIDES}; prove ratio(A, B, D, C) != 2", "auto", "parallel_segments(A, B, D, C)"),
        (f"{CASES}; prove ratio(A, B, A, D)^2 >= 0", "auto", "parallel_segments(A, B, A, D)"),
        (f"{OTHER}; prove E != B", "auto", "D on line(A, C)"),
        (f"{OTHER}; prove ∡AEB = ∡ACB", "groebner", "D on line(A, C)"),
        (f"{OTHER}; prove collinear(A, C, E)", "synthetic", "D on line(A, C)"),
    ],
)
def test_one_that_may_fail_is_a_condition(statements, backend, needed):
    result = prove_one(statements, backend=backend)
    assert result.status == "proved"
    assert (needed, "construction") in [(c.claim, c.origin) for c in result.conditions]
    assert needed in claims(gtp.check(result.certificate))


@pytest.mark.parametrize(
    "statements",
    [
        "assume between(A, B, C); prove ratio(A, B, B, C) > 0",
        "assume between(A, B, C); prove ratio(A, B, B, C) != -2",
        "assume parallel_segments(A, B, C, D), C != D, |AB| < |CD|; prove ratio(A, B, C, D) < 1",
    ],
)
def test_one_that_the_hypotheses_give_is_none(statements):
    result = prove_one(f"free A, B, C, D; {statements}")
    assert (result.status, claims(result)) == ("proved", [])


@pytest.mark.parametrize("backend", ["auto", "groebner", "synthetic"])
def test_one_that_the_construction_gives_is_none(backend):
    result = prove_one(f"{MIRRORED}; prove E = A", backend=backend)
    assert result.status == "proved"
    assert all(claim.startswith(("not", "distinct")) or "!=" in claim for claim in claims(result))


def test_a_strict_proof_has_to_assume_it():
    given = f"{CASES}; assume distinct(A, B, D)"
    goal = "prove ratio(A, B, A, D)^2 >= 0"
    certificate = prove_one(f"{given}; {goal}").certificate
    with pytest.raises(gtp.Refused, match="does not assume"):
        gtp.check(certificate | {"strict": True})
    pasted = prove_one(f"{given}; assume parallel_segments(A, B, A, D); {goal}").certificate
    assert gtp.check(pasted | {"strict": True}).status == "proved"
