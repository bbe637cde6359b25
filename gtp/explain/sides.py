"""What the quantities of a false goal come to in the counterexample."""

from math import atan2, degrees

from gtp.compile.instance import Instance
from gtp.compile.logic import conjuncts
from gtp.compile.numbers.integers import Irrational
from gtp.errors import GaveUp
from gtp.explain.exact import approximate, decimal_number, exact_number
from gtp.formats.spelling import geo
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import AND, NOT
from gtp.vocabulary.order import ORDER_ATOMS
from gtp.vocabulary.word import Kind, Level, Undefined

_LONGEST_FRACTION = 12  # characters
_LONGEST_WITH_ROOTS = 24


def failing_values(figure: Instance) -> str | None:
    """A clause about the first part of the goal that fails."""
    goal = figure.plan.goal.term
    # Not by their meanings, which would square the lengths.
    stated = [t for t in walk([goal], lambda t: t.args * (t.word is AND)) if t.word is not AND]
    try:
        part = next(part for part in stated if not all(map(figure.holds, conjuncts(part))))
        values = _values(figure, part.args[0] if part.word is NOT else part)
    except (Undefined, GaveUp, Irrational):
        return None
    if part is goal:
        return values
    return f"`{geo(part, figure.plan.names)}` is false" + (f": {values}" if values else "")


def _values(figure: Instance, atom: Term) -> str | None:
    plan, kinds = figure.plan, [arg.kind for arg in atom.args]
    is_euclidean = plan.theorem.space.level is Level.EUCLIDEAN
    if atom.word.name in ("parallel", "perpendicular") and is_euclidean:
        turn = _degrees(figure, plan.terms.apply("angle", *atom.args))
        return f"the lines meet at {_about(min(turn, 180 - turn), 4)}°" if turn else None
    if not atom.word.operator or kinds not in ([Kind.NUMBER] * 2, [Kind.ANGLE] * 2):
        return None
    if not plan.affine and any(term.word.name == "bracket" for term in walk([atom])):
        return None  # it changes with the scale of the coordinates
    value = _degrees if kinds[0] is Kind.ANGLE else decimal_number
    first, second = (value(figure, side) for side in atom.args)
    digits = next((k for k in range(4, 17) if f"{first:.{k}g}" != f"{second:.{k}g}"), 4)
    if kinds[0] is Kind.ANGLE:
        left, right = (f"{_about(x, digits)}°" for x in (first, second))
    else:
        left, right = (_number(figure, side, digits) for side in atom.args)
    if atom.word in ORDER_ATOMS:  # `>` was read as `<`, with its sides exchanged
        return f"the side that should be smaller is {left} and the other {right}"
    return f"the left side is {left} and the right side {right}"


def _degrees(figure: Instance, angle: Term) -> float:
    x, y = approximate(figure, angle)
    return degrees(atan2(y, x)) % 180


def _about(x: float, digits: int) -> str:
    text = f"{x:.{digits}g}"
    return text if abs(float(text) - x) <= 1e-13 * abs(x) else f"about {x:#.{digits}g}".rstrip(".")


def _number(figure: Instance, term: Term, digits: int) -> str:
    exact = exact_number(figure, term)
    if len(exact) <= _LONGEST_FRACTION and not exact.strip("-/0123456789"):
        return exact
    is_short = len(exact) <= _LONGEST_WITH_ROOTS and "θ" not in exact
    return _about(decimal_number(figure, term), digits) + f" (exactly {exact})" * is_short
