"""What someone tries in the first hour, and is told."""

import pytest
from support import ROOT, geo, prove_one, run_gtp

from gtp.language.reader import Mistakes, read_theorem
from gtp.language.spelling import english
from gtp.language.statements import Passage
from gtp.report.figure import scenes_of
from gtp.report.text import sentence

PAPPUS = ROOT / "theorems" / "pappus.geo"


def read(statements):
    return read_theorem(Passage(geo(statements), 1))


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
        read(f"{first}; prove C on AB")
    (found,) = raised.value.diagnostics
    assert suggestion in found.suggestion


def test_a_length_between_unnamed_points_stays_a_formula():
    theorem = read("free A, B, P; prove dist(P, foot(P, AB)) = dist(A, B)")
    text = english(theorem.goals[0].term, theorem.names)
    assert text == "dist(P, foot(P, line(A, B))) = |AB|"


def test_an_article_gets_a_capital_and_a_name_does_not():
    texts = ("a step fails", "it is so", "a is the point", "ia is the point", "a and b", "x1 = 0")
    assert [sentence(text).split()[0] for text in texts] == ["A", "It", "a", "ia", "a", "x1"]


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("mine.geo", "gtp prove mine.geo"),
        ("prov mine.geo", "`gtp prove`"),
        ("prove mine", "did you mean mine.geo?"),
        ("prove pappus", "gtp examples NAME"),
        ("prove saved.json", "`gtp check`"),
        ("check mine.geo", "--certificate"),
        ("words sqrt", "square both sides"),
    ],
)
def test_a_wrong_command_line_gets_advice(tmp_path, arguments, advice):
    (tmp_path / "mine.geo").write_text(geo("free A; prove A = A"))
    (tmp_path / "saved.json").write_text('{"schema": 1, "certificates": []}')
    done = run_gtp(*arguments.split(), cwd=tmp_path)
    assert done.returncode == 2
    assert advice in done.stdout + done.stderr


def test_a_word_is_found_by_its_everyday_name():
    assert "dist(A, B)" in run_gtp("words", "length").stdout


def test_text_in_a_file_named_like_a_page_is_pointed_out(tmp_path):
    arguments = "prove", PAPPUS, "-o", tmp_path / "page.html"
    assert "add --format html" in run_gtp(*arguments).stderr
    assert "--format" not in run_gtp(*arguments, "--format", "text").stderr


def test_a_summary_has_the_counterexample_that_it_speaks_of():
    text = geo("A = point(0, 0); B = point(3, 4); prove dist(A, B) = 6")
    done = run_gtp("prove", "-", PAPPUS, stdin=text)
    assert "\n    A = (0, 0), B = (3, 4)\n" in done.stdout


def test_the_slowest_goals_name_their_back_ends_in_a_comparison():
    done = run_gtp("prove", PAPPUS, PAPPUS, "--backend", "all")
    assert "(coordinate)" in done.stdout.partition("Slowest")[2]


@pytest.mark.parametrize("format", ["html", "latex"])
def test_the_seed_reaches_the_figures_of_a_document(format):
    text = geo("free A, B, C; semifree P on AB; prove P on BA")
    one, again, other = (
        run_gtp("prove", "-", "--format", format, "--seed", seed, stdin=text).stdout
        for seed in (1, 1, 2)
    )
    assert one == again != other


def test_drawing_takes_the_same_timeouts_as_proving():
    text = geo("free A, B; semifree P on AB; prove P on BA")
    assert "<svg" in run_gtp("draw", "-", "--timeout", "20.5", stdin=text).stdout


@pytest.mark.parametrize(("degrees", "squares"), [(90, 1), (60, 0)])
def test_an_assumed_right_angle_is_marked(degrees, squares):
    text = f"free A, B, C; assume angle(A, C, B) = {degrees}; prove midpoint(A, B) on AB"
    (scene,) = scenes_of(prove_one(text), read(text), effort=0.1)
    assert sum(stroke.is_mark for stroke in scene.strokes) == squares
