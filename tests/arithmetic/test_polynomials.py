"""Factors, and zero divisors of a tower."""

from math import prod

from flint import fmpz_mpoly_ctx

from gtp.arithmetic.factoring import factored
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
