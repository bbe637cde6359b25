"""The moves. Each gives, one by one, the cases that a case splits into."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import reduce
from typing import TypeAlias

from flint.utils.flint_exceptions import DomainError
from gmpy2 import mpq

from gtp.arithmetic.linear import combine, dot, minors
from gtp.arithmetic.substitution import coefficients, expansion, is_number, substituted
from gtp.arithmetic.tower import Element, common_divisor
from gtp.compile.cases.case import Case, Images, Void
from gtp.compile.cases.numbers import Transfer, solution
from gtp.compile.coordinates.generic import branches
from gtp.compile.logic import atoms, truth
from gtp.errors import GaveUp, Refused
from gtp.language.theorem import Term, walk
from gtp.vocabulary.affine import step
from gtp.vocabulary.flats import Skew
from gtp.vocabulary.word import Fraction, Kind, Undefined, Vector

Outcome: TypeAlias = Case | Void
Outcomes: TypeAlias = Iterator[Outcome]
Mean: TypeAlias = Sequence[tuple[Term, int]]  # points with weights

_CIRCLE = ((2, 0), (0, 2), (1, 0), (0, 1), (0, 0))


def _outcome(make: Callable[[], Case]) -> Outcome:
    """A step that is undefined all over a case is so in each of its figures."""
    try:
        return make()
    except Skew:
        raise GaveUp("planes that miss each other may meet in special figures") from None
    except Undefined as cause:
        return cause if isinstance(cause, Void) else Void()


def evaluating(
    case: Case, claims: Sequence[Term], act: Callable[[Case], object], signs: bool = False
) -> Outcomes:
    """On each branch of the lengths and angles that the claims bring in."""

    def run(new: Case) -> Case:
        new.taken = (*case.taken, *claims)
        act(new)
        if new.ring.is_open and new.ring is not case.ring:
            new.ring.check_real()
        return new

    needed = list(walk(claims, case.missing_parts))
    if not signs and not case.ring.measures.angles and not any(t.word.roots for t in needed):
        yield _outcome(lambda: run(case.copy()))
        return
    for branch in branches():
        yield _outcome(lambda: run(case.fork(branch)))  # noqa: B023


def _given(case: Case, equations: Sequence[Element]) -> Outcome:
    return _outcome(lambda: case.copy().with_equations(equations))


def _replacing(
    case: Case,
    places: Sequence[int],
    kept: int,
    images: Images,
    *nonzero: Element,
    whole: bool = False,
) -> Outcomes:
    """The first `kept` places hold the new parameters."""
    case = case.copy()
    for x in nonzero:
        case.learn(x)
    for place in places[kept:]:
        case.owners.pop(place, None)

    def run(new: Case) -> Case:
        return new.with_equations(new.pending)

    for branch in branches():
        yield _outcome(lambda: run(case.fork(branch, places, images, whole)))  # noqa: B023


def take(case: Case, atom: Term) -> Outcomes:
    return evaluating(
        case, [atom], lambda new: new.with_equations([*new.equations_of(atom), *new.pending])
    )


def deny(case: Case, atom: Term) -> Outcomes:
    def act(new: Case) -> None:
        new.deny(atom)
        new.with_equations(new.pending)

    return evaluating(case, [atom], act)


def assume(case: Case, inequalities: Sequence[Term]) -> Outcomes:
    def act(new: Case) -> None:
        for inequality in inequalities:
            new.assume(inequality)
        new.with_equations(new.pending)

    return evaluating(case, inequalities, act, signs=True)


def place(case: Case) -> Outcomes:
    """Gives parameters to the points that no equation has spoken of."""
    return evaluating(case, (), lambda new: [new.value(term) for term in new.sizes])


def evaluate(case: Case, claims: Sequence[Term]) -> Outcomes:
    return evaluating(case, claims, lambda new: [new.holds(claim) for claim in claims])


def test_goals(case: Case) -> Outcomes:
    """An equation that holds all over a case holds in its limits, and so in each of its figures."""

    def act(new: Case) -> None:
        def follows(claim: Term) -> bool:
            return truth(claim, {atom: new.implies(atom) for atom in atoms(claim)})

        new.holds_goal = any(map(follows, goals)) and all(map(follows, sides))

    goals = case.way.goals
    sides = case.plan.side_claims(case.plan.under(goals))
    return evaluating(case, [*goals, *sides], act)


def split(case: Case, part: int) -> Outcomes:
    """At the factors that all pending equations share, or else at those of one."""
    pending = case.pending
    common = common_divisor(pending)
    if is_number(common):
        common, rest = pending[part], pending[:part] + pending[part + 1 :]
    else:
        rest = ()
        yield _given(case, [x / common for x in pending])
    for factor in case.open_factors(common):
        yield _given(case, [factor, *rest])


def cancel(case: Case, place: int) -> Outcomes:
    """Replaces two equations by a combination without their highest power of a variable."""
    f, g, *rest = case.pending
    a, b = case.ring.tower.primitive([coefficients(x, place)[-1] for x in (f, g)])
    yield _given(case, [case.ring.reduce(b * f - a * g), *rest])


def norm(case: Case, place: int) -> Outcomes:
    """Takes a root out of the first equation."""
    f, *rest = case.pending
    relation = {root.place: root.relation for root in case.ring.tower.roots}[place]
    yield _given(case, [case.ring.reduce(f.resultant(relation, place)), *rest])


def apart(case: Case) -> Outcomes:
    """Splits off the figures at which a root may cease to be real."""
    inner = case.copy()
    for x in case.boundary:
        yield _given(inner, [x, *case.pending])
        inner.learn(x)
    inner.boundary = ()
    yield from evaluating(inner, (), lambda _: None, signs=True)


def solve(case: Case, place: int) -> Outcomes:
    """For a parameter; or for a root, whose own equation is then pending."""
    (f, *rest), ring = case.pending, case.ring
    c = coefficients(f, place)
    while c and ring.is_zero(c[-1]):
        c.pop()
    relations = [r.relation for r in ring.tower.roots if r.place == place and len(c) == 2]
    if len(c) < 2 or place in case.reach(*c) or not (relations or place in case.owners):
        raise Refused("a step solves for a variable that it cannot")
    if relations and place in ring.tower.fixed:
        raise Refused("a step solves for a constant")

    def images(new: Case, transfer: Transfer) -> dict[int, Fraction]:
        roots = new.ring.tower.roots
        before, image = len(roots), solution(new.ring, transfer.carried(c), new.is_nonzero)
        for root in (root for root in roots[before:] if not root.enclose):
            new.add_boundary(root.radicand or root.relation.discriminant(root.place))
        return {place: image}

    solved = case.copy()
    solved.pending = (*rest, *relations)
    lower = f - c[-1] * ring.tower.context.gen(place) ** (len(c) - 1)
    yield _given(case, [c[-1], lower, *rest])
    if len(c) == 3 and ring.tower.roots:
        discriminant = ring.reduce(c[1] * c[1] - 4 * c[0] * c[2])
        if discriminant and (
            root := ring.tower.square_root(ring.tower.squarefree(discriminant)[1])
        ):
            yield _given(case, [root[1], *case.pending])
            solved.learn(root[1])
    yield from _replacing(solved, [place], 0, images, c[-1])


def on_line(case: Case, places: Sequence[int], through: Mean) -> Outcomes:
    """The first equation is ax + by + c. The new parameter runs along the whole line."""
    a, b, c = _curve(case, places, _CIRCLE[2:])
    size = case.ring.reduce(a * a + b * b)
    origin = _known_point(case, places, through) if through else (-a * c, -b * c, size)
    if not case.is_nonzero(size):
        points = (p for p in walk(case.taken[-2:]) if p.kind is Kind.POINT and p in case.values)
        values = (dot((a, b, c), case.values[p]) for p in points if case.plan.dimension == 2)
        yield _given(case, [a, b, *map(case.ring.reduce, values), c, *case.pending[1:]])
    yield from _flat(case, places, origin, [(-b, a)], case.pending[1:], size)


def in_span(case: Case, places: Sequence[int], points: Sequence[Term]) -> Outcomes:
    """The pending equations say that the point with these coordinates is in the span."""
    origin, *others = spanning = [_point(case, places, [(point, 1)]) for point in points]
    point = (*map(case.ring.tower.context.gen, places), 1)
    stated = len(points) <= len(places) == case.plan.dimension and [
        case.ring.reduce(x) for x in minors(*spanning, point)
    ]
    if not stated or not all(map(case.makes_zero, stated)):
        raise Refused("the equations do not put the point into that span")
    yield _given(case, [case.ring.reduce(x) for x in minors(*spanning)])
    yield from _flat(case, places, origin, [step(origin, other) for other in others], ())


def _flat(
    case: Case,
    places: Sequence[int],
    origin: Vector,
    directions: Sequence[Vector],
    rest: Sequence[Element],
    *nonzero: Element,
) -> Outcomes:
    tower, coordinates = case.ring.tower, origin[:-1]
    for place, direction in zip(places, directions, strict=False):
        short = tower.primitive([*map(tower.reduce, direction)])
        coordinates = combine(1, coordinates, tower.context.gen(place), tuple(short))
    return _chart(case, places, len(directions), (*coordinates, origin[-1]), rest, *nonzero)


def on_circle(case: Case, places: Sequence[int], through: Mean) -> Outcomes:
    """The new parameter reaches each point of the circle but the known one."""
    a, same, d, e, f = _curve(case, places, _CIRCLE)
    x, y = map(case.ring.tower.context.gen, places)
    known = _known_point(case, places, through) if through else None
    with suppress(DomainError):
        known = known or ((d * d + e * e - 4 * a * f).sqrt() - d, -e, 2 * a)
    if a != same or not known:
        raise Refused("the equation is no circle with a known point")
    (p, q, w), rest = known, case.pending[1:]
    yield _given(case, [a, d * x + e * y + f, *rest])
    case = case.copy()
    case.learn(a)
    yield _given(case, [w * x - p, w * y - q, *rest])
    u, v, scale = 2 * a * p + d * w, 2 * a * q + e * w, a * (1 + x * x)
    yield from _chart(
        case, places, 1, (p * scale - u + x * v, q * scale - v - x * u, w * scale), rest
    )


def _chart(
    case: Case,
    places: Sequence[int],
    kept: int,
    point: Vector,
    rest: Sequence[Element],
    *nonzero: Element,
) -> Outcomes:
    def images(new: Case, transfer: Transfer) -> dict[int, Fraction]:
        *coordinates, weight = new.weighted(transfer.carried([*map(case.ring.reduce, point)]))
        return {place: (x, weight) for place, x in zip(places, coordinates, strict=True)}

    case = case.copy()
    case.pending = tuple(rest)
    return _replacing(case, places, kept, images, *nonzero)


def stretch(case: Case, place: int, ends: Sequence[Term]) -> Outcomes:
    """A new parameter s > 0 for u, in which the distance of two points takes no root.

    Where its square is au² + bu + c and 4ac - b² = kd², let 2au + b = d(k - s²)/2s.
    """
    for own in evaluating(case, ends, lambda new: [*map(new.value, ends)]):
        if not isinstance(own, Case):
            continue
        tower = own.ring.tower
        c, b, a = squared_distance(own, place, ends)
        _require_constant(own, [place], a, b, c)
        d, k = tower.squarefree(tower.reduce(4 * a * c - b * b))
        if not is_number(k) or k.leading_coefficient() <= 0:
            raise Refused("the distance is no sum of two squares")
        (a, b, d), s = tower.primitive([a, b, d]), tower.context.gen(place)
        yield _given(own, [tower.reduce(a * d), *own.pending])
        image = d * (k - s * s) - 2 * s * b, 4 * s * a
        for new in _chart(own, [place], 1, image, own.pending, a, d):
            if isinstance(new, Case):
                new.note_positive(s)
                new.learn(s)
            yield new


def squared_distance(case: Case, place: int, ends: Sequence[Term]) -> list[Element]:
    """Its coefficients in one variable, with squares left out."""
    u = step(*map(case.value, ends))
    square = case.ring.reduce(dot(u, u))
    return coefficients(square and case.ring.tower.squarefree(square)[1], place)


def fix(case: Case, values: Mapping[int, mpq]) -> Outcomes:
    """Values for parameters. This alone covers only part of a case: it serves to give a figure."""
    one = case.ring.tower.one
    if not case.owners.keys() >= values.keys():
        raise Refused("a value is given to what is no parameter")
    images = {p: (one * int(x.numerator), one * int(x.denominator)) for p, x in values.items()}
    return _replacing(case, list(values), 0, lambda *_: images, whole=True)


def _curve(case: Case, places: Sequence[int], monomials: Sequence[tuple[int, int]]) -> Vector:
    parts = expansion(case.pending[0], places)
    if not parts.keys() <= set(monomials):
        raise Refused("the equation is not that of the curve")
    _require_constant(case, places, *parts.values())
    return tuple(parts.get(monomial, 0 * case.ring.tower.one) for monomial in monomials)


def _require_constant(case: Case, places: Sequence[int], *elements: Element) -> None:
    if len(case.owners.keys() & places) < len(places) or case.reach(*elements) & {*places}:
        raise Refused("a locus rests on the coordinates that it is to give")


def _point(case: Case, places: Sequence[int], mean: Mean) -> Vector:
    if not all(point.kind is Kind.POINT and point in case.values for point, _ in mean):
        raise Refused("a step names a point that has no coordinates yet")
    vectors = [(*(k * x for x in case.values[p][:-1]), case.values[p][-1]) for p, k in mean]
    *total, weight = reduce(
        lambda u, v: (*combine(v[-1], u, u[-1], v)[:-1], u[-1] * v[-1]), vectors
    )
    point = case.ring.tidy((*total, weight * sum(k for _, k in mean)))
    _require_constant(case, places, *point)
    if not point[-1] or not case.blurred.isdisjoint(p for p, _ in mean):
        raise Refused("a step names a point that may be undefined")
    return point


def _known_point(case: Case, places: Sequence[int], mean: Mean) -> Vector:
    *coordinates, weight = point = _point(case, places, mean)
    images = {place: (x, weight) for place, x in zip(places, coordinates, strict=False)}
    if len(point) != 3 or not case.ring.is_zero(substituted(case.pending[:1], images)[0]):
        raise Refused("the point is not on the curve")
    return point
