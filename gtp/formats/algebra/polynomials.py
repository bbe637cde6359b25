"""Reads polynomials in a commutative, exterior or free algebra."""

from collections.abc import Iterator
from typing import Any, NamedTuple

from gmpy2 import mpq
from lark import Token

from gtp.algebra.algebras import Algebra, Exterior, Polynomial
from gtp.algebra.budget import bits
from gtp.errors import Diagnostic, InputError
from gtp.formats.algebra import formulas
from gtp.formats.algebra.formulas import Formula
from gtp.formats.algebra.lists import formulas_in
from gtp.formats.algebra.variables import Words
from gtp.language import limits
from gtp.language.reader import Mistakes
from gtp.language.statements import Node

_COEFFICIENT_BITS = 10 * formulas.DIGITS
_HINTS = {
    r"(?<=,)[0-9]": "write one polynomial a line, and decimals with a point",
    r"(?<=[,;])|(?<=[,;] )|[,;]": "write one polynomial a line, or a list: [f, g]",
    r"[0-9.]": "an operator may be missing before it",
    r"[][{}]": "group with parentheses, and write one polynomial a line",
    r"=": "an equation has a single =",
    r"/": "a comment starts with #",
}


def read_polynomials(text: str, algebra: Algebra) -> list[Polynomial]:
    """Raises Mistakes, with all of them."""
    words = Words([*algebra.names, *algebra.parameters], isinstance(algebra, Exterior))
    polynomials: list[Polynomial] = []
    mistakes: list[Diagnostic] = []
    for formula in formulas_in(text):
        try:
            polynomials.append(_Evaluation(formula, algebra, words).polynomial())
        except InputError as error:
            mistakes.append(error.diagnostic)
        if len(mistakes) == limits.DIAGNOSTICS:
            break
    if not polynomials and not mistakes:
        mistakes.append(Diagnostic("there is no polynomial here", suggestion="write one a line"))
    if mistakes:
        raise Mistakes("", mistakes)
    return polynomials


class _Factor(NamedTuple):
    operator: str
    sign: int
    operand: Node | Token


def _factors(product: Node) -> Iterator[_Factor]:
    operator, sign = "*", 1
    for child in product.children:
        kind = child.type if isinstance(child, Token) else None
        if kind == "OPERATOR":
            operator = str(child)
        elif kind == "SIGN":
            sign *= -1 if child == "-" else 1
        else:
            yield _Factor("**" if kind == "SUPERSCRIPT" else operator, sign, child)
            operator, sign = "*", 1


def _has_names(operand: Node | Token) -> bool:
    if isinstance(operand, Token):
        return bool(operand.type == "NAME")
    return any(operand.scan_values(_has_names))


class _Evaluation:
    def __init__(self, formula: Formula, algebra: Algebra, words: Words) -> None:
        self.formula = formula
        self.algebra = algebra
        self.words = words
        self.products = 0

    def polynomial(self) -> Polynomial:
        tree = self.formula.parse("polynomial", _HINTS)
        sides = [child for child in tree.children if not isinstance(child, Token)]
        return _total(zip((1, -1), map(self._sum, sides), strict=False))

    def _sum(self, node: Node) -> Polynomial:
        signs = [1, *(-1 if sign == "-" else 1 for sign in node.children[1::2])]
        products: list[Any] = node.children[::2]
        return _total(zip(signs, map(self._product, products), strict=True))

    def _product(self, node: Node) -> Polynomial:
        sign = 1
        values: list[tuple[_Factor, Polynomial]] = []
        raised = False
        for factor in _factors(node):
            if self._is_exponent(factor):
                if raised:
                    hint = "write (x^2)^3 or x^(2^3)"
                    raise self.formula.mistake(
                        factor.operand, "a power of a power is ambiguous", hint
                    )
                values[-1] = values[-1][0], self._power(values[-1][1], factor)
            else:
                sign *= factor.sign
                values += [(factor, value) for value in self._operands(factor.operand)]
            raised = values[-1][0] is not factor
        product: Polynomial = {self.algebra.one: mpq(sign)}
        for (operator, _, operand), value in values:
            value = self._inverse(value, operand) if operator == "/" else value
            product = self._multiply(product, value, operand)
        return product

    def _is_exponent(self, factor: _Factor) -> bool:
        exterior = isinstance(self.algebra, Exterior)
        if factor.operator == "∧" and not exterior:
            cause = f"∧ is the exterior product, and this algebra is {self.algebra.name}"
            raise self.formula.mistake(factor.operand, cause, "write *, or use --algebra exterior")
        if factor.operator == "^":
            return not (exterior and _has_names(factor.operand))
        return factor.operator == "**"

    def _operands(self, operand: Node | Token) -> list[Polynomial]:
        """Several for names that run together, so that xy^2 raises y alone."""
        if not isinstance(operand, Token):
            return [self._sum(operand)]
        if operand.type != "NAME":
            number = self.formula.number(operand)
            return [{self.algebra.one: number} if number else {}]
        try:
            factors = self.words.factors(operand)
        except InputError as error:
            cause, hint = error.diagnostic.cause, error.diagnostic.suggestion
            raise self.formula.mistake(operand, cause, hint) from None
        return [self.algebra.generator(i) for i in factors] or [{self.algebra.one: mpq(1)}]

    def _constant(self, p: Polynomial) -> mpq | None:
        return None if p.keys() - {self.algebra.one} else p.get(self.algebra.one, mpq(0))

    def _inverse(self, p: Polynomial, place: Node | Token) -> Polynomial:
        if not (number := self._constant(p)):
            if number == 0:
                raise self.formula.mistake(place, "division by zero")
            hint = "to divide by a name, list it in --params"
            raise self.formula.mistake(place, "only a number can be a divisor", hint)
        return {self.algebra.one: 1 / number}

    def _power(self, base: Polynomial, factor: _Factor) -> Polynomial:
        place = factor.operand
        exponent = self._constant(self._operands(place)[0])
        exponent = exponent if isinstance(exponent, mpq) else None  # no parameter
        if exponent is not None and factor.sign * exponent < 0:
            base = self._inverse(base, place)
        if exponent is None or exponent.denominator != 1 or abs(exponent) > limits.DEGREE:
            hint = "write * for a product" if exponent is None else None
            cause = f"an exponent is a whole number, at most {limits.DEGREE:,}"
            raise self.formula.mistake(place, cause, hint)
        power: Polynomial = {self.algebra.one: mpq(1)}
        for _ in range(abs(int(exponent))):
            power = self._multiply(power, base, place)
        return power

    def _multiply(self, p: Polynomial, q: Polynomial, place: Node | Token) -> Polynomial:
        degree, size = self.algebra.degree(p) + self.algebra.degree(q), _bits(p) + _bits(q)
        # Long words and long numbers count as several terms. Plain terms, however many, are free.
        self.products += len(p) * len(q) * (1 + degree // 256 + size // 4096) - 1
        if degree > limits.DEGREE:
            raise self.formula.mistake(place, f"the degree passes {limits.DEGREE:,}")
        if size > _COEFFICIENT_BITS:
            raise self.formula.mistake(place, f"a coefficient passes {_COEFFICIENT_BITS:,} bits")
        if self.products > formulas.PRODUCTS:
            cause = f"multiplying this out takes more than {formulas.PRODUCTS:,} products of terms"
            raise self.formula.mistake(place, cause)
        return self.algebra.multiply(p, q)


def _bits(p: Polynomial) -> int:
    return max(map(bits, p.values()), default=0)


def _total(terms: Iterator[tuple[int, Polynomial]]) -> Polynomial:
    total: Polynomial = {}
    for sign, p in terms:
        for monomial, c in p.items():
            total[monomial] = total.get(monomial, 0) + sign * c
    return {monomial: c for monomial, c in total.items() if c}
