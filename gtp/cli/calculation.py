"""Runs the work of `gtp gb` or `gtp expand` in a process that the limits can end."""

import multiprocessing
import sys
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from multiprocessing.connection import Connection
from typing import Any, BinaryIO, NamedTuple, NoReturn

from gtp.cli.streams import for_people, for_programs
from gtp.errors import Diagnostic, GaveUp, InputError
from gtp.formats.algebra.formulas import FILE_BYTES
from gtp.formats.diagnostics import describe
from gtp.formats.source import decode
from gtp.language.reader import Mistakes
from gtp.run import interrupts
from gtp.run.limits import (
    Board,
    Limits,
    become_worker,
    ending,
    guarded,
    limit_own_memory,
    watch_memory,
)

FAULTY, UNFINISHED = 2, 3


class Answer(NamedTuple):
    """With the status FAULTY or UNFINISHED, the text goes to standard error."""

    text: str
    status: int = 0


class _Described(Exception):
    """Mistakes as text, with the name of the input that holds them."""


@contextmanager
def reading(name: str) -> Iterator[None]:
    """A mistake within the block is one of the input of this name, and ends the work."""
    try:
        yield
    except InputError as error:
        found = error.diagnostics if isinstance(error, Mistakes) else [error.diagnostic]
        raise _Described("\n".join(describe(each, name) for each in found)) from None


def read(file: BinaryIO) -> bytes:
    """Enough of the file for `text_of` to refuse one that is too long."""
    return file.read(FILE_BYTES + 1)


def text_of(data: bytes) -> str:
    if len(data) > FILE_BYTES:
        raise InputError(Diagnostic(f"the input is larger than {FILE_BYTES // 2**20} MB"))
    return decode(data)


def calculate(work: Callable[[], Answer], limits: Limits, as_json: bool) -> NoReturn:
    """Prints the answer, and exits with its status."""
    with interrupts.held_back():
        text, status = _within(limits, work)
        if status in (FAULTY, UNFINISHED):
            print(text, file=for_people(sys.stderr))
        else:
            print(text, file=(for_programs if as_json else for_people)(sys.stdout))
    sys.exit(status)


def _within(limits: Limits, work: Callable[[], Answer]) -> Answer:
    context: Any = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    board = Board(context.RawArray("B", Board.SIZE))
    receiving, sending = context.Pipe(duplex=False)
    worker = context.Process(target=_serve, args=(work, limits, board, sending))
    worker.start()
    sending.close()
    stop_watching = watch_memory(board, limits.megabytes)
    try:
        with interrupts.waiting():
            answer: Answer = receiving.recv()
        return answer
    except (EOFError, OSError):
        worker.join()
        reason = ending(board.read(), limits, worker.exitcode).message
        return Answer(f"unfinished: {reason}\n  --timeout and --memory set the limits", UNFINISHED)
    finally:
        stop_watching()
        worker.kill()
        worker.join()


def _serve(work: Callable[[], Answer], limits: Limits, board: Board, pipe: Connection) -> None:
    parent = multiprocessing.parent_process()
    become_worker(parent.sentinel if parent else None)
    limit_own_memory(limits.megabytes)
    with guarded(board, 0, 0, limits.seconds):
        answer = _attempt(work)
    pipe.send(answer)


def _attempt(work: Callable[[], Answer]) -> Answer:
    try:
        return work()
    except _Described as mistakes:
        return Answer(str(mistakes), FAULTY)
    except GaveUp as reason:
        return Answer(f"unfinished: {reason}", UNFINISHED)
    except MemoryError:
        raise
    except Exception:
        return Answer(f"unfinished: a fault in gtp\n{traceback.format_exc()}", UNFINISHED)
