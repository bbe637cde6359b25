"""Every tenth problem of FormalGeo7k. It counts if the checked answer is exactly its label."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from time import process_time
from typing import Any

from benchmarks.rows import DATA, Row, proved_files
from gtp.formats.formalgeo.formulas import answer
from gtp.result import Options
from gtp.run.text import results_of_text

PROBLEMS = DATA / "formalgeo" / "problems"
LIMIT = 10
SHARE = 0.8
MEDIAN = 0.2


def _outcome(result: dict[str, Any]) -> str:
    if result["status"] != "proved":
        return str(result["status"])
    label = json.loads(Path(result["file"]).read_bytes())["problem_answer"]
    if not answer(label):
        return "label not read"
    return "labelled" if result["checked"] and result["expected"] == "proved" else "other value"


def _median_seconds(results: list[dict[str, Any]]) -> float:
    """In processor time. The quicker problems are run again, and the others count as the limit."""
    quick = sorted(results, key=lambda result: result["seconds"])[: len(results) * 2 // 3]
    times = [float(LIMIT)] * len(results)
    for place, result in enumerate(quick):
        if _outcome(result) == "labelled":
            text = Path(result["file"]).read_text(encoding="utf-8")
            started = process_time()
            results_of_text(text, Options(proofs=False))
            times[place] = process_time() - started
    return median(times)


def run() -> Iterator[Row]:
    if not PROBLEMS.is_dir():
        yield Row("FormalGeo's problems", "not run: the data is missing")
        return
    results, _, peak = proved_files([PROBLEMS], LIMIT)
    outcomes = Counter(map(_outcome, results))
    right, size = outcomes.pop("labelled", 0), len(results)
    measured = f"{right} of {size} ({right / size:.1%})"
    yield Row("the labelled answer, checked", measured, f"{SHARE:.0%}", right >= SHARE * size, peak)
    others = ", ".join(f"{count} {outcome}" for outcome, count in outcomes.most_common())
    yield Row("the other problems", others, peak_mb=peak)
    seconds = _median_seconds(results)
    measured, target = f"{seconds * 1000:.0f} ms", f"under {MEDIAN * 1000:.0f} ms"
    yield Row("median of all problems, at most", measured, target, seconds < MEDIAN, peak)
