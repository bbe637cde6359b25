"""An assumed `distinct` is kept as one claim. A user's word may take it elsewhere."""

import pytest
from support import prove_one


@pytest.mark.parametrize(
    ("body", "goal", "status"),
    [
        ("distinct(X, Y)", "given(A, B, C)", "proved"),
        ("not distinct(X, Y)", "A = B", "proved"),
        ("not distinct(X, Y)", "A = C", "disproved"),
        ("distinct(X, Y) or X = Z", "A != B or A = C", "proved"),
        ("distinct(X, Y) or X = Z", "A = C", "partial"),
    ],
)
def test_it_has_its_usual_meaning(body, goal, status):
    statements = f"define given(X, Y, Z) = {body}; free A, B, C; assume given(A, B, C)"
    assert prove_one(f"{statements}; prove {goal}").status == status
