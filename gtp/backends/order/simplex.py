"""Exact linear programming, for small tables."""

from collections.abc import Sequence

from gmpy2 import mpq

_MOST_WORK = 60_000  # entries of the table, over all pivots


def combination(
    columns: Sequence[Sequence[int]], target: Sequence[int], gains: Sequence[int], least: int = 0
) -> dict[int, mpq] | None:
    """Positive weights for some columns that add up to the target, with a gain if there is any.

    However large the table, `least` pivots are allowed.
    """
    rows = [
        [mpq(x if b >= 0 else -x) for x in (*(column[i] for column in columns), b)]
        for i, b in enumerate(target)
    ]
    basis = [-1] * len(rows)  # an artificial variable has no column
    missing = [sum(column, mpq(0)) for column in zip(*rows, strict=True)]
    gained = [*map(mpq, gains), mpq(0)]
    for _ in range(max(_MOST_WORK // (len(rows) * len(columns)), least)):
        if not missing[-1] and (gained[-1] or not any(gains)):
            break
        # Once nothing is missing, only a column that leaves it so may enter.
        scores = (
            missing if missing[-1] else [g * (not m) for g, m in zip(gained, missing, strict=True)]
        )
        entering = max(range(len(columns)), key=scores.__getitem__)
        ratios = [
            (row[-1] / row[entering], basis[i], i)
            for i, row in enumerate(rows)
            if row[entering] > 0
        ]
        if scores[entering] <= 0 or not ratios:
            break
        leaving = min(ratios)[2]
        basis[leaving], pivot = entering, rows[leaving]
        pivot[:] = [x / pivot[entering] for x in pivot]
        for row in (*rows, missing, gained):
            if row is not pivot and (factor := row[entering]):
                row[:] = [x - factor * y if y else x for x, y in zip(row, pivot, strict=True)]
    if missing[-1]:
        return None
    return {column: row[-1] for column, row in zip(basis, rows, strict=True) if row[-1]}
