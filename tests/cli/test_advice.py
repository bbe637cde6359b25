"""What the commands tell their user."""

import pytest
from support import ROOT, geo, run_gtp

PAPPUS = ROOT / "theorems" / "pappus.geo"


@pytest.mark.parametrize(
    ("arguments", "advice"),
    [
        ("mine.geo", "gtp prove mine.geo"),
        ("prov mine.geo", "`gtp prove`"),
        ("prove mine", "did you mean mine.geo?"),
        ("prove pappus", "gtp examples NAME"),
        ("prove saved.json", "`gtp check`"),
        ("check mine.geo", "--certificate"),
        ("words cbrt", "root(t^3 - 2, 1)"),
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
