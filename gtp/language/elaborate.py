"""From the parse tree of an expression to its term."""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache, partial, reduce
from itertools import pairwise
from typing import NamedTuple

from gmpy2 import mpq
from lark import Token

from gtp.errors import InputError
from gtp.language import limits, roots
from gtp.language.statements import Node, Passage, head, parse, regrouped, subtrees, tokens
from gtp.language.terms import Mismatch, Terms
from gtp.language.theorem import Term, Theorem, walk
from gtp.vocabulary import BY_NAME, CALLABLE
from gtp.vocabulary.counted import ROOT
from gtp.vocabulary.euclidean import TANGENT_AT
from gtp.vocabulary.operators import AND, CONNECTIVES, SCALAR, SEMIFREE
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Word

_INFIX = {
    "IFF": "iff",
    "OR": "or",
    "AND": "and",
    "ON": "on",
    "PERPENDICULAR": "perpendicular",
    "MEET": "intersect",
    "PLUS": "add",
    "MINUS": "subtract",
    "TIMES": "multiply",
    "OVER": "quotient",
    "POWER": "power",
}
_RELATIONS = {
    **dict.fromkeys(("=", "!=", "≠"), "equal"),
    **dict.fromkeys("<>", "less"),
    **dict.fromkeys(("<=", ">=", *"≤≥⩽⩾"), "at_most"),
    "∥": "parallel",
}
_PREFIX = {"NOT": "not", "MINUS": "negate", "RADICAL": "sqrt"}
_MOTIONS = ("reflect", "rotate")
_ANGLES = {"∠": "measure", "∡": "angle"}
_LONG_RATIO = "a ratio of three or more terms can only equal another of as many"


class Elaborator(Terms):
    """Also instantiates the templates of the vocabulary."""

    def __init__(self, table: dict[Hashable, Term]) -> None:
        super().__init__(table)
        self.keeps_distinct_whole = False
        self.is_assuming = False
        self.expansions: dict[Hashable, tuple[Term, list[Term]]] = {}  # each with its parts
        self._expanded = 0

    def count_expansion(self, term: Term, named: Iterable[Term], work: int) -> None:
        """Holds what a user's word stands for within the limits on what could be typed."""
        leaves = {*named, *self.named_points}
        sizes: dict[Term, tuple[int, int]] = {}
        for part in walk([term], lambda part: () if part in leaves else part.args):
            below = [(0, 0), *(sizes[arg] for arg in part.args if part not in leaves)]
            sizes[part] = 1 + sum(n for n, _ in below), 1 + max(height for _, height in below)
        self._expanded += work + len(sizes)
        if max(self._expanded, sizes[term][0]) > limits.EXPANSION:
            raise Mismatch(f"this stands for more than {limits.EXPANSION:,} operations")
        if sizes[term][1] > limits.NESTING:
            raise Mismatch(f"this nests deeper than {limits.NESTING} levels")

    def apply(self, name: str, *args: Term) -> Term:
        if name in _MOTIONS and args and args[0].word.usage == "circle(O, r)":
            center, radius = args[0].args  # it has no point whose image the new one could use
            return self.apply("circle", self.apply(name, center, *args[1:]), radius)
        return super().apply(name, *args)

    def compare_rank(self, name: str, left: Term | list[Term], right: Term | list[Term]) -> Term:
        """By `equal`, `less` or `at_most`. A list of points stands for their rank."""
        points, bound = (left, right) if isinstance(left, list) else (right, left)
        if isinstance(bound, list) or bound.value is None or bound.value.denominator != 1:
            raise Mismatch("a rank can only be compared with a whole number")
        assert isinstance(points, list)
        if {point.kind for point in points} != {Kind.POINT} or len(points) > limits.ARGUMENTS:
            raise Mismatch(f"a rank is that of 1 to {limits.ARGUMENTS} points")
        k, strict = int(bound.value), name == "less"
        if name != "equal" and points is left:
            return self._rank_at_most(k - strict, points)
        if (lower := k - (not strict)) == 1 and len(points) > 2:  # one condition, and no cases
            at_least = self.apply("not", self.apply("rank", self.constant(1), *points))
        else:
            at_least = self.apply("not", self._rank_at_most(lower, points))
        if name != "equal" or k == len(points):
            return at_least
        at_most = self._rank_at_most(k, points)
        return at_most if k == 1 else self.apply("and", at_most, at_least)

    def _rank_at_most(self, k: int, points: list[Term]) -> Term:
        if k == 1 < len(points):
            return self.all_of([self.apply("equal", points[0], point) for point in points[1:]])
        if k in (2, 3) and k < len(points):
            return self.apply("collinear" if k == 2 else "coplanar", *points)
        return self.apply("rank", self.constant(min(max(k, 0), len(points))), *points)

    def template(self, text: str, word: Word, args: Sequence[Term]) -> Term:
        key = (text, word, tuple(args))
        if key not in self.table:
            extra = [f"Z{i}" for i in range(len(args) - len(word.parameters))]
            scope = dict(zip([*word.parameters, *extra], args, strict=True))
            text = text.replace(", ...", "".join(f", {name}" for name in extra))
            self.table[key] = self.write(text, **scope)
        return self.table[key]

    def write(self, text: str, /, **scope: Term) -> Term:
        """The term of one of our own expressions."""
        return Expression(self, scope, Passage(text, 0)).term(_template_tree(text))

    def meaning(self, word: Word, args: Sequence[Term]) -> Term | None:
        if word.name == "equal" and ROOT in (args[0].word, args[1].word) and not self.is_assuming:
            return roots.characterised(self, *(args if args[1].word is ROOT else args[::-1]))
        return self.template(word.means, word, args) if word.means else super().meaning(word, args)

    def variant(self, word: Word, args: Sequence[Term]) -> Word:
        if word.usage == TANGENT_AT.usage and self.incident(*args):
            return TANGENT_AT
        return ALL_DISTINCT if word.name == "distinct" and self.keeps_distinct_whole else word

    def in_pairs(self, claim: Term, is_assumed: bool) -> Term:
        """A user's word may bring a whole `distinct` to where it is not simply assumed."""
        if claim.word is ALL_DISTINCT and not is_assumed:
            return self.apply("distinct", *claim.args)
        if claim.word not in CONNECTIVES or all(t.word is not ALL_DISTINCT for t in walk([claim])):
            return claim
        is_assumed &= claim.word is AND
        return self.intern(claim.word, *[self.in_pairs(part, is_assumed) for part in claim.args])

    def loci_of(self, point: Term) -> list[Term]:
        return [self.template(text, point.word, point.args) for text in point.word.lies_on]

    def points_on(self, locus: Term) -> list[Term]:
        if (name := locus.word.name) in _MOTIONS and locus.kind is not Kind.POINT:
            return [self.apply(name, p, *locus.args[1:]) for p in self.points_on(locus.args[0])]
        return [self.template(text, locus.word, locus.args) for text in locus.word.through]

    def incident(self, point: Term, locus: Term) -> bool:
        """Whether the point is on the locus by construction."""
        return point in self.points_on(locus) or locus in self.loci_of(point)

    def semifree(self, locus: Term) -> Term:
        return self.intern(SEMIFREE, locus)


def elaborator_of(theorem: Theorem) -> Elaborator:
    """One that adds terms to a finished theorem."""
    elaborator = Elaborator(theorem.terms)
    elaborator.named_points = tuple(theorem.points)
    return elaborator


def read_claim(theorem: Theorem, text: str) -> Term:
    passage = Passage(text, 0)
    expression = Expression(elaborator_of(theorem), theorem.scope, passage)
    return expression.claim(parse(passage, "expression"))


@cache
def _template_tree(text: str) -> Node:
    return parse(Passage(text, 0), "expression")


class Definition(NamedTuple):
    """A word of the user's own. It sees only what stands above it, so it cannot recur."""

    parameters: Sequence[str]
    body: Node
    outside: "Expression"


class Expression:
    """Reads the expressions of one statement, and notes where each new term stands."""

    def __init__(
        self,
        terms: Elaborator,
        scope: Mapping[str, Term],
        passage: Passage,
        definitions: Mapping[str, Definition] | None = None,
    ) -> None:
        self.terms = terms
        self.scope = scope
        self.passage = passage
        self.definitions = definitions or {}
        self.places: dict[Term, Token] = {}
        self._unsplittable: set[tuple[str, int]] = set()

    def claim(self, node: Node) -> Term:
        term = self.term(node)
        if term.kind is not Kind.CLAIM:
            raise self.mistake(node, f"this is {term.kind.value}, not a claim")
        return term

    def mistake(self, at: Node | Token, cause: str, hint: str | None = None) -> InputError:
        return self.passage.mistake(head(at).start_pos or 0, cause, hint)

    def term(self, node: Node, depth: int = 0) -> Term:
        if depth > limits.NESTING:
            raise self.mistake(node, f"this nests deeper than {limits.NESTING} levels")
        node = regrouped(node)
        token = head(node)
        try:
            term = self._term(node, token, depth + 1)
        except Mismatch as mismatch:
            raise self.mistake(token, *mismatch.args) from mismatch
        self.places.setdefault(term, token)
        return term

    def number(self, token: Token) -> mpq:
        if len(token) > limits.NUMBER_DIGITS:
            raise self.mistake(token, f"a number has at most {limits.NUMBER_DIGITS} digits")
        digits, _, exponent = token.lower().partition("e")
        whole, _, decimals = digits.partition(".")
        return int(whole + decimals) * mpq(10) ** (int(exponent or 0) - len(decimals))

    def _term(self, node: Node, token: Token, depth: int) -> Term:
        apply = self.terms.apply
        if node.data == "number":
            return self.terms.constant(self.number(token))
        if node.data == "name":
            return self.named(token)
        if node.data == "corner":
            return apply(_ANGLES[token], *self._corner(tokens(node)[1]))
        children = subtrees(node)
        if len(children) > limits.ARGUMENTS:
            raise Mismatch(f"a word takes at most {limits.ARGUMENTS} arguments")
        if node.data == "call":
            return self._call(token, children, depth)
        if node.data == "bracket":
            return apply("bracket", *(p for child in children for p in self._points(child, depth)))
        if node.data == "bars":
            return self._bars(children[0], depth)
        if any(child.data == "ratio" and len(subtrees(child)) > 2 for child in children):
            return self._proportion(node, depth)
        if token.type in ("ORDER", "EQUALS", "UNEQUAL", "PARALLEL"):
            sides = [self._side(child, depth) for child in children]
            return self.terms.all_of([*map(self._compared, tokens(node), sides, sides[1:])])
        args = [self.term(child, depth) for child in children]
        if node.data == "brackets":
            return reduce(partial(apply, "multiply"), args)
        if node.data == "pair":
            return apply("point", *args)
        if node.data == "raised":
            return apply("power", *args, self.terms.constant(2 if token == "²" else 3))
        if node.data == "multiple":
            factor = self.number(tokens(node)[-1]) * (-1 if token.type == "MINUS" else 1)
            return apply("multiply", self.terms.constant(factor), *args)
        if node.data == "ratio":
            if len(args) > 2:
                raise Mismatch(_LONG_RATIO)
            return apply("quotient", *args)
        if node.data == "prefix":
            name = _PREFIX.get(token.type)
            return apply(name, *args) if name else args[0]
        return apply(_INFIX[token.type], *args)

    def word_name(self, token: Token) -> str:
        name = _ANGLES.get(token, token.lower())
        if name not in self.definitions and name not in CALLABLE:
            raise self.mistake(token, f"unknown word `{token}`")
        return name

    def _call(self, token: Token, children: list[Node], depth: int) -> Term:
        name = self.word_name(token)
        if name == "rank":
            raise Mismatch("a rank can only be compared with a whole number")
        if name == "root" and len(children) == 2:
            terms = Elaborator({})  # the polynomial is no part of the figure
            scope = {**self.scope, "t": (t := terms.intern(SCALAR))}
            polynomial = Expression(terms, scope, self.passage, self.definitions)
            place = self.term(children[1], depth)
            return roots.root(self.terms, polynomial.term(children[0], depth), t, place)
        args = [self.term(child, depth) for child in children]
        if name in self.definitions:
            return self._expanded(token, self.definitions[name], args, depth)
        return self.terms.apply(name, *args)

    def _expanded(self, token: Token, word: Definition, args: list[Term], depth: int) -> Term:
        if len(args) != len(word.parameters):
            raise Mismatch(f"`{token}` is defined as {token}({', '.join(word.parameters)})")
        key, outside = (id(word), *args), word.outside
        if key not in self.terms.expansions:
            scope = {**outside.scope, **dict(zip(word.parameters, args, strict=True))}
            inside = Expression(self.terms, scope, outside.passage, outside.definitions)
            try:
                term = inside.term(word.body, depth + 1)
            except InputError as error:
                raise Mismatch(f"in `{token}`: {str(error).rpartition('`: ')[2]}") from None
            self.terms.expansions[key] = term, [*inside.places]
            self.terms.count_expansion(term, self.scope.values(), len(inside.places))
        term, parts = self.terms.expansions[key]
        self.places = dict.fromkeys(parts, token) | self.places
        return term

    def _proportion(self, node: Node, depth: int) -> Term:
        """a : b : c = x : y : z says that a/b = x/y and b/c = y/z."""
        shapes = {(side.data, len(side.children)) for side in subtrees(node)}
        if len(shapes) > 1 or {sign.type for sign in tokens(node)} != {"EQUALS"}:
            raise Mismatch(_LONG_RATIO)
        if len(subtrees(subtrees(node)[0])) > limits.ARGUMENTS:
            raise Mismatch(f"a ratio has at most {limits.ARGUMENTS} terms")
        rows = [[self.term(part, depth) for part in subtrees(side)] for side in subtrees(node)]
        quotients = [[self.terms.apply("quotient", *pair) for pair in pairwise(r)] for r in rows]
        columns = zip(*quotients, strict=True)
        all_of = self.terms.all_of
        return all_of([all_of([*map(self._compared, tokens(node), c, c[1:])]) for c in columns])

    def _side(self, node: Node, depth: int) -> Term | list[Term]:
        """A rank stands for its points."""
        if node.data == "call" and head(node).lower() == "rank":
            return [self.term(child, depth) for child in subtrees(node)]
        return self.term(node, depth)

    def _compared(self, sign: Token, left: Term | list[Term], right: Term | list[Term]) -> Term:
        name = _RELATIONS[sign]
        if sign[0] in ">≥⩾":
            left, right = right, left
        if isinstance(left, list) or isinstance(right, list):
            if name == "parallel":
                raise Mismatch("a rank can only be compared with a whole number")
            term = self.terms.compare_rank(name, left, right)
        else:
            term = self.terms.apply(name, left, right)
        self.places.setdefault(term, sign)
        return self.terms.apply("not", term) if sign.type == "UNEQUAL" else term

    def _bars(self, inner: Node, depth: int) -> Term:
        """The length of a segment, or else the absolute value of a number."""
        if inner.data == "name" and (ends := self._reading(head(inner), 2)):
            return self.terms.apply("dist", *ends)
        if (term := self.term(inner, depth)).kind is not Kind.NUMBER:
            raise Mismatch(f"bars hold two point names or a number, not {term.kind.value}")
        return self.terms.apply("abs", term)

    def _corner(self, token: Token) -> list[Term]:
        if reading := self._reading(token, 3):
            return reading
        raise self.mistake(token, f"`{token}` is not three point names")

    def _points(self, node: Node, depth: int) -> Sequence[Term]:
        """In a bracket, any number of names may run together."""
        token = head(node)
        if node.data == "name" and token not in self.scope:
            for count in range(2, limits.DIMENSION + 2):
                if reading := self._reading(token, count):
                    return reading
        return [self.term(node, depth)]

    def named(self, token: Token) -> Term:
        if token in self.scope:
            return self.scope[token]
        if reading := self._reading(token, 2):
            return self.terms.apply("line", *reading)
        if token.lower() in ("pi", "π") and "pi" in BY_NAME:
            return self.terms.apply("pi")
        raise self.mistake(token, f"`{token}` is not defined")

    def _reading(self, token: Token, count: int) -> list[Term] | None:
        splits = self.splits(token, count)
        first, second = next(splits, None), next(splits, None)
        if first and second:
            call = "line" if count == 2 else ""
            one, other = (f"{call}({', '.join(names)})" for names in (first, second))
            raise self.mistake(token, f"`{token}` reads in two ways: {one} or {other}")
        return [self.scope[name] for name in first] if first else None

    def splits(self, text: str, count: int) -> Iterator[list[str]]:
        if count == 0 or len(text) > limits.RUN_TOGETHER:
            if not text:
                yield []
            return
        if (text, count) in self._unsplittable:
            return
        found = False
        for cut in range(1, len(text) + 1):
            point = self.scope.get(text[:cut])
            if point and point.kind is Kind.POINT:
                for rest in self.splits(text[cut:], count - 1):
                    found = True
                    yield [text[:cut], *rest]
        if not found:
            self._unsplittable.add((text, count))
