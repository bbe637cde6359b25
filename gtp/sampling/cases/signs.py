"""Asks the procedure for signs whether a case has real figures."""

from gmpy2 import mpq

from gtp.checker.real import Unrefuted
from gtp.errors import GaveUp, Refused, TooLarge
from gtp.sampling.cases.tree import Node, Walk

WORK = 300_000


def real_values(walk: Walk, node: Node) -> dict[int, mpq] | None:
    """Values of the parameters that meet the signs. Where there are none, it closes the case."""
    try:
        walk.made(node, ["unreal", {"work": WORK}])
    except Unrefuted as found:
        values = {place: x for place, x in found.point.numbers.items() if place in node.case.owners}
        return {place: mpq(int(x.low.p), int(x.low.q)) for place, x in values.items()}
    except TooLarge:
        if walk.is_tentative:
            raise
    except (GaveUp, Refused):
        pass
    return None
