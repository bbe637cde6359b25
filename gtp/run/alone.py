"""One job in one forked process: the limits of the pool, without the cost of starting it."""

import mmap
import os
import pickle
import signal
import threading
from collections.abc import Generator, Iterator
from contextlib import nullcontext, suppress
from io import BufferedReader
from typing import NoReturn

from gtp.report.entry import Entry
from gtp.run.interrupts import waiting
from gtp.run.limits import Board, become_worker, limit_own_memory, watch_memory
from gtp.run.work import Orders, Task, after_death, entries_of, load_prover, remainder

_forking = threading.Lock()  # another thread's worker must not inherit our end of a pipe


def run_alone(task: Task, orders: Orders) -> Generator[Entry, None, None]:
    tasks = [task]
    while tasks:
        board = Board(mmap.mmap(-1, Board.SIZE))
        received: list[Entry] = []
        code = yield from _attempt(tasks[0], orders, board, received)
        if tasks := remainder(tasks[0], received):
            entries, tasks = after_death(tasks, board.read(), code, orders)
            yield from entries


def _attempt(
    task: Task, orders: Orders, board: Board, received: list[Entry]
) -> Generator[Entry, None, int]:
    """The entries that one process sends before it ends, and then its exit code."""
    with _forking:
        (reading, writing), (lifeline, held) = os.pipe(), os.pipe()
        if (pid := os.fork()) == 0:
            _serve(task, orders, board, writing, lifeline, (reading, held))
        os.close(writing)
        os.close(lifeline)
    stop_watching = watch_memory(board, orders.limits.megabytes)
    try:
        with open(reading, "rb") as pipe:
            for entry in _entries_from(pipe, pid):
                received.append(entry)
                yield entry
    finally:
        stop_watching()
        os.kill(pid, signal.SIGKILL)  # one that is already dying keeps its own exit code
        code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        os.close(held)
    return code


def _entries_from(pipe: BufferedReader, pid: int) -> Iterator[Entry]:
    """When interrupted, it gives what was already sent before it raises."""
    interrupted = False
    with suppress(EOFError, pickle.UnpicklingError):
        while True:
            try:
                with nullcontext() if interrupted else waiting():
                    pipe.peek()
            except KeyboardInterrupt:
                interrupted = True
                os.kill(pid, signal.SIGKILL)
            yield pickle.load(pipe)
    if interrupted:
        raise KeyboardInterrupt


def _serve(
    task: Task, orders: Orders, board: Board, output: int, lifeline: int, others: tuple[int, int]
) -> NoReturn:
    try:
        for end in others:
            os.close(end)
        become_worker(lifeline)
        load_prover()
        limit_own_memory(orders.limits.megabytes)
        with open(output, "wb", closefd=False) as pipe:
            for entry in entries_of(task, 0, orders, board):
                pickle.dump(entry, pipe)
                pipe.flush()
    finally:
        os._exit(0)
