"""A geometry theorem prover. The names in `__all__` are the public API; see docs/python.md."""

from typing import TYPE_CHECKING

from gtp.errors import GaveUp, Refused
from gtp.result import Certificate, Condition, Options, Result, Status

if TYPE_CHECKING:
    from gtp.backends import Backend, Task

__all__ = [
    "Backend",
    "Certificate",
    "Condition",
    "GaveUp",
    "Refused",
    "Result",
    "Status",
    "Task",
    "check",
    "prove",
]


def prove(
    text: str,
    *,
    backend: str = "auto",
    strict: bool = False,
    seed: int = 0,
    timeout: float | None = None,
) -> list[Result]:
    """One result for each goal of the text, and one for each mistake in it.

    With a `timeout`, in seconds for each goal, the work is done in a process of its own.
    """
    from gtp.run.library import proved

    return proved(text, Options(backend, strict, seed), timeout)


def check(certificate: Certificate) -> Result:
    """Verifies a certificate from the theorem's text that it holds, or raises Refused."""
    from gtp.formats.chores import long_numbers
    from gtp.run.goal import check_certificate

    with long_numbers():
        return check_certificate(certificate)


def __getattr__(name: str) -> object:
    # These two would cost every command the import of the vocabulary.
    if name in ("Backend", "Task"):
        import gtp.backends

        return getattr(gtp.backends, name)
    raise AttributeError(f"module 'gtp' has no attribute {name!r}")
