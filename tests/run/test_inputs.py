"""A file read in blocks gives the problems that it gives when read whole."""

from io import BytesIO

import pytest
from support import ROOT

from gtp.errors import InputError
from gtp.formats.problems import problems
from gtp.formats.source import decode
from gtp.language import limits
from gtp.run import inputs

GEO = "".join(path.read_text("utf-8") for path in sorted(ROOT.glob("theorems/projective/*.geo")))
CLAUSES = "a b c = triangle a b c;\nm = midpoint m a b\n? coll a b m\n"
ALPHAGEOMETRY = (f"{CLAUSES}named\n{CLAUSES}\n# é\nno statement\nname\n{CLAUSES}") * 9


@pytest.mark.parametrize("block", [64, 333, 4096])
@pytest.mark.parametrize(
    "data",
    [
        GEO.encode(),
        GEO.replace("\n", "\r\n").encode("utf-8-sig"),
        GEO.replace("\n", "\r").encode(),
        GEO.encode("utf-16"),
        ALPHAGEOMETRY.encode("cp1252"),
        b"free A\n" * 64,
        b"",
    ],
    ids=["geo", "CRLF", "CR", "UTF-16", "alphageometry", "one theorem", "empty"],
)
def test_blocks_change_nothing(monkeypatch, data, block):
    monkeypatch.setattr(inputs, "_BLOCK_BYTES", block)
    found = [problem for problem, _ in inputs.problems_in(BytesIO(data), None)]
    assert found == list(problems(decode(data)))


def test_the_first_problem_comes_before_the_file_is_read(monkeypatch):
    monkeypatch.setattr(inputs, "_BLOCK_BYTES", 1000)
    file = BytesIO(GEO.encode())
    next(inputs.problems_in(file, None))
    assert file.tell() < len(GEO) / 3


def test_a_fault_in_a_later_block_has_its_line(monkeypatch):
    monkeypatch.setattr(inputs, "_BLOCK_BYTES", 1000)
    with pytest.raises(InputError, match="zero byte") as raised:
        list(inputs.problems_in(BytesIO(GEO.encode() + b"free A, B, C, D\0\n"), None))
    assert raised.value.diagnostic.line == GEO.count("\n") + 1


def test_a_stream_is_held_to_the_limit_on_files(monkeypatch):
    monkeypatch.setattr(inputs, "_BLOCK_BYTES", 1000)
    monkeypatch.setattr(limits, "FILE_BYTES", 3000)
    with pytest.raises(InputError, match="larger than"):
        list(inputs.problems_in(BytesIO(GEO.encode()), None))
