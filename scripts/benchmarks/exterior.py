"""Reduced deglex bases of the ideals in ../shared/data/exterior, beside Singular.

Singular's time is that of the faster of `std` and `slimgb`. Start-up is left out on both sides.
"""

import resource
import shutil
import sys
from collections.abc import Iterator
from math import inf
from multiprocessing import get_context
from pathlib import Path

from pebble import concurrent

from benchmarks import singular
from benchmarks.groebner import mean_time
from benchmarks.rows import Row
from gtp.algebra.algebras import Exterior
from gtp.algebra.exterior import ideal as exterior_ideal
from gtp.algebra.printing import show_exterior
from gtp.arithmetic import exterior
from gtp.formats.algebra.polynomials import read_polynomials

DATA = Path(__file__).resolve().parents[3] / "shared" / "data" / "exterior"
MUST_WIN = ("dense-10", "dense-11", "dense-12")
RATIO = 5
LEVEL = 1.25
MAX_MB = 1024


def _ours(generators: list[exterior.Polynomial], variables: int) -> tuple[float, int, float]:
    seconds, size = mean_time(lambda: exterior_ideal.groebner(generators, variables))
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss
    return seconds, size, peak / (2**20 if sys.platform == "darwin" else 2**10)


def _singular(names: list[str], texts: list[str], size: int, limit: float) -> float:
    """Seconds, or inf if both commands pass the limit."""
    best = inf
    for command in ("slimgb", "std"):
        setting = singular.exterior_ring(names, "deglex")
        seconds, its_size = singular.timed(setting, texts, command, min(best, limit))
        if seconds < inf and its_size != size:
            raise AssertionError(f"Singular's basis has {its_size} elements, and ours {size}")
        best = min(best, seconds)
    return best


def _row(path: Path) -> Row:
    names = [f"e{i + 1}" for i in range(int(path.stem.partition("-")[2]))]
    generators = read_polynomials(path.read_text(encoding="utf-8"), Exterior(names))
    in_a_new_process = concurrent.process(context=get_context("spawn"))(_ours)
    ours, size, peak = in_a_new_process(generators, len(names)).result()
    name, measured = f"exterior basis: {path.stem}", f"{ours:.3f} s, {size} elements"
    wins = path.stem in MUST_WIN
    target = f"at least {RATIO} times faster" if wins else f"level: at most {LEVEL} times slower"
    if not shutil.which("Singular"):
        return Row(name, f"{measured}; no Singular", target, None, peak)
    limit = max(3, 2 * RATIO * ours)
    texts = [show_exterior(p, names, "*") for p in generators]
    peer = _singular(names, texts, size, limit)
    over, peer = "over " * (peer > limit), min(peer, limit)
    measured += f"; Singular {over}{peer:.3f} s, {over}{peer / ours:.2f} times ours"
    met = peer / ours >= (RATIO if wins else 1 / LEVEL) and peak <= MAX_MB
    return Row(name, measured, f"{target}, in 1 GB", met, peak)


def run() -> Iterator[Row]:
    if not DATA.is_dir():
        yield Row("exterior bases", "../shared/data/exterior is not there")
    yield from map(_row, sorted(DATA.glob("*.txt"), key=lambda path: (len(path.stem), path.stem)))
