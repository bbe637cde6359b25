"""Theorems restated as free points and shuffled hypotheses, beside their constructions."""

from collections import Counter
from collections.abc import Iterator, Sequence
from random import Random
from statistics import median

import restating
from restating import Stated

import gtp
from benchmarks.rows import Row

LIMIT = 5
SHUFFLES = 3
SETTLED = 255
MEDIAN = 0.1
INCIDENCES = 10  # in each dimension


def _results(theorems: Sequence[Stated], seed: int) -> list[gtp.Result]:
    random = Random(seed)
    text = "\n".join(theorem.text(random) for theorem in theorems)
    return list(gtp.prove(text, timeout=LIMIT))


def _summary(results: Sequence[gtp.Result]) -> str:
    counts = Counter(str(result.status) for result in results)
    listed = ", ".join(f"{count} {status}" for status, count in counts.most_common())
    return f"{listed}; median {1000 * median(r.seconds for r in results):.0f} ms"


def _alphageometry() -> Iterator[Row]:
    theorems = list(restating.alphageometry())
    built = [r for name in restating.SETS for r in gtp.prove((restating.DATA / name).read_text())]
    for seed in range(SHUFFLES):
        results = _results(theorems, seed)
        settled = sum(result.status in ("proved", "partial") for result in results)
        is_met = settled >= SETTLED and median(r.seconds for r in results) < MEDIAN
        target = f"{SETTLED} settled, median under {1000 * MEDIAN:.0f} ms"
        yield Row(f"the 261 restated, shuffle {seed + 1}", _summary(results), target, is_met)
        pairs = zip(built, results, strict=True)
        weaker = [new for old, new in pairs if (old.status, new.status) == ("proved", "partial")]
        shown = sum(bool(result.counterexample) for result in weaker)
        measured = f"{len(weaker)}, {shown} with a figure of the further component"
        yield Row("of them no longer proved", measured, "each with one", shown == len(weaker))
    random = Random(0)
    false = _results([theorem.neighbour(random) for theorem in theorems], 0)
    yield Row("their false neighbours", _summary(false))


def run() -> Iterator[Row]:
    if restating.DATA.is_dir():
        yield from _alphageometry()
    yield Row("theorems/ restated", _summary(_results(list(restating.shipped()), 0)))
    random = Random(0)
    pairs = [restating.incidence(random, n) for n in range(2, 6) for _ in range(INCIDENCES)]
    for name, theorems in zip(("true", "false"), zip(*pairs, strict=True), strict=True):
        yield Row(f"incidences in dimensions 2 to 5, {name}", _summary(_results(theorems, 0)))
