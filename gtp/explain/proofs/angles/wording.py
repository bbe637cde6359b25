"""The equations of a chase in the theorem's names, and the rule of school that each one is."""

from collections.abc import Iterable, Sequence
from itertools import permutations

from gmpy2 import mpq

from gtp.arithmetic.forms import Form
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.angles.givens import Fact, turn
from gtp.formats.spelling import definition, english
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import ARC_MEASURE, MEASURE
from gtp.vocabulary.word import Kind

_RELATIONS = {"=": "=", ">": ">", ">=": "≥"}


class Wording:
    def __init__(self, chase: Chase, triangles: Iterable[Sequence[Term]]) -> None:
        """An angle keeps one name: that of the theorem, else that of its first triangle."""
        self.chase, self.givens = chase, chase.givens
        self.names = dict(self.givens.plan.names)
        self.goal_parts = set(walk([self.givens.plan.goal.term]))
        self.titles: dict[Angle, str] = {}
        for term in (term for term in self.givens.used if _is_angle(term)):
            (angle,) = chase.form(term)
            own = self.name(angle) if angle.is_arc else "∠" + self._run(term.args)
            self.titles.setdefault(angle, self.names.setdefault(term, own))
        for a, b, c in triangles:
            for points in ((c, a, b), (a, b, c), (b, c, a)):
                self.titles.setdefault(chase.angle(points)[1], "∠" + self._run(points))

    def claim(self, term: Term) -> str:
        return english(term, self.names)

    def statement(self, source: object, form: Form, relation: str = "=") -> str:
        """A claim stands as it was written, but for its degrees."""
        if not isinstance(source, Term):
            return self.equation(form, relation)
        first, last = source.args[0], source.args[-1]
        if form and last.value is not None and all(x == 1 or type(x) is Angle for x in form):
            sign = source.word.operator.replace("<=", "≤")
            return f"{self.claim(first)} {sign} {_decimal(last.value)}°"
        return self.claim(source)

    def equation(self, form: Form, relation: str = "=") -> str:
        """With no minus sign."""
        signs = [c > 0 for key, c in form.items() if key != 1]
        turned = relation == "=" and (2 * sum(signs), signs[:1]) < (len(signs), [True])
        unit = "°" * all(key == 1 or type(key) is Angle for key in form)
        sides: tuple[list[str], list[str]] = [], []
        for key, c in sorted(form.items(), key=lambda term: term[0] == 1):
            size = _decimal(abs(c))
            if key != 1:
                name = self.name(key)
                size = name if size == "1" else f"{size}{'' if name[0] == '∠' else '*'}{name}"
            sides[(c > 0) == turned].append(size + unit * (key == 1))
        if not sides[1] and len(sides[0]) == 2 and 1 in form:
            sides[1].append("-" + sides[0].pop())
        return f" {_RELATIONS[relation]} ".join(" + ".join(side) or f"0{unit}" for side in sides)

    def name(self, key: Angle | Term) -> str:
        if isinstance(key, Term):
            return self.claim(key)
        if key in self.titles or key.is_arc:
            return self.titles.get(key) or f"arc {self._run((key.a, key.c))}"
        round_ = [point for circle in self.givens.circles if key.b in circle for point in circle]
        on = {self.givens.end(key.b, point): point for point in round_}
        return "∠" + self._run((on.get(key.a, key.a), key.b, on.get(key.c, key.c)))

    def _run(self, points: Iterable[Term]) -> str:
        return "".join(self.names.get(point) or f"({self.claim(point)})" for point in points)

    def marks(self, form: Form) -> tuple[str, ...]:
        corners = (key[:3] for key in form if type(key) is Angle)
        named = (x for x in corners if all(point in self.names for point in x))
        return tuple(f"angle {' '.join(self.names[point] for point in x)}" for x in named)

    def bounds(self, facts: Iterable[Fact]) -> str:
        used = (fact for fact in facts if fact.source is None and fact.relation != "=")
        return ", ".join(dict.fromkeys(self._bound(fact) for fact in used))

    def _bound(self, fact: Fact) -> str:
        (angle,) = fact.form.keys() - {1}
        relation = _RELATIONS[fact.relation]
        if 1 in fact.form:
            return f"{self.name(angle)} {'<' if relation == '>' else '≤'} {fact.form[1]}°"
        return f"{self.name(angle)} {relation} 0°"

    def reason(self, fact: Fact) -> tuple[str, str]:
        """The rule, and what it is applied to."""
        step = fact.source
        if not isinstance(step, Step):
            if not (source := self.givens.derived.get(step)):
                return "given", ""
            return ("equal lengths", "") if source is step else ("", self._source(source))
        if step.corners and fact.premises:
            return "base angles", self._source(fact.premises[0].source)
        if step.corners:
            return f"angle sum of triangle {self._run(step.corners)}", ""
        sources = [premise.source for premise in step.premises if premise.modulus]
        sources = [x for x in dict.fromkeys(sources) if x and not isinstance(x, Step)]
        if rule := self._on_a_circle(fact.form):
            return rule, ""
        because = listed(list(dict.fromkeys(map(self._source, sources))))
        return self._among_lines(fact.form, sources), because

    def _source(self, source: Term | tuple[Term, ...]) -> str:
        if not isinstance(source, Term):
            *apexes, a, b = source
            return " and ".join(f"|{self._run((p, a))}| = |{self._run((p, b))}|" for p in apexes)
        if source.kind is Kind.CLAIM:
            return self.claim(source)
        if source.kind is Kind.POINT:
            return f"{self.names.get(source, 'one point')} is {definition(source, self.names)}"
        line = next((line for line in self.givens.lines if source in line), [])
        ends = [point for point in line if point.kind is Kind.POINT and point in self.names][:2]
        name = self._run(ends) if len(ends) == 2 else self.names.get(source, "one line")
        return f"{name} is {definition(source, self.names)}"

    def _on_a_circle(self, form: Form) -> str:
        angles = [key for key in form if key != 1]
        if any(angle.is_arc for angle in angles) and len({angle.b for angle in angles}) == 1:
            return "arc and angle at the centre"
        for circle, center in self.givens.centers if len(angles) < 3 else ():
            chords = [self._chord(x, circle, center) for x in angles]
            kinds = sorted(kind for kind, _ in chords)
            if len({ends for _, ends in chords}) > 1 or not all(kinds):
                continue
            if kinds == ["inscribed"] and form.get(1) == -90 * form[angles[0]]:
                return "angle in a semicircle"
            if kinds == ["inscribed"] * 2:
                return "cyclic quadrilateral" if 1 in form else "angles on the same arc"
            if kinds == ["central", "inscribed"]:
                return "inscribed angle"
            if "tangent" in kinds and len(kinds) == 2:
                return "two tangents" if kinds[0] == "tangent" else "tangent and chord"
        return ""

    def _chord(self, x: Angle, circle: list[Term], center: Term) -> tuple[str, frozenset[Term]]:
        """How an angle stands to a circle, and the points that it cuts from it."""
        on = {self.givens.end(x.b, point): point for point in circle}
        ends = frozenset(on.get(end, x.b) for end in (x.a, x.c))
        if x.b not in ends:
            return "inscribed" if x.b in circle else "central" * (x.b is center), ends
        (arm, *_) = (end for end in (x.a, x.c) if end not in on)
        upright = self.chase.directions.reduced(turn(center, x.b, arm))[0]
        is_tangent = x.b in circle and len(ends) == 2 and upright.keys() == {1} and upright[1] % 180
        return "tangent" * bool(is_tangent), ends

    def _among_lines(self, form: Form, sources: list[object]) -> str:
        angles, total = [key for key in form if key != 1], abs(form.get(1, mpq(0)))
        if len({angle.b for angle in angles}) == 1 and not sources:
            if len(angles) == 1:
                return "straight line"
            if total:
                return "angles round a point" if total == 360 else "angles on a straight line"
            if len(angles) > 2:
                return "adjacent angles"
            is_same = {angles[0].a, angles[0].c} & {angles[1].a, angles[1].c}
            return "one angle by two names" if is_same else "vertical angles"
        names = {source.word.name if isinstance(source, Term) else "" for source in sources}
        if len(angles) == 2 and names <= {"parallel", "parallel_line"} and sources:
            facing = sum(self._facing(*pair) for pair in permutations(angles, 2))
            kinds = {(2, False): "alternate", (1, False): "corresponding", (2, True): "co-interior"}
            return f"{kinds.get((facing, bool(total)), '')} angles at parallels".lstrip()
        is_local = len({angle.b for angle in angles}) == 1
        return "" if is_local else "the turns between these lines add up"

    def _facing(self, x: Angle, y: Angle) -> bool:
        return self.givens.end(x.b, y.b) in (x.a, x.c)


def listed(texts: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(texts[:-1]), *texts[-1:])))


def _is_angle(term: Term) -> bool:
    return term.word in (MEASURE, ARC_MEASURE)


def _decimal(x: mpq) -> str:
    return f"{float(x):.12g}" if 1000 % x.denominator == 0 and x < 10**8 else str(x)
