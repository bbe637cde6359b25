"""The names of monomial orders, and what they mean for exterior monomials.

The first variable is the greatest, except that the `inv` orders read the variables from the last,
as in Brachey, "Gröbner basis algorithms for Grassmann algebras in a Maple package", Example 1.
"""

from collections.abc import Callable
from functools import cache

ADMISSIBLE = ("lex", "invlex", "deglex", "deginvlex", "degrevlex")
INADMISSIBLE = ("revlex", "invrevlex", "invdeglex")

Rank = Callable[[int], int]


def require_admissible(order: str) -> None:
    """Raises ValueError, with the reason, unless division in this order ends."""
    choices = ", ".join(ADMISSIBLE)
    if order in INADMISSIBLE:
        raise ValueError(
            f"the order {order} is not admissible: it puts 1 above the variables, "
            f"so division need not end; choose from {choices}"
        )
    if order not in ADMISSIBLE:
        raise ValueError(f"there is no order {order!r}; choose from {choices}")


def ranking(order: str, width: int) -> Rank:
    """Numbers the exterior monomials in `width` variables: the greater, the higher its rank."""
    require_admissible(order)

    def mirrored(monomial: int) -> int:
        return int(f"{monomial:0{width}b}"[::-1], 2)

    ranks: dict[str, Rank] = {
        "lex": mirrored,
        "invlex": lambda m: m,
        "deglex": lambda m: (m.bit_count() << width) + mirrored(m),
        "deginvlex": lambda m: (m.bit_count() << width) + m,
        "degrevlex": lambda m: (m.bit_count() << width) - m,
    }
    return cache(ranks[order])
