"""Asks the procedure for signs whether a case has real figures."""

from gmpy2 import mpq

from gtp.checker.real import Unrefuted
from gtp.errors import GaveUp, Refused, TooLarge
from gtp.sampling.cases.tree import Node, Walk

WORK = 300_000
_FAIR_TERMS = 200  # of a coordinate


def real_values(walk: Walk, node: Node) -> dict[int, mpq] | None:
    """Values of the parameters that meet the signs. Where there are none, it closes the case."""
    try:
        walk.made(node, ["unreal", {"work": WORK}])
    except Unrefuted as found:
        values = {place: x for place, x in found.point.numbers.items() if place in node.case.owners}
        return {place: mpq(int(x.low.p), int(x.low.q)) for place, x in values.items()}
    except TooLarge:
        if (node.case.ring.most_terms or _FAIR_TERMS) < _FAIR_TERMS:
            raise  # the next attempt has more room
    except (GaveUp, Refused):
        pass
    return None
