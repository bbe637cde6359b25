"""The lines of `.geo` that are written for a drawing, and what is known of their objects."""

import re
from collections import defaultdict
from dataclasses import replace

from gtp.formats.geogebra.archive import Item
from gtp.formats.geogebra.things import STRAIGHT, Place, Thing, Unreadable, coincide, finite, point
from gtp.formats.source import normalize
from gtp.formats.translation import Line, Names, near, title_from

_NAMED = "Plckn"  # the kinds that `.geo` names; the others are written out where they are used
_MATRIX = ("A0", "A3", "A4", "A3", "A1", "A5", "A4", "A5", "A2")


def place_of(item: Item) -> Place | None:
    coordinates = item.numbers("coords", "x", "y", "z")
    if item.type == "point":
        return finite(coordinates)
    return coordinates or item.numbers("matrix", *_MATRIX)


def _spelled(label: str) -> str:
    """`A_{12}` is `A_12`."""
    name = re.sub(r"[^\w']|[²³]", "_", re.sub("[{}]", "", normalize(label[:100])))
    return name if name[:1].isalpha() else f"o{name}"


class Figure:
    def __init__(self, items: dict[str, Item]) -> None:
        self.items = items
        self.names = Names(items, _spelled)
        self.things: dict[str, Thing] = {}  # by label
        self.lines: list[Line] = []
        self.drawn: list[Line] = []  # the `near` lines
        self.remarks: dict[str, None] = {}
        self.unbounded: set[str] = set()  # the segments and rays that allow outlying intersections
        self.source = ""  # the definition that is being translated
        self._points: list[Thing] = []
        self._on: dict[str, list[Thing]] = defaultdict(list)  # by the code of a curve
        self._either: dict[frozenset[str], Thing] = {}  # by two curves: a point that avoids none
        self._unlabelled: dict[tuple[str, ...], Thing] = {}

    def write(self, code: str) -> None:
        self.lines.append(Line(code, title_from(self.source)))

    def keep(self, item: Item, thing: Thing) -> Thing:
        """Makes the thing the object of that label."""
        if item.label not in self.things:
            name = self.names.of[item.label]
            if thing.kind in _NAMED and thing.code != name:
                self.write(f"{name} = {thing}")
                alias = any(thing is known for known in self._points)
                thing = thing if alias else self._noted(replace(thing, code=name), item)
            self.things[item.label] = thing
        return self.things[item.label]

    def declare(self, statement: str, item: Item, stem: str, place: Place | None = None) -> Thing:
        """A point whose place is not determined. Without a label it gets a name from the stem."""
        name = self.names.of[item.label] if item.label else self.names.unused(stem)
        made = self._noted(point(name, place), item)
        if statement == "free {}" and self.lines and self.lines[-1].code.startswith("free "):
            self.lines[-1] = Line(f"{self.lines[-1].code}, {name}")
        else:
            self.write(statement.format(name))
        if made.place:
            self.drawn.append(Line(near(name, *made.place[:2])))
        return made

    def semifree(self, path: Thing, item: Item, stem: str, place: Place | None = None) -> Thing:
        made = self.declare(f"semifree {{}} on {path.locus}", item, stem, place)
        self._on[path.code].append(made)
        return made

    def meet(self, x: Thing, y: Thing, item: Item, stem: str, place: Place | None = None) -> Thing:
        """The common point that the drawing shows, which may be one that has a name already."""
        straight = {x.kind, y.kind} <= {*STRAIGHT}
        if "k" in (x.kind, y.kind) and not {x.kind, y.kind} & {*STRAIGHT}:
            raise Unreadable("a conic is intersected only with a line")
        place = place or place_of(item)
        twins = [known for known in self._points if coincide(known.place, place)]
        for twin in twins:
            if all(twin.code in map(str, self.points_on(curve)) for curve in (x, y)):
                return twin
        pair = frozenset((x.code, y.code))
        code = f"{x} & {y}" if twins else f"{x.locus} & {y.locus}"  # a twin may be an end
        if straight:
            for line, other in ((x, y), (y, x)):
                for start in line.through[: not other.part]:
                    if line.code == f"perpendicular_line({start}, {other})":
                        code = f"foot({start}, {other})"
            made = self.keep(item, point(code)) if item.label else point(code)
        elif pair in self._either:
            code = f"other_intersection({x}, {y}, {self._either[pair]})"
            made = self.declare(f"{{}} = {code}", item, stem, place)
        elif twins:
            made = self.declare(f"{{}} = any_intersection({x}, {y})", item, stem, place)
            self._either[pair] = made
        else:
            made = self.declare(f"{{}} = {code}", item, stem, place)
        for curve in (x, y):
            self._on[curve.code].append(made)
        return made

    def unlabelled_meet(self, x: Thing, y: Thing, index: str) -> Thing:
        """The file has no coordinates for it. Two that differ in their index are two points."""
        key = (*sorted((x.code, y.code)), index)
        if key not in self._unlabelled:
            made = self._unlabelled[key] = self.meet(x, y, Item(), "X")
            if not {x.kind, y.kind} <= {*STRAIGHT}:
                self.remarks[f"the file does not show which common point {made} is"] = None
        return self._unlabelled[key]

    def point_defined_by(self, line: Item, place: Place | None) -> Item | None:
        """A later intersection with this line at that place, whose label can be used at once."""
        meeting = re.compile(rf"Intersect\((.*, )?{re.escape(line.label)}[,)]")
        points = (item for item in self.items.values() if item.type == "point")
        found = (p for p in points if meeting.match(p.definition) and coincide(place, place_of(p)))
        return next(found, None)

    def points_on(self, curve: Thing) -> list[Thing]:
        return [*curve.through, *self._on[curve.code]]

    def _noted(self, thing: Thing, item: Item) -> Thing:
        thing = replace(thing, place=place_of(item) or thing.place)
        if thing.kind == "P":
            self._points.append(thing)
        return thing
