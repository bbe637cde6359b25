"""From the bytes that editors really save to one plain form of text."""

import codecs
import re
import unicodedata

from gtp.errors import Diagnostic, InputError
from gtp.language import limits

_SAVE_AS_TEXT = "save it as plain text in UTF-8"
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DOCUMENTS = {
    b"{\\rtf": "a Rich Text document",
    b"%PDF-": "a PDF document",
    b"PK\x03\x04": "a Word document or a zip archive",
    b"\xd0\xcf\x11\xe0": "a Word document",
    b"\x1f\x8b": "compressed with gzip",
}
# As Windows-1252 these would be nonsense such as `Ã©` or `âˆ©`.
_SURELY_UTF8 = rb"\xef\xbb\xbf|\xe2[\x80-\xbf]{2}|\xc3[\xa0-\xbf]|\xc2[\xa0-\xbf]"
_PLAIN = str.maketrans(
    {
        **{chr(0xFEE0 + code): chr(code) for code in range(0x21, 0x7F)},  # full-width forms
        **dict.fromkeys("’‘‛′ʹʼ´`＇｀", "'"),
        **dict.fromkeys("−–‐‑‒", "-"),
        **dict.fromkeys("\t\f\v\u00a0\u1680\u202f\u205f\u3000", " "),
        **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a", ""),
        **dict.fromkeys("\x85\u2028\u2029", "\n"),
        **{chr(0x2080 + digit): str(digit) for digit in range(10)},
        **dict(zip("⁄∕∗⋅∙⋂˚", "//*··∩°", strict=True)),
        "″": "''",
        "‴": "'''",
    }
)
# Short runs, because composing a long run of accents takes quadratic time.
_NOT_PLAIN = re.compile(r"[ -~]?[^\n -_a-~]{1,200}")


def check_size(size: int) -> None:
    if size > limits.FILE_BYTES:
        cause = f"the file is larger than {limits.FILE_BYTES // 2**20} MB"
        raise InputError(Diagnostic(cause, suggestion="split it into several files"))


def decode(data: bytes) -> str:
    """The normalised text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252."""
    return normalize(decode_verbatim(data))


def decode_verbatim(data: bytes) -> str:
    check_size(len(data))
    for start, kind in _DOCUMENTS.items():
        if data.startswith(start):
            raise InputError(Diagnostic(f"the file is {kind}", suggestion=_SAVE_AS_TEXT))
    wide = wide_encoding(data)
    try:
        text = data.decode(wide) if wide else _decode_narrow(data)
    except UnicodeDecodeError:
        cause = f"the file begins as {(wide or '').upper()}, but is cut short or damaged"
        raise InputError(Diagnostic(cause, suggestion=_SAVE_AS_TEXT)) from None
    if "\0" in text:
        cause = "the file is not text, or mixes UTF-16 with another encoding: it holds a zero byte"
        line = text.count("\n", 0, text.index("\0")) + 1
        raise InputError(Diagnostic(cause, line, suggestion=_SAVE_AS_TEXT))
    return text.removeprefix("\ufeff")


def wide_encoding(data: bytes) -> str | None:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return encoding
    # Without a mark, UTF-16 shows by the zero beside each ASCII character.
    even, odd = data[:4096:2].count(0), data[1:4096:2].count(0)
    if max(even, odd) > max(len(data[:4096]) // 8, 4 * min(even, odd)):
        return "utf-16-le" if odd > even else "utf-16-be"
    return None


def _decode_narrow(data: bytes, by_lines: bool = True) -> str:
    """UTF-8 or Windows-1252. A file pasted together from both is read line by line.

    A byte of neither becomes U+FFFD, which a comment may hold and a statement reports.
    """
    try:
        return data.decode()
    except UnicodeDecodeError:
        if not re.search(_SURELY_UTF8, data):
            return data.decode("cp1252", "replace")
    if by_lines:
        return "".join(_decode_narrow(line, False) for line in data.splitlines(keepends=True))
    return data.decode(errors="replace")


def normalize(text: str) -> str:
    """Plain line ends, spaces, primes, minus signs and digits; composed accents."""
    text = _NOT_PLAIN.sub(_plain, re.sub("\r\r?\n|\r", "\n", text))
    # Keyboards without a degree sign offer the ordinal in its place.
    return re.sub(r"(?<![\w'])([0-9]+)º", r"\1°", text) if "º" in text else text


def _plain(run: re.Match[str]) -> str:
    text = re.sub("[\ud800-\udfff]", "\ufffd", run[0]).translate(_PLAIN)
    return unicodedata.normalize("NFC", text).translate(_PLAIN)
