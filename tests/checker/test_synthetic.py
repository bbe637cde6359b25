"""Synthetic proofs that are written by hand, spoiled or forged."""

import copy
from random import Random

import pytest
from support import ROOT, figure, forged

import gtp

PLANE = figure(A="0 0", B="6 0", C="1 4")
MIDLINE = "space euclidean; free A, B, C; M = midpoint(A, B); N = midpoint(A, C); prove "
GIVENS = ["collinear(A, M, B)", "|AM| = |MB|", "collinear(A, N, C)", "|AN| = |NC|"]


def written(statements, steps, status="proved", witness=PLANE, **more):
    steps = [{"claim": step} if isinstance(step, str) else step for step in steps]
    proof = {"method": "synthetic", "steps": steps, **more}
    return forged(statements, status, witness=witness, proof=proof) | {"format": 2}


def by_rule(claim, rule, points, *uses):
    return {"claim": claim, "rule": rule, "points": list(points), "from": list(uses)}


def by_chase(claim, table, weights, times=1):
    uses = {"from": list(weights), "weights": list(weights.values())}
    return {"claim": claim, "table": table, "times": times, **uses}


def assert_refused(certificate, reason):
    with pytest.raises(gtp.Refused, match=reason):
        gtp.check(certificate)


def midline(claim, points="ABCMN"):
    return by_rule(claim, "the midline of a triangle", points, 0, 1, 2, 3)


def test_a_side_condition_becomes_a_condition():
    result = gtp.check(written(MIDLINE + "|BC| = 2*|MN|", [*GIVENS, midline("|BC| = 2*|MN|")]))
    assert result.status == "proved"
    assert "not collinear(A, B, C)" in [condition.claim for condition in result.conditions]


# Each goal holds in this witness, so only the steps can show that it is no theorem.
SPECIAL = figure(A="0 0", B="4 0", C="0 4")


@pytest.mark.parametrize(
    ("steps", "reason"),
    [
        (["|AM| = |AN|"], "does not follow"),
        (GIVENS, "do not reach"),
        ([*GIVENS, midline("|AM| = |AN|")], "does not follow"),
        ([*GIVENS, by_chase("|AM| = |AN|", "ratios", {1: 1, 3: -1})], "does not follow"),
        ([*GIVENS, by_chase("|AM| = |AN|", "ratios", {1: 0}, times=0)], "does not follow"),
        ([by_chase("|AM| = |AN|", "ratios", {0: 1})], "a step"),
        ([*GIVENS, {"claim": "|AM| = |AN|", "from": [1, 3]}], "only lines merge"),
        ([*GIVENS, by_rule("|AM| = |AN|", "it is plain", "AMN")], "unknown rule"),
        (["|AB| > 0"], "no fact"),
    ],
)
def test_what_only_the_witness_shows_is_refused(steps, reason):
    assert_refused(written(MIDLINE + "|AM| = |AN|", steps, witness=SPECIAL), reason)


def test_lines_that_share_one_point_do_not_merge():
    merger = {"claim": "collinear(M, A, N)", "from": [0, 2]}
    flat = figure(A="0 0", B="4 0", C="6 0")
    steps = [*GIVENS, merger]
    assert_refused(written(MIDLINE + "collinear(M, A, N)", steps, witness=flat), "not follow")


def test_lines_that_coincide_fix_no_point():
    start = "space euclidean; free A, B, C, D; assume collinear(A, B, C, D); "
    steps = ["collinear(A, B, C, D)"]
    steps += [
        by_chase(f"parallel({x})", "angles", {}) | {"lines": [0]} for x in ("CD, AB", "AD, BC")
    ]
    flat = figure(A="0 0", B="1 0", C="4 0", D="3 0")
    forgery = written(start + "prove D = parallelogram(A, B, C)", steps, witness=flat)
    assert_refused(forgery, "a condition fails")


def test_a_halved_angle_leaves_two_cases():
    start = "free A, B, C, D; assume 2*∡BAC = 2*∡BAD; prove parallel(AC, AD)"
    steps = ["2*∡BAC = 2*∡BAD", by_chase("parallel(AC, AD)", "angles", {0: -1}, times=2)]
    witness = figure(A="0 0", B="1 0", C="1 2", D="2 4")
    assert gtp.check(written(start, steps, "partial", witness)).status == "partial"
    assert_refused(written(start, steps, "proved", witness), "always|drawn")
    other = figure(A="0 0", B="1 0", C="1 2", D="-2 1")
    assert_refused(written(start, steps, "partial", other), "does not show the case")


def test_an_order_of_points_is_read_off_the_witness():
    start = "free A, B, C; assume collinear(A, B, C); prove |AB| + |BC| = |AC|"
    steps = [
        "collinear(A, B, C)",
        by_rule("|AB| + |BC| = |AC|", "the parts of a segment", "ABC", 0),
    ]
    between, beyond = (figure(A="0 0", B=f"{x} 0", C="3 0") for x in (1, 5))
    assert gtp.check(written(start, steps, "partial", between)).status == "partial"
    assert_refused(written(start, steps, "proved", between), "always|drawn")
    assert_refused(written(start, steps, "partial", beyond), "does not show the case")


@pytest.mark.parametrize(
    ("point", "reason"),
    [
        (["A", "midpoint(B, C)"], "no new point"),
        (["X", "midpoint(A, B)"], "no new point"),
        (["X", "circle(A, M) & circle(C, N)"], "special figures"),
        (["X", "other_intersection(AB, circle(A, N), M)"], "special figures"),
    ],
)
def test_an_auxiliary_point_assumes_nothing(point, reason):
    forgery = written(MIDLINE + "|AM| = |AN|", GIVENS, witness=SPECIAL, points=[point])
    assert_refused(forgery, reason)


def test_an_auxiliary_point_rests_on_no_conic():
    """The polar of its centre is at infinity, and no condition would exclude that."""
    start = "free A, B, C, D, E, P; M = midpoint(A, B); prove |AM| = |MB|"
    witness = figure(A="0 0", B="6 0", C="1 4", D="5 7", E="-2 3", P="9 2")
    certificate = written(start, ["|AM| = |MB|"], witness=witness, points=[["X", "foot(A, BP)"]])
    assert gtp.check(certificate).status == "proved"
    certificate["proof"]["points"] = [["X", "foot(A, polar(P, conic(A, B, C, D, E)))"]]
    assert_refused(certificate, "special figures")


def test_a_ratio_that_cancels_is_not_shown_to_have_a_value():
    """Only the witness has CD parallel to AB."""
    start = "free A, B, C, D; assume perpendicular(AB, BC); prove ∠ABC = 90"
    proof = ["perpendicular(AB, BC)"], "partial", figure(A="0 0", B="1 0", C="1 1", D="3 1")
    assert gtp.check(written(start, *proof)).status == "partial"
    assert_refused(written(f"{start} + 0*ratio(A, B, C, D)", *proof), "do not reach")


def mutants(steps, names, random):
    """Each differs in one step."""
    for number, step in enumerate(steps):
        old = random.choice([name for name in names if name in step["claim"]])
        new = random.choice([name for name in names if name not in step["claim"]])
        yield number, step | {"claim": step["claim"].replace(old, new)}
        if step.get("from"):
            yield number, {"claim": step["claim"]}
            yield number, step | {key: step[key][1:] for key in ("from", "weights") if key in step}
        if step.get("weights"):
            yield number, step | {"weights": [-step["weights"][0], *step["weights"][1:]]}
        if step.get("lines"):
            yield number, step | {"lines": []}
        if "rule" in step:
            yield number, step | {"points": [new, *step["points"][1:]]}


@pytest.mark.parametrize("name", ["simson", "miquel"])
def test_mutated_steps_are_refused(name):
    text = (ROOT / f"theorems/euclidean/{name}.geo").read_text(encoding="utf-8")
    original = gtp.prove(text, backend="synthetic")[0].certificate
    names = "ABCDEF" + ("P" if name == "simson" else "M")
    spoiled = list(mutants(original["proof"]["steps"], names, Random(0)))
    assert len(spoiled) > 20
    for number, step in spoiled:
        mutant = copy.deepcopy(original)
        if step != mutant["proof"]["steps"][number]:
            mutant["proof"]["steps"][number] = step
            assert_refused(mutant, "follow|reach|no fact|faulty")


def test_an_added_point_is_not_confined_to_a_segment():
    """That it lies there would be a hypothesis of the proof that the cases always hold."""
    start = "free A, C, P, Q; B = AC & PQ; prove |AB| + |BC| = |AC|"
    witness = figure(A="0 0", C="3 0", P="1 1", Q="1 -1")
    steps = [
        "collinear(A, B, C)",
        "collinear(A, X, C)",
        by_rule("|AX| + |XC| = |AC|", "the parts of a segment", "AXC", 1),
        by_rule("|AB| + |BC| = |AC|", "the parts of a segment", "ABC", 0),
    ]
    always = {"status": "proved", "witness": witness, "proof": {"method": "order"}}
    points = [["X", "segment(A, C) & PQ"]]
    forgery = written(start, steps, witness=witness, points=points, always=always)
    assert_refused(forgery, "special figures")
    inside = start.replace("AC & PQ", "segment(A, C) & PQ")
    honest = written(inside, [steps[0], steps[3]], witness=witness, always=always)
    assert gtp.check(honest).status == "proved"
