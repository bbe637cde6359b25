"""Factors, and zero divisors of a tower."""

from math import prod
from random import Random

import pytest
from flint import fmpz_mpoly_ctx

from gtp.arithmetic.factoring import factored
from gtp.arithmetic.signs import is_sum_of_even_powers
from gtp.arithmetic.tower import Tower


def test_factors_with_large_coefficients() -> None:
    x, y = fmpz_mpoly_ctx.get(["x", "y"], "lex").gens()
    first, second = 3 * x + 2**40 * y, 3 * x + 2**41 * y
    number, factors = factored(-6 * first * second * x**2)
    assert number == -6
    assert sorted(map(str, factors)) == sorted(map(str, [(first, 1), (second, 1), (x, 2)]))


def test_zero_divisors_of_a_tower() -> None:
    tower = Tower(1, 2)
    u = tower.parameter()
    cube = tower.adjoin([-(u**3), 0, 0], None, irreducible=False)
    square = tower.adjoin_square_root(cube + 1, valued=False)
    assert tower.is_zero_divisor(tower.reduce((cube - u) * square))
    assert not tower.is_zero_divisor(cube - square)
    # Its norm is zero at the value that is tried first, whichever that is.
    assert not tower.is_zero_divisor(cube * prod(u - value for value in range(1009)))


@pytest.mark.parametrize("seed", range(6))
def test_factors_do_not_depend_on_what_was_factored_before(seed):
    random = Random(seed)
    x, y, z = fmpz_mpoly_ctx.get(("x", "y", "z"), "lex").gens()
    pool = [x, y - 1, x * z + y, x * x + y * y, 2 * y + 3, z**3 - x, x * y - z * z + 5]
    for _ in range(30):
        p = prod(random.choices(pool, k=random.randint(1, 5)), start=random.choice((1, -6)))
        assert factored(p) == p.factor()
        even = all(c > 0 and not any(k % 2 for k in ks) for ks, c in p.terms())
        assert is_sum_of_even_powers(p) == even
