"""Regular polygons, against the values of school books."""

import pytest
from support import prove_one


@pytest.mark.parametrize(
    ("points", "claim", "status"),
    [
        ("A, B, C", "|AC| = |BC|", "proved"),
        ("A, B, C, D", "square(A, B, C, D)", "proved"),
        ("A, B, C, D, E", "|AC| : |AB| = (1 + √5) : 2", "proved"),
        ("A, B, C, D, E", "regular(A, C, E, B, D)", "disproved"),
        ("A, B, C, D, E, F, G", "1/|AB| = 1/|AC| + 1/|AD|", "proved"),
    ],
)
def test_a_regular_polygon(points, claim, status):
    assert prove_one(f"free {points}; assume regular({points}); prove {claim}").status == status
