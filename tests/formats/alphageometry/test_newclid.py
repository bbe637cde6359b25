"""Newclid's dialect, held against the figures that Newclid 3.0.1 builds and the goals it accepts.

Newclid lives in a venv of its own. Name that in NEWCLID_VENV, or put its `bin` on PATH.
"""

import json
import os
import subprocess
from functools import cache
from pathlib import Path

import pytest
from soundness.evaluator import Verdict, figures_at, judge_on, numeric, parse
from support import require_tool

from gtp.formats.alphageometry.dialects import DIALECTS
from gtp.formats.alphageometry.table import CONSTRUCTIONS
from gtp.formats.problems import geo_text, problems
from gtp.result import Options
from gtp.run.text import results_of_text

NEWCLID = DIALECTS["newclid"]
NOT_BUILT = {"on_opline", "on_aline2", "eq_trapezoid", "cc_tangent0", "ninepoints"}
SETTINGS = {
    "2l1c": "a b c = triangle a b c; o = circle o a b c; ",
    "e5128": "b c = segment b c; a = on_tline a b b c; d = on_circle d c b; ",
    "tangent": "o b = segment o b; u = mirror u o b; a = on_tline a u o u; ",
    "cc_itangent": "o a = segment o a; b = mirror b o a; u = mirror u a b; w = midpoint w b u; ",
}
CONSTANTS = {
    **dict.fromkeys(["aconst", "s_angle"], "30o"),
    **dict.fromkeys(["rconst", "rconst2", "r2const", "lconst", "l2const"], "2/3"),
}

POINTS = {
    "a": (0, 0),
    "b": (4, 0),
    "c": (4, 3),
    "d": (1, 1),
    "e": (-2, 0),
    "f": (1, 0),
    "g": (0, 3),
    "h": (4, -3),
    "k": (8, 0),
    "m": (8, 6),
    "n": (-3, 4),
    "p": (5, 0),
}
SCENE = "; ".join(f"{name}@{x}_{y} = free {name}" for name, (x, y) in POINTS.items())
TRUE_AND_FALSE = """
    diff a b                              /
    midp b c h                            / midp c b h
    coll a b e                            / coll a b d
    ncoll a b e c                         / ncoll a b e f
    perp a b b c                          / perp a b a c
    nperp a b a c                         / nperp a b b c
    para a g b c                          / para a g a c
    npara a g a c                         / npara a g b c
    circle a c h n                        / circle a c h b
    cyclic c h n p                        / cyclic c h n p b
    aconst a b a d 45o                    / aconst a b a d 135o
    aconst a d a b 3pi/4                  / aconst a d a b 1pi/4
    obtuse_angle e a d                    / obtuse_angle a e d
    obtuse_angle e a b                    / obtuse_angle a b c
    eqangle a b a c a h a b               / eqangle a b a c a b a h
    lconst a c 5                          / lconst a c 25
    l2const a c 25                        / l2const a c 5
    cong a c a h                          / cong a c a b
    rconst a b a c 4/5                    / rconst a b a c 5/4
    r2const a b a c 16/25                 / r2const a b a c 4/5
    eqratio a b a k b c k m               / eqratio a b a k k m b c
    simtri a b c a k m                    / simtri a b h a k m
    simtrir a b h a k m                   / simtrir a b c a k m
    contri a b c c g a                    / contri a b c a b h
    contrir a b c a b h                   / contrir a b h a k m
    sameclock a b c a b d                 / sameclock a b c a b h
    sameclock a c b b a d                 / sameclock a b c a b f
    sameside a e b f a b                  / sameside a e b a f b
    sameside a b d b a d                  / sameside a b d b a c
    nsameside a e d b a d                 / nsameside a e d f a b
    nsameside a b d b a c                 / nsameside a b d b a d
    pythagorean_premises b a c            / pythagorean_premises a b c
    pythagorean_conclusions b a c         / pythagorean_conclusions a b c
    lequation 1/1 a b 1/2 b c -1/1 a c 1/2   / lequation 1/1 a b 1/2 b c -1/1 a c -1/2
    lequation 1/1 a b * a b 1/1 b c * a c 31 / lequation 1/1 a b * a b 1/1 b c * a c 19
    aequation 1/1 a b a c 1/1 a c b c 90o    / aequation 1/1 a b a c -1/1 a c b c 90o
    aequation 3/1 a b a d 3pi/4              / aequation 3/1 a b a d 1pi/4
"""
TRUTHS = {
    goal.strip(): truth
    for line in TRUE_AND_FALSE.strip().split("\n")
    for goal, truth in zip(f"{line} ".split(" / "), (True, False), strict=True)
    if goal.strip()
}
QUESTIONS = {"acompute a d a b": 135, "lcompute a c": 5, "rcompute a b a c": 0.8}


@cache
def run_newclid():
    venv = os.environ.get("NEWCLID_VENV")
    python = Path(venv, "bin/python") if venv else Path(require_tool("newclid")).with_name("python")
    asked = {"settings": SETTINGS, "constants": CONSTANTS, "scene": SCENE, "goals": [*TRUTHS]}
    return subprocess.run(
        [python, "-P", Path(__file__).with_name("newclid_figures.py")],
        input=json.dumps(asked),
        capture_output=True,
        encoding="utf-8",
        check=False,
    )


def newclid():
    done = run_newclid()
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)


def translated(text):
    (problem,) = problems(text, "newclid")
    (theorem,) = parse(geo_text(problem, "example"))
    return theorem


def test_every_word_of_newclid_is_known_and_tried():
    assert {*newclid()["constructions"]} <= {*NEWCLID.constructions}
    assert {*newclid()["examples"]} == NEWCLID.constructions.keys() - NOT_BUILT
    assert set(newclid()["predicates"]) == set(NEWCLID.predicates)
    assert {goal.split()[0] for goal in [*TRUTHS, *QUESTIONS]} == set(NEWCLID.predicates)


@pytest.mark.parametrize("name", [name for name in NEWCLID.constructions if name not in NOT_BUILT])
def test_the_figures_that_newclid_builds_are_ours(name, monkeypatch):
    monkeypatch.setattr(numeric, "TOLERANCE", numeric.mp.mpf("1e-7"))
    example = newclid()["examples"][name]
    # A constant angle in the goal keeps both mirror images of a starting shape.
    theorem = translated(f"zz yy = segment; {example['text']} ? aconst zz yy zz yy 0o")
    for figure in example["figures"]:
        points = {name: complex(*place) for name, place in figure.items()} | {"zz": 7, "yy": 9j}
        if name == "eqangle2":
            a, b, c, x = (points[each] for each in "abcx")
            along = ((b - a) / (x - a)).imag / ((b - c) / (x - a)).imag
            points["p_x"] = b + along * (c - b)
        given = {name: [f"{z.real:.17f}", f"{z.imag:.17f}"] for name, z in points.items()}
        assert figures_at(theorem, given)


@pytest.mark.parametrize(
    "name",
    [
        *sorted(NEWCLID.constructions.keys() - CONSTRUCTIONS.keys()),
        *NEWCLID.other_orders,
    ],
)
def test_the_premises_of_a_new_construction_are_proved(name):
    example = newclid()["examples"][name]
    new = example["text"].rpartition("; ")[2].split()[0]
    goals = [*example["premises"], f"coll zz yy {new}"]
    text = f"{example['text']}; zz yy = segment ? {'; '.join(goals)}"
    statuses = [result.status for result in results_of_text(text, Options(), format="newclid")]
    assert statuses == ["proved"] * len(example["premises"]) + ["disproved"]


@cache
def truths_in_the_scene():
    theorem = translated(f"{SCENE} ? {'; '.join(TRUTHS)}")
    figures = figures_at(theorem, POINTS)
    found = (judge_on(figures, goal.claim) for goal in theorem.goals)
    return dict(zip(TRUTHS, found, strict=True))


def test_each_goal_is_true_where_it_should_be():
    assert truths_in_the_scene() == {
        goal: Verdict.ALL if truth else Verdict.NONE for goal, truth in TRUTHS.items()
    }


def test_newclid_accepts_the_same_goals():
    # It reads equations, but cannot check them in a figure.
    wanted = {goal: None if "equation" in goal else truth for goal, truth in TRUTHS.items()}
    assert newclid()["accepted"] == wanted


@pytest.mark.parametrize(("question", "value"), QUESTIONS.items())
def test_a_question_asks_for_its_quantity(question, value):
    theorem = translated(f"{SCENE} ? {question}")
    (figure,) = figures_at(theorem, POINTS)
    found = figure.evaluate(theorem.questions[0].subject)
    assert float(getattr(found, "degrees", found)) % 180 == pytest.approx(value)
