"""Shows that no real figure of a generic one makes some claims true.

The claims fall into cases. One without an equation is an open set, so it is enough to find that no
open set of the parameters has its signs: by the signs of factors, with the help of sums of
positive terms, or by open cells. A case with an equation lies where a polynomial vanishes. There
either that polynomial is known not to vanish, or the cells of lower dimension are searched too.
"""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from math import prod

from gtp.arithmetic.cells import MOST_WORK, NEGATIVE, POSITIVE, ZERO, Cells, Constraint
from gtp.arithmetic.factoring import factored
from gtp.arithmetic.nonzero import Nonzero, Reasons
from gtp.arithmetic.reals import Point
from gtp.arithmetic.signs import Contradiction, Signs
from gtp.arithmetic.tower import Element, Tower
from gtp.checker import data
from gtp.compile.coordinates.generic import GenericFigure
from gtp.compile.coordinates.signed import Case, Leaf
from gtp.errors import Refused
from gtp.language.theorem import Term

Sum = list[list[Element]]  # of products

_MONOMIAL = re.compile(r"([+-]?)(\d{1,4000})?((?:\*?[a-z]\d+(?:\^\d{1,3})?)*)")


class Unrefuted(Refused):
    """The signs of a case hold at this point. Only an exact figure would show that it is one."""

    def __init__(self, leaf: Leaf, case: Case, point: Point) -> None:
        super().__init__("the signs do not rule out that the goal fails")
        self.leaf, self.case, self.point = leaf, case, point


@dataclass
class Refutation:
    """Why a case has no figure: by the signs and `sums`, and else by the `cells` too."""

    case: Case
    sums: list[Sum] = field(default_factory=list)
    cells: Cells | None = None
    conditions: Reasons = frozenset()  # the atoms that it takes to be false


def refute(
    figure: GenericFigure,
    claims: Sequence[Term],
    evidence: object,
    conditions: Sequence[Term] | None = None,
) -> list[Refutation]:
    """Shows that no open set of its real figures meets the claims, or raises Refused or GaveUp.

    With `conditions`, also that no figure meets them which is a limit of such figures, whose
    parameters converge, and in which the atoms that the refutations name are false.
    """
    leaf = Leaf(figure)
    cases = leaf.cases(claims, special=conditions is not None)
    sums = [_sum(leaf.tower, own) for own in data.entries(evidence, "sums", list)]
    work = data.field(evidence, "work", int, MOST_WORK)
    return [_refuted(leaf, case, sums, work, conditions or ()) for case in cases]


def refute_zeros(
    figure: GenericFigure,
    zeros: Sequence[Element],
    is_nonzero: Callable[[Element], bool],
    evidence: object,
) -> None:
    """Shows that these vanish together in no limit of its real figures."""
    signs = Leaf(figure).own_signs
    try:
        signs.settle()
    except Contradiction:
        return
    constraints = list(_constraints(signs, ZERO))
    factors = [f for constraint in constraints for f in constraint.factors if is_nonzero(f)]
    constraints += [Constraint([f], POSITIVE | NEGATIVE) for f in factors]
    constraints += [Constraint([f for f, _ in factored(x)[1]], ZERO) for x in zeros]
    if Cells(signs.tower, True, data.field(evidence, "work", int, MOST_WORK)).solution(constraints):
        raise Refused("the signs do not rule out an equation")


def _refuted(
    leaf: Leaf, case: Case, sums: list[Sum], work: int, conditions: Sequence[Term]
) -> Refutation:
    found = Refutation(case)
    zeros = [x for equation in case.equations for x in leaf.zeros(equation)]
    signs = Signs(leaf.tower)
    try:
        # These may add roots and signs to the figure, so they come first.
        facts = leaf.facts(case, conditions) if case.equations else []
        signs.assume_all(leaf.positives(case))
        _use(sums, signs, found.sums)
    except Contradiction:
        return found
    reasons: dict[Constraint, Reasons] = {}
    constraints = list(_constraints(signs, ZERO if zeros else frozenset()))
    if zeros:
        nonzero = leaf.nonzero(signs, facts)
        if (why := _cannot_vanish(zeros, nonzero, found.sums)) is not None:
            return Refutation(case, found.sums, None, why)
        reasons = {Constraint([x], POSITIVE | NEGATIVE): why for x, why in nonzero.known}
        constraints += [
            *reasons,
            *(Constraint([f for f, _ in factored(x)[1]], ZERO) for x in zeros),
        ]
    cells = Cells(leaf.tower, bool(zeros), work)
    if point := cells.solution(constraints):
        raise Unrefuted(leaf, case, point)
    used = [reasons[missed] for _, missed in cells.rows if missed in reasons]
    return Refutation(case, [], cells, frozenset().union(*used))


def _use(sums: list[Sum], signs: Signs, used: list[Sum]) -> None:
    """A sum of positive terms is positive. The square of r² - 2 is none, if r is √2."""
    tower = signs.tower
    for terms in sums:
        if any(tower.is_zero_divisor(tower.reduce(factor)) for term in terms for factor in term):
            continue
        products = [prod(term, start=tower.one) for term in terms]
        if products and all(signs.sign(x) == 1 for x in products):
            used.append(terms)
            if not (total := tower.reduce(sum(products))):
                raise Contradiction
            signs.assume_all([total])


def _cannot_vanish(zeros: list[Element], nonzero: Nonzero, sums: list[Sum]) -> Reasons | None:
    tower = nonzero.tower
    for terms in sums:
        products = [prod(term, start=tower.one) for term in terms]
        if (reasons := nonzero.of_sum(products)) is not None:
            nonzero.assume(tower.reduce(sum(products)), reasons)
    return next((found for found in map(nonzero.reasons, zeros) if found is not None), None)


def _constraints(signs: Signs, also: frozenset[int]) -> Iterator[Constraint]:
    """Each factor whose sign is settled stands alone."""
    seen = set()
    for x in (*signs.positives, *signs.tower.bounds()):
        number, factors = factored(x)
        odd = [(f, signs.sign(f)) for f, exponent in factors if exponent % 2]
        rest = [f for f, sign in odd if not sign]
        sign = prod(sign or 1 for _, sign in odd) * (1 if number > 0 else -1)
        for own, wanted in (*(([f], sign) for f, sign in odd if sign), (rest, sign)):
            if own and (key := (str(own), wanted)) not in seen:
                seen.add(key)
                yield Constraint(own, frozenset([wanted]) | also)


def _sum(tower: Tower, terms: list[object]) -> Sum:
    return [[_polynomial(tower, x) for x in data.typed(term, list, "a term")] for term in terms]


def _polynomial(tower: Tower, text: object) -> Element:
    """In the variables of the tower, as FLINT writes it."""
    total = 0 * tower.one
    names = tower.context.names()
    for term in re.split(r"(?<=.)(?=[+-])", data.typed(text, str, "a factor").replace(" ", "")):
        found = _MONOMIAL.fullmatch(term)
        powers = re.findall(r"([a-z]\d+)\^?(\d*)", found[3]) if found else []
        if not found or any(name not in names for name, _ in powers):
            raise Refused("a polynomial is malformed")
        factors = (tower.context.gen(names.index(name)) ** int(k or 1) for name, k in powers)
        total += prod(factors, start=int(found[1] + (found[2] or "1")) * tower.one)
    return total
