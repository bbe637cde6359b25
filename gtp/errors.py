"""The ways in which work on a theorem stops early."""

from gtp.record import Record


class Diagnostic(Record):
    """One mistake in an input. Lines and columns count from 1; 0 means the input as a whole."""

    cause: str
    line: int = 0
    column: int = 0
    source: str = ""
    suggestion: str | None = None


class InputError(Exception):
    """The input is faulty."""

    def __init__(self, diagnostic: Diagnostic) -> None:
        super().__init__(diagnostic)
        self.diagnostic = diagnostic

    def __str__(self) -> str:
        return self.diagnostic.cause


class GaveUp(Exception):
    """A method does not apply, or reached its bound. The message says why."""


class TooLarge(GaveUp):
    """The polynomials outgrow the size that was allowed."""


class Refused(Exception):
    """The checker does not accept a certificate. The message says why."""
