"""Imports point one way, along the way of a theorem."""

import ast
import subprocess
import sys

import pytest
from support import ROOT

import gtp

LAYERS = "errors algebra vocabulary theorem language compile result checker backends report run cli"
ORDER = LAYERS.split()


def imported_layers(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        else:
            names = [alias.name for alias in node.names] if isinstance(node, ast.Import) else []
        yield from (name.split(".")[1] for name in names if name.startswith("gtp."))


@pytest.mark.parametrize("layer", ORDER)
def test_a_layer_imports_only_those_before_it(layer):
    paths = [*(ROOT / "gtp" / layer).rglob("*.py"), *(ROOT / "gtp").glob(f"{layer}.py")]
    allowed = set(ORDER[: ORDER.index(layer) + 1]) - ({"checker"} if layer == "backends" else set())
    assert paths
    assert {
        (p.name, used) for p in paths for used in imported_layers(p) if used not in allowed
    } == set()


def test_pappus_needs_no_polynomial_library():
    code = "import gtp, sys; gtp.prove(open('theorems/pappus.geo', encoding='utf-8').read()); "
    code += "print(sorted({'flint', 'pebble', 'rich'} & set(sys.modules)))"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, check=True)
    assert done.stdout.strip() == b"[]"


def test_the_public_names_exist_and_are_documented():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [
        name for name in gtp.__all__ if not getattr(gtp, name) or f"`gtp.{name}" not in manual
    ] == []
