"""The theorems under theorems/, and what the papers say of their proofs."""

import json
import re

import pytest
from soundness import evaluator
from support import ROOT, shipped
from support import shipped_results as results

import gtp


def name(path):
    return path.stem


@pytest.fixture(scope="module", params=shipped(), ids=name)
def path(request):
    """So the tests of one theorem come in a row, and one worker proves it."""
    return request.param


def test_each_goal_gets_its_verdict_and_its_certificate_verifies(path):
    for result in results(path):
        assert result.as_expected, result
        saved = gtp.check(json.loads(json.dumps(result.certificate)))
        assert (saved.status, saved.conditions) == (result.status, result.conditions)


def test_counterexamples_fail_by_an_independent_evaluation(path):
    for result in results(path):
        if result.counterexample and "θ" not in str(result.counterexample):
            (theorem,) = evaluator.parse(result.source)
            claim = theorem.goals[result.goal_index].claim
            assert (
                evaluator.judge_at(theorem, result.counterexample, claim) is evaluator.Verdict.NONE
            )


def test_with_its_conditions_pasted_in_a_theorem_is_strictly_true(path):
    for result in (result for result in results(path) if result.status == "proved"):
        construction = re.sub(r"(?m)^(prove|expect) .*", "", result.source)
        assumed = "".join(f"assume {condition.claim}\n" for condition in result.conditions)
        (strict,) = gtp.prove(f"{construction}\n{assumed}prove {result.goal}", strict=True)
        assert (strict.status, strict.conditions) == ("proved", ()), strict.message


def test_the_26_conclusions_of_li_and_wu_have_two_term_proofs():
    proved = [r for path in shipped("li-wu/*") for r in results(path) if r.status == "proved"]
    assert len(proved) == 26
    assert {(r.backend, r.max_terms <= 2) for r in proved} == {("bracket", True)}


@pytest.mark.parametrize(
    ("example", "brackets"),
    [(22, {"125", "145", "235", "346"}), (23, {"123", "124", "134", "234"})],
)
def test_denials_have_the_conditions_of_the_paper(example, brackets):
    result = results(ROOT / f"theorems/li-wu/example-{example}.geo")[0]
    claims = [condition.claim for condition in result.conditions if condition.origin == "proof"]
    assert {re.sub(r"\D", "", part) for part in " and ".join(claims).split(" and ")} == brackets


@pytest.mark.parametrize(
    "file", [*shipped("li-wu/*"), *shipped("projective/*"), *shipped("space/*")], ids=name
)
def test_coordinates_agree_with_brackets(file):
    statuses = [result.status for result in results(file, "coordinate")]
    assert statuses == [result.status for result in results(file)]


@pytest.mark.parametrize("stem", ["desargues-iff", "pascal", "pappus-fuchs-thery"])
def test_brackets_prove(stem):
    result = results(ROOT / f"theorems/projective/{stem}.geo")[0]
    assert (result.status, result.backend, result.max_terms) == ("proved", "bracket", 2)


def test_brackets_prove_the_theorems_of_space():
    proved = [results(path, "bracket")[0].status == "proved" for path in shipped("space/*")]
    assert sum(proved) >= 6


def test_grassmann_proofs_have_no_conditions():
    found = {path.stem: results(path, "grassmann")[0] for path in shipped("coordinate-free/*")}
    # Pappus needs conditions in the plane, which this method cannot add.
    assert found.pop("pappus-tchoupaeva").status == "unknown"
    assert len(found) >= 12
    assert {(r.status, r.conditions) for r in found.values()} == {("proved", ())}
    assert "every dimension" in found["gauss-line"].message


def test_pappus_is_not_strictly_true():
    text = (ROOT / "theorems/pappus.geo").read_text(encoding="utf-8")
    (result,) = gtp.prove(text, backend="coordinate", strict=True)
    assert result.status == "disproved"
    assert "degenerate" in result.message
    point = {name: [int(x) for x in xs] for name, xs in result.counterexample.items()}

    def bracket(names):
        p, q, r = (point[name] for name in names.split())
        return sum(p[i] * (q[i - 2] * r[i - 1] - q[i - 1] * r[i - 2]) for i in range(3))

    lines = ["A B C", "A' B' C'", "A B' P", "A' B P", "A C' Q", "A' C Q", "B C' R", "B' C R"]
    assert not any(map(bracket, lines))
    assert bracket("P Q R")
