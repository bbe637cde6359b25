import random
from itertools import combinations

import pytest
from benchmarks import singular
from flint import fmpq_mat
from gmpy2 import mpq
from support import require_tool, shared_data

from gtp.algebra.algebras import Exterior
from gtp.algebra.budget import Budget
from gtp.algebra.exterior import graded as exterior_graded
from gtp.algebra.exterior import normal_forms
from gtp.algebra.exterior.division import Leads, Monic
from gtp.algebra.exterior.ideal import cofactors, contains, divide, groebner, radical_exponent
from gtp.algebra.exterior.normal_forms import NormalForms
from gtp.algebra.orders import ADMISSIBLE, INADMISSIBLE, ranking
from gtp.algebra.printing import show_exterior as show
from gtp.arithmetic.exterior import add, scale, wedge
from gtp.errors import GaveUp
from gtp.formats.algebra.polynomials import read_polynomials


def names(count):
    return [f"e{i + 1}" for i in range(count)]


def read(text, variables=None):
    return read_polynomials(text.replace(",", "\n"), Exterior(variables or names(9)))


def same(first, second):
    return sorted(map(sorted, map(dict.items, first))) == sorted(
        map(sorted, map(dict.items, second))
    )


def random_polynomial(rng, size, degrees, terms):
    monomials = (rng.sample(range(size), rng.choice(degrees)) for _ in range(terms))
    return {sum(1 << i for i in m): mpq(rng.choice([-3, -2, -1, 1, 2, 5])) for m in monomials}


def random_ideal(seed, homogeneous, sizes=(4, 7)):
    rng = random.Random(seed)
    size = rng.randint(*sizes)
    ideal = []
    for _ in range(rng.randint(1, 4)):
        degrees = [rng.choice([1, 2, 2, 2, 3, 3])] if homogeneous else [1, 2, 2, 3, 3, 4]
        ideal.append(random_polynomial(rng, size, degrees, rng.choice([2, 3, 4, 9])))
    return ideal, size


def combination(factors, polynomials):
    total = {}
    for factor, p in zip(factors, polynomials, strict=True):
        total = add(total, wedge(factor, p))
    return total


def basis_by_elimination(ideal, size, order, side):
    """From the definition: the echelon form of all multiples, without its redundant rows."""
    columns = sorted(range(1 << size), key=ranking(order, size), reverse=True)
    everything, one = [{m: mpq(1)} for m in columns], [{0: mpq(1)}]
    rows = ideal
    for lefts, rights in ((everything, one), (one, everything)):
        if side != ("right" if lefts is everything else "left"):
            rows = [wedge(wedge(a, p), b) for p in rows for a in lefts for b in rights]
    echelon, height = fmpq_mat([[int(p.get(m, 0)) for m in columns] for p in rows]).rref()
    found = [
        {m: mpq(str(c)) for m, c in zip(columns, row, strict=True) if c}
        for row in echelon.tolist()[:height]
    ]
    leads = [next(iter(p)) for p in found]
    return [p for p, m in zip(found, leads, strict=True) if sum(k & m == k for k in leads) == 1]


def test_the_orders_are_those_of_bracheys_example_1():
    listed = {
        "lex": "e123, e12, e13, e1, e23, e2, e3, 1",
        "invlex": "e123, e23, e13, e3, e12, e2, e1, 1",
        "deglex": "e123, e12, e13, e23, e1, e2, e3, 1",
        "deginvlex": "e123, e23, e13, e12, e3, e2, e1, 1",
    }
    for order, text in listed.items():
        assert sorted(range(8), key=ranking(order, 3), reverse=True) == list(map(min, read(text)))
    for order in INADMISSIBLE:
        with pytest.raises(ValueError, match="not admissible"):
            groebner(read("e1"), 1, order)


EXAMPLE_6 = "-e13 + 3 e46 - e6 - e2356, e2"
EXAMPLE_7 = "e2456 - e3, e14 - e36, e1256 - e13"


@pytest.mark.parametrize(
    ("ideal", "order", "side", "expected"),
    [
        (
            "e56 - e13, e45 - e23",
            "deginvlex",
            "left",
            "e236 - e134, e136, e235, e135, e234, e56 - e13, e45 - e23",
        ),
        ("Id + 2*e1 + 3*e3 + e1we3, e1 + 3*e2we3, e2 + e1, e1we2we3", "deglex", "left", "Id"),
        ("e1 + e3 + e13, e1 + e23, e2 + e1, e123", "deglex", "left", "e1, e2, e3"),
        (
            "7 Id - 8 e14, 6 Id + 6 e13, -4 e1 + 5 e3, Id - 2e34 - 2e23 + e14 + e13 + e3",
            "deglex",
            "left",
            "Id",
        ),
        (EXAMPLE_6, "deglex", "left", "e13 - 3 e46 + e6, e16, e36, e2"),
        (EXAMPLE_6, "deglex", "two-sided", "e2, e56, e46, e36, e16, e13 + e6"),
        (EXAMPLE_7, "deginvlex", "left", "e13, e23, e14, e34, e35, e36, e1256, e2456 - e3"),
    ],
)
def test_bracheys_examples_2_to_7(ideal, order, side, expected):
    assert same(groebner(read(ideal), 6, order, side), read(expected))


def test_bracheys_member_reduces_to_zero_by_the_glib_but_not_by_the_glb():
    [f] = read("-6 e2456 + 6 e3 - 2 e1256 - 2 e12456 + 2 e13 + 2 e134 - 2 e123 + 2 e136")
    glb, glib = (groebner(read(EXAMPLE_7), 6, "deginvlex", kind=kind) for kind in ("glb", "glib"))
    assert same(glb, read("e2456 - e3, e1256 - e13, -e13 + e134, -e14 + e36"))
    assert [divide(f, glb, "deginvlex")[1]] == read("-2 e123")
    assert divide(f, glib, "deginvlex")[1] == {}


def test_a_glb_gives_one_normal_form_whichever_divisor_is_tried_first():
    for seed in range(25):
        rng, (ideal, size) = random.Random(seed), random_ideal(seed, False, (4, 5))
        glb = groebner(ideal, size, kind="glb")
        for monomial in range(1 << size):
            p, shuffled = {monomial: mpq(1)}, rng.sample(glb, len(glb))
            assert divide(p, glb)[1] == divide(p, shuffled)[1]


POINTS = ["M3", "M2", "M1", "B3", "B2", "B1", "A3", "A2", "A1"]


def test_tchoupaevas_division():
    p, *divisors = read("M3^M2 - M3^M1 + M2^M1, 2*M1 - B1 - A1, 2*M2 - B2 - A2", POINTS)
    quotients, remainder = divide(p, divisors, "lex")
    assert quotients == read("-1/2 M3 + 1/2 M2, 1/2 M3 - 1/4 B1 - 1/4 A1", POINTS)
    expected = "(M3^B2 - M3^B1 + M3^A2 - M3^A1)/2 + (B2^B1 - B1^A2 + B2^A1 + A2^A1)/4"
    assert [remainder] == read(expected, POINTS)


@pytest.mark.parametrize(("sign", "size", "holds"), [("+", 7, True), ("-", 9, False)])
def test_the_gauss_line_needs_the_right_sign_in_h4(sign, size, holds):
    goal, *hypotheses = read(
        "(M1 - M2)^(M1 - M3), A3^A2 - A3^A1 + A2^A1, B2^B1 - B2^A3 + B1^A3, B3^B2 - B3^A1 + B2^A1,"
        f"B3^B1 - B3^A2 {sign} B1^A2, 2*M1 - B1 - A1, 2*M2 - B2 - A2, 2*M3 - B3 - A3",
        POINTS,
    )
    basis = groebner(hypotheses, 9, "lex")
    assert len(basis) == size
    assert (not divide(goal, basis, "lex")[1]) == contains(hypotheses, [goal]) == holds


def test_200_random_bases_equal_singulars():
    require_tool("Singular")
    problems, ours = [], []
    for seed in range(200):
        ideal, size = random_ideal(seed, homogeneous=seed % 2)
        order, two_sided = ADMISSIBLE[seed % 5], seed % 4 > 1
        texts = [show(p, names(size), "*") for p in ideal]
        setting = singular.exterior_ring(names(size), order)
        problems.append((setting, texts, "twostd" if two_sided else "std"))
        ours.append(
            (groebner(ideal, size, order, "two-sided" if two_sided else "left"), size, order)
        )
    for (basis, size, order), texts in zip(ours, singular.bases(problems), strict=True):
        theirs = read(",".join(texts), names(size))
        # With the variables reversed, Singular's monic polynomial may be minus ours.
        assert same(basis, [scale(p[max(p, key=ranking(order, size))], p) for p in theirs])


@pytest.mark.parametrize("side", ["left", "right", "two-sided"])
def test_random_bases_equal_those_from_the_definition(side):
    for seed in range(30):
        ideal, size = random_ideal(seed, seed % 3 == 0, (4, 4 if side == "two-sided" else 6))
        order = ADMISSIBLE[seed % 5]
        expected = basis_by_elimination(ideal, size, order, side)
        assert groebner(ideal, size, order, side) == expected
        glib, minimal = (groebner(ideal, size, order, side, kind) for kind in ("glib", "minimal"))
        assert len(minimal) == len(expected)
        p = random_polynomial(random.Random(seed), size, [1, 2, 3], 12)
        forms = [divide(p, basis, order, side)[1] for basis in (expected, glib, minimal)]
        assert forms[0] == forms[1] == forms[2]


@pytest.mark.parametrize("dense", [True, False])
def test_either_linear_algebra_route_alone_gives_the_basis(monkeypatch, dense):
    monkeypatch.setattr(exterior_graded, "_is_dense", lambda *_: dense)
    for seed in range(20):
        ideal, size = random_ideal(seed, True, (5, 6))
        assert groebner(ideal, size) == basis_by_elimination(ideal, size, "deglex", "left")


@pytest.mark.parametrize("least_cells", [0, 10**9])
def test_remainders_that_are_put_off_give_the_basis(monkeypatch, least_cells):
    monkeypatch.setattr(exterior_graded, "_is_dense", lambda *_: False)
    monkeypatch.setattr(normal_forms, "_SHORT", 1)
    monkeypatch.setattr(normal_forms, "_LEAST_CELLS", least_cells)
    for seed in range(20):
        ideal, size = random_ideal(seed, True, (5, 6))
        assert groebner(ideal, size) == basis_by_elimination(ideal, size, "deglex", "left")


def test_a_mixed_ideal_whose_pairs_explode_is_done_as_one_matrix():
    rng = random.Random(8)
    ideal = [random_polynomial(rng, 8, [2, 3], 10) for _ in range(3)]
    with pytest.raises(GaveUp):
        groebner(ideal, 8, kind="glib", budget=1_500_000)
    assert groebner(ideal, 8, budget=1_500_000) == basis_by_elimination(ideal, 8, "deglex", "left")


@pytest.mark.parametrize("homogeneous", [True, False])
def test_a_member_has_cofactors_and_a_stranger_has_none(homogeneous):
    strangers = 0
    for seed in range(40):
        rng, (ideal, size) = random.Random(seed), random_ideal(seed, homogeneous)
        member = combination([random_polynomial(rng, size, [0, 1, 2], 3) for _ in ideal], ideal)
        assert contains(ideal, [member])
        assert combination(cofactors(ideal, member), ideal) == member
        other = random_polynomial(rng, size, [2], 3)
        quotients, remainder = divide(other, basis := groebner(ideal, size))
        assert add(combination(quotients, basis), remainder) == other
        if remainder:
            strangers += 1
            assert not contains(ideal, [member, other])
            assert cofactors(ideal, add(member, other)) is None
    assert strangers > 20


def test_membership_stops_at_the_degree_of_its_goal():
    rng = random.Random(0)
    ideal = [random_polynomial(rng, 40, [2], 6) for _ in range(12)]
    goal = add(wedge({1: mpq(1)}, ideal[0]), wedge({2: mpq(3)}, ideal[1]))
    assert contains(ideal, [goal], budget=100_000)
    with pytest.raises(GaveUp):
        groebner(ideal, 40, budget=100_000)


def test_there_is_no_limit_of_nine_variables():
    many = names(300)
    ideal = read("e300 + e1*e150", many)
    assert groebner(ideal, 300) == read("e1*e150 + e300, e1*e300, e150*e300", many)


def test_the_radical_query_accepts_what_does_not_vanish():
    f, g, top = read("e12 + e34, e12, e1234")
    assert radical_exponent(f, [top]) == 2
    assert radical_exponent(top, [top]) == 1
    assert radical_exponent(g, [top]) is None
    assert radical_exponent(add(g, {0: mpq(1)}), [top]) is None


def test_the_size_of_a_benchmark_basis():
    ideal = read(shared_data("exterior/dense-10.txt").read_text(), names(10))
    basis = groebner(ideal, 10)
    assert len(basis) == 97
    leads = [max(p, key=ranking("deglex", 10)) for p in basis]
    assert not any(a & b in (a, b) for a, b in combinations(leads, 2))


def test_a_chain_of_reductions_may_be_longer_than_the_stack():
    chain = [Monic(1 << i + 1, {1 << i: mpq(-2)}) for i in range(1200)]
    assert NormalForms(Leads(chain), Budget(None)).of({1 << 1200: mpq(1)}) == {1: 2**1200}
