"""Trees of cases that prove nothing are refused."""

import copy
import re

import pytest
from support import figure, forged, geo, prove_one

import gtp

ISOSCELES = figure(A="1 0", B="6 0", C="4 4")
TRUE = "free A, B, C, H; assume perpendicular(AH, BC); assume perpendicular(BH, CA); "
EITHER = "free A, B, C; assume |AB| = |AC| or |AB| = |BC|; prove |AB| = |AC|"


def tree(*moves, frame=""):
    return {"method": "cases", "ways": [{"frame": list(frame), "moves": list(moves)}]}


def assert_refused(certificate, reason=None):
    with pytest.raises(gtp.Refused, match=reason):
        gtp.check(certificate)


@pytest.fixture(scope="module")
def altitudes():
    certificate = prove_one(f"{TRUE}prove perpendicular(CH, AB)").certificate
    assert certificate["proof"]["method"] == "cases"
    return certificate


def test_each_hypothesis_and_the_goal_are_needed(altitudes):
    moves = altitudes["proof"]["ways"][0]["moves"]
    for number in (n for n, move in enumerate(moves) if move[0] in ("take", "goal")):
        shorter = copy.deepcopy(altitudes)
        del shorter["proof"]["ways"][0]["moves"][number]
        assert_refused(shorter)


def test_the_tree_proves_no_other_goal(altitudes):
    # The witness is special, so that the goal holds in it.
    text = geo(f"{TRUE}prove perpendicular(CH, AB) and |CA| = |CB|")
    witness = figure(A="0 0", B="4 0", C="2 4", H="2 1")
    assert_refused({**altitudes, "theorem": text, "witness": witness}, "every case|follows the end")


@pytest.mark.parametrize("name", ["norm", "solve", "cancel", "split"])
@pytest.mark.parametrize("place", range(0, 14, 3))
def test_no_single_move_makes_a_hypothesis_vanish(name, place):
    statements = "free A, B, C; assume |BC|^2 = 20; prove |AB| = |AC|"
    proof = tree(["take", 0], [name, place])
    assert_refused(forged(statements, "proved", witness=ISOSCELES, proof=proof))


def test_a_condition_cannot_rule_out_the_frame():
    parts = {
        "witness": ISOSCELES,
        "conditions": ["x(A) != 0"],
        "proof": tree(["deny", 0], frame="AB"),
    }
    assert_refused(forged("free A, B, C; prove |AB| = |AC|", "proved", **parts), "not invariant")


@pytest.mark.parametrize("move", [["fix", {}], ["signs", {}], ["figures"]])
def test_a_proof_cannot_stop_at_some_figures(move):
    statements = "free A, B, C; prove |AB| = |AC|"
    assert_refused(forged(statements, "proved", witness=ISOSCELES, proof=tree(move)))


def test_signs_do_not_rule_out_what_has_figures():
    statements = "free A, B, C; assume |AB| < 9; prove |AB| = |AC|"
    proof = tree(["assume", 0], ["unreal", {}])
    assert_refused(forged(statements, "proved", witness=ISOSCELES, proof=proof), "signs")


def test_a_condition_cannot_remove_a_case_of_an_or():
    proof = tree(["take", 0], ["goal"])
    proof["ways"].append({"frame": [], "moves": [["take", 0], ["deny", 0]]})
    parts = {"witness": ISOSCELES, "conditions": ["|AB| != |BC|"], "proof": proof}
    assert_refused(forged(EITHER, "proved", **parts), "has no figure")


def test_a_condition_that_may_remove_a_component_is_reported():
    statements = "free A, B, C; assume (|AB|^2 - |AC|^2)*(|AB|^2 - |BC|^2) = 0; prove |AB| = |AC|"
    proof = tree(["take", 0], ["deny", 0], ["split", 0], ["goal"])
    parts = {"witness": ISOSCELES, "conditions": ["|AB| != |BC|"], "proof": proof}
    result = gtp.check({**forged(statements, "proved", **parts), "format": 2})
    assert not result.components_examined
    assert prove_one(statements).status == "partial"


def test_a_partial_needs_both_figures():
    certificate = prove_one(EITHER).certificate
    assert_refused({k: x for k, x in certificate.items() if k != "counterexample"}, "no figure")
    assert_refused({**certificate, "witness": ISOSCELES}, "not of the family")
    paths = {"holding": certificate["proof"]["failing"], "failing": certificate["proof"]["holding"]}
    assert_refused({**certificate, "proof": {**certificate["proof"], **paths}}, "does not hold")


def test_a_strict_proof_cannot_use_what_a_word_denies():
    # Strictly, the points of one line are concyclic.
    start = "free A, B, C, D; assume concyclic(A, B, C, D); assume collinear(A, B, C) or D = A"
    result = prove_one(f"{start}; assume distinct(A, B, C); prove D = A")
    assert result.status == "proved"
    assert_refused({**result.certificate, "strict": True}, "does not assume")


def test_the_case_of_equality_is_no_component():
    certificate = prove_one("scalar t; assume 0 < t or 0 = t; prove t = 0").certificate
    assert certificate["status"] == "partial"
    weak = geo("scalar t; assume 0 <= t; prove t = 0")
    assert_refused({**certificate, "theorem": weak}, "special figures only")


@pytest.mark.parametrize(("height", "is_examined"), [(0, False), (1, True)])
def test_a_flat_figure_does_not_show_collinear_ones_to_be_degenerate(height, is_examined):
    statements = (
        "space projective 3; free A, B, C, D, E; prove collinear(A, B, A) or coplanar(A, C, D, E)"
    )
    witness = figure(A="0 0 0", B="1 0 0", C="0 1 0", D="2 3 0", E=f"5 2 {height}")
    parts = {"conditions": ["not collinear(B, D, E)"], "proof": tree(["deny", 0], ["goal"])}
    certificate = {**forged(statements, "proved", witness=witness, **parts), "format": 2}
    assert gtp.check(certificate).components_examined == is_examined


def test_four_of_five_points_on_a_circle_may_be_collinear():
    statements = "free A, B, C, D, E; assume concyclic(A, B, C, D, E); assume A = B; "
    assert prove_one(f"{statements}assume C = D; prove A = E").status in ("disproved", "unknown")
    either = f"{statements}assume A != C; assume C = D or D = E; prove D = E"
    assert prove_one(either).status != "proved"


def test_a_witness_with_a_coincidence_shows_no_other_to_be_degenerate():
    statements = "free A, B, C, D; assume dist2(A, B)*dist2(C, D) = 0; prove dist2(C, D) = 0"
    parts = {"conditions": ["A != B"], "witness": figure(A="0 0", B="1 0", C="1 1", D="1 1")}
    proof = tree(["deny", 0], ["take", 0], ["split", 0], ["goal"])
    certificate = {**forged(statements, "proved", proof=proof, **parts), "format": 2}
    assert not gtp.check(certificate).components_examined


def test_a_flat_witness_of_any_method_leaves_components_unexamined():
    hypotheses = "assume coplanar(A, B, C, D); assume coplanar(A, B, C, E)"
    result = prove_one(
        f"space affine; free A, B, C, D, E; {hypotheses}; prove coplanar(A, B, D, E)"
    )
    assert result.status != "proved" or not result.components_examined


def test_a_contradiction_of_angles_blames_no_other_line():
    hypotheses = "assume ∠ABC = 100; assume ∠BCA = 100; assume D != E"
    result = prove_one(f"free A, B, C, D, E; {hypotheses}; prove ∠CAB = 20")
    assert re.findall(r"line (\d)", result.message) == ["2", "3"]


def test_a_contradiction_names_the_line_that_gives_a_sense_of_turn():
    hypotheses = "assume counterclockwise(A, B, C); assume M = midpoint(B, C); assume ∠ABM = 100"
    result = prove_one(f"free A, B, C, M; {hypotheses}; assume ∡ABM = 100; prove A = B")
    assert "midpoint" in result.notes[0]


def test_parallels_are_not_excluded_where_the_goal_allows_them():
    statements = "space affine 3; free A, B, C, D, E, F, G, H; assume not coplanar(A, B, C, D); "
    statements += "assume E on AB, F on BC, G on CD, H on DA, coplanar(E, F, G, H); "
    either = prove_one(f"{statements}prove concurrent(EH, FG, BD) or all_parallel(EH, FG, BD)")
    assert either.status == "proved"
    assert "all_parallel" not in repr(either.conditions)
    assert "all_parallel" in repr(prove_one(f"{statements}prove concurrent(EH, FG, BD)").conditions)


def test_the_exception_of_a_goal_cannot_remove_a_case_of_an_or():
    altitudes = "perpendicular_line(A, BC), perpendicular_line(B, CA), perpendicular_line(C, AB)"
    start = "free A, B, C; assume {} or |AB| = |AC|; prove concurrent(" + altitudes + ")"
    assert prove_one(start.format("|AB| = |BC|")).status == "proved"
    assert prove_one(start.format("collinear(A, B, C)")).status == "partial"


def test_five_concyclic_points_keep_their_exception_under_a_double_denial():
    """Any triangle ACE gives a figure, unless A = C puts all five on a line."""
    hidden = "not (not concyclic(A, B, C, D, E) or |AB| > |CD|)"
    given = f"free A, B, C, D, E; assume {hidden}, A = B, C = D"
    assert prove_one(f"{given}; prove |AE| < 0").status in ("disproved", "unknown")
    assert prove_one(f"{given}, A = C; prove |AE| < 0").status == "degenerate"


# X is A turned about O by 90° or by -90°. For -90° the three lines are parallel.
MIRROR = (
    "axis = line(A, rotate(A, O, 90)); l = line(reflect(A, O), X); "
    "prove concurrent(l, reflect(l, axis), axis)"
)


@pytest.mark.parametrize(("more", "is_examined"), [("", False), (", area(O, A, X) > 0", True)])
def test_the_exception_of_a_goal_is_not_silent_about_a_branch(more, is_examined):
    x = "X = any_intersection(perpendicular_line(O, OA), circle(O, A))"
    statements = f"free O, A; {x}; assume O != A{more}; {MIRROR}"
    witness = prove_one(f"free O, A; {x}; {MIRROR}").certificate["witness"]
    parts = {"witness": witness, "proof": {"method": "order"}, "format": 2}
    assert gtp.check(forged(statements, "proved", **parts)).components_examined == is_examined


def test_the_exception_of_a_goal_is_not_silent_about_a_family():
    result = prove_one(f"free O, A, X; assume perpendicular(OX, OA), |OX| = |OA|; {MIRROR}")
    assert result.status != "proved" or not result.components_examined
    result = prove_one("free O, A, B, C; assume |OA| = |OB|; prove concyclic(A, B, C, C)")
    assert (result.status, result.components_examined) == ("proved", True)
