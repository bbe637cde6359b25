import random
from math import prod

import pytest
from benchmarks import singular
from benchmarks.geometric_ideals import STATEMENTS
from flint import fmpz_mpoly_ctx
from support import require_module, require_tool

from gtp.algebra.budget import SECOND, Budget
from gtp.algebra.commutative.buchberger import derive, groebner, normal_form
from gtp.algebra.commutative.completion import reduced_basis
from gtp.algebra.commutative.conversion import _homogenised
from gtp.algebra.commutative.fglm import PRIMES, fglm
from gtp.algebra.commutative.packed import Ring
from gtp.algebra.orders import ADMISSIBLE
from gtp.errors import GaveUp

CONTEXT = fmpz_mpoly_ctx.get(("x", "y", "z", "u", "v"), "lex")
x, y, z, u, v = CONTEXT.gens()


def random_polynomial(rng, variables, degree=2):
    p = 0 * x
    for _ in range(rng.randint(2, 4)):
        term = rng.choice([-3, -2, -1, 1, 2, 5]) * x**0
        for _ in range(rng.randint(0, degree)):
            term *= rng.choice(variables)
        p += term
    return p or x


def random_ideal(seed, parameters):
    rng = random.Random(seed)
    variables = [x, y, z, x, y, z, u, v] if parameters else [x, y, z]
    return [random_polynomial(rng, variables, rng.randint(2, 3)) for _ in range(rng.randint(2, 3))]


def replay(generators, steps, parameters):
    known = list(generators)
    for step in steps:
        assert step.divisor and is_in(step.divisor, parameters)
        known.append(sum((c * known[i] for i, c in step.terms), 0 * known[0]) / step.divisor)
    return known[-1]


def is_in(p, parameters):
    return all(d <= 0 or i in parameters for i, d in enumerate(p.degrees()))


def test_the_worked_bases_of_the_coordinate_paper():
    example_1_6_1 = [x**3 - 2 * x * y, x**2 * y - 2 * y**2 + x]
    assert groebner(example_1_6_1, "deglex") == [x**2, x * y, 2 * y**2 - x]
    example_1_7_1 = [x**2 + y**2 + z**2 - 1, x**2 + z**2 - y, x - z]
    assert groebner(example_1_7_1, "lex") == [x - z, y - 2 * z**2, 4 * z**4 + 2 * z**2 - 1]
    example_1_8_7 = [x * y**2 + 2 * y**2, x**4 - 2 * x**2 + 1]
    assert groebner([*example_1_8_7, 1 - z * (y - x**2 + 1)], "lex") == [1]
    assert groebner([*example_1_8_7, 1 - z * (y - x**2 - 1)], "lex") != [1]


@pytest.mark.parametrize("order", ["lex", "deglex", "degrevlex"])
def test_random_bases_equal_sympys(order):
    sympy = require_module("sympy")
    peer_order = {"lex": "lex", "deglex": "grlex", "degrevlex": "grevlex"}[order]
    ring = sympy.ring(CONTEXT.names(), sympy.QQ, peer_order)[0]

    def converted(ps):
        return [ring({tuple(map(int, e)): int(c) for e, c in p.terms()}) for p in ps]

    for seed in range(13, 43):  # SymPy does not finish seed 12 in the lex order
        ideal = random_ideal(seed, ())
        expected = sympy.polys.groebnertools.groebner(converted(ideal), ring)
        assert [g.monic() for g in converted(groebner(ideal, order))] == expected


@pytest.mark.parametrize("parameters", [(), (3, 4)])
def test_random_bases_equal_singulars(parameters):
    require_tool("Singular")
    problems, ours = [], []
    for seed in range(100):
        ideal, order = random_ideal(seed, parameters), ADMISSIBLE[seed % 5]
        setting = singular.ring("xyz", order, "uv" if parameters else "")
        # Singular's own `std` drowns in some of these lex bases.
        command = "stdhilb" if order in ("lex", "invlex") and not parameters else "std"
        problems.append((setting, list(map(str, ideal)), command))
        # With the empty command, Singular only prints our basis in its own way.
        ours.append((setting, list(map(str, groebner(ideal, order, parameters))), ""))
    assert list(map(sorted, singular.bases(ours))) == list(map(sorted, singular.bases(problems)))


@pytest.mark.parametrize("parameters", [(), (3, 4)])
def test_a_member_has_a_derivation_that_replays_and_a_stranger_has_none(parameters):
    strangers = 0
    for seed in range(40):
        rng, ideal = random.Random(seed), random_ideal(seed, parameters)
        basis = groebner(ideal, "degrevlex", parameters)
        member = sum((random_polynomial(rng, [x, y, z]) * g for g in basis), 0 * x)
        multiplier = replay(ideal, derive(ideal, member, parameters), parameters) / member
        assert multiplier and is_in(multiplier, parameters)
        if basis != [1]:
            strangers += 1
            assert derive(ideal, member + 1, parameters) is None
            assert normal_form(member + 1, basis, "degrevlex", parameters) == (1, 1)
    assert strangers > 20


@pytest.mark.parametrize("name", STATEMENTS)
def test_classical_theorems_follow_generically_and_their_neighbours_do_not(name):
    hypotheses, goal, parameters = STATEMENTS[name]
    multiplier = replay(hypotheses, derive(hypotheses, goal, parameters), parameters) / goal
    assert multiplier and is_in(multiplier, parameters)
    assert groebner(STATEMENTS[name].with_goal_denied(), parameters=parameters) == [1]
    assert derive(hypotheses, goal + 1, parameters) is None


@pytest.mark.parametrize("parameters", [(), (3, 4)])
def test_both_changes_of_order_give_the_lex_basis_that_buchberger_does(parameters):
    context = CONTEXT if parameters else fmpz_mpoly_ctx.get(("x", "y", "z"), "lex")
    graded, finite = Ring(context, "degrevlex", parameters), 0
    for seed in range(13, 63):
        ring = Ring(context, ("lex", "invlex")[seed % 2], parameters)
        ideal = [p.project_to_context(context) for p in random_ideal(seed, parameters)]
        expected = [g.terms() for g in reduced_basis(ring, [*map(ring.pack, ideal)], Budget(None))]
        start = reduced_basis(graded, [*map(graded.pack, ideal)], Budget(None))
        assert [g.terms() for g in _homogenised(ring, graded, start, Budget(None))] == expected
        if converted := fglm(ring, graded, start, Budget(None)):
            finite += 1
            assert [g.terms() for g in converted] == expected
    assert finite == 0 if parameters else finite > 10


def test_a_prime_that_misleads_the_change_of_order_is_found_out():
    a, b = (context := fmpz_mpoly_ctx.get(("a", "b"), "lex")).gens()
    ring, graded, prime = Ring(context, "lex", ()), Ring(context, "degrevlex", ()), PRIMES[0]
    for s, t in ((prime, 1), (1, prime)):
        start = [t * b**2 - s * a - 1, a**2 - 2]
        basis = reduced_basis(graded, [*map(graded.pack, start)], Budget(None))
        found = [ring.unpack(g.terms()) for g in fglm(ring, graded, basis, Budget(None))]
        assert found == [-start[0], (t * b**2 - 1) ** 2 - 2 * s**2]


def test_lex_bases_that_the_direct_route_never_finishes_equal_singulars():
    require_tool("Singular")
    five = CONTEXT.gens()
    cyclic = [sum(prod((five * 2)[i : i + k]) for i in range(5)) for k in range(1, 5)]
    curve = [x**5 + y**4 + z**3 - 1, x**3 + y**2 + z**2 - 1]
    ideals = [[*cyclic, prod(five) - 1], curve, random_ideal(12, ()), random_ideal(76, ())]
    setting = singular.ring("xyzuv", "lex")
    ours = [(setting, list(map(str, groebner(i, "lex", budget=3 * SECOND))), "") for i in ideals]
    theirs = [(setting, list(map(str, ideal)), "stdhilb") for ideal in ideals]
    assert list(map(sorted, singular.bases(ours))) == list(map(sorted, singular.bases(theirs)))


def test_a_remainder_over_the_parameters_is_a_fraction():
    assert normal_form(x**2, [u * x - v], "lex", (3, 4)) == (v**2, u**2)


def test_a_budget_ends_the_work():
    with pytest.raises(GaveUp, match="term operations"):
        groebner(STATEMENTS["pappus"].hypotheses, budget=1000)
    with pytest.raises(GaveUp, match="500,000 term operations"):
        groebner(STATEMENTS["desargues"].hypotheses, "lex", budget=500_000)


def test_a_degree_that_would_overflow_is_refused():
    with pytest.raises(GaveUp, match="degree"):
        groebner([x - y**20000, x**2 - 1], "lex")
