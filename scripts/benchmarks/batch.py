"""Large batches under `--format jsonl`: growth of time and memory, and the gain from two jobs."""

import json
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from random import Random
from typing import NamedTuple

from benchmarks.rows import Row

_SMALL, _LARGE = 1_000, 10_000


class _Run(NamedTuple):
    seconds: float
    peak_mb: float  # of the largest process


def _theorem(number: int, random: Random) -> str:
    """Pappus' theorem for a random hexagon on two lines; one in five has a point off its line."""
    true = number % 5 != 0
    a, b, c = random.sample(["A1", "A2", "A3"], 3)
    d, e, f = random.sample(["B1", "B2", "B3"], 3)
    meets = [f"P = {a}{e} & {b}{d}", f"Q = {a}{f} & {c}{d}", f"R = {b}{f} & {c}{e}"]
    lines = [f'theorem "Hexagon {number}"', "free A1, A2, B1, B2", "semifree A3 on A1A2"]
    lines += ["semifree B3 on B1B2" if true else "free B3", *random.sample(meets, 3)]
    lines += ["prove collinear(P, Q, R)", f"expect {'proved' if true else 'disproved'}", ""]
    return "\n".join(lines)


def _prove(folder: Path, count: int, jobs: int) -> _Run:
    source, output = folder / "theorems.geo", folder / "results.jsonl"
    random = Random(0)
    with source.open("w") as file:
        file.writelines(_theorem(number, random) for number in range(count))
    command = [sys.executable, "-m", "gtp", "prove", str(source), "--jobs", str(jobs)]
    started = time.perf_counter()
    with (
        output.open("w") as file,
        subprocess.Popen([*command, "--format=jsonl"], stdout=file) as gtp,
    ):
        _, status, usage = os.wait4(gtp.pid, 0)
    seconds = time.perf_counter() - started
    with output.open() as file:
        checked = sum(json.loads(line)["checked"] for line in file)
    if status or checked != count:
        raise RuntimeError(f"{checked} of {count} verdicts were checked; wait status {status}")
    return _Run(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10))


def run() -> Iterator[Row]:
    with tempfile.TemporaryDirectory() as name:
        small = _prove(Path(name), _SMALL, jobs=2)
        large = _prove(Path(name), _LARGE, jobs=2)
        alone = _prove(Path(name), _LARGE, jobs=1)
    growth, gain = large.seconds / small.seconds, alone.seconds / large.seconds
    yield Row(
        f"Time for {_LARGE:,} generated theorems against {_SMALL:,}, two jobs",
        f"{growth:.1f} times ({large.seconds:.1f} s against {small.seconds:.1f} s)",
        "linear: at most 11 times",
        growth <= 11,
    )
    yield Row(
        f"Peak memory for {_LARGE:,} theorems against {_SMALL:,}",
        f"{large.peak_mb:.0f} MB against {small.peak_mb:.0f} MB",
        "flat: at most 1.2 times",
        large.peak_mb <= 1.2 * small.peak_mb,
        large.peak_mb,
    )
    yield Row(
        f"Two jobs against one, {_LARGE:,} theorems",
        f"{gain:.2f} times as fast ({large.seconds:.1f} s against {alone.seconds:.1f} s)",
        "at least 1.7 times",
        gain >= 1.7 if (os.cpu_count() or 1) > 1 else None,
    )
