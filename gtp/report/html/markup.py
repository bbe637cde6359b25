"""Plain text as HTML, with its mathematics set as in print."""

import re
from collections.abc import Collection
from html import escape

from gtp.formats.diagnostics import printable
from gtp.formats.typeset import Run, name_parts, runs


def escaped(text: str) -> str:
    return escape(printable(text))


def typeset(text: str, names: Collection[str]) -> str:
    pieces, in_bracket = [], False
    for run in runs(text, names):
        if run.kind == "sign" and run.text in "[]":
            in_bracket = run.text == "["
        # A narrow space that keeps a bracket on one line.
        pieces.append("\u202f" if in_bracket and run.kind == "space" else _markup(run))
    return "".join(pieces).replace("][", "]<wbr>[")


def formula(text: str, names: Collection[str]) -> str:
    """It breaks between its summands, and within one only if that is longer than a line."""
    summands = re.split(r" (?=[-+] )", text)
    return " ".join(f"<span>{typeset(summand, names)}</span>" for summand in summands)


def _markup(run: Run) -> str:
    text = escape(run.text)
    match run.kind:
        case "name":
            stem, index, primes = name_parts(run.text)
            lowered = f"<sub>{escape(index)}</sub>" if index else ""
            return f"<var>{escape(stem)}</var>{'′' * primes}{lowered}"
        case "power":
            return f"<sup>{text}</sup>"
        case "code":
            return f"<code>{text}</code>"
        case "times":
            return "\u202f"
    return text
