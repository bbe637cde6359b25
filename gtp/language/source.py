"""From the bytes that editors really save to one plain form of text."""

import codecs
import re
import unicodedata

from gtp.errors import Diagnostic, InputError
from gtp.language import limits

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_PLAIN = str.maketrans(
    {
        **dict.fromkeys("’‘′ʹʼ´`", "'"),
        **dict.fromkeys("−–‐‑", "-"),
        **dict.fromkeys("\t\f\v\u00a0\u1680\u202f\u205f\u3000", " "),
        **dict.fromkeys(map(chr, range(0x2000, 0x200B)), " "),
        **dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad\x1a", ""),
        **{chr(0x2080 + digit): str(digit) for digit in range(10)},
        "″": "''",
        "‴": "'''",
    }
)


def decode(data: bytes) -> str:
    """The normalised text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252."""
    if len(data) > limits.FILE_BYTES:
        raise InputError(Diagnostic(f"the file is larger than {limits.FILE_BYTES // 2**20} MB"))
    for encoding in _likely_encodings(data):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return normalize(text)
    cause = "the file is not text in UTF-8, UTF-16 or Windows-1252"
    raise InputError(Diagnostic(cause, suggestion="save it as plain text in UTF-8"))


def _likely_encodings(data: bytes) -> tuple[str, ...]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return (encoding,)
    head = data[:4096]
    if head.count(0) > len(head) // 8:
        return ("utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be",)
    return ("utf-8", "cp1252")


def normalize(text: str) -> str:
    """Plain line ends, spaces, primes, minus signs and digits; composed accents."""
    text = re.sub("\r\r?\n|[\r\x85\u2028\u2029]", "\n", text).translate(_PLAIN)
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", re.sub("[\ud800-\udfff]", "\ufffd", text))
