"""Files as people save them read as the clean file does."""

import codecs
import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from gtp.errors import InputError
from gtp.formats.source import decode, normalize
from gtp.language import limits

CLEAN = "theorem \"Théorème\"\nfree É, A', A'', P1\nprove angle(É, A', P1) = -60°\n"

SAVED = {
    "byte-order mark": codecs.BOM_UTF8 + CLEAN.encode(),
    "two marks": codecs.BOM_UTF8 * 2 + CLEAN.encode(),
    "UTF-16 LE": codecs.BOM_UTF16_LE + CLEAN.encode("utf-16-le"),
    "UTF-16 BE": codecs.BOM_UTF16_BE + CLEAN.encode("utf-16-be"),
    "UTF-16 LE unmarked": CLEAN.encode("utf-16-le"),
    "UTF-16 BE unmarked": CLEAN.encode("utf-16-be"),
    "UTF-32": CLEAN.encode("utf-32"),
    "Windows-1252": CLEAN.replace("'", "’").replace("-", "–").encode("cp1252"),
    "a line of each": CLEAN[:19].encode() + CLEAN[19:].encode("cp1252"),
    "decomposed accents": unicodedata.normalize("NFD", CLEAN).encode(),
    "end-of-file mark": CLEAN.encode() + b"\x1a",
}
TYPED = [
    ("\n", "\r\n"),
    ("\n", "\r"),
    ("\n", "\r\r\n"),
    ("\n", "\u2028"),
    (" ", "\t"),
    (" ", "\u00a0"),
    (" ", "\u202f"),
    (",", "\u200b,"),
    ("'", "’"),
    ("'", "′"),
    ("'", "`"),
    ("''", "″"),
    ("-", "−"),
    ("P1", "P₁"),
    ("°", "º"),
    ("(", "（"),
    (",", "，"),
]


@pytest.mark.parametrize("way", SAVED)
def test_encodings(way):
    assert decode(SAVED[way]) == CLEAN


@pytest.mark.parametrize(("plain", "typed"), TYPED)
def test_typography(plain, typed):
    assert plain in CLEAN
    assert decode(CLEAN.replace(plain, typed).encode()) == CLEAN


def test_what_differs_stays_different():
    text = "free Α, A, А, ª, P1º\nprove x² ≠ 1"  # Greek, Latin and Cyrillic capitals
    assert normalize(text) == text
    assert normalize("A =\u0338 B") == "A ≠ B"


def test_a_stray_byte_spoils_only_itself():
    assert decode("P = l ∩ m # ".encode() + b"\xe9") == "P = l ∩ m # \ufffd"
    assert decode(b"free \xc9 # \x81") == "free É # \ufffd"


def test_windows_1252_that_is_in_part_valid_utf8():
    assert decode("free É’\nfree É, B".encode("cp1252")) == "free É'\nfree É, B"


@pytest.mark.parametrize(
    ("data", "cause", "line"),
    [
        (CLEAN.encode("utf-16")[:-1], "UTF-16, but is cut short", 0),
        (b"free A\n" * 40 + "free B".encode("utf-16-le"), "zero byte", 41),
        (b"{\\rtf1\\ansi free A}", "Rich Text", 0),
        (b"PK\x03\x04\x14\x00", "Word", 0),
    ],
)
def test_a_file_that_cannot_be_read_names_the_cause(data, cause, line):
    with pytest.raises(InputError, match=cause) as raised:
        decode(data)
    assert raised.value.diagnostic.line == line
    assert "UTF-8" in raised.value.diagnostic.suggestion


def test_a_file_past_the_limit(monkeypatch):
    monkeypatch.setattr(limits, "FILE_BYTES", 2**20)
    assert decode(b" " * 2**20)
    with pytest.raises(InputError, match="larger than 1 MB"):
        decode(b" " * (2**20 + 1))


@settings(derandomize=True, database=None, max_examples=200)
@given(st.text(st.characters() | st.sampled_from("\r\n\u200b\u0301\u0338\u0374e=1º`"), max_size=30))
def test_normal_text_stays_as_it_is(text):
    """The checker reads a theorem's text a second time."""
    assert normalize(normalize(text)) == normalize(text)
