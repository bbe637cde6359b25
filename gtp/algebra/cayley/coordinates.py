"""The Grassmann-Cayley algebra in coordinates (Fuchs and Théry, sections 2 and 3).

`rank` is the dimension of the vector space, one more than that of the projective space. No
operation divides, so coefficients may be numbers or polynomials in symbols. No result holds a zero.
"""

from collections.abc import Sequence

from gtp.algebra.exterior.division import sign
from gtp.arithmetic.exterior import variables
from gtp.arithmetic.linear import Multivector, Value, wedge


def vector(coordinates: Sequence[Value]) -> Multivector:
    return {1 << i: c for i, c in enumerate(coordinates) if c != 0}


def join(first: Multivector, *others: Multivector) -> Multivector:
    for other in others:
        first = {monomial: c for monomial, c in wedge(first, other).items() if c != 0}
    return first


def star(x: Multivector, rank: int) -> Multivector:
    """The Hodge star: for a basis extensor e, join(e, star(e)) is the unit volume."""
    full = (1 << rank) - 1
    return {full ^ m: sign(m, full ^ m) * c for m, c in x.items()}


def meet(x: Multivector, y: Multivector, rank: int) -> Multivector:
    """The dual of the join: star(meet(x, y)) = join(star(x), star(y))."""
    full, dual = (1 << rank) - 1, join(star(x, rank), star(y, rank))
    return {full ^ m: sign(full ^ m, m) * c for m, c in dual.items()}


def bracket(*vectors: Multivector) -> Value:
    """The determinant of as many vectors as the rank."""
    return join(*vectors).get((1 << len(vectors)) - 1, 0)


def contract(form: Multivector, x: Multivector) -> Multivector:
    """The antiderivation that takes each vector to its dot product with the vector `form`."""
    total: Multivector = {}
    for bit, a in form.items():
        for m, c in x.items():
            if m & bit:
                total[m ^ bit] = total.get(m ^ bit, 0) + sign(bit, m ^ bit) * a * c
    return {monomial: c for monomial, c in total.items() if c != 0}


def factor(x: Multivector) -> tuple[Value, list[Multivector]] | None:
    """c and k vectors whose join is c^(k - 1) * x, or None unless x is an extensor of step k > 0.

    c is a coordinate of x, and each vector is x contracted by all but one of its basis vectors.
    """
    if not x or 0 in x:
        return None
    pivot = min(x)
    bits = [1 << i for i in variables(pivot)]
    vectors = []
    for bit in bits:
        rest = pivot ^ bit
        terms = ((m ^ rest, c) for m, c in x.items() if m & rest == rest)
        vectors.append({b: sign(bit, rest) * sign(b, rest) * c for b, c in terms})
    if any(m.bit_count() != len(bits) for m in x):
        return None
    scaled = join({0: x[pivot] ** (len(bits) - 1)}, x)
    return (x[pivot], vectors) if join(*vectors) == scaled else None
