"""The figure that is drawn keeps the hypotheses of order, and the places of a drawing."""

from itertools import combinations

import pytest
from support import geo, prove_one, read

from gtp.drawing import scenes_of
from gtp.result import Result, Status


def places(text, seed=0, status=Status.PROVED):
    result = Result(status, source=geo(text), goal_index=0)
    (scene,) = scenes_of(result, read(text), seed, effort=0.2)
    return {name: dot.place for dot in scene.dots for name in dot.names}


def turn(a, b, c):
    return ((c - a) / (b - a)).imag > 0


@pytest.mark.parametrize("seed", range(3))
def test_dragging_keeps_an_order_that_a_draughtsman_would_not_choose(seed):
    text = "free A, B, C; semifree P on BC; assume between(B, C, P) and ∠BAC > 130; prove P on BC"
    a, b, c, p = places(text, seed).values()
    assert ((p - b) / (c - b)).real > 1
    assert ((b - a) / (c - a)).real / abs((b - a) / (c - a)) < -0.642


def test_a_convex_polygon_in_an_order_that_is_not_the_alphabet_s():
    p = places("free A, B, C, D, E; assume convex(A, C, E, B, D); prove A != B")
    assert len({turn(*(p[name] for name in "ACEBDAC"[i : i + 3])) for i in range(5)}) == 1


def test_a_drawing_keeps_its_places_and_its_branch():
    drawn = {"A": 4j, "B": -2, "C": 5 + 1j}
    text = "free A, B, C; P = circumcircle(A, B, C) & perpendicular_bisector(B, C); "
    text += "".join(f"near {name} ({z.real}, {z.imag}); " for name, z in drawn.items())
    for height in (-2, 4):
        p = places(f"{text}near P (1.5, {height}); prove |PB| = |PC|")
        scale = abs(p["B"] - p["A"]) / abs(drawn["B"] - drawn["A"])
        for name, z in drawn.items():
            assert p[name] - p["A"] == pytest.approx(scale * (z - drawn["A"]))
        assert turn(p["B"], p["C"], p["P"]) == (height > 0)


def test_a_rough_drawing_is_moved_onto_the_hypotheses():
    text = "free A, B, C; assume ∠BAC = 40; near A (0, 0); near B (0, 5); near C (3, 4)"
    a, b, c = places(f"{text}; prove ∠ABC < 140").values()
    assert ((c - a) / (b - a)).real / abs((c - a) / (b - a)) == pytest.approx(0.76604444)
    assert (b - a).imag > 10 * abs((b - a).real)
    assert c.real > a.real


def test_a_drawing_that_breaks_a_hypothesis_is_not_shown():
    text = "free A, B, C; assume |AB| < |AC|; near A (0, 0); near B (9, 0); near C (1, 2)"
    a, b, c = places(f"{text}; prove A != B", status=Status.UNKNOWN).values()
    assert abs(a - b) < abs(a - c)


def test_given_lengths_and_order_together_give_a_legible_figure():
    text = (
        "free A, B, C, D, E, O; c = circle(O, B); assume A on c and C on c and E on c; "
        "assume between(B, D, A) and between(E, D, C) and counterclockwise(A, C, B, E); "
        "assume |BD| = 100 and |DC| = 150 and |AD| = 120; prove |DE| = 80"
    )
    (scene,) = scenes_of(prove_one(text), read(text), effort=0.5)
    p = {name: dot.place for dot in scene.dots for name in dot.names}
    assert abs(p["D"] - p["E"]) / abs(p["D"] - p["B"]) == pytest.approx(0.8)
    assert min(abs(z - w) for z, w in combinations(p.values(), 2)) > 30
