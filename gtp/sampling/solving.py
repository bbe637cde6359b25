"""Exact real figures of equations that no construction gives.

All but a few coordinates get small integer values. The rest are written as polynomials in one
algebraic number θ, from a lex Gröbner basis.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product
from math import lcm
from random import Random

from flint import fmpz_mpoly_ctx, fmpz_poly
from gmpy2 import mpq

from gtp.algebra.budget import SECOND
from gtp.algebra.commutative.buchberger import groebner
from gtp.arithmetic.factoring import factored
from gtp.arithmetic.isolation import real_roots
from gtp.compile.conditions import assumed_denials, construction_denials, without_repeats
from gtp.compile.equations.nonzero import witness_of
from gtp.compile.equations.polynomials import EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.logic import conjuncts, is_atom
from gtp.compile.numbers.integers import exact_figure
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Algebraic, Number, Sample
from gtp.errors import GaveUp
from gtp.language.theorem import Term
from gtp.sampling.parameters import dependent_variables
from gtp.sampling.samples import Trial
from gtp.vocabulary.operators import OR, SCALAR, SEMIFREE
from gtp.vocabulary.word import Undefined

_HIGHEST_DEGREE = 24  # of θ
_HEAVIEST = 8  # the degree of the product that is kept from zero
_MOST_DENIALS = 20
_BUDGET = SECOND // 3

Solution = tuple[Algebraic | None, dict[int, Number]]


def solved_trials(
    plan: Plan, dimension: int, extra: Sequence[Term], bounds: Sequence[int], random: Random
) -> Iterator[Trial]:
    """Figures in which the assumptions and the extra claims hold. One try for each bound."""
    failures = 0
    for attempt, bound in enumerate(bounds):
        figure = EquationFigure(plan, Frame(), unparametrized=True, dimension=dimension)
        # Integers miss a figure of a given small size, so later tries take fractions.
        below = 1 if attempt % 3 < 2 else random.choice((bound // 3, bound, 2 * bound))
        try:
            equations, nonzero = _system(figure, extra, random)
            unknown = dependent_variables(figure.ring, equations, random if attempt else None)
            values = [mpq(random.randint(-bound, bound), below) for _ in figure.ring.variables]
            solutions = list(_solutions(equations, nonzero, unknown, values, random))
        except (GaveUp, Undefined):
            if (failures := failures + 1) == 2:
                return
            continue
        for solution in solutions:
            yield from _trials(plan, _sample(figure, solution), extra)


def _system(
    figure: EquationFigure, extra: Sequence[Term], random: Random
) -> tuple[list[Polynomial], list[Polynomial]]:
    """The equations, and polynomials that are not zero in a nondegenerate figure."""
    plan = figure.plan
    claims = [atom for claim in (*plan.unabsorbed, *extra) for atom in _some_atoms(claim, random)]
    claims += plan.side_claims(plan.under(claims))
    for term in plan.order:
        if plan.is_chosen(term) or term.word is SCALAR or term.word in BRANCHING:
            figure.value(term)
    stated = [p for claim in claims for p in figure.equations_of(claim)]
    denials = [*construction_denials(plan, claims), *assumed_denials(plan)[:_MOST_DENIALS]]
    facts = [figure.equations_of(denial.atom) for denial in without_repeats(denials)]
    nonzero = [*figure.weights, *(witness_of(fact) for fact in facts if fact)]
    return [*(equation.polynomial for equation in figure.ring.equations), *stated], nonzero


def _some_atoms(claim: Term, random: Random) -> Iterator[Term]:
    """Equations that may suffice for the claim. The figure is tested against it afterwards."""
    for part in conjuncts(claim):
        if is_atom(part):
            yield part
        elif part.word is OR:
            yield from _some_atoms(random.choice(part.args), random)


def _solutions(
    equations: list[Polynomial],
    nonzero: list[Polynomial],
    unknown: list[int],
    values: list[mpq],
    random: Random,
) -> Iterator[Solution]:
    """Dependent equations leave a curve or more, which fewer unknowns then cut to points."""
    for count in range(len(unknown), -1, -1):
        context = fmpz_mpoly_ctx.get(["y", *(f"x{i}" for i in unknown[:count]), "theta"], "lex")
        y, *variables, theta = context.gens()
        image = dict(zip(unknown, range(1, count + 1), strict=False))
        weight = context.constant(1)
        for p in nonzero:
            for factor, _ in factored(_specialized(p, image, values, context))[1]:
                if weight % factor and (weight * factor).total_degree() <= _HEAVIEST:
                    weight *= factor
        form = sum((random.randint(1, 3) * x for x in variables[1:]), sum(variables[:1]))
        system = [_specialized(p, image, values, context) for p in equations]
        graded = groebner([*system, y, theta - form], "degrevlex", budget=_BUDGET)
        if not _is_finite(graded):  # degenerate solutions may be the reason
            plain = groebner([*system, theta - form], "degrevlex", budget=_BUDGET)
            graded = groebner([*plain, 1 - y * weight], "degrevlex", budget=_BUDGET)
        if _is_finite(graded):
            basis = groebner(graded, "lex", budget=_BUDGET)
            for minimal, _ in factored(basis[-1])[1]:
                if minimal.total_degree() <= _HIGHEST_DEGREE:
                    prime = groebner([*basis, minimal], "lex", budget=_BUDGET)
                    yield from _points(prime, unknown[:count], dict(enumerate(values)))
            return


def _specialized(
    p: Polynomial, image: dict[int, int], values: list[mpq], context: fmpz_mpoly_ctx
) -> Polynomial:
    """With values for the variables that have no image, and without denominators."""
    terms: dict[tuple[int, ...], mpq] = {}
    for exponents, coefficient in p.terms():
        monomial, value = [0] * context.nvars(), mpq(int(coefficient))
        for place, exponent in enumerate(map(int, exponents)):
            if place in image:
                monomial[image[place]] = exponent
            elif exponent:
                value *= values[place] ** exponent
        terms[tuple(monomial)] = terms.get(tuple(monomial), 0) + value
    below = lcm(*(int(value.denominator) for value in terms.values()))
    return context.from_dict({monomial: int(value * below) for monomial, value in terms.items()})


def _is_finite(basis: list[Polynomial]) -> bool:
    """Whether a degrevlex basis has finitely many zeros: a pure power leads for each variable."""
    leads = [max(p.monoms(), key=lambda k: (sum(k), [-x for x in reversed(k)])) for p in basis]
    return all(any(sum(k) == k[i] for k in leads) for i in range(len(leads[0])))


def _points(
    basis: list[Polynomial], unknown: list[int], known: dict[int, Number]
) -> Iterator[Solution]:
    """From a basis in the shape y - ..., x - p(θ), ..., m(θ)."""
    if len(basis) != len(unknown) + 2 or any(sum(p.monoms()[0]) != 1 for p in basis[:-1]):
        return
    minimal = _in_theta(basis[-1])
    values: dict[int, tuple[mpq, ...]] = {}
    for place, p in zip(unknown, basis[1:], strict=False):
        lead = int(p.leading_coefficient())
        values[place] = tuple(mpq(-c, lead) for c in _in_theta(p))
    if len(minimal) == 2:
        yield None, {**known, **{place: p[0] for place, p in values.items()}}
        return
    minimal = minimal if minimal[-1] > 0 else [-c for c in minimal]
    for index in range(len(real_roots(fmpz_poly(minimal)))):
        yield Algebraic(tuple(minimal), index), {**known, **values}


def _in_theta(p: Polynomial) -> list[int]:
    """The coefficients of the terms in θ alone, the constant one first."""
    terms = {int(exponents[-1]): int(c) for exponents, c in p.terms() if not any(exponents[:-1])}
    return [terms.get(power, 0) for power in range(max(terms, default=0) + 1)]


def _sample(figure: EquationFigure, solution: Solution) -> Sample:
    plan, (theta, values) = figure.plan, solution
    sample = Sample(figure.ring.dimension, theta=theta)
    for place, variable in enumerate(figure.ring.variables):
        owner = variable.owner
        if owner and (owner.word is SEMIFREE or not owner.args):
            table = sample.points if owner.args else sample.numbers
            table[plan.labels[owner]] = (*table.get(plan.labels[owner], ()), values[place])
    return sample


def _trials(plan: Plan, sample: Sample, extra: Sequence[Term]) -> Iterator[Trial]:
    """The solution does not say which intersection is which, so the first few are tried."""
    labels = [plan.labels[term] for term in plan.order if term.word in BRANCHING]
    for picks in islice(product((1, -1), repeat=len(labels)), 16):
        picked = replace(sample, picks=dict(zip(labels, picks, strict=True)))
        try:
            figure = exact_figure(plan, picked, [plan.goal.term])
            if all(map(figure.holds, extra)):
                yield Trial(figure, figure.holds(plan.goal.term))
        except (Undefined, GaveUp):
            continue
