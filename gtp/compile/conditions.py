"""The nondegeneracy conditions of a construction, and the few rules that need no polynomials.

Each rule here is trusted, and is tested by evaluation in every space. Any other rewriting is
proposed from outside and verified: see `known.py`.
"""

from collections.abc import Callable, Hashable, Iterable, Iterator
from itertools import combinations
from typing import NamedTuple

from gtp.compile.logic import affirmed, atoms, denied, is_closed, truth
from gtp.compile.plan import BRANCHING, Plan
from gtp.language.elaborate import Elaborator
from gtp.language.theorem import Term, walk
from gtp.vocabulary.operators import FREE, SCALAR, SEMIFREE
from gtp.vocabulary.word import Kind, Level

SYMMETRIC = {"equal", "line", "plane", "parallel", "perpendicular", "tangent", "circumcircle"}
SYMMETRIC |= {"collinear", "coplanar", "concurrent", "concyclic", "conconic", "all_parallel"}
DEPENDENCE = ("equal", "collinear", "coplanar")  # of 2, 3 and 4 points

Restate = Callable[[Plan, Term], Iterable[Term]]


class Denial(NamedTuple):
    """The condition that an atom be false."""

    atom: Term
    origin: str = "construction"


def required_denials(plan: Plan, term: Term) -> list[Term]:
    """The atoms that must be false for a term to be defined, given that its parts are."""
    claims = plan.requirements(term)
    return [as_dependence(plan, atom) for claim in claims if (atom := denied(claim))]


def construction_denials(plan: Plan, roots: Iterable[Term]) -> list[Denial]:
    """What makes the roots defined. A step that replaces an assumption belongs to the proof."""
    terms = sorted(walk(roots, plan.outer_parts), key=plan.place)
    return [
        Denial(atom, "construction" if term in plan.stated else "proof")
        for term in terms
        if term not in plan.inner
        for atom in required_denials(plan, term)
    ]


def chooses_figures(term: Term) -> bool:
    """Whether a claim with this step in it is about other figures than the theorem is.

    A choice of two points doubles them, and a point of a segment, ray or arc is a hypothesis.
    """
    return term.word in BRANCHING or bool(term.within)


def radicand(terms: Elaborator, root: Term) -> Term | None:
    """What must not be negative for the term to be real, unless that is a constant."""
    if root.word.name not in ("sqrt", "asin", "acos"):
        return None
    if not any(term.word in (FREE, SEMIFREE, SCALAR) for term in walk(root.args)):
        return None
    return root.args[0] if root.word.name == "sqrt" else terms.write("1 - x*x", x=root.args[0])


def exception_denials(plan: Plan, strict: bool = False) -> list[Denial]:
    """Collinear points satisfy the equation of `concyclic`, so a proof has to exclude them.

    Under `strict` a word stands for its equations, but there is still no point at infinity.
    """
    goals = [a for a in affirmed(plan.goal.term) if not strict or a.word.level is Level.PROJECTIVE]
    exceptions = filter(None, map(plan.exception, goals))
    return [Denial(case, "proof") for case in exceptions if not _meets_goal(plan, case)]


def _meets_goal(plan: Plan, case: Term) -> bool:
    """As parallel lines do, where the goal is that they are concurrent or parallel."""
    goal = plan.goal.term
    return is_closed(goal) and truth(goal, {atom: key(atom) == key(case) for atom in atoms(goal)})


def assumed_denials(plan: Plan) -> list[Denial]:
    """Those that are inequations: points on a line are not concyclic, yet the equation holds."""
    false = [atom for claim in plan.denials if (atom := denied(claim))]
    return [Denial(as_dependence(plan, atom)) for atom in false if not plan.exception(atom)]


def as_dependence(plan: Plan, atom: Term) -> Term:
    """The same atom, said of points if it is about the lines or the plane that they span."""
    name, args, apply = atom.word.name, atom.args, plan.terms.apply
    if name in ("equal", "parallel") and all(arg.word.name == "line" for arg in args):
        points = sorted({*args[0].args, *args[1].args}, key=lambda point: point.index)
        return apply("collinear", *points) if len(points) == 3 else atom
    if name == "on" and args[1].word.name in ("line", "plane") and args[0].kind is Kind.POINT:
        return apply(DEPENDENCE[len(args[1].args) - 1], *args[1].args, args[0])
    return atom


def key(term: Term) -> Hashable:
    """Equal for terms that differ only in the order of arguments where it does not matter."""
    if term.word.name not in SYMMETRIC:
        return term
    return term.word.name, len(term.args), frozenset(map(key, term.args))


def consequences(atom: Term) -> Iterator[Hashable]:
    """The keys of other atoms that are false wherever this one is."""
    name, args = atom.word.name, atom.args
    if name in DEPENDENCE[1:] and len(args) == DEPENDENCE.index(name) + 2:
        for size in range(2, len(args)):
            for points in combinations(args, size):
                yield DEPENDENCE[size - 2], size, frozenset(points)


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
