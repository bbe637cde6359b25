"""Each rule of bracket elimination, against determinants of integer points."""

from itertools import combinations
from math import prod
from random import Random

import pytest
import sympy
from support import geo

from gtp.arithmetic import brackets as b
from gtp.compile.brackets import elimination
from gtp.compile.brackets.model import BracketModel, conic_relation
from gtp.compile.plan import Plan
from gtp.language.reader import read_theorem
from gtp.language.statements import Passage


def model_of(statements):
    theorem = read_theorem(Passage(geo(statements), 1))
    return BracketModel(Plan(theorem, theorem.goals[0]), [theorem.goals[0].term])


def random_points(count, rank):
    random = Random(rank)
    return [sympy.Matrix([random.randint(-30, 30) for _ in range(rank)]) for _ in range(count)]


def value(p, points):
    def determinant(bracket):
        return sympy.Matrix.hstack(*(points[i] for i in bracket)).det()

    return sum(c * prod(map(determinant, monomial)) for monomial, c in p.items())


@pytest.mark.parametrize(
    "statements",
    [
        "free A, B, C, D; X = AB & CD; free P, Q; prove collinear(X, P, Q)",
        "space projective 3; free A, B, C, D, E; X = AB & plane(C, D, E); free P, Q, R; "
        "prove coplanar(X, P, Q, R)",
    ],
)
def test_all_expansions_give_one_multiple_of_the_meet(statements):
    model = model_of(statements)
    points = random_points(len(model.points), model.rank)
    x = next(i for i, point in enumerate(model.points) if point.flats)
    line, other = model.points[x].flats
    (weights,) = sympy.Matrix.hstack(*(points[i] for i in line + other)).nullspace()
    points[x] = weights[0] * points[line[0]] + weights[1] * points[line[1]]
    held = [some for some in combinations(range(len(points)), model.rank) if x in some][::2]
    ratios = {
        value(elimination.meet_rule(model, x, bracket, expansion), points) / own
        for bracket in held
        if (own := value({(bracket,): 1}, points))
        for expansion in elimination.expansions(model)
    }
    assert len(ratios) == 1
    assert 0 not in ratios


def test_the_rule_for_a_semifree_point():
    model = model_of("free A, B, C, P; semifree X on AB; prove collinear(X, C, P)")
    points = random_points(5, 3)
    points[4] = 3 * points[0] - 7 * points[1]
    rule = elimination.semifree_rule(model, 4, (2, 3, 4), (2,))
    assert value(rule, points) == value({((0, 1, 2), (2, 3, 4)): 1}, points) != 0


def test_contraction_keeps_the_value():
    points = random_points(5, 3)
    p = b.subtract(
        *(b.multiply(b.bracket(0, 1, x), b.bracket(0, y, 4)) for x, y in ((2, 3), (3, 2)))
    )
    assert len(b.contract(p)) == 1
    assert value(b.contract(p), points) == value(p, points)


def test_the_conic_relation():
    points = [sympy.Matrix([1, t, t * t]) for t in (2, 3, 5, 7, 11, 13)]
    assert value(conic_relation(*range(6)), points) == 0
    points[5][2] += 1
    assert value(conic_relation(*range(6)), points) != 0
