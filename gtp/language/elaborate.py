"""From the parse tree of an expression to its term."""

import re
from collections.abc import Hashable, Iterator, Mapping, Sequence
from difflib import get_close_matches
from functools import cache

from gmpy2 import mpq
from lark import Token

from gtp.errors import InputError
from gtp.language import limits, suggestions
from gtp.language.statements import Node, Passage, parse, regrouped
from gtp.language.terms import Mismatch, Terms
from gtp.language.theorem import Term, Theorem
from gtp.vocabulary import BY_NAME, CALLABLE
from gtp.vocabulary.euclidean import TANGENT_AT
from gtp.vocabulary.operators import SEMIFREE
from gtp.vocabulary.projective import ALL_DISTINCT
from gtp.vocabulary.word import Kind, Word

_INFIX = {
    "IFF": "iff",
    "OR": "or",
    "AND": "and",
    "EQUALS": "equal",
    "UNEQUAL": "equal",
    "ON": "on",
    "MEET": "intersect",
    "PLUS": "add",
    "MINUS": "subtract",
    "TIMES": "multiply",
    "OVER": "quotient",
    "POWER": "power",
}
_ANGLES = {"∠": "measure", "∡": "angle"}


class Elaborator(Terms):
    """Also instantiates the templates of the vocabulary."""

    def __init__(self, table: dict[Hashable, Term]) -> None:
        super().__init__(table)
        self.keeps_distinct_whole = False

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
        return self.template(word.means, word, args) if word.means else super().meaning(word, args)

    def variant(self, word: Word, args: Sequence[Term]) -> Word:
        if word.usage == TANGENT_AT.usage and self.incident(*args):
            return TANGENT_AT
        return ALL_DISTINCT if word.name == "distinct" and self.keeps_distinct_whole else word

    def loci_of(self, point: Term) -> list[Term]:
        return [self.template(text, point.word, point.args) for text in point.word.lies_on]

    def points_on(self, locus: Term) -> list[Term]:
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


class UnknownName(InputError):
    """Carries the name, so that the reader can tell a follow-up error from a new one."""

    name = ""


class Expression:
    """Reads the expressions of one statement, and notes where each new term stands."""

    def __init__(self, terms: Elaborator, scope: Mapping[str, Term], passage: Passage) -> None:
        self.terms = terms
        self.scope = scope
        self.passage = passage
        self.places: dict[Term, int] = {}
        self._unsplittable: set[tuple[str, int]] = set()

    def claim(self, node: Node) -> Term:
        term = self.term(node)
        if term.kind is not Kind.CLAIM:
            hint = "write a predicate, `P on LOCUS`, or an equation with = or !="
            raise self.mistake(node, f"this is {term.kind.value}, not a claim", hint)
        return term

    def mistake(self, at: Node | Token, cause: str, hint: str | None = None) -> InputError:
        return self.passage.mistake(offset(at), cause, hint)

    def term(self, node: Node, depth: int = 0) -> Term:
        if depth > limits.NESTING:
            hint = "name some of its parts"
            raise self.mistake(node, f"this nests deeper than {limits.NESTING} levels", hint)
        node = regrouped(node)
        token = _head(node)
        try:
            term = self._term(node, token, depth + 1)
        except Mismatch as mismatch:
            raise self.mistake(token, *mismatch.args) from None
        self.places.setdefault(term, offset(token))
        return term

    def number(self, token: Token) -> mpq:
        if len(token) > limits.NUMBER_DIGITS:
            raise self.mistake(token, f"a number has at most {limits.NUMBER_DIGITS} digits")
        digits, _, exponent = token.lower().partition("e")
        whole, _, decimals = digits.partition(".")
        return int(whole + decimals) * mpq(10) ** (int(exponent or 0) - len(decimals))

    def _term(self, node: Node, token: Token, depth: int) -> Term:
        if node.data == "number":
            return self.terms.constant(self.number(token))
        if node.data == "name":
            return self.named(token)
        apply = self.terms.apply
        if node.data == "corner":
            return apply(_ANGLES[token], *self._run(tokens(node)[1], 3))
        children = subtrees(node)
        if len(children) > limits.ARGUMENTS:
            raise Mismatch(f"a word takes at most {limits.ARGUMENTS} arguments", None)
        if node.data == "call":
            return apply(self._word_name(token), *(self.term(child, depth) for child in children))
        if node.data == "bracket":
            return apply("bracket", *(p for child in children for p in self._points(child, depth)))
        if node.data == "bars":
            return self._bars(children[0], depth)
        args = [self.term(child, depth) for child in children]
        if node.data == "chain":
            return self.terms.all_of([*map(self._compared, tokens(node), args, args[1:])])
        if node.data == "brackets":
            product = args[0]
            for factor in args[1:]:
                product = apply("multiply", product, factor)
            return product
        if node.data == "prefix":
            name = {"NOT": "not", "MINUS": "negate"}.get(token.type)
            return apply(name, *args) if name else args[0]
        term = apply(_INFIX[token.type], *args)
        self.places.setdefault(term, offset(token))
        return apply("not", term) if token.type == "UNEQUAL" else term

    def _compared(self, sign: Token, left: Term, right: Term) -> Term:
        sides = (left, right) if sign[0] in "<≤⩽" else (right, left)
        term = self.terms.apply("less" if sign in ("<", ">") else "at_most", *sides)
        self.places.setdefault(term, offset(sign))
        return term

    def _bars(self, inner: Node, depth: int) -> Term:
        """The length of a segment, or else the absolute value of a number."""
        token = _head(inner)
        if inner.data == "name" and (ends := self._reading(token, 2)):
            return self.terms.apply("dist", *ends)
        if (term := self.term(inner, depth)).kind is not Kind.NUMBER:
            raise Mismatch(f"bars hold two point names or a number, not {term.kind.value}", None)
        return self.terms.apply("abs", term)

    def _run(self, token: Token, count: int) -> list[Term]:
        if reading := self._reading(token, count):
            return reading
        for name in re.findall(r"[^\W\d_][\d']*", token)[:count]:
            if name not in self.scope:
                self.named(token.update(value=name))
        hint = "name an angle by three points, with its vertex in the middle: ∠ABC"
        raise self.mistake(token, f"`{token}` is not three point names", hint)

    def _word_name(self, token: Token) -> str:
        name = _ANGLES.get(token, token.lower())
        if name in BY_NAME and not BY_NAME[name][0].operator:
            return name
        close = [suggestions.OTHER_NAMES[name]] if name in suggestions.OTHER_NAMES else None
        close = close or get_close_matches(name[:40], CALLABLE, 1)
        hint = f"did you mean `{close[0]}`?" if close else "`gtp words` lists the vocabulary"
        raise Mismatch(f"unknown word `{token}`", suggestions.MISSING_WORDS.get(name, hint))

    def _points(self, node: Node, depth: int) -> Sequence[Term]:
        """In a bracket, any number of names may run together."""
        token = _head(node)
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
        name = self._missing_part(token)
        lowered = {known.lower(): known for known in self.scope}
        hint = f"define it above this line, as in `free {name}`"
        if close := get_close_matches(name[:40].lower(), lowered, 1, 0.75):
            hint = f"did you mean `{lowered[close[0]]}`?"
        if joined := next((known for known in self.scope if _spells(known, name)), None):
            hint = f"`{joined}` is one name; several are written {', '.join(joined)}"
        if name == token and (three := next(self._splits(token, 3), None)):
            hint = f"only two names run together; write {', '.join(three)}"
        error = UnknownName(self.mistake(token, f"`{name}` is not defined", hint).diagnostic)
        error.name = name
        raise error

    def _missing_part(self, token: str) -> str:
        pair = re.fullmatch(r"([^\W\d_][\d']*)([^\W\d_][\d']*)", token)
        if pair and (pair[1] in self.scope) != (pair[2] in self.scope):
            return pair[2] if pair[1] in self.scope else pair[1]
        return str(token)

    def _reading(self, token: Token, count: int) -> list[Term] | None:
        splits = self._splits(token, count)
        first, second = next(splits, None), next(splits, None)
        if first and second:
            call = "line" if count == 2 else ""
            one, other = (f"{call}({', '.join(names)})" for names in (first, second))
            cause = f"`{token}` reads in two ways: {one} or {other}"
            raise self.mistake(token, cause, "write out the one that you mean")
        return [self.scope[name] for name in first] if first else None

    def _splits(self, text: str, count: int) -> Iterator[list[str]]:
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
                for rest in self._splits(text[cut:], count - 1):
                    found = True
                    yield [text[:cut], *rest]
        if not found:
            self._unsplittable.add((text, count))


def _spells(known: str, name: str) -> bool:
    """Whether `known` looks like a figure with that vertex, as after `free ABC`."""
    return len(name) == 1 and name in known and known.isalpha() and known.isupper()


def _head(node: Node) -> Token:
    """The token that stands for a node: its operator, or else its first."""
    while True:
        for child in node.children:
            if isinstance(child, Token):
                return child
        first = node.children[0]
        assert not isinstance(first, Token)
        node = first


def tokens(node: Node | Token) -> list[Token]:
    assert not isinstance(node, Token)
    return [child for child in node.children if isinstance(child, Token)]


def subtrees(node: Node) -> list[Node]:
    return [child for child in node.children if not isinstance(child, Token)]


def offset(at: Node | Token) -> int:
    return (at if isinstance(at, Token) else _head(at)).start_pos or 0
