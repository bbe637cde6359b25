"""Puts conditions of one kind on one line: "A, B, C, D are distinct"."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from itertools import chain, combinations
from math import comb
from typing import NamedTuple

from gtp.compile.conditions import Denial
from gtp.compile.plan import Plan
from gtp.formats.spelling import english, geo
from gtp.language.theorem import Term
from gtp.result import Condition
from gtp.vocabulary.word import Kind

MayAdd = Callable[[Term], bool]

_BETWEEN_LINES = {
    "parallel": ("parallel", "to"),
    "perpendicular": ("perpendicular", "to"),
    "equal": ("the same line", "as"),
}
_MOST_NAMED = 5  # triangles
_SIMPLICES = {3: ("three", "triangles"), 4: ("four", "tetrahedra")}
_UNLIKE_CIRCLES = {"center": " are not concentric", "radius": " have different radii"}


class Line(NamedTuple):
    condition: Condition
    atoms: Sequence[Term]  # that it denies


def alone(plan: Plan, denial: Denial) -> Line:
    return _line(plan, [denial], _in_words(plan, denial.atom))


def grouped(plan: Plan, denials: Sequence[Denial], may_add: MayAdd | None = None) -> list[Line]:
    """With `may_add`, in as few lines as can be: further points may then be called distinct."""
    pairs = [denial for denial in denials if joins_named(plan, denial.atom)]
    apart = list(_distinct(plan, pairs, lambda _: False))
    if may_add and len(apart) > 1:
        apart = min(apart, list(_distinct(plan, pairs, may_add)), key=len)
        apart = _with_stars_joined(plan, apart, pairs)
    alike: dict[object, list[Denial]] = {}
    for denial in (denial for denial in denials if not joins_named(plan, denial.atom)):
        alike.setdefault((may_add and _sort_of(plan, denial.atom)) or denial, []).append(denial)
    return [*apart, *(_together(plan, sort, own) for sort, own in alike.items())]


def joins_named(plan: Plan, atom: Term) -> bool:
    return _is_about_named(plan, atom, "equal", 2)


def _is_about_named(plan: Plan, atom: Term, word: str, count: int) -> bool:
    named = {plan.names[p] for p in atom.args if p.kind is Kind.POINT and p in plan.names}
    return atom.word.name == word and len(atom.args) == len(named) == count


def _line(plan: Plan, denials: Sequence[Denial], text: str, claim: str = "") -> Line:
    atoms = [denial.atom for denial in denials]
    claim = claim or " and ".join(geo(plan.terms.apply("not", a), plan.names) for a in atoms)
    origin = max(denial.origin for denial in denials)  # of the proof, if any one is
    return Line(Condition(claim, origin, text), atoms)


def _in_words(plan: Plan, atom: Term) -> str:
    if atom.word.name == "equal" and not any(side in plan.names for side in atom.args):
        first, second = (side.word.name for side in atom.args)
        if first == second and first in _UNLIKE_CIRCLES:
            circles = (english(side.args[0], plan.names) for side in atom.args)
            return " and ".join(circles) + _UNLIKE_CIRCLES[first]
    return english(plan.terms.apply("not", atom), plan.names)


def _sort_of(plan: Plan, atom: Term) -> str | None:
    """The same for conditions that can share a line."""
    name, args = atom.word.name, atom.args
    if _is_about_named(plan, atom, "collinear", 3) or _is_about_named(plan, atom, "coplanar", 4):
        return name
    if name == "equal" and args[0].kind is Kind.NUMBER and args[1].value == 0:
        return "zero"
    is_short = all(arg.kind is Kind.LINE and " " not in english(arg, plan.names) for arg in args)
    return name if name in _BETWEEN_LINES and is_short else None


def _together(plan: Plan, sort: object, denials: list[Denial]) -> Line:
    if len(denials) == 1:
        return alone(plan, denials[0])
    parts = [[english(arg, plan.names) for arg in denial.atom.args] for denial in denials]
    if sort == "zero":
        return _line(plan, denials, f"none of {', '.join(number for number, _ in parts)} is 0")
    if sort not in _BETWEEN_LINES:
        return _line(plan, denials, _independent(plan, [denial.atom for denial in denials]))
    relation, link = _BETWEEN_LINES[str(sort)]
    first, *rest = parts
    others = "".join(f", nor {l} {link} {m}" for l, m in rest)
    return _line(plan, denials, f"{first[0]} is not {relation} {link} {first[1]}{others}")


def _independent(plan: Plan, atoms: list[Term]) -> str:
    points = sorted({p for atom in atoms for p in atom.args}, key=lambda p: p.index)
    size, word = len(atoms[0].args), atoms[0].word.name
    count, shapes = _SIMPLICES[size]
    none = f"no {count} of {', '.join(plan.names[p] for p in points)} are {word}"
    if len(atoms) == comb(len(points), size):
        return none
    if len(atoms) > _MOST_NAMED:  # this says more than the claim, which names them all
        return f"{none}, unless the hypotheses force it"
    names = ["".join(plan.names[p] for p in atom.args) for atom in atoms]
    return f"the {shapes} {_listed(names)} are not degenerate"


def _distinct(plan: Plan, pairs: list[Denial], may_add: MayAdd) -> Iterator[Line]:
    """Covers the pairs by groups, and what is left by stars: one point that is none of others."""
    left = {frozenset(denial.atom.args): denial for denial in pairs}
    allowed, apply = dict.fromkeys(left, True), plan.terms.apply

    def is_apart(p: Term, q: Term) -> bool:
        if (pair := frozenset((p, q))) not in allowed:
            allowed[pair] = may_add(apply("equal", p, q))
        return allowed[pair]

    while left:
        degree = Counter(chain.from_iterable(left))
        points = sorted(degree, key=lambda p: p.index)
        centre = max(points, key=degree.__getitem__)
        star = [p for p in points if frozenset((centre, p)) in left]
        group = [centre]
        for point in (*star, *(p for p in points if p is not centre and p not in star)):
            if all(is_apart(point, member) for member in group):
                group.append(point)
        covered = list(filter(set(group).issuperset, left))
        is_star = len(star) > len(covered)
        covered = [frozenset((centre, p)) for p in star] if is_star else covered
        denials = [left.pop(pair) for pair in covered]
        if len(denials) == 1:
            yield alone(plan, denials[0])
        elif is_star:
            others = _listed([plan.names[p] for p in star])
            yield _line(plan, denials, f"{plan.names[centre]} is distinct from {others}")
        else:
            members = [p for p in points if any(p in pair for pair in covered)]
            names = ", ".join(plan.names[p] for p in members)
            denials += [Denial(apply("equal", *pair)) for pair in combinations(members, 2)]
            yield _line(plan, denials, f"{names} are distinct", f"distinct({names})")


def _with_stars_joined(plan: Plan, lines: list[Line], pairs: list[Denial]) -> list[Line]:
    """As in "E is distinct from A, and B from D and F"."""
    stars = [line for line in lines if not line.condition.claim.startswith("distinct")]
    if len(stars) < 2:
        return lines
    parts = []
    for star in stars:
        centre = next(p for p in star.atoms[0].args if all(p in a.args for a in star.atoms))
        others = [plan.names[p] for atom in star.atoms for p in atom.args if p is not centre]
        parts.append(f"{plan.names[centre]} from {_listed(others)}")
    text = f"{', '.join(parts[:-1])}, and {parts[-1]}".replace(" from ", " is distinct from ", 1)
    denials = [d for d in pairs if any(d.atom in star.atoms for star in stars)]
    return [*(line for line in lines if line not in stars), _line(plan, denials, text)]


def _listed(names: Sequence[str]) -> str:
    return " and ".join(filter(None, (", ".join(names[:-1]), names[-1])))
