"""Angles that are given by their ratio."""

import pytest
from support import prove_one

TRIANGLE = "free A, B, C; assume ∠BAC : ∠ABC : ∠BCA = 2 : 3 : 4"


def test_the_angles_of_a_triangle_from_their_ratio():
    assert [value.exact for value in prove_one(f"{TRIANGLE}; find ∠BCA").answer.values] == ["80"]


@pytest.mark.parametrize(("size", "status"), [(40, "proved"), (60, "disproved")])
def test_a_claim_about_them(size, status):
    assert prove_one(f"{TRIANGLE}; prove ∠BAC = {size}").status == status
