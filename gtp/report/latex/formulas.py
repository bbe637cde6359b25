"""Plain text as LaTeX, with its mathematics in math mode, where long formulas break."""

from collections.abc import Collection, Iterator, Sequence
from itertools import groupby

from gtp.formats.typeset import Run, name_parts, runs
from gtp.report.latex import characters

MACROS = r"""% Between factors: a thin space, at which a line breaks only if it must.
\newcommand{\by}{\penalty900\,}"""

_OPERATORS = frozenset("+−=≠≈∧∩·→<>⊥∥∼≅")
_IN_MATH = _OPERATORS | frozenset("()[]|/∠∡△°√±")
_DIGITS = 20  # between the places at which a number may be broken


def name(text: str) -> str:
    """For math mode."""
    stem, index, primes = name_parts(text)
    return _word(stem) + (f"_{{{_word(index)}}}" if index else "") + "'" * primes


def _word(text: str) -> str:
    written = "".join(map(characters.math, text))
    return rf"\mathit{{{written}}}" if len(text) > 1 and not text.isdigit() else written


def typeset(text: str, names: Collection[str]) -> str:
    pieces = []
    for is_math, group in groupby(_pieces(runs(text, names)), lambda piece: piece[0]):
        joined = "".join(written for _, written in group)
        pieces.append("$" + joined.replace("][", r"]\penalty900 [") + "$" if is_math else joined)
    return "".join(pieces)


def _pieces(found: Sequence[Run]) -> Iterator[tuple[bool, str]]:
    """Each run as LaTeX, and whether that is for math mode."""
    in_bracket = False
    for i, run in enumerate(found):
        beside = [other for other in found[max(i - 1, 0) : i + 2] if other is not run]
        if run.kind == "sign" and run.text in "[]":
            in_bracket = run.text == "["
        is_inner = run.kind == "space" and len(beside) == 2 and all(map(_is_math, beside))
        if is_inner and (in_bracket or any(other.text in _OPERATORS for other in beside)):
            yield True, r"\," if in_bracket else " "
        elif _is_math(run):
            yield True, "{}" * (run.kind == "power" and found[i - 1].kind == "power") + _math(run)
        elif run.kind == "code":
            yield False, rf"\texttt{{{characters.text(run.text)}}}"
        else:
            yield False, characters.text(run.text)


def _is_math(run: Run) -> bool:
    return run.text in _IN_MATH if run.kind == "sign" else run.kind not in ("text", "code", "space")


def _math(run: Run) -> str:
    match run.kind:
        case "name":
            return name(run.text)
        case "power":
            return f"^{{{''.join(map(characters.math, run.text))}}}"
        case "times":
            return r"\by "
        case "number":
            parts = (run.text[i : i + _DIGITS] for i in range(0, len(run.text), _DIGITS))
            return r"\allowbreak ".join("".join(map(_digit, part)) for part in parts)
    return characters.math(run.text)


def _digit(character: str) -> str:
    return {",": "{,}", "-": "{-}", "+": "{+}"}.get(character) or characters.math(character)
