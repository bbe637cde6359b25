"""Guesses when an inequality is an equation, by trying it in special figures."""

from collections.abc import Iterator, Mapping
from contextlib import suppress
from itertools import chain, combinations

import gmpy2
from gmpy2 import mpc, mpq

from gtp.checker.corollaries import equation
from gtp.checker.verdict import Verdict
from gtp.compile.instance import Instance
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.errors import GaveUp
from gtp.language.elaborate import read_claim
from gtp.language.theorem import Term
from gtp.sampling.floats import Floats, precision
from gtp.vocabulary.operators import SCALAR, SEMIFREE
from gtp.vocabulary.word import Undefined

_MOST_POINTS = 4  # that are chosen
_MOST_NAMED = 8

Places = dict[str, mpc]
Special = tuple[str, Places]  # a claim, and where to put some points so that it holds


def cases_of_equality(verdict: Verdict) -> list[str]:
    """Claims in `.geo`, none of which is a special case of an earlier one."""
    assert verdict.witness
    plan, found = verdict.plan, dict[Term, str]()
    theorem, equal = plan.theorem, equation(plan.theorem, plan.goal)
    under = plan.under([plan.goal.term])
    chosen = [plan.names[term] for term in under if plan.is_chosen(term) and term in plan.names]
    if len(chosen) > _MOST_POINTS or verdict.witness.sample.theta:
        raise GaveUp("there are too many special figures")
    named = [point for point in theorem.points[:_MOST_NAMED] if point in under]
    chosen.sort(key=[*theorem.scope].index)
    with precision():
        usual = _figure(plan, verdict.witness.sample, {})
        at = {plan.names[p]: mpc(*usual.values[p][:2]) / usual.values[p][2] for p in named}
        for text, places in chain(_specials(theorem.scope, chosen, at), _equal_scalars(usual)):
            if found and text.startswith("between"):
                break
            with suppress(Undefined):
                figure, claim = _figure(plan, usual.sample, places), read_claim(theorem, text)
                if (
                    figure.holds(equal)
                    and figure.holds(claim)
                    and not any(map(figure.holds, found))
                ):
                    found[claim] = text
    return [*found.values()]


def _figure(plan: Plan, usual: Sample, places: Places) -> Instance:
    sample = Sample(2, usual.frame, dict(usual.numbers), dict(usual.points), usual.picks)
    for name, z in places.items():
        if not gmpy2.is_finite(z):  # the usual figure is degenerate
            raise Undefined
        table = sample.points if plan.theorem.scope[name].word is SEMIFREE else sample.numbers
        table[name] = (mpq(z.real), mpq(z.imag))[
            : 1 + (plan.theorem.scope[name].word is not SCALAR)
        ]
    return Instance(plan, Floats(plan, 2), sample).construct()


def _specials(scope: Mapping[str, Term], chosen: list[str], at: Places) -> Iterator[Special]:
    """Those with one equation first, and the degenerate ones last."""
    triangles = [*combinations([name for name in chosen if name in at], 3)]
    corners = _turns(*triangles[0]) if len(triangles) == 1 else []
    for a, b, c in corners:
        yield _isosceles(a, b, c), {c: _turned(at[b], at[a], 73)}
        yield _right(a, b, c), {c: at[a] + (at[b] - at[a]) * mpc(0, 1.375)}
    for p in chosen[-1:] if len(at) == 4 else ():
        yield from _on_circle(at, p)
    for p in reversed(chosen):
        yield from _at_points(at, p, chosen, scope[p].word is SEMIFREE)
    for a, b, c in triangles:
        equilateral, apex = f"equilateral({a}, {b}, {c})", _turned(at[b], at[a], 60)
        yield equilateral, {c: apex}
        for p in set(chosen) - {a, b, c}:
            centre = (at[a] + at[b] + apex) / 3
            yield f"{equilateral} and {p} = centroid({a}, {b}, {c})", {c: apex, p: centre}
    for a, b, c in corners:
        yield f"{_isosceles(a, b, c)} and {_right(a, b, c)}", {c: _turned(at[b], at[a], 90)}
    for a, b, c in corners:
        yield f"between({b}, {a}, {c})", {a: (3 * at[b] + 5 * at[c]) / 8}


def _equal_scalars(usual: Instance) -> Iterator[Special]:
    names = [usual.plan.names[term] for term in usual.parameters if term.word is SCALAR]
    for first, *others in (*combinations(names, 2), *[names] * (len(names) > 2)):
        value = mpc(usual.sample.numbers[first][0])
        yield " and ".join(f"{first} = {x}" for x in others), dict.fromkeys(others, value)


def _isosceles(a: str, b: str, c: str) -> str:
    return f"dist({a}, {b}) = dist({a}, {c})"


def _right(a: str, b: str, c: str) -> str:
    return f"perpendicular(line({a}, {b}), line({a}, {c}))"


def _turns(a: str, b: str, c: str) -> list[tuple[str, str, str]]:
    return [(a, b, c), (b, a, c), (c, a, b)]


def _turned(z: mpc, centre: mpc, degrees: int) -> mpc:
    return centre + (z - centre) * gmpy2.exp(mpc(0, gmpy2.const_pi() * degrees / 180))


def _on_circle(at: Places, p: str) -> Iterator[Special]:
    """On each of the three arcs, where a cross ratio is negative."""
    for a, b, c in _turns(*(name for name in at if name != p)):
        k = (at[b] - at[a]) / (at[c] - at[a]) * mpq(-3, 4)
        yield f"concyclic({', '.join(at)})", {p: (at[b] - k * at[c]) / (1 - k)}


def _at_points(at: Places, p: str, chosen: list[str], is_on_locus: bool) -> Iterator[Special]:
    others = [name for name in at if name != p] if p in at else []
    yield from ((f"{p} = {q}", {p: at[q]}) for q in others if q not in chosen or is_on_locus)
    for a, b in combinations(others, 2) if len(others) > 2 or len(chosen) > 3 else ():
        yield f"{p} = midpoint({a}, {b})", {p: (at[a] + at[b]) / 2}
    for a, b, c in _turns(*others[:3]) if len(others) > 2 else ():
        yield f"{p} = parallelogram({b}, {a}, {c})", {p: at[b] - at[a] + at[c]}
        yield f"{p} = centroid({a}, {b}, {c})", {p: (at[a] + at[b] + at[c]) / 3}
