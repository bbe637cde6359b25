"""Definitions that come in every size: `collinear_5`, `centroid_4`, `wedge_2_1`."""

import re
from itertools import combinations

from gtp.algebra.printing import signed_sum
from gtp.arithmetic.brackets import ordered
from gtp.errors import GaveUp

LEAST = {"collinear": 3, "concurrent": 3, "coplanar": 4, "concyclic": 4, "conconic": 6}
LEAST |= {"centroid": 3, "area": 3, "on_circle_or_line": 4}
_MOST_POINTS = 12


def sized(word: str, size: int) -> str:
    """The name of a word with that many arguments."""
    if size > _MOST_POINTS and word in LEAST:
        raise GaveUp(f"`{word}` has more than {_MOST_POINTS} arguments")
    return word if size == LEAST.get(word, size) else f"{word}_{size}"


def member(name: str, coordinate_free: bool) -> str | None:
    """The text of the definition, if the name is one of a family."""
    if found := re.fullmatch(r"wedge_([1-9])_([1-9])", name):
        return _wedge(name, *map(int, found.groups()))
    found = re.fullmatch(r"([a-z_]+)_([1-9]\d?)", name)
    if not found:
        return None
    word, size = found[1], int(found[2])
    if word in ("plus", "minus", "times", "equal", "nought"):
        return _linear(name, word, size)
    if size <= LEAST.get(word, size):
        return None
    points = [f"P{i}" for i in range(1, size + 1)]
    kind = "straight" if word == "concurrent" else "point"
    gives, body = _body(word, points, coordinate_free)
    return f"Definition {name} ({' '.join(points)} : {kind}) : {gives} :=\n  {body}."


def _body(word: str, points: list[str], coordinate_free: bool) -> tuple[str, str]:
    if word == "centroid":
        forms = ["{} i"] if coordinate_free else ["x_of {}", "y_of {}"]
        means = [f"(({' + '.join(map(form.format, points))}) / {len(points)})" for form in forms]
        return "point", " ".join(("fun i =>" if coordinate_free else "Point", *means))
    if word == "area":
        return "R", " + ".join(f"area P1 P{i} P{i + 1}" for i in range(2, len(points)))
    subsets = (" ".join(some) for some in combinations(points, LEAST[word]))
    if word == "concyclic":
        claims = [f"on_circle_or_line {some}" for some in subsets]
        claims.append(f"~ collinear_{len(points)} {' '.join(points)}")
    else:
        claims = [f"{word} {some}" for some in subsets]
    return "Prop", " /\\ ".join(claims)


def _indices(count: int) -> list[str]:
    return [f"i{place}" for place in range(1, count + 1)]


def _type(degree: int) -> str:
    return "axis -> " * degree + "R"


def _wedge(name: str, left: int, right: int) -> str:
    """A multivector is the function that gives its coordinate for each choice of axes."""
    axes, terms = _indices(left + right), []
    for first in combinations(range(len(axes)), left):
        second = [place for place in range(len(axes)) if place not in first]
        u, v = (" ".join(axes[place] for place in side) for side in (first, second))
        terms.append((ordered([*first, *second])[0], f"u {u} * v {v}"))
    head = f"Definition {name} (u : {_type(left)}) (v : {_type(right)}) {' '.join(axes)} : R"
    return f"(* The exterior product. *)\n{head} :=\n  {signed_sum(terms)}."


def _linear(name: str, word: str, degree: int) -> str:
    axes, kind = " ".join(_indices(degree)), _type(degree)
    if word == "nought":
        return f"Definition {name} ({axes} : axis) : R := 0."
    if word == "times":
        return f"Definition {name} (t : R) (u : {kind}) {axes} : R := t * u {axes}."
    if word == "equal":
        return f"Definition {name} (u v : {kind}) : Prop := forall {axes}, u {axes} = v {axes}."
    sign = "+" if word == "plus" else "-"
    return f"Definition {name} (u v : {kind}) {axes} : R := u {axes} {sign} v {axes}."
