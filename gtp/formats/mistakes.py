"""Finds every mistake in a theorem that the reader refused, and words it with a suggestion."""

import re
from collections.abc import Iterable
from dataclasses import replace
from difflib import get_close_matches

from gtp.errors import Diagnostic, InputError
from gtp.formats import suggestions
from gtp.language import limits
from gtp.language.elaborate import Expression
from gtp.language.reader import EXPECTABLE, Mistakes, Reader, read_theorem
from gtp.language.statements import KEYWORDS, Passage
from gtp.language.terms import Unfit
from gtp.language.theorem import Theorem
from gtp.vocabulary import BY_NAME, CALLABLE
from gtp.vocabulary.operators import FREE

_STARTS = (*KEYWORDS, "find", "near", "define")
_DEFINED = re.compile(r" *(?:(?:free|scalar|semifree|define) +)?([\w']+(?: *, *[\w']+)*)", re.I)
_OTHER_DECLARATION = re.compile(r" *(free|let|triangle|quadrilateral|points?) ", re.I)
_POINT_NAME = r"[^\W\d_][\d']*"
_CHARACTERS = {
    ";": "write one statement a line",
    "△": "a triangle is its three points, as in area(A, B, C)",
    "≅": "write congruent(A, B, C, D, E, F)",
    **dict.fromkeys("~∼∽", "write similar(A, B, C, D, E, F)"),
    "?": "an editor writes ? for a symbol that it cannot save: use UTF-8, or & for ∩ and != for ≠",
    '"': 'a title stands between two double quotes: theorem "Pappus"',
}
_CODE_PAGE = bytes(range(0x80, 0x100)).decode("cp1252", "replace")
_MISREAD = "the file may be in an encoding other than UTF-8 or Windows-1252: save it as UTF-8"
_DECIMAL = "write a decimal with a point, as in 1.5"
_EXAMPLES = {
    "theorem": 'theorem "Pappus"',
    "space": "space projective 3",
    "free": "free A, B, C",
    "scalar": "scalar s, t",
    "semifree": "semifree P on AB",
    "expect": "expect disproved",
}
_BY_CAUSE = (
    ("longer than .* lines", 'start each theorem with a line such as `theorem "Pappus"`'),
    ("has no goal$|no theorem here", "add a line such as `prove collinear(P, Q, R)`"),
    ("no goal above it", "put it below a `prove` line"),
    ("unknown space", "write projective, affine or euclidean"),
    ("is semifree on", "for example: semifree P on AB"),
    ("a claim cannot be named", "start the line with `assume` or `prove`"),
    ("names two points", "give one name"),
    ("`(.*)` is defined twice", r"choose another name, such as `\1'`, or use `assume`"),
    ("is a keyword|is a word already", "choose another name"),
    ("not a claim", "write a predicate, `P on LOCUS`, or an equation with = or !="),
    ("to find of a claim", "a claim is asked with `prove`"),
    ("to find of a line", suggestions.LENGTHS),
    ("to find of", "for example: find |AB|, find range of ∠ABC, or find locus of P"),
    ("`(.*)` names no quantity", r"name it above this line, as in `\1 = |BC|`"),
    ("is not three point names", "name an angle by three points, its vertex in the middle: ∠ABC"),
    ("a ratio of three", "write it as in: a : b : c = 2 : 3 : 4; or take two terms at a time"),
    ("bars hold", "write dist(P, Q) for points that have no names"),
    ("a rank can only", "write it as in: rank(A, B, C, D) = 3"),
    ("reads in two ways", "write out the one that you mean"),
    ("nests deeper", "name some of its parts"),
    ("exponent must be an integer", "write sqrt(x) for a square root"),
    ("must be a constant, in degrees", "for example 60 or 22.5"),
    ("is a locus for", "write the whole line or circle, as in AB"),
    ("angle is too fine", "use a multiple of 0.1°"),
    ("only an integer may multiply", "multiply the other side of the equation, or use ∠ABC"),
    ("`dist` has no meaning in an affine", "along a line, |AB| : |CD| is ratio(A, B, C, D)"),
    ("exists only in the plane", "give the dimension 2"),
    ("a plane needs", "write `space projective 3` or `space affine 3`"),
    ("a bracket (holds .* here|needs)", "check the `space` line"),
    ("homogeneous in degree", "each term needs the same number of points"),
    ("homogeneous in each point", "each point must occur equally often in every term"),
)


def read_geo(passage: Passage, default_title: str = "untitled") -> Theorem:
    """Raises `Mistakes`, with all of them."""
    try:
        return read_theorem(passage, default_title)
    except Mistakes as first:
        raise all_mistakes(first, passage, default_title) from None


def all_mistakes(first: Mistakes, passage: Passage, default_title: str) -> Mistakes:
    reader = Reader(passage, default_title)
    found = {_advised(d) for d in _mistakes(reader) or first.diagnostics}
    ordered = sorted(found, key=lambda d: (d.line, d.column, d.cause))
    return Mistakes(reader.title, ordered[: limits.DIAGNOSTICS])


def _advised(found: Diagnostic) -> Diagnostic:
    hints = (m.expand(hint) for cause, hint in _BY_CAUSE if (m := re.search(cause, found.cause)))
    return replace(found, suggestion=found.suggestion or next(hints, None))


def _mistakes(reader: Reader) -> list[Diagnostic]:
    """Without those that only follow from an earlier one."""
    try:
        statements = reader.statements()
    except InputError:
        return []
    found: list[Diagnostic] = []
    spoilt: set[str] = set()  # names whose definitions are faulty
    lost_goal = False
    for position, statement in enumerate(statements):
        start = statement.text.lstrip().lower()
        if lost_goal and start.startswith("expect"):
            continue
        try:
            reader.read(statement)
            lost_goal &= not start.startswith(("prove", "find"))
        except InputError as error:
            missing = re.search(r"`(.*)` is not (defined|three)|unknown word `(.*)`", str(error))
            if not missing or not any(n in (missing[1] or [missing[3]]) for n in spoilt):
                found.append(_worded(error, reader, statement, statements[position + 1 :]))
            meant = _names_meant_by(statement)
            spoilt.update(n for n in meant if n not in reader.scope and n.lower() not in _STARTS)
            lost_goal |= start.startswith(("prove", "find"))
        if len(found) >= limits.DIAGNOSTICS or max(len(reader.scope), len(spoilt)) > limits.POINTS:
            break
    return found + [error.diagnostic for error in reader.misfits()]


def _names_defined_by(passage: Passage) -> list[str]:
    found = _DEFINED.match(passage.text)
    return re.split(" *, *", found[1]) if found else []


def _names_meant_by(passage: Passage) -> list[str]:
    """Also the points of a declaration in other words, such as `triangle ABC` or `let M = ...`."""
    if not _OTHER_DECLARATION.match(passage.text):
        return _names_defined_by(passage)
    declared = re.split(r"[=#]| on ", passage.text)[0]
    return [*_names_defined_by(passage), *re.findall(r"[A-Z][\d']*", declared)[:26]]


def _worded(error: InputError, reader: Reader, here: Passage, later: list[Passage]) -> Diagnostic:
    found = error.diagnostic
    quoted = (*found.cause.split("`"), "")[1]
    if isinstance(error.__cause__, Unfit):
        cause, usage = _unfit(error.__cause__)
        hint = suggestions.call_hint(error.__cause__.name, error.__cause__.kinds) or usage
        return replace(found, cause=cause, suggestion=hint)
    if found.cause.startswith(("unexpected ", "the statement ends")):
        return _unparsed(found, here)
    if found.cause.endswith("not a claim") and re.search(r"\d,$", found.source[: found.column - 1]):
        return replace(found, suggestion=_DECIMAL)
    if found.cause.startswith("unknown word"):
        return replace(found, suggestion=_word_hint(quoted, reader, here, later))
    if found.cause.endswith("verdict to expect"):
        hint = _close(quoted, EXPECTABLE) or f"use {', '.join(EXPECTABLE)}; a value follows `find`"
        return replace(found, suggestion=hint)
    if found.cause == f"`{quoted}` is not defined":
        return _undefined(found, quoted, reader, later)
    if found.cause == f"`{quoted}` is not three point names":
        names = re.findall(_POINT_NAME, quoted)
        if quoted in reader.scope and (hint := _angle_at(quoted, reader)):
            return replace(found, suggestion=hint)
        missing = [name for name in names if name not in reader.scope and len(names) == 3]
        return _undefined(found, missing[0], reader, later) if missing else found
    return found


def _angle_at(vertex: str, reader: Reader) -> str | None:
    """Only a suggestion: nothing says that the free points are the polygon that is meant."""
    polygon = [name for name, term in reader.scope.items() if term.word is FREE]
    if vertex not in polygon or len(polygon) < 3:
        return None
    place = polygon.index(vertex)
    angle = polygon[place - 1] + vertex + polygon[(place + 1) % len(polygon)]
    return f"name an angle by three points, its vertex in the middle, as in ∠{angle}"


def _close(word: str, known: Iterable[str], cutoff: float = 0.6) -> str | None:
    lowered = {name.lower(): name for name in known}
    close = get_close_matches(word[:40].lower(), lowered, 1, cutoff)
    return f"did you mean `{lowered[close[0]]}`?" if close else None


def _word_hint(word: str, reader: Reader, here: Passage, later: list[Passage]) -> str:
    header = re.compile(rf" *define +{re.escape(word)} *\(", re.I)
    if header.match(here.text):
        return "a definition cannot use itself"
    if any(header.match(statement.text) for statement in later):
        return "move its definition above this line"
    if word in reader.scope:
        return "write a product with *, as in 2*x"
    name = suggestions.OTHER_NAMES.get(word.lower(), word)
    close = _close(name, (*CALLABLE, *reader.definitions))
    return suggestions.MISSING_WORDS.get(word.lower(), close or "`gtp words` lists the vocabulary")


def _undefined(found: Diagnostic, word: str, reader: Reader, later: list[Passage]) -> Diagnostic:
    scope, name = reader.scope, word
    pair = re.fullmatch(f"({_POINT_NAME})({_POINT_NAME})", word)
    if pair and (pair[1] in scope) != (pair[2] in scope):
        name = pair[2] if pair[1] in scope else pair[1]
    if below := next((p for p in later if name in _names_defined_by(p)), None):
        cause = f"`{name}` is used before it is defined, on line {below.line}"
        return replace(found, cause=cause, suggestion="move its definition above this line")
    declaration = "scalar" if name.islower() else "free"
    hint = _close(name, scope, 0.75) or f"define it above this line, as in `{declaration} {name}`"
    figures = (known for known in scope if known.isalpha() and known.isupper())
    if len(name) == 1 and (joined := next((known for known in figures if name in known), None)):
        hint = f"`{joined}` is one name; several are written {', '.join(joined)}"
    splits = Expression(reader.terms, scope, reader.passage).splits
    if several := next((names for count in range(3, 9) for names in splits(name, count)), None):
        hint = f"only two names run together; write {', '.join(several)}"
    if re.search(r"\broot\([^,]*$", found.source[: found.column - 1], re.I):
        hint = "the variable of `root` is t, as in root(t^3 - 2, 1)"
    elif re.match(rf" *expect +{re.escape(name)} *=", found.source, re.I):
        hint = "write the value alone, as in: expect 5"
    return replace(found, cause=f"`{name}` is not defined", suggestion=hint)


def _unfit(unfit: Unfit) -> tuple[str, str | None]:
    """The cause, and how the word is used."""
    name, given, words = unfit.name, unfit.kinds, BY_NAME[unfit.name]
    if words[0].operator == "[]":
        return "a bracket holds points, as in [A B C]", None
    if words[0].operator:
        return str(unfit), "write `P on LOCUS`" if name == "on" else None
    usage = "write " + " or ".join(word.usage for word in words)
    fitting = [kinds for word in words if (kinds := word.kinds(len(given)))]
    if not fitting:
        counts = {f"{'at least ' * word.repeats}{len(word.takes)}" for word in words}
        noun = "argument" if counts == {"1"} else "arguments"
        return f"`{name}` takes {' or '.join(sorted(counts))} {noun}, not {len(given)}", usage
    if len(fitting) > 1:
        return str(unfit), usage
    place = next(i for i, kind in enumerate(fitting[0]) if kind is not given[i])
    wanted, got = fitting[0][place].value, given[place].value
    return f"argument {place + 1} of `{name}` must be {wanted}, not {got}", usage


def _unparsed(found: Diagnostic, here: Passage) -> Diagnostic:
    text = here.text
    above = text.split("\n")[: found.line - here.line]
    offset = sum(len(line) + 1 for line in above) + found.column - 1
    code = text if "\n" in text or "theorem" in text.lower() else text.partition("#")[0].rstrip()
    habit = suggestions.statement_hint(code, offset)
    if found.cause.startswith("unexpected character"):
        misread = _MISREAD if text[offset] in _CODE_PAGE else None
        own = _CHARACTERS.get(text[offset], misread)
        return replace(found, suggestion=habit or own)
    first = re.match(r" *([\w']*) *(.?)", text)
    assert first
    word = first[1].lower()
    if word and word not in _STARTS and first[2] not in ("=", ","):
        hint = _close(word, _STARTS, 0.7) or habit
        hint = hint or f"a statement is `NAME = ...` or starts with one of: {', '.join(_STARTS)}"
        return here.mistake(first.start(1), f"`{first[1]}` starts no statement", hint).diagnostic
    example = f"write it as in: {_EXAMPLES[word]}" if word in _EXAMPLES else None
    if found.cause.startswith("the statement ends"):
        return _unclosed(here) or replace(found, suggestion=example or habit)
    around = text[max(offset - 1, 0) : offset + 2]
    if around.startswith("=="):
        habit = "an equation has a single ="
    elif re.match(r"\d,\d", around):
        habit = _DECIMAL
    elif "//" in around:
        habit = "write parallel(l, m) for parallel lines, and # before a comment"
    elif text[offset].isalpha():
        example = example or "a comma or an operator may be missing before it"
    return replace(found, suggestion=habit or example)


def _unclosed(here: Passage) -> Diagnostic | None:
    opened: list[re.Match[str]] = []
    for bracket in re.finditer(r"#.*|[][()|]", here.text):
        if bracket[0] in ")]" or (bracket[0] == "|" and opened and opened[-1][0] == "|"):
            opened = opened[:-1]
        elif bracket[0] in "([|":
            opened.append(bracket)
    if not opened:
        return None
    cause = f"this `{opened[-1][0]}` is never closed"
    return here.mistake(opened[-1].start(), cause, "add the closing bracket").diagnostic
