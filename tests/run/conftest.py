import json
import os
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import psutil
import pytest
from support import run_gtp


class Desk:
    """A scratch folder in which `gtp` runs, with the faults of `faults/` at hand."""

    def __init__(self, folder):
        self.folder = folder
        self.signals = folder / ".signals"
        self.signals.mkdir()
        path = [str(Path(__file__).parent / "faults"), os.environ.get("PYTHONPATH", "")]
        self.env = {
            "PYTHONPATH": os.pathsep.join(filter(None, path)),
            "GTP_TEST_SIGNALS": str(self.signals),
        }
        self.started = []

    @staticmethod
    def theorem(title="T", *goals):
        """A goal is `true`, `false`, or the name of a fault that a true goal then suffers."""
        lines = {"true": "prove collinear(A, B, P)", "false": "prove collinear(A, C, P)"}
        stated = [lines.get(g, f"{lines['true']}  # fault: {g}") for g in goals or ["true"]]
        return "\n".join([f'theorem "{title}"', "free A, B, C", "semifree P on AB", *stated, ""])

    def write(self, name, content):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def collection(self, goals, name="all.geo"):
        """One theorem for each goal, with the titles T0, T1, ..."""
        return self.write(name, "".join(self.theorem(f"T{i}", g) for i, g in enumerate(goals)))

    def run(self, *arguments, stdin=None, env=None):
        done = run_gtp(*arguments, stdin=stdin, cwd=self.folder, env=self.env | (env or {}))
        assert "Traceback" not in done.stderr
        return done

    def results(self, *arguments, status=0, **more):
        done = self.run("prove", "--format", "json", *arguments, **more)
        assert done.returncode == status, done.stdout + done.stderr
        return json.loads(done.stdout)["results"]

    def lines(self, name):
        return [json.loads(line) for line in (self.folder / name).read_text().splitlines()]

    def start(self, *arguments, module="gtp", **streams):
        """In a process group of its own, as a shell starts a command."""
        process = subprocess.Popen(
            [sys.executable, "-m", module, *map(str, arguments)],
            **{"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **streams},
            cwd=self.folder,
            env=os.environ | self.env,
            encoding="utf-8",
            start_new_session=True,
        )
        self.started.append(process)
        return process

    @staticmethod
    def until(condition):
        deadline = time.monotonic() + 60
        while not (value := condition()):
            assert time.monotonic() < deadline, "it never happened"
            time.sleep(0.01)
        return value

    def reached(self, fault):
        """The process that met the fault, for each time that one did."""
        log = self.signals / fault
        return [int(pid) for pid in log.read_text().split()] if log.exists() else []

    @staticmethod
    def alive(pid):
        with suppress(psutil.NoSuchProcess):
            return psutil.Process(pid).status() != psutil.STATUS_ZOMBIE
        return False

    def clean_up(self):
        for process in self.started:
            with suppress(psutil.NoSuchProcess):
                if process.poll() is None:
                    for child in psutil.Process(process.pid).children(recursive=True):
                        child.kill()
            process.kill()
            with process:
                pass


@pytest.fixture
def desk(tmp_path):
    desk = Desk(tmp_path)
    yield desk
    desk.clean_up()
