"""What a benchmark reports, and one timed run of gtp."""

import json
import os
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryFile
from typing import Any, NamedTuple

DATA = Path(__file__).resolve().parents[3] / "shared" / "data"


class Row(NamedTuple):
    """One figure beside its target. `met` is None where there is no target, or no peer to run."""

    name: str
    measured: str
    target: str = ""
    met: bool | None = None
    peak_mb: float | None = None


def proved_files(paths: list[Path], limit: int) -> tuple[list[dict[str, Any]], float, float]:
    """The results, the processor seconds and the peak megabytes."""
    options = ["--jobs", "1", "--timeout", str(limit), "--format", "json"]
    with TemporaryFile() as output:
        process = subprocess.Popen(
            [sys.executable, "-m", "gtp", "prove", *paths, *options], stdout=output
        )
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = usage.ru_utime + usage.ru_stime
        output.seek(0)
        return json.load(output)["results"], seconds, usage.ru_maxrss / 1024
