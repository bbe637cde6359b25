"""`gtp draw`, as a user runs it."""

from xml.etree import ElementTree

import pytest
from support import ROOT, run_gtp

SEVERAL = """theorem "Broken"
free A
prove colinear(A)
theorem "Midpoint <b>&"
free Ω, B
M = midpoint(Ω, B)
prove collinear(Ω, M, B)
prove M = B
theorem "Degenerate"
free A, B
P = AB & AB
prove P = A
theorem "Numbers"
scalar s
prove s*s = s^2
"""


@pytest.fixture
def several(tmp_path):
    (tmp_path / "several.geo").write_text(SEVERAL, "utf-8")
    return tmp_path / "several.geo"


def title_of(text):
    return ElementTree.fromstring(text)[0].text


def test_the_picture_in_the_readme_is_current(tmp_path):
    done = run_gtp("draw", "theorems/pappus.geo", "--output", tmp_path / "pappus.svg")
    assert (done.returncode, done.stdout) == (0, "")
    assert done.stderr.startswith("proved  Pappus")
    drawn, kept = (
        (folder / "pappus.svg").read_text("utf-8") for folder in (tmp_path, ROOT / "docs")
    )
    assert drawn == kept, "run: gtp draw theorems/pappus.geo --output docs/pappus.svg"


def test_a_theorem_by_title_and_the_first_goal_by_default(several):
    done = run_gtp("draw", several, "--theorem", "midpoint <b>&", env={"PYTHONIOENCODING": "ascii"})
    assert title_of(done.stdout) == "Midpoint <b>&: collinear(Ω, M, B)"
    assert "the first of 2 goals" in done.stderr


def test_a_theorem_and_a_goal_by_number_from_standard_input():
    done = run_gtp("draw", "-", "--theorem", "2", "--goal", "2", stdin=SEVERAL)
    assert (done.returncode, done.stderr) == (0, "disproved  Midpoint <b>&: M = B\n")
    assert "Counterexample" in done.stdout


def test_alphageometry_problems():
    problem = "a b c = triangle a b c; m = midpoint m a b; n = midpoint n a c ? para m n b c"
    done = run_gtp("draw", "-", stdin=f"midline\n{problem}\nagain\n{problem}\n")
    assert title_of(done.stdout).startswith("midline")
    assert "the first of 2 theorems" in done.stderr


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ([], 2, "several.geo:3:7: error"),
        (["--theorem", "3"], 1, "line 11"),
        (["--theorem", "Numbers"], 3, "named points"),
        (["--theorem", "9"], 2, "has 4 theorems"),
        (["--theorem", "2", "--goal", "3"], 2, "has 2 goals"),
    ],
)
def test_without_a_figure_the_old_file_stays(several, arguments, status, message):
    old = several.with_name("old.svg")
    old.write_text("old")
    done = run_gtp("draw", several, "--output", old, *arguments)
    assert (done.returncode, old.read_text()) == (status, "old")
    assert message in done.stderr


def test_the_input_is_never_overwritten(several):
    link = several.with_name("link.svg")
    link.symlink_to(several)
    done = run_gtp("draw", several, "--theorem", "2", "--output", link)
    assert (done.returncode, several.read_text("utf-8")) == (2, SEVERAL)


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["missing.geo"], "cannot read it"),
        (["."], "cannot read it"),
        (["several.geo", "-o", "figure.png"], "SVG, not .png"),
        (["several.geo", "--theorem", "2", "-o", "no/figure.svg"], "cannot write no/figure.svg"),
    ],
)
def test_faulty_paths(several, arguments, message):
    done = run_gtp("draw", *arguments, cwd=several.parent)
    assert done.returncode == 2
    assert message in done.stderr
