"""The dependences of a figure, against SymPy's ranks."""

from itertools import combinations
from random import Random

import pytest
from gmpy2 import mpq
from support import read
from sympy import Matrix

from gtp.compile.degeneracy import Degeneracies
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample


@pytest.mark.parametrize("dimension", range(2, 6))
def test_a_minor_that_vanishes_by_accident_is_no_dependence(dimension):
    names, random = "ABCDEFG", Random(dimension)
    listed = ", ".join(names)
    theorem = read(f"space projective {dimension}; free {listed}; prove collinear({listed})")
    plan = Plan(theorem, theorem.goals[0])
    for _ in range(4):
        at = {name: [random.randrange(2) for _ in range(dimension)] for name in names}
        sample = Sample(dimension, numbers={p: tuple(map(mpq, x)) for p, x in at.items()})
        found = Degeneracies(plan).of(exact_figure(plan, sample))
        sets = (own for size in (2, 3, 4)[:dimension] for own in combinations(names, size))
        expected = [own for own in sets if Matrix([[*at[p], 1] for p in own]).rank() < len(own)]
        assert [tuple(plan.names[p] for p in own) for own in found] == expected
