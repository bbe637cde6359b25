"""Any text in the fonts that every TeX installation has. The source stays ASCII."""

import unicodedata

from gtp.formats.diagnostics import printable

MACROS = r"""\DeclareFontFamily{U}{wncy}{}
\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}
\DeclareFontShape{U}{wncy}{m}{it}{<->wncyi10}{}
\DeclareFontShape{U}{wncy}{b}{n}{<->wncyb10}{}
\DeclareFontShape{U}{wncy}{bx}{n}{<->wncyb10}{}
\newcommand{\cyrillic}[1]{{\fontencoding{U}\fontfamily{wncy}\selectfont\char#1}}
% A character that no font here has, as its code point in a box.
\newcommand{\codepoint}[2]{\resizebox{!}{1.7ex}{\setlength{\fboxsep}{1pt}%
  \fbox{\normalfont\ttfamily\shortstack{#1\\#2}}}}"""

_TEXT = {c: "\\" + c for c in "#%&{}_"} | {c: "{" + c + "}" for c in "[]`-"}
_TEXT |= {"$": r"{\upshape\char36}", "^": r"\^{}", "~": r"\~{}", '"': "{''}", "\n": " "}
_TEXT |= {"’": "'", "‘": "{`}", "“": "{``}", "”": "{''}", "–": "{--}", "—": "{---}", "\xa0": "~"}
_TEXT |= {"ß": r"\ss{}", "æ": r"\ae{}", "Æ": r"\AE{}", "œ": r"\oe{}", "Œ": r"\OE{}", "ı": r"\i{}"}
_TEXT |= {"ø": r"\o{}", "Ø": r"\O{}", "ł": r"\l{}", "Ł": r"\L{}", "…": r"\dots{}"}
_SYMBOLS = r"""
    \:\backslash <:< >:> |:| −:- ≠:\neq ∩:\cap ∪:\cup ∧:\wedge ∨:\vee ·:\cdot ×:\times ±:\pm
    ≤:\leq ≥:\geq ≈:\approx ≡:\equiv ≅:\cong ∼:\sim →:\to ⇒:\Rightarrow ⇔:\Leftrightarrow ∈:\in
    ∠:\angle ∡:\measuredangle
    ⊥:\perp ∥:\parallel △:\triangle √:\surd ∞:\infty °:{}^{\circ} ′:{}' ″:{}''
    ²:{}^{2} ³:{}^{3} ℓ:\ell ς:\varsigma ϕ:\phi φ:\varphi ε:\varepsilon ο:o λ:\lambda Λ:\Lambda
    µ:\mu «:\ll »:\gg §:\mathsection
"""
_MATH = {pair[0]: pair[2:] for pair in _SYMBOLS.split()}
_MATH |= {chr(0x2080 + digit): f"{{}}_{{{digit}}}" for digit in range(10)}
_MATH |= {
    greek: rf"\mathrm{{{latin}}}"
    for greek, latin in zip("ΑΒΕΖΗΙΚΜΝΟΡΤΧ", "ABEZHIKMNOPTX", strict=True)
}
for _letter in "αβγδζηθικμνξπρστυχψωΓΔΘΞΠΣΥΦΨΩ":
    _name = unicodedata.name(_letter).split()[-1]
    _MATH[_letter] = "\\" + (_name.lower() if _letter.islower() else _name.title())
_ACCENTS = dict(
    zip(
        "\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0323\u0327",
        "`'^~=u.\"rHvdc",
        strict=True,
    )
)
# Places in the Cyrillic fonts of the AMS. Most letters stand where their Latin likes do.
_CYRILLIC = dict(zip("АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ", range(65, 91), strict=True))
_CYRILLIC |= {letter.lower(): place + 32 for letter, place in _CYRILLIC.items()}
_CYRILLIC |= dict(zip("ЭІЄЮЖЙЁЯЬЪ", (3, 4, 5, 16, 17, 18, 19, 23, 94, 95), strict=True))
_CYRILLIC |= dict(zip("эієюжйёяьъ", (11, 12, 13, 24, 25, 26, 27, 31, 126, 127), strict=True))
_LONGEST_WORD = 24


def text(plain: str) -> str:
    """For text mode. A very long word may be broken."""
    pieces, length = [], 0
    for character in printable(plain):
        length = 0 if character == " " else length + 1
        if length > _LONGEST_WORD or (length > 1 and ord(character) > 0x2E7F):
            pieces.append(r"\allowbreak ")
        pieces.append(_in_text(character))
    return "".join(pieces)


def math(character: str) -> str:
    if character in _MATH:
        symbol = _MATH[character]
        # In a group, a raised or lowered sign may take a power.
        return f"{{{symbol}}}" if symbol[0] == "{" else symbol + " " * symbol[-1].isalpha()
    if character.isascii() and (character.isalnum() or character in "+=()[]/,.:;!*"):
        return character
    shape = r"\itshape " * character.isalpha()
    return rf"\text{{\normalfont{shape}{{{_in_text(character)}}}}}"


def _in_text(character: str) -> str:
    if character in _TEXT:
        return _TEXT[character]
    if character in _MATH:
        return rf"\ensuremath{{{_MATH[character]}}}"
    if character.isascii():
        return character
    if character in _CYRILLIC:
        return rf"\cyrillic{{{_CYRILLIC[character]}}}"
    base, *marks = list(unicodedata.normalize("NFKD", character))
    if base != character and all(mark in _ACCENTS for mark in marks):
        written = r"\i" if base == "i" and marks else _in_text(base)
        for mark in marks:
            written = rf"\{_ACCENTS[mark]}{{{written}}}"
        return written
    code = f"{ord(character):04X}"
    return rf"\codepoint{{{code[:-2]}}}{{{code[-2:]}}}"
