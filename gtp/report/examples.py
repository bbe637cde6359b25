"""The conditions and the figures of a result, as every format lists them."""

from collections.abc import Iterator, Sequence

from gtp.result import Example, Result, Status

_LONGEST_FRACTION = 12  # characters
_LONGEST_WITH_ROOTS = 48  # of all the coordinates of a point


def condition_lists(result: Result) -> dict[str, list[str]]:
    """By their headings. A proof says so if it has no conditions of a kind."""
    listed = result.conditions
    if not listed and result.status not in (Status.PROVED, Status.PARTIAL):
        return {}
    lists = {"Needed conditions": [c.text for c in listed if c.needed]}
    for origin in ("construction", "proof"):
        own = [c for c in listed if c.origin == origin]
        # A condition of the proof may have taken in those of the construction.
        says_none = not own and (origin == "proof" or not listed)
        if says_none or not all(c.needed for c in own):
            lists[f"Conditions of the {origin}"] = [c.text for c in own if not c.needed]
    return {heading: texts for heading, texts in lists.items() if texts or heading[0] == "C"}


def examples(result: Result) -> Iterator[tuple[str, Example]]:
    """The figures that show an answer, or in which the goal fails, with their headings."""
    if result.answer and result.answer.figures:
        yield from ((f"Figure in which {text}", each) for text, each in result.answer.figures)
    elif result.holding and result.example:
        yield "Figure of the kind for which it is proved", result.holding
        yield "Counterexample of another kind", result.example
    elif result.counterexample:
        heading = "Counterexample" + " on another branch" * (result.status is Status.PARTIAL)
        yield heading, result.example or Example(result.counterexample, {})
    for condition in result.conditions:
        yield from ((f"Counterexample in which {text}", each) for text, each in condition.examples)


def remarks(result: Result) -> list[str]:
    """The notes that define θ are of use only beside the exact forms."""
    hidden = result.example.legend if result.example else ()
    return [text for text in (result.message, *result.notes) if text and text not in hidden]


def legend(example: Example) -> tuple[str, ...]:
    return example.legend if example.verbose else ()


def values(example: Example) -> Iterator[tuple[str, str, Sequence[str], str]]:
    """Each name, its sign (= or ≈), its coordinates, and an exact form if that is to follow."""
    for name, exact in example.exact.items():
        is_plain = all(len(x) <= _LONGEST_FRACTION and not x.strip("-/0123456789") for x in exact)
        if is_plain or name not in example.decimal:
            yield name, "=", exact, ""
        else:
            text = as_tuple(exact)
            is_shown = example.verbose or (len(text) <= _LONGEST_WITH_ROOTS and "θ" not in text)
            rounded = [f"{x:.6g}" for x in example.decimal[name]]
            yield name, "≈", rounded, f", exactly {text}" * is_shown


def equations(example: Example) -> dict[str, str]:
    return {name: f"{name} {sign} {as_tuple(xs)}{more}" for name, sign, xs, more in values(example)}


def as_tuple(coordinates: Sequence[str]) -> str:
    return coordinates[0] if len(coordinates) == 1 else f"({', '.join(coordinates)})"
