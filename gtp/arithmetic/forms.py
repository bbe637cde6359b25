"""Linear forms with rational coefficients. The key 1 holds the constant."""

from collections.abc import Callable, Iterable
from typing import Any

from gmpy2 import mpq

Form = dict[Any, mpq]


def combination(*parts: tuple[mpq | int, Form]) -> Form:
    total: Form = {}
    for weight, form in parts:
        for key, c in form.items():
            total[key] = total.get(key, 0) + weight * c
    return {key: c for key, c in total.items() if c}


def substituted(form: Form, solved: dict[Any, Form]) -> Form:
    """Each solved form is zero, and has the coefficient 1 at its key."""
    return combination((1, form), *((-c, solved[key]) for key, c in form.items() if key in solved))


def echelon(forms: Iterable[Form], rank: Callable[[Any], Any]) -> dict[Any, Form]:
    """The reduced echelon form, by pivots. Each is the key of least rank in its row."""
    solved: dict[Any, Form] = {}
    for form in forms:
        if form := substituted(form, solved):
            pivot = min(form, key=rank)
            row = {pivot: combination((1 / form[pivot], form))}
            solved = {k: substituted(f, row) if pivot in f else f for k, f in solved.items()} | row
    return solved
