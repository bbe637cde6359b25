"""Reads the parts of a certificate. It is data from a stranger: each is tested before use."""

import re
from typing import Any, TypeVar

from gmpy2 import mpq, mpz

from gtp.compile.frames import Frame, check_frame
from gtp.compile.plan import Plan
from gtp.compile.sample import Algebraic, Constant, Number, Polynomial, Sample, Surd
from gtp.errors import Refused
from gtp.language import limits
from gtp.language.theorem import Term

T = TypeVar("T")

_RATIONAL = re.compile(r"-?[0-9]{1,20000}(/[1-9][0-9]{0,19999})?")
_HIGHEST_DEGREE = 256


def typed(value: object, kind: type[T], what: str) -> T:
    if type(value) is not kind:
        raise Refused(f"{what} is missing or malformed")
    return value


def field(data: object, name: str, kind: type[T], default: T | None = None) -> T:
    return typed(
        typed(data, dict, f"the object with `{name}`").get(name, default), kind, f"`{name}`"
    )


def entries(data: object, name: str, kind: type[T]) -> list[T]:
    """A list that may be left out."""
    return [typed(entry, kind, f"an entry of `{name}`") for entry in field(data, name, list, [])]


def pair(value: object, what: str) -> list[Any]:
    if len(both := typed(value, list, what)) != 2:
        raise Refused(f"{what} is malformed")
    return both


def index(value: object, size: int, what: str) -> int:
    if not 0 <= (number := typed(value, int, what)) < size:
        raise Refused(f"{what} is out of range")
    return number


def rational(value: object) -> mpq:
    if not _RATIONAL.fullmatch(typed(value, str, "a number")):
        raise Refused("a number is malformed")
    return mpq(value)


def integer(value: object) -> int:
    if (number := rational(value)).denominator != 1:
        raise Refused("a coefficient is no integer")
    return int(mpz(number))


def named_point(plan: Plan, name: object) -> Term:
    if (point := plan.theorem.scope.get(typed(name, str, "a name"))) is None:
        raise Refused("a point is named that the theorem does not have")
    return point


def read_frame(plan: Plan, data: object, dimension: int) -> Frame:
    described = field(data, "frame", dict, {})
    points = tuple(named_point(plan, name) for name in field(described, "points", list, []))
    frame = Frame(field(described, "kind", str, "none"), points)
    check_frame(frame, plan, dimension)
    return frame


def read_sample(plan: Plan, data: object) -> Sample:
    dimension, stated = field(data, "dimension", int), plan.theorem.space.dimension
    if not plan.least_dimension <= dimension <= (stated or max(limits.DIMENSION, plan.dimension)):
        raise Refused("a figure has the wrong dimension")
    sample = Sample(dimension, read_frame(plan, data, dimension))
    if sample.frame.kind == "thirds":
        raise Refused("a figure cannot be given by thirds of its angles")
    constants = tuple(_constant(x, k) for k, x in enumerate(entries(data, "constants", dict)))
    for name, table in (("numbers", sample.numbers), ("points", sample.points)):
        for label, numbers in field(data, name, dict, {}).items():
            table[label] = tuple(_number(x, constants) for x in typed(numbers, list, f"`{name}`"))
    for label, pick in field(data, "picks", dict, {}).items():
        sample.picks[label] = 1 if typed(pick, int, "a pick") > 0 else -1
    if theta := field(data, "theta", dict, {}):
        polynomial = tuple(map(integer, field(theta, "polynomial", list)))
        if not 2 < len(polynomial) <= _HIGHEST_DEGREE:
            raise Refused("θ has no fitting degree")
        sample.theta = Algebraic(polynomial, field(theta, "index", int))
    return sample


def _constant(value: dict[str, Any], earlier: int) -> Constant:
    lower = tuple(_polynomial(c, earlier) for c in field(value, "root", list, []))
    if len(lower) == 1 or len(lower) > _HIGHEST_DEGREE:
        raise Refused("a root has no fitting degree")
    share = rational(value["tangent"]) if "tangent" in value else None
    return Constant(lower, field(value, "index", int, 0), share)


def _polynomial(terms: object, size: int) -> Polynomial:
    """Each term is a coefficient and the exponents of the first constants."""
    rows = [typed(term, list, "a term") for term in typed(terms, list, "a polynomial")]
    if not all(1 <= len(row) <= size + 1 for row in rows):
        raise Refused("a term is malformed")
    return tuple(
        (integer(c), tuple(index(k, 4 * _HIGHEST_DEGREE, "an exponent") for k in exponents))
        for c, *exponents in rows
    )


def _number(value: object, constants: tuple[Constant, ...]) -> Number:
    if isinstance(value, dict):
        above, below = (_polynomial(value.get(x), len(constants)) for x in ("above", "below"))
        return Surd(above, below, constants)
    if isinstance(value, list) and len(value) <= _HIGHEST_DEGREE:
        return tuple(map(rational, value))
    return rational(value)


def absorbed(certificate: object) -> list[tuple[int, str]]:
    pairs = (pair(x, "`absorbed`") for x in entries(certificate, "absorbed", list))
    return [(typed(k, int, "a hypothesis"), typed(name, str, "a name")) for k, name in pairs]
