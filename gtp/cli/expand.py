"""`gtp expand`: an expression of joins and meets, as a bracket polynomial or in coordinates."""

import json
import os
import sys
from functools import partial

import click

from gtp.algebra.cayley.models import Coordinates
from gtp.cli.calculation import Answer, calculate, read, reading, text_of
from gtp.cli.options import limit_options, text_or_json_option
from gtp.formats.algebra.extensors import read_expansion
from gtp.language import limits
from gtp.run.limits import Limits


@click.command(context_settings={"ignore_unknown_options": True})  # an expression may start with -
@click.argument("expression")
@click.option(
    "--dimension",
    metavar="N",
    type=click.IntRange(1, limits.DIMENSION),
    help="Of the projective space, whose brackets hold N + 1 points.  [default: 2]",
)
@text_or_json_option
@limit_options("the work")
def expand(
    expression: str, dimension: int | None, format: str, timeout: float, memory: int
) -> None:
    """Turn joins and meets of points into a factored bracket polynomial.

    Write a join as AB or A ∨ B, a meet with &, ∩ or ∧, and a bracket as [ABC]. Definitions may
    come first, parted by semicolons. An equation is decided. With vectors such as (1, x, 0), the
    work is done in coordinates. An EXPRESSION of - is read from standard input.

    \b
    Example:  gtp expand "(ab & a'b')(ac & a'c')(bc & b'c')"
    Exit status: 0 for an answer; 1 for a false equation; 2 for faulty input;
    3 if a limit ended the work.
    """
    name, data = "<expression>", os.fsencode(expression)
    if expression == "-":
        name, data = "<stdin>", read(sys.stdin.buffer)
    as_json = format == "json"
    calculate(partial(_answer, name, data, dimension, as_json), Limits(timeout, memory), as_json)


def _answer(name: str, data: bytes, dimension: int | None, as_json: bool) -> Answer:
    with reading(name):
        model, element, is_equation = read_expansion(text_of(data), dimension)
    result, factors = model.show(element.value)
    step, holds = element.step or 0, result == "0" if is_equation else None
    status = int(holds is False)
    if as_json:
        fields = {"result": result, "factors": factors, "step": step, "holds": holds}
        return Answer(json.dumps(fields, ensure_ascii=False), status)
    if holds:
        return Answer("The identity holds.")
    lines = ["The identity does not hold. Its left side minus its right is"] * is_equation + [
        result
    ]
    if isinstance(model, Coordinates) and step > 1 and element.value:
        spanned = f"It is spanned by {', '.join(factors)}."
        lines.append(spanned if factors else "It is not a join of vectors.")
    return Answer("\n".join(lines), status)
