"""The questions under theorems/. Values and formulas stand in their files, after `expect`."""

import json

import pytest
from soundness import evaluator
from support import ROOT

import gtp

FILES = sorted((ROOT / "theorems/questions").glob("*.geo"))
RANGES = {
    "two-sides": "1 < |BC| < 7",
    "radii-range": "0 < radius(incircle(A, B, C))/radius(circumcircle(A, B, C)) ≤ 1/2",
    "shortest-way": "|PA| + |PB| ≥ 5, with no upper bound",
    "widest-view": "0 < ∠APB ≤ 30",
}
LOCI = {
    "chord-midpoints": "M on diameter_circle(O, A)",
    "moving-centroid": "G on parallel_line(centroid(A, B, D), DE)",
    "moving-orthocentre": "y(H) = 1 - x(H)^2",
    "folded-ellipse": "|PO| + |PF| = |OA|",
    "folded-parabola": "|PF| = dist(P, AB)",
    "sliding-ladder": "4*x(P)^2 + 9*y(P)^2 = 36",
}


@pytest.mark.parametrize("path", FILES, ids=lambda path: path.stem)
def test_each_answer_is_the_known_one_and_its_certificate_verifies(path):
    for result in gtp.prove(path.read_text(encoding="utf-8")):
        assert result.as_expected, result
        saved = gtp.check(json.loads(json.dumps(result.certificate)))
        assert (saved.status, saved.answer) == (result.status, result.answer)
        if result.answer.range:
            assert result.answer.text == RANGES[path.stem]
        if locus := result.answer.locus:
            assert locus == LOCI.get(path.stem, locus)
            (theorem,) = evaluator.parse(f"{result.source}\nprove {locus}")
            assert evaluator.judge(theorem, samples=3) == [evaluator.Verdict.ALL]
