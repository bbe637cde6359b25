"""The time of the shipped theorems, from text to checked and explained result."""

import re
from collections.abc import Iterator
from pathlib import Path
from random import Random
from statistics import median
from time import process_time

from incidence import fertile_construction

import gtp
from benchmarks.rows import Row
from gtp.language import statements
from gtp.result import Options
from gtp.run.text import results_of_text

_THEOREMS = Path(__file__).resolve().parents[2] / "theorems"
_FALSE_NEIGHBOUR = re.compile(r"(?m)^prove .*\nexpect disproved.*")
_RUNS = 9


def milliseconds(text: str, runs: int = _RUNS, written: bool = True) -> float:
    """For one goal: the least of several runs, each of which must give the expected verdicts."""
    times = []
    for _ in range(runs):
        statements._tree.cache_clear()  # so that every run parses its text
        started = process_time()
        results = results_of_text(text, Options(proofs=written))
        times.append((process_time() - started) * 1000 / len(results))
        if not all(result.as_expected and result.checked for result in results):
            raise RuntimeError(f"unexpected: {results}")
    return min(times)


def _folder(name: str, written: bool = True) -> list[float]:
    texts = [path.read_text(encoding="utf-8") for path in sorted((_THEOREMS / name).glob("*.geo"))]
    return [milliseconds(_FALSE_NEIGHBOUR.sub("", text), written=written) for text in texts]


def _random_incidences() -> Iterator[Row]:
    random, results = Random(0), []
    for size in [*range(10, 23)] * 30:
        construction = fertile_construction(random, size)
        text = construction.text(random.choice(construction.discoveries()))
        results += gtp.prove(text, backend="bracket")
    proved = [result for result in results if result.status == "proved"]
    narrow = sum((result.max_terms or 0) <= 2 for result in proved) / len(results)
    name = "Random incidence theorems of 10 to 22 points"
    yield Row(f"{name}, proved", f"{len(proved)} of {len(results)}", "all", proved == results)
    yield Row(f"{name}, in two terms", f"{narrow:.1%}", "at least 95%", narrow >= 0.95)


def run() -> Iterator[Row]:
    checked, written = (median(_folder("li-wu", written)) for written in (False, True))
    name = "Median example of Li and Wu"
    yield Row(
        f"{name}: read, proved and checked", f"{checked:.1f} ms", "at most 5 ms", checked <= 5
    )
    yield Row(f"{name}, with its proof written out too", f"{written:.1f} ms")
    classical = _folder("euclidean")
    yield from _random_incidences()
    middle, slowest, count = median(classical), max(classical), len(classical)
    yield Row(
        f"Median of {count} Euclidean theorems", f"{middle:.1f} ms", "at most 30 ms", middle <= 30
    )
    yield Row("Slowest of them", f"{slowest:.0f} ms", "at most 1 s", slowest <= 1000)
