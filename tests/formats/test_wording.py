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
    theorem = read("free A, B, P; prove dist(P, foot(P, AB)) = dist(A, B)")
    text = english(theorem.goals[0].term, theorem.names)
    assert text == "dist(P, foot(P, line(A, B))) = |AB|"
