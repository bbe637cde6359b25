"""Every tenth problem of FormalGeo7k. It counts if the checked answer is exactly its label."""

import json
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

from benchmarks.rows import DATA, Row, proved_files
from gtp.formats.formalgeo.formulas import answer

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
    seconds = median(result["seconds"] for result in results)
    measured, target = f"{seconds * 1000:.0f} ms", f"under {MEDIAN * 1000:.0f} ms"
    yield Row("median of all problems", measured, target, seconds < MEDIAN, peak)
