"""k(T) and d(T), with the values that Singular gives for Tchoupaeva's examples."""

import json

import pytest
from support import run_gtp


@pytest.mark.parametrize(
    ("file", "k", "d"),
    [
        ("coordinate-free/gauss-line.geo", 2, 2),
        ("coordinate-free/pappus-tchoupaeva.geo", 3, 1),
        ("pappus.geo", 3, 1),
    ],
)
def test_dimensions(file, k, d):
    found = json.loads(run_gtp("dimension", f"theorems/{file}", "--format", "json").stdout)
    assert (found["k"], found["d"]) == (k, d)


def test_each_number_is_explained():
    text = run_gtp("dimension", "theorems/pappus.geo").stdout
    assert "k(T) = 3  The equations" in text
    assert "d(T) = 1  The goal follows" in text


def test_a_euclidean_goal_is_refused_with_the_reason():
    done = run_gtp("dimension", "theorems/euclidean/thales.geo")
    assert done.returncode == 3
    assert "does not express" in done.stderr
