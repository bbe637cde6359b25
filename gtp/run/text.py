"""From text to results within this process, with no limit on time or memory."""

from gtp.formats.problems import problems, read_problem
from gtp.formats.source import normalize
from gtp.language.reader import Mistakes
from gtp.result import Options, Result
from gtp.run.goal import prove_goal
from gtp.run.results import default_title, error_result


def results_of_text(
    text: str, options: Options, file: str | None = None, format: str | None = None
) -> list[Result]:
    """One result for each goal, and one for each mistake, in the order of the text."""
    results: list[Result] = []
    for problem in problems(normalize(text), format):
        try:
            theorem = read_problem(problem, default_title(file))
        except Mistakes as mistakes:
            results += [error_result(d, file, mistakes.title) for d in mistakes.diagnostics]
        else:
            results += [prove_goal(theorem, i, options, file) for i in range(len(theorem.goals))]
    return results
