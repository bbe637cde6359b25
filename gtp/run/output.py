"""Output files: written atomically, and never over an input."""

import os
import stat
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

from gtp.errors import GaveUp


def same_file(output: str, paths: Iterable[str]) -> str | None:
    """The first of the paths that is the output under any name. `-` is standard input."""
    try:
        written = os.stat(output)
    except OSError:
        return None
    for path in paths if stat.S_ISREG(written.st_mode) else ():
        with suppress(OSError):
            if os.path.samestat(written, os.fstat(0) if path == "-" else os.stat(path)):
                return path
    return None


def open_text(path: str | int, mode: str) -> TextIO:
    # A file name that is not valid Unicode must not stop a report.
    file: TextIO = open(path, mode, encoding="utf-8", errors="replace", newline="\n")  # type: ignore[assignment]  # noqa: SIM115
    return file


@contextmanager
def atomic(path: str) -> Iterator[TextIO]:
    """The file gets its new content whole when the block ends, or keeps the old if it raises."""
    if is_stream(path):
        with open_text(path, "a") as file:
            yield file
        return
    target = os.path.realpath(path)
    draft = os.path.join(os.path.dirname(target), f".gtp-{os.urandom(6).hex()}.part")
    try:
        with open_text(draft, "x") as file:
            yield file
            file.flush()
            os.fsync(file.fileno())
        with suppress(OSError):
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    except OSError as error:
        error.filename = path if error.filename == draft else error.filename
        raise
    finally:
        with suppress(OSError):
            os.unlink(draft)


@contextmanager
def growing(path: str, keep: bool) -> Iterator[TextIO]:
    """A file to append to, which no other run may write meanwhile."""
    with open_text(path, "a") as file:
        if is_stream(path):
            yield file
            return
        with _locked(file, path):
            if not keep:
                file.truncate(0)
            yield file


@contextmanager
def _locked(file: TextIO, path: str) -> Iterator[None]:
    """The system drops the lock of a run that is killed, so none is ever stale."""
    busy = GaveUp(f"another run is writing {path}")
    try:
        _lock(file.fileno(), True)
    except (BlockingIOError, PermissionError):
        raise busy from None
    except OSError:
        pass  # this file system has no locks
    if not os.path.samestat(os.fstat(file.fileno()), os.stat(path)):
        raise busy  # it has just replaced the file
    try:
        yield
    finally:
        with suppress(OSError):  # a worker that is still dying would hold it
            _lock(file.fileno(), False)


def _lock(descriptor: int, taken: bool) -> None:
    if sys.platform == "win32":
        import msvcrt

        os.lseek(descriptor, 2**31 - 2, os.SEEK_SET)  # a locked byte cannot be read
        msvcrt.locking(descriptor, msvcrt.LK_NBLCK if taken else msvcrt.LK_UNLCK, 1)
    else:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB if taken else fcntl.LOCK_UN)


def is_stream(path: str) -> bool:
    """A device or a pipe, which cannot be replaced or read back."""
    special = os.path.exists(path) and not os.path.isfile(path)
    return special or os.path.abspath(path).startswith(("/dev/std", "/dev/fd/"))
