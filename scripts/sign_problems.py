"""Random conditions on the signs of polynomials, and z3's answer to them."""

from math import prod
from random import Random

import z3

from gtp.arithmetic.cells import NEGATIVE, POSITIVE, ZERO, Constraint
from gtp.arithmetic.tower import Element, Tower


def random_problem(seed: int, strict: bool) -> tuple[Tower, list[Constraint]]:
    """In two or three parameters, and every other time a square root."""
    random, tower = Random(seed), Tower(3, 1)
    variables = [tower.parameter() for _ in range(random.choice((2, 2, 3) if strict else (2,)))]

    def polynomial() -> Element:
        while True:
            monomials = (random.choices(variables, k=random.randint(0, 2)) for _ in range(4))
            p = tower.reduce(sum(random.randint(-3, 3) * prod(own) for own in monomials))
            if not p.is_constant():
                return p

    if seed % 2 and not tower.square_root(radicand := tower.squarefree(polynomial())[1]):
        variables.append(tower.adjoin_square_root(radicand, valued=False))
    signs = [POSITIVE, NEGATIVE] + ([] if strict else [ZERO, POSITIVE | ZERO, POSITIVE | NEGATIVE])
    count = random.randint(3, 6)
    return tower, [Constraint([polynomial()], random.choice(signs)) for _ in range(count)]


def z3_solver(tower: Tower, constraints: list[Constraint], strict: bool) -> z3.Solver:
    """With `strict`, no root is zero."""
    variables = [z3.Real(name) for name in tower.context.names()]

    def written(p: Element) -> z3.ArithRef:
        terms = []
        for exponents, c in p.terms():
            powers = [x for x, k in zip(variables, exponents, strict=True) for _ in range(k)]
            terms.append(z3.Product(z3.RealVal(int(c)), *powers))
        return z3.Sum(z3.RealVal(0), *terms)

    solver = z3.SolverFor("QF_NRA")
    for root in tower.roots:
        solver.add(written(root.relation) == 0, *[variables[root.place] != 0] * strict)
    for constraint in constraints:
        value = z3.Product(*map(written, constraint.factors))
        solver.add(z3.Or(*([value == 0, value > 0, value < 0][s] for s in constraint.signs)))
    return solver
