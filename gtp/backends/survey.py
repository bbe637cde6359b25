"""The sampled figures of one task, which the back ends share."""

from functools import lru_cache

from gtp.backends import Task
from gtp.sampling import survey


class Survey(survey.Survey):
    def __init__(self, task: Task) -> None:
        super().__init__(task._theorem, task.goal, task.seed)
        self.task = task
        self.has_sought_degenerate = False


@lru_cache(maxsize=1)
def survey_of(task: Task) -> Survey:
    return Survey(task)
