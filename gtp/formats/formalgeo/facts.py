"""From the JSON of a problem to its facts. Each is a formula in the syntax of Python."""

import ast
import json
import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

_LONGEST = 1_000  # characters of a fact
_MOST_FACTS = 1_000
_PLAIN = str.maketrans({"^": "**", "{": "(", "}": ")", "π": "pi"})


class Faulty(Exception):
    """The problem cannot be read. The message says why."""


@dataclass(frozen=True)
class Fact:
    text: str
    call: ast.Call

    @property
    def name(self) -> str:
        return name_of(self.call)


@dataclass(frozen=True)
class Statement:
    number: str
    wording: str
    facts: list[Fact]
    goal: Fact | None
    answer: str


def read_statement(text: str) -> Statement:
    try:
        fields = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise Faulty(f"this is not valid JSON: {error}") from None
    if not isinstance(fields, dict) or "construction_cdl" not in fields:
        raise Faulty("this is no FormalGeo problem: it has no `construction_cdl`")
    texts = [text for part in ("construction", "text", "image") for text in _list(fields, part)]
    if len(texts) > _MOST_FACTS:
        raise Faulty(f"a problem has at most {_MOST_FACTS:,} facts")
    goal = fields.get("goal_cdl")
    return Statement(
        str(fields.get("problem_id", "")),
        str(fields.get("problem_text_en") or ""),
        [_fact(text) for text in dict.fromkeys(texts) if text.strip()],
        _fact(str(goal)) if goal else None,
        str(fields.get("problem_answer", "")),
    )


def _list(fields: dict[str, Any], part: str) -> list[str]:
    texts = fields.get(f"{part}_cdl") or []
    if not isinstance(texts, list) or not all(isinstance(text, str) for text in texts):
        raise Faulty(f"`{part}_cdl` must be a list of texts")
    return texts


def _fact(text: str) -> Fact:
    call = formula(text)
    if not isinstance(call, ast.Call):
        raise Faulty(f"`{text}` is no fact")
    return Fact("".join(text.split()), call)


def formula(text: str) -> ast.expr:
    """The data sets leave out some multiplication signs, and miscount some last brackets."""
    code = "".join(text.split()).translate(_PLAIN)
    code = re.sub(r"(?<=[\d)])(?=[a-z(])", "*", re.sub(r"√([\d.]+)", r"sqrt(\1)", code))
    code = code.rstrip(")")
    code += ")" * (code.count("(") - code.count(")"))
    if len(code) > _LONGEST or len(re.findall(r"[-+*/(]", code)) > _LONGEST // 10:
        raise Faulty(f"`{text[:40]}...` is too long")
    try:
        return ast.parse(code, mode="eval").body
    except (SyntaxError, ValueError):
        raise Faulty(f"cannot read `{text}`") from None


def name_of(call: ast.Call) -> str:
    return call.func.id if isinstance(call.func, ast.Name) else "?"


def letters(call: ast.Call) -> list[str]:
    """The arguments of a word that takes figures, such as AB and CD."""
    names = [arg.id if isinstance(arg, ast.Name) else "" for arg in call.args]
    if not all(re.fullmatch("[A-Z]{1,26}", name) for name in names) or not names:
        raise Faulty(f"`{ast.unparse(call)}` must hold points, as capital letters")
    return names


def calls(node: ast.expr) -> Iterator[ast.Call]:
    return (part for part in ast.walk(node) if isinstance(part, ast.Call))
