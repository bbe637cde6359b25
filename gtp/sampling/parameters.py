"""Which variables a system of equations determines, and which stay independent parameters."""

from collections.abc import Sequence
from random import Random

from flint import fmpz_mat

from gtp.compile.equations.polynomials import Polynomial, Polynomials
from gtp.vocabulary.operators import FREE, SCALAR


def dependent_variables(
    ring: Polynomials, equations: Sequence[Polynomial], random: Random | None = None
) -> list[int]:
    """Variables whose columns of the Jacobian matrix are a basis. With `random`, another choice.

    Roots and points on loci come first, and then the latest points.
    """
    degrees = [p.degrees() for p in equations]

    def rank(place: int) -> tuple[bool, bool, float, int]:
        owner = ring.variables[place].owner
        is_free = owner is not None and owner.word in (FREE, SCALAR)
        if not random:
            return is_free, False, -(owner.index if owner else 0), -place
        curved = max(own[place] for own in degrees) > 1 and random.random() < 0.7
        return is_free, curved, random.random(), -place

    fixed = Random(0)
    at = [fixed.randint(10**4, 10**6) for _ in range(ring.context.nvars())]
    occurring = [i for i in range(len(ring.variables)) if any(own[i] > 0 for own in degrees)]
    chosen: list[int] = []
    columns: list[list[int]] = []
    for place in sorted(occurring, key=rank):
        column = [int(p.derivative(place)(*at)) for p in equations]
        if fmpz_mat([*columns, column]).rank() > len(columns):
            chosen.append(place)
            columns.append(column)
    return chosen
