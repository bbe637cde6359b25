"""A proof by coordinates shows each point, and the two sides that come out equal."""

import pytest
import sympy
from support import prove_one


def lines(goal):
    result = prove_one(f"space euclidean; free A, B, C; prove {goal}", backend="coordinate")
    return {line.label: line for section in result.proof for line in section.lines}


def read(text):
    return sympy.sympify(text.replace("^", "**"))


def triangle(found):
    return sympy.Triangle(*(sympy.Point(read(found[name].formula)) for name in "ABC"))


VALUES = {
    "collinear(centroid(A, B, C), A, midpoint(B, C))": lambda t: t.medians[t.vertices[0]].slope,
    "foot(A, BC) on circumcircle(midpoint(B, C), midpoint(C, A), midpoint(A, B))": (
        lambda t: t.circumradius**2 / 4
    ),
    "dist2(B, C) = 4*dist2(midpoint(A, B), midpoint(A, C))": lambda t: t.sides[1].length ** 2,
    "∡BAC = ∡BCA - ∡CBA": lambda t: sympy.tan(
        sympy.atan(t.sides[2].slope) - sympy.atan(t.sides[0].slope)
    ),
}


@pytest.mark.parametrize("goal", VALUES)
def test_the_common_value_is_that_of_sympy(goal):
    found = lines(goal)
    shown = read(found["g"].formula.rpartition(" = ")[2])
    assert sympy.simplify(shown - VALUES[goal](triangle(found))) == 0


def test_a_point_without_a_name_gets_one():
    found = lines("collinear(centroid(A, B, C), A, midpoint(B, C))")
    assert found["X1"].rules == ("X1 being the centroid of A, B, C",)
    assert sympy.Point(read(found["X1"].formula)) == triangle(found).centroid
