"""Finds back ends through the entry-point group `gtp.backends`."""

from functools import cache
from importlib import import_module
from importlib.metadata import EntryPoint, entry_points

from gtp.backends import Backend
from gtp.errors import GaveUp

OURS = ("bracket", "grassmann", "coordinate", "synthetic", "groebner")


@cache
def _entry_points() -> dict[str, EntryPoint]:
    return {entry.name: entry for entry in entry_points(group="gtp.backends")}


def backend_names() -> tuple[str, ...]:
    """Ours first."""
    return (*OURS, *sorted(_entry_points().keys() - {*OURS}))


@cache
def load_backend(name: str) -> Backend:
    """Ours need no search through every installed package, and none of those can replace them."""
    if name in OURS:
        kind = getattr(import_module(f"gtp.backends.{name}"), f"{name.title()}Backend")
    elif name in _entry_points():
        kind = _entry_points()[name].load()
    else:
        raise GaveUp(f"no back end is named `{name}`; there are: {', '.join(backend_names())}")
    backend: Backend = kind()
    return backend
