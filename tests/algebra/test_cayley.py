"""The laws that Fuchs and Théry prove, in every rank up to 5, on numbers and on symbols."""

from itertools import product

import pytest
from flint import fmpz_mat, fmpz_mpoly_ctx
from hypothesis import given, settings
from hypothesis import strategies as st

from gtp.algebra.cayley.coordinates import bracket, contract, factor, join, meet, star, vector

quick = settings(max_examples=40, deadline=None, derandomize=True)
ranks, numbers = st.integers(1, 5), st.integers(-9, 9)


def multivector(data, rank, step=None):
    monomials = [m for m in range(1 << rank) if step in (None, m.bit_count())]
    terms = st.dictionaries(st.sampled_from(monomials), numbers.filter(bool), min_size=1)
    return data.draw(terms)


def graded(data, rank):
    step = data.draw(st.integers(0, rank))
    return step, multivector(data, rank, step)


def times(c, x):
    return {m: c * a for m, a in x.items() if c != 0}


def plus(x, y):
    return {m: c for m in x | y if (c := x.get(m, 0) + y.get(m, 0)) != 0}


def symbolic_points(count, rank=3):
    symbols = fmpz_mpoly_ctx.get(("x", count * rank), "lex").gens()
    return [vector(symbols[i : i + rank]) for i in range(0, len(symbols), rank)]


def test_the_table_of_the_meet():
    basis = dict(
        zip(["1", "a", "b", "c", "ab", "ac", "bc", "E"], [0, 1, 2, 4, 3, 5, 6, 7], strict=True)
    )
    table = """
        0 0  0 0  0  0  0  1
        0 0  0 0  0  0  1  a
        0 0  0 0  0 -1  0  b
        0 0  0 0  1  0  0  c
        0 0  0 1  0  a  b  ab
        0 0 -1 0 -a  0  c  ac
        0 1  0 0 -b -c  0  bc
        1 a  b c  ab ac bc E
    """
    for (x, y), entry in zip(product(basis.values(), repeat=2), table.split(), strict=True):
        expected = {} if entry == "0" else {basis[entry.lstrip("-")]: -1 if "-" in entry else 1}
        assert meet({x: 1}, {y: 1}, 3) == expected


def test_the_star_reverses_the_tree_with_two_changes_of_sign():
    leaves = [7, 3, 5, 1, 6, 2, 4, 0]
    dual = star(dict(zip(leaves, range(1, 9), strict=True)), 3)
    assert [dual[m] for m in leaves] == [8, 7, -6, 5, 4, -3, 2, 1]


@quick
@given(st.data(), ranks, numbers)
def test_join_and_meet_are_associative_and_bilinear_and_have_units(data, rank, c):
    x, y, z = (multivector(data, rank) for _ in range(3))
    for operation, unit in ((join, 0), (lambda a, b: meet(a, b, rank), (1 << rank) - 1)):
        assert operation(operation(x, y), z) == operation(x, operation(y, z))
        mixed = plus(times(c, x), y)
        assert operation(mixed, z) == plus(times(c, operation(x, z)), operation(y, z))
        assert operation(z, mixed) == plus(times(c, operation(z, x)), operation(z, y))
        assert operation({unit: 1}, x) == x == operation(x, {unit: 1})


@quick
@given(st.data(), ranks)
def test_join_and_meet_commute_up_to_the_sign_of_their_steps(data, rank):
    (j, x), (k, y) = graded(data, rank), graded(data, rank)
    assert join(x, y) == times((-1) ** (j * k), join(y, x))
    assert meet(x, y, rank) == times((-1) ** ((rank - j) * (rank - k)), meet(y, x, rank))


@quick
@given(st.data(), ranks)
def test_the_star_exchanges_join_and_meet(data, rank):
    x, y, (k, z) = multivector(data, rank), multivector(data, rank), graded(data, rank)
    assert star(join(x, y), rank) == meet(star(x, rank), star(y, rank), rank)
    assert star(meet(x, y, rank), rank) == join(star(x, rank), star(y, rank))
    assert star(star(z, rank), rank) == times((-1) ** (k * (rank - k)), z)
    assert {m.bit_count() for m in star(z, rank)} == {rank - k}


@quick
@given(st.data(), ranks)
def test_the_bracket_is_the_determinant(data, rank):
    rows = [data.draw(st.lists(numbers, min_size=rank, max_size=rank)) for _ in range(rank)]
    first, *others = map(vector, rows)
    assert bracket(first, *others) == fmpz_mat(rows).det()
    assert meet(first, join({0: 1}, *others), rank).get(0, 0) == fmpz_mat(rows).det()


@quick
@given(st.data(), ranks)
def test_contraction_is_an_antiderivation_that_extends_the_dot_product(data, rank):
    form, v = multivector(data, rank, 1), multivector(data, rank, 1)
    (k, x), y = graded(data, rank), multivector(data, rank)
    assert contract(form, v).get(0, 0) == sum(c * v.get(m, 0) for m, c in form.items())
    leibniz = plus(join(contract(form, x), y), times((-1) ** k, join(x, contract(form, y))))
    assert contract(form, join(x, y)) == leibniz
    assert contract(form, contract(form, y)) == {}


@quick
@given(st.data(), ranks)
def test_an_extensor_factors_into_vectors(data, rank):
    step = data.draw(st.integers(1, rank))
    if x := join(*(multivector(data, rank, 1) for _ in range(step))):
        c, vectors = factor(x)
        assert join(*vectors) == times(c ** (step - 1), x)
        assert [{m.bit_count() for m in v} for v in vectors] == [{1}] * step


@pytest.mark.parametrize("x", [{}, {0: 2}, {1: 1, 6: 1}, {3: 1, 12: 1}, {7: 1, 56: 1}])
def test_nothing_else_factors(x):
    assert factor(x) is None


def test_a_symbolic_meet_of_planes_is_a_line_that_lies_in_both():
    points = symbolic_points(6, rank=4)
    planes = join(*points[:3]), join(*points[3:])
    _, vectors = factor(meet(*planes, 4))
    assert [join(v, plane) for v in vectors for plane in planes] == [{}] * 4
    assert join(vectors[0], *points[:2])


def test_the_bracket_lemmas_on_symbols():
    points = dict(zip("123456", symbolic_points(6), strict=True))

    def value(text):
        first, second = (bracket(*map(points.get, word)) for word in text.split())
        return first * second

    assert value("123 145") - value("125 143") == value("124 135")  # contraction_v0
    assert value("123 456") == value("145 236") - value("146 235") + value("156 234")  # split3b_v1
    assert value("123 456") == value("124 356") - value("125 346") + value("126 345")  # split3b_v2
    crossing = meet(join(points["3"], points["4"]), join(points["5"], points["6"]), 3)
    assert bracket(crossing, points["1"], points["2"]) == value("412 356") - value("312 456")


def test_desargues_and_pappus_on_symbols():
    def crossing(p, q, r, s):
        return meet(join(p, q), join(r, s), 3)

    a, b, c, d, e, f = symbolic_points(6)
    sides = bracket(crossing(a, b, d, e), crossing(a, c, d, f), crossing(b, c, e, f))
    rays = meet(crossing(a, d, b, e), join(c, f), 3)[0]
    assert sides == -bracket(a, b, c) * bracket(d, e, f) * rays != 0

    def pappus(c, f):
        return bracket(crossing(a, e, d, b), crossing(b, f, e, c), crossing(c, d, f, a))

    assert pappus(plus(a, b), plus(d, e)) == 0 != pappus(plus(a, b), f)
