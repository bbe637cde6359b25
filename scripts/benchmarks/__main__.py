"""Prints every benchmark as a Markdown table: python -m benchmarks [NAME...], from scripts/.

Each runs in a process of its own, so that peak memory is its own.
"""

import multiprocessing
import resource
import sys
from concurrent.futures import ProcessPoolExecutor
from importlib import import_module

from benchmarks.rows import Row

NAMES = (
    "cold_start",
    "theorems",
    "growth",
    "alphageometry",
    "restated",
    "synthetic",
    "inequalities",
    "conditions",
    "formalgeo",
    "batch",
    "exterior",
    "groebner",
    "coq",
)


def _rows(name: str) -> list[Row]:
    rows = list(import_module(f"benchmarks.{name}").run())
    unit = 2**20 if sys.platform == "darwin" else 2**10
    own = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / unit
    children = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss / unit
    return [row._replace(peak_mb=row.peak_mb or max(own, children)) for row in rows]


def main(names: list[str]) -> None:
    if unknown := set(names) - set(NAMES):
        sys.exit(f"no benchmark is named {', '.join(unknown)}; there are: {', '.join(NAMES)}")
    print("| Benchmark | Measured | Target | Met | Peak MB |\n|---|---|---|---|---|")
    for name in names or NAMES:
        with ProcessPoolExecutor(1, multiprocessing.get_context("fork")) as pool:
            for row in pool.submit(_rows, name).result():
                met = {True: "yes", False: "**no**", None: ""}[row.met]
                print(
                    f"| {row.name} | {row.measured} | {row.target} | {met} | {row.peak_mb:.0f} |",
                    flush=True,
                )


if __name__ == "__main__":
    main(sys.argv[1:])
