"""What the reader makes of a FormalGeo problem, and of its faults."""

import json

import pytest
from support import shared_data

from gtp.formats.problems import format_of, geo_text, problems
from gtp.language.reader import Mistakes

TRIANGLE = ["Shape(AB,BD,DA)", "Shape(AD,DC,CA)", "Collinear(BDC)"]


def problem(drawing, facts, goal="Value(x)", answer="1", **more):
    fields = {"construction_cdl": drawing, "text_cdl": facts, "goal_cdl": goal}
    return json.dumps({"problem_id": 1, **fields, "problem_answer": answer, **more})


def code(text):
    (only,) = problems(text)
    return geo_text(only, "file").splitlines()[2:]


def test_a_problem_reads_as_a_person_would_type_it():
    facts = [
        "IsMidpointOfLine(D,BC)",
        "Equal(LengthOfLine(BD),2x+1)",
        "Equal(MeasureOfAngle(ABC),y)",
    ]
    assert code(problem(TRIANGLE, facts, "Value(Sin(y))", "sqrt(3)/2")) == [
        "free A, B, C, D",
        "scalar x",
        "y = ∠ABC",
        "assume counterclockwise(D, A, B)",
        "assume D = midpoint(B, C)",
        "assume |BD| = 2*x + 1",
        "find sin(y)",
        "expect sqrt(3)/2",
    ]


def test_the_answer_and_the_theorems_change_only_the_expectation():
    plain = code(problem(TRIANGLE, [], "Value(LengthOfLine(AB))", "1"))
    other = code(problem(TRIANGLE, [], "Value(LengthOfLine(AB))", "2", theorem_seqs=["sine(1)"]))
    assert (plain[:-1], plain[-1], other[-1]) == (other[:-1], "expect 1", "expect 2")


def test_a_line_that_names_a_point_twice_keeps_the_others():
    assert "assume between(A, B, C)" in code(problem(["Collinear(PABCP)", "Shape(AB,BD,DA)"], []))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (problem([], [])[:-1], "not valid JSON"),
        (problem("Shape(AB)", []), "must be a list"),
        (problem([], ["Round(ABC)"]), "no claim of FormalGeo"),
        (problem([], ["Square(ABC)"]), "not of the form Square(ABCD)"),
        (problem([], ["Equal(LengthOfLine(ab),1)"]), "capital letters"),
        (problem([], ["Equal(x,,1)"]), "cannot read"),
    ],
)
def test_a_faulty_problem_is_named(text, cause):
    with pytest.raises(Mistakes) as caught:
        code(text)
    assert cause in caught.value.diagnostics[0].cause


def test_the_public_problems_are_read():
    for path in sorted(shared_data("formalgeo/problems").glob("*.json"))[::10]:
        text = path.read_text(encoding="utf-8")
        assert format_of(text) == "formalgeo"
        assert any(line.startswith("find ") for line in code(text))
