"""The nondegeneracy conditions of a construction, in their simplest words and without repeats."""

from collections.abc import Hashable, Iterable, Iterator
from dataclasses import dataclass
from itertools import combinations

from gmpy2 import mpq

from gtp.compile.logic import affirmed, denied
from gtp.compile.plan import Plan
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import DEGREES
from gtp.vocabulary.word import Kind

_SYMMETRIC = {"equal", "line", "plane", "parallel", "perpendicular", "tangent", "circumcircle"}
_SYMMETRIC |= {"collinear", "coplanar", "concurrent", "concyclic", "conconic"}
_INDEPENDENCE = ("equal", "collinear", "coplanar")  # of 2, 3 and 4 points
_TURNED = ("parallel_line", "perpendicular_line", "perpendicular_bisector", "angle_line")


@dataclass(frozen=True)
class Denial:
    """The condition that an atom be false."""

    atom: Term
    origin: str = "construction"

    @property
    def is_inequation(self) -> bool:
        """Points on a line are not concyclic, and yet the equation of `concyclic` holds."""
        return not self.atom.word.unless


def construction_denials(plan: Plan, roots: Iterable[Term]) -> list[Denial]:
    """What makes the roots defined. A step that replaces an assumption belongs to the proof."""
    terms = sorted(walk(roots, plan.outer_parts), key=plan.place)
    return [
        Denial(simpler, "construction" if term in plan.stated else "proof")
        for term in terms
        if term not in plan.inner
        for claim in plan.requirements(term)
        if (atom := denied(claim))
        for simpler in simplified(plan, atom)
    ]


def exception_denials(plan: Plan) -> list[Denial]:
    """Collinear points satisfy the equation of `concyclic`, so a proof has to exclude them."""
    exceptions = [plan.exception(atom) for atom in affirmed(plan.goal.term)]
    return [Denial(exception, "proof") for exception in exceptions if exception]


def assumed_denials(plan: Plan) -> list[Denial]:
    return [denial for denial in _stated(plan, plan.denials) if denial.is_inequation]


def unassumed(plan: Plan, needed: Iterable[Denial]) -> list[Denial]:
    groups = [set(claim.args) for claim in plan.all_distinct]
    return [
        denial
        for denial in missing(needed, _stated(plan, plan.hypotheses))
        if denial.atom.word.name != "equal" or not any({*denial.atom.args} <= g for g in groups)
    ]


def _stated(plan: Plan, claims: Iterable[Term]) -> list[Denial]:
    assumed = [atom for claim in claims if (atom := denied(claim))]
    return [Denial(simpler) for atom in assumed for simpler in simplified(plan, atom)]


def simplified(plan: Plan, atom: Term) -> Iterator[Term]:
    """Atoms that are all false just if this one is, where its terms are defined."""
    name, args, apply = atom.word.name, atom.args, plan.terms.apply
    if name == "equal" and args[0].kind is Kind.NUMBER and args[1].value == 0:
        yield from _zeros(plan, args[0])
    elif name == "equal" and all(arg.word is DEGREES for arg in args):
        first, second = (mpq(arg.args[0].value) % 180 for arg in args)
        yield from [atom] * (first == second)
    elif name == "equal" and args[0].kind is Kind.POINT:
        yield apply("equal", *(_named_center(plan, point) for point in args))
    elif name == "parallel" and any(arg.word.name in _TURNED for arg in args):
        yield from _parallels(plan, atom)
    elif name in ("equal", "parallel") and all(arg.word.name == "line" for arg in args):
        points = list(dict.fromkeys((*args[0].args, *args[1].args)))
        yield apply("collinear", *sorted(points, key=_age)) if len(points) == 3 else atom
    elif name == "on" and args[1].word.name in ("line", "plane") and args[0].kind is Kind.POINT:
        yield apply(_INDEPENDENCE[len(args[1].args) - 1], *args[1].args, args[0])
    else:
        yield atom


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


def _age(term: Term) -> int:
    return term.index


def _zeros(plan: Plan, number: Term) -> Iterator[Term]:
    name, args, apply = number.word.name, number.args, plan.terms.apply
    if name == "multiply":
        yield from (atom for factor in args for atom in _zeros(plan, factor))
    elif name in ("quotient", "negate") or (name == "power" and args[1].value):
        yield from _zeros(plan, args[0])
    elif name in ("dist", "dist2", "ratio"):
        yield apply("equal", *args[:2])
    elif name in ("area", "bracket") and len(args) == plan.dimension + 1 <= 4:
        yield apply(_INDEPENDENCE[len(args) - 2], *args)
    elif name != "radius" and not number.value:
        yield apply("equal", number, plan.terms.constant(0))


def _named_center(plan: Plan, point: Term) -> Term:
    if point.word.name == "center" and point.args[0].word.name in ("circle", "compass"):
        return point.args[0].args[0]
    return point


def key(term: Term) -> Hashable:
    """Equal for terms that differ only in the order of arguments where it does not matter."""
    if term.word.name not in _SYMMETRIC:
        return term
    return term.word.name, len(term.args), frozenset(map(key, term.args))


def consequences(atom: Term) -> Iterator[Hashable]:
    """The keys of other atoms that are false wherever this one is."""
    name, args = atom.word.name, atom.args
    if name in _INDEPENDENCE[1:] and len(args) == _INDEPENDENCE.index(name) + 2:
        for size in range(2, len(args)):
            for points in combinations(args, size):
                yield _INDEPENDENCE[size - 2], size, frozenset(points)


def missing(needed: Iterable[Denial], given: Iterable[Denial]) -> list[Denial]:
    """The needed conditions that the given ones do not state."""
    known = {k for denial in given for k in (key(denial.atom), *consequences(denial.atom))}
    return [denial for denial in needed if key(denial.atom) not in known]


def without_repeats(denials: Iterable[Denial]) -> list[Denial]:
    """A condition of the construction is never dropped for one of the proof."""
    first: dict[Hashable, Denial] = {}
    for denial in sorted(denials, key=lambda denial: denial.origin):
        first.setdefault(key(denial.atom), denial)
    implied = {(k, denial.origin) for denial in first.values() for k in consequences(denial.atom)}
    return [
        denial
        for k, denial in first.items()
        if (k, "construction") not in implied and (k, denial.origin) not in implied
    ]
