"""What the reader makes of a FormalGeo problem, and of its faults."""

import json

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st
from support import shared_data

import gtp
from gtp.formats.formalgeo.table import CLAIMS, QUANTITIES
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
        "assume counterclockwise(A, B, C)",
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


def test_an_angle_above_180_degrees_is_the_rest_of_the_turn():
    lines = code(problem(["Shape(AB,BC)"], ["Equal(MeasureOfAngle(ABC),200)"]))
    assert {"assume counterclockwise(A, C, B)", "assume 360 - ∠ABC = 200"} <= {*lines}


def test_an_area_is_signed_only_where_the_diagram_gives_its_sign():
    assert "find area(A, B, C)" in code(problem(TRIANGLE, [], "Value(AreaOfTriangle(ABC))"))
    assert "find abs(area(A, C, B))" in code(problem(TRIANGLE, [], "Value(AreaOfTriangle(ACB))"))


@pytest.mark.parametrize(
    ("on_circle", "tangent", "claim"),
    [
        ("T", "PT", "perpendicular(PT, OT)"),
        ("T", "TP", "perpendicular(PT, OT)"),
        ("T", "PQ", "perpendicular(PT, OT)"),
        ("A", "PT", "perpendicular(PT, OT) and T on c"),
    ],
)
def test_a_tangent_touches_where_its_line_is_on_the_circle(on_circle, tangent, claim):
    drawing = ["Collinear(PTQ)", f"Cocircular(O,{on_circle})"]
    facts = ["IsCentreOfCircle(O,O)", f"IsTangentOfCircle({tangent},O)"]
    assert f"assume {claim}" in code(problem(drawing, facts))


def test_a_circle_is_no_point_unless_a_fact_says_so():
    drawing, goal = ["Cocircular(O,ABC)", "Shape(AO,OB)"], "Value(RadiusOfCircle(O))"
    assert "c = circle(O', A)" in code(problem(drawing, [], goal))
    assert "c = circle(O, A)" in code(problem(drawing, ["IsCentreOfCircle(O,O)"], goal))


def test_every_word_of_the_format_is_read_in_each_of_its_forms():
    words = json.loads(shared_data("formalgeo/predicate_GDL.json").read_bytes())
    for part in ("Entity", "Relation", "Attribution"):
        for usage, entry in words[part].items():
            name, _, own = usage[:-1].partition("(")
            for form in entry.get("fv_check", [own]):
                use = f"{name}({form})"
                fact = f"Equal({use},1)" if part == "Attribution" else use
                assert any(line.startswith("free ") for line in code(problem([], [fact])))
                goal = fact if part == "Attribution" else f"Relation({use})"
                assert code(problem([], [], goal))[-1].startswith("prove ")


_FIGURES = st.lists(st.text("ABCO", max_size=4), max_size=3).map(",".join)
_WORDS = st.sampled_from([*CLAIMS, *QUANTITIES, "Shape", "Collinear", "Cocircular", "Value"])
_CALLS = st.builds("{}({})".format, _WORDS, _FIGURES)
_FACTS = _CALLS | st.builds("Equal({},{})".format, _CALLS, st.text("x1270.+-*/^()", max_size=5))


@settings(derandomize=True, max_examples=200, deadline=None)
@example(["Shape(OO)"], "Value(x)")
@given(st.lists(_FACTS, max_size=3), _FACTS)
def test_garbled_facts_are_read_or_named(facts, goal):
    try:
        assert code(problem([], facts, goal))
    except Mistakes as error:
        assert error.diagnostics[0].cause


def test_a_face_is_one_convex_polygon():
    assert "assume counterclockwise(A, C, B, D, E)" in code(problem(["Shape(EA,AC,CB,BD,DE)"], []))


@pytest.mark.parametrize(("angle", "arcs", "expected"), [(75, "OCA", "30"), (70, "OBC", "70")])
def test_equal_arcs_give_an_angle(angle, arcs, expected):
    drawing = ["Shape(AB,BC,CA)", "Cocircular(O,ABC)"]
    facts = [f"Equal(LengthOfArc(OAB),LengthOfArc({arcs}))", f"Equal(MeasureOfAngle(BCA),{angle})"]
    text = problem(drawing, facts, "Value(MeasureOfAngle(CAB))", "30")
    (result,) = gtp.prove(text)
    assert [value.exact for value in result.answer.values] == [expected]
    assert result.checked and result.as_expected == (expected == "30")


def test_rounded_data_contradict_each_other_and_only_they_are_named():
    facts = [f"Equal(LengthOfLine({side}),{x})" for side, x in (("BD", 1), ("AB", 3), ("BC", 4))]
    facts += ["Equal(LengthOfLine(AC),5)", "Equal(MeasureOfAngle(BCA),37)"]
    (result,) = gtp.prove(problem(TRIANGLE, facts, "Value(LengthOfLine(DC))", "3"))
    assert result.status == "degenerate" and result.checked
    assert all(f"`assume {x}`" in result.message for x in ("|AB| = 3", "|AC| = 5", "∠BCA = 37"))
    assert "|BD|" not in result.message and "line 1" not in result.message


@pytest.mark.parametrize(
    ("label", "last"),
    [
        ("4*tan(37*pi/180)", "expect 4*tan(37)"),
        ("180*asin(3/5)/pi", "expect asin(3/5)"),
        ("2*3**(3/4)", "expect 2*sqrt(sqrt(3))^3"),
        ("2**(1/3)", "find x"),
        ("log(2)", "find x"),
        ("1/0", "find x"),
    ],
)
def test_a_label_is_in_radians_and_never_spoils_its_problem(label, last):
    lines = code(problem(TRIANGLE, ["Equal(x,1)"], answer=label))
    assert lines[-1] == last
    (result,) = gtp.prove(problem([], ["Equal(x,1)"], answer=label))
    assert any("not compared" in note for note in result.notes) == (last == "find x")


@pytest.mark.parametrize(
    ("goal", "status"),
    [
        ("Relation(PerpendicularBetweenLine(AD,CD))", "proved"),
        ("Relation(MirrorCongruentBetweenTriangle(ABD,ADC))", "proved"),
        ("Relation(CongruentBetweenTriangle(ABD,ADC))", "disproved"),
        ("Equal(MeasureOfAngle(ABC),MeasureOfAngle(BCA))", "proved"),
        ("Equal(LengthOfLine(AD),LengthOfLine(BD))", "disproved"),
    ],
)
def test_a_relation_or_an_equality_is_a_goal(goal, status):
    facts = ["IsoscelesTriangle(ABC)", "IsMedianOfTriangle(AD,ABC)"]
    assert [result.status for result in gtp.prove(problem(TRIANGLE, facts, goal))] == [status]


@pytest.mark.parametrize(("other", "turn"), [("CD", "A, D, C"), ("DC", "A, C, D")])
def test_parallels_are_named_in_one_direction(other, turn):
    lines = code(problem(["Shape(AB,BC,CA)"], [f"ParallelBetweenLine(AB,{other})"]))
    assert f"assume counterclockwise({turn})" in lines
