"""Theorems that are stated by hypotheses get their verdict over all components."""

from random import Random

import pytest
import restating
from support import claims, prove_one, shared_data

import gtp
from gtp.formats.problems import problems

SIDES = (
    "free U, V, W, X; assume dist(W, UV) = dist(X, UV); near U (0, 0); near V (4, 0); near W (1, 2)"
)


def _cases():
    folder = restating.DATA.parents[1] / "cases"
    texts = [
        (folder / f"{n}.geo").read_text() for n in ("hypotheses", "verdicts") if folder.is_dir()
    ]
    return [problem.passage.text for text in texts for problem in problems(text)]


def test_the_shared_cases_are_there():
    assert (shared_data("alphageometry").parents[1] / "cases").is_dir()
    assert len(_cases()) > 20


@pytest.mark.parametrize("text", _cases(), ids=lambda text: text.split('"')[1])
def test_a_shared_case_has_its_status_at_any_seed(text):
    expected = text.partition("\nexpect ")[2].partition("\n")[0].split(" or ")[-1]
    for seed in (0, 7):
        (result,) = gtp.prove(text, seed=seed)
        assert result.status == (expected or "proved")
        assert result.components_examined
        assert gtp.check(result.certificate).status is result.status


@pytest.mark.parametrize(
    ("statements", "status"),
    [
        ("free A, B, C; assume |AB| = |AC|; prove ∡ABC = ∡BCA", "proved"),
        ("free A, B, C; assume |AB| = |AC|; prove ∡ABC = ∡CAB", "disproved"),
        ("free A, B, C; assume |AB| = |AC| or |AB| = |BC|; prove |AB| = |AC|", "partial"),
        ("free A, B, C; assume |AB| = |AC|; prove |BC| < 2*|AB|", "proved"),
        ("free A, B, C; assume |AB| = |AC|; prove acute(A, B, C)", "disproved"),
        ("scalar u; assume u^2 = 2; prove u > 0", "partial"),
        (
            "free A, B, C, D; assume collinear(A, B, C) and collinear(A, B, D); prove A = B",
            "partial",
        ),
        ("free A, B, C; assume collinear(A, B, C); prove A = B", "disproved"),
        ("free A, B, C; assume collinear(A, B, C); prove A != B", "proved"),
        ("free A, B, C, D, P; assume P on AB and collinear(C, D, P); prove C != D", "proved"),
        ("free A, B, C; assume |AB| = |AC|; prove not perpendicular(AB, AC)", "proved"),
        ("scalar u, v; assume u^2 + v^2 = 0; prove u = 0", "proved"),
        ("scalar u, v; assume v^2 = u^2*(u - 1); prove u >= 1", "disproved"),
        ("free A, B, C, M; assume M = midpoint(B, C); prove dist(A, BC) < |AM|", "disproved"),
        ("free A, B, C; D = foot(A, BC); assume |BC| = 2; prove |AD| < |AB|", "disproved"),
        ("free A, B, C; assume |AB| = |AC|; prove 2*(|AB| - |BC|)^2 > 0", "disproved"),
        ("free A, B, C; assume |AB| <= |AC|; prove |AB| = |AC|", "disproved"),
        ("free A, B, C; assume |AB| <= |AC|; prove |AB| < |AC|", "disproved"),
        ("free A, B, C; assume |AB| = 1 and |BC| = 1 and |CA| = 5; prove A = B", "degenerate"),
        (
            "free A, B, C; assume |AB| = |AC| and ∠B = 2*∠A; prove |AB|/|BC| = (1 + sqrt(5))/2",
            "proved",
        ),
        ("free A, B, C; assume |AB| = |AC| and ∠B = 2*∠A; prove |AB|/|BC| = 8/5", "disproved"),
    ],
)
def test_verdict(statements, status):
    result = prove_one(statements.replace("∠B", "∠ABC").replace("∠A;", "∠BAC;"))
    assert (result.status, result.checked) == (status, True)


def test_a_contradiction_names_the_fewest_lines():
    lines = "assume |AB| = 3; assume |CD| = 2; assume perpendicular(AB, AC); assume |BC| = 2"
    result = prove_one(f"free A, B, C, D; {lines}; prove A = D")
    assert result.status == "degenerate"
    assert [n for n in range(1, 7) if f"line {n}," in result.message] == [2, 4, 5]


def test_a_partial_over_components_meets_an_expected_disproof():
    stated = "free A, B, C; assume |AB| = |AC| or |AB| = |BC|; prove |AB| = |AC|"
    assert prove_one(f"{stated}; expect disproved").as_expected
    assert not prove_one(stated).as_expected


@pytest.mark.parametrize(("place", "status"), [("3, 2.1", "partial"), ("3, -1.9", "disproved")])
def test_a_drawing_says_which_component_is_meant(place, status):
    result = prove_one(f"{SIDES}; near X ({place}); prove parallel(UV, WX)")
    assert result.status == status


@pytest.mark.parametrize(("height", "status"), [(3, "partial"), (-3, "disproved")])
def test_a_drawing_says_which_intersection_is_meant(height, status):
    start = "free A, B; C = circle(A, B) & circle(B, A); near A (0, 0); near B (4, 0)"
    result = prove_one(f"{start}; near C (2, {height}); prove C = rotate(B, A, 60)")
    assert result.status == status


def test_a_proof_without_cases_says_that_components_are_not_examined():
    statements = "free A, B, C; assume |AB|^2 = |AC|^2 + |BC|^2; prove perpendicular(CA, CB)"
    by_basis, by_cases = prove_one(statements, backend="groebner"), prove_one(statements)
    assert (by_basis.status, by_basis.components_examined) == ("proved", False)
    assert "components not examined" in by_basis.message
    assert (by_cases.components_examined, by_cases.message) == (True, None)


def test_points_that_are_assumed_independent_need_no_conditions():
    start = "space projective 3; free A, B, C, D, X; assume not coplanar(A, B, C, D)"
    result = prove_one(
        f"{start}; assume coplanar(A, B, C, X); assume collinear(A, D, X); prove X = A"
    )
    assert (result.status, claims(result)) == ("proved", [])


@pytest.mark.parametrize("start", range(4))
def test_a_slice_of_the_restated_problems(start):
    shared_data("alphageometry")
    random = Random(start)
    for theorem in list(restating.alphageometry())[7 * start : 231 : 60]:
        assert gtp.prove(theorem.text(random))[0].status in ("proved", "partial"), theorem.title
        assert gtp.prove(theorem.neighbour(random).text(random))[0].status == "disproved"


@pytest.mark.parametrize("dimension", range(2, 6))
def test_a_restated_incidence_theorem(dimension):
    random = Random(dimension)
    true, false = restating.incidence(random, dimension)
    assert gtp.prove(true.text(random))[0].status == "proved"
    assert gtp.prove(false.text(random))[0].counterexample


def test_shuffled_incidences_of_the_plane_get_a_proof_by_brackets():
    random = Random(6)
    for _ in range(3):
        result = gtp.prove(restating.incidence(random, 2)[0].text(random))[0]
        assert (result.status, result.backend) == ("proved", "bracket")
        assert result.components_examined


def test_a_root_of_higher_degree_in_a_figure_of_any_size():
    # The nonagon's sides and diagonals: 2cos(20°) is a root of t³ - 3t - 1.
    start = "scalar s, d; assume d^3 = 3*d*s^2 + s^3; assume 0 < s < d"
    assert prove_one(f"{start}; prove d = 2*s*cos(20)").status == "proved"
    assert prove_one(f"{start}; prove d = 2*s*cos(40)").status == "disproved"


def test_a_synthetic_proof_shows_no_degenerate_counterexample():
    start = "free U, V, W, X; M = midpoint(V, W); assume concyclic(U, V, W, X)"
    goal = "assume collinear(U, M, X); prove |MU|*|MX| = |MV|^2"
    result = prove_one(f"{start}; {goal}", backend="synthetic")
    assert (result.checked, result.counterexample) == (True, None)


def test_one_coincidence_is_no_more_degenerate_than_another():
    # F is B or C.
    start = "free A, B, C, D, E; F = any_intersection(CB, conic(B, A, C, E, D))"
    assert prove_one(f"{start}; prove not collinear(F, C, E)").status == "partial"


def test_a_small_family_with_few_collinearities_is_a_component():
    # The goal's own coincidence makes no family degenerate, and the flat ones are larger.
    title = "The harmonic conjugate is unique"
    theorem = next(own for own in restating.shipped() if own.title == title)
    assert gtp.prove(theorem.text(Random(0)))[0].status in ("proved", "partial")


def test_a_flat_family_does_not_hide_one_that_fills_the_space():
    """D may be in the plane ABC. Otherwise X is where AB meets EF."""
    start = (
        "space projective 3; free A, B, C, E, F, X, D; assume coplanar(D, A, B, X); "
        "assume collinear(A, C, E) and collinear(B, C, F) and collinear(E, F, X); prove "
    )
    assert prove_one(f"{start}collinear(A, B, X)").status == "proved"
    assert prove_one(f"{start}coplanar(A, B, C, D)").status == "disproved"


def test_points_in_one_plane_are_a_component_if_the_other_has_three_on_a_line():
    start = "space projective 3; free A, B, C, D, E; assume coplanar(A, B, C, D); prove "
    assert prove_one(f"{start}coplanar(A, B, D, E)").status == "disproved"
    assert (
        prove_one(f"{start}coplanar(A, B, D, E); assume coplanar(A, B, C, E)").status == "partial"
    )


def test_coinciding_points_of_a_projective_line():
    start = "space projective 1; free A, B, C; assume A = B; prove "
    assert [prove_one(start + goal).status for goal in ("B = A", "B = C")] == [
        "proved",
        "disproved",
    ]


def test_a_family_that_few_orders_of_the_points_reach():
    """Most give a figure with a hundred more coplanar quadruples, in which the first goal fails."""
    lines = "GRK VGL RMF VMK ETD CVN RZV GZM KRC ZFC MLP"
    start = "space projective 4; free H, M, G, E, R, K, F, C, N, L, P, T, V, Z, D"
    for word, flats in (("coplanar", "MCEL LHRN HVGF FKDP"), ("collinear", lines)):
        start += "".join(f"; assume {word}({', '.join(flat)})" for flat in flats.split())
    assert prove_one(f"{start}; prove collinear(R, L, N)").status == "proved"
    assert prove_one(f"{start}; prove coplanar(G, R, V, T)").status == "disproved"


def test_desargues_by_ranks():
    lines = ["space projective 3", "free O, A, B, C, A1, B1, C1, X, Y, Z"]
    lines += ["assume rank(O, A, B, C) = 4 and rank(O, A1, B1, C1) = 4"]
    lines += [f"assume rank(O, {p}, {p}1) = 2 and rank({p}, {p}1) = 2" for p in "ABC"]
    for p, q, x in ("ABX", "BCY", "CAZ"):
        lines.append(f"assume rank({p}, {q}, {x}) = 2 and rank({p}1, {q}1, {x}) = 2")
    result = prove_one("; ".join([*lines, "prove rank(X, Y, Z) = 2"]))
    assert (result.status, result.components_examined) == ("proved", True)
    assert prove_one("; ".join([*lines, "prove rank(X, Y, A) = 2"])).status == "disproved"


def test_a_line_of_many_points_is_spanned_by_any_two():
    lines = "collinear(O, C, B, A) and collinear(O, F, E, D)"
    triples = ("AEX", "BDX", "AFY", "CDY", "BFZ", "CEZ")
    meets = " and ".join(f"collinear({', '.join(own)})" for own in triples)
    start = f"space projective 2; free X, Y, Z, A, B, C, D, E, F, O; assume {lines} and {meets}"
    assert prove_one(f"{start}; prove collinear(X, Y, Z)").status == "proved"
    assert prove_one(f"{start}; prove collinear(X, Y, O)").status == "disproved"


@pytest.mark.parametrize("seed", [0, 48])
def test_no_back_end_shows_a_figure_that_the_cases_know_to_be_degenerate(seed):
    statements = "free A, B, C; assume C on AB; assume C on reflect(circle(A, B), A); "
    result = prove_one(f"{statements}prove between(C, A, B)", backend="groebner", seed=seed)
    assert result.status in ("proved", "unknown")


@pytest.mark.parametrize(
    "statements",
    [
        "free A, B, C; H = any_intersection(BC, circle(A, B)); prove arc_measure(A, B, H) = 7",
        "free A, B, C; prove not arc_measure(B, B, A) + arc_measure(B, A, C) = 360",
    ],
)
def test_an_arc_raises_nothing(statements):
    assert prove_one(statements).checked


def test_a_step_that_fails_is_not_blamed_on_a_hypothesis():
    result = prove_one("free A, B, C; D = BC & line(A, A); assume |AB| = |AC|; prove A = D")
    assert result.message.startswith("line 2, `D = BC & line(A, A)`: in every figure")


@pytest.mark.parametrize(
    "statements",
    [
        "space projective 3; free A, B, C, D; prove A = B iff A = AB & CD",
        "free A, B, C, D; prove not cross_ratio(A, B, C, D) = 2 or collinear(A, B, C)",
    ],
)
def test_a_step_for_special_figures_is_degenerate_in_any_goal(statements):
    assert prove_one(statements).status == "degenerate"


def test_an_equation_beside_order_in_an_or_is_a_case():
    statements = "free A, B, C, D; l = trisector(B, D, C); "
    statements += "assume collinear(A, C, B) or convex(A, C, B, D); prove convex(A, C, B, D)"
    assert prove_one(statements, seed=8).status != "proved"


@pytest.mark.parametrize(
    "statements",
    [
        "free A, B, C; prove C on ray(B, C) iff C on ray(A, C)",
        "free B, D; prove not B on ray(B, D)",
    ],
)
def test_the_synthetic_back_end_raises_nothing(statements):
    assert "failed" not in (prove_one(statements, backend="synthetic").message or "")


def test_signs_that_outgrow_the_first_attempt_get_more_room():
    """Problem 1 of the 1985 olympiad."""
    figure = (
        "free A, B, C, D, O; scalar r; assume convex(A, B, C, D), concyclic(A, B, C, D); "
        "assume O on segment(A, B); c = circle(O, r); "
        "assume tangent(BC, c), tangent(CD, c), tangent(DA, c)"
    )
    assert prove_one(f"{figure}; prove |AD| + |BC| = |AB|").status == "proved"
    any_four = figure.replace(", concyclic(A, B, C, D)", "")
    assert prove_one(f"{any_four}; prove |AD| + |BC| = |AB|").status == "disproved"
