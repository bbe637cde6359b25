"""Each folder is trusted or not, and imports only what its `__init__.py` says that it may."""

import ast
import re
import subprocess
import sys
import tomllib
from functools import cache
from graphlib import TopologicalSorter
from importlib import import_module

import pytest
from support import ROOT

import gtp

PACKAGE = ROOT / "gtp"
FOLDERS = sorted(path.parent.name for path in PACKAGE.glob("*/__init__.py"))
PLAIN_DATA = {"errors", "record", "result"}


def description(folder):
    return " ".join(import_module(f"gtp.{folder}").__doc__.split())


TRUSTED = {folder for folder in FOLDERS if description(folder).startswith("Trusted.")}


def allowed(folder):
    listed = set(re.search(r"May import: (.*?)\.", description(folder))[1].split(", "))
    return listed - {"trusted folders"} | (
        TRUSTED | PLAIN_DATA if "trusted folders" in listed else set()
    )


def name_of(path):
    return ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")


MODULES = {name_of(path): path for path in PACKAGE.rglob("*.py")}


@cache
def imports(module):
    """Also those inside functions."""
    found = set()
    for node in ast.walk(ast.parse(MODULES[module].read_text(encoding="utf-8"))):
        if isinstance(node, ast.ImportFrom):
            names = [f"{node.module}.{alias.name}" for alias in node.names]
            found.update(name if name in MODULES else node.module for name in names)
        elif isinstance(node, ast.Import):
            found.update(alias.name for alias in node.names)
    return found


def loaded_by(code):
    code = f"import sys; {code}\nprint(*sys.modules)"
    done = subprocess.run([sys.executable, "-c", code], cwd=ROOT, capture_output=True, check=True)
    return set(done.stdout.decode().split())


@pytest.mark.parametrize("folder", FOLDERS)
def test_a_folder_imports_only_what_it_says(folder):
    assert description(folder).startswith(("Trusted.", "Not trusted."))
    own = [module for module in MODULES if module.split(".")[1:2] == [folder]]
    used = {(m, name.split(".")[1]) for m in own for name in imports(m) if name.startswith("gtp.")}
    assert {pair for pair in used if pair[1] not in {folder, *allowed(folder)}} == set()


def test_the_trusted_folders_rest_on_each_other_alone():
    assert {"arithmetic", "vocabulary", "language", "compile", "checker"} == TRUSTED
    assert set().union(*map(allowed, TRUSTED)) <= TRUSTED | PLAIN_DATA


def test_neither_folders_nor_modules_form_a_cycle():
    assert list(TopologicalSorter({f: allowed(f) for f in FOLDERS}).static_order())
    graph = {module: imports(module) - {"gtp"} for module in MODULES}
    assert list(TopologicalSorter(graph).static_order())


def test_the_checker_runs_on_trusted_folders_alone():
    code = """import json, pathlib; from gtp import checker
for path in pathlib.Path("tests/certificates").glob("format-*.json"):
    for saved in json.loads(path.read_text(encoding="utf-8")):
        checker.check(*checker.read_certificate(saved), saved)"""
    folders = {name.split(".")[1] for name in loaded_by(code) if name.startswith("gtp.")}
    assert folders == TRUSTED | PLAIN_DATA | {"grammars"}


def test_pappus_needs_no_polynomial_library():
    code = "import gtp; gtp.prove(open('theorems/pappus.geo', encoding='utf-8').read())"
    assert {"flint", "pebble", "rich"} & loaded_by(code) == set()


def test_every_package_is_shipped():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))
    packages = {name for name, path in MODULES.items() if path.name == "__init__.py"}
    assert packages <= set(project["tool"]["setuptools"]["packages"])


def test_the_tests_mirror_the_package():
    folders = {path.parent.relative_to(ROOT / "tests") for path in ROOT.glob("tests/**/test_*.py")}
    assert {str(folder) for folder in folders if not (PACKAGE / folder).is_dir()} == {"theorems"}


def test_the_public_names_exist_and_are_documented():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert [
        name for name in gtp.__all__ if not getattr(gtp, name) or f"`gtp.{name}" not in manual
    ] == []
