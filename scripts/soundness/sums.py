"""Forges the sums of a proof by signs: they seem to have positive terms, and say what is false.

A cheat knows the checker's variables, so the figure is gtp's own. The evaluator judges the outcome.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from math import comb
from random import Random

from gtp import Certificate, Refused
from gtp.arithmetic.tower import Element, Tower
from gtp.checker import data, read_certificate
from gtp.checker.order import Problem, read_frame
from gtp.checker.real import Sum
from gtp.compile.coordinates.signed import Leaf
from gtp.compile.logic import conjuncts
from gtp.compile.plan import Plan
from gtp.errors import GaveUp
from gtp.vocabulary.word import Undefined

_MOST_TERMS = 60  # of a coordinate
_MOST_BRANCHES = 4
_MOST_CASES = 4
_WORK = 200  # on cells: the sums are to do the work


def by_sums(lie: Certificate, random: Random, names: list[str]) -> Certificate:
    """The lie with a proof by signs, which has false sums for each branch and case."""
    sums: list[list[list[str]]] = []
    frames = ({}, {"frame": {"kind": "similarity", "points": names[:2]}}, {"sides": names[:3]})
    for frame in (*random.choices(frames, (0, 3, 1)), {}):
        proof = {"method": "order", "terms": _MOST_TERMS, "work": _WORK, "sums": sums, **frame}
        forgery = {**lie, "proof": proof}
        with suppress(Refused, GaveUp):
            for own in _false_sums(forgery, random):
                sums.append([[str(factor) for factor in term] for term in own])
        if sums:
            break
    return forgery


def _false_sums(lie: Certificate, random: Random) -> Iterator[Sum]:
    theorem, goal = read_certificate(lie)
    plan = Plan(theorem, theorem.goals[goal], data.absorbed(lie))
    goals = [] if lie["status"] == "degenerate" else [*conjuncts(plan.goal.term)]
    problem = Problem(plan, goals, None)
    figures = problem.figures(read_frame(plan, lie["proof"]), {}, _MOST_TERMS)
    for figure, is_defined in islice(figures, _MOST_BRANCHES):
        with suppress(Undefined):
            leaf = Leaf(figure)
            cases = leaf.cases(problem.claims, problem.special) if is_defined else []
            for case in islice(cases, _MOST_CASES):
                zeros = [x for equation in case.equations for x in leaf.zeros(equation)]
                yield from _cheats(leaf.tower, [*leaf.positives(case)], zeros, random)


def _cheats(
    tower: Tower, positives: list[Element], zeros: list[Element], random: Random
) -> Iterator[Sum]:
    """The case has these signs and equations, and any one of the sums would refute it."""
    one = tower.one
    x, p = random.choice([one, *tower.context.gens()]), random.choice(positives or [one])
    cheats: list[Sum] = [[[0 * one]], [[p, 0 * one]], [[-p]], [[x], [-x]], [[x, x], [-one, x, x]]]
    cheats += [[[p, p], [p, -p]], [[x, x], [-p - x * x]]]
    # These are positive in general, but not in the special figures that the case is about.
    cheats += [own for z in zeros for own in ([[z, z]], [[z, z, p]], [[z, z], [z, z, x, x]])]
    yield from random.sample(cheats, 3)
    if hidden := [*_hidden_zeros(tower)]:
        z, other = random.choices(hidden, k=2)
        yield [[z, z]] if random.random() < 0.5 else [[z, z, p], [other, other, x, x]]
        # The zero as a factor by itself, multiplied out, and as a disguise for a negative term.
        yield random.choice(([[z]], [[-z]], [[z * z]], [[z * x + other] * 2], [[z * z - p]]))


def _hidden_zeros(tower: Tower) -> Iterator[Element]:
    """Polynomials that are zero in every figure, though not as they are written."""
    yield from (root.relation for root in tower.roots)
    for place, (_, parts) in tower.tangents.items():  # of k = tan(πm/n), (1 + ik)^n is real
        k = tower.context.gen(place)
        odd = ((-1) ** (i // 2) * comb(parts, i) * k**i for i in range(1, parts + 1, 2))
        yield sum(odd, start=0 * tower.one)
