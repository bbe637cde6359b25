"""Sizes for all angles, as one case of a chase allows them, and the directions of the lines.

Each is a form in a few angles that no theorem relates: those that are given, and free ones with a
rational sine and cosine. So coordinates are short quotients in the tangents of the given angles.
"""

from collections.abc import Iterable, Sequence
from itertools import islice
from math import atan, degrees, lcm, radians, tan
from random import Random
from typing import Any

from gmpy2 import mpq

from gtp.arithmetic.forms import Form, combination, echelon, substituted
from gtp.backends.angles.search import advanced, sense_of
from gtp.backends.angles.steps import Move, Segment, measured, segment
from gtp.compile.angles.chase import Angle, Chase, Step
from gtp.compile.numbers.base import Numbers
from gtp.language.theorem import Term, walk
from gtp.vocabulary.metric import conjugate, times
from gtp.vocabulary.word import Vector

_SWEEPS, _MOST_CHOICES = 60, 24
_SPARE_TANGENTS = [mpq(k, n) for n in (2, 3, 4, 5) for k in range(1 - n, n) if k]


class Dial:
    """The angles in which directions are written. A key ("given", degrees) stands for itself."""

    def __init__(self) -> None:
        self.given: dict[Any, mpq] = {1: mpq(1)}  # in degrees
        self.free: dict[Any, mpq] = {}  # by the tangent of its half
        self.halved: set[Any] = set()  # the given ones whose sine is needed, beside their tangent

    def degrees(self, form: Form) -> float:
        sizes = (self.given.get(x) or degrees(2 * atan(self.free[x])) for x in form)
        return float(sum(c * size for c, size in zip(form.values(), sizes, strict=True)))

    def spare(self, random: Random) -> Form:
        self.free[key := ("spare", len(self.free))] = random.choice(_SPARE_TANGENTS)
        return {key: mpq(1), 1: mpq(random.choice((0, 90)))}

    def turn(self, ring: Numbers, form: Form) -> Vector:
        total: Vector = (1, 0, 1)
        for key, count in form.items():
            self.halved.add(key)
            cos, sin, scale = self._unit(ring, key, count)
            unit = cos, sin if count > 0 or key == 1 else -sin, scale
            total = ring.compose(total, ring.power(unit, 1 if key == 1 else abs(int(count))))
        return total

    def slope(self, ring: Numbers, form: Form) -> Vector:
        """A vector along that direction, or against it."""
        total: Vector = (1, 0)
        for key, count in form.items():
            if key in self.free or key in self.halved - {1}:
                own = self._unit(ring, key, count)[:2]
            elif (size := count if key == 1 else self.given[key]) % 180 == 90:
                own = 0, 1
            else:
                cos, sin, scale = ring.turn(ring.constant(2 * size))
                own = ring.tidy((scale + cos, sin))
            for _ in range(1 if key == 1 else abs(int(count))):
                total = times(total, own if count > 0 or key == 1 else conjugate(own))
        return ring.tidy(total)

    def _unit(self, ring: Numbers, key: Any, count: mpq) -> Vector:
        if key in self.given:
            return ring.turn(ring.constant(count if key == 1 else self.given[key]))
        p, q = ring.constant(self.free[key])
        return q * q - p * p, 2 * p * q, q * q + p * p


def one_case(chase: Chase, moves: Sequence[Move], random: Random | None) -> Chase | None:
    """After all the steps, in their first cases or in random ones."""
    waiting = [(chase, list(moves))]
    for _ in range(_MOST_CHOICES):
        if not waiting:
            break
        chase, left = advanced(*waiting.pop(), [])
        if chase.refutation() is not None:
            continue
        if not left:
            return chase
        cases = list(islice(chase.candidates(Step(*left[0])), _MOST_CHOICES))
        cases = random.sample(cases, len(cases)) if random else cases[::-1]
        waiting += [(case, left[1:]) for case in cases]
    return None


def stated_angles(chase: Chase) -> list[Angle]:
    plain = (chase.angle(points)[1] for points in measured(walk(chase.givens.comparisons)))
    return [*chase.arcs, *plain]


def sizes(
    chase: Chase, angles: Sequence[Angle], fineness: int, random: Random
) -> tuple[Dial, dict[Angle, Form], dict[Term, mpq]] | None:
    """Well inside the inequalities; with the lengths and unknowns that rest on no free angle."""
    others = dict.fromkeys(x for fact in chase.noted for x in fact.form if isinstance(x, Term))
    positive = [fact.form for fact in chase.inequalities]
    positive += [fact.form for angle in angles for fact in chase.bounds(angle)]
    positive += [{term: mpq(10)} for term in others if term.word.lengths and term.word.roots]
    rows = {tuple(chase.sizes.reduced(form)[0].items()): None for form in positive}
    near = _relaxed([dict(row) for row in rows], random)
    forms, dial = _in_given_angles(chase, angles), Dial()
    for key in dict.fromkeys(key for form in forms.values() for key in form if key != 1):
        parts = lcm(*(int(form[key].denominator) for form in forms.values() if key in form))
        for form in forms.values():
            form.update({key: form[key] * parts} if key in form else {})
        if type(key) is tuple:
            dial.given[key] = key[1] / parts
        else:
            dial.free[key] = _simple(tan(radians(near.get(key, 40) / parts / 2)), fineness)
            near[key] = dial.degrees({key: mpq(parts)})
    rational = {key: _simple(x, fineness) for key, x in near.items() if key not in dial.free}
    near |= {1: 1, **rational}
    if any(sum(c * near[key] for key, c in row) <= 0 for row in rows if dict(row).keys() - {1}):
        return None
    numbers = {}
    for term in others:
        if not (left := chase.sizes.reduced({term: mpq(1)})[0]).keys() & dial.free.keys():
            numbers[term] = sum((c * rational.get(x, 1) for x, c in left.items()), mpq(0))
    return dial, forms, numbers


def _simple(x: float, fineness: int) -> mpq:
    return min((abs(round(x * n) / n - x), n, mpq(round(x * n), n)) for n in range(1, fineness))[2]


def _in_given_angles(chase: Chase, angles: Sequence[Angle]) -> dict[Angle, Form]:
    """By the geometry alone in as few angles as can be, and only those by the hypotheses."""
    stated = set(stated_angles(chase))
    geometry = echelon(
        (fact.form for fact in chase.noted if fact.relation == "=" and _is_geometry(fact.form)),
        lambda key: 2 if key == 1 else key in stated,
    )

    def value(key: Any) -> Form:
        left = chase.sizes.reduced({key: mpq(1)})[0]
        if key == 1 or not left.get(1, 0) % 90:
            return left
        return {("given", left.pop(1)): mpq(1), **left}

    forms = {angle: substituted({angle: mpq(1)}, geometry) for angle in angles}
    values = {key: value(key) for key in {key for form in forms.values() for key in form}}
    return {x: combination(*((c, values[key]) for key, c in f.items())) for x, f in forms.items()}


def _is_geometry(form: Form) -> bool:
    return all(c % 90 == 0 if x == 1 else type(x) is Angle and abs(c) < 3 for x, c in form.items())


def _relaxed(forms: list[Form], random: Random) -> dict[Any, Any]:
    """Steps onto each inequality that is not met by a margin, which shrinks until all are."""
    free = dict.fromkeys(key for form in forms for key in form if key != 1)
    place = {key: i for i, key in enumerate(free)}
    rows = sorted(
        ([(place[key], float(c)) for key, c in form.items() if key != 1], float(form.get(1, 0)))
        for form in forms
        if form.keys() - {1}
    )
    x = [random.uniform(20, 120) if type(key) is Angle else random.uniform(3, 9) for key in free]
    margin = 30.0
    for _ in range(_SWEEPS):
        worst = 0.0
        for row, constant in rows:
            if (short := margin - constant - sum(c * x[i] for i, c in row)) > 0:
                worst, step = max(worst, short), short / sum(c * c for _, c in row)
                for i, c in row:
                    x[i] += step * c
        if worst < margin / 4:
            break
        margin *= 0.93
    return dict(zip(free, x, strict=True))


def sensed(chase: Chase, angles: Iterable[Angle]) -> list[Angle]:
    """Those whose sense is known beside that of a stated one, or of the first."""
    own = [*stated_angles(chase), *angles]
    roots = {1, *(sense_of(chase, angle)[0] for angle in stated_angles(chase) or own[:1])}
    return [angle for angle in dict.fromkeys(own) if sense_of(chase, angle)[0] in roots]


def directions(
    chase: Chase, size: dict[Angle, Form], dial: Dial, random: Random
) -> dict[Segment, Form]:
    """Modulo 180°. Where nothing relates two of them, one is chosen."""
    links: dict[Any, list[tuple[Any, Form]]] = {}

    def link(first: Any, second: Any, form: Form) -> None:
        links.setdefault(first, []).append((second, form))
        links.setdefault(second, []).append((first, combination((-1, form))))

    senses: dict[Any, int] = {1: 1}
    for angle, form in size.items():
        root, sign = sense_of(chase, angle)
        sense = sign * senses.setdefault(root, random.choice((1, -1)))
        link(segment(angle.b, angle.a), segment(angle.b, angle.c), combination((sense, form)))
    for fact in chase.givens.directions:
        signed = {c: key for key, c in fact.form.items() if key != 1}
        if signed.keys() == {1, -1} and len(fact.form.keys() - {1}) == 2:
            link(signed[1], signed[-1], {1: fact.form.get(1, mpq(0))})
    found: dict[Any, Form] = {}
    for start in (start for start in links if start not in found):
        waiting = [(start, dial.spare(random) if found else {})]
        for key, form in waiting:
            if key not in found:
                found[key] = form
                waiting += [
                    (other, combination((1, form), (1, more))) for other, more in links[key]
                ]
    return found
