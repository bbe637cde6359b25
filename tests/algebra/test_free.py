import random
from itertools import combinations, product

import pytest
from flint import fmpq_mat
from gmpy2 import mpq

from gtp.algebra import free
from gtp.algebra.algebras import Free
from gtp.algebra.exterior import ideal as exterior_ideal
from gtp.arithmetic import exterior
from gtp.errors import GaveUp
from gtp.formats.algebra.polynomials import read_polynomials

ORDERS = ("deglex", "deginvlex", "degrevlex")


def read(text):
    return read_polynomials(text.replace(",", "\n"), Free("xyz"))


def words(length, letters=2):
    return ["".join(word) for word in product(map(chr, range(letters)), repeat=length)]


def lifted(p):
    return {"".join(map(chr, exterior.variables(m))): c for m, c in p.items()}


def anticommutation(size, squares):
    pairs = combinations(map(chr, range(size)), 2)
    relations = [{a + b: mpq(1), b + a: mpq(1)} for a, b in pairs]
    return relations + [{chr(i) * 2: mpq(1)} for i in range(size) if squares]


def test_the_braid_relation_has_an_infinite_basis_and_the_result_says_so():
    expected = read(",".join(f"x y^{n} x y - y x y^2 x^{n - 1}" for n in (4, 3, 2)) + ", xyx - yxy")
    assert free.groebner(read("xyx - yxy"), 7) == (expected, False)


def test_the_symmetric_group_on_three_letters_has_six_normal_words():
    basis, complete = free.groebner(read("x^2 - 1, y^2 - 1, (xy)^3 - 1"), 10)
    forms = {min(free.divide({w: mpq(1)}, basis)[1]) for n in range(7) for w in words(n)}
    assert complete and len(forms) == 6


def test_a_bound_below_a_needed_overlap_is_reported_and_one_below_idle_overlaps_is_not():
    assert free.groebner(read("x^2 - y"), 2) == (read("x^2 - y"), False)
    assert free.groebner(read("x^2 - y"), 3) == (read("x^2 - y, xy - yx"), True)
    assert free.groebner(read("xy - yx, yz - zy, xz - zx"), 2).complete


@pytest.mark.parametrize("side", ["left", "right", "two-sided"])
def test_homogeneous_normal_forms_agree_with_linear_algebra(side):
    for seed in range(15):
        rng, order = random.Random(seed), ORDERS[seed % 3]
        ideal = [
            {w: mpq(rng.choice([-2, -1, 1, 3])) for w in rng.sample(words(degree), 3)}
            for degree in rng.choices([2, 3, 3, 4], k=2)
        ]
        basis = free.groebner(ideal, 6, order, side).elements
        rows = []
        for p in ideal:
            spare = 6 - len(min(p))
            cuts = {"left": [spare], "right": [0], "two-sided": range(spare + 1)}[side]
            for w, cut in product(words(spare), cuts):
                rows.append({w[:cut] + middle + w[cut:]: c for middle, c in p.items()})
        assert not any(free.divide(row, basis, order, side)[1] for row in rows)
        rank = fmpq_mat([[int(row.get(w, 0)) for w in words(6)] for row in rows]).rank()
        normal = [w for w in words(6) if w in free.divide({w: mpq(1)}, basis, order, side)[1]]
        assert len(normal) == 2**6 - rank


def test_with_the_squares_the_free_algebra_decides_the_memberships_of_the_exterior_one():
    verdicts = []
    for seed in range(30):
        rng = random.Random(seed)

        def polynomial(terms, rng=rng):
            return {m: mpq(rng.choice([-2, -1, 1, 3])) for m in rng.sample(range(1, 32), terms)}

        ideal = [polynomial(rng.randint(2, 3)) for _ in range(2)]
        basis = exterior_ideal.groebner(ideal, 5, side="two-sided")
        free_basis, complete = free.groebner([*map(lifted, ideal), *anticommutation(5, True)], 12)
        assert complete
        member = exterior.wedge(exterior.wedge(polynomial(2), ideal[0]), polynomial(2))
        for goal in (member, polynomial(3), *({m: mpq(1)} for m in range(32))):
            remainder = exterior_ideal.divide(goal, basis)[1]
            assert (not free.divide(lifted(goal), free_basis)[1]) == (not remainder)
            verdicts.append(not remainder)
    assert 200 < sum(verdicts) < len(verdicts) - 200


def test_without_the_squares_it_misses_a_membership():
    [generator, goal] = read("1 + x, 1")  # (1 - x) ^ (1 + x) = 1
    for squares in (True, False):
        basis, complete = free.groebner([generator, *anticommutation(3, squares)], 10)
        assert complete
        assert (not free.divide(goal, basis)[1]) == squares


def test_xz_divides_xyz_once_the_basis_is_complete():
    generators = [*read("xz"), *anticommutation(3, True)]
    [goal] = read("xyz")
    assert free.divide(goal, free.groebner(generators, 10).elements)[1] == {}
    assert free.divide(goal, free.groebner(generators[1:], 10).elements)[1] != {}


def test_lex_is_refused_and_a_budget_ends_the_work():
    with pytest.raises(ValueError, match="not admissible"):
        free.groebner(read("x"), 5, "lex")
    with pytest.raises(GaveUp):
        free.groebner(read("xyx - yxy"), 10**6, budget=10_000)
