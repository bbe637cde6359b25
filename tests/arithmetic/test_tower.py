"""Towers of square roots, against SymPy's real numbers."""

import sympy
from hypothesis import given, settings
from hypothesis import strategies as st

from gtp.arithmetic.signs import Signs
from gtp.arithmetic.tower import Tower

COEFFICIENTS = st.lists(st.integers(-9, 9), min_size=4, max_size=4)
quick = settings(derandomize=True, max_examples=60, deadline=None)


def nested():
    """Q(√2, √(3 + √2)), with a basis in the tower and in SymPy."""
    tower = Tower(0, 3)
    r = tower.adjoin_square_root(tower.reduce(2), True)
    s = tower.adjoin_square_root(3 + r, True)
    x, y = sympy.sqrt(2), sympy.sqrt(3 + sympy.sqrt(2))
    return tower, [tower.one, r, s, r * s], [1, x, y, x * y]


def combination(coefficients, basis):
    return sum(c * element for c, element in zip(coefficients, basis, strict=True))


@quick
@given(COEFFICIENTS)
def test_signs_are_those_of_the_real_numbers(coefficients):
    tower, basis, reals = nested()
    expected = sympy.sign(sympy.N(combination(coefficients, reals), 50))
    assert tower.sign(combination(coefficients, basis)) == expected


@quick
@given(COEFFICIENTS.filter(any))
def test_every_square_is_recognised_and_three_times_it_is_not(coefficients):
    tower, basis, _ = nested()
    x = combination(coefficients, basis)
    above, below = tower.square_root(tower.reduce(x * x))
    assert above in (x * below, -x * below)
    assert tower.square_root(tower.reduce(3 * x * x)) is None


def test_a_radicand_that_is_a_product_of_earlier_ones_is_a_square():
    tower = Tower(2, 2)
    u, v = tower.parameter(), tower.parameter()
    r, s = (tower.adjoin_square_root(d, False) for d in (u * v, v * (u + 1)))
    above, below = tower.square_root(u * (u + 1))
    assert above * v in (r * s * below, -r * s * below)
    assert tower.square_root(u) is None


def test_a_zero_that_does_not_reduce_is_found_by_its_norm():
    tower = Tower(0, 2)
    r, s = (tower.adjoin_square_root(tower.reduce(d), True) for d in (2, 8))
    tower.is_field = False
    assert (tower.sign(s - 2 * r), tower.sign(s - r)) == (0, 1)


def test_the_triangle_inequality_follows_from_the_signs_of_lengths():
    tower = Tower(2, 2)
    x, y = tower.parameter(), tower.parameter()
    b, a = (tower.adjoin_square_root(d, False) for d in (x * x + y * y, (x - 1) ** 2 + y * y))
    signs = Signs(tower)
    signs.assume_positive(a)
    signs.assume_positive(b)
    assert (signs.sign(b + 1 - a), signs.sign(1 - a - b), signs.sign(a - b)) == (1, -1, None)
