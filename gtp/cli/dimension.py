"""`gtp dimension`: in how many dimensions a theorem lives, and in how many it holds."""

import json
from collections.abc import Iterator
from functools import partial
from textwrap import fill
from typing import Any, BinaryIO

import click

from gtp.backends.grassmann.dimension import Dimensions, dimensions
from gtp.cli.calculation import Answer, calculate, read, reading, text_of
from gtp.cli.options import limit_options, text_or_json_option
from gtp.compile.grassmann.model import GrassmannModel
from gtp.compile.plan import Plan
from gtp.formats.diagnostics import one_line, printable
from gtp.formats.problems import problems, read_problem
from gtp.formats.spelling import english
from gtp.run.limits import Limits
from gtp.run.results import STANDARD_INPUT, default_title


@click.command()
@click.argument("file", type=click.File("rb"))
@text_or_json_option
@limit_options("the work")
def dimension(file: BinaryIO, format: str, timeout: float, memory: int) -> None:
    """Give the dimensions k(T) and d(T) of each goal in FILE.

    k(T) is the dimension that the hypotheses confine the points to. d(T) is the greatest one, up
    to k(T), in which the goal follows with no nondegeneracy condition.
    """
    work = partial(_answer, read(file), getattr(file, "name", STANDARD_INPUT), format == "json")
    calculate(work, Limits(timeout, memory), format == "json")


def _answer(data: bytes, name: str, as_json: bool) -> Answer:
    with reading(name):
        theorems = [
            read_problem(problem, default_title(name)) for problem in problems(text_of(data))
        ]
    models = [GrassmannModel(Plan(theorem, goal)) for theorem in theorems for goal in theorem.goals]
    found = [(model, dimensions(model)) for model in models]
    if as_json:
        entries = [_entry(*each) for each in found]
        return Answer(json.dumps({"k": entries[0]["k"], "d": entries[0]["d"], "goals": entries}))
    return Answer(printable("\n\n".join("\n".join(_lines(*each)) for each in found)))


def _entry(model: GrassmannModel, found: Dimensions) -> dict[str, Any]:
    plan = model.plan
    return {"theorem": plan.theorem.title, "goal": plan.goal.text, "k": found.k, "d": found.d}


def _lines(model: GrassmannModel, found: Dimensions) -> Iterator[str]:
    plan, k, d = model.plan, found.k, found.d
    yield one_line(f"{plan.theorem.title}: {plan.goal.text}")
    confined = f"The equations of the hypotheses confine all points to a flat of dimension {k}."
    if found.unconditional:
        holds = "The goal follows from them with no condition, and so in every dimension."
    elif d is None:
        holds = "The goal does not follow from them in any dimension."
    else:
        holds = f"The goal follows with no condition in a flat of dimension {d}. In a larger one "
        holds += "it needs nondegeneracy conditions, or is false."
    for label, text in ((f"k(T) = {k}", confined), (f"d(T) = {'-' if d is None else d}", holds)):
        yield fill(text, 80, initial_indent=f"  {label}  ", subsequent_indent=" " * 12)
    if model.ignored:
        left_out = "; ".join(english(term, plan.names) for term in model.ignored)
        yield fill(
            f"  Left out, having no Grassmann equation: {left_out}", 80, subsequent_indent="  "
        )
