"""Plainer atoms for a condition."""

from collections.abc import Iterator
from functools import partial, reduce

from gmpy2 import mpq

from gtp.compile.conditions import DEPENDENCE, as_dependence, key
from gtp.compile.plan import Plan
from gtp.language.theorem import Term
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind

_TURNED = ("parallel_line", "perpendicular_line", "perpendicular_bisector", "angle_line")


def plainer(plan: Plan, atom: Term) -> Iterator[Term]:
    """Atoms that are all false just if this one is, in the user's own points and lines."""
    apply = plan.terms.apply
    for simple in simplified(plan, atom):
        name, args = simple.word.name, simple.args
        if name in ("parallel", "perpendicular") and any(_is_turned(plan, l) for l in args):
            yield _as_angles(plan, simple)
        elif name == "equal" and args[0].word.name == "angle" and _is_straight(args[1]):
            whole = args[0].args
            yield as_dependence(plan, apply("collinear" if len(whole) == 3 else "parallel", *whole))
        elif name == "equal" and args[0].kind is Kind.POINT:
            yield apply("equal", *(_middle(plan, point) for point in args))
        else:
            yield simple


def _is_turned(plan: Plan, line: Term) -> bool:
    return line.word.name in _TURNED and line not in plan.theorem.names


def _is_straight(angle: Term) -> bool:
    return angle.word is DEGREES and not mpq(angle.args[0].value) % 180


def _middle(plan: Plan, point: Term) -> Term:
    is_middle = point.word.name == "center" and point.args[0].word.name == "diameter_circle"
    unnamed = is_middle and point not in plan.names
    return plan.terms.apply("midpoint", *point.args[0].args) if unnamed else point


def _as_angles(plan: Plan, atom: Term) -> Term:
    """That the angle between the lines from which they are turned makes up for the turns."""
    apply, lines, turns = plan.terms.apply, [], []
    degrees = mpq(90 * (atom.word.name == "perpendicular"))
    for sign, line in zip((1, -1), atom.args, strict=True):
        while _is_turned(plan, line):
            line, constant = _turned_from(plan, line)
            degrees += sign * constant
            if line.word.name == "angle_line":
                turns.append((sign, line.args[2]))
                line = line.args[1]
        lines.append(line)
    turns += [(1, plan.terms.intern(DEGREES, plan.terms.constant(degrees % 180)))]
    if key(lines[0]) != key(lines[1]):
        turns.insert(0, (-1, _angle_between(plan, *lines)))
    sums = []
    for side in (-1, 1):
        own = [angle for sign, angle in turns if sign == side and not _is_straight(angle)]
        sums.append(reduce(partial(apply, "add"), own) if own else plan.terms.constant(0))
    sums.sort(key=lambda side: side.value is not None)
    found = apply("equal", *sums)
    return next(plainer(plan, found), found) if found.args[0].kind is Kind.ANGLE else atom


def _angle_between(plan: Plan, l: Term, m: Term) -> Term:
    shared = [p for p in l.args if p in m.args] if l.word.name == m.word.name == "line" else []
    if len(shared) != 1:
        return plan.terms.apply("angle", l, m)
    first, second = (next(p for p in line.args if p not in shared) for line in (l, m))
    return plan.terms.apply("angle", first, shared[0], second)


def simplified(plan: Plan, atom: Term) -> Iterator[Term]:
    """The first step of `plainer`. Released certificates number their facts by these very rules."""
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
