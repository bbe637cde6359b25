"""The curve on which a function of the plane vanishes, by marching squares."""

from collections.abc import Callable, Iterator
from functools import cache
from itertools import pairwise, product
from math import isnan

from gtp.drawing.shapes import Box

Height = Callable[[complex], float]  # not a number where it is undefined
Corner = tuple[int, int]
Edge = tuple[Corner, Corner]

_CELLS = 56
_SECANTS = 3


def contours(height: Height, box: Box) -> Iterator[list[complex]]:
    """Polygonal lines. The grid is a little off the box, so that it misses special points."""

    def place(corner: Corner) -> complex:
        across, up = (corner[0] + 0.137) * box.size.real, (corner[1] + 0.291) * box.size.imag
        return complex(box.left + across / _CELLS, box.bottom + up / _CELLS)

    at = cache(lambda corner: height(place(corner)))

    @cache
    def crossing(edge: Edge) -> complex | None:
        """None also where the sign changes at a pole."""
        (p, a), (q, b) = ((place(corner), at(corner)) for corner in edge)
        if isnan(a * b) or (a < 0) == (b < 0):
            return None
        most = abs(a - b) / 4
        for _ in range(_SECANTS):
            c = height(z := p + (q - p) * a / (a - b))
            (p, a), (q, b) = ((z, c), (q, b)) if (c < 0) == (a < 0) else ((p, a), (z, c))
        return z if abs(c) <= most else None

    links: dict[complex, list[complex]] = {}
    for i, k in product(range(-1, _CELLS), repeat=2):
        corners = (i, k), (i + 1, k), (i + 1, k + 1), (i, k + 1), (i, k)
        edges = ((min(pair), max(pair)) for pair in pairwise(corners))
        found = [z for z in map(crossing, edges) if z is not None]
        found = found if len(found) < 4 else [*found[::2], *found[1::2]]  # the curve crosses itself
        for p, q in zip(found[::2], found[1::2], strict=False):
            links.setdefault(p, []).append(q)
            links.setdefault(q, []).append(p)
    for start in sorted(links, key=lambda z: len(links[z])):
        line = [start]
        while links[line[-1]]:
            line.append(links[line[-1]].pop())
            links[line[-1]].remove(line[-2])
        if len(line) > 1:
            yield line
