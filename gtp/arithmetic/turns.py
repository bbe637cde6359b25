"""Whether a polynomial vanishes at the tangents of rational angles, without their degree.

With w = exp(iθ), tan(θ/2) is i(2/(1 + w) - 1), so the value is a sum of N-th roots of unity. Such
a sum f(ζ) is zero just if x^N - 1 divides f(x) times each x^(N/p) - 1, for the primes p of N.
"""

from collections import Counter
from collections.abc import Mapping
from math import lcm

from flint import fmpz, fmpz_mpoly, fmpz_mpoly_ctx

from gtp.errors import GaveUp

_FINEST = 10**30  # parts of a turn; their number is factored


def vanishes_at(x: fmpz_mpoly, angles: Mapping[int, tuple[int, int]]) -> bool:
    """For all values of the other variables. `angles` has θ as a fraction of a turn, by place."""
    parts = lcm(4, *(below for _, below in angles.values()))
    if parts > _FINEST:
        raise GaveUp("the angles are too fine")
    used = [place for place, degree in enumerate(x.degrees()) if degree > 0]
    context = fmpz_mpoly_ctx.get(("w", len(used) + 1), "lex")
    *own, i = context.gens()
    new = dict(zip(used, own, strict=True))
    images = [new.get(place, 0 * i) for place in range(x.context().nvars())]
    x = x.compose(*(i * (2 * y - 1) if p in angles else y for p, y in enumerate(images)))
    steps = [angles[p][0] * parts // angles[p][1] if p in angles else None for p in used]
    steps.append(parts // 4)
    top = [
        d if place in angles else None for place, d in zip([*used, -1], x.degrees(), strict=True)
    ]
    inverted = {
        tuple(k if d is None else d - k for k, d in zip(exponents, top, strict=True)): c
        for exponents, c in (x % (i * i + 1)).terms()
    }
    x = context.from_dict(inverted).compose(*(y + (p in angles) for p, y in new.items()), i)
    total: Counter[tuple[int, tuple[int, ...]]] = Counter()
    for exponents, c in x.terms():
        pairs = list(zip(map(int, exponents), steps, strict=True))
        power = sum(k * step for k, step in pairs if step is not None) % parts
        total[power, tuple(k for k, step in pairs if step is None)] += int(c)
    for prime, _ in fmpz(parts).factor():
        shift = parts // int(prime)
        total.subtract({((k + shift) % parts, rest): c for (k, rest), c in total.items() if c})
    return not any(total.values())
