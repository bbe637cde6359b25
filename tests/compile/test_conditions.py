"""Each trusted rule about conditions, by evaluation on degenerate figures of every space."""

from contextlib import suppress
from itertools import combinations, permutations
from random import Random

import pytest
from gmpy2 import mpq
from support import read

from gtp.compile.conditions import SYMMETRIC, as_dependence, consequences, construction_denials, key
from gtp.compile.instance import Instance
from gtp.compile.known import Known
from gtp.compile.logic import core
from gtp.compile.numbers.integers import Integers, exact_figure
from gtp.compile.plan import Plan
from gtp.compile.sample import Sample
from gtp.conditions.rewriting import simplified
from gtp.errors import GaveUp, InputError
from gtp.language.elaborate import read_claim
from gtp.language.theorem import walk
from gtp.vocabulary.word import Undefined

SPACES = {"euclidean": [2], "affine": [2, 3, 4]}
SPACES |= {f"{kind} {n}": [n] for kind in ("affine", "projective") for n in (2, 3, 4)}
NAMES = "ABCDEF"
SPANS = ["AB = AC", "BA = CA", "parallel(AB, CB)", "parallel(AB, CD)", "AB = CD", "C on AB"]
SPANS += ["D on plane(A, B, C)", "AB = BA", "A on AB"]
FAMILIES = ["A = B", "AB = CD", "plane(A, B, C) = plane(A, D, E)", "parallel(AB, CD)"]
FAMILIES += ["parallel(AB, plane(C, D, E))", "perpendicular(AB, CD)", "collinear(A, B, C, D)"]
FAMILIES += ["tangent(circumcircle(A, B, C), circumcircle(A, D, E))", "coplanar(A, B, C, D)"]
FAMILIES += ["concurrent(AB, CD, EF)", "all_parallel(AB, CD, EF)", "concyclic(A, B, C, D)"]
FAMILIES += ["conconic(A, B, C, D, E, F)", "collinear(A, B, C)"]
NUMBERS = ["area(A, B, C) = 0", "area(A, B, C, D) = 0", "[A B C] = 0", "[A B C D] = 0"]
NUMBERS += ["dist2(A, B)*area(A, C, D) = 0", "parallel(parallel_line(D, AB), AC)"]
NUMBERS += ["parallel(perpendicular_line(D, AB), CD)", "center(circle(A, B)) = C"]


class Space:
    def __init__(self, name):
        self.start = f"space {name}; free {', '.join(NAMES)}; prove "
        theorem = read(self.start + "A = B")
        self.plan, random = Plan(theorem, theorem.goals[0]), Random(name)
        self.figures = []
        for size in SPACES[name] * (90 // len(SPACES[name])):
            spread = [random.choice((0, 1, 2)) for _ in range(size)]  # flat figures are common
            at = {name: tuple(mpq(random.randint(0, k)) for k in spread) for name in NAMES}
            sample = Sample(size, numbers=at)
            self.figures.append(Instance(self.plan, Integers(self.plan, size), sample))

    def atoms(self, texts):
        """Those that the space has words for."""
        for text in texts:
            try:
                read(self.start + text)
            except InputError:
                continue
            yield read_claim(self.plan.theorem, text)

    def truths(self, *atoms):
        """In each figure where all of them are defined."""
        has_planes = any(term.word.name == "plane" for term in walk(atoms))
        for figure in (f for f in self.figures if f.ring.dimension >= 2 + has_planes):
            try:
                figure.carry_out(walk(atoms))
                yield [figure.vanishes(atom) for atom in atoms]
            except (Undefined, GaveUp):
                continue


@pytest.fixture(scope="module", params=SPACES)
def space(request):
    return Space(request.param)


def test_an_atom_about_spans_means_the_same_of_their_points(space):
    seen = set()
    for atom in space.atoms(SPANS):
        seen |= set(map(tuple, space.truths(atom, as_dependence(space.plan, atom))))
    assert seen == {(True, True), (False, False)}


def test_the_order_of_arguments_does_not_matter_where_the_key_says_so(space):
    def shuffled(term):
        if term.word.name not in SYMMETRIC:
            return term
        args = random.choice(list(permutations(term.args))[1:])
        return space.plan.terms.apply(term.word.name, *map(shuffled, args))

    random, seen = Random(0), set()
    for atom in space.atoms(FAMILIES * 2):
        other = shuffled(atom)
        assert key(other) == key(atom)
        seen |= set(map(tuple, space.truths(atom, other)))
    assert seen == {(True, True), (False, False)}


def test_every_symmetric_word_is_tried():
    atoms = [a for name in ("euclidean", "affine 3") for a in Space(name).atoms(FAMILIES)]
    assert {term.word.name for term in walk(atoms)} >= SYMMETRIC


def test_points_that_are_independent_have_independent_parts(space):
    parts = [f"{a} = {b}" for a, b in combinations("ABCD", 2)]
    parts += [f"collinear({', '.join(three)})" for three in combinations("ABCD", 3)]
    seen = set()
    for atom in space.atoms(FAMILIES):
        for part in space.atoms(parts) if (implied := set(consequences(atom))) else ():
            seen |= set(map(tuple, space.truths(atom, part) if key(part) in implied else ()))
    assert (True, True) in seen
    assert (False, True) not in seen


def test_no_deduction_has_a_counterexample(space):
    """Also between atoms that have nothing to do with each other."""
    plan, deduced = space.plan, 0
    given = list(space.atoms(["A = B", "A = C", "C = D"]))
    atoms = list(space.atoms([*NUMBERS, *SPANS[:4], "collinear(A, B, C)", "coplanar(A, B, C, D)"]))
    atoms += [plainer for atom in atoms for plainer in simplified(plan, atom)]
    known = Known(plan, given)
    for premise, atom in permutations(dict.fromkeys(atoms), 2):
        if known.follows(atom, [*given, premise]):
            deduced += 1
            assert [True] + [False] * 4 not in list(space.truths(atom, premise, *given))
    assert deduced


ROOTED = ["incenter(A, B, C) = A", "incenter(A, B, C) = D", "incenter(A, B, C) on BC"]
ROOTED += ["|AB| + |AC| = 0", "|AB| - |AC| = 0", "|AB| + |BC| = |AC|", "|AB| + |CD| + 1 = 0"]
ROOTED += ["parallel(angle_bisector(B, A, C), BC)", "parallel(external_bisector(B, A, C), BC)"]
ROOTED += ["rotate(A, B, 60) = A", "rotate(A, B, 60) = C", "parallel(angle_line(A, AB, 20), AB)"]
ROOTED += ["x(A)^2 + x(A)*x(B) + x(B)^2 = 0", "x(A)^2 + 3*x(A)*x(B) + x(B)^2 = 0", "C = D"]
ROOTED += ["x(A)^2 - 2*x(A)*x(B) + x(B)^2 = 0", "collinear(A, B, D)", "B = C", "x(B) = 0"]


@pytest.mark.parametrize(
    "hypothesis",
    [
        "A != B",
        "not collinear(A, B, C)",
        "not collinear(A, B, C) and x(A) != 0",
        "A != B and |AB| < |AC|",
        "convex(A, B, C, D)",
        "area(A, B, C) > 0 or area(A, B, D) > 0",
        "A != B and |AB| = |BC| and |CD| = 1",
    ],
)
def test_no_deduction_from_roots_or_signs_has_a_counterexample(hypothesis):
    theorem = read(f"space euclidean; free A, B, C, D; assume {hypothesis}; prove A = A")
    plan, random = Plan(theorem, theorem.goals[0]), Random(hypothesis)
    known, atoms = Known(plan), [core(read_claim(theorem, text)) for text in ROOTED]
    for denial in construction_denials(plan, atoms):
        known.deduce(denial.atom)
    deduced, figures = [atom for atom in atoms if known.deduce(atom)], 0
    assert 0 < len(deduced) < len(atoms)
    for _ in range(300):
        at = {name: (mpq(random.randint(0, 2)), mpq(random.randint(0, 1))) for name in "ABCD"}
        with suppress(Undefined):
            figure = exact_figure(plan, Sample(2, numbers=at), deduced)
            assert not any(map(figure.holds, deduced)), at
            if (figures := figures + 1) == 25:
                break
    assert figures
