"""The words of order in exact figures, beside the separate evaluator."""

from random import Random

import pytest
from gmpy2 import mpq
from soundness import evaluator
from support import geo, read

import gtp
from gtp.compile.frames import allowed_kinds
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.vocabulary.word import Undefined

CLAIMS = [
    "between(A, P, B)",
    "P on segment(A, B)",
    "P on ray(A, B)",
    "P on arc(A, B, C)",
    "same_side(P, C, AB)",
    "opposite_sides(P, C, AB)",
    "convex(A, B, C, P)",
    "not convex(A, B, C, D, P)",
    "inside(P, A, B, C)",
    "not inside(P, A, B, C, D)",
    "inside(P, circumcircle(A, B, C))",
    "acute(A, B, C)",
    "|AB| < |CD|",
    "|AB| + |BC| <= perimeter(A, P, D)",
    "dist(P, AB) >= sqrt(abs(area(A, B, C)))",
]


def plan_of(statements):
    theorem = read(statements)
    return Plan(theorem, theorem.goals[0])


@pytest.mark.parametrize("claim", CLAIMS)
def test_a_claim_means_what_the_evaluator_takes_it_to(claim):
    """On a small grid, where points are often collinear, concyclic or equally far."""
    statements = f"free A, B, C, D, P; prove {claim}"
    plan, (theorem,) = plan_of(statements), evaluator.parse(geo(statements))
    random, seen = Random(1), {True: 0, False: 0}
    for _ in range(3_000):
        points = {name: (random.randrange(4), random.randrange(4)) for name in "ABCDP"}
        sample = Sample(numbers={name: tuple(map(mpq, xy)) for name, xy in points.items()})
        try:
            holds = exact_figure(plan, sample, [plan.goal.term]).holds(plan.goal.term)
        except Undefined:
            continue
        if seen[holds] < 6:
            seen[holds] += 1
            verdict = evaluator.judge_at(theorem, points, claim)
            assert verdict is (evaluator.Verdict.ALL if holds else evaluator.Verdict.NONE), points
        if min(seen.values()) == 6:
            break
    assert min(seen.values()) > 0


def test_order_is_kept_apart_from_equations_and_denials():
    plan = plan_of(
        "free A, B, C, P; semifree D on segment(B, C); "
        "assume between(A, P, D) and |AB| <= |AC| and not |AP| <= |PD|; prove A = B"
    )
    assert [claim.word.name for claim in plan.ordering] == ["less"] * 3
    assert [claim.word.name for claim in plan.hypotheses] == ["collinear", "or"]
    assert plan.denials == []


@pytest.mark.parametrize(
    ("claim", "allowed"),
    [("inside(P, A, B, C)", True), ("area(A, B, C) > 0", False), ("abs([A B C]) = [A B C]", False)],
)
def test_a_frame_reflects_only_what_has_no_sense_of_turn(claim, allowed):
    plan = plan_of(f"space affine 2; free A, B, C, P; prove {claim}")
    assert ("affine" in allowed_kinds(plan, 2)) == allowed


def test_a_segment_does_not_stand_for_its_line():
    (result,) = gtp.prove(geo("free A, B, P; prove dist(P, segment(A, B)) = 1"))
    assert "`segment` is a locus for" in result.diagnostic.cause
