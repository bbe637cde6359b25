"""One step of bracket elimination (Li and Wu, 2000, section 3).

For X = AB ∩ CD, the bracket [X P Q] has three expansions:

    0.  [A C D][B P Q] - [B C D][A P Q]
    1.  [A B D][C P Q] - [A B C][D P Q]
    2.  [A B P][C D Q] - [A B Q][C D P]

For X on AB and any point C, Cramer's rule gives [A B C][X P Q] = [X B C][A P Q] - [X A C][B P Q].
All but expansion 2 hold in any dimension.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from gtp.arithmetic import brackets as b
from gtp.arithmetic.brackets import Bracket, Monomial, Polynomial
from gtp.compile.brackets.model import SYMBOLS, BracketModel, conic_relation
from gtp.errors import GaveUp

MOST_TERMS = 30_000
_CONTRACTED = 24  # terms; trying every pair of a longer polynomial is too slow


@dataclass(frozen=True)
class Line:
    """The polynomial before the step, times `multiplier`, is number * cancelled * rest."""

    rest: Polynomial
    number: int = 1
    cancelled: Monomial = ()
    multiplier: Monomial = ()
    point: int | None = None
    rules: Mapping[Bracket, Polynomial] = field(default_factory=dict)
    scale: Polynomial = field(default_factory=lambda: b.ONE)  # on the left of each rule
    contracted: bool = False
    cofactor: Polynomial | None = None  # in place of `cancelled`, where only one factor goes on


def brackets_with(p: Polynomial, point: int) -> list[Bracket]:
    return sorted({factor for monomial in p for factor in monomial if point in factor})


def without_zeros(model: BracketModel, p: Polynomial) -> Polynomial:
    return {m: c for m, c in p.items() if not any(map(model.vanishes, m))}


def expansions(model: BracketModel) -> range:
    return range(3 if model.rank == 3 else 2)


def meet_rule(model: BracketModel, point: int, bracket: Bracket, expansion: int) -> Polynomial:
    x, y = model.points[point].flats
    if model.rank == 3:
        return _in_the_plane(model, point, bracket, expansion)
    expanded, other = (y, x) if expansion else (x, y)
    met = b.meet(b.extensor(*expanded), b.extensor(*other), model.rank)
    swaps = expansion * (model.rank - len(x)) * (model.rank - len(y))
    weights = {p: b.scale(weight, (-1) ** swaps) for (p,), weight in met.items()}
    return _combination(model, point, bracket, weights)


def _in_the_plane(model: BracketModel, point: int, bracket: Bracket, expansion: int) -> Polynomial:
    (a, second), (c, d) = model.points[point].flats
    p, q = (other for other in bracket if other != point)
    products = (
        (((a, c, d), (second, p, q)), ((second, c, d), (a, p, q))),
        (((a, second, d), (c, p, q)), ((a, second, c), (d, p, q))),
        (((a, second, p), (c, d, q)), ((a, second, q), (c, d, p))),
    )[expansion]
    terms = []
    for place, (left, right) in enumerate(products, bracket.index(point)):
        (s, x), (t, y) = b.ordered(left), b.ordered(right)
        if s and t and not model.vanishes(x) and not model.vanishes(y):
            terms.append(((min(x, y), max(x, y)), s * t * (-1) ** place))
    return b.collect(terms)


def semifree_rule(
    model: BracketModel, point: int, bracket: Bracket, via: Sequence[int]
) -> Polynomial:
    """With the points `via` completing the flat to a basis, or with scalars if there are none."""
    (flat,) = model.points[point].flats
    name = model.points[point].name
    weights = {
        other: b.bracket(*flat[:i], point, *flat[i + 1 :], *via)
        if via
        else model.symbol(f"{'λμν'[i]}({name})")
        for i, other in enumerate(flat)
    }
    return _combination(model, point, bracket, weights)


def _combination(
    model: BracketModel, point: int, bracket: Bracket, weights: Mapping[int, Polynomial]
) -> Polynomial:
    terms = (
        b.multiply(weight, b.bracket(*(other if p == point else p for p in bracket)))
        for other, weight in weights.items()
    )
    return without_zeros(model, b.add(*terms))


def eliminate(
    model: BracketModel,
    p: Polynomial,
    point: int,
    rules: Mapping[Bracket, Polynomial],
    via: Sequence[int] = (),
    factoring: bool = False,
) -> Line:
    degrees = {sum(point in factor for factor in monomial) for monomial in p}
    if len(degrees) != 1:
        raise GaveUp("the polynomial is not homogeneous in a point")
    total = b.collect(term for m, c in p.items() for term in _substituted(m, c, rules).items())
    if len(total) > MOST_TERMS:
        raise GaveUp(f"elimination gives more than {MOST_TERMS:,} terms")
    scale = b.bracket(*model.points[point].flats[0], *via) if via else b.ONE
    shorter = b.contract(total, model.vanishes) if 1 < len(total) <= _CONTRACTED else total
    number, cancelled, rest = cancel(model, shorter, factoring)
    multiplier = next(iter(scale)) * degrees.pop()
    common = b.shared(multiplier, cancelled)
    sign = next(iter(scale.values())) ** len(multiplier)
    return Line(
        rest,
        number * sign,
        b.without(cancelled, common),
        b.without(multiplier, common),
        point,
        rules,
        scale,
        len(shorter) < len(total),
    )


def _substituted(monomial: Monomial, c: int, rules: Mapping[Bracket, Polynomial]) -> Polynomial:
    product = {tuple(factor for factor in monomial if factor not in rules): c}
    for factor in monomial:
        if factor in rules:
            product = b.multiply(product, rules[factor])
            if len(product) > MOST_TERMS:
                raise GaveUp(f"elimination gives more than {MOST_TERMS:,} terms")
    return product


def cancel(model: BracketModel, p: Polynomial, factoring: bool) -> tuple[int, Monomial, Polynomial]:
    """Takes out common factors. When factoring, those with a meet in them stay, to be expanded."""
    number, common, rest = b.split_common(p)
    staying = tuple(f for f in common if factoring and any(is_meet(model, x) for x in f))
    return number, b.without(common, staying), b.multiply(rest, {staying: 1}) if staying else rest


def is_meet(model: BracketModel, number: int) -> bool:
    point = model.points[number] if number < SYMBOLS else None
    return point is not None and len(point.flats) == 2 and not point.on_conic


def is_identity(p: Polynomial) -> bool:
    """Scalars are independent, so the coefficient of each product of them must vanish."""
    parts: dict[Monomial, Polynomial] = {}
    for monomial, c in p.items():
        scalars = tuple(factor for factor in monomial if factor[0] >= SYMBOLS)
        parts.setdefault(scalars, {})[b.without(monomial, scalars)] = c
    return all(map(b.vanishes_identically, parts.values()))


def is_conic_equation(model: BracketModel, p: Polynomial, six: Sequence[int]) -> bool:
    """Whether p says that six points are on a conic, on which they lie by construction."""
    if len(six) != 6 or not any(conic >= {*six} for conic in model.conics.values()):
        return False
    relation, rest = conic_relation(*six), b.split_common(p)[2]
    return any(is_identity(b.add(rest, b.scale(relation, sign))) for sign in (1, -1))
