"""A `partial` over components has words and a figure for each kind."""

import pytest
from support import prove_one

import gtp
from gtp.report.text import plain_text

SIDES = "free A, B, C, D; assume parallel(AB, CD) and |AB| = |CD|; prove parallel(AD, BC)"


@pytest.mark.parametrize(
    ("statements", "words"),
    [
        (SIDES, "holds just where |AD| = |BC|, and fails just where AC is parallel to BD"),
        (
            "free U, V, W, X; assume dist(W, foot(W, UV)) = dist(X, foot(X, UV)); "
            "prove parallel(UV, WX)",
            "holds just where W and X are on the same side of UV",
        ),
        (
            "free A, B, C; assume |AB| = |AC| or |AB| = |BC|; prove ∡ABC = ∡BCA",
            "holds just where |AB| = |AC|, and fails just where |AB| = |BC|",
        ),
    ],
)
def test_each_kind_is_described(statements, words):
    result = prove_one(statements)
    assert result.status == "partial"
    assert words in result.message


def test_each_kind_has_a_figure_also_when_the_certificate_is_checked():
    result = gtp.check(prove_one(SIDES).certificate)
    for example, sense in ((result.holding, -1), (result.example, 1)):
        a, b, c, d = (complex(*example.decimal[name]) for name in "ABCD")
        assert (d - c) / (b - a) == pytest.approx(sense)
    assert "Figure of the kind for which it is proved" in plain_text(result)
