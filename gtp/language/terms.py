"""Builds terms: picks a word by the kinds of its arguments, and shares equal terms."""

from collections.abc import Callable, Hashable, Iterable, Sequence
from functools import lru_cache, partial, reduce
from itertools import combinations

from gmpy2 import mpq

from gtp.language import limits
from gtp.language.theorem import Term, walk
from gtp.vocabulary import ANY_INTERSECTION, BY_NAME, TWO_VALUED
from gtp.vocabulary.operators import CONSTANT, DEGREES, FREE, POSITION, SCALAR, SEMIFREE
from gtp.vocabulary.operators import ZERO_VECTOR as ZERO
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Word

_COMMUTING = ("intersect", "any_intersection", "tangent", "parallel", "multiply")
_COMPARING = ("equal", "less", "at_most")
_TAKING_PARTS = ("on", "intersect", "any_intersection", "other_intersection")
_UNSHARED = (FREE, SCALAR, SEMIFREE, *ANY_INTERSECTION)
_FOLDS: dict[str, Callable[..., mpq]] = {
    "add": lambda s, t: s + t,
    "subtract": lambda s, t: s - t,
    "negate": lambda s: -s,
    "multiply": lambda s, t: s * t,
    "quotient": lambda s, t: s / t,
    "power": lambda s, t: s ** int(t),
}


class Mismatch(Exception):
    """The arguments do not fit the word."""


class Unfit(Mismatch):
    """No word of this name takes arguments of these kinds."""

    def __init__(self, name: str, kinds: tuple[Kind, ...]) -> None:
        given = " and ".join(kind.value for kind in kinds)
        super().__init__(f"`{BY_NAME[name][0].operator or name}` does not apply to {given}")
        self.name, self.kinds = name, kinds


class Terms:
    """The arithmetic and sharing of terms. `Elaborator` adds the words that need templates."""

    def __init__(self, table: dict[Hashable, Term]) -> None:
        self.table = table
        self.named_points: tuple[Term, ...] = ()
        self.line = 0

    def intern(self, word: Word, *args: Term, value: mpq | None = None) -> Term:
        earlier = self.named_points if word in TWO_VALUED else ()
        key = len(self.table) if word in _UNSHARED else (word, args, value, len(earlier))
        if key not in self.table:
            meaning = self.meaning(word, args)
            index = len(self.table)
            key = index if word in _UNSHARED else key
            within = args if word.gives is Kind.POINT and any(a.word.bounds for a in args) else ()
            if within:  # the point is built on the whole locus, and the rest is a hypothesis
                args = tuple(a.parts[0] if a.word.bounds else a for a in args)
            self.table[key] = Term(word, args, index, value, meaning, earlier, self.line, within)
        return self.table[key]

    def constant(self, value: mpq | int) -> Term:
        value = mpq(value)
        if max(abs(value.numerator), value.denominator).bit_length() > 40 * limits.NUMBER_DIGITS:
            raise Mismatch("this number is too large")
        return self.intern(CONSTANT, value=value)

    def apply(self, name: str, *args: Term) -> Term:
        """The word of that name which fits the arguments."""
        if name not in BY_NAME:
            raise Mismatch(f"unknown word `{name}`")
        if name in ("quotient", "power"):
            name, args = self._as_product(name, *args)
        if name in _FOLDS and all(arg.value is not None for arg in args):
            return self.constant(_FOLDS[name](*(arg.value for arg in args)))
        if word := _exact_word(name, tuple([arg.kind for arg in args])):
            return self._build(word, args)
        orders = (args, args[::-1]) if name in _COMMUTING else (args,)
        for converting in (False, True):
            for word in BY_NAME[name]:
                for order in orders:
                    if (fitted := self._fit(word, order, converting)) is not None:
                        return self._build(word, fitted)
        raise Unfit(name, tuple(arg.kind for arg in args))

    def _build(self, word: Word, args: Sequence[Term]) -> Term:
        _check_constants(word, args)
        _check_parts(word, args)
        term = self.intern(self.variant(word, args), *args)
        return term.parts[0] if word.abbreviates else term

    def variant(self, word: Word, args: Sequence[Term]) -> Word:
        return word

    def meaning(self, word: Word, args: Sequence[Term]) -> Term | None:
        if word.expands:
            expanded: Term = word.expands(self, *args)
            return expanded
        if word.name == "on" and (bounds := args[1].word.bounds):
            on_whole = self.apply("on", args[0], args[1].parts[0])
            return self.all_of([on_whole, bounds(self, args[0], *args[1].args)])
        if word.name == "distinct" and word is not ALL_DISTINCT:
            pairs = combinations(args, 2)
            return self.all_of([self.apply("not", self.apply("equal", *pair)) for pair in pairs])
        if word.name in _COMPARING and args[0].kind is Kind.NUMBER and any(map(_has_length, args)):
            # Both sides are nonnegative, so squaring changes nothing and needs no root.
            squares = [self.squared(side) for side in args]
            if squares[0] and squares[1]:
                return self.apply(word.name, squares[0], squares[1])
        if word.name == "power" and args[0].word.name == "dist" and args[1].value == 2:
            return self.squared(args[0])
        return None

    def vanishing(self, products: Iterable[tuple[int, Sequence[Term]]]) -> Term:
        """That a sum of products, each with its coefficient, is zero; with no minus sign."""
        sides: tuple[list[Term], list[Term]] = [], []
        for c, factors in products:
            number = [self.constant(abs(c))] * (abs(c) != 1 or not factors)
            sides[c < 0].append(reduce(partial(self.apply, "multiply"), [*number, *factors]))
        sums = (reduce(partial(self.apply, "add"), side or [self.constant(0)]) for side in sides)
        return self.apply("equal", *sums)

    def all_of(self, claims: Sequence[Term]) -> Term:
        return reduce(lambda f, g: self.apply("and", f, g), claims)

    def squared(self, term: Term) -> Term | None:
        """The square of a nonnegative product of lengths."""
        squares: dict[Term, Term | None] = {}
        for part in walk([term], _factors):
            squares[part] = self._square(part, [squares[factor] for factor in _factors(part)])
        return squares[term]

    def _square(self, term: Term, squared_factors: list[Term | None]) -> Term | None:
        name = term.word.name
        if name == "dist":
            return self.apply("dist2", *term.args)
        if name == "dist2" or (term.value is not None and term.value >= 0):
            return self.apply("multiply", term, term)
        if name == "sqrt" and term.args[0].value is not None:
            return term.args[0]
        if name == "power" and (base := squared_factors[0]):
            return self.apply(name, base, term.args[1])
        if name in ("multiply", "quotient") and term.kind is Kind.NUMBER:
            first, second = squared_factors
            return self.apply(name, first, second) if first and second else None
        return None

    def _as_product(self, name: str, left: Term, right: Term) -> tuple[str, tuple[Term, ...]]:
        one = self.constant(1)
        if name == "quotient":
            if right.value == 0:
                raise Mismatch("division by zero")
            if left.kind in (Kind.POINT, Kind.VECTOR, Kind.ANGLE) and right.kind is Kind.NUMBER:
                return "multiply", (self.apply("quotient", one, right), left)
        elif left.kind is Kind.NUMBER and right.kind is Kind.NUMBER:
            if right.value is None or right.value.denominator != 1:
                raise Mismatch("an exponent must be an integer")
            if abs(right.value) > limits.EXPONENT:
                raise Mismatch(f"an exponent may be at most {limits.EXPONENT}")
            if right.value < 0:
                divisor = self.apply("power", left, self.constant(-right.value))
                return self._as_product("quotient", one, divisor)
        return name, (left, right)

    def _fit(self, word: Word, args: Sequence[Term], converting: bool) -> list[Term] | None:
        kinds = word.kinds(len(args))
        if kinds is None:
            return None
        fitted = []
        for arg, kind in zip(args, kinds, strict=True):
            if arg.kind is kind:
                fitted.append(arg)
            elif converting and (conversion := _conversion(arg, kind, word)):
                _check_constants(conversion, [arg])
                fitted.append(self.intern(conversion, arg))
            else:
                return None
        return fitted


def _factors(term: Term) -> tuple[Term, ...]:
    if term.word.name == "power":
        return term.args[:1]
    return term.args if term.word.name in ("multiply", "quotient") else ()


@lru_cache(maxsize=1_024)
def _exact_word(name: str, kinds: tuple[Kind, ...]) -> Word | None:
    """The common case, in which no argument is converted or moved."""
    return next((word for word in BY_NAME[name] if word.kinds(len(kinds)) == kinds), None)


def _has_length(term: Term) -> bool:
    return any(part.word.name == "dist" for part in walk([term], _factors))


def _conversion(arg: Term, kind: Kind, word: Word) -> Word | None:
    if kind is Kind.ANGLE and arg.value is not None and word.name != "multiply":
        return DEGREES
    if kind is Kind.VECTOR and arg.kind is Kind.POINT:
        return POSITION
    return ZERO if kind is Kind.VECTOR and arg.value == 0 and word.name == "equal" else None


def _check_parts(word: Word, args: Sequence[Term]) -> None:
    part = next((arg for arg in args if arg.word.bounds), None)
    if part and (word.name not in _TAKING_PARTS or word.usage == "on(l, p)"):
        cause = f"`{part.word.name}` is a locus for `semifree`, `on` and `&` only"
        raise Mismatch(cause)


def _check_constants(word: Word, args: Sequence[Term]) -> None:
    if word.name == "sqrt" and (args[0].value or 0) < 0:
        raise Mismatch("a negative number has no square root")
    if "degrees" in word.parameters:
        degrees = args[word.parameters.index("degrees")].value
        if degrees is None:
            raise Mismatch("the angle must be a constant, in degrees")
        if (degrees / 360).denominator > limits.ANGLE_DENOMINATOR:
            raise Mismatch("this angle is too fine")
    if word.name == "multiply" and word.gives is Kind.ANGLE:
        count = args[0].value
        if count is None or count.denominator != 1:
            cause = "an angle is known modulo 180°, so only an integer may multiply it"
            raise Mismatch(cause)
        if abs(count) > limits.EXPONENT:
            raise Mismatch(f"an angle may be multiplied by at most {limits.EXPONENT}")
