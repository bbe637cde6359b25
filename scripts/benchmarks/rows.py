"""What a benchmark reports."""

from typing import NamedTuple


class Row(NamedTuple):
    """One figure beside its target. `met` is None where there is no target, or no peer to run."""

    name: str
    measured: str
    target: str = ""
    met: bool | None = None
    peak_mb: float | None = None
