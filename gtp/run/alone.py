"""Jobs in one forked process: the limits of the pool, without the cost of starting it."""

import mmap
import os
import pickle
import signal
import threading
from collections.abc import Generator, Iterator, Sequence
from contextlib import nullcontext, suppress
from io import BufferedReader
from typing import NoReturn

from gtp.report.entry import Entry
from gtp.run.interrupts import waiting
from gtp.run.limits import Board, become_worker, limit_own_memory, watch_memory
from gtp.run.work import Orders, Task, after_death, entries_of, load_prover, outcome_of

_forking = threading.Lock()  # another thread's worker must not inherit our end of a pipe


def run_alone(tasks: Sequence[Task], orders: Orders) -> Generator[Entry, None, None]:
    """A new process goes on where one has died."""
    while tasks:
        board = Board(mmap.mmap(-1, Board.SIZE))
        received: list[tuple[int, Entry]] = []
        code = yield from _attempt(tasks, orders, board, received)
        rest = outcome_of(tasks, received).rest
        entries, tasks = after_death(rest, len(tasks), board.read(), code, orders)
        yield from entries


def _attempt(
    tasks: Sequence[Task], orders: Orders, board: Board, received: list[tuple[int, Entry]]
) -> Generator[Entry, None, int]:
    """The entries that one process sends before it ends, and then its exit code."""
    with _forking:
        (reading, writing), (lifeline, held) = os.pipe(), os.pipe()
        if (pid := os.fork()) == 0:
            _serve(tasks, orders, board, writing, lifeline, (reading, held))
        os.close(writing)
        os.close(lifeline)
    stop_watching = watch_memory(board, orders.limits.megabytes)
    try:
        with open(reading, "rb") as pipe:
            for position, entry in _entries_from(pipe, pid):
                received.append((position, entry))
                yield entry
    finally:
        stop_watching()
        os.kill(pid, signal.SIGKILL)  # one that is already dying keeps its own exit code
        code = os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1])
        os.close(held)
    return code


def _entries_from(pipe: BufferedReader, pid: int) -> Iterator[tuple[int, Entry]]:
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
    tasks: Sequence[Task],
    orders: Orders,
    board: Board,
    output: int,
    lifeline: int,
    others: tuple[int, int],
) -> NoReturn:
    try:
        for end in others:
            os.close(end)
        become_worker(lifeline)
        load_prover()
        with open(output, "wb", closefd=False) as pipe:
            for position, task in enumerate(tasks):
                limit_own_memory(orders.limits.megabytes)
                for entry in entries_of(task, position, orders, board):
                    pickle.dump((position, entry), pipe)
                    pipe.flush()
    finally:
        os._exit(0)
