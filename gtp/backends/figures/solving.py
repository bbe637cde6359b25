"""Exact real figures of equations that no construction gives.

All but a few coordinates get small integer values. The rest are written as polynomials in one
algebraic number θ, from a lex Gröbner basis.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import islice, product
from random import Random

from flint import fmpz_mpoly_ctx, fmpz_poly
from gmpy2 import mpq

from gtp.algebra.buchberger import groebner
from gtp.algebra.budget import SECOND
from gtp.backends.figures.drawing import Trial
from gtp.backends.figures.parameters import dependent_variables
from gtp.compile.equations import EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.integers import exact_figure
from gtp.compile.logic import conjuncts, is_atom
from gtp.compile.plan import BRANCHING, Plan
from gtp.compile.sample import Algebraic, Number, Sample
from gtp.compile.towers import real_roots
from gtp.errors import GaveUp
from gtp.theorem import Term
from gtp.vocabulary.operators import OR, SEMIFREE
from gtp.vocabulary.word import Kind, Undefined

_HIGHEST_DEGREE = 24

Solution = tuple[Algebraic | None, dict[int, Number]]


def solved_trials(
    plan: Plan, dimension: int, extra: Sequence[Term], bounds: Sequence[int], random: Random
) -> Iterator[Trial]:
    """Figures in which the assumptions and the extra claims hold. One try for each bound."""
    failures = 0
    for attempt, bound in enumerate(bounds):
        figure = EquationFigure(plan, Frame(), unparametrized=True, dimension=dimension)
        claims = [
            atom for claim in (*plan.unabsorbed, *extra) for atom in _some_atoms(claim, random)
        ]
        claims += plan.side_claims(plan.under(claims))
        try:
            for term in plan.order:
                if term.kind is Kind.POINT and (term.word is SEMIFREE or term.word in BRANCHING):
                    figure.value(term)
            equations = [p for claim in claims for p in figure.equations_of(claim)]
            for point in filter(plan.is_chosen, plan.order):
                figure.value(point)
            equations = [*(e.polynomial for e in figure.ring.equations), *equations]
            solutions = list(_solutions(figure, equations, bound, attempt > 0, random))
        except (GaveUp, Undefined):
            if (failures := failures + 1) == 3:
                return
            continue
        for solution in solutions:
            yield from _trials(plan, _sample(figure, solution, bound, random), extra)


def _some_atoms(claim: Term, random: Random) -> Iterator[Term]:
    """Equations that may suffice for the claim. The figure is tested against it afterwards."""
    for part in conjuncts(claim):
        if is_atom(part):
            yield part
        elif part.word is OR:
            yield from _some_atoms(random.choice(part.args), random)


def _solutions(
    figure: EquationFigure, equations: list[Polynomial], bound: int, shuffle: bool, random: Random
) -> Iterator[Solution]:
    count = len(figure.ring.variables)
    unknown = dependent_variables(figure.ring, equations, random if shuffle else None)
    values = {i: random.randint(-bound, bound) for i in range(count) if i not in unknown}
    known: dict[int, Number] = {i: mpq(value) for i, value in values.items()}
    context = fmpz_mpoly_ctx.get(["y", *(f"x{i}" for i in unknown), "theta"], "lex")
    y, *variables, theta = context.gens()
    image = dict(zip(unknown, variables, strict=True))
    images = [
        image.get(i) or context.constant(values.get(i, 0))
        for i in range(figure.ring.context.nvars())
    ]
    system = [p.compose(*images, ctx=context) for p in equations]
    weight = context.constant(1)
    for p in figure.weights[:8]:
        weight *= p.compose(*images, ctx=context)
    form = sum((random.randint(1, 3) * x for x in variables[1:]), sum(variables[:1]))
    system += [1 - y * weight, theta - form]
    basis = groebner(groebner(system, "degrevlex", budget=SECOND // 3), "lex", budget=SECOND // 3)
    if any(basis[-1].degrees()[:-1]):
        return
    for minimal, _ in basis[-1].factor()[1]:
        if minimal.total_degree() <= _HIGHEST_DEGREE:
            prime = groebner([*basis, minimal], "lex", budget=SECOND // 3)
            yield from _points(prime, unknown, known)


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


def _sample(figure: EquationFigure, solution: Solution, bound: int, random: Random) -> Sample:
    plan, (theta, values) = figure.plan, solution
    sample = Sample(figure.ring.dimension, theta=theta)
    for place, variable in enumerate(figure.ring.variables):
        if variable.owner and (label := plan.labels.get(variable.owner)):
            table = sample.points if variable.owner.word is SEMIFREE else sample.numbers
            if variable.owner.word is SEMIFREE or not variable.owner.args:
                table[label] = (*table.get(label, ()), values[place])
    for scalar, name in plan.theorem.names.items():
        if scalar.word.name == "scalar":
            sample.numbers.setdefault(name, (mpq(random.randint(2, bound + 2)),))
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
