"""Counts of ranks refute only what has no figure."""

from random import Random

import pytest
from support import figure, forged, prove_one, read
from sympy import Matrix

import gtp
from gtp.compile.cases.counting import RULES, Count, Ranks
from gtp.compile.cases.ways import ways
from gtp.compile.plan import Plan

PLANES = (
    "space projective 3; free A, B, C, D, E, F, M, N, P; "
    "assume rank(A, B, C, M, N, P) = 3 and rank(D, E, F, M, N, P) = 3; "
)
APART = "assume rank(A, B, C, D, E, F) = 4; "


def test_two_planes_share_a_line_at_most():
    result = prove_one(f"{PLANES}{APART}prove collinear(M, N, P)")
    assert (result.status, result.conditions) == ("proved", ())
    assert "rank(M, N, P) ≤ 2" in repr(result.proof)
    assert prove_one(f"{PLANES}{APART}prove M = N").status == "disproved"


def test_the_counts_prove_nothing_of_planes_that_may_be_one():
    certificate = prove_one(f"{PLANES}{APART}prove collinear(M, N, P)").certificate
    weaker = certificate["theorem"].replace("F) = 4", "F) >= 3")
    with pytest.raises(gtp.Refused, match="do not contradict"):
        gtp.check({**certificate, "theorem": weaker})


@pytest.mark.parametrize("points", ["AB", "ABC", "ABE", "AAAA"])
def test_no_part_of_an_incidence_is_dependent_by_itself(points):
    proof = {"method": "cases", "ways": [{"moves": [["part", *points], ["goal"]]}]}
    statements = "space affine 3; free A, B, C, D, E; assume coplanar(A, B, C, D, E); "
    witness = figure(A="0 0 0", B="1 0 0", C="2 0 0", D="0 1 0", E="3 3 0")
    parts = {"witness": witness, "proof": proof}
    with pytest.raises(gtp.Refused):
        gtp.check(forged(f"{statements}prove collinear(A, B, C)", "proved", **parts))


@pytest.mark.parametrize("seed", range(12))
def test_every_bound_holds_in_a_figure_that_the_hypotheses_are_read_off(seed):
    random = Random(seed)
    at = {name: [*random.choices((0, 0, 1), k=3), 1] for name in "ABCDEFG"}

    def rank(names):
        return Matrix([at[name] for name in names]).rank() if names else 0

    sets = [random.sample(sorted(at), random.randint(3, 5)) for _ in range(8)]
    assumed = "".join(f"assume rank({', '.join(own)}) = {rank(own)}; " for own in sets)
    theorem = read(f"space projective 3; free {', '.join(at)}; {assumed}prove A = A")
    plan = Plan(theorem, theorem.goals[0])
    ranks = Ranks(plan, ways(plan, [])[0])
    for _ in range(300):
        known = [*ranks.most, *ranks.least, frozenset(random.sample(plan.free_points, 3))]
        ranks.adds(Count(random.choice(RULES), *random.choices(known, k=2)))
    for table, sign in ((ranks.most, 1), (ranks.least, -1)):
        for points, bound in table.items():
            assert sign * (bound.rank - rank([plan.names[p] for p in points])) >= 0
    assert not ranks.contradiction()


def test_the_exception_of_a_word_is_no_bound_under_strict():
    statements = "free A, B, C, D; assume concyclic(A, B, C, D); prove not collinear(A, B, C, D)"
    parts = {"witness": figure(A="0 0", B="1 0", C="1 1", D="0 1"), "strict": True}
    proof = {"method": "cases", "ways": [{"moves": [["ranks"]]}]}
    with pytest.raises(gtp.Refused):
        gtp.check(forged(statements, "proved", proof=proof, **parts))
