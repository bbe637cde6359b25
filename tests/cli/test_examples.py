import pytest
from support import ROOT, run_gtp

THEOREMS = ROOT / "theorems"


def test_lists_every_theorem_under_its_group(tmp_path):
    done = run_gtp("examples", cwd=tmp_path)
    assert done.returncode == 0
    lines = done.stdout.splitlines()
    titles = dict(line.split(maxsplit=1) for line in lines if line.startswith("  "))
    assert set(titles) == {path.stem for path in THEOREMS.rglob("*.geo")}
    assert titles["moebius-tetrahedra"] == "Möbius' tetrahedra"
    assert lines[lines.index("li-wu") + 1].split()[0] == "example-01"


@pytest.mark.parametrize(
    ("name", "file"),
    [
        ("pappus", "pappus.geo"),
        ("Simson.geo", "euclidean/simson.geo"),
        ("li-wu/example-07", "li-wu/example-07.geo"),
    ],
)
def test_prints_a_theorem_unchanged_in_any_locale(name, file, tmp_path):
    done = run_gtp("examples", name, cwd=tmp_path, env={"PYTHONIOENCODING": "ascii"})
    assert (done.returncode, done.stdout) == (0, (THEOREMS / file).read_text(encoding="utf-8"))


@pytest.mark.parametrize(
    ("name", "hint"),
    [("papus", "Did you mean pappus"), ("gauss", "gauss-line"), ("zzzz", "lists them")],
)
def test_a_wrong_name_gets_a_hint(name, hint):
    done = run_gtp("examples", name)
    assert (done.returncode, done.stdout) == (2, "")
    assert hint in done.stderr
