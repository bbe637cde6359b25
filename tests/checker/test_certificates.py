"""Certificates that prove nothing are refused."""

import copy
import json

import pytest
from support import ROOT, geo, prove_one

import gtp

PAPPUS = (ROOT / "theorems/pappus.geo").read_text(encoding="utf-8")
EULER = "free A, B, C; O = circumcenter(A, B, C); H = orthocenter(A, B, C); G = centroid(A, B, C)"
MIDLINE = "free A, B, C; M = midpoint(A, B); N = midpoint(A, C); prove parallel(MN, BC)"
CONVERSE = "free A, B, C; assume dist2(A, B) = dist2(A, C) + dist2(B, C); "
CONVERSE += "prove perpendicular(CA, CB)"
BETWEEN = "free A, B; semifree C on AB; prove dist(A, C) + dist(C, B) = dist(A, B)"
PLANE = {"dimension": 2, "numbers": {"A": ["0", "0"], "B": ["1", "0"], "C": ["2", "3"]}}


def certificate_of(text, **options):
    return copy.deepcopy(gtp.prove(text, **options)[0].certificate)


def forged(statements, status="proved", **parts):
    return {"format": 1, "theorem": geo(statements), "goal": 0, "status": status, **parts}


def by_coordinates(kind="none", points=""):
    return {"method": "coordinates", "frame": {"kind": kind, "points": list(points)}}


def assert_refused(certificate, reason):
    with pytest.raises(gtp.Refused, match=reason):
        gtp.check(certificate)


def test_a_certificate_written_from_the_manual_verifies():
    written = forged(f"{EULER}; prove collinear(O, G, H)", witness=PLANE, proof=by_coordinates())
    assert gtp.check(written).status == "proved"


@pytest.mark.parametrize(
    ("goal", "kind", "points"),
    [
        ("dist2(A, B) = 1", "similarity", "AB"),
        ("perpendicular(AB, AC)", "affine", "ABC"),
        ("area(A, B, C) = 1/2", "affine", "ABC"),
        ("y(B) = 0", "isometry", "AB"),
        ("A = point(0, 0)", "isometry", "AB"),
        ("dist2(A, circumcenter(A, B, C)) = 1", "circle", "ABC"),
    ],
)
def test_a_special_position_needs_invariance(goal, kind, points):
    special = forged(
        f"free A, B, C; prove {goal}", witness=PLANE, proof=by_coordinates(kind, points)
    )
    assert_refused(special, "not invariant")


def test_a_frame_cannot_fix_too_many_points_or_constructed_ones():
    for statements, points in [
        ("free A, B, C; prove perpendicular(AB, AC)", "ABC"),
        ("free A, B, C; M = midpoint(A, B); prove dist(A, M) = dist(A, B)", "AM"),
    ]:
        proof = by_coordinates("similarity", points)
        assert_refused(forged(statements, witness=PLANE, proof=proof), "not free")


def test_an_equation_is_no_condition():
    certificate = certificate_of(geo(CONVERSE))
    certificate["conditions"] = ["dist(A, C) = dist(B, C)"]
    assert_refused(certificate, "special case")


@pytest.mark.parametrize("condition", ["A != A", "not collinear(O, G, H)", "1 != 1"])
def test_a_condition_that_fails_in_every_figure(condition):
    certificate = certificate_of(geo(f"{EULER}; prove collinear(O, G, H)"))
    certificate["conditions"] = [condition]
    assert_refused(certificate, "a condition fails")


def test_a_false_denial_cannot_be_its_own_condition():
    statements = "free A, B, C; prove not collinear(A, B, midpoint(A, B))"
    certificate = forged(statements, witness=PLANE, proof=by_coordinates(), generic=[0])
    assert_refused(certificate, "a condition fails")


def test_the_meet_of_equal_lines_proves_nothing():
    statements = "free A, B, C; P = AB & AB; prove collinear(A, C, P)"
    chain = {"steps": [{"point": "P", "expansions": [0]}]}
    proof = {"method": "brackets", "chains": [chain]}
    assert_refused(forged(statements, witness=PLANE, proof=proof), "no figure")


def test_contradictory_hypotheses_prove_nothing():
    step = {"divisor": [["1", {}]], "terms": [[0, [["1", {}]]]]}
    proof = {"method": "equations", "cases": [{"steps": [step]}] * 2}
    certificate = forged("free A, B, C; assume 1 = 2; prove A = B", witness=PLANE, proof=proof)
    assert_refused(certificate, "no figure")


def test_each_bracket_step_is_needed():
    certificate = certificate_of(PAPPUS)
    steps = certificate["proof"]["chains"][0]["steps"]
    for left_out in range(len(steps)):
        certificate["proof"]["chains"][0]["steps"] = steps[:left_out] + steps[left_out + 1 :]
        assert_refused(certificate, ".")


def test_each_term_of_a_grassmann_identity_is_needed():
    certificate = certificate_of(geo(MIDLINE))
    (terms,) = certificate["proof"]["identities"]
    for left_out in range(len(terms)):
        certificate["proof"]["identities"] = [terms[:left_out] + terms[left_out + 1 :]]
        assert_refused(certificate, "not the goal")


def test_each_case_and_step_of_a_derivation_is_needed():
    certificate = prove_one(CONVERSE, backend="groebner").certificate
    assert certificate["proof"]["method"] == "equations"
    assert_refused({**certificate, "proof": {**certificate["proof"], "cases": []}}, "every case")
    certificate["proof"]["cases"][0]["steps"].pop()
    assert_refused(certificate, "does not reach")


def test_a_step_cannot_divide_by_what_may_vanish():
    statements = "scalar s, t; assume s*t = 0; prove t = 0"
    step = {"divisor": [["1", {"s": 1}]], "terms": [[0, [["1", {}]]]]}
    witness = {"dimension": 2, "numbers": {"s": ["1"], "t": ["0"]}}
    certificate = forged(
        statements, witness=witness, proof={"method": "equations", "cases": [{"steps": [step]}]}
    )
    assert_refused(certificate, "divides by")
    assert gtp.check({**certificate, "conditions": ["s != 0"]}).conditions[0].claim == "s != 0"


@pytest.mark.parametrize(
    ("text", "true", "false"),
    [
        (PAPPUS, "collinear(P, Q, R)", "collinear(P, Q, C)"),
        (geo(MIDLINE), "parallel(MN, BC)", "parallel(MN, AC)"),
        (geo(f"{EULER}; prove collinear(O, G, H)"), "(O, G, H)", "(O, G, A)"),
        (geo(CONVERSE), "(CA, CB)", "(CA, AB)"),
        (geo(BETWEEN), "= dist(A, B)", "= dist(A, B) + dist(A, B)*dist(A, B)/dist(A, C)"),
    ],
)
def test_a_certificate_of_another_theorem(text, true, false):
    certificate = certificate_of(text)
    assert_refused({**certificate, "theorem": text.replace(true, false)}, ".")


def test_one_branch_is_not_all():
    certificate = certificate_of(geo(BETWEEN))
    for signed in (False, True):
        certificate["proof"]["signed"] = signed
        assert_refused({**certificate, "status": "proved"}, "every branch")


def test_a_generic_proof_is_not_strict():
    assert_refused({**certificate_of(PAPPUS), "strict": True}, "does not assume")


def test_a_degenerate_counterexample_needs_strict():
    certificate = certificate_of(PAPPUS, strict=True)
    assert_refused({**certificate, "strict": False}, "no figure")


def test_a_counterexample_must_break_the_goal_and_meet_the_hypotheses():
    assert_refused(forged(MIDLINE, "disproved", counterexample=PLANE), "holds")
    assert_refused(forged(CONVERSE, "disproved", counterexample=PLANE), "no figure")
    off_the_line = {**PLANE, "points": {"C": ["2", "3"]}}
    statements = "free A, B; semifree C on AB; prove collinear(A, B, C)"
    assert_refused(forged(statements, "disproved", counterexample=off_the_line), "no figure")


def test_a_possible_construction_is_not_degenerate():
    assert_refused(forged(MIDLINE, "degenerate", proof=by_coordinates()), "can be carried out")


def test_a_later_format_is_named():
    assert_refused({**prove_one(MIDLINE).certificate, "format": 3}, "later gtp")


SAVED = sorted((ROOT / "tests/certificates").glob("*.json"))


@pytest.mark.parametrize("path", SAVED, ids=lambda path: path.stem)
def test_certificates_of_each_released_format_verify(path):
    saved = json.loads(path.read_text(encoding="utf-8"))
    assert [gtp.check(each).status for each in saved] == [each["status"] for each in saved]


def test_that_two_lines_meet_cannot_be_shown_from_their_meet():
    statements = "space projective 3; free A, B, C, D; X = AB & CD; semifree P on plane(A, X, C); "
    flat = {"A": ["0", "0", "0"], "B": ["2", "0", "0"], "C": ["1", "1", "0"], "D": ["1", "3", "0"]}
    witness = {"dimension": 3, "numbers": {**flat, "P": ["2", "3"]}}
    proof = {"method": "brackets", "chains": [{}, {}]}
    certificate = forged(statements + "prove coplanar(A, B, D, P)", witness=witness, proof=proof)
    assert_refused(certificate, "not shown to meet")
