"""No step of a chase may lose a real figure, however special it is.

Points of a small grid have many coincidences. Some of the claims that hold of them are assumed,
and each step must leave a case that agrees with their angles, which are measured here in floats.
"""

import cmath
import os
from contextlib import suppress
from math import degrees
from random import Random

import pytest
from gmpy2 import mpq
from support import read

from gtp.backends.angles.steps import drawings, moves
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.angles.givens import Fact, Givens
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.explain.exact import approximate
from gtp.vocabulary.word import Undefined

NAMES = "ABCDEF"
CLAIMS = """between(0, 1, 2); 0 on ray(1, 2); 0 on segment(1, 2); collinear(0, 1, 2)
parallel(01, 23); perpendicular(01, 23); perpendicular(01, 12); |01| = |02|; |01| = |23|
dist2(0, 1) = dist2(0, 2); concyclic(0, 1, 2, 3); 0 on circle(1, 2); 0 on circumcircle(1, 2, 3)
0 on arc(1, 2, 3); 0 on compass(1, 2, 3); 0 on diameter_circle(1, 2); convex(0, 1, 2, 3)
inside(0, 1, 2, 3); counterclockwise(0, 1, 2); area(0, 1, 2) < zero; same_side(0, 1, 23)
opposite_sides(0, 1, 23); acute(0, 1, 2); 0 = midpoint(1, 2); 0 = reflect(1, 2); 0 = foot(1, 23)
0 = circumcenter(1, 2, 3); 0 = orthocenter(1, 2, 3); parallelogram(0, 1, 2, 3); kite(0, 1, 2, 3)
rectangle(0, 1, 2, 3); rhombus(0, 1, 2, 3); similar(0, 1, 2, 3, 4, 0); congruent(0, 1, 2, 1, 0, 3)
0 on angle_bisector(1, 2, 3); 0 on external_bisector(1, 2, 3); 0 on perpendicular_bisector(1, 2)
0 on parallel_line(1, 23); 0 on angle_line(1, 23, eighth); tangent(01, circle(2, 3))
0 on tangent_line(1, circle(2, 1)); 0 on tangent_line(1, circumcircle(1, 2, 3)); 0 != 1
not collinear(0, 1, 2); angle(0, 1, 2) = angle(0, 3, 2); angle(0, 1, 2) = eighth; ∠012 = ∠345
∠012 < ∠103; arc_length(0, 1, 2) = arc_length(0, 3, 1); arc_measure(0, 1, 2) > ∠102"""
FORMS = CLAIMS.replace("\n", "; ").replace("dist2", "squared").split("; ")


def true_claims(random, points):
    texts = [
        form.translate(str.maketrans("012345", "".join(random.sample(NAMES, 6))))
        .replace("squared", "dist2")
        .replace("zero", "0")
        .replace("eighth", "45")
        for form in random.choices(FORMS, k=120)
    ]
    theorem = read(f"free {', '.join(NAMES)}; prove {'; prove '.join(texts)}")
    for goal in theorem.goals:
        with suppress(Undefined, GaveUp):
            figure = exact_figure(Plan(theorem, goal), Sample(numbers=points), [goal.term])
            yield from [goal.text] * figure.holds(goal.term)


class Measured:
    def __init__(self, figure):
        self.figure = figure

    def number(self, term):
        *above, below = approximate(self.figure, term)
        return complex(*above) / below

    def turn(self, angle):
        a, b, c = map(self.number, angle[:3])
        return degrees(cmath.phase((c - b) / (a - b)))

    def size(self, key):
        if type(key) is not Angle:
            return 1 if key == 1 else self.number(key).real
        return self.turn(key) % 360 if key.is_arc else abs(self.turn(key))

    def sense(self, key):
        turn = 90 if key == 1 else self.turn(key)
        return (turn > 0) - (turn < 0) if 1e-7 < abs(turn) < 180 - 1e-7 else 0

    def fits(self, chase):
        def value(form, of):
            return sum(float(c) * of(key) for key, c in form.items() if type(key) is not Fact)

        tests = {"=": lambda x: abs(x) < 1e-6, ">": lambda x: x > 1e-6, ">=": lambda x: x > -1e-6}
        return (
            all(tests[fact.relation](value(fact.form, self.size)) for fact in chase.noted)
            and not any(value(row, self.sense) for row in chase.senses.solved.values())
            and all(value(fact.form, self.sense) for fact in chase.proper)
        )


@pytest.mark.parametrize("seed", range(int(os.environ.get("GTP_CHASES", "6"))))
def test_each_step_leaves_the_case_of_the_figure(seed):
    random = Random(seed)
    grid = [(mpq(x), mpq(y)) for x in range(3 + seed % 2) for y in range(3)]
    spots = random.sample(grid, 5)
    points = dict(zip(NAMES, [*spots, random.choice(grid)], strict=True))
    assumed = "".join(f"assume {claim}; " for claim in true_claims(random, points))
    theorem = read(f"free {', '.join(NAMES)}; {assumed}prove ∠ABC >= 0")
    plan = Plan(theorem, theorem.goals[0])
    real, chase = Measured(exact_figure(plan, Sample(numbers=points))), Chase(Givens(plan, ()))
    assert real.fits(chase)
    steps = [move for kind in moves(chase, [*drawings(chase.givens)][-1]) for move in kind]
    for move in random.sample(steps, min(len(steps), 25)):
        chase = next(filter(real.fits, chase.candidates(Step(*move))), None)
        assert chase, (assumed, move)
    assert chase.refutation() is None, assumed
