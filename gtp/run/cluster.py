"""The same tasks on Dask distributed.

A Dask worker cannot stop a thread, so each of its threads passes its tasks to a process of its
own, which is limited as a local worker is. Dask runs the tasks of a lost worker again elsewhere,
and each parcel is delivered once.
"""

import logging
import multiprocessing
import threading
import time
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from queue import Empty, SimpleQueue
from typing import Any
from uuid import uuid4

from gtp.errors import GaveUp
from gtp.run.limits import Note
from gtp.run.pool import Lane
from gtp.run.work import Orders, Outcome, Peek, Task, after_death

_SECONDS_WITHOUT_WORKERS = 300

_thread = threading.local()


def work_on_cluster(seconds: float, tasks: list[Task], orders: Orders) -> Outcome:
    """Runs in a thread of a Dask worker."""
    if not hasattr(_thread, "lane"):
        # A daemon may start no process. Ours ends with its parent, which is what the rule is for.
        multiprocessing.current_process().daemon = False
        _thread.lane = Lane("spawn")
    outcomes: SimpleQueue[Outcome] = SimpleQueue()
    _thread.lane.submit(seconds, tasks, orders, outcomes.put)
    while _wanted():
        with suppress(Empty):
            return outcomes.get(timeout=0.2)
        _thread.lane.look()
    _thread.lane.stop()
    return Outcome([], tasks)


def _wanted() -> bool:
    """Whether the client still waits for this thread's task. After Ctrl-C it does not."""
    from distributed import get_worker

    worker = get_worker()
    task = worker.state.tasks.get(worker.get_current_task())
    return task is not None and task.state != "cancelled"


class ClusterWorkers:
    seconds = 1.0

    def __init__(self, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise GaveUp("--cluster needs Dask: pip install 'gtp-prover[cluster]'") from None
        logging.disable()  # Dask logs a traceback for each failure that we report in a line
        self._address = address
        self._futures: set[Any] = set()
        self._failure: str | None = None
        self._fetching, self._is_closed = threading.Lock(), False
        try:
            self._client: Any = Client(address, set_as_default=False)  # type: ignore[no-untyped-call]
        except Exception as error:
            raise GaveUp(f"no Dask scheduler answers at {address}: {error}") from None
        self._threads = 0
        self._counted = self._last_seen = time.monotonic()
        self._count_threads()

    def _count_threads(self) -> None:
        self._counted = time.monotonic()
        try:
            self._threads = sum(self._client.nthreads().values())
        except Exception:
            raise GaveUp(f"the Dask scheduler at {self._address} was lost") from None
        if self._threads:
            self._last_seen = self._counted
        elif self._counted - self._last_seen > _SECONDS_WITHOUT_WORKERS:
            raise GaveUp(f"the Dask scheduler at {self._address} has no workers")

    def capacity(self) -> int:
        """Two for each thread, so that none waits for the network. Workers come and go."""
        if self._failure:
            raise GaveUp(self._failure)
        if time.monotonic() - self._counted > 2:
            self._count_threads()
        return max(2 * self._threads, 1)

    def submit(self, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]) -> Peek:
        from distributed import KilledWorker

        def finished(future: Any) -> None:
            try:
                with self._fetching:
                    if not self._is_closed:
                        deliver(future.result())
            except KilledWorker:
                deliver(after_death(tasks, len(tasks), Note(), None, orders))
            except BaseException as error:  # a cancelled future raises no Exception
                self._failure = f"the cluster cannot run the jobs: {type(error).__name__}: {error}"
            self._futures.discard(future)

        # In one object, or Dask would search the list for tasks of its own.
        call = partial(work_on_cluster, self.seconds, tasks, orders)
        try:
            future = self._client.submit(call, key=f"gtp-{uuid4().hex}")
        except Exception:
            raise GaveUp(f"the Dask scheduler at {self._address} was lost") from None
        self._futures.add(future)
        future.add_done_callback(finished)
        return list  # a result shows only when its parcel comes back

    def close(self) -> None:
        """A thread that asks a closing client for a result would wait for ever."""
        self._is_closed = True
        if self._fetching.acquire(timeout=2):
            self._fetching.release()
        with suppress(Exception):
            self._client.close(timeout=2)
