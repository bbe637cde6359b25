"""The pictures of answers."""

from support import prove_one, read

from gtp.drawing import scenes_of
from gtp.drawing.outline import Role


def scenes(statements):
    return scenes_of(prove_one(statements), read(statements), effort=0.1)


def places(scene):
    return {name: dot.place for dot in scene.dots for name in dot.names}


def test_each_value_is_drawn_with_its_caption():
    drawn = scenes("free A, B; semifree C on AB; assume |AB| = 4 and |AC| = 1; find |BC|")
    assert [scene.caption for scene in drawn] == ["Where |BC| = 3", "Where |BC| = 5"]
    ratios = [abs(p["B"] - p["C"]) / abs(p["A"] - p["C"]) for p in map(places, drawn)]
    assert [round(ratio, 6) for ratio in ratios] == [3, 5]


def test_a_circle_that_is_a_locus_is_drawn():
    (scene,) = scenes("free O, A; semifree B on circle(O, A); M = midpoint(A, B); find locus of M")
    (circle,) = (stroke for stroke in scene.strokes if stroke.role is Role.GOAL)
    at = places(scene)
    assert abs(circle.points[0] - (at["O"] + at["A"]) / 2) < 0.01
    assert abs(circle.radius - abs(at["O"] - at["A"]) / 2) < 0.01


def test_a_curve_is_traced_from_its_equation():
    (scene,) = scenes(
        "A = point(-3, 0); B = point(3, 0); free P; assume |PA| + |PB| = 10; find locus of P"
    )
    (ellipse,) = (stroke.points for stroke in scene.strokes if stroke.role is Role.GOAL)
    a, b = map(places(scene).get, "AB")
    assert ellipse[0] == ellipse[-1]
    assert len(ellipse) > 30
    assert all(abs(abs(z - a) + abs(z - b) - abs(a - b) * 10 / 6) < 0.5 for z in ellipse)
