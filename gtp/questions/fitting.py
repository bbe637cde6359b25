"""The polynomial relation that values from many figures satisfy, by Gaussian elimination.

Each monomial is a column of its values. The first column that holds the unknown, and depends on
those before it, gives the relation. Relations among the other variables alone are passed over.
"""

from collections.abc import Iterator, Sequence
from itertools import combinations_with_replacement, islice, product
from math import prod
from operator import le

import gmpy2
from gmpy2 import mpfr

from gtp.questions.numbers.relations import BITS

Monomial = tuple[int, ...]  # the exponent of the unknown comes first
Relation = dict[Monomial, mpfr]

_MOST_COLUMNS = 200
_HIGHEST = 8
_SEARCH_BITS = 768  # enough to tell which monomials take part


def relation(
    rows: Iterator[Sequence[mpfr]], explicit: bool, rooted: bool, weights: Sequence[int] = ()
) -> Relation | None:
    """Each row has the unknown and then the variables, from figures near each other.

    With `explicit`, a relation that gives the unknown or its square is sought first. With the
    `weights` of all, it is known to be homogeneous.
    """
    table = [next(rows)]
    sets = _forms(weights) if weights else _ladder(len(table[0]) - 1, explicit, rooted)
    for columns in sets:
        table += islice(rows, max(len(columns) + 2 - len(table), 0))
        with gmpy2.context(precision=_SEARCH_BITS):
            found = first_dependent(columns, table[: len(columns) + 2], _SEARCH_BITS)
        if found:
            return first_dependent(list(found), table[: len(found) + 2], BITS)
    return None


def _ladder(count: int, explicit: bool, rooted: bool) -> Iterator[list[Monomial]]:
    """Sets of monomials, the cheapest first. Where there are roots, squares are as likely."""
    sets = []
    for degree, step in product(range(1, _HIGHEST + 1), (2, 1) if explicit else (1,)):
        plain = islice(_monomials(count, degree), _MOST_COLUMNS)
        known = [(0, *(step * k for k in monomial)) for monomial in plain]
        for power in (1, 2) if explicit else ():
            columns = known + [(power, *m[1:]) for m in known]
            sets.append((len(columns) * (1 if rooted or step * power == 1 else 3), columns))
        whole = sorted(islice(_monomials(count + 1, degree), _MOST_COLUMNS + 1), key=_unknown)
        sets.append((10 * len(whole), [tuple(step * k for k in m) for m in whole]))
    return (columns for _, columns in sorted(sets) if len(columns) <= _MOST_COLUMNS)


def _forms(weights: Sequence[int]) -> list[list[Monomial]]:
    """The monomials of each weight, or just the squares among them, the fewest first."""
    sets = []
    for total, step in product(range(1, 2 * _HIGHEST + 1), (2, 1)):
        found = islice(_of_weight([step * own for own in weights], total), _MOST_COLUMNS + 1)
        columns = [tuple(step * k for k in monomial) for monomial in found]
        sets += [columns] * (1 < len(columns) <= _MOST_COLUMNS and columns[-1][0] > 0)
    return sorted(sets, key=len)


def _of_weight(weights: Sequence[int], total: int) -> Iterator[Monomial]:
    if not weights:
        yield from [()] * (not total)
        return
    first, *others = weights
    for k in range(total // first + 1 if first else _HIGHEST // 2 + 1):
        yield from ((k, *rest) for rest in _of_weight(others, total - k * first))


def _unknown(monomial: Monomial) -> int:
    return monomial[0]


def _monomials(count: int, degree: int) -> Iterator[Monomial]:
    for size in range(degree + 1):
        for factors in combinations_with_replacement(range(count), size):
            yield tuple(map(factors.count, range(count)))


def first_dependent(
    columns: Sequence[Monomial], table: Sequence[Sequence[mpfr]], bits: int
) -> Relation | None:
    noise = gmpy2.mul_2exp(mpfr(1), -bits * 2 // 3)
    pivots: list[tuple[Monomial, int, list[mpfr], list[mpfr]]] = []
    sizes, passed = {}, set[Monomial]()
    for monomial in columns:
        if any(all(map(le, other, monomial)) for other in passed):
            continue
        column = [prod(map(pow, row, monomial), start=mpfr(1)) for row in table]
        sizes[monomial], used = max(map(abs, column)), []
        for _, row, pivot, _ in pivots:
            used.append(factor := column[row] / pivot[row])
            column = [x - factor * y for x, y in zip(column, pivot, strict=True)]
            del column[row]
        row = max(range(len(column)), key=lambda i: abs(column[i]))
        if abs(column[row]) > noise * sizes[monomial]:
            pivots.append((monomial, row, column, used))
        elif not monomial[0]:
            passed.add(monomial)
        else:
            weights = {}
            for earlier, _, _, before in reversed(pivots):
                weights[earlier] = -(factor := used.pop())
                used = [x - factor * y for x, y in zip(used, before, strict=True)]
            least = gmpy2.sqrt(noise) * sizes[monomial]
            kept = {m: weights[m] for m in reversed(weights) if abs(weights[m]) * sizes[m] > least}
            return {**kept, monomial: mpfr(1)}
    return None


def is_function_of(changes: Sequence[Sequence[mpfr]], step_bits: int) -> bool:
    """Whether tiny changes of the first entry follow linearly from those of the others."""
    units = [tuple(int(i == k) for i in range(len(changes[0]))) for k in range(len(changes[0]))]
    floor = gmpy2.mul_2exp(mpfr(1), -step_bits * 3 // 2)
    table = [[x if abs(x) > floor else mpfr(0) for x in row] for row in changes]
    return first_dependent([*units[1:], units[0]], table, step_bits) is not None
