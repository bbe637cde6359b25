"""Whole files: their goals, `--ask`, what the drawing shows, and files that mean harm."""

import re
import zipfile
from collections import Counter

import ggb
import pytest
from soundness.evaluator import Verdict, judge, parse
from support import ROOT, run_gtp, shared_data

from gtp.errors import InputError
from gtp.formats.geogebra import archive
from gtp.formats.geogebra.commands import COMMANDS
from gtp.formats.geogebra.translate import has_goal
from gtp.formats.problems import geo_text, problems
from gtp.language.reader import Mistakes
from gtp.result import Options
from gtp.run.text import results_of_text

TRIANGLE = "point A @ 0 0; point B @ 6 0; point C @ 2 4"
MIDLINE = f"""{TRIANGLE}
    point M = Midpoint(A, B) @ 3 0; point N = Midpoint(A, C) @ 1 2
    segment f = Segment(M, N); segment a = Segment(B, C)
"""


def results(listing):
    return list(results_of_text(ggb.xml(listing), Options()))


def statuses(listing):
    return [result.status for result in results(listing)]


def converted(xml, *ask):
    (problem,) = problems(xml, ask=ask)
    return geo_text(problem, "drawing")


@pytest.mark.parametrize(
    ("true", "false"),
    [
        ("Prove(AreParallel[f, a])", "Prove(ArePerpendicular[f, a])"),
        ("ProveDetails(2f ≟ a)", "ProveDetails(f ≟ a)"),
        ("f ∥ a", "f ⊥ a"),
        ("AreCollinear(A, M, B)", "AreCollinear(A, M, C)"),
        ("Angle(A, M, N) == Angle(A, B, C)", "Angle(A, M, N) == Angle(C, B, A)"),
        ("4 Area(A, M, N) == Area(A, C, B)", "2 Area(A, M, N) == Area(A, C, B)"),
        (
            "AreConcurrent(Line(C, M), Line(B, N), Line(A, Midpoint(a)))",
            "AreConcurrent(Line(C, M), Line(B, N), f)",
        ),
        (
            "IsTangent(Tangent(A, Circle(A, B, C)), Circle(A, M, N))",
            "IsTangent(a, Circle(A, M, N))",
        ),
    ],
)
def test_a_goal_and_its_false_neighbour(true, false):
    listing = f"{MIDLINE}; boolean yes = {true}; boolean no = {false}"
    assert statuses(listing) == ["proved", "disproved"]


def test_dragged_positions_are_no_hypotheses():
    drawn = "point A @ 0 0; point B @ 1 0; point C @ 2 0; boolean b = AreCollinear(A, B, C)"
    assert statuses(drawn) == ["disproved"]
    assert "near C (2, 0)" in converted(ggb.xml(drawn))


def test_a_point_on_a_segment_stays_on_it():
    text = converted(ggb.xml(f"{MIDLINE}; point P = Point(a) @ 4 2"), "collinear(P, B, C)")
    assert "semifree P on segment(B, C)" in text


def test_what_the_goal_does_not_rest_on_is_passed_over():
    unread = 'locus loc = Locus(M, A); text t = "words"; boolean box @ true'
    assert statuses(f"{MIDLINE}; {unread}; boolean b = f ∥ a") == ["proved"]


def test_an_object_that_cannot_be_read_is_named_and_the_other_goals_run():
    goals = "point P = Barycenter(A, B); boolean b = AreCollinear(A, B, P); boolean c = f ∥ a"
    proved, error = results(f"{MIDLINE}; {goals}")
    assert (proved.status, error.status) == ("proved", "error")
    assert "`P = Barycenter(A, B)`: the command `Barycenter` is not read" in error.message


def test_ask_takes_the_names_and_the_commands_of_the_drawing(tmp_path):
    (tmp_path / "midline.ggb").write_bytes(ggb.archive(ggb.xml(MIDLINE)))
    asked = ["parallel(f, a)", "AreCollinear(A, M, C)", "find a/f"]
    done = run_gtp("prove", "-j1", tmp_path, *(word for each in asked for word in ("--ask", each)))
    assert re.findall(r"(?m)^(\w+)!? +midline", done.stdout) == ["proved", "disproved", "proved"]


def test_a_drawing_without_a_goal_points_to_ask(tmp_path):
    (tmp_path / "midline.ggb").write_bytes(ggb.archive(ggb.xml(MIDLINE)))
    done = run_gtp("prove", tmp_path / "midline.ggb")
    assert done.returncode == 2
    assert "--ask" in done.stdout + done.stderr


def test_scripts_are_passed_over():
    script = '<ggbscript val="Delete(A)"/>'
    xml = ggb.xml(f"{MIDLINE}; point D @ 1 1 {script}; boolean b = f ∥ a")
    packed = ggb.archive(xml, **{"geogebra_javascript.js": "throw 1"})
    assert converted(archive.unpacked(packed)) == converted(xml.replace(script, ""))


@pytest.mark.parametrize(
    ("xml", "cause"),
    [
        ('<!DOCTYPE geogebra [<!ENTITY a "b">]><geogebra>&a;</geogebra>', "entities are refused"),
        ("<geogebra>" + "<a>" * 40, "nests more than 32 deep"),
        ("<geogebra><construction>", "not well-formed"),
        ('<?xml version="1.0"?><svg/>', "not a GeoGebra construction"),
        (ggb.xml(";".join(f"point P{n}" for n in range(10_001))), "more than 10,000 objects"),
        (ggb.xml(f"{TRIANGLE}; boolean b = A == {'-' * 200}B"), "nests more than 100 deep"),
        (ggb.xml("point P = Midpoint(P, P); boolean b = P == P"), "not defined before it"),
    ],
    ids=lambda text: text[:30],
)
def test_a_faulty_construction_is_refused(xml, cause):
    with pytest.raises(Mistakes) as raised:
        converted(xml)
    assert cause in raised.value.diagnostics[0].cause


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        (lambda: ggb.archive(" " * (archive.UNPACKED_BYTES + 1)), "larger than 16 MB"),
        (lambda: ggb.archive("<geogebra/>", zipfile.ZIP_BZIP2), "packed in a way"),
        (lambda: ggb.archive("<geogebra/>")[:-30], "damaged"),
    ],
)
def test_a_faulty_archive_is_refused(make, cause):
    with pytest.raises(InputError) as raised:
        archive.unpacked(make())
    assert cause in raised.value.diagnostic.cause


def test_each_public_goal_is_proved_if_it_holds_in_random_figures():
    """The stored truth values are no guide: Simson's theorem is stored as false."""
    truths = Counter()
    for path in sorted(shared_data("geogebra").glob("*.ggb")):
        if has_goal(xml := archive.unpacked(path.read_bytes())):
            (truth,) = judge(*parse(converted(xml)), samples=2)
            truths[truth, *(result.status for result in results_of_text(xml, Options()))] += 1
    assert truths == {(Verdict.ALL, "proved"): 11, (Verdict.NONE, "disproved"): 4}


def test_the_manual_lists_every_command():
    manual = set(re.findall(r"`(\w+)", (ROOT / "docs" / "formats.md").read_text(encoding="utf-8")))
    assert all(any(COMMANDS.get(name) == rows for name in manual) for rows in COMMANDS.values())
