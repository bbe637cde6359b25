"""Each translated object, evaluated apart from gtp, is where GeoGebra itself put it."""

import math
import re
from functools import cache
from pathlib import Path

import ggb
import pytest
from soundness.evaluator import Verdict, figures_at, judge_on, numeric, parse

from gtp.formats.problems import geo_text, problems

LISTING = Path(__file__).with_name("drawing.txt").read_text(encoding="utf-8")
TRIED_BY_POINTS = ("vector", "conicpart")
OBJECTS = {
    each[1]: each for each in ggb.objects(LISTING) if each[3] and each[0] not in TRIED_BY_POINTS
}


@pytest.fixture(autouse=True)
def precision_of_a_drawing(monkeypatch):
    monkeypatch.setattr(numeric, "TOLERANCE", numeric.mp.mpf("1e-8"))


@cache
def document():
    return ggb.xml(LISTING)


def point(x, y):
    return f"point({x:.15f}, {y:.15f})"


def points_of_conic(xx, yy, constant, xy, x, y):
    for u in (k / 2 + 0.123 for k in range(-32, 24)):
        b, c = xy * u + y, xx * u * u + 2 * x * u + constant
        if b * b > yy * c:
            yield from ((u, (sign * math.sqrt(b * b - yy * c) - b) / yy) for sign in (1, -1))


def claim(kind, label, numbers, error):
    """What the stored numbers say of the object, after an error is put into them."""
    if kind == "boolean":
        return label if (numbers == "true") != bool(error) else f"not {label}"
    numbers = [float(number) for number in numbers.split()]
    if kind == "point":
        return f"{label} = {point(numbers[0] + error, numbers[1])}"
    if kind in ("line", "segment", "ray"):
        a, b, c = (number / math.hypot(*numbers[:2]) for number in numbers)
        ends = [point(t * b - a * (c + error), -t * a - b * (c + error)) for t in (0, 1)]
        return f"parallel_line({ends[0]}, {label}) = line({', '.join(ends)}) and " + (
            f"{ends[0]} = foot({ends[0]}, {label})"
        )
    if kind == "conic":
        found = list(points_of_conic(*numbers))
        return " and ".join(f"{point(x, y + error)} on {label}" for x, y in found[:3] + found[-2:])
    value = math.degrees(numbers[0]) if kind == "angle" else numbers[0]
    return f"{label} = {value + error:.15f}"


@pytest.mark.parametrize("label", OBJECTS)
def test_an_object_is_where_geogebra_has_it(label):
    kind, _, _, numbers, _ = OBJECTS[label]
    asked = tuple(claim(kind, label, numbers, error) for error in (0, 0.01))
    (problem,) = problems(document(), ask=asked)
    text = geo_text(problem, "drawing")
    (theorem,) = parse(text)
    near = {name: (x, y) for name, x, y in re.findall(r"^near (\S+) \((.*), (.*)\)", text, re.M)}
    figures = figures_at(theorem, near)
    assert [judge_on(figures, goal.claim) for goal in theorem.goals] == [Verdict.ALL, Verdict.NONE]
