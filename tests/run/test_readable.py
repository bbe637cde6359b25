"""Under `auto` a person reads a synthetic proof, and the verdict stays algebraic."""

import json

from support import ROOT, chromium, geo, prove_one, run_gtp

SIMSON = ROOT / "theorems/euclidean/simson.geo"
EULER = "free A, B, C; O = circumcenter(A, B, C); H = orthocenter(A, B, C); "
EULER += "G = centroid(A, B, C); prove collinear(O, G, H)"
PYTHAGORAS = "free A, B, C; assume perpendicular(CA, CB); prove |AB|^2 = |AC|^2 + |BC|^2"


def first(*arguments, stdin=None):
    done = run_gtp("prove", *arguments, "--format", "json", "--proofs", stdin=stdin)
    return json.loads(done.stdout)["results"][0]


def test_only_the_proof_differs_from_that_of_coordinates():
    shown, algebraic = first(SIMSON), first(SIMSON, "--backend", "coordinate")
    assert shown | {"proof": 0, "seconds": 0} == algebraic | {"proof": 0, "seconds": 0}
    (section,) = shown["proof"]
    last = section["lines"][-1]
    assert (last["label"], last["uses"]) == ("3", ["1", "2"])
    assert {link["rule"] for link in last["chain"][1:]} == {"angles on the same chord"}


def test_a_theorem_is_not_proved_by_its_own_name():
    assert "Pythagoras" not in json.dumps(first("-", stdin=geo(PYTHAGORAS))["proof"])


def test_a_search_that_dies_leaves_the_verdict_and_a_batch_makes_none(desk):
    desk.write("t.geo", geo(EULER + "  # later fault: kill"))
    later = {"GTP_TEST_LATER": "1"}
    desk.results("t.geo", env=later)
    assert not (desk.signals / "kill").exists()
    (result,) = desk.results("t.geo", "--proofs", env=later)
    assert (desk.signals / "kill").exists()
    assert (result["status"], result["proof"][0]["heading"]) == ("proved", "Coordinates")


def test_among_all_back_ends_it_counts_only_where_it_contradicts():
    text = geo("free A, B, C; M = midpoint(B, C); prove area(A, B, M) = area(A, M, C)")
    done = run_gtp("prove", "-", "--backend", "all", "--format", "json", stdin=text)
    results = {result["backend"]: result for result in json.loads(done.stdout)["results"]}
    assert (results["synthetic"]["status"], results["synthetic"]["expected"]) == ("unknown",) * 2


def test_a_notebook_shows_it_too():
    assert "the midline of a triangle" in prove_one(EULER)._repr_html_()


def test_pointing_at_a_link_draws_its_angle(tmp_path):
    page = tmp_path / "euler.html"
    run_gtp("prove", "-", "--format", "html", "-o", page, stdin=geo(EULER))
    with chromium() as browser:
        tab = browser.new_page()
        tab.goto(page.as_uri())
        link = tab.locator(".chain li").first
        link.hover()
        _, *names = link.get_attribute("data-marks").split()
        lit = tab.locator(".point.lit").evaluate_all("all => all.map(x => x.dataset.names)")
        assert sorted(lit) == sorted(names)
        assert "A" in tab.locator("path.shown").get_attribute("d")  # an arc


def test_the_answer_to_a_question_gets_one():
    text = "free A, B, C; assume ∠ACB = 90; assume |CA| = 3; assume |CB| = 4; find |AB|"
    (section,) = first("-", stdin=geo(text))["proof"]
    assert section["lines"][-1]["formula"] == "AB = 5"
