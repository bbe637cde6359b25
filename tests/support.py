"""What the tests share: paths, optional tools and running the command."""

import importlib.util
import os
import shutil
import subprocess
import sys
from contextlib import contextmanager
from functools import cache
from pathlib import Path

import pytest
import warm

ROOT = Path(__file__).resolve().parent.parent
_PATIENCE = 300  # seconds


def _missing(reason):
    if os.environ.get("CI") == "true":
        pytest.fail(reason)
    pytest.skip(reason)


def require_tool(name):
    return shutil.which(name) or _missing(f"{name} is not installed")


def require_module(name):
    if importlib.util.find_spec(name.partition(".")[0]) is None:
        _missing(f"the Python package {name} is not installed")
    return importlib.import_module(name)


def require_pdflatex():
    """Debian splits TeX, so pdflatex may be there without the packages."""
    command = require_tool("pdflatex")
    if not _has_tex_packages(require_tool("kpsewhich")):
        _missing("TeX lacks TikZ or the recommended packages")
    return command


@cache
def _has_tex_packages(kpsewhich):
    wanted = ["tikz.sty", "xcolor.sty", "geometry.sty", "wncyr10.tfm"]
    found = subprocess.run([kpsewhich, *wanted], capture_output=True, check=False).stdout
    return len(found.splitlines()) == len(wanted)


@contextmanager
def chromium():
    command, playwright = require_tool("chromium"), require_module("playwright.sync_api")
    with playwright.sync_playwright() as driver:
        try:
            browser = driver.chromium.launch(executable_path=command)
        except playwright.Error as error:  # as with Ubuntu's stub for a snap
            _missing(f"chromium does not start: {error}")
        yield browser


def shared_data(relative):
    path = ROOT.parent / "shared" / "data" / relative
    return path if path.exists() else _missing(f"../shared/data/{relative} is not there")


def run_gtp(*arguments, stdin=None, cwd=ROOT, env=None):
    """With `env` it is a new interpreter, which reads its environment as it starts."""
    if env is None and warm.IS_POSSIBLE:
        return warm.run([*map(str, arguments)], stdin, cwd, _PATIENCE)
    return subprocess.run(
        [sys.executable, "-m", "gtp", *map(str, arguments)],
        input=stdin,
        capture_output=True,
        encoding="utf-8",
        cwd=cwd,
        env={**os.environ, **(env or {})},
        timeout=_PATIENCE,
        check=False,
    )


def geo(statements):
    """The text of a theorem that is written on one line, with semicolons."""
    return statements.replace("; ", "\n") + "\n"


def prove_one(statements, **options):
    import gtp

    (result,) = gtp.prove(geo(statements), **options)
    return result


def shipped(pattern="**/*.geo"):
    """Without the questions, which have tests of their own."""
    return sorted(p for p in (ROOT / "theorems").glob(pattern) if p.parent.name != "questions")


@cache
def shipped_results(path, backend="auto"):
    """Many tests look at these, and none may change them."""
    import gtp

    return gtp.prove(path.read_text(encoding="utf-8"), backend=backend)


def claims(result):
    return [condition.claim for condition in result.conditions]


def forged(statements, status, **parts):
    return {"format": 1, "theorem": geo(statements), "goal": 0, "status": status, **parts}


def figure(**points):
    numbers = {name: text.split() for name, text in points.items()}
    return {"dimension": len(next(iter(numbers.values()))), "numbers": numbers}


def read(statements):
    from gtp.language.reader import read_theorem
    from gtp.language.statements import Passage

    return read_theorem(Passage(geo(statements), 1))
