"""Figures are judged from the SVG alone, with plane geometry that is written out here."""

import math
from dataclasses import replace
from functools import cache
from itertools import combinations, groupby, pairwise
from xml.etree import ElementTree

import pytest
from support import ROOT, chromium

import gtp
from gtp.drawing import scenes_of
from gtp.drawing.svg import svg
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage
from gtp.language.theorem import walk
from gtp.result import Options, Result, Status
from gtp.run.goal import prove_goal

SHIPPED = sorted(str(p.relative_to(ROOT / "theorems")) for p in ROOT.glob("theorems/**/*.geo"))
# Most inequalities have the same picture, and a figure with assumed equations takes a second.
EVERY = {"questions": 0, "inequalities": 8, "angles": 4, "order": 3}
SHIPPED = [
    name
    for folder, names in groupby(SHIPPED, lambda name: name.partition("/")[0])
    for name in (list(names)[:: EVERY.get(folder, 1)] if EVERY.get(folder, 1) else ())
]
QUICK = 0.1  # the effort that a long batch gets
PIXEL = 1


def theorem_of(text):
    return read_theorem(Passage(text, 1))


def picture(result, **settings):
    return svg(scenes_of(result, theorem_of(result.source), **settings), "A title")


def panels_of(text, strict=False, **settings):
    return panels(picture(gtp.prove(text, strict=strict)[0], **settings))


def panels(text):
    root = ElementTree.fromstring(text)
    return [Panel(root, group) for group in root if group.get("class") == "figure"]


def at(element, x, y):
    return complex(float(element.get(x)), float(element.get(y)))


def off_segment(z, a, b):
    share = min(1, max(0, ((z - a) / (b - a)).real)) if a != b else 0
    return abs(z - a - share * (b - a))


def off_line(*points):
    """The least height of the triangle."""
    a, b, c = points
    return abs(((b - a).conjugate() * (c - a)).imag) / max(abs(b - a), abs(c - a), abs(c - b), 1e-9)


class Panel:
    def __init__(self, root, group):
        self.size = at(root, "width", "height")
        self.words = " ".join(root.itertext())
        self.points, self.classes, self.strokes = {}, {}, []
        self.labels = [e for e in group if e.get("class") == "label"]
        for element in group:
            classes = element.get("class").split()
            if "point" in classes:
                for name in element.get("data-names", "").split():
                    self.points[name], self.classes[name] = at(element[0], "cx", "cy"), classes
            elif element.get("fill") == "none":
                self.strokes.append(element)

    def through(self, *names, shape=""):
        """The strokes that pass within a pixel of all these points."""
        strokes = [
            s for s in self.strokes if s.tag.endswith(shape) and "mark" not in s.get("class")
        ]
        return [s for s in strokes if all(self.off(s, self.points[n]) < PIXEL for n in names)]

    def is_reached(self, name, shape):
        return bool(self.through(name, shape=shape))

    @staticmethod
    def off(stroke, z):
        if stroke.get("r"):
            return abs(abs(z - at(stroke, "cx", "cy")) - float(stroke.get("r")))
        if stroke.get("x1"):
            return off_segment(z, at(stroke, "x1", "y1"), at(stroke, "x2", "y2"))
        corners = [complex(*map(float, pair.split(","))) for pair in stroke.get("points").split()]
        return min(off_segment(z, a, b) for a, b in pairwise(corners))


@cache
def shipped(name):
    """The first goal of a file and its last, which is its false neighbour."""
    text = (ROOT / "theorems" / name).read_text("utf-8")
    drawn = []
    for index in sorted({0, len(theorem_of(text).goals) - 1}):
        theorem = theorem_of(text)
        result = Result(Status.PROVED, source=text, goal_index=index)  # its figure needs no proof
        if theorem.goals[index].expected != ("proved",):
            result = prove_goal(theorem, index, Options(), None)
        drawn.append((result, theorem, picture(result, effort=QUICK)))
    return drawn


def stated_incidences(theorem):
    """Groups of names that the text puts on one line or curve, with the word for it."""
    names = theorem.names
    for term in walk([*names, *(a.term for a in theorem.assumptions)], lambda t: t.args):
        word, args = term.word.name, term.args
        groups = [("line", (term, *args))] if word == "midpoint" else []
        if word in ("semifree", "intersect", "foot") and term in theorem.points:
            for locus in args:
                kind = locus.word.name
                on = locus.args[1:] if kind == "circle" else locus.args
                if kind in ("line", "circle", "circumcircle", "conic"):
                    groups.append((kind, (term, *on)))
        for kind, points in groups:
            if all(point in theorem.points for point in points):
                yield kind, [names[point] for point in points]


@pytest.mark.parametrize("name", SHIPPED)
def test_shipped_figure_has_its_points_in_view_and_its_incidences_to_a_pixel(name):
    for result, theorem, text in shipped(name):
        for panel in panels(text):
            assert set(panel.points) == {theorem.names[point] for point in theorem.points}
            for z in panel.points.values():
                assert 5 < z.real < panel.size.real - 5
                assert 5 < z.imag < panel.size.imag - 5
            for kind, names in stated_incidences(theorem):
                if kind == "line":
                    assert off_line(*(panel.points[n] for n in names)) < PIXEL, names
                    assert (
                        panel.through(*names, shape="}line")
                        or len({panel.points[n] for n in names}) == 1
                    ), names
                else:  # the edge of the picture may cut a curve into arcs
                    assert all(panel.is_reached(n, ("circle", "polyline")) for n in names), names
            goal = theorem.goals[result.goal_index].term
            names = [theorem.names.get(point) for point in goal.args]
            if result.status == "proved" and goal.word.name == "collinear" and all(names):
                assert any(s.get("class") == "goal" for s in panel.through(*names))


def test_shipped_theorems_state_many_incidences():
    counts = [len(list(stated_incidences(shipped(name)[0][1]))) for name in SHIPPED]
    assert sum(counts) > 500


OVERLAPS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
    const frame = svg.getBoundingClientRect(), found = [];
    const texts = [...svg.querySelectorAll("text")]
      .map((text) => [text.textContent, text.getBoundingClientRect()]);
    texts.forEach(([name, a], i) => {
      if (a.left < frame.left || a.right > frame.right ||
          a.top < frame.top || a.bottom > frame.bottom)
        found.push([svg.parentNode.id, name, "is cut off"]);
      for (const [other, b] of texts.slice(0, i))
        if (a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom)
          found.push([svg.parentNode.id, name, other]);
    });
    return found;
})"""


def test_no_two_labels_overlap_as_a_browser_sets_them():
    with chromium() as browser:
        pictures = [(name, text) for name in SHIPPED for _, _, text in shipped(name)]
        pictures.append(("crowd", picture(gtp.prove(CROWD)[0], effort=QUICK)))
        page = browser.new_page()
        page.set_content("".join(f'<div id="{name}">{text}</div>' for name, text in pictures))
        assert page.locator(".label").count() > 1500
        assert page.evaluate(OVERLAPS) == []
        page.add_style_tag(content="svg { font-family: 'DejaVu Serif' }")  # a very wide font
        assert page.evaluate(OVERLAPS) == []


CROWD = "free A, B, M0\n" + "".join(
    f"M{i + 1} = midpoint({'AB'[i % 5 == 0]}, M{i})\n" for i in range(40)
)
CROWD += "prove collinear(A, M1, M2)"
PAPPUS = (ROOT / "theorems" / "pappus.geo").read_text("utf-8")


def test_labels_of_a_crowd_stay_apart():
    (scene,) = scenes_of(gtp.prove(CROWD)[0], theorem_of(CROWD), effort=QUICK)
    assert len(scene.labels) > 30
    for a, b in combinations((label.box for label in scene.labels), 2):
        assert a.right < b.left or b.right < a.left or a.top < b.bottom or b.top < a.bottom


def test_pappus_is_well_spread_and_its_labels_are_off_the_lines():
    (panel,) = panels_of(PAPPUS)
    assert min(abs(p - q) for p, q in combinations(panel.points.values(), 2)) > 60
    for label in panel.labels:
        middle = at(label, "x", "y") - 6j
        assert min(panel.off(stroke, middle) for stroke in panel.strokes) > 8
        nearest = min(panel.points, key=lambda name: abs(panel.points[name] - middle))
        assert nearest == label.get("data-names")


def test_kinds_of_points_and_the_goal_are_told_apart():
    (panel,) = panels_of(PAPPUS, effort=QUICK)
    assert panel.classes["A'"] == ["point", "free"]
    assert panel.classes["C"] == ["point", "semifree"]
    assert panel.classes["P"] == ["point", "constructed", "goal"]
    (goal,) = (stroke for stroke in panel.strokes if stroke.get("class") == "goal")
    assert goal.get("stroke-dasharray") is None
    assert goal.get("stroke") not in {s.get("stroke") for s in panel.strokes if s is not goal}


def test_a_seed_fixes_the_figure():
    (result, *_) = gtp.prove(PAPPUS)
    first, again, other = (picture(result, seed=seed, effort=QUICK) for seed in (1, 1, 2))
    assert first == again != other


def test_the_counterexample_is_the_reported_one():
    (result,) = gtp.prove(
        "free A, B, C\nH = orthocenter(A, B, C)\nprove collinear(A, H, midpoint(B, C))"
    )
    panel = panels(picture(result))[0]
    exact = {
        name: complex(
            *(int(x.partition("/")[0]) / int(x.partition("/")[2] or 1) for x in xy)
        ).conjugate()
        for name, xy in result.counterexample.items()
    }
    scale = abs(panel.points["B"] - panel.points["A"]) / abs(exact["B"] - exact["A"])
    for name, z in panel.points.items():
        assert abs(z - panel.points["A"] - scale * (exact[name] - exact["A"])) < PIXEL
    assert "Counterexample" in panel.words
    assert all(
        stroke.get("stroke-dasharray") for stroke in panel.strokes if stroke.get("class") == "goal"
    )


def with_counterexample(text, **points):
    (result,) = gtp.prove(text)
    sample = {"dimension": 2, "numbers": {name: xy.split() for name, xy in points.items()}}
    return replace(result, certificate={**result.certificate, "counterexample": sample})


def test_a_point_at_infinity_comes_into_view_and_the_picture_says_how():
    text = "free A, B, C, D, E\nP = AB & CD\nprove collinear(P, E, A)"
    result = with_counterexample(text, A="0 0", B="1 0", C="0 1", D="2 1", E="3 4")
    (panel,) = panels(picture(result))
    assert "after a projective map" in panel.words
    assert panel.through("A", "B", "P")
    assert panel.through("C", "D", "P")


def test_a_cramped_counterexample_gets_a_clearer_figure_beside_it():
    text = "free A, B, C\nprove perpendicular(AB, AC)"
    exact, clearer = panels(picture(with_counterexample(text, A="0 0", B="1 0", C="900 1000")))
    assert abs(exact.points["A"] - exact.points["B"]) < 5
    assert abs(clearer.points["A"] - clearer.points["B"]) > 100


def test_a_partial_result_has_a_figure_that_holds_beside_one_that_fails():
    def defect(p):
        a, b, c, d = (p.points[name] for name in "ABCD")
        return abs(a - b) * abs(c - d) + abs(b - c) * abs(a - d) - abs(a - c) * abs(b - d)

    holds, fails = panels_of(
        (ROOT / "theorems/euclidean/ptolemy.geo").read_text("utf-8"), effort=QUICK
    )
    assert abs(defect(holds)) < 20 < 2000 < defect(fails)
    assert max(z.real for z in holds.points.values()) < min(z.real for z in fails.points.values())


def test_an_assumption_that_constructs_nothing_holds_in_a_well_shaped_figure():
    text = """free A, B, C
    D = foot(B, AC)
    E = foot(C, AB)
    assume dist2(B, D) = dist2(C, E)
    prove dist2(A, B) = dist2(A, C)"""
    (panel,) = panels_of(text, effort=0.3)
    a, b, c, d, e = (panel.points[name] for name in "ABCDE")
    assert abs(abs(b - d) - abs(c - e)) < PIXEL
    assert off_line(a, b, c) > 150


@pytest.mark.parametrize("size", ["300", "0.003"])
def test_given_lengths_of_any_size(size):
    text = f"""free A, B, C
    assume dist(A, B) = 3*{size} and dist(B, C) = 4*{size} and dist(A, C) = 5*{size}
    prove perpendicular(AB, BC)"""
    (panel,) = panels_of(text, effort=QUICK)
    a, b, c = (panel.points[name] for name in "ABC")
    assert math.isclose(abs(a - b) / abs(b - c), 3 / 4, rel_tol=1e-3)
    assert any("mark" in stroke.get("class") for stroke in panel.strokes)


def test_a_right_angle_that_fails_gets_no_mark():
    panel = panels_of("free A, B, C\nprove perpendicular(AB, BC)")[0]
    assert not any("mark" in stroke.get("class") for stroke in panel.strokes)


def test_a_hyperbola_is_drawn_within_a_pixel():
    xs = {"A": "1", "B": "2", "C": "1/2", "D": "-1", "E": "-2"}
    text = "".join(f"{name} = point({x}, 1/({x}))\n" for name, x in xs.items())
    (panel,) = panels_of(text + "prove point(-1/2, -2) on conic(A, B, C, D, E)")
    origin, unit = (
        (panel.points["A"] + panel.points["D"]) / 2,
        abs(panel.points["A"] - panel.points["D"]) / 8**0.5,
    )
    branches = [stroke for stroke in panel.strokes if stroke.get("class") == "goal"]
    for x in (k / 10 for k in (*range(-20, -4), *range(5, 21))):
        assert min(panel.off(s, origin + unit * complex(x, -1 / x)) for s in branches) < PIXEL
    assert min(panel.off(s, origin) for s in branches) > unit


@pytest.mark.parametrize("dimension", [1, 3, 4])
def test_other_dimensions(dimension):
    text = f"space projective {dimension}\nfree A, B\nsemifree C on AB\nprove collinear(A, B, C)"
    (panel,) = panels_of(text, effort=QUICK)
    assert panel.through("A", "B", "C")
    assert (f"Projected from dimension {dimension}" in panel.words) == (dimension > 2)


def test_points_that_coincide_share_a_label():
    (panel,) = panels_of(
        "free A, B\nM1 = midpoint(A, B)\nN' = midpoint(B, A)\nprove M1 = N'", effort=QUICK
    )
    assert "M1 = N′" in ["".join(label.itertext()) for label in panel.labels]


def test_a_strict_counterexample_may_be_degenerate():
    panel, *_ = panels_of(PAPPUS, strict=True, effort=QUICK)
    assert len(panel.points) == 9
    assert off_line(*(panel.points[name] for name in "PQR")) > PIXEL


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("scalar s\nprove s*s = s^2", "named points"),
        ("free A, B\nP = AB & AB\nprove P = A", "degenerate"),
    ],
)
def test_nothing_to_draw(text, reason):
    with pytest.raises(gtp.GaveUp, match=reason):
        panels_of(text)
