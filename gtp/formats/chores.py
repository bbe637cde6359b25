"""Work that only adds to results, such as a figure or an export. A failure costs that chore alone.

A writer lists its chores and hands them to a `Performer`. The commands pass one that runs them in
workers, under the limits, so a chore and its value must pickle.
"""

import sys
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

from gtp.errors import GaveUp

Chore = Callable[[], Any]
Performer = Callable[[Sequence[Chore]], list[Any]]
"""The value of each chore, or else a `GaveUp` with the reason why it has none."""


def perform_here(chores: Sequence[Chore]) -> list[Any]:
    with long_numbers():
        return [attempt(chore) for chore in chores]


def attempt(chore: Chore) -> Any:
    from gtp.formats.spelling import reason_for

    try:
        return chore()
    except GaveUp as reason:
        return GaveUp(reason_for(reason))
    except MemoryError:
        raise
    except Exception as fault:
        return GaveUp(f"internal error: {type(fault).__name__}: {fault}"[:500])


_lock = threading.Lock()
_limits: list[int] = []  # the first is the caller's own


@contextmanager
def long_numbers() -> Iterator[None]:
    """Lifts Python's limit of 4,300 digits between numbers and text. Our readers have their own."""
    with _lock:
        _limits.append(sys.get_int_max_str_digits())
        sys.set_int_max_str_digits(0)
    try:
        yield
    finally:
        with _lock:
            sys.set_int_max_str_digits(_limits.pop())
