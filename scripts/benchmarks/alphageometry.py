"""AlphaGeometry's two public problem sets, beside Newclid.

Newclid lives in a venv of its own (`pip install newclid py-yuclid pyyaml`). Put that venv's `bin`
on PATH, or name the venv in NEWCLID_VENV. gtp is timed as a whole command, with its checks.
"""

import os
import shutil
import subprocess
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.rows import DATA, Row, proved_files
from benchmarks.theorems import milliseconds

FOLDER = DATA / "alphageometry"
SETS = {"jgex_ag_231": 231, "imo_ag_30": 30}
LIMIT = 10
ROUNDS = 3
SLOWEST = 0.5
FASTER = 8


def newclid(path: Path) -> tuple[float, int] | None:
    """Its seconds and the number that it solves, if it is installed."""
    venv = os.environ.get("NEWCLID_VENV")
    command = shutil.which("newclid", path=Path(venv, "bin") if venv else None)
    if not command:
        return None
    folder = Path(command).parent
    done = subprocess.run(
        [folder / "python", "-P", Path(__file__).with_name("newclid_driver.py"), path],
        env={**os.environ, "PATH": f"{folder}{os.pathsep}{os.environ['PATH']}"},
        capture_output=True,
        encoding="utf-8",
        check=True,
    )
    seconds, solved = done.stdout.split()[-2:]
    return float(seconds), int(solved)


def _slowest(results: list[dict[str, Any]]) -> tuple[float, str]:
    """A result has its wall time, so the longest are timed again by the processor."""
    timed = []
    for result in sorted(results, key=lambda result: -result["seconds"])[:12]:
        lines = Path(result["file"]).read_text(encoding="utf-8").splitlines()
        text = "\n".join(lines[result["line"] - 2 : result["line"]])
        timed.append((milliseconds(text, ROUNDS, written=False) / 1000, result["theorem"]))
    return max(timed)


def run() -> Iterator[Row]:
    if not FOLDER.is_dir():
        yield Row("AlphaGeometry's problems", "not run: the data is missing")
        return
    paths = [FOLDER / f"{name}.txt" for name in SETS]
    # In turns, and the least of each, since the speed of a shared machine wanders.
    rounds = [
        (proved_files(paths, LIMIT), [newclid(path) for path in paths]) for _ in range(ROUNDS)
    ]
    every, ours, peak = min((run for run, _ in rounds), key=lambda run: run[1])
    peers = min((runs for _, runs in rounds), key=lambda runs: sum(r[0] for r in runs if r))
    theirs = 0.0
    for (name, size), peer in zip(SETS.items(), peers, strict=True):
        checked = [result for result in every if result["checked"] and name in result["file"]]
        counts = Counter(result["status"] for result in checked)
        measured = f"{counts['proved']} proved, {counts['partial']} partial"
        solved = counts["proved"] + counts["partial"]
        yield Row(name, measured, f"{size} solved", solved == size, peak)
        if peer:
            yield Row(f"{name}, Newclid", f"{peer[1]} solved, in {peer[0]:.1f} s")
            theirs += peer[0]
    seconds, name = _slowest(every)
    measured = f"{seconds:.2f} s ({name.rpartition('/')[2]})"
    yield Row("slowest problem", measured, f"at most {SLOWEST} s", seconds <= SLOWEST, peak)
    ratio = f"{theirs / ours:.1f} times faster" if theirs else "Newclid is missing"
    measured = f"{ratio} ({ours:.1f} s against {theirs:.1f} s)"
    met = ours <= theirs / FASTER if theirs else None
    yield Row("both sets, beside Newclid", measured, f"at least {FASTER} times", met, peak)
