"""A FormalGeo problem as `.geo`: free points, the layout of its diagram, its facts and its goal."""

import ast
import re
from collections.abc import Iterator
from textwrap import wrap

from gtp.errors import Diagnostic
from gtp.formats.formalgeo import formulas, table
from gtp.formats.formalgeo.facts import (
    Fact,
    Faulty,
    Statement,
    calls,
    letters,
    name_of,
    read_statement,
)
from gtp.formats.formalgeo.layout import Points, Turns, face_corners
from gtp.formats.problems import Problem
from gtp.formats.translation import Line, Names, Translation, title_from
from gtp.language.reader import Mistakes

_CONSTRUCTION = ("Shape", "Collinear", "Cocircular", "IsCentreOfCircle", *table.ENTITIES)
_UNREAD_LABEL = "the labelled answer has no form in `.geo`, and is not compared"
# On one circle, arcs of one length are arcs of one measure.
_EQUAL_ARCS = re.compile(r"^arc_length(\((\S+) \w, \w\)) = arc_length(\(\2 \w, \w\))$")


def cut(file: Problem) -> Iterator[Problem]:
    yield file


def has_goal(text: str) -> bool:
    return '"goal_cdl"' in text or '"construction_cdl"' in text


def translate(problem: Problem, default_title: str) -> Translation:
    try:
        statement = read_statement(problem.text)
        title = title_from(f"FormalGeo {statement.number}") if statement.number else default_title
        writer = _Writer(statement)
        goals = writer.goals()
        wording = [Line(f"# {line}") for line in wrap(title_from(statement.wording), 96)]
        is_unchecked = len(goals) == 1 and goals[0].code.startswith("find") and statement.answer
        remarks = (_UNREAD_LABEL,) if is_unchecked and not problem.ask else ()
        figure = [*wording, *writer.figure()]
        return Translation(title, figure, goals, remarks=remarks, expect="expect proved")
    except Faulty as error:
        raise Mistakes(default_title, [Diagnostic(str(error)[:300])]) from None


class _Writer:
    def __init__(self, statement: Statement) -> None:
        self.statement = statement
        self.facts = [fact for fact in statement.facts if fact.name not in _CONSTRUCTION]
        goal = [statement.goal] if statement.goal else []
        self.faces = self._given("Shape")
        self.rounds = [(circle, "".join(points)) for circle, *points in self._given("Cocircular")]
        self.on_circle: dict[str, str] = {}
        for circle, points in self.rounds:
            self.on_circle[circle] = "".join(dict.fromkeys(self.on_circle.get(circle, "") + points))
        self.lines: list[Points] = [_once("".join(line)) for line in self._given("Collinear")]
        self.centres = {circle: point for *_, point, circle in self._centres()}
        uses = list(self._uses(self.facts + goal))
        drawn = [edge[-2:] for face in self.faces for edge in face]
        named = [p for _, binding in uses for key, p in binding.items() if key not in table.CIRCLES]
        parts = (*drawn, *self.lines, *self.on_circle.values(), *self.centres.values(), *named)
        self.points = sorted({point for part in parts for point in part})
        self.unknowns = sorted(
            {name for fact in self.facts + goal for name in _unknowns(fact.call)}
        )
        self.names = Names([*self.points, *self.unknowns])
        for circle in (b[key] for _, b in uses for key in table.CIRCLES if key in b):
            if circle not in self.centres:
                self.centres[circle] = self.names.unused(circle)
                self.points.append(self.centres[circle])
        self.circles = {
            circle: self.names.unused("c" if len(self.centres) == 1 else f"c{circle}")
            for circle in self.centres
        }
        self.reflex = [angle for fact in self.facts for angle in _reflex_angle(fact.call)]
        self.turns = self._layout()

    def _given(self, name: str) -> list[list[str]]:
        return [letters(fact.call) for fact in self.statement.facts if fact.name == name]

    def _centres(self) -> Iterator[list[str]]:
        for arguments in self._given("IsCentreOfCircle"):
            if [len(argument) for argument in arguments] != [1, 1]:
                raise Faulty("`IsCentreOfCircle` takes a point and a circle")
            yield arguments

    def _uses(self, facts: list[Fact]) -> Iterator[tuple[table.Entry, dict[str, str]]]:
        for call in (call for fact in facts for call in calls(fact.call)):
            if name_of(call) in table.CLAIMS or name_of(call) in table.QUANTITIES:
                yield self._entry(call)

    def _entry(self, call: ast.Call) -> tuple[table.Entry, dict[str, str]]:
        entry, binding = table.entry_for(name_of(call), letters(call))
        if name_of(call) == "IsTangentOfCircle":
            ends, round = binding["P"] + binding["A"], self.on_circle.get(binding["O"], "")
            line = next((line for line in self.lines if {*ends} <= {*line}), "")
            # The point of contact should come last, but may be any point of that line.
            contact = next((point for point in (*ends[::-1], *line) if point in round), ends[1])
            binding |= {"P": ends.replace(contact, "")[:1] or contact, "A": contact}
        return entry, binding

    def _bound(self, binding: dict[str, str]) -> dict[str, str]:
        return {key: self.centres[p] if key in table.CIRCLES else p for key, p in binding.items()}

    def _layout(self) -> Turns:
        """The surest first, since a statement that contradicts those before it is left out."""
        goal = self.statement.goal
        asked = [goal] if goal and goal.name == "Value" else []
        uses = [(entry, self._bound(binding)) for entry, binding in self._uses(self.facts + asked)]
        implied = [[b[key] for key in line] for entry, b in uses for line in entry.lines.split()]
        turns = Turns([*self.lines, *implied])
        corners = [corner for face in self.faces for corner in face_corners(face)]
        closed = [face for face in self.faces if len(face_corners(face)) == len(face)]
        polygons = [turns.corners([edge[0] for edge in face]) for face in closed]
        named = [[b[key] for key in turn] for entry, b in uses for turn in entry.turns.split()]
        sure = [
            *(_once(points) for _, points in self.rounds),
            *(
                points
                for points in polygons
                if len(points) == 3 or all(map(turns.is_crossed, points))
            ),
            *(angle[::-1] for angle in self.reflex),
            *sorted(named, key=len, reverse=True),
            *(corner for corner in corners if turns.is_crossed(corner[1])),
        ]
        # A face is taken to be convex where nothing says otherwise; not so at a centre.
        centres = {*self.centres.values()}
        likely = [
            *(points for points in polygons if centres.isdisjoint(points)),
            *(corner for corner in corners if corner[1] not in centres),
        ]
        for polygon in (*sure, *likely):
            turns.state(polygon)
        for first, second in self._given("ParallelBetweenLine"):
            turns.state_one_way(*first, *second)
        return turns

    def figure(self) -> Iterator[Line]:
        yield Line("space euclidean")
        if self.points:
            yield Line(f"free {', '.join(self.points)}")
        definitions, claims = self._claims()
        if scalars := [name for name in self.unknowns if name not in definitions]:
            yield Line(f"scalar {', '.join(self.names.of[name] for name in scalars)}")
        yield from map(Line, self._circles())
        for name, value in definitions.items():
            yield Line(f"{self.names.of[name]} = {value}")
        said = "\n".join(claims)
        for line in dict.fromkeys(self.lines):
            links = [line[i : i + 3] for i in range(len(line) - 2)]
            needed = [link for link in links if not any(m in said for m in _as_midpoint(link))]
            if needed:
                yield Line("assume " + " and ".join(f"between({', '.join(n)})" for n in needed))
        for polygon in self.turns.stated():
            yield Line(f"assume counterclockwise({', '.join(polygon)})")
        yield from (Line(f"assume {claim}") for claim in claims)

    def _circles(self) -> Iterator[str]:
        for circle in {**self.on_circle, **self.centres}:
            points, centre = self.on_circle.get(circle, ""), self.centres.get(circle)
            if not centre:
                yield from [f"assume concyclic({', '.join(points)})"] * (len(points) > 3)
                continue
            name = self.circles[circle]
            if not points:
                radius = self.names.unused("r")
                yield from (f"scalar {radius}", f"assume {radius} > 0")
            yield f"{name} = circle({centre}, {points[0] if points else radius})"
            if len(points) > 1:
                yield "assume " + " and ".join(f"{point} on {name}" for point in points[1:])

    def _claims(self) -> tuple[dict[str, str], list[str]]:
        """An unknown that only names a quantity of the figure is defined as that quantity."""
        definitions: dict[str, str] = {}
        claims = []
        for fact in self.facts:
            match fact.call:
                case ast.Call(args=[ast.Call() as value, ast.Name(id=name)]) if (
                    fact.name == "Equal"
                    and name in self.unknowns
                    and name not in definitions
                    and not any(_unknowns(value))
                ):
                    definitions[name] = self._quantity(value)
                case _:
                    claims.append(self._claim(fact.call))
        return definitions, list(dict.fromkeys(claims))

    def _claim(self, call: ast.Call) -> str:
        if name_of(call) == "Equal" and len(call.args) > 1:
            first, *others = map(self._quantity, call.args)
            equations = (f"{first} = {other}" for other in others)
            return " and ".join(
                _EQUAL_ARCS.sub(r"arc_measure\1 = arc_measure\3", x) for x in equations
            )
        if name_of(call) == "Collinear":
            return f"collinear({', '.join(''.join(letters(call)))})"
        if name_of(call) == "Cocircular":
            return f"concyclic({', '.join(letters(call)[-1])})"
        if name_of(call) not in table.CLAIMS:
            raise Faulty(f"`{ast.unparse(call)}` is no claim of FormalGeo")
        return self._meaning(call)

    def _quantity(self, node: ast.expr) -> str:
        def leaf(node: ast.Call | ast.Name) -> str:
            if isinstance(node, ast.Name) and node.id in self.unknowns:
                return self.names.of[node.id]
            if isinstance(node, ast.Call) and name_of(node) in table.QUANTITIES:
                return self._meaning(node)
            raise Faulty(f"`{ast.unparse(node)}` is no quantity of FormalGeo")

        return formulas.written(node, leaf)

    def _meaning(self, call: ast.Call) -> str:
        entry, binding = self._entry(call)
        points = self._bound(binding)
        text = table.filled(entry.meaning, points)
        if "circle(O)" in entry.meaning:
            return text.replace(f"circle({points['O']})", self.circles[binding["O"]])
        if text.startswith("area(") and not self.turns.is_positive(letters(call)[0]):
            return f"abs({text})"
        if entry.meaning == "∠ABC" and text[1:] in self.reflex:
            return f"360 - {text}"
        listed = self.on_circle.get(binding.get("O", ""), "")
        unlisted = (binding[key] for key in entry.on_circle if binding[key] not in listed)
        return " and ".join([text, *(f"{p} on {self.circles[binding['O']]}" for p in unlisted)])

    def goals(self) -> list[Line]:
        goal = self.statement.goal
        if not goal:
            return []
        if goal.name == "Value" and goal.call.args:
            answer = formulas.answer(self.statement.answer)
            expected = [Line(f"expect {answer}")] if answer else []
            return [Line(f"find {self._quantity(goal.call.args[0])}"), *expected]
        claim = goal.call.args[0] if goal.name == "Relation" and goal.call.args else goal.call
        if not isinstance(claim, ast.Call):
            raise Faulty(f"`{goal.text}` is no goal")
        return [Line(f"prove {self._claim(claim)}")]


def _as_midpoint(link: Points) -> tuple[str, str]:
    a, m, b = link
    return f"{m} = midpoint({a}, {b})", f"{m} = midpoint({b}, {a})"


def _once(points: str) -> str:
    """A letter twice on a line or a circle stands for two points that we cannot tell apart."""
    return "".join(point for point in points if points.count(point) == 1)


def _unknowns(node: ast.expr) -> Iterator[str]:
    words = {call.func for call in calls(node)}
    names = (part for part in ast.walk(node) if isinstance(part, ast.Name) and part not in words)
    return (name.id for name in names if name.id.islower() and name.id != "pi")


def _reflex_angle(call: ast.Call) -> list[str]:
    """The angle that this fact gives more than 180 degrees, if any."""
    match call:
        case ast.Call(args=[ast.Call() as angle, ast.Constant(value=int() | float() as degrees)]):
            return letters(angle) if name_of(angle) == "MeasureOfAngle" and degrees > 180 else []
    return []
