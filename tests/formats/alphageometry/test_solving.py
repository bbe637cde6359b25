"""Verdicts on the public problems, on their mutants and on figures that cannot be drawn."""

from functools import cache

import pytest
from soundness.mutants import Case, campaign, cases_in, disagreement, mutants, results_of
from support import run_gtp, shared_data

SETS = {"jgex_ag_231": 231, "imo_ag_30": 30}
MIDLINE = "a b c = triangle; m = midpoint a b; n = midpoint a c"


def path_of(name):
    return shared_data(f"alphageometry/{name}.txt")


@cache
def results_for(name):
    return results_of(path_of(name).read_text(), "--timeout", "60")


@pytest.mark.parametrize("name", SETS)
def test_every_public_problem_is_solved_and_checked(name):
    results = results_for(name)
    solved = [r for r in results if r["status"] in ("proved", "partial") and r["checked"]]
    assert [r["theorem"] for r in results if r not in solved] == []
    assert len(solved) == SETS[name]


def test_converted_text_gets_the_same_verdicts():
    theorems = run_gtp("convert", path_of("jgex_ag_231")).stdout.split("\n\n")
    converted, direct = results_of("\n".join(theorems[::10])), results_for("jgex_ag_231")[::10]
    for key in ("theorem", "goal", "status", "conditions"):
        assert [result[key] for result in converted] == [result[key] for result in direct]


def test_no_verdict_on_a_mutant_disagrees_with_evaluation():
    originals = [case for name in SETS for case in cases_in(path_of(name))[3::20]]
    outcomes = list(campaign([each for case in originals for each in mutants(case, 3, seed=0)]))
    assert [outcome for outcome in outcomes if outcome[2]] == []
    statuses = {status for _, status, _ in outcomes}
    assert {"proved", "disproved"} <= statuses <= {"proved", "disproved", "partial", "degenerate"}


@pytest.mark.parametrize(
    ("goal", "status", "figure"),
    [
        ("para m n a c", "proved", None),
        ("para m n b c", "partial", None),
        ("para m n b c", "degenerate", None),
        ("perp m n a b", "disproved", {"a": ["1", "0"], "b": ["0", "0"], "c": ["0", "1"]}),
        ("perp m n a b", "disproved", {"a": ["1", "0"], "b": ["0", "0"], "c": ["0", "0"]}),
    ],
)
def test_the_campaign_notices_a_wrong_result(goal, status, figure):
    assert disagreement(Case(MIDLINE, goal), {"status": status, "counterexample": figure})


@pytest.mark.parametrize(
    "clause",
    [
        "x = on_line m n, on_line b c",  # parallel lines
        "x = intersection_ll a b a b",
        "x = circle a m b",
        "x = midpoint b a",  # no new point
        "x = on_line a b, on_line m n",
        "x = on_line a b, on_circle m a",  # both points are taken
        "x = on_circle a m, on_circle a b",
    ],
)
def test_an_impossible_figure_names_its_clause(clause):
    (result,) = results_of(f"{MIDLINE}; {clause}; y = free ? coll x b c")
    assert result["status"] == "degenerate"
    assert clause in result["message"]


def test_a_branch_on_which_two_points_coincide_is_no_figure():
    # In one of the two squares, y is where u is.
    figure = "a b = segment; x y = square a b; u = psquare a b"
    (result,) = results_of(f"{figure} ? midp a y u")
    assert result["status"] == "proved"


def test_partial_passes_and_a_faulty_problem_fails_alone():
    two_figures = "a b c = triangle; d = eq_triangle c a; e = eq_triangle b a ? cong d e c b"
    assert run_gtp("prove", "-", stdin=two_figures).returncode == 0
    results = results_of(f"{two_figures}\na b = sgement ? coll a a b\n{MIDLINE} ? para m n b c")
    assert [result["status"] for result in results] == ["partial", "error", "proved"]
    assert "sgement" in results[1]["message"]


def test_an_angle_keeps_its_sense_where_the_figure_holds_its_root_already():
    clauses = "a b c d = quadrangle; e = on_dia d c, on_line b a; f = reflect d a e"
    case = Case(f"{clauses}; g = on_aline f c b f d, s_angle f d 72", "cong g d d e")
    assert list(campaign([case])) == [(case, "disproved", None)]
