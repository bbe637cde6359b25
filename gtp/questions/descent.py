"""The least value of a function near a start, by Nelder and Mead's simplex in long floats."""

from collections.abc import Callable, Sequence
from operator import itemgetter

from gmpy2 import mpfr

Place = Sequence[mpfr]
Cost = Callable[[Place], mpfr]  # infinite where there is no figure

FAR = mpfr(2) ** 44  # a value or a coordinate beyond it is taken to grow without bound


def descend(cost: Cost, start: Place, step: float, bits: int, tries: int) -> tuple[mpfr, Place]:
    """Until the values at the corners agree to that many bits."""
    places = [[x + step * (i == k) for i, x in enumerate(start)] for k in range(-1, len(start))]
    corners = [(cost(place), place) for place in places]

    def along(share: float) -> tuple[mpfr, list[mpfr]]:
        """From the middle of the others, away from the worst corner."""
        *others, (_, worst) = corners
        middle = (sum(xs) / len(xs) for xs in zip(*map(itemgetter(1), others), strict=True))
        place = [x + share * (x - y) for x, y in zip(middle, worst, strict=True)]
        return cost(place), place

    for _ in range(tries):
        corners.sort(key=itemgetter(0))
        (least, best), most = corners[0], corners[-1][0]
        if (most - least) * 2**bits <= 1 + abs(least) or max(map(abs, (least, *best))) > FAR:
            break
        new = along(1)
        if new[0] < least:
            new = min(new, along(2), key=itemgetter(0))
        elif new[0] >= corners[-2][0]:
            new = along(0.5 if new[0] < most else -0.5)
        if new[0] < most:
            corners[-1] = new
        else:
            halfway = ([(x + y) / 2 for x, y in zip(best, p, strict=True)] for _, p in corners[1:])
            corners[1:] = [(cost(place), place) for place in halfway]
    return min(corners, key=itemgetter(0))
