"""Writes random `.geo` text from the signatures of the vocabulary."""

from collections import defaultdict
from dataclasses import dataclass
from random import Random

from gtp.vocabulary import WORDS
from gtp.vocabulary.word import Kind, Level, Word

CONSTANTS = ("0", "1", "2", "3", "-1", "-2", "1/2", "1/3", "2/3", "0.25", "4", "5")
DEGREES = ("90", "-90", "60", "-60", "120", "45", "30", "180", "0", "72", "20", "15", "144", "22.5")
ROOTS = ("root(t^3 - 2, 1)", "root(t^2 - t - 1, 2)", "root(t^3 - 3*t + 1, 2)")
_LETTERS = {Kind.POINT: "ABCDEFGHIJKLMNOPQ", Kind.NUMBER: "rstuvw"}
_CONIC_SHARE = 0.3  # a conic needs five points, and makes for large polynomials


@dataclass(frozen=True)
class Space:
    header: str
    level: Level
    dimension: int | None

    def has(self, word: Word) -> bool:
        kinds = {word.gives, *word.takes}
        if word.planar or Kind.CONIC in kinds or word.name == "area":
            return word.level <= self.level and self.dimension == 2
        return word.level <= self.level and (Kind.PLANE not in kinds or (self.dimension or 3) > 2)


EUCLIDEAN = Space("space euclidean", Level.EUCLIDEAN, 2)
SPACES = {
    EUCLIDEAN: 46,
    Space("space affine 2", Level.AFFINE, 2): 12,
    Space("space affine 3", Level.AFFINE, 3): 7,
    Space("space affine", Level.AFFINE, None): 8,
    Space("space projective", Level.PROJECTIVE, 2): 17,
    Space("space projective 3", Level.PROJECTIVE, 3): 8,
    Space("space projective 4", Level.PROJECTIVE, 4): 2,
    Space("space projective 1", Level.PROJECTIVE, 1): 1,
    Space("space affine 1", Level.AFFINE, 1): 1,
}


class Writer:
    """Holds the names so far. Each writer has its own odds of roots and for repeated points."""

    def __init__(self, random: Random, space: Space) -> None:
        self.random = random
        self.space = space
        self.sloppiness = random.choice((0.01, 0.02, 0.1))
        self.root_weight = random.choice((0.3, 0.3, 0.3, 3))  # roots upon roots are slow
        self.names: dict[Kind, list[str]] = defaultdict(list)
        self._words = [word for word in WORDS if space.has(word) and not word.operator]

    def chance(self, share: float) -> bool:
        return self.random.random() < share

    def new_name(self, kind: Kind) -> str:
        count = len(self.names[kind])
        name = _LETTERS[kind][count] if kind in _LETTERS else f"{kind.name.lower()}{count}"
        self.names[kind].append(name)
        return name

    def kinds(self, *wanted: Kind) -> list[Kind]:
        return [kind for kind in wanted if self.words(kind)]

    def words(self, kind: Kind) -> list[Word]:
        conics = len(self.names[Kind.POINT]) >= 5
        return [
            word
            for word in self._words
            if word.gives is kind and (conics or Kind.CONIC not in (kind, *word.takes))
        ]

    def points(self, count: int) -> list[str]:
        known = self.names[Kind.POINT]
        if self.chance(self.sloppiness):
            return self.random.choices(known, k=count)
        rounds = (self.random.sample(known, len(known)) for _ in range(count))
        return [point for shuffled in rounds for point in shuffled][:count]

    def expression(self, kind: Kind, depth: int = 1) -> str:
        if kind is Kind.NUMBER:
            return self.number(depth)
        if kind is Kind.ANGLE:
            return self.angle(depth)
        if self.names[kind] and self.chance(0.5):
            return self.random.choice(self.names[kind])
        return self.call(kind, depth)

    def call(self, kind: Kind, depth: int = 1) -> str:
        words = self.words(kind)
        plain = [word for word in words if set(word.takes) == {Kind.POINT}]
        if plain and (depth <= 0 or (kind is not Kind.POINT and self.chance(0.4))):
            words = plain[:1] if self.chance(0.6) else plain
        (word,) = self.random.choices(words, list(map(self._weight, words)))
        if word.written:
            return self._written(word)
        extra = self.random.choice((0, 0, 0, 1)) if word.repeats else 0
        return f"{word.name}({', '.join(self._arguments(word, extra, depth - 1))})"

    def _written(self, word: Word) -> str:
        if word.name == "root":
            return self.random.choice(ROOTS)
        points, sign = self.points(self.random.randint(2, 6)), self.random.choice(("=", "<=", ">="))
        return f"rank({', '.join(points)}) {sign} {self.random.randint(1, 5)}"

    def _weight(self, word: Word) -> float:
        if word.name == "intersect" and not word.roots:
            return 3
        return self.root_weight if word.roots else 0.4 if word.means else 1

    def _arguments(self, word: Word, extra: int, depth: int) -> list[str]:
        kinds = word.kinds(len(word.takes) + extra) or ()
        points = iter(self.points(len(kinds)))
        arguments = []
        for parameter, kind in zip(word.parameters + ("",) * extra, kinds, strict=True):
            if parameter == "degrees":
                arguments.append(self.random.choice(DEGREES))
            elif kind is Kind.POINT:
                nested = depth >= 0 and self.chance(0.06)
                arguments.append(self.call(kind, depth) if nested else next(points))
            elif kind is Kind.NUMBER and self.chance(0.85):
                arguments.append(self.coefficient())
            else:
                arguments.append(self.expression(kind, depth))
        return arguments

    def coefficient(self) -> str:
        scalars = self.names[Kind.NUMBER]
        return self.random.choice(scalars if scalars and self.chance(0.6) else CONSTANTS)

    def number(self, depth: int = 1) -> str:
        if depth > 0 and self.chance(0.25):
            left, right = self.number(depth - 1), self.number(depth - 1)
            forms = [f"({left} {symbol} {right})" for symbol in "+-*/"]
            return self.random.choice([*forms, f"({left})^2", f"(-{left})", f"({left})^-1"])
        if self.chance(0.15):
            return f"({self.coefficient()})"
        if self.space.dimension and self.space.level > Level.PROJECTIVE and self.chance(0.08):
            return f"[{' '.join(self.points(self.space.dimension + 1))}]"
        return self.call(Kind.NUMBER, depth)

    def angle(self, depth: int = 1) -> str:
        if depth > 0 and self.chance(0.25):
            left, right = self.call(Kind.ANGLE, 0), self.angle(0)
            forms = (f"({left} + {right})", f"({left} - {right})", f"2*{left}", f"(-{left})")
            return self.random.choice(forms)
        return self.random.choice(DEGREES) if self.chance(0.2) else self.call(Kind.ANGLE, depth)

    def atom(self) -> str:
        forms = {self._incidence: 3, self._equation: 3, self._predicate: 7}
        if self.space.level > Level.PROJECTIVE:
            forms |= {self._grassmann: 1, self._comparison: 1}
        if self.space.dimension:
            forms[self._brackets] = 1
        return self.random.choices(list(forms), list(forms.values()))[0]()

    def locus(self) -> str:
        kinds = self.kinds(Kind.LINE, Kind.LINE, Kind.PLANE, Kind.CIRCLE)
        conic = self.kinds(Kind.CONIC) and self.chance(_CONIC_SHARE)
        return self.expression(Kind.CONIC if conic else self.random.choice(kinds))

    def _predicate(self) -> str:
        return self.call(Kind.CLAIM)

    def _incidence(self) -> str:
        if self.kinds(Kind.PLANE) and self.chance(0.2):
            return f"{self.expression(Kind.LINE)} on {self.expression(Kind.PLANE)}"
        return f"{self.points(1)[0]} on {self.locus()}"

    def _equation(self) -> str:
        kinds = (Kind.POINT, Kind.LINE, Kind.PLANE, Kind.CIRCLE, Kind.ANGLE, *[Kind.NUMBER] * 3)
        kind = self.random.choice(self.kinds(*kinds))
        return f"{self.expression(kind)} = {self.expression(kind)}"

    def _comparison(self) -> str:
        return f"{self.number()} {self.random.choice(('<', '<=', '>', '>='))} {self.number()}"

    def _grassmann(self) -> str:
        a, b, c, d = self.points(4)
        forms = (
            f"({a} - {b}) ^ ({c} - {d}) = 0",
            f"({a} - {b}) ^ ({c} - {b}) = -(({d} - {a}) ^ ({c} - {a}))",
            f"{a} - {b} = ({self.coefficient()})*({c} - {d})",
            f"2*{a} = {b} + {c}",
            f"{a} = {b} + {c} - {d}",
        )
        return self.random.choice(forms)

    def _brackets(self) -> str:
        """Both sides have the same points, as a projective space demands."""
        size = (self.space.dimension or 2) + 1
        points = self.points(2 * size)

        def product() -> str:
            self.random.shuffle(points)
            return f"[{' '.join(points[:size])}]*[{' '.join(points[size:])}]"

        if self.chance(0.3):
            return f"({self.coefficient()})*[{' '.join(points[:size])}] = 0"
        return f"{product()} = ({self.coefficient()})*{product()}"
