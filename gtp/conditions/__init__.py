"""Not trusted. Makes the conditions of a proof few and plain. The checker verifies each step.

May import: trusted folders, formats, sampling, backends.
"""

from gtp import checker
from gtp.checker.verdict import Verdict
from gtp.conditions.shortening import Shortener
from gtp.language.theorem import Theorem
from gtp.result import Certificate


def checked(theorem: Theorem, goal: int, certificate: Certificate) -> Verdict:
    """The checker's verdict, with the conditions that a report lists."""
    return checker.check(theorem, goal, certificate, Shortener())
