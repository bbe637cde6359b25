"""How long coqc takes over the exported proofs, each in a file of its own."""

import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from incidence import random_incidence_theorem

import gtp
from benchmarks.rows import Row
from gtp.coq import script

THEOREMS = Path(__file__).resolve().parents[2] / "theorems"
CLASSICS = ("coordinate-free/gauss-line", "euclidean/apollonius-circle")
CLASSICS += ("euclidean/apollonius-coordinates", "euclidean/euler-line")
LIMIT = 10  # seconds


def _checked(result: gtp.Result) -> tuple[bool, float, float]:
    """Whether coqc accepts it, with its processor time and peak memory in MB."""
    with TemporaryDirectory() as folder:
        Path(folder, "Exported.v").write_text(script([result]), "utf-8")
        process = subprocess.Popen(["coqc", "Exported.v"], cwd=folder)
        _, status, usage = os.wait4(process.pid, 0)
        process.returncode = os.waitstatus_to_exitcode(status)
    return process.returncode == 0, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def _row(name: str, texts: list[str], limit: int | None) -> Row:
    target = "all accepted" + f", each in under {limit} s" * bool(limit)
    if not shutil.which("coqc"):
        return Row(name, "coqc is not installed", target)
    results = [r for text in texts for r in gtp.prove(text) if gtp.Status.PROVED in r.expected]
    accepted, seconds, memory = zip(*map(_checked, results), strict=True)
    measured = f"{sum(accepted)} of {len(results)} accepted, the slowest in {max(seconds):.1f} s"
    met = all(accepted) and (not limit or max(seconds) < limit)
    return Row(name, measured, target, met, max(memory))


def run() -> Iterator[Row]:
    li_wu = [path.read_text("utf-8") for path in sorted(THEOREMS.glob("li-wu/*.geo"))]
    yield _row("Coq: the conclusions of Li and Wu", li_wu, LIMIT)
    classics = [(THEOREMS / f"{name}.geo").read_text("utf-8") for name in CLASSICS]
    yield _row("Coq: the Gauss line, Apollonius and the Euler line", classics, LIMIT)
    random = [random_incidence_theorem(Random(seed), 10 + seed % 11) for seed in range(20)]
    yield _row("Coq: random incidence theorems of 10 to 20 points", random, None)
