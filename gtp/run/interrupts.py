"""Ctrl-C and its kin take effect only while we wait, so no result is half recorded."""

import signal
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from types import FrameType

_PATIENCE_SECONDS = 0.5  # a signal often comes twice: to the process, and to its group


class _State:
    waiting: bool = False
    received: int = 0
    since: float = 0.0


_state = _State()


def _handle(number: int, _: FrameType | None) -> None:
    if not _state.received:
        _state.received, _state.since = number, time.monotonic()
    if _state.waiting or time.monotonic() - _state.since > _PATIENCE_SECONDS:
        raise KeyboardInterrupt


@contextmanager
def held_back() -> Iterator[None]:
    """Within this block the first signal is raised by `waiting`, and a later one at once."""
    _state.received = 0
    previous = {}
    for name in ("SIGINT", "SIGTERM", "SIGHUP"):
        number = getattr(signal, name, None)
        # Under nohup a signal stays ignored, and only the main thread may set a handler.
        with suppress(ValueError):
            if number and (name == "SIGINT" or signal.getsignal(number) != signal.SIG_IGN):
                previous[number] = signal.signal(number, _handle)
    try:
        yield
    finally:
        for number, handler in previous.items():
            signal.signal(number, handler)


@contextmanager
def waiting() -> Iterator[None]:
    try:
        _state.waiting = True
        if _state.received:
            raise KeyboardInterrupt
        yield
    finally:
        _state.waiting = False


def exit_status() -> int:
    """What a shell gives for a command that the signal ended."""
    return 128 + (_state.received or signal.SIGINT)
