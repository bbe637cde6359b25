"""Puts conditions of one kind on one line: "A, B, C, D are distinct"."""

from collections.abc import Callable, Iterator, Sequence
from math import comb

from gtp.compile.conditions import Denial
from gtp.compile.plan import Plan
from gtp.formats.spelling import english, geo
from gtp.language.theorem import Term
from gtp.result import Condition
from gtp.vocabulary.word import Kind

FEW = 3  # lines. A list that is no longer stays exactly as the proof has it.

_BETWEEN_LINES = {
    "parallel": ("parallel", "to"),
    "perpendicular": ("perpendicular", "to"),
    "equal": ("the same line", "as"),
}
_SIMPLICES = {3: ("three", "triangles"), 4: ("four", "tetrahedra")}
_UNLIKE_CIRCLES = {"center": " are not concentric", "radius": " have different radii"}


def grouped(
    plan: Plan, denials: Sequence[Denial], may_add: Callable[[Term], bool]
) -> list[Condition]:
    """In a long list, further points are said to be distinct if that makes one group of them."""
    pairs = [d for d in denials if _is_about_named(plan, d.atom, "equal", 2)]
    others = [denial for denial in denials if denial not in pairs]
    apart = list(_distinct(plan, pairs, lambda _: False))
    if len(apart) + len(others) <= FEW:
        return [*apart, *(alone(plan, denial) for denial in others)]
    if len(apart) > 1:
        apart = list(_distinct(plan, pairs, may_add))
    alike: dict[object, list[Denial]] = {}
    for denial in others:
        alike.setdefault(_sort_of(plan, denial.atom) or denial, []).append(denial)
    return [*apart, *(_together(plan, sort, own) for sort, own in alike.items())]


def alone(plan: Plan, denial: Denial) -> Condition:
    claim = plan.terms.apply("not", denial.atom)
    return Condition(geo(claim, plan.names), denial.origin, _in_words(plan, claim))


def _in_words(plan: Plan, claim: Term) -> str:
    sides = claim.args[0].args
    if claim.args[0].word.name == "equal" and not any(side in plan.names for side in sides):
        words = {side.word.name for side in sides}
        if len(words) == 1 and (unlike := _UNLIKE_CIRCLES.get(*words)):
            return " and ".join(english(side.args[0], plan.names) for side in sides) + unlike
    return english(claim, plan.names)


def _sort_of(plan: Plan, atom: Term) -> str | None:
    """The same for conditions that can share a line."""
    name, args = atom.word.name, atom.args
    if _is_about_named(plan, atom, "collinear", 3) or _is_about_named(plan, atom, "coplanar", 4):
        return name
    if name == "equal" and args[0].kind is Kind.NUMBER and args[1].value == 0:
        return "zero"
    is_short = all(arg.kind is Kind.LINE and " " not in english(arg, plan.names) for arg in args)
    return name if name in _BETWEEN_LINES and is_short else None


def _together(plan: Plan, sort: object, denials: list[Denial]) -> Condition:
    if len(denials) == 1:
        return alone(plan, denials[0])
    parts = [[english(arg, plan.names) for arg in denial.atom.args] for denial in denials]
    if sort == "zero":
        text = f"none of {', '.join(number for number, _ in parts)} is 0"
    elif sort in _BETWEEN_LINES:
        relation, link = _BETWEEN_LINES[str(sort)]
        (l, m), *rest = parts
        text = f"{l} is not {relation} {link} {m}"
        text += "".join(f", nor {l} {link} {m}" for l, m in rest)
    else:
        text = _independent(plan, [denial.atom for denial in denials])
    claim = " and ".join(alone(plan, denial).claim for denial in denials)
    return Condition(claim, _origin(denials), text)


def _is_about_named(plan: Plan, atom: Term, word: str, count: int) -> bool:
    named = {plan.names[p] for p in atom.args if p.kind is Kind.POINT and p in plan.names}
    return atom.word.name == word and len(atom.args) == len(named) == count


def _origin(denials: Sequence[Denial]) -> str:
    return max(denial.origin for denial in denials)  # of the proof, if any one is


def _distinct(
    plan: Plan, pairs: list[Denial], may_add: Callable[[Term], bool]
) -> Iterator[Condition]:
    """Covers the pairs by groups, and what is left by stars: one point that is none of others."""
    left = {frozenset(denial.atom.args): denial for denial in pairs}
    allowed = dict.fromkeys(left, True)

    def is_apart(p: Term, q: Term) -> bool:
        if (pair := frozenset((p, q))) not in allowed:
            allowed[pair] = may_add(plan.terms.apply("equal", p, q))
        return allowed[pair]

    while left:
        points = sorted({p for pair in left for p in pair}, key=lambda p: p.index)
        degree = {p: sum(p in pair for pair in left) for p in points}
        centre = max(points, key=degree.__getitem__)
        star = [p for p in points if frozenset((centre, p)) in left]
        group = [centre]
        for point in (*star, *(p for p in points if p is not centre and p not in star)):
            if all(is_apart(point, member) for member in group):
                group.append(point)
        covered = [pair for pair in left if pair <= {*group}]
        is_star = len(star) > len(covered)
        covered = [frozenset((centre, p)) for p in star] if is_star else covered
        denials = [left.pop(pair) for pair in covered]
        members = ", ".join(plan.names[p] for p in points if any(p in pair for pair in covered))
        if len(denials) == 1:
            yield alone(plan, denials[0])
        elif is_star:
            name, names = plan.names[centre], [plan.names[p] for p in star]
            claim = " and ".join(f"{name} != {other}" for other in names)
            yield Condition(claim, _origin(denials), f"{name} is distinct from {_listed(names)}")
        else:
            yield Condition(f"distinct({members})", _origin(denials), f"{members} are distinct")


def _independent(plan: Plan, atoms: list[Term]) -> str:
    points = sorted({p for atom in atoms for p in atom.args}, key=lambda p: p.index)
    size, word = len(atoms[0].args), atoms[0].word.name
    count, shapes = _SIMPLICES[size]
    if len(atoms) == comb(len(points), size):
        return f"no {count} of {', '.join(plan.names[p] for p in points)} are {word}"
    names = ["".join(plan.names[p] for p in atom.args) for atom in atoms]
    return f"the {shapes} {_listed(names)} are not degenerate"


def _listed(names: Sequence[str]) -> str:
    return f"{', '.join(names[:-1])} and {names[-1]}"
