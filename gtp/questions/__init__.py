"""Not trusted. Guesses the answer to a `find` from sampled figures, and has it proved as a goal.

May import: trusted folders, algebra, formats, sampling, backends, conditions, explain.
"""

from collections.abc import Callable
from typing import NamedTuple

from gtp.checker.verdict import Verdict
from gtp.language.theorem import Theorem
from gtp.result import Certificate


class Settled(NamedTuple):
    certificate: Certificate
    verdict: Verdict


Settle = Callable[[Theorem, int], Settled]
"""Takes a goal through the back ends and the checker, or raises GaveUp."""
