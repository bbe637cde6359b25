"""Standard output and error, whatever their encoding and whoever stops reading them."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TextIO

import click

from gtp.errors import GaveUp

_CLOSED_PIPE = 141  # as a shell reports a command that SIGPIPE ended
_IN_ASCII = {"≠": "!=", "∩": "&", "∧": "^", "∨": "v", "−": "-", "·": "*", "×": "*", "…": "..."}
_IN_ASCII |= {"°": " deg", "√": "sqrt", "²": "^2", "³": "^3", "≤": "<=", "≥": ">=", "±": "+-"}
_IN_ASCII |= {"→": "->", "⇒": "=>", "∈": "in", "≡": "==", "—": "--", "“": '"', "”": '"'}


class Failure(click.ClickException):
    exit_code = 2


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "").split()
    if name[:3] in (["GREEK", "SMALL", "LETTER"], ["GREEK", "CAPITAL", "LETTER"]):
        spelt = name[3].lower() if character.islower() else name[3].title()
    else:
        spelt = character.encode("ascii", "backslashreplace").decode()
    return _IN_ASCII.get(character, spelt), error.start + 1


codecs.register_error("gtp-spell-out", _spell_out)


def for_people(stream: TextIO) -> TextIO:
    """Keeps the stream's encoding, and spells out what that lacks."""
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(errors="gtp-spell-out")
    return stream


def for_programs(stream: TextIO) -> TextIO:
    if isinstance(stream, io.TextIOWrapper):
        stream.reconfigure(encoding="utf-8", errors="replace")
    return stream


def _fill_closed_streams() -> None:
    """Otherwise a worker's pipe could get the number of a standard stream."""
    while (nowhere := os.open(os.devnull, os.O_RDWR)) <= 2:
        pass
    os.close(nowhere)
    sys.stdout = sys.stdout or open(1, "w", closefd=False)  # noqa: SIM115
    sys.stderr = sys.stderr or open(2, "w", closefd=False)  # noqa: SIM115


@contextmanager
def plain_failures() -> Iterator[None]:
    """A closed pipe ends the command quietly; a full disk or a lost cluster, with one line."""
    _fill_closed_streams()
    try:
        yield
        sys.stdout.flush()
    except GaveUp as reason:
        raise Failure(str(reason)) from None
    except OSError as error:
        with suppress(OSError):  # or Python would try to flush it again on its way out
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(_CLOSED_PIPE)
        what = f"cannot write {error.filename}" if error.filename else "cannot go on"
        raise Failure(f"{what}: {error.strerror or error}") from None
