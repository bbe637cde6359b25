"""A strategy is a list of named attempts, and what becomes of a certificate is a value."""

from collections.abc import Callable, Generator, Iterable, Iterator
from enum import Enum, auto
from typing import NamedTuple

from gtp.backends.survey import Survey
from gtp.errors import GaveUp
from gtp.result import Certificate

Prover = Callable[[Survey], Iterator[Certificate]]


class Outcome(Enum):
    """Of a certificate that was not accepted, for an accepted one ends the search."""

    REFUSED = auto()
    TOO_LARGE = auto()


Offers = Generator[Certificate, None, Outcome]


def offer(survey: Survey, certificate: Certificate) -> Offers:
    yield certificate
    return Outcome.TOO_LARGE if survey.task.refusal is None else Outcome.REFUSED


class Attempt(NamedTuple):
    """If it gives up, so does the strategy; unless it `may_fail`, and the rest are tried first."""

    certificates: Prover
    applies: Callable[[Survey], object] = lambda _: True
    may_fail: bool = False


def in_turn(attempts: Iterable[Attempt], survey: Survey) -> Iterator[Certificate]:
    reason = None
    for attempt in attempts:
        try:
            yield from attempt.certificates(survey) if attempt.applies(survey) else ()
        except GaveUp as cause:
            if not attempt.may_fail:
                raise
            reason = cause
    if reason:
        raise reason
