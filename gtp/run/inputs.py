"""From the paths on a command line to a stream of jobs."""

import os
import stat
import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import tee
from typing import BinaryIO, NamedTuple

from gtp.errors import Diagnostic, InputError
from gtp.formats.problems import FORMATS, Problem, cut, format_of, with_definitions
from gtp.formats.source import check_size, decode, decode_verbatim, wide_encoding
from gtp.language import limits
from gtp.result import Options
from gtp.run.interrupts import waiting
from gtp.run.jobs import Faulty, Job, Proving
from gtp.run.results import STANDARD_INPUT

_SAMPLE_BYTES = 2**16
_BLOCK_BYTES = 2**19
_SUFFIXES = {format.suffix for format in FORMATS.values()}
_ZIP = b"PK\x03\x04"
_OUR_JSON = '{"schema":'


class Source(NamedTuple):
    """A file to read, or the reason why a path gives none."""

    path: str
    size: int = 0
    fault: Diagnostic | None = None

    @property
    def name(self) -> str:
        return STANDARD_INPUT if self.path == "-" else self.path

    def open(self) -> BinaryIO:
        if self.path == "-":
            return open(sys.stdin.fileno() if sys.stdin else 0, "rb", closefd=False)
        return open(self.path, "rb")


def unreadable(error: OSError) -> Diagnostic:
    cause = error.strerror or str(error)
    return Diagnostic(f"cannot read it: {cause[:1].lower()}{cause[1:]}")


def source_at(path: str) -> Source:
    try:
        return Source(path, 0 if path == "-" else os.stat(path).st_size)
    except OSError as error:
        return Source(path, fault=replace(unreadable(error), suggestion=_meant(path)))


def _meant(path: str) -> str | None:
    """For a path that does not exist. Editors and file managers hide a file's suffix."""
    for suffix in (*sorted(_SUFFIXES), ".json"):
        if os.path.isfile(path + suffix):
            return f"did you mean {path}{suffix}?"
    if path.startswith("theorems/") or path.replace("-", "").isalnum():
        return "a shipped theorem is read with: gtp examples NAME | gtp prove -"
    return None


def find_sources(
    paths: Sequence[str], format: str | None = None, ask: tuple[str, ...] = ()
) -> list[Source]:
    sources: list[Source] = []
    for path in paths:
        if path == "-" or not os.path.isdir(path):
            sources.append(source_at(path))
        elif found := list(_search(path, format, bool(ask))):
            sources += found
        else:
            hint = "a folder is searched for .geo files, and for other files of problems"
            empty = Diagnostic("there is no theorem in this folder", suggestion=hint)
            sources.append(Source(path, fault=empty))
    return sources


def _search(top: str, format: str | None, asked: bool) -> Iterator[Source]:
    """Depth first and by name. Hidden entries are passed over, and no folder is read twice."""
    stack, seen = [top], set()
    while stack:
        path = stack.pop()
        if not os.path.isdir(path):
            if _holds_theorems(path, format, asked):
                yield source_at(path)
        elif (real := os.path.realpath(path)) not in seen:
            seen.add(real)
            try:
                names = sorted(os.listdir(path), reverse=True)
            except OSError as error:
                yield Source(path, fault=unreadable(error))
            else:
                stack += [os.path.join(path, name) for name in names if name[0] != "."]


def _holds_theorems(path: str, format: str | None, asked: bool) -> bool:
    suffix = os.path.splitext(path)[1].lower()
    if suffix not in _SUFFIXES:
        return False
    try:
        if not stat.S_ISREG(os.stat(path).st_mode):
            return False  # opening a pipe would wait for ever
        meant = suffix == ".geo" or (format and FORMATS[format].suffix == suffix)
        return bool(meant) or _holds_problems(path, suffix, asked)
    except OSError:
        return suffix == ".geo"


def _holds_problems(path: str, suffix: str, asked: bool) -> bool:
    """Most other files are notes, so one counts only if it asks a question in its format."""
    with open(path, "rb") as file:
        sample = file.read(_SAMPLE_BYTES)
        if suffix == ".ggb" and sample.startswith(_ZIP):
            try:
                xml = _construction(sample, file)
                return asked or FORMATS["geogebra"].reader.has_goal(xml)
            except InputError:
                return True  # so that the damage is reported
    try:
        text = decode(sample)
    except InputError:
        text = sample.decode(errors="ignore")  # the sample may end within a character
    format = FORMATS[format_of(text)]
    return format.suffix == suffix and (asked or format.reader.has_goal(text))


class Inputs:
    """Reads one file at a time, and knows how far through them all it is."""

    def __init__(self, sources: Sequence[Source]) -> None:
        self.sources = sources
        self.total = sum(source.size for source in sources)
        self.read = 0.0

    def jobs(self) -> Iterator[Job]:
        for source in self.sources:
            before = self.read
            try:
                if source.fault:
                    raise InputError(source.fault)
                for job, size in self.jobs_in(source):
                    self.read += size
                    yield job
            except OSError as error:
                yield Faulty(source.name, unreadable(error))
            except InputError as error:
                yield Faulty(source.name, error.diagnostic)
            self.read = before + source.size

    def jobs_in(self, source: Source) -> Iterator[tuple[Job, float]]:
        """Each job with about its size in bytes."""
        raise NotImplementedError


class Theorems(Inputs):
    def __init__(
        self,
        sources: Sequence[Source],
        options: tuple[Options, ...],
        format: str | None,
        ask: tuple[str, ...] = (),
    ) -> None:
        super().__init__(sources)
        self._options = options
        self._format = format
        self._ask = ask

    def jobs_in(self, source: Source) -> Iterator[tuple[Job, float]]:
        check_size(source.size)
        with waiting():  # opening a named pipe waits for its writer
            file = source.open()
        with file:
            for problem, size in problems_in(file, self._format, self._ask):
                yield Proving(source.name, problem, self._options), size


def problems_in(
    file: BinaryIO, format: str | None, ask: tuple[str, ...] = ()
) -> Iterator[tuple[Problem, float]]:
    """Each problem with about its size in bytes. Only a document is held whole."""
    sized, found = tee(_cut(file, format, ask))
    return zip(with_definitions(p for p, _ in found), (size for _, size in sized), strict=True)


def _cut(
    file: BinaryIO, format: str | None, ask: tuple[str, ...]
) -> Iterator[tuple[Problem, float]]:
    last = Problem("", "", 1)  # may go on in the next block
    total = 0
    ended = False
    while not ended:
        size = max(_BLOCK_BYTES, len(last.text))
        with waiting():
            data = _block(file, size, total)
            if not total and data.startswith(_ZIP) and format in (None, "geogebra"):
                format, data = "geogebra", _construction(data, file).encode()
            text = last.text + _decoded(data, last.line + last.text.count("\n"))
        total, ended = total + len(data), len(data) < size
        if not format and text.startswith(_OUR_JSON):
            cause = "this is JSON that gtp wrote, not a theorem"
            raise InputError(Diagnostic(cause, suggestion="`gtp check` verifies certificates"))
        format = format or _format_of_file(text, file)
        if FORMATS[format].document:
            with waiting():
                text = decode_verbatim(data + file.read(limits.FILE_BYTES + 1 - total))
            yield from ((problem, 0) for problem in cut(text, format, ask))
            return
        found = _moved(cut(text, format, ask), last.line - 1)
        last = next(found)
        for following in found:
            yield last, len(last.text) * len(data) / len(text)
            last = following
    yield last, 0


def _construction(start: bytes, file: BinaryIO) -> str:
    """What a `.ggb` archive holds."""
    from gtp.formats.geogebra.archive import unpacked

    data = start + file.read(limits.FILE_BYTES + 1 - len(start))
    check_size(len(data))
    return unpacked(data)


def _format_of_file(start: str, file: BinaryIO) -> str:
    """One problem anywhere in a file shows Newclid's dialect. Of a pipe only the start is seen."""
    format = format_of(start)
    if format == "alphageometry" and file.seekable():
        place = file.tell()
        blocks = iter(lambda: _block(file, _BLOCK_BYTES, 0).decode(errors="ignore"), "")
        if any(format_of(block) == "newclid" for block in blocks):
            format = "newclid"
        file.seek(place)
    return format


def _moved(found: Iterator[Problem], lines: int) -> Iterator[Problem]:
    return (replace(problem, line=problem.line + lines) for problem in found)


def _block(file: BinaryIO, size: int, read_before: int) -> bytes:
    """Whole lines. Where a line end takes more than one byte, that is the whole file."""
    data = file.read(size)
    if len(data) == size:
        room = max(limits.FILE_BYTES + 1 - read_before - size, 0)
        data += file.read(room) if wide_encoding(data) else file.readline(room)
    check_size(read_before + len(data))
    return data


def _decoded(data: bytes, first_line: int) -> str:
    try:
        return decode(data)
    except InputError as error:
        line = error.diagnostic.line and error.diagnostic.line + first_line - 1
        raise InputError(replace(error.diagnostic, line=line)) from None
