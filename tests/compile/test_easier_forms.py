"""Equations that the decomposition solves in another form, where order gives a sense of turn."""

from cmath import phase
from collections import Counter
from itertools import permutations
from math import degrees
from random import Random

import pytest
from support import prove_one, read

from gtp.compile.cases.easier import Senses, easier_forms
from gtp.compile.cases.ways import ways
from gtp.compile.plan import Plan

TWO = "free A, B, C, D, E, F; assume counterclockwise(A, B, C) and |AB| = 2 and area(A, B, C) = 3"


@pytest.mark.parametrize(
    ("turn", "claim", "area"),
    [
        ("D, E, F", "similar(A, B, C, D, E, F) and |DE| = 4", 12),
        ("F, E, D", "similar(A, B, C, D, E, F) and |DE| = 4", -12),
        ("D, E, F", "congruent(A, B, C, D, E, F)", 3),
        ("F, E, D", "congruent(A, B, C, D, E, F)", -3),
        ("D, E, F", "∠CAB = ∠FDE and ∠ABC = ∠DEF and |DE| = 4", 12),
        ("F, E, D", "∠CAB = ∠FDE and ∠ABC = ∠DEF and |DE| = 4", -12),
        ("D, E, F", "∠FDE = 45 and ∠DEF = 90 and |DE| = 4", 8),
        ("F, E, D", "135 = ∠FDE and |DE| = 4 and |DF|^2 = 2", -2),
    ],
)
def test_both_senses_of_turn(turn, claim, area):
    text = f"{TWO}; assume counterclockwise({turn}) and {claim}; prove area(D, E, F) = "
    assert prove_one(f"{text}{area}").status == "proved"
    assert prove_one(f"{text}{-area}").status == "disproved"


@pytest.mark.parametrize(
    ("sides", "angles", "status"),
    [
        ("same_side", "∠ACB = ∠ADB", "proved"),
        ("opposite_sides", "∠ACB = ∠ADB", "disproved"),
        ("opposite_sides", "∠ACB/2 = 90 - ∠BDA/2", "proved"),
        ("same_side", "∠ACB + ∠ADB = 180", "disproved"),
    ],
)
def test_senses_that_are_known_only_beside_each_other(sides, angles, status):
    text = f"free A, B, C, D; assume {sides}(C, D, AB), {angles}; prove concyclic(A, B, C, D)"
    assert prove_one(text).status == status


def test_an_assumed_sum_of_measures_is_solved_by_directed_angles():
    """IMO 1996, problem 2."""
    start = "free A, B, C, P; assume inside(P, A, B, C), ∠APB - ∠ACB = ∠APC - ∠ABC; prove "
    assert prove_one(f"{start}|AB|*|PC| = |AC|*|PB|").status == "proved"
    assert prove_one(f"{start}|AB|*|PB| = |AC|*|PC|").status == "disproved"


@pytest.mark.parametrize(("total", "status"), [(180, "degenerate"), (360, "disproved")])
def test_a_sum_that_is_out_by_a_half_turn_has_no_figure(total, status):
    start = f"free A, B, C, P; assume inside(P, A, B, C), ∠APB + ∠BPC + ∠CPA = {total}"
    assert prove_one(f"{start}; prove |AP| = |BP|").status == status


def test_a_measure_that_no_angle_has_is_not_taken_modulo_180():
    text = "free A, B, C; assume counterclockwise(A, B, C) and ∠ABC = 225; prove |AB| = 1"
    assert prove_one(text).status == "degenerate"


@pytest.mark.parametrize(
    ("claim", "sense"),
    [
        ("between(A, D, B)", 1),
        ("between(D, A, B)", -1),
        ("between(A, B, E) and between(B, E, D)", 1),
        ("between(A, E, B) and between(D, E, B)", 0),
        ("A = midpoint(D, B)", -1),
        ("D on ray(A, B)", 1),
        ("collinear(A, D, B)", 0),
    ],
)
def test_a_sense_spreads_along_a_line_only_by_order(claim, sense):
    theorem = read(f"free A, B, C, D, E; assume counterclockwise(A, B, C) and {claim}; prove A = D")
    (way,) = ways(Plan(theorem, theorem.goals[0]), [])
    assert Senses(way.given).of([theorem.scope[name] for name in "ADC"]) == sense


def test_a_contradiction_names_the_measure_as_it_was_stated():
    text = "free A, B, C; assume |AB| = 4; assume |BC| = 3; assume ∠ABC = 90; assume |AC| = 6"
    result = prove_one(f"{text}; prove A = B")
    assert result.status == "degenerate"
    assert "∠ABC = 90" in result.message


def test_pi_is_a_constant_in_an_assumed_equation():
    text = "free A, B; assume circumference(circle(A, B)) = 6*pi; prove |AB| = "
    assert [prove_one(f"{text}{r}").status for r in (3, 6)] == ["proved", "disproved"]


NAMES = "ABCDE"
GRID = [complex(x, y) for x in range(3) for y in range(3)]


def _area(a, b, c):
    return ((b - a).conjugate() * (c - a)).imag


def _between(a, p, b):
    return not _area(a, p, b) and ((p - a).conjugate() * (b - p)).real > 0


def _turn(a, b, c):
    return degrees(phase((c - b) / (a - b)))


ORDER = {
    "counterclockwise({}, {}, {})": lambda a, b, c, _: _area(a, b, c) > 0,
    "area({}, {}, {}) < 0": lambda a, b, c, _: _area(a, b, c) < 0,
    "between({}, {}, {})": lambda a, b, c, _: _between(a, b, c),
    "{} on ray({}, {})": lambda p, a, b, _: _between(a, p, 9 * b - 8 * a),
    "{} = midpoint({}, {})": lambda m, a, b, _: 2 * m == a + b,
    "same_side({}, {}, {}{})": lambda p, q, a, b: _area(a, b, p) * _area(a, b, q) > 0,
    "opposite_sides({}, {}, {}{})": lambda p, q, a, b: _area(a, b, p) * _area(a, b, q) < 0,
    "inside({}, {}, {}, {})": lambda p, a, b, c: all(
        _area(x, y, p) * _area(a, b, c) > 0 for x, y in ((a, b), (b, c), (c, a))
    ),
}
ARITHMETIC = {
    "add": lambda x, y: x + y,
    "subtract": lambda x, y: x - y,
    "equal": lambda x, y: x - y,
    "multiply": lambda x, y: x * y,
    "degrees": lambda x: x,
    "angle": _turn,
}


def _value(term, at):
    if term in at or term.value is not None:
        return at[term] if term in at else float(term.value)
    return ARITHMETIC[term.word.name](*(_value(arg, at) for arg in term.args))


def _try_a_sum(random, seen):
    """True claims of order about a figure on the grid, and a sum that is right modulo 180°."""
    at = dict(zip(NAMES, random.choices(GRID, k=len(NAMES)), strict=True))
    drawn = ((random.choice([*ORDER]), random.sample(NAMES, 4)) for _ in range(40))
    order = [text.format(*own) for text, own in drawn if ORDER[text](*map(at.get, own))]
    corners = [x for x in permutations(NAMES, 3) if at[x[0]] != at[x[1]] != at[x[2]]]
    if not order or not corners:
        return
    for _ in range(50):
        chosen = random.sample(corners, min(random.randint(1, 3), len(corners)))
        weights = {x: random.choice((1, 1, -1, -1, 2, -2)) for x in chosen}
        total = sum(k * abs(_turn(*map(at.get, x))) for x, k in weights.items())
        if abs(total - round(total)) < 1e-9:
            break
    else:
        return
    miss = random.choice((0, 0, 180, -180, -2 * round(total)))
    left = " + ".join(f"({k})*∠{''.join(x)}" for x, k in weights.items())
    text = ", ".join([*order[: random.randint(1, 6)], f"{left} = {round(total) + miss}"])
    theorem = read(f"free {', '.join(NAMES)}; assume {text}; prove A = B")
    plan = Plan(theorem, theorem.goals[0])
    (way,) = ways(plan, [])
    for own in easier_forms(plan, way.given):
        gap = _value(own.form, {theorem.scope[name]: z for name, z in at.items()})
        holds = abs((gap + 90) % 180 - 90) < 1e-9
        assert holds if not miss else not (holds and own.is_same), (text, at)
        seen[own.is_same, not miss] += 1


def test_directed_sums_agree_with_figures_on_a_grid():
    random, seen = Random(0), Counter()
    for _ in range(300):
        _try_a_sum(random, seen)
    assert len(seen) == 4
