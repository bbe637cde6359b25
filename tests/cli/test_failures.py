"""Whatever stops a command, it ends with one line, and never with the status of a verdict."""

import os
import subprocess
import sys

import pytest
from click.testing import CliRunner
from support import ROOT

from gtp.cli.main import COMMANDS, main
from gtp.cli.streams import for_people

PAPPUS = "theorems/pappus.geo"
ARGUMENTS = {"examples": [], "words": [], "expand": ["a"], "gb": ["-", "--algebra", "free"]}


@pytest.mark.parametrize("name", COMMANDS)
@pytest.mark.parametrize(
    ("failure", "status", "said"),
    [
        (KeyboardInterrupt(), 130, ""),
        (MemoryError(), 2, "memory ran out"),
        (RuntimeError("can't start new thread"), 2, "can't start new thread"),
    ],
)
def test_every_command_ends_alike(name, failure, status, said, monkeypatch):
    def fail(**_):
        raise failure

    monkeypatch.setattr("gtp.run.interrupts._state.received", 0)
    monkeypatch.setattr(main.get_command(None, name), "callback", fail)
    done = CliRunner().invoke(main, [name, *ARGUMENTS.get(name, ["-"])])
    assert done.exit_code == status
    assert said in done.stderr
    assert done.stderr.count("\n") == bool(said)


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="there is no /dev/full")
@pytest.mark.parametrize("arguments", [["convert", PAPPUS], ["examples"], ["words"], ["--help"]])
def test_a_full_disk(arguments):
    with open("/dev/full", "w") as full:
        command = [sys.executable, "-m", "gtp", *arguments]
        done = subprocess.run(command, stdout=full, stderr=subprocess.PIPE, text=True, cwd=ROOT)
    assert (done.returncode, done.stderr) == (2, "Error: cannot go on: No space left on device\n")


def test_greek_letters_are_spelt_as_people_spell_them(tmp_path):
    with open(tmp_path / "out", "w", encoding="ascii") as out:
        for_people(out).write("λ Λ μ ς")
    assert (tmp_path / "out").read_text() == "lambda Lambda mu sigma"
