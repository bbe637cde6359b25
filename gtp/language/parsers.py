"""Lark parsers for the files in `grammars/`, cached between runs."""

import os
import pickle
import re
import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from tempfile import mkstemp
from typing import cast

from lark import Lark, __version__
from lark.parsers.lalr_analysis import Reduce, Shift

_SHARED = (re, Shift, Reduce)  # parts of a parser that must stay the very same objects


def _cache_file(name: str) -> str | None:
    # Not in the shared temporary folder, where another user could plant a pickle.
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = os.path.join(base or os.path.expanduser("~/.cache"), "gtp")
    path = os.path.join(folder, f"{name}-{sys.implementation.cache_tag}.parser")
    try:
        os.makedirs(folder, mode=0o700, exist_ok=True)
        if not _is_private(folder):
            return None
        is_new = not os.path.lexists(path)
        return path if is_new or (_is_private(path) and os.path.isfile(path)) else None
    except OSError:
        return None


def _is_private(path: str) -> bool:
    """Whether this user alone can write it. On Windows the folder is the user's own."""
    found = os.stat(path)
    if not hasattr(os, "geteuid"):
        return True
    return found.st_uid == os.geteuid() and not found.st_mode & 0o022


class _Pickler(pickle.Pickler):
    def persistent_id(self, part: object) -> int | None:
        return next((i for i, shared in enumerate(_SHARED) if part is shared), None)


class _Unpickler(pickle.Unpickler):
    def persistent_load(self, index: int) -> object:
        return _SHARED[index]


@cache
def parser(name: str, *starts: str) -> Lark:
    """The LALR parser of `grammars/NAME.lark`.

    It is cached whole. Lark's own cache holds the tables, and builds a parser from them each time.
    """
    folder = import_module("gtp.grammars").__path__[0]
    with open(os.path.join(folder, f"{name}.lark"), encoding="utf-8") as file:
        grammar = file.read()
    path, stamp = _cache_file(name), f"{__version__} {starts}\n{grammar}"
    if path:
        with suppress(Exception), open(path, "rb") as saved:  # a damaged pickle may raise anything
            if pickle.load(saved) == stamp:
                return cast(Lark, _Unpickler(saved).load())
    built = Lark(grammar, parser="lalr", start=list(starts) or ["start"])
    if path:
        with suppress(Exception):  # a full disk, or a later Lark that cannot be pickled
            _save(built, stamp, path)
    return built


def _save(built: Lark, stamp: str, path: str) -> None:
    """All at once, since other processes may be reading or writing it too."""
    handle, draft = mkstemp(dir=os.path.dirname(path))
    try:
        with open(handle, "wb") as file:
            pickle.dump(stamp, file)
            _Pickler(file).dump(built)
        os.replace(draft, path)
    finally:
        with suppress(FileNotFoundError):
            os.remove(draft)
