"""Linear forms with rational coefficients. The key 1 holds the constant."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from gmpy2 import mpq

Form = dict[Any, mpq]
Solved = dict[Any, Form]  # forms that are zero, each with the coefficient 1 at its own key


def combination(*parts: tuple[mpq | int, Form]) -> Form:
    total: Form = {}
    for weight, form in parts:
        for key, c in form.items():
            total[key] = total[key] + weight * c if key in total else weight * c
    return {key: c for key, c in total.items() if c}


def substituted(form: Form, solved: Solved) -> Form:
    rows = [(-c, solved[key]) for key, c in form.items() if key in solved]
    return combination((1, form), *rows) if rows else {key: c for key, c in form.items() if c}


def pivoted(solved: Solved, form: Form, pivot: Any) -> Solved:
    """With one more form, in which none of them can be substituted."""
    row = combination((1 / mpq(form[pivot]), form))
    rest = {k: combination((1, f), (-f[pivot], row)) for k, f in solved.items() if pivot in f}
    return {**solved, **rest, pivot: row}


def echelon(forms: Iterable[Form], rank: Callable[[Any], Any]) -> Solved:
    """The reduced echelon form. Each pivot is the key of least rank in its row."""
    solved: Solved = {}
    for form in forms:
        if form := substituted(form, solved):
            solved = pivoted(solved, form, min(form, key=rank))
    return solved


def contradiction(positive: Sequence[Form], nonnegative: Sequence[Form]) -> dict[int, mpq] | None:
    """Farkas's weights, by place in both lists, if no real values meet these inequalities.

    They are found by the simplex method under Bland's rule.
    """
    one = {1: mpq(1)}
    columns = dict(enumerate([one, *positive, *nonnegative], 2))
    # The weighted sum is to vanish, and the weights of the positive forms are to make 1.
    sums: Solved = {(): dict.fromkeys(range(2, len(positive) + 3), mpq(1)) | {1: mpq(-1)}}
    for column, form in columns.items():
        for key, c in form.items():
            sums.setdefault(key, {})[column] = c
    solved = echelon(sums.values(), lambda column: (column == 1, column))
    while 1 not in solved and (negative := [k for k, row in solved.items() if row.get(1, 0) > 0]):
        row = solved.pop(min(negative))
        solved = pivoted(solved, row, min((k for k, c in row.items() if c < 0), default=1))
    return None if 1 in solved else {k - 3: -f[1] for k, f in solved.items() if 1 in f and k > 2}
