"""A cold `gtp prove` of Pappus, beside the import of the libraries that it stands on."""

import os
import resource
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import median

from benchmarks.rows import Row

_PAPPUS = Path(__file__).resolve().parents[2] / "theorems" / "pappus.geo"
_PROVE = ("-m", "gtp", "prove", str(_PAPPUS))
_IMPORTS = ("-c", "import lark, click, rich.console, gmpy2")
_RUNS = 21
_TARGET = 1.4


def _spent() -> float:
    """By the processor, in all processes that have ended."""
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def _seconds(arguments: tuple[str, ...]) -> float:
    # An installed package has its byte code, as the libraries do.
    env = {name: value for name, value in os.environ.items() if name != "PYTHONDONTWRITEBYTECODE"}
    before = _spent()
    subprocess.run([sys.executable, *arguments], stdout=subprocess.DEVNULL, env=env, check=True)
    return _spent() - before


def run() -> Iterator[Row]:
    _seconds(_PROVE)  # the first run of all builds the parse table
    # In turns, so that a busy moment of the machine falls on both.
    pairs = [(_seconds(_PROVE), _seconds(_IMPORTS)) for _ in range(_RUNS)]
    ours, imports = (median(column) for column in zip(*pairs, strict=True))
    yield Row(
        "Cold `gtp prove` of Pappus, against importing lark, click, rich.console and gmpy2",
        f"{ours / imports:.2f} times ({ours * 1000:.0f} ms against {imports * 1000:.0f} ms)",
        f"at most {_TARGET} times",
        ours <= _TARGET * imports,
    )
