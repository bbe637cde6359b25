"""Matches the clauses and goals of a problem with the table, and checks their arguments."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from difflib import get_close_matches

from gmpy2 import mpq

from gtp.errors import InputError
from gtp.formats.alphageometry.dialects import DIALECTS, Dialect
from gtp.formats.alphageometry.syntax import Token, Tokens, split
from gtp.formats.alphageometry.table import Entry
from gtp.formats.translation import FARTHEST
from gtp.language import limits
from gtp.language.statements import Passage

POINTS = 250  # in one problem; every pair of them becomes a hypothesis

_NAME = re.compile(r"[^\W\d_²³](?:(?![²³])[\w']){0,99}")
_HINT = re.compile(r"{0}_{0}".format(r"[-+]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][-+]?[0-9]+)?"))
_NUMBER = re.compile(r"\+?(-?[0-9]{1,18}(?:\.[0-9]{1,18}|/0*[1-9][0-9]{0,17})?)")
_RADIANS = re.compile(r"(-?)([0-9]{0,9})pi(?:/([1-9][0-9]{0,8}))?")


@dataclass(frozen=True)
class Use:
    """An entry of the table with its arguments."""

    entry: Entry
    arguments: Mapping[str, str]  # by parameter
    more: tuple[str | mpq, ...] = ()  # those that no parameter takes


class Binder:
    """Reads clauses in order, and keeps the points that they have introduced."""

    def __init__(self, passage: Passage, dialect: Dialect) -> None:
        self.passage = passage
        self.dialect = dialect
        self.points: dict[str, tuple[float, float] | None] = {}  # with their coordinates

    def clause(self, tokens: Tokens) -> list[Use]:
        *others, cut = [place for place, token in enumerate(tokens) if token.text == "="] or [0]
        # Even a faulty clause introduces its points, so that no later one is blamed for them.
        earlier = set(self.points)
        self.points.update(dict.fromkeys(token.text.partition("@")[0] for token in tokens[:cut]))
        calls = split(tokens[cut + 1 :], ",")
        stated = not self.dialect.constructions
        if stated and all(token.text != "=" for token in tokens):
            cause = "a clause is new points, `=` and any predicates"
            raise self._mistake(tokens[0], cause, "write it as in: m@0.5_1 = coll a b m")
        if not stated and not (cut and calls):
            cause = "a clause is new points, `=` and a construction"
            raise self._mistake(tokens[0], cause, "write it as in: m = midpoint m a b")
        if others:
            raise self._mistake(tokens[cut], "unexpected `=`", "put `;` between clauses")
        new: list[str] = []
        for token in tokens[:cut]:
            new.append(self._new_point(token, earlier.union(new)))
        if stated:
            return [self.predicate(call, "predicate") for call in calls]
        uses = [self._construction(call, new, earlier) for call in calls]
        self._check_freedom(uses, calls)
        return uses

    def predicate(self, tokens: Tokens, kind: str = "goal") -> Use:
        word, *arguments = tokens
        entry = self._entry(word, self.dialect.predicates, kind)
        known = set(self.points)
        if kind != "goal" and entry.claim.startswith("find "):
            raise self._mistake(word, f"`{entry.name}` is a question, and stands after the `?`")
        if entry.write:
            values = tuple(self._any_argument(token, known) for token in arguments)
            try:
                entry.write(values or ("",))
            except ValueError:
                cause = f"the arguments do not fit `{entry.name}`"
                raise self._mistake(word, cause, _usage(entry)) from None
            return Use(entry, {}, values)
        count = len(entry.parameters)
        most = limits.ARGUMENTS if entry.repeats else count
        if not count <= len(arguments) <= most:
            wanted = f"{count} to {most}" if entry.repeats else count
            noun = "points" if len(entry.parameters[-1]) == 1 else "arguments"
            cause = f"`{entry.name}` takes {wanted} {noun}, not {len(arguments)}"
            raise self._mistake(word, cause, _usage(entry))
        pairs = zip(entry.parameters, arguments, strict=False)
        named = {parameter: self._given(parameter, token, known) for parameter, token in pairs}
        return Use(entry, named, tuple(self._earlier_point(t, known) for t in arguments[count:]))

    def _mistake(self, at: Token, cause: str, hint: str | None = None) -> InputError:
        return self.passage.mistake(at.offset, cause, hint)

    def _entry(self, word: Token, table: Mapping[str, Entry], kind: str) -> Entry:
        name = word.text.lower()
        if name in table:
            return table[name]
        close = get_close_matches(name[:40], table, 1)
        hint = f"did you mean `{close[0]}`?" if close else None
        newclid = DIALECTS["newclid"]
        if name in {"goal": newclid.predicates, "construction": newclid.constructions}.get(
            kind, ()
        ):
            hint = f"`{name}` is Newclid's: see --from newclid"
        elif kind != "construction":
            hint = hint or f"the {kind}s are {', '.join(table)}"
        elif name in self.dialect.predicates:
            hint = f"`{name}` is a goal, and stands after the `?`"
        raise self._mistake(word, f"unknown {kind} `{word.text[:40]}`", hint)

    def _new_point(self, token: Token, taken: set[str]) -> str:
        name, at, hint = token.text.partition("@")
        if not _NAME.fullmatch(name):
            advice = "a name is a letter, then letters and digits; spaces stand between names"
            raise self._mistake(token, f"`{token.text[:40]}` is not a name for a point", advice)
        if at and not _HINT.fullmatch(hint):
            cause = f"`{hint[:40]}` is not a pair of coordinates"
            raise self._mistake(token, cause, f"write it as in: {name}@4.96_-0.13")
        if at and self.dialect.drawn:
            x, y = map(float, hint.split("_"))
            if max(abs(x), abs(y)) > FARTHEST:
                raise self._mistake(token, f"a coordinate may be at most {FARTHEST:g}")
            self.points[name] = x, y
        if name in taken:
            raise self._mistake(token, f"`{name}` is defined twice", "choose another name")
        if len(taken) >= POINTS:
            raise self._mistake(token, f"a problem has at most {POINTS} points")
        return name

    def _earlier_point(self, token: Token, earlier: set[str]) -> str:
        if token.text in earlier:
            return token.text
        if token.text in self.points:
            raise self._mistake(token, f"`{token.text[:40]}` is used in its own construction")
        hint = "a point is used only after the clause that constructs it"
        if token.text.swapcase() in earlier:
            hint = f"did you mean `{token.text.swapcase()}`?"
        raise self._mistake(token, f"`{token.text[:40]}` is not defined", hint)

    def _construction(self, call: Tokens, new: list[str], earlier: set[str]) -> Use:
        word, *arguments = call
        entry = self._entry(word, self.dialect.constructions, "construction")
        if arguments and arguments[0].text in new:
            entry = self.dialect.other_orders.get(entry.name, entry)
        made = [parameter for parameter in entry.parameters if parameter.isupper()]
        given = [parameter for parameter in entry.parameters if parameter not in made]
        if len(made) != len(new):
            cause = f"`{entry.name}` constructs {_count(len(made), 'point')}, not {len(new)}"
            raise self._mistake(word, cause, _usage(entry))
        omitted = len(arguments) == len(given) and not any(t.text in new for t in arguments)
        if not omitted and len(arguments) != len(entry.parameters):
            wanted = _count(len(entry.parameters), "argument")
            cause = f"`{entry.name}` takes {wanted}, or {len(given)} with no new point among them"
            raise self._mistake(word, cause, _usage(entry))
        values = dict(zip(made, new, strict=True)) if omitted else {}
        for parameter, token in zip(given if omitted else entry.parameters, arguments, strict=True):
            if parameter in given:
                values[parameter] = self._given(parameter, token, earlier)
            elif token.text in new and token.text not in values.values():
                values[parameter] = token.text
            else:
                cause = f"`{entry.name}` needs a new point here, not `{token.text[:40]}`"
                raise self._mistake(token, cause, _usage(entry))
        return Use(entry, values)

    def _given(self, parameter: str, token: Token, earlier: set[str]) -> str:
        if parameter == "degrees":
            if degrees := _degrees(token.text):
                return degrees
            hint = "write it as 30, 30o or 1pi/6"
            raise self._mistake(token, f"`{token.text[:40]}` is not an angle", hint)
        if parameter == "number":
            if (found := _NUMBER.fullmatch(token.text)) and (number := mpq(found[1])) > 0:
                return str(number) if number.denominator == 1 else f"({number})"
            hint = "write it as 2, 1/2 or 0.5"
            raise self._mistake(token, f"`{token.text[:40]}` is not a positive number", hint)
        return self._earlier_point(token, earlier)

    def _any_argument(self, token: Token, earlier: set[str]) -> str | mpq:
        if token.text not in earlier and (constant := _degrees(token.text)):
            return mpq(constant)
        return "*" if token.text == "*" else self._earlier_point(token, earlier)

    def _check_freedom(self, uses: list[Use], calls: list[Tokens]) -> None:
        for use, call in zip(uses, calls, strict=True):
            if len(uses) > 1 and use.entry.steps:
                cause = f"`{use.entry.name}` cannot be combined with another construction"
                hint = "only lines and circles, such as on_line and on_circle, combine"
                raise self._mistake(call[0], cause, hint)
        if len(uses) > 2:
            cause = f"two constructions fix the point, so `{uses[2].entry.name}` is one too many"
            raise self._mistake(calls[2][0], cause, "state it as the goal, or leave it out")


def _degrees(text: str) -> str | None:
    if degrees := _NUMBER.fullmatch(text[:-1] if text[-1] in "o°" else text):
        return degrees[1]
    if radians := _RADIANS.fullmatch(text):
        return radians[1] + str(mpq(180 * int(radians[2] or 1), int(radians[3] or 1)))
    return None


def _count(number: int, noun: str) -> str:
    return f"{number} {noun}{'s' * (number != 1)}"


def _usage(entry: Entry) -> str:
    new = " ".join(parameter for parameter in entry.parameters if parameter.isupper())
    return f"write it as in: {new or '?'} {'= ' * bool(new)}{entry.signature}".lower()
