"""What `gtp prove` and `gtp check` share: their limits, and the way from jobs to reports."""

import os
import sys
from collections.abc import Generator, Iterator, Sequence
from contextlib import closing
from itertools import chain, islice

from gtp.cli.progress import Progress
from gtp.cli.streams import for_people
from gtp.errors import GaveUp
from gtp.report.entry import Entry, Report, place
from gtp.report.styled import Page, hanging
from gtp.report.summary import Tally
from gtp.report.text import subject
from gtp.run import interrupts
from gtp.run.compare import by_goal
from gtp.run.inputs import Inputs
from gtp.run.work import Orders, Task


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
        self._progress = Progress(inputs, self.tally)
        tasks = map(Task, inputs.jobs())
        first = list(islice(tasks, 2))
        self.single = len(first) == 1
        self.tasks: Iterator[Task] = chain(first, tasks)

    def run(self, orders: Orders, reports: Sequence[Report], backends: int = 1) -> None:
        try:
            with closing(self._entries(orders)) as entries:
                for group in by_goal(entries, backends):
                    self._record(group, reports)
        except KeyboardInterrupt:
            self.stopped = interrupts.exit_status()
        except GaveUp as reason:
            self.stopped = 2
            self.complain(f"Error: {reason}")
        finally:
            self._progress.clear()
        for report in reports:
            report.close(bool(self.stopped))

    def _entries(self, orders: Orders) -> Generator[Entry, None, None]:
        if self.single and not self._cluster and hasattr(os, "fork"):
            from gtp.run.alone import run_alone

            for task in self.tasks:
                yield from run_alone(task, orders)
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
        yield from Batch(self.tasks, orders, workers).run(self._progress.draw)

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
