"""Reads what `--certificate` wrote. The file may come from anyone, and is only ever data."""

import json
import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any, BinaryIO

from gtp.errors import Diagnostic, InputError, Refused
from gtp.formats.source import decode_verbatim
from gtp.language.statements import Passage, statement_passages
from gtp.report.json_report import CERTIFICATES_CLOSING, CERTIFICATES_OPENING, SCHEMA
from gtp.result import Result, Status
from gtp.run.inputs import Inputs, Source
from gtp.run.interrupts import waiting
from gtp.run.jobs import Job, Step
from gtp.run.results import error_result

CERTIFICATE_BYTES = 64 * 2**20  # of one certificate, or of a file that is not one to a line
NESTING = 100
_DIGITS = 4300  # of a bare number. Exact ones are strings.
# `find = ...` names an object, and so counts.
_NO_HYPOTHESIS = re.compile(r" *(theorem|prove|expect|find)(?![\w']| *[=,])", re.IGNORECASE)
_HOW_TO_WRITE = "certificates are written by `gtp prove FILE --certificate OUTPUT`"


@dataclass(frozen=True)
class Checking:
    file: str
    line: int | None
    data: bytes  # one certificate, as JSON

    def steps(self, proofs: bool) -> list[Step]:
        return [Step(self.blank(), self._check)]

    def _check(self) -> Result:
        from gtp.run.goal import check_certificate

        try:
            result = check_certificate(_parse(self.data, self.line or 1))
        except InputError as error:
            return error_result(error.diagnostic, self.file)
        except Refused as refusal:
            return replace(self.blank(), message=f"refused: {refusal}")
        # A certificate of any verdict is in order, whatever its theorem expects.
        return replace(
            result,
            file=self.file,
            line=self.line,
            expected=(result.status,),
            strict=bool((result.certificate or {}).get("strict")),
            hypotheses=tuple(_hypotheses(result.source or "")),
        )

    def blank(self) -> Result:
        return Result(Status.UNKNOWN, self.file, self.line)

    def identity(self) -> str:
        return self.data.hex()


def _hypotheses(source: str) -> Iterator[str]:
    """The statements that a goal may rest on, each on one line, without comments or labels."""
    for statement in statement_passages(Passage(source, 1)):
        if not _NO_HYPOTHESIS.match(statement.text):
            yield " ".join(re.sub("#.*", "", statement.text).split())


class Certificates(Inputs):
    def jobs_in(self, source: Source) -> Iterator[tuple[Job, float]]:
        count = 0
        with source.open() as file:
            for count, (line, data) in enumerate(_certificates(file), 1):  # noqa: B007
                yield Checking(source.name, line, data), len(data)
        if not count:
            raise InputError(Diagnostic("the file holds no certificate, so nothing was verified"))


def _certificates(file: BinaryIO) -> Iterator[tuple[int | None, bytes]]:
    """A file as we wrote it is read a line at a time; one that was reformatted, as a whole."""
    first, second = _line(file), _line(file)
    if first.strip() == CERTIFICATES_OPENING.encode() and _is_one_object(second):
        yield from _one_to_a_line(second, file)
        return
    with waiting():
        data = first + second + file.read(CERTIFICATE_BYTES + 1)
        _check_size(data)
        found = _unwrapped(_parse(data, 1)) if data.strip() else []
    yield from ((None, json.dumps(certificate).encode()) for certificate in found)


def _line(file: BinaryIO) -> bytes:
    with waiting():
        line = file.readline(CERTIFICATE_BYTES + 1)
    _check_size(line)
    return line


def _check_size(data: bytes) -> None:
    if len(data) > CERTIFICATE_BYTES:
        raise InputError(Diagnostic(f"a certificate may take {CERTIFICATE_BYTES >> 20} MB at most"))


def _is_one_object(line: bytes) -> bool:
    return line.startswith(b"{") and line.rstrip().endswith((b"}", b"},"))


def _one_to_a_line(line: bytes, file: BinaryIO) -> Iterator[tuple[int, bytes]]:
    number = 2
    while _is_one_object(line):
        line = line.rstrip()
        yield number, line.removesuffix(b",")
        number += 1
        if not line.endswith(b","):
            with waiting():
                ending = file.read(4096)
            if len(ending) < 4096 and b"".join(ending.split()) == CERTIFICATES_CLOSING.encode():
                return
            break
        line = _line(file)
    raise InputError(Diagnostic("the file is cut short or damaged here", number))


def _unwrapped(document: object) -> list[Any]:
    if not isinstance(document, dict) or "results" in document:
        hint = _HOW_TO_WRITE
        raise InputError(Diagnostic("this is not a file of certificates", suggestion=hint))
    if "certificates" not in document:
        return [document]  # one certificate, saved through the Python API
    schema, certificates = document.get("schema"), document["certificates"]
    if type(schema) is not int or schema != SCHEMA:
        raise InputError(Diagnostic(f"this version of gtp reads only files of schema {SCHEMA}"))
    if not isinstance(certificates, list) or len(document) != 2:
        raise InputError(Diagnostic("the file must hold `schema`, a list `certificates`, no more"))
    return certificates


def _parse(data: bytes, line: int) -> object:
    too_deep = InputError(Diagnostic(f"the data nests deeper than {NESTING} levels", line))
    try:
        value = json.loads(
            decode_verbatim(data),
            object_pairs_hook=_without_repeats,
            parse_constant=_no_constant,
            parse_int=_integer,
        )
    except json.JSONDecodeError as error:
        cause = f"this is not JSON: {error.msg[:1].lower()}{error.msg[1:].removesuffix(' at')}"
        hint = None if error.pos else _HOW_TO_WRITE
        found = Diagnostic(cause, line + error.lineno - 1, error.colno, suggestion=hint)
        raise InputError(found) from None
    except RecursionError:
        raise too_deep from None
    if _nests_too_deep(value):
        raise too_deep
    return value


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    # Otherwise a person could read one theorem in the file while the checker reads another.
    if len(fields := dict(pairs)) < len(pairs):
        raise InputError(Diagnostic("an object has two fields of the same name"))
    return fields


def _integer(digits: str) -> int:
    if len(digits) > _DIGITS:
        raise InputError(Diagnostic("a number has too many digits"))
    return int(digits)


def _no_constant(name: str) -> object:
    raise InputError(Diagnostic(f"this is not JSON: {name} is not a number"))


def _nests_too_deep(value: object) -> bool:
    level = [value]
    for _ in range(NESTING + 1):
        parents = [each for each in level if isinstance(each, dict | list)]
        if not parents:
            return False
        level = [c for each in parents for c in (each.values() if isinstance(each, dict) else each)]
    return True
