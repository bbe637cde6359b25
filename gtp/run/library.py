"""What the Python API adds to proving: a time limit, and results that a notebook can show."""

import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from importlib import import_module
from typing import Any

from gtp.formats.chores import Chore, long_numbers
from gtp.formats.problems import problems
from gtp.formats.source import normalize
from gtp.report.entry import Entry
from gtp.result import Options, Result
from gtp.run.jobs import Proving
from gtp.run.limits import Limits
from gtp.run.results import STANDARD_INPUT
from gtp.run.text import results_of_text
from gtp.run.work import METHODS, Orders, Task

_LONGEST = 10**8
_FOR_A_FIGURE = Limits(seconds=10)


class Results(list[Result]):
    """A list that a notebook shows as it shows its members."""

    def _repr_html_(self) -> str:
        return as_html(self)


def proved(text: str, options: Options, timeout: float | None) -> Results:
    if timeout is None:
        with long_numbers():
            return Results(results_of_text(text, options))
    if not 0 < timeout <= _LONGEST:
        raise ValueError(f"timeout must be None, or a positive number of seconds: {timeout!r}")
    jobs = (Proving(STANDARD_INPUT, each, (options,)) for each in problems(normalize(text)))
    entries = _in_workers(map(Task, jobs), Limits(timeout))
    return Results(replace(entry.result, file=None) for entry in entries)


def _in_workers(tasks: Iterator[Task], limits: Limits) -> Iterator[Entry]:
    if not hasattr(os, "fork"):
        from gtp.run.batch import Batch
        from gtp.run.pool import LocalWorkers

        yield from Batch(tasks, Orders(limits), LocalWorkers(1)).run(lambda: None)
        return
    from gtp.language.parsers import parser
    from gtp.run.alone import run_alone

    # Loaded here once, and not again in each worker.
    for module in METHODS:
        import_module(module)
    parser("geo", "statement", "expression")
    yield from run_alone([*tasks], Orders(limits))


def as_html(results: Sequence[Result]) -> str:
    from gtp.report.html import fragment
    from gtp.run.chores import products, tasks_for
    from gtp.run.readable import with_synthetic_proof

    def perform(chores: Sequence[Chore]) -> list[Any]:
        return products(len(chores), _in_workers(tasks_for(chores), _FOR_A_FIGURE))

    with long_numbers():
        algebraic = [result for result in results if result.rests_on_coordinates]
        found = perform([partial(with_synthetic_proof, r, Options()) for r in algebraic])
        shown = {
            id(r): new for r, new in zip(algebraic, found, strict=True) if isinstance(new, Result)
        }
        return fragment([shown.get(id(result), result) for result in results], perform)
