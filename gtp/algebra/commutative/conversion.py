"""Lex bases by way of degrevlex.

In a lex order Buchberger's algorithm is quick on a nearly triangular system, and on most others
drowns in its coefficients. Then the degrevlex basis is converted: by linear algebra where the zeros
are finitely many (FGLM), and otherwise homogenised, which makes the work go degree by degree.
"""

from collections.abc import Sequence
from functools import partial

from flint import fmpz_mpoly_ctx

from gtp.algebra.budget import SECOND, Budget
from gtp.algebra.commutative.completion import reduced_basis
from gtp.algebra.commutative.fglm import fglm
from gtp.algebra.commutative.packed import Packed, Ring
from gtp.algebra.commutative.reduction import Combination, Element, Reducer


def lex_basis(ring: Ring, generators: Sequence[Packed], budget: Budget) -> list[Element]:
    """No route always wins, so they take turns, with four times the allowance each round."""
    graded = Ring(ring.context, "degrevlex", ring.parameters)
    moved = [{graded.from_powers(ring.powers(m)): c for m, c in p.items()} for p in generators]
    allowance, basis = SECOND // 30, None
    while (done := budget.attempt(partial(reduced_basis, ring, generators), allowance)) is None:
        allowance *= 4
        if basis := basis or budget.attempt(partial(reduced_basis, graded, moved), 8 * allowance):
            done = fglm(ring, graded, basis, budget)
            if done := done or budget.attempt(
                partial(_homogenised, ring, graded, basis), allowance
            ):
                break
    return done


def _homogenised(ring: Ring, graded: Ring, basis: list[Element], budget: Budget) -> list[Element]:
    """With a new least variable h, a lex basis stays one when h is set to 1."""
    size, least_first = len(ring.unknowns), ring.order == "invlex"
    context = fmpz_mpoly_ctx.get(("x", ring.context.nvars() + 1), "lex")
    wider = Ring(context, ring.order, range(size + 1, context.nvars()))

    def raised(m: int, degree: int) -> int:
        powers, h = graded.powers(m), degree - graded.degree(m)
        return wider.from_powers([h, *powers] if least_first else [*powers, h])

    def lowered(m: int) -> int:
        return ring.from_powers(wider.powers(m)[least_first:][:size])

    forms = [{raised(m, graded.degree(g.lead)): c for m, c in g.terms().items()} for g in basis]
    found = [
        {lowered(m): c for m, c in g.terms().items()} for g in reduced_basis(wider, forms, budget)
    ]
    reducer, done = Reducer(ring, budget), list[Element]()
    for terms in sorted(found, key=max):
        if reducer.divisor(max(terms)) is None:
            reducer.reduce(p := Combination(terms, 0))
            done.append(Element(ring, p, budget))
            reducer.use(done)
    return done[::-1]
