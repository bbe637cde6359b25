"""A numerical reading of `.geo` that shares no code with gtp, to test gtp's verdicts against.

    (theorem,) = parse(text)
    judge(theorem)                                      # a Verdict for each goal
    judge_at(theorem, {"A": ["0", "1/2"], ...}, "A != B")

To add a word, add one function to projective.py, affine.py, euclidean.py or circles.py.
"""

from . import measures, motions, school  # noqa: F401  (they fill the table)
from .errors import CannotEvaluate, Undefined
from .figure import Figure
from .syntax import Theorem, parse
from .table import WORDS
from .verdicts import Verdict, figures_at, judge, judge_at, judge_on, sample_figures

__all__ = [
    "WORDS",
    "CannotEvaluate",
    "Figure",
    "Theorem",
    "Undefined",
    "Verdict",
    "figures_at",
    "judge",
    "judge_at",
    "judge_on",
    "parse",
    "sample_figures",
]
