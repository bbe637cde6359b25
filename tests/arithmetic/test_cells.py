import pytest
import z3
from sign_problems import random_problem, z3_solver

from gtp.arithmetic.cells import NEGATIVE, POSITIVE, ZERO, Cells, Constraint, TooHard
from gtp.arithmetic.tower import Tower


@pytest.mark.parametrize("strict", [True, False])
def test_random_problems_agree_with_z3(strict):
    answers = []
    for seed in range(60):
        tower, constraints = random_problem(seed, strict)
        point = Cells(tower, whole=not strict).solution(constraints)
        assert (point is not None) == (z3_solver(tower, constraints, strict).check() == z3.sat), (
            seed
        )
        answers.append(point is None)
    assert 5 < sum(answers) < 55


def plane():
    tower = Tower(2, 0)
    return tower, tower.parameter(), tower.parameter()


def test_a_thin_set_is_found():
    tower, x, y = plane()
    disc = 10**12 * ((3 * x - 1) ** 2 + (x * y - 7) ** 2)
    assert Cells(tower, whole=False).solution([Constraint([disc - 1], NEGATIVE)])
    assert not Cells(tower, whole=False).solution([Constraint([disc + 1], NEGATIVE)])


def test_only_the_whole_space_has_an_isolated_irrational_point():
    tower, x, y = plane()
    constraints = [Constraint([(x * x - 2) ** 2 + (y * y - x) ** 2], ZERO)]
    assert not Cells(tower, whole=False).solution(constraints)
    assert Cells(tower, whole=True).solution(constraints)
    assert not Cells(tower, whole=True).solution([*constraints, Constraint([y - 2], POSITIVE)])


def test_the_work_is_bounded():
    tower, x, y = plane()
    with pytest.raises(TooHard):
        Cells(tower, whole=False, work=50).solution(
            [Constraint([x**4 + y**4 - x * y + 1], NEGATIVE)]
        )
