"""Facts as a school book writes them, and the marks that show them in a figure."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import permutations

from gtp.compile.synthetic.givens import points_of
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind

Ends = tuple[Term, ...]  # of a segment

_SIGNS = {"equal": "=", "parallel": "∥", "perpendicular": "⊥", "add": "+", "subtract": "-"}
_TRIANGLES = {"similar": "∼", "congruent": "≅"}
_POWERS = {1: "", 2: "²", 3: "³"}


def power(text: str, exponent: int) -> str:
    return text + _POWERS.get(exponent, f"^{exponent}")


def once(items: Iterable[str]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(items))


def listed(texts: Sequence[str]) -> str:
    """Those with commas of their own are set off by more than a comma."""
    *first, last = texts or [""]
    if any(", " in text for text in first):
        return "; ".join([*first, f"and {last}"]) if first[1:] else f"{first[0]}, and {last}"
    return f"{', '.join(first)} and {last}" if first else last


def arms(angle: Term) -> tuple[Ends, Ends]:
    args = angle.args
    return ((args[1], args[0]), args[1:]) if len(args) == 3 else (args[0].args, args[1].args)


def parts(claim: Term, *names: str) -> list[Term]:
    """Its terms with these words, but not those within them or within the making of a point."""
    under = walk([claim], lambda t: () if t.kind is Kind.POINT or t.word.name in names else t.args)
    return [term for term in under if term.word.name in names]


def segments(claim: Term) -> Iterator[Ends]:
    for term in parts(claim, "angle", "line", "dist", "dist2"):
        yield from arms(term) if term.word.name == "angle" else [term.args]


class Wording:
    """`lines` are known to be straight, and give an angle between two of them its vertex."""

    def __init__(self, names: Mapping[Term, str], lines: Sequence[set[Term]]) -> None:
        self.names = names
        self._lines = {
            pair: frozenset(line) for line in reversed(lines) for pair in permutations(line, 2)
        }

    def run(self, points: Sequence[Term]) -> str:
        return "".join(self.names[point] for point in points)

    def line_of(self, ends: Ends) -> frozenset[Term]:
        return self._lines.get((ends[0], ends[1])) or frozenset(ends)

    def corner(self, first: Ends, second: Ends) -> Ends:
        """Three points that name the angle, if its lines meet in a named one."""
        shared = self.line_of(first) & self.line_of(second)
        if len(shared) != 1:
            return ()
        (vertex,) = shared
        start, end = (arm[0] if arm[1] is vertex else arm[1] for arm in (first, second))
        return start, vertex, end

    def angle(self, first: Ends, second: Ends) -> str:
        corner = self.corner(first, second)
        return f"∡{self.run(corner)}" if corner else f"∡({self.run(first)}, {self.run(second)})"

    def angle_marks(self, first: Ends, second: Ends) -> list[str]:
        if corner := self.corner(first, second):
            return [self.mark("angle", corner)]
        return [self.mark("line", first), self.mark("line", second)]

    def mark(self, kind: str, points: Sequence[Term]) -> str:
        return " ".join((kind, *(self.names[point] for point in points)))

    def marks(self, claim: Term) -> Iterator[str]:
        name, args = claim.word.name, claim.args
        if name in _TRIANGLES:
            yield from (self.mark("triangle", args[:3]), self.mark("triangle", args[3:]))
        elif name in ("collinear", "concyclic"):
            yield self.mark("line" if name == "collinear" else "circle", args)
        for term in parts(claim, "angle", "line", "dist", "dist2"):
            if term.word.name == "angle":
                yield from self.angle_marks(*arms(term))
            else:
                yield self.mark("line", term.args)

    def text(self, term: Term) -> str:
        name, args = term.word.name, term.args
        if term.kind is Kind.POINT:
            return self.names[term]
        if term.value is not None:
            return str(term.value)
        if term.word is DEGREES:
            return f"{args[0].value}°"
        if name in ("line", "dist", "dist2"):
            return power(self.run(args), max(term.word.lengths, 1))
        if name == "angle":
            return self.angle(*arms(term))
        if name in ("collinear", "concyclic"):
            return f"{', '.join(map(self.text, args))} are {name}"
        if name in _TRIANGLES:
            return f"△{self.run(args[:3])} {_TRIANGLES[name]} △{self.run(args[3:])}"
        return self._formula(name, args)

    def _formula(self, name: str, args: Sequence[Term]) -> str:
        def inner(term: Term, *loose: str) -> str:
            bare = term.word.name not in ("add", "subtract", "negate", *loose)
            return self.text(term) if bare else f"({self.text(term)})"

        if name in _SIGNS:
            right = inner(args[1]) if name == "subtract" else self.text(args[1])
            return f"{self.text(args[0])} {_SIGNS[name]} {right}"
        if name == "negate":
            return f"-{inner(args[0])}"
        if name == "power":
            return power(inner(args[0], "multiply", "quotient"), int(str(args[1].value)))
        if name == "quotient":
            return f"{inner(args[0])}/{inner(args[1], 'multiply', 'quotient')}"
        times = "" if args[1].kind is Kind.ANGLE else "·"
        return f"{inner(args[0], 'quotient')}{times}{inner(args[1], 'quotient')}"

    def case(self, claim: Term) -> str:
        """What a rule needs to see in the figure."""
        factors = parts(claim, "area", "ratio")
        positive = claim.args[0].value == 0
        if not factors:
            return f"{self.run(claim.args[1].args)} > {self.run(claim.args[0].args)}"
        if factors[0].word.name == "ratio":
            orders = [self.run(points_of(ratio)) for ratio in factors]
            if len(orders) == 1:
                first, middle, last = map(self.text, points_of(factors[0]))
                return f"{middle} is between {first} and {last}"
            if len(orders) == 3:
                count = "one or three" if not positive else "none or two"
                points = ", ".join(self.text(ratio.args[1]) for ratio in factors)
                return f"{count} of {points} lie outside the sides"
            middles = [
                (r.args[0], r.args[1], r.args[3])
                if r.args[0] is r.args[2]
                else (r.args[1], r.args[0], r.args[3])
                for r in (factors * 2)[:2]
            ]
            (p, s), (q, t) = ((self.text(m[0]), self.run(m[1:])) for m in middles)
            return f"{p} is on the segment {s} just if {q} is on {t}"
        if len(factors[0].args) == 4:
            one, other = factors[0].args[::2], factors[0].args[1::2]
            return f"it is {self.run(one)} and {self.run(other)} that are parallel"
        triangles = " and ".join(self.run(area.args) for area in (factors * 2)[:2])
        return f"{triangles} turn {'the same way' if positive else 'opposite ways'}"
