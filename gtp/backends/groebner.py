"""The coordinate method by Buchberger's algorithm alone."""

from collections.abc import Iterator

from gtp.backends import Task
from gtp.backends.coordinate.ideals import equation_proofs
from gtp.backends.strategy import decide, strict_disproofs
from gtp.backends.survey import Survey, survey_of
from gtp.result import Certificate


class GroebnerBackend:
    def certificates(self, task: Task) -> Iterator[Certificate]:
        survey = survey_of(task)
        yield from survey.by_cases()
        yield from decide(survey, _proofs)


def _proofs(survey: Survey) -> Iterator[Certificate]:
    yield from strict_disproofs(survey)
    yield from equation_proofs(survey)
