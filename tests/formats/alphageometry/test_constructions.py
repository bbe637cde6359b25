"""The figures of each translated construction, held against what defs.txt says of them."""

import re
from functools import cache

import pytest
from soundness.evaluator import Verdict, judge, parse, sample_figures
from soundness.evaluator.numeric import mp
from soundness.predicates import holds, points_of, residues
from support import shared_data

import gtp
from gtp.formats.alphageometry.table import CONSTRUCTIONS, GOALS
from gtp.formats.problems import problems, read_problem

# Two constructions need more of their arguments than general position.
SETTINGS = {
    "2l1c": "a b c = triangle; o = on_bline a b",
    "e5128": "b c = segment; a = on_tline b b c; d = on_circle c b",
}
BRANCHES = {
    **dict.fromkeys(["eq_triangle", "square", "risos", "isquare", "ieq_triangle"], 2),
    **dict.fromkeys(["tangent", "cc_tangent", "cc_tangent0"], 2),
    "2l1c": 8,
}


@cache
def definitions():
    """By name: the call, and the premises that hold of its points."""
    lines = shared_data("alphageometry/defs.txt").read_text().split("\n")
    found = {}
    for call, stated in zip(lines[::6], lines[3::6], strict=False):
        premises = re.split("[;,]", re.sub("[^;]*:", "", stated))
        found[call.split()[0]] = call, [premise for premise in premises if premise.strip()]
    return found


def translated(text):
    (problem,) = problems(text)
    (theorem,) = parse(read_problem(problem).text)
    return theorem


def figures(text, samples=3):
    return [points_of(figure) for figure in sample_figures(translated(text), samples)]


def example(name):
    """The clauses before the construction, its own clause, its new points and its premises."""
    call, premises = definitions()[name]
    if name == "s_angle":
        call, premises = call.replace(" y", " 35"), [premises[0].replace(" y", " 35")]
    arguments = [argument for argument in call.split()[1:] if argument.isalpha()]
    new = sorted({"x", "y", "z", "i"} & set(arguments), key=arguments.index) or arguments
    setting = "; ".join(f"{point} = free" for point in arguments if point not in new)
    return SETTINGS.get(name, setting), f"{' '.join(new)} = {call}", new, premises


def freedom(theorem):
    return sum({"free": 2, "semifree": 1}.get(step.kind, 0) for step in theorem.steps)


def rank_of(premises, points, new):
    """How many independent equations the premises put on the new points."""
    step = mp.mpf("1e-40")
    rows = [
        [
            r / step
            for p in premises
            for r in residues(p, points | {name: points[name] + way * step})
        ]
        for name in new
        for way in (1, 1j)
    ]
    return sum(value > 1e-20 for value in mp.svd_r(mp.matrix(rows), compute_uv=False))


def test_the_table_has_every_construction():
    assert set(CONSTRUCTIONS) == set(definitions())


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_the_figures_are_those_that_the_premises_describe(name):
    setting, clause, new, premises = example(name)
    before = f"u v = segment; {setting}"
    text = f"{before}; {clause} ? coll u u u"
    drawn = figures(text, samples=2)
    assert drawn
    assert [p for p in premises for points in drawn if not holds(p, points)] == []
    added = freedom(translated(text)) - freedom(translated(f"{before} ? coll u u u"))
    assert added == 2 * len(new) - (rank_of(premises, drawn[0], new) if premises else 0)


@pytest.mark.parametrize("name", BRANCHES)
def test_every_figure_of_a_construction_is_kept(name):
    setting, clause, new, _ = example(name)
    drawn = figures(f"u v = segment; {setting}; {clause} ? coll u u u", samples=6)
    by_sample = {}
    for points in drawn:
        by_sample.setdefault(points["u"], set()).add(str([mp.nstr(points[p]) for p in new]))
    assert max(map(len, by_sample.values())) == BRANCHES[name]


@pytest.mark.parametrize("name", [name for name, entry in CONSTRUCTIONS.items() if entry.upright])
def test_a_starting_shape_has_one_orientation_unless_another_word_needs_both(name):
    _, clause, _, premises = example(name)
    (points,) = figures(f"{clause} ? coll a a a", samples=1)
    assert all(holds(premise, points) for premise in premises)
    assert len(figures(f"{clause}; x = s_angle a b 15 ? coll a a a", samples=1)) == 2


def left_of(a, b, p):
    return ((p - a) / (b - a)).imag > 0


def between(a, p, b):
    return 0 < ((p - a) / (b - a)).real < 1


def inside(x, a, b, c):
    return left_of(a, b, x) == left_of(b, c, x) == left_of(c, a, x)


# What the name of a construction says, and its premises do not.
CHOICES = {
    "x = psquare a b": lambda a, b, x, **_: left_of(a, b, x),
    "x = nsquare a b": lambda a, b, x, **_: not left_of(a, b, x),
    "x = angle_bisector a b c, on_line a c": lambda a, c, x, **_: between(a, x, c),
    "x = incenter a b c": lambda a, b, c, x, **_: inside(x, a, b, c),
    "x y z i = incenter2 a b c": lambda a, b, c, i, **_: inside(i, a, b, c),
    "x = excenter a b c": lambda a, b, c, x, **_: left_of(b, c, a) != left_of(b, c, x),
    "x y z i = excenter2 a b c": lambda a, b, c, i, **_: left_of(b, c, a) != left_of(b, c, i),
    "x y = trisect a b c": lambda a, c, x, y, **_: between(a, x, y) and between(x, y, c),
    "x y = cc_tangent0 a b c d": lambda a, c, x, y, **_: left_of(x, y, a) == left_of(x, y, c),
    "w x y z = eq_trapezoid": lambda w, x, y, z, **_: abs(abs(w - y) - abs(x - z)) < 1e-50,
}


@pytest.mark.parametrize("clause", CHOICES)
def test_a_construction_makes_the_choice_in_its_name(clause):
    drawn = figures(f"a b c d = quadrangle; {clause} ? coll a a a", samples=4)
    assert {CHOICES[clause](**points) for points in drawn} == {True}


def test_equal_circles_have_common_tangents():
    text = "o a w = triangle; b = eqdistance w o a; x y z i = cc_tangent o a w b ? para x y o w"
    assert judge(translated(text), samples=2) == [Verdict.ALL]


SCENE = (
    "a b c = triangle; m = midpoint a b; n = midpoint a c; o = circle a b c; d = on_circle o a;"
    "r = reflect a b c; f = foot b a c; g = foot c a b"
)
TRUE_AND_FALSE = [
    ("coll a m b g", "coll a m b f"),
    ("cyclic a b c d", "cyclic a b c d m"),
    ("cong o a o d", "cong o a o m"),
    ("para m n b c", "para m n a c"),
    ("perp o m a b", "perp o m a c"),
    ("midp m a b", "midp a m b"),
    ("circle o b c d", "circle o b c m"),
    ("eqangle a b a c d b d c", "eqangle a b a c d c d b"),
    ("eqratio a m a b m n b c", "eqratio a m a b b c m n"),
    ("simtri a m n a b c", "simtri a m n a c b"),
    ("simtri a f g a b c", "simtri a g f a b c"),
    ("contri a b c r b c", "contri a m n a b c"),
]


def test_each_goal_means_what_its_predicate_does():
    claims = [claim for pair in TRUE_AND_FALSE for claim in pair]
    assert {claim.split()[0] for claim in claims} == set(GOALS)
    text = f"{SCENE} ? {'; '.join(claims)}"
    (points,) = figures(text, samples=1)
    assert [holds(claim, points) for claim in claims] == [True, False] * len(TRUE_AND_FALSE)
    assert judge(translated(text), samples=2) == [Verdict.ALL, Verdict.NONE] * len(TRUE_AND_FALSE)


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_the_prover_proves_the_premises_of_a_construction(name):
    setting, clause, new, premises = example(name)
    if name == "2l1c":  # in general position it takes seconds
        setting = "o a b = iso_triangle; c = on_bline a b"
    goals = [premise for premise in premises if premise.split()[0] in GOALS]
    false = f"coll u v {new[0]}"
    results = gtp.prove(f"u v = segment; {setting}; {clause} ? {'; '.join([*goals, false])}")
    assert [result.status for result in results] == ["proved"] * len(goals) + ["disproved"]


def test_a_repeated_point_leaves_no_figure():
    text = "a b = segment; m = midpoint a b; n = midpoint b a ? coll a m n"
    assert judge(translated(text)) == [Verdict.IMPOSSIBLE]
