from itertools import pairwise
from math import prod

import pytest
from flint import fmpz_mat
from hypothesis import given, settings
from hypothesis import strategies as st

from gtp.algebra.cayley.straighten import factor, straighten
from gtp.errors import GaveUp

quick = settings(max_examples=60, deadline=None, derandomize=True)


def polynomials(size, degree):
    bracket = st.sets(st.integers(0, size + 3), min_size=size, max_size=size)
    monomial = st.lists(bracket.map(sorted).map(tuple), max_size=degree).map(sorted).map(tuple)
    return st.dictionaries(monomial, st.integers(-3, 3).filter(bool), min_size=1, max_size=3)


def value(p, size):
    def point(i):
        return [pow(7 + row, 11 + i * i, 1009) for row in range(size)]

    def determinant(bracket):
        return int(fmpz_mat([point(i) for i in bracket]).det())

    return sum(c * prod(map(determinant, m)) for m, c in p.items())


def read(text):
    """'123 145 - 124 135' is [123][145] - [124][135]."""
    p = {}
    for term in text.replace("- ", "+ -").split("+"):
        brackets = sorted(tuple(map(int, word)) for word in term.replace("-", "").split())
        p[tuple(brackets)] = -1 if "-" in term else 1
    return p


def times(p, q):
    total = {}
    for m, a in p.items():
        for n, b in q.items():
            key = tuple(sorted(m + n))
            total[key] = total.get(key, 0) + a * b
    return {m: c for m, c in total.items() if c}


@quick
@given(st.data(), st.integers(1, 4))
def test_straightening_keeps_the_value_and_gives_standard_tableaux(data, size):
    p = data.draw(polynomials(size, 4))
    standard = straighten(p)
    assert value(standard, size) == value(p, size)
    for monomial in standard:
        assert all(x <= y for a, b in pairwise(monomial) for x, y in zip(a, b, strict=True))


def test_plucker_relations_vanish_and_their_neighbours_do_not():
    for relation in ("12 34 - 13 24 + 14 23", "123 145 - 124 135 + 125 134"):
        assert straighten(read(relation)) == {}
        assert factor(read(relation)) == (0, [])
        assert straighten(read(relation.replace("-", "+")))


def test_past_the_limit_zero_is_still_found_and_nothing_else_is_called_zero():
    relation = read("123 145 - 124 135 + 125 134")
    assert straighten(relation, limit=0) == {}
    with pytest.raises(GaveUp):
        straighten(read("125 134"), limit=0)


def test_a_hidden_product_of_brackets_is_found():
    assert factor(read("124 135 - 125 134")) == (1, [(read("123"), 1), (read("145"), 1)])


def test_the_conic_through_six_points_is_irreducible():
    conic = read("123 145 246 356 - 124 135 236 456")
    number, [(part, exponent)] = factor(conic)
    assert (abs(number), exponent) == (1, 1)
    assert number * value(part, 3) == value(conic, 3) != 0


@quick
@given(st.data(), st.integers(1, 4))
def test_factors_multiply_back_and_those_of_a_product_are_those_of_its_parts(data, size):
    p, q = data.draw(polynomials(size, 2)), data.draw(polynomials(size, 2))
    number, parts = factor(straighten(times(p, q)))
    assert number * prod(value(f, size) ** e for f, e in parts) == value(p, size) * value(q, size)

    def flat(factors):
        return sorted(sorted(f.items()) for f, e in factors for _ in range(e))

    assert not number or flat(parts) == flat(factor(p)[1] + factor(q)[1])
