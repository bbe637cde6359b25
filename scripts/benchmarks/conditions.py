"""How many conditions the restated problems get, how plain they are, and whether they can fail."""

from collections.abc import Iterator, Sequence
from itertools import product
from random import Random
from statistics import median
from typing import NamedTuple

import restating

from benchmarks.rows import Row
from gtp.compile.equations.polynomials import EquationFigure, Polynomial
from gtp.compile.frames import Frame
from gtp.compile.plan import Plan
from gtp.conditions import checked
from gtp.formats.chores import long_numbers
from gtp.formats.problems import problems, read_problem
from gtp.language.theorem import Term, walk
from gtp.result import Options
from gtp.run.library import proved
from gtp.vocabulary.word import Kind

LIMIT = 5
MOST_LINES, MOST_RAW, LEAST_BROKEN = 3, 0.02, 0.98

_GRID = list(product((0, 1, -1, 2), repeat=2))
_MOST_STEPS = 2_000


class Tally(NamedTuple):
    """Of one proof. All but `lines` count single conditions, before they are grouped."""

    lines: int
    conditions: int
    raw: int
    broken: int
    has_needed: bool


def tally(text: str, timeout: float | None = None) -> Tally | None:
    (result,) = proved(text, Options(proofs=False), timeout)
    if result.status != "proved" or not result.certificate:
        return None
    theorem = read_problem(next(problems(text)))
    with long_numbers():
        atoms = [denial.atom for denial in checked(theorem, 0, result.certificate).conditions]
    plan = Plan(theorem, theorem.goals[0])
    return Tally(
        len(result.conditions),
        len(atoms),
        sum(map(_is_raw, atoms)),
        sum(can_hold(plan, atom) for atom in atoms),
        any(condition.needed for condition in result.conditions),
    )


def _is_raw(atom: Term) -> bool:
    """Whether it speaks of coordinates, or does arithmetic with numbers."""
    numbers = (term for term in walk([atom], lambda term: term.args) if term.kind is Kind.NUMBER)
    return any(term.word.absolute or term.word.operator for term in numbers)


def can_hold(plan: Plan, atom: Term) -> bool:
    """Whether it and the equations of the hypotheses hold on a small grid, not all in one point."""
    figure = EquationFigure(plan, Frame(), strict=True)
    equations = [p for claim in (atom, *plan.unabsorbed) for p in figure.equations_of(claim)]
    owners = list(dict.fromkeys(v.owner for v in figure.ring.variables if v.owner))
    places = [[i for i, v in enumerate(figure.ring.variables) if v.owner is p] for p in owners]
    steps = iter(range(_MOST_STEPS))

    def extends(left: Sequence[Polynomial], chosen: Sequence[tuple[int, ...]]) -> bool:
        if any(p.is_constant() for p in left) or next(steps, None) is None:
            return False
        if len(chosen) == len(places):
            return not left and len(set(chosen)) > 1
        return any(
            extends([q for p in left if (q := p.subs(values))], [*chosen, point])
            for point in (_GRID if chosen else _GRID[:1])
            for values in [dict(zip(places[len(chosen)], point, strict=True))]
        )

    return extends(equations, [])


def rows(tallies: Sequence[Tally]) -> Iterator[Row]:
    lines, total = [t.lines for t in tallies], sum(t.conditions for t in tallies)
    measured = f"{median(lines):g} (at most {max(lines)}, in {len(lines)} proofs)"
    yield Row("Median lines of conditions", measured, "at most 3", median(lines) <= MOST_LINES)
    raw, broken = sum(t.raw for t in tallies), sum(t.broken for t in tallies)
    yield Row("Raw polynomials", f"{raw} of {total}", "at most 2%", raw <= MOST_RAW * total)
    is_met = broken >= LEAST_BROKEN * total
    yield Row("Broken in a figure", f"{broken} of {total}", "at least 98%", is_met)
    yield Row("Proofs with a needed condition", str(sum(t.has_needed for t in tallies)))


def run() -> Iterator[Row]:
    if not restating.DATA.is_dir():
        yield Row("Conditions", "not run: the data is missing")
        return
    texts = (stated.text(Random(stated.title)) for stated in restating.alphageometry())
    yield from rows([found for text in texts if (found := tally(text, LIMIT))])
