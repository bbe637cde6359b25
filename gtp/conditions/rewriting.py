"""Plainer atoms for a condition. Released certificates number their facts by these very rules."""

from collections.abc import Iterator

from gmpy2 import mpq

from gtp.compile.conditions import DEPENDENCE, as_dependence, key
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind

_TURNED = ("parallel_line", "perpendicular_line", "perpendicular_bisector", "angle_line")


def simplified(plan: Plan, atom: Term) -> Iterator[Term]:
    """Atoms that are all false just if this one is, where its terms are defined."""
    name, args, apply = atom.word.name, atom.args, plan.terms.apply
    if name == "equal" and args[0].kind is Kind.NUMBER and args[1].value == 0:
        yield from _zeros(plan, args[0])
    elif name == "equal" and all(arg.word is DEGREES for arg in args):
        first, second = (mpq(arg.args[0].value) % 180 for arg in args)
        yield from [atom] * (first == second)
    elif name == "equal" and args[0].kind is Kind.POINT:
        yield apply("equal", *map(_named_center, args))
    elif name == "parallel" and any(arg.word.name in _TURNED for arg in args):
        yield from _parallels(plan, atom)
    else:
        yield as_dependence(plan, atom)


def _parallels(plan: Plan, atom: Term) -> Iterator[Term]:
    """Lines that are turned from others by constant angles are parallel as those allow."""
    (l, first), (m, second) = (_turned_from(plan, line) for line in atom.args)
    degrees = (first - second) % 180
    if key(l) == key(m):
        yield from [] if degrees else [atom]
    elif degrees == 0 and (l, m) != atom.args:
        yield from simplified(plan, plan.terms.apply("parallel", l, m))
    else:
        yield plan.terms.apply("perpendicular", l, m) if degrees == 90 else atom


def _turned_from(plan: Plan, line: Term) -> tuple[Term, mpq]:
    degrees = mpq(0)
    while (name := line.word.name) in _TURNED:
        if name == "perpendicular_bisector":
            return plan.terms.apply("line", *line.args), degrees + 90
        if name != "angle_line":
            degrees += 90 * (name == "perpendicular_line")
        elif line.args[2].word is DEGREES:
            degrees += line.args[2].args[0].value
        else:
            break
        line = line.args[1]
    return line, degrees


def _zeros(plan: Plan, number: Term) -> Iterator[Term]:
    name, args, apply = number.word.name, number.args, plan.terms.apply
    is_simplex = len(args) - 1 == (2 if name == "area" else plan.dimension) <= 3
    if name == "multiply":
        yield from (atom for factor in args for atom in _zeros(plan, factor))
    elif name in ("quotient", "negate") or (name == "power" and args[1].value):
        yield from _zeros(plan, args[0])
    elif name in ("dist", "dist2", "ratio") and args[1].kind is Kind.POINT:
        yield apply("equal", *args[:2])
    elif name in ("area", "bracket") and is_simplex and len(args) == plan.dimension + 1:
        yield apply(DEPENDENCE[len(args) - 2], *args)
    elif name != "radius" and not number.value:
        yield apply("equal", number, plan.terms.constant(0))


def _named_center(point: Term) -> Term:
    if point.word.name == "center" and point.args[0].word.name in ("circle", "compass"):
        return point.args[0].args[0]
    return point
