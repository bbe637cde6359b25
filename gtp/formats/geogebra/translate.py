"""Finds the goals of a drawing, and writes them with what they rest on as lines of `.geo`."""

import re
from collections.abc import Iterator
from dataclasses import replace

from gtp.errors import Diagnostic, InputError
from gtp.formats.geogebra.archive import Item, read_drawing
from gtp.formats.geogebra.objects import Objects, references
from gtp.formats.geogebra.operators import number
from gtp.formats.geogebra.things import Thing
from gtp.formats.problems import Problem
from gtp.formats.source import normalize
from gtp.formats.translation import EXPECT_ONE_FIGURE, Line, Translation, title_from
from gtp.language import limits
from gtp.language.reader import Mistakes

_GEOMETRIC = ("point", "line", "conic", "numeric")
_PROVE = re.compile(r"Prove(Details)?[(\[]")
_NATIVE = re.compile(r"\b(Are|Is|Prove)\w*[(\[]|==|[≟∥⊥∈]")
_NAME = re.compile(r"[^\W\d_²³](?:_\{[^{}]*\}|(?![²³])[\w'])*+(?! *\()")
_ARITHMETIC = ("", "sqrt", "abs", "sin", "cos", "tan", "asin", "acos", "atan")

_Items = dict[str, Item]


def cut(file: Problem) -> Iterator[Problem]:
    """The goals that can be read make one problem, and each other goal a problem of its own."""
    try:
        items = {} if file.ask else read_drawing(file.text).items
    except InputError:
        items = {}
    goals = _goals(items)
    faults = Objects(items, goals).faults
    faulty = {faults[goal].args: goal for goal in goals if goal in faults}
    if not faulty or any(goal not in faults for goal in goals):
        yield file
    yield from (replace(file, part=goal) for goal in [*faulty.values()][: limits.DIAGNOSTICS])


def has_goal(text: str) -> bool:
    return bool(_goals(read_drawing(text).items))


def translate(problem: Problem, default_title: str) -> Translation:
    try:
        drawing = read_drawing(problem.text)
    except InputError as error:
        raise Mistakes(default_title, [error.diagnostic]) from None
    title, items = title_from(drawing.title) or title_from(default_title), drawing.items
    native = {}
    if problem.ask:
        questions = [" ".join(normalize(question).split()) for question in problem.ask]
        native = {
            q: Item(f"--ask {n}", definition=q)
            for n, q in enumerate(questions, 1)
            if _NATIVE.search(q)
        }
        names = _Names(items)
        items |= {item.label: item for item in native.values()}
        goals, wanted = [], [item.label for item in native.values()]
        wanted += [label for q in questions if q not in native for label in names.used_in(q)]
    elif problem.part:
        goals = wanted = [problem.part]
    else:
        goals = _goals(items)
        faults = Objects(items, goals).faults
        goals = wanted = [goal for goal in goals if goal not in faults]
    whole = not wanted and not problem.ask
    objects = Objects(
        items, [i.label for i in items.values() if i.type in _GEOMETRIC] if whole else wanted
    )
    figure, faults = objects.figure, objects.faults
    if causes := dict.fromkeys(str(faults[label]) for label in wanted if label in faults):
        raise Mistakes(title, [Diagnostic(f"cannot read {cause}") for cause in causes])

    def rephrase(question: str) -> str:
        if question in native:
            return figure.things[native[question].label].code
        return names.rephrased(question, figure.things)

    passed = [Line(f"# passed over: {cause}") for cause in dict.fromkeys(map(str, faults.values()))]
    claims = {figure.things[goal].code: items[goal].definition for goal in goals}
    asked = [Line(f"prove {code}", title_from(source)) for code, source in claims.items()]
    return Translation(
        title,
        [Line("space euclidean"), *figure.lines, *passed, *figure.drawn],
        [line for goal in asked for line in (goal, Line(EXPECT_ONE_FIGURE))],
        remarks=tuple(figure.remarks),
        rephrase=rephrase,
    )


def _goals(items: _Items) -> list[str]:
    """A check box is no goal, and nor is a truth value that says nothing of points."""
    geometric: set[str] = set()
    for item in items.values():
        if item.type == "point" or geometric.intersection(references(item)):
            geometric.add(item.label)
    return [
        item.label
        for item in items.values()
        if _PROVE.match(item.definition) or (item.type == "boolean" and item.label in geometric)
    ]


class _Names:
    """The labels in a question that is asked in `.geo`."""

    def __init__(self, items: _Items) -> None:
        self._labels = {re.sub("[{}]", "", normalize(label)): label for label in items}
        points = [name for name, label in self._labels.items() if items[label].type == "point"]
        longest_first = sorted(points, key=len, reverse=True)
        self._point = re.compile("|".join(map(re.escape, longest_first)) or "$^")

    def used_in(self, question: str) -> Iterator[str]:
        for word in _NAME.findall(question):
            yield from self._split(word)

    def rephrased(self, question: str, things: dict[str, Thing]) -> str:
        def written(found: re.Match[str]) -> str:
            labels = self._split(found[0])
            before, after = question[: found.start()].rstrip(), question[found.end() :].lstrip()
            if len(labels) != 1 or before.endswith(("∠", "∡")):
                return re.sub("[{}]", "", found[0])
            return _in_context(things[labels[0]], before, after)

        return _NAME.sub(written, question)

    def _split(self, word: str) -> list[str]:
        """One label, or those of points that are run together."""
        word = re.sub("[{}]", "", word)
        parts = [word] if word in self._labels else self._point.findall(word)
        return [self._labels[part] for part in parts] if "".join(parts) == word else []


def _in_context(thing: Thing, before: str, after: str) -> str:
    """A segment is a locus, a line or a length, and a polygon its vertices or its area."""
    if thing.kind in "Plckn":
        return thing.code
    if thing.kind in "wb":
        code = thing.code or thing.directed
        return f"({code})" if re.search(r"(^|\)) ?[^\w(]|^\w+ ", code) else code
    if re.search(r"(\bon|[&∩])$", before) or after.startswith(("&", "∩")):
        return thing.locus
    whole = before.endswith(("(", ",")) and after.startswith((")", ","))
    if thing.kind not in "sg" or (whole and _enclosing(before) not in _ARITHMETIC):
        return thing.code
    return number(thing).code


def _enclosing(before: str) -> str:
    """The word whose bracket is open."""
    opened = []
    for found in re.finditer(r"(\w*) *\(|\)", before):
        if found[1] is not None:
            opened.append(found[1].lower())
        elif opened:
            opened.pop()
    return opened[-1] if opened else ""
