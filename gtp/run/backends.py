"""Finds back ends through the entry-point group `gtp.backends`, ours as well as others'."""

from functools import cache
from importlib.metadata import EntryPoint, entry_points

from gtp.backends import Backend
from gtp.errors import GaveUp

OURS = ("bracket", "grassmann", "coordinate", "synthetic", "groebner")


@cache
def _entry_points() -> dict[str, EntryPoint]:
    # Sorted so that no outside package takes over one of our names.
    found = sorted(entry_points(group="gtp.backends"), key=lambda e: e.module.startswith("gtp."))
    return {entry.name: entry for entry in found}


def backend_names() -> tuple[str, ...]:
    """Ours first."""
    installed = _entry_points()
    return (*(name for name in OURS if name in installed), *sorted(installed.keys() - {*OURS}))


@cache
def load_backend(name: str) -> Backend:
    if name not in _entry_points():
        raise GaveUp(f"no back end is named `{name}`; there are: {', '.join(backend_names())}")
    backend: Backend = _entry_points()[name].load()()
    return backend
