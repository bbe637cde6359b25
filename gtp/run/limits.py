"""Time and memory limits that hold inside FLINT and GMP.

No Python code runs during such a call, so a limit ends the whole worker process. The worker
keeps a note of its current step in shared memory, and from that note the parent learns which
result the death has cost.
"""

import os
import signal
import struct
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple

from gtp.result import Status

KERNEL_LIMITS_MEMORY = sys.platform == "linux"


class Limits(NamedTuple):
    """For each goal. Zero means no limit."""

    seconds: float = 30
    megabytes: int = 4096


class Ending(NamedTuple):
    """How a step ended that gave no result."""

    status: Status
    message: str
    seconds: float


class Note(NamedTuple):
    """What a worker is doing. `task` is -1 until it starts on one."""

    pid: int = 0
    task: int = -1
    step: int = 0
    started: float = 0.0
    allowed: float = 0.0
    out_of_memory: bool = False


class Board:
    """A `Note` in memory that outlives the worker."""

    _LAYOUT = struct.Struct("qqqdd?")
    SIZE = _LAYOUT.size

    def __init__(self, shared_buffer: Any) -> None:
        self._buffer = shared_buffer
        self.write(Note())

    def write(self, note: Note) -> None:
        self._LAYOUT.pack_into(self._buffer, 0, *note)

    def read(self) -> Note:
        return Note(*self._LAYOUT.unpack_from(self._buffer))

    def mark_out_of_memory(self) -> None:
        self._buffer[self.SIZE - 1] = 1


def ending(note: Note, limits: Limits, exit_code: int | None) -> Ending:
    """Why the worker died that left this note."""
    seconds = max(time.time() - note.started, 0.0) if note.started else 0.0
    alarmed = hasattr(signal, "SIGALRM") and exit_code == -signal.SIGALRM
    # GMP and FLINT abort when an allocation fails.
    if note.out_of_memory or (limits.megabytes and exit_code == -signal.SIGABRT):
        limit = f"the memory limit of {limits.megabytes} MB was reached"
        return Ending(Status.TIMEOUT, limit if limits.megabytes else "memory ran out", seconds)
    if note.allowed and (alarmed or seconds >= note.allowed):
        message = f"the time limit of {note.allowed:g} s was reached"
        return Ending(Status.TIMEOUT, message, note.allowed)
    return Ending(Status.UNKNOWN, f"the worker process died{_cause(exit_code)}", seconds)


def _cause(exit_code: int | None) -> str:
    if exit_code is None:
        return ""
    with suppress(ValueError):
        return f" ({signal.Signals(-exit_code).name})"
    return f" (exit status {exit_code})"


def become_worker(lifeline: int | None) -> None:
    """Prepares a new process. `lifeline` is a pipe whose other end the parent holds."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
    sys.set_int_max_str_digits(0)
    # FLINT prints its last words to standard output, which may be carrying JSON.
    nowhere = os.open(os.devnull, os.O_RDWR)
    for stream in (0, 1, 2):
        os.dup2(nowhere, stream)
    if sys.platform == "win32":
        return
    import fcntl
    import resource

    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for fatal in (signal.SIGALRM, signal.SIGHUP):
        signal.signal(fatal, signal.SIG_DFL)
    signal.pthread_sigmask(signal.SIG_SETMASK, ())
    if lifeline is not None:
        # If the parent is killed outright, Linux ends this process with SIGIO.
        # Elsewhere it ends with its current step.
        with suppress(OSError):
            fcntl.fcntl(lifeline, fcntl.F_SETOWN, os.getpid())
            fcntl.fcntl(lifeline, fcntl.F_SETFL, os.O_ASYNC)


def limit_own_memory(megabytes: int) -> None:
    """Allows this much more than the process holds now."""
    if not (megabytes and KERNEL_LIMITS_MEMORY):
        return
    import resource

    held = 0
    with suppress(OSError), open("/proc/self/statm", "rb") as pages:
        held = int(pages.read().split()[5]) * resource.getpagesize()
    _, hard = resource.getrlimit(resource.RLIMIT_DATA)
    wanted = held + megabytes * 2**20
    soft = wanted if hard == resource.RLIM_INFINITY else min(wanted, hard)
    resource.setrlimit(resource.RLIMIT_DATA, (soft, hard))


def watch_memory(board: Board, megabytes: int) -> Callable[[], None]:
    """Where the kernel has no such limit, the parent looks on. Returns the way to stop it."""
    if not megabytes or KERNEL_LIMITS_MEMORY:
        return lambda: None
    import threading

    stopped = threading.Event()

    def watch() -> None:
        # A quick goal is over before the first look, and does not pay for the import.
        while not stopped.wait(0.05):
            _kill_if_larger(board, megabytes)

    threading.Thread(target=watch, daemon=True).start()
    return stopped.set


def _kill_if_larger(board: Board, megabytes: int) -> None:
    import psutil

    pid = board.read().pid
    with suppress(psutil.Error):
        if pid and (worker := psutil.Process(pid)).memory_info().rss > megabytes * 2**20:
            board.mark_out_of_memory()
            worker.kill()


@contextmanager
def guarded(board: Board, task: int, step: int, seconds: float) -> Iterator[None]:
    """Ends this process if the block takes too long or runs out of memory."""
    board.write(Note(os.getpid(), task, step, time.time(), seconds))
    _die_after(seconds)
    try:
        yield
    except MemoryError:
        board.mark_out_of_memory()
        os._exit(1)
    finally:
        _die_after(0)


def _die_after(seconds: float) -> None:
    if hasattr(signal, "setitimer"):
        signal.setitimer(signal.ITIMER_REAL, seconds)
        return
    import faulthandler  # its watchdog is a C thread, which needs no interpreter lock

    faulthandler.cancel_dump_traceback_later()
    if seconds:
        faulthandler.dump_traceback_later(seconds, exit=True, file=2)
