"""Terms and mistakes in words."""

import pytest
from support import prove_one, read

from gtp.formats.mistakes import read_geo
from gtp.formats.spelling import english
from gtp.language.reader import Mistakes
from gtp.language.statements import Passage


@pytest.mark.parametrize(
    ("claims", "lengths"),
    [
        ("prove AP = PB", "dist(A, P) = dist(P, B)"),
        ("assume CA=CB; prove C on AB", "dist(C, A) = dist(C, B)"),
        ("prove line(A, P) = line(P, B)", None),
    ],
)
def test_an_equation_of_lines_that_looks_like_one_of_lengths_gets_a_note(claims, lengths):
    result = prove_one(f"free A, B, C; semifree P on AB; {claims}")
    assert result.status == "proved"
    told = [note.split("`")[-2] for note in result.notes if "For lengths" in note]
    assert told == ([lengths] if lengths else [])


@pytest.mark.parametrize(
    ("first", "suggestion"),
    [("triangle ABC", "free A, B, C"), ("free A B C", "free A, B, C"), ("free ABC", "A, B, C")],
)
def test_a_triangle_in_other_words_is_one_mistake(first, suggestion):
    with pytest.raises(Mistakes) as raised:
        read_geo(Passage(f"{first}\nprove C on AB", 1))
    (found,) = raised.value.diagnostics
    assert suggestion in found.suggestion


def test_a_length_between_unnamed_points_stays_a_formula():
    theorem = read("free A, B, P; prove dist(A, foot(P, AB)) = dist(A, B)")
    text = english(theorem.goals[0].term, theorem.names)
    assert text == "dist(A, foot(P, line(A, B))) = |AB|"


@pytest.mark.parametrize(
    ("lines", "suggestion"),
    [
        ("prove ∠A = 40", "∠CAB"),
        ("prove |AB| = 1/2|BC|", "whichever you mean"),
        ("prove |AB| = 5cm", "no unit"),
        ("prove A != B != C", "distinct("),
        ("find |AB| : |BC| : |CA|", "two terms at a time"),
        ("M := midpoint(A, B)", "= alone"),
        ("prove AB || BC", "parallel(AB, BC)"),
        ("prove |AB||BC| = 3", "a product with *"),
        ("prove |AB| => 3", ">="),
        ("prove |AB| + 1 : |BC| = 2:3", "in brackets"),
        ("prove |AB| = 5 cm", "no unit"),
        ("prove angle ABC = 30", "∠ABC"),
        ("prove ∠ABCD = 30", "by three points"),
        ("prove square(ABCA)", "write A, B, C, A"),
        ("prove A < B", "between("),
        ("prove arc(A, B) = 30", "arc_measure("),
        ("prove root(x^2 - 2, 1) < 0", "is t"),
        ("find |AB|\nexpect 5, 6", "2 or sqrt(3)"),
        ("find |AB|\nexpect x = 5", "the value alone"),
    ],
)
def test_a_habit_from_school_is_answered_with_our_way(lines, suggestion):
    with pytest.raises(Mistakes) as raised:
        read_geo(Passage(f"free A, B, C\n{lines}", 1))
    assert [suggestion in found.suggestion for found in raised.value.diagnostics] == [True]


@pytest.mark.parametrize(
    ("asked", "values"),
    [
        ("find area(A, B, C)", ["-6", "6"]),
        ("find abs(area(A, B, C))", ["6"]),
        ("assume counterclockwise(A, B, C); find area(A, B, C)", ["6"]),
    ],
)
def test_an_area_of_either_sign_gets_a_note(asked, values):
    result = prove_one(f"free A, B, C; assume |AB| = 3 and |BC| = 4 and ∠ABC = 90; {asked}")
    assert [value.exact for value in result.answer.values] == values
    assert any("clockwise" in note for note in result.notes) == (len(values) == 2)


@pytest.mark.parametrize(
    ("claim", "status", "noted"),
    [
        ("prove area(A, B, M) = area(A, C, M)", "disproved", True),
        ("prove area(A, B, M) = area(A, M, C)", "proved", False),
        ("prove abs(area(A, B, M)) = abs(area(A, B, C))", "disproved", False),
        ("find area(A, B, M) : area(A, C, M)", "proved", True),
    ],
)
def test_a_surprise_that_may_come_from_the_sign_of_an_area_gets_the_note(claim, status, noted):
    result = prove_one(f"free A, B, C; M = midpoint(B, C); {claim}")
    assert result.status == status
    assert any("clockwise" in note for note in result.notes) == noted
