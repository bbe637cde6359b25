"""Lark parsers for the files in `grammars/`, with their parse tables cached between runs."""

import os
import sys
from functools import cache
from importlib import import_module

from lark import Lark


def _cache_file(name: str) -> str | bool:
    # Lark's default is the shared temporary folder, where another user could plant a pickle.
    base = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    folder = os.path.join(base or os.path.expanduser("~/.cache"), "gtp")
    path = os.path.join(folder, f"{name}-{sys.implementation.cache_tag}.lalr")
    try:
        os.makedirs(folder, mode=0o700, exist_ok=True)
        if not _is_private(folder):
            return False
        # Made here, so that the umask cannot open it to others.
        os.close(os.open(path, os.O_RDONLY | os.O_CREAT | getattr(os, "O_NONBLOCK", 0), 0o600))
        return _is_private(path) and os.path.isfile(path) and path
    except OSError:
        return False


def _is_private(path: str) -> bool:
    """Whether this user alone can write it. On Windows the folder is the user's own."""
    found = os.stat(path)
    if not hasattr(os, "geteuid"):
        return True
    return found.st_uid == os.geteuid() and not found.st_mode & 0o022


@cache
def parser(name: str, *starts: str) -> Lark:
    """The LALR parser of `grammars/NAME.lark`."""
    folder = import_module("gtp.grammars").__path__[0]
    with open(os.path.join(folder, f"{name}.lark"), encoding="utf-8") as file:
        grammar = file.read()
    start = list(starts) or ["start"]
    try:
        return Lark(grammar, parser="lalr", start=start, cache=_cache_file(name))
    except OSError:
        return Lark(grammar, parser="lalr", start=start)
