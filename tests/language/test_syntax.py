"""Notation, questions and drawings as the reader stores them."""

import pytest
from gmpy2 import mpq

from gtp.errors import InputError
from gtp.formats.mistakes import read_geo
from gtp.language.statements import Passage


def read(text):
    return read_geo(Passage(text, 1))


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("|A1B'|", "dist(A1, B')"),
        ("|AB|*|BC|^2", "dist(A, B)*dist(B, C)^2"),
        ("∡A1B'C", "angle(A1, B', C)"),
        ("∡(AB, BC)", "angle(AB, BC)"),
        ("2|AB|² + 3√2", "2*|AB|^2 + 3*sqrt(2)"),
        ("-2∠ABC - 0.5(|AB| + 1)°", "(-2)*∠ABC - 0.5*(|AB| + 1)"),
        ("√3/2*|AB|³", "(sqrt(3)/2)*|AB|^3"),
        ("|2|AB| - 2|", "abs(2*|AB| - 2)"),
        ("2*|AB| : 3|BC|/4", "(2*|AB|)/(3*|BC|/4)"),
        ("|AB|*x((1, -2))", "|AB|*x(point(1, -2))"),
    ],
)
def test_notation_is_the_word(short, long):
    scope = read(f"free A, B, C, A1, B'\nx = {short}\ny = {long}\nprove x = y").scope
    assert scope["x"] is scope["y"]


@pytest.mark.parametrize(
    ("short", "long"),
    [
        ("AB ⊥ BC", "perpendicular(AB, BC)"),
        ("not AB ∥ CD ∥ AC", "not (parallel(AB, CD) and parallel(CD, AC))"),
        ("|AB| = |BC| = 2s", "|AB| = |BC| and |BC| = 2*s"),
        ("0 < s = t <= 1", "0 < s and s = t and t <= 1"),
        ("s : t : |AB| = 2 : 3 : 4", "s/t = 2/3 and t/|AB| = 3/4"),
        ("s = 1 or s = 2, ∠ABC = t°", "(s = 1 or s = 2) and ∠ABC = t"),
        ("s = 2or 1 = |t - 2|or|t| = 1", "s = 2 or 1 = abs(t - 2) or abs(t) = 1"),
    ],
)
def test_a_claim_of_school_is_the_claim_in_words(short, long):
    theorem = read(f"free A, B, C, D\nscalar s, t\nassume {short}\nprove {long}")
    assert theorem.assumptions[0].term is theorem.goals[0].term


def test_new_keywords_stay_names():
    theorem = read(
        "free A, I, N, P, in, range\nfind = PI\nnear = [A IN]\ndefine = [A in range]\n"
        "findé = 2\nprove A on find"
    )
    assert theorem.scope["find"].word.name == "line"
    assert [theorem.names[point] for point in theorem.scope["near"].args] == ["A", "I", "N"]


def test_near_is_exact():
    theorem = read("free A, B\nnear A (-0.1, 2.5e-3)\nNear B(1E2, +3)\nprove A = B")
    assert [*theorem.near.values()] == [(mpq(-1, 10), mpq(1, 400)), (100, 3)]


def test_the_forms_of_a_question():
    theorem = read(
        "free A, B\na = |AB|\nb = 2*a\nfind a\nexpect 2 or 1/3 or unknown\nfind a^2 in a, b\n"
        "find range of a\nfind locus of B\nexpect unknown"
    )
    value, formula, bounds, locus = (goal.question for goal in theorem.goals)
    assert (value.kind, formula.kind, bounds.kind) == ("value", "formula", "range")
    assert [term.value for term in value.expected] == [2, mpq(1, 3)]
    assert theorem.goals[0].expected == ("proved", "unknown")
    assert formula.names == ("a", "b")
    assert locus.subject is theorem.scope["B"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("prove ∡AB = 0", "not three point names"),
        ("prove ∡ABD = 0", "`D` is not defined"),
        ("free AA\nprove |AAA| = 1", "reads in two ways"),
        ("prove |A| = 1", "bars hold"),
        ("prove |AB| = 1/2|BC|", "unexpected"),
        ("prove |AB| = 2^2|BC|", "unexpected"),
        ("prove |AB| = √2^3", "unexpected"),
        ("prove |AB| = 1e5", "unexpected"),
        ("prove |AB| : |BC| : |CA| = 2 : 3", "another of as many"),
        ("prove |AB| : |BC| : |CA| < 2 : 3 : 4", "another of as many"),
        ("prove |AB| : |BC| = 2 : 0", "division by zero"),
        ("assume A, B on BC", "not a claim"),
        ("find AB", "no value to find of a line"),
        ("find |AB| in C", "names no quantity"),
        ("find |AB|\nexpect A", "a point, not a number"),
        ("prove A = B\nexpect 5", "not a verdict"),
        ("near A (1, 2, 3)", "one coordinate for each"),
    ],
)
def test_mistakes(line, cause):
    with pytest.raises(InputError, match=cause):
        read("free A, B, C\n" + line)


def test_commas_part_questions():
    theorem = read("free A, B\n Find |AB|,dist(A, # or, rather\n  B)^2, A  # and, so on\nexpect B")
    assert [goal.text for goal in theorem.goals] == ["find |AB|", "find dist(A, B)^2", "find A"]
    assert [len(goal.question.expected) for goal in theorem.goals] == [0, 0, 1]
