"""Hypotheses that are read off a degenerate figure: no proof and no list of moves may lose it."""

from contextlib import suppress
from itertools import combinations
from math import isqrt
from random import Random

import pytest
from support import prove_one, read

import gtp
from gtp.checker.moves import outcomes
from gtp.compile.cases.case import Case
from gtp.compile.cases.ways import ways
from gtp.compile.plan import Plan
from gtp.errors import GaveUp, Refused

NAMES = "ABCD"


def facts(at):
    """Claims with their truth, by integer arithmetic."""

    def step(p, q):
        return at[q] - at[p]

    def square(p, q):
        return round(abs(step(p, q)) ** 2)

    for p, q in combinations(NAMES, 2):
        yield f"{p} = {q}", not square(p, q)
        yield f"dist2({p}, {q}) = {square(p, q)}", True
        yield f"|{p}{q}| = {isqrt(square(p, q))}", isqrt(square(p, q)) ** 2 == square(p, q)
    for three in combinations(NAMES, 3):
        for a, b, c in (three, three[1:] + three[:1], three[2:] + three[:2]):
            z = step(b, a).conjugate() * step(b, c)
            yield f"collinear({a}, {b}, {c})", not z.imag
            yield f"|{a}{b}| = |{b}{c}|", square(a, b) == square(b, c)
            yield f"|{a}{b}| < |{b}{c}|", square(a, b) < square(b, c)
            yield f"|{a}{b}| + |{b}{c}| = |{a}{c}|", not z.imag and z.real <= 0
            yield f"area({a}, {b}, {c}) > 0", z.imag < 0
            if square(a, b) and square(b, c):
                yield f"perpendicular({b}{a}, {b}{c})", not z.real
                yield f"∠{a}{b}{c} = 45", z.real == abs(z.imag)


def planted(random):
    at = {
        name: complex(random.randint(0, 2), random.randint(0, 1) * random.randint(1, 2))
        for name in NAMES
    }
    found = list(facts(at))
    true = random.sample([claim for claim, holds in found if holds], random.randint(2, 5))
    false = [claim for claim, holds in found if not holds and " = " in claim]
    undefined = [
        f"circumcenter{claim[9:]} on perpendicular_bisector({claim[10:14]})"
        for claim, holds in found
        if holds and claim.startswith("collinear")
    ]
    goal = random.choice(
        undefined if undefined and random.random() < 0.6 else false or ["|AB| = 7"]
    )
    return at, f"free A, B, C, D; assume {' and '.join(true)}; prove {goal}"


def holds_in(at, statements, claim):
    """By the checker's evaluation: the figure is a counterexample to the claim's denial."""
    numbers = {name: [str(int(z.real)), str(int(z.imag))] for name, z in at.items()}
    theorem = statements.partition("; assume")[0] + f"\nspace euclidean\nprove not ({claim})\n"
    figure = {"dimension": 2, "numbers": numbers}
    parts = {"theorem": theorem, "goal": 0, "status": "disproved", "counterexample": figure}
    with suppress(Refused):
        return bool(gtp.check({"format": 2, **parts}))
    return False


@pytest.mark.parametrize("seed", range(3, 15))
def test_a_figure_in_which_the_goal_fails_or_is_undefined_breaks_a_listed_condition(seed):
    at, statements = planted(Random(seed))
    result = prove_one(statements)
    assert result.status != "degenerate" or "circumcenter" in statements
    if result.status == "proved":
        assert not all(holds_in(at, statements, c.claim) for c in result.conditions)


def random_move(case, random):
    way, places = case.way, [*case.owners, *(root.place for root in case.ring.tower.roots), 0]
    place, first = random.choice(places), random.choice(places)
    points = random.sample(NAMES, random.randint(1, 2))
    through = dict.fromkeys(points[: random.randint(0, 2)], 1)
    if case.pending and random.random() < 0.9:
        moves = [["split", 0], ["solve", place], ["solve", place], ["solve", first]]
        moves += [["cancel", place], ["norm", place], ["span", [first, first + 1], points]]
        return random.choice(moves + [[c, first, first + 1, through] for c in ("line", "circle")])
    moves = [
        ["take", number] for number, atom in enumerate(way.equations) if atom not in case.taken
    ]
    moves += [["assume", *range(len(way.inequalities))], ["apart"], ["unreal", {"work": 20_000}]]
    return random.choice([*moves, ["stretch", place, *random.sample(NAMES, 2)]])


def is_closed_by_chance(case, random, steps):
    waiting = [case]
    for _ in range(steps):
        with suppress(Refused, GaveUp):
            found = outcomes(waiting[-1], random_move(waiting[-1], random), ())
            waiting[-1:] = [x for x in found if isinstance(x, Case)]
        if not waiting:
            return True
    return False


@pytest.mark.parametrize("seed", range(12))
def test_no_random_moves_rule_out_every_case(seed):
    random = Random(seed)
    theorem = read(planted(random)[1].partition("prove")[0] + "prove |AB| = 7")
    plan = Plan(theorem, theorem.goals[0])
    (way,) = ways(plan, [])
    start = Case(plan, way, random.sample(theorem.points, 2), 100)
    assert not is_closed_by_chance(start, random, 60)
