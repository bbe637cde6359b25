"""The predicates that take any number of points and constants, each as one claim of `.geo`.

A function gets the arguments in order, and raises ValueError if they have another form.
"""

from collections.abc import Iterable, Sequence
from math import lcm

from gmpy2 import mpq

from gtp.language import limits

Arguments = Sequence[str | mpq]  # names of points, `*`, and numbers; angles are in degrees
_Terms = Iterable[tuple[mpq, str]]

_X_AXIS = "line(point(0, 0), point(1, 0))"


def equal_lengths(arguments: Arguments) -> str:
    first, *others = _pairs("dist", arguments)
    _require(others)
    return " and ".join(f"{first} = {other}" for other in others)


def lengths(arguments: Arguments) -> str:
    """`k a b * c d ... c`: the sum of the products, each times its k, is c."""
    runs, constant = _runs(arguments)
    products = []
    for k, run in runs:
        _require(set(run[2::3]) <= {"*"} and len(run) % 3 == 2)
        factors = _pairs("dist", [name for place, name in enumerate(run) if place % 3 < 2])
        products.append((k, _product((factors.count(f), f) for f in dict.fromkeys(factors))))
    return _equation(products, constant)


def angles(arguments: Arguments) -> str:
    """`k a b c d ... c`: the sum of the angles from ab to cd, each times its k, is c."""
    runs, constant = _runs(arguments)
    _require(all(len(run) == 4 for _, run in runs))
    return _whole([(k, f"angle({', '.join(_pairs('line', run))})") for k, run in runs], constant)


def directions(arguments: Arguments) -> str:
    """`a b c d ... k1 k2 ... c`: the sum of the directions, each times its k, plus c is 0."""
    terms = _weighted("line", arguments[:-1])
    # Only where the weights cancel does the claim not depend on the axes.
    base = _X_AXIS if sum(k for k, _ in terms) else terms.pop()[1]
    return _whole([(k, f"angle({base}, {line})") for k, line in terms], -_number(arguments[-1]))


def product_of_lengths(arguments: Arguments) -> str:
    """`a b c d ... k1 k2 ... c`: c times the product of the lengths, each to its k, is 1."""
    terms, constant = _weighted("dist", arguments[:-1]), _number(arguments[-1])
    scale = _denominator(terms)
    _require(constant > 0)
    left, right = ([(sign * k * scale, f) for k, f in terms if sign * k > 0] for sign in (1, -1))
    return f"{_sum([(constant**scale, _product(left))])} = {_product(right) or 1}"


def sum_of_lengths(arguments: Arguments) -> str:
    """`a b c d ... k1 k2 ...`: the sum of the lengths, each times its k, is 0."""
    return _equation(_weighted("dist", arguments), mpq(0))


def about_centers(arguments: Arguments) -> str:
    """`o ... a b c ... n`: the points after the first n are on a circle about each of those."""
    count, points = _number(arguments[-1]), _points(arguments[:-1])
    _require(count.denominator == 1 and 0 <= count < len(points) - (1 if count else 3))
    centers, others = points[: int(count)], points[int(count) :]
    radii = (equal_lengths([end for point in others for end in (o, point)]) for o in centers)
    return " and ".join(radii) or f"concyclic({', '.join(others)})"


def _require(condition: object) -> None:
    if not condition:
        raise ValueError


def _number(argument: str | mpq) -> mpq:
    _require(not isinstance(argument, str))
    return argument


def _points(arguments: Arguments) -> list[str]:
    _require(all(isinstance(each, str) and each != "*" for each in arguments))
    return [str(each) for each in arguments]


def _pairs(word: str, arguments: Arguments) -> list[str]:
    points = _points(arguments)
    return [f"{word}({a}, {b})" for a, b in zip(points[::2], points[1::2], strict=True)]


def _weighted(word: str, arguments: Arguments) -> list[tuple[mpq, str]]:
    """Pairs of points, and then a number for each pair."""
    cut = len(arguments) // 3 * 2
    _require(cut)
    return list(zip(map(_number, arguments[cut:]), _pairs(word, arguments[:cut]), strict=True))


def _runs(arguments: Arguments) -> tuple[list[tuple[mpq, list[str]]], mpq]:
    """Each number with the words after it, and the number at the end."""
    _require(len(arguments) > 1)
    runs: list[tuple[mpq, list[str]]] = [(_number(arguments[0]), [])]
    for argument in arguments[1:-1]:
        if isinstance(argument, str):
            runs[-1][1].append(argument)
        else:
            runs.append((argument, []))
    return runs, _number(arguments[-1])


def _denominator(terms: _Terms) -> int:
    scale = lcm(*(int(k.denominator) for k, _ in terms))
    _require(scale <= limits.EXPONENT)
    return scale


def _whole(terms: list[tuple[mpq, str]], degrees: mpq) -> str:
    """An angle modulo 180° has no fractions, so the equation is cleared of them."""
    scale = _denominator(terms)
    _require(any(k for k, _ in terms))
    return _equation([(k * scale, angle) for k, angle in terms], degrees * scale % 180)


def _equation(terms: list[tuple[mpq, str]], constant: mpq) -> str:
    terms = [*terms, (-constant, "")]
    return " = ".join(_sum((sign * k, t) for k, t in terms if sign * k > 0) for sign in (1, -1))


def _sum(terms: _Terms) -> str:
    written = (term if k == 1 and term else f"{k}{'*' * bool(term)}{term}" for k, term in terms)
    return " + ".join(written) or "0"


def _product(powers: _Terms) -> str:
    return "*".join(factor if k == 1 else f"{factor}^{k}" for k, factor in powers)
