"""What `gtp prove` and `gtp check` share: their limits, and the way from jobs to reports."""

import os
import sys
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing, contextmanager
from itertools import chain, islice
from typing import Any

from gtp.cli.progress import Progress
from gtp.cli.streams import for_people
from gtp.errors import GaveUp
from gtp.formats.chores import Chore, Performer
from gtp.report.entry import Entry, Report, place
from gtp.report.styled import Page, hanging
from gtp.report.summary import Tally, counted
from gtp.report.text import subject
from gtp.run import interrupts
from gtp.run.compare import by_goal
from gtp.run.inputs import Inputs
from gtp.run.limits import Limits
from gtp.run.work import Orders, Task, load_prover


def _cores() -> int:
    usable = os.sched_getaffinity(0) if hasattr(os, "sched_getaffinity") else ()
    return len(usable) or os.cpu_count() or 1


class Session:
    def __init__(self, inputs: Inputs, jobs: int | None, cluster: str | None = None) -> None:
        self.tally = Tally()
        self.errors = Page(for_people(sys.stderr))
        self.stopped = 0  # the exit status of a run that did not reach its end
        self._jobs = jobs or _cores()
        self._cluster = cluster
        self._inputs = inputs
        self._progress = Progress(self._measure)
        tasks = map(Task, inputs.jobs())
        first = list(islice(tasks, 2))
        self.single = len(first) == 1
        self.tasks: Iterator[Task] = chain(first, tasks)

    def run(self, orders: Orders, reports: Sequence[Report], backends: int = 1) -> None:
        with (
            self._until_stopped(),
            closing(self._entries(self.tasks, self.single, orders)) as entries,
        ):
            for group in by_goal(entries, backends):
                self._record(group, reports)
        for report in reports:
            report.close(bool(self.stopped))

    def performer(self, noun: str, limits: Limits) -> Performer:
        """Does chores as it proves goals. Once the run is stopped, it starts no more."""

        def perform(chores: Sequence[Chore]) -> list[Any]:
            from gtp.run.chores import for_chores, products, tasks_for

            done: list[Entry] = []
            total = counted(len(chores), noun)
            self._progress.measure = lambda: (len(done), len(chores), f"{len(done):,} of {total}")
            entries = self._entries(tasks_for(chores), len(chores) == 1, for_chores(limits))
            with self._until_stopped(), closing(entries):
                for entry in entries if chores and not self.stopped else ():
                    done.append(entry)
            return products(len(chores), done)

        return perform

    def _measure(self) -> tuple[float, float, str]:
        words = counted(self.tally.counts.total(), "result")
        if failed := self.tally.unexpected.total():
            words += f", {failed:,} unexpected"
        return self._inputs.read, self._inputs.total, f"{words}, {self.tally.elapsed()}"

    @contextmanager
    def _until_stopped(self) -> Iterator[None]:
        try:
            yield
        except KeyboardInterrupt:
            self.stopped = interrupts.exit_status()
        except GaveUp as reason:
            self.stopped = 2
            self.complain(f"Error: {reason}")
        finally:
            self._progress.clear()

    def _entries(
        self, tasks: Iterator[Task], single: bool, orders: Orders
    ) -> Generator[Entry, None, None]:
        if single and not self._cluster and hasattr(os, "fork"):
            from gtp.run.alone import run_alone

            load_prover()  # after the fork, each page that an import touches would be copied
            yield from run_alone([*tasks], orders)
            return
        from gtp.run.batch import Batch, Workers

        workers: Workers
        if self._cluster:
            from gtp.run.cluster import ClusterWorkers

            with interrupts.waiting():
                workers = ClusterWorkers(self._cluster)
        else:
            from gtp.run.pool import LocalWorkers

            workers = LocalWorkers(self._jobs)
        yield from Batch(tasks, orders, workers).run(self._progress.draw)

    def _record(self, group: list[Entry], reports: Sequence[Report]) -> None:
        if sys.stdout.isatty():
            self._progress.clear()
        self.tally.add(group)
        for report in reports:
            report.add(group)
        result, _, contradiction = group[0]
        if contradiction:
            self.complain(
                f"{place(result)}: CONTRADICTION between the back ends on {subject(result)}: "
                f"{contradiction}. Trust none of these verdicts, and please report the theorem."
            )

    def complain(self, text: str) -> None:
        self._progress.clear()
        self.errors.write(hanging([], text, "bold red", self.errors.width, extra=2))
