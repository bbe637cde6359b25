"""Standard output and error, whatever their encoding and whoever stops reading them."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import IO, Any, TextIO

import click

from gtp.errors import GaveUp
from gtp.formats.diagnostics import one_line
from gtp.run.interrupts import exit_status

_CLOSED_PIPE = 141  # as a shell reports a command that SIGPIPE ended
_IN_ASCII = {"≠": "!=", "∩": "&", "∧": "^", "∨": "v", "−": "-", "·": "*", "×": "*", "…": "..."}
_IN_ASCII |= {"°": " deg", "√": "sqrt", "²": "^2", "³": "^3", "≤": "<=", "≥": ">=", "±": "+-"}
_IN_ASCII |= {"≈": "~", "→": "->", "⇒": "=>", "∈": "in", "≡": "==", "—": "--", "“": '"', "”": '"'}
_IN_ASCII |= {"∥": "||", "⊥": "_|_"}


class Failure(click.ClickException):
    exit_code = 2

    def show(self, file: IO[Any] | None = None) -> None:
        try:
            super().show(file)
        except OSError:  # standard error is on the full disk too
            os.dup2(os.open(os.devnull, os.O_WRONLY), 2)


def _spell_out(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    character = error.object[error.start]
    name = unicodedata.name(character, "").split()
    if name[:3] in (["GREEK", "SMALL", "LETTER"], ["GREEK", "CAPITAL", "LETTER"]):
        letter = name[-1].replace("LAMDA", "LAMBDA")  # Unicode spells it so
        spelt = letter.lower() if character.islower() else letter.title()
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
    """How every command ends that cannot finish. None of these may exit with 1, like a verdict."""
    _fill_closed_streams()
    try:
        try:
            yield
        finally:
            sys.stdout.flush()
    except (click.ClickException, click.exceptions.Exit):
        raise
    except KeyboardInterrupt:
        sys.exit(exit_status())
    except GaveUp as reason:
        raise Failure(one_line(str(reason))) from None
    except OSError as error:
        with suppress(OSError):  # or Python would try to flush it again on its way out
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if isinstance(error, BrokenPipeError):
            sys.exit(_CLOSED_PIPE)
        what = f"cannot write {error.filename}" if error.filename else "cannot go on"
        raise Failure(one_line(f"{what}: {error.strerror or error}")) from None
    except MemoryError:
        raise Failure("cannot go on: memory ran out") from None
    except Exception as error:
        if os.environ.get("GTP_TRACEBACK"):
            raise
        cause = f"{type(error).__name__}: {error}"[:500]
        raise Failure(one_line(f"cannot go on: {cause} (GTP_TRACEBACK=1 shows where)")) from None
