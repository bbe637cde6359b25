"""`rank` and `root`, and the images of loci."""

import pytest
import sympy
from support import prove_one, read

from gtp.formats.spelling import geo
from gtp.language.elaborate import read_claim


@pytest.mark.parametrize("sign", ["=", "<", "<=", ">", ">="])
def test_every_comparison_of_a_rank(sign):
    start = "space projective 4; free A, B, C, D; semifree P on AB; prove "
    for points, rank in (("A, A", 1), ("A, B, P", 2), ("A, B, C, D", 4)):
        for k in (rank - 1, rank, rank + 1):
            relation = "==" if sign == "=" else sign
            for left, right, claim in (
                (rank, k, f"rank({points}) {sign} {k}"),
                (k, rank, f"{k} {sign} rank({points})"),
            ):
                true = sympy.Rel(left, right, relation)
                assert prove_one(start + claim).status == ("proved" if true else "disproved"), claim


@pytest.mark.parametrize(
    "claim", ["t = root(2*t^3 - t + 5, 1)", "not rank(A, B, C, D, E) <= 4", "rank(A, B) <= 2"]
)
def test_they_are_spelled_as_they_are_read(claim):
    theorem = read(f"space affine 5; free A, B, C, D, E; scalar t; prove {claim}")
    term = theorem.goals[0].term
    assert geo(term, theorem.names) == claim
    assert read_claim(theorem, claim) is term


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ("root(t^2 + 1, 1) = 0", "no real root"),
        ("root(t - t, 1) = 0", "is zero"),
        ("root(t^2 - 2, 3) = 0", "from 1 to 2"),
        ("root(1/t - 2, 1) = 0", "needs a polynomial"),
        ("root(t - |AB|, 1) = 0", "rational coefficients"),
        ("root((t^64)^64, 1) = 0", "degree"),
        ("rank(A, B) + 1 = 3", "whole number"),
        ("rank(A, AB) = 2", "points"),
    ],
)
def test_mistakes(claim, message):
    assert message in prove_one(f"free A, B; prove {claim}").message


@pytest.mark.parametrize("locus", ["AB", "polar(A, circle(B, C))", "circle(A, B)", "circle(A, 2)"])
@pytest.mark.parametrize("motion", ["reflect(#, C)", "reflect(#, CD)", "rotate(#, D, 30)"])
def test_the_image_of_a_locus_holds_the_images_of_its_points(locus, motion):
    start, image = "free A, B, C, D; semifree P on ", motion.replace("#", locus)
    there, back = motion.replace("#", "P"), motion.replace("#", "P").replace("30", "-30")
    assert prove_one(f"{start}{locus}; prove {there} on {image}").status == "proved"
    assert prove_one(f"{start}{image}; prove {back} on {locus}").status == "proved"
    assert prove_one(f"{start}{locus}; prove P on {image}").status == "disproved"
