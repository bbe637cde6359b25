"""The equations of a chase in the theorem's names, and the rule of school that each one is."""

from collections.abc import Iterable
from itertools import permutations

from gmpy2 import mpq

from gtp.algebra.printing import signed_sum
from gtp.arithmetic.forms import Form
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.angles.givens import Fact
from gtp.formats.spelling import definition, english
from gtp.language.theorem import Term, walk
from gtp.vocabulary.measures import MEASURE
from gtp.vocabulary.word import Kind

_RELATIONS = {"=": "=", ">": ">", ">=": "≥"}


class Wording:
    def __init__(self, chase: Chase) -> None:
        self.chase, self.givens, self.names = chase, chase.givens, chase.givens.plan.names
        self.goal_parts = set(walk([self.givens.plan.goal.term]))
        stated = [term for term in reversed(self.givens.used) if term.word is MEASURE]
        self.stated = {chase.angle(term.args)[1]: term.args for term in stated}

    def claim(self, term: Term) -> str:
        return english(term, self.names)

    def statement(self, fact: Fact) -> str:
        if isinstance(fact.source, Term):
            return self.claim(fact.source)
        return self.equation(fact.form, fact.relation)

    def equation(self, form: Form, relation: str = "=") -> str:
        """With no minus sign, unless one angle is given by the others."""
        signs = [c > 0 for key, c in form.items() if key != 1]
        turned = relation == "=" and (2 * sum(signs), signs[:1]) < (len(signs), [True])
        terms = [(-c if turned else c, key) for key, c in form.items()]
        has_angles = any(type(key) is Angle for key in form)
        left = [(c, self.name(key)) for c, key in terms if c > 0 and key != 1]
        right = [(-c, self.name(key)) for c, key in terms if c < 0 and key != 1]
        constant = [(-c, "") for c, key in terms if key == 1]
        if right and constant and constant[0][0] < 0:
            first, second = signed_sum([*left, (-constant[0][0], "")]) + "°", signed_sum(right)
        else:
            first, second = signed_sum(left), signed_sum(right + constant)
            second += "°" * (has_angles and bool(constant or not right))
        return f"{first} {_RELATIONS[relation]} {second}".replace("*∠", "∠")

    def name(self, key: Angle | Term) -> str:
        if isinstance(key, Term):
            return self.claim(key)
        if key.is_arc:
            return f"arc {self._run((key.a, key.c))}"
        return "∠" + self._run(self.stated.get(key, key[:3]))

    def _run(self, points: Iterable[Term]) -> str:
        return "".join(self.names.get(point) or f"({self.claim(point)})" for point in points)

    def points(self, form: Form) -> tuple[str, ...]:
        points = (point for key in form if type(key) is Angle for point in key[:3])
        return tuple(dict.fromkeys(self.names[point] for point in points if point in self.names))

    def bounds(self, facts: Iterable[Fact]) -> str:
        used = (fact for fact in facts if fact.source is None and fact.relation != "=")
        return ", ".join(dict.fromkeys(self._bound(fact) for fact in used))

    def _bound(self, fact: Fact) -> str:
        (angle,) = fact.form.keys() - {1}
        relation = _RELATIONS[fact.relation]
        if 1 in fact.form:
            return f"{self.name(angle)} {'<' if relation == '>' else '≤'} {fact.form[1]}°"
        return f"{self.name(angle)} {relation} 0°"

    def reason(self, fact: Fact) -> str:
        step = fact.source
        if not isinstance(step, Step):
            return "hypothesis"
        if step.corners and fact.premises:
            apex, b, c = fact.premises[0].source
            return f"base angles, as |{self._run((apex, b))}| = |{self._run((apex, c))}|"
        if step.corners:
            return f"the angle sum of triangle {self._run(step.corners)}"
        sources = [premise.source for premise in step.premises if premise.modulus]
        sources = [x for x in dict.fromkeys(sources) if x and not isinstance(x, Step)]
        rule = self._on_a_circle(fact.form, sources) or self._among_lines(fact.form, sources)
        if "circle" in rule or "arc" in rule:
            sources = [source for source in sources if isinstance(source, Term)]
        because = ", ".join(dict.fromkeys(map(self._source, sources)))
        return f"{rule}, as {because}" if because and rule else rule or because

    def _source(self, source: Term | tuple[Term, ...]) -> str:
        if isinstance(source, Term):
            is_claim = source.kind is Kind.CLAIM
            return (
                self.claim(source) if is_claim else f"one arm is {definition(source, self.names)}"
            )
        *apexes, a, b = source
        return " and ".join(f"|{self._run((p, a))}| = |{self._run((p, b))}|" for p in apexes)

    def _on_a_circle(self, form: Form, sources: list[object]) -> str:
        angles = [key for key in form if key != 1]
        if any(angle.is_arc for angle in angles) and len({angle.b for angle in angles}) == 1:
            return "an arc and its angle at the centre"
        if len(angles) > 2 or not any(isinstance(source, tuple) for source in sources):
            return ""
        for circle in self.givens.circles:
            inscribed = [x for x in angles if self._is_inscribed(x, circle)]
            if len(inscribed) == 2 and abs(form[angles[0]]) == abs(form[angles[1]]):
                is_opposite = 1 in form
                return f"inscribed angles on {'opposite arcs' if is_opposite else 'equal arcs'}"
            if inscribed and len(angles) == 1 and form.get(1) == -90 * form[angles[0]]:
                return "an angle in a semicircle"
            other = next((x for x in angles if x not in inscribed), None)
            if inscribed and other and abs(form[inscribed[0]]) == 2 * abs(form[other]):
                return "an angle on a circle and the one at its centre"
            if inscribed and other and other.b in circle and len(sources) <= 4:
                is_tangent = sum(self._reaches(other.b, end, circle) for end in other[::2][:2]) == 1
                if is_tangent and any(isinstance(source, Term) for source in sources):
                    return "an angle on a circle and the one between chord and tangent"
        return ""

    def _is_inscribed(self, x: Angle, circle: list[Term]) -> bool:
        return x.b in circle and all(self._reaches(x.b, end, circle) for end in (x.a, x.c))

    def _reaches(self, start: Term, end: Term, points: Iterable[Term]) -> bool:
        """Whether the ray holds one of these points."""
        return any(p is not start and self.givens.end(start, p) is end for p in points)

    def _among_lines(self, form: Form, sources: list[object]) -> str:
        angles, total = [key for key in form if key != 1], abs(form.get(1, mpq(0)))
        if len({angle.b for angle in angles}) == 1 and not sources:
            if len(angles) == 1:
                return "a straight line"
            if total:
                return "angles round a point" if total == 360 else "angles on a straight line"
            return "vertical angles" if len(angles) == 2 else "adjacent angles"
        names = {source.word.name if isinstance(source, Term) else "" for source in sources}
        if len(angles) == 2 and names <= {"parallel", "parallel_line"} and sources:
            facing = sum(self._facing(*pair) for pair in permutations(angles, 2))
            kinds = {(2, False): "alternate", (1, False): "corresponding", (2, True): "co-interior"}
            return f"{kinds.get((facing, bool(total)), '')} angles at parallels".lstrip()
        return "" if len(angles) == 1 and sources else "comparing directions"

    def _facing(self, x: Angle, y: Angle) -> bool:
        return any(self._reaches(x.b, end, [y.b]) for end in (x.a, x.c))
