"""Shares a stream of tasks among workers, and gives the results back in input order.

Quick tasks travel in parcels, since sending one costs a good part of proving it. A worker
returns what it has not reached within a fraction of a second, and that is shared out again.
Only a bounded window of results is ever held.
"""

import time
from collections import deque
from collections.abc import Callable, Generator, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from itertools import islice
from queue import Empty, SimpleQueue
from typing import Protocol

from gtp.errors import GaveUp
from gtp.report.entry import Entry
from gtp.run.interrupts import waiting
from gtp.run.work import Orders, Outcome, Peek, Task

_LARGEST_PARCEL = 256
_WINDOW = 2_000  # for each worker: results that wait behind a slow goal


class Workers(Protocol):
    seconds: float  # after which a worker hands back the rest of a parcel

    def capacity(self) -> int:
        """How many parcels may be out at once. Raises `GaveUp` if none will come back."""

    def submit(self, tasks: list[Task], orders: Orders, deliver: Callable[[Outcome], None]) -> Peek:
        """Returns at once. `deliver` is called exactly once, from any thread."""

    def close(self) -> None: ...


@dataclass(eq=False)
class _Parcel:
    tasks: list[Task]
    sent: float | None = None
    outcome: Outcome | None = None
    received: bool = False
    peek: Peek = list
    given: int = 0  # entries passed on before the outcome came
    rest: list["_Parcel"] = field(default_factory=list)  # follows it in input order

    def fresh_entries(self) -> list[Entry]:
        entries = (self.outcome.entries if self.outcome else self.peek())[self.given :]
        self.given += len(entries)
        return entries


class Batch:
    def __init__(self, tasks: Iterator[Task], orders: Orders, workers: Workers) -> None:
        self._tasks = tasks
        self._orders = orders
        self._workers = workers
        self._in_order: deque[_Parcel] = deque()
        self._returned: deque[_Parcel] = deque()  # to be sent again, ahead of new tasks
        self._arrivals: SimpleQueue[_Parcel] = SimpleQueue()
        self._out = 0
        self._held = 0
        self._size = 1

    def run(self, tick: Callable[[], None]) -> Generator[Entry, None, None]:
        """When it is cut short, it gives every finished result before it raises."""
        try:
            self._send()
            while self._in_order:
                self._receive()
                self._send()
                yield from self._ready()
                self._send()
                tick()
        except (KeyboardInterrupt, GaveUp):
            finished = self._finished()
            self._workers.close()
            yield from finished
            raise
        finally:
            self._workers.close()

    def _send(self) -> None:
        capacity = self._workers.capacity()
        while self._out < capacity:
            if self._returned:
                self._submit(self._returned.popleft())
                continue
            if self._held > _WINDOW * capacity:
                return
            if not (tasks := list(islice(self._tasks, self._size))):
                return
            self._in_order.append(_Parcel(tasks))
            self._submit(self._in_order[-1])

    def _submit(self, parcel: _Parcel) -> None:
        def deliver(outcome: Outcome) -> None:
            parcel.outcome = outcome
            self._arrivals.put(parcel)

        self._out += 1
        parcel.sent = time.monotonic()
        parcel.peek = self._workers.submit(parcel.tasks, self._orders, deliver)

    def _receive(self) -> None:
        with suppress(Empty):
            with waiting():
                parcel = self._arrivals.get(timeout=0.1)
            self._take(parcel)

    def _take(self, parcel: _Parcel) -> None:
        assert parcel.outcome and parcel.sent
        entries, rest = parcel.outcome
        self._out -= 1
        self._held += len(entries)
        self._resize(len(parcel.tasks) - len(rest), time.monotonic() - parcel.sent)
        parcel.rest = [_Parcel(rest[i : i + self._size]) for i in range(0, len(rest), self._size)]
        parcel.received = True
        self._returned += parcel.rest

    def _resize(self, finished: int, seconds: float) -> None:
        """Aims at parcels that take half of the time that a worker gives them."""
        fitting = int(finished * self._workers.seconds / 2 / max(seconds, 1e-6))
        self._size = max(1, min(fitting, 2 * self._size, _LARGEST_PARCEL))

    def _ready(self) -> Iterator[Entry]:
        while self._in_order and self._in_order[0].received:
            parcel = self._next_in_order()
            yield from parcel.fresh_entries()
            self._held -= parcel.given
        sent = self._in_order[0].sent if self._in_order else None
        if sent and time.monotonic() - sent > self._workers.seconds:
            yield from self._in_order[0].fresh_entries()

    def _finished(self) -> list[Entry]:
        entries = []
        while self._in_order:
            entries += self._next_in_order().fresh_entries()
        return entries

    def _next_in_order(self) -> _Parcel:
        parcel = self._in_order.popleft()
        self._in_order.extendleft(reversed(parcel.rest))
        return parcel
