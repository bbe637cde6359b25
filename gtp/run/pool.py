"""Worker processes on this machine, kept by pebble.

Each worker is a pool of its own. Workers of one pool share a pipe and its lock, so one that is
killed at the wrong moment would stall the others.
"""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from pebble import CONSTS, ProcessPool

from gtp.errors import GaveUp
from gtp.language.parsers import parser
from gtp.run.limits import Board, Note, become_worker, watch_memory
from gtp.run.spool import Spool
from gtp.run.work import (
    METHODS,
    Orders,
    Outcome,
    Peek,
    Task,
    after_death,
    load_prover,
    outcome_of,
    work_for,
)

CONSTS.sleep_unit = 0.02  # how soon pebble notices a death, or that it is told to stop
_GRACE_SECONDS = 10
# Forked workers start with the prover loaded. Only Linux forks safely beside threads.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"

_shared: tuple[Board, Spool]  # in a worker process


def _preload() -> None:
    load_prover(*METHODS)
    parser("geo", "statement", "expression")


def _start_worker(board: Board, spool: Spool) -> None:
    global _shared
    _shared = board, spool
    parent = multiprocessing.parent_process()
    become_worker(parent.sentinel if parent else None)
    _preload()


def _work(seconds: float, tasks: list[Task], orders: Orders) -> Outcome:
    return work_for(seconds, tasks, orders, *_shared)


class _OneProcess:
    """A multiprocessing context that refuses a second process.

    Pebble would replace a dead worker from one of its threads, where a fork is not safe, and for
    some deaths would tell nobody. This way every death stops the pool.
    """

    def __init__(self, start_method: str) -> None:
        self._context: Any = multiprocessing.get_context(start_method)
        self.process: Any = None

    def __getattr__(self, name: str) -> Any:
        return getattr(self._context, name)

    def Process(self, **arguments: Any) -> Any:
        if self.process:
            raise OSError("the worker has died")
        self.process = self._context.Process(**arguments)
        return self.process


class Lane:
    """One worker process, reused until it dies. It takes one list of tasks at a time."""

    def __init__(self, start_method: str) -> None:
        self._start_method = start_method
        self._pool: ProcessPool | None = None
        self._retiring: list[threading.Thread] = []
        self._finish: Callable[[Outcome | None], None] = lambda outcome: None

    def submit(
        self, seconds: float, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]
    ) -> Peek:
        pool = self._pool if self._pool and self._pool.active else self._start()
        self._board.write(Note())
        self._spool.clear()
        stop_watching = watch_memory(self._board, orders.limits.megabytes)
        once = threading.Lock()

        def finish(outcome: Outcome | None) -> None:
            if once.acquire(blocking=False):
                stop_watching()
                deliver(outcome or self._loss(tasks, orders))

        self._finish = finish
        # The worker keeps its own time. Pebble's limit is for one that is frozen.
        limit = orders.limits.seconds and seconds + 2 * orders.limits.seconds + _GRACE_SECONDS
        try:
            future = pool.schedule(_work, (seconds, tasks, orders), timeout=limit or None)
        except (RuntimeError, OSError) as error:
            if isinstance(error, OSError) or "thread" in str(error):
                raise GaveUp(f"cannot start a worker: {error}; try fewer --jobs") from None
            finish(None)
        else:
            future.add_done_callback(
                lambda done: finish(None if done.exception() else done.result())
            )
        return lambda: [] if once.locked() else [entry for _, entry in self._spool.read()]

    def _start(self) -> ProcessPool:
        self.stop()
        self._context: Any = _OneProcess(self._start_method)
        self._board = Board(self._context.RawArray("B", Board.SIZE))
        self._spool = Spool(self._context.RawArray("B", Spool.SIZE))
        self._pool = ProcessPool(1, 0, _start_worker, (self._board, self._spool), self._context)
        return self._pool

    def _loss(self, tasks: list[Task], orders: Orders) -> Outcome:
        process, note = self._context.process, self._board.read()
        code = process and process.exitcode
        entries, rest = outcome_of(tasks, self._spool.read())
        self.stop()
        ended, rest = after_death(rest, len(tasks), note, code, orders)
        return Outcome(entries + ended, rest)

    def look(self) -> None:
        """A pool that breaks just as it takes a task never answers. Call this now and then."""
        if (pool := self._pool) and not pool.active:
            self._finish(None)

    def stop(self) -> None:
        """Stops the pool from another thread, since this may be one of the pool's own."""
        pool, self._pool = self._pool, None
        if pool:
            pool.stop()  # type: ignore[no-untyped-call]
            thread = threading.Thread(target=_join, args=(pool,), daemon=True)
            with suppress(RuntimeError):  # with no thread to spare, the worker ends when we do
                thread.start()
                self._retiring = [*filter(threading.Thread.is_alive, self._retiring), thread]

    def join(self) -> None:
        for thread in self._retiring:
            thread.join(1)


def _join(pool: ProcessPool) -> None:
    with suppress(Exception):
        pool.join()


class LocalWorkers:
    seconds = 0.2

    def __init__(self, count: int) -> None:
        if START_METHOD == "fork":
            _preload()
        self._lanes = [Lane(START_METHOD) for _ in range(count)]
        self._idle = list(self._lanes)

    def capacity(self) -> int:
        for lane in self._lanes:
            lane.look()
        return len(self._lanes)

    def submit(self, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]) -> Peek:
        lane = self._idle.pop()

        def release(outcome: Outcome) -> None:
            self._idle.append(lane)
            deliver(outcome)

        return lane.submit(self.seconds, tasks, orders, release)

    def close(self) -> None:
        for lane in self._lanes:
            lane.stop()
        for lane in self._lanes:
            lane.join()
