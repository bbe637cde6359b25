"""A product that would take long is refused before it is begun."""

import pytest

from gtp.arithmetic.substitution import substituted
from gtp.arithmetic.tower import Tower
from gtp.errors import TooLarge


def test_a_substitution_counts_its_products():
    tower = Tower(3, 0)
    x, y, z = (tower.parameter() for _ in range(3))
    images = {0: (y + 1, z)}
    assert substituted([x * x - 1, x], images, 100) == [(y + 1) ** 2 - z * z, (y + 1) * z]
    with pytest.raises(TooLarge):
        substituted([x**40], images, 100)


def test_a_tower_multiplies_and_splits_only_what_it_has_room_for():
    tower = Tower(3, 1)
    x, y, z = (tower.parameter() for _ in range(3))
    root, large = tower.adjoin_square_root(x, False), (x + y + z + 1) ** 24
    tower.largest_square = 10
    assert tower.product(root + y, root - y) == x - y * y
    with pytest.raises(TooLarge):
        tower.product(large, large)
    with pytest.raises(TooLarge):
        tower.squarefree(large)
