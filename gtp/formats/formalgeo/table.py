"""The predicates and quantities of FormalGeo, each with its meaning in `.geo`.

In a pattern O is a circle, which stands for its centre, and the other capitals are points.
"""

import re
from typing import NamedTuple

from gtp.formats.formalgeo.facts import Faulty


class Entry(NamedTuple):
    pattern: str
    meaning: str  # `circle(O)` is the circle itself
    turns: str = ""  # the angles and convex polygons that it names counter-clockwise
    lines: str = ""  # the points that it puts in order on a line
    on_circle: str = ""  # those that it puts on the circle O

    def binding(self, arguments: list[str]) -> dict[str, str] | None:
        if [len(part) for part in self.pattern.split(",")] != [len(part) for part in arguments]:
            return None
        pairs = {*zip(self.pattern.replace(",", ""), "".join(arguments), strict=True)}
        return dict(pairs) if len(pairs) == len(dict(pairs)) else None


def _alike(word: str, mirror: bool) -> list[Entry]:
    """A mirror image is named counter-clockwise too, so its vertices match in reverse."""
    triangles = f"{word}(A, B, C, E, G, F)" if mirror else f"{word}(A, B, C, E, F, G)"
    f, h = "HF" if mirror else "FH"
    halves = f"{word}(A, B, C, E, {f}, G) and {word}(A, C, D, E, G, {h})"
    return [Entry("ABC,EFG", triangles, "ABC EFG"), Entry("ABCD,EFGH", halves, "ABCD EFGH")]


def _polygons(name: str, entries: list[Entry]) -> dict[str, list[Entry]]:
    return {f"{name}Triangle": entries[:1], f"{name}Quadrilateral": entries[1:]}


def _named(meaning: str) -> list[Entry]:
    return [Entry("ABCD", meaning, "ABCD")]


CLAIMS: dict[str, list[Entry]] = {
    "RightTriangle": [Entry("ABC", "∠ABC = 90", "ABC")],
    "IsoscelesTriangle": [Entry("ABC", "|AB| = |AC|", "ABC")],
    "IsoscelesRightTriangle": [Entry("ABC", "|AB| = |AC| and ∠CAB = 90", "ABC")],
    "EquilateralTriangle": [Entry("ABC", "equilateral(A, B, C)", "ABC")],
    "Kite": _named("kite(A, B, C, D)"),
    "Parallelogram": _named("parallelogram(A, B, C, D)"),
    "Rhombus": _named("rhombus(A, B, C, D)"),
    "Rectangle": _named("rectangle(A, B, C, D)"),
    "Square": _named("square(A, B, C, D)"),
    "Trapezoid": _named("parallel(AD, BC)"),
    "IsoscelesTrapezoid": _named("parallel(AD, BC) and ∠ABC = ∠BCD"),
    "RightTrapezoid": _named("∠DAB = 90 and ∠ABC = 90"),
    "IsMidpointOfLine": [Entry("M,AB", "M = midpoint(A, B)", lines="AMB")],
    "IsMidpointOfArc": [Entry("M,OAB", "|AM| = |MB|", "AMB", on_circle="AMB")],
    "ParallelBetweenLine": [Entry("AB,CD", "parallel(AB, CD)")],
    "PerpendicularBetweenLine": [
        Entry("AB,CB", "∠ABC = 90", "ABC"),
        Entry("AB,CD", "perpendicular(AB, CD)"),
    ],
    "IsPerpendicularBisectorOfLine": [
        Entry("CM,AB", "M = midpoint(A, B) and perpendicular(CM, AB)", "AMC", "AMB"),
        Entry("CD,AB", "CD = perpendicular_bisector(A, B)"),
    ],
    "IsBisectorOfAngle": [Entry("BD,ABC", "∠ABD = ∠DBC", "ABD DBC")],
    "IsMedianOfTriangle": [Entry("AD,ABC", "D = midpoint(B, C)", "ABC", "BDC")],
    "IsAltitudeOfTriangle": [Entry("AD,ABC", "D = foot(A, BC)", "ABC")],
    "IsMidsegmentOfTriangle": [
        Entry("DE,ABC", "D = midpoint(A, B) and E = midpoint(A, C)", "ABC", "ADB AEC")
    ],
    "IsCircumcenterOfTriangle": [Entry("P,ABC", "P = circumcenter(A, B, C)", "ABC")],
    "IsIncenterOfTriangle": [Entry("P,ABC", "∠CAP = ∠PAB and ∠ABP = ∠PBC", "ABC ABP BCP CAP")],
    "IsCentroidOfTriangle": [Entry("P,ABC", "P = centroid(A, B, C)", "ABC")],
    "IsOrthocenterOfTriangle": [Entry("P,ABC", "P = orthocenter(A, B, C)", "ABC")],
    "IsAltitudeOfQuadrilateral": [
        Entry("AC,ABCD", "perpendicular(AC, BC)", "ABCD"),
        Entry("DB,ABCD", "perpendicular(DB, BC)", "ABCD"),
        Entry("EF,ABCD", "F = foot(E, BC)", "ABCD"),
    ],
    "IsMidsegmentOfQuadrilateral": [
        Entry("EF,ABCD", "E = midpoint(A, B) and F = midpoint(C, D)", "ABCD", "AEB DFC")
    ],
    "IsCircumcenterOfQuadrilateral": [
        Entry("P,ABCD", "|PA| = |PB| and |PA| = |PC| and |PA| = |PD|", "ABCD")
    ],
    "IsIncenterOfQuadrilateral": [
        Entry("P,ABCD", "∠DAP = ∠PAB and ∠ABP = ∠PBC and ∠BCP = ∠PCD", "ABCD ABP BCP CDP DAP")
    ],
    **_polygons("CongruentBetween", _alike("congruent", mirror=False)),
    **_polygons("MirrorCongruentBetween", _alike("congruent", mirror=True)),
    **_polygons("SimilarBetween", _alike("similar", mirror=False)),
    **_polygons("MirrorSimilarBetween", _alike("similar", mirror=True)),
    "CongruentBetweenArc": [
        Entry("OAB,OCD", "arc_measure(O, A, B) = arc_measure(O, C, D)"),
        Entry("OAB,QCD", "arc_measure(O, A, B) = arc_measure(Q, C, D) and |OA| = |QC|"),
    ],
    "SimilarBetweenArc": [Entry("OAB,QCD", "arc_measure(O, A, B) = arc_measure(Q, C, D)")],
    "IsDiameterOfCircle": [Entry("AB,O", "O = midpoint(A, B)", lines="AOB", on_circle="AB")],
    "IsTangentOfCircle": [
        Entry(pattern, "perpendicular(PA, OA)", on_circle="A") for pattern in ("PA,O", "PA,O,A")
    ],
    "IsCentreOfCircle": [Entry("P,O", "P = O")],
}

QUANTITIES: dict[str, list[Entry]] = {
    "LengthOfLine": [Entry("AB", "|AB|")],
    "MeasureOfAngle": [Entry("ABC", "∠ABC", "ABC")],
    "PerimeterOfTriangle": [Entry("ABC", "perimeter(A, B, C)", "ABC")],
    "PerimeterOfQuadrilateral": [Entry("ABCD", "perimeter(A, B, C, D)")],
    "AreaOfTriangle": [Entry("ABC", "area(A, B, C)", "ABC")],
    "AreaOfQuadrilateral": [Entry("ABCD", "area(A, B, C, D)")],
    "HeightOfTriangle": [Entry("ABC", "dist(A, BC)", "ABC")],
    "HeightOfQuadrilateral": [Entry("ABCD", "dist(A, BC)", "ABCD")],
    "RatioOfSimilarTriangle": [Entry("ABC,EFG", "|AB|/|EF|")],
    "RatioOfMirrorSimilarTriangle": [Entry("ABC,EFG", "|AB|/|EG|")],
    "RatioOfSimilarQuadrilateral": [Entry("ABCD,EFGH", "|AB|/|EF|")],
    "RatioOfMirrorSimilarQuadrilateral": [Entry("ABCD,EFGH", "|AB|/|EH|")],
    "LengthOfArc": [Entry("OAB", "arc_length(O, A, B)")],
    "MeasureOfArc": [Entry("OAB", "arc_measure(O, A, B)")],
    "RatioOfSimilarArc": [Entry("OAB,QCD", "|OA|/|QC|")],
    "RadiusOfCircle": [Entry("O", "radius(circle(O))")],
    "DiameterOfCircle": [Entry("O", "2*radius(circle(O))")],
    "PerimeterOfCircle": [Entry("O", "circumference(circle(O))")],
    "AreaOfCircle": [Entry("O", "area(circle(O))")],
    "PerimeterOfSector": [Entry("OAB", "arc_length(O, A, B) + 2*|OA|")],
    "AreaOfSector": [Entry("OAB", "sector_area(O, A, B)")],
}

CIRCLES = "OQ"  # in patterns
ENTITIES = ("Point", "Line", "Arc", "Angle", "Polygon", "Circle", "Free")  # they state nothing


def entry_for(name: str, arguments: list[str]) -> tuple[Entry, dict[str, str]]:
    entries = CLAIMS.get(name) or QUANTITIES.get(name)
    if not entries:
        raise Faulty(f"`{name}` is no word of FormalGeo")
    for entry in entries:
        if binding := entry.binding(arguments):
            return entry, binding
    raise Faulty(f"`{name}({','.join(arguments)})` is not of the form {name}({entries[0].pattern})")


def filled(template: str, binding: dict[str, str]) -> str:
    return re.sub("[A-Z]", lambda letter: binding[letter[0]], template)
