"""Worker processes on this machine, kept by pebble.

Each worker is a pool of its own. Workers of one pool share a pipe and its lock, so one that is
killed at the wrong moment would stall the others.
"""

import multiprocessing
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from typing import Any

from pebble import CONSTS, ProcessPool

from gtp.language.parsers import parser
from gtp.run.limits import Board, Note, become_worker, watch_memory
from gtp.run.work import Orders, Outcome, Task, after_death, load_prover, work_for

CONSTS.sleep_unit = 0.02  # how soon pebble notices a death, or that it is told to stop
_GRACE_SECONDS = 10
# Forked workers start with the prover loaded. Only Linux forks safely beside threads.
START_METHOD = "fork" if sys.platform == "linux" else "spawn"

_board: Board  # in a worker process


def _preload() -> None:
    load_prover("flint")
    parser("geo", "statement", "expression")


def _start_worker(board: Board) -> None:
    global _board
    _board = board
    parent = multiprocessing.parent_process()
    become_worker(parent.sentinel if parent else None)
    _preload()


def _work(seconds: float, tasks: list[Task], orders: Orders) -> Outcome:
    return work_for(seconds, tasks, orders, _board)


class Lane:
    """One worker process, reused until it dies. It takes one list of tasks at a time."""

    def __init__(self, start_method: str) -> None:
        self._context: Any = multiprocessing.get_context(start_method)
        self._pool: ProcessPool | None = None
        self._retiring: list[threading.Thread] = []

    def submit(
        self, seconds: float, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]
    ) -> None:
        if self._pool is None or not self._pool.active:
            self.stop()
            self._board = Board(self._context.RawArray("B", Board.SIZE))
            self._pool = ProcessPool(1, 0, _start_worker, (self._board,), self._context)
        self._board.write(Note())
        stop_watching = watch_memory(self._board, orders.limits.megabytes)

        def finished(future: Future[Outcome]) -> None:
            stop_watching()
            if (error := future.exception()) is None:
                deliver(future.result())
                return
            note = self._board.read()
            self.stop()
            deliver(after_death(tasks, note, getattr(error, "exitcode", None), orders))

        # The worker keeps its own time. Pebble's limit is for one that is frozen.
        limit = orders.limits.seconds and seconds + 2 * orders.limits.seconds + _GRACE_SECONDS
        future = self._pool.schedule(_work, (seconds, tasks, orders), timeout=limit or None)
        future.add_done_callback(finished)

    def stop(self) -> None:
        """Stops the pool from another thread, since this may be one of the pool's own."""
        pool, self._pool = self._pool, None
        if pool:
            pool.stop()  # type: ignore[no-untyped-call]
            thread = threading.Thread(target=_join, args=(pool,), daemon=True)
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
        return len(self._lanes)

    def submit(self, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]) -> None:
        lane = self._idle.pop()

        def release(outcome: Outcome) -> None:
            self._idle.append(lane)
            deliver(outcome)

        lane.submit(self.seconds, tasks, orders, release)

    def close(self) -> None:
        for lane in self._lanes:
            lane.stop()
        for lane in self._lanes:
            lane.join()
