"""What a worker does with its tasks, and what becomes of them when it dies."""

import gc
import os
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from importlib import import_module
from typing import NamedTuple

from gtp.report.entry import Entry, Key
from gtp.result import Result, Status
from gtp.run.jobs import Job, Proving, Step
from gtp.run.limits import Board, Ending, Limits, Note, ending, guarded, limit_own_memory
from gtp.run.spool import Spool

_READING = -1  # the step that makes the others; those below it polish a result
_LEAST_READING_SECONDS = 2.0  # so that a tiny time limit still names the goals that it ends
_MOST_MISHAPS = 3
_BACKENDS = ("bracket", "grassmann", "coordinate", "specimens")
METHODS = ("flint", *(f"gtp.backends.{name}" for name in _BACKENDS))
"""What is worth importing ahead, where many goals follow."""


class Orders(NamedTuple):
    """The same for every task of a run. Parts of a result that nobody wants are not sent back."""

    limits: Limits = Limits()
    proofs: bool = True
    certificates: bool = True
    keys: bool = False  # whether results must be recognised in a later run


class Task(NamedTuple):
    """A job, and how far it has got."""

    job: Job
    done: frozenset[int] = frozenset()
    endings: Mapping[int, Ending] = {}
    mishaps: int = 0  # deaths of workers that no step explains


class Outcome(NamedTuple):
    entries: list[Entry]
    rest: list[Task]


Peek = Callable[[], list[Entry]]
"""The first entries of an outcome that has not yet come."""


def load_prover(*modules: str) -> None:
    """Imports ahead of time, so that loading counts against no goal's limits."""
    gc.disable()  # modules hold no garbage
    for module in ("gtp.run.goal", *modules):
        import_module(module)
    gc.freeze()
    gc.set_threshold(20_000)  # about the objects of a small goal, which die together
    gc.enable()


def digest(job: Job) -> str:
    from hashlib import blake2b

    text = f"{os.path.normpath(job.blank().file or '')}\n{job.identity()}"
    return blake2b(text.encode(errors="surrogatepass"), digest_size=10).hexdigest()


def start_of(job: Job) -> int | None:
    """The first line of the text that the digest covers."""
    if not isinstance(job, Proving):
        return None
    text = job.problem.text
    return job.problem.line + text.count("\n", 0, len(text) - len(text.lstrip()))


def entries_of(task: Task, position: int, orders: Orders, board: Board) -> Iterator[Entry]:
    """The results that the task still lacks. Only a worker process may call this."""
    seconds = orders.limits.seconds
    if _READING in task.endings:
        yield from given_up(task, task.endings[_READING], orders).entries
        return
    with guarded(board, position, _READING, seconds and max(seconds, _LEAST_READING_SECONDS)):
        steps = _read(task.job, orders.proofs)
    name, start = (digest(task.job), start_of(task.job)) if orders.keys else ("", None)
    for index, step in enumerate(steps):
        if index in task.done:
            continue
        if index in task.endings:
            result = _ended(step.blank, task.endings[index])
        else:
            with guarded(board, position, index, seconds):
                result = _perform(step)
            if step.polish and (polishing := _READING - 1 - index) not in task.endings:
                with guarded(board, position, polishing, seconds), suppress(Exception):
                    result = step.polish(result)
        yield Entry(_trimmed(result, orders), Key(name, index, len(steps), start))


def _read(job: Job, proofs: bool) -> list[Step]:
    try:
        return job.steps(proofs)
    except MemoryError:
        raise
    except Exception as error:
        return [Step(_fault(job.blank(), error))]


def _perform(step: Step) -> Result:
    try:
        return step.run() if step.run else step.blank
    except MemoryError:
        raise
    except (Exception, SystemExit) as error:
        return _fault(step.blank, error)


def _fault(blank: Result, error: BaseException) -> Result:
    """A fault of ours must cost one result, and never the run."""
    message = f"internal error: {type(error).__name__}: {error}"
    return replace(blank, status=Status.UNKNOWN, message=message[:500])


def _ended(blank: Result, end: Ending) -> Result:
    return replace(blank, status=end.status, message=end.message, seconds=end.seconds)


def _trimmed(result: Result, orders: Orders) -> Result:
    if not orders.proofs:
        result = replace(result, proof=(), source=None)
    return result if orders.certificates else replace(result, certificate=None)


def work_for(
    seconds: float, tasks: Sequence[Task], orders: Orders, board: Board, spool: Spool
) -> Outcome:
    """Starts no step after that time, so that the tasks behind a slow goal can go elsewhere."""
    limit_own_memory(orders.limits.megabytes)
    deadline = time.monotonic() + seconds
    finished: list[tuple[int, Entry]] = []
    for position, task in enumerate(tasks):
        for entry in entries_of(task, position, orders, board):
            finished.append((position, entry))
            if not spool.add(position, entry) or time.monotonic() > deadline:
                return outcome_of(tasks, finished)
    return Outcome([entry for _, entry in finished], [])


def outcome_of(tasks: Sequence[Task], finished: Sequence[tuple[int, Entry]]) -> Outcome:
    """Where the tasks stand after these results, each given with the position of its task."""
    last = finished[-1][0] if finished else 0
    unfinished = remainder(tasks[last], [entry for at, entry in finished if at == last])
    return Outcome([entry for _, entry in finished], [*unfinished, *tasks[last + 1 :]])


def remainder(task: Task, entries: Sequence[Entry]) -> list[Task]:
    """The task without these results of it, unless they complete it."""
    done = task.done | {entry.key.step for entry in entries}
    if entries and done.issuperset(range(entries[-1].key.steps)):
        return []
    return [task._replace(done=done)]


def after_death(
    tasks: Sequence[Task], given: int, note: Note, code: int | None, orders: Orders
) -> Outcome:
    """The tasks to run again, with the step on which their worker died marked as ended.

    They are the last of as many as it was `given`.
    """
    if not tasks:
        return Outcome([], [])
    end, position = ending(note, orders.limits, code), note.task - given + len(tasks)
    task = tasks[max(position, 0)]
    if position >= 0 and note.step not in task.endings and note.step not in task.done:
        task = task._replace(endings={**task.endings, note.step: end})
    elif tasks[0].mishaps < _MOST_MISHAPS:
        position, task = 0, tasks[0]._replace(mishaps=tasks[0].mishaps + 1)
    else:
        return given_up(tasks[0], end, orders)._replace(rest=list(tasks[1:]))
    return Outcome([], [*tasks[:position], task, *tasks[position + 1 :]])


def given_up(task: Task, end: Ending, orders: Orders) -> Outcome:
    """One result that stands for all that the task lacks."""
    step = min(set(range(len(task.done) + 1)) - task.done)
    key = Key(digest(task.job) if orders.keys else "", step, step + 1, start_of(task.job))
    return Outcome([Entry(_ended(task.job.blank(), end), key)], [])
