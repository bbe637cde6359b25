"""The small signs of a picture."""

import cmath
import math
from itertools import pairwise

import pytest
from support import geo, prove_one, read

from gtp.drawing import scenes_of
from gtp.result import Result, Status


@pytest.mark.parametrize(("degrees", "squares"), [(90, 1), (60, 0)])
def test_an_assumed_right_angle_is_marked(degrees, squares):
    text = f"free A, B, C; assume angle(A, C, B) = {degrees}; prove midpoint(A, B) on AB"
    (scene,) = scenes_of(prove_one(text), read(text), effort=0.1)
    assert sum(stroke.is_mark for stroke in scene.strokes) == squares


def scene_of(text):
    """A figure needs no proof."""
    result = Result(Status.PROVED, source=geo(text), goal_index=0)
    (scene,) = scenes_of(result, read(text), effort=0.1)
    return scene, {name: dot.place for dot in scene.dots for name in dot.names}


def degrees(a, vertex, c):
    return abs(math.degrees(cmath.phase((c - vertex) / (a - vertex))))


def arcs_about(scene, vertex):
    marks = (s.points for s in scene.strokes if s.is_mark and len(s.points) > 3)
    return [m for m in marks if max(abs(abs(z - vertex) - abs(m[0] - vertex)) for z in m) < 1e-6]


def test_a_given_radius_is_written_once():
    start = "free O; c = circle(O, 6); semifree A on c; semifree B on c"
    scene, p = scene_of(f"{start}; prove |AB| <= 12")
    (label,) = (label for label in scene.labels if label.is_value)
    assert label.names[0] == "6"
    assert abs(label.box.middle - (p["O"] + p["A"]) / 2) < 50


def test_given_values_stand_by_what_they_measure():
    scene, p = scene_of(
        "free A, B, C; scalar x; assume |AB| = 2.5 and 2*sqrt(3) = |AC| and ∠BAC = 70; "
        "assume ∠ABC = 2*x - 10; prove ∠ACB < 90"
    )
    at = {label.names[0]: label.box.middle for label in scene.labels if label.is_value}
    assert set(at) == {"2.5", "2√3", "70°", "(2x−10)°"}
    assert degrees(p["B"], p["A"], p["C"]) == pytest.approx(70)
    assert degrees(p["B"], p["A"], at["70°"]) == pytest.approx(35, abs=12)
    assert abs(at["2.5"] - (p["A"] + p["B"]) / 2) < 50
    ((first, *_, last),) = arcs_about(scene, p["A"])
    assert degrees(first, p["A"], p["B"]) + degrees(last, p["A"], p["C"]) < 1e-6


@pytest.mark.parametrize(
    ("text", "counts"),
    [("|AB| = |AC|; prove ∠ABC = ∠ACB", [1, 1]), ("|AB| > |AC|; prove ∠ABC < ∠ACB", [1, 2])],
)
def test_only_equal_angles_are_marked_alike(text, counts):
    scene, p = scene_of(f"free A, B, C; assume {text}")
    assert [len(arcs_about(scene, p[vertex])) for vertex in "BC"] == counts


def test_a_reflex_arc_is_marked_the_long_way():
    scene, p = scene_of("free O, A, B; assume arc_measure(O, A, B) = 240; prove ∠AOB = 120")
    lengths = [
        sum(degrees(a, p["O"], b) for a, b in pairwise(m)) for m in arcs_about(scene, p["O"])
    ]
    assert sorted(lengths) == pytest.approx([120, 240])


def test_an_arc_is_drawn_without_the_rest_of_its_circle():
    scene, p = scene_of("free A, B, C; semifree P on arc(A, B, C); prove same_side(P, B, AC)")
    (arc,) = (s.points for s in scene.strokes if len(s.points) > 2 or s.radius)
    assert abs(arc[0] - p["A"]) + abs(arc[-1] - p["C"]) < 1e-6
    sides = [((z - p["A"]) / (p["C"] - p["A"])).imag > 0 for z in (*arc[1:-1], p["B"], p["P"])]
    assert len(set(sides)) == 1


@pytest.mark.parametrize(("locus", "is_open"), [("segment", False), ("ray", True)])
def test_a_ray_runs_on_and_a_segment_does_not(locus, is_open):
    scene, p = scene_of(f"free A, B, C; semifree P on {locus}(A, B); prove not P on BC")
    ends = ([(z - p["A"]) / (p["B"] - p["A"]) for z in s.points] for s in scene.strokes)
    along = [z.real for pair in ends if all(abs(z.imag) < 1e-6 for z in pair) for z in pair]
    last = max(1, ((p["P"] - p["A"]) / (p["B"] - p["A"])).real)
    assert min(along) == pytest.approx(0, abs=1e-6)
    assert (max(along) > last + 0.01) == is_open
